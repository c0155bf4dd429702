format: 1
rule_set: science
description: >-
  What is measured, where and when, for NumericalData and DisplayData. A term that its structured place would not
  bring back is also kept as a keyword, which the way back reads first.
rules:
  - id: science.time_span
    spase: TemporalDescription/TimeSpan
    pds4: Context_Area/Time_Coordinates
    rules: [include: time_span]
  # Without a stop time the span above is dropped. Its start is kept for a stop from the members or a placeholder.
  - id: science.open_start
    only: to_spase
    returns: true
    unless: filled
    pds4: Context_Area/Time_Coordinates/start_date_time
    spase: TemporalDescription/TimeSpan/StartDate
  - id: science.decided_stop
    lacks: [TemporalDescription/TimeSpan/StopDate, TemporalDescription/TimeSpan/RelativeStopDate]
    spase: {path: TemporalDescription/TimeSpan, parts: {stop: StopDate, relative: RelativeStopDate}}
    answer: stop_date
    transform: decided_end
  - {id: science.cadence, spase: TemporalDescription/Cadence, pds4: "#Cadence", transform: duration}
  - id: science.shortest_cadence
    spase: TemporalDescription/CadenceMin
    pds4: "#Shortest cadence"
    transform: duration
  - {id: science.longest_cadence, spase: TemporalDescription/CadenceMax, pds4: "#Longest cadence", transform: duration}
  - {id: science.exposure, spase: TemporalDescription/Exposure, pds4: "#Exposure", transform: duration}
  - id: science.shortest_exposure
    spase: TemporalDescription/ExposureMin
    pds4: "#Shortest exposure"
    transform: duration
  - id: science.longest_exposure
    spase: TemporalDescription/ExposureMax
    pds4: "#Longest exposure"
    transform: duration
  - {id: science.provider_level, spase: ProviderProcessingLevel, pds4: "#Provider's processing level"}

  - {id: science.decided_measurement, spase: MeasurementType, answer: measurement_type}
  - {id: science.decided_region, spase: ObservedRegion, answer: region}
  - id: science.measurement_from_keyword
    only: to_spase
    overruled_by: measurement_type
    spase: MeasurementType
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Measurement type}
    reason: The keyword names a SPASE term.
  - id: science.range_from_keyword
    only: to_spase
    spase: SpectralRange
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Spectral range}
    reason: The keyword names a SPASE term.
  - id: science.region_from_keyword
    only: to_spase
    overruled_by: region
    spase: ObservedRegion
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Observed region}
    reason: The keyword names a SPASE term.

  - include: decided_targets
  - id: science.targets
    spase: ObservedRegion
    pds4:
      path: Context_Area/Target_Identification
      parts:
        name: name
        kind: type
        lid: Internal_Reference/lid_reference|lidvid_reference
        type: Internal_Reference/reference_type
      sees: {domains: ../Primary_Result_Summary/Science_Facets/domain}
    vocabulary: region
    transform: target
    to_pds4: {overruled_by: targets}
    to_spase: {overruled_by: region}
  # The summary needs a processing level. Without one it is dropped, and its terms fall to the keywords below.
  - id: science.summary
    spase: .
    pds4: Context_Area/Primary_Result_Summary
    rules:
      - {id: science.decided_level, pds4: processing_level, answer: processing_level}
      - id: science.level
        spase: ProcessingLevel
        pds4: processing_level
        vocabulary: processing_level
        to_pds4: {overruled_by: processing_level}
      - id: science.level_from_provider
        only: to_pds4
        unless: filled
        when: {ProcessingLevel: false}
        spase: {parts: {}}
        pds4: processing_level
        transform: clue
        with: {clues: provider_level}
        assume: The record states no ProcessingLevel; this follows from the provider's level or the kind of data.
      - {id: science.other_levels, only: to_spase, unless: placed, pds4: processing_level, spase: "#Also processed as"}
      - {id: science.decided_purpose, pds4: purpose, answer: purpose}
      - id: science.supporting_purpose
        only: to_pds4
        when: {$supporting: true}
        overruled_by: purpose
        spase: MeasurementType
        pds4: purpose
        vocabulary: purpose
      - id: science.doubted_purpose
        when: {$named_purpose: true}
        pds4: purpose
        default: Science
        reason: The measurement types are those of science data, but the name suggests another purpose.
        ask: purpose
        suggest: $named_purpose
      - {id: science.purpose, pds4: purpose, default: Science, reason: SPASE does not state a purpose.}
      - {id: science.summary_text, only: to_spase, pds4: description, spase: "#Summary"}
      - include: facets
  - id: science.any_level
    pds4: Context_Area/Primary_Result_Summary/processing_level
    ask: processing_level
    suggest: $likely_level
    reason: The record does not settle the processing level, and without one a label has no purpose or science facets.
  - id: science.any_target
    when: {$needs_target: true}
    pds4: Context_Area/Target_Identification
    ask: targets
    suggest: $likely_targets
    reason: No region of the record gives a target.
  - id: science.measurement_keyword
    only: to_pds4
    unless: mapped
    spase: MeasurementType
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Measurement type, never: NotProvided}
    reason: PDS4's own terms would not bring this one back, so it is kept as a keyword.
  - id: science.range_keyword
    only: to_pds4
    unless: mapped
    spase: SpectralRange
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Spectral range}
    reason: PDS4's own terms would not bring this one back, so it is kept as a keyword.
  - id: science.region_keyword
    only: to_pds4
    unless: mapped
    spase: ObservedRegion
    pds4: Identification_Area/Citation_Information/keyword
    transform: labelled
    with: {label: Observed region}
    reason: PDS4's own terms would not bring this one back, so it is kept as a keyword.

  - id: science.coverage_frame
    spase: SpatialCoverage/CoordinateSystem
    pds4: Context_Area/Discipline_Area/Geometry/Geometry_Orbiter
    to_pds4: {when: {$from_orbit: true}, needs: [Context_Area/Time_Coordinates]}
    rules:
      - include: frame
  - id: science.parameter_frame
    only: to_pds4
    when: {$from_orbit: true}
    needs: [Context_Area/Time_Coordinates]
    spase: Parameter|PhysicalParameter/CoordinateSystem
    pds4: Context_Area/Discipline_Area/Geometry/Geometry_Orbiter
    reason: A label lists the coordinate systems of the whole collection, not which parameter uses which.
    rules:
      - include: frame
  - id: science.parameter_coverage_frame
    only: to_pds4
    when: {$from_orbit: true}
    needs: [Context_Area/Time_Coordinates]
    spase: Parameter/SpatialCoverage/CoordinateSystem
    pds4: Context_Area/Discipline_Area/Geometry/Geometry_Orbiter
    reason: A label lists the coordinate systems of the whole collection, not which parameter uses which.
    rules:
      - include: frame
  - id: science.frame_keyword
    unless: placed
    spase:
      path: SpatialCoverage|Parameter|PhysicalParameter/CoordinateSystem
      parts: {name: CoordinateSystemName, representation: CoordinateRepresentation}
    pds4: Identification_Area/Citation_Information/keyword
    transform: frame_keyword
    with: {label: Coordinate system}
    reason: PDS4 has a place for a coordinate system only in the dated geometry of a craft, so this one is a keyword.
  - id: science.parameter_coverage_keyword
    only: to_pds4
    unless: placed
    spase:
      path: Parameter/SpatialCoverage/CoordinateSystem
      parts: {name: CoordinateSystemName, representation: CoordinateRepresentation}
    pds4: Identification_Area/Citation_Information/keyword
    transform: frame_keyword
    with: {label: Coordinate system}
    reason: PDS4 has a place for a coordinate system only in the dated geometry of a craft, so this one is a keyword.
  - {id: science.coverage, only: to_pds4, spase: SpatialCoverage, pds4: "#Spatial coverage"}
  - {id: science.bounds, only: to_spase, pds4: Context_Area/Discipline_Area, spase: ., rules: [include: bounds]}
  - id: science.cadence_in_title
    only: to_spase
    last: true
    unless: filled
    when: {$returning: false}
    pds4: Identification_Area/title
    spase: TemporalDescription/Cadence
    transform: cadence_in_title
    assume: The title states this cadence.
  - id: science.format_in_text
    only: to_spase
    last: true
    unless: filled
    pds4: {parts: {}}
    spase: AccessInformation[1]/Format
    transform: clue
    with: {clues: format}
    assume: No member's label tells the format; the title or the description speaks of this one.
    ask: format

  # Without a level, which a source product needs, citation.source_doi_link cites the DOI instead.
  - id: science.source_doi
    spase: {path: ResourceHeader/DOI, sees: {level: ../../ProcessingLevel}}
    pds4:
      path: Reference_List/Source_Product_External
      parts: {value: doi, id: external_source_product_identifier, type: reference_type}
      fixed: {description: The PDS product whose DOI the SPASE record gives.}
    vocabulary: processing_level
    transform: source_doi
    to_pds4: {when: {$doi_of_other_product: true}}
    to_spase: {spase: ResourceHeader/DOI}

  - include: data_set

  - id: science.measurement_of_data
    only: to_spase
    last: true
    unless: filled
    when: {../reference_type: collection_to_data}
    pds4: Reference_List/Internal_Reference/lid_reference|lidvid_reference
    spase: MeasurementType
    vocabulary: measurement_type
    transform: measurement_of_related
    with:
      path: Context_Area/Primary_Result_Summary/Science_Facets
      discipline: discipline_name
      facet1: facet1
      facet2: facet2
    assume: No science facet tells what is measured; this is what the data collection that it refers to says.
  - id: science.measurement_of_purpose
    only: to_spase
    last: true
    unless: filled
    when: {$supporting: true}
    pds4: Context_Area/Primary_Result_Summary/purpose
    spase: MeasurementType
    vocabulary: purpose
  - id: science.measurement_of_parameters
    only: to_spase
    last: true
    overruled_by: measurement_type
    pds4: {parts: {}}
    spase: MeasurementType
    transform: measurement_of_parameters
  - id: science.measurement_of_instrument
    only: to_spase
    last: true
    unless: filled
    pds4: Context_Area/Observing_System/Observing_System_Component/Internal_Reference/lid_reference|lidvid_reference
    spase: MeasurementType
    vocabulary: instrument_measurement
    transform: measurement_of_instrument
    assume: No science facet tells what is measured; this is usual for the instrument's registered type.
    ask: measurement_type
  - id: science.measurement_in_names
    only: to_spase
    last: true
    unless: filled
    pds4: {parts: {}}
    spase: MeasurementType
    transform: clue
    with: {clues: measurement_type}
    assume: No science facet settles what is measured; the label's words, facets or arrays suggest this.
    ask: measurement_type
  - id: science.default_measurement
    spase: MeasurementType
    default: InstrumentStatus
    reason: SPASE requires a measurement type and has no word for unknown. This is a placeholder.
    ask: measurement_type
  - id: science.unplaced_targets
    only: to_spase
    last: true
    overruled_by: region
    pds4: {parts: {}}
    spase: ObservedRegion
    transform: ask_for_region
  - id: science.any_region
    when: {Context_Area/Target_Identification: true}
    spase: ObservedRegion
    ask: region
    reason: No target or domain of the label gives a SPASE region.
  - id: science.until_now
    needs: [TemporalDescription/TimeSpan/StartDate]
    lacks: [TemporalDescription/TimeSpan/StopDate]
    spase: TemporalDescription/TimeSpan/RelativeStopDate
    default: P0D
    reason: No label says when the data ends, and SPASE requires an end. The present is a placeholder.
    ask: stop_date
gaps:
  - {pds4: Context_Area/Primary_Result_Summary/purpose, reason: SPASE does not state a purpose.}
