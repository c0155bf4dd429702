format: 1
vocabulary: particle_quantity
title: Particle quantities
description: >-
  SPASE particle quantities against particle:particle_measurement_type, model-labelled from the definitions. A SPASE
  quantity that is not listed has no counterpart.
spase_terms: ParticleQuantity
terms:
  - {spase: CountRate, pds4: Count Rate, match: exact}
  - {spase: Counts, pds4: Counts, match: exact}
  - {spase: NumberDensity, pds4: Density, match: exact}
  - {spase: PhaseSpaceDensity, pds4: Distribution Function, match: exact}
  - {spase: DynamicPressure, pds4: Dynamic Pressure, match: exact}
  - {spase: EnergyFlux, pds4: Energy Flux, match: exact}
  - {spase: NumberFlux, pds4: Flux, match: exact}
  - {spase: Temperature, pds4: Temperature, match: exact}
  - {spase: Velocity, pds4: Velocity, match: exact}
  - {spase: Pressure, pds4: Thermal Pressure, match: close, reason: SPASE does not say that the pressure is thermal.}
  - {spase: FlowVelocity, pds4: Velocity, match: broad, only: to_pds4, reason: PDS4 has one term for velocities.}
  - {spase: FlowSpeed, pds4: Velocity, match: broad, only: to_pds4, reason: PDS4 has one term for velocities.}
  - spase: NumberDensity
    pds4: Density Profile
    match: narrow
    only: to_spase
    reason: SPASE does not say that a density is a profile.
  - {pds4: Composition, match: none, reason: It names a kind of product and no one quantity.}
  - {pds4: Energy Spectra, match: none, reason: It names a kind of product and no one quantity.}
  - {pds4: Mass Spectra, match: none, reason: It names a kind of product and no one quantity.}
  - {pds4: Pitch Angle Distribution, match: none, reason: It names a kind of product and no one quantity.}
  - {pds4: Pulse Height Analysis, match: none, reason: It names a kind of product and no one quantity.}
  - {pds4: Time of Flight, match: none, reason: SPASE has no quantity for a time of flight.}
