"""Runs jobs in this process or in worker processes. Results come back in the order of the jobs."""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

from crosswalk.errors import OutputError, UsageError

_Shared = TypeVar("_Shared")
_Job = TypeVar("_Job")
_Result = TypeVar("_Result")

_JOBS_AHEAD = 4
_MOST_ON_WINDOWS = 61
_NO_GUARD = (
    "the worker processes could not start. Where Python does not fork, each worker imports the calling script again,"
    ' so put the call under `if __name__ == "__main__":`, or pass jobs=1'
)
_DIED = "a worker process died, perhaps for lack of memory, so the run is incomplete; run it again"

_shared: Any


def worker_count(jobs: int, requested: int | None, worth_a_worker: int = 150) -> int:
    """Choose the number of workers. By default there is one for each core, if there are enough jobs to gain by it."""
    if requested is None:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        requested = min(cores, jobs // worth_a_worker)
    return max(1, min(requested, jobs, _MOST_ON_WINDOWS if sys.platform == "win32" else jobs))


def run_jobs(
    function: Callable[[_Shared, _Job], _Result], shared: _Shared, jobs: Iterable[_Job], workers: int
) -> Iterator[_Result]:
    """Run `function` on each job. It must be a module-level function. `shared` is sent to each worker once."""
    if workers == 1:
        return (function(shared, job) for job in jobs)
    return _run_in_pool(function, shared, jobs, workers)


def _run_in_pool(
    function: Callable[[_Shared, _Job], _Result], shared: _Shared, jobs: Iterable[_Job], workers: int
) -> Iterator[_Result]:
    # Imported here because most runs of one record would pay for it and never use it.
    import multiprocessing
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    processes = multiprocessing.get_context()
    if processes.get_start_method() != "fork":
        # Sending `shared` to a worker that never starts would block for ever, so first try a worker that does nothing.
        trial = processes.Process(target=int)
        # A fork server that imports the script itself, as Python 3.14's does, dies before it answers.
        with suppress(ConnectionError, EOFError):
            trial.start()
            trial.join()
        if trial.exitcode != 0:
            raise UsageError(_NO_GUARD)
    pending: deque[Future[_Result]] = deque()
    pool = ProcessPoolExecutor(workers, processes, initializer=_start_worker, initargs=(shared,))
    try:
        for job in jobs:
            pending.append(pool.submit(_run, function, job))
            if len(pending) > workers * _JOBS_AHEAD:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    except BrokenExecutor:
        raise OutputError(_DIED) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(shared: object) -> None:
    global _shared
    _shared = shared
    # The parent alone answers Ctrl-C, and a worker must not outlive a parent that was killed.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, daemon=True).start()


def _exit_with_parent() -> None:
    """End this worker when its parent ends.

    Under forkserver the operating system's parent is the fork server, so multiprocessing is asked instead.
    """
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _run(function: Callable[[Any, _Job], _Result], job: _Job) -> _Result:
    return function(_shared, job)
