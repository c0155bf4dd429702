"""What a registry already has is found, and what it may have is asked about."""

import re
import shutil

import pytest
from publishing.curating import COLLECTION_LABEL, DATA, GRANULE

import crosswalk
from records import COLLECTION, CRAFT, DATA_SET, INSTRUMENT, PDS4_INSTRUMENT, PERSON, STATION, edited, one, values

LID = "urn:nasa:pds:heron_mag:data"
THEIRS = "NumericalData/Heron/MAG/PT1M.xml"
THEIR_ID = "spase://NASA/NumericalData/Heron/MAG/PT1M"
BUNDLE = "Collection/PDS4/heron_mag.xml"
DOI = "10.5555/heron"


def record(identifier=THEIR_ID, **changes):
    return edited(DATA_SET, ResourceID=identifier, **changes)


def at(url):
    return {"AccessURL": f"<URL>{url}</URL>"}


def hold(desk, **changes):
    (desk.registry / THEIRS).parent.mkdir(parents=True)
    (desk.registry / THEIRS).write_bytes(record(**changes))


def found(*records, label=None, **options):
    result = one(label or edited(COLLECTION, doi=DOI), references=records, **options)
    return result.ids[0], [each["suggested"] for each in result.line["questions"] if each["key"] == "same_as"]


def test_data_sets_are_found_by_doi_by_lid_and_by_their_own_link(case):
    desk = case("1-duplicate-dataset")
    files = desk.files()
    differing = re.findall(r"differs   NumericalData/Petrel/FGM/(\w+)\.xml", desk.publish())
    assert differing == ["PT1S", "PT60S", "PT1H"]
    desk.update()
    assert {path for path in desk.files() if not path.startswith("Person")} == set(files)
    assert desk.values("NumericalData/Petrel/FGM/PT1S.xml", "ResourceName") == ["Petrel fluxgate, one second"]
    back = crosswalk.convert(desk.registry / "NumericalData/Petrel/FGM/PT60S.xml")
    assert back.report[0]["outputs"][0]["id"] == "urn:nasa:pds:petrel_fgm:minute"


def test_people_are_found_by_their_full_names_and_suggested_by_their_initials(case):
    desk = case("2-duplicate-person")
    output = desk.publish("--with", desk.registry.with_name("SMWG"))
    assert desk.values("NumericalData/PDS4/petrel_fgm/data.xml", "PersonID") == ["spase://SMWG/Person/Odile.R.Quill"]
    assert re.search(r"person:T. V. Wrenfield .*suggested spase://SMWG/Person/Tomas.V.Wrenfield", output)
    assert not (desk.registry / "Person").exists()


@pytest.mark.parametrize(
    "changes",
    [
        {"DOI": f"https://doi.org/{DOI.upper()}"},
        at("https://pds.example.org/search/view/?f=yes&amp;id=pds://PPI/heron.mag/data"),
        at("https://pds.example.org/data/heron-mag/data/"),
        at("https://example.org/view?id=urn%3Anasa%3Apds%3Aheron_mag%3Adata&amp;version=1.0"),
        at(f"https://example.org/{LID}::2.0"),
    ],
)
def test_a_sure_match_is_that_record(changes):
    assert found(record(**changes)) == (THEIR_ID, [])


@pytest.mark.parametrize(
    "changes",
    [
        {"Description": f"Made from {LID}."},
        at(f"https://example.org/{LID}:day1"),
        {"Description": f"See https://doi.org/{DOI}."},
        {"ResourceName": "Heron magnetic field: 1 minute"},
    ],
)
def test_a_mention_or_a_title_only_suggests(changes):
    assert found(record(**changes)) == ("spase://PDS/NumericalData/PDS4/heron_mag/data", [THEIR_ID])


@pytest.mark.parametrize(
    "changes",
    [at(f"https://example.org/{LID}_fast"), at("https://pds.example.org/heron-mag/data/fast"), {"DOI": f"{DOI}2"}],
)
def test_a_neighbour_is_no_match(changes):
    assert found(record(**changes)) == ("spase://PDS/NumericalData/PDS4/heron_mag/data", [])


def test_two_records_of_one_product_are_asked_about_unless_one_has_its_doi_too():
    address = at(f"https://example.org/{LID}")
    assert found(record(**address), record(f"{THEIR_ID}2", **address))[1] == [THEIR_ID]
    assert found(record(**address), record(f"{THEIR_ID}2", DOI=DOI, **address)) == (f"{THEIR_ID}2", [])


def test_a_doi_that_two_labels_give_settles_neither():
    sibling = edited(COLLECTION, doi=DOI, logical_identifier=f"{LID}_fast")
    assert found(record(DOI=DOI), sibling)[1] == [THEIR_ID]


def test_a_decision_overrules_a_match_and_must_name_the_right_type():
    def deciding(answer):
        return f"record,key,answer\n{LID},same_as,{answer}".encode()

    assert "/PDS4/" in found(record(DOI=DOI), decisions=deciding("new"))[0]
    plots = one(COLLECTION, decisions=deciding("spase://NASA/DisplayData/X"))
    assert values(plots.outputs[0], "DisplayData/ResourceID") == ["spase://NASA/DisplayData/X"]
    assert "this is a NumericalData" in one(COLLECTION, decisions=deciding("spase://NASA/Person/X")).messages


