"""A run's jobs, carried out."""

from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import UTC, datetime
from functools import partial
from typing import TYPE_CHECKING

from crosswalk.conversion.dispatch import convert_file
from crosswalk.conversion.result import Place, RecordOutputs, RecordResult, converted, source_info
from crosswalk.conversion.workers import run_jobs, worker_count
from crosswalk.engine.overlay import Overlay
from crosswalk.options import Options
from crosswalk.questions.decisions import Decisions
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.records import Record
from crosswalk.run.collector import Collector
from crosswalk.run.plan import Job, Plan
from crosswalk.transforms import load_mappings
from crosswalk.translation.context import Context

if TYPE_CHECKING:
    from crosswalk.conversion.archiving.jobs import DataJob

_FILES_WORTH_A_WORKER = 4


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
    return run_jobs(_convert, (context, passed_over), jobs, worker_count(len(jobs), context.jobs))


def archive_files(
    context: Context, jobs: Sequence["DataJob"], place: Place, collector: Collector, advance: Callable[[], None]
) -> set[str]:
    """Returns the Granules that these files' products stand for."""
    workers, granules = worker_count(len(jobs), context.jobs, _FILES_WORTH_A_WORKER), set()
    for given in run_jobs(_archive, (context, place), jobs, workers, batch=1):
        result = collector.add(given)
        if result.archived and (granule := result.archived.granule) and granule in collector.redone:
            granules.add(granule)
            collector.add(_as_granule(context, granule, result))
        advance()
    return granules


def _convert(shared: tuple[Context, Collection[str]], job: Job) -> list[RecordResult]:
    context, passed_over = shared

    def is_wanted(record: Record) -> bool:
        if job.only_id:
            return job.only_id == record.key
        return record.standard != job.to and record.id not in passed_over

    return convert_file(context, job.source, is_wanted)


def _archive(shared: tuple[Context, Place], job: "DataJob") -> RecordResult:
    from crosswalk.conversion.archiving.product import convert_data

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
