format: 1
rule_set: document-external
spase: Document
pds4: Product_External
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - id: document.inputs
    spase: InputResourceID
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text}}
    transform: resource_link
    with: {label: Input}
  - include: product
  - id: document.full_name
    overruled_by: title
    only: to_pds4
    unless: mapped
    spase: ResourceHeader/ResourceName
    pds4: File_Area_External[1]/Encoded_External[1]/description#Full name
  - {id: document.stated_description, pds4: "File_Area_External[1]/Encoded_External[1]/description", answer: description}
  - id: document.description
    overruled_by: description
    spase: ResourceHeader/Description
    pds4: File_Area_External[1]/Encoded_External[1]/description
    to_spase:
      pds4:
        parts:
          own: File_Area_External/Encoded_External/description
          abstract: Identification_Area/Citation_Information/description
      transform: description
  - id: document.file
    only: to_pds4
    spase: AccessInformation[1]/AccessURL[1]
    pds4: File_Area_External[1]
    rules:
      - {spase: URL, pds4: File/file_URL}
      - spase: {path: URL, sees: {formats: ../../Format}}
        pds4: File/file_name
        vocabulary: format
        transform: file_name
      - spase: {path: URL, sees: {formats: ../../Format}}
        pds4: Encoded_External[1]/encoding_standard_id
        vocabulary: format
        transform: file_format
        assume: It follows from the file's name and the record's Format.
      - include: encoding
  - {id: document.keywords, spase: Keyword, pds4: Identification_Area/Citation_Information/keyword}
  - {id: document.type, spase: DocumentType, pds4: "#Document type"}
  - {id: document.media_type, spase: MIMEType, pds4: "#Media type"}
  - {id: document.default_type, spase: DocumentType, default: Other, reason: PDS4 has no kinds of document.}
  - id: document.default_media_type
    spase: MIMEType
    default: application/octet-stream
    reason: The label gives no media type.
  - id: document.address
    pds4: File_Area_External
    demand: A label must name its file; supply a first AccessURL of at most 255 characters.
gaps:
  - {pds4: File_Area_External, reason: It says again what the links for data access say.}
