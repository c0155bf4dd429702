"""A text table, made fit for an archive."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from crosswalk.datafiles.copying import check_disk
from crosswalk.datafiles.interface import DataFile, Request
from crosswalk.datafiles.tables.dialect import find_rows, is_comment
from crosswalk.datafiles.tables.header import Header, read_header
from crosswalk.datafiles.tables.places import with_fixed_places
from crosswalk.datafiles.tables.rows import BLANKS, Rows
from crosswalk.datafiles.tables.types import ASCII, FORMS, INTEGER, REAL, UTF8, Survey
from crosswalk.datafiles.variables import Kind, Statement, in_words
from crosswalk.errors import RecordError

_UNENDED = "no line end after the last row"
_EMPTY_ROW = re.compile(rb"\n[ \t,;|]*\r?\n")
_COMMENT = re.compile(rb"\n[ \t]*[#%!]")


class Columns(NamedTuple):
    """One column, or the run of them that holds a vector."""

    first: int
    """Counted from 0."""
    statement: Statement

    @property
    def positions(self) -> range:
        return range(self.first, self.first + math.prod(self.statement.shape))


@dataclass(kw_only=True)
class Table(DataFile):
    rows: Rows
    count: int
    line_end: bytes
    types: list[str]
    """The PDS4 type of each column."""
    columns: list[Columns]
    header: bytes
    footer: bytes
    has_names_from_comment: bool
    mixed: set[int]
    """The columns of text that hold some numbers or times."""


class _Lines(NamedTuple):
    """What all the lines of a table have in common."""

    rows: int
    line_end: bytes
    faults: list[str]


def read_table(request: Request) -> Table:
    rows, above = find_rows(request.path)
    header, lines = read_header(above, rows), _look_over(rows)
    faults = lines.faults
    if rows.delimiter == BLANKS and not (rows := with_fixed_places(rows)).spans:
        faults.append("columns that blanks part, but not at fixed places")
    if faults:
        rows = _copy(rows, lines.line_end, request.scratch / "copy")
        lines = _look_over(rows)
    surveys = _survey(rows)
    types = list(_types(header, surveys))
    with rows.path.open("rb") as file:
        above_rows = file.read(rows.start)
        file.seek(rows.stop)
        below_rows = file.read()
    table = Table(
        path=rows.path,
        faults=faults,
        rewriting="The rows were written again, each on a line of its own. No value was changed.",
        resource_id=header.resource_id,
        rows=rows,
        count=lines.rows,
        line_end=lines.line_end,
        types=types,
        columns=list(_columns(header, types)),
        header=above_rows,
        footer=below_rows,
        has_names_from_comment=header.is_from_comment,
        mixed={position for position, survey in enumerate(surveys) if survey.has_values},
    )
    table.objections = list(_objections(table, header, surveys))
    return table


def _look_over(rows: Rows) -> _Lines:
    count, with_cr, faults = 0, 0, dict[str, None]()
    for number, lines in rows.chunks():
        if comment := _COMMENT.search(chunk := b"\n" + lines):
            number += chunk.count(b"\n", 0, comment.start())
            raise RecordError(f"line {number} is a comment among the rows, where PDS4 has no place for one", number)
        if _EMPTY_ROW.search(chunk):
            faults["empty lines among the rows"] = None
        if not lines.endswith(b"\n"):
            faults[_UNENDED] = None
        count, with_cr = count + lines.count(b"\n"), with_cr + lines.count(b"\r\n")
    if 0 < with_cr < count:
        faults["both CRLF and LF at the ends of rows"] = None
    return _Lines(count, b"\r\n" if with_cr else b"\n", list(faults))


def _copy(rows: Rows, line_end: bytes, target: Path) -> Rows:
    """Every row on a line of its own, and all lines ending alike. No cell changes."""
    part_by_tabs = rows.delimiter == BLANKS and not rows.spans
    check_disk(rows.path.stat().st_size, target.parent)
    with rows.path.open("rb") as source, target.open("wb") as file:
        file.write(source.read(rows.start))
        for first, chunk in rows.chunks():
            for number, line in enumerate(chunk.split(b"\n"), first):
                if not is_comment(line := line.rstrip(b"\r")):
                    cells = [] if rows.spans else rows.cells(line, number)
                    file.write((b"\t".join(cells) if part_by_tabs else line) + line_end)
        stop = file.tell()
        source.seek(rows.stop)
        file.write(source.read())
    return replace(rows, path=target, stop=stop, delimiter=b"\t" if part_by_tabs else rows.delimiter)


def _survey(rows: Rows) -> list[Survey]:
    surveys = [Survey() for _ in range(rows.width)]
    for number, chunk in rows.chunks():
        for column, (survey, forms) in enumerate(
            zip(surveys, rows.columns(chunk.translate(FORMS), number), strict=True)
        ):
            try:
                survey.add(forms, allows_empty=not rows.spans)
            except UnicodeDecodeError as error:
                line = number + [form.strip(b" ") for form in forms].index(error.object)
                raise RecordError(
                    f"line {line}, column {column + 1} is not UTF-8 text; save it as that", line
                ) from None
    return surveys


def _runs(header: Header) -> Iterator[Columns]:
    first = 0
    for statement in header.statements:
        yield (columns := Columns(first, statement))
        first = columns.positions.stop


def _types(header: Header, surveys: list[Survey]) -> Iterator[str]:
    """The columns of one vector get one type, and no column a narrower one than the header declares."""
    for columns in _runs(header):
        found = [surveys[position].data_type for position in columns.positions if not surveys[position].is_empty]
        declared = header.types.get(columns.statement.name)
        data_type = common_type([*found, declared] if declared else found or [ASCII])
        yield from [data_type] * len(columns.positions)


def _columns(header: Header, types: list[str]) -> Iterator[Columns]:
    for first, statement in _runs(header):
        yield Columns(first, statement._replace(kind=kind_of(types[first])))


def common_type(types: list[str]) -> str:
    found = set(types)
    return types[0] if len(found) == 1 else REAL if found == {INTEGER, REAL} else UTF8 if UTF8 in found else ASCII


def kind_of(data_type: str) -> Kind:
    return "number" if data_type in (INTEGER, REAL) else "text" if data_type in (ASCII, UTF8) else "time"


def _objections(table: Table, header: Header, surveys: list[Survey]) -> Iterator[str]:
    if _UNENDED in table.faults:
        yield "The last row had no line end; make sure that the file was not cut short."
    try:
        (table.header + table.footer).decode()
    except UnicodeDecodeError:
        yield "The lines around the table are neither ASCII nor UTF-8."
    numbered = list(enumerate(surveys, 1))
    if odd := [str(number) for number, survey in numbered if survey.has_not_finite and survey.types]:
        yield f"PDS4 allows no NaN or Inf in a table, and there is one in column {in_words(odd)}."
    numeric = {
        n + 1 for run in _runs(header) if header.types.get(run.statement.name) in (INTEGER, REAL) for n in run.positions
    }
    mixed = {
        n: survey.misfit for n, survey in numbered if survey.misfit is not None and (survey.has_values or n in numeric)
    }
    for number, form in list(mixed.items())[:1]:
        yield (
            f"These columns are labelled as text, since not all their values are numbers or times as PDS4 spells them:"
            f' {in_words(list(map(str, mixed)))}. Column {number} has one of the form "{form.decode()[:40]}".'
        )
