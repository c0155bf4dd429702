format: 1
vocabulary: coordinate_system
title: Coordinate systems
description: >-
  SPASE coordinate system names against the frame and origin of geom:Coordinate_System_Identification, model-labelled
  from the SPASE definitions. Only J2000 has a SPICE frame name: GSE, HEE and the like are defined in mission and agency
  kernels, not built into SPICE.
spase_terms: CoordinateSystemName
terms:
  # Earth and Moon
  - spase: CGM
    pds4: {frame: "Corrected Geomagnetic (CGM)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [CGM, Corrected Geomagnetic]
  - spase: CSO
    pds4: {frame: "Corrected Solar Orbital (CSO)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [CSO coordinates, CSO frame, Corrected Solar Orbital]
    except:
      - when: {text: 'comet'}
        conflict: true
        reason: SPASE centres CSO on the Earth, but this Parameter speaks of a comet. The label gives it no origin.
  - spase: ECD
    pds4: {frame: "Eccentric Dipole (ECD)", origin: Eccentric dipole of the Earth}
    match: exact
    mentions: [ECD coordinates, ECD frame, eccentric dipole coordinates]
  - spase: ECEF
    pds4: {frame: "Earth-Centered Earth-Fixed (ECEF)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [ECEF, Earth-Centered Earth-Fixed]
  - spase: GEI
    pds4: {frame: "Geocentric Equatorial Inertial (GEI)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [GEI, Geocentric Equatorial Inertial, GCI]
  - spase: GEO
    pds4: {frame: "Geographic (GEO)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [GEO coordinates, GEO frame]
  - spase: GSE
    pds4: {frame: "Geocentric Solar Ecliptic (GSE)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [GSE, Geocentric Solar Ecliptic]
  - spase: GSEQ
    pds4: {frame: "Geocentric Solar Equatorial (GSEQ)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [GSEQ, Geocentric Solar Equatorial]
  - spase: GSM
    pds4: {frame: "Geocentric Solar Magnetospheric (GSM)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [GSM, Geocentric Solar Magnetospheric]
  - {spase: MAG, pds4: {frame: "Geomagnetic (MAG)", origin: Earth, origin_spice: EARTH}, match: exact}
  - spase: SM
    pds4: {frame: "Solar Magnetic (SM)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [SM coordinates, SM frame]
  - spase: WGS84
    pds4: {frame: "World Geodetic System 1984 (WGS84)", origin: Earth, origin_spice: EARTH}
    match: exact
    mentions: [WGS84, WGS-84, WGS 84]
  - spase: SSE_L
    pds4: {frame: "Selenocentric Solar Ecliptic (SSE_L)", origin: Moon, origin_spice: MOON}
    match: exact
    mentions: [SSE_L, Selenocentric Solar Ecliptic]

  # Local to a site
  - spase: DM
    pds4: {frame: "Dipole Meridian (DM)", origin: Observation point}
    match: exact
    mentions: [DM coordinates, DM frame, Dipole Meridian]
  - spase: LGM
    pds4: {frame: "Local Geomagnetic, geographic meridian (LGM)", origin: Observation point}
    match: exact
    mentions: [LGM coordinates, LGM frame]
  - {spase: LocalGeographic, pds4: {frame: "Local Geographic (XYZ)", origin: Observation point}, match: exact}
  - spase: LocalGeomagnetic
    pds4: {frame: "Local Geomagnetic, geomagnetic meridian (HDZ)", origin: Observation point}
    match: exact
    mentions: [HDZ]

  # Sun
  - spase: Carrington
    pds4: {frame: Carrington, origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [Carrington longitude, Carrington latitude, Carrington coordinates]
  - spase: HAE
    pds4: {frame: "Heliocentric Aries Ecliptic (HAE)", origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [HAE coordinates, HAE frame, Heliocentric Aries Ecliptic]
  - spase: HCC
    pds4: {frame: "Heliocentric Cartesian (HCC)", origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [HCC coordinates, HCC frame]
  - spase: HCI
    pds4: {frame: "Heliocentric Inertial (HCI)", origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [HCI, Heliographic Carrington Inertial, Heliocentric Inertial]
  - spase: HCR
    pds4: {frame: "Heliocentric Radial (HCR)", origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [HCR coordinates, HCR frame]
  - spase: HEE
    pds4: {frame: "Heliocentric Earth Ecliptic (HEE)", origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [HEE, Heliocentric Earth Ecliptic]
  - spase: HEEQ
    pds4: {frame: "Heliocentric Earth Equatorial (HEEQ)", origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [HEEQ, Heliocentric Earth Equatorial]
  - spase: HG
    pds4: {frame: "Heliographic (HG)", origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [HG coordinates, HG frame]
  - spase: HGI
    pds4: {frame: "Heliographic Inertial (HGI)", origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [HGI, Heliographic Inertial, Inertial Heliographic]
  - spase: HPC
    pds4: {frame: "Helioprojective Cartesian (HPC)", origin: Observer}
    match: exact
    mentions: [HPC coordinates, HPC frame, Helioprojective Cartesian]
  - spase: HPR
    pds4: {frame: "Helioprojective Radial (HPR)", origin: Observer}
    match: exact
    mentions: [HPR coordinates, HPR frame, Helioprojective Radial]
  - spase: SE
    pds4: {frame: "Solar Ecliptic (SE)", origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [SE coordinates, SE frame]
  - spase: StonyhurstHeliographic
    pds4: {frame: Stonyhurst Heliographic, origin: Sun, origin_spice: SUN}
    match: exact
    mentions: [Stonyhurst]

  # Other planets and their moons
  - spase: GPHIO
    pds4: {frame: "Ganymede Phi-Omega (GPHIO)", origin: Ganymede, origin_spice: GANYMEDE}
    match: close
    mentions: [GPHIO, Ganymede Phi-Omega, GPhiO coordinates]
    reason: "GPHIO is taken in its usual sense, centred on Ganymede, though SPASE gives it the definition of KSO."
  - spase: JSM
    pds4: {frame: "Jovian Solar Magnetospheric (JSM)", origin: Jupiter, origin_spice: JUPITER}
    match: exact
    mentions: [JSM, Jovian Solar Magnetospheric]
  - spase: JSO
    pds4: {frame: "Jovian Solar Orbital (JSO)", origin: Jupiter, origin_spice: JUPITER}
    match: exact
    mentions: [JSO, Jovian Solar Orbital, Jupiter Solar Orbital]
  - spase: KSM
    pds4: {frame: "Kronian Solar Magnetospheric (KSM)", origin: Saturn, origin_spice: SATURN}
    match: exact
    mentions: [KSM, Kronian Solar Magnetospheric, Kronocentric Solar Magnetospheric]
  - spase: KSO
    pds4: {frame: "Kronian Solar Orbital (KSO)", origin: Saturn, origin_spice: SATURN}
    match: exact
    mentions: [KSO, Kronian Solar Orbital, Kronocentric Solar Orbital]
  - spase: MSO
    pds4: {frame: "Mars or Mercury Solar Orbital (MSO)", origin: Mars or Mercury}
    match: exact
    only: to_spase
    mentions: [MSO, Mars Solar Orbital, Mercury Solar Orbital]
  - spase: MSO
    match: none
    reason: PDS4 requires an origin, and the record's regions do not tell whether MSO is that of Mars or of Mercury.
    except:
      - when: {regions: Mars}
        unless: {regions: Mercury}
        pds4: {frame: "Mars Solar Orbital (MSO)", origin: Mars, origin_spice: MARS}
        reason: MSO serves both Mars and Mercury; the label's target tells which.
      - when: {regions: Mercury}
        unless: {regions: Mars}
        pds4: {frame: "Mercury Solar Orbital (MSO)", origin: Mercury, origin_spice: MERCURY}
        reason: MSO serves both Mars and Mercury; the label's target tells which.
  - spase: MSO
    pds4: {frame: "Mars Solar Orbital (MSO)", origin: Mars, origin_spice: MARS}
    match: narrow
    only: to_spase
    reason: SPASE has one name for the solar orbital frames of Mars and Mercury.
  - spase: MSO
    pds4: {frame: "Mercury Solar Orbital (MSO)", origin: Mercury, origin_spice: MERCURY}
    match: narrow
    only: to_spase
    reason: SPASE has one name for the solar orbital frames of Mars and Mercury.
  - spase: TIIS
    pds4: {frame: "Titan Ionospheric Interaction System (TIIS)", origin: Titan, origin_spice: TITAN}
    match: close
    mentions: [TIIS]
    reason: "TIIS is taken in its usual sense, centred on Titan, though SPASE gives it the definition of KSO."
  - spase: VSO
    pds4: {frame: "Venus Solar Orbital (VSO)", origin: Venus, origin_spice: VENUS}
    match: exact
    mentions: [VSO, Venus Solar Orbital]

  # Spacecraft and instrument
  - spase: HERTN
    pds4: {frame: "Helio-Ecliptic Radial Tangential Normal (HERTN)", origin: Spacecraft}
    match: exact
    mentions: [HERTN]
  - spase: HGRTN
    pds4: {frame: "Heliocentric Radial Tangential Normal (HGRTN)", origin: Spacecraft}
    match: exact
    mentions: [HGRTN]
  - spase: MFA
    pds4: {frame: "Magnetic Field Aligned (MFA)", origin: Spacecraft}
    match: exact
    mentions: [MFA coordinates, MFA frame]
  - spase: RTN
    pds4: {frame: "Radial Tangential Normal (RTN)", origin: Spacecraft}
    match: exact
    mentions: [RTN, Radial Tangential Normal, Radial-Tangential-Normal]
  - spase: SC
    pds4: {frame: "Spacecraft (SC)", origin: Spacecraft}
    match: exact
    mentions: [SC coordinates, SC frame, spacecraft frame, spacecraft coordinate system, in spacecraft coordinates]
  - spase: SensorCoordinates
    pds4: {frame: Sensor Coordinates, origin: Instrument}
    match: exact
    mentions: [sensor coordinates, sensor frame, instrument coordinates]
  - spase: SR
    pds4: {frame: "Spin Reference (SR)", origin: Spacecraft}
    match: exact
    mentions: [SR coordinates, SR frame]
  - spase: SR2
    pds4: {frame: "Spin Reference 2 (SR2)", origin: Spacecraft}
    match: exact
    mentions: [SR2 coordinates, SR2 frame]
  - spase: SSE
    pds4: {frame: "Spacecraft Solar Ecliptic (SSE)", origin: Spacecraft}
    match: exact
    mentions: [SSE coordinates, SSE frame, Spacecraft Solar Ecliptic]
    except:
      - when: {text: 'seleno|lunar|\bmoon'}
        conflict: true
        reason: SPASE centres SSE on the craft, but this Parameter speaks of the Moon. The label gives it no origin.
      - when: {regions: 'Moon'}
        conflict: true
        reason: SPASE centres SSE on the craft, but near the Moon it often means SSE_L. The label gives it no origin.

  # Axes with no stated origin become keywords. Labels of earlier releases, which say Unspecified, are still read.
  - spase: ENP
    match: none
    reason: PDS4 requires an origin for a coordinate system, and SPASE does not say where this one has it.
  - spase: HSM
    match: none
    reason: PDS4 requires an origin for a coordinate system, and SPASE does not say where this one has it.
  - spase: J2000
    match: none
    reason: PDS4 requires an origin for a coordinate system, and SPASE does not say where this one has it.
  - spase: SpacecraftOrbitPlane
    match: none
    reason: PDS4 requires an origin for a coordinate system, and SPASE does not say where this one has it.
  - spase: SpacecraftOrbitPlane
    pds4: {frame: Spacecraft Orbit Plane, origin: Unspecified}
    match: exact
    only: to_spase
  # J2000 alone is no mention, since it more often names the epoch of a time field.
  - spase: ENP
    pds4: {frame: "Earthward Normal Perpendicular (ENP)", origin: Unspecified}
    match: exact
    only: to_spase
    mentions: [ENP coordinates, ENP frame]
  - spase: HSM
    pds4: {frame: "Heliospheric Solar Magnetospheric (HSM)", origin: Unspecified}
    match: exact
    only: to_spase
    mentions: [HSM coordinates, HSM frame, Heliospheric Solar Magnetospheric]
  - spase: J2000
    pds4: {frame: Mean Equator and Equinox of J2000, frame_spice: J2000, origin: Unspecified}
    match: exact
    only: to_spase
    mentions: [J2000 frame, J2000 reference frame, J2000 coordinates, EME2000, EMEJ2000]
