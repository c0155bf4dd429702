format: 1
rule_set: instrument-instrument
spase: Instrument
pds4: Product_Context/Instrument
notes: {spase: ResourceHeader/Description, pds4: Instrument/description}
rules:
  # A PDS4 instrument has exactly one type, and no word for an unknown one.
  - {id: instrument.decided_type, pds4: Instrument/Type_List_Area/Type_List/type, answer: instrument_type}
  - id: instrument.type
    spase: InstrumentType
    pds4: {path: Instrument/Type_List_Area/Type_List, parts: {type: type, subtype: subtype}}
    vocabulary: instrument_type
    transform: instrument_type
    to_pds4: {overruled_by: instrument_type}
    to_spase:
      pds4: {path: Instrument/Type_List_Area/Type_List, parts: {type: type}, sees: {subtypes: subtype}}
  - id: instrument.type_set
    only: to_spase
    pds4: Instrument/Type_List_Area/Type_List_Set/Type_List/type
    spase: InstrumentType
    vocabulary: instrument_type
    reason: CTLI no longer has sets of types.
  - id: instrument.old_type
    only: to_spase
    pds4: Instrument/type
    spase: InstrumentType
    vocabulary: instrument_type
    reason: Instrument/type is deprecated, so the type comes back in a CTLI list.
  - id: instrument.other_types
    spase: InstrumentType
    pds4: "#Instrument type"
    to_pds4: {unless: placed, when: {$returning: false}}
  - id: instrument.unknown_types
    only: to_spase
    unless: placed
    when: {$returning: false}
    pds4: Instrument/**/*type
    spase: "#Type in PDS4"
  - id: instrument.returning_type
    only: to_pds4
    unless: filled
    overruled_by: instrument_type
    spase: "#Type in PDS4"
    pds4: Instrument/Type_List_Area/Type_List/type
    reason: The note keeps a type of the label that SPASE has no term for.
  - id: instrument.registered_type
    pds4: Instrument/Type_List_Area/Type_List/type
    default: $registered_type
    reason: None of the record's types has a CTLI counterpart; this one is what PDS has registered.
    last: false
  - id: instrument.type_in_name
    only: to_pds4
    unless: filled
    spase: ResourceHeader/ResourceName|AlternateName
    pds4: Instrument/Type_List_Area/Type_List/type
    vocabulary: instrument_type
    transform: type_in_name
    assume: None of the record's types has a CTLI counterpart; the instrument's name suggests this one.
  - id: instrument.type_in_description
    only: to_pds4
    unless: filled
    spase: ResourceHeader/Description
    pds4: Instrument/Type_List_Area/Type_List/type
    vocabulary: instrument_type
    transform: type_in_name
    assume: None of the record's types has a CTLI counterpart; the description suggests this one.
    ask: instrument_type
  - id: instrument.default_type
    pds4: Instrument/Type_List_Area/Type_List/type
    default: Spacecraft Sensor
    reason: PDS4 requires a type and has no word for unknown. This is a placeholder.
    ask: instrument_type
    last: false
  - id: instrument.unspecified_type
    spase: InstrumentType
    default: Unspecified
    reason: None of the label's types has a SPASE counterpart.

  - include: header
  - {id: instrument.described, spase: ResourceHeader, pds4: Instrument, rules: [include: described]}
  - include: placement
  - {id: instrument.model, spase: "#Model", pds4: Instrument/model_id}
  - {id: instrument.naif_id, spase: "#NAIF ID", pds4: Instrument/naif_instrument_id}
  - {id: instrument.serial_number, spase: "#Serial number", pds4: Instrument/serial_number}
  - include: context
gaps:
  - {pds4: Instrument/Type_List_Area, reason: SPASE has no counterpart of this type or subtype.}
