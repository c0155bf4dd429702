format: 1
rule_set: site
description: What every Observatory has, whichever context product it is.
rules:
  - {id: site.decided_region, spase: "Location[1]/ObservatoryRegion", answer: region}
  - id: site.region
    spase: "Location[1]/ObservatoryRegion"
    pds4: "#Region"
    to_pds4: {when: {$returning: false}}
    to_spase: {overruled_by: region}
  - {id: site.frame, spase: "Location[1]/CoordinateSystemName", pds4: "#Coordinate system"}
  - id: site.latitude
    spase: "Location[1]/Latitude"
    pds4: "#Latitude (degrees)"
    to_pds4: {transform: undisputed, with: {fact: disputed_position}}
  - id: site.longitude
    spase: "Location[1]/Longitude"
    pds4: "#Longitude (degrees)"
    to_pds4: {transform: undisputed, with: {fact: disputed_position}}
  - {id: site.elevation, spase: "Location[1]/Elevation", pds4: "#Elevation (m)"}
  - id: site.other_locations
    only: to_pds4
    unless: placed
    when: {$returning: false}
    spase: Location
    pds4: "#Also located at"
  - include: span
  # SPASE 2.7.2 adds these two.
  - {id: site.launch, only: to_pds4, spase: LaunchDate, pds4: "#Launched"}
  - {id: site.keywords, only: to_pds4, spase: Keyword, pds4: Identification_Area/Citation_Information/keyword}
  - {id: site.ror, spase: RORIdentifier, pds4: "#ROR"}
  - {id: site.group_name, only: to_pds4, spase: ObservatoryGroup, pds4: "#Group name"}
  - id: site.group
    spase: ObservatoryGroupID
    pds4:
      path: Reference_List/Internal_Reference
      parts: {lid: lid_reference|lidvid_reference, type: reference_type, id: comment#Group}
    transform: reference
    with: {kinds: investigation instrument_host facility}
    to_spase: {when: {comment#Group: true}}
  - id: site.group_link
    unless: placed
    spase: ObservatoryGroupID
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text}}
    transform: resource_link
    with: {label: Group}
  - id: site.investigation
    only: to_spase
    returns: true
    unless: placed
    when: {comment: false}
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference|lidvid_reference, type: reference_type}}
    spase: ObservatoryGroupID
    transform: reference
    with: {kinds: investigation}
  - id: site.decided_mission
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference, type: reference_type}}
    answer: mission
    transform: decided_mission
  - id: site.unstated_missions
    only: to_pds4
    when: {$returning: false}
    overruled_by: mission
    spase: {parts: {}}
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference, type: reference_type}}
    transform: unstated_missions
  - id: site.decided_targets
    only: to_pds4
    spase: {parts: {}}
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference, type: reference_type}}
    transform: targets_of_observatory
  - id: site.relatives
    only: to_pds4
    spase: {parts: {}, sees: {stated: ResourceHeader/Association/AssociationID}}
    pds4:
      path: Reference_List/Internal_Reference
      parts: {lid: lid_reference, type: reference_type, id: comment#Includes}
    transform: relatives
gaps:
  - spase: Location/ObservatoryRegion
    reason: SPASE says where an observatory is, which PDS4 has no place for; a target is what it observes.
  - {spase: Extension, reason: An Extension's content follows no standard that PDS4 could hold.}
