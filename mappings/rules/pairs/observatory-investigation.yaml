format: 1
rule_set: observatory-investigation
description: >-
  For a group of observatories or what is no platform, and as a second label for a craft that is its own mission.
  Towards SPASE, these rules run after the craft's where a mission and its only craft are one Observatory.
spase: Observatory
pds4: Product_Context/Investigation
notes: {spase: ResourceHeader/Description, pds4: Investigation/description}
rules:
  - include: header
  - {id: mission.decided_start, pds4: Investigation/start_date, answer: start_date}
  - id: mission.start
    spase: "OperatingSpan[1]/StartDate"
    pds4: Investigation/start_date
    to_pds4: {overruled_by: start_date}
  - {id: mission.launch, only: to_pds4, unless: filled, spase: LaunchDate, pds4: Investigation/start_date}
  - {id: mission.stop, spase: "OperatingSpan[1]/StopDate", pds4: Investigation/stop_date}
  # SPASE times do not reach back before the year 1.
  - {id: mission.early_start, spase: "#Start date", pds4: Investigation/start_date, to_spase: {unless: placed}}
  - {id: mission.type, spase: "#Investigation type", pds4: Investigation/type, to_spase: {when: {$returning: false}}}
  - {id: mission.own_description, only: to_pds4, returns: true, spase: "#Mission", pds4: Investigation/description}
  - id: mission.registered_start
    pds4: Investigation/start_date
    default: $registered_start
    reason: The record has no operating span; this is the date in PDS's own label.
    last: false
  - id: mission.found_start
    only: to_pds4
    unless: filled
    spase: {parts: {}}
    pds4: Investigation/start_date
    transform: mission_start
    suggest: $year_described
  - id: mission.described_start
    pds4: Investigation/start_date
    default: $year_described
    reason: PDS4 requires a start date, and no record in this run gives one. This is the earliest year in the description.
    ask: start_date
    suggest: $year_described
    last: false
  - id: mission.placeholder_start
    only: to_pds4
    unless: filled
    spase: ResourceHeader/ReleaseDate
    pds4: Investigation/start_date
    assume: PDS4 requires a start date, and no record in this run gives one. The record's release date is a placeholder.
    ask: start_date
    suggest: $year_described
  - id: mission.any_start
    pds4: Investigation/start_date
    demand: This is an Investigation in PDS4, which needs a start date; supply an OperatingSpan.
    ask: start_date
    last: false
  - id: mission.open_end
    pds4: Investigation/stop_date
    default: "nil:unknown"
    reason: The record gives no end.
    last: false
  - id: mission.registered_type
    pds4: Investigation/type
    default: $registered_type
    reason: SPASE has no kinds of investigation; this is what PDS has registered.
    last: false
  - id: mission.campaign
    when: {$on_ground: true, $investigation_type: Observing Campaign}
    pds4: Investigation/type
    default: Observing Campaign
    reason: SPASE has no kinds of investigation; this one is on the ground.
    last: false
  - id: mission.default_type
    pds4: Investigation/type
    default: $investigation_type
    reason: SPASE has no kinds of investigation.
    last: false
  - {id: mission.described, spase: ResourceHeader, pds4: Investigation, rules: [include: described]}
  - id: mission.second_description
    only: to_spase
    unless: placed
    pds4: Investigation/description
    spase: "#Mission"
  - include: site
  # What a campaign on the ground observes says nothing of where it is.
  - id: mission.visits
    spase: .
    pds4: .
    to_spase: {when: {Investigation/type: Mission}}
    rules:
      - include: visits
  - include: context
  - id: mission.default_region
    when: {Investigation/type: Mission}
    spase: Location/ObservatoryRegion
    default: Heliosphere
    reason: SPASE requires a region, and the label names no target that is one. This is the widest.
    ask: region
  - id: mission.ground_region
    spase: Location/ObservatoryRegion
    default: Earth.Surface
    reason: SPASE requires a region; an investigation that is not a mission is taken to be on the ground.
gaps:
  - {pds4: Investigation/type, reason: SPASE has no kinds of investigation.}
