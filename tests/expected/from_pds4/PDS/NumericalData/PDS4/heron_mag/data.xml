<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Spase xmlns="http://www.spase-group.org/data/schema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.spase-group.org/data/schema https://spase-group.org/data/schema/spase-2.7.1.xsd">
  <Version>2.7.1</Version>
  <NumericalData>
    <ResourceID>spase://PDS/NumericalData/PDS4/heron_mag/data</ResourceID>
    <NamingAuthority>PDS</NamingAuthority>
    <ResourceType>NumericalData</ResourceType>
    <ResourceHeader>
      <ResourceName>Heron Magnetic Field, 1 Minute</ResourceName>
      <DOI>https://doi.org/10.5555/heron-mag</DOI>
      <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
      <RevisionHistory>
        <RevisionEvent>
          <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
          <Note>Corrected the description.

From the source record:

* Version: 1.1</Note>
        </RevisionEvent>
      </RevisionHistory>
      <Description>One-minute averages of the magnetic field around Jupiter, a file for each day.</Description>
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
        <URL>https://pds.nasa.gov/ds-view/pds/viewCollection.jsp?identifier=urn:nasa:pds:heron_mag:data&amp;version=1.1</URL>
      </InformationURL>
    </ResourceHeader>
    <AccessInformation>
      <RepositoryID>spase://SMWG/Repository/PDS</RepositoryID>
      <Availability>Online</Availability>
      <AccessRights>Open</AccessRights>
      <AccessURL>
        <URL>https://pds.nasa.gov/ds-view/pds/viewCollection.jsp?identifier=urn:nasa:pds:heron_mag:data</URL>
      </AccessURL>
      <Format>CSV</Format>
    </AccessInformation>
    <ProcessingLevel>Calibrated</ProcessingLevel>
    <ProviderProcessingLevel>Calibrated</ProviderProcessingLevel>
    <InstrumentID>spase://PDS/Instrument/PDS4/instrument/heron.mag</InstrumentID>
    <MeasurementType>MagneticField</MeasurementType>
    <TemporalDescription>
      <TimeSpan>
        <StartDate>2022-01-01T00:00:00Z</StartDate>
        <StopDate>2022-01-01T23:59:00Z</StopDate>
      </TimeSpan>
    </TemporalDescription>
    <ObservedRegion>Jupiter.Magnetosphere</ObservedRegion>
    <Parameter>
      <Name>TIME</Name>
      <ParameterKey>TIME</ParameterKey>
      <Description>The middle of the minute.</Description>
      <Support>
        <SupportQuantity>Temporal</SupportQuantity>
      </Support>
    </Parameter>
    <Parameter>
      <Name>BX_JSO</Name>
      <ParameterKey>BX_JSO</ParameterKey>
      <Description>The sunward component of the field.</Description>
      <Units>nT</Units>
      <CoordinateSystem>
        <CoordinateRepresentation>Cartesian</CoordinateRepresentation>
        <CoordinateSystemName>JSO</CoordinateSystemName>
      </CoordinateSystem>
      <ValidMin>-16384</ValidMin>
      <ValidMax>16384</ValidMax>
      <FillValue>-99999.9</FillValue>
      <Field>
        <FieldQuantity>Magnetic</FieldQuantity>
      </Field>
    </Parameter>
  </NumericalData>
</Spase>
