format: 1
rule_set: model_output
description: >-
  What NumericalOutput and DisplayOutput share, against a collection of derived data. A model has no instrument and no
  mission, so the label has no observing system, and cites the instruments that are modeled.
rules:
  - id: output.time_span
    spase: TemporalDescription/TimeSpan
    pds4: Context_Area/Time_Coordinates
    rules: [include: time_span]
  - {id: output.cadence, spase: TemporalDescription/Cadence, pds4: "#Cadence", transform: duration}
  - {id: output.level, spase: ProcessingLevel, pds4: "#Processing level in SPASE"}
  - {id: output.provider_level, spase: ProviderProcessingLevel, pds4: "#Provider's processing level"}
  - {id: output.provider_name, spase: ProviderResourceName, pds4: "#Provider's name for the data"}
  - {id: output.provider_version, spase: ProviderVersion, pds4: "#Provider's version"}
  - {id: output.product, spase: ModelProduct, pds4: "#Model product"}
  - {id: output.caveats, spase: Caveats, pds4: "#Caveats"}
  - id: output.measurement_keyword
    spase: MeasurementType
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Measurement type, never: NotProvided}
    reason: The term is kept as a keyword, which brings it back exactly.
  - id: output.range_keyword
    spase: SpectralRange
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Spectral range}
    reason: The term is kept as a keyword, which brings it back exactly.
  - id: output.region_keyword
    spase: ModeledRegion
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Modeled region}
    reason: The term is kept as a keyword, which brings it back exactly.

  - include: decided_targets
  - id: output.targets
    only: to_pds4
    overruled_by: targets
    spase: ModeledRegion
    pds4:
      path: Context_Area/Target_Identification
      parts: {name: name, kind: type, lid: Internal_Reference/lid_reference, type: Internal_Reference/reference_type}
    vocabulary: region
    transform: target
  - id: output.any_target
    pds4: Context_Area/Target_Identification
    ask: targets
    suggest: $likely_targets
    reason: No modeled region of the record gives a target.
  - {id: output.decided_level, pds4: Context_Area/Primary_Result_Summary/processing_level, answer: processing_level}
  - {id: output.decided_purpose, pds4: Context_Area/Primary_Result_Summary/purpose, answer: purpose}
  - id: output.derived
    pds4: Context_Area/Primary_Result_Summary/processing_level
    default: Derived
    reason: The output of a model is computed, which PDS4 calls Derived.
    last: false
  - id: output.purpose
    pds4: Context_Area/Primary_Result_Summary/purpose
    default: Science
    reason: SPASE does not state a purpose.
    last: false
  - id: output.facets
    only: to_pds4
    spase: MeasurementType
    pds4:
      path: Context_Area/Primary_Result_Summary/Science_Facets
      parts: {discipline: discipline_name, facet1: facet1, facet2: facet2}
    vocabulary: measurement_type
  - id: output.decided_mission
    needs: [Context_Area/Time_Coordinates, Context_Area/Target_Identification]
    pds4:
      path: Context_Area/Investigation_Area
      parts: {name: name, kind: type, lid: Internal_Reference/lid_reference, type: Internal_Reference/reference_type}
    answer: mission
    transform: decided_mission

  - id: output.instruments
    spase: ModeledInstrumentID
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text}}
    transform: resource_link
    with: {label: Modeled instrument}
  - id: output.inputs
    spase: InputResourceID
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text}}
    transform: resource_link
    with: {label: Input}
  - include: product
  - id: output.full_name
    overruled_by: title
    only: to_pds4
    unless: mapped
    spase: ResourceHeader/ResourceName
    pds4: Collection/description#Full name
  - {id: output.stated_description, pds4: Collection/description, answer: description}
  - id: output.description
    overruled_by: description
    spase: ResourceHeader/Description
    pds4: Collection/description
    to_spase:
      pds4:
        parts: {own: Collection/description, abstract: Identification_Area/Citation_Information/description}
        sees: {title: Identification_Area/title}
      transform: description
  - {id: output.keywords, unless: placed, spase: Keyword, pds4: Identification_Area/Citation_Information/keyword}
  - {id: output.external, when: {$archive: false}, pds4: Collection/collection_type, constant: External}
  - {id: output.decided_measurement, spase: MeasurementType, answer: measurement_type}
  - id: output.default_measurement
    spase: MeasurementType
    default: InstrumentStatus
    reason: SPASE requires a measurement type and has no word for unknown. This is a placeholder.
    ask: measurement_type
gaps:
  - spase: Parameter|Property|SpatialDescription
    whole: true
    reason: A collection label describes no variables, grids or settings; the source record in the collection keeps them.
  - {spase: TemporalDescription, reason: A label has no place for this; the source record in the collection keeps it.}
  - {spase: Extension, reason: An Extension's content follows no standard that PDS4 could hold.}
  - {pds4: File_Area_Inventory, whole: true, reason: SPASE does not describe an inventory.}
  - {pds4: Collection/collection_type, reason: The label's alias tells which kind of SPASE resource it becomes.}
