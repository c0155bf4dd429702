format: 1
clues: measurement_type
description: What a collection measures, by a Parameter's quantity, or else by its title and its instruments' names.
list:
  - {when: {quantity: '^Field\.Magnetic'}, gives: MagneticField}
  - {when: {quantity: '^Field\.Electric'}, gives: ElectricField}
  - {when: {quantity: '^Wave\.AC'}, gives: Waves}
  - {when: {quantity: '^Particle', species: Dust}, gives: Dust}
  - {when: {quantity: 'NumberDensity|Temperature|Pressure|Velocity', species: 'Atom|Molecule'}, gives: NeutralGas}
  - {when: {quantity: '^Particle\.(NumberDensity|Temperature|\w*Pressure|Flow\w+|ThermalSpeed)'}, gives: ThermalPlasma}
  - {when: {quantity: '^Particle\.(\w+Flux|Count)', text: '\b[MG]eV\b'}, gives: EnergeticParticles}

  - {when: {name: 'house-?keeping|engineering'}, gives: InstrumentStatus}
  - {when: {name: '\bspice\b'}, gives: SPICE}
  - {when: {name: 'ephemeri|trajector'}, gives: Ephemeris}
  - {when: {name: 'plasma waves?|radio (science|astronomy|waves?)|waveform'}, gives: Waves}
  - {when: {name: '\bradar\b|sounder'}, gives: Waves.Active}
  - {when: {name: 'magnetometer|fluxgate|magnetic field'}, gives: MagneticField}
  - {when: {name: 'electric field'}, gives: ElectricField}
  - when: {name: 'energetic (particle|electron|ion)|cosmic ray|neutron|radiation (monitor|assess)'}
    gives: EnergeticParticles
  - {when: {name: 'plasma|langmuir|solar wind|(ion|electron) (analy[sz]er|moments?|density)'}, gives: ThermalPlasma}
  - {when: {name: '\bdust\b'}, gives: Dust}
  - {when: {name: 'neutral|pressure sensor|wind sensor|meteorolog|weather'}, gives: NeutralGas}
  - {when: {name: 'radiometer|radiance'}, unless: {name: irradiance}, gives: Radiance}
  - {when: {name: 'irradiance|photomet'}, gives: Irradiance}
  - {when: {name: 'spectr(a|um|ometer|ograph)\b'}, gives: Spectrum}
  - {when: {name: 'camera|imager|\bimages?\b'}, gives: ImageIntensity}
