format: 1
vocabulary: role
title: Contact roles
description: >-
  SPASE contact roles against contributor_type, model-labelled from the definitions. The three PDS4 types describe work
  on the data and the archive, so posts in a mission or team have no counterpart.
spase_terms: Role
terms:
  - spase: DataProducer
    pds4: Producer
    match: close
    reason: "A SPASE DataProducer made the data, while a PDS4 Producer designed or built the archive."
  - spase: ArchiveSpecialist
    pds4: DataCurator
    match: close
    reason: "Both look after a collection, but only a PDS4 DataCurator answers for receiving and preserving it."
  - spase: Contributor
    pds4: DataCollector
    match: narrow
    only: to_spase
    reason: "SPASE has no role for someone who only collected the data."

  # Roles that no contributor type fits. The person is still listed, with no type.
  - {spase: CoInvestigator, match: none, reason: "PDS4 has no contributor type for investigators."}
  - {spase: CoPI, match: none, reason: "PDS4 has no contributor type for investigators."}
  - {spase: DeputyPI, match: none, reason: "PDS4 has no contributor type for investigators."}
  - {spase: FormerPI, match: none, reason: "PDS4 has no contributor type for investigators."}
  - {spase: MissionPrincipalInvestigator, match: none, reason: "PDS4 has no contributor type for investigators."}
  - {spase: PrincipalInvestigator, match: none, reason: "PDS4 has no contributor type for investigators."}
  - {spase: TeamLeader, match: none, reason: "PDS4 has no contributor type for investigators."}
  - {spase: TeamMember, match: none, reason: "PDS4 has no contributor type for investigators."}
  - {spase: InstrumentLead, match: none, reason: "PDS4 has no contributor type for science staff."}
  - {spase: InstrumentScientist, match: none, reason: "PDS4 has no contributor type for science staff."}
  - {spase: ProgramScientist, match: none, reason: "PDS4 has no contributor type for science staff."}
  - {spase: ProjectScientist, match: none, reason: "PDS4 has no contributor type for science staff."}
  - {spase: Scientist, match: none, reason: "PDS4 has no contributor type for science staff."}
  - {spase: MissionManager, match: none, reason: "PDS4 has no contributor type for managers."}
  - {spase: OperationsManager, match: none, reason: "PDS4 has no contributor type for managers."}
  - {spase: ProgramManager, match: none, reason: "PDS4 has no contributor type for managers."}
  - {spase: ProjectManager, match: none, reason: "PDS4 has no contributor type for managers."}
  - {spase: Developer, match: none, reason: "PDS4 has no contributor type for developers or engineers."}
  - {spase: ProjectEngineer, match: none, reason: "PDS4 has no contributor type for developers or engineers."}
  - {spase: GeneralContact, match: none, reason: "PDS4 has no contributor type for a point of contact."}
  - {spase: TechnicalContact, match: none, reason: "PDS4 has no contributor type for a point of contact."}
  - {spase: MetadataContact, match: none, reason: "PDS4 has no contributor type for who keeps a description."}
  - {spase: HostContact, match: none, reason: "PDS4 has no contributor type for the host of a resource."}
  - {spase: Author, match: none, reason: "In PDS4 an author belongs in List_Author and has no contributor type."}
  - {spase: Contributor, match: none, reason: "The role does not say what was contributed, so no type can be chosen."}
  - {spase: Publisher, match: none, reason: "PDS4 has no contributor type for publishers."}
  - {spase: User, match: none, reason: "PDS4 has no contributor type for users of a resource."}
