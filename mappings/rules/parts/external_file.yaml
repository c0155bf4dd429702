format: 1
rule_set: external_file
description: A Source, or a SPASE 1.x Granule itself, against a File_Area_External.
rules:
  - {id: file.url, spase: "URL[1]", pds4: File/file_URL}
  - {id: file.other_urls, only: to_pds4, unless: placed, spase: URL, pds4: File/file_URL, needs: [File/file_URL]}
  - id: file.address
    only: to_spase
    unless: filled
    pds4: File/file_name
    spase: URL
    transform: file_url
  - id: file.default_address
    only: to_spase
    unless: filled
    pds4: File/file_name
    spase: URL
    write: $collection_url
    option: base_url
    assume: "The label does not say where the file is served, so this is its collection's page; give --base-url."
  - id: file.name
    only: to_pds4
    needs: [File/file_URL]
    spase: {path: "URL[1]", sees: {parent: /ParentID}}
    pds4: File/file_name
    vocabulary: format
    transform: file_name
  - id: file.format
    only: to_pds4
    spase: {path: "URL[1]", sees: {parent: /ParentID}}
    pds4: Encoded_External/encoding_standard_id
    vocabulary: format
    transform: file_format
    assume: It follows from the file's name and its parent's Format.
  - include: encoding
  - include: file_checks
  - id: file.other_checksum
    only: to_pds4
    unless: placed
    spase: Checksum
    pds4: File/comment#Checksum
    reason: PDS4 takes only an MD5 checksum, so this one is kept as a note.
  - {id: file.other_size, only: to_pds4, unless: placed, spase: DataExtent, pds4: File/comment#Size}
