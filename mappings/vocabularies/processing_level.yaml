format: 1
vocabulary: processing_level
title: Processing levels
description: >-
  SPASE processing levels against Primary_Result_Summary/processing_level. The matches are model-labelled from the
  definitions, not from NASA level numbers, on which the two standards disagree.
spase_terms: ProcessingLevel
terms:
  - spase: Raw
    pds4: Raw
    match: exact
    except:
      - when: {product: geometry|index}
        unless: {origin: label}
        conflict: true
        reason: The record says Raw, but positions and indices are computed. The label gives no level.
  - spase: Raw
    pds4: Telemetry
    match: narrow
    only: to_spase
    reason: "SPASE has no level below Raw, so it does not show that the data are still in telemetry form."
  - spase: Uncalibrated
    pds4: Partially Processed
    match: close
    reason: "Both lie between raw and calibrated, but only Partially Processed allows some calibration steps."
    except:
      - when: {product: .}
        unless: {origin: label}
        conflict: true
        reason: The record says Uncalibrated, but it describes a computed result. The label gives no level.
      - when: {name: '\b(raw|EDR|(level[- ]?|l)0)\b'}
        unless: {origin: label}
        pds4: Raw
        reason: The record says Uncalibrated, and by its name nothing else was done to the data either.
  - spase: Calibrated
    pds4: Calibrated
    match: exact
    except:
      - when: {product: numbered level}
        unless: {origin: label}
        pds4: Derived
        reason: The record says Calibrated, but its name gives level 3 or higher, which for most providers is derived.
        ask: processing_level
      - when: {product: .}
        unless: {origin: label}
        pds4: Derived
        reason: >-
          PDS4 calls geometry, indices, fits and model results Derived. SPASE had no such term before 2.7.2, so its
          Calibrated is only a close match.
      - when: {name: '\b(raw|uncalibrated)\b'}
        unless: {name: '\bcalibrated', origin: label}
        conflict: true
        reason: The record says Calibrated, but its name calls the data raw or uncalibrated. The label gives no level.
  # SPASE 2.7.2 has this term. New records follow 2.7.1, so it comes back as ValueAdded.
  - {spase: Derived, pds4: Derived, match: exact, only: to_pds4}
  - spase: ValueAdded
    pds4: Derived
    match: close
    reason: "Both follow calibration, but ValueAdded means regridded data and Derived means any computed result."
