"""A member's field that reached its collection's record is reported as placed there, and no other is."""

import shutil

import pytest

import crosswalk
from crosswalk.coverage import Gaps
from records import BUNDLE, COLLECTION, DATA_SET, PRODUCT, edited, one, result_for, values
from support import CORPUS, SAMPLES, needs_shared


@pytest.fixture
def bundle(tmp_path):
    return shutil.copytree(BUNDLE, tmp_path / "bundle")


def member_of(*inputs, **options):
    return result_for(crosswalk.convert(*inputs, **options), ":mag_20220101")


@pytest.mark.parametrize(
    ("field", "place"),
    [
        ("Observing_System_Component[2]/Internal_Reference/lid_reference", "InstrumentID"),
        ("Target_Identification/name", "ObservedRegion"),
        ("facet1", "MeasurementType"),
    ],
)
def test_a_field_in_the_collections_record_is_not_lost(field, place):
    found = member_of(BUNDLE).field(field)
    assert (found["status"], found["parent"]) == ("approximated", f"/Spase/NumericalData/{place}")


def test_a_table_whose_fields_are_parameters_of_the_collection_loses_only_its_layout():
    found = member_of(BUNDLE).field("Table_Delimited")
    assert (found["status"], found["parent"]) == ("unmapped", "/Spase/NumericalData/Parameter")
    assert "as Parameters" in found["reason"]


def state_target(bundle, name):
    """Give the collection's label a target. The sample leaves that to its member."""
    target = f"<Target_Identification><name>{name}</name><type>Planet</type></Target_Identification>"
    area = f"<Context_Area>{target}</Context_Area><Collection>"
    (bundle / "data" / COLLECTION.name).write_bytes(edited(COLLECTION, ("<Collection>", area)))


@pytest.mark.parametrize(("target", "status"), [("Jupiter", "approximated"), ("Saturn", "unmapped")])
def test_a_value_that_the_collection_states_is_placed_only_if_it_is_the_same(bundle, target, status):
    state_target(bundle, target)
    member = member_of(bundle)
    assert [member.status(f"Target_Identification/{name}") for name in ("name", "type")] == [status] * 2


def test_a_value_that_only_the_member_states_is_in_the_collections_record():
    conversion = crosswalk.convert(BUNDLE)
    assert result_for(conversion, ":mag_20220101").field("Target_Identification/name")["rule"] == "member.targets"
    assert any(region.startswith("Jupiter") for region in result_for(conversion, "heron_mag:data")["ObservedRegion"])


def test_a_product_that_the_inventory_does_not_list_gives_no_parameters(bundle):
    inventory = bundle / "data/collection_data.csv"
    inventory.write_bytes(inventory.read_bytes().replace(b"20220101", b"20220102"))
    assert member_of(bundle).status("Table_Delimited") == "unmapped"


def test_each_member_is_judged_by_its_own_values(bundle):
    state_target(bundle, "Jupiter")
    other = edited(PRODUCT, ("20220101", "20220102"), ("Jupiter", "Saturn"), (".jupiter", ".saturn"))
    (bundle / "data/mag_20220102.xml").write_bytes(other)
    inventory = bundle / "data/collection_data.csv"
    inventory.write_bytes(inventory.read_bytes() + inventory.read_bytes().replace(b"20220101", b"20220102"))
    conversion = crosswalk.convert(bundle)
    statuses = [result_for(conversion, f":mag_2022010{day}").status("Target_Identification/name") for day in (1, 2)]
    assert statuses == ["approximated", "unmapped"]


def test_a_member_adds_nothing_to_a_record_that_is_restored_from_its_source(tmp_path):
    options = {"references": SAMPLES / "spase", "lid_prefix": "urn:nasa:pds", "data": SAMPLES / "data"}
    record = edited(
        DATA_SET, ("<Name>Magnetic field</Name>", "<Name>Magnetic field</Name><ParameterKey>B</ParameterKey>")
    )
    there = crosswalk.convert(record, output=tmp_path, **options)
    line = next(line for line in there.report if line["source"]["path"].endswith(".cdf"))
    label = tmp_path / line["outputs"][0]["path"]
    label.write_bytes(
        edited(label, ("</Science_Facets>", "<wavelength_range>X-ray</wavelength_range></Science_Facets>"))
    )
    member = result_for(crosswalk.convert(tmp_path), line["outputs"][0]["id"])
    assert member.status("wavelength_range") == "unmapped"
    assert ["parent" in member.field(array) for array in ("Array", "Array[2]")] == [False, True]


def test_nothing_is_in_a_collection_that_is_only_looked_up():
    assert [field for field in one(PRODUCT, references=BUNDLE).line["fields"] if "parent" in field] == []


def test_a_collection_that_is_converted_later_changes_its_members_lines(tmp_path):
    crosswalk.convert(PRODUCT, references=BUNDLE, output=tmp_path)
    crosswalk.convert(COLLECTION, references=BUNDLE, output=tmp_path)
    assert member_of(BUNDLE).line["fields"] in [line["fields"] for line in crosswalk.read_report(tmp_path)]


def test_fields_in_the_parent_rank_after_every_real_loss():
    gaps = Gaps()
    for line in crosswalk.convert(BUNDLE).report:
        gaps.add(line)
    in_parent = [gap.in_parent for gap in gaps.ranked()]
    assert in_parent == sorted(in_parent)
    assert set(in_parent) == {True, False}


@pytest.mark.parametrize("order", [1, -1])
def test_a_table_is_ranked_as_a_loss_if_any_record_loses_its_fields(order):
    gaps = Gaps()
    for line in [member_of(BUNDLE).line, one(PRODUCT).line][::order]:
        gaps.add(line)
    assert [gap.in_parent for gap in gaps.ranked() if gap.path.endswith("/Table_Delimited")] == [False]


@needs_shared
def test_every_place_named_in_real_bundles_is_in_the_parents_record():
    conversion = crosswalk.convert(CORPUS / "pds4/data", references=CORPUS / "pds4/context", jobs=1)
    records = {out["id"]: conversion.files[out["path"]] for line in conversion.report for out in line["outputs"]}
    checked = 0
    for line in conversion.report:
        for field in (field for field in line["fields"] if "parent" in field):
            (parent,) = values(records[line["outputs"][0]["id"]], "ParentID")
            assert f"<{field['parent'].rpartition('/')[2]}>".encode() in records[parent], field
            checked += 1
    assert checked > 50
