"""Running jobs, here or in other processes. Results come back in the jobs' order, a few at a time."""

import os
import signal
import threading
import time
from collections import deque
from collections.abc import Iterator

from crosswalk.conversion.dispatch import convert_file
from crosswalk.conversion.result import RecordResult
from crosswalk.errors import OutputError
from crosswalk.reading.records import Record
from crosswalk.run.plan import Job, is_granule
from crosswalk.translation.context import Context

_BATCH = 24
_BATCHES_AHEAD = 4
_JOBS_WORTH_A_WORKER = 150

_context: Context


def worker_count(jobs: int, requested: int | None) -> int:
    """By default every core, as far as the run is large enough to gain."""
    if requested is not None:
        return max(1, min(requested, jobs))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(1, min(cores, jobs // _JOBS_WORTH_A_WORKER))


def run_jobs(context: Context, jobs: list[Job], granules: bool, workers: int) -> Iterator[list[RecordResult]]:
    """The results of each job: of its SPASE Granules, or of all its other records."""
    if workers == 1:
        return (_run(context, job, granules) for job in jobs)
    return _run_in_pool(context, jobs, granules, workers)


def _run(context: Context, job: Job, granules: bool) -> list[RecordResult]:
    def is_wanted(record: Record) -> bool:
        if job.only_id:
            return job.only_id == record.key
        return record.standard != job.to and is_granule(record) == granules

    return convert_file(context, job.source, is_wanted)


def _run_in_pool(context: Context, jobs: list[Job], granules: bool, workers: int) -> Iterator[list[RecordResult]]:
    # Imported here because most runs of one record would pay for it and never use it.
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    pending: deque[Future[list[list[RecordResult]]]] = deque()
    pool = ProcessPoolExecutor(workers, initializer=_start_worker, initargs=(context,))
    try:
        for start in range(0, len(jobs), _BATCH):
            pending.append(pool.submit(_run_batch, jobs[start : start + _BATCH], granules))
            if len(pending) > workers * _BATCHES_AHEAD:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenExecutor:
        raise OutputError(
            "a worker process died, perhaps for lack of memory, so the run is incomplete; run it again"
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(context: Context) -> None:
    global _context
    _context = context
    # The parent alone answers Ctrl-C, and a worker must not outlive a parent that was killed.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_exit_with_parent, args=(os.getppid(),), daemon=True).start()


def _exit_with_parent(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)


def _run_batch(jobs: list[Job], granules: bool) -> list[list[RecordResult]]:
    return [_run(_context, job, granules) for job in jobs]
