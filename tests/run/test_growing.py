"""A folder that grows stays true of all that is in it."""

import json
import random
import shutil
import subprocess
from itertools import permutations

import pytest
from click.testing import CliRunner
from run.deliveries import (
    BUNDLE,
    INVENTORY_A,
    LABEL_A,
    LABEL_G,
    WREN,
    A,
    B,
    G,
    assert_manifests_are_true,
    findings,
    grown,
    members,
    protect,
    statuses,
)

import crosswalk
from crosswalk.cli import main
from records import COLLECTION as PDS4_COLLECTION
from records import CRAFT, DATA_SET, INSTRUMENT, PDS4, PDS4_INSTRUMENT, SPASE, edited, values
from support import ROOT, SAMPLES, files_in

CHANGED_A = crosswalk.Source(str(A), edited(A, Description="Corrected counts."))


def command(*arguments):
    return CliRunner().invoke(main, ["convert", *map(str, arguments)])


def test_a_second_run_adds_to_the_bundle_the_manifests_and_the_report(tmp_path):
    second = grown(tmp_path, [A, G], [B])
    assert members(tmp_path, BUNDLE) == ["data_a::1.0", "data_b::1.0"]
    assert statuses(tmp_path) == [("G.xml", "converted"), ("A.xml", "converted"), ("B.xml", "converted")]
    assert_manifests_are_true(tmp_path)
    assert [line["source"]["path"] for line in second.report] == [str(B)]
    assert second.summary.count("converted") == 1
    assert LABEL_A not in second.files


def test_a_granule_stays_in_the_inventory(tmp_path):
    grown(tmp_path, [A, G], [CHANGED_A])
    assert members(tmp_path, INVENTORY_A) == ["data_a:spase_description::1.0", "data_a:day1::1.0"]
    assert files_in(tmp_path) == crosswalk.convert(CHANGED_A, G).files


@pytest.mark.parametrize("order", list(permutations([A, B, G])), ids=lambda order: "".join(p.stem for p in order))
def test_runs_in_any_order_give_the_folder_of_one(tmp_path, order):
    grown(tmp_path, *([record] for record in order))
    assert files_in(tmp_path) == crosswalk.convert(A, B, G).files


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("samples", [SPASE, PDS4], ids=["spase", "pds4"])
def test_with_the_same_records_at_hand_so_do_records_that_refer_to_one_another(tmp_path, samples, seed):
    records, options = sorted(samples.rglob("*.xml")), {"references": samples, "date": "2025-01-31"}
    random.Random(seed).shuffle(records)
    grown(tmp_path, *(records[start : start + 2] for start in range(0, len(records), 2)), **options)
    assert files_in(tmp_path) == crosswalk.convert(samples, **options).files


@pytest.mark.parametrize("order", [1, -1])
def test_a_person_and_a_newer_version_win_whichever_run_comes_first(tmp_path, order):
    inputs = tmp_path / "in"
    inputs.mkdir()
    described = edited(PDS4_COLLECTION, ("heron_mag:data<", "heron_mag:other<"), organization_name="Elsewhere")
    contents = [
        PDS4_COLLECTION.read_bytes(),
        described,
        *(edited(PDS4_INSTRUMENT, version_id=v) for v in ("1.9", "1.10")),
    ]
    for name, data in zip("abcd", contents, strict=True):
        (inputs / f"{name}.xml").write_bytes(data)
    whole = crosswalk.convert(inputs, date="2025-01-31")
    assert (whole.summary.problems["conflict"], whole.summary.count("unsupported")) == (1, 1)
    runs = ([path] for path in sorted(inputs.iterdir())[::order])
    grown(tmp_path / "out", *runs, references=inputs, date="2025-01-31")
    assert files_in(tmp_path / "out") == whole.files


@pytest.mark.parametrize("order", [1, -1])
def test_a_second_description_yields_whichever_run_comes_first(tmp_path, order):
    twin = tmp_path / "twin.xml"
    twin.write_bytes(edited(CRAFT, ResourceID="spase://Mirror/Observatory/Kestrel"))
    lid = crosswalk.convert(CRAFT).report[0]["outputs"][0]["id"]
    options = {
        "references": [CRAFT, twin],
        "date": "2025-01-31",
        "decisions": f"record,key,answer\nspase://Mirror/Observatory/Kestrel,same_as,{lid}".encode(),
    }
    grown(tmp_path / "whole", [CRAFT, twin], **options)
    grown(tmp_path / "grown", *[[CRAFT], [twin]][::order], **options)
    assert dict(statuses(tmp_path / "grown")) == {"Kestrel.xml": "converted", "twin.xml": "unsupported"}
    assert files_in(tmp_path / "grown") == files_in(tmp_path / "whole")


