format: 1
rule_set: associations
description: >-
  Associations against references. An Internal_Reference may name only a product in an agency's archive, so any other
  resource is cited by its SPASE ID. It comes after the rules that take particular references for themselves.
rules:
  - id: associations.internal
    unless: placed
    spase: ResourceHeader/Association
    pds4: Reference_List/Internal_Reference
    to_spase: {when: {comment#Includes: false}}
    rules:
      - spase: AssociationID
        pds4: {parts: {lid: lid_reference|lidvid_reference, type: reference_type, id: comment#Related}}
        transform: reference
      - {spase: Note, pds4: comment}
      - {spase: AssociationType, pds4: comment#Relation, to_pds4: {when: {$returning: false}}}
      - {spase: AssociationType, default: Other, reason: PDS4 does not say how the two are related in SPASE's terms.}
  - id: associations.external
    unless: placed
    spase: ResourceHeader/Association
    pds4: Reference_List/External_Reference
    rules:
      - {spase: AssociationID, pds4: {parts: {text: reference_text}}, transform: resource_link, with: {label: Related}}
      - {spase: Note, pds4: description}
      - {spase: AssociationType, pds4: description#Relation}
      - {spase: AssociationType, default: Other, reason: The label does not say how the two are related.}
  - {id: associations.others, only: to_pds4, unless: placed, spase: ResourceHeader/Association, pds4: "#Related"}
  - id: associations.link
    only: to_spase
    unless: placed
    when: {$returning: false}
    pds4: Reference_List/Internal_Reference
    spase: ResourceHeader/InformationURL
    reason: SPASE has no resource for this product, so the reference becomes a link to it.
    rules:
      - pds4: {parts: {lid: lid_reference|lidvid_reference, type: reference_type}}
        spase: {parts: {name: Name, url: URL}}
        transform: product_link
      - {pds4: comment, spase: Description}
gaps:
  - {spase: ResourceHeader/Association/AssociationType, reason: PDS4 tells the kind of a reference from its two ends.}
  - {pds4: Reference_List/Internal_Reference, reason: "SPASE states this relation at its other end, or not at all."}
