"""A run never destroys the only copy of a data file or an answer, and keeps the data labels true."""

import csv
import json
import os
import shutil
from pathlib import Path

import pytest
from run.archive import (
    CDF,
    COLLECTION,
    CSV,
    DATA_SET_ID,
    INSTRUMENT_ID,
    RECORD,
    REGISTERED_INSTRUMENT,
    assert_data_labels_agree,
    conv,
    data_labels,
    decide,
    lay_out,
    run,
    table,
)
from run.deliveries import assert_manifests_are_true, findings, protect

import crosswalk
from records import GRANULE, edited, values
from support import ROOT, files_in

OUT, DATA, ARCHIVE = Path("out"), Path("data"), Path(COLLECTION)
CDF_LABEL = ARCHIVE / "kes_mag_1s_20210211.xml"
INSTRUMENT = Path("spase/Example/Instrument/Kestrel/MAG.xml")
LEVEL, SAME_AS = f"{DATA_SET_ID},processing_level,Derived", f"{INSTRUMENT_ID},same_as,{REGISTERED_INSTRUMENT}"


@pytest.fixture(autouse=True)
def working_folder(tmp_path, monkeypatch):
    lay_out(tmp_path)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def archived():
    """The content of the two archived files, after a first run."""
    assert conv("--data", DATA).exit_code == 0
    return {name: (ARCHIVE / name).read_bytes() for name in (CDF, CSV)}


def assert_still_there(archived, folder=ARCHIVE):
    assert {name: (folder / name).read_bytes() for name in archived} == archived
    assert_data_labels_agree(OUT)
    assert_manifests_are_true(OUT)
    assert [finding for finding in findings(OUT) if finding.severity == "error"] == []


def assert_same_as_a_first_run(*arguments):
    grown = files_in(OUT)
    shutil.rmtree(OUT)
    conv("--data", DATA, *arguments)
    assert grown == files_in(OUT)


def put(path, text):
    Path(path).parent.mkdir(exist_ok=True)
    Path(path).write_text(text)
    return path


def test_a_cut_off_later_version_does_not_cost_the_archived_one(archived):
    (DATA / CDF.replace("v01", "v02")).write_bytes((DATA / CDF).read_bytes()[:2000])
    (DATA / CDF).unlink()
    ran = conv("--data", DATA, "--prune")
    assert ran.exit_code == 1
    assert f"only copy (--force removes it): example_kestrel/data_mag_pt1s/{CDF}" in ran.stderr
    assert_still_there(archived)


def test_prune_keeps_files_whose_sources_are_gone_unless_forced(archived):
    shutil.rmtree(DATA)
    assert conv("--prune").stderr.count("only copy") == 2
    assert_still_there(archived)
    conv("--prune", "--force")
    assert data_labels(OUT) == []
    assert not (ARCHIVE / CDF).exists()


def test_prune_removes_a_file_only_if_its_source_is_unchanged(archived):
    (DATA / CSV).write_text(table("2021-02-12"))
    conv("--prune")
    assert not (ARCHIVE / CDF).exists()
    assert_still_there({CSV: archived[CSV]})


def test_a_kept_file_keeps_its_collection_and_context_through_a_prune(archived):
    shutil.rmtree(DATA)
    conv("--prune", record="spase/Example/NumericalData/Northcape")
    assert_still_there(archived)
    assert findings(OUT) == []


def test_prune_keeps_a_file_that_was_given_as_its_own_source(archived):
    conv("--data", ARCHIVE / CSV)
    shutil.rmtree(DATA)
    conv("--prune")
    assert_still_there(archived)


def test_prune_keeps_data_when_the_report_has_been_deleted(archived):
    for name in ("report.jsonl", "checksum_manifest.txt", "transfer_manifest.txt", "local_context_products.json"):
        (OUT / name).unlink()
    conv("--prune")
    assert_still_there(archived)


