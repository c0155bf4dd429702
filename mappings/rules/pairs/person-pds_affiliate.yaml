format: 1
rule_set: person-pds_affiliate
only: to_spase
spase: Person
pds4: Product_Context/PDS_Affiliate
notes: {spase: Note, pds4: PDS_Affiliate/description}
rules:
  - include: identification
  - {id: person.name, pds4: PDS_Affiliate/name, spase: PersonName}
  - {id: person.title, pds4: Identification_Area/title, spase: PersonName}
  - {id: person.institution, pds4: PDS_Affiliate/institution_name, spase: OrganizationName}
  - {id: person.address, pds4: PDS_Affiliate/postal_address_text, spase: Address}
  - {id: person.email, pds4: PDS_Affiliate/electronic_mail_address, spase: Email}
  - {id: person.telephone, pds4: PDS_Affiliate/telephone_number|alternate_telephone_number, spase: PhoneNumber}
  - {id: person.description, pds4: PDS_Affiliate/description, spase: Note}
  - {id: person.team, pds4: PDS_Affiliate/team_name, spase: "#Team"}
  - id: person.release
    pds4: Identification_Area/Modification_History/Modification_Detail/modification_date
    spase: ReleaseDate
    combine: latest
  - id: person.default_organization
    spase: OrganizationName
    default: Unknown
    reason: The label names no institution.
gaps:
  - {pds4: PDS_Affiliate, reason: SPASE has no place for this detail of a person.}
  - {pds4: Reference_List, reason: A SPASE Person refers to no other resource.}
