"""Rank the gaps of a finished run."""

import os
from collections.abc import Iterable

from crosswalk.coverage import Gap, Gaps
from crosswalk.mapping.transforms import load_mappings
from crosswalk.report import ReportLine, read_report
from crosswalk.run.conversion import Conversion


def gaps(run: Conversion | str | os.PathLike[str] | Iterable[ReportLine]) -> list[Gap]:
    """Return what a run lost or changed, ranked as `crosswalk gaps` lists it.

    `run` is a conversion, an output folder, a report file, or some lines of a report. Lost fields come first, then
    fields that are kept only as text, then changed values. Gaps that need no action come last.
    """
    if isinstance(run, str | os.PathLike):
        run = read_report(run)
    found = Gaps(load_mappings().layers("routine_gaps"))
    for line in run.lines() if isinstance(run, Conversion) else run:
        found.add(line)
    return found.ranked()
