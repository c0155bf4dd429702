"""Run a function in a process of its own, because pycdfpp crashes on some damaged files and would end the run."""

import ctypes
import multiprocessing
import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress

_PR_SET_PDEATHSIG = 1
_START = f"import sys; sys.path[:] = sys.argv[1:]; import {__name__} as module; module.serve()"


def run_apart(work: Callable[[], None]) -> bool:
    """Return whether `work`, which must be picklable, ran to its end. The process never outlives this one."""
    if "fork" in multiprocessing.get_all_start_methods() and not multiprocessing.current_process().daemon:
        process = multiprocessing.get_context("fork").Process(target=_forked, args=(work,))
        process.start()
        try:
            process.join()
        finally:
            process.kill()
            process.join()
        return process.exitcode == 0
    # Unlike multiprocessing's spawn, a plain interpreter does not import the user's script again.
    command = [sys.executable, "-c", _START, *sys.path]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
        assert child.stdin is not None
        with suppress(OSError):
            pickle.dump(work, child.stdin)
            child.stdin.flush()
        return child.wait() == 0


def serve() -> None:
    """Run the work that the parent sends on standard input. The input closes when the parent dies."""
    work = pickle.load(sys.stdin.buffer)
    _work_until(lambda: os.read(sys.stdin.fileno(), 1), work)


def _forked(work: Callable[[], None]) -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    _work_until(parent.join, work)


def _work_until(wait_for_parent: Callable[[], object], work: Callable[[], None]) -> None:
    def exit_with_parent() -> None:
        wait_for_parent()
        os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "linux":
        # The thread below cannot run while a library holds the interpreter's lock, so the kernel is asked too.
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
    threading.Thread(target=exit_with_parent, daemon=True).start()
    work()
