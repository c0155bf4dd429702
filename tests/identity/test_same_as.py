"""One thing has one identity, and a bundle holds one mission."""

import pytest
from identity.registry import (
    CASES,
    HOST,
    MISSION,
    asked,
    convert_one,
    craft_with_data,
    data_set,
    decide,
    decided,
    instrument,
    observatory,
    referred,
)

import crosswalk
from records import CONTEXT, DATA_SET, convert_back, edited, not_returned, one, result_for

MARS_EXPRESS = "urn:esa:psa:context:instrument_host:spacecraft.mex"
PETREL = "spase://Demo/Observatory/Mirror/Petrel"


def petrels(**options):
    conversion = crosswalk.convert(CASES / "04-second-authority.xml", mappings=CASES / "04-overlay", **options)
    return result_for(conversion, "Mirror/Petrel")


def test_a_second_description_is_asked_whether_it_is_the_same():
    assert asked(petrels()) == {"same_as": f"{HOST}ptl"}


@pytest.mark.parametrize("row", [PETREL, "spase://Demo/*"])
def test_two_descriptions_of_one_thing_give_one_label(row):
    second = petrels(decisions=decide((row, "same_as", f"{HOST}ptl")))
    assert (second.line["status"], decided(second)) == ("unsupported", {"same_as": f"{HOST}ptl"})
    assert "spase://SMWG/Observatory/Petrel" in second.messages
    assert [path for path in second.conversion.files if path.endswith(".xml")] == [
        "registered/context/instrument_host/spacecraft.ptl.xml"
    ]


def test_new_closes_the_question_and_keeps_the_lids():
    second = petrels(decisions=decide((PETREL, "same_as", "new")))
    assert (second.ids, asked(second)) == (petrels().ids, {})


@pytest.mark.parametrize(
    ("short", "name", "region", "lid"),
    [
        ("Demo/MEX", "MEX", "Mars", MARS_EXPRESS),
        ("Demo/Shelf/MarsExpress", "The Mars Express mission", "Mars", MARS_EXPRESS),
        ("Demo/LRO", "Lunar Reconnaissance Orbiter (LRO)", "Earth.Moon", f"{HOST}lro"),
        ("Demo/Voyager/2", "VG 2", "Heliosphere.Outer", f"{HOST}vg2"),
        ("Demo/Hubble", "Hubble Space Telescope", "Earth.NearSurface", f"{HOST}hst"),
    ],
)
def test_a_sure_match_with_the_registered_list_is_applied(short, name, region, lid):
    craft = convert_one(observatory(short, name=name, region=region, start="2003-06-02"))
    assert (craft.ids, asked(craft)) == ([lid], {})
    assert craft.line["outputs"][0]["path"].startswith("registered/")


def test_a_namesake_is_not_taken_for_the_registered_craft():
    swedish = convert_one(observatory("Demo/Viking", "Sweden's first satellite."))
    assert swedish.ids[0].startswith(f"{HOST}demo.viking")
    assert asked(swedish) == {}
    unsure = convert_one(observatory("Demo/Phoenix", region="Heliosphere"))
    assert unsure.ids[0].startswith(f"{HOST}demo.phoenix")
    assert asked(unsure) == {"same_as": f"{HOST}phx"}


def test_the_instruments_and_data_of_a_matched_craft_follow_it():
    conversion = crosswalk.convert(*craft_with_data("Demo/MAVEN", region="Mars"), instrument("Demo/MAVEN/Kazoo"))
    magnetometer, data = result_for(conversion, "MAVEN/MAG"), result_for(conversion, "MAVEN/B")
    assert magnetometer.ids == [f"{CONTEXT}instrument:mag.maven"]
    assert float(magnetometer["Identification_Area/version_id"][0]) > 1.0
    assert referred(result_for(conversion, "Kazoo"), HOST) == [f"{HOST}maven"]
    assert set(referred(data, (HOST, MISSION, *magnetometer.ids))) == {
        f"{HOST}maven",
        f"{MISSION}maven",
        *magnetometer.ids,
    }
    assert not_returned(data.line, convert_back(conversion)) == []


@pytest.mark.parametrize("answer", ["new", "its old LID"])
def test_a_decision_keeps_the_lids_of_a_match_that_is_not_wanted(answer):
    records, craft_id = craft_with_data("Demo/MEX", region="Mars"), "spase://Demo/Observatory/MEX"
    minted = convert_one(*records, decisions=decide((craft_id, "same_as", "new"))).ids
    kept = convert_one(*records, decisions=decide((craft_id, "same_as", answer if answer == "new" else minted[0])))
    assert [lid.rpartition("-")[0] for lid in kept.ids] == [f"{HOST}demo.mex", f"{MISSION}demo.mex"]
    assert kept.line["outputs"][0]["path"].startswith("context/")


