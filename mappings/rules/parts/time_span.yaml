format: 1
rule_set: time_span
description: Included inside a rule that pairs a TimeSpan with Time_Coordinates.
rules:
  - id: time.decided_stop
    spase: {parts: {stop: StopDate, relative: RelativeStopDate}}
    answer: stop_date
    transform: decided_end
  - {id: time.start, spase: StartDate, pds4: start_date_time, to_pds4: {transform: undisputed, with: {fact: disputed_start}}}
  - id: time.stop
    spase: StopDate
    pds4: stop_date_time
    to_pds4: {transform: undisputed, with: {fact: disputed_stop}}
    to_spase: {overruled_by: stop_date}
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
    when: {$stop_is_anticipated: true}
    lacks: [StopDate]
    spase: RelativeStopDate
    default: P0D
    reason: The label says that its stop time is still to come, so the data reaches the present.
  # For a label that did not come from SPASE, the members may still give the stop, and `science` asks if they do not.
  - id: time.unknown_end
    when: {$returning: true}
    lacks: [StopDate]
    spase: RelativeStopDate
    default: P0D
    reason: The label does not say when the data ends, and SPASE requires an end. The present is a placeholder.
    ask: stop_date
