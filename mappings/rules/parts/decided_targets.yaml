format: 1
rule_set: decided_targets
description: The targets that a curator has given a data set or a catalog.
rules:
  - id: targets.decided
    answer: targets
    pds4:
      path: Context_Area/Target_Identification
      parts:
        name: name
        kind: type
        lid: Internal_Reference/lid_reference
        type: Internal_Reference/reference_type
    transform: decided_target
