"""Records that go to the other standard and return: data sets by their source record, and labels as what they were."""

import re
import shutil

import pytest

import crosswalk
from records import (
    CONTEXT,
    DATA_SET,
    FACILITY,
    PDS4,
    SPASE,
    convert_back,
    edited,
    fields_of,
    not_returned,
    one,
    result_for,
    values,
)
from support import CORPUS, ROOT, SAMPLES, needs_shared

CASES = ROOT / "tests/cases/to-spase"
TELESCOPE = CASES / "13-telescope-round-trip/telescope.xml"
ARCHIVE = {"references": SPASE, "follow": True, "lid_prefix": "urn:nasa:pds"}


def round_trip(record, *edits, there=None, **options):
    """Convert a data set to its collection, edit the collection's label, and convert that back."""
    first = one(record, **(there or {}))
    files = {output["path"]: data for output, data in zip(first.line["outputs"], first.outputs, strict=True)}
    label = first.line["outputs"][0]
    files[label["path"]] = edited(files[label["path"]], *edits)
    return result_for(crosswalk.convert(*(crosswalk.Source(*file) for file in files.items()), **options), label["id"])


def differences(before, after):
    before, after = fields_of(edited(before)), fields_of(after)
    return {path.rpartition("/")[2]: after.get(path) for path in before | after if before.get(path) != after.get(path)}


def test_15_parameters_and_bounds_return_and_the_report_says_from_where():
    source = CASES / "15-parameters-round-trip/record.xml"
    record = round_trip(source)
    assert differences(source, record.outputs[0]) == {}
    assert "source record" in record.assumed("Parameter")[0]["reason"]
    assert record.assumed("NorthernmostLatitude")[0]["value"] == "61.5"
    assert record.assumed("ResourceName") == []


@pytest.mark.parametrize("there", [{}, ARCHIVE | {"follow": False}])
def test_an_unedited_data_set_returns_whole_with_a_true_report(there):
    record = round_trip(DATA_SET, there=there)
    assert differences(DATA_SET, record.outputs[0]) == {}
    assert record.line["questions"] == []
    written = fields_of(record.outputs[0])
    paths = [target["path"] for field in record.line["fields"] for target in field.get("targets", ())]
    for path in (*paths, *(entry["path"] for entry in record.line["assumed"])):
        assert any(f"{found}/".startswith(f"{path}/") for found in written)


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("Vectors, 1 s</title>", "Vectors</title>", {"ResourceName": "Kestrel Magnetic Field Vectors"}),
        ("2021-02-10T00:00:00Z</start", "2021-03-01T00:00:00Z</start", {"StartDate": "2021-03-01T00:00:00Z"}),
        ("<processing_level>Calibrated", "<processing_level>Raw", {"ProcessingLevel": "Raw"}),
        ("https://example.org/kestrel/guide", "https://example.org/new", {"URL": "https://example.org/new"}),
        ("\n* Caveats: Thruster firings disturb the field by up to 2 nT.", "", {"Caveats": None}),
    ],
)
def test_an_edit_to_the_label_wins_and_changes_nothing_else(old, new, changed):
    assert differences(DATA_SET, round_trip(DATA_SET, (old, new)).outputs[0]) == changed


def test_a_keyword_that_the_label_exchanges_is_exchanged():
    first, *others = values(DATA_SET.read_bytes(), "Keyword")
    assert round_trip(DATA_SET, (f"<keyword>{first}<", "<keyword>cusp<"))["Keyword"] == [*others, "cusp"]


def test_a_value_that_was_assumed_for_the_label_does_not_return_unless_it_was_edited():
    source = edited(
        DATA_SET,
        ("<ProcessingLevel>Calibrated</ProcessingLevel>", "<ProviderProcessingLevel>L2</ProviderProcessingLevel>"),
    )
    record = round_trip(source)
    assert (record["ProcessingLevel"], record.status("processing_level")) == ([], "unmapped")
    assert round_trip(source, ("<processing_level>Calibrated", "<processing_level>Raw"))["ProcessingLevel"] == ["Raw"]


