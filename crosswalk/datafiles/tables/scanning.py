"""The one pass that reads every cell of a table, and the notes that spare a later run that pass.

The notes hold facts about the file's bytes and nothing from the record or the mappings. They are used only if the
file, the release, the layout, the columns of time and the columns with limits are all the same. The label is always
made anew.
"""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter, ValidationError

from crosswalk.datafiles.interface import Earlier
from crosswalk.datafiles.limits import Extremes
from crosswalk.datafiles.tables.clock import Clock, Timeline
from crosswalk.datafiles.tables.rewriting import Lines
from crosswalk.datafiles.tables.rows import Rows
from crosswalk.datafiles.tables.types import Survey
from crosswalk.version import __version__

WORTH_NOTES = 2**20
"""A table with fewer bytes is read again, which takes about as long as making its label."""


@dataclass
class Scan:
    clock: Clock | None
    limited: list[int]
    """The columns whose extremes were sought."""
    surveys: list[Survey]
    timeline: Timeline


@dataclass
class Notes:
    basis: str
    """The release, and the layout that was found in the original file."""
    stop: int
    delimiter: bytes
    spans: tuple[tuple[int, int], ...]
    """These three describe the archived copy, whose rows start where the original's do."""
    lines: Lines
    faults: list[str]
    scan: Scan

    def rows(self, found: Rows, copy: Path) -> Rows:
        path = copy if self.faults else found.path
        return replace(
            found,
            path=path,
            stop=self.stop,
            delimiter=self.delimiter,
            spans=self.spans,
            width=len(self.spans) or found.width,
        )


_NOTES = TypeAdapter(Notes)


def scan_rows(rows: Rows, clock: Clock | None, limited: list[int], earlier: Scan | None) -> Scan:
    if earlier and (earlier.clock, earlier.limited) == (clock, limited):
        return earlier
    surveys, timeline = [Survey(Extremes() if n in limited else None) for n in range(rows.width)], Timeline()
    for columns in rows.blocks():
        for survey, cells in zip(surveys, columns, strict=True):
            survey.add(cells)
        if clock:
            timeline.add(clock, columns)
    return Scan(clock, limited, surveys, timeline)


def notes_on(found: Rows, rows: Rows, lines: Lines, faults: list[str], scan: Scan) -> dict[str, Any]:
    """`found` are the original's rows, and `rows` those of the file that is archived."""
    if rows.stop < WORTH_NOTES:
        return {}
    notes = Notes(_basis(found), rows.stop, rows.delimiter, rows.spans, lines, faults, scan)
    return dict(_NOTES.dump_python(notes, mode="json", exclude_defaults=True))


def recall(earlier: Earlier | None, found: Rows) -> Notes | None:
    if earlier is None or earlier.notes.get("basis") != _basis(found):
        return None
    try:
        return _NOTES.validate_python(earlier.notes)
    except ValidationError:
        return None


def _basis(found: Rows) -> str:
    return f"{__version__} {found.start} {found.stop} {found.delimiter.hex()} {found.width} {found.spans}"
