<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/ctli/v2/PDS4_CTLI_1O00_2100.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Product_Context xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:ctli="http://pds.nasa.gov/pds4/ctli/v2"
  xmlns:prov="http://pds.nasa.gov/pds4/prov/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.xsd
    http://pds.nasa.gov/pds4/ctli/v2 https://pds.nasa.gov/pds4/ctli/v2/PDS4_CTLI_1O00_2100.xsd
    http://pds.nasa.gov/pds4/prov/v1 https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:context:instrument:example.kestrel.mag-57d6a8</logical_identifier>
    <version_id>1.0</version_id>
    <title>Kestrel Magnetometer</title>
    <information_model_version>1.24.0.0</information_model_version>
    <product_class>Product_Context</product_class>
    <Alias_List>
      <Alias>
        <alternate_id>spase://Example/Instrument/Kestrel/MAG</alternate_id>
        <comment>ResourceID of the SPASE Instrument</comment>
      </Alias>
      <Alias>
        <alternate_title>MAG</alternate_title>
      </Alias>
    </Alias_List>
    <Citation_Information>
      <publication_year>2024</publication_year>
      <description>Two fluxgate sensors on a boom, which measure the field 32 times a second.</description>
      <List_Contributor>
        <Person>
          <given_name>Ada</given_name>
          <family_name>Example</family_name>
          <Affiliation>
            <organization_name>Example Institute of Space Physics</organization_name>
          </Affiliation>
        </Person>
      </List_Contributor>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2024-03-01T12:00:00Z</modification_date>
        <version_id>1.0</version_id>
        <description>Release of the SPASE description.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Discipline_Area>
    <prov:Provenance>
      <prov:title>Conversion from SPASE</prov:title>
      <prov:description>This label was written by crosswalk 1.1.0.</prov:description>
      <prov:Provenance_Entities>
        <prov:Entity>
          <prov:title>SPASE record</prov:title>
          <prov:local_id>spase://Example/Instrument/Kestrel/MAG</prov:local_id>
        </prov:Entity>
        <prov:Entity>
          <prov:title>This label</prov:title>
          <prov:local_id>urn:nasa:pds:context:instrument:example.kestrel.mag-57d6a8</prov:local_id>
        </prov:Entity>
      </prov:Provenance_Entities>
      <prov:Provenance_Activities>
        <prov:Activity>
          <prov:title>Conversion from SPASE to PDS4</prov:title>
          <prov:local_id>conversion</prov:local_id>
        </prov:Activity>
      </prov:Provenance_Activities>
      <prov:Provenance_Agents>
        <prov:Agent>
          <prov:title>Converter</prov:title>
          <prov:local_id>crosswalk</prov:local_id>
          <prov:Software>
            <prov:name>crosswalk 1.1.0</prov:name>
          </prov:Software>
        </prov:Agent>
      </prov:Provenance_Agents>
      <prov:Provenance_Relationships>
        <prov:Relationship>
          <prov:title>Derivation</prov:title>
          <prov:local_id>derivation_1</prov:local_id>
          <prov:description>The label is derived from the SPASE record.</prov:description>
          <prov:Relation_Type>
            <prov:WasDerivedFromUsedUsed>
              <prov:generatedEntity>urn:nasa:pds:context:instrument:example.kestrel.mag-57d6a8</prov:generatedEntity>
              <prov:usedEntity>spase://Example/Instrument/Kestrel/MAG</prov:usedEntity>
              <prov:activity1>conversion</prov:activity1>
            </prov:WasDerivedFromUsedUsed>
          </prov:Relation_Type>
        </prov:Relationship>
        <prov:Relationship>
          <prov:title>Association</prov:title>
          <prov:local_id>association</prov:local_id>
          <prov:description>The software carried out the conversion.</prov:description>
          <prov:Relation_Type>
            <prov:WasAssociatedWith>
              <prov:activity1>conversion</prov:activity1>
              <prov:agent1>crosswalk</prov:agent1>
            </prov:WasAssociatedWith>
          </prov:Relation_Type>
        </prov:Relationship>
      </prov:Provenance_Relationships>
    </prov:Provenance>
  </Discipline_Area>
  <Reference_List>
    <Internal_Reference>
      <lid_reference>urn:nasa:pds:context:instrument_host:spacecraft.example.kestrel-a61e15</lid_reference>
      <reference_type>instrument_to_instrument_host</reference_type>
      <comment>From the source record:
* Observatory: spase://Example/Observatory/Kestrel</comment>
    </Internal_Reference>
  </Reference_List>
  <Instrument>
    <name>Kestrel Magnetometer</name>
    <Type_List_Area>
      <ctli:Type_List>
        <ctli:type>Magnetometer</ctli:type>
      </ctli:Type_List>
    </Type_List_Area>
    <description>Two fluxgate sensors on a boom, which measure the field 32 times a second.

From the source record:
* Contact: Ada Example [PrincipalInvestigator], spase://Example/Person/Ada.Example
* Investigation: Kestrel Magnetic Field Investigation</description>
  </Instrument>
</Product_Context>
