format: 1
rule_set: numericaldata-collection
spase: NumericalData
pds4: Product_Collection
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - id: numericaldata.particles
    only: to_spase
    last: true
    pds4:
      path: Context_Area/Discipline_Area/Particle_Observation/Particle_Parameter
      parts:
        species: particle_type
        ion: ion_type
        particle: particle_measurement_type
        low: ../energy_range_minimum
        high: ../energy_range_maximum
    spase:
      path: Parameter
      parts:
        name: Name
        key: ParameterKey
        species: Particle/ParticleType
        particle: Particle/ParticleQuantity
        low: Particle/EnergyRange/Low
        high: Particle/EnergyRange/High
        energy_unit: Particle/EnergyRange/Units
    key: ParameterKey
    vocabulary: particle_quantity
    transform: declared_parameter
    reason: SPASE says this of a Parameter, not of the whole data set.
  - include: science
  - {id: numericaldata.archived, pds4: Collection/collection_type, constant: Data}
gaps:
  - pds4: Context_Area/Discipline_Area/Particle_Observation
    reason: SPASE has an energy range only with both ends, and of a known quantity.