def test_options_and_decisions_of_the_way_back_apply():
    decisions = [("urn:spase:example:kestrel:data_mag_pt1s", "region", "Venus")]
    record = round_trip(DATA_SET, contact="spase://A/Person/B", decisions=decisions)
    assert (record["PersonID"][-1], record["ObservedRegion"]) == ("spase://A/Person/B", ["Venus"])


def test_an_old_and_partly_invalid_source_returns_valid():
    source = edited(
        DATA_SET,
        ("Parameter>", "PhysicalParameter>"),
        ("<Format>CDF", "<Mood>calm</Mood><Format>Floppy"),
        Version="1.2.0",
        FieldQuantity="Gravity",
    )
    record = round_trip(source)
    assert record["Parameter/Name"] == values(DATA_SET.read_bytes(), "Parameter/Name")
    assert (record["Version"], record["Format"], record["MixedQuantity"]) == (["2.7.1"], ["Binary"], ["Other"])
    assert "Mood, Format, FieldQuantity, Field" in record.messages
    assert [question["key"] for question in record.line["questions"]] == ["format"]
    assert crosswalk.load(record.outputs[0]).resource_header.as_found is None


def test_a_source_keeps_spase_2_7_2_only_if_it_needs_that():
    source = CASES / "16-spase-2.7.2/new-terms/record.xml"
    assert differences(source, round_trip(source).outputs[0]) == {}
    assert round_trip(edited(DATA_SET, Version="2.7.2"))["Version"] == ["2.7.1"]


def test_a_source_with_a_namespace_prefix_returns():
    prefixed = re.sub(r"<(/?)(?=[A-Z])", r"<\1s:", DATA_SET.read_text()).replace("xmlns=", "xmlns:s=").encode()
    assert differences(DATA_SET, round_trip(prefixed).outputs[0]) == {}


@pytest.mark.parametrize(
    ("copy", "cause"), [(b"<Spase>", "not well-formed"), (FACILITY.read_bytes(), "does not hold the NumericalData")]
)
def test_a_damaged_copy_is_named_and_the_label_alone_returns(tmp_path, copy, cause):
    crosswalk.convert(DATA_SET, output=tmp_path)
    next(tmp_path.rglob("*.spase")).write_bytes(copy)
    record = result_for(crosswalk.convert(tmp_path), "data_mag_pt1s")
    assert (record["Parameter/Name"], record["Cadence"]) == ([], ["PT1S"])
    assert cause in record.messages


def test_the_span_of_a_few_archived_files_does_not_cut_the_data_set_short(tmp_path):
    crosswalk.convert(DATA_SET, data=SAMPLES / "data", output=tmp_path, **ARCHIVE)
    assert differences(DATA_SET, result_for(crosswalk.convert(tmp_path), "data_mag_pt1s").outputs[0]) == {}


def test_a_whole_bundle_without_provenance_returns_with_its_stated_facts(tmp_path):
    data_set = "spase://Example/NumericalData/Kestrel/MAG/PT1S"
    facts = [(data_set, "id", "data_fields"), (data_set, "title", "Fields"), (data_set, "authors", "Sample, Bo")]
    whole = {"data": SAMPLES / "data", "documents": SAMPLES / "guide.txt", "provenance": "rewritten"}
    crosswalk.convert(DATA_SET, decisions=facts, output=tmp_path, **whole, **ARCHIVE)
    back = crosswalk.convert(tmp_path, references=SPASE)
    assert [line["source"]["id"] for line in back.report if line["status"] == "failed"] == []
    types = sorted(path.split("/")[1] for path in back.files if path.endswith(".xml") and "/Person/" not in path)
    assert types == ["Collection", "Document", "Granule", "Granule", "Instrument", "NumericalData", "Observatory"]
    returned = result_for(back, "data_fields").outputs[0]
    assert differences(DATA_SET, returned) == {"ResourceName": "Fields", "Authors": "Sample, Bo"}
    members = result_for(back, "example_kestrel")["Member/ResourceName"]
    assert members == ["Fields", "Kestrel Magnetometer Data Bundle: Document Collection"]


