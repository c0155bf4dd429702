<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Spase xmlns="http://www.spase-group.org/data/schema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://www.spase-group.org/data/schema https://spase-group.org/data/schema/spase-2.7.1.xsd">
  <Version>2.7.1</Version>
  <Person>
    <ResourceID>spase://PDS/Person/Ben.Sample</ResourceID>
    <NamingAuthority>PDS</NamingAuthority>
    <ResourceType>Person</ResourceType>
    <PersonName>Ben Sample</PersonName>
    <OrganizationName>Example University</OrganizationName>
  </Person>
</Spase>
