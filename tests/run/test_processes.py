"""Workers under each way of starting them, and runs that meet or are killed."""

import multiprocessing
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest
from run.deliveries import A, B, G, grown

import crosswalk
from crosswalk import workers
from support import SAMPLES, files_in

each_start_method = pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())

WAITING = """
import multiprocessing, sys, time
import crosswalk

def wait(done, total):
    print(*(child.pid for child in multiprocessing.active_children()), flush=True)
    time.sleep(60)

if __name__ == "__main__":
    multiprocessing.set_start_method(sys.argv[1])
    crosswalk.convert(*sys.argv[3:], output=sys.argv[2], jobs=2, progress=wait)
"""
UNGUARDED = """
import multiprocessing, sys
import crosswalk

multiprocessing.set_start_method(sys.argv[1], force=True)
crosswalk.convert(sys.argv[3], references=crosswalk.Source("big.csv", bytes(10**6)), output=sys.argv[2], jobs=2)
"""


@contextmanager
def waiting_run(tmp_path, method, *inputs):
    """A run into tmp_path/out that has stopped after its first record, with the IDs of its workers."""
    (script := tmp_path / "script.py").write_text(WAITING)
    with subprocess.Popen([sys.executable, script, method, tmp_path / "out", *inputs], stdout=subprocess.PIPE) as run:
        try:
            yield run, list(map(int, run.stdout.readline().split()))
        finally:
            run.kill()


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True, check=False).stdout
    return bool(state.strip()) and not state.strip().startswith("Z")


@each_start_method
def test_the_same_bytes(monkeypatch, method, from_spase):
    chosen = multiprocessing.get_context(method)
    monkeypatch.setattr(multiprocessing, "get_context", lambda: chosen)
    assert crosswalk.convert(SAMPLES / "spase/Example", jobs=2).files == from_spase.files


@each_start_method
def test_a_killed_run_leaves_no_worker_no_lock_and_the_delivery_as_it_was(tmp_path, method):
    grown(tmp_path / "out", [A])
    before = files_in(tmp_path / "out")
    with waiting_run(tmp_path, method, B, G) as (run, pids):
        assert pids
        os.kill(run.pid, signal.SIGKILL)
    deadline = time.monotonic() + 30
    while any(map(is_running, pids)) and time.monotonic() < deadline:
        time.sleep(0.05)
    assert not any(map(is_running, pids))
    assert {path: data for path, data in files_in(tmp_path / "out").items() if path[0] != "."} == before
    grown(tmp_path / "out", [B, G])
    assert files_in(tmp_path / "out") == crosswalk.convert(A, B, G).files


def test_a_second_run_at_once_is_refused(tmp_path):
    with waiting_run(tmp_path, multiprocessing.get_start_method(), A, G):
        staged = files_in(tmp_path / "out")
        with pytest.raises(crosswalk.OutputError, match="another run is writing here"):
            grown(tmp_path / "out", [B])
        assert files_in(tmp_path / "out") == staged


@pytest.mark.parametrize("method", sorted({"spawn", "forkserver"} & set(multiprocessing.get_all_start_methods())))
def test_a_script_with_no_main_guard_gets_a_clear_error(tmp_path, method):
    (script := tmp_path / "script.py").write_text(UNGUARDED)
    command = [sys.executable, script, method, tmp_path / "out", SAMPLES]
    run = subprocess.run(command, capture_output=True, text=True, timeout=120, check=False)
    assert 'put the call under `if __name__ == "__main__":`' in run.stderr.splitlines()[-1]


def test_windows_gets_no_more_workers_than_it_allows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert workers.worker_count(10_000, 128) == 61
