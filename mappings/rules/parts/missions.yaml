format: 1
rule_set: missions
description: The investigations behind a data set's instruments.
rules:
  - id: data.decided_investigations
    pds4:
      path: Context_Area/Investigation_Area
      parts: {name: name, kind: type, lid: Internal_Reference/lid_reference, type: Internal_Reference/reference_type}
    answer: mission
    transform: decided_mission
  - id: data.investigations
    only: to_pds4
    spase: InstrumentID
    pds4:
      path: Context_Area/Investigation_Area
      parts: {name: name, kind: type, lid: Internal_Reference/lid_reference, type: Internal_Reference/reference_type}
    transform: investigations
