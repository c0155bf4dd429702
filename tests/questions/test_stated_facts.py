"""A curator can state the title, description, authors, DOI, year and identifier of any product."""

import csv
import io

import pytest

import crosswalk
from records import COLLECTION, CRAFT, DATA_SET, GRANULE, INSTRUMENT, PDS4, SPASE, edited, one, result_for, values
from support import SAMPLES, files_in

ID = "spase://Example/NumericalData/Kestrel/MAG/PT1S"
BUNDLE = "urn:nasa:pds:example_kestrel"
LID, HERON = f"{BUNDLE}:data_mag_pt1s", "urn:nasa:pds:heron_mag:data"
ARCHIVE = {"references": SPASE, "lid_prefix": "urn:nasa:pds"}
FACTS = {
    "title": "Fields; Level 2",
    "description": "First paragraph; more.\n\nSecond paragraph.",
    "authors": "Sample, Bo; Kestrel Team; van der Berg, Ada J.",
    "doi": "https://doi.org/10.5555/stated",
    "publication_year": "2019",
}


def stated(record, **facts):
    return rows(*((record, *fact) for fact in facts.items()))


def rows(*cells):
    text = io.StringIO()
    csv.writer(text).writerows([("record", "key", "answer"), *cells])
    return text.getvalue().encode()


def assert_has_the_facts(label):
    citation = "Identification_Area/Citation_Information"
    assert values(label, "Identification_Area/title") == ["Fields; Level 2"]
    assert values(label, f"{citation}/description")[0].startswith("First paragraph; more.")
    assert values(label, f"{citation}/doi") + values(label, "publication_year") == ["10.5555/stated", "2019"]
    assert values(label, "List_Author/Person/family_name") == ["Sample", "van der Berg"]
    assert values(label, "List_Author/Person/sequence_number") == ["1", "3"]
    assert values(label, "List_Author/Organization/organization_name") == ["Kestrel Team"]


@pytest.mark.parametrize("record", [ID, LID])
def test_they_overrule_a_record_and_the_report_says_so(record):
    label = one(DATA_SET, decisions=stated(record, **FACTS), **ARCHIVE)
    assert_has_the_facts(label.outputs[0])
    assert label["Collection/description"] == [FACTS["description"]]
    assert {each["key"] for each in label.line["decided"]} == FACTS.keys()
    for field in ("ResourceName", "ResourceHeader/Description", "Authors", "PublicationDate", "DOI"):
        assert "A decision gives" in label.field(field)["reason"]
    assert label.conversion.warnings == ()


def test_they_overrule_a_label_towards_spase():
    record = one(COLLECTION, references=PDS4, decisions=stated(HERON, **FACTS, id="MAG_PT1S"))
    assert record.ids[0] == "spase://PDS/NumericalData/PDS4/heron_mag/MAG_PT1S"
    assert record["ResourceHeader/ResourceName"] + record["DOI"] == [FACTS["title"], FACTS["doi"]]
    assert record["ResourceHeader/Description"][0].startswith(FACTS["description"])
    assert record["Authors"] + record["PublicationDate"] == [FACTS["authors"], "2019-01-01T00:00:00Z"]
    assert {each["key"] for each in record.line["decided"]} == {*FACTS, "id"}


def test_a_granule_follows_the_new_id_of_its_parent():
    conversion = crosswalk.convert(COLLECTION.parent, decisions=stated(HERON, id="MAG_PT1S"))
    assert result_for(conversion, "mag_20220101")["ParentID"] == [result_for(conversion, ":data").ids[0]]


def test_a_generated_bundle_and_its_context_collection_take_them():
    decisions = rows(*((BUNDLE, *fact) for fact in FACTS.items()), (f"{BUNDLE}:context", "title", "Context"))
    data_set = one(DATA_SET, decisions=decisions, **ARCHIVE)
    files = data_set.conversion.files
    assert_has_the_facts(data_set.outputs[-1])
    assert values(data_set.outputs[-1], "Bundle/description") == [FACTS["description"]]
    assert b"Second paragraph." in files["example_kestrel/readme.txt"]
    context = files["example_kestrel/context/collection_context.xml"]
    assert (values(context, "title"), values(context, "doi")) == (["Context"], [])
    assert values(context, "family_name") == ["Sample", "van der Berg"]
    assert {(each["record"], each["key"]) for each in data_set.line["decided"]} >= {(BUNDLE, key) for key in FACTS}
    assert not data_set.assumed("Product_Bundle/Identification_Area/title")
    assert data_set.conversion.warnings == ()


