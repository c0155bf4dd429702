format: 1
rule_set: discipline
description: Included inside a rule that pairs a ResourceHeader with a Discipline_Area.
rules:
  - id: discipline.superseded
    only: to_pds4
    returns: true
    when: {$supersedes: true}
    spase: PriorID
    pds4: SupersededLID
    rules:
      - spase: .
        pds4: {path: Entity/Attributes, parts: {lid: value}, fixed: {attribute: Supersedes}}
        transform: supersession
      - {pds4: title, constant: Superseded LID}
      - {pds4: local_id, constant: superseded}
      - {pds4: Entity/title, constant: This product}
      - {pds4: Entity/local_id, constant: $id}
      - pds4: Entity/Attributes
        always: true
        default: {attribute: Reason, value: Replacement}
        reason: SPASE does not say why an identifier was replaced.
  - id: discipline.prior
    only: to_spase
    pds4: {path: SupersededLID/Entity/Attributes, parts: {lid: value}, fixed: {attribute: Supersedes}}
    spase: PriorID
    transform: supersession
