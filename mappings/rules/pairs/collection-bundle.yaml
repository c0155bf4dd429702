format: 1
rule_set: collection-bundle
spase: Collection
pds4: Product_Bundle
notes: {spase: ResourceHeader/Description, pds4: Context_Area/comment}
rules:
  - id: bundle.format
    spase: AccessInformation/Format
    default: XML
    reason: A bundle has no format but that of its label.
  - include: product
  - id: bundle.full_name
    overruled_by: title
    only: to_pds4
    unless: mapped
    spase: ResourceHeader/ResourceName
    pds4: Bundle/description#Full name
  - {id: bundle.stated_description, pds4: Bundle/description, answer: description}
  - id: bundle.description
    overruled_by: description
    spase: ResourceHeader/Description
    pds4: Bundle/description
    to_spase:
      pds4:
        parts: {own: Bundle/description, abstract: Identification_Area/Citation_Information/description}
        sees: {title: Identification_Area/title}
      transform: description
  - id: bundle.members
    spase: {path: Member, parts: {id: MemberID}}
    pds4:
      path: Bundle_Member_Entry
      parts: {lid: lid_reference, status: member_status, type: reference_type, stated: "#Member"}
    transform: member
    to_spase:
      pds4:
        path: Bundle_Member_Entry
        parts: {lid: lid_reference|lidvid_reference, type: reference_type}
        sees: {stated: "#Member"}
      spase: {path: Member, parts: {id: MemberID, name: ResourceName}}
  - {id: bundle.member_details, only: to_pds4, spase: Member, pds4: "#Member details"}
  - {id: bundle.keywords, spase: "#Keyword", pds4: Identification_Area/Citation_Information/keyword}
  - id: bundle.start
    pds4: Context_Area/Time_Coordinates/start_date_time
    spase: "#Start"
    to_spase: {when: {$returning: false}}
  - id: bundle.stop
    pds4: Context_Area/Time_Coordinates/stop_date_time
    spase: "#Stop"
    to_spase: {when: {$returning: false}}
  - id: bundle.open_end
    needs: [Context_Area/Time_Coordinates]
    pds4: Context_Area/Time_Coordinates/stop_date_time
    default: nil:unknown
    reason: The record's notes give a start and no stop.
  - id: bundle.targets
    only: to_spase
    when: {$returning: false}
    pds4: Context_Area/Target_Identification/name
    spase: "#Target"
  - {id: bundle.external, when: {$archive: false}, pds4: Bundle/bundle_type, constant: External}
  - {id: bundle.archived, pds4: Bundle/bundle_type, constant: Archive}
  - id: bundle.any_member
    pds4: Bundle_Member_Entry
    demand: A bundle needs a collection; supply a Member whose MemberID names a data set or a catalog.
gaps:
  - {spase: Extension, reason: An Extension's content follows no standard that PDS4 could hold.}
  - {pds4: Bundle/bundle_type, reason: SPASE has no kinds of collection.}
  - {pds4: Bundle/description, reason: It repeats the title.}
  - {pds4: Bundle_Member_Entry, reason: SPASE does not tell primary members from secondary ones.}
  - {pds4: File_Area_*, whole: true, reason: SPASE does not describe a bundle's read-me file.}
