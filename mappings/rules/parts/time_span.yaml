format: 1
rule_set: time_span
description: Included inside a rule that pairs a TimeSpan with Time_Coordinates.
rules:
  - {id: time.start, spase: StartDate, pds4: start_date_time, to_pds4: {transform: undisputed, with: {fact: disputed_start}}}
  - {id: time.stop, spase: StopDate, pds4: stop_date_time, to_pds4: {transform: undisputed, with: {fact: disputed_stop}}}
  - id: time.disputed_start
    spase: StartDate
    pds4: "#Doubtful start"
    to_pds4: {when: {$disputed_start: true}}
    to_spase: {unless: filled}
  - id: time.disputed_stop
    spase: StopDate
    pds4: "#Doubtful stop"
    to_pds4: {when: {$disputed_stop: true}}
    to_spase: {unless: filled}
  - id: time.open_start
    when: {$disputed_start: true}
    pds4: start_date_time
    default: nil:unknown
    reason: The record's start is long before that of the craft.
  - {id: time.old_stop, only: to_pds4, spase: EndDate, pds4: stop_date_time, reason: SPASE now calls this StopDate.}
  - id: time.relative_stop
    spase: RelativeStopDate|RelativeEndDate
    pds4: "#End, counted from the present"
    transform: duration
    to_pds4: {reason: "The stop time is nil, since a label has no time relative to the present."}
    to_spase: {lacks: [StopDate]}
  - {id: time.note, spase: Note, pds4: "#Time span note"}
  - id: time.continuing
    when: {RelativeStopDate|RelativeEndDate: true, $disputed_continuation: false}
    pds4: stop_date_time
    default: nil:anticipated
    reason: The data is still being added to.
  - {id: time.open_end, pds4: stop_date_time, default: "nil:unknown", reason: The record has no usable stop time.}
  - id: time.until_now
    lacks: [StopDate]
    spase: RelativeStopDate
    default: P0D
    reason: The label has no stop time, so the data is taken to reach the present.
