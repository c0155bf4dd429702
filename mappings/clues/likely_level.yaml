format: 1
clues: likely_level
description: >-
  The level to suggest for a data set whose record does not settle it. It is never written. Where nothing speaks for
  one level, none is suggested.
list:
  - {when: {product: .}, gives: Derived}
  - when: {measurement: '^Ephemeris$'}
  # A stated level is only asked about if the name contradicts it, and then either may be right.
  - when: {level: .}
  - {when: {name: '\braw\b|\b(level[- ]?|l)0\b'}, gives: Raw}
  - {when: {name: 'uncalibrated'}, gives: Partially Processed}
  - when: {type: DisplayData, about: 'plots?\b|keogram|summary|spectrogram|quick.?look|\bsurvey\b'}
    unless: {name: '\b(images?|pictures?|movies?)\b'}
    gives: Derived
  # Pictures and status data follow no one rule, and neither do data that are described as not yet calibrated.
  - when: {type: DisplayData}
  - when: {measurement: '^InstrumentStatus$'}
  - when: {description: '\b(un|non-?|not (\w+ )?)calibrated|\braw (data|counts|values)\b'}
  - when: {provider_level: '\b(raw|uncalibrated)\b'}
  - {when: {name: '\b(merged|combined)\b'}, gives: Derived}
  - {when: {name: '\b(level[- ]?|l)[23]\b'}, unless: {unit: '\b(ADC|DN)\b'}, gives: Calibrated}
  - {when: {particle_quantities: '^(CountRate(; )?)+$'}, gives: Partially Processed}
  - {when: {name: '\b(counts|count rates?|rates)\b'}, unless: {name: 'flux|intensit'}, gives: Partially Processed}
  - when: {name: '\b(counts?|rates?|PHA|house-?keeping)\b'}
  - {when: {name: 'flux(es)?\b|intensit(y|ies)|(magnetic|electric) field|irradiance', measurement: '^(?!.*ThermalPlasma)'}, gives: Calibrated}
  - {when: {measurement: '^(MagneticField|ElectricField|Ephemeris|; )+$', unit: '\b(nT|mV/m)\b'}, gives: Calibrated}
  - {when: {measurement: 'EnergeticParticles', unit: '\b(sr|ster)\b'}, gives: Calibrated}