def test_a_run_takes_up_no_edit_to_a_record_that_it_was_not_given(tmp_path):
    granule = shutil.copy(G, tmp_path)
    grown(tmp_path / "out", [granule])
    before = (tmp_path / "out" / LABEL_G).read_bytes()
    (tmp_path / "G.xml").write_bytes(edited(G, StopDate="2020-01-03T00:00:00Z"))
    (warning,) = grown(tmp_path / "out", [A]).warnings
    assert warning.startswith(granule)
    assert (tmp_path / "out" / LABEL_G).read_bytes() == before
    assert "data_a:day1::1.0" in members(tmp_path / "out", INVENTORY_A)


def test_a_malformed_file_only_adds_a_line_which_goes_once_it_is_mended(tmp_path):
    grown(tmp_path, [A, B], references=G)
    before = files_in(tmp_path)
    grown(tmp_path, [crosswalk.Source(str(A), b"<Spase>")])
    assert {path for path, data in files_in(tmp_path).items() if before.pop(path) != data} == {"report.jsonl"}
    assert not before
    assert statuses(tmp_path) == [("A.xml", "failed"), ("A.xml", "converted"), ("B.xml", "converted")]
    grown(tmp_path, [A])
    assert statuses(tmp_path) == [("A.xml", "converted"), ("B.xml", "converted")]


def test_a_record_whose_lid_changes_leaves_nothing_behind(tmp_path):
    other = b"record,key,answer\nspase://Demo/NumericalData/Wren/A,bundle,birds"
    grown(tmp_path, [A])
    assert BUNDLE in grown(tmp_path, [A], decisions=other).changes.removed
    assert not (tmp_path / "demo_wren").exists()
    grown(tmp_path, [A], decisions=b"")
    grown(tmp_path, [A], lid_prefix="urn:nasa:pds")
    assert files_in(tmp_path) == crosswalk.convert(A, lid_prefix="urn:nasa:pds").files


def test_an_archive_bundle_cannot_share_a_folder_with_an_external_one(tmp_path):
    grown(tmp_path, [A])
    (error,) = grown(tmp_path, [B], lid_prefix="urn:nasa:pds").summary.errors
    assert f"holds the bundle {WREN}" in error


def test_another_record_cannot_take_an_earlier_ones_place(tmp_path):
    namesake = crosswalk.Source("a.xml", edited(A, ("Wren/A<", "Wren/a<"), ResourceName="Other"))
    (error,) = grown(tmp_path, [A], [namesake]).summary.errors
    assert f"which {A} has taken" in error
    assert b"Other" not in (tmp_path / LABEL_A).read_bytes()


def test_a_protected_label_stays_and_stays_a_member(tmp_path):
    grown(tmp_path, [A, B])
    edit = protect(tmp_path / LABEL_A, "2020-01-01T", "2019-01-01T")
    ran = command(A, B, "-o", tmp_path)
    assert ran.exit_code == 0
    assert f"protected, so left as it is: {LABEL_A}" in ran.stderr
    assert (tmp_path / LABEL_A).read_bytes() == edit
    assert members(tmp_path, BUNDLE) == ["data_a::1.0", "data_b::1.0"]
    assert values((tmp_path / BUNDLE).read_bytes(), "start_date_time") == ["2019-01-01T00:00:00Z"]
    assert_manifests_are_true(tmp_path)
    assert findings(tmp_path) == []


def test_the_report_claims_nothing_that_a_protected_label_lacks(tmp_path):
    grown(tmp_path, [A])
    protect(tmp_path / LABEL_A)
    (line,) = grown(tmp_path, [edited(A, ("</NumericalData>", "<Keyword>wrens</Keyword></NumericalData>"))]).report
    (keyword,) = (field for field in line["fields"] if field["value"] == "wrens")
    assert (keyword["status"], "protected" in keyword["reason"]) == ("unmapped", True)


