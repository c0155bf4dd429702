format: 1
rule_set: member
description: What one member's label tells of its collection.
rules:
  - id: member.start
    pds4: Observation_Area|Context_Area/Time_Coordinates/start_date_time
    spase: TemporalDescription/TimeSpan/StartDate
    combine: earliest
    assume: It is the earliest start among the members' labels.
  - id: member.stop
    lacks: [TemporalDescription/TimeSpan/RelativeStopDate]
    pds4: Observation_Area|Context_Area/Time_Coordinates/stop_date_time
    spase: TemporalDescription/TimeSpan/StopDate
    combine: latest
    assume: It is the latest stop among the members' labels.
  - id: member.cadence
    pds4:
      path: File_Area_*/Table*/Uniformly_Sampled*
      parts: {interval: "*_interval", unit: "*_unit"}
      sees: {name: "*_name", scale: "*_scale"}
    spase: TemporalDescription/Cadence
    transform: sampling_interval
    combine: join
    assume: It is the interval at which the members' tables are sampled.
  - id: member.lower_bounds
    pds4:
      path: Observation_Area|Context_Area/Discipline_Area/Cartography*/Spatial_Domain*/Bounding_Coordinates*
      parts: {south: south_*, north: north_*, west: west_*, east: east_*}
      sees: {direction: ../../**/longitude_direction*}
    spase:
      path: SpatialCoverage[1]
      parts:
        south: SouthernmostLatitude
        west: WesternmostLongitude
        frame: CoordinateSystem/CoordinateSystemName
        representation: CoordinateSystem/CoordinateRepresentation
        description: Description
    transform: bounds
    with: {corner: lower, joined: "yes"}
    combine: least
    assume: These bounds enclose the members' maps. GEO is SPASE's only name for a frame that turns with a body.
  - id: member.upper_bounds
    pds4:
      path: Observation_Area|Context_Area/Discipline_Area/Cartography*/Spatial_Domain*/Bounding_Coordinates*
      parts: {south: south_*, north: north_*, west: west_*, east: east_*}
      sees: {direction: ../../**/longitude_direction*}
    spase:
      path: SpatialCoverage[1]
      parts:
        north: NorthernmostLatitude
        east: EasternmostLongitude
        frame: CoordinateSystem/CoordinateSystemName
        representation: CoordinateSystem/CoordinateRepresentation
        description: Description
    transform: bounds
    with: {corner: upper, joined: "yes"}
    combine: greatest
    assume: These bounds enclose the members' maps. GEO is SPASE's only name for a frame that turns with a body.
  - id: member.instruments
    pds4:
      path: Observation_Area|Context_Area/Observing_System/Observing_System_Component
      parts: {lid: Internal_Reference/lid_reference|lidvid_reference}
    spase: InstrumentID
    transform: reference
    with: {kinds: instrument telescope}
  - id: member.targets
    pds4:
      path: Observation_Area|Context_Area/Target_Identification
      parts: {name: name, kind: type, lid: Internal_Reference/lid_reference|lidvid_reference}
      sees: {domains: ../Primary_Result_Summary/Science_Facets/domain}
    spase: ObservedRegion
    vocabulary: region
    transform: target
  - id: member.level
    pds4: Observation_Area|Context_Area/Primary_Result_Summary/processing_level
    spase: ProcessingLevel
    vocabulary: processing_level
    assume: It is the first member's level; ProviderProcessingLevel lists the levels of them all.
  - id: member.levels
    pds4: Observation_Area|Context_Area/Primary_Result_Summary/processing_level
    spase: ProviderProcessingLevel
    transform: member_level
    combine: join
  - id: member.measurement
    pds4:
      path: Observation_Area|Context_Area/Primary_Result_Summary/Science_Facets
      parts: {discipline: discipline_name, facet1: facet1, facet2: facet2}
    spase: MeasurementType
    vocabulary: measurement_type
  - id: member.range
    pds4: Observation_Area|Context_Area/Primary_Result_Summary/Science_Facets/wavelength_range
    spase: SpectralRange
    vocabulary: spectral_range
  - id: member.format
    pds4: {path: "File_Area_*[1]", parts: {}}
    spase: AccessInformation[1]/Format
    vocabulary: format
    transform: object_format
