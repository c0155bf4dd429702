import json
from hashlib import md5

import pds4_tools
import pytest

import crosswalk
from records import (
    COLLECTION,
    CONTEXT,
    DATA_SET,
    GRANULE,
    GROUND_DATA,
    INSTRUMENT,
    PDS4,
    PDS4_INSTRUMENT,
    SPASE,
    edited,
    one,
    result_for,
    values,
)

FOLDER = "example_kestrel/data_mag_pt1s"
LID = "urn:spase:example:kestrel:data_mag_pt1s"


def source_types(conversion):
    return sorted(line["source"]["type"] for line in conversion.report)


def test_an_inventory_lists_the_source_record_and_the_granules(from_spase):
    inventory = from_spase.files[f"{FOLDER}/collection_data_mag_pt1s.csv"]
    assert inventory == f"P,{LID}:spase_description::1.0\r\nP,{LID}:kes_mag_20210210::1.0\r\n".encode()
    assert from_spase.files[f"{FOLDER}/spase_description.spase"] == DATA_SET.read_bytes()


def test_a_granule_that_fails_is_in_no_inventory():
    conversion = crosswalk.convert(DATA_SET, edited(GRANULE, Source=None))
    assert result_for(conversion, "PT1S")["records"] == ["1"]


@pytest.mark.parametrize("prefix", [None, "urn:nasa:pds"])
def test_pds4_tools_reads_the_collections(tmp_path, prefix):
    crosswalk.convert(SPASE, output=tmp_path, lid_prefix=prefix)
    labels = sorted(path for path in tmp_path.glob("*/*/collection_*.xml") if path.parent.name != "context")
    assert len(labels) == 5
    for label in labels:
        (inventory,) = pds4_tools.read(str(label), quiet=True)
        lid = values(label.read_bytes(), "logical_identifier")[0]
        assert inventory["LIDVID_LID"][0] == f"{lid}:spase_description::1.0"


def test_a_bundle_gathers_its_project(from_spase):
    bundle = from_spase.files["example_kestrel/bundle_example_kestrel.xml"]
    members = [member.split(":")[4] for member in values(bundle, "Bundle_Member_Entry/lidvid_reference")]
    assert members == ["browse_mag_plots", "catalog_bowshock", "data_mag_pt1s"]
    assert values(bundle, "Target_Identification/name") == ["Mars"]
    assert values(bundle, "Observing_System_Component/name") == ["Kestrel Magnetometer", "Kestrel"]
    assert values(bundle, "Investigation_Area/Internal_Reference/reference_type") == ["bundle_to_investigation"]


def test_a_bundle_has_the_authors_and_results_of_its_collections():
    other = edited(DATA_SET, ("PT1S</ResourceID>", "PT2S</ResourceID>"), ProcessingLevel="Raw", Authors="Bo Sample")
    conversion = crosswalk.convert(DATA_SET, other, edited(other, ("PT2S<", "PT3S<")), references=SPASE)
    first, bundle = (result_for(conversion, "PT1S").outputs[index] for index in (0, -1))
    names = "List_Author/Person/family_name"
    assert values(bundle, names) == [*values(first, names), "Sample"]
    assert values(bundle, "processing_level") == ["Calibrated", "Raw"]
    assert values(bundle, "discipline_name") == values(first, "discipline_name")


def test_a_bundle_spans_its_members_and_stays_open_with_them():
    earlier = edited(DATA_SET, ("PT1S</ResourceID>", "PT2S</ResourceID>"), StartDate="2001-01-01T00:00:00Z")
    path = "example_kestrel/bundle_example_kestrel.xml"
    closed = crosswalk.convert(DATA_SET, earlier).files[path]
    assert values(closed, "start_date_time") + values(closed, "stop_date_time") == [
        "2001-01-01T00:00:00Z",
        "2023-12-31T23:59:59Z",
    ]
    ongoing = crosswalk.convert(DATA_SET, edited(GROUND_DATA, ("Data/Northcape", "Data/Kestrel"))).files[path]
    assert b'<stop_date_time xsi:nil="true"' in ongoing


