format: 1
clues: instrument_type
description: >-
  The CTLI type that an instrument's name or description suggests. It chooses among the record's own types, or replaces
  them if none has a counterpart. A clue that depends on a vague word also raises a question.
list:
  - {when: {text: 'potential control|beam emi'}, gives: Spacecraft Sensor}
  - {when: {text: 'radiosonde|ozonesonde|meteorolog'}, gives: Meteorology}
  - {when: {text: '(?<!space )weather station'}, gives: Weather Station}
  - {when: {text: 'lidar|ceilometer'}, gives: Lidar}
  - {when: {text: 'infrasound|microphone'}, gives: Microphone}
  - {when: {text: 'neutron'}, gives: Neutron Detector}
  - {when: {text: 'radio science|radio occultation'}, gives: Radio Science}
  - {when: {text: '\bradars?\b|ionosonde'}, gives: Radar}
  - {when: {text: '(relaxation|resonance) sounder|sounder.*relaxation'}, gives: Relaxation Sounder}
  - {when: {text: 'mutual impedance'}, gives: Mutual Impedance Probe}
  - when: {text: 'plasma waves?|electromagnetic waves?|wave (processor|experiment)|\bR?PWS?\b'}
    gives: Plasma Wave Receiver
  - when: {text: '\briometer|\b(GPS|GNSS)\b|radio (astronomy|telescope|receiver|mapping)|shortwave|\bHF receiver'}
    gives: Radio Receiver
    ask: instrument_type
  - {when: {text: 'langmuir|plasma probe'}, gives: Langmuir Probe}
  - {when: {text: 'magnetograph|polarimet'}, gives: Polarimeter}
  - {when: {text: 'magnetometer|fluxgate|search.?coil'}, gives: Magnetometer}
  - {when: {text: 'electric field'}, gives: Electric Field Instrument}
  - {when: {text: 'mass spectrom|composition'}, gives: Mass Spectrometer, ask: instrument_type}
  - {when: {text: 'neutral (atom|particle|atmosphere|gas)'}, gives: Neutral Particle Detector, ask: instrument_type}
  - {when: {text: '\bdust\b'}, gives: Dust Analyzer}
  - {when: {text: 'gamma.?ray'}, gives: Gamma Ray Detector, ask: instrument_type}
  - {when: {text: 'imaging spectro|spectral imag'}, gives: Imaging Spectrometer}
  - when: {text: '\b(particles?|electrons?|ions?|protons?|cosmic rays?|plasma|dos(e|imet\w+)|environment monitor)\b'}
    gives: Charged Particle Detector
    ask: instrument_type
  - {when: {text: 'spectrophotometer|spectrometer|spectrograph'}, gives: Spectrometer}
  - {when: {text: 'photometer'}, gives: Photometer}
  - {when: {text: 'x-?ray (monitor|sensor)'}, gives: Photometer, ask: instrument_type}
  - {when: {text: 'radiometer|irradia'}, gives: Radiometer}
  - {when: {text: 'imager|camera|coron[ao]graph'}, gives: Imager}
  - {when: {text: 'accelerometer|drag balance'}, gives: Accelerometer}
  - {when: {text: 'signal processor|spectrum analy[sz]er'}, gives: Spectrum Analyzer}
  - {when: {text: '(\b|s)waves\b'}, gives: Plasma Wave Receiver, ask: instrument_type}
