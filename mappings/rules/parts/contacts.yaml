format: 1
rule_set: contacts
description: >-
  Contacts against contributors. Part of the header. PDS4 has no place for a person's SPASE ID and for most roles, so
  a note keeps both, and the way back finds it by the contributor's name.
rules:
  - id: header.contacts
    only: to_pds4
    returns: true
    spase: ResourceHeader/Contact
    pds4: Identification_Area/Citation_Information/List_Contributor[1]/Person
    rules:
      - spase: PersonID
        pds4:
          parts:
            given: given_name
            family: family_name
            orcid: person_orcid
            affiliation: Affiliation/organization_name
        transform: contributor
        with: {of: people}
      - {spase: Role, pds4: contributor_type, vocabulary: role, needs: [family_name]}
  - id: contacts.organizations
    only: to_pds4
    returns: true
    unless: placed
    spase: ResourceHeader/Contact
    pds4: Identification_Area/Citation_Information/List_Contributor[1]/Organization
    rules:
      - {spase: PersonID, pds4: {parts: {family: organization_name}}, transform: contributor, with: {of: organizations}}
      - {spase: Role, pds4: contributor_type, vocabulary: role, needs: [organization_name]}
  - id: contacts.note
    only: to_pds4
    when: {$returning: false}
    spase: {path: ResourceHeader/Contact/PersonID|Role, sees: {id: ../PersonID, roles: ../Role}}
    pds4: "#Contact"
    transform: contact_note
  - id: contacts.details
    only: to_pds4
    when: {Note|StartDate|StopDate: true}
    spase: ResourceHeader/Contact
    pds4: "#Contact details"

  # List_Author says more than author_list, such as each author's ORCID, so a label that has both is read from it.
  - id: contacts.listed_authors
    overruled_by: authors
    only: to_spase
    when: {$returning: false, ../List_Author: false}
    pds4: Identification_Area/Citation_Information/author_list
    spase: {path: ResourceHeader/Contact, parts: {id: PersonID, roles: Role}}
    transform: listed_contacts
    with: {role: Author}
  - id: contacts.authors
    overruled_by: authors
    only: to_spase
    when: {$returning: false}
    pds4:
      path: Identification_Area/Citation_Information/List_Author/Person
      parts: {given: given_name, family: family_name, orcid: person_orcid, affiliation: Affiliation/organization_name}
    spase: {path: ResourceHeader/Contact, parts: {id: PersonID, roles: Role}}
    transform: contributor
    with: {role: Author}
  - id: contacts.authoring_organizations
    overruled_by: authors
    only: to_spase
    when: {$returning: false}
    pds4:
      path: Identification_Area/Citation_Information/List_Author/Organization
      parts: {family: organization_name}
    spase: {path: ResourceHeader/Contact, parts: {id: PersonID, roles: Role}}
    transform: contributor
    with: {role: Author}
  - id: contacts.contributors
    only: to_spase
    pds4:
      path: Identification_Area/Citation_Information/List_Contributor/Person
      parts:
        given: given_name
        family: family_name
        orcid: person_orcid
        affiliation: Affiliation/organization_name
        type: contributor_type
      sees: {notes: "#Contact"}
    spase: {path: ResourceHeader/Contact, parts: {id: PersonID, roles: Role}}
    transform: contributor
    vocabulary: role
    with: {role: Contributor}
  - id: contacts.contributing_organizations
    only: to_spase
    pds4:
      path: Identification_Area/Citation_Information/List_Contributor/Organization
      parts: {family: organization_name, type: contributor_type}
      sees: {notes: "#Contact"}
    spase: {path: ResourceHeader/Contact, parts: {id: PersonID, roles: Role}}
    transform: contributor
    vocabulary: role
    with: {role: Contributor}
  - id: contacts.editors
    only: to_spase
    when: {$returning: false}
    pds4:
      path: Identification_Area/Citation_Information/List_Editor/Person
      parts:
        given: given_name
        family: family_name
        orcid: person_orcid
        affiliation: Affiliation/organization_name
        type: contributor_type
    spase: {path: ResourceHeader/Contact, parts: {id: PersonID, roles: Role}}
    transform: contributor
    vocabulary: role
    with: {role: Contributor}
  - id: contacts.given
    spase: ResourceHeader/Contact
    always: true
    constant: {PersonID: $contact, Role: GeneralContact}
  - id: contacts.default
    spase: ResourceHeader/Contact
    default: {PersonID: "spase://SMWG/Person/UNKNOWN", Role: GeneralContact}
    option: contact
    reason: SPASE requires a contact, and the label names nobody.
gaps:
  - {spase: ResourceHeader/Contact, reason: The contact names nobody who could be listed as a contributor.}
