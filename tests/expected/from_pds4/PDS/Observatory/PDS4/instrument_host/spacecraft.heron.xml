<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Spase xmlns="http://www.spase-group.org/data/schema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.spase-group.org/data/schema https://spase-group.org/data/schema/spase-2.7.1.xsd">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://PDS/Observatory/PDS4/instrument_host/spacecraft.heron</ResourceID>
    <NamingAuthority>PDS</NamingAuthority>
    <ResourceType>Observatory</ResourceType>
    <ResourceHeader>
      <ResourceName>Heron</ResourceName>
      <AlternateName>Heron Mission</AlternateName>
      <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
      <RevisionHistory>
        <RevisionEvent>
          <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
          <Note>Corrected the description.

From the source record:

* Version: 1.1</Note>
        </RevisionEvent>
      </RevisionHistory>
      <Description>Heron is a made-up orbiter of Jupiter.

From the source record:

* Host type: Spacecraft
* NAIF ID: -999
* Investigation type: Mission
* Mission: A made-up mission to study the magnetosphere of Jupiter.</Description>
      <Contact>
        <PersonID>spase://SMWG/Person/UNKNOWN</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
      <InformationURL>
        <Name>PDS4 label</Name>
        <URL>https://pds.nasa.gov/ds-view/pds/viewContext.jsp?identifier=urn:nasa:pds:context:instrument_host:spacecraft.heron&amp;version=1.1</URL>
      </InformationURL>
      <InformationURL>
        <Name>PDS4 investigation: mission.heron</Name>
        <URL>https://pds.nasa.gov/ds-view/pds/viewContext.jsp?identifier=urn:nasa:pds:context:investigation:mission.heron</URL>
      </InformationURL>
      <InformationURL>
        <Name>PDS4 label</Name>
        <URL>https://pds.nasa.gov/ds-view/pds/viewContext.jsp?identifier=urn:nasa:pds:context:investigation:mission.heron&amp;version=1.1</URL>
      </InformationURL>
      <InformationURL>
        <URL>https://example.org/heron/</URL>
        <Description>The mission's home page.</Description>
      </InformationURL>
      <InformationURL>
        <Name>PDS4 instrument host: spacecraft.heron</Name>
        <URL>https://pds.nasa.gov/ds-view/pds/viewContext.jsp?identifier=urn:nasa:pds:context:instrument_host:spacecraft.heron</URL>
      </InformationURL>
      <Association>
        <AssociationID>spase://PDS/Instrument/PDS4/instrument/heron.mag</AssociationID>
        <AssociationType>Other</AssociationType>
      </Association>
    </ResourceHeader>
    <Location>
      <ObservatoryRegion>Jupiter</ObservatoryRegion>
    </Location>
    <OperatingSpan>
      <StartDate>2016-04-12T00:00:00Z</StartDate>
    </OperatingSpan>
  </Observatory>
</Spase>
