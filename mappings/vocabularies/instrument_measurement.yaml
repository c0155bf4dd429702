format: 1
vocabulary: instrument_measurement
title: Measurement types implied by instruments
description: >-
  PDS4 instrument types against the SPASE measurement type that such an instrument nearly always yields, for labels with
  no Science_Facets. The pairs are model-labelled assumptions, and types with several likely measurements are left out.
spase_terms: MeasurementType
terms:
  - spase: MagneticField
    pds4: Magnetometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the magnetic field."
  - spase: ElectricField
    pds4: Electric Field Instrument
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the electric field."
  - spase: Dust
    pds4: Dust Analyzer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures dust."
  - spase: Dust
    pds4: Dust Detector
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures dust."
  - spase: Dust
    pds4: Dust
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures dust."
  - spase: EnergeticParticles
    pds4: Energetic Particle Detector
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures energetic particles."
  - spase: EnergeticParticles
    pds4: Cosmic Ray Detector
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures energetic particles."
  - spase: EnergeticParticles
    pds4: Neutron Detector
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures energetic particles."
  - spase: ThermalPlasma
    pds4: Langmuir Probe
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the bulk plasma."
  - spase: ThermalPlasma
    pds4: Mutual Impedance Probe
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the bulk plasma."
  - spase: ThermalPlasma
    pds4: Plasma Analyzer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the bulk plasma."
  - spase: ThermalPlasma
    pds4: Plasma Detector
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the bulk plasma."
  - spase: NeutralGas
    pds4: Gas Analyzer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures neutral gas."
  - spase: ImageIntensity
    pds4: Camera
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures brightness across an image."
  - spase: ImageIntensity
    pds4: Imager
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures brightness across an image."
  - spase: ImageIntensity
    pds4: Microscope
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures brightness across an image."
  - spase: ImageIntensity
    pds4: Thermal Imager
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures brightness across an image."
  - spase: Spectrum
    pds4: Imaging Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Spectrograph
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Spectrograph Imager
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Infrared Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Microwave Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Ultraviolet Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Radio Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Alpha Particle X-Ray Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Laser Induced Breakdown Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Moessbauer Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: X-ray Fluorescence Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Spectrum
    pds4: Spectrum Analyzer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures spectra."
  - spase: Waves
    pds4: Radio Receiver
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures waves."
  - spase: Waves
    pds4: Radio Telescope
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures waves."
  - spase: Waves
    pds4: Radio-Radar
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures waves."
  - spase: Waves.Passive
    pds4: Plasma Wave Receiver
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures natural waves."
  - spase: Waves.Passive
    pds4: Plasma Wave Spectrometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures natural waves."
  - spase: Waves.Active
    pds4: Radar
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the response to its own signal."
  - spase: Waves.Active
    pds4: Relaxation Sounder
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the response to its own signal."
  - spase: InstrumentStatus
    pds4: Spacecraft Sensor
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the state of the spacecraft."
  - spase: Radiance
    pds4: Radiometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures radiance."
  - spase: Radiance
    pds4: Bolometer
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures radiance."
  - spase: NeutralGas
    pds4: Atmospheric Structure Instrument
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures neutral gas."
  - spase: NeutralGas
    pds4: Meteorology
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the air."
  - spase: NeutralGas
    pds4: Weather Station
    match: close
    only: to_spase
    reason: "Assumed from the instrument type, which nearly always measures the air."
