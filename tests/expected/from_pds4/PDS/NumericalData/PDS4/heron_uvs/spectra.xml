<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Spase xmlns="http://www.spase-group.org/data/schema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.spase-group.org/data/schema https://spase-group.org/data/schema/spase-2.7.1.xsd">
  <Version>2.7.1</Version>
  <NumericalData>
    <ResourceID>spase://PDS/NumericalData/PDS4/heron_uvs/spectra</ResourceID>
    <NamingAuthority>PDS</NamingAuthority>
    <ResourceType>NumericalData</ResourceType>
    <ResourceHeader>
      <ResourceName>Heron Auroral Spectra</ResourceName>
      <DOI>https://doi.org/10.5555/heron-uvs</DOI>
      <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
      <RevisionHistory>
        <RevisionEvent>
          <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
          <Note>Corrected the description.

From the source record:

* Version: 1.1</Note>
        </RevisionEvent>
      </RevisionHistory>
      <Description>Ultraviolet spectra of Jupiter's aurora.</Description>
      <PublicationInfo>
        <Authors>Sample, Ben</Authors>
        <PublicationDate>2024-01-01T00:00:00Z</PublicationDate>
        <PublishedBy>NASA Planetary Data System</PublishedBy>
      </PublicationInfo>
      <Contact>
        <PersonID>spase://PDS/Person/Ben.Sample</PersonID>
        <Role>Author</Role>
      </Contact>
      <Contact>
        <PersonID>spase://PDS/Person/Example.Data.Archive</PersonID>
        <Role>ArchiveSpecialist</Role>
      </Contact>
      <InformationURL>
        <Name>PDS4 label</Name>
        <URL>https://pds.nasa.gov/ds-view/pds/viewCollection.jsp?identifier=urn:nasa:pds:heron_uvs:spectra&amp;version=1.1</URL>
      </InformationURL>
    </ResourceHeader>
    <AccessInformation>
      <RepositoryID>spase://SMWG/Repository/PDS</RepositoryID>
      <Availability>Online</Availability>
      <AccessRights>Open</AccessRights>
      <AccessURL>
        <URL>https://pds.nasa.gov/ds-view/pds/viewCollection.jsp?identifier=urn:nasa:pds:heron_uvs:spectra</URL>
      </AccessURL>
      <Format>Binary</Format>
    </AccessInformation>
    <ProcessingLevel>ValueAdded</ProcessingLevel>
    <MeasurementType>Spectrum</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>2022-01-01T00:00:00Z</StartDate>
        <RelativeStopDate>P0D</RelativeStopDate>
      </TimeSpan>
    </TemporalDescription>
    <SpectralRange>Ultraviolet</SpectralRange>
    <ObservedRegion>Jupiter</ObservedRegion>
    <SpatialCoverage>
      <CoordinateSystem>
        <CoordinateRepresentation>Spherical</CoordinateRepresentation>
        <CoordinateSystemName>JSO</CoordinateSystemName>
      </CoordinateSystem>
    </SpatialCoverage>
  </NumericalData>
</Spase>
