format: 1
rule_set: displayoutput-collection
description: Towards SPASE, these rules serve only a collection that was converted from a DisplayOutput.
spase: DisplayOutput
pds4: Product_Collection
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - include: model_output
  - {id: displayoutput.archived, pds4: Collection/collection_type, constant: Browse}
  - {id: displayoutput.cadence, spase: DisplayCadence, pds4: "#Display cadence", transform: duration}
