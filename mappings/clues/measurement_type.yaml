format: 1
clues: measurement_type
description: >-
  What a collection measures. A Parameter's quantity is tried first, and then the title and the instruments' names, the
  description, the facets and the first member's label. All but a Parameter's quantity only lead to a question.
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
  - {when: {name: 'plasma waves?|radio (astronomy|waves?|emissions?)|waveform'}, gives: Waves}
  - {when: {title: '\bprofiles?\b|occultation'}, unless: {facets: Ring}, gives: Profile}
  - {when: {title: '\bwinds?\b'}, unless: {title: 'solar wind|\bwind spacecraft'}, gives: NeutralGas}
  - {when: {title: '\b(albedo|mosaics?|maps?)\b'}, unless: {title: 'gravity|magnetic|neutron|topograph'}, gives: ImageIntensity}
  - {when: {name: '\bradar\b|sounder'}, gives: Waves.Active}
  - {when: {name: 'magnetometer|fluxgate|magnetic field'}, gives: MagneticField}
  - {when: {name: 'electric field'}, gives: ElectricField}
  - when: {name: 'energetic (particle|electron|ion)|cosmic ray|neutron|radiation (monitor|assess)'}
    gives: EnergeticParticles
  - {when: {name: 'plasma|langmuir|solar wind|(ion|electron) (analy[sz]er|moments?|density)'}, gives: ThermalPlasma}
  - {when: {name: '\bdust\b'}, gives: Dust}
  - {when: {name: 'neutral|pressure sensor|wind sensor|meteorolog|weather'}, gives: NeutralGas}
  - {when: {name: 'radiometer|radiance'}, unless: {name: irradiance}, gives: Radiance}
  - {when: {name: 'irradiance|light ?curves?'}, gives: Irradiance}
  - {when: {name: 'spectr(a|um|ometer|ograph)\b'}, gives: Spectrum}
  - {when: {name: 'camera|imager|\bimages?\b'}, gives: ImageIntensity}
  - {when: {title: '\b(geometry|orbits?|attitude|pointing|positions?|astrometr\w+|tracking|ranging)\b'}, gives: Ephemeris}

  # The description and the keywords say more than the name, but also wander further.
  - {when: {about: 'spice kernels?'}, gives: SPICE}
  - {when: {about: 'magnetic field (data|measurements?|vectors?)|magnetometer'}, gives: MagneticField}
  - {when: {about: 'plasma waves?|radio emissions?'}, gives: Waves}
  - {when: {about: 'energetic (particle|electron|ion)|cosmic ray|neutron (counts?|flux|spectr)'}, gives: EnergeticParticles}
  - {when: {about: '(plasma|ion|electron) (moments|densit|temperature)|solar wind'}, gives: ThermalPlasma}
  - {when: {about: '\bprofiles?\b|radio occultation'}, unless: {facets: Ring}, gives: Profile}
  - {when: {about: 'wind speed|(air|atmospheric) (pressure|temperature|density)|humidity'}, gives: NeutralGas}
  - {when: {about: '\bdust (impacts?|particles?|grains?|detect)'}, gives: Dust}
  - {when: {about: '\bspectr(a|um|al|oscop\w+|ometer)\b'}, gives: Spectrum}
  - {when: {about: 'light ?curves?|magnitudes'}, gives: Irradiance}
  - {when: {about: '\b(images?|imaging|mosaics?|camera|albedo)\b'}, gives: ImageIntensity}
  - {when: {about: 'ephemeri|trajector|state vectors?|astrometr|doppler tracking|ranging data'}, gives: Ephemeris}
  - {when: {about: 'house-?keeping|engineering (data|telemetry)'}, gives: InstrumentStatus}

  # A facet that has no SPASE term of its own still makes one term likelier than the others.
  - {when: {facets: 'Meteorology|Neutrals'}, gives: NeutralGas}
  - {when: {facets: 'Atmospheres; .*Structure'}, gives: Profile}
  - {when: {facets: '\b(Ions|Electrons)\b'}, gives: ThermalPlasma}
  - {when: {facets: Lightcurve}, gives: Irradiance}
  - {when: {facets: 'Photometry|Flux Measurements'}, gives: Radiance}
  - {when: {facets: Radio Science}, gives: Waves.Active}
  - {when: {facets: Atmospheres}, gives: NeutralGas}

  - {when: {members: SPICE_Kernel}, gives: SPICE}
  - {when: {members: 'magnetometer|magnetic field'}, gives: MagneticField}
  - {when: {members: '_Spectrum|spectr(a|um|ometer|ograph)\b'}, gives: Spectrum}
  - {when: {members: '_Image|_Map|_Movie|Encoded_Video|camera|imager'}, unless: {title: Browse}, gives: ImageIntensity}
  - {when: {members: Encoded_Audio}, gives: Waves.Passive}
  - {when: {members: 'Meteorology|Neutrals'}, gives: NeutralGas}
  - {when: {members: '\b(Ions|Electrons|plasma)\b'}, gives: ThermalPlasma}
  - {when: {members: 'Atmospheres; .*Structure'}, gives: Profile}
  - {when: {name: photomet}, gives: Radiance}
  - {when: {name: radio science}, gives: Waves.Active}
