format: 1
rule_set: granule-external
spase: Granule
pds4: Product_External
notes: {pds4: Context_Area/comment}
rules:
  - include: granule
  - id: granule.times
    spase: .
    pds4: Context_Area/Time_Coordinates
    rules:
      - {spase: StartDate, pds4: start_date_time}
      - {spase: StopDate, pds4: stop_date_time}
      - {pds4: stop_date_time, default: "nil:unknown", reason: The record has no usable stop time.}
  - {id: granule.expiration, spase: ExpirationDate, pds4: "#Expires"}
  - {id: granule.coverage, only: to_pds4, spase: SpatialCoverage, pds4: "#Spatial coverage"}
  - id: granule.source
    unless: placed
    spase: Source
    pds4: File_Area_External
    rules:
      - include: external_file
      - {spase: MirrorURL, pds4: File/file_URL, to_spase: {unless: placed}}
      - {spase: SourceType, pds4: File/comment#Source type}
      - {spase: SourceType, default: Data, reason: The label does not say what role the file has.}
  - id: granule.old_source
    only: to_pds4
    returns: true
    when: {URL: true}
    spase: .
    pds4: File_Area_External
    rules:
      - include: external_file
  - id: granule.file
    pds4: File_Area_External
    demand: A label must name its file; supply a Source with a URL of at most 255 characters.
gaps:
  - {spase: RegionBegin|RegionEnd, reason: PDS4 has no place for a model's spatial domain.}
  - pds4: Context_Area/Mission_Area|Discipline_Area/*
    whole: true
    reason: SPASE has no counterpart of this dictionary class.
  - {pds4: Context_Area, reason: A Granule has only times; the rest belongs to its parent.}
  - {pds4: File_Area_External, reason: "A Granule gives only a file's address, size and checksum."}