@pytest.mark.parametrize("later", ["2022/mag_0212.csv", "2021/mag_0212.csv"], ids=["elsewhere", "saved over it"])
def test_next_years_file_does_not_replace_last_years(later):
    conv("--data", put("2021/mag_0212.csv", table("2021-02-12")))
    ran = conv("--data", put(later, table("2022-02-12")))
    assert ran.exit_code == 1
    assert all(name in " ".join(ran.stderr.split()) for name in (later, "from 2021/mag_0212.csv", "--force"))
    assert (ARCHIVE / "mag_0212.csv").read_text() == table("2021-02-12")
    assert conv("--data", later, "--force").exit_code == 0
    assert (ARCHIVE / "mag_0212.csv").read_text() == table("2022-02-12")


@pytest.mark.parametrize(
    "name", ["kes_mag_1s_20210211_v01.csv", "kes_mag_1s_20210211_v02.csv", "kes_mag_1s_20210212.csv"]
)
def test_another_file_with_an_archived_ones_lid_fails(archived, name):
    assert conv("--data", put(f"other/{name}", table("2021-02-12"))).exit_code == 1
    assert_still_there(archived)
    assert not (ARCHIVE / name).exists()


@pytest.mark.parametrize("name", [CSV, CSV.replace("v01", "v02")], ids=["an edit", "a later version"])
def test_these_do_replace_an_archived_file(archived, name):
    assert conv("--data", put(DATA / name, table("2021-02-12"))).exit_code == 0
    assert [path.read_text() for path in ARCHIVE.glob("kes*.csv")] == [table("2021-02-12")]


def test_the_same_files_may_come_from_another_folder(archived):
    DATA.rename("moved")
    assert conv("--data", "moved").exit_code == 0
    assert_still_there(archived)


def test_a_protected_label_keeps_its_file(archived):
    protect(ARCHIVE / "kes_mag_1s_20210212.xml")
    ran = conv("--data", put(DATA / CSV, table("2021-02-12")))
    assert (ran.exit_code, "is protected" in ran.stderr) == (1, True)
    assert_still_there(archived)


def test_a_deleted_label_is_made_again_and_its_file_is_still_protected(archived):
    before = files_in(OUT)
    CDF_LABEL.unlink()
    shutil.rmtree(DATA)
    conv(record=INSTRUMENT)
    assert files_in(OUT) == before
    (ARCHIVE / "kes_mag_1s_20210212.xml").unlink()
    assert conv("--data", put(f"other/{CSV}", table("2022-02-12"))).exit_code == 1
    assert_still_there(archived)


@pytest.mark.parametrize("record", [RECORD, INSTRUMENT], ids=["data set", "instrument"])
def test_after_a_decision_the_data_labels_are_made_again(archived, record):
    decisions = decide(Path("d.csv"), LEVEL, SAME_AS)
    DATA.rename("away")
    assert conv("--decisions", decisions, record=record).exit_code == 0
    assert values(CDF_LABEL.read_bytes(), "processing_level") == ["Derived"]
    assert REGISTERED_INSTRUMENT in values(CDF_LABEL.read_bytes(), "lid_reference")
    assert b"Original data file" in CDF_LABEL.read_bytes()
    assert_still_there(archived)


def test_labels_that_are_made_again_are_those_of_a_first_run(archived):
    Path(RECORD).write_bytes(edited(Path(RECORD), ResourceName="Renamed"))
    conv("--decisions", decide(Path("d.csv"), LEVEL))
    assert_same_as_a_first_run("--decisions", "d.csv")


def test_a_renamed_instrument_reaches_the_data_labels(archived):
    INSTRUMENT.write_bytes(edited(INSTRUMENT, ResourceName="Kestrel Fluxgate"))
    conv(record=INSTRUMENT)
    assert "Kestrel Fluxgate" in values(CDF_LABEL.read_bytes(), "Observing_System_Component/name")
    assert_still_there(archived)


def test_data_files_move_with_their_collection(archived):
    shutil.rmtree(DATA)
    conv("--decisions", decide(Path("d.csv"), f"{DATA_SET_ID},bundle,birds"))
    assert not (OUT / "example_kestrel").exists()
    assert_still_there(archived, OUT / "birds/data_mag_pt1s")


def test_external_products_become_archive_products_from_their_copies():
    run("convert", RECORD, "--with", "spase", "--follow", "--data", DATA, "-o", OUT)
    assert conv().exit_code == 0
    assert_same_as_a_first_run()