def test_granules_and_the_bundle_refer_to_the_record_that_was_found(desk):
    hold(desk, **at(f"https://example.org/{LID}"))
    desk.publish()
    assert desk.values(GRANULE, "ParentID") == desk.values(BUNDLE, "MemberID") == [THEIR_ID]
    assert DATA not in desk.files()


def test_a_granule_finds_its_parent_without_the_collections_label(desk):
    hold(desk, **at("https://pds.example.org/heron-mag/data"))
    (desk.labels / COLLECTION_LABEL).unlink()
    desk.publish()
    assert desk.values(GRANULE, "ParentID") == [THEIR_ID]


@pytest.mark.parametrize(
    ("answer", "parent"), [(THEIR_ID, THEIR_ID), ("new", "spase://NASA/NumericalData/PDS4/heron_mag/data")]
)
def test_a_likely_match_waits_for_its_answer_with_all_that_refers_to_it(desk, tmp_path, answer, parent):
    hold(desk, Description=f"See {LID}.")
    assert set(re.findall(r"waiting   (\S+):", desk.publish())) == {DATA, GRANULE, BUNDLE}
    assert not {DATA, GRANULE, BUNDLE, "Person/Ben.Sample.xml"} & desk.files().keys()
    (tmp_path / "answers.csv").write_text(f"record,key,answer\n{LID},same_as,{answer}")
    desk.update("--decisions", tmp_path / "answers.csv")
    assert desk.values(GRANULE, "ParentID") == [parent]
    assert "same_as" not in desk.publish()


def test_a_record_of_another_authority_is_not_added_to_this_one(desk, tmp_path):
    (tmp_path / "other.xml").write_bytes(record("spase://ESA/NumericalData/X", **at(f"https://example.org/{LID}")))
    shutil.rmtree(desk.labels / "context")
    assert "elsewhere spase://ESA/NumericalData/X" in desk.publish("--with", tmp_path / "other.xml")
    assert desk.values(GRANULE, "ParentID") == ["spase://ESA/NumericalData/X"]
    assert DATA not in desk.files()


def test_a_record_of_the_pds3_set_that_a_collection_was_is_suggested():
    source = (
        "<Reference_List><Source_Product_External><external_source_product_identifier>HER-J-MAG-3-V1.0"
        "</external_source_product_identifier><description>The PDS3 set.</description></Source_Product_External>"
        "</Reference_List><Collection>"
    )
    older = record(**at("https://example.org/view?id=pds://PPI/HER-J-MAG-3-V1.0/DATA"))
    assert found(older, label=edited(COLLECTION, ("<Collection>", source)))[1] == [THEIR_ID]


@pytest.mark.parametrize("encoding", ["UTF-8", "UTF-16"])
def test_a_record_is_found_in_any_encoding(encoding):
    assert found(record(DOI=DOI).decode().replace("UTF-8", encoding).encode(encoding))[0] == THEIR_ID


def test_a_craft_and_its_instrument_are_suggested_by_name_and_answered_together(desk, tmp_path):
    craft, instrument = "spase://SMWG/Observatory/HSAT", "spase://SMWG/Instrument/HSAT/MAG"
    (smwg := tmp_path / "SMWG").mkdir()
    (smwg / "craft.xml").write_bytes(edited(CRAFT, ResourceID=craft, ResourceName="Heron"))
    (smwg / "mag.xml").write_bytes(edited(INSTRUMENT, ResourceID=instrument, ObservatoryID=craft))
    (smwg / "other.xml").write_bytes(edited(INSTRUMENT, ResourceID="spase://SMWG/Instrument/Egret/MAG"))
    (smwg / "site.xml").write_bytes(edited(STATION, ResourceID="spase://SMWG/Observatory/Ground/Heron"))
    asked = dict(re.findall(r"same_as of (\S+): now new, suggested (\S+)\. ", desk.publish("--with", smwg)))
    assert sorted(asked.values()) == [instrument, craft, craft]
    assert DATA not in desk.files()
    rows = [f"{lid},same_as,{answer}" for lid, answer in asked.items() if "mission" not in lid]
    (tmp_path / "answers.csv").write_text("\n".join(["record,key,answer", *rows]))
    assert "same_as" not in desk.update("--with", smwg, "--decisions", tmp_path / "answers.csv")
    assert desk.values(DATA, "InstrumentID") == [instrument]


def test_the_label_of_a_person_is_matched_as_an_author_is():
    def affiliate(name):
        body = f"<PDS_Affiliate><name>{name}</name></PDS_Affiliate></Product_Context>"
        lid = "urn:nasa:pds:context:personnel:x"
        return edited(PDS4_INSTRUMENT, ("</Product_Context>", body), Instrument=None, logical_identifier=lid)

    known = edited(PERSON, PersonName="Ada Example")
    assert found(known, label=affiliate("ADA EXAMPLE")) == ("spase://Example/Person/Ada.Example", [])
    assert found(known, label=affiliate("A. Example"))[1] == ["spase://Example/Person/Ada.Example"]


def test_a_damaged_record_that_mentions_the_product_is_asked_about():
    assert found(record(DOI=DOI).replace(b"</Spase>", b""))[1] == [THEIR_ID]
