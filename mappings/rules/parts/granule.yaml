format: 1
rule_set: granule
description: What every Granule has, whichever product it is paired with.
rules:
  - id: granule.label
    only: to_pds4
    returns: true
    spase: {path: Source, parts: {url: URL}, fixed: {SourceType: Layout}}
    pds4: {path: Identification_Area, parts: {lid: logical_identifier, version: version_id}}
    transform: label_link
  - include: identification
  - {id: granule.history, spase: ., pds4: ., rules: [include: history]}
  - id: granule.parent
    spase: ParentID
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text}}
    transform: resource_link
    with: {label: Parent}
  - id: granule.collection
    only: to_spase
    returns: true
    unless: filled
    pds4: Identification_Area/logical_identifier
    spase: ParentID
    transform: parent
  - id: granule.label_link
    only: to_spase
    returns: true
    last: true
    needs: [Source]
    pds4: {path: Identification_Area, parts: {lid: logical_identifier, version: version_id}}
    spase: {path: Source, parts: {url: URL}, fixed: {SourceType: Layout}}
    transform: label_link
  - id: granule.shown_start
    spase: StartDate
    default: $shown_start
    reason: The label has no start time, so that of the data which it refers to serves.
  - id: granule.shown_stop
    spase: StopDate
    default: $shown_stop
    reason: The label has no stop time, so that of the data which it refers to serves.
  - id: granule.parent_start
    spase: StartDate
    default: $parent_start
    reason: "The label has no start time, so its collection's serves."
  - id: granule.parent_stop
    spase: StopDate
    default: $parent_stop
    reason: "The label has no stop time, so its collection's serves."
  - {id: granule.instant, spase: StopDate, copy: StartDate, reason: "The label has no stop time, so its start serves."}
  - id: granule.region_begin
    spase: RegionBegin
    default: Unspecified
    reason: The SPASE schema requires this of every Granule, though it is meant for a model's spatial domain.
  - id: granule.region_end
    spase: RegionEnd
    default: Unspecified
    reason: The SPASE schema requires this of every Granule, though it is meant for a model's spatial domain.
  - id: granule.any_start
    spase: StartDate
    demand: A Granule needs times; supply Time_Coordinates in the label, or give its collection's label with --with.
gaps:
  - {pds4: Identification_Area/title, reason: A Granule has no name or description; its parent has them.}
  - {pds4: Identification_Area/Citation_Information, reason: A Granule is cited through its parent.}
  - {pds4: Reference_List, whole: true, reason: A Granule refers to nothing but its parent.}