@pytest.mark.parametrize("is_given", [True, False], ids=["given again", "not given"])
def test_a_file_keeps_what_its_granule_gave_it(is_given):
    granule = Path("granule.xml")
    granule.write_bytes(edited(GRANULE, URL=f"https://example.org/{CDF}", Checksum=None))
    conv(granule, "--data", DATA)
    decisions = decide(Path("d.csv"), LEVEL, f"{DATA_SET_ID},bundle,birds")
    assert conv(*[granule] * is_given, "--decisions", decisions).exit_code == 0
    assert_same_as_a_first_run(granule, "--decisions", decisions)


def test_a_damaged_archived_copy_gets_no_label_that_vouches_for_it(archived):
    before = (ARCHIVE / "kes_mag_1s_20210212.xml").read_bytes()
    (ARCHIVE / CSV).write_bytes(archived[CSV].replace(b"12.00", b"13.00"))
    ran = conv("--decisions", decide(Path("d.csv"), LEVEL))
    assert (ran.exit_code, "no longer has the checksum" in " ".join(ran.stderr.split())) == (1, True)
    assert (ARCHIVE / "kes_mag_1s_20210212.xml").read_bytes() == before
    assert conv("--data", DATA).exit_code == 0
    assert_still_there(archived)


def test_validate_finds_data_labels_that_contradict_their_collection(archived):
    stale = CDF_LABEL.read_bytes()
    conv("--decisions", decide(Path("d.csv"), LEVEL, SAME_AS))
    CDF_LABEL.write_bytes(stale)
    conv(record="spase/Example/Instrument/Northcape")
    errors = " ".join(finding.message for finding in findings(OUT) if finding.severity == "error")
    assert "the processing level is Calibrated, but its collection's is Derived" in errors
    assert "instrument:example.kestrel.mag" in errors
    conv()
    assert_still_there(archived)


def test_the_printed_hint_keeps_earlier_answers():
    decisions = Path("decisions.csv")
    decisions.write_text(f"record;key;answer;why\n{LEVEL.replace(',', ';')};The team says so\n")
    run("convert", "spase", "--decisions", decisions, "-o", OUT)
    hint = run("questions", OUT).stdout
    assert "questions out --into decisions.csv" in hint
    assert ">" not in hint.partition("To answer")[2]
    run("questions", OUT, "--into", decisions)
    first, *added = csv.DictReader(decisions.read_text().splitlines(), delimiter=";")
    assert (first["answer"], first["why"]) == ("Derived", "The team says so")
    asked = json.loads(run("questions", OUT, "--format", "json").stdout)
    assert [(row["record"], row["key"], row["reason"]) for row in added] == [
        (question["record"], question["key"], question["reason"]) for question in asked
    ]
    assert added
    before = decisions.read_bytes()
    run("questions", OUT, "--into", decisions)
    assert decisions.read_bytes() == before


def test_a_run_without_decisions_or_overlay_uses_the_recorded_ones():
    conv(
        "--data",
        DATA,
        "--decisions",
        decide(Path("d.csv"), SAME_AS),
        "--mappings",
        ROOT / "tests/stored/format1/overlay",
    )
    before = files_in(OUT)
    said = " ".join(conv().stderr.split())
    assert "the decisions that the folder recorded are used" in said
    assert "the overlay that the folder recorded is used" in said
    assert files_in(OUT) == before
    conv("--mappings", "")
    assert_same_as_a_first_run("--decisions", "d.csv")


@pytest.mark.parametrize("record", [RECORD, "spase/Example/Observatory/Kestrel.xml"], ids=["given", "not given"])
def test_an_answer_that_the_file_lacks_is_withdrawn_with_a_warning(record):
    conv("--data", DATA, "--decisions", decide(Path("d.csv"), LEVEL))
    said = " ".join(conv("--decisions", decide(Path("d.csv")), record=record).stderr.split())
    assert f"withdrawn: processing_level of {DATA_SET_ID} was Derived" in said
    assert_same_as_a_first_run()


