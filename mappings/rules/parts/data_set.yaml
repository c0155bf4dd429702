format: 1
rule_set: data_set
description: What NumericalData, DisplayData and Catalog share, against a collection label.
rules:
  - id: data.instruments
    spase: InstrumentID
    pds4:
      path: Context_Area/Observing_System[1]/Observing_System_Component
      parts: {name: name, lid: Internal_Reference/lid_reference, id: Internal_Reference/comment#SPASE ID}
      fixed: {type: Instrument, Internal_Reference/reference_type: is_instrument}
    transform: reference
    with: {kinds: instrument}
    to_spase:
      with: {kinds: instrument telescope}
      pds4:
        path: Context_Area/Observing_System/Observing_System_Component
        parts:
          name: name
          lid: Internal_Reference/lid_reference|lidvid_reference
          id: Internal_Reference/comment#SPASE ID
        fixed: {type: [Instrument, Telescope], Internal_Reference/reference_type: [is_instrument, is_telescope]}
  - id: data.observatory_targets
    only: to_pds4
    lacks: [Context_Area/Target_Identification]
    spase: {parts: {}}
    pds4:
      path: Context_Area/Target_Identification
      parts: {name: name, kind: type, lid: Internal_Reference/lid_reference, type: Internal_Reference/reference_type}
    transform: targets_of_observatory
  # In an archive, a mission's science data must also give its times, target, processing level and instrument.
  # This rule comes before the telescopes and hosts, so that an Observing_System still means an instrument.
  - id: data.archived_missions
    only: to_pds4
    when: {$archive: true}
    needs:
      - Context_Area/Time_Coordinates
      - Context_Area/Target_Identification
      - Context_Area/Primary_Result_Summary
      - Context_Area/Observing_System
    spase: .
    pds4: .
    rules: [include: missions]
  - id: data.telescopes
    only: to_pds4
    returns: true
    unless: placed
    spase: InstrumentID
    pds4:
      path: Context_Area/Observing_System[1]/Observing_System_Component
      parts: {name: name, lid: Internal_Reference/lid_reference, id: Internal_Reference/comment#SPASE ID}
      fixed: {type: Telescope, Internal_Reference/reference_type: is_telescope}
    transform: reference
    with: {kinds: telescope}
  - id: data.instrument_links
    unless: placed
    spase: InstrumentID
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text}}
    transform: resource_link
    with: {label: Instrument}
  - id: data.hosts
    only: to_pds4
    spase: InstrumentID
    pds4:
      path: Context_Area/Observing_System[1]/Observing_System_Component
      parts: {name: name, lid: Internal_Reference/lid_reference, type: Internal_Reference/reference_type}
      fixed: {type: Host}
    transform: host
  - {id: data.missions, when: {$archive: false}, spase: ., pds4: ., only: to_pds4, rules: [include: missions]}
  - id: data.archived_supporting_missions
    only: to_pds4
    when: {$archive: true, $science: false}
    needs: [Context_Area/Time_Coordinates, Context_Area/Target_Identification, Context_Area/Primary_Result_Summary]
    lacks: [Context_Area/Investigation_Area]
    spase: .
    pds4: .
    rules: [include: missions]
  - id: data.mission_references
    only: to_pds4
    lacks: [Context_Area/Investigation_Area]
    spase: InstrumentID
    pds4:
      path: Reference_List/Internal_Reference
      parts: {lid: lid_reference, type: reference_type, id: comment#Related}
    transform: investigations
  - id: data.decided_mission_references
    lacks: [Context_Area/Investigation_Area]
    pds4:
      path: Reference_List/Internal_Reference
      parts: {lid: lid_reference, type: reference_type}
    answer: mission
    transform: decided_mission
  - id: data.no_mission
    when: {$has_mission: false, $needs_mission: true}
    pds4: Context_Area/Investigation_Area
    ask: mission
    suggest: $likely_mission
    reason: No instrument of the record leads to a mission or campaign of its time. Give missing records with --with.

  - id: data.source_products
    spase: InputResourceID
    pds4:
      path: Reference_List/Source_Product_External
      parts: {id: external_source_product_identifier, type: reference_type, facility: curating_facility}
    vocabulary: processing_level
    transform: source_product
  - id: data.archived_sources
    only: to_spase
    pds4: {path: Reference_List/Source_Product_Internal/lidvid_reference, parts: {id: .}}
    spase: InputResourceID
    vocabulary: processing_level
    transform: source_product
  - id: data.input_links
    unless: placed
    spase: InputResourceID
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text}}
    transform: resource_link
    with: {label: Input}
  - id: data.other_sources
    only: to_spase
    unless: placed
    pds4:
      path: Reference_List/Source_Product_External
      parts: {id: external_source_product_identifier, doi: doi, facility: curating_facility, description: description}
    spase: "#Source"
    transform: joined

  - include: product
  - id: data.full_name
    overruled_by: title
    only: to_pds4
    unless: mapped
    spase: ResourceHeader/ResourceName
    pds4: Collection/description#Full name
  - {id: data.stated_description, pds4: Collection/description, answer: description}
  - id: data.description
    overruled_by: description
    spase: ResourceHeader/Description
    pds4: Collection/description
    to_spase:
      pds4:
        parts: {own: Collection/description, abstract: Identification_Area/Citation_Information/description}
        sees: {title: Identification_Area/title}
      transform: description
  - {id: data.keywords, unless: placed, spase: Keyword, pds4: Identification_Area/Citation_Information/keyword}
  - {id: data.caveats, spase: Caveats, pds4: "#Caveats"}
  - {id: data.provider, spase: ProviderName, pds4: "#Provider"}
  - {id: data.provider_name, spase: ProviderResourceName, pds4: "#Provider's name for the data"}
  - {id: data.provider_version, spase: ProviderVersion, pds4: "#Provider's version"}
  - {id: data.external, when: {$archive: false}, pds4: Collection/collection_type, constant: External}
gaps:
  - spase: Parameter|PhysicalParameter
    whole: true
    reason: "A collection label describes no variables; the source record in the collection keeps them."
  - {spase: Extension, reason: An Extension's content follows no standard that PDS4 could hold.}
  - {pds4: File_Area_Inventory, whole: true, reason: The inventory is read for its members; SPASE does not describe it.}
  - {pds4: Collection/collection_type, reason: It decides which kind of SPASE resource the collection becomes.}
  - {pds4: Collection/description, reason: It repeats the title.}
