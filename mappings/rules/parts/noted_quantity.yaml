format: 1
rule_set: noted_quantity
description: A Parameter's own classification, from the notes of an archive label that was made from it.
rules:
  - id: noted.field
    when: {".#Field quantity": true}
    pds4: description
    spase: Field
    rules:
      - {pds4: ".#Field quantity", spase: FieldQuantity}
      - {pds4: ".#Qualifier", spase: Qualifier}
      - pds4: ".#Frequency range"
        spase: {path: FrequencyRange, parts: {low: Low, high: High, unit: Units}}
        transform: range
  - id: noted.particle
    when: {".#Particle quantity": true}
    pds4: description
    spase: Particle
    rules:
      - {pds4: ".#Particle quantity", spase: ParticleQuantity}
      - {pds4: ".#Qualifier", spase: Qualifier}
      - {pds4: ".#Particle type", spase: ParticleType}
      - {pds4: ".#Atomic number", spase: AtomicNumber}
      - {pds4: ".#Chemical formula", spase: ChemicalFormula}
      - {pds4: ".#Population", spase: Population}
      - pds4: ".#Energy range"
        spase: {path: EnergyRange, parts: {low: Low, high: High, unit: Units}}
        transform: range
  - id: noted.wave
    when: {".#Wave quantity": true}
    pds4: description
    spase: Wave
    rules:
      - {pds4: ".#Wave quantity", spase: WaveQuantity}
      - {pds4: ".#Qualifier", spase: Qualifier}
      - {pds4: ".#Wave type", spase: WaveType}
      - pds4: ".#Energy range"
        spase: {path: EnergyRange, parts: {low: Low, high: High, unit: Units}}
        transform: range
      - pds4: ".#Frequency range"
        spase: {path: FrequencyRange, parts: {low: Low, high: High, unit: Units}}
        transform: range
  - id: noted.mixed
    when: {".#Mixed quantity": true}
    pds4: description
    spase: Mixed
    rules:
      - {pds4: ".#Mixed quantity", spase: MixedQuantity}
      - {pds4: ".#Qualifier", spase: Qualifier}
      - {pds4: ".#Particle type", spase: ParticleType}
  - id: noted.support
    when: {".#Support quantity": true}
    pds4: description
    spase: Support
    rules:
      - {pds4: ".#Support quantity", spase: SupportQuantity}
      - {pds4: ".#Qualifier", spase: Qualifier}
