format: 1
clues: sensing
description: >-
  Whether a data set measures the surroundings of its observatory. Only then is the observatory's region suggested as
  the target.
list:
  - when: {measurement: '^((MagneticField|ElectricField|ThermalPlasma|IonComposition|EnergeticParticles|NeutralGas|Ephemeris|InstrumentStatus)(; )?)+$'}
    unless: {name: 'x-?ray|\bEUV|\bsolar\b|cosmic ray'}
    gives: in place
