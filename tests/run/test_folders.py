"""Nothing is lost: files are whole or absent, and only crosswalk's own are replaced."""

import errno
import os
import signal
import subprocess
import sys

import pytest

import crosswalk
from crosswalk import workers
from crosswalk.records import dispatch
from records import COLLECTION, DATA_SET, INSTRUMENT, PDS4_INSTRUMENT, PRODUCT, SPASE, edited, one
from support import SAMPLES, files_in

LABEL = "example_kestrel/data_mag_pt1s/collection_data_mag_pt1s.xml"
KILLED_WHILE_WRITING = """
import os, signal, sys
import crosswalk
replace, calls = os.replace, []
def replace_or_die(*paths):
    calls.append(paths)
    return os.kill(os.getpid(), signal.SIGKILL) if len(calls) == 9 else replace(*paths)
os.replace = replace_or_die
crosswalk.convert(sys.argv[1], output=sys.argv[2])
"""


@pytest.fixture(scope="module")
def whole():
    return dict(crosswalk.convert(SAMPLES).files)


def test_the_same_bytes_in_any_order_with_any_number_of_jobs(tmp_path, whole):
    conversion = crosswalk.convert(SAMPLES, output=tmp_path, jobs=2)
    assert files_in(tmp_path) == dict(conversion.files) == whole
    assert crosswalk.convert(*sorted(SAMPLES.rglob("*.xml"), reverse=True), DATA_SET).files == whole


def test_a_second_run_replaces_its_own_files(tmp_path):
    crosswalk.convert(DATA_SET, output=tmp_path)
    changed = edited(DATA_SET, ResourceName="Renamed")
    crosswalk.convert(changed, output=tmp_path)
    assert files_in(tmp_path) == crosswalk.convert(changed).files


@pytest.mark.parametrize("path", [LABEL, LABEL.replace(".xml", ".csv")])
def test_an_unrelated_file_is_never_overwritten(tmp_path, path):
    (tmp_path / path).parent.mkdir(parents=True)
    (tmp_path / path).write_text("mine")
    (error,) = crosswalk.convert(DATA_SET, output=tmp_path).summary.errors
    assert "was not written by crosswalk" in error
    assert files_in(tmp_path).keys() == {path, "report.jsonl"}
    assert (tmp_path / path).read_text() == "mine"


@pytest.mark.parametrize("name", ["report.jsonl", "checksum_manifest.txt"])
def test_an_unrelated_report_or_manifest_stops_the_run(tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(crosswalk.OutputError, match="is not overwritten"):
        crosswalk.convert(DATA_SET, output=tmp_path)
    assert files_in(tmp_path) == {name: b"mine"}


def test_an_input_is_never_overwritten(tmp_path):
    crosswalk.convert(DATA_SET, output=tmp_path)
    before = (tmp_path / LABEL).read_bytes()
    conversion = crosswalk.convert(
        edited(DATA_SET, ResourceName="Renamed"), tmp_path / LABEL, to="pds4", output=tmp_path
    )
    assert "is an input of this run" in conversion.summary.errors[0]
    assert (tmp_path / LABEL).read_bytes() == before


def test_the_output_folder_is_not_read_as_input(tmp_path):
    (tmp_path / "in.xml").write_bytes(INSTRUMENT.read_bytes())
    reports = [crosswalk.convert(tmp_path, output=tmp_path / "out").report for _ in range(2)]
    assert reports[0] == reports[1]


def test_no_identifier_or_link_leads_a_write_outside(tmp_path):
    out, elsewhere = tmp_path / "out", tmp_path / "elsewhere"
    out.mkdir()
    elsewhere.mkdir()
    (out / "context").symlink_to(elsewhere)
    climbing = edited(one(INSTRUMENT).outputs[0], alternate_id="spase://Example/../../elsewhere/x")
    dots = edited(PDS4_INSTRUMENT, logical_identifier="urn:nasa:pds:context:..:..")
    assert crosswalk.convert(INSTRUMENT, climbing, dots, output=out).summary.count("failed") == 3
    assert files_in(tmp_path).keys() == {"out/report.jsonl"}


def test_no_file_name_leads_a_read_outside(tmp_path):
    (tmp_path / "labels").mkdir()
    (tmp_path / "secret.csv").write_text("P,urn:nasa:pds:secret:a:b::1.0\n")
    (tmp_path / "labels/collection.xml").write_bytes(edited(COLLECTION, file_name="../secret.csv"))
    record = one(tmp_path / "labels", references=PRODUCT)
    assert "not beside the label" in record.messages
    assert record["Parameter/Name"] == ["TIME", "BX_JSO"]


def assert_incomplete_but_whole_and_mendable(folder, whole):
    visible = {path: data for path, data in files_in(folder).items() if not path.startswith(".")}
    assert visible.items() < whole.items()
    with pytest.raises(crosswalk.UsageError, match="report"):
        list(crosswalk.read_report(folder))
    crosswalk.convert(SAMPLES, output=folder)
    assert files_in(folder) == whole


def test_a_killed_run(tmp_path, whole):
    assert (
        subprocess.run([sys.executable, "-c", KILLED_WHILE_WRITING, SAMPLES, tmp_path], check=False).returncode
        == -signal.SIGKILL
    )
    assert_incomplete_but_whole_and_mendable(tmp_path, whole)


def test_a_full_disk(tmp_path, monkeypatch, whole):
    write, room = os.write, [30_000]

    def write_until_full(descriptor, data):
        if room[0] <= 0:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        written = write(descriptor, data[: room[0]])
        room[0] -= written
        return written

    with monkeypatch.context() as patch:
        patch.setattr(os, "write", write_until_full)
        with pytest.raises(crosswalk.OutputError, match=r"No space left on device\. The run is incomplete"):
            crosswalk.convert(SAMPLES, output=tmp_path)
    assert_incomplete_but_whole_and_mendable(tmp_path, whole)


def die(*_):
    os._exit(1)


def test_a_dead_worker(tmp_path, monkeypatch, whole):
    with monkeypatch.context() as patch:
        patch.setattr(workers, "_run", die)
        with pytest.raises(crosswalk.OutputError, match="a worker process died"):
            crosswalk.convert(SAMPLES, output=tmp_path, jobs=2)
    assert_incomplete_but_whole_and_mendable(tmp_path, whole)


def test_a_fault_of_our_own_fails_one_record_and_keeps_its_cause(monkeypatch):
    monkeypatch.setattr(dispatch, "to_pds4", lambda *_: 1 / 0)
    summary = crosswalk.convert(SPASE / "Instrument", PDS4_INSTRUMENT).summary
    assert summary.count("converted") == 1
    assert "ZeroDivisionError" in summary.errors[0]
