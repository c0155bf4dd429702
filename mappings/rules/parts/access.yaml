format: 1
rule_set: access
description: >-
  Access information against external references: one for each URL, with notes on how the data is served there.
rules:
  - id: access.urls
    spase: AccessInformation/AccessURL
    pds4: Reference_List/External_Reference
    to_spase: {when: {$returning: true}}
    rules:
      - spase: {parts: {name: Name, url: URL}}
        pds4: {parts: {text: reference_text, doi: doi}}
        transform: link
        with: {label: Data access}
      - {spase: Description, pds4: description}
      - {spase: ProductKey, pds4: description#Product key}
      - {spase: Style, pds4: description#Style}
      - {spase: Language, pds4: description#Language}
      - {spase: ../Format, answer: format}
      - {only: to_pds4, spase: ../Format, pds4: description#Format, vocabulary: archive_format, transform: advice}
      - {spase: ../Format, pds4: description#Format, to_spase: {overruled_by: format}}
      - {spase: ../Encoding, pds4: description#Encoding}
      - {spase: ../Availability, pds4: description#Availability}
      - {spase: ../AccessRights, pds4: description#Access rights}
      - {spase: ../AccessDirectoryTemplate, pds4: description#Directory template}
      - {spase: ../AccessFilenameTemplate, pds4: description#File name template}
      - {spase: "../RightsList/Rights[1]/RightsURI", pds4: description#License}
      - {spase: "../RightsList/Rights[1]/RightsIdentifier", pds4: description#License identifier}
      - {spase: ../RepositoryID, pds4: description#Repository}
  - {id: access.other_urls, only: to_pds4, unless: placed, spase: AccessInformation/AccessURL, pds4: "#Data access"}
  - id: access.repository
    only: to_pds4
    spase: AccessInformation/RepositoryID
    pds4: {path: Reference_List/External_Reference, parts: {text: reference_text}}
    transform: repository_link
    with: {label: Repository}
    reason: PDS4 has no repositories but its own nodes, so this one is cited by name and address.
  - id: access.rights
    only: to_pds4
    spase: AccessInformation/RightsList/Rights
    pds4: Reference_List/External_Reference
    reason: A label cites each license once; only its address and identifier come back, from each link's notes.
    rules:
      - spase: {parts: {name: RightsName, url: RightsURI}}
        pds4: {parts: {text: reference_text}}
        transform: link
        with: {label: Data license}
      - include: rights
  - {id: access.extent, only: to_pds4, spase: AccessInformation/DataExtent, pds4: "#Data extent"}
  - id: access.acknowledgement
    spase: AccessInformation/Acknowledgement
    pds4: "#Acknowledgement for access"
    to_spase: {spase: "AccessInformation[1]/Acknowledgement"}

  - {id: access.decided_format, spase: "AccessInformation[1]/Format", answer: format}
  - {id: access.given_repository, spase: AccessInformation/RepositoryID, constant: $repository}
  - id: access.node
    only: to_spase
    last: true
    unless: filled
    pds4: {path: Reference_List/Internal_Reference, parts: {lid: lid_reference|lidvid_reference, type: reference_type}}
    spase: AccessInformation[1]/RepositoryID
    transform: reference
    with: {kinds: node}
  - id: access.psa
    when: {$archive: "urn:esa:psa"}
    spase: AccessInformation/RepositoryID
    default: spase://SMWG/Repository/ESA/ESAC/PlanetaryScienceArchive
    option: repository
    reason: The label names no node; its LID is in ESA's archive.
  - id: access.darts
    when: {$archive: "urn:jaxa:darts"}
    spase: AccessInformation/RepositoryID
    default: spase://SMWG/Repository/DARTS
    option: repository
    reason: The label names no node; its LID is in JAXA's archive.
  - id: access.other_archive
    when: {$archive: ["urn:isro:isda", "urn:kari:kpds", "urn:ros:rssa"]}
    spase: AccessInformation/RepositoryID
    default: spase://SMWG/Repository/UNKNOWN
    option: repository
    reason: SPASE requires a repository, and none is known for this archive. This is a placeholder with no record.
  - id: access.default_repository
    spase: AccessInformation/RepositoryID
    default: spase://SMWG/Repository/PDS
    option: repository
    reason: SPASE requires a repository, and the label names no node.
  - {id: access.given_url, spase: AccessInformation/AccessURL, constant: {URL: $folder_url}}
  - id: access.psa_url
    when: {$archive: "urn:esa:psa"}
    spase: AccessInformation/AccessURL
    default: {URL: "https://psa.esa.int/"}
    option: base_url
    reason: A label does not say where it is served; this is the home page of its archive.
  - id: access.darts_url
    when: {$archive: "urn:jaxa:darts"}
    spase: AccessInformation/AccessURL
    default: {URL: "https://darts.isas.jaxa.jp/"}
    option: base_url
    reason: A label does not say where it is served; this is the home page of its archive.
  - id: access.default_url
    spase: AccessInformation/AccessURL
    default: {URL: $product_url}
    option: base_url
    reason: A label does not say where it is served; this is its page at the PDS, or else its LID.
  - id: access.license
    only: to_spase
    last: true
    pds4: Identification_Area/License_Information
    spase: AccessInformation[1]/RightsList/Rights
    rules:
      - include: license
  # A label that came from SPASE has notes for these two if its record stated them.
  - id: access.online
    when: {$archive: true, $returning: false}
    spase: AccessInformation/Availability
    default: Online
    reason: A label does not state this; its LID is in a public archive, which serves its holdings online.
  - id: access.open
    when: {$archive: true, $returning: false}
    spase: AccessInformation/AccessRights
    default: Open
    reason: A label does not state this; its LID is in a public archive. Change it for data that is under an embargo.
  - id: access.default_format
    spase: AccessInformation/Format
    default: Binary
    option: with
    reason: SPASE requires a format and has no word for unknown. This is a placeholder; a member's label would tell.
    ask: format
