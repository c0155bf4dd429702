"""Read a text table: settle its layout, rewrite it if PDS4 needs that, and survey every row in one pass."""

from codecs import BOM_UTF8
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from pathlib import Path

import numpy as np

from crosswalk.datafiles.data_set import Parameter
from crosswalk.datafiles.interface import DataFile, Request
from crosswalk.datafiles.questions import Questions
from crosswalk.datafiles.tables import rewriting, times
from crosswalk.datafiles.tables.cells import Cells
from crosswalk.datafiles.tables.clock import Timeline
from crosswalk.datafiles.tables.dialect import Ends, UnclearColumnsError, find_rows, read_ends
from crosswalk.datafiles.tables.header import Columns, Header, comments_in, read_header
from crosswalk.datafiles.tables.known_headers import hapi_content
from crosswalk.datafiles.tables.pairing import Claim, claims_on, counted_parameters
from crosswalk.datafiles.tables.places import with_fixed_places
from crosswalk.datafiles.tables.rewriting import Lines, look_over, rewrite
from crosswalk.datafiles.tables.rows import BLANKS, RowError, Rows, is_comment
from crosswalk.datafiles.tables.scanning import notes_on, recall, scan_rows
from crosswalk.datafiles.tables.types import ASCII, INTEGER, REAL, Survey, common_type, kind_of, text_kind
from crosswalk.datafiles.variables import in_words
from crosswalk.errors import RecordError

_REWRITING = "The rows were written again, each on a line of its own. Read back, every cell is the same."


@dataclass(kw_only=True)
class Table(DataFile):
    rows: Rows
    lines: Lines
    header: Header
    surveys: list[Survey]
    types: list[str]
    """The PDS4 type of each column."""
    parameters: list[Parameter]
    """The data set's Parameters, with their positions as columns of this table."""
    claims: list[Claim]
    """The columns that the Parameters name, before any check that they fit."""
    times: times.Reading | None
    timeline: Timeline
    questions: Questions

    @cached_property
    def columns(self) -> list[Columns]:
        runs = self.header.runs()
        return [Columns(first, statement._replace(kind=kind_of(self.types[first]))) for first, statement in runs]


def read_table(request: Request) -> Table:
    ends = read_ends(request.path)
    hapi = hapi_content(comments_in(list(takewhile(is_comment, ends.head)))) or {}
    original = DataFile(path=request.path, resource_id=str(hapi.get("resourceID") or ""))
    questions = Questions(request.data_set_of(original), request.inquiry, ends.excerpt(request.name))
    try:
        table = _read(ends, request, questions, is_in_doubt=False)
    except (RowError, UnclearColumnsError) as error:
        # The misfit may be a line of the header or the footer, or the sign of another layout than the one found.
        key, cause = "table_columns", str(error)
        if _is_packed(ends):
            cause = "its values touch, with no delimiter between them, so its columns cannot be told apart"
        elif isinstance(error, RowError):
            key = "table_rows"
        else:
            cause = f"it is neither a CDF file nor a text table that can be recognised: {error}"
        if not questions.ask(key, f"The file was refused, because {cause}."):
            raise RecordError(
                f"{cause}; if it is a whole table, state its layout by answering {key}", error.line
            ) from None
        table = _read(ends, request, questions, is_in_doubt=True)
    table.resource_id = original.resource_id
    table.objections = list(_objections(table))
    return table


def _is_packed(ends: Ends) -> bool:
    """Return whether lines of one length have unequal numbers of words, as they do when values touch."""
    lines = [line for line in ends.tail[-50:] if not is_comment(line)]
    has_delimiter = any(mark in line for line in lines[-1:] for mark in b",;|\t")
    return not has_delimiter and len(set(map(len, lines))) == 1 and len({len(line.split()) for line in lines}) > 1


