format: 1
vocabulary: region
title: Regions
description: >-
  SPASE regions against registered PDS4 targets and Science_Facets/domain, model-labelled from the definitions. Towards
  SPASE, a target is tried with each domain, then alone, then by its type; a domain left over is tried alone.
spase_terms: ModeledRegion
terms:
  # Asteroid
  - spase: Asteroid
    match: none
    reason: "PDS4 targets are single bodies, and the record does not say which asteroid it means."
    except:
      - when: {about: '\bvesta\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.4_vesta"}
        reason: The record names this asteroid.
      - when: {about: '\blutetia\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.21_lutetia"}
        reason: The record names this asteroid.
      - when: {about: '\bsteins\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.2867_steins"}
        reason: The record names this asteroid.
      - when: {about: '\bida\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.243_ida"}
        reason: The record names this asteroid.
      - when: {about: '\bgaspra\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.951_gaspra"}
        reason: The record names this asteroid.
      - when: {about: '\beros\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.433_eros"}
        reason: The record names this asteroid.
      - when: {about: '\bmathilde\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.253_mathilde"}
        reason: The record names this asteroid.
      - when: {about: '\bitokawa\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.25143_itokawa"}
        reason: The record names this asteroid.
      - when: {about: '\bryugu\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.162173_ryugu"}
        reason: The record names this asteroid.
      - when: {about: '\bbennu\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.101955_bennu"}
        reason: The record names this asteroid.
      - when: {about: '\bdidymos\b'}
        pds4: {target: "urn:nasa:pds:context:target:asteroid.65803_didymos"}
        reason: The record names this asteroid.
  - spase: Asteroid
    pds4: {type: Asteroid}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this asteroid in particular."

  # Comet
  - spase: Comet
    match: none
    reason: "PDS4 targets are single bodies, and the record does not say which comet it means."
    except:
      - when: {about: 'churyumov|\b67P\b'}
        pds4: {target: "urn:nasa:pds:context:target:comet.67p_churyumov-gerasimenko"}
        reason: The record names this comet.
      - when: {about: 'halley'}
        pds4: {target: "urn:nasa:pds:context:target:comet.1p_halley"}
        reason: The record names this comet.
      - when: {about: 'skjellerup'}
        pds4: {target: "urn:nasa:pds:context:target:comet.26p_grigg-skjellerup"}
        reason: The record names this comet.
      - when: {about: 'giacobini.zinner'}
        pds4: {target: "urn:nasa:pds:context:target:comet.21p_giacobini-zinner"}
        reason: The record names this comet.
      - when: {about: 'borrelly'}
        pds4: {target: "urn:nasa:pds:context:target:comet.19p_borrelly"}
        reason: The record names this comet.
      - when: {about: '\bwild.?2\b'}
        pds4: {target: "urn:nasa:pds:context:target:comet.81p_wild_2"}
        reason: The record names this comet.
      - when: {about: '\btempel.?1\b'}
        pds4: {target: "urn:nasa:pds:context:target:comet.9p_tempel_1"}
        reason: The record names this comet.
      - when: {about: '\bhartley.?2\b'}
        pds4: {target: "urn:nasa:pds:context:target:comet.103p_hartley_2"}
        reason: The record names this comet.
      - when: {about: '\bencke\b'}
        pds4: {target: "urn:nasa:pds:context:target:comet.2p_encke"}
        reason: The record names this comet.
      - when: {about: 'hale.?bopp'}
        pds4: {target: "urn:nasa:pds:context:target:comet.c1995_o1_hale-bopp"}
        reason: The record names this comet.
      - when: {about: 'hyakutake'}
        pds4: {target: "urn:nasa:pds:context:target:comet.c1996_b2_hyakutake"}
        reason: The record names this comet.
      - when: {about: '\bison\b'}
        pds4: {target: "urn:nasa:pds:context:target:comet.c2012_s1_ison"}
        reason: The record names this comet.
      - when: {about: 'rosetta|philae'}
        pds4: {target: "urn:nasa:pds:context:target:comet.67p_churyumov-gerasimenko"}
        reason: It is the comet that the record's mission went to.
      - when: {about: '\b(giotto|vega.?[12]?|sakigake|suisei)\b'}
        pds4: {target: "urn:nasa:pds:context:target:comet.1p_halley"}
        reason: It is the comet that the record's mission went to.
  - spase: Comet
    pds4: {type: Comet}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this comet in particular."
  - {spase: Comet.1PHalley, pds4: {target: "urn:nasa:pds:context:target:comet.1p_halley"}, match: exact}
  - spase: Comet.26PGriggSkjellerup
    pds4: {target: "urn:nasa:pds:context:target:comet.26p_grigg-skjellerup"}
    match: exact
  - spase: Comet.67PChuryumovGerasimenko
    pds4: {target: "urn:nasa:pds:context:target:comet.67p_churyumov-gerasimenko"}
    match: exact

  # Earth
  - {spase: Earth, pds4: {target: "urn:nasa:pds:context:target:planet.earth"}, match: exact}
  - spase: Earth.Magnetosheath
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: broad
    only: to_pds4
    reason: "PDS4 has no magnetosheath domain, and its Magnetosphere ends at the magnetopause."
  - spase: Earth.Magnetosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: exact
  - spase: Earth.Magnetosphere.Magnetotail
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.Magnetosphere.Main
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.Magnetosphere.Plasmasphere
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.Magnetosphere.Polar
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.Magnetosphere.RadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.Magnetosphere.RingCurrent
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - {spase: Earth.Moon, pds4: {target: "urn:nasa:pds:context:target:satellite.earth.moon"}, match: exact}
  - spase: Earth.NearSurface
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: broad
    only: to_pds4
    reason: "No one PDS4 domain spans this region; add Atmosphere or Ionosphere if one fits."
  - spase: Earth.NearSurface.Atmosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Atmosphere}
    match: exact
  - spase: Earth.NearSurface.AuroralRegion
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: broad
    only: to_pds4
    reason: "PDS4 domains are shells about a body, so none names a geographic zone."
  - spase: Earth.NearSurface.EquatorialRegion
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: broad
    only: to_pds4
    reason: "PDS4 domains are shells about a body, so none names a geographic zone."
  - spase: Earth.NearSurface.Ionosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Ionosphere}
    match: exact
  - spase: Earth.NearSurface.Ionosphere.DRegion
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Ionosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide an ionosphere into layers."
  - spase: Earth.NearSurface.Ionosphere.ERegion
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Ionosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide an ionosphere into layers."
  - spase: Earth.NearSurface.Ionosphere.FRegion
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Ionosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide an ionosphere into layers."
  - spase: Earth.NearSurface.Ionosphere.Topside
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Ionosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide an ionosphere into layers."
  - spase: Earth.NearSurface.Mesosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Atmosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide an atmosphere into layers."
  - spase: Earth.NearSurface.MidLatitudeRegion
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: broad
    only: to_pds4
    reason: "PDS4 domains are shells about a body, so none names a geographic zone."
  - spase: Earth.NearSurface.Plasmasphere
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.NearSurface.PolarCap
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: broad
    only: to_pds4
    reason: "PDS4 domains are shells about a body, so none names a geographic zone."
  - spase: Earth.NearSurface.SouthAtlanticAnomalyRegion
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: broad
    only: to_pds4
    reason: "PDS4 domains are shells about a body, so none names a geographic zone."
  - spase: Earth.NearSurface.Stratosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Atmosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide an atmosphere into layers."
  - spase: Earth.NearSurface.SubAuroralRegion
    pds4: {target: "urn:nasa:pds:context:target:planet.earth"}
    match: broad
    only: to_pds4
    reason: "PDS4 domains are shells about a body, so none names a geographic zone."
  - spase: Earth.NearSurface.Thermosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Atmosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide an atmosphere into layers."
  - spase: Earth.NearSurface.Troposphere
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Atmosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide an atmosphere into layers."
  - {spase: Earth.Surface, pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Surface}, match: exact}

  # Heliosphere
  - spase: Heliosphere
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind", domain: Heliosphere}
    match: close
    reason: "SPASE names a place, and PDS4 the plasma that fills it, the solar wind."
    except:
      - when: {measurement: '^((NeutralAtomImages|NeutralGas|Dust|Ephemeris)(; )?)+$'}
        unless: {measurement: '^Ephemeris$', origin: label}
        reason: Neutral atoms and dust are seen in this region, but they are not the solar wind that fills it.
      - when: {name: 'neutral atom|\bENA\b'}
        unless: {measurement: ThermalPlasma|MagneticField, origin: label}
        reason: Neutral atoms are seen in this region, but they are not the solar wind that fills it.
  - spase: Heliosphere.Heliosheath
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind", domain: Heliosheath}
    match: close
    reason: "SPASE names a place, and PDS4 the plasma that fills it, the solar wind."
    except:
      - when: {measurement: '^((NeutralAtomImages|NeutralGas|Dust|Ephemeris)(; )?)+$'}
        unless: {measurement: '^Ephemeris$', origin: label}
        reason: Neutral atoms and dust are seen in this region, but they are not the solar wind that fills it.
      - when: {name: 'neutral atom|\bENA\b'}
        unless: {measurement: ThermalPlasma|MagneticField, origin: label}
        reason: Neutral atoms are seen in this region, but they are not the solar wind that fills it.
  - spase: Heliosphere.Inner
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind", domain: Heliosphere}
    match: broad
    only: to_pds4
    reason: "SPASE names a part of the heliosphere, and PDS4 the solar wind that fills all of it."
    except:
      - when: {measurement: '^((NeutralAtomImages|NeutralGas|Dust|Ephemeris)(; )?)+$'}
        unless: {measurement: '^Ephemeris$', origin: label}
        reason: Neutral atoms and dust are seen in this region, but they are not the solar wind that fills it.
      - when: {name: 'neutral atom|\bENA\b'}
        unless: {measurement: ThermalPlasma|MagneticField, origin: label}
        reason: Neutral atoms are seen in this region, but they are not the solar wind that fills it.
  - spase: Heliosphere.NearEarth
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind", domain: Heliosphere}
    match: broad
    only: to_pds4
    reason: "SPASE names a part of the heliosphere, and PDS4 the solar wind that fills all of it."
    except:
      - when: {measurement: '^((NeutralAtomImages|NeutralGas|Dust|Ephemeris)(; )?)+$'}
        unless: {measurement: '^Ephemeris$', origin: label}
        reason: Neutral atoms and dust are seen in this region, but they are not the solar wind that fills it.
      - when: {name: 'neutral atom|\bENA\b'}
        unless: {measurement: ThermalPlasma|MagneticField, origin: label}
        reason: Neutral atoms are seen in this region, but they are not the solar wind that fills it.
  - spase: Heliosphere.Outer
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind", domain: Heliosphere}
    match: broad
    only: to_pds4
    reason: "SPASE names a part of the heliosphere, and PDS4 the solar wind that fills all of it."
    except:
      - when: {measurement: '^((NeutralAtomImages|NeutralGas|Dust|Ephemeris)(; )?)+$'}
        unless: {measurement: '^Ephemeris$', origin: label}
        reason: Neutral atoms and dust are seen in this region, but they are not the solar wind that fills it.
      - when: {name: 'neutral atom|\bENA\b'}
        unless: {measurement: ThermalPlasma|MagneticField, origin: label}
        reason: Neutral atoms are seen in this region, but they are not the solar wind that fills it.
  - spase: Heliosphere.Remote1AU
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind", domain: Heliosphere}
    match: broad
    only: to_pds4
    reason: "SPASE names a part of the heliosphere, and PDS4 the solar wind that fills all of it."
    except:
      - when: {measurement: '^((NeutralAtomImages|NeutralGas|Dust|Ephemeris)(; )?)+$'}
        unless: {measurement: '^Ephemeris$', origin: label}
        reason: Neutral atoms and dust are seen in this region, but they are not the solar wind that fills it.
      - when: {name: 'neutral atom|\bENA\b'}
        unless: {measurement: ThermalPlasma|MagneticField, origin: label}
        reason: Neutral atoms are seen in this region, but they are not the solar wind that fills it.

  # Interstellar
  - spase: Interstellar
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.interstellar_medium", domain: Interstellar}
    match: close
    reason: "SPASE names a place, and PDS4 the plasma that fills it, the interstellar medium."

  # Jupiter
  - {spase: Jupiter, pds4: {target: "urn:nasa:pds:context:target:planet.jupiter"}, match: exact}
  - {spase: Jupiter.Amalthea, pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.amalthea"}, match: exact}
  - {spase: Jupiter.Callisto, pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.callisto"}, match: exact}
  - {spase: Jupiter.Europa, pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.europa"}, match: exact}
  - {spase: Jupiter.Ganymede, pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.ganymede"}, match: exact}
  - {spase: Jupiter.Io, pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.io"}, match: exact}
  - spase: Jupiter.Magnetosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.jupiter", domain: Magnetosphere}
    match: exact
  - spase: Jupiter.Magnetosphere.Magnetotail
    pds4: {target: "urn:nasa:pds:context:target:planet.jupiter", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Jupiter.Magnetosphere.Main
    pds4: {target: "urn:nasa:pds:context:target:planet.jupiter", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Jupiter.Magnetosphere.Plasmasphere
    pds4: {target: "urn:nasa:pds:context:target:planet.jupiter", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Jupiter.Magnetosphere.Polar
    pds4: {target: "urn:nasa:pds:context:target:planet.jupiter", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Jupiter.Magnetosphere.RadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.jupiter", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Jupiter.Magnetosphere.RingCurrent
    pds4: {target: "urn:nasa:pds:context:target:planet.jupiter", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."

  # Mars
  - {spase: Mars, pds4: {target: "urn:nasa:pds:context:target:planet.mars"}, match: exact}
  - {spase: Mars.Deimos, pds4: {target: "urn:nasa:pds:context:target:satellite.mars.deimos"}, match: exact}
  - spase: Mars.Magnetosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.mars", domain: Magnetosphere}
    match: exact
  - spase: Mars.Magnetosphere.Magnetotail
    pds4: {target: "urn:nasa:pds:context:target:planet.mars", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mars.Magnetosphere.Main
    pds4: {target: "urn:nasa:pds:context:target:planet.mars", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mars.Magnetosphere.Plasmasphere
    pds4: {target: "urn:nasa:pds:context:target:planet.mars", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mars.Magnetosphere.Polar
    pds4: {target: "urn:nasa:pds:context:target:planet.mars", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mars.Magnetosphere.RadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.mars", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mars.Magnetosphere.RingCurrent
    pds4: {target: "urn:nasa:pds:context:target:planet.mars", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - {spase: Mars.Phobos, pds4: {target: "urn:nasa:pds:context:target:satellite.mars.phobos"}, match: exact}

  # Mercury
  - {spase: Mercury, pds4: {target: "urn:nasa:pds:context:target:planet.mercury"}, match: exact}
  - spase: Mercury.Magnetosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.mercury", domain: Magnetosphere}
    match: exact
  - spase: Mercury.Magnetosphere.Magnetotail
    pds4: {target: "urn:nasa:pds:context:target:planet.mercury", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mercury.Magnetosphere.Main
    pds4: {target: "urn:nasa:pds:context:target:planet.mercury", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mercury.Magnetosphere.Plasmasphere
    pds4: {target: "urn:nasa:pds:context:target:planet.mercury", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mercury.Magnetosphere.Polar
    pds4: {target: "urn:nasa:pds:context:target:planet.mercury", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mercury.Magnetosphere.RadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.mercury", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mercury.Magnetosphere.RingCurrent
    pds4: {target: "urn:nasa:pds:context:target:planet.mercury", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."

  # Neptune
  - {spase: Neptune, pds4: {target: "urn:nasa:pds:context:target:planet.neptune"}, match: exact}
  - spase: Neptune.Magnetosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.neptune", domain: Magnetosphere}
    match: exact
  - spase: Neptune.Magnetosphere.Magnetotail
    pds4: {target: "urn:nasa:pds:context:target:planet.neptune", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Neptune.Magnetosphere.Main
    pds4: {target: "urn:nasa:pds:context:target:planet.neptune", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Neptune.Magnetosphere.Plasmasphere
    pds4: {target: "urn:nasa:pds:context:target:planet.neptune", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Neptune.Magnetosphere.Polar
    pds4: {target: "urn:nasa:pds:context:target:planet.neptune", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Neptune.Magnetosphere.RadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.neptune", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Neptune.Magnetosphere.RingCurrent
    pds4: {target: "urn:nasa:pds:context:target:planet.neptune", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - {spase: Neptune.Proteus, pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.proteus"}, match: exact}
  - {spase: Neptune.Triton, pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.triton"}, match: exact}

  # Pluto
  - {spase: Pluto, pds4: {target: "urn:nasa:pds:context:target:dwarf_planet.134340_pluto"}, match: exact}

  # Saturn
  - {spase: Saturn, pds4: {target: "urn:nasa:pds:context:target:planet.saturn"}, match: exact}
  - {spase: Saturn.Dione, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.dione"}, match: exact}
  - {spase: Saturn.Enceladus, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.enceladus"}, match: exact}
  - {spase: Saturn.Hyperion, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.hyperion"}, match: exact}
  - {spase: Saturn.Iapetus, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.iapetus"}, match: exact}
  - spase: Saturn.Magnetosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.saturn", domain: Magnetosphere}
    match: exact
  - spase: Saturn.Magnetosphere.Magnetotail
    pds4: {target: "urn:nasa:pds:context:target:planet.saturn", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Saturn.Magnetosphere.Main
    pds4: {target: "urn:nasa:pds:context:target:planet.saturn", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Saturn.Magnetosphere.Plasmasphere
    pds4: {target: "urn:nasa:pds:context:target:planet.saturn", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Saturn.Magnetosphere.Polar
    pds4: {target: "urn:nasa:pds:context:target:planet.saturn", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Saturn.Magnetosphere.RadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.saturn", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Saturn.Magnetosphere.RingCurrent
    pds4: {target: "urn:nasa:pds:context:target:planet.saturn", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - {spase: Saturn.Mimas, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.mimas"}, match: exact}
  - {spase: Saturn.Phoebe, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.phoebe"}, match: exact}
  - {spase: Saturn.Rhea, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.rhea"}, match: exact}
  - {spase: Saturn.Tethys, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.tethys"}, match: exact}
  - {spase: Saturn.Titan, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.titan"}, match: exact}

  # Sun
  - {spase: Sun, pds4: {target: "urn:nasa:pds:context:target:star.sun"}, match: exact}
  - spase: Sun.Chromosphere
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: broad
    only: to_pds4
    reason: "PDS4 has no domain for the layers of the solar atmosphere."
  - spase: Sun.Corona
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: broad
    only: to_pds4
    reason: "PDS4 has no domain for the layers of the solar atmosphere."
  - spase: Sun.Interior
    pds4: {target: "urn:nasa:pds:context:target:star.sun", domain: Interior}
    match: close
    reason: "PDS4 defines Interior for solid and liquid bodies, and SPASE for whatever lies out of sight."
  - spase: Sun.Photosphere
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: broad
    only: to_pds4
    reason: "PDS4 has no domain for the layers of the solar atmosphere."
  - spase: Sun.TransitionRegion
    pds4: {target: "urn:nasa:pds:context:target:star.sun"}
    match: broad
    only: to_pds4
    reason: "PDS4 has no domain for the layers of the solar atmosphere."

  # Uranus
  - {spase: Uranus, pds4: {target: "urn:nasa:pds:context:target:planet.uranus"}, match: exact}
  - {spase: Uranus.Ariel, pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.ariel"}, match: exact}
  - spase: Uranus.Magnetosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.uranus", domain: Magnetosphere}
    match: exact
  - spase: Uranus.Magnetosphere.Magnetotail
    pds4: {target: "urn:nasa:pds:context:target:planet.uranus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Uranus.Magnetosphere.Main
    pds4: {target: "urn:nasa:pds:context:target:planet.uranus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Uranus.Magnetosphere.Plasmasphere
    pds4: {target: "urn:nasa:pds:context:target:planet.uranus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Uranus.Magnetosphere.Polar
    pds4: {target: "urn:nasa:pds:context:target:planet.uranus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Uranus.Magnetosphere.RadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.uranus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Uranus.Magnetosphere.RingCurrent
    pds4: {target: "urn:nasa:pds:context:target:planet.uranus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - {spase: Uranus.Miranda, pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.miranda"}, match: exact}
  - {spase: Uranus.Oberon, pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.oberon"}, match: exact}
  - {spase: Uranus.Puck, pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.puck"}, match: exact}
  - {spase: Uranus.Titania, pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.titania"}, match: exact}
  - {spase: Uranus.Umbriel, pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.umbriel"}, match: exact}

  # Venus
  - {spase: Venus, pds4: {target: "urn:nasa:pds:context:target:planet.venus"}, match: exact}
  - spase: Venus.Magnetosphere
    pds4: {target: "urn:nasa:pds:context:target:planet.venus", domain: Magnetosphere}
    match: exact
  - spase: Venus.Magnetosphere.Magnetotail
    pds4: {target: "urn:nasa:pds:context:target:planet.venus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Venus.Magnetosphere.Main
    pds4: {target: "urn:nasa:pds:context:target:planet.venus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Venus.Magnetosphere.Plasmasphere
    pds4: {target: "urn:nasa:pds:context:target:planet.venus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Venus.Magnetosphere.Polar
    pds4: {target: "urn:nasa:pds:context:target:planet.venus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Venus.Magnetosphere.RadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.venus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Venus.Magnetosphere.RingCurrent
    pds4: {target: "urn:nasa:pds:context:target:planet.venus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."

  # Other registered targets that lie in a SPASE region
  - spase: Heliosphere
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.solar_wind"}
    match: close
    only: to_spase
    reason: "SPASE names the region that the solar wind fills."
  - spase: Heliosphere
    pds4: {target: "urn:nasa:pds:context:target:magnetic_field.interplanetary_magnetic_field"}
    match: close
    only: to_spase
    reason: "SPASE names the region that the interplanetary field fills."
  - spase: Heliosphere
    pds4: {target: "urn:nasa:pds:context:target:astrophysical.interplanetary_medium"}
    match: close
    only: to_spase
    reason: "SPASE names the region that the interplanetary medium fills."
  - spase: Heliosphere
    pds4: {target: "urn:nasa:pds:context:target:planetary_system.solar_system"}
    match: broad
    only: to_spase
    reason: "PDS4 uses this target mainly for cruise data, though it also covers every body that orbits the Sun."
  - spase: Interstellar
    pds4: {target: "urn:nasa:pds:context:target:plasma_stream.interstellar_medium"}
    match: close
    only: to_spase
    reason: "SPASE names the region that the interstellar medium fills."
  - spase: Jupiter.Magnetosphere
    pds4: {target: "urn:nasa:pds:context:target:plasma_cloud.jupiter.io_torus"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for the Io torus."
  - spase: Asteroid
    pds4: {target: "urn:nasa:pds:context:target:dwarf_planet.1_ceres"}
    match: close
    only: to_spase
    reason: "SPASE has no region for Ceres, the largest body of the asteroid belt."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:planetary_system.jupiter_system"}
    match: broad
    only: to_spase
    reason: "SPASE has no region for a planet together with its surroundings."
  - spase: Mars
    pds4: {target: "urn:nasa:pds:context:target:planetary_system.mars_system"}
    match: broad
    only: to_spase
    reason: "SPASE has no region for a planet together with its surroundings."
  - spase: Mercury
    pds4: {target: "urn:nasa:pds:context:target:planetary_system.mercury_system"}
    match: broad
    only: to_spase
    reason: "SPASE has no region for a planet together with its surroundings."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:planetary_system.neptune_system"}
    match: broad
    only: to_spase
    reason: "SPASE has no region for a planet together with its surroundings."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:planetary_system.saturn_system"}
    match: broad
    only: to_spase
    reason: "SPASE has no region for a planet together with its surroundings."
  - spase: Venus
    pds4: {target: "urn:nasa:pds:context:target:planetary_system.venus_system"}
    match: broad
    only: to_spase
    reason: "SPASE has no region for a planet together with its surroundings."

  # Rings, which go to their planet
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:ring.jupiter.rings"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:ring.neptune.rings"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:ring.saturn.f_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:ring.saturn.rings"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.alpha_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.beta_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.delta_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.epsilon_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.eta_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.five_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.four_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.gamma_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.lambda_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.rings"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.six_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:ring.uranus.zeta_ring"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for rings, so their planet is used."

  # Moons that SPASE lacks, which go to the body that they orbit
  - spase: Pluto
    pds4: {target: "urn:nasa:pds:context:target:satellite.134340_pluto.charon"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Pluto
    pds4: {target: "urn:nasa:pds:context:target:satellite.134340_pluto.hydra"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Pluto
    pds4: {target: "urn:nasa:pds:context:target:satellite.134340_pluto.kerberos"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Pluto
    pds4: {target: "urn:nasa:pds:context:target:satellite.134340_pluto.nix"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Pluto
    pds4: {target: "urn:nasa:pds:context:target:satellite.134340_pluto.styx"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Asteroid
    pds4: {target: "urn:nasa:pds:context:target:satellite.152830_dinkinesh.selam"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon of an asteroid."
  - spase: Asteroid
    pds4: {target: "urn:nasa:pds:context:target:satellite.243_ida.dactyl"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon of an asteroid."
  - spase: Asteroid
    pds4: {target: "urn:nasa:pds:context:target:satellite.3548_eurybates.queta"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon of an asteroid."
  - spase: Asteroid
    pds4: {target: "urn:nasa:pds:context:target:satellite.617_patroclus.menoetius"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon of an asteroid."
  - spase: Asteroid
    pds4: {target: "urn:nasa:pds:context:target:satellite.65803_didymos.dimorphos"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon of an asteroid."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.adrastea"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.aitne"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.ananke"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.aoede"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.arche"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.autonoe"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.callirrhoe"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.carme"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.carpo"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.chaldene"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.cyllene"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.dia"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.elara"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.erinome"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.euanthe"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.eukelade"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.euporie"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.eurydome"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.harpalyke"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.hegemone"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.helike"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.hermippe"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.herse"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.himalia"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.iocaste"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.isonoe"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.kale"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.kallichore"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.kalyke"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.kore"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.leda"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.lysithea"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.megaclite"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.metis"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.mneme"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.orthosie"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.pasiphae"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.pasithee"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.praxidike"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j10"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j12"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j15"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j16"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j18"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j19"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j2"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j23"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j3"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j4"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j5"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2003j9"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2010j1"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2010j2"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2011j1"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2011j2"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.s2016j1"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.sinope"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.sponde"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.taygete"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.thebe"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.thelxinoe"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.themisto"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Jupiter
    pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.thyone"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.despina"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.galatea"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.halimede"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.laomedeia"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.larissa"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.naiad"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.nereid"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.neso"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.psamathe"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.sao"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Neptune
    pds4: {target: "urn:nasa:pds:context:target:satellite.neptune.thalassa"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.aegaeon"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.aegir"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.albiorix"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.anthe"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.atlas"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.bebhionn"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.bergelmir"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.bestla"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.calypso"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.daphnis"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.epimetheus"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.erriapus"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.farbauti"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.fenrir"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.fornjot"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.greip"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.hati"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.helene"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.hyrrokkin"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.ijiraq"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.janus"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.jarnsaxa"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.kari"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.kiviuq"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.loge"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.methone"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.mundilfari"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.narvi"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.paaliaq"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.pallene"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.pan"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.pandora"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.polydeuces"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.prometheus"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.s2004s12"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.s2004s13"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.s2004s17"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.s2004s7"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.s2006s1"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.s2006s3"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.s2007s2"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.s2007s3"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.siarnaq"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.skathi"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.skoll"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.surtur"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.suttungr"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.tarqeq"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.tarvos"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.telesto"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.thrymr"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Saturn
    pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.ymir"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.belinda"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.bianca"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.caliban"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.cordelia"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.cressida"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.cupid"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.desdemona"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.ferdinand"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.francisco"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.juliet"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.mab"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.margaret"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.ophelia"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.perdita"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.portia"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.prospero"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.rosalind"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.setebos"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.stephano"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.sycorax"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."
  - spase: Uranus
    pds4: {target: "urn:nasa:pds:context:target:satellite.uranus.trinculo"}
    match: narrow
    only: to_spase
    reason: "SPASE has no region for this moon, so the body that it orbits is used."

  # Target types, for a target with no entry of its own. Asteroid and Comet are above.
  - {pds4: {type: Astrophysical}, match: none, reason: "SPASE has no region for astronomical targets."}
  - {pds4: {type: Exoplanet System}, match: none, reason: "SPASE has no region for astronomical targets."}
  - {pds4: {type: Galaxy}, match: none, reason: "SPASE has no region for astronomical targets."}
  - {pds4: {type: Globular Cluster}, match: none, reason: "SPASE has no region for astronomical targets."}
  - {pds4: {type: Nebula}, match: none, reason: "SPASE has no region for astronomical targets."}
  - {pds4: {type: Open Cluster}, match: none, reason: "SPASE has no region for astronomical targets."}
  - {pds4: {type: Planetary Nebula}, match: none, reason: "SPASE has no region for astronomical targets."}
  - {pds4: {type: Sky}, match: none, reason: "SPASE has no region for astronomical targets."}
  - {pds4: {type: Star Cluster}, match: none, reason: "SPASE has no region for astronomical targets."}
  - {pds4: {type: Calibration}, match: none, reason: "A calibration or hardware target is not a region."}
  - {pds4: {type: Calibration Field}, match: none, reason: "A calibration or hardware target is not a region."}
  - {pds4: {type: Calibrator}, match: none, reason: "A calibration or hardware target is not a region."}
  - {pds4: {type: Equipment}, match: none, reason: "A calibration or hardware target is not a region."}
  - {pds4: {type: Laboratory Analog}, match: none, reason: "A sample or laboratory target is not a region."}
  - {pds4: {type: Lunar Sample}, match: none, reason: "A sample or laboratory target is not a region."}
  - {pds4: {type: Meteorite}, match: none, reason: "A sample or laboratory target is not a region."}
  - {pds4: {type: Sample}, match: none, reason: "A sample or laboratory target is not a region."}
  - {pds4: {type: Synthetic Sample}, match: none, reason: "A sample or laboratory target is not a region."}
  - {pds4: {type: Terrestrial Sample}, match: none, reason: "A sample or laboratory target is not a region."}
  - {pds4: {type: Centaur}, match: none, reason: "SPASE has no region for bodies of this kind."}
  - {pds4: {type: Meteoroid}, match: none, reason: "SPASE has no region for bodies of this kind."}
  - {pds4: {type: Meteoroid Stream}, match: none, reason: "SPASE has no region for bodies of this kind."}
  - {pds4: {type: Trans-Neptunian Object}, match: none, reason: "SPASE has no region for bodies of this kind."}
  - {pds4: {type: Dust}, match: none, reason: "This type does not say where the target lies; supply the region."}
  - pds4: {type: Magnetic Field}
    match: none
    reason: "This type does not say where the target lies; supply the region."
  - pds4: {type: Plasma Cloud}
    match: none
    reason: "This type does not say where the target lies; supply the region."
  - pds4: {type: Plasma Stream}
    match: none
    reason: "This type does not say where the target lies; supply the region."
  - {pds4: {type: Dwarf Planet}, match: none, reason: "The type alone fixes no region; check the LID of the target."}
  - {pds4: {type: Planet}, match: none, reason: "The type alone fixes no region; check the LID of the target."}
  - pds4: {type: Planetary System}
    match: none
    reason: "The type alone fixes no region; check the LID of the target."
  - {pds4: {type: Ring}, match: none, reason: "The type alone fixes no region; check the LID of the target."}
  - {pds4: {type: Satellite}, match: none, reason: "The type alone fixes no region; check the LID of the target."}
  - {pds4: {type: Star}, match: none, reason: "The type alone fixes no region; check the LID of the target."}

  # Domains, where no target goes with them
  - {spase: Heliosphere, pds4: {domain: Heliosphere}, match: exact, only: to_spase}
  - {spase: Heliosphere.Heliosheath, pds4: {domain: Heliosheath}, match: exact, only: to_spase}
  - {spase: Interstellar, pds4: {domain: Interstellar}, match: exact, only: to_spase}
  - {pds4: {domain: Atmosphere}, match: none, reason: "SPASE has this region only for the Earth."}
  - {pds4: {domain: Ionosphere}, match: none, reason: "SPASE has this region only for the Earth."}
  - {pds4: {domain: Surface}, match: none, reason: "SPASE has this region only for the Earth."}
  - {pds4: {domain: Interior}, match: none, reason: "SPASE has this region only for the Sun."}
  - {pds4: {domain: Magnetosphere}, match: none, reason: "SPASE has this region only for a named planet."}
  - {pds4: {domain: Dynamics}, match: none, reason: "Orbital motion is not a region."}
  - {pds4: {domain: Rings}, match: none, reason: "SPASE has no region for rings."}

  # Regions that SPASE 2.7.2 adds
  - spase: Earth.Cusp
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.InnerRadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.OuterRadiationBelt
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.Magnetosphere.Magnetopause
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Earth.Magnetosphere.Plasmasheet
    pds4: {target: "urn:nasa:pds:context:target:planet.earth", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Jupiter.Magnetosphere.Magnetopause
    pds4: {target: "urn:nasa:pds:context:target:planet.jupiter", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Jupiter.Magnetosphere.Plasmasheet
    pds4: {target: "urn:nasa:pds:context:target:planet.jupiter", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mars.Magnetosphere.Magnetopause
    pds4: {target: "urn:nasa:pds:context:target:planet.mars", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mars.Magnetosphere.Plasmasheet
    pds4: {target: "urn:nasa:pds:context:target:planet.mars", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mercury.Magnetosphere.Magnetopause
    pds4: {target: "urn:nasa:pds:context:target:planet.mercury", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Mercury.Magnetosphere.Plasmasheet
    pds4: {target: "urn:nasa:pds:context:target:planet.mercury", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Neptune.Magnetosphere.Magnetopause
    pds4: {target: "urn:nasa:pds:context:target:planet.neptune", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Neptune.Magnetosphere.Plasmasheet
    pds4: {target: "urn:nasa:pds:context:target:planet.neptune", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Saturn.Magnetosphere.Magnetopause
    pds4: {target: "urn:nasa:pds:context:target:planet.saturn", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Saturn.Magnetosphere.Plasmasheet
    pds4: {target: "urn:nasa:pds:context:target:planet.saturn", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Uranus.Magnetosphere.Magnetopause
    pds4: {target: "urn:nasa:pds:context:target:planet.uranus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Uranus.Magnetosphere.Plasmasheet
    pds4: {target: "urn:nasa:pds:context:target:planet.uranus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Venus.Magnetosphere.Magnetopause
    pds4: {target: "urn:nasa:pds:context:target:planet.venus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."
  - spase: Venus.Magnetosphere.Plasmasheet
    pds4: {target: "urn:nasa:pds:context:target:planet.venus", domain: Magnetosphere}
    match: broad
    only: to_pds4
    reason: "PDS4 does not divide a magnetosphere into regions."

  # Regions that only a model's output may name
  - {spase: Callisto, pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.callisto"}, match: exact, only: to_pds4}
  - {spase: Enceladus, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.enceladus"}, match: exact, only: to_pds4}
  - {spase: Europa, pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.europa"}, match: exact, only: to_pds4}
  - {spase: Ganymede, pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.ganymede"}, match: exact, only: to_pds4}
  - {spase: Io, pds4: {target: "urn:nasa:pds:context:target:satellite.jupiter.io"}, match: exact, only: to_pds4}
  - {spase: Rhea, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.rhea"}, match: exact, only: to_pds4}
  - {spase: Titan, pds4: {target: "urn:nasa:pds:context:target:satellite.saturn.titan"}, match: exact, only: to_pds4}
  - {spase: Incident, match: none, reason: "The term does not name a body."}
  - {spase: Planet, match: none, reason: "The term does not name a body."}
  - {spase: Title, match: none, reason: "The term does not name a body."}
