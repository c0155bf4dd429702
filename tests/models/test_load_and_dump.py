import json
import re
from xml.etree import ElementTree

import jsonschema
import pytest
from pydantic import ValidationError

import crosswalk
from crosswalk import RecordError, Source, dump, load, pds4, spase
from crosswalk.reading.records import read_document
from records import COLLECTION, DATA_SET, FACILITY, INSTRUMENT, PDS4_INSTRUMENT, PERSON, PRODUCT, edited, values
from support import CORPUS, SAMPLES, needs_shared

MISSION = SAMPLES / "pds4/context/mission.heron.xml"
LOADABLE = [
    *sorted((SAMPLES / "spase").rglob("*.xml")),
    *sorted((SAMPLES / "pds4").rglob("*.xml")),
]


def content(data):
    """Every element, attribute and value in order; then the comments and the instructions."""
    text = read_document(data).xml
    tree = [
        (element.tag, element.attrib, (element.text or "").strip(), len(element))
        for element in ElementTree.fromstring(text).iter()
    ]
    return tree, sorted(re.findall(r"<!--.*?-->|<\?xml-.*?\?>", text, re.DOTALL))


def through_json(record):
    again = type(record).model_validate_json(record.model_dump_json())
    assert again == record == type(record)(**record.model_dump())
    return again


def in_header(text):
    return edited(DATA_SET, ("</ResourceName>", f"</ResourceName>{text}"))


def ending(element):
    return re.sub("<stop_date.*", element, MISSION.read_text()).encode()


def test_a_record_is_a_typed_instance():
    record = load(DATA_SET)
    assert type(record) is spase.NumericalData
    assert record.resource_id == "spase://Example/NumericalData/Kestrel/MAG/PT1S"
    assert record.measurement_type == ["MagneticField"]
    assert [parameter.field.field_quantity for parameter in record.parameter if parameter.field] == ["Magnetic"]
    assert record.envelope.version == "2.7.1"
    assert load(DATA_SET.read_bytes()) == load(Source("a.xml", DATA_SET.read_bytes())) == load(str(DATA_SET)) == record


@pytest.mark.parametrize(
    ("model", "part"), [(spase.Spase, "Particle"), (spase.Catalog, "Contact"), (pds4.ProductBundle, "Person")]
)
def test_a_json_schema_names_its_parts(model, part):
    assert model.model_json_schema()["$defs"][part]["required"]


def test_a_label_is_a_typed_instance():
    assert type(load(COLLECTION)) is pds4.ProductCollection
    assert load(PDS4_INSTRUMENT).instrument.type_list_area.type_list.type == "Magnetometer"


@pytest.mark.parametrize("path", LOADABLE, ids=lambda path: path.name)
def test_a_sample_keeps_everything_and_suits_its_json_schema(path):
    record = load(path)
    assert content(dump(through_json(record))) == content(path.read_bytes())
    jsonschema.validate(json.loads(record.model_dump_json()), type(record).model_json_schema())


