"""Find where a text table's rows start and stop, and what separates their columns."""

import re
from codecs import BOM_UTF8
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict, replace
from io import BytesIO
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from crosswalk.datafiles.questions import Questions
from crosswalk.datafiles.tables.instants import kind_of_text
from crosswalk.datafiles.tables.rows import BLANKS, PADDING, Dialect, Rows, cells_of, is_comment
from crosswalk.datafiles.tables.types import is_value
from crosswalk.errors import RecordError
from crosswalk.models.times import read_time
from crosswalk.questions.table_answers import character_spans, settings
from crosswalk.report import Excerpt

TIME_WORD = re.compile(
    r"time|date|epoch|^(year|yr|y{2,4}|utc?|doy|m?jd|scet|hhmm(ss)?|yyyy\w+)$|\(utc?\)", re.IGNORECASE
)

NOT_TEXT = re.compile(rb"[\x00-\x08\x0e-\x19]")

_DELIMITERS = {"tab": b"\t", "semicolon": b";", "bar": b"|", "comma": b",", "blanks": BLANKS}
"""The rarer delimiters are tried first, because a decimal comma or a blank may be inside a field."""
_END_SIZE = 2**20
_SAMPLE = 200
_DATE_LINE = re.compile(rb"\s*([12]\d{3})[ /-]+(?:(\d{3})(?: +\d\d?){0,2}|(\d\d)[ /-]+(\d\d))\s*")


class UnclearColumnsError(RecordError):
    """No delimiter divides the lines of a text file into the same columns."""


class Ends(NamedTuple):
    """The first and the last megabyte of a file, in lines that keep their line ends."""

    path: Path
    head: list[bytes]
    head_start: int
    tail: list[bytes]
    size: int

    def excerpt(self, name: str) -> Excerpt:
        """Quote the file around its first line of values."""
        lines = [line for line in self.head if line.strip(PADDING + b"#-=")]
        first = next((n for n, line in enumerate(lines) if not is_comment(line) and _has_values(line)), 0)
        shown = (line.decode(errors="replace").strip("\r\n").expandtabs(4) for line in lines[max(0, first - 1) :][:3])
        cut = (text[:100] + "..." * (len(text) > 100) for text in shown)
        name, *printable = ("".join(filter(str.isprintable, text)) for text in (name, *cut))
        return Excerpt(file=name, lines=printable)


def read_ends(path: Path) -> Ends:
    with path.open("rb") as file:
        skipped = len(BOM_UTF8) if file.read(len(BOM_UTF8)) == BOM_UTF8 else 0
        file.seek(skipped)
        head = BytesIO(file.read(_END_SIZE) + file.readline(_END_SIZE)).readlines()
        size = path.stat().st_size
        is_cut = file.seek(max(skipped, size - _END_SIZE)) > skipped
        tail = file.readlines()[is_cut:]
    if binary := NOT_TEXT.search(b"".join(head)):
        raise RecordError(f"it is neither a CDF file nor a text table: byte {skipped + binary.start()} is not text")
    if head and b"\r" in head[0].rstrip(b"\r\n") and len(head) == 1:
        raise RecordError("its lines end in CR alone, which PDS4 does not allow; save it with CRLF or LF")
    return Ends(path, head, skipped, tail, size)


def date_on_line(line: bytes) -> str:
    """Return the date of a line that holds nothing else, such as 2016 162 06 10 or 2016 06 10."""
    if match := _DATE_LINE.fullmatch(line):
        with suppress(ValueError):
            return read_time(b"-".join(filter(None, match.groups())).decode()).utc[:10]
    return ""


def find_rows(ends: Ends, questions: Questions, is_in_doubt: bool = False) -> Rows:
    """With `is_in_doubt`, decisions that were made for many data sets at once are used too."""
    head = [line.rstrip(b"\r\n") for line in ends.head]
    first, footer = _stated_limits(ends, questions, is_in_doubt)
    is_whole = ends.head_start + sum(map(len, ends.head)) == ends.size
    body = head[first or 0 : len(head) - (footer or 0) * is_whole]
    if not (sample := [line for line in body if not is_comment(line)][-_SAMPLE:]):
        raise RecordError("the table is empty: it has no rows")
    dialect = _dialect(sample, questions, is_in_doubt)
    if first is None:
        first = _first_row(head, dialect)
        if any(map(_is_stray_row, head[:first])):
            doubt = "Some lines of values are taken for part of the header, and the label does not describe them."
            marker = _marker(head[:first], f"header={first}")
            if questions.ask("table_rows", doubt, marker, now=marker) and not is_in_doubt:
                return find_rows(ends, questions, is_in_doubt=True)
    tail = ends.tail[: len(ends.tail) - (footer or 0)]
    while tail and (dialect.is_comment(tail[-1].rstrip()) or (footer is None and _is_footer(tail[-1], dialect))):
        tail.pop()
    while first < len(head) and dialect.is_comment(head[first]):
        first += 1
    start, stop = ends.head_start + sum(map(len, ends.head[:first])), ends.size - sum(map(len, ends.tail[len(tail) :]))
    if start >= stop:
        raise RecordError("the table is empty: it has no rows")
    return Rows(path=ends.path, start=start, stop=stop, first_line=first + 1, **asdict(dialect))


