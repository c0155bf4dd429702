<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<?xml-model href="https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<!-- Written by crosswalk. Converting again replaces this file, unless this line is removed. -->
<Product_Bundle xmlns="http://pds.nasa.gov/pds4/pds/v1"
  xmlns:prov="http://pds.nasa.gov/pds4/prov/v1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00.xsd
    http://pds.nasa.gov/pds4/prov/v1 https://pds.nasa.gov/pds4/prov/v1/PDS4_PROV_1O00_1210.xsd">
  <Identification_Area>
    <logical_identifier>urn:spase:example:kestrel</logical_identifier>
    <version_id>1.0</version_id>
    <title>Kestrel Magnetometer Data Bundle</title>
    <information_model_version>1.24.0.0</information_model_version>
    <product_class>Product_Bundle</product_class>
    <Citation_Information>
      <publication_year>2024</publication_year>
      <description>This bundle holds Kestrel Magnetometer data. Its target is Mars. Each data collection also holds the SPASE record that its label was converted from.</description>
      <List_Author>
        <Organization>
          <organization_name>Kestrel Science Team</organization_name>
        </Organization>
        <Person>
          <given_name>Ada</given_name>
          <family_name>Example</family_name>
        </Person>
      </List_Author>
    </Citation_Information>
    <Modification_History>
      <Modification_Detail>
        <modification_date>2024-03-01T12:00:00Z</modification_date>
        <version_id>1.0</version_id>
        <description>The latest change to a member's SPASE record.</description>
      </Modification_Detail>
    </Modification_History>
  </Identification_Area>
  <Context_Area>
    <Time_Coordinates>
      <start_date_time>2021-02-10T00:00:00Z</start_date_time>
      <stop_date_time>2023-12-31T23:59:59Z</stop_date_time>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Derived</processing_level>
      <processing_level>Calibrated</processing_level>
      <Science_Facets>
        <domain>Magnetosphere</domain>
        <discipline_name>Fields</discipline_name>
        <facet1>Magnetic</facet1>
      </Science_Facets>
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
        <reference_type>bundle_to_investigation</reference_type>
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
        <reference_type>bundle_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
    <Discipline_Area>
      <prov:Provenance>
        <prov:title>Conversion from SPASE</prov:title>
        <prov:description>This label was written by crosswalk VERSION.</prov:description>
        <prov:Provenance_Entities>
          <prov:Entity>
            <prov:title>SPASE record</prov:title>
            <prov:local_id>spase://Example/DisplayData/Kestrel/MAG/Plots</prov:local_id>
          </prov:Entity>
          <prov:Entity>
            <prov:title>SPASE record</prov:title>
            <prov:local_id>spase://Example/Catalog/Kestrel/BowShock</prov:local_id>
          </prov:Entity>
          <prov:Entity>
            <prov:title>SPASE record</prov:title>
            <prov:local_id>spase://Example/NumericalData/Kestrel/MAG/PT1S</prov:local_id>
          </prov:Entity>
          <prov:Entity>
            <prov:title>This label</prov:title>
            <prov:local_id>urn:spase:example:kestrel</prov:local_id>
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
              <prov:name>crosswalk VERSION</prov:name>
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
                <prov:generatedEntity>urn:spase:example:kestrel</prov:generatedEntity>
                <prov:usedEntity>spase://Example/DisplayData/Kestrel/MAG/Plots</prov:usedEntity>
                <prov:activity1>conversion</prov:activity1>
              </prov:WasDerivedFromUsedUsed>
            </prov:Relation_Type>
          </prov:Relationship>
          <prov:Relationship>
            <prov:title>Derivation</prov:title>
            <prov:local_id>derivation_2</prov:local_id>
            <prov:description>The label is derived from the SPASE record.</prov:description>
            <prov:Relation_Type>
              <prov:WasDerivedFromUsedUsed>
                <prov:generatedEntity>urn:spase:example:kestrel</prov:generatedEntity>
                <prov:usedEntity>spase://Example/Catalog/Kestrel/BowShock</prov:usedEntity>
                <prov:activity1>conversion</prov:activity1>
              </prov:WasDerivedFromUsedUsed>
            </prov:Relation_Type>
          </prov:Relationship>
          <prov:Relationship>
            <prov:title>Derivation</prov:title>
            <prov:local_id>derivation_3</prov:local_id>
            <prov:description>The label is derived from the SPASE record.</prov:description>
            <prov:Relation_Type>
              <prov:WasDerivedFromUsedUsed>
                <prov:generatedEntity>urn:spase:example:kestrel</prov:generatedEntity>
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
  <Bundle>
    <bundle_type>External</bundle_type>
    <description>This bundle holds Kestrel Magnetometer data. Its target is Mars. Each data collection also holds the SPASE record that its label was converted from.</description>
  </Bundle>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:spase:example:kestrel:browse_mag_plots::1.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_external_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:spase:example:kestrel:catalog_bowshock::1.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_external_collection</reference_type>
  </Bundle_Member_Entry>
  <Bundle_Member_Entry>
    <lidvid_reference>urn:spase:example:kestrel:data_mag_pt1s::1.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_external_collection</reference_type>
  </Bundle_Member_Entry>
</Product_Bundle>