NIL = '<stop_date xsi:nil="true" nilReason="{}"/>'
DEPARTURES = {
    "an older spelling": edited(DATA_SET, ("Parameter>", "PhysicalParameter>"), Version="1.3.0"),
    "an unknown term": edited(DATA_SET, MeasurementType="Aether"),
    "a time that is none": edited(DATA_SET, ReleaseDate="last spring"),
    "a missing element": edited(DATA_SET, ResourceName=None),
    "an empty element": edited(DATA_SET, ResourceName=""),
    "an empty container": edited(DATA_SET, Contact=""),
    "text for a container": edited(DATA_SET, Contact="Ada"),
    "elements for a value": edited(DATA_SET, Description="<p>One</p><p>Two</p>"),
    "a second of one": in_header("<ResourceName>Again</ResourceName>"),
    "another order": in_header("<PriorID>spase://A/B/C</PriorID><AlternateName>A</AlternateName>"),
    "unknown elements": in_header('<Shelf n="1"><Row>7</Row></Shelf><AlternateName>A</AlternateName><Shelf/>'),
    "attributes": in_header('<AlternateName>A</AlternateName><AlternateName xml:lang="fr">A</AlternateName>'),
    "another namespace": in_header('<x:AlternateName xmlns:x="urn:x">A</x:AlternateName><DOI xmlns="urn:y">B</DOI>'),
    "an extension": edited(DATA_SET, ("</NumericalData>", "<Extension><A>1</A></Extension></NumericalData>")),
    "a rights list": edited(
        DATA_SET,
        (
            "</Version>",
            "</Version><MetadataRightsList><Rights><RightsURI>a</RightsURI></Rights></MetadataRightsList>",
        ),
        Version="2.7.2",
    ),
    "comments": edited(in_header("<!-- b --><DOI>a<!-- c -->b</DOI>"), ("<Spase", "<!-- a --><Spase")) + b"<!-- d -->",
    "CDATA": edited(DATA_SET, Description="<![CDATA[a <b> & <? c]]>"),
    "prefixes": re.sub(rb"<(/?)(?=\w+[ >])", rb"<\1p:", DATA_SET.read_bytes()).replace(b"xmlns=", b"xmlns:p="),
    "no namespace": re.sub(rb' xmlns="[^"]*"', b"", DATA_SET.read_bytes()),
    "UTF-16": edited(DATA_SET, ResourceName="à").decode().encode("utf-16"),
    "a nil value": ending(NIL.format("unknown")),
    "an unknown reason": ending(NIL.format("lost")),
    "a reason as text": ending("<stop_date>unknown</stop_date>"),
    "another unit": edited(COLLECTION, ('unit="byte"', 'unit="bit"')),
    "no unit": edited(COLLECTION, (' unit="byte"', "")),
    "a broken rule": edited(PDS4_INSTRUMENT, lid_reference="urn:elsewhere:a:b"),
}


@pytest.mark.parametrize("data", DEPARTURES.values(), ids=DEPARTURES)
def test_what_departs_from_the_model_survives(data):
    assert content(dump(through_json(load(data)))) == content(data)


def test_a_value_of_one_space_stays():
    assert b"<ResourceName> </ResourceName>" in dump(load(edited(DATA_SET, ResourceName=" ")))


def test_what_departs_is_still_in_its_field():
    assert load(DEPARTURES["an unknown term"]).measurement_type == ["Aether"]
    assert load(DEPARTURES["a missing element"]).resource_header.resource_name is None
    assert load(DEPARTURES["another namespace"]).resource_header.alternate_name == []
    assert load(DEPARTURES["prefixes"]).parameter == load(DATA_SET).parameter
    assert through_json(load(DEPARTURES["a nil value"])).investigation.stop_date is pds4.Nil.UNKNOWN


def test_the_registrys_json_loads_with_its_attributes():
    person = {"ResourceID": "spase://A/Person/B", "Note": {"@kind": 'a "b"', "#text": "c"}}
    data = json.dumps({"Spase": {"xmlns": "x", "lang": "fr", "Version": "2.6.1", "Person": person}}).encode()
    root = ElementTree.fromstring(dump(load(data)))
    assert (root.attrib, root[1][1].attrib, root[1][1].text) == ({"lang": "fr"}, {"kind": 'a "b"'}, "c")


def test_an_inferred_encoding_is_not_silent():
    with pytest.warns(UnicodeWarning, match="Windows-1252"):
        assert load(edited(PERSON, PersonName="Zoë").decode().encode("cp1252")).person_name == "Zoë"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (edited(DATA_SET, Description="a <b>c</b> d"), "/Spase/NumericalData/ResourceHeader/Description: text that is"),
        (b"<Spase>\n<?a b?><Person><ResourceID/></Person></Spase>", "line 2: a processing instruction"),
        (edited(PERSON, ("</Spase>", "<Person><ResourceID/></Person></Spase>")), "/Spase/Person[2]: load takes one"),
        (edited(PERSON, ("<Person>", '<Person xmlns="urn:x">')), "/Spase/Person: the element is not in SPASE's"),
        (b"<Spase>", "line 1, column 8: not well-formed"),
        (b'<!DOCTYPE a [<!ENTITY e "x">]><Spase/>', "entity declarations"),
    ],
    ids=["mixed", "instruction", "two", "namespace", "malformed", "entity"],
)
def test_what_cannot_be_kept_is_an_error_that_names_its_place(data, cause):
    with pytest.raises(RecordError, match=f"^a.xml: .*{re.escape(cause)}"):
        load(Source("a.xml", data))


