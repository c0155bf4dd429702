format: 1
clues: provider_level
description: >-
  The PDS4 level of a data set that states no ProcessingLevel, from the provider's level, the kind of data or the name.
  Words are trusted. Providers number their levels in different ways, so a number is also a question.
list:
  - {when: {product: geometry|index}, gives: Derived}
  # A provider's level that names two stages, or tells a history, gives none.
  - when: {provider_level: '\b(raw|uncalibrated)\b.*\b(calibrated|cleaned|processed|scaled)\b|\bcalibrated\b.*\b(raw|uncalibrated)\b'}
    unless: {provider_level: '\b(non-?|not )(calibrated|processed)'}
  - {when: {provider_level: '\braw\b'}, gives: Raw}
  - {when: {provider_level: '\b(un|non-?|not )calibrated', name: '\b(raw|EDR|(level[- ]?|l)0)\b'}, gives: Raw}
  - {when: {provider_level: '\b(un|non-?|not )calibrated'}, gives: Partially Processed}
  - {when: {provider_level: 'prelim\w* calibrated'}, gives: Calibrated, ask: processing_level}
  - {when: {provider_level: 'partial|prelim'}, gives: Partially Processed, ask: processing_level}
  - {when: {provider_level: '\b(derived|calculated|value.?added|model.?based)\b'}, gives: Derived}
  - {when: {product: numbered level}, gives: Derived, ask: processing_level}
  - {when: {provider_level: '\bcalibrated\b', product: .}, gives: Derived}
  - {when: {provider_level: '\bcalibrated\b'}, gives: Calibrated}
  - {when: {provider_level: '^(level|l)?[- ]?0'}, gives: Raw, ask: processing_level}
  # Level 2 is raw in the CODMAC levels of planetary missions, but raw data are not in these units.
  - when: {provider_level: '^(level|l)?[- ]?2', measurement: 'Field|EnergeticParticles', unit: '\b(nT|mV/m|sr|ster)\b'}
    unless: {description: uncalibrated, product: ., particle_quantities: 'Density|Temperature|Flow|Velocity'}
    gives: Calibrated
  - {when: {provider_level: '^(level|l)?[- ]?2'}, unless: {description: uncalibrated}, gives: Calibrated, ask: processing_level}
  - {when: {provider_level: '^(level|l)?[- ]?[34]'}, gives: Derived, ask: processing_level}
  - {when: {product: .}, gives: Derived}
  - {when: {name: '\bcalibrated\b'}, unless: {about: '\b(un|non-?|not |partially )calibrated'}, gives: Calibrated}
  # The Parameters' units and the kind of display settle it only where nothing else in the record speaks of a level.
  - when: {provider_level: .}
  - when: {description: '\b(un|non-?|not (\w+ )?|partially )calibrated|\braw\b|\bprelim'}
  - when: {name: '\b(raw|counts?|rates?|PHA|house-?keeping|merged|combined|(level[- ]?|l)[01][a-d]?)\b'}
  - {when: {type: DisplayData, name: 'plots?\b|keogram|summary|spectrogram|quick.?look|\bsurvey\b'}, gives: Derived}
  - {when: {type: DisplayData, description: '^[^.]*\bplots\b'}, unless: {name: '\b(images?|pictures?|movies?)\b'}, gives: Derived}
  - when: {type: DisplayData}
  - when: {about: '\b(level[- ]?|l)2\b', measurement: '^(MagneticField|ElectricField|Ephemeris|; )+$', unit: '\b(nT|mV/m)\b'}
    gives: Calibrated
  - {when: {measurement: EnergeticParticles, name: 'flux|intensit', unit: '\b(sr|ster)\b'}, gives: Calibrated}
