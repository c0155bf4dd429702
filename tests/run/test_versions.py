"""Against the delivery that the archive holds, only what changed gets a new version."""

import re

import pytest
from click.testing import CliRunner
from run.deliveries import BUNDLE, INVENTORY_A, LABEL_A, LABEL_G, WREN, A, B, G, findings, grown, members, protect

import crosswalk
from crosswalk.cli import main
from records import DATA_SET, SPASE, edited, fields_of, values
from support import ROOT, files_in

CHANGED_A = crosswalk.Source(str(A), edited(A, Description="Corrected counts."))
CHANGED_G = crosswalk.Source(str(G), edited(G, StopDate="2020-01-03T00:00:00Z"))


@pytest.fixture
def first(tmp_path):
    grown(tmp_path / "first", [A, B, G])
    return tmp_path / "first"


def history(folder, path):
    label = (folder / path).read_bytes()
    return values(label, "Identification_Area/version_id")[0], values(label, "Modification_Detail/version_id")


def test_an_edit_gives_the_next_version_of_the_collection_and_the_bundle(tmp_path, first):
    second = tmp_path / "second"
    versions = grown(second, [CHANGED_A, B, G], previous=first, date="2025-06-01").versions
    assert history(second, LABEL_A) == history(second, BUNDLE) == ("1.1", ["1.0", "1.1"])
    assert values((second / LABEL_A).read_bytes(), "modification_date")[-1] == "2025-06-01T00:00:00Z"
    assert "Citation_Information" in values((second / LABEL_A).read_bytes(), "Modification_Detail/description")[-1]
    assert members(second, BUNDLE) == ["data_a::1.1", "data_b::1.0"]
    assert members(second, INVENTORY_A) == ["data_a:spase_description::1.1", "data_a:day1::1.0"]
    assert versions.changed == (f"{WREN}::1.1", f"{WREN}:data_a::1.1", f"{WREN}:data_a:spase_description::1.1")
    assert (versions.new, versions.gone, len(versions.unchanged)) == ((), (), 3)
    assert findings(second) == []


def test_a_changed_granule_reaches_up_to_the_bundle_from_a_later_run_too(tmp_path, first):
    grown(tmp_path / "whole", [A, B, CHANGED_G], previous=first)
    grown(tmp_path / "grown", [A], [B], [CHANGED_G], previous=first)
    assert [history(tmp_path / "whole", path)[0] for path in (LABEL_G, LABEL_A, BUNDLE)] == ["1.1"] * 3
    assert files_in(tmp_path / "grown") == files_in(tmp_path / "whole")


def test_a_draft_that_comes_back_to_what_the_archive_has_is_unchanged(tmp_path, first):
    grown(tmp_path / "second", [A], [B], [G], previous=first)
    assert files_in(tmp_path / "second") == files_in(first)


def test_a_third_delivery_keeps_or_continues_the_second(tmp_path, first):
    second, same, third = (tmp_path / name for name in ("second", "same", "third"))
    grown(second, [CHANGED_A, B, G], previous=first, date="2025-06-01")
    grown(same, [CHANGED_A, B, G], previous=second, date="2025-07-01")
    assert all(data == (second / path).read_bytes() for path, data in files_in(same).items() if "/" in path)
    grown(third, [A, B, G], previous=second)
    assert history(third, LABEL_A) == ("1.2", ["1.0", "1.1", "1.2"])


def test_a_later_release_is_the_entry_of_the_version_and_the_report_points_at_it(tmp_path, first):
    released = edited(A, ReleaseDate="2025-02-03T00:00:00Z")
    (line,) = grown(tmp_path / "second", [released], previous=first).report
    label = fields_of((tmp_path / "second" / LABEL_A).read_bytes())
    assert history(tmp_path / "second", LABEL_A) == ("1.1", ["1.0", "1.1"])
    (release,) = (field for field in line["fields"] if field["path"].endswith("/ReleaseDate"))
    assert {label[target["path"]] for target in release["targets"]} == {release["value"]}
    assert all(label[entry["path"]] == entry["value"] for entry in line["assumed"] if "version_id" in entry["path"])


