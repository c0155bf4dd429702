# SPASE resources and PDS4 context products that are the same real thing. A conversion in either direction uses
# the registered identifier. The pairs are model-labelled, from the two records' descriptions.
#
#   spase, pds4   the two identifiers; a craft and the mission whose only craft it is share one SPASE ID
#   name          one of the names that PDS has registered for the LID
#   part_of       the registered host of an instrument, or the registered mission of a craft
#   start_date    an investigation's start date, as its PDS4 label gives it (not always the launch)
#   aliases       LIDs that PDS formerly used for the same thing
#   note          the evidence, where the pairing is not obvious
#
# A suite is not paired with one of its sensors, nor a station with an observatory that merely shares its site.
format: 1
labelled_by: model
identities:
  # Apollo 12
  - spase: spase://SMWG/Observatory/Apollo12-LM
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.a12l
    name: The Apollo 12 Lunar Module
    part_of: urn:nasa:pds:context:investigation:mission.apollo_12
    note: The SPASE record describes the lander Intrepid; PDS lists its ALSEP as a separate host.
  - spase: spase://SMWG/Instrument/Apollo12-LM/SWS
    pds4: urn:nasa:pds:context:instrument:sws.a12a
    name: Apollo 12 Lunar Surface Experiments Package Solar Wind Spectrometer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.a12a

  # Apollo 14
  - spase: spase://SMWG/Observatory/Apollo14-LM
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.a14l
    name: The Apollo 14 Lunar Module
    part_of: urn:nasa:pds:context:investigation:mission.apollo_14
    note: The SPASE record describes the lander Antares; PDS lists its ALSEP as a separate host.
  - spase: spase://SMWG/Instrument/Apollo14-LM/CPLEE
    pds4: urn:nasa:pds:context:instrument:cplee.a14a
    name: Apollo 14 Lunar Surface Experiments Package Charged Particle Lunar Environment Experiment
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.a14a

  # Apollo 15
  - spase: spase://SMWG/Observatory/Apollo15-LM
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.a15l
    name: The Apollo 15 Lunar Module
    part_of: urn:nasa:pds:context:investigation:mission.apollo_15
    note: The SPASE record describes the lander Falcon; PDS lists its ALSEP as a separate host.
  - spase: spase://SMWG/Instrument/Apollo15-LM/SWS
    pds4: urn:nasa:pds:context:instrument:sws.a15a
    name: Apollo 15 Lunar Surface Experiments Package Solar Wind Spectrometer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.a15a

  # BepiColombo
  - spase: spase://SMWG/Observatory/BepiColombo
    pds4: urn:esa:psa:context:investigation:mission.bc
    name: BepiColombo
    note: The SPASE record covers both orbiters, so it pairs with the mission and with neither craft.

  # Cassini
  - spase: spase://SMWG/Observatory/Cassini
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.co
    name: Cassini Orbiter
    part_of: urn:nasa:pds:context:investigation:mission.cassini-huygens
    note: The SPASE record has the alternate name Cassini Orbiter; the mission also flew Huygens.
  - spase: spase://SMWG/Instrument/Cassini/MAG
    pds4: urn:nasa:pds:context:instrument:mag.co
    name: Dual Technique Magnetometer for CO
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.co
  - spase: spase://SMWG/Instrument/Cassini/RPWS
    pds4: urn:nasa:pds:context:instrument:rpws.co
    name: Radio and Plasma Wave Science for CO
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.co

  # Dawn
  - spase: spase://SMWG/Observatory/Dawn
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.dawn
    name: The Dawn Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.dawn_mission_to_vesta_and_ceres
  - spase: spase://SMWG/Observatory/Dawn
    pds4: urn:nasa:pds:context:investigation:mission.dawn_mission_to_vesta_and_ceres
    name: The Dawn Mission to Vesta and Ceres
    start_date: "2007-09-27"

  # DSCOVR
  - spase: spase://SMWG/Observatory/DSCOVR
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.dscovr
    name: Deep Space Climate Observatory Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.dscovr
  - spase: spase://SMWG/Observatory/DSCOVR
    pds4: urn:nasa:pds:context:investigation:mission.dscovr
    name: Deep Space Climate Observatory (DSCOVR)

  # Galileo
  - spase: spase://SMWG/Observatory/Galileo
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.go
    name: GALILEO ORBITER
    part_of: urn:nasa:pds:context:investigation:mission.galileo
    note: The SPASE record also covers the probe, but its one instrument flew on the orbiter.
  - spase: spase://SMWG/Instrument/Galileo/PWS
    pds4: urn:nasa:pds:context:instrument:go.pws
    name: Plasma Wave Receiver for GO
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.go
    aliases:
      - urn:nasa:pds:context:instrument:pws.go

  # Giotto
  - spase: spase://SMWG/Observatory/Giotto
    pds4: urn:esa:psa:context:instrument_host:spacecraft.gio
    name: The Giotto Spacecraft
    part_of: urn:esa:psa:context:investigation:mission.giotto
    aliases:
      - urn:nasa:pds:context:instrument_host:spacecraft.gio
  - spase: spase://SMWG/Observatory/Giotto
    pds4: urn:esa:psa:context:investigation:mission.giotto
    name: The Giotto Mission
    start_date: "1985-07-02"
    aliases:
      - urn:nasa:pds:context:investigation:mission.giotto
    note: The Halley mission; PDS registers the extended mission separately.

  # ISEE 3, later ICE
  - spase: spase://SMWG/Observatory/ISEE3
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.ice
    name: The International Cometary Explorer (ICE) Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.international_cometary_explorer
    note: ISEE 3 was renamed ICE when it was sent to a comet.
  - spase: spase://SMWG/Observatory/ISEE3
    pds4: urn:nasa:pds:context:investigation:mission.international_cometary_explorer
    name: The International Sun-Earth Explorer-3/International Cometary Explorer
    start_date: "1983-12-22"
  - spase: spase://SMWG/Instrument/ISEE3/MAG
    pds4: urn:nasa:pds:context:instrument:ice.mag
    name: The Magnetometer (MAG) for the International Cometary Explorer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.ice
    aliases:
      - urn:nasa:pds:context:instrument:mag.ice
  - spase: spase://SMWG/Instrument/ISEE3/Radio_Mapping
    pds4: urn:nasa:pds:context:instrument:ice.radwav
    name: The Radiowave Detector (RADWAV) for the International Cometary Explorer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.ice
    aliases:
      - urn:nasa:pds:context:instrument:radwav.ice
    note: Both step from 30 kHz to 2 MHz with 3 kHz and 10 kHz bandwidths.
  - spase: spase://SMWG/Instrument/ISEE3/SWIC
    pds4: urn:nasa:pds:context:instrument:ice.ici
    name: The Ion Composition Instrument (ICI) for the International Cometary Explorer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.ice
    aliases:
      - urn:nasa:pds:context:instrument:ici.ice
    note: Both join a Wien filter to a hemispherical analyzer for solar wind composition.
  - spase: spase://SMWG/Instrument/ISEE3/SWP
    pds4: urn:nasa:pds:context:instrument:ice.swp
    name: The Solar Wind Plasma (SWP) Experiment for the International Cometary Explorer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.ice
    aliases:
      - urn:nasa:pds:context:instrument:swp.ice

  # Juno
  - spase: spase://SMWG/Observatory/Juno
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.jno
    name: Juno
    part_of: urn:nasa:pds:context:investigation:mission.juno
  - spase: spase://SMWG/Observatory/Juno
    pds4: urn:nasa:pds:context:investigation:mission.juno
    name: Juno
    start_date: "2011-08-05"

  # Kaguya
  - spase: spase://SMWG/Observatory/KAGUYA
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.kaguya
    name: Kaguya Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.kaguya
  - spase: spase://SMWG/Observatory/KAGUYA
    pds4: urn:nasa:pds:context:investigation:mission.kaguya
    name: Kaguya
    start_date: "2007-09-14"

  # Mariner 10
  - spase: spase://SMWG/Observatory/Mariner10
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.m10
    name: MARINER 10
    part_of: urn:nasa:pds:context:investigation:mission.mariner_10
  - spase: spase://SMWG/Observatory/Mariner10
    pds4: urn:nasa:pds:context:investigation:mission.mariner_10
    name: Mariner 10
    start_date: "1973-11-03"
  - spase: spase://SMWG/Instrument/Mariner10/Magnetometer
    pds4: urn:nasa:pds:context:instrument:m10.mag
    name: Triaxial Fluxgate Magnetometer for M10
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.m10
    aliases:
      - urn:nasa:pds:context:instrument:mag.m10

  # Mars Express
  - spase: spase://SMWG/Observatory/MarsExpress
    pds4: urn:esa:psa:context:instrument_host:spacecraft.mex
    name: The Mars Express Orbiter
    part_of: urn:esa:psa:context:investigation:mission.mars_express
    aliases:
      - urn:nasa:pds:context:instrument_host:spacecraft.mex
  - spase: spase://SMWG/Observatory/MarsExpress
    pds4: urn:esa:psa:context:investigation:mission.mars_express
    name: Mars Express
    start_date: "2003-06-02"
  - spase: spase://SMWG/Instrument/MarsExpress/ASPERA3
    pds4: urn:esa:psa:context:instrument:mex.aspera-3
    name: Mars Express Orbiter Analyzer of Space Plasma and Energetic Atoms (3rd Version)
    part_of: urn:esa:psa:context:instrument_host:spacecraft.mex
    aliases:
      - urn:nasa:pds:context:instrument:aspera-3.mex

  # Mars Global Surveyor
  - spase: spase://SMWG/Observatory/MGS
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.mgs
    name: The Mars Global Surveyor Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.mars_global_surveyor
  - spase: spase://SMWG/Observatory/MGS
    pds4: urn:nasa:pds:context:investigation:mission.mars_global_surveyor
    name: Mars Global Surveyor
    start_date: "1994-10-12"
  - spase: spase://SMWG/Instrument/MGS/MAG
    pds4: urn:nasa:pds:context:instrument:mgs.mag
    name: Mars Global Surveyor Spacecraft Magnetometer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.mgs
    note: The SPASE record is named for the magnetometer, though it mentions the reflectometer, which PDS lists apart.

  # Mars Science Laboratory
  - spase: spase://SMWG/Observatory/MarsScienceLaboratory
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.msl
    name: The Mars Science Laboratory Curiosity Rover
    part_of: urn:nasa:pds:context:investigation:mission.mars_science_laboratory
  - spase: spase://SMWG/Observatory/MarsScienceLaboratory
    pds4: urn:nasa:pds:context:investigation:mission.mars_science_laboratory
    name: "Mars Science Laboratory: Curiosity Rover"
    start_date: "2003-10-01"

  # MAVEN
  - spase: spase://SMWG/Observatory/MAVEN
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.maven
    name: Mars Atmosphere and Volatile EvolutioN
    part_of: urn:nasa:pds:context:investigation:mission.maven
  - spase: spase://SMWG/Observatory/MAVEN
    pds4: urn:nasa:pds:context:investigation:mission.maven
    name: MAVEN
    start_date: "2013-11-13"
  - spase: spase://SMWG/Instrument/MAVEN/IUVS
    pds4: urn:nasa:pds:context:instrument:iuvs.maven
    name: MAVEN Imaging Ultraviolet Spectrograph
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.maven
  - spase: spase://SMWG/Instrument/MAVEN/LPW
    pds4: urn:nasa:pds:context:instrument:lpw.maven
    name: Langmuir Probe and Waves Instrument
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.maven
  - spase: spase://SMWG/Instrument/MAVEN/LPW/EUV
    pds4: urn:nasa:pds:context:instrument:euv.maven
    name: Extreme Ultraviolet Monitor
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.maven
    note: SPASE files the monitor under LPW; PDS lists it on its own.
  - spase: spase://SMWG/Instrument/MAVEN/MAG
    pds4: urn:nasa:pds:context:instrument:mag.maven
    name: MAG
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.maven
  - spase: spase://SMWG/Instrument/MAVEN/NGIMS
    pds4: urn:nasa:pds:context:instrument:ngims.maven
    name: Neutral Gas and Ion Mass Spectrometer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.maven
  - spase: spase://SMWG/Instrument/MAVEN/SEP
    pds4: urn:nasa:pds:context:instrument:sep.maven
    name: Solar Energetic Particle Instrument
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.maven
  - spase: spase://SMWG/Instrument/MAVEN/STATIC
    pds4: urn:nasa:pds:context:instrument:static.maven
    name: Supra-Thermal and Thermal Ion Composition
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.maven
  - spase: spase://SMWG/Instrument/MAVEN/SWEA
    pds4: urn:nasa:pds:context:instrument:swea.maven
    name: Solar Wind Electron Analyzer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.maven
  - spase: spase://SMWG/Instrument/MAVEN/SWIA
    pds4: urn:nasa:pds:context:instrument:swia.maven
    name: Solar Wind Ion Analyzer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.maven

  # MESSENGER
  - spase: spase://SMWG/Observatory/MESSENGER
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.mess
    name: MESSENGER
    part_of: urn:nasa:pds:context:investigation:mission.messenger
  - spase: spase://SMWG/Observatory/MESSENGER
    pds4: urn:nasa:pds:context:investigation:mission.messenger
    name: MErcury Surface, Space ENvironment, GEochemistry, and Ranging
    start_date: "2004-08-03"
  - spase: spase://SMWG/Instrument/MESSENGER/Magnetometer
    pds4: urn:nasa:pds:context:instrument:mag.mess
    name: Magnetometer for MESS
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.mess

  # New Horizons
  - spase: spase://SMWG/Observatory/NewHorizons
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.nh
    name: The New Horizons (NH) Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.new_horizons
  - spase: spase://SMWG/Observatory/NewHorizons
    pds4: urn:nasa:pds:context:investigation:mission.new_horizons
    name: The New Horizons Mission
    start_date: "2006-01-19"
    note: The prime mission; PDS registers the Kuiper Belt extensions separately.
  - spase: spase://SMWG/Instrument/NewHorizons/SWAP
    pds4: urn:nasa:pds:context:instrument:nh.swap
    name: The Solar Wind Around Pluto (SWAP) Instrument for New Horizons
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.nh
    aliases:
      - urn:nasa:pds:context:instrument:swap.nh

  # Phobos 2
  - spase: spase://SMWG/Observatory/Phobos2
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.phb2
    name: The Phobos 2 Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.phobos_2
  - spase: spase://SMWG/Observatory/Phobos2
    pds4: urn:nasa:pds:context:investigation:mission.phobos_2
    name: The Phobos Mission
    start_date: "1988-07-07"
    note: Phobos 1 was lost on the way, and PDS registers only Phobos 2 under this mission.

  # Pioneer 10
  - spase: spase://SMWG/Observatory/Pioneer10
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.p10
    name: PIONEER 10
    part_of: urn:nasa:pds:context:investigation:mission.pioneer_10
  - spase: spase://SMWG/Observatory/Pioneer10
    pds4: urn:nasa:pds:context:investigation:mission.pioneer_10
    name: Pioneer 10
    start_date: "1972-03-02"
  - spase: spase://SMWG/Instrument/Pioneer10/CPC
    pds4: urn:nasa:pds:context:instrument:cpi.p10
    name: Charged Particle Instrument for P10
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p10
    note: Both describe the same four detector systems.
  - spase: spase://SMWG/Instrument/Pioneer10/CRT
    pds4: urn:nasa:pds:context:instrument:crt.p10
    name: Cosmic Ray Telescope for P10
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p10
  - spase: spase://SMWG/Instrument/Pioneer10/GTT
    pds4: urn:nasa:pds:context:instrument:gtt.p10
    name: Geiger Tube Telescope for P10
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p10
  - spase: spase://SMWG/Instrument/Pioneer10/MAG
    pds4: urn:nasa:pds:context:instrument:hvm.p10
    name: Helium Vector Magnetometer for P10
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p10
  - spase: spase://SMWG/Instrument/Pioneer10/PLS
    pds4: urn:nasa:pds:context:instrument:pa.p10
    name: Quadrispherical Plasma Analyzer for P10
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p10
  - spase: spase://SMWG/Instrument/Pioneer10/TRD
    pds4: urn:nasa:pds:context:instrument:trd.p10
    name: Trapped Radiation Detector for P10
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p10

  # Pioneer 11
  - spase: spase://SMWG/Observatory/Pioneer11
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.p11
    name: PIONEER 11
    part_of: urn:nasa:pds:context:investigation:mission.pioneer_11
  - spase: spase://SMWG/Observatory/Pioneer11
    pds4: urn:nasa:pds:context:investigation:mission.pioneer_11
    name: Pioneer 11
    start_date: "1972-03-02"
  - spase: spase://SMWG/Instrument/Pioneer11/CPC
    pds4: urn:nasa:pds:context:instrument:cpi.p11
    name: Charged Particle Instrument for P11
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p11
    note: Both describe the same two telescopes.
  - spase: spase://SMWG/Instrument/Pioneer11/CRT
    pds4: urn:nasa:pds:context:instrument:crt.p11
    name: Cosmic Ray Telescope for P11
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p11
    note: Both describe the same three telescopes; the label of crs.p11 is too vague to pair.
  - spase: spase://SMWG/Instrument/Pioneer11/GTT
    pds4: urn:nasa:pds:context:instrument:gtt.p11
    name: Geiger Tube Telescope for P11
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p11
  - spase: spase://SMWG/Instrument/Pioneer11/MAG1
    pds4: urn:nasa:pds:context:instrument:hvm.p11
    name: Helium Vector Magnetometer for P11
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p11
    note: The helium magnetometer, of the two aboard.
  - spase: spase://SMWG/Instrument/Pioneer11/MAG2
    pds4: urn:nasa:pds:context:instrument:fgm.p11
    name: Fluxgate Magnetometer for P11
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p11
    note: The high-field fluxgate, of the two aboard.
  - spase: spase://SMWG/Instrument/Pioneer11/PLS
    pds4: urn:nasa:pds:context:instrument:pa.p11
    name: Quadrispherical Plasma Analyzer for P11
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p11
  - spase: spase://SMWG/Instrument/Pioneer11/TRD
    pds4: urn:nasa:pds:context:instrument:trd.p11
    name: Trapped Radiation Detector for P11
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p11
  - spase: spase://SMWG/Instrument/Pioneer11/UVP
    pds4: urn:nasa:pds:context:instrument:uv.p11
    name: Ultraviolet Photometer for P11
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.p11

  # Pioneer Venus
  - spase: spase://SMWG/Observatory/PioneerVenusOrbiter
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.pvo
    name: Pioneer Venus Orbiter
    part_of: urn:nasa:pds:context:investigation:mission.pioneer_venus
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/OCPP
    pds4: urn:nasa:pds:context:instrument:pvo.ocpp
    name: Pioneer Venus Cloud Photopolarimeter
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/OEFD
    pds4: urn:nasa:pds:context:instrument:pvo.oefd
    name: Electric Field Detector (OEFD) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/OETP
    pds4: urn:nasa:pds:context:instrument:pvo.oetp
    name: Electron Temperature Probe (OETP) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/OGBD
    pds4: urn:nasa:pds:context:instrument:pvo.ogbd
    name: Gamma Ray Burst Detector (OGBD) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/OIMS
    pds4: urn:nasa:pds:context:instrument:pvo.oims
    name: Ion Mass Spectrometer (OIMS) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/OIR
    pds4: urn:nasa:pds:context:instrument:pvo.oir
    name: Infrared Radiometer (OIR) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/OMAG
    pds4: urn:nasa:pds:context:instrument:pvo.omag
    name: Fluxgate Magnetometer (OMAG) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/ONMS
    pds4: urn:nasa:pds:context:instrument:pvo.onms
    name: Orbiter Neutral Mass Spectrometer (ONMS) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/OPA
    pds4: urn:nasa:pds:context:instrument:pvo.opa
    name: Solar Wind Plasma Analyzer (OPA) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/ORAD
    pds4: urn:nasa:pds:context:instrument:pvo.orad
    name: Surface Radar Mapper (ORAD) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/ORPA
    pds4: urn:nasa:pds:context:instrument:pvo.orpa
    name: Orbiter Retarding Potential Analyzer (ORPA) for Pioneer Venus
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo
  - spase: spase://SMWG/Instrument/PioneerVenusOrbiter/OUVS
    pds4: urn:nasa:pds:context:instrument:pvo.ouvs
    name: Pioneer Venus Orbiter Ultraviolet Spectrometer
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.pvo

  # Rosetta
  - spase: spase://SMWG/Observatory/Rosetta
    pds4: urn:esa:psa:context:instrument_host:spacecraft.ro
    name: The Rosetta Orbiter Spacecraft
    part_of: urn:esa:psa:context:investigation:mission.international_rosetta_mission
    aliases:
      - urn:nasa:pds:context:instrument_host:spacecraft.ro
    note: The SPASE record is the craft that orbited the comet; the mission also flew Philae.

  # Sakigake
  - spase: spase://SMWG/Observatory/Sakigake
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.sakig
    name: The Sakigake Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.sakigake
  - spase: spase://SMWG/Observatory/Sakigake
    pds4: urn:nasa:pds:context:investigation:mission.sakigake
    name: The Sakigake Mission
    start_date: "1985-01-07"

  # SOHO
  - spase: spase://SMWG/Observatory/SOHO
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.soho
    name: The Solar and Heliospheric Observatory (SOHO) Space Telescope
    part_of: urn:nasa:pds:context:investigation:mission.solar_and_heliospheric_observatory
  - spase: spase://SMWG/Observatory/SOHO
    pds4: urn:nasa:pds:context:investigation:mission.solar_and_heliospheric_observatory
    name: The Solar and Heliospheric Observatory (SOHO) Mission
    start_date: "1995-12-02"
  - spase: spase://SMWG/Instrument/SOHO/LASCO
    pds4: urn:nasa:pds:context:instrument:soho.lasco
    name: The Large Angle Spectrometric Coronagraph (LASCO) for the Solar and Heliospheric Observatory
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.soho
    aliases:
      - urn:nasa:pds:context:instrument:lasco.soho
  - spase: spase://SMWG/Instrument/SOHO/SWAN
    pds4: urn:nasa:pds:context:instrument:soho.swan
    name: The Solar Wind Anistropies (SWAN) Instrument for the Solar and Heliospheric Observatory
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.soho

  # Suisei
  - spase: spase://SMWG/Observatory/Suisei
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.suisei
    name: The Suisei Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.suisei
  - spase: spase://SMWG/Observatory/Suisei
    pds4: urn:nasa:pds:context:investigation:mission.suisei
    name: The Suisei Mission
    start_date: "1985-08-18"

  # Ulysses
  - spase: spase://SMWG/Observatory/Ulysses
    pds4: urn:esa:psa:context:instrument_host:spacecraft.uly
    name: The Ulysses Spacecraft
    part_of: urn:esa:psa:context:investigation:mission.ulysses
    aliases:
      - urn:nasa:pds:context:instrument_host:spacecraft.uly
  - spase: spase://SMWG/Observatory/Ulysses
    pds4: urn:esa:psa:context:investigation:mission.ulysses
    name: Ulysses Mission
    start_date: "1990-10-06"
    aliases:
      - urn:nasa:pds:context:investigation:mission.ulysses
  - spase: spase://SMWG/Instrument/Ulysses/COSPIN/AT
    pds4: urn:esa:psa:context:instrument:uly.cospin-at
    name: COSPIN-ANISOTROPY TELESCOPE
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:cospin-at.uly
  - spase: spase://SMWG/Instrument/Ulysses/COSPIN/HET
    pds4: urn:esa:psa:context:instrument:uly.cospin-het
    name: COSPIN-High Energy Telescope (HET) for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:cospin-het.uly
    note: Paired by name and identifier; the SPASE description repeats that of HFT.
  - spase: spase://SMWG/Instrument/Ulysses/COSPIN/HFT
    pds4: urn:esa:psa:context:instrument:uly.cospin-hft
    name: COSPIN-High Flux Telescope (HFT) for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:cospin-hft.uly
  - spase: spase://SMWG/Instrument/Ulysses/COSPIN/KET
    pds4: urn:esa:psa:context:instrument:uly.cospin-ket
    name: COSPIN-Kiel Electron Telescope for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:cospin-ket.uly
  - spase: spase://SMWG/Instrument/Ulysses/COSPIN/LET
    pds4: urn:esa:psa:context:instrument:uly.cospin-let
    name: COSPIN-Low Energy Telescope for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:cospin-let.uly
  - spase: spase://SMWG/Instrument/Ulysses/DUST
    pds4: urn:esa:psa:context:instrument:uly.udds
    name: The Ulysses Dust Detection System (UDDS)
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:udds.uly
    note: The only dust detector aboard.
  - spase: spase://SMWG/Instrument/Ulysses/EPAC
    pds4: urn:esa:psa:context:instrument:uly.epac
    name: Energetic Particle Composition Instrument for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:epac.uly
  - spase: spase://SMWG/Instrument/Ulysses/FGM
    pds4: urn:esa:psa:context:instrument:uly.vhm-fgm
    name: Vector Helium/Fluxgate Magnetometers for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:vhm-fgm.uly
    note: The SPASE record covers both sensors; Ulysses/MAG describes them too but fewer data records cite it.
  - spase: spase://SMWG/Instrument/Ulysses/GAS
    pds4: urn:esa:psa:context:instrument:uly.gas
    name: Gas Instrument for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:gas.uly
  - spase: spase://SMWG/Instrument/Ulysses/GRB
    pds4: urn:esa:psa:context:instrument:uly.grb
    name: Solar X-Ray/Cosmic Gamma-Ray Burst Instrument for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:grb.uly
  - spase: spase://SMWG/Instrument/Ulysses/GWE
    pds4: urn:esa:psa:context:instrument:uly.gwe
    name: Gravitational Wave Experiment for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:gwe.uly
  - spase: spase://SMWG/Instrument/Ulysses/HISCALE
    pds4: urn:esa:psa:context:instrument:uly.hiscale
    name: Heliospheric Inst-Spectra, Composition, Anisotropy at Low Energy for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:hiscale.uly
  - spase: spase://SMWG/Instrument/Ulysses/SCE
    pds4: urn:esa:psa:context:instrument:uly.sce
    name: Solar Corona Experiment for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:sce.uly
  - spase: spase://SMWG/Instrument/Ulysses/SWICS
    pds4: urn:esa:psa:context:instrument:uly.swics
    name: Solar Wind Ion Composition Spectrometer for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:swics.uly
  - spase: spase://SMWG/Instrument/Ulysses/SWOOPS
    pds4: urn:esa:psa:context:instrument:uly.swoops
    name: Solar Wind Observations Over the Poles of the Sun for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:swoops.uly
  - spase: spase://SMWG/Instrument/Ulysses/URAP
    pds4: urn:esa:psa:context:instrument:uly.urap
    name: Unified Radio and Plasma Wave Experiment for ULY
    part_of: urn:esa:psa:context:instrument_host:spacecraft.uly
    aliases:
      - urn:nasa:pds:context:instrument:urap.uly

  # Vega 1
  - spase: spase://SMWG/Observatory/Vega1
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.vega1
    name: The Vega 1 Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.vega_1
  - spase: spase://SMWG/Observatory/Vega1
    pds4: urn:nasa:pds:context:investigation:mission.vega_1
    name: The Vega Program - Vega 1
    start_date: "1984-12-15"
  - spase: spase://SMWG/Instrument/Vega1/MISCHA
    pds4: urn:nasa:pds:context:instrument:vega1.mischa
    name: The Fluxgate Magnetometer (MISCHA) for Vega 1
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vega1
    aliases:
      - urn:nasa:pds:context:instrument:mischa.vega1
  - spase: spase://SMWG/Instrument/Vega1/PLASMAG
    pds4: urn:nasa:pds:context:instrument:vega1.pm1
    name: The Plasma Energy Analyzer (PM1) for Vega 1
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vega1
    aliases:
      - urn:nasa:pds:context:instrument:pm1.vega1
    note: Both are named Plasma Energy Analyzer.

  # Vega 2
  - spase: spase://SMWG/Observatory/Vega2
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.vega2
    name: The Vega 2 Spacecraft
    part_of: urn:nasa:pds:context:investigation:mission.vega_2
  - spase: spase://SMWG/Observatory/Vega2
    pds4: urn:nasa:pds:context:investigation:mission.vega_2
    name: The Vega Program - Vega 2
    start_date: "1984-12-21"
  - spase: spase://SMWG/Instrument/Vega2/MISCHA
    pds4: urn:nasa:pds:context:instrument:vega2.mischa
    name: The Fluxgate Magnetometer (MISCHA) for Vega 2
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vega2
    aliases:
      - urn:nasa:pds:context:instrument:mischa.vega2
  - spase: spase://SMWG/Instrument/Vega2/PLASMAG
    pds4: urn:nasa:pds:context:instrument:vega2.pm1
    name: The Plasma Energy Analyzer (PM1) for Vega 2
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vega2
    aliases:
      - urn:nasa:pds:context:instrument:pm1.vega2
    note: Both are named Plasma Energy Analyzer.

  # Venus Express
  - spase: spase://SMWG/Observatory/VenusExpress
    pds4: urn:esa:psa:context:instrument_host:spacecraft.vex
    name: The Venus-Express Spacecraft
    part_of: urn:esa:psa:context:investigation:mission.venus_express
    aliases:
      - urn:nasa:pds:context:instrument_host:spacecraft.vex
  - spase: spase://SMWG/Observatory/VenusExpress
    pds4: urn:esa:psa:context:investigation:mission.venus_express
    name: Venus Express
    start_date: "2005-11-09"
    aliases:
      - urn:nasa:pds:context:investigation:mission.venus_express
  - spase: spase://SMWG/Instrument/VenusExpress/ASPERA4
    pds4: urn:esa:psa:context:instrument:vex.aspera4
    name: The Analyzer of Space Plasma and Energetic Atoms 4th (ASPERA-4) for Venus-Express
    part_of: urn:esa:psa:context:instrument_host:spacecraft.vex
  - spase: spase://SMWG/Instrument/VenusExpress/ASPERA4/ELS
    pds4: urn:esa:psa:context:instrument:vex.aspera4-els
    name: ANALYZER OF SPACE PLASMA AND ENERGETIC ATOMS (4TH VERSION) Electron Spectrometer
    part_of: urn:esa:psa:context:instrument_host:spacecraft.vex
    aliases:
      - urn:nasa:pds:context:instrument:vex.aspera4-els

  # Voyager
  - spase: spase://SMWG/Observatory/Voyager
    pds4: urn:nasa:pds:context:investigation:mission.voyager
    name: Voyager
    start_date: "1972-07-01"
  - spase: spase://SMWG/Observatory/Voyager1
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.vg1
    name: VOYAGER 1
    part_of: urn:nasa:pds:context:investigation:mission.voyager
  - spase: spase://SMWG/Instrument/Voyager1/CRS
    pds4: urn:nasa:pds:context:instrument:vg1.crs
    name: Cosmic Ray Subsystem for VG1
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg1
    aliases:
      - urn:nasa:pds:context:instrument:crs.vg1
  - spase: spase://SMWG/Instrument/Voyager1/LECP
    pds4: urn:nasa:pds:context:instrument:vg1.lecp
    name: Low Energy Charged Particle for VG1
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg1
    aliases:
      - urn:nasa:pds:context:instrument:lecp.vg1
  - spase: spase://SMWG/Instrument/Voyager1/MAG
    pds4: urn:nasa:pds:context:instrument:vg1.mag
    name: Fluxgate Magnetometer for VG1
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg1
    aliases:
      - urn:nasa:pds:context:instrument:mag.vg1
  - spase: spase://SMWG/Instrument/Voyager1/PLS
    pds4: urn:nasa:pds:context:instrument:vg1.pls
    name: Plasma Science Experiment for VG1
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg1
    aliases:
      - urn:nasa:pds:context:instrument:pls.vg1
  - spase: spase://SMWG/Instrument/Voyager1/PRA
    pds4: urn:nasa:pds:context:instrument:vg1.pra
    name: Planetary Radio Astronomy Receiver for VG1
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg1
    aliases:
      - urn:nasa:pds:context:instrument:pra.vg1
  - spase: spase://SMWG/Instrument/Voyager1/PWS
    pds4: urn:nasa:pds:context:instrument:vg1.pws
    name: Plasma Wave Receiver for VG1
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg1
    aliases:
      - urn:nasa:pds:context:instrument:pws.vg1
  - spase: spase://SMWG/Instrument/Voyager1/RSS
    pds4: urn:nasa:pds:context:instrument:vg1.rss
    name: Radio Science Subsystem for Voyager 1
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg1
    aliases:
      - urn:nasa:pds:context:instrument:rss-vg1s.vg1
  - spase: spase://SMWG/Observatory/Voyager2
    pds4: urn:nasa:pds:context:instrument_host:spacecraft.vg2
    name: VOYAGER 2
    part_of: urn:nasa:pds:context:investigation:mission.voyager
  - spase: spase://SMWG/Instrument/Voyager2/CRS
    pds4: urn:nasa:pds:context:instrument:vg2.crs
    name: Cosmic Ray Subsystem for VG2
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg2
    aliases:
      - urn:nasa:pds:context:instrument:crs.vg2
  - spase: spase://SMWG/Instrument/Voyager2/LECP
    pds4: urn:nasa:pds:context:instrument:vg2.lecp
    name: Low Energy Charged Particle for VG2
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg2
    aliases:
      - urn:nasa:pds:context:instrument:lecp.vg2
  - spase: spase://SMWG/Instrument/Voyager2/MAG
    pds4: urn:nasa:pds:context:instrument:vg2.mag
    name: Triaxial Fluxgate Magnetometer for VG2
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg2
    aliases:
      - urn:nasa:pds:context:instrument:mag.vg2
  - spase: spase://SMWG/Instrument/Voyager2/PLS
    pds4: urn:nasa:pds:context:instrument:vg2.pls
    name: Plasma Science Experiment for VG2
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg2
    aliases:
      - urn:nasa:pds:context:instrument:pls.vg2
  - spase: spase://SMWG/Instrument/Voyager2/PRA
    pds4: urn:nasa:pds:context:instrument:vg2.pra
    name: Planetary Radio Astronomy Receiver for VG2
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg2
    aliases:
      - urn:nasa:pds:context:instrument:pra.vg2
  - spase: spase://SMWG/Instrument/Voyager2/PWS
    pds4: urn:nasa:pds:context:instrument:vg2.pws
    name: Plasma Wave Receiver for VG2
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg2
    aliases:
      - urn:nasa:pds:context:instrument:pws.vg2
  - spase: spase://SMWG/Instrument/Voyager2/RSS
    pds4: urn:nasa:pds:context:instrument:vg2.rss
    name: Radio Science Subsystem for VG2
    part_of: urn:nasa:pds:context:instrument_host:spacecraft.vg2
    aliases:
      - urn:nasa:pds:context:instrument:rss-vg2s.vg2
      - urn:nasa:pds:context:instrument:rss-vg2u.vg2
      - urn:nasa:pds:context:instrument:rss.vg2

  # Ground observatories
  - spase: spase://SMWG/Observatory/Ground/CTIO
    pds4: urn:nasa:pds:context:facility:observatory.ctio-cerro_tololo
    name: Cerro Tololo Inter-American Observatory
    aliases:
      - urn:nasa:pds:context:facility:observatory.ctio
  - spase: spase://SMWG/Observatory/KittPeak
    pds4: urn:nasa:pds:context:facility:observatory.kpno
    name: Kitt Peak National Observatory (KPNO)
    note: The SPASE record gives only the site name; its solar instruments stood on the observatory grounds.
  - spase: spase://SMWG/Observatory/PicduMidi
    pds4: urn:nasa:pds:context:facility:observatory.pic_du_midi
    name: Pic du Midi de Bigorre
  - spase: spase://SMWG/Observatory/Ground/TEIDE
    pds4: urn:nasa:pds:context:facility:observatory.teide
    name: Observatorio del Teide

  # Archives
  - spase: spase://SMWG/Repository/PDS/PPI
    pds4: urn:nasa:pds:context:node:node.ppi-ucla
  - spase: spase://SMWG/Repository/ESA/ESAC/PlanetaryScienceArchive
    pds4: urn:nasa:pds:context:node:node.psa
