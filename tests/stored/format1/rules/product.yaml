format: 1
rule_set: product
description: What collections, bundles and documents have besides their own class.
rules:
  - include: access
  - include: header
  - include: associations
  - id: product.discipline
    spase: ResourceHeader
    pds4: Context_Area/Discipline_Area
    rules:
      - include: discipline
  - {id: product.comment, spase: "#Comment", pds4: Context_Area/comment}
  - id: product.observers
    only: to_spase
    unless: placed
    when: {$returning: false}
    pds4:
      path: Context_Area/Observing_System/Observing_System_Component
      parts: {lid: Internal_Reference/lid_reference|lidvid_reference, name: name}
    spase: {path: ResourceHeader/Association, parts: {value: AssociationID}, fixed: {AssociationType: ObservedBy}}
    transform: reference
  - id: product.investigations
    only: to_spase
    when: {$returning: false}
    pds4:
      path: Context_Area/Investigation_Area
      parts: {lid: Internal_Reference/lid_reference|lidvid_reference, name: name}
    spase: {path: ResourceHeader/Association, parts: {value: AssociationID}, fixed: {AssociationType: PartOf}}
    transform: reference
gaps:
  - pds4: Context_Area/Mission_Area|Discipline_Area/*
    whole: true
    reason: SPASE has no counterpart of this dictionary class.
  - pds4: Context_Area/Investigation_Area|Observing_System
    reason: SPASE refers to instruments by ID, and leaves their hosts and missions to the instruments' own records.
  - {pds4: Context_Area, reason: This kind of SPASE resource has no place for it.}
