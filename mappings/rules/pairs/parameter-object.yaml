format: 1
rule_set: parameter-object
description: >-
  What a Parameter says of the array or table field that holds it. The file's own name, unit, fill and range are there
  before the first rule, and stay.
only: to_pds4
spase: Parameter
pds4: array or field
notes: {pds4: description}
rules:
  - {id: object.name, spase: Name, pds4: name, transform: agreed_name}
  - {id: object.key, spase: ParameterKey, pds4: name, transform: pairing_key}
  - {id: object.description, spase: Description, pds4: description}
  - {id: object.other_name, unless: placed, spase: Name, pds4: "#Name"}
  - include: values
  - {id: object.field, spase: Field/FieldQuantity, pds4: "#Field quantity"}
  - {id: object.particle, spase: Particle/ParticleQuantity, pds4: "#Particle quantity"}
  - {id: object.wave, spase: Wave/WaveQuantity, pds4: "#Wave quantity"}
  - {id: object.mixed, spase: Mixed/MixedQuantity, pds4: "#Mixed quantity"}
  - {id: object.support, spase: Support/SupportQuantity, pds4: "#Support quantity"}
  - {id: object.qualifier, spase: Field|Particle|Wave|Mixed|Support/Qualifier, pds4: "#Qualifier"}
  - {id: object.wave_type, spase: Wave/WaveType, pds4: "#Wave type"}
  - {id: object.frame, spase: CoordinateSystem/CoordinateSystemName, pds4: "#Coordinate system"}
  - {id: object.representation, spase: CoordinateSystem/CoordinateRepresentation, pds4: "#Coordinate representation"}

  # The particle dictionary speaks of the whole product, so each object also keeps its own in notes.
  - id: object.particles
    spase: Particle
    pds4: Particle_Observation
    reason: The label lists the particles of the whole product, and a note says which are this object's.
    rules:
      - spase: ParticleType
        pds4: Particle_Parameter
        rules:
          - {spase: ., pds4: {parts: {type: particle_type, ion: ion_type}}, vocabulary: particle_type}
          - {spase: ../ParticleQuantity, pds4: particle_measurement_type, vocabulary: particle_quantity}
      - spase: {path: EnergyRange, parts: {low: Low, high: High, units: Units}}
        pds4: {parts: {low: energy_range_minimum, high: energy_range_maximum}}
        transform: electronvolts
  - {id: object.species, spase: Particle|Mixed/ParticleType, pds4: "#Particle type"}
  - {id: object.formula, spase: Particle/ChemicalFormula, pds4: "#Chemical formula"}
  - {id: object.atomic_number, spase: Particle/AtomicNumber, pds4: "#Atomic number"}
  - {id: object.charge, spase: Particle/PopulationChargeState, pds4: "#Charge state"}
  - {id: object.mass_number, spase: Particle/PopulationMassNumber, pds4: "#Mass number"}
  - {id: object.population, spase: Particle/Population, pds4: "#Population"}
  - id: object.energies
    spase: {path: Particle|Wave/EnergyRange, parts: {low: Low, high: High, units: Units}}
    pds4: "#Energy range"
    transform: phrase
    with: {form: $low to $high $units}
  - id: object.frequencies
    spase: {path: Field|Wave/FrequencyRange, parts: {low: Low, high: High, units: Units}}
    pds4: "#Frequency range"
    transform: phrase
    with: {form: $low to $high $units}
  - id: object.wavelengths
    spase: {path: Wave/WavelengthRange, parts: {low: Low, high: High, units: Units}}
    pds4: "#Wavelength range"
    transform: phrase
    with: {form: $low to $high $units}

  - {id: object.structure, spase: Structure/Description, pds4: "#Structure"}
  - id: object.components
    when: {$whole_parameter: true}
    spase: {path: Structure/Element, parts: {index: Index, name: Name, units: Units}}
    pds4: "#Component"
    transform: phrase
    with: {form: "$index: $name [$units]"}
  - {id: object.cadence, spase: Cadence, pds4: "#Cadence"}
  - {id: object.caveats, spase: Caveats, pds4: "#Caveats"}
gaps:
  - {spase: RenderingHints, reason: PDS4 does not say how to plot an array or a field.}
  - {spase: Structure/Element/RenderingHints, reason: PDS4 does not say how to plot an array or a field.}
  - {spase: Set, reason: "PDS4 does not sort arrays or fields into sets; what they depend on is taken from the file."}
  - {spase: Structure/Size, reason: The label takes its shape from the file.}
  - {spase: Structure/Element/Name|Index, reason: The file does not have the components that the record lists.}
  - {spase: Structure/Element/ParameterKey, reason: A component of an array or a group is known by its index.}
  - {spase: Structure/Element, reason: "An array or a group has one unit, fill and range for all its components."}
  - {spase: UnitsConversion, reason: "It converts the record's unit, and the label has the file's."}
  - {spase: ., reason: "An array or a field has no place for this; the source record in the collection keeps it."}