def test_stated_facts_win_over_the_source_record():
    lid = "urn:spase:example:kestrel:data_mag_pt1s"
    record = round_trip(DATA_SET, decisions=[(lid, "title", "Fields"), (lid, "doi", "10.5555/stated")])
    stated = {"ResourceName": "Fields", "DOI": "https://doi.org/10.5555/stated"}
    assert differences(DATA_SET, record.outputs[0]) == stated


def test_a_returning_mission_does_not_take_its_craft_as_its_full_name():
    craft = edited(PDS4 / "context/spacecraft.heron.xml", title="Heron Spacecraft")
    there = crosswalk.convert(craft, PDS4 / "context/mission.heron.xml")
    assert not any(b"Full name" in data for path, data in convert_back(there).files.items() if path.endswith(".xml"))


@pytest.mark.parametrize("into_the_same_folder", [False, True])
def test_a_collection_that_is_renamed_gives_its_bundle_the_new_name(tmp_path, into_the_same_folder):
    out, back = tmp_path / "out", tmp_path / "back"
    crosswalk.convert(DATA_SET, data=SAMPLES / "data", output=out, **ARCHIVE)
    crosswalk.convert(out, output=back)
    (record,) = back.glob("*/Collection/**/*.xml")
    record.write_bytes(edited(record, ResourceName="Kestrel archive"))
    shutil.rmtree(back / "PDS/Granule")
    again = out if into_the_same_folder else tmp_path / "again"
    crosswalk.convert(back, output=again, lid_prefix="urn:nasa:pds")
    (bundle,) = again.glob("*/bundle_*.xml")
    assert values(bundle.read_bytes(), "Identification_Area/title") == ["Kestrel archive"]


def test_13_a_telescope_returns_as_itself_with_its_literature():
    there = crosswalk.convert(TELESCOPE)
    back = convert_back(there)
    label = result_for(back, "marrow_bay.1m2")
    assert label.ids == [f"{CONTEXT}telescope:marrow_bay.1m2"]
    assert b'<aperture unit="m">1.2</aperture>' in label.outputs[0]
    assert label["reference_text"] == ["Oxenholt, B., Mirrors by the sea, 2029."]
    assert (label["External_Reference/description"], label["reference_type"]) == (
        ["History"],
        ["telescope_to_facility"],
    )
    assert not_returned(there.report[0], back) == []


def test_an_aperture_in_another_unit_returns_in_metres():
    record = one(edited(TELESCOPE, ('unit="m">1.2', 'unit="cm">120')))
    assert one(record.outputs[0])["aperture"] == ["1.2"]


def test_a_data_set_names_a_telescope_as_one():
    label = edited(
        CASES / "01-units-differ/collection.xml",
        ("instrument:dunlin.sen", "telescope:bay.1m2"),
        ("is_instrument<", "is_telescope<"),
        ("<type>Instrument<", "<type>Telescope<"),
    )
    again = one(one(label).outputs[0])
    assert "Telescope" in again["Observing_System_Component/type"]
    assert "is_telescope" in again["reference_type"]


@pytest.mark.parametrize(
    "reference",
    [
        "<doi>10.1000/sea.2029</doi><reference_text>Oxenholt, B.: Mirrors, 2029.</reference_text>",
        "<reference_text>See https://example.org/mirrors for the history.</reference_text>",
    ],
)
def test_a_citation_that_became_a_link_returns_as_it_was(reference):
    original = edited(TELESCOPE, External_Reference=reference)
    label = one(one(original).outputs[0])
    assert (label["reference_text"], label["doi"]) == (values(original, "reference_text"), values(original, "doi"))


def test_an_archived_document_is_unsupported_on_its_return_with_the_true_reason():
    returned = one(one(CASES / "06-person-twice/guide.xml").outputs[0])
    assert returned.line["status"] == "unsupported"
    assert "converted from urn:nasa:pds:dunlin:document:guide" in returned.messages


def model_output(kind):
    return edited(
        DATA_SET,
        ("NumericalData", kind),
        ("ObservedRegion>", "ModeledRegion>"),
        ("InstrumentID>", "ModeledInstrumentID>"),
        ModeledRegion="Titan",
    )


