format: 1
rule_set: history
description: The release date and prior identifiers, which a Granule holds itself and other resources hold in a header.
rules:
  - id: history.release
    only: to_pds4
    returns: true
    unless: placed
    spase: ReleaseDate
    pds4:
      path: Identification_Area/Modification_History/Modification_Detail
      fixed: {description: Release of the SPASE description.}
    order: modification_date
    rules:
      - {spase: ., pds4: modification_date}
      - {pds4: version_id, copy: ../../version_id}
  - id: history.latest_release
    only: to_spase
    returns: true
    pds4:
      path: Identification_Area/Modification_History/Modification_Detail
      parts: {value: modification_date}
      fixed: {description: Release of the SPASE description.}
    spase: ReleaseDate
    combine: latest
  - id: history.latest
    only: to_spase
    unless: filled
    pds4: Identification_Area/Modification_History/Modification_Detail/modification_date
    spase: ReleaseDate
    combine: latest
    assume: The latest modification serves as the release date.
  - id: history.publication
    only: to_spase
    unless: filled
    pds4: Identification_Area/Citation_Information/publication_year
    spase: ReleaseDate
    assume: The label has no modification history, so its year of publication serves.
  - {id: history.date, spase: ReleaseDate, constant: $date}
  - id: history.clock
    spase: ReleaseDate
    default: $today
    option: date
    reason: "The label has no date, so today's serves."
  - id: history.prior_id
    spase: PriorID
    pds4:
      path: Identification_Area/Alias_List/Alias
      parts: {value: alternate_id}
      fixed: {comment: Former SPASE identifier}
