<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1220.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Product_Collection xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:prov="http://pds.nasa.gov/pds4/prov/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.xsd
    http://pds.nasa.gov/pds4/prov/v1 https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1220.xsd">
  <Identification_Area>
    <logical_identifier>urn:spase:demo:wren:data_a</logical_identifier>
    <version_id>1.0</version_id>
    <title>Wren A counts</title>
    <information_model_version>1.24.0.0</information_model_version>
    <product_class>Product_Collection</product_class>
    <Alias_List>
      <Alias>
        <alternate_id>spase://Demo/NumericalData/Wren/A</alternate_id>
        <comment>ResourceID of the SPASE NumericalData</comment>
      </Alias>
    </Alias_List>
    <Citation_Information>
      <publication_year>2024</publication_year>
      <keyword>Measurement type: MagneticField</keyword>
      <description>Invented counts.</description>
      <List_Contributor>
        <Person>
          <given_name>Ila</given_name>
          <family_name>Marsh</family_name>
        </Person>
      </List_Contributor>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2024-01-01T00:00:00Z</modification_date>
        <version_id>1.0</version_id>
        <description>Release of the SPASE description.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Context_Area>
    <comment>From the source record:
* Contact: Ila Marsh [PrincipalInvestigator], spase://Demo/Person/Ila.Marsh</comment>
    <Time_Coordinates>
      <start_date_time>2020-01-01T00:00:00Z</start_date_time>
      <stop_date_time>2021-01-01T00:00:00Z</stop_date_time>
    </Time_Coordinates>
    <Target_Identification>
      <name>Mars</name>
      <type>Planet</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:context:target:planet.mars</lid_reference>
        <reference_type>collection_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
    <Discipline_Area>
      <prov:Provenance>
        <prov:title>Conversion from SPASE</prov:title>
        <prov:description>This label was written by crosswalk 1.0.0.</prov:description>
        <prov:Provenance_Entities>
          <prov:Entity>
            <prov:title>SPASE record</prov:title>
            <prov:local_id>spase://Demo/NumericalData/Wren/A</prov:local_id>
          </prov:Entity>
          <prov:Entity>
            <prov:title>This label</prov:title>
            <prov:local_id>urn:spase:demo:wren:data_a</prov:local_id>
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
              <prov:name>crosswalk 1.0.0</prov:name>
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
                <prov:generatedEntity>urn:spase:demo:wren:data_a</prov:generatedEntity>
                <prov:usedEntity>spase://Demo/NumericalData/Wren/A</prov:usedEntity>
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
      <reference_text>[Data access] https://example.org/wren</reference_text>
      <description>From the source record:
* Format: CDF
* Repository: spase://Demo/Repository/Shelf</description>
    </External_Reference>
    <External_Reference>
      <reference_text>[Repository] Shelf: https://spase-metadata.org/Demo/Repository/Shelf.html</reference_text>
    </External_Reference>
  </Reference_List>
  <Collection>
    <collection_type>External</collection_type>
    <description>Invented counts.</description>
  </Collection>
  <File_Area_Inventory>
    <File>
      <file_name>collection_data_a.csv</file_name>
      <file_size unit="byte">93</file_size>
      <md5_checksum>20b4239e67968f5abd79c0aeb2ab4f40</md5_checksum>
    </File>
    <Inventory>
      <offset unit="byte">0</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>2</records>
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
