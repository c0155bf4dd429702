format: 1
rule_set: frame
description: Included inside a rule that pairs a CoordinateSystem with a Geometry_Orbiter.
rules:
  - id: frame.system
    spase: .
    pds4: Orbiter_Identification/Coordinate_System_Identification
    rules:
      - spase: CoordinateSystemName
        pds4:
          parts:
            frame: Reference_Frame_Identification/name
            frame_spice: Reference_Frame_Identification/frame_spice_name
            origin: Coordinate_System_Origin_Identification/name
            origin_spice: Coordinate_System_Origin_Identification/body_spice_name
        vocabulary: coordinate_system
        to_pds4: {transform: frame}
      - only: to_spase
        unless: filled
        pds4: Reference_Frame_Identification/name|frame_spice_name
        spase: CoordinateSystemName
        vocabulary: coordinate_system
        transform: mention
      - {spase: CoordinateRepresentation, pds4: coordinate_system_type, vocabulary: coordinate_representation}
      - {spase: CoordinateRepresentation, pds4: comment#Representation, to_pds4: {unless: placed}}
      - pds4: coordinate_system_type
        default: "nil:unknown"
        reason: PDS4 has no type for the record's representation.
      - spase: CoordinateRepresentation
        default: Cartesian
        reason: SPASE requires a representation, and the label has none that SPASE knows. This is the most common one.
  - id: frame.time
    pds4: geometry_reference_time_utc
    copy: /Context_Area/Time_Coordinates/start_date_time
    reason: PDS4 geometry needs a time; the start of the data serves.
