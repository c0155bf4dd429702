format: 1
rule_set: encoding
description: Completes a File_Area_External.
rules:
  - {id: file.offset, pds4: Encoded_External/offset, constant: 0}
  - id: file.default_format
    pds4: Encoded_External/encoding_standard_id
    default: Unknown
    option: with
    reason: Neither the file's name nor a record that states its format tells what it is.