def _read(ends: Ends, request: Request, questions: Questions, is_in_doubt: bool) -> Table:
    found = find_rows(ends, questions, is_in_doubt)
    known = recall(request.earlier, found)
    if known and request.earlier:
        rows, lines, faults = known.rows(found, request.earlier.copy), known.lines, known.faults
    else:
        rows, lines, faults = _conforming(found, request.scratch)
    above = rows.around()[0].removeprefix(BOM_UTF8).replace(b"\r\n", b"\n").split(b"\n")[:-1]
    sample = next(rows.blocks())
    if not found.spans and found.delimiter == BLANKS and not any(map(_has_numbers_or_times, sample)):
        raise UnclearColumnsError("no column between its blanks holds one number or time in each row")
    header = read_header(above, rows, sample, questions)
    parameters = counted_parameters(questions, found.spans)
    claims = claims_on(list(header.runs()), parameters)

    finder = times.TimeFinder(sample, header, _record_names(parameters, rows.width), request.name, questions)
    reading = finder.find()
    limited = sorted({position for claim in claims if claim.has_limits for position in claim.positions})
    scan = scanned = scan_rows(rows, reading.clock if reading else None, limited, known.scan if known else None)
    if reading and reading.needs_order and not scan.timeline.runs_forward:
        reading = finder.ask(times.BACKWARD, reading.clock)
        scan = scan_rows(rows, reading.clock, limited, scan) if reading else replace(scan, timeline=Timeline())
    has_blank_numbers = any(survey.has_blank_cells and survey.types for survey in scan.surveys)
    if has_blank_numbers and not rows.spans and rewriting.BLANK_CELLS not in faults:
        # NASA's validate takes an empty cell of a delimited table for a missing number, but not a blank one.
        faults = [*faults, rewriting.BLANK_CELLS]
        rows = rewrite(rows, lines.line_end, [rewriting.BLANK_CELLS], request.scratch / "emptied")
    return Table(
        path=rows.path,
        faults=faults,
        rewriting=_REWRITING,
        notes=notes_on(found, rows, lines, faults, scanned),
        rows=rows,
        lines=lines,
        header=header,
        surveys=scan.surveys,
        types=list(_types(header, scan.surveys)),
        parameters=parameters,
        claims=claims,
        times=reading,
        timeline=scan.timeline,
        questions=questions,
    )


def _has_numbers_or_times(cells: Cells) -> bool:
    return bool(text_kind(cells)) or not np.isnan(cells.numbers).all()


def _conforming(rows: Rows, scratch: Path) -> tuple[Rows, Lines, list[str]]:
    """Return the rows as PDS4 takes them, and the faults for which they had to be copied."""
    lines, original = look_over(rows), rows
    if faults := lines.faults:
        lines = look_over(rows := rewrite(rows, lines.line_end, faults, scratch / "lines"))
    if rows.delimiter != BLANKS:
        return rows, lines, faults
    if (
        lines.shortest == lines.longest
        and (rows := rows if rows.spans else with_fixed_places(rows, lines.longest)).spans
    ):
        return rows, lines, faults
    faults = [*faults, rewriting.UNEQUAL if rows.spans else rewriting.UNALIGNED]
    rows = rewrite(original, lines.line_end, faults, scratch / "columns")
    return rows, look_over(rows), faults


def _record_names(parameters: list[Parameter], width: int) -> list[str]:
    parts = (each for parameter in parameters for each in (parameter, *parameter.components))
    names = {}
    for each in parts:
        if len(each.positions) == 1:
            names[each.positions[0]] = each.name
        elif len(each.positions) == len(each.components):
            names |= {position: part.name for position, part in zip(each.positions, each.components, strict=True)}
    return [names.get(position, "") for position in range(width)]


def _types(header: Header, surveys: list[Survey]) -> Iterator[str]:
    """Give the columns of one vector one type, and no column a narrower type than the header declares."""
    for columns in header.runs():
        found = [surveys[position].data_type for position in columns.positions if not surveys[position].is_empty]
        declared = header.types.get(columns.statement.name)
        data_type = common_type([*found, declared] if declared else found or [ASCII])
        yield from [data_type] * len(columns.positions)


def _objections(table: Table) -> Iterator[str]:
    header, footer = table.rows.around()
    if rewriting.UNENDED in table.faults:
        yield "The last row had no line end; make sure that the file was not cut short."
    elif not footer.endswith(b"\n") and not is_comment(footer.rpartition(b"\n")[2]):
        yield "The text below the table has no line end; make sure that it is not a row that was cut short."
    try:
        (header + footer).decode()
    except UnicodeDecodeError:
        yield "The lines around the table are neither ASCII nor UTF-8."
    if table.lines.has_escaped_delimiter and not table.rows.spans:
        yield "A cell ends in a backslash. NASA's validate takes that for an escape, and will count too few fields."
    declared = (run for run in table.header.runs() if table.header.types.get(run.statement.name) in (INTEGER, REAL))
    numeric = {position for run in declared for position in run.positions}
    mixed = {
        position + 1: survey.misfit
        for position, survey in enumerate(table.surveys)
        if survey.misfit is not None and (survey.has_values or position in numeric)
    }
    for number, cell in list(mixed.items())[:1]:
        yield (
            f"These columns are labelled as text, since not all their values are numbers or times as PDS4 spells them:"
            f' {in_words(list(map(str, mixed)))}. Column {number} has "{cell[:40]}".'
        )
