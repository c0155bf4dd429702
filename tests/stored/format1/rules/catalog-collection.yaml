format: 1
rule_set: catalog-collection
spase: Catalog
pds4: Product_Collection
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - {id: catalog.time_span, spase: TimeSpan, pds4: Context_Area/Time_Coordinates, rules: [include: time_span]}
  - id: catalog.phenomena
    spase: PhenomenonType
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Phenomenon}
    reason: PDS4 has no list of phenomena, so the term is a keyword.
  - include: data_set
  - {id: catalog.archived, pds4: Collection/collection_type, constant: Data}
  - id: catalog.any_phenomenon
    spase: PhenomenonType
    demand: "A Catalog needs a PhenomenonType; supply a keyword such as Phenomenon: SolarFlare."