@pytest.mark.parametrize(
    ("kind", "name", "collection_type"),
    [("NumericalOutput", "data-model_mag_pt1s", "Data"), ("DisplayOutput", "browse-model_mag_pt1s", "Browse")],
)
def test_a_models_output_is_a_collection_of_derived_data(kind, name, collection_type):
    source = model_output(kind)
    label = one(source, lid_prefix="urn:nasa:pds")
    assert label.ids[0] == f"urn:nasa:pds:example_kestrel:{name}"
    assert label["collection_type"] + label["processing_level"] == [collection_type, "Derived"]
    assert (label["Target_Identification/name"], label["Observing_System_Component/name"]) == (["Titan"], [])
    assert not_returned(label.line, convert_back(label.conversion)) == []
    assert differences(source, round_trip(source).outputs[0]) == {}


def test_a_decision_keeps_the_lid_by_which_a_models_output_was_referred_to():
    output, earlier = "spase://Example/NumericalOutput/Kestrel/Run", "urn:nasa:pds:example_kestrel:run"
    link = f"<Association><AssociationID>{output}</AssociationID><AssociationType>Other</AssociationType></Association>"
    source = edited(DATA_SET, ("</ResourceHeader>", f"{link}</ResourceHeader>"))
    assert earlier not in one(source, lid_prefix="urn:nasa:pds")["lid_reference"]
    assert earlier in one(source, lid_prefix="urn:nasa:pds", decisions=[(output, "same_as", earlier)])["lid_reference"]


SERVICE = b"""<Spase xmlns="http://www.spase-group.org/data/schema"><Version>2.7.1</Version><Service>
<ResourceID>spase://SMWG/Service/Dunlin/Plots</ResourceID><NamingAuthority>SMWG</NamingAuthority>
<ResourceType>Service</ResourceType>
<ResourceHeader><ResourceName>Dunlin plots</ResourceName><ReleaseDate>2031-01-01T00:00:00Z</ReleaseDate>
<Description>Plots of invented data.</Description>
<Contact><PersonID>spase://Example/Person/Ada.Example</PersonID><Role>Developer</Role></Contact></ResourceHeader>
<AccessURL><Name>Form</Name><URL>https://example.org/plots</URL></AccessURL></Service></Spase>"""


def test_a_service_converts_both_ways():
    label = one(SERVICE)
    assert (label.ids, label["Service/url"]) == ([f"{CONTEXT}service:dunlin.plots"], ["https://example.org/plots"])
    assert [question["key"] for question in label.line["questions"]] == ["service_category"]
    assert differences(SERVICE, one(label.outputs[0]).outputs[0]) == {}


@pytest.mark.parametrize("lid", [f"{CONTEXT}service:plotter", "urn:nasa:pds:tools:software:plotter"])
def test_a_service_label_returns_under_its_own_lid(lid):
    own = edited(
        one(SERVICE).outputs[0], Alias_List=None, logical_identifier=lid, category="Reader", service_type="Tool"
    )
    label = one(one(own).outputs[0])
    assert (label.ids, label["category"], label["service_type"]) == ([lid], ["Reader"], ["Tool"])


def test_each_type_that_stays_unsupported_has_its_own_reason():
    kinds = ("Software", "Model", "ModelRun", "Annotation", "Registry")
    lines = [one(edited(SERVICE, ("Service>", f"{kind}>"))).line for kind in kinds]
    assert {line["status"] for line in lines} == {"unsupported"}
    assert len({line["problems"][0]["message"] for line in lines}) == len(kinds)


@needs_shared
def test_real_data_sets_return_with_98_percent_of_their_fields(tmp_path):
    paths = sorted(CORPUS.glob("spase/*/NumericalData/**/*.xml"))[::60]
    there = crosswalk.convert(*paths, output=tmp_path)
    back = crosswalk.convert(tmp_path)
    homes = {
        line["outputs"][0]["id"]: back.files[line["outputs"][0]["path"]] for line in back.report if line["outputs"]
    }
    returned = total = 0
    for line in there.report:
        with open(line["source"]["path"], "rb") as file:
            before, after = fields_of(file.read()), set(fields_of(homes[line["source"]["id"]]).values())
        returned, total = returned + sum(value in after for value in before.values()), total + len(before)
    assert returned / total >= 0.98
