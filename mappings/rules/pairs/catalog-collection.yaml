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
  - include: decided_targets
  - id: catalog.targets
    only: to_pds4
    overruled_by: targets
    spase: {path: PhenomenonType, parts: {}}
    pds4:
      path: Context_Area/Target_Identification
      parts:
        name: name
        kind: type
        lid: Internal_Reference/lid_reference
        type: Internal_Reference/reference_type
    vocabulary: phenomenon
    transform: implied_target
  - id: catalog.any_target
    pds4: Context_Area/Target_Identification
    ask: targets
    suggest: $likely_targets
    reason: A Catalog names no region, and no phenomenon of this one gives a target.
  - {id: catalog.decided_level, pds4: Context_Area/Primary_Result_Summary/processing_level, answer: processing_level}
  - {id: catalog.decided_purpose, pds4: Context_Area/Primary_Result_Summary/purpose, answer: purpose}
  - id: catalog.level
    pds4: Context_Area/Primary_Result_Summary/processing_level
    default: Derived
    reason: A Catalog states no level; a list of events is derived from other data.
    last: false
  - id: catalog.purpose
    pds4: Context_Area/Primary_Result_Summary/purpose
    default: Science
    reason: SPASE does not state a purpose.
    last: false
  - include: data_set
  - {id: catalog.archived, pds4: Collection/collection_type, constant: Data}
  - id: catalog.any_phenomenon
    spase: PhenomenonType
    demand: "A Catalog needs a PhenomenonType; supply a keyword such as Phenomenon: SolarFlare."
