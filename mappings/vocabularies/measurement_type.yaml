format: 1
vocabulary: measurement_type
title: Measurement types
description: >-
  SPASE measurement types against the discipline and facets of Science_Facets, model-labelled from the definitions.
  Towards SPASE, the entry with the most parts that all match the label applies, and the earlier one on a tie.
spase_terms: MeasurementType
terms:
  # Fields
  - {spase: MagneticField, pds4: {discipline: Fields, facet1: Magnetic}, match: exact}
  - {spase: ElectricField, pds4: {discipline: Fields, facet1: Electric}, match: exact}
  - spase: Magnetogram
    pds4: {discipline: Fields, facet1: Magnetic}
    match: broad
    only: to_pds4
    reason: "PDS4 does not tell a magnetogram from other data of a magnetic field."
  - spase: Waves
    pds4: {discipline: Fields, facet2: Waves}
    match: narrow
    reason: "PDS4 Waves means field oscillations, typically above 100 Hz, while SPASE covers waves of any kind."
    except:
      - when: {regions: 'Troposphere|Stratosphere|Mesosphere|Atmosphere'}
        unless: {regions: 'Ionosphere|Magneto|Helio', name: '\b(radio|[VEU]LF)\b'}
        pds4: {discipline: Atmospheres}
        reason: "By the regions these are waves of the air, not of a field."
  - spase: Waves.Passive
    pds4: {discipline: Fields, facet2: Waves}
    match: close
    only: to_pds4
    reason: "PDS4 Waves means field oscillations, typically above 100 Hz, and does not say that they are natural."
  - spase: Waves
    pds4: {discipline: Fields, facet1: Electric, facet2: Waves}
    match: narrow
    only: to_spase
    reason: "SPASE Waves does not say which field varies; add ElectricField if that matters."
  - spase: Waves
    pds4: {discipline: Fields, facet1: Magnetic, facet2: Waves}
    match: narrow
    only: to_spase
    reason: "SPASE Waves does not say which field varies; add MagneticField if that matters."
  - {pds4: {discipline: Fields}, match: none, reason: "SPASE needs to know whether the field is electric or magnetic."}

  # Particles. The energy ranges come first, so that they win over the species when a label gives both.
  - spase: ThermalPlasma
    pds4: {discipline: Particles, facet2: Plasma}
    match: close
    reason: "PDS4 Plasma ends near 30 keV, while SPASE means the bulk of the plasma at any energy."
  - spase: EnergeticParticles
    pds4: {discipline: Particles, facet2: Energetic}
    match: narrow
    reason: "PDS4 Energetic is about 30 to 100 keV, while the SPASE term also covers all higher energies."
    except:
      - when: {name: 'cosmic.ray|neutron monitor'}
        pds4: {discipline: Particles, facet2: Cosmic Ray}
        reason: "By the name, the particles are cosmic rays."
      - when: {name: 'solar energetic'}
        pds4: {discipline: Particles, facet2: Solar Energetic}
        reason: "By the name, the particles are the Sun's."
  - spase: EnergeticParticles
    pds4: {discipline: Particles, facet2: Solar Energetic}
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the energy range, about 0.1 to 10 MeV."
  - spase: EnergeticParticles
    pds4: {discipline: Particles, facet2: Cosmic Ray}
    match: narrow
    only: to_spase
    reason: "SPASE does not keep the energy range, above about 10 MeV."
  - spase: IonComposition
    pds4: {discipline: Particles, facet1: Ions}
    match: broad
    only: to_pds4
    reason: "PDS4 Ions covers any ion measurement, while SPASE means the fluxes or densities of ion species."
  - pds4: {discipline: Particles, facet1: Ions}
    match: none
    reason: "SPASE sorts ions by energy or by species; choose ThermalPlasma, EnergeticParticles or IonComposition."
  - spase: NeutralGas
    pds4: {discipline: Particles, facet1: Neutrals}
    match: broad
    only: to_pds4
    reason: "PDS4 Neutrals covers fast atoms and neutrons as well as the gas that SPASE means."
    except:
      - when: {regions: 'Troposphere|Stratosphere|Mesosphere|Atmosphere'}
        pds4: {discipline: Atmospheres}
        reason: "By the regions the gas is an atmosphere, measured in bulk."
  - pds4: {discipline: Particles, facet1: Neutrals}
    match: none
    reason: "Neutrals may be a gas, fast atoms or neutrons; choose NeutralGas, NeutralAtomImages or EnergeticParticles."
  - spase: NeutralAtomImages
    pds4: {discipline: Particles, facet1: Neutrals}
    match: broad
    only: to_pds4
    reason: "PDS4 does not say that neutral particles were imaged."
  - spase: NeutralGas
    pds4: {discipline: Particles, facet1: Neutrals, facet2: Plasma}
    match: close
    only: to_spase
    reason: "Low-energy neutrals are taken to be gas; use NeutralAtomImages if they were imaged."
  - pds4: {discipline: Particles, facet1: Electrons}
    match: none
    reason: "SPASE sorts electrons by energy; choose ThermalPlasma or EnergeticParticles."
  - pds4: {discipline: Particles}
    match: none
    reason: "SPASE needs the energy range or the species of the particles."

  # Light and radio
  - spase: ImageIntensity
    pds4: {discipline: Imaging}
    match: broad
    reason: "PDS4 Imaging covers images of any quantity, while SPASE means images of brightness."
    except:
      - {when: {name: '\bradar\b'}, unless: {name: 'imag'}, reason: "A radar's echo power is no image in PDS4's sense."}
  - spase: Dopplergram
    pds4: {discipline: Imaging}
    match: broad
    only: to_pds4
    reason: "PDS4 does not say that an image shows line-of-sight velocity."
    except:
      - unless: {regions: '\bSun\b', name: 'image|imaging'}
        reason: "PDS4 has no facet for Doppler speeds, and nothing says that these are images."
  - spase: Spectrum
    pds4: {discipline: Spectroscopy}
    match: narrow
    reason: "PDS4 Spectroscopy means spectra of light, while a SPASE spectrum may be of any quantity."
    except:
      - when: {measurement: 'Particles|Plasma|Ion|Neutral|Field|Waves'}
        unless: {measurement: 'radiance|ImageIntensity', name: '\b(x|gamma).ray'}
        reason: "PDS4 Spectroscopy means spectra of light, and these are of particles or fields."
      - when: {name: '\b(electron|ion|proton|particle|wave|mass|field)s?\b|power spectr'}
        unless: {measurement: 'radiance|ImageIntensity'}
        reason: "PDS4 Spectroscopy means spectra of light, and by the name these are of particles or fields."
  - spase: Irradiance
    pds4: {discipline: Flux Measurements}
    match: close
    only: to_pds4
    reason: "PDS4 has no irradiance facet. Its Photometry would not fit the spectra and X-ray counts that SPASE includes."
    except:
      - when: {about: '\b(radars?|riometers?|ionosondes?)\b'}
        reason: "PDS4 Flux Measurements are of light, and the record speaks of a radio instrument."
  - pds4: {discipline: Flux Measurements, facet1: Photometry}
    match: none
    reason: "Photometry may be an irradiance, a radiance or an albedo, which SPASE tells apart."
  - spase: Radiance
    pds4: {discipline: Flux Measurements}
    match: close
    only: to_pds4
    reason: "PDS4 has no radiance facet; use Imaging or Spectroscopy if the data are images or spectra."
    except:
      - when: {about: '\b(radars?|riometers?|ionosondes?)\b'}
        reason: "PDS4 Flux Measurements are of light, and the record speaks of a radio instrument."
  - pds4: {discipline: Flux Measurements, facet1: Polarimetry}
    match: none
    reason: "SPASE has no measurement type for polarization."
  - pds4: {discipline: Flux Measurements}
    match: none
    reason: "SPASE needs to know whether the flux is an irradiance or a radiance."
  - spase: Waves.Active
    pds4: {discipline: Fields, facet2: Waves}
    match: close
    only: to_pds4
    reason: "PDS4 Waves means field oscillations, and does not say that the instrument sent them."
    except:
      - when: {name: 'radio science|occultation|beacon'}
        pds4: {discipline: Radio Science}
        reason: "By the name, a radio link is the measurement."
  - pds4: {discipline: Radio Science}
    match: none
    reason: "Radio science is a method. SPASE asks what it measures, such as a Profile or an Ephemeris."

  # Bodies and atmospheres
  - {spase: Dust, pds4: {discipline: Small Bodies, facet1: Dust Study}, match: exact}
  - spase: NeutralGas
    pds4: {discipline: Small Bodies, facet1: Gas Study}
    match: close
    only: to_spase
    reason: "A gas study may include ions; check that the gas is neutral."
  - pds4: {discipline: Small Bodies, facet1: Lightcurve}
    match: none
    reason: "SPASE has no type for brightness followed over time."
  - pds4: {discipline: Small Bodies}
    match: none
    reason: "SPASE has no measurement type for the properties of small bodies."
  - spase: Ephemeris
    pds4: {discipline: Ring-Moon Systems, facet1: Satellite Astrometry}
    match: close
    only: to_spase
    reason: "Astrometry gives observed positions on the sky, not a full trajectory."
  - pds4: {discipline: Ring-Moon Systems}
    match: none
    reason: "SPASE has no measurement type for ring and moon studies."
  - pds4: {discipline: Atmospheres}
    match: none
    reason: "SPASE has no general type for atmospheres; use Profile or NeutralGas if one fits."
  - {pds4: {discipline: Geosciences}, match: none, reason: "SPASE has no measurement type for surfaces and interiors."}

  # SPASE types with no discipline
  - {spase: ActivityIndex, match: none, reason: "PDS4 has no discipline for activity indices."}
  - spase: Ephemeris
    match: none
    reason: "PDS4 has no discipline for trajectories."
  - spase: InstrumentStatus
    match: none
    reason: "PDS4 has no discipline for housekeeping."
  - spase: Profile
    match: none
    reason: "PDS4 has no facet for height profiles but those of an atmosphere."
    except:
      - when: {regions: 'Troposphere|Stratosphere|Mesosphere|Thermosphere|Atmosphere'}
        pds4: {discipline: Atmospheres, facet1: Structure}
        reason: "By the regions the profile is of an atmosphere."
  - {spase: NotProvided, match: none, reason: "The term says only that the record states no measurement type."}
  - {spase: SPICE, match: none, reason: "PDS4 has no discipline for SPICE; it labels kernels as Product_SPICE_Kernel."}
