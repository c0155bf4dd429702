format: 1
rule_set: values
description: A Parameter's or an Element's unit, fill and range, against those of an array or a field.
rules:
  - {id: values.unit, spase: Units, pds4: unit, transform: agreed_unit}
  - {id: values.fill, spase: FillValue, pds4: Special_Constants/invalid_constant, transform: agreed_number}
  - {id: values.minimum, spase: ValidMin, pds4: Special_Constants/valid_minimum, transform: agreed_number}
  - {id: values.maximum, spase: ValidMax, pds4: Special_Constants/valid_maximum, transform: agreed_number}
