format: 1
rule_set: stated
description: What a curator states about a label. It is written first, and the rules that it displaces are overruled.
rules:
  - {id: stated.title, pds4: Identification_Area/title, answer: title}
  - {id: stated.year, pds4: Identification_Area/Citation_Information/publication_year, answer: publication_year}
  - id: stated.abstract
    pds4: Identification_Area/Citation_Information/description
    answer: description
    transform: abstract
  - id: stated.people
    pds4:
      path: Identification_Area/Citation_Information/List_Author[1]/Person
      parts: {given: given_name, family: family_name, position: sequence_number}
    answer: authors
    transform: stated_author
    with: {of: people}
  - id: stated.organizations
    pds4:
      path: Identification_Area/Citation_Information/List_Author[1]/Organization
      parts: {family: organization_name, position: sequence_number}
    answer: authors
    transform: stated_author
    with: {of: organizations}
  - id: stated.doi
    last: true
    needs: [Identification_Area/Citation_Information/List_Author]
    pds4: Identification_Area/Citation_Information/doi
    answer: doi
  - id: stated.authors_for_doi
    when: {$doi_stated: true}
    pds4: Identification_Area/Citation_Information/List_Author
    ask: authors
    reason: PDS4 allows a DOI only beside an author, so the stated DOI is left out until there is one.
