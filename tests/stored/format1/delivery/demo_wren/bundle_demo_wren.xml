<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1220.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Product_Bundle xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:prov="http://pds.nasa.gov/pds4/prov/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.xsd
    http://pds.nasa.gov/pds4/prov/v1 https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1220.xsd">
  <Identification_Area>
    <logical_identifier>urn:spase:demo:wren</logical_identifier>
    <version_id>1.0</version_id>
    <title>Wren data described in SPASE by Demo</title>
    <information_model_version>1.24.0.0</information_model_version>
    <product_class>Product_Bundle</product_class>
    <Citation_Information>
      <publication_year>2024</publication_year>
      <description>Wren data described in SPASE by Demo. Each of its collections holds the SPASE record that its label was converted from.</description>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2024-01-01T00:00:00Z</modification_date>
        <version_id>1.0</version_id>
        <description>The latest change to a member's SPASE record.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Context_Area>
    <Time_Coordinates>
      <start_date_time>2020-01-01T00:00:00Z</start_date_time>
      <stop_date_time>2021-01-01T00:00:00Z</stop_date_time>
    </Time_Coordinates>
    <Target_Identification>
      <name>Mars</name>
      <type>Planet</type>
      <Internal_Reference>
        <lid_reference>urn:nasa:pds:context:target:planet.mars</lid_reference>
        <reference_type>bundle_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
    <Discipline_Area>
      <prov:Provenance>
        <prov:title>Conversion from SPASE</prov:title>
        <prov:description>This label was written by crosswalk 1.0.0.</prov:description>
        <prov:Provenance_Entities>
          <prov:Entity>
            <prov:title>SPASE record</prov:title>
            <prov:local_id>spase://Demo/NumericalData/Wren/B</prov:local_id>
          </prov:Entity>
          <prov:Entity>
            <prov:title>This label</prov:title>
            <prov:local_id>urn:spase:demo:wren</prov:local_id>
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
                <prov:generatedEntity>urn:spase:demo:wren</prov:generatedEntity>
                <prov:usedEntity>spase://Demo/NumericalData/Wren/B</prov:usedEntity>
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
  <Bundle>
    <bundle_type>External</bundle_type>
    <description>Wren data described in SPASE by Demo. Each of its collections holds the SPASE record that its label was converted from.</description>
  </Bundle>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:spase:demo:wren:data_b::1.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_external_collection</reference_type>
  </Bundle_Member_Entry>
</Product_Bundle>
