# How `crosswalk publish` merges a converted record into the one that a registry has.
format: 1
merging:
  # The children that identify a repeated item, surest first. Those parted by a space must all agree, and an empty
  # key pairs what is left by position. So are the items paired that are not listed.
  keys:
    AccessInformation:
      - AccessURL/URL AccessURL/Name RepositoryID Format
      - AccessURL/URL RepositoryID Format
      - AccessURL/URL
      - RepositoryID
    AccessURL: [URL Name, URL, Name]
    Association: [AssociationID AssociationType, AssociationID]
    Contact: [PersonID]
    Funding: [AwardNumber, Agency Project]
    InformationURL: [URL Name, URL, Name]
    Member: [MemberID, ResourceName]
    OperatingSpan: [StartDate, ""]
    Parameter: [Name, ParameterKey]
    RevisionEvent: [ReleaseDate Note]
    Rights: [RightsURI]
    Source: [SourceType URL, SourceType]
    SpatialCoverage: [CoordinateSystem/CoordinateSystemName]

  # Children that are inferred, since PDS4 does not state them. A curator's value is never replaced by one.
  guessed:
    Parameter: [Field, Particle, Wave, Mixed, Support, CoordinateSystem]

  # What stands for "not known", besides the rules' defaults.
  placeholders:
    Mixed: {MixedQuantity: Other}

  # Labels give the dates in these only to the day or the year, so a finer one in the registry agrees with them.
  dates_to:
    OperatingSpan: day
    PublicationInfo: year

  # Items that stay when the label drops them, if a curator has edited them: an author may be a contact as well.
  kept_if_edited: [Contact]