def _stated_limits(ends: Ends, questions: Questions, is_in_doubt: bool) -> tuple[int | None, int | None]:
    """Return the number of lines above the rows and below them, where the curator states it."""
    stated = settings(questions.stated("table_rows", is_in_doubt))
    counts: dict[str, int | None] = {name: int(stated[name]) for name in ("header", "footer") if name in stated}
    for name, marker, lines in (("header", "after", ends.head), ("footer", "before", ends.tail[::-1])):
        if text := stated.get(marker):
            counts[name] = next((n for n, line in enumerate(lines, 1) if _plain(line).startswith(text)), None)
            if counts[name] is None:
                questions.reject("table_rows", f'no line of its {name} starts with "{text}"')
    return counts.get("header"), counts.get("footer")


def _marker(header: list[bytes], otherwise: str) -> str:
    """Name the header's last line by its text if possible, since the number of lines may differ between files."""
    text = _plain(header[-1]).partition(";")[0][:200].strip()
    is_unique = text and not any(_plain(line).startswith(text) for line in header[:-1])
    return f"after={text}" if is_unique and not _has_values(header[-1]) else otherwise


def _plain(line: bytes) -> str:
    return " ".join(line.decode(errors="replace").split())


def _dialect(sample: list[bytes], questions: Questions, is_in_doubt: bool) -> Dialect:
    stated = questions.stated("table_columns", is_in_doubt)
    if stated and stated[0] in _DELIMITERS:
        # The archived copy of a table of blanks may have tabs.
        for delimiter in (b"\t", BLANKS) if stated[0] == "blanks" else (_DELIMITERS[stated[0]],):
            rows = [cells_of(line, delimiter) for line in sample]
            width = Counter(map(len, reversed(rows))).most_common(1)[0][0]
            if stated[0] != "blanks" or delimiter == BLANKS or width == len(sample[-1].split()) > 1:
                return _with_time_column(Dialect(delimiter=delimiter, width=width), sample)
    if stated:
        spans = sorted(span for text in stated if text not in _DELIMITERS for span in character_spans(text))
        if any(one[1] > other[0] for one, other in pairwise(spans)):
            raise RecordError("the decision on table_columns gives some characters to two fields")
        return _fixed(spans, sample)
    found = _delimited(sample)
    if spans := _spans_of_keys(sample, found, questions):
        return _fixed(spans, sample)
    if found is None and len(sample) == 1 and not re.search(rb"\d|\w \w+ \w", sample[0]):
        raise RecordError("the table is empty: it has a heading and no rows")
    if found is None:
        raise UnclearColumnsError("it has no rows of two or more columns with numbers or times")
    return _with_time_column(found, sample)


