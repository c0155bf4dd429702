<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Spase xmlns="http://www.spase-group.org/data/schema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.spase-group.org/data/schema https://spase-group.org/data/schema/spase-2.7.1.xsd">
  <Version>2.7.1</Version>
  <Collection>
    <ResourceID>spase://PDS/Collection/PDS4/heron_mag</ResourceID>
    <NamingAuthority>PDS</NamingAuthority>
    <ResourceType>Collection</ResourceType>
    <ResourceHeader>
      <ResourceName>Heron Magnetometer Bundle</ResourceName>
      <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
      <RevisionHistory>
        <RevisionEvent>
          <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
          <Note>Corrected the description.

From the source record:

* Version: 1.1</Note>
        </RevisionEvent>
      </RevisionHistory>
      <Description>Magnetic field data from the made-up Heron mission.

From the source record:

* Start: 2022-01-01T00:00:00Z
* Stop: 2022-01-01T23:59:00Z
* Target: Jupiter</Description>
      <PublicationInfo>
        <Authors>Sample, Ben</Authors>
        <PublicationDate>2024-01-01T00:00:00Z</PublicationDate>
        <PublishedBy>NASA Planetary Data System</PublishedBy>
      </PublicationInfo>
      <Contact>
        <PersonID>spase://PDS/Person/Ben.Sample</PersonID>
        <Role>Author</Role>
      </Contact>
      <InformationURL>
        <Name>PDS4 label</Name>
        <URL>https://pds.nasa.gov/ds-view/pds/viewBundle.jsp?identifier=urn:nasa:pds:heron_mag&amp;version=1.1</URL>
      </InformationURL>
      <Association>
        <AssociationID>spase://PDS/Observatory/PDS4/instrument_host/spacecraft.heron</AssociationID>
        <AssociationType>ObservedBy</AssociationType>
      </Association>
      <Association>
        <AssociationID>spase://PDS/Instrument/PDS4/instrument/heron.mag</AssociationID>
        <AssociationType>ObservedBy</AssociationType>
      </Association>
      <Association>
        <AssociationID>spase://PDS/Observatory/PDS4/instrument_host/spacecraft.heron</AssociationID>
        <AssociationType>PartOf</AssociationType>
      </Association>
    </ResourceHeader>
    <AccessInformation>
      <RepositoryID>spase://SMWG/Repository/PDS</RepositoryID>
      <Availability>Online</Availability>
      <AccessRights>Open</AccessRights>
      <AccessURL>
        <URL>https://pds.nasa.gov/ds-view/pds/viewBundle.jsp?identifier=urn:nasa:pds:heron_mag</URL>
      </AccessURL>
      <Format>XML</Format>
    </AccessInformation>
    <Member>
      <ResourceName>Heron Magnetic Field, 1 Minute</ResourceName>
      <MemberID>spase://PDS/NumericalData/PDS4/heron_mag/data</MemberID>
    </Member>
  </Collection>
</Spase>
