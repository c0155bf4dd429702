format: 1
clues: derived_product
description: >-
  The kind of computed result that a data set holds, if it holds one. PDS4 calls all of these Derived. Other clues
  test the outcome as `product`.
list:
  - when: {measurement: '^((Ephemeris|SPICE)(; )?)+$'}
    unless: {name: '(particle|plasma|flux|spectra|magnetic field|electric field)(?!.*(ephemeri|position|velocity|orbit|traject|attitude))'}
    gives: geometry
  - when: {name: '\b(ephemeri(s|des)|trajector(y|ies)|orbit (data|parameters)|(orbital|geometric) positions?)\b'}
    unless: {name: 'magnetic field|electric|plasma|particle|flux|spectr|densit|solar wind|\bmerged\b'}
    gives: geometry
  - {when: {measurement: '^((ActivityIndex|Ephemeris)(; )?)+$'}, unless: {measurement: '^Ephemeris$'}, gives: index}
  # The provider's own word for the level comes before what the rest of the name suggests.
  - when: {name: '\b((un)?calibrated|raw|on.?board|(level[- ]?|l)[01][a-d]?)\b'}
  - {when: {name: '\b(ind(ex|ices)|merged|combined)\b'}, gives: merged set}
  - {when: {about: '\bmulti-source\b'}, gives: merged set}
  - {when: {name: '\bmaps\b|\b(synoptic|sky|world) (map|charts?)\b'}, gives: map}
  - {when: {name: '\b(lists?|catalog(ue)?s?)\b'}, gives: list of events}
  - {when: {name: '\b(inversion|retriev(ed|als?)|density profiles?|electron content|plasma parameters?|convection velocity)\b'}, gives: fit}
  - {when: {description: '^derived\b'}, gives: fit}
  - when: {name: '\b(derived|fitted|(best|model|maxwellian|gaussian) fits?|moment[as]?|propagated)\b'}
    gives: fit
  - {when: {name: '\b(models?|modell?ed|simulat(ed|ions?)|reanalysis)\b'}, unless: {name: 'count rates|\bflux'}, gives: model}
  # A plasma's moments, without the distributions that they were computed from.
  - when: {measurement: 'ThermalPlasma|IonComposition|EnergeticParticles', particle_quantities: 'Density|Temperature|Flow|ThermalSpeed'}
    unless: {measurement: Profile, particle_quantities: '(Energy|Number)Flux|Count|PhaseSpace|Fluence', unit: '\b(sr|ster)\b'}
    gives: fit
  # Level 3 is derived in heliophysics, but calibrated in the CODMAC levels of planetary missions, so it is asked about.
  - when: {name: '\b(level[- ]?h?|l)[345][a-d]?\b'}
    unless: {name: 'flux|intensit|\brates\b|(electric|magnetic) field|distributions?\b|spectrogram|waveform'}
    gives: numbered level
