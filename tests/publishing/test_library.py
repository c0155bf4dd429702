"""`crosswalk.publish`, what `follow` adds, and the merge into a record of SPASE 2.7.2."""

import shutil

import pytest

import crosswalk
from records import BUNDLE, CONTEXT, FACILITY, PDS4, STATION, edited, one, values
from support import CORPUS, ROOT, files_in, needs_shared

CASES = ROOT / "tests/cases/to-spase"
HOST = PDS4 / "context/spacecraft.heron.xml"
MISSION = PDS4 / "context/mission.heron.xml"


def test_publish_returns_what_became_of_each_record(tmp_path):
    registry = tmp_path / "NASA"
    first = crosswalk.publish(BUNDLE, registry=registry, metadata_license="CC0-1.0")
    assert {record.path for record in first.records if record.action == "added"} == set(files_in(registry))
    assert {tuple(values(data, "RightsIdentifier")) for data in files_in(registry).values()} == {("CC0-1.0",)}
    assert set(crosswalk.publish(BUNDLE, registry=registry, metadata_license="CC0-1.0").actions) == {"unchanged"}


def test_16_an_update_keeps_spase_2_7_2_and_its_elements(tmp_path):
    case = shutil.copytree(CASES / "16-spase-2.7.2", tmp_path / "case")
    record = case / "NASA/NumericalData/PDS4/dunlin/data.xml"
    units = (
        "<UnitsString>nT</UnitsString><UnitsScheme>VOUnits</UnitsScheme><SchemeURI>https://example.org/u</SchemeURI>"
    )
    record.write_bytes(
        edited(
            record,
            ("</Units>", f"</Units><StandardUnits>{units}</StandardUnits>"),
            ObservedRegion="Mars.Magnetosphere.Plasmasheet",
        )
    )
    publication = crosswalk.publish(case / "collection.xml", registry=case / "NASA", update=True)
    merged = record.read_bytes()
    assert dict(publication.actions) == {"updated": 1}
    assert values(merged, "Version") + values(merged, "UnitsString") == ["2.7.2", "nT"]
    assert values(merged, "ObservedRegion") == ["Mars.Magnetosphere.Plasmasheet", "Mars"]


def test_a_published_span_does_not_shrink_to_that_of_the_members_that_are_given(tmp_path):
    case = CASES / "17-map-bounds"
    label = crosswalk.Source("collection.xml", edited(case / "collection.xml", Time_Coordinates=None))
    inventory = crosswalk.Source("collection.csv", (case / "collection.csv").read_bytes())

    def span_after(start, stop):
        member = edited(case / "day1.xml", start_date_time=f"{start}T00:00:00Z", stop_date_time=f"{stop}T00:00:00Z")
        crosswalk.publish(label, inventory, member, registry=tmp_path / "NASA", update=True)
        record = (tmp_path / "NASA/NumericalData/PDS4/dunlin/data.xml").read_bytes()
        return [time[:10] for time in values(record, "StartDate") + values(record, "StopDate")]

    assert span_after("2030-01-01", "2030-02-01") == ["2030-01-01", "2030-02-01"]
    assert span_after("2030-01-10", "2030-01-20") == ["2030-01-01", "2030-02-01"]
    assert span_after("2030-01-10", "2030-03-01") == ["2030-01-01", "2030-03-01"]
    assert span_after("2029-12-01", "2030-01-20") == ["2029-12-01", "2030-03-01"]


def referring(label, *lids):
    references = "".join(
        f"<Internal_Reference><lid_reference>{CONTEXT}{lid}</lid_reference>"
        "<reference_type>context_to_associate</reference_type></Internal_Reference>"
        for lid in lids
    )
    return edited(label, ("<Reference_List>", f"<Reference_List>{references}"))


def test_follow_stays_with_the_mission():
    slides, other = "investigation:individual.slides", "instrument_host:spacecraft.other"
    context = [
        PDS4 / "context/heron.mag.xml",
        referring(HOST, slides),
        referring(MISSION, other),
        referring(edited(MISSION, logical_identifier=CONTEXT + slides), other),
        edited(HOST, logical_identifier=CONTEXT + other),
    ]
    converted = {line["source"]["id"] for line in crosswalk.convert(BUNDLE, references=context, follow=True).report}
    assert {lid.removeprefix(CONTEXT) for lid in converted if lid.startswith(CONTEXT)} == {
        "instrument:heron.mag",
        "instrument_host:spacecraft.heron",
        "investigation:mission.heron",
    }


@pytest.mark.parametrize(
    ("title", "is_asked"), [("Northcape Tracking Complex", False), ("Northcape Observatory", True)]
)
def test_a_site_is_suggested_for_a_facility_only_if_the_whole_name_is_the_same(title, is_asked):
    label = edited(FACILITY, logical_identifier=f"{CONTEXT}facility:observatory.northcape", title=title)
    station = edited(STATION, ResourceName="Northcape Observatory")
    assert ("same_as" in [question["key"] for question in one(label, references=station).line["questions"]]) == is_asked


@needs_shared
def test_voyagers_plasma_bundle_adds_nothing_of_other_missions(tmp_path):
    publication = crosswalk.publish(
        CORPUS / "pds4/data/voyager1_pls", references=CORPUS / "pds4/context", follow=True, registry=tmp_path / "NASA"
    )
    assert [
        record.id for record in publication.records if "/Person/" not in record.id and "vg1-pls" not in record.id
    ] == []


def test_gaps_are_ranked_from_a_conversion_or_its_folder(tmp_path):
    conversion = crosswalk.convert(BUNDLE, output=tmp_path)
    ranked = crosswalk.gaps(conversion)
    assert ranked == crosswalk.gaps(tmp_path) == crosswalk.gaps(conversion.report)
    assert (ranked[0].status, ranked[0].routine, ranked[-1].routine) == ("unmapped", False, True)


@pytest.mark.parametrize(
    "rows",
    [
        [{"record": "urn:nasa:pds:dunlin:data", "key": "format", "answer": "CSV", "note": "seen"}],
        iter([("urn:*", "format", "csv")]),
    ],
)
def test_decisions_may_be_given_as_rows(rows):
    assert one(CASES / "02-stop-unknown/collection.xml", decisions=rows)["Format"] == ["CSV"]


@pytest.mark.parametrize(
    ("decisions", "cause"),
    [
        ({"format": "CSV"}, "decisions must be a file or a list of rows, not a dict"),
        ([("urn:*", "format")], "decisions, row 2: a row must be a mapping with the keys record, key and answer"),
        ([{"record": "urn:*", "key": "format", "answer": 7}], "decisions, row 2: a row must be"),
        ([("urn:*", "format", "Floppy")], 'decisions, row 2: "Floppy" is no answer to format'),
    ],
)
def test_decisions_of_another_form_get_a_clear_error(decisions, cause):
    with pytest.raises(crosswalk.UsageError, match=cause):
        crosswalk.convert(BUNDLE, decisions=decisions)
