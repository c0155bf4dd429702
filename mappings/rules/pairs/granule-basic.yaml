format: 1
rule_set: granule-basic
description: >-
  For every product that describes files, such as Product_Observational, Product_Browse and Product_Ancillary.
only: to_spase
spase: Granule
pds4: basic product
rules:
  - id: granule.created
    when: {/Identification_Area/Modification_History: false}
    pds4: File_Area_*/File/creation_date_time
    spase: ReleaseDate
    combine: latest
    reason: The label has no modification history, so the file's creation gives the release date.
  - include: granule
  - {id: granule.start, pds4: Observation_Area|Context_Area/Time_Coordinates/start_date_time, spase: StartDate}
  - {id: granule.stop, pds4: Observation_Area|Context_Area/Time_Coordinates/stop_date_time, spase: StopDate}
  - {id: granule.bounds, pds4: Observation_Area|Context_Area/Discipline_Area, spase: ., rules: [include: bounds]}
  - id: granule.source
    pds4: File_Area_*
    spase: Source
    rules:
      - {pds4: File/file_name, spase: URL, transform: file_url}
      - {pds4: File/file_URL, spase: URL}
      - {unless: placed, pds4: File/file_URL, spase: MirrorURL}
      - unless: filled
        pds4: File/file_name
        spase: URL
        write: $collection_url
        option: base_url
        assume: The label does not say where the file is served, so this is its collection's page; give --base-url.
      - include: file_checks
      - {when: {$element: File_Area_Browse}, spase: SourceType, constant: Browse}
      - {when: {$source_type: Product_Thumbnail}, spase: SourceType, constant: Thumbnail}
      - when: {$element: [File_Area_Ancillary, File_Area_Observational_Supplemental]}
        spase: SourceType
        constant: Ancillary
      - {spase: SourceType, constant: Data}
gaps:
  - pds4: Observation_Area|Context_Area/Mission_Area|Discipline_Area/*
    whole: true
    reason: SPASE has no counterpart of this dictionary class.
  - pds4: Observation_Area|Context_Area
    reason: A Granule has no element for this, and no record of its collection in this run holds the value.
  - {pds4: File_Area_*/File/file_name, reason: "A Granule names a file only by its URL, and no base URL was given."}
  - {pds4: File_Area_*/File, reason: "A Granule gives only a file's address, size and checksum."}
  - pds4: File_Area_*/*
    whole: true
    reason: >-
      A Granule does not describe its file's layout, and no record of its collection in this run has this as Parameters.
