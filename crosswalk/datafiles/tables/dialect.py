"""Where a text table's rows start and stop, and what parts their columns."""

import csv
import re
from codecs import BOM_UTF8
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from crosswalk.datafiles.tables.rows import BLANKS, CHUNK, Rows, split
from crosswalk.datafiles.tables.types import is_value
from crosswalk.errors import RecordError

COMMENT_MARKS = b"#%!"
TIME_WORD = re.compile(r"time|date|epoch|^(year|yr|yyyy|utc?|doy|m?jd)$", re.IGNORECASE)

_UNKNOWN = "it is neither a CDF file nor a text table"
_DELIMITERS = (b"\t", b";", b"|", b",", BLANKS)
"""The rarer first: a decimal comma or a blank may stand inside a field."""
_SAMPLE = 200


def is_comment(line: bytes) -> bool:
    """A line of nothing but delimiters, as a spreadsheet writes for an empty row, counts as one."""
    text = line.strip(b" \t\r\n,;|")
    return not text or text[0] in COMMENT_MARKS or text.startswith(b"//")


def find_rows(path: Path) -> tuple[Rows, list[bytes]]:
    """The rows, and the lines above them."""
    with path.open("rb") as file:
        skipped = len(BOM_UTF8) if file.read(len(BOM_UTF8)) == BOM_UTF8 else 0
        file.seek(skipped)
        head = file.read(CHUNK) + file.readline(CHUNK)
        tail_start = file.seek(max(skipped, path.stat().st_size - CHUNK))
        tail = file.read()
    if binary := re.search(rb"[\x00-\x08\x0e-\x19]", head):
        raise RecordError(f"{_UNKNOWN}: byte {skipped + binary.start()} is not text")
    if b"\r" in head and b"\n" not in head:
        raise RecordError("its lines end in CR alone, which PDS4 does not allow; save it with CRLF or LF")
    lines = head.split(b"\n")
    sample = [line.rstrip(b"\r") for line in lines if not is_comment(line)][-_SAMPLE:]
    delimiter, width, anchor = _dialect(sample)
    first = next(index for index, line in enumerate(lines) if _is_row(line.rstrip(b"\r"), delimiter, width, anchor))
    ending = tail.splitlines(keepends=True)
    while ending and is_comment(ending[-1]):
        ending.pop()
    start, stop = skipped + sum(len(line) + 1 for line in lines[:first]), tail_start + sum(map(len, ending))
    rows = Rows(path=path, start=start, stop=stop, first_line=first + 1, delimiter=delimiter, width=width)
    return rows, [line.rstrip(b"\r") for line in lines[:first]]


def cells_of(line: bytes, delimiter: bytes) -> list[bytes]:
    """Of any line, however badly quoted."""
    with suppress(csv.Error):
        return split(line, delimiter)
    return line.split(delimiter)


def _dialect(sample: list[bytes]) -> tuple[bytes, int, int]:
    """The delimiter, the number of columns, and the first column that holds numbers or times."""
    if not sample:
        raise RecordError("the table is empty: it has no rows")
    for delimiter in _DELIMITERS:
        rows = _like_rows([cells_of(line, delimiter) for line in sample], may_be_prose=delimiter == BLANKS)
        for column, cells in enumerate(zip(*rows, strict=True)):
            if _mostly(map(is_value, cells)):
                return delimiter, len(rows[0]), column
    raise RecordError(f"{_UNKNOWN}: it has no rows of two or more columns with numbers or times")


def _like_rows(lines: list[list[bytes]], may_be_prose: bool) -> list[list[bytes]]:
    """The lines that hold values and have the commonest width, if those make a table."""
    with_values = [cells for cells in lines if len(cells) > 1 and any(map(is_value, cells))]
    widths = Counter(map(len, with_values))
    width = max(widths, key=lambda found: (widths[found], found), default=0)
    rows = [cells for cells in with_values if len(cells) == width]
    # A header may have a delimiter that the rows below it do not.
    if not _mostly(len(cells) > 1 for cells in lines[-3:]) or len(lines[-1]) == 1 == len(rows):
        return []
    is_regular = len(rows) > 2 and _mostly(len(cells) == width for cells in lines)
    return rows if not may_be_prose or is_regular or _mostly(is_value(cell) for cells in rows for cell in cells) else []


def _mostly(truths: Iterable[bool]) -> bool:
    counts = Counter(truths)
    return counts[True] >= counts[False]


def _is_row(line: bytes, delimiter: bytes, width: int, anchor: int) -> bool:
    """Also a damaged row, which must be refused and not taken for a heading."""
    cells = [] if is_comment(line) else cells_of(line, delimiter)
    if len(cells) == width and is_value(cells[anchor]):
        return True
    is_heading = len(cells) == width and TIME_WORD.search(cells[anchor].decode("latin-1").strip())
    return not is_heading and len(cells) > 1 and sum(map(is_value, cells)) * 2 > len(cells)
