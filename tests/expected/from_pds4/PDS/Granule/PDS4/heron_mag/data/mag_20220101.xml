<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Spase xmlns="http://www.spase-group.org/data/schema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.spase-group.org/data/schema https://spase-group.org/data/schema/spase-2.7.1.xsd">
  <Version>2.7.1</Version>
  <Granule>
    <ResourceID>spase://PDS/Granule/PDS4/heron_mag/data/mag_20220101</ResourceID>
    <NamingAuthority>PDS</NamingAuthority>
    <ResourceType>Granule</ResourceType>
    <ReleaseDate>2024-06-01T00:00:00Z</ReleaseDate>
    <ParentID>spase://PDS/NumericalData/PDS4/heron_mag/data</ParentID>
    <StartDate>2022-01-01T00:00:00Z</StartDate>
    <StopDate>2022-01-01T23:59:00Z</StopDate>
    <Source>
      <SourceType>Data</SourceType>
      <URL>https://example.org/heron_mag/data/mag_20220101.csv</URL>
      <Checksum>
        <HashValue>fedcba9876543210fedcba9876543210</HashValue>
        <HashFunction>MD5</HashFunction>
      </Checksum>
      <DataExtent>
        <Quantity>54720</Quantity>
        <Units>Bytes</Units>
      </DataExtent>
    </Source>
    <Source>
      <SourceType>Layout</SourceType>
      <URL>https://pds.nasa.gov/ds-view/pds/viewProduct.jsp?identifier=urn:nasa:pds:heron_mag:data:mag_20220101&amp;version=1.1</URL>
    </Source>
    <RegionBegin>Unspecified</RegionBegin>
    <RegionEnd>Unspecified</RegionEnd>
  </Granule>
</Spase>
