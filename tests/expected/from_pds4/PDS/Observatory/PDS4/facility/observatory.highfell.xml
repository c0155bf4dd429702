<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Spase xmlns="http://www.spase-group.org/data/schema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.spase-group.org/data/schema https://spase-group.org/data/schema/spase-2.7.1.xsd">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>spase://PDS/Observatory/PDS4/facility/observatory.highfell</ResourceID>
    <NamingAuthority>PDS</NamingAuthority>
    <ResourceType>Observatory</ResourceType>
    <ResourceHeader>
      <ResourceName>Highfell Observatory</ResourceName>
      <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
      <RevisionHistory>
        <RevisionEvent>
          <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
          <Note>Corrected the description.

From the source record:

* Version: 1.1</Note>
        </RevisionEvent>
      </RevisionHistory>
      <Description>A made-up radio observatory that listens to Jupiter.

From the source record:

* Facility type: Observatory
* Country: Norway</Description>
      <Contact>
        <PersonID>spase://SMWG/Person/UNKNOWN</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
      <InformationURL>
        <Name>PDS4 label</Name>
        <URL>https://pds.nasa.gov/ds-view/pds/viewContext.jsp?identifier=urn:nasa:pds:context:facility:observatory.highfell&amp;version=1.1</URL>
      </InformationURL>
    </ResourceHeader>
    <Location>
      <ObservatoryRegion>Earth.Surface</ObservatoryRegion>
    </Location>
  </Observatory>
</Spase>
