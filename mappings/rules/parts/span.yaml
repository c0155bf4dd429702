format: 1
rule_set: span
description: >-
  An operating span, which only an Investigation has elements for, and those only to the day. On the way back, its
  dates come before these notes.
rules:
  - id: span.start
    spase: "OperatingSpan[1]/StartDate"
    pds4: "#Operating from"
    to_spase: {last: true}
    to_pds4: {when: {$returning: false}}
  - id: span.stop
    spase: "OperatingSpan[1]/StopDate"
    pds4: "#Operating until"
    to_spase: {last: true}
    to_pds4: {when: {$returning: false}}
  - {id: span.note, spase: "OperatingSpan[1]/Note", pds4: "#Operating note"}
  - id: span.others
    only: to_pds4
    unless: placed
    when: {$returning: false}
    spase: OperatingSpan
    pds4: "#Also operating"
