format: 1
rule_set: parameter
description: >-
  What table fields and arrays share, inside a rule that pairs one with a Parameter. The notes are those of an archive
  label that was made from a Parameter.
rules:
  - {id: parameter.description, pds4: description, spase: Description}
  - {id: parameter.noted_caveats, pds4: description#Caveats, spase: Caveats}
  - {id: parameter.noted_cadence, pds4: description#Cadence, spase: Cadence, transform: duration}
  - {id: parameter.noted_structure, pds4: description#Structure, spase: Structure/Description}
  - id: parameter.noted_components
    pds4: description#Component
    spase: {path: Structure/Element, parts: {index: Index, name: Name, unit: Units}}
    transform: component
  - id: parameter.fill_value
    pds4: Special_Constants/missing_constant|invalid_constant|unknown_constant
    spase: FillValue
  - {id: parameter.minimum, pds4: Special_Constants/valid_minimum, spase: ValidMin}
  - {id: parameter.maximum, pds4: Special_Constants/valid_maximum, spase: ValidMax}
  - {id: parameter.noted_frame, pds4: description#Coordinate system, spase: CoordinateSystem/CoordinateSystemName}
  - id: parameter.noted_representation
    pds4: description#Coordinate representation
    spase: CoordinateSystem/CoordinateRepresentation
  - include: noted_quantity
  - id: parameter.quantity
    lacks: [Field, Particle, Wave, Mixed, Support]
    pds4:
      parts: {}
      sees:
        name: name|local_id*
        unit: "**/unit*"
        description: description
        data_type: data_typ*
    spase:
      parts:
        field: Field/FieldQuantity
        particle: Particle/ParticleQuantity
        species: Particle/ParticleType
        low: Particle/EnergyRange/Low
        high: Particle/EnergyRange/High
        energy_unit: Particle/EnergyRange/Units
        wave: Wave/WaveQuantity
        mixed: Mixed/MixedQuantity
        support: Support/SupportQuantity
    transform: quantity
  - id: parameter.frame
    pds4: {parts: {name: name, description: description}}
    spase: CoordinateSystem/CoordinateSystemName
    vocabulary: coordinate_system
    transform: parameter_frame
  - id: parameter.representation
    needs: [CoordinateSystem]
    pds4: {parts: {name: name, description: description}}
    spase: CoordinateSystem/CoordinateRepresentation
    vocabulary: coordinate_representation
    transform: mention
  - id: parameter.cartesian
    needs: [CoordinateSystem]
    spase: CoordinateSystem/CoordinateRepresentation
    default: Cartesian
    reason: The field's name or description gives a frame but no representation; this is the most common one.
