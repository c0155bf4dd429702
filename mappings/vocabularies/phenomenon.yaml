format: 1
vocabulary: phenomenon
title: Targets implied by phenomena
description: >-
  A catalog's phenomena against the target where they occur, since a Catalog names no region. The pairs are
  model-labelled assumptions.
spase_terms: PhenomenonType
terms:
  - spase: ActiveRegion
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: close
    only: to_pds4
    reason: This occurs on the Sun.
  - spase: CoronalHole
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: close
    only: to_pds4
    reason: This occurs on the Sun.
  - spase: CoronalMassEjection
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: close
    only: to_pds4
    reason: This occurs on the Sun.
  - spase: EITWave
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: close
    only: to_pds4
    reason: This occurs on the Sun.
  - spase: SolarFlare
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: close
    only: to_pds4
    reason: This occurs on the Sun.
  - spase: EnergeticSolarParticleEvent
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind"}
    match: close
    only: to_pds4
    reason: This occurs in the solar wind.
  - spase: ForbushDecrease
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind"}
    match: close
    only: to_pds4
    reason: This occurs in the solar wind.
  - spase: InterplanetaryCoronalMassEjection
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind"}
    match: close
    only: to_pds4
    reason: This occurs in the solar wind.
  - spase: InterplanetaryShock
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind"}
    match: close
    only: to_pds4
    reason: This occurs in the solar wind.
  - spase: MagneticCloud
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind"}
    match: close
    only: to_pds4
    reason: This occurs in the solar wind.
  - spase: SectorBoundaryCrossing
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind"}
    match: close
    only: to_pds4
    reason: This occurs in the solar wind.
  - spase: SolarWindExtreme
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind"}
    match: close
    only: to_pds4
    reason: This occurs in the solar wind.
  - spase: StreamInteractionRegion
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind"}
    match: close
    only: to_pds4
    reason: This occurs in the solar wind.
  - spase: GeomagneticStorm
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: close
    only: to_pds4
    reason: This occurs at the Earth.
  - spase: RadioBurst
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: close
    only: to_pds4
    reason: The record speaks of the Sun.
    except:
      - when: {about: 'mercury|venus|mars|martian|jupiter|jovian|saturn|uranus|neptune'}
        reason: The record speaks of another planet, where this occurs too.
      - unless: {about: '\b(sun|solar|type I+V?)\b'}
        pds4: {target: "urn:nasa:pds:context:target:star.sun"}
        reason: The record names no source; most bursts that are listed come from the Sun.
        ask: targets
  - spase: Aurora
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: close
    only: to_pds4
    reason: The record speaks of the Earth.
    except:
      - when: {about: 'mercury|venus|mars|martian|jupiter|jovian|saturn|uranus|neptune'}
        reason: The record speaks of another planet, where this occurs too.
      - unless: {about: 'earth|terrestrial|geomagnetic'}
        pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
        reason: The record names no planet; most lists of this are of the Earth.
        ask: targets
  - spase: BowShockCrossing
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: close
    only: to_pds4
    reason: The record speaks of the Earth.
    except:
      - when: {about: 'mercury|venus|mars|martian|jupiter|jovian|saturn|uranus|neptune'}
        reason: The record speaks of another planet, where this occurs too.
      - unless: {about: 'earth|terrestrial|geomagnetic'}
        pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
        reason: The record names no planet; most lists of this are of the Earth.
        ask: targets
  - spase: MagnetopauseCrossing
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: close
    only: to_pds4
    reason: The record speaks of the Earth.
    except:
      - when: {about: 'mercury|venus|mars|martian|jupiter|jovian|saturn|uranus|neptune'}
        reason: The record speaks of another planet, where this occurs too.
      - unless: {about: 'earth|terrestrial|geomagnetic'}
        pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
        reason: The record names no planet; most lists of this are of the Earth.
        ask: targets
  - spase: Substorm
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: close
    only: to_pds4
    reason: The record speaks of the Earth.
    except:
      - when: {about: 'mercury|venus|mars|martian|jupiter|jovian|saturn|uranus|neptune'}
        reason: The record speaks of another planet, where this occurs too.
      - unless: {about: 'earth|terrestrial|geomagnetic'}
        pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
        reason: The record names no planet; most lists of this are of the Earth.
        ask: targets
  - spase: SolarFilament
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: close
    only: to_pds4
    reason: It occurs on the Sun.
  - spase: SolarProminence
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: close
    only: to_pds4
    reason: It occurs on the Sun.
