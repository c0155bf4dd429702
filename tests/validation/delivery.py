"""A small PDS4 delivery and a SPASE record, correct until a test breaks them."""

import hashlib
import json

BUNDLE = "urn:spase:example:probe"
COLLECTION = f"{BUNDLE}:mag"
PRODUCT = f"{COLLECTION}:day1"
INSTRUMENT = "urn:nasa:pds:context:instrument:probe.mag"
MARS = "urn:nasa:pds:context:target:planet.mars"
OBSERVATORY = "spase://Example/Observatory/Probe"

BUNDLE_LABEL = "probe/bundle.xml"
COLLECTION_LABEL = "probe/mag/collection.xml"
INVENTORY = "probe/mag/inventory.csv"
PRODUCT_LABEL = "probe/mag/day1.xml"
DATA = "probe/mag/day1.txt"
INSTRUMENT_LABEL = "context/probe.mag.xml"
LOCAL_LIST = "local_context_products.json"
SPASE_RECORD = "Example/Observatory/Probe.xml"

CORE = "https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1O00"
CTLI = "https://pds.nasa.gov/pds4/ctli/v2/PDS4_CTLI_1O00_2400"
DATA_TEXT = "1,2,3\r\n"
DATA_MD5 = hashlib.md5(DATA_TEXT.encode()).hexdigest()

_CITATION = """
    <Citation_Information>
      <publication_year>2024</publication_year>
      <description>Made up for a test.</description>
    </Citation_Information>"""


def context_list(lid, name, kind="N/A"):
    return json.dumps({"Product_Context": [{"name": [name], "type": [kind], "lidvid": f"{lid}::1.0"}]})


def label(product_class, lid, body, citation=_CITATION):
    has_ctli = "<ctli:" in body
    model = '<?xml-model href="{}.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>\n'
    ctli_location = f" http://pds.nasa.gov/pds4/ctli/v2 {CTLI}.xsd" if has_ctli else ""
    return f"""\
<?xml version="1.0" encoding="UTF-8"?>
{model.format(CORE)}{model.format(CTLI) if has_ctli else ""}\
<{product_class} xmlns="http://pds.nasa.gov/pds4/pds/v1" xmlns:ctli="http://pds.nasa.gov/pds4/ctli/v2"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://pds.nasa.gov/pds4/pds/v1 {CORE}.xsd{ctli_location}">
  <Identification_Area>
    <logical_identifier>{lid}</logical_identifier>
    <version_id>1.0</version_id>
    <title>Probe</title>
    <information_model_version>1.24.0.0</information_model_version>
    <product_class>{product_class}</product_class>{citation}
  </Identification_Area>{body}
</{product_class}>
"""


def _field(number, name, data_type, length):
    return f"""
        <Field_Delimited>
          <name>{name}</name>
          <field_number>{number}</field_number>
          <data_type>{data_type}</data_type>
          <maximum_field_length unit="byte">{length}</maximum_field_length>
        </Field_Delimited>"""


_BUNDLE = f"""
  <Bundle>
    <bundle_type>External</bundle_type>
  </Bundle>
  <Bundle_Member_Entry>
    <lidvid_reference>{COLLECTION}::1.0</lidvid_reference>
    <member_status>Primary</member_status>
    <reference_type>bundle_has_external_collection</reference_type>
  </Bundle_Member_Entry>"""

