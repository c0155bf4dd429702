"""The library's entry point."""

import os
from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from crosswalk.bundles.layout import bundle_of
from crosswalk.delivery.finishing.completion import Completion, write_manifests
from crosswalk.delivery.finishing.previous import Previous
from crosswalk.delivery.model import open_delivery
from crosswalk.delivery.update import Update
from crosswalk.errors import RecordError, UsageError
from crosswalk.mapping.context import Context
from crosswalk.options import Options
from crosswalk.questions.decisions_file import DecisionsInput
from crosswalk.reading.library import Library
from crosswalk.reading.sources import Source
from crosswalk.records.result import failed, source_info
from crosswalk.run import plan as planning
from crosswalk.run.conversion import Conversion, conversion_of
from crosswalk.run.execution import (
    archive_documents,
    archive_files,
    context_of,
    convert_records,
    document_jobs_again,
    label_again,
)
from crosswalk.run.inputs import Input, gather
from crosswalk.run.memory import collecting_rarely
from crosswalk.run.refresh import Refresh
from crosswalk.run.settings import RunSettings
from crosswalk.run.summary import Summary
from crosswalk.standards import STANDARD_NAMES, Standard

if TYPE_CHECKING:
    from crosswalk.datafiles.documents.jobs import DocumentJob

__all__ = ["Conversion", "convert"]

Location = str | os.PathLike[str]


@collecting_rarely()
def convert(
    *inputs: Input,
    output: Location | None = None,
    to: Standard | None = None,
    references: Iterable[Input] | Input = (),
    follow: bool = False,
    mappings: Location | Iterable[Source] | None = None,
    decisions: DecisionsInput | None = None,
    lid_prefix: str | None = None,
    authority: str | None = None,
    contact: str | None = None,
    repository: str | None = None,
    base_url: str | None = None,
    date: str | None = None,
    metadata_license: str | None = None,
    data: Iterable[Location] | Location = (),
    documents: Iterable[Location] | Location = (),
    provenance: Literal["all", "rewritten"] | None = None,
    previous: Location | None = None,
    prune: bool = False,
    force: bool = False,
    dry_run: bool = False,
    base: Location = "",
    jobs: int | None = 1,
    progress: Callable[[int, int], None] | None = None,
) -> Conversion:
    """Convert records between SPASE and PDS4, each in the direction that its content implies.

    The arguments are those of `crosswalk convert`, with `references` for `--with` and `documents` for `--document`.
    Without `output`, the files are kept in memory and nothing is written; with it, they are added to what that folder
    holds. Relative paths start from `base`, which is by default the current folder. `progress` is called with the
    number of files done and their total. `jobs=None` uses every core if that is quicker. Where Python does not fork
    its workers, a script that asks for any must make the call under `if __name__ == "__main__":`.

    A record that cannot be converted is a `failed` line of the report. A CrosswalkError is raised only when the run
    as a whole cannot start or go on.
    """
    if to is not None and to not in STANDARD_NAMES:
        raise UsageError(f"--to must be pds4 or spase, not {to!r}")
    base, data, documents = os.fspath(base), _listed(data), _listed(documents)
    for flag, is_given in (("--data", data), ("--document", documents), ("--prune", prune), ("--dry-run", dry_run)):
        if is_given and output is None:
            raise UsageError(f"{flag} needs an output folder; give -o DIR")
    options = Options(
        lid_prefix=lid_prefix,
        authority=authority,
        contact=contact,
        repository=repository,
        base_url=base_url,
        date=date,
        metadata_license=metadata_license,
        provenance=provenance,
    )
    folder = None if output is None else Path(base, output)
    given, others = gather(inputs, follow, folder, base), gather(references, False, folder, base)
    held = None if previous is None else Previous(Path(base, previous))
    plan = planning.make_plan(given.sources, [*others.sources, *given.references], to)

    with open_delivery(folder, dry_run=dry_run, base=base) as delivery:
        settings = RunSettings(delivery, mappings, decisions)
        if follow:
            planning.follow(plan, settings.mappings)
        context = context_of(plan, settings.overlay, options, settings.decisions)
        context = replace(context, previous_lids=held.lids() if held else {}, jobs=jobs)
        data_jobs = planning.plan_data(data, context, delivery)
        document_jobs = planning.plan_documents(documents, plan.library, delivery)
        sources = [*given.sources, *others.sources, *given.references]
        on_disk = [source.location for source in sources if source.data is None]
        on_disk += (job.location for jobs in (data_jobs, document_jobs) for job in jobs)
        summary = Summary()
        update = Update(delivery, summary.add, on_disk, force=force, previous=held)

        own, advance = frozenset(plan.converting), _counter(progress, len(data_jobs) + len(plan.jobs))
        update.begin(own, prune=prune)
        if not prune:
            planning.count_as_delivered(plan, delivery)
        for identifier, cause in given.failures:
            update.add(failed(source_info(identifier), RecordError(cause)))
        granules = archive_files(context, data_jobs, update, own, advance)
        described = {job.record_id for job in document_jobs} & own
        document_jobs += _documents_of(own - described, update, plan.library)
        _convert_records(context, plan.jobs, update, own, granules | {job.record_id for job in document_jobs}, advance)
        archive_documents(context, document_jobs, update, own)
        update.settle()

        warnings = [*given.warnings, *(f"{identifier}: {cause}" for identifier, cause in others.failures)]
        warnings += settings.notices()
        if folder and any(entry.status != "failed" for entry in update.entries):
            settings.record_references({**given.paths, **others.paths}, forget_earlier=prune)
            refresh = Refresh(update, context, sources, settings.changed_decisions())
            warnings += refresh.run(is_new_overlay=settings.is_new_overlay)
            warnings += settings.record(update.applied_decisions)
        completion = Completion(delivery, context, update.bundle_members, held)
        completion.complete()
        update.finish()
        write_manifests(delivery, settings.mappings)
        warnings += [*settings.unused(update.applied_decisions), *(completion.warnings if folder or held else ())]
        warnings += (f"{path} had been edited by hand, {_EDIT_LOST}" for path in sorted(set(delivery.overwritten)))
        return conversion_of(update, context, summary, None if dry_run else folder, warnings, held)


