"""The library's entry point."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cached_property, partial
from pathlib import Path

from crosswalk.conversion.result import failed, source_info
from crosswalk.engine.overlay import read_overlay
from crosswalk.errors import RecordError, UsageError
from crosswalk.options import Options
from crosswalk.questions.decisions_file import DecisionsInput, read_decisions
from crosswalk.reading.sources import Source
from crosswalk.report import REPORT_NAME, ReportLine, decode_report, read_report
from crosswalk.run import plan as planning
from crosswalk.run.collector import Collector
from crosswalk.run.folder_store import FolderStore
from crosswalk.run.inputs import Input, gather
from crosswalk.run.memory import collecting_rarely
from crosswalk.run.stores import MemoryStore, Store
from crosswalk.run.summary import Summary
from crosswalk.run.workers import run_jobs, worker_count
from crosswalk.standards import STANDARD_NAMES, Standard
from crosswalk.transforms import load_mappings
from crosswalk.translation.context import Context


@dataclass(frozen=True)
class Conversion:
    """What a run gave."""

    files: Mapping[str, bytes]
    """Every file of the run by its path in the output folder: records, inventories, manifests and the report."""
    summary: Summary
    folder: Path | None
    warnings: tuple[str, ...]
    """What concerns no single record, such as a reference that could not be fetched."""

    @cached_property
    def report(self) -> list[ReportLine]:
        """A line for each source resource. For a large run, `lines` needs less memory."""
        return list(self.lines())

    def lines(self) -> Iterator[ReportLine]:
        if self.folder:
            return read_report(self.folder)
        return decode_report(self.files[REPORT_NAME].splitlines(), REPORT_NAME)


@collecting_rarely()
def convert(
    *inputs: Input,
    output: str | os.PathLike[str] | None = None,
    to: Standard | None = None,
    references: Iterable[Input] | Input = (),
    follow: bool = False,
    mappings: str | os.PathLike[str] | Iterable[Source] | None = None,
    decisions: DecisionsInput | None = None,
    lid_prefix: str | None = None,
    authority: str | None = None,
    contact: str | None = None,
    repository: str | None = None,
    base_url: str | None = None,
    date: str | None = None,
    jobs: int | None = 1,
    progress: Callable[[int, int], None] | None = None,
) -> Conversion:
    """Convert records between SPASE and PDS4, each in the direction that its content implies.

    The arguments are those of `crosswalk convert`, with `references` for `--with`. Without `output`, the files are
    kept in memory and nothing is written. `jobs=None` uses every core where that gains. `progress` is called with
    the number of files done and their total.

    A record that cannot be converted is a `failed` line of the report. A CrosswalkError is raised only when the run
    as a whole cannot start or go on.
    """
    if to is not None and to not in STANDARD_NAMES:
        raise UsageError(f"--to must be pds4 or spase, not {to!r}")
    options = Options(
        lid_prefix=lid_prefix, authority=authority, contact=contact, repository=repository, base_url=base_url, date=date
    )
    overlay, folder = read_overlay(mappings), None if output is None else Path(output)
    loaded = load_mappings(overlay)
    decided = read_decisions(decisions, lambda: loaded.questions)
    given = gather(inputs, follow, skip=folder)
    others = gather(
        [references] if isinstance(references, str | os.PathLike | bytes | Source) else references, skip=folder
    )
    plan = planning.make_plan(given.sources, [*others.sources, *given.references], to)
    if follow:
        planning.follow(plan, loaded)

    on_disk = (source.name for source in (*given.sources, *others.sources) if source.data is None)
    store: Store = FolderStore(folder, on_disk) if folder else MemoryStore()
    with closing(store):
        collector = Collector(store)
        for identifier, cause in given.failures:
            collector.add(failed(source_info(identifier), RecordError(cause)))
        today = datetime.now(UTC).date().isoformat()
        context = Context(
            partial(load_mappings, overlay), options, plan.library, today, decided, plan.converting, plan.children
        )
        _run(context, plan, collector, jobs, progress)
        collector.finish()
    warnings = (
        *given.warnings,
        *(f"{identifier}: {cause}" for identifier, cause in others.failures),
        *decided.warnings(collector.applied_decisions),
    )
    return Conversion(store.files, collector.summary, folder, warnings)


def _run(
    context: Context,
    plan: planning.Plan,
    collector: Collector,
    jobs: int | None,
    progress: Callable[[int, int], None] | None,
) -> None:
    done, total = 0, len(plan.granule_jobs) + len(plan.jobs)
    for stage in (plan.granule_jobs, plan.jobs):
        granules = stage is plan.granule_jobs
        staged = context if granules else replace(context, granules=collector.granules)
        for results in run_jobs(staged, stage, granules, worker_count(len(stage), jobs)):
            for one in results:
                collector.add(one)
            done += 1
            if progress:
                progress(done, total)
