format: 1
rule_set: granule-archived
description: >-
  A Granule whose file is given with --data. It gives the product its identity; all else comes from the file and the
  data set. In an archive the product is a Product_Observational, which has these elements too.
only: to_pds4
spase: Granule
pds4: Product_External
rules:
  - include: granule
  # These give way to the file's own times, where it has any.
  - {id: archived.start, spase: StartDate, pds4: Context_Area/Time_Coordinates/start_date_time}
  - {id: archived.stop, spase: StopDate, pds4: Context_Area/Time_Coordinates/stop_date_time}
  - id: archived.address
    unless: placed
    spase: {parts: {url: Source/URL}}
    pds4: Reference_List/External_Reference/reference_text
    transform: phrase
    with: {form: "Original file: $url"}
    reason: The file lies beside its label, so its address is kept as a reference.
gaps:
  - {spase: Source/Checksum|DataExtent, reason: The label takes its size and checksum from the file beside it.}
  - {spase: RegionBegin|RegionEnd, reason: PDS4 has no place for a model's spatial domain.}
  - {spase: ., reason: A Granule gives the label of its file only its identity.}
