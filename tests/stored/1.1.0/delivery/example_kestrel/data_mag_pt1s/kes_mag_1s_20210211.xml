<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/multi/v2/PDS4_MULTI_1O00_2000.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Product_Observational xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:multi="http://pds.nasa.gov/pds4/multi/v2"
  xmlns:prov="http://pds.nasa.gov/pds4/prov/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.xsd
    http://pds.nasa.gov/pds4/multi/v2 https://pds.nasa.gov/pds4/multi/v2/PDS4_MULTI_1O00_2000.xsd
    http://pds.nasa.gov/pds4/prov/v1 https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:example_kestrel:data_mag_pt1s:kes_mag_1s_20210211</logical_identifier>
    <version_id>1.0</version_id>
    <title>Kestrel Magnetic Field Vectors, 1 s: kes_mag_1s_20210211</title>
    <information_model_version>1.24.0.0</information_model_version>
    <product_class>Product_Observational</product_class>
  </Identification_Area>
  <Observation_Area>
    <Time_Coordinates>
      <start_date_time>2021-02-11T00:00:00Z</start_date_time>
      <stop_date_time>2021-02-11T00:00:59Z</stop_date_time>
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
            <prov:local_id>urn:nasa:pds:example_kestrel:data_mag_pt1s:kes_mag_1s_20210211</prov:local_id>
          </prov:Entity>
          <prov:Entity>
            <prov:title>Original data file</prov:title>
            <prov:local_id>original_file</prov:local_id>
            <prov:description>It has 13240 bytes and the MD5 checksum b1e426ac5e8c79ebd336875394485e12.</prov:description>
          </prov:Entity>
          <prov:Entity>
            <prov:title>Archived data file</prov:title>
            <prov:local_id>archived_file</prov:local_id>
          </prov:Entity>
        </prov:Provenance_Entities>
        <prov:Provenance_Activities>
          <prov:Activity>
            <prov:title>Conversion from SPASE to PDS4</prov:title>
            <prov:local_id>conversion</prov:local_id>
          </prov:Activity>
          <prov:Activity>
            <prov:title>Rewriting</prov:title>
            <prov:local_id>rewriting</prov:local_id>
            <prov:description>pycdfpp wrote a copy to meet the CDF-A rules. Read back, every value and attribute is the same.</prov:description>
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
                <prov:generatedEntity>urn:nasa:pds:example_kestrel:data_mag_pt1s:kes_mag_1s_20210211</prov:generatedEntity>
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
          <prov:Relationship>
            <prov:title>Derivation</prov:title>
            <prov:local_id>derivation_of_file</prov:local_id>
            <prov:description>It is a conforming copy of the original, which has compressed variables.</prov:description>
            <prov:Relation_Type>
              <prov:WasDerivedFromUsedUsed>
                <prov:generatedEntity>archived_file</prov:generatedEntity>
                <prov:usedEntity>original_file</prov:usedEntity>
                <prov:activity1>rewriting</prov:activity1>
              </prov:WasDerivedFromUsedUsed>
            </prov:Relation_Type>
          </prov:Relationship>
        </prov:Provenance_Relationships>
      </prov:Provenance>
      <multi:Multidimensional_Data>
        <multi:name>B</multi:name>
        <multi:description>The values along the axes of B, as its DEPEND attributes give them.</multi:description>
        <multi:Primary_Value>
          <Local_Internal_Reference>
            <local_identifier_reference>B</local_identifier_reference>
            <local_reference_type>multi_to_primary_value</local_reference_type>
          </Local_Internal_Reference>
        </multi:Primary_Value>
        <multi:Axis_Value>
          <Local_Internal_Reference>
            <local_identifier_reference>Epoch</local_identifier_reference>
            <local_reference_type>multi_to_axis_value</local_reference_type>
          </Local_Internal_Reference>
          <multi:primary_axis_number>1</multi:primary_axis_number>
        </multi:Axis_Value>
      </multi:Multidimensional_Data>
    </Discipline_Area>
  </Observation_Area>
  <File_Area_Observational>
    <File>
      <file_name>kes_mag_1s_20210211_v01.cdf</file_name>
      <file_size unit="byte">13601</file_size>
      <md5_checksum>8f3be2caf182876ae15d634e24239f7f</md5_checksum>
    </File>
    <Header>
      <name>CDF Header</name>
      <offset unit="byte">0</offset>
      <object_length unit="byte">404</object_length>
      <parsing_standard_id>CDF 3.8 ISTP/IACG</parsing_standard_id>
    </Header>
    <Array>
      <name>Epoch</name>
      <local_identifier>Epoch</local_identifier>
      <offset unit="byte">6798</offset>
      <axes>1</axes>
      <axis_index_order>Last Index Fastest</axis_index_order>
      <description>Time of each sample

From the source record:
* Name: Time
* Support quantity: Temporal
* Layout: CDF_TIME_TT2000: nanoseconds since 2000-01-01T12:00:00 Terrestrial Time, with leap seconds.</description>
      <Element_Array>
        <data_type>SignedLSB8</data_type>
        <unit>ns</unit>
      </Element_Array>
      <Axis_Array>
        <axis_name>record</axis_name>
        <elements>60</elements>
        <sequence_number>1</sequence_number>
      </Axis_Array>
    </Array>
    <Array>
      <name>B</name>
      <local_identifier>B</local_identifier>
      <offset unit="byte">7686</offset>
      <axes>2</axes>
      <axis_index_order>Last Index Fastest</axis_index_order>
      <description>Magnetic field in MSO

From the source record:
* Name: Magnetic field
* Field quantity: Magnetic
* Coordinate system: MSO
* Coordinate representation: Cartesian</description>
      <Element_Array>
        <data_type>IEEE754LSBSingle</data_type>
        <unit>nT</unit>
      </Element_Array>
      <Axis_Array>
        <axis_name>Epoch</axis_name>
        <elements>60</elements>
        <sequence_number>1</sequence_number>
      </Axis_Array>
      <Axis_Array>
        <axis_name>index_1</axis_name>
        <elements>3</elements>
        <sequence_number>2</sequence_number>
      </Axis_Array>
      <Special_Constants>
        <invalid_constant>-1.0E31</invalid_constant>
        <valid_maximum>2000.0</valid_maximum>
        <valid_minimum>-2000.0</valid_minimum>
      </Special_Constants>
    </Array>
    <Table_Binary>
      <name>B_label</name>
      <local_identifier>B_label</local_identifier>
      <offset unit="byte">8814</offset>
      <records>3</records>
      <Record_Binary>
        <fields>1</fields>
        <groups>0</groups>
        <record_length unit="byte">2</record_length>
        <Field_Binary>
          <name>B_label</name>
          <field_number>1</field_number>
          <field_location unit="byte">1</field_location>
          <data_type>ASCII_String</data_type>
          <field_length unit="byte">2</field_length>
          <description>Components of B</description>
        </Field_Binary>
      </Record_Binary>
    </Table_Binary>
  </File_Area_Observational>
</Product_Observational>
