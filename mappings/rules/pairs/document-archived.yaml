format: 1
rule_set: document-archived
description: A Document whose file is given with --document. The file itself gives the label its edition.
only: to_pds4
spase: Document
pds4: Product_Document
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - include: header
  - include: associations
  - {id: archived_document.stated_description, pds4: Document/description, answer: description}
  - id: archived_document.description
    overruled_by: description
    spase: ResourceHeader/Description
    pds4: Document/description
  - {id: archived_document.stated_date, pds4: Document/publication_date, answer: publication_year}
  - id: archived_document.date
    overruled_by: publication_year
    spase: ResourceHeader/PublicationInfo/PublicationDate
    pds4: Document/publication_date
  - id: archived_document.no_date
    pds4: Document/publication_date
    default: "nil:unknown"
    reason: The record has no publication date.
  - {id: archived_document.keywords, spase: Keyword, pds4: Identification_Area/Citation_Information/keyword}
  - {id: archived_document.type, spase: DocumentType, pds4: "#Document type"}
  - id: archived_document.address
    spase: {parts: {url: AccessInformation/AccessURL/URL}}
    pds4: Reference_List/External_Reference/reference_text
    transform: phrase
    with: {form: "Original file: $url"}
    reason: The file lies beside its label, so its address is kept as a reference.
gaps:
  - {spase: MIMEType, reason: The label takes the document's format from the file beside it.}
  - {spase: AccessInformation, reason: "The document is in the archive now, so its label does not say where to get it."}
