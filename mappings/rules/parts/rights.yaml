format: 1
rule_set: rights
description: >-
  The details of a license, inside a rule that pairs Rights with an External_Reference. License_Information is not
  written, since it must refer to a license document that PDS holds.
rules:
  - {id: rights.note, spase: Note, pds4: description}
  - {id: rights.identifier, spase: RightsIdentifier, pds4: description#Identifier}
  - {id: rights.scheme, spase: RightsIdentifierScheme, pds4: description#Identifier scheme}
  - {id: rights.scheme_uri, spase: SchemeURI, pds4: description#Scheme URI}