def test_a_data_file_takes_them_by_its_name(tmp_path):
    pytest.importorskip("pycdfpp")
    name = "kes_mag_1s_20210212_v01.csv"
    options = {"data": SAMPLES / "data" / name, "output": tmp_path, **ARCHIVE}
    crosswalk.convert(DATA_SET, **options)
    conversion = crosswalk.convert(DATA_SET, decisions=stated(name, **FACTS, id="day_two"), **options)
    label = result_for(conversion, ":day_two")
    assert_has_the_facts(label.outputs[0])
    assert {each["key"] for each in label.line["decided"]} == {*FACTS, "id"}
    assert not label.assumed("publication_year")
    assert not list(tmp_path.rglob("kes*.xml"))


def test_whatever_refers_to_a_product_follows_its_id():
    decisions = rows(
        (ID, "id", "data_fields"),
        ("urn:spase:example:kestrel", "id", "kes"),
        ("spase://Example/Instrument/Kestrel/MAG", "id", "kestrel.fgm"),
    )
    conversion = crosswalk.convert(DATA_SET, GRANULE, INSTRUMENT, CRAFT, decisions=decisions)
    data_set, instrument = result_for(conversion, "MAG/PT1S"), "urn:nasa:pds:context:instrument:kestrel.fgm"
    assert data_set.ids[0] == "urn:spase:example:kes:data_fields"
    assert result_for(conversion, "20210210").ids == [f"{data_set.ids[0]}:kes_mag_20210210"]
    assert instrument in data_set["lid_reference"]
    assert instrument in result_for(conversion, "Observatory/Kestrel")["lid_reference"]
    assert conversion.warnings == ()


@pytest.mark.parametrize("named", [BUNDLE, "urn:nasa:pds:kes"], ids=["by its old LID", "by its new LID"])
def test_they_survive_a_rerun_and_a_second_version(tmp_path, named):
    decisions = rows((BUNDLE, "id", "kes"), (ID, "id", "data_fields"), *((named, *fact) for fact in FACTS.items()))
    crosswalk.convert(DATA_SET, decisions=decisions, output=tmp_path / "first", **ARCHIVE)
    first = files_in(tmp_path / "first")
    assert_has_the_facts(first["kes/bundle_kes.xml"])
    crosswalk.convert(DATA_SET, output=tmp_path / "first", **ARCHIVE)
    assert files_in(tmp_path / "first") == first
    second = crosswalk.convert(
        DATA_SET, decisions=decisions, previous=tmp_path / "first", output=tmp_path / "next", **ARCHIVE
    )
    assert second.warnings == ()
    assert files_in(tmp_path / "next") == first


def test_a_fact_about_a_bundle_is_applied_though_none_of_its_records_is_given(tmp_path):
    crosswalk.convert(DATA_SET, output=tmp_path, **ARCHIVE)
    crosswalk.convert(SPASE / "Instrument/Northcape", decisions=stated(BUNDLE, **FACTS), output=tmp_path, **ARCHIVE)
    assert_has_the_facts((tmp_path / "example_kestrel/bundle_example_kestrel.xml").read_bytes())


def test_a_doi_without_an_author_is_left_out_and_the_authors_are_asked(tmp_path):
    anonymous = edited(DATA_SET, PublicationInfo=None)
    label = one(
        anonymous, decisions=rows((ID, "doi", "10.5555/a"), (BUNDLE, "doi", "10.5555/b")), output=tmp_path, **ARCHIVE
    )
    assert label["Citation_Information/doi"] == values(label.outputs[-1], "doi") == []
    assert "authors" in [question["key"] for question in label.line["questions"]]
    assert [
        warning.startswith(f"{BUNDLE}: PDS4 allows a DOI only beside") for warning in label.conversion.warnings
    ] == [True]


@pytest.mark.parametrize(
    ("record", "key", "answer", "message"),
    [
        (ID, "doi", "kestrel", "is not a DOI"),
        (ID, "publication_year", "19", "is not a year"),
        (ID, "id", "data/moments", "is not a name of letters"),
        (ID, "authors", "Bo Sample, Ada Example, Cy Test", "put a semicolon between"),
        (ID, "title", "x" * 256, "255 bytes at most"),
        (ID, "title", "a\x01b", "U\\+0001"),
        ("spase://Example/*", "title", "All", "name one product"),
    ],
)
def test_a_wrong_answer_stops_the_run_and_names_its_row(record, key, answer, message):
    with pytest.raises(crosswalk.UsageError, match=f"row 2: .*{message}"):
        crosswalk.convert(DATA_SET, decisions=rows((record, key, answer)))
