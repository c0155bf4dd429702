format: 1
rule_set: citation
description: Authors, the DOI and funding. Part of the header.
rules:
  - id: citation.authors
    overruled_by: authors
    spase: ResourceHeader/PublicationInfo/Authors
    pds4:
      path: Identification_Area/Citation_Information/List_Author[1]/Person
      parts: {given: given_name, family: family_name, position: sequence_number}
    transform: authors
    with: {of: people}
    to_spase:
      combine: join
      pds4:
        path: Identification_Area/Citation_Information/List_Author/Person
        parts: {given: given_name, family: family_name}
  - id: citation.authoring_organizations
    overruled_by: authors
    spase: ResourceHeader/PublicationInfo/Authors
    pds4:
      path: Identification_Area/Citation_Information/List_Author[1]/Organization
      parts: {family: organization_name, position: sequence_number}
    transform: authors
    with: {of: organizations}
    to_spase:
      combine: join
      pds4:
        path: Identification_Area/Citation_Information/List_Author/Organization
        parts: {family: organization_name}
  - id: citation.author_list
    overruled_by: authors
    only: to_spase
    pds4: Identification_Area/Citation_Information/author_list
    spase: ResourceHeader/PublicationInfo/Authors
    reason: The text is kept, but author_list is deprecated, so the names come back as List_Author.
  - id: citation.editors
    only: to_spase
    when: {../List_Editor: false}
    pds4: Identification_Area/Citation_Information/editor_list
    spase: "#Editor"
  - id: citation.editing_people
    spase: "#Editor"
    pds4:
      path: Identification_Area/Citation_Information/List_Editor[1]/Person
      parts: {given: given_name, family: family_name}
    transform: authors
    with: {of: people}
    to_spase:
      pds4:
        path: Identification_Area/Citation_Information/List_Editor/Person
        parts: {given: given_name, family: family_name}
  - id: citation.editing_organizations
    spase: "#Editor"
    pds4: {path: "Identification_Area/Citation_Information/List_Editor[1]/Organization", parts: {family: organization_name}}
    transform: authors
    with: {of: organizations}
    to_spase:
      pds4: {path: Identification_Area/Citation_Information/List_Editor/Organization, parts: {family: organization_name}}

  - id: citation.year
    overruled_by: publication_year
    spase: ResourceHeader/PublicationInfo/PublicationDate
    pds4: Identification_Area/Citation_Information/publication_year
    to_pds4: {needs: [Identification_Area/Citation_Information/List_Author]}
  - id: citation.year_alone
    overruled_by: publication_year
    only: to_pds4
    unless: filled
    spase: ResourceHeader/PublicationInfo/PublicationDate
    pds4: Identification_Area/Citation_Information/publication_year
    reason: The label keeps the year, which SPASE takes back only beside authors.
  - id: citation.release_year
    pds4: Identification_Area/Citation_Information/publication_year
    default: $first_release
    reason: The record has no publication date, so the year of its first release serves.
    last: false
  - {id: citation.given_year, pds4: Identification_Area/Citation_Information/publication_year, constant: $date}
  - id: citation.this_year
    pds4: Identification_Area/Citation_Information/publication_year
    default: $today
    option: date
    reason: The record has no date, so this year serves.
  - id: citation.publisher
    spase: ResourceHeader/PublicationInfo/PublishedBy
    pds4: "#Published by"
    to_pds4: {when: {$returning: false}}
  - {id: citation.title, spase: ResourceHeader/PublicationInfo/Title, pds4: "#Publication title"}
  - {id: citation.landing_page, spase: ResourceHeader/PublicationInfo/LandingPageURL, pds4: "#Landing page"}
  - id: citation.pds_as_publisher
    when: {$archive: "urn:nasa:pds"}
    spase: ResourceHeader/PublicationInfo/PublishedBy
    default: NASA Planetary Data System
    reason: A label does not name its publisher; its LID is in NASA's archive.
  - id: citation.psa_as_publisher
    when: {$archive: "urn:esa:psa"}
    spase: ResourceHeader/PublicationInfo/PublishedBy
    default: ESA Planetary Science Archive
    reason: A label does not name its publisher; its LID is in ESA's archive.
  - id: citation.darts_as_publisher
    when: {$archive: "urn:jaxa:darts"}
    spase: ResourceHeader/PublicationInfo/PublishedBy
    default: JAXA Data Archives and Transmission System
    reason: A label does not name its publisher; its LID is in JAXA's archive.
  - id: citation.default_publisher
    spase: ResourceHeader/PublicationInfo/PublishedBy
    default: Unspecified
    reason: A label does not name its publisher.

  # A PDS DOI belongs to a product that PDS already holds, which a label with a new LID cites as its source.
  - id: citation.source_doi_link
    unless: placed
    spase: {path: ResourceHeader/DOI, parts: {url: .}}
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text, doi: doi}}
    transform: link
    with: {label: Source DOI}
    to_pds4: {when: {$doi_of_other_product: true}}
    to_spase: {spase: {path: ResourceHeader, parts: {url: DOI}}}
  - id: citation.doi
    overruled_by: doi
    spase: ResourceHeader/DOI
    pds4: Identification_Area/Citation_Information/doi
    transform: doi
    to_pds4: {when: {$doi_of_other_product: false}, needs: [Identification_Area/Citation_Information/List_Author]}
    to_spase: {needs: [ResourceHeader/PublicationInfo/Authors]}
  # PDS4 allows a doi only beside an author or an editor.
  - id: citation.doi_link
    overruled_by: doi
    unless: placed
    spase: {path: ResourceHeader/DOI, parts: {url: .}}
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text, doi: doi}}
    transform: link
    with: {label: DOI}
    to_spase: {spase: {path: ResourceHeader, parts: {url: DOI}}}
  - id: citation.doi_without_authors
    overruled_by: doi
    only: to_spase
    unless: placed
    pds4: Identification_Area/Citation_Information/doi
    spase: ResourceHeader/DOI
    transform: doi
    reason: With no author beside it, the DOI comes back as an external reference.

  - id: citation.abstract
    overruled_by: description
    only: to_pds4
    spase: ResourceHeader/Description
    pds4: Identification_Area/Citation_Information/description
    transform: abstract
  - id: citation.default_abstract
    pds4: Identification_Area/Citation_Information/description
    copy: Identification_Area/title
    reason: The record has no description, so its name serves.

  - id: citation.funding
    spase: ResourceHeader/Funding
    pds4: Identification_Area/Citation_Information/Funding_Acknowledgement
    rules:
      - {spase: Agency, pds4: funding_source, vocabulary: funding_source, to_pds4: {transform: mention}}
      - only: to_spase
        unless: filled
        pds4: funding_source
        spase: Agency
        reason: PDS4 1.24 allows only four funders, so this one comes back as a note.
      # A label has no element for the project in 1.24, so a converted label holds it as the acknowledgement.
      - only: to_pds4
        when: {$returning: true, Project: Unspecified}
        spase: {parts: {value: ../Acknowledgement}}
        pds4: funding_acknowledgement_text
      - {spase: Project, pds4: funding_acknowledgement_text, to_spase: {when: {$returning: true}}}
      - only: to_spase
        pds4: funding_program_name|funding_award_title
        spase: Project
        reason: PDS4 1.24 has no element for this, so it comes back as the text of the acknowledgement.
      - {spase: AwardNumber, pds4: funding_award}
      - {spase: Project, default: Unspecified, reason: "SPASE requires a project, and the label names none."}
  - id: citation.funding_text
    only: to_spase
    unless: placed
    pds4: Identification_Area/Citation_Information/Funding_Acknowledgement/funding_acknowledgement_text
    spase: ResourceHeader/Acknowledgement
    combine: join
    reason: SPASE has one acknowledgement for the whole resource.
  - id: citation.funder_identifier
    only: to_spase
    pds4: Identification_Area/Citation_Information/Funding_Acknowledgement/Funder_Identifier
    spase: "#Funder"
  - id: citation.other_funding
    only: to_pds4
    unless: placed
    spase: ResourceHeader/Funding
    pds4: "#Funding"
    reason: PDS4 acknowledges funding only from ESA, NASA, NSF and RAS, with a project; this is kept as a note.
gaps:
  - {spase: ResourceHeader/PublicationInfo/PublishedBy, reason: A label does not name its publisher.}
  - pds4: Identification_Area/Citation_Information/List_Author|List_Editor|List_Contributor
    reason: SPASE has no place for this detail of an author, an editor or a contributor.
  - pds4: Identification_Area/Citation_Information/editor_list
    reason: List_Editor names the editors too, and is used instead.
  - pds4: Identification_Area/Citation_Information/Funding_Acknowledgement
    reason: SPASE has no place for this detail of the funding.
