"""Carry out a run's jobs, in this process or in workers."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from functools import partial
from itertools import chain
from math import ceil
from os.path import basename
from typing import TYPE_CHECKING

from crosswalk.delivery.archived import ArchivedFile
from crosswalk.delivery.model import Delivery
from crosswalk.delivery.storage.report_entries import ReportEntry
from crosswalk.delivery.update import Update
from crosswalk.engine.overlay import Overlay
from crosswalk.errors import RecordError
from crosswalk.mapping.context import Context
from crosswalk.mapping.transforms import load_mappings
from crosswalk.options import Options
from crosswalk.questions.decisions import Decisions
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.library import Library
from crosswalk.reading.records import Record
from crosswalk.records.dispatch import convert_file
from crosswalk.records.result import Place, RecordOutputs, RecordResult, converted, failed, source_info
from crosswalk.run.plan import Job, Plan
from crosswalk.workers import run_jobs, worker_count

if TYPE_CHECKING:
    from crosswalk.datafiles.documents.jobs import DocumentJob
    from crosswalk.datafiles.jobs import DataJob

_FILES_WORTH_A_WORKER = 4
_MOST_IN_A_BATCH = 32
"""Files are converted in batches, because sending each one to a worker alone costs more than converting it."""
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
    """Yield the results of each job, in the order of the jobs. The records in `passed_over` are skipped."""
    workers = worker_count(len(jobs), context.jobs)
    return chain.from_iterable(run_jobs(_convert, (context, passed_over), _batches(jobs, workers), workers))


def convert_again(context: Context, entries: Iterable[ReportEntry]) -> Iterator[tuple[ReportEntry, RecordResult]]:
    """Convert records of the report again, each with the options that its line gives."""
    alike: dict[Options, list[tuple[ReportEntry, Job]]] = {}
    for entry in sorted(entries, key=lambda entry: entry.key):
        if source := context.library.source_of(entry.id):
            stated = entry.line().get("options", {})
            job = Job(replace(source, folder=stated.pop("folder", "")), only_id=entry.id)
            alike.setdefault(Options.of(stated), []).append((entry, job))
    for options, pairs in alike.items():
        converted = convert_records(replace(context, options=options), [job for _, job in pairs])
        for (entry, _), results in zip(pairs, converted, strict=True):
            yield from ((entry, result) for result in results[:1])


def archive_files(
    context: Context,
    jobs: Sequence["DataJob"],
    update: Update,
    granules: Collection[str] = (),
    advance: Callable[[], None] = lambda: None,
) -> set[str]:
    """Archive data files. Returns those of the `granules` whose products these files have become."""
    delivery, archived = update.delivery, set[str]()
    if not jobs or delivery.folder.top is None:
        return archived
    workers = worker_count(len(jobs), context.jobs, _FILES_WORTH_A_WORKER)
    with delivery.stage.scratch() as scratch:
        # The jobs share a list of all the data sets, so each worker is sent them all at once.
        shared = (context, Place(delivery.folder.top, scratch, update.creation_times), jobs)
        for given in run_jobs(_archive, shared, range(len(jobs)), workers):
            result = update.add(given)
            if result.archived and (granule := result.archived.granule) and granule in granules:
                archived.add(granule)
                update.add(_as_granule(context, granule, result))
            advance()
    return archived


def label_again(
    context: Context, files: list[ArchivedFile], update: Update, granules: Collection[str] = ()
) -> set[str]:
    """Make the labels of archived files again from the archived copies. Returns what `archive_files` does."""
    if not files or update.delivery.folder.top is None:
        return set()
    from crosswalk.datafiles.jobs import plan_again

    jobs = plan_again(
        [copy for file in files if (copy := file.as_copy())], context, update.delivery.folder.top, granules
    )
    return archive_files(context, jobs, update, granules)


def archive_documents(
    context: Context, jobs: Sequence["DocumentJob"], update: Update, records: Collection[str] = ()
) -> None:
    """Archive documents in the bundle of the run's collections. Each of `records` that describes one gets a line."""
    delivery = update.delivery
    if not jobs or delivery.folder.top is None:
        return
    from crosswalk.datafiles.documents.product import convert_document

    own, others = (delivery.archive_bundles(entries) for entries in (update.entries, delivery.entries))
    with delivery.stage.scratch() as scratch:
        place = Place(delivery.folder.top, scratch, update.creation_times)
        for job in jobs:
            bundles = sorted({*own, *others, job.bundle}) if job.bundle else own or others
            result = update.add(convert_document(context, job, bundles, place))
            if job.record_id in records:
                update.add(_as_granule(context, job.record_id, result))


def document_jobs_again(
    delivery: Delivery, bundles: Mapping[ArchivedFile, str], library: Library
) -> list["DocumentJob"]:
    """Return jobs that label archived documents again, each in the bundle that is given for it."""
    if not bundles:
        return []
    from crosswalk.datafiles.documents.jobs import DocumentJob, records_by_file_name

    records = records_by_file_name(library)
    return [
        DocumentJob(copy.source["path"], file.location, records.get(basename(copy.source["path"]), ""), copy, bundle)
        for file, bundle in bundles.items()
        if (copy := file.as_copy())
    ]


def _batches(jobs: list[Job], workers: int) -> Iterator[list[Job]]:
    size = min(_MOST_IN_A_BATCH, ceil(len(jobs) / (workers * _BATCHES_A_WORKER))) or 1
    return (jobs[start : start + size] for start in range(0, len(jobs), size))


def _convert(shared: tuple[Context, Collection[str]], batch: list[Job]) -> list[list[RecordResult]]:
    context, passed_over = shared

    def is_wanted(job: Job, record: Record) -> bool:
        if job.only_id:
            return job.only_id == record.key
        return record.standard != job.to and record.id not in passed_over

    return [convert_file(context, job.source, partial(is_wanted, job)) for job in batch]


def _archive(shared: tuple[Context, Place, Sequence["DataJob"]], position: int) -> RecordResult:
    from crosswalk.datafiles.product import convert_data

    context, place, jobs = shared
    return convert_data(context, jobs[position], place)


def _as_granule(context: Context, identifier: str, product: RecordResult) -> RecordResult:
    """Return the line of a Granule or a Document, whose label is the label of its file."""
    source, record = context.library.source_of(identifier), context.library.get(identifier)
    assert source is not None
    if product.archived is None:
        return failed(source_info(source, record), RecordError(f"its file {product.source['path']} was not archived"))
    outputs = RecordOutputs(product.files[:1], product.archived.granule_fields, [])
    result = converted(source_info(source, record), outputs, [], Inquiry(context.decisions, identifier))
    result.files = []
    return result