@pytest.mark.parametrize("answer", ["spase://SMWG/Observatory/Lark", f"{HOST}lark"])
def test_the_shared_authoritys_record_is_suggested_and_its_instruments_follow_the_answer(answer):
    theirs, ours = craft_with_data("SMWG/Lark", start="2020-01-01")[:2], craft_with_data("Demo/Lark")
    assert asked(convert_one(*ours, *theirs)) == {"same_as": "spase://SMWG/Observatory/Lark"}
    rows = decide(("spase://Demo/Observatory/Lark", "same_as", answer))
    data = convert_one(*reversed(ours), *theirs, decisions=rows)
    assert set(referred(data, CONTEXT + "in")) == {f"{HOST}lark", f"{MISSION}lark", f"{CONTEXT}instrument:lark.mag"}
    assert decided(data) == {"same_as": answer}


def test_two_records_that_are_each_decided_to_be_the_other_fail_with_the_cause():
    ids = ["spase://Demo/Observatory/Lark", "spase://SMWG/Observatory/Lark"]
    rows = decide((ids[0], "same_as", ids[1]), (ids[1], "same_as", ids[0]))
    result = convert_one(observatory("Demo/Lark"), observatory("SMWG/Lark"), decisions=rows)
    assert result.line["status"] == "failed"
    assert "which is itself decided to be" in result.messages


def test_a_match_with_two_registered_instruments_is_asked_and_not_applied():
    host = observatory("Demo/Pioneer11", name="Pioneer 11", description="A craft that flew by Jupiter and Saturn.")
    pairs = "".join(
        f"{{spase: 'spase://Other/Instrument/{name}', pds4: '{CONTEXT}instrument:{name}.lark', name: 'Box ({name})',"
        f" part_of: '{HOST}p11'}},"
        for name in ("one-box", "two-box")
    )
    overlay = crosswalk.Source("i.yaml", f"{{format: 1, identities: [{pairs}]}}".encode())
    result = convert_one(instrument("Demo/Pioneer11/BOX", "Imager"), host, mappings=[overlay])
    assert result.ids[0].startswith(f"{CONTEXT}instrument:demo.pioneer11.box")
    assert asked(result) == {"same_as": f"{CONTEXT}instrument:one-box.lark"}


def test_a_sensor_is_matched_with_the_part_of_a_suite_that_pds_has_registered():
    host = observatory("Demo/MESSENGER", description="A craft in orbit round Mercury.", region="Mercury")
    assert convert_one(instrument("Demo/MESSENGER/FIPS"), host).ids == [f"{CONTEXT}instrument:epps-fips.mess"]


@pytest.mark.parametrize(
    ("craft", "suggested"), [("Ulysses", "urn:esa:psa:context:instrument:uly.vhm-fgm"), ("Pioneer11", None)]
)
def test_a_magnetometer_of_another_name_is_asked_about_where_pds_has_one_on_its_craft(craft, suggested):
    assert asked(convert_one(instrument(f"SMWG/{craft}/Boom"))) == {"same_as": suggested}


def test_a_providers_craft_without_a_record_is_matched_by_its_id():
    assert convert_one(instrument("CNES/CDPP-AMDA/MESSENGER/FIPS")).ids == [f"{CONTEXT}instrument:epps-fips.mess"]
    assert convert_one(instrument("Demo/MESSENGER/FIPS")).ids[0].startswith(f"{CONTEXT}instrument:demo.")


def test_the_lid_that_a_nodes_address_spells_is_suggested():
    text = "See https://example.org/?id=pds://PPI/lark.ions.calibrated/data/svy_mom for the files."
    result = convert_one(data_set("Demo/Lark/B", "Demo/Lark/MAG", description=text))
    assert asked(result)["same_as"] == "urn:nasa:pds:lark.ions.calibrated:data.svy_mom"


def test_a_suite_is_not_matched_with_a_sensor_that_bears_its_name():
    theirs = [observatory("SMWG/Lark"), instrument("SMWG/Lark/Ions", name="Plasma suite (PLS), ion sensor")]
    rows = decide(("spase://Demo/Observatory/Lark", "same_as", f"{HOST}lark"))
    suite = convert_one(instrument("Demo/Lark/PLS"), observatory("Demo/Lark"), *theirs, decisions=rows)
    assert suite.ids[0].startswith(f"{CONTEXT}instrument:demo.lark.pls")
    assert (referred(suite, HOST), asked(suite)) == ([f"{HOST}lark"], {})


