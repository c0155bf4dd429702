format: 1
rule_set: element-object
description: >-
  What one Element of a Parameter says of a table's column that holds it alone. The Parameter's own rules follow, for
  what is still unsaid.
only: to_pds4
spase: Element
pds4: array or field
notes: {pds4: description}
rules:
  - {id: element.name, spase: Name, pds4: name, transform: agreed_name}
  - {id: element.key, spase: ParameterKey, pds4: name, transform: pairing_key}
  - id: element.component
    spase: {parts: {index: Index, name: Name}}
    pds4: "#Component"
    transform: phrase
    with: {form: "$index: $name"}
  - {id: element.qualifier, spase: Qualifier, pds4: "#Qualifier"}
  - include: values
