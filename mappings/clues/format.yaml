format: 1
clues: format
description: The format that a collection's title or description speaks of, where no member's label is among the inputs.
list:
  - {when: {about: '\bnetCDF'}, gives: NetCDF}
  - {when: {about: '\bCDFs?\b|common data format'}, gives: CDF}
  - {when: {about: '\b(?-i:FITS)\b'}, gives: FITS}
  - {when: {about: '\bCSV\b|comma.separated'}, gives: CSV}
  - {when: {about: '\bASCII\b'}, gives: Text.ASCII}
  - {when: {about: '\bPDFs?\b'}, gives: PDF}
  - {when: {about: '\bPNGs?\b'}, gives: PNG}
  - {when: {about: '\bJPE?Gs?\b'}, gives: JPEG}
