"""A text table, made fit for an archive."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from crosswalk.data.room import check_disk
from crosswalk.data.table_header import Header, find_rows, is_comment, read_header
from crosswalk.data.table_rows import BLANKS, Rows
from crosswalk.data.table_types import ASCII, FORMS, INTEGER, REAL, UTF8, Survey
from crosswalk.data.variables import DataFile, Kind, Statement, in_words
from crosswalk.errors import RecordError

_MARKS = bytes(0 if byte in b" \r\n" else 1 for byte in range(256))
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
    row_length: int
    """Of a fixed-width row, with its line end."""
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
    length: int | None
    spans: tuple[tuple[int, int], ...]
    faults: list[str]


def read_table(path: Path, scratch: Path) -> Table:
    """Any copy is made in `scratch`."""
    rows, above = find_rows(path)
    header, lines = read_header(above, rows), _look_over(rows)
    faults = lines.faults
    if rows.delimiter == BLANKS and len(lines.spans) != rows.width:
        faults.append("columns that blanks part, but not at fixed places")
    if faults:
        rows = _copy(rows, lines.line_end, scratch / "copy", part_by_tabs=len(lines.spans) != rows.width)
        lines = _look_over(rows)
    rows = replace(rows, spans=lines.spans)
    surveys = _survey(rows)
    types = [survey.data_type for survey in surveys]
    with rows.path.open("rb") as file:
        above_rows = file.read(rows.start)
        file.seek(rows.stop)
        below_rows = file.read()
    table = Table(
        path=rows.path,
        faults=faults,
        resource_id=header.resource_id,
        rows=rows,
        count=lines.rows,
        line_end=lines.line_end,
        row_length=lines.length or 0,
        types=types,
        columns=list(_columns(header, types)),
        header=above_rows,
        footer=below_rows,
        has_names_from_comment=header.is_from_comment,
        mixed={position for position, survey in enumerate(surveys) if survey.has_values},
    )
    table.objections = list(_objections(table, surveys))
    return table


def _look_over(rows: Rows) -> _Lines:
    count, with_cr, lengths, marks, faults = 0, 0, set[int](), 0, dict[str, None]()
    for number, chunk in rows.chunks():
        if comment := _COMMENT.search(chunk := b"\n" + chunk):
            number += chunk.count(b"\n", 0, comment.start())
            raise RecordError(f"line {number} is a comment among the rows, where PDS4 has no place for one", number)
        if _EMPTY_ROW.search(chunk):
            faults["empty lines among the rows"] = None
        if not chunk.endswith(b"\n"):
            faults["no line end after the last row"] = None
            chunk += b"\r\n" if with_cr or b"\r" in chunk else b"\n"
        count, with_cr = count + chunk.count(b"\n") - 1, with_cr + chunk.count(b"\r\n")
        if rows.delimiter == BLANKS:
            for line in set(chunk.replace(b"\r\n", b"\n").translate(_MARKS[:10] + b"\n" + _MARKS[11:]).split(b"\n")):
                lengths.update((len(line),) if 1 in line else ())
                marks |= int.from_bytes(line, "little")
    if 0 < with_cr < count:
        faults["both CRLF and LF at the ends of rows"] = None
    line_end, length = b"\r\n" if with_cr else b"\n", lengths.pop() if len(lengths) == 1 else None
    spans = tuple(run.span() for run in re.finditer(rb"\x01+", marks.to_bytes(length, "little"))) if length else ()
    return _Lines(count, line_end, length and length + len(line_end), spans, list(faults))


def _copy(rows: Rows, line_end: bytes, target: Path, part_by_tabs: bool) -> Rows:
    """Every row on a line of its own, and all lines ending alike. No cell changes."""
    part_by_tabs = part_by_tabs and rows.delimiter == BLANKS
    check_disk(rows.path.stat().st_size, target.parent)
    with rows.path.open("rb") as source, target.open("wb") as file:
        file.write(source.read(rows.start))
        for first, chunk in rows.chunks():
            for number, line in enumerate(chunk.split(b"\n"), first):
                if not is_comment(line := line.rstrip(b"\r")):
                    cells = rows.cells(line, number) if part_by_tabs or rows.delimiter != BLANKS else []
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


def _columns(header: Header, types: list[str]) -> Iterator[Columns]:
    """Also gives the columns of one vector one type, and those that the header declares their declared type."""
    first = 0
    for statement in header.statements:
        positions = Columns(first, statement).positions
        data_type = common_type([types[position] for position in positions])
        if data_type == INTEGER and statement.name in header.real_columns:
            data_type = REAL
        elif header.is_declared and statement.kind == "text" and data_type != UTF8:
            data_type = ASCII
        types[first : positions.stop] = [data_type] * len(positions)
        yield Columns(first, statement._replace(kind=kind_of(data_type)))
        first = positions.stop


def common_type(types: list[str]) -> str:
    found = set(types)
    return types[0] if len(found) == 1 else REAL if found == {INTEGER, REAL} else UTF8 if UTF8 in found else ASCII


def kind_of(data_type: str) -> Kind:
    return "number" if data_type in (INTEGER, REAL) else "text" if data_type in (ASCII, UTF8) else "time"


def _objections(table: Table, surveys: list[Survey]) -> Iterator[str]:
    if "no line end after the last row" in table.faults:
        yield "The last row had no line end; make sure that the file was not cut short."
    try:
        (table.header + table.footer).decode()
    except UnicodeDecodeError:
        yield "The lines around the table are neither ASCII nor UTF-8."
    numbered = list(enumerate(surveys, 1))
    if odd := [str(number) for number, survey in numbered if survey.has_not_finite and survey.types]:
        yield f"PDS4 allows no NaN or Inf in a table, and there is one in column {in_words(odd)}."
    mixed = [(number, survey.misfit.decode()) for number, survey in numbered if survey.has_values and survey.misfit]
    if mixed:
        yield (
            f"Column {in_words([str(number) for number, _ in mixed])} is labelled as text, since not all of it is"
            f' numbers or times as PDS4 spells them: column {mixed[0][0]} has a value of the form "{mixed[0][1][:40]}".'
        )
