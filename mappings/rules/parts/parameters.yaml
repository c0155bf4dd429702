format: 1
rule_set: parameters
description: A member's arrays and table fields as Parameters, each once by its name in the file.
rules:
  - id: parameters.arrays
    pds4: File_Area_*/Array*
    spase: Parameter
    key: ParameterKey
    assume: It is an array of the members. A coordinate system is one that its name or description mentions.
    rules:
      - {pds4: description#Name, spase: Name}
      - {pds4: name|local_identifier, spase: Name}
      - {pds4: name|local_identifier, spase: ParameterKey}
      - {pds4: Element_Array/unit, spase: Units, transform: unit}
      - pds4: {path: Element_Array, parts: {factor: scaling_factor, offset: value_offset}, sees: {unit: unit}}
        spase: Caveats
        transform: scaling
      - pds4:
          parts: {}
          sees:
            order: Axis_Array/sequence_number
            names: Axis_Array/axis_name
            elements: Axis_Array/elements
            layout: description#Layout
        spase: Structure/Size
        transform: array_size
        with: {record_axis: epoch|time|record}
      - include: parameter
  - id: parameters.fields
    pds4: File_Area_*/Table*/**/Field_*
    spase: Parameter
    key: ParameterKey
    assume: It is a table field of the members. A coordinate system is one that its name or description mentions.
    rules:
      - {pds4: description#Name, spase: Name}
      - {pds4: name, spase: Name}
      - {pds4: name, spase: ParameterKey}
      - {pds4: unit, spase: Units, transform: unit}
      - pds4: {parts: {factor: scaling_factor, offset: value_offset}, sees: {unit: unit}}
        spase: Caveats
        transform: scaling
      - {pds4: {parts: {}}, spase: Structure/Size, transform: repetitions, with: {count: repetitions}}
      - include: parameter
