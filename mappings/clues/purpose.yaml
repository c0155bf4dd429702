format: 1
clues: purpose
description: The purpose that a data set's name suggests, where its measurement types say science.
list:
  # A name that lists measurements beside the support data is that of science data.
  - when: {name: 'magnetic(?! (ephemeris|coordinates))|electric|plasma|particle|flux|spectr|densit|solar wind|\bfields?\b|\bmerged\b'}
  - {when: {name: '\b(house-?keeping|engineering|diagnostics|HK|HSK|HV|high.voltage|state of health)\b'}, gives: Engineering}
  - when: {name: '\b(ephemeri(s|des)|trajector(y|ies)|attitude|orbit (data|parameters))\b'}
    gives: Observation Geometry
  - {when: {name: '\b(calibration (data|files?|tables?)|flat.?fields?|dark (frames?|current))\b'}, gives: Calibration}
