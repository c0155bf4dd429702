format: 1
rule_set: visits
description: The regions where a craft is, against the targets that it visits.
rules:
  - id: visits.targets
    only: to_pds4
    spase: Location/ObservatoryRegion
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference, type: reference_type}}
    vocabulary: region
    transform: target
    reason: SPASE says where the observatory is, while PDS4 says what it observes.
  - id: visits.regions
    only: to_spase
    overruled_by: region
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference|lidvid_reference, type: reference_type}}
    spase: Location[1]/ObservatoryRegion
    vocabulary: region
    transform: target
    reason: PDS4 says what a craft observes, while SPASE says where it is; check this for a remote-sensing craft.
