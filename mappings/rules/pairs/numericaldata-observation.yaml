format: 1
rule_set: numericaldata-observation
description: >-
  What the label of a data file takes from its data set: the collection's own context, and its mission even where the
  collection's label may not name one.
only: to_pds4
spase: NumericalData
pds4: Product_Collection
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - include: science
  - {id: observation.missions, lacks: [Context_Area/Investigation_Area], spase: ., pds4: ., rules: [include: missions]}
  - id: observation.mission
    pds4: Context_Area/Investigation_Area
    ask: mission
    reason: The label of a data file must name a mission or campaign, and none is known for the data set's instruments.
  - id: observation.targets
    pds4: Context_Area/Target_Identification
    ask: targets
    reason: The label of a data file must name a target, and the data set has no region that stands for one.
  # An index is computed from many instruments' data, and its record often names none. PDS4 still needs a component.
  - id: observation.no_instrument
    lacks: [Context_Area/Observing_System]
    spase: {parts: {}}
    pds4:
      path: Context_Area/Observing_System/Observing_System_Component
      parts: {value: name}
      fixed: {type: Literature Search}
    transform: phrase
    with: {form: No instrument}
    assume: >-
      The label of a data file must have an observing system. The data set names no instrument, so it has PDS4's only
      type of component for data that is compiled from other data, as an index is.
