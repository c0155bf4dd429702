format: 1
rule_set: context
description: What every context product has besides its header.
rules:
  - include: associations
  - id: context.discipline
    spase: ResourceHeader
    pds4: Discipline_Area
    rules:
      - include: discipline
  - id: context.keywords
    spase: "#Keyword"
    pds4: Identification_Area/Citation_Information/keyword
  # A context product has no data, so its license is that of the description.
  - id: context.license
    only: to_spase
    pds4: Identification_Area/License_Information
    spase: ../MetadataRightsList/Rights
    rules:
      - include: license
  - id: context.abstract
    overruled_by: description
    only: to_spase
    unless: placed
    when: {$returning: false}
    pds4: Identification_Area/Citation_Information/description
    spase: "#Abstract"
gaps:
  - {pds4: Discipline_Area/*, whole: true, reason: SPASE has no counterpart of this dictionary class.}
  - {pds4: Identification_Area/Citation_Information/description, reason: It repeats the product's own description.}
