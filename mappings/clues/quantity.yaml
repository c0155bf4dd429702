format: 1
clues: quantity
description: >-
  A Parameter's kind and quantity. `name` has its underscores as spaces; `text` is the name and the description's
  opening; `unit` is in lower-case symbols, without spaces, brackets or signs for powers and products, as in
  ev/cm2ssrev.
list:
  - {when: {data_type: '^ASCII_(Date|Time)'}, gives: Support.Temporal}
  - {when: {name: '^epoch\b'}, gives: Support.Temporal}

  # What describes a measurement also names it, so these come first.
  - {when: {name: '\b(quality|validity|qual|dqf?)\b'}, gives: Support.DataQuality}
  - {when: {text: '\blabels?(;| for)|^\w+index;|component number|for CDF compatibility'}, gives: Support.Other}
  - when: {name: '\b(labels?|index|indices|number of|component number|identifier|id|version|ratios?|weights?)\b'}
    unless: {name: '\bflux\b|count rate|sensor id'}
  - when: {name: '\b(modes?|state|status)\b'}
    unless: {name: 'charge|distrib', unit: '[a-z]'}
    gives: Support.InstrumentMode
  - {when: {name: '\bflags?\b', text: '\b(mode|state)\b'}, gives: Support.InstrumentMode}
  - when: {name: '\bflags?\b'}
  - {when: {name: '\bspin period\b'}, gives: Support.SpinPeriod}
  - {when: {name: '\bspin phase\b'}, gives: Support.SpinPhase}
  - {when: {name: '\bspin rate\b'}, gives: Support.SpinRate}
  - {when: {name: '\b(rotation|transformation) matrix\b'}, gives: Support.RotationMatrix}
  - when: {name: '\b(magnetic local time|local (solar |mean )?time|mlt|l.?shell|l.?value|mcilwain)\b'}
    gives: Support.Positional
  - when:
      name: '\b(epoch\d*|time(tag|stamp)?|date|utc?|scet|sclk|met|tt2000|doy|year|month|day|hour|minutes?|seconds?)\b'
    unless:
      unit: '^(?!(|[nmu]?s|\w*sec(onds?|s)?|min\w*|h|hrs?|hours?|d|days?|y|yr|years?|a|months?|utc?|doy)$|.*since)'
      name: 'flight|vary|series|averag|count|flux|rate|field|spectr|values|per second|resolution'
    gives: Support.Temporal
  - when: {name: '\b(house-?keeping|hk|monitor|supply|bias|heater|battery)\b', unit: '^([mk]?v|volts?|[mu]?a|m?amps?)$'}
    gives: Support.Housekeeping
  - when: {name: 'temp', unit: '^(°|deg(rees?)?)?c(elsius)?$'}
    unless: {text: '\b(air|atmospher)'}
    gives: Support.Housekeeping

  # Fields and waves
  - {when: {text: 'poynting'}, gives: Field.PoyntingFlux}
  - {when: {unit: '^[np]t2?/?(sqrt)?hz'}, gives: Wave.ACMagneticField}
  - {when: {unit: '^[mu]?v2?/?m-?2/?hz'}, gives: Wave.ACElectricField}
  - {when: {name: '\bAC\b|search.?coil|waveform', unit: '^[np]t$'}, gives: Wave.ACMagneticField}
  - when: {unit: '^(\d*nt|nanoteslas?|gammas?|gauss|[pu]t|tesla)$'}
    unless: {name: '\b(dst|ae|al|au|sym|asy)\b'}
    gives: Field.Magnetic
  - {when: {unit: '^[mu]?v(olts?)?(/m|m-1)$'}, gives: Field.Electric}
  - {when: {text: 'potential', unit: '^(m?v|volts?)$'}, gives: Field.Potential}
  - {when: {text: 'plasma frequency', unit: 'hz$'}, gives: Wave.PlasmaFrequency}
  - {when: {text: 'upper.hybrid', unit: 'hz$'}, gives: Wave.UpperHybridFrequency}
  - {when: {text: '(gyro|cyclotron ?)frequency', unit: 'hz$'}, gives: Particle.Gyrofrequency}
  - {when: {name: '\bfreq(uency|uencies)?\b', unit: '^[km]?hz$'}, unless: {name: sampl}, gives: Wave.Frequency}
  - {when: {name: '\bwavelengths?\b', unit: '^(nm|um|microns?|a|å|angstroms?)$'}, gives: Wave.Wavelength}
  - when: {unit: '^(k?r|(kilo)?rayleighs?|sfu|jy)(/|$)'}
    unless: {text: 'position|distance|radi(us|i)\b'}
    gives: Wave.Intensity
  - {when: {text: 'radiance|brightness', unit: '^(m?w|watts?|photons?|ph)'}, gives: Wave.Intensity}
  - {when: {name: '\bstokes\b'}, gives: Wave.StokesParameters}

  # Fields with particles
  - {when: {name: '\bplasma beta\b|^beta$'}, unless: {unit: 'deg|°|rad'}, gives: Mixed.PlasmaBeta}
  - {when: {name: 'alfv[eé]n\w* mach'}, gives: Mixed.AlfvenMachNumber}
  - {when: {name: 'magnetosonic mach'}, gives: Mixed.MagnetosonicMachNumber}
  - {when: {name: 'alfv[eé]n (speed|velocity)'}, gives: Mixed.AlfvenVelocity}

  # Particles
  - when: {name: 'energy (value|range|level|table|bin|channel|step)', unit: '^[kmg]?ev(/\w+)?$'}
    gives: Particle.Energy
  - {when: {name: 'geometric factor'}, gives: Particle.GeometricFactor}
  - {when: {name: 'heat flux'}, gives: Particle.HeatFlux}
  - {when: {unit: '^s(ec)?3/?[ck]?m-?[36]'}, gives: Particle.PhaseSpaceDensity}
  - {when: {name: 'phase.space density|distribution function'}, gives: Particle.PhaseSpaceDensity}
  - when: {unit: '^(k?ev|mev|ergs?)/?.*cm-?2'}
    unless: {unit: '^[km]?ev.*cm2.*-1$|^[km]?ev-1'}
    gives: Particle.EnergyFlux
  - {when: {name: '\b(energy flux|eflux)'}, gives: Particle.EnergyFlux}
  # Curators class an intensity per unit of energy as either flux, so a name that does not say which gets neither.
  - when: {name: 'intensit|uncertaint|\btime$', unit: 'cm-?2.*ev'}
    unless: {name: 'differential|number flux|particle flux'}
  - {when: {unit: 'm-?2.*s|s.*cm-?2'}, unless: {unit: '^m?w|photon|^k?m2'}, gives: Particle.NumberFlux}
  - {when: {name: '\b(count(ing)? ?rates?)\b'}, gives: Particle.CountRate}
  - {when: {unit: '^(cps|(counts?|cnts|cts|c)(/|per)s(ec(ond)?)?)$'}, gives: Particle.CountRate}
  - {when: {text: '\brates?\b|intensit', unit: '^(s-1|1?/s(ec)?)$'}, unless: {text: sampl}, gives: Particle.CountRate}
  - {when: {name: '\bflux(es)?\b'}, unless: {unit: '^[km]?ev(/\w+)?$|^m?w|photon'}, gives: Particle.NumberFlux}
  - {when: {name: '\bcounts?\b'}, gives: Particle.Counts}
  - {when: {unit: '^(raw)?(counts?|cnts)$'}, unless: {text: 'field|volt'}, gives: Particle.Counts}
  - {when: {unit: '^(#|1|n|counts?|particles?|ions?|el\w*)?(/c?m3|c?m-3|/cc|percc)$'}, gives: Particle.NumberDensity}
  - {when: {name: 'mass density'}, gives: Particle.MassDensity}
  - when: {name: '\bdensity\b'}
    unless: {name: 'spectral|power|energy|current|flux|column'}
    gives: Particle.NumberDensity
  - {when: {text: '(dynamic|ram|flow) pressure', unit: 'pa$'}, gives: Particle.DynamicPressure}
  - {when: {name: '\bpressure\b'}, unless: {name: 'magnetic|total'}, gives: Particle.Pressure}
  - {when: {text: '\btemp(eratures?)?\b', unit: '^(k?ev|(°|deg\w*)?k|kelvins?|mk)$'}, gives: Particle.Temperature}
  - {when: {text: 'thermal (speed|velocity)'}, gives: Particle.ThermalSpeed}
  - {when: {name: 'charge state'}, gives: Particle.ChargeState}
  - {when: {name: 'energy per charge'}, gives: Particle.EnergyPerCharge}
  - {when: {text: '\benerg(y|ies)\b', unit: '^[kmg]?ev(/(n|nuc\w*|q|e))?$'}, gives: Particle.Energy}

  # The craft's own motion and place
  - when: {name: '\b(spacecraft|satellite|cubesat|s/?c|orbit\w*) (\w+ )?(velocity|vel|speed)\b', unit: '^k?m(/s|s-1)'}
    unless: {text: '\b(ions?|protons?|electrons?|wind|flow)\b'}
    gives: Support.Velocity
  - {when: {name: '\bspeed\b', unit: '^k?m(/s|s-1)'}, gives: Particle.FlowSpeed}
  - when: {name: '\b(flow|wind|drift)\b', unit: '^k?m(/s|s-1)'}
    unless: {name: solar wind}
    gives: Particle.FlowVelocity
  - {when: {text: 'veloc', unit: '^k?m(/s|s-1)'}, gives: Particle.Velocity}
  - {when: {name: '\b(attitude|quaternions?|spin axis)\b'}, gives: Support.Orientation}
  - when:
      name: '\b(pos(itions?)?|location|[gm]?lat(itude)?|[gm]?lon(g|gitude)?|alt(itude)?|height|distance|radius)\b'
    unless: {name: '^(\w+ )?field(?! line)|flow|veloc|motor|mirror|wheel', unit: '^nt|/s'}
    gives: Support.Positional
  - when: {unit: '^(km|au|r_?[ejsmv]|\w*radii)$', text: 'position|distance|location|coordinate|axis'}
    gives: Support.Positional
  - when: {unit: '^k?m$', text: '^[^;]*; (the )?(\w+ ){0,2}(altitude|height|radius)\b'}
    unless: {text: 'scale height|gyro|larmor'}
    gives: Support.Positional
  - {when: {unit: '^(deg|rad)$', text: '^[^;]*; (the )?(\w+ ){0,2}(lat|long)itude\b'}, gives: Support.Positional}
  - when: {name: '\b(geo)?magnetic field\b|\bb.field\b'}
    unless: {name: 'spectr|wave|aligned|line', unit: '^km$'}
    gives: Field.Magnetic
  - {when: {name: '\belectric field\b|\be.field\b'}, unless: {name: 'spectr|wave'}, gives: Field.Electric}
