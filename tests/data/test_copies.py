"""A rewritten copy is checked, is made apart from the run, and is not made or read twice."""

import multiprocessing
import os
import random
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest

from archiving import (
    CDF,
    RECORD,
    TABLE,
    answers,
    archive,
    archive_all,
    assert_same_values,
    parameter,
    record_with,
    written,
)
from crosswalk.datafiles.cdf import rewriting as cdf_rewriting
from crosswalk.datafiles.limits import Extremes
from crosswalk.datafiles.tables import rewriting, scanning
from crosswalk.datafiles.tables.cells import Cells

UNEVEN = "time x\n2021-03-01T00:00:00Z 1\n\n2021-03-01T00:00:01Z 20.5\n"


@pytest.mark.parametrize(
    ("spoil", "difference"),
    [
        (lambda lines: lines[1:], "line 2"),
        (lambda lines: lines[:1], "the number of rows"),
        (lambda lines: [lines[0], lines[1] + b"0"], "line 4"),
    ],
)
def test_a_table_s_copy_that_differs_is_not_used(tmp_path, monkeypatch, spoil, difference):
    write = rewriting._written
    monkeypatch.setattr(rewriting, "_written", lambda *arguments: spoil(write(*arguments)))
    assert f"differs from it in {difference}," in archive(tmp_path, written(tmp_path, UNEVEN)).messages("failed")


@pytest.mark.parametrize(
    "text", [UNEVEN, "t,a\n2021-03-01, \n2021-03-02,1", "Time  Bx\n2021-03-01 01:30 1\n2021-03-01 01:31 22\n"]
)
def test_an_archived_copy_gives_the_same_objects_and_is_not_rewritten(tmp_path, text):
    first = archive(tmp_path, written(tmp_path, text))
    second = archive(tmp_path / "again", first.file)
    areas = [each.label.read_text().partition("<File_Area_Observational>")[2] for each in (first, second)]
    assert (areas[0], bool(first.messages("rewritten")), second.messages("rewritten")) == (areas[1], True, "")


def test_without_fork_a_crash_costs_only_that_file(tmp_path, monkeypatch):
    monkeypatch.setattr(multiprocessing, "get_all_start_methods", lambda: ["spawn"])
    assert_same_values(archive(tmp_path / "whole", CDF), CDF)
    monkeypatch.setattr(cdf_rewriting, "partial", lambda *_: os.abort)
    crashed, table = archive_all(tmp_path, CDF, TABLE)
    assert "pycdfpp stopped on it" in crashed.messages("failed")
    assert table.file.exists()


# ctypes.PyDLL keeps the interpreter's lock during a call, as a library that hangs would.
HANGING = """
import ctypes, multiprocessing, os, sys, crosswalk
from crosswalk.datafiles.cdf import rewriting
import functools
if sys.argv[1] == "spawn":
    multiprocessing.get_all_start_methods = lambda: ["spawn"]
hang = "import ctypes, os; print(os.getpid(), flush=True); ctypes.PyDLL(None).sleep(60)"
rewriting.partial = lambda *_: functools.partial(exec, hang)
crosswalk.convert(sys.argv[2], data=sys.argv[3], output=sys.argv[4])
"""


@pytest.mark.skipif(sys.platform != "linux", reason="it reads /proc")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_killing_the_run_leaves_no_child(tmp_path, method):
    with subprocess.Popen(
        [sys.executable, "-c", HANGING, method, RECORD, CDF, tmp_path], stdout=subprocess.PIPE
    ) as run:
        child = int(run.stdout.readline())
        run.kill()

    def is_running():
        try:
            return Path(f"/proc/{child}/stat").read_text().rpartition(") ")[2][0] != "Z"
        except OSError:
            return False

    deadline = time.monotonic() + 10
    while is_running() and time.monotonic() < deadline:
        time.sleep(0.05)
    if has_survived := is_running():
        os.kill(child, signal.SIGKILL)
    assert not has_survived


@pytest.mark.skipif(sys.platform != "linux", reason="other systems allow only valid names")
def test_a_cdf_in_a_folder_whose_name_is_not_utf8(tmp_path):
    (folder := tmp_path / os.fsdecode(b"m\xe4rz")).mkdir()
    assert archive(folder, shutil.copy(CDF, folder)).file.read_bytes() == archive(tmp_path, CDF).file.read_bytes()


@pytest.fixture
def scans(monkeypatch):
    """A list that grows whenever a table's rows are all read."""
    counted, new_timeline = [], scanning.Timeline
    monkeypatch.setattr(scanning, "WORTH_NOTES", 0)
    monkeypatch.setattr(scanning, "Timeline", lambda: counted.append(1) or new_timeline())
    return counted


@pytest.mark.parametrize("text", [UNEVEN, "time,x\n2021-03-01T00:00:00Z,1\n2021-03-01T00:00:01Z,20.5\n"])
def test_a_rerun_reads_a_table_again_only_if_something_that_matters_changed(tmp_path, monkeypatch, scans, text):
    def limited(maximum):
        return record_with(parameter("X", "x", f"<ValidMax>{maximum}</ValidMax>"))

    path = written(tmp_path, text)
    first = archive(tmp_path, path)
    label, copy = first.label.read_bytes(), first.file.read_bytes()
    again = archive(tmp_path, path)
    assert (again.line, again.label.read_bytes(), again.file.read_bytes(), len(scans)) == (first.line, label, copy, 1)
    assert (archive(tmp_path, path, records=limited(30)).constants, len(scans)) == ({"valid_maximum": "30"}, 2)
    assert (archive(tmp_path, path, records=limited(20)).constants, len(scans)) == ({}, 2)
    path.write_text(text.replace("20.5", "19.5"))
    assert (archive(tmp_path, path, records=limited(20)).constants, len(scans)) == ({"valid_maximum": "20"}, 3)
    monkeypatch.setattr(scanning, "__version__", "99")
    assert (archive(tmp_path, path, records=limited(20)).times[0], len(scans)) == ("2021-03-01T00:00:00Z", 4)
    assert archive(tmp_path, path, records=limited(20), decisions=answers(tmp_path, time_columns="none")).times == []


def test_a_damaged_archived_copy_is_made_again(tmp_path, scans):
    first = archive(tmp_path, path := written(tmp_path, UNEVEN))
    copy = first.file.read_bytes()
    first.file.write_bytes(copy.replace(b"20.5", b"99.9"))
    assert archive(tmp_path, path).file.read_bytes() == copy


def test_cells_are_read_exactly_as_python_reads_them():
    chance = random.Random(0)
    forms = ["{:.0f}", "{:.2f}", "{:+.6f}", "{:9.3f}", "{:.3e}", "{:.14E}", "{!r}", "{:g}"]
    numbers = (chance.uniform(-1, 1) * 10 ** chance.randint(-40, 40) for _ in range(5000))
    texts = [chance.choice(forms).format(number) for number in numbers]
    assert Cells.of([text.encode() for text in texts]).numbers.tolist() == list(map(float, texts))


def test_extremes_are_the_same_in_any_chunks():
    values, extremes = np.random.default_rng(0).normal(size=50_000).round(2), Extremes()
    for chunk in np.array_split(values, 7):
        extremes.add(np.append(chunk, np.nan))
    distinct = np.unique(values).tolist()
    assert (extremes.values, extremes.has_nan) == (distinct[:6] + distinct[-6:], True)