@pytest.mark.parametrize(
    ("cited", "suggested"),
    [("https://doi.org/10.17189/1234567", None), ("urn:nasa:pds:lark:data:day1::1.0", "urn:nasa:pds:lark:data")],
)
def test_data_that_pds_may_hold_is_not_minted_in_silence(cited, suggested):
    record = data_set("Demo/ACE/B", "SMWG/ACE/MAG", description=f"Archived as {cited}.")
    assert asked(convert_one(record)) == {"same_as": suggested}
    held = convert_one(record, decisions=decide(("spase://Demo/*", "same_as", "urn:nasa:pds:lark:data")))
    assert (held.ids[0], asked(held)) == ("urn:nasa:pds:lark:data", {})
    assert held.line["outputs"][0]["path"].startswith("registered/")


@pytest.mark.parametrize(
    ("values", "is_asked"),
    [
        ({"RepositoryID": "spase://SMWG/Repository/PDS"}, True),
        ({"RepositoryID": "spase://SMWG/Repository/ESA/ESAC/PlanetaryScienceArchive"}, True),
        ({"RepositoryID": "spase://SMWG/Repository/\n    PDS"}, True),
        ({"PublishedBy": "Example Data Center; Planetary Data System"}, True),
        ({"RepositoryID": "spase://Demo/Repository/PDSoft"}, False),
    ],
)
def test_data_that_pds_serves_is_not_minted_in_silence(values, is_asked):
    assert ("same_as" in asked(one(edited(DATA_SET, **values)))) == is_asked


@pytest.mark.parametrize(("host", "is_warned"), [("Lark-A", True), ("Lark-B", False)])
def test_an_instrument_on_its_crafts_twin_is_a_conflict(host, is_warned):
    twins = [observatory("Demo/Lark"), *(observatory(f"Demo/Lark-{side}", group="Demo/Lark") for side in "AB")]
    record = edited(instrument("Demo/Lark-B/MAG").data, ObservatoryID=f"spase://Demo/Observatory/{host}")
    assert ("speaks of spase://Demo/Observatory/Lark-B" in convert_one(record, *twins).messages) == is_warned


def test_a_lid_of_another_kind_of_thing_is_wrong_usage():
    with pytest.raises(crosswalk.UsageError, match=r"row 2.*collection"):
        convert_one(observatory("Demo/Lark"), decisions=decide(("spase://Demo/Catalog/B", "same_as", f"{HOST}lro")))


def shelf():
    return [*craft_with_data("Demo/Shelf/Lark"), *craft_with_data("Demo/Shelf/Tern"), *craft_with_data("Demo/Wren")]


def test_a_bundle_that_mixes_missions_keeps_its_lid_and_is_asked_about():
    conversion = crosswalk.convert(*shelf())
    lark, wren = result_for(conversion, "Lark/B"), result_for(conversion, "Wren/B")
    assert (lark.ids[0], asked(lark)) == ("urn:spase:demo:shelf:data_lark_b", {"bundle": "urn:spase:demo:lark"})
    assert asked(wren) == asked(convert_one(*reversed(craft_with_data("Demo/Shelf/Lark")))) == {}


@pytest.mark.parametrize(
    "row", ["spase://Demo/NumericalData/Shelf/Lark/B", "spase://Demo/Observatory/Shelf/Lark", "spase://Demo/*"]
)
@pytest.mark.parametrize(("prefix", "archive"), [(None, "urn:spase:demo"), ("urn:nasa:pds", "urn:nasa:pds")])
def test_a_decided_bundle_takes_the_collection(row, prefix, archive):
    conversion = crosswalk.convert(*shelf(), decisions=decide((row, "bundle", "birds")), lid_prefix=prefix)
    lark = result_for(conversion, "Lark/B")
    assert (lark.ids[0], asked(lark), decided(lark)) == (f"{archive}:birds:data_lark_b", {}, {"bundle": "birds"})
    assert "birds" not in result_for(conversion, "Wren/B").ids[0]


def test_a_previous_delivery_keeps_its_lids_until_a_decision_says_otherwise(tmp_path):
    records, craft_id = craft_with_data("Demo/MEX", region="Mars"), "spase://Demo/Observatory/MEX"
    first = crosswalk.convert(*records, output=tmp_path, decisions=decide((craft_id, "same_as", "new")))
    kept = result_for(crosswalk.convert(*records, previous=tmp_path), "Observatory/MEX")
    assert (kept.ids, asked(kept)) == (result_for(first, "Observatory/MEX").ids, {"same_as": MARS_EXPRESS})
    moved = crosswalk.convert(*records, previous=tmp_path, decisions=decide((craft_id, "same_as", MARS_EXPRESS)))
    assert result_for(moved, "Observatory/MEX").ids == [MARS_EXPRESS]