_EDIT_LOST = "and this run replaces or removes it. To keep an edit, delete the label's `Written by crosswalk` line."


def _listed(given: Iterable[Location] | Location) -> list[Location]:
    return [given] if isinstance(given, str | os.PathLike) else list(given)


def _documents_of(records: frozenset[str], update: Update, library: Library) -> list["DocumentJob"]:
    """Return jobs for the archived documents that these SPASE Documents describe."""
    delivery = update.delivery
    files = (delivery.archived.get(label) for label, entry in delivery.granules.items() if entry.id in records)
    return document_jobs_again(
        delivery, {file: bundle_of(file.lid) for file in files if file and file.is_document}, library
    )


def _counter(progress: Callable[[int, int], None] | None, total: int) -> Callable[[], None]:
    done = count(1)
    return (lambda: progress(next(done), total)) if progress else lambda: None


def _convert_records(
    context: Context,
    jobs: list[planning.Job],
    update: Update,
    own: frozenset[str],
    archived: set[str],
    advance: Callable[[], None],
) -> None:
    """Convert the run's records. A Granule whose file is archived gets no label of its own, but that of the file."""
    delivery, open_granules = update.delivery, own - archived
    waiting = [
        file
        for label, granule in delivery.granules.items()
        if (file := delivery.archived.get(label)) and granule.id in open_granules and file.data_set in own
    ]
    for results in convert_records(context, jobs, archived | label_again(context, waiting, update, own)):
        for result in results:
            update.add(result)
        advance()
