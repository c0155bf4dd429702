format: 1
rule_set: placement
description: Where and when an instrument operates. A note in a reference says which SPASE element it came from.
rules:
  - {id: instrument.decided_observatory, spase: ObservatoryID, answer: observatory}
  - id: instrument.observatory
    spase: ObservatoryID
    pds4:
      path: Reference_List/Internal_Reference
      parts: {lid: lid_reference|lidvid_reference, type: reference_type, id: comment#Observatory}
    transform: reference
    to_spase: {when: {comment#Observatory: true}, overruled_by: observatory}
  - id: instrument.observatory_link
    unless: placed
    spase: ObservatoryID
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text}}
    transform: resource_link
    with: {label: Observatory}
  - id: instrument.host
    only: to_spase
    returns: true
    unless: filled
    overruled_by: observatory
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference|lidvid_reference, type: reference_type}}
    spase: ObservatoryID
    transform: reference
    with: {kinds: instrument_host facility airborne}
  - id: instrument.telescope_site
    only: to_spase
    unless: filled
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference|lidvid_reference}}
    spase: ObservatoryID
    transform: site_of_telescope
    assume: The label names a telescope, and that telescope's label names this facility.
  - id: instrument.investigation_as_host
    only: to_spase
    unless: filled
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference|lidvid_reference}}
    spase: ObservatoryID
    transform: reference
    with: {kinds: investigation}
    assume: The label names no host or facility, so its investigation serves as the observatory.
  - id: instrument.default_observatory
    spase: ObservatoryID
    default: spase://SMWG/Observatory/UNKNOWN
    option: with
    reason: SPASE requires an observatory, and the label leads to none. This is a placeholder with no record.
    ask: observatory
  - id: instrument.group
    spase: InstrumentGroupID
    pds4:
      path: Reference_List/Internal_Reference
      parts: {lid: lid_reference|lidvid_reference, type: reference_type, id: comment#Instrument group}
    transform: reference
    to_spase: {when: {comment#Instrument group: true}}

  - id: instrument.investigation
    spase: InvestigationName
    pds4: "#Investigation"
    to_pds4: {when: {$returning: false}}
  - id: instrument.investigation_name
    only: to_spase
    unless: filled
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference|lidvid_reference}}
    spase: InvestigationName
    transform: name_of_investigation
    assume: It is the name of an investigation that the label refers to.
  - id: instrument.default_investigation
    spase: InvestigationName
    copy: ResourceHeader/ResourceName
    reason: SPASE requires an investigation's name; the instrument's own serves.
  - include: span
  - {id: instrument.caveats, spase: Caveats, pds4: "#Caveats"}
  # SPASE 2.7.2 adds these three.
  - {id: instrument.regions, only: to_pds4, spase: ObservedRegion, pds4: "#Observed region"}
  - {id: instrument.measurements, only: to_pds4, spase: MeasurementType, pds4: "#Measurement type"}
  - {id: instrument.keywords, only: to_pds4, spase: Keyword, pds4: Identification_Area/Citation_Information/keyword}
  - {id: instrument.ror, spase: RORIdentifier, pds4: "#ROR"}
gaps:
  - {spase: InvestigationName, reason: The record came from a label; that names its investigations by reference.}
  - {spase: Extension, reason: An Extension's content follows no standard that PDS4 could hold.}