@pytest.mark.parametrize("name", ["Software", "Model", "ModelRun", "Annotation", "Registry"])
def test_a_resource_with_no_model_has_its_header_and_keeps_the_rest(name):
    data = edited(DATA_SET, ("<NumericalData>", f"<{name}>"), ("</NumericalData>", f"</{name}>"))
    record = through_json(load(data))
    assert (type(record), record.element_name) == (spase.OtherResource, name)
    assert content(dump(record)) == content(data)
    record.resource_header.resource_name = "Renamed"
    assert values(dump(record), f"{name}/ResourceHeader/ResourceName") == ["Renamed"]


def test_a_product_with_no_model_has_its_identification_and_keeps_the_rest():
    data = edited(PRODUCT, ("Product_Observational", "Product_SPICE_Kernel"))
    label = through_json(load(data))
    assert (type(label), label.element_name) == (pds4.OtherProduct, "Product_SPICE_Kernel")
    assert label.identification_area.logical_identifier == "urn:nasa:pds:heron_mag:data:mag_20220101"
    assert content(dump(label)) == content(data)


def test_a_plots_label_loads_with_the_class_of_each_object():
    data = edited(PRODUCT, ("_Observational", "_Browse"), ("Observation_Area", "Context_Area"))
    label = through_json(load(data))
    assert type(label) is pds4.ProductBrowse
    assert type(label.file_area_browse[0].objects[-1]).__name__ == "TableDelimited"
    assert content(dump(label)) == content(data)


def test_the_labels_that_conversion_writes_load_with_their_types(tmp_path):
    options = {"references": SAMPLES / "spase", "follow": True, "lid_prefix": "urn:nasa:pds"}
    crosswalk.convert(DATA_SET, data=SAMPLES / "data", output=tmp_path, **options)
    labels = {path: load(path) for path in tmp_path.rglob("*.xml")}
    assert {pds4.ProductObservational, pds4.ProductAncillary} <= set(map(type, labels.values()))
    for path, label in labels.items():
        assert content(dump(through_json(label))) == content(path.read_bytes())


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(RecordError, match=r"none\.xml: cannot be read"):
        load(tmp_path / "none.xml")


def test_edits_take_their_place_among_what_was_kept():
    emails = '<Email>a</Email><Email kind="home">b</Email><Shelf/><Note>n</Note>'
    record = load(f"<Spase><Person><ResourceID>x</ResourceID>{emails}</Person></Spase>".encode())
    record.person_name, record.fax_number = "A & <B>", "1"
    record.email += ["c", "d"]
    del record.email[0]
    assert [(child.tag, child.text, *child.attrib.values()) for child in ElementTree.fromstring(dump(record))[0]] == [
        ("ResourceID", "x"),
        ("PersonName", "A & <B>"),
        ("Email", "b", "home"),
        ("Email", "c"),
        ("Email", "d"),
        ("Shelf", None),
        ("FaxNumber", "1"),
        ("Note", "n"),
    ]


def test_a_list_that_was_empty_belongs_to_its_record_alone():
    load(PERSON).ror_identifier.append("a")
    assert load(PERSON).ror_identifier == []


def test_a_nil_value_can_be_given_and_taken_away():
    label = load(DEPARTURES["an unknown reason"])
    label.investigation.stop_date = "2030-01-01"
    assert b"<stop_date>2030-01-01</stop_date>" in dump(label)
    label.investigation.stop_date = pds4.Nil.ANTICIPATED
    assert NIL.format("anticipated").encode() in dump(label)


