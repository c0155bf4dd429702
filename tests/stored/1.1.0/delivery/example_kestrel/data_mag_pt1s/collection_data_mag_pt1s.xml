<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/geom/v1/PDS4_GEOM_1O00_19A0.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Product_Collection xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:geom="http://pds.nasa.gov/pds4/geom/v1"
  xmlns:prov="http://pds.nasa.gov/pds4/prov/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.xsd
    http://pds.nasa.gov/pds4/geom/v1 https://pds.nasa.gov/pds4/geom/v1/PDS4_GEOM_1O00_19A0.xsd
    http://pds.nasa.gov/pds4/prov/v1 https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.xsd">
  <Identification_Area>
    <logical_identifier>urn:nasa:pds:example_kestrel:data_mag_pt1s</logical_identifier>
    <version_id>1.0</version_id>
    <title>Kestrel Magnetic Field Vectors, 1 s</title>
    <information_model_version>1.24.0.0</information_model_version>
    <product_class>Product_Collection</product_class>
    <Alias_List>
      <Alias>
        <alternate_id>spase://Example/NumericalData/Kestrel/MAG/PT1S</alternate_id>
        <comment>ResourceID of the SPASE NumericalData</comment>
      </Alias>
      <Alias>
        <alternate_id>spase://Example/NumericalData/Kestrel/Magnetometer</alternate_id>
        <comment>Former SPASE identifier</comment>
      </Alias>
    </Alias_List>
    <Citation_Information>
      <publication_year>2023</publication_year>
      <doi>10.5555/kestrel-mag</doi>
      <keyword>crustal fields</keyword>
      <description>Calibrated field vectors around Mars, averaged over one second.

The files hold:

* the field in MSO coordinates
* the time of each sample</description>
      <Funding_Acknowledgement>
        <funding_source>NASA</funding_source>
        <funding_award>EX-0001</funding_award>
        <funding_acknowledgement_text>Kestrel</funding_acknowledgement_text>
      </Funding_Acknowledgement>
      <List_Author>
        <Organization>
          <organization_name>Kestrel Science Team</organization_name>
          <sequence_number>2</sequence_number>
        </Organization>
        <Person>
          <given_name>Ada</given_name>
          <family_name>Example</family_name>
          <sequence_number>1</sequence_number>
        </Person>
      </List_Author>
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
        <modification_date>2023-05-10T09:00:00Z</modification_date>
        <version_id>1.0</version_id>
        <description>Added the DOI.</description>
      </Modification_Detail>
      <Modification_Detail>
        <modification_date>2024-03-01T12:00:00Z</modification_date>
        <version_id>1.0</version_id>
        <description>Release of the SPASE description.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Context_Area>
    <comment>From the source record:
* Cadence: 1 second (PT1S)
* Acknowledgement: Please acknowledge the Kestrel team.
* Published by: Example Data Archive
* Contact: Ada Example [PrincipalInvestigator], spase://Example/Person/Ada.Example
* Contact: Ada Example [MetadataContact], spase://Example/Person/Ada.Example
* Caveats: Thruster firings disturb the field by up to 2 nT.</comment>
    <Time_Coordinates>
      <start_date_time>2021-02-10T00:00:00Z</start_date_time>
      <stop_date_time>2023-12-31T23:59:59Z</stop_date_time>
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
        <reference_type>collection_to_investigation</reference_type>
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
        <reference_type>collection_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
    <Discipline_Area>
      <geom:Geometry>
        <geom:Geometry_Orbiter>
          <geom:geometry_reference_time_utc>2021-02-10T00:00:00Z</geom:geometry_reference_time_utc>
          <geom:Orbiter_Identification>
            <geom:Coordinate_System_Identification>
              <geom:coordinate_system_type>Cartesian</geom:coordinate_system_type>
              <geom:Coordinate_System_Origin_Identification>
                <geom:body_spice_name>MARS</geom:body_spice_name>
                <geom:name>Mars</geom:name>
              </geom:Coordinate_System_Origin_Identification>
              <geom:Reference_Frame_Identification>
                <geom:name>Mars Solar Orbital (MSO)</geom:name>
              </geom:Reference_Frame_Identification>
            </geom:Coordinate_System_Identification>
          </geom:Orbiter_Identification>
        </geom:Geometry_Orbiter>
      </geom:Geometry>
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
            <prov:local_id>urn:nasa:pds:example_kestrel:data_mag_pt1s</prov:local_id>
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
                <prov:generatedEntity>urn:nasa:pds:example_kestrel:data_mag_pt1s</prov:generatedEntity>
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
  </Context_Area>
  <Reference_List>
    <External_Reference>
      <reference_text>[Data access] HTTPS: https://example.org/archive/kestrel/mag/</reference_text>
      <description>From the source record:
* Product key: KES_MAG_1S
* Format: CDF
* Availability: Online
* Access rights: Open
* Repository: spase://Example/Repository/Archive</description>
    </External_Reference>
    <External_Reference>
      <reference_text>[Repository] Example Data Archive: https://example.org/archive/</reference_text>
    </External_Reference>
    <External_Reference>
      <reference_text>User guide: https://example.org/kestrel/guide</reference_text>
      <description>How the data is calibrated.</description>
    </External_Reference>
  </Reference_List>
  <Collection>
    <collection_type>Data</collection_type>
    <description>Calibrated field vectors around Mars, averaged over one second.

The files hold:

* the field in MSO coordinates
* the time of each sample</description>
  </Collection>
  <File_Area_Inventory>
    <File>
      <file_name>collection_data_mag_pt1s.csv</file_name>
      <file_size unit="byte">211</file_size>
      <md5_checksum>d2b043d96257f23aa8f3ab59bbf81bfd</md5_checksum>
    </File>
    <Inventory>
      <offset unit="byte">0</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>3</records>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
      <field_delimiter>Comma</field_delimiter>
      <Record_Delimited>
        <fields>2</fields>
        <groups>0</groups>
        <Field_Delimited>
          <name>Member Status</name>
          <field_number>1</field_number>
          <data_type>ASCII_String</data_type>
          <maximum_field_length unit="byte">1</maximum_field_length>
        </Field_Delimited>
        <Field_Delimited>
          <name>LIDVID_LID</name>
          <field_number>2</field_number>
          <data_type>ASCII_LIDVID_LID</data_type>
          <maximum_field_length unit="byte">255</maximum_field_length>
        </Field_Delimited>
      </Record_Delimited>
      <reference_type>inventory_has_member_product</reference_type>
    </Inventory>
  </File_Area_Inventory>
</Product_Collection>
