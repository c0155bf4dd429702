"""Read what the lines above a table's rows say about its columns. A heading is used only if it fits every column."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from math import prod
from typing import NamedTuple

from crosswalk.datafiles.questions import Questions
from crosswalk.datafiles.tables import known_headers as known
from crosswalk.datafiles.tables.cells import Cells
from crosswalk.datafiles.tables.dialect import TIME_WORD, date_on_line
from crosswalk.datafiles.tables.rows import BLANKS, COMMENT_MARKS, PADDING, Rows, cells_of, is_comment
from crosswalk.datafiles.tables.types import is_value, text_kind
from crosswalk.datafiles.variables import Statement

_COLUMN_NOTE = re.compile(r"(?:column|col\.?|field)\s*(\d{1,5})\s*[:=]\s*(\S.*)", re.IGNORECASE)
_UNIT = re.compile(r"(.+?)\s*\[([^\[\]]*[^\[\]\d,][^\[\]]*)\]")
_WORDS, _PHRASES = re.compile(rb"\S+(?: \[[^\]]*\])?"), re.compile(rb"\S+(?: \S+)*")
_DATE_ORDERS = {"dmy": re.compile(rb"(?i)dd[-/.]mm[-/.]yyyy"), "mdy": re.compile(rb"(?i)mm[-/.]dd[-/.]yyyy")}
_MOST_LINES_BELOW_NAMES = 4


class Columns(NamedTuple):
    """One column, or the run of columns that holds a vector."""

    first: int
    """Counted from 0."""
    statement: Statement

    @property
    def positions(self) -> range:
        return range(self.first, self.first + prod(self.statement.shape))


@dataclass
class Header:
    statements: list[Statement]
    """One for each column, or for each run of columns that is a vector. A column with no name has an empty one."""
    types: dict[str, str] = field(default_factory=dict)
    """The PDS4 types that the header declares, by name."""
    is_from_comment: bool = False
    time_columns: int = 0
    """How many columns lie under a first heading such as Date, if there are several."""
    date: str = ""
    """The date on the line above the rows."""
    date_order: str = ""
    """dmy or mdy, if the header has a pattern such as dd-mm-yyyy."""

    def runs(self) -> Iterator[Columns]:
        first = 0
        for statement in self.statements:
            yield (columns := Columns(first, statement))
            first = columns.positions.stop

    def names(self) -> list[str]:
        """Return what the header calls each column."""
        return [run.statement.name or run.statement.description for run in self.runs() for _ in run.positions]


def comments_in(lines: list[bytes]) -> list[str]:
    return [_text(line.strip().lstrip(COMMENT_MARKS)) for line in lines if is_comment(line)]


def read_header(lines: list[bytes], rows: Rows, sample: Sequence[Cells], questions: Questions) -> Header:
    comments = comments_in(lines)
    if content := known.hapi_content(comments):
        return Header(*known.hapi_columns(content, rows.width))
    if not questions.stated("column_names") and (statements := known.amda_columns(comments, rows.width)):
        return Header(statements)
    lines = [line for line in lines if line.strip(PADDING + b"#-=+")]
    date = date_on_line(lines[-1]) if lines and not is_comment(lines[-1]) else ""
    heading = _heading(lines[:-1] if date else lines, rows, sample, questions)
    notes = {int(match[1]): match[2] for match in map(_COLUMN_NOTE.fullmatch, comments) if match}
    if sorted(notes) != list(range(1, rows.width + 1)):
        notes = {}
    statements = []
    for number, text in enumerate(heading.names or [""] * rows.width, 1):
        name, unit = match.groups() if (match := _UNIT.fullmatch(text)) else (text, "")
        statements.append(Statement(name, description=notes.get(number, ""), unit=unit))
    statements = known.with_iaga_facts(statements, list(map(_text, lines)))
    statements = known.with_listed_facts(statements, comments, [cells.texts[0] for cells in sample])
    orders = {order for order, pattern in _DATE_ORDERS.items() if any(map(pattern.search, lines))}
    return Header(
        statements, {}, heading.is_from_comment, heading.time_columns, date, orders.pop() if len(orders) == 1 else ""
    )


class _Heading(NamedTuple):
    names: Sequence[str] = ()
    is_from_comment: bool = False
    time_columns: int = 0


def _heading(lines: list[bytes], rows: Rows, sample: Sequence[Cells], questions: Questions) -> _Heading:
    """Take the names from the curator, or else from the first of the last lines that fit: units may follow names."""
    found, misfit = _Heading(), False
    for distance, line in enumerate(reversed(lines[-_MOST_LINES_BELOW_NAMES - 1 :])):
        heading = _fitted(line, rows, sample)
        names_time = any(map(TIME_WORD.search, heading.names))
        if found.names and heading.names and all(is_value(name.encode()) for name in heading.names):
            break
        # A comment is more often prose that happens to have as many words, and a title is padded with delimiters.
        if not any(heading.names[1:] or heading.names) or (is_comment(line) and not names_time):
            if found.names:
                break
            misfit = misfit or (distance == 0 and not is_comment(line) and len(_cut(line, rows)) * 2 > rows.width)
        elif names_time or (not any(map(TIME_WORD.search, found.names)) and (found.names or distance == 0)):
            found = heading
    stated = questions.stated("column_names")
    if not stated and not found.names and misfit:
        stated = questions.ask("column_names", f"The heading does not fit the {rows.width} columns, so it is not used.")
    if stated == ("none",) or len(stated) == rows.width:
        return _Heading(() if stated == ("none",) else stated)
    if stated:
        questions.reject("column_names", f"it gives {len(stated)} different names for {rows.width} columns")
    return found


def _cut(line: bytes, rows: Rows) -> list[bytes]:
    return cells_of(line.strip(b" ").lstrip(COMMENT_MARKS) if is_comment(line) else line, rows.delimiter)


def _fitted(line: bytes, rows: Rows, sample: Sequence[Cells]) -> _Heading:
    """Return a line's names if it has one for each column."""
    if rows.delimiter != BLANKS and len(cells := _cut(line, rows)) == rows.width:
        return _Heading(list(map(_text, cells)), is_comment(line))
    # The archived copy of a table of blanks may have tabs between its cells, under the same heading.
    if rows.delimiter not in (BLANKS, b"\t"):
        return _Heading()
    text = line.replace("\N{NO-BREAK SPACE}".encode(), b" ").rstrip(b" |")
    text = text.lstrip(b" " + COMMENT_MARKS).rjust(len(text)) if is_comment(line) else text
    has_clock = rows.width > 1 and text_kind(sample[0]) in ("date", "dmy") and text_kind(sample[1]) == "clock"
    for pattern in (_WORDS, _PHRASES):
        found = list(pattern.finditer(text))
        names, extra = [_text(match[0]) for match in found], rows.width - len(found)
        if not names or extra < 0 or (has_clock and not extra and not _names_a_clock(names)):
            continue
        places = [match.span() for match in found]
        if not extra and not _is_shifted(places, rows.spans):
            return _Heading(names, is_comment(line))
        is_aligned = bool(rows.spans) and all(map(_overlap, places[1:], rows.spans[extra + 1 :]))
        is_spanned = (has_clock and extra == 1 and not _is_shifted(places[1:], rows.spans[2:])) or is_aligned
        if extra and len(names) > 1 and TIME_WORD.search(names[0]) and is_spanned:
            return _Heading(names[:1] * extra + names, is_comment(line), extra + 1)
    return _Heading()


def _names_a_clock(names: list[str]) -> bool:
    """Under a heading such as "Time Bx By", the second word belongs to the third column."""
    return not re.search("(?i)time|epoch", names[0]) or bool(TIME_WORD.search(names[1]) or ":" in names[1])


def _is_shifted(places: Sequence[tuple[int, int]], spans: Sequence[tuple[int, int]]) -> bool:
    """Return whether a heading that is lined up with the columns has a word over another column than its own."""
    if not spans or not any(other[0] - one[1] > 1 for one, other in pairwise(places)):
        return False
    starts, stops = {start for start, _ in spans}, {stop for _, stop in spans}
    is_lined_up = [start in starts or stop in stops for start, stop in places]
    misplaced = [is_exact and not _overlap(*pair) for is_exact, *pair in zip(is_lined_up, places, spans, strict=True)]
    return any(misplaced) and sum(is_lined_up) * 2 > len(places)


def _overlap(one: tuple[int, int], other: tuple[int, int]) -> bool:
    return one[0] < other[1] and other[0] < one[1]


def _text(raw: bytes) -> str:
    try:
        return raw.decode().strip()
    except UnicodeDecodeError:
        return raw.decode("cp1252", errors="replace").strip()
