format: 1
rule_set: header
description: A ResourceHeader against a label's identification area and reference list.
rules:
  - include: stated
  - {id: header.stated_name, spase: ResourceHeader/ResourceName, answer: title}
  - {id: header.stated_description, spase: ResourceHeader/Description, answer: description}
  - {id: header.stated_doi, spase: ResourceHeader/DOI, answer: doi, transform: doi}
  - {id: header.stated_authors, spase: ResourceHeader/PublicationInfo/Authors, answer: authors, combine: join}
  - {id: header.stated_year, spase: ResourceHeader/PublicationInfo/PublicationDate, answer: publication_year}
  - id: header.name
    overruled_by: title
    spase: ResourceHeader/ResourceName
    pds4: Identification_Area/title
    to_pds4: {transform: product_name}
  - id: header.label
    spase: {path: ResourceHeader/InformationURL, parts: {name: Name, url: URL}}
    pds4: {path: Identification_Area, parts: {lid: logical_identifier, version: version_id}}
    transform: label_link
  - include: identification
  - id: header.other_title
    overruled_by: title
    only: to_spase
    unless: placed
    when: {$returning: false}
    pds4: Identification_Area/title
    spase: ResourceHeader/AlternateName
    reason: The mission and its only craft are one Observatory, which is named after the craft.
  - id: header.alternate_name
    spase: ResourceHeader/AlternateName
    pds4: Identification_Area/Alias_List/Alias/alternate_title

  # Towards PDS4 the revisions go first, since the last of them may be the release itself.
  - id: header.revised
    only: to_pds4
    returns: true
    spase: ResourceHeader/RevisionHistory/RevisionEvent
    pds4: Identification_Area/Modification_History/Modification_Detail
    order: modification_date
    rules:
      - {spase: ReleaseDate, pds4: modification_date}
      - spase: {path: ../../ReleaseDate, sees: {revisions: ../RevisionHistory/RevisionEvent/ReleaseDate}}
        pds4: modification_date
        transform: last_revision
      - {spase: Note, pds4: description}
      - {spase: Note#Version, pds4: version_id}
      - {pds4: version_id, copy: ../../version_id}
  - id: header.history
    spase: ResourceHeader
    pds4: .
    rules:
      - include: history
  - id: header.revisions
    only: to_spase
    returns: true
    unless: placed
    spase: ResourceHeader/RevisionHistory/RevisionEvent
    pds4: Identification_Area/Modification_History/Modification_Detail
    rules:
      - {spase: ReleaseDate, pds4: modification_date}
      - {spase: Note, pds4: description}
      - {spase: Note#Version, pds4: version_id, when: {$returning: false}}
  - id: header.alternate_id
    only: to_spase
    unless: placed
    pds4: Identification_Area/Alias_List/Alias/alternate_id
    spase: ResourceHeader/AlternateName
    reason: SPASE has other names for a resource, but no other identifiers of this kind.
  - {id: header.expiration, spase: ResourceHeader/ExpirationDate, pds4: "#Expires"}
  - {id: header.acknowledgement, spase: ResourceHeader/Acknowledgement, pds4: "#Acknowledgement"}

  - include: citation
  - include: contacts

  - id: header.metadata_rights
    spase: ../MetadataRightsList/Rights
    pds4: Reference_List/External_Reference
    rules:
      - spase: {parts: {name: RightsName, url: RightsURI}}
        pds4: {parts: {text: reference_text}}
        transform: link
        with: {label: Metadata license}
      - include: rights
  - id: header.links
    unless: placed
    spase: ResourceHeader/InformationURL
    pds4: Reference_List/External_Reference
    rules:
      - spase: {parts: {name: Name, url: URL}}
        pds4: {parts: {text: reference_text, doi: doi}}
        transform: link
      - {spase: Description, pds4: description}
      - {spase: Language, pds4: description#Language}
  - {id: header.other_links, only: to_pds4, unless: placed, spase: ResourceHeader/InformationURL, pds4: "#Link"}
  - id: header.references
    spase: "#Reference"
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text, description: description}}
    transform: literature
    to_spase:
      unless: placed
      when: {$returning: false}
      pds4: {path: Reference_List/External_Reference, parts: {text: reference_text, doi: doi, description: description}}

  - {id: header.default_name, spase: ResourceHeader/ResourceName, default: $short_name, reason: The label has no title.}
  - id: header.default_description
    spase: ResourceHeader/Description
    copy: ResourceHeader/ResourceName
    reason: The label has no description, so its title serves.
gaps:
  - {pds4: Reference_List/External_Reference, reason: It says again what another part of the label says.}
  - {pds4: Reference_List/Source_Product_*, reason: SPASE has no place for this detail of a source product.}
