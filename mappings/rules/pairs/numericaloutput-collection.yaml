format: 1
rule_set: numericaloutput-collection
description: Towards SPASE, these rules serve only a collection that was converted from a NumericalOutput.
spase: NumericalOutput
pds4: Product_Collection
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - include: model_output
  - {id: numericaloutput.archived, pds4: Collection/collection_type, constant: Data}
