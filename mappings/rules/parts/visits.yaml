format: 1
rule_set: visits
description: >-
  What a craft or a mission observes. SPASE says only where it is, so its targets come from its data, unless the regions
  were themselves made from a label's targets.
rules:
  - id: visits.observed
    only: to_pds4
    when: {$returning: false}
    overruled_by: targets
    spase: {parts: {}}
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference, type: reference_type}}
    transform: targets_of_data
  - id: visits.targets
    only: to_pds4
    when: {$returning: true}
    overruled_by: targets
    spase: Location/ObservatoryRegion
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference, type: reference_type}}
    vocabulary: region
    transform: target
    reason: SPASE says where the observatory is, while PDS4 says what it observes.
  - id: visits.regions
    only: to_spase
    when: {$returning: false}
    overruled_by: region
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference|lidvid_reference, type: reference_type}}
    spase: Location[1]/ObservatoryRegion
    vocabulary: region
    transform: target
    reason: PDS4 says what a craft observes, while SPASE says where it is; check this for a remote-sensing craft.
