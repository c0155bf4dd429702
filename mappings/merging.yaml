# How a converted record is merged into an existing one: a registry's record, or the source record in a collection.
format: 1
merging:
  # The children that identify a repeated item, with the surest key first. Names separated by a space must all agree.
  # An empty key pairs the remaining items by position, which is also how unlisted items are paired.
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

  # The values that mean "not known", besides the rules' defaults.
  placeholders:
    Mixed: {MixedQuantity: Other}

  # Labels give the dates in these containers only to the day or the year, so a finer one in the registry agrees with them.
  dates_to:
    OperatingSpan: day
    PublicationInfo: year

  # Items that stay when the label drops them, if a curator has edited them: an author may be a contact as well.
  kept_if_edited: [Contact]
