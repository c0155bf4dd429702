format: 1
rule_set: document-document
only: to_spase
spase: Document
pds4: Product_Document
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - id: document.files
    pds4: {path: Document/Document_Edition/Document_File/file_name, sees: {folder: ../directory_path_name}}
    spase: AccessInformation[1]/AccessURL/URL
    transform: file_url
  - id: document.format
    overruled_by: format
    pds4: Document/Document_Edition/Document_File/document_standard_id
    spase: AccessInformation[1]/Format
    vocabulary: format
  - id: document.media_type
    pds4: Document/Document_Edition/Document_File/file_name
    spase: MIMEType
    transform: mime_type
    assume: It follows from the name of the document's first file.
  - {id: document.published, overruled_by: publication_year, pds4: Document/publication_date, spase: ResourceHeader/PublicationInfo/PublicationDate}
  - include: product
  - id: document.description
    overruled_by: description
    pds4:
      parts: {own: Document/description, abstract: Identification_Area/Citation_Information/description}
      sees: {title: Identification_Area/title}
    spase: ResourceHeader/Description
    transform: description
  - {id: document.doi, overruled_by: doi, pds4: Document/doi, spase: ResourceHeader/DOI, transform: doi}
  - {id: document.author_list, overruled_by: authors, pds4: Document/author_list, spase: ResourceHeader/PublicationInfo/Authors}
  - id: document.authors
    overruled_by: authors
    unless: filled
    pds4: {path: Document/List_Author/Person, parts: {given: given_name, family: family_name}}
    spase: ResourceHeader/PublicationInfo/Authors
    transform: authors
    combine: join
  - id: document.author_contacts
    pds4:
      path: Document/List_Author/Person
      parts: {given: given_name, family: family_name, orcid: person_orcid, affiliation: Affiliation/organization_name}
    spase: {path: ResourceHeader/Contact, parts: {id: PersonID, roles: Role}}
    when: {$returning: false}
    transform: contributor
    with: {role: Author}
  - id: document.name
    pds4: Document/document_name
    spase: ResourceHeader/AlternateName
    reason: SPASE has one name for a resource.
  - {id: document.acknowledgement, pds4: Document/acknowledgement_text, spase: ResourceHeader/Acknowledgement}
  - {id: document.keywords, pds4: Identification_Area/Citation_Information/keyword, spase: Keyword}
  - {id: document.revision, pds4: Document/revision_id, spase: "#Revision"}
  - {id: document.copyright, pds4: Document/copyright, spase: "#Copyright"}
  - {id: document.default_type, spase: DocumentType, default: Other, reason: PDS4 has no kinds of document.}
  - id: document.default_media_type
    spase: MIMEType
    default: application/octet-stream
    reason: The label gives no media type.
gaps:
  - pds4: Document/Document_Edition
    reason: SPASE does not describe a document's editions or files; --base-url turns the files into links.