@pytest.mark.parametrize("given", [ARCHIVE / CDF, Path(CDF)], ids=["in place", "copied"])
def test_the_archived_copy_as_input_keeps_its_provenance(archived, given):
    shutil.copy(ARCHIVE / CDF, CDF)
    before = files_in(OUT)
    assert conv("--data", given).exit_code == 0
    assert files_in(OUT) == before


def test_a_previous_delivery_that_git_gave_crlf_is_unchanged(archived):
    shutil.copytree(OUT, "previous")
    for path in Path("previous").rglob("*.*"):
        if path.is_file() and path.suffix != ".cdf":
            path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    before = files_in(OUT)
    assert " 0 changed" in conv("--data", DATA, "--previous", "previous").stderr
    assert files_in(OUT) == before


def test_an_edit_to_a_parameter_is_not_delivered_with_another_record():
    run("convert", RECORD, "--with", "spase", "--lid-prefix", "urn:nasa:pds", "--data", DATA, "-o", OUT)
    copy = (ARCHIVE / "spase_description.spase").read_bytes()
    Path(RECORD).write_bytes(edited(Path(RECORD), ("<Units>nT", "<Units>pT")))
    conv(record=INSTRUMENT)
    assert (ARCHIVE / "spase_description.spase").read_bytes() == copy
    assert not any(b"pT" in data for path, data in files_in(OUT).items() if path.endswith((".xml", ".jsonl")))
    (line,) = (line for line in crosswalk.read_report(OUT) if line["source"]["id"] == DATA_SET_ID)
    assert "unresolved" not in [problem["code"] for problem in line["problems"]]


def test_an_unprotected_edit_is_replaced_with_a_warning_even_after_other_runs(archived):
    label = ARCHIVE / "collection_data_mag_pt1s.xml"
    before = label.read_bytes()
    label.write_bytes(before.replace(b"crustal fields", b"my own words"))
    assert "edited by hand" not in conv(record="spase/Example/Instrument/Northcape").stderr
    assert "collection_data_mag_pt1s.xml had been edited by hand" in " ".join(conv().stderr.split())
    assert label.read_bytes() == before
    assert "edited by hand" not in conv().stderr


@pytest.mark.skipif(os.name == "nt", reason="needs a file system that allows any bytes in a name")
def test_a_folder_whose_name_is_not_utf_8():
    odd = Path("in", os.fsdecode(b"donn\xe9es"))
    shutil.copytree(ROOT / "samples/pds4/heron_mag", odd)
    assert run("convert", "in", "--base-url", "https://example.org/data", "-o", "back").exit_code == 0
    shutil.copytree(DATA, odd / "data_files")
    assert conv("--data", odd / "data_files").exit_code == 0
    assert len(data_labels(OUT)) == 2


def test_a_delivery_of_1_1_0_is_taken_up_as_it_is():
    """It was written with a decision on the level, and its settings have format 1."""
    shutil.copytree(ROOT / "tests/stored/1.1.0/delivery", OUT)
    stored = {name: (ARCHIVE / name).read_bytes() for name in (CDF, CSV)}
    original = values(CDF_LABEL.read_bytes(), "Entity/description")
    before = files_in(ARCHIVE)
    conv(record="spase/Example/Instrument/Northcape")
    assert files_in(ARCHIVE) == before
    Path(RECORD).write_bytes(edited(Path(RECORD), ResourceName="Renamed"))
    assert conv().exit_code == 0
    assert values(CDF_LABEL.read_bytes(), "title")[0].startswith("Renamed")
    assert values(CDF_LABEL.read_bytes(), "processing_level") == ["Derived"]
    assert values(CDF_LABEL.read_bytes(), "Entity/description") == original != []
    assert json.loads((OUT / ".crosswalk.json").read_text())["references"] == ["spase"]
    assert_still_there(stored)


def test_prune_knows_the_original_of_a_file_that_1_1_0_rewrote():
    shutil.copytree(ROOT / "tests/stored/1.1.0/delivery", OUT)
    (DATA / CSV).unlink()
    conv("--prune")
    assert [path.name for path in ARCHIVE.glob("kes*_v01.*")] == [CSV]
