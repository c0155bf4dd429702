format: 1
rule_set: displaydata-member
description: What a collection's members tell of it. A rule applies only where the collection's own label is silent.
only: to_spase
spase: DisplayData
pds4: basic product
rules:
  - include: member