def test_what_a_user_writes_is_checked():
    record = load(DEPARTURES["an unknown term"])
    record.processing_level = "Raw"
    for field, value in (("processing_level", "Cooked"), ("keyword", "one"), ("keywords", ["one"])):
        with pytest.raises(ValidationError, match=field):
            setattr(record, field, value)
    with pytest.raises(ValidationError, match="Contact needs role"):
        spase.Contact(person_id="spase://A/Person/B", role=[])
    with pytest.raises(ValidationError, match="needs field or particle or wave"):
        spase.Parameter(name="B")
    with pytest.raises(ValidationError, match=r"resource_header\.resource_name"):
        spase.NumericalData.model_validate({"as_found": {}, "resource_header": {"as_found": {}, "resource_name": 1}})


@pytest.mark.parametrize(("item", "cause"), [(7, "keyword takes text, not int"), ("\0", "U+0000 is not allowed")])
def test_what_xml_cannot_hold_is_an_error_that_names_its_place(item, cause):
    record = load(DATA_SET)
    record.keyword.insert(0, item)
    with pytest.raises(RecordError, match=f"^/Spase/NumericalData/Keyword: .*{re.escape(cause)}"):
        dump(record)


def test_a_record_made_in_python_is_a_whole_file():
    person = spase.Person(resource_id="spase://A/Person/B", organization_name="C")
    assert values(dump(person), "Version") == ["2.7.1"]
    assert ElementTree.fromstring(dump(person))[1].tag == "{http://www.spase-group.org/data/schema}Person"

    label = pds4.ProductContext(**{**dict(load(PDS4_INSTRUMENT)), "as_found": None})
    assert content(dump(label))[0][1:] == content(PDS4_INSTRUMENT.read_bytes())[0][1:]
    assert re.findall(rb"PDS4_([A-Z]+)\w+\.(sch|xsd)", dump(label)) == [
        (name, kind) for kind in (b"sch", b"xsd") for name in (b"PDS", b"CTLI")
    ]


def test_a_dictionary_that_an_edit_brings_is_declared():
    label = load(FACILITY)
    label.facility, label.instrument = None, load(PDS4_INSTRUMENT).instrument
    assert ElementTree.fromstring(dump(label)).find(".//{http://pds.nasa.gov/pds4/ctli/v2}type").text == "Magnetometer"
    assert dump(label).count(b"PDS4_CTLI_1O00_2100") == 2


def labels(conversion):
    return {path: data for path, data in conversion.files.items() if path.endswith(".xml")}


@pytest.mark.parametrize("path", [DATA_SET, PDS4_INSTRUMENT])
def test_an_instance_converts_as_its_file_does(path):
    assert labels(crosswalk.convert(load(path))) == labels(crosswalk.convert(path)) != {}


def test_an_edited_instance_is_an_input_or_a_reference():
    record, instrument = load(DATA_SET), load(INSTRUMENT)
    record.resource_header.resource_name, instrument.resource_header.resource_name = "New title", "New name"
    for references in (instrument, [instrument]):
        conversion = crosswalk.convert(record, references=references)
        label = conversion.files[conversion.report[0]["outputs"][0]["path"]]
        assert values(label, "Identification_Area/title") == ["New title"]
        assert "New name" in values(label, "Observing_System_Component/name")


@needs_shared
@pytest.mark.filterwarnings("ignore::UnicodeWarning")
@pytest.mark.parametrize(
    "folder", ["spase/SMWG/Instrument", "spase/NASA/NumericalData", "granules", "pds4/context", "pds4/data"]
)
def test_real_records_keep_everything(folder):
    paths = sorted((CORPUS / folder).rglob("*.xml"))
    paths = paths[:: len(paths) // 10]
    assert [path for path in paths if content(dump(through_json(load(path)))) != content(path.read_bytes())] == []
