format: 1
clues: region
description: The region that a data set's name speaks of, for suggesting a target where it states no region.
list:
  - {when: {name: '\bmercury\b'}, gives: Mercury}
  - {when: {name: '\bvenus\b'}, gives: Venus}
  - {when: {name: '\b(mars|martian)\b'}, gives: Mars}
  - {when: {name: '\b(jupiter|jovian)\b'}, gives: Jupiter}
  - {when: {name: '\bsaturn\b'}, gives: Saturn}
  - {when: {name: '\buranus\b'}, gives: Uranus}
  - {when: {name: '\bneptune\b'}, gives: Neptune}
  - {when: {name: '\bheliocentric\b', measurement: Ephemeris}, gives: Sun}
  - {when: {name: 'interstellar'}, gives: Interstellar}
  - {when: {name: 'solar wind|interplanetary|heliospher'}, gives: Heliosphere}
  - when: {name: '\b(corona\w*|sunspots?|flares?|photospher\w+|chromospher\w+|solar (irradiance|radio|x-ray))\b'}
    gives: Sun
  - {when: {about: '\b(sun|solar)\b', measurement: 'Image|Irradiance|Dopplergram'}, gives: Sun}
  - {when: {name: 'geomagnetic|auror|ionospher|\bearth\b'}, gives: Earth}
