format: 1
vocabulary: instrument_type
title: Instrument types
description: >-
  SPASE instrument types against ctli:Type_List/type and, towards SPASE, the deprecated pds:Instrument/type. The matches
  are model-labelled from the definitions; SPASE mostly names the sensor, and PDS4 what is measured.
spase_terms: InstrumentType
terms:
  # Pairs that serve both directions
  - {spase: DustDetector, pds4: Dust Analyzer, match: exact}
  - spase: Imager
    pds4: Imager
    match: exact
    except:
      - when: {name: 'imaging spectro'}
        unless: {name: 'particle|electron|\bions?\b|mass|plasma', origin: label}
        pds4: Imaging Spectrometer
        reason: By its name it takes a spectrum at each point of an image.
      - when: {name: '\b(ions?|electrons?|plasma|particles?) (\w+ )?imager'}
        unless: {name: 'radio|auror|neutral', origin: label}
        pds4: Charged Particle Detector
        reason: By its name it makes its images of charged particles, not of light.
      - when: {name: 'neutral atom'}
        unless: {origin: label}
        pds4: Neutral Particle Detector
        reason: By its name it makes its images of atoms, not of light.
  - {spase: ImagingSpectrometer, pds4: Imaging Spectrometer, match: exact}
  - spase: LangmuirProbe
    pds4: Langmuir Probe
    match: exact
    except:
      - when: {name: 'electric field'}
        unless: {name: 'langmuir|plasma|density', instrument_types: ';', origin: label}
        pds4: Electric Field Instrument
        reason: The record's only type is LangmuirProbe, but by its name it measures the electric field.
        ask: instrument_type
  - spase: Magnetometer
    pds4: Magnetometer
    match: exact
    except:
      - when: {name: 'solar.*magnetograph|(vector|spectro) ?magnetograph'}
        unless: {origin: label}
        pds4: Polarimeter
        reason: By its name it maps the Sun's field from the polarization of light.
        ask: instrument_type
      - when: {name: 'electric field|electrometer|field mill'}
        unless: {name: 'magnet|flux', instrument_types: ';', origin: label}
        pds4: Electric Field Instrument
        reason: The record's only type is Magnetometer, but by its name it measures the electric field.
        ask: instrument_type
  - {spase: MassSpectrometer, pds4: Mass Spectrometer, match: exact}
  - {spase: NeutralParticleDetector, pds4: Neutral Particle Detector, match: exact}
  - {spase: Photometer, pds4: Photometer, match: exact}
  - spase: Radar
    pds4: Radar
    match: exact
    except:
      - when: {name: '\blidar\b|ceilometer'}
        unless: {name: '\bradar\b', origin: label}
        pds4: Lidar
        reason: By its name it sounds with laser light, not with radio waves.
  - {spase: Radiometer, pds4: Radiometer, match: exact}
  - {spase: ResonanceSounder, pds4: Relaxation Sounder, match: exact}
  - spase: Antenna
    pds4: Electric Field Instrument
    match: close
    reason: "SPASE names a sensor of electric potential and PDS4 an instrument for the electric field; check the fit."
    except:
      - {when: {name: '\bradar\b'}, pds4: Radar, reason: The name says that the antenna is a radar's.}
      - {when: {name: '(relaxation|resonance) sounder|sounder.*relaxation'}, pds4: Relaxation Sounder, reason: Its name says so.}
      - {when: {name: mutual impedance}, pds4: Mutual Impedance Probe, reason: Its name says so.}
      - {when: {platform: ground}, pds4: Radio Receiver, reason: An antenna on the ground receives radio waves.}
      - when: {name: '\b(GPS|GNSS|radio\w*|kilometric)\b'}
        unless: {name: plasma}
        pds4: Radio Receiver
        reason: The name says that the antenna receives radio waves.
      - when: {name: 'wave|\b(R?PWS?|VLF|ELF)\b'}
        unless: {name: 'electric field'}
        pds4: Plasma Wave Receiver
        reason: The name says that the antenna receives plasma waves.
  - spase: Interferometer
    pds4: Interferometer
    match: close
    reason: "SPASE covers any use of interference, while PDS4 describes the measuring of small displacements."
  - spase: Lidar
    pds4: Lidar
    match: close
    reason: "A SPASE lidar probes an atmosphere and a PDS4 lidar measures range; check which this one does."
  - spase: ParticleDetector
    pds4: Charged Particle Detector
    match: narrow
    reason: "Only the PDS4 type says that the particles are charged."
    except:
      - {when: {name: 'neutron'}, pds4: Neutron Detector, reason: The name says that it counts neutrons.}
      - when: {name: 'aerosol|dust|optical particle'}
        pds4: Dust Analyzer
        reason: By its name it counts grains, not charged particles.
        ask: instrument_type
      - when: {name: '\b(x|gamma)[- ]?rays?\b'}
        unless: {name: 'particle|electron|proton|cosmic ray'}
        pds4: Gamma Ray Detector
        reason: By its name it counts X-rays or gamma rays, not charged particles. PDS4 has no type for X-ray detectors.
        ask: instrument_type
  - spase: Photopolarimeter
    pds4: Polarimeter
    match: close
    reason: "Both measure polarization, but only the SPASE type also measures intensity."
  - spase: Spectrometer
    pds4: Spectrometer
    match: broad
    reason: "A SPASE spectrometer measures light, while a PDS4 one may measure particles; check which this one does."
    except:
      - when: {name: 'imaging spectro'}
        unless: {name: 'particle|electron|\bions?\b|mass|plasma', origin: label}
        pds4: Imaging Spectrometer
        reason: By its name it takes a spectrum at each point of an image.

  # SPASE types that go to a more general PDS4 type
  - spase: ElectrostaticAnalyser
    pds4: Charged Particle Detector
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort charged particle detectors by technique."
    except:
      - when: {name: 'accelerometer'}
        unless: {instrument_types: ';'}
        pds4: Accelerometer
        reason: By its name it is an electrostatic accelerometer, which counts no particles.
        ask: instrument_type
      - when: {name: 'plasma waves?\b'}
        unless: {name: 'particle|electron|proton|\bions?\b', instrument_types: ';'}
        pds4: Plasma Wave Receiver
        reason: The record's only type counts particles, but by its name it receives waves.
        ask: instrument_type
  - spase: FaradayCup
    pds4: Charged Particle Detector
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort charged particle detectors by technique."
  - spase: IonDrift
    pds4: Charged Particle Detector
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort charged particle detectors by technique."
  - spase: ParticleCorrelator
    pds4: Charged Particle Detector
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort charged particle detectors by technique."
  - spase: QuadrisphericalAnalyser
    pds4: Charged Particle Detector
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort charged particle detectors by technique."
  - spase: RetardingPotentialAnalyser
    pds4: Charged Particle Detector
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort charged particle detectors by technique."
  - spase: EnergeticParticleInstrument
    pds4: Charged Particle Detector
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort charged particle detectors by energy."
    except:
      - {when: {name: 'neutron'}, pds4: Neutron Detector, reason: The name says that it counts neutrons.}
      - when: {name: '\b(x|gamma)[- ]?rays?\b'}
        unless: {name: 'particle|electron|proton|cosmic ray'}
        pds4: Gamma Ray Detector
        reason: By its name it counts X-rays or gamma rays, not charged particles. PDS4 has no type for X-ray detectors.
        ask: instrument_type
      - when: {name: 'electric field'}
        unless: {name: 'particle|electron|proton|\bions?\b', instrument_types: ';'}
        pds4: Electric Field Instrument
        reason: The record's only type counts particles, but by its name it measures the electric field.
        ask: instrument_type
  - spase: Channeltron
    pds4: Charged Particle Detector
    match: close
    only: to_pds4
    reason: "A channeltron also responds to ultraviolet light; check that this one counts particles."
  - spase: GeigerMuellerTube
    pds4: Charged Particle Detector
    match: close
    only: to_pds4
    reason: "A Geiger tube also responds to X-rays and gamma rays; check that this one counts particles."
    except:
      - when: {name: '\b(x|gamma)[- ]?rays?\b'}
        unless: {name: 'particle|electron|proton|cosmic ray'}
        reason: By its name this one counts photons, for which PDS4 has no type of detector.
  - spase: TimeOfFlight
    pds4: Charged Particle Detector
    match: close
    only: to_pds4
    reason: "PDS4 has no time-of-flight type; check that the particles are charged."
  - spase: SolidStateDetector
    pds4: Charged Particle Detector
    match: close
    only: to_pds4
    reason: "A solid state detector may also count photons; check that this one counts particles."
    except:
      - when: {name: '\b(x|gamma)[- ]?rays?\b'}
        unless: {name: 'particle|electron|proton|cosmic ray'}
        reason: By its name this one counts photons, for which PDS4 has no type of detector.
  - spase: Platform
    pds4: Spacecraft Sensor
    match: close
    only: to_pds4
    reason: "PDS4 has no platform type; Spacecraft Sensor fits if the record stands for position or housekeeping data."
    except:
      - {when: {platform: ground}, reason: PDS4 has no type for the position or state of a site on the ground.}
      - {when: {name: '\b(models?|indices|index)\b'}, reason: PDS4 has no instrument type for a model or an index.}
  - spase: DoubleSphere
    pds4: Electric Field Instrument
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort electric field instruments by antenna design."
    except:
      - {when: {name: '(relaxation|resonance) sounder|sounder.*relaxation'}, pds4: Relaxation Sounder, reason: Its name says so.}
  - spase: LongWire
    pds4: Electric Field Instrument
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort electric field instruments by antenna design."
    except:
      - {when: {name: '(relaxation|resonance) sounder|sounder.*relaxation'}, pds4: Relaxation Sounder, reason: Its name says so.}
      - when: {name: '\b(radio\w*|kilometric)\b'}
        unless: {name: plasma}
        pds4: Radio Receiver
        reason: The name says that the antenna receives radio waves.
      - when: {name: 'wave|\b(R?PWS?|VLF|ELF)\b'}
        unless: {name: 'electric field'}
        pds4: Plasma Wave Receiver
        reason: The name says that the antenna receives plasma waves.
  - spase: ElectronDriftInstrument
    pds4: Electric Field Instrument
    match: close
    only: to_pds4
    reason: "PDS4 has no electron drift type; the drift is used to find the electric field."
  - spase: FluxFeedback
    pds4: Magnetometer
    match: broad
    only: to_pds4
    reason: "PDS4 does not tell search coils from other magnetometers."
  - spase: SearchCoil
    pds4: Magnetometer
    match: broad
    only: to_pds4
    reason: "PDS4 does not tell search coils from other magnetometers."
    except:
      - when: {name: 'plasma wave'}
        pds4: Plasma Wave Receiver
        reason: The name says that the coil receives plasma waves.
  - spase: Magnetograph
    pds4: Polarimeter
    match: close
    only: to_pds4
    reason: "A magnetograph maps a distant magnetic field from the polarization of light."
    except:
      - when: {name: 'magnetometer|variometer|fluxgate|geomagnetic'}
        pds4: Magnetometer
        reason: By its name it records the local field, which is an older sense of magnetograph.
  - spase: Coronograph
    pds4: Imager
    match: broad
    only: to_pds4
    reason: "PDS4 has no type for an imager that masks the solar disk."
  - spase: MultispectralImager
    pds4: Imager
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort imagers by their number of bands."
  - spase: FourierTransformSpectrograph
    pds4: Spectrometer
    match: broad
    only: to_pds4
    reason: "PDS4 does not sort spectrometers by technique."
  - spase: NeutralAtomImager
    pds4: Neutral Particle Detector
    match: broad
    only: to_pds4
    reason: "PDS4 does not say that a neutral particle detector forms images."
  - spase: IonGauge
    pds4: Atmospheric Structure Instrument
    match: broad
    only: to_pds4
    reason: "PDS4 has no type for a pressure gauge alone."
  - spase: PhotomultiplierTube
    pds4: Photometer
    match: close
    only: to_pds4
    reason: "SPASE names the light sensor; Photometer is the simplest instrument built on one."
    except:
      - when: {instrument_types: Scintillation}
        reason: The tube reads a scintillator, so the instrument is no photometer.
  - spase: Riometer
    pds4: Radio Receiver
    match: broad
    only: to_pds4
    reason: "PDS4 has no type for a receiver of cosmic radio noise."
  - spase: SpectralPowerReceiver
    pds4: Radio Receiver
    match: close
    only: to_pds4
    reason: "PDS4 sorts receivers by the waves observed; use Plasma Wave Receiver if they are local."
    except:
      - when: {name: 'plasma|wave|wide ?band|electric|\b(R?PWS?|VLF|ELF)\b'}
        unless: {name: 'radio (astronomy|frequency|mapping)', platform: ground}
        pds4: Plasma Wave Receiver
        reason: By its name, the receiver records the waves around the craft.
  - spase: WaveformReceiver
    pds4: Radio Receiver
    match: close
    only: to_pds4
    reason: "PDS4 sorts receivers by the waves observed; use Plasma Wave Receiver if they are local."
    except:
      - when: {name: 'radio science|\bRSS\b'}
        pds4: Radio Science
        reason: The name says that the craft's radio link is the instrument.
      - when: {name: 'plasma|wave|wide ?band|electric|\b(R?PWS?|VLF|ELF)\b'}
        unless: {name: 'radio (astronomy|frequency|mapping)', platform: ground}
        pds4: Plasma Wave Receiver
        reason: By its name, the receiver records the waves around the craft.

  # SPASE types with no counterpart
  - {spase: Experiment, match: none, reason: "PDS4 has no type for a suite; list the types of its instruments."}
  - spase: IonChamber
    match: none
    reason: "This sensor may detect photons or particles; choose the PDS4 type by what it measures."
  - spase: MicrochannelPlate
    match: none
    reason: "This sensor may detect photons or particles; choose the PDS4 type by what it measures."
  - spase: ProportionalCounter
    match: none
    reason: "This sensor may detect photons or particles; choose the PDS4 type by what it measures."
  - spase: ScintillationDetector
    match: none
    reason: "This sensor may detect photons or particles; choose the PDS4 type by what it measures."
  - spase: Sounder
    match: none
    reason: "SPASE records use this for radiance sounders and radio sounders alike; choose Radiometer or Radar."
    except:
      - {when: {name: 'microwave|radiomet|infrared'}, pds4: Radiometer, reason: By its name it sounds by radiance.}
      - {when: {name: 'radio science|occultation'}, pds4: Radio Science, reason: By its name it sounds by a radio link.}
      - when: {name: 'ionosonde|ionospher|topside|frequency sounder'}
        pds4: Radar
        reason: By its name it sounds the ionosphere by radio echoes.
  - spase: SpacecraftPotentialControl
    match: none
    reason: "PDS4 has no type for a device that controls the potential of a spacecraft."
  - {spase: Unspecified, match: none, reason: "The source states no instrument type; supply one if it is known."}

  # Other CTLI types. The CTLI 1 list is a subset of the CTLI 2.4 list.
  - spase: Imager
    pds4: Camera
    match: close
    only: to_spase
    reason: "Camera is a PDS4 synonym of Imager, the only term that SPASE has."
  - spase: Imager
    pds4: Microscope
    match: narrow
    only: to_spase
    reason: "SPASE does not say that an imager magnifies."
  - spase: NeutralParticleDetector
    pds4: Gas Analyzer
    match: narrow
    only: to_spase
    reason: "SPASE has no type for an analyser of neutral gas mixtures."
  - spase: ParticleDetector
    pds4: Neutron Detector
    match: narrow
    only: to_spase
    reason: "SPASE has no type for neutron detectors."
  - spase: Antenna
    pds4: Plasma Wave Receiver
    match: close
    only: to_spase
    reason: "SPASE sorts receivers by output; use WaveformReceiver or SpectralPowerReceiver if that is known."
  - spase: Antenna
    pds4: Radio Receiver
    match: close
    only: to_spase
    reason: "SPASE sorts receivers by output; use WaveformReceiver or SpectralPowerReceiver if that is known."
  - {pds4: Altimeter, match: none, reason: "SPASE has no altimeter type; use Radar if it works by radio."}
  - pds4: Gamma Ray Detector
    match: none
    reason: "SPASE names the sensor instead; use ScintillationDetector or SolidStateDetector if it is known."
  - pds4: Spectrum Analyzer
    match: none
    reason: "This may analyse photons, particles or signals; choose the SPASE type by what it measures."
  - {pds4: Radio Science, match: none, reason: "SPASE has no type for probing with a radio link."}
  - {pds4: Accelerometer, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Atmospheric Structure Instrument, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Chemical Analyzer, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Electronic Field Notebook, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Gravimeter, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Mechanical Properties Instrument, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Meteorology, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Microphone, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Mutual Impedance Probe, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Nephelometer, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Precision Scale, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Retroreflector Array, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Seismometer, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Spacecraft Sensor, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Sub-Surface Tool, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Surface Tool, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Temperature Sensor, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Weather Station, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Wind Tunnel, match: none, reason: "SPASE has no instrument type of this kind."}

  # Values of the deprecated pds:Instrument/type that CTLI lacks
  - {spase: DustDetector, pds4: Dust, match: exact, only: to_spase}
  - {spase: DustDetector, pds4: Dust Detector, match: exact, only: to_spase}
  - {spase: EnergeticParticleInstrument, pds4: Energetic Particle Detector, match: exact, only: to_spase}
  - {spase: ImagingSpectrometer, pds4: Spectrograph Imager, match: exact, only: to_spase}
  - spase: EnergeticParticleInstrument
    pds4: Cosmic Ray Detector
    match: narrow
    only: to_spase
    reason: "SPASE has no type for cosmic ray detectors."
  - spase: ParticleDetector
    pds4: Particle Detector
    match: narrow
    only: to_spase
    reason: "Only the PDS4 type says that the particles are charged."
  - spase: ParticleDetector
    pds4: Alpha Particle Detector
    match: narrow
    only: to_spase
    reason: "SPASE does not sort particle detectors by species."
  - spase: ParticleDetector
    pds4: Plasma Analyzer
    match: narrow
    only: to_spase
    reason: "SPASE sorts plasma instruments by technique; use ElectrostaticAnalyser or FaradayCup if it is known."
  - spase: ParticleDetector
    pds4: Plasma Detector
    match: narrow
    only: to_spase
    reason: "SPASE sorts plasma instruments by technique; use ElectrostaticAnalyser or FaradayCup if it is known."
  - spase: SpectralPowerReceiver
    pds4: Plasma Wave Spectrometer
    match: narrow
    only: to_spase
    reason: "SPASE does not tell plasma wave spectra from radio spectra in the instrument type."
  - spase: SpectralPowerReceiver
    pds4: Radio Spectrometer
    match: narrow
    only: to_spase
    reason: "SPASE does not tell plasma wave spectra from radio spectra in the instrument type."
  - spase: Antenna
    pds4: Radio Telescope
    match: close
    only: to_spase
    reason: "SPASE has no radio telescope type; Antenna names its sensor."
  - spase: Radiometer
    pds4: Bolometer
    match: narrow
    only: to_spase
    reason: "SPASE does not sort radiometers by technique."
  - spase: Imager
    pds4: Thermal Imager
    match: narrow
    only: to_spase
    reason: "SPASE does not sort imagers by wavelength."
  - spase: Spectrometer
    pds4: Infrared Spectrometer
    match: narrow
    only: to_spase
    reason: "SPASE does not sort spectrometers by wavelength."
  - spase: Spectrometer
    pds4: Microwave Spectrometer
    match: narrow
    only: to_spase
    reason: "SPASE does not sort spectrometers by wavelength."
  - spase: Spectrometer
    pds4: Ultraviolet Spectrometer
    match: narrow
    only: to_spase
    reason: "SPASE does not sort spectrometers by wavelength."
  - spase: Spectrometer
    pds4: Spectrograph
    match: narrow
    only: to_spase
    reason: "SPASE has no type for this kind of spectrometer."
  - spase: Spectrometer
    pds4: Alpha Particle X-Ray Spectrometer
    match: narrow
    only: to_spase
    reason: "SPASE has no type for this kind of spectrometer."
  - spase: Spectrometer
    pds4: Laser Induced Breakdown Spectrometer
    match: narrow
    only: to_spase
    reason: "SPASE has no type for this kind of spectrometer."
  - spase: Spectrometer
    pds4: Moessbauer Spectrometer
    match: narrow
    only: to_spase
    reason: "SPASE has no type for this kind of spectrometer."
  - spase: Spectrometer
    pds4: X-ray Fluorescence Spectrometer
    match: narrow
    only: to_spase
    reason: "SPASE has no type for this kind of spectrometer."
  - pds4: Atmospheric Sciences
    match: none
    reason: "This names a field of study; choose the SPASE type from the description."
  - pds4: Regolith Properties
    match: none
    reason: "This names a field of study; choose the SPASE type from the description."
  - pds4: Small Bodies Sciences
    match: none
    reason: "This names a field of study; choose the SPASE type from the description."
  - {pds4: Radio-Radar, match: none, reason: "This covers any radio instrument; use Radar if it measures echoes."}
  - pds4: X-ray Detector
    match: none
    reason: "SPASE names the sensor instead; use ProportionalCounter or SolidStateDetector if it is known."
  - pds4: Reflectometer
    match: none
    reason: "This may measure reflected light or electrons; choose the SPASE type by what it measures."
  - {pds4: Anemometer, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Atomic Force Microscope, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Barometer, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Biology Experiments, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Drilling Tool, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Electrical Probe, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Grinding Tool, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Hygrometer, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Inertial Measurement Unit, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Naked Eye, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Robotic Arm, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Thermal Probe, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Thermometer, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: Wet Chemistry Laboratory, match: none, reason: "SPASE has no instrument type of this kind."}
  - {pds4: X-ray Diffraction Spectrometer, match: none, reason: "SPASE has no instrument type of this kind."}

  # The placeholder in the list of registered context products
  - {pds4: N/A, match: none, reason: "The source states no instrument type; supply one if it is known."}
