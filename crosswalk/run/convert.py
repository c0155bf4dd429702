"""The library's entry point."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path

from crosswalk.delivery.entries import report_of
from crosswalk.delivery.folder import Folder
from crosswalk.delivery.previous import Previous
from crosswalk.delivery.stages import FolderStage, MemoryStage, folder_stage, is_half_in_place
from crosswalk.engine.overlay import read_overlay
from crosswalk.errors import OutputError, RecordError, UsageError
from crosswalk.mapping.transforms import load_mappings
from crosswalk.models.times import read_time
from crosswalk.options import Options
from crosswalk.questions.decisions_file import DecisionsInput, read_decisions
from crosswalk.reading.sources import Source
from crosswalk.records.result import Place, failed, source_info
from crosswalk.run import plan as planning
from crosswalk.run.collector import Collector
from crosswalk.run.completion import Completion, write_manifests
from crosswalk.run.conversion import Conversion, conversion_of
from crosswalk.run.earlier import bring_up_to_date, count_as_delivered
from crosswalk.run.execution import archive_files, context_of, convert_records
from crosswalk.run.folder_contents import Contents
from crosswalk.run.inputs import Input, gather
from crosswalk.run.memory import collecting_rarely
from crosswalk.run.replacing import replace_earlier
from crosswalk.run.settings import Settings
from crosswalk.standards import STANDARD_NAMES, Standard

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
    data: Iterable[Location] | Location = (),
    previous: Location | None = None,
    prune: bool = False,
    dry_run: bool = False,
    jobs: int | None = 1,
    progress: Callable[[int, int], None] | None = None,
) -> Conversion:
    """Convert records between SPASE and PDS4, each in the direction that its content implies.

    The arguments are those of `crosswalk convert`, with `references` for `--with`. Without `output`, the files are
    kept in memory and nothing is written; with it, they are added to what that folder holds. `progress` is called
    with the number of files done and their total. `jobs=None` uses every core where that gains. Where Python does not
    fork its workers, a script that asks for any must make the call under `if __name__ == "__main__":`.

    A record that cannot be converted is a `failed` line of the report. A CrosswalkError is raised only when the run
    as a whole cannot start or go on.
    """
    if to is not None and to not in STANDARD_NAMES:
        raise UsageError(f"--to must be pds4 or spase, not {to!r}")
    data = [data] if isinstance(data, str | os.PathLike) else list(data)
    for flag, is_given in (("--data", data), ("--prune", prune), ("--dry-run", dry_run)):
        if is_given and output is None:
            raise UsageError(f"{flag} needs an output folder; give -o DIR")
    options = Options(
        lid_prefix=lid_prefix, authority=authority, contact=contact, repository=repository, base_url=base_url, date=date
    )
    overlay, folder = read_overlay(mappings), None if output is None else Path(output)
    loaded = load_mappings(overlay)
    decided = read_decisions(decisions, lambda: loaded.questions)
    given = gather(inputs, follow, skip=folder)
    others = gather(references, skip=folder)
    plan = planning.make_plan(given.sources, [*others.sources, *given.references], to)
    if follow:
        planning.follow(plan, loaded)

    held = None if previous is None else Previous(Path(previous))
    context = replace(context_of(plan, overlay, options, decided), previous_lids=held.lids() if held else {}, jobs=jobs)
    data_jobs = []
    if data:
        from crosswalk.datafiles.jobs import plan_data

        data_jobs = plan_data(data, context, folder)
    at_hand = [*given.sources, *others.sources, *given.references]
    on_disk = [source.name for source in at_hand if source.data is None]
    done = count(1)

    def advance() -> None:
        if progress:
            progress(next(done), len(data_jobs) + len(plan.jobs))

    with _opened(folder, dry_run) as contents:
        untouchable = [*on_disk, *(job.path for job in data_jobs)]
        collector = Collector(contents, plan.converting, untouchable, are_drafts=held is None, prunes=prune)
        if not prune:
            count_as_delivered(plan, contents)
        for identifier, cause in given.failures:
            collector.add(failed(source_info(identifier), RecordError(cause)))
        archived: set[str] = set()
        if folder and data_jobs:
            with contents.stage.scratch() as scratch:
                archived = archive_files(context, data_jobs, Place(folder, scratch), collector, advance)
        for results in convert_records(context, plan.jobs, archived):
            for result in results:
                collector.add(result)
            advance()
        replace_earlier(collector)
        warnings = [*given.warnings, *(f"{identifier}: {cause}" for identifier, cause in others.failures)]
        if folder and any(entry.status != "failed" for entry in collector.entries):
            warnings += bring_up_to_date(collector, context, Settings(overlay, decided.rows), at_hand)
        completion = Completion(collector, read_time(date or context.today).utc, held)
        completion.complete()
        write_manifests(contents, loaded)
        warnings += [*decided.warnings(collector.applied_decisions), *(completion.warnings if folder or held else ())]
        return conversion_of(collector, None if dry_run else folder, warnings, held)


@contextmanager
def _opened(folder: Path | None, dry_run: bool) -> Iterator[Contents]:
    """What was laid over a folder is put in place at the end, unless that comes by an error."""
    if folder and dry_run and is_half_in_place(folder):
        raise OutputError(f"{folder}: a run is putting its files in place, or was killed then; a real run completes it")
    with ExitStack() as stack:
        stage = stack.enter_context(folder_stage(folder)) if folder and not dry_run else MemoryStage()
        found = Folder(folder).scan() if folder else Folder()
        with found.open_report() as report:
            yield (contents := Contents(found, report, stage))
            if isinstance(stage, FolderStage):
                stage.write_report(report_of(contents.entries))
        if isinstance(stage, FolderStage):
            stage.commit(contents.removed, found.files)
