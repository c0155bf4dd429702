format: 1
rule_set: stated-generated
description: >-
  What a curator states about a label that no record describes: a generated bundle or collection, a data file or a
  document. The types below only give the paths, which are the same in every label.
only: to_pds4
spase: Collection
pds4: Product_Bundle
rules:
  - include: stated
