"""What an Observatory is, and which mission and targets follow from that."""

import pytest
from identity.registry import (
    CASES,
    HOST,
    MISSION,
    SITE,
    TARGET,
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
from crosswalk.identity.observatories import known, known_ids
from crosswalk.identity.platforms import HOST_TYPES
from crosswalk.mapping.transforms import load_mappings
from records import CONTEXT, convert_back, not_returned, one, result_for, values

VAGUE = "Named after a bird."
CAMPAIGN = f"{CONTEXT}investigation:observing_campaign."
LARK = "spase://SMWG/Observatory/Lark"


def test_where_a_craft_is_does_not_become_its_target():
    sunlark = one(CASES / "01-location-as-target.xml")
    assert referred(sunlark, TARGET, 0) + referred(sunlark, TARGET, 1) == []
    assert "domain" not in sunlark.field("ObservatoryRegion").get("reason", "")


def test_targets_come_from_the_data_at_hand_and_do_not_come_back_as_regions():
    lark = convert_one(*craft_with_data("SMWG/Lark"))
    assert referred(lark, TARGET, 0) == referred(lark, TARGET, 1) == [f"{TARGET}star.sun"]
    back = convert_back(lark.conversion)
    assert result_for(back, "spacecraft.lark")["ObservatoryRegion"] == ["Earth.Magnetosphere"]
    assert not_returned(lark.line, back) == []


def test_ground_or_space():
    conversion = crosswalk.convert(CASES / "02-ground-or-space.xml")
    results = [result_for(conversion, name) for name in ("Fellside", "Ridgetop", "Halcyon")]
    assert [result.ids[0].split(":")[4] for result in results] == ["facility", "facility", "instrument_host"]
    assert [asked(result) for result in results] == [{}, {"kind": "ground"}, {}]


def test_members_make_a_group_whose_start_is_that_of_its_data():
    conversion = crosswalk.convert(CASES / "03-group-and-mission.xml")
    wrens, data = result_for(conversion, "Observatory/Wrens"), result_for(conversion, "PT1M")
    assert [lid.startswith(MISSION) for lid in wrens.ids] == [True]
    assert wrens["start_date"] == [wrens.assumed("start_date")[0]["value"]] == ["2021-01-01"]
    assert data["Investigation_Area/Internal_Reference/lid_reference"] == wrens.ids
    assert asked(wrens) == asked(data) == {}
    assert len(result_for(conversion, "Wrens/1").ids) == 1


def test_the_mission_of_a_member_is_its_group_even_if_it_has_dates_of_its_own():
    records = [*craft_with_data("SMWG/Lark", group="SMWG/Larks", start="2020-01-01"), observatory("SMWG/Larks")]
    assert referred(result_for(crosswalk.convert(*records), "Lark/B"), MISSION) == [f"{MISSION}larks"]


def test_follow_reaches_an_observatory_that_only_the_instruments_id_leads_to():
    craft, _, data = craft_with_data("SMWG/Lark", start="2020-01-01")
    conversion = crosswalk.convert(data, references=craft, follow=True)
    assert result_for(conversion, "Observatory/Lark").ids == [f"{HOST}lark", f"{MISSION}lark"]
    assert result_for(conversion, "Lark/B").assumed("Investigation_Area/Internal_Reference/lid_reference")


def test_a_data_set_that_leads_to_no_mission_is_asked():
    assert asked(convert_one(data_set("Demo/Lark/B", "Demo/Lark/MAG"))) == {"mission": None}
    assert asked(convert_one(data_set("Demo/Wind/B", "Demo/Lost/MAG"))) == {"mission": f"{MISSION}wind"}


@pytest.mark.parametrize(
    ("others", "lid"),
    [
        ([instrument("SMWG/Lark/Cup", "FaradayCup")], f"{HOST}lark"),
        ([instrument("SMWG/Lark/Rio", "Riometer")], f"{SITE}lark"),
        ([instrument("SMWG/Lark/M"), data_set("X/B", "SMWG/Lark/M", region="Earth.Surface")], f"{SITE}lark"),
        ([instrument("SMWG/Lark/M"), data_set("X/B", "SMWG/Lark/M", start="1932-08-01")], f"{SITE}lark"),
        (
            [
                observatory(
                    "SMWG/Lark/North", "A station.", region="Earth.Surface", group="SMWG/Lark", start="1990-01-01"
                )
            ],
            f"{CAMPAIGN}lark",
        ),
    ],
)
def test_other_records_settle_what_its_own_does_not(others, lid):
    alone, among = convert_one(observatory("SMWG/Lark", VAGUE)), convert_one(observatory("SMWG/Lark", VAGUE), *others)
    assert "kind" in asked(alone)
    assert among.ids[0] == lid
    assert "kind" not in asked(among)


def test_indices_are_no_spacecraft():
    indices = convert_one(observatory("SMWG/Lark", VAGUE, name="Geomagnetic indices", start="1957-01-01"))
    assert indices.ids == [f"{CONTEXT}investigation:other_investigation.lark"]
    assert indices["Investigation/type"] == ["Other Investigation"]


def test_a_group_with_no_date_anywhere_is_asked_for_one():
    group = observatory("SMWG/Lark", "A constellation of satellites, planned in 2011.")
    assert asked(convert_one(group)) == {"start_date": "2011"}
    assert asked(convert_one(observatory("SMWG/Lark", name="Lark constellation"))) == {"start_date": None}
    dated = convert_one(group, decisions=decide((LARK, "start_date", "2015-03-04")))
    assert (dated["start_date"], asked(dated)) == (["2015-03-04"], {})


def test_a_network_is_asked_whether_it_is_as_old_as_its_stations():
    station = observatory(
        "SMWG/Lark/North", "A station.", region="Earth.Surface", group="SMWG/Lark", start="1890-01-01"
    )
    network = convert_one(observatory("SMWG/Lark", VAGUE), station)
    assert (network["start_date"], asked(network)) == (["1890-01-01"], {"start_date": None})


@pytest.mark.parametrize(
    ("site", "other", "is_asked"),
    [("Fell", "Imager", True), ("Fell", "Magnetometer", False), ("Chain/Fell", "Imager", False)],
)
def test_a_sites_network_may_not_be_that_of_all_its_data(site, other, is_asked):
    ground = {"description": "A ground station.", "region": "Earth.Surface"}
    records = [observatory("Demo/Chain", **ground), *craft_with_data(f"Demo/{site}", group="Demo/Chain", **ground)]
    result = convert_one(*reversed(records), instrument(f"Demo/{site}/Second", other))
    (network,) = referred(result, f"{CONTEXT}investigation:")
    assert asked(result) == ({"mission": network} if is_asked else {})


def test_a_lone_site_has_no_mission_until_it_is_given_a_campaign_of_its_own():
    records, campaign = craft_with_data("SMWG/Lark", "A station.", region="Earth.Surface"), f"{CAMPAIGN}lark"
    assert asked(convert_one(*reversed(records))) == {"mission": f"{CONTEXT}investigation:individual.none"}
    conversion = crosswalk.convert(*records, decisions=decide((LARK, "mission", campaign)))
    assert result_for(conversion, "Observatory/Lark").ids == [f"{SITE}lark", campaign]
    assert result_for(conversion, "Lark/B")["Investigation_Area/type"] == ["Observing Campaign"]


def test_groups_that_name_each_other_convert():
    records = [observatory("SMWG/Hen", group="SMWG/Egg"), *craft_with_data("SMWG/Egg", group="SMWG/Hen")]
    assert crosswalk.convert(*records).summary.count("converted") == 4


@pytest.mark.parametrize(
    ("of", "lids"),
    [
        ("SMWG/ACE/MAG", [f"{MISSION}ace", f"{HOST}ace"]),
        ("SMWG/MMS/2/FIELDS/FGM", [f"{MISSION}mms", f"{HOST}mms.2"]),
        ("SMWG/ISS/FPMU", [f"{MISSION}iss", f"{HOST}iss"]),
    ],
)
def test_the_table_of_facts_makes_a_lone_data_set_right(of, lids):
    lone = convert_one(data_set("Demo/Lone/B", of))
    assert referred(lone, (MISSION, HOST)) == lids
    assert asked(lone) == {}


def test_a_craft_refers_to_the_group_that_only_the_table_of_facts_gives_it():
    craft = convert_one(observatory("SMWG/MMS/2"))
    assert referred(craft, MISSION) == [craft.assumed("lid_reference")[0]["value"]] == [f"{MISSION}mms"]


def test_the_table_of_facts_is_consistent():
    table = load_mappings().identities
    for facts in map(known, known_ids()):
        assert facts.kind in (*HOST_TYPES, "ground", "institution", "none")
        assert all(known(group).is_group or known(group).kind == "institution" for group in facts.groups)
        assert not facts.same_as or table.registration(facts.same_as)


def test_an_overlays_clue_overrules_the_table_of_facts():
    overlay = crosswalk.Source("types.yaml", b"format: 1\ntypes: {observatories: [{id: /ACE$, on_ground: true}]}")
    assert convert_one(observatory("SMWG/ACE"), mappings=[overlay]).ids == [f"{SITE}ace"]


def test_a_decided_kind_reaches_every_label_that_refers_to_it_and_no_other():
    records = [*craft_with_data("SMWG/Lark"), *craft_with_data("SMWG/Tern")]
    before, after = crosswalk.convert(*records), crosswalk.convert(*records, decisions=decide((LARK, "kind", "ground")))
    lark, *others = (result_for(after, ending) for ending in ("Observatory/Lark", "Lark/MAG", "Lark/B"))
    assert lark.ids == [f"{SITE}lark"]
    assert lark.assumed("Facility/type") == []
    for result in others:
        assert (referred(result, (SITE, HOST)), decided(result)) == (lark.ids, {"kind": "ground"})
    for ending in ("Observatory/Tern", "Tern/MAG", "Tern/B"):
        assert result_for(after, ending).outputs == result_for(before, ending).outputs


def test_a_prefix_row_answers_only_the_kinds_in_doubt():
    rows = decide(("spase://SMWG/*", "kind", "balloon"))
    conversion = crosswalk.convert(observatory("SMWG/Lark", VAGUE), observatory("SMWG/Tern"), decisions=rows)
    lark, tern = result_for(conversion, "Lark"), result_for(conversion, "Tern")
    assert lark["Instrument_Host/type"] + tern["Instrument_Host/type"] == ["Balloon", "Spacecraft"]
    assert (asked(lark), lark.assumed("Instrument_Host/type")) == ({}, [])


def test_an_observatorys_decided_mission_replaces_its_own_and_reaches_its_data():
    conversion = crosswalk.convert(*craft_with_data("SMWG/Lark"), decisions=decide((LARK, "mission", f"{MISSION}juno")))
    lark, data = result_for(conversion, "Observatory/Lark"), result_for(conversion, "Lark/B")
    assert lark.ids == [f"{HOST}lark"]
    assert referred(lark, MISSION) == referred(data, MISSION) == [f"{MISSION}juno"]
    assert decided(data) == {"mission": f"{MISSION}juno"}


@pytest.mark.parametrize("row", ["spase://Demo/NumericalData/Lark/B", "spase://Demo/*"])
@pytest.mark.parametrize("prefix", [None, "urn:nasa:pds"])
def test_a_data_sets_mission_is_decided(row, prefix):
    rows = decide((row, "mission", f"{MISSION}juno; {MISSION}wind"))
    data = convert_one(data_set("Demo/Lark/B", "Demo/Lark/MAG"), decisions=rows, lid_prefix=prefix)
    assert [name.lower() for name in data["Investigation_Area/name"]] == ["juno", "wind"]
    assert asked(data) == {}


def test_an_observatorys_decided_targets_reach_the_data_that_name_none():
    records = [*craft_with_data("SMWG/Lark"), data_set("SMWG/Lark/Bare", "SMWG/Lark/MAG", region=None)]
    conversion = crosswalk.convert(*records, decisions=decide((LARK, "targets", "Mars")))
    lark, bare, own = (result_for(conversion, ending) for ending in ("Observatory/Lark", "Lark/Bare", "Lark/B"))
    assert referred(lark, TARGET, 1) == referred(bare, TARGET) == [f"{TARGET}planet.mars"]
    assert (asked(bare), referred(own, TARGET)) == ({}, [f"{TARGET}star.sun"])


def test_a_label_is_the_same_whether_the_evidence_is_converted_or_only_at_hand():
    records = [observatory("SMWG/Larks", VAGUE), *craft_with_data("SMWG/Lark", group="SMWG/Larks")]
    together = crosswalk.convert(*reversed(records))
    assert convert_one(records[-1], *records).outputs == result_for(together, "Lark/B").outputs
    assert values(convert_one(*records).outputs[0], "start_date") == result_for(together, "Larks")["start_date"]