def test_an_archive_prefix_gives_an_archive_bundle():
    conversion = crosswalk.convert(
        SPASE / "NumericalData", SPASE / "DisplayData", references=SPASE, lid_prefix="urn:nasa:pds"
    )
    data, plots = result_for(conversion, "PT1S"), result_for(conversion, "Plots")
    assert data.ids[0] == "urn:nasa:pds:example_kestrel:data_mag_pt1s"
    assert data["collection_type"] + plots["collection_type"] + values(data.outputs[-1], "bundle_type") == [
        "Data",
        "Browse",
        "Archive",
    ]


def test_an_archived_collection_with_no_level_refers_to_its_mission_instead_of_claiming_it():
    label = one(edited(DATA_SET, ProcessingLevel=None), references=SPASE, lid_prefix="urn:nasa:pds")
    assert label["Investigation_Area/name"] == []
    assert label["Reference_List/Internal_Reference/reference_type"] == ["collection_to_investigation"]


def test_the_manifests_cover_the_delivery(from_spase):
    files = from_spase.files
    checksums = dict(reversed(row.split("  ")) for row in files["checksum_manifest.txt"].decode().splitlines())
    assert checksums == {path: md5(data).hexdigest() for path, data in files.items() if "/" in path}
    places = dict(row.split() for row in files["transfer_manifest.txt"].decode().splitlines())
    assert places == {
        f"{values(data, 'logical_identifier')[0]}::1.0": path for path, data in files.items() if path.endswith(".xml")
    }


def test_follow_converts_what_the_inputs_lead_to_with_references_both_ways():
    conversion = crosswalk.convert(DATA_SET, references=SPASE, follow=True)
    assert source_types(conversion) == ["Instrument", "NumericalData", "Observatory"]
    instrument, craft = result_for(conversion, "Kestrel/MAG"), result_for(conversion, "Observatory/Kestrel")
    assert instrument["lid_reference"] == craft.ids[:1]
    assert {instrument.ids[0], craft.ids[1]} <= set(craft["lid_reference"])
    assert craft.ids[0] in values(craft.outputs[1], "lid_reference")
    assert not conversion.summary.problems["unresolved"]
    listed = json.loads(conversion.files["local_context_products.json"])["Product_Context"]
    assert {"name": ["Kestrel Magnetometer"], "type": ["Magnetometer"], "lidvid": f"{instrument.ids[0]}::1.0"} in listed
    assert len(listed) == 3


def test_follow_leaves_out_what_pds_has_registered():
    maven = ("spase://Example/Instrument/Kestrel/MAG", "spase://SMWG/Instrument/MAVEN/MAG")
    label = one(edited(DATA_SET, maven), references=edited(INSTRUMENT, maven), follow=True)
    assert label["Investigation_Area/Internal_Reference/lid_reference"] == [f"{CONTEXT}investigation:mission.maven"]


def test_without_follow_a_reference_that_is_only_looked_up_is_reported():
    assert "--follow converts it too" in one(DATA_SET, references=SPASE).messages


def test_follow_works_towards_spase_too():
    assert source_types(crosswalk.convert(PDS4_INSTRUMENT, references=PDS4, follow=True)) == [
        "Product_Context/Instrument",
        "Product_Context/Instrument_Host",
        "Product_Context/Investigation",
    ]


def test_with_to_the_other_records_only_serve_as_references():
    assert source_types(crosswalk.convert(INSTRUMENT, COLLECTION, to="pds4")) == ["Instrument"]


def test_the_second_record_with_an_identifier_fails_and_names_the_first():
    twins = [
        crosswalk.Source("b.xml", edited(INSTRUMENT, ResourceName="Second")),
        crosswalk.Source("a.xml", edited(INSTRUMENT)),
    ]
    conversion = crosswalk.convert(*twins)
    assert conversion.summary.errors == [
        "b.xml: spase://Example/Instrument/Kestrel/MAG is also the identifier of a.xml, which came first"
    ]
    assert b"Second" not in b"".join(conversion.files.values())


def test_of_two_versions_the_newer_is_converted():
    versions = [
        crosswalk.Source(f"{name}.xml", edited(PDS4_INSTRUMENT, version_id=version))
        for name, version in (("a", "1.9"), ("b", "1.10"))
    ]
    statuses = {line["source"]["path"]: line["status"] for line in crosswalk.convert(*versions).report}
    assert statuses == {"b.xml": "converted", "a.xml": "unsupported"}