@pytest.mark.parametrize(("parent", "later"), [(BUNDLE, B), (LABEL_A, G)])
def test_a_protected_list_stays_and_the_run_says_what_it_lacks(tmp_path, parent, later):
    grown(tmp_path, [A])
    edit = protect(tmp_path / parent)
    (warning,) = grown(tmp_path, [A, later]).warnings
    assert f"{parent} is protected" in warning
    assert (tmp_path / parent).read_bytes() == edit
    assert_manifests_are_true(tmp_path)
    assert {finding.severity for finding in findings(tmp_path)} == {"warning"}


def test_a_protected_label_that_is_broken_stops_nothing(tmp_path):
    grown(tmp_path, [A])
    protect(tmp_path / LABEL_A, "</Collection>", "")
    (warning,) = grown(tmp_path, [A, B]).warnings
    assert "not well-formed" in warning
    assert members(tmp_path, BUNDLE) == ["data_a::1.0", "data_b::1.0"]


def test_a_label_that_is_deleted_is_written_again(tmp_path):
    grown(tmp_path, [A, G])
    (tmp_path / LABEL_A).unlink()
    grown(tmp_path, [B], [A])
    assert files_in(tmp_path) == crosswalk.convert(A, B, G).files


def test_prune_removes_and_lists_only_what_crosswalk_wrote(tmp_path):
    grown(tmp_path, [A, B, G, PDS4_INSTRUMENT])
    (tmp_path / "demo_wren/data_a/notes.txt").write_text("mine")
    before = files_in(tmp_path)
    ran = command(B, "--prune", "-o", tmp_path)
    assert files_in(tmp_path) == {**crosswalk.convert(B).files, "demo_wren/data_a/notes.txt": b"mine"}
    listed = {line.removeprefix("removed: ") for line in ran.stderr.splitlines() if line.startswith("removed: ")}
    assert listed == before.keys() - files_in(tmp_path).keys()
    assert not (tmp_path / "Local").exists()


def test_prune_spares_a_failed_record_and_all_that_a_protected_label_needs(tmp_path):
    grown(tmp_path, [A, B, G])
    protect(tmp_path / LABEL_G)
    assert grown(tmp_path, [crosswalk.Source(str(B), b"<Spase>")], prune=True).changes.removed == ()
    assert findings(tmp_path) == []


def test_a_copy_of_a_label_is_neither_listed_nor_pruned(tmp_path):
    grown(tmp_path, [A])
    copy = shutil.copy(tmp_path / LABEL_A, tmp_path / "demo_wren/data_a/z_backup.xml")
    grown(tmp_path, [A, G], prune=True)
    copy.unlink()
    assert files_in(tmp_path) == crosswalk.convert(A, G).files


@pytest.mark.parametrize("line", [b"{", b'{"format":1,"status":"failed","source":1,"outputs":[],"fields":[]}\n'])
def test_a_damaged_report_stops_the_run_and_is_named(tmp_path, line):
    grown(tmp_path, [A])
    with (tmp_path / "report.jsonl").open("ab") as report:
        report.write(line)
    before = files_in(tmp_path)
    with pytest.raises(crosswalk.UsageError, match=r"report\.jsonl, line 2"):
        grown(tmp_path, [B])
    assert files_in(tmp_path) == before


def test_a_dry_run_says_what_a_real_one_does_and_writes_nothing(tmp_path):
    grown(tmp_path / "out", [A, G])
    before = files_in(tmp_path)
    foreseen = grown(tmp_path / "out", [CHANGED_A, B], prune=True, dry_run=True)
    assert "would add: demo_wren/data_b/collection_data_b.xml" in command(B, "--dry-run", "-o", tmp_path / "new").stderr
    assert files_in(tmp_path) == before
    assert not (tmp_path / "new").exists()
    done = grown(tmp_path / "out", [CHANGED_A, B], prune=True)
    assert (foreseen.changes, foreseen.report) == (done.changes, done.report)
    assert done.changes.removed == (LABEL_G,)


@pytest.mark.parametrize("flag", ["--prune", "--dry-run"])
def test_these_need_a_folder(flag):
    assert (ran := command(A, flag)).exit_code == 2
    assert "give -o DIR" in ran.stderr


