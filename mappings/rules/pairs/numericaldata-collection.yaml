format: 1
rule_set: numericaldata-collection
spase: NumericalData
pds4: Product_Collection
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - include: science
  - {id: numericaldata.archived, pds4: Collection/collection_type, constant: Data}
