format: 1
rule_set: file_checks
description: A file's checksum and size, inside a rule that pairs a Source with a file area.
rules:
  - id: file.checksum
    spase: {path: Checksum, parts: {value: HashValue}, fixed: {HashFunction: MD5}}
    pds4: File/md5_checksum
  - id: file.size
    spase: {path: DataExtent, parts: {quantity: Quantity, units: Units}}
    pds4: File/file_size
    transform: size
    with: {unit: Bytes}
    to_pds4:
      when: {Per: false}
      spase: {path: DataExtent, parts: {quantity: Quantity, bytes: Bytes, units: Units}}