def test_a_newer_crosswalk_is_no_change(tmp_path, first):
    for path in first.rglob("*.xml"):
        path.write_text(re.sub(r"crosswalk \d[\w.]*\w", "crosswalk 0.9", path.read_text()))
    assert grown(tmp_path / "second", [A, B, G], previous=first).versions.changed == ()
    assert all(
        data == (first / path).read_bytes() for path, data in files_in(tmp_path / "second").items() if "/" in path
    )
    assert findings(tmp_path / "second") == []


def test_a_delivery_of_1_0_0_serves_as_the_previous_one(tmp_path):
    versions = grown(tmp_path, [A, B, G], previous=ROOT / "tests/stored/format1/delivery").versions
    assert f"{WREN}:data_a:spase_description::1.0" in versions.unchanged
    assert (versions.new, versions.gone) == ((), ())


def test_with_no_previous_delivery_versions_stay(tmp_path, first):
    second = tmp_path / "second"
    grown(first, [CHANGED_G])
    assert history(first, LABEL_G) == ("1.0", ["1.0"])
    grown(second, [CHANGED_A, B, G], previous=first)
    before = files_in(second)
    grown(second, [CHANGED_A, B, G])
    assert files_in(second) == before
    grown(second, [edited(A, ResourceName="Once more")])
    assert history(second, LABEL_A) == history(second, BUNDLE) == ("1.1", ["1.0", "1.1"])
    assert findings(second) == []


def test_a_product_keeps_its_lid(tmp_path, first):
    assert grown(tmp_path / "second", [A], previous=first, lid_prefix="urn:nasa:pds").versions.new == ()


def test_a_bundle_from_a_spase_collection_follows_its_members(tmp_path):
    grown(tmp_path / "first", [SPASE])
    changed = crosswalk.Source("0.xml", edited(DATA_SET, Caveats="None."))
    others = [path for path in SPASE.rglob("*.xml") if path != DATA_SET]
    versions = grown(tmp_path / "second", [changed, *others], previous=tmp_path / "first").versions
    assert [lidvid.count(":") for lidvid in versions.changed] == [5, 6, 7]


def test_what_a_curator_edited_is_pointed_out(tmp_path, first):
    protect(first / LABEL_G, "2020-01-02T", "2020-01-05T")
    (warning,) = grown(tmp_path / "second", [A, B, G], previous=first).warnings
    assert "was protected in the previous delivery" in warning
    protect(tmp_path / "second/demo_wren/data_b/collection_data_b.xml", "Wren B", "Wren Bee")
    assert any(
        "raise its version_id" in warning for warning in grown(tmp_path / "second", [B], previous=first).warnings
    )


def test_the_run_says_what_is_new_changed_unchanged_and_gone(tmp_path, first):
    (tmp_path / "day2.xml").write_bytes(edited(G, ("A/day1", "A/day2")))
    arguments = [A, B, tmp_path / "day2.xml", "--previous", first, "--dry-run", "-o", tmp_path / "second"]
    said = CliRunner().invoke(main, ["convert", *map(str, arguments)]).stderr
    assert f"new: {WREN}:data_a:day2::1.0\n" in said
    assert f"gone: {WREN}:data_a:day1::1.0\n" in said
    assert "1 new, 2 changed, 3 unchanged, 1 gone" in said


@pytest.mark.parametrize(("name", "cause"), [("absent", "no such folder"), (".", "holds no PDS4 label")])
def test_a_wrong_previous_folder_is_wrong_usage(tmp_path, name, cause):
    with pytest.raises(crosswalk.UsageError, match=cause):
        crosswalk.convert(A, previous=tmp_path / name)
