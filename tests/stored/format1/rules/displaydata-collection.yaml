format: 1
rule_set: displaydata-collection
spase: DisplayData
pds4: Product_Collection
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - include: science
  - {id: displaydata.archived, pds4: Collection/collection_type, constant: Browse}
  - {id: displaydata.cadence, spase: DisplayCadence, pds4: "#Display cadence", transform: duration}