_COLLECTION = f"""
  <Context_Area>
    <Time_Coordinates>
      <start_date_time>2012-06-30T00:00:00Z</start_date_time>
      <stop_date_time xsi:nil="true" nilReason="unknown"/>
    </Time_Coordinates>
    <Primary_Result_Summary>
      <purpose>Science</purpose>
      <processing_level>Calibrated</processing_level>
      <Science_Facets>
        <discipline_name>Fields</discipline_name>
        <facet1>Magnetic</facet1>
      </Science_Facets>
    </Primary_Result_Summary>
    <Observing_System>
      <Observing_System_Component>
        <name>Probe MAG</name>
        <type>Instrument</type>
        <Internal_Reference>
          <lid_reference>{INSTRUMENT}</lid_reference>
          <reference_type>is_instrument</reference_type>
        </Internal_Reference>
      </Observing_System_Component>
    </Observing_System>
    <Target_Identification>
      <name>Mars</name>
      <type>Planet</type>
      <Internal_Reference>
        <lid_reference>{MARS}</lid_reference>
        <reference_type>collection_to_target</reference_type>
      </Internal_Reference>
    </Target_Identification>
  </Context_Area>
  <Collection>
    <collection_type>External</collection_type>
  </Collection>
  <File_Area_Inventory>
    <File>
      <file_name>inventory.csv</file_name>
    </File>
    <Inventory>
      <offset unit="byte">0</offset>
      <parsing_standard_id>PDS DSV 1</parsing_standard_id>
      <records>1</records>
      <record_delimiter>Carriage-Return Line-Feed</record_delimiter>
      <field_delimiter>Comma</field_delimiter>
      <Record_Delimited>
        <fields>2</fields>
        <groups>0</groups>\
{_field(1, "Member Status", "ASCII_String", 1)}{_field(2, "LIDVID_LID", "ASCII_LIDVID_LID", 255)}
      </Record_Delimited>
      <reference_type>inventory_has_member_product</reference_type>
    </Inventory>
  </File_Area_Inventory>"""

_PRODUCT = f"""
  <File_Area_External>
    <File>
      <file_name>day1.txt</file_name>
      <file_size unit="byte">{len(DATA_TEXT)}</file_size>
      <md5_checksum>{DATA_MD5}</md5_checksum>
    </File>
    <Encoded_External>
      <offset unit="byte">0</offset>
      <encoding_standard_id>CSV</encoding_standard_id>
    </Encoded_External>
  </File_Area_External>"""

_INSTRUMENT = """
  <Instrument>
    <name>Probe MAG</name>
    <Type_List_Area>
      <ctli:Type_List>
        <ctli:type>Magnetometer</ctli:type>
      </ctli:Type_List>
    </Type_List_Area>
    <serial_number>7</serial_number>
    <description>A fluxgate.</description>
  </Instrument>"""

_OBSERVATORY = f"""\
<?xml version="1.0" encoding="UTF-8"?>
<Spase xmlns="http://www.spase-group.org/data/schema">
  <Version>2.7.1</Version>
  <Observatory>
    <ResourceID>{OBSERVATORY}</ResourceID>
    <ResourceHeader>
      <ResourceName>Probe</ResourceName>
      <ReleaseDate>2024-02-29T00:00:00</ReleaseDate>
      <Description>Made up for a test.</Description>
      <Contact>
        <PersonID>spase://SMWG/Person/UNKNOWN</PersonID>
        <Role>GeneralContact</Role>
      </Contact>
    </ResourceHeader>
    <Location>
      <ObservatoryRegion>Mars</ObservatoryRegion>
    </Location>
    <OperatingSpan>
      <StartDate>2010-01-01T00:00:00Z</StartDate>
      <StopDate>2020-01-01T00:00:00Z</StopDate>
    </OperatingSpan>
  </Observatory>
</Spase>
"""

FILES = {
    BUNDLE_LABEL: label("Product_Bundle", BUNDLE, _BUNDLE),
    COLLECTION_LABEL: label("Product_Collection", COLLECTION, _COLLECTION),
    INVENTORY: f"P,{PRODUCT}::1.0\r\n",
    PRODUCT_LABEL: label("Product_External", PRODUCT, _PRODUCT),
    DATA: DATA_TEXT,
    INSTRUMENT_LABEL: label("Product_Context", INSTRUMENT, _INSTRUMENT, citation=""),
    LOCAL_LIST: context_list(INSTRUMENT, "Probe MAG"),
    SPASE_RECORD: _OBSERVATORY,
}


def edited(path, old, new):
    """A change to the delivery: one file with a piece replaced."""
    assert old in FILES[path]
    return {path: FILES[path].replace(old, new, 1)}


def write(folder, changes=None):
    """The delivery on disk. A file that is changed to None is left out."""
    for path, text in (FILES | (changes or {})).items():
        if text is not None:
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(text.encode())
    return folder


def findings(validation, severity="error"):
    return [finding for result in validation.results for finding in result.findings if finding.severity == severity]


def messages(validation, severity="error"):
    return [finding.message for finding in findings(validation, severity)]


def line_of(text, piece):
    return text[: text.index(piece)].count("\n") + 1
