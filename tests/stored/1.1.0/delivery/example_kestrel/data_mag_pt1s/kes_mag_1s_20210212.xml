<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Product_Observational xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:prov="http://pds.nasa.gov/pds4/prov/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.xsd
    http://pds.nasa.gov/pds4/prov/v1 https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:example_kestrel:data_mag_pt1s:kes_mag_1s_20210212</logical_identifier>
    <version_id>1.0</version_id>
    <title>Kestrel Magnetic Field Vectors, 1 s: kes_mag_1s_20210212</title>
    <information_model_version>1.24.0.0</information_model_version>
    <product_class>Product_Observational</product_class>
  </Identification_Area>
  <Observation_Area>
    <Time_Coordinates>
      <start_date_time>2021-02-12T00:00:00Z</start_date_time>
      <stop_date_time>2021-02-12T00:00:59Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Derived</processing_level>
      <Science_Facets>
        <discipline_name>Fields</discipline_name>
        <facet1>Magnetic</facet1>
      </Science_Facets>
    </Primary_Result_Summary>
    <Investigation_Area>
      <name>Kestrel</name>
      <type>Mission</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:context:investigation:mission.example.kestrel-a61e15</lid_reference>
        <reference_type>data_to_investigation</reference_type>
      </Internal_Reference>
    </Investigation_Area>
    <Observing_System>
      <Observing_System_Component>
        <name>Kestrel Magnetometer</name>
        <type>Instrument</type>
        <Internal_Reference>
          <lid_reference>urn:nasa:pds:context:instrument:example.kestrel.mag-57d6a8</lid_reference>
          <reference_type>is_instrument</reference_type>
          <comment>From the source record:
* SPASE ID: spase://Example/Instrument/Kestrel/MAG</comment>
        </Internal_Reference>
      </Observing_System_Component>
      <Observing_System_Component>
        <name>Kestrel</name>
        <type>Host</type>
        <Internal_Reference>
          <lid_reference>urn:nasa:pds:context:instrument_host:spacecraft.example.kestrel-a61e15</lid_reference>
          <reference_type>is_instrument_host</reference_type>
        </Internal_Reference>
      </Observing_System_Component>
    </Observing_System>
    <Target_Identification>
      <name>Mars</name>
      <type>Planet</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:context:target:planet.mars</lid_reference>
        <reference_type>data_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
    <Discipline_Area>
      <prov:Provenance>
        <prov:title>Conversion from SPASE</prov:title>
        <prov:description>This label was written by crosswalk 1.1.0.</prov:description>
        <prov:Provenance_Entities>
          <prov:Entity>
            <prov:title>SPASE record</prov:title>
            <prov:local_id>spase://Example/NumericalData/Kestrel/MAG/PT1S</prov:local_id>
          </prov:Entity>
          <prov:Entity>
            <prov:title>This label</prov:title>
            <prov:local_id>urn:nasa:pds:example_kestrel:data_mag_pt1s:kes_mag_1s_20210212</prov:local_id>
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
                <prov:generatedEntity>urn:nasa:pds:example_kestrel:data_mag_pt1s:kes_mag_1s_20210212</prov:generatedEntity>
                <prov:usedEntity>spase://Example/NumericalData/Kestrel/MAG/PT1S</prov:usedEntity>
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
  </Observation_Area>
  <File_Area_Observational>
    <File>
      <file_name>kes_mag_1s_20210212_v01.csv</file_name>
      <file_size unit="byte">2601</file_size>
      <md5_checksum>4b4a0e27bf0bc322748f7d5b86c20fff</md5_checksum>
    </File>
    <Header>
      <name>Header</name>
      <offset unit="byte">0</offset>
      <object_length unit="byte">349</object_length>
      <parsing_standard_id>7-Bit ASCII Text</parsing_standard_id>
    </Header>
    <Table_Delimited>
      <name>Table</name>
      <offset unit="byte">349</offset>
      <object_length unit="byte">2252</object_length>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>60</records>
      <record_delimiter>Line-Feed</record_delimiter>
      <field_delimiter>Comma</field_delimiter>
      <Record_Delimited>
        <fields>1</fields>
        <groups>1</groups>
        <Field_Delimited>
          <name>Time</name>
          <field_number>1</field_number>
          <data_type>ASCII_Date_Time_YMD_UTC</data_type>
          <description>From the source record:
* Support quantity: Temporal</description>
        </Field_Delimited>
        <Group_Field_Delimited>
          <name>Magnetic field</name>
          <group_number>1</group_number>
          <repetitions>3</repetitions>
          <fields>1</fields>
          <groups>0</groups>
          <Field_Delimited>
            <name>Magnetic field</name>
            <field_number>1</field_number>
            <data_type>ASCII_Real</data_type>
            <unit>nT</unit>
            <description>From the source record:
* Field quantity: Magnetic
* Coordinate system: MSO
* Coordinate representation: Cartesian</description>
            <Special_Constants>
              <invalid_constant>-1e31</invalid_constant>
            </Special_Constants>
          </Field_Delimited>
        </Group_Field_Delimited>
      </Record_Delimited>
    </Table_Delimited>
  </File_Area_Observational>
</Product_Observational>