def test_a_folder_that_1_0_0_wrote_and_damaged_is_taken_up(tmp_path):
    """There, A and G were converted and then B, so that the bundle, the manifests and the report have B alone."""
    folder = shutil.copytree(ROOT / "tests/stored/format1/delivery", tmp_path / "out")
    labels = {path: data for path, data in files_in(folder).items() if "/data_" in path}
    grown(folder, [crosswalk.Source("C.xml", edited(B, ("Wren/B", "Wren/C")))])
    assert members(folder, BUNDLE) == ["data_a::1.0", "data_b::1.0", "data_c::1.0"]
    assert labels.items() < files_in(folder).items()
    assert statuses(folder) == [("B.xml", "converted"), ("C.xml", "converted")]
    assert_manifests_are_true(folder)
    grown(folder, [A, B], prune=True)
    assert files_in(folder) == crosswalk.convert(A, B).files


@pytest.mark.skipif(not shutil.which("aipgen"), reason="needs NASA's pds.deeparchive, in an environment of its own")
def test_nasas_deep_archive_packs_every_file_of_a_bundle_from_three_runs(tmp_path):
    grown(tmp_path / "out", [A], [G], [B])
    subprocess.run(["aipgen", tmp_path / "out" / BUNDLE], cwd=tmp_path, check=True, capture_output=True)
    (manifest,) = tmp_path.glob("*_checksum_manifest_*.tab")
    assert {row.split()[1] for row in manifest.read_text().splitlines()} == set(files_in(tmp_path / "out/demo_wren"))


def test_data_files_stay_with_their_parameters_until_they_are_pruned(tmp_path):
    pytest.importorskip("pycdfpp")
    options = {"references": SPASE, "lid_prefix": "urn:nasa:pds"}
    files = sorted((SAMPLES / "data").iterdir())
    grown(tmp_path / "whole", [DATA_SET], data=files, **options)
    for data in (*reversed(files), []):
        grown(tmp_path / "grown", [DATA_SET], data=data, **options)
    assert files_in(tmp_path / "grown") == files_in(tmp_path / "whole")
    changed = grown(tmp_path / "grown", [edited(DATA_SET, Caveats="None.")], **options)
    assert changed.summary.problems["outdated"] == 0
    removed = grown(tmp_path / "grown", [DATA_SET], prune=True, **options).changes.removed
    assert {file.name for file in files} < {path.rpartition("/")[2] for path in removed}
    assert findings(tmp_path / "grown") == []


def test_a_granule_with_no_collection_is_pointed_out(tmp_path):
    (warning,) = grown(tmp_path, [G]).warnings
    assert f"the collection {WREN}:data_a is not in this delivery" in warning


def test_the_transfer_manifest_has_a_fixed_width(from_spase):
    rows = from_spase.files["transfer_manifest.txt"].decode().splitlines()
    assert len({(len(row), row.index(row.split()[1])) for row in rows}) == 1


def test_every_new_lid_that_a_label_refers_to_is_in_the_local_list():
    conversion = crosswalk.convert(DATA_SET, references=SPASE)
    listed = json.loads(conversion.files["local_context_products.json"])["Product_Context"]
    referred = values(conversion.files[conversion.report[0]["outputs"][0]["path"]], "lid_reference")
    assert {entry["lidvid"] for entry in listed} == {f"{lid}::1.0" for lid in referred if ":target:" not in lid}
    assert ["Kestrel Magnetometer"] in [entry["name"] for entry in listed]


def test_the_label_of_a_registered_lid_is_kept_apart(tmp_path):
    maven = edited(INSTRUMENT, ResourceID="spase://SMWG/Instrument/MAVEN/MAG")
    path = grown(tmp_path, [A], [maven]).report[0]["outputs"][0]["path"]
    assert path.startswith("registered/context/instrument/")
    assert "registered" not in (tmp_path / "checksum_manifest.txt").read_text()
    assert "maven" not in (tmp_path / "transfer_manifest.txt").read_text()


@pytest.mark.parametrize(
    ("inputs", "ending"),
    [
        ([A], "-B my out"),
        ([A, G], "--skip-content-validation"),
        ([A, INSTRUMENT], "--add-context-products my out/local_context_products.json"),
    ],
)
def test_the_summary_gives_the_command_for_nasas_validate(tmp_path, monkeypatch, inputs, ending):
    monkeypatch.chdir(tmp_path)
    *_, nasa, questions = command(*inputs, "-o", "my out").stderr.splitlines()
    assert nasa.startswith("  validate -R pds4.bundle -t 'my out/demo_wren' -M 'my out/checksum_manifest.txt' -B ")
    assert nasa.replace("'", "").endswith(ending)
    assert "question" in questions
