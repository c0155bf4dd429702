"""A run's jobs, carried out."""

from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import UTC, datetime
from functools import partial
from itertools import chain
from math import ceil
from typing import TYPE_CHECKING

from crosswalk.engine.overlay import Overlay
from crosswalk.mapping.context import Context
from crosswalk.mapping.transforms import load_mappings
from crosswalk.options import Options
from crosswalk.questions.decisions import Decisions
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.records import Record
from crosswalk.records.dispatch import convert_file
from crosswalk.records.result import Place, RecordOutputs, RecordResult, converted, source_info
from crosswalk.run.collector import Collector
from crosswalk.run.plan import Job, Plan
from crosswalk.workers import run_jobs, worker_count

if TYPE_CHECKING:
    from crosswalk.datafiles.jobs import DataJob

_FILES_WORTH_A_WORKER = 4
_MOST_IN_A_BATCH = 32
"""Workers take files in batches, because sending each file and its result alone costs more than converting it."""
_BATCHES_A_WORKER = 8
"""Each worker gets at least this many batches, so that the workers finish at about the same time."""


def context_of(plan: Plan, overlay: Overlay, options: Options, decisions: Decisions) -> Context:
    return Context(
        load_mappings=partial(load_mappings, overlay),
        options=options,
        library=plan.library,
        today=datetime.now(UTC).date().isoformat(),
        decisions=decisions,
        converting=plan.converting,
    )


def convert_records(
    context: Context, jobs: list[Job], passed_over: Collection[str] = ()
) -> Iterator[list[RecordResult]]:
    """The results of each job."""
    workers = worker_count(len(jobs), context.jobs)
    return chain.from_iterable(run_jobs(_convert, (context, passed_over), _batches(jobs, workers), workers))


def archive_files(
    context: Context, jobs: Sequence["DataJob"], place: Place, collector: Collector, advance: Callable[[], None]
) -> set[str]:
    """Returns the Granules that these files' products stand for."""
    workers, granules = worker_count(len(jobs), context.jobs, _FILES_WORTH_A_WORKER), set()
    for given in run_jobs(_archive, (context, place), jobs, workers):
        result = collector.add(given)
        if result.archived and (granule := result.archived.granule) and granule in collector.redone:
            granules.add(granule)
            collector.add(_as_granule(context, granule, result))
        advance()
    return granules


def _batches(jobs: list[Job], workers: int) -> Iterator[list[Job]]:
    size = 1 if workers == 1 else min(_MOST_IN_A_BATCH, ceil(len(jobs) / (workers * _BATCHES_A_WORKER)))
    return (jobs[start : start + size] for start in range(0, len(jobs), size))


def _convert(shared: tuple[Context, Collection[str]], batch: list[Job]) -> list[list[RecordResult]]:
    context, passed_over = shared

    def is_wanted(job: Job, record: Record) -> bool:
        if job.only_id:
            return job.only_id == record.key
        return record.standard != job.to and record.id not in passed_over

    return [convert_file(context, job.source, partial(is_wanted, job)) for job in batch]


def _archive(shared: tuple[Context, Place], job: "DataJob") -> RecordResult:
    from crosswalk.datafiles.product import convert_data

    context, place = shared
    return convert_data(context, job, place)


def _as_granule(context: Context, identifier: str, product: RecordResult) -> RecordResult:
    """The line of a Granule whose label is that of its file."""
    source, record = context.library.source_of(identifier), context.library.get(identifier)
    assert source is not None
    assert product.archived is not None
    outputs = RecordOutputs(product.files[:1], product.archived.granule_fields, [])
    result = converted(source_info(source, record), outputs, [], Inquiry(context.decisions, identifier))
    result.files = []
    return result
