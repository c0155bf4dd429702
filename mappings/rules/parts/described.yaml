format: 1
rule_set: described
description: A context product's own name and description, inside a rule that pairs a ResourceHeader with its class.
rules:
  - {id: described.stated_description, pds4: description, answer: description}
  - {id: described.description, overruled_by: description, spase: Description, pds4: description}
  - {id: described.stated_name, pds4: name, answer: title}
  - {id: described.name, overruled_by: title, spase: ResourceName, pds4: name, to_pds4: {transform: product_name}}
  - id: described.full_name
    overruled_by: title
    only: to_pds4
    # A returning Observatory has its craft's name, which is not the full name of the mission.
    when: {$returning: false}
    unless: mapped
    spase: ResourceName
    pds4: description#Full name
  - id: described.other_name
    overruled_by: title
    only: to_spase
    unless: placed
    pds4: name
    spase: AlternateName
    reason: SPASE has one name for a resource, which is the label's title.
  - id: described.default
    pds4: description
    default: $short_name
    reason: The record has no description, so the end of its ID serves.