def _fixed(spans: list[tuple[int, int]], sample: list[bytes]) -> Dialect:
    """Leave out the fields beyond the end of the rows."""
    length = max(map(len, sample[-len(sample) // 2 :]))
    if not (inside := tuple((start, min(stop, length)) for start, stop in spans if start < length)):
        raise RecordError(f"its rows have {length} characters, and the first field starts after those")
    return Dialect(delimiter=BLANKS, width=len(inside), spans=inside)


def _spans_of_keys(sample: list[bytes], found: Dialect | None, questions: Questions) -> list[tuple[int, int]]:
    """Return the fields that the record's keys give, if keys such as Columns 7-10 count characters."""
    parameters = [each for parameter in questions.data_set.parameters for each in (parameter, *parameter.components)]
    keyed = [each for each in parameters if each.positions and not any(part.positions for part in each.components)]
    spans = sorted({(min(each.positions), max(each.positions) + 1) for each in keyed})
    if not spans or any(one[1] > other[0] for one, other in pairwise(spans)):
        return []
    if answer := questions.stated("column_numbers"):
        return spans if answer == ("characters",) else []
    rows = sample[-len(sample) // 2 :]
    has_wide_scalar = any(len(each.positions) > 1 and each.size in (None, 1) for each in keyed)
    is_delimited = found is not None and (found.delimiter != BLANKS or found.width == spans[-1][1])
    if is_delimited or not has_wide_scalar or len(set(map(len, rows))) > 1:
        return []
    cells = [line[start:stop] for line in rows for start, stop in spans if line[start:stop].strip()]
    if not cells or sum(is_value(cell) and len(cell.split()) == 1 for cell in cells) < 0.9 * len(cells):
        return []
    covered = {place for start, stop in spans for place in range(start, stop)}
    is_all_covered = all(place in covered or byte == BLANKS[0] for line in rows for place, byte in enumerate(line))
    if is_all_covered and len(rows[0]) in (stop for _, stop in spans):
        return spans
    doubt = "The record's keys seem to count characters, but they do not cover the rows exactly."
    return spans if questions.ask("column_numbers", doubt, "characters") == ("characters",) else []


def _delimited(sample: list[bytes]) -> Dialect | None:
    for delimiter in _DELIMITERS.values():
        rows = _like_rows([cells_of(line, delimiter) for line in sample], may_be_prose=delimiter == BLANKS)
        if any(_mostly(map(is_value, cells)) for cells in zip(*rows, strict=True)):
            return Dialect(delimiter=delimiter, width=len(rows[0]))
    return None


def _like_rows(lines: list[list[bytes]], may_be_prose: bool) -> list[list[bytes]]:
    """Return the lines that hold values and have the commonest width, if those lines make a table."""
    with_values = [cells for cells in lines if len(cells) > 1 and any(map(is_value, cells))]
    # Prose in a long header has numbers too, so lines that are mostly values decide, if there are any.
    widths = Counter(len(cells) for cells in with_values if _mostly(map(is_value, cells))) or Counter(
        map(len, with_values)
    )
    width = max(widths, key=lambda found: (widths[found], found), default=0)
    rows = [cells for cells in with_values if len(cells) == width]
    # A header may have a delimiter that the rows below it do not.
    if not _mostly(len(cells) > 1 for cells in lines[-3:]) or len(lines[-1]) == 1 == len(rows):
        return []
    is_regular = len(rows) > 2 and _mostly(len(cells) == width for cells in lines)
    return rows if not may_be_prose or is_regular or _mostly(is_value(cell) for cells in rows for cell in cells) else []


def _with_time_column(dialect: Dialect, sample: list[bytes]) -> Dialect:
    rows = [cells for line in sample if len(cells := dialect.cut(line)) == dialect.width][-20:]
    dated = (n for n, cells in enumerate(zip(*rows, strict=True)) if _mostly(bool(kind_of_text(c)) for c in cells))
    return replace(dialect, time_column=next(dated, None))


def _first_row(head: list[bytes], dialect: Dialect) -> int:
    """Find the first whole row. Damaged rows just above it are rows too, so that they are refused and not lost."""
    last = next(
        cells for line in reversed(head) if len(cells := dialect.cut(line)) == dialect.width and not is_comment(line)
    )
    numeric = [column for column, cell in enumerate(last) if is_value(cell)]
    first = next((n for n, line in enumerate(head) if _is_whole_row(line, dialect, numeric)), 0)
    for number in range(first - 1, -1, -1):
        line = head[number]
        if not line.strip(PADDING):
            continue
        is_dated = date_on_line(line) and line.split()[0] != head[first].split()[0]
        if is_dated or is_comment(line) or not _is_damaged_row(line, dialect, head[:number]):
            break
        first = number
    return first


def _is_whole_row(line: bytes, dialect: Dialect, numeric: list[int]) -> bool:
    cells = dialect.cut(line)
    if dialect.is_comment(line) or len(cells) != dialect.width:
        return False
    if dialect.time_column is not None:
        return dialect.has_time(line)
    if any(TIME_WORD.search(cells[column].decode("latin-1").strip()) for column in numeric[:1]):
        return False
    return _mostly(is_value(cells[column]) for column in numeric) or is_value(cells[numeric[0]])


def _is_damaged_row(line: bytes, dialect: Dialect, above: list[bytes]) -> bool:
    cells = dialect.cut(line)
    if len(cells) < 2 or sum(map(is_value, cells)) * 2 < len(cells) + (len(cells) != dialect.width):
        return False
    if len(cells) != dialect.width or dialect.time_column is None:
        return len(cells) != dialect.width
    # A line with no time is a heading of numbers, such as energies, unless a heading has come before it.
    is_named = bool(TIME_WORD.search(cells[dialect.time_column].decode("latin-1").strip()))
    return not is_named and any(not is_comment(other) and len(dialect.cut(other)) == dialect.width for other in above)


def _is_stray_row(line: bytes) -> bool:
    cells = re.split(rb"[,;|\s]+", line.strip())
    return not is_comment(line) and not date_on_line(line) and len(cells) > 1 and all(map(is_value, cells))


def _is_footer(line: bytes, dialect: Dialect) -> bool:
    """A line of words is not a row, unless it has the table's columns or was cut short."""
    cells = dialect.cut(line.rstrip(b"\r\n"))
    has_columns = len(cells) == dialect.width and dialect.delimiter != BLANKS
    return (
        not has_columns
        and not dialect.spans
        and bool(re.match(rb"[\s*=-]*([A-Za-z]{3}|[^\w\s]{3}|$)", line))
        and not any(map(is_value, cells))
    )


def _has_values(line: bytes) -> bool:
    cells = re.split(rb"[,;|\s]+", line.strip())
    return sum(map(is_value, cells)) * 2 > len(cells)


def _mostly(truths: Iterable[bool]) -> bool:
    counts = Counter(truths)
    return counts[True] >= counts[False]
