format: 1
clues: likely_level
description: The level to suggest for a data set that states none. It is never written.
list:
  - {when: {name: '\braw\b|\b(level[- ]?|l)0\b'}, gives: Raw}
  - {when: {name: 'uncalibrated|\bcount(s| rates?)\b'}, gives: Partially Processed}
  - {when: {name: '\bcalibrated|\b(level[- ]?|l)2\b'}, gives: Calibrated}
  - {when: {measurement: ActivityIndex}, gives: Derived}
  - {when: {measurement: '^(Ephemeris|SPICE)$'}, gives: Derived}
  - {when: {name: '\b(derived|moments?|merged|model\w*|propagated|ind(ex|ices)|(level[- ]?|l)[34])\b'}, gives: Derived}
  - {when: {type: DisplayData, name: 'plot|keogram|movie|summary|spectrogram'}, gives: Derived}
  - gives: Calibrated
