format: 1
vocabulary: purpose
title: Purposes
description: >-
  The SPASE measurement types that are no science against Primary_Result_Summary/purpose, model-labelled from the
  definitions. They give the purpose only where a data set has no other type.
terms:
  - spase: Ephemeris
    pds4: Observation Geometry
    match: close
    reason: "PDS4 states positions and pointing as a purpose, not as what is measured."
    except:
      - when: {name: 'particle|plasma|flux|spectra|moments|magnetic field|electric field'}
        unless: {name: 'ephemeri|position|orbit|traject|attitude|coordinates|footp', id: '/ephemeris/'}
        pds4: Science
        reason: The only measurement type is an ephemeris, but the name is that of science data.
        ask: purpose
  - spase: SPICE
    pds4: Observation Geometry
    match: broad
    only: to_pds4
    reason: "PDS4 states positions and pointing as a purpose, whatever their format."
  - spase: Ephemeris
    pds4: Navigation
    match: close
    only: to_spase
    reason: "SPASE has no purposes; data for navigation is mostly positions."
  - spase: InstrumentStatus
    pds4: Engineering
    match: close
    reason: "PDS4 states housekeeping as a purpose, not as what is measured."
    except:
      - when: {name: 'ephemeri|traject|attitude|position'}
        unless: {measurement: Ephemeris}
        pds4: Observation Geometry
        reason: The only measurement type is an instrument's status, but the name is that of an ephemeris.
        ask: purpose
      - when: {name: '\b(spectr(um|a)|flux(es)?|(magnetic|electric) field)\b'}
        unless: {name: 'house-?keeping|engineering|status|caveats?|\bHK\b|\bmodes\b|quality|health', origin: label}
        pds4: Science
        reason: The only measurement type is an instrument's status, but the name is that of science data.
        ask: purpose
