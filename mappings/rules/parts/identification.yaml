format: 1
rule_set: identification
description: What every record has. Each output carries its source's identifier, so that the way back restores it.
rules:
  - {id: id.identifier, spase: ResourceID, pds4: Identification_Area/logical_identifier, write: $id}
  - id: id.source
    spase: ResourceID
    pds4: {path: Identification_Area/Alias_List/Alias, parts: {alias: alternate_id, comment: comment}}
    transform: source_alias
  - id: id.authority
    only: to_pds4
    returns: true
    when: {.: $authority}
    spase: NamingAuthority
    pds4: {path: Identification_Area/Alias_List/Alias, parts: {alias: alternate_id, comment: comment}}
    transform: source_alias
  - id: id.type
    spase: ResourceType
    pds4: Identification_Area/product_class
    write: $type
    when: {.: $source_type}
  - id: id.registered_version
    pds4: Identification_Area/version_id
    default: $registered_version
    reason: SPASE records have no version number; this is the version that PDS has registered.
    last: false
  - id: id.version
    pds4: Identification_Area/version_id
    default: "1.0"
    reason: SPASE records have no version number.
    last: false
  - {id: id.product_class, pds4: Identification_Area/product_class, constant: $type}
  - {id: id.pds4_version, pds4: Identification_Area/information_model_version, constant: $model_version}
  - id: id.default_title
    pds4: Identification_Area/title
    default: $short_name
    reason: "The record has no name, so the end of its ID serves."
  - {id: id.spase_version, spase: ../Version, constant: $model_version}
  - id: id.metadata_license
    only: to_spase
    last: true
    unless: filled
    pds4: {parts: {}}
    spase:
      path: ../MetadataRightsList/Rights
      parts:
        scheme_uri: SchemeURI
        rights_identifier_scheme: RightsIdentifierScheme
        rights_identifier: RightsIdentifier
        rights_uri: RightsURI
        rights_name: RightsName
    transform: metadata_license
  - {id: id.naming_authority, spase: NamingAuthority, constant: $authority}
  - {id: id.resource_type, spase: ResourceType, constant: $type}
gaps:
  - spase: ../Version
    reason: "It is the version of SPASE that the record follows; the label states its own standard's."
  - {spase: ../Status, reason: PDS4 keeps a product's status in its registry and not in the label.}
  - {spase: NamingAuthority, reason: It differs from the authority in the ResourceID. The ID is followed.}
  - {spase: ResourceType, reason: It differs from the type of the element that holds it. The element is followed.}
  - pds4: Identification_Area/information_model_version
    reason: It is the version of PDS4 that the label follows; the record states its own standard's.
  - {pds4: Identification_Area/product_class, reason: It differs from the root element. The root is followed.}
  - {pds4: Identification_Area/version_id, reason: SPASE records have no version number.}
  - {pds4: Identification_Area/Alias_List, reason: SPASE has no place for this name or for a comment on one.}
  - {pds4: Identification_Area/Modification_History, reason: SPASE has no place for this part of a label's history.}
