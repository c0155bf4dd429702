format: 1
rule_set: license
description: Included inside a rule that pairs a label's License_Information with Rights.
rules:
  - id: license.rights
    only: to_spase
    pds4: {parts: {name: name, description: description, lid: Internal_Reference/lid_reference|lidvid_reference}}
    spase:
      parts:
        scheme_uri: SchemeURI
        rights_identifier_scheme: RightsIdentifierScheme
        rights_identifier: RightsIdentifier
        rights_uri: RightsURI
        rights_name: RightsName
        note: Note
    transform: license
    reason: SPASE identifies a license by its address, so the license comes back as an external reference.
