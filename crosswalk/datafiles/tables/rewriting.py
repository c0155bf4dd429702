"""Check that a table's lines are as PDS4 needs them. If they are not, write a copy and compare it with the original."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from pathlib import Path

import numpy as np

from crosswalk.datafiles.copying import check_disk
from crosswalk.datafiles.tables.rows import BLANKS, COMMENT_MARKS, PADDING, Rows
from crosswalk.errors import RecordError

UNENDED = "no line end after the last row"
UNALIGNED = "columns that blanks part, but not at fixed places"
BLANK_CELLS = "cells of nothing but blanks"
UNEQUAL = "rows of unequal length"

_EMPTY_LINE = re.compile(rb"\n[ \t,;|]*\r?\n")
_MARKED_LINE = re.compile(rb"\n([ \t]*(?:[#%!;]|//)[^\r\n]*)")
_IS_PADDING = np.isin(np.arange(256), list(PADDING))


@dataclass
class Lines:
    """The number, lengths, line ends and faults of a table's rows."""

    count: int = 0
    line_end: bytes = b"\n"
    shortest: int = 2**62
    longest: int = 0
    """The lengths include the line end."""
    has_escaped_delimiter: bool = False
    faults: list[str] = field(default_factory=list)


def look_over(rows: Rows) -> Lines:
    """Raises RecordError for a comment among the rows, and for bytes that are not text."""
    lines, with_return, faults = Lines(), 0, dict[str, None]()
    for chunk in rows.chunks():
        _refuse_comments(rows, chunk, rows.first_line + lines.count)
        if not chunk.endswith(b"\n"):
            faults[UNENDED] = None
        text = np.frombuffer(chunk, np.uint8)
        if not len(ends := np.flatnonzero(text == ord("\n"))):
            continue
        lengths, has_return = np.diff(ends, prepend=-1), text[ends - 1] == ord("\r")
        if b"\0" in chunk or (b"\r" in chunk and np.count_nonzero(text[: ends[-1]] == ord("\r")) > has_return.sum()):
            stray = re.search(rb"\0|\r(?!\n)", chunk)
            number = rows.first_line + lines.count + chunk.count(b"\n", 0, stray.start() if stray else 0)
            raise RecordError(f"line {number} has a NUL or a CR of its own, which a PDS4 table cannot hold", number)
        # Only a line that both starts and ends with padding can be empty, which spares most tables the search.
        is_suspect = _IS_PADDING.take(text[ends - 1 - has_return]) & _IS_PADDING.take(text[ends - lengths + 1])
        if (is_suspect.any() or lengths.min() < 3) and _EMPTY_LINE.search(b"\n" + chunk):
            faults["empty lines among the rows"] = None
        lines.count, with_return = lines.count + len(ends), with_return + int(has_return.sum())
        lines.shortest, lines.longest = min(lines.shortest, int(lengths.min())), max(lines.longest, int(lengths.max()))
        lines.has_escaped_delimiter |= b"\\" in chunk and b"\\" + rows.delimiter in chunk
    if 0 < with_return < lines.count:
        faults["both CRLF and LF at the ends of rows"] = None
    return replace(lines, line_end=b"\r\n" if with_return else b"\n", faults=list(faults))


def rewrite(rows: Rows, line_end: bytes, faults: list[str], target: Path) -> Rows:
    """Write a copy without these faults. Raises RecordError unless it has the original's header, cells and footer."""
    check_disk(rows.path.stat().st_size, target.parent)
    header, footer = rows.around()
    length = max(max(map(len, lines)) for _, lines in rows.lines()) if UNEQUAL in faults else 0
    with target.open("wb") as file:
        file.write(header)
        for first, lines in rows.lines():
            if kept := [(number, line) for number, line in enumerate(lines, first) if line.strip(PADDING)]:
                file.write(line_end.join(_written(rows, kept, faults, length)) + line_end)
        stop = file.tell()
        file.write(footer)
    copy = replace(rows, path=target, stop=stop, delimiter=b"\t" if UNALIGNED in faults else rows.delimiter)
    if difference := _difference(rows, copy):
        raise RecordError(f"its conforming copy differs from it in {difference}, and is not used")
    return copy


def _refuse_comments(rows: Rows, chunk: bytes, first: int) -> None:
    if not any(mark in chunk for mark in COMMENT_MARKS):
        return
    for marked in _MARKED_LINE.finditer(chunk := b"\n" + chunk):
        if marked[1].strip(PADDING) and rows.is_comment(marked[1]):
            number = first + chunk.count(b"\n", 0, marked.start())
            raise RecordError(f"line {number} is a comment among the rows, where PDS4 has no place for one", number)


def _written(rows: Rows, lines: list[tuple[int, bytes]], faults: list[str], length: int) -> list[bytes]:
    if UNALIGNED in faults:
        return [b"\t".join(rows.cells(line, number)) for number, line in lines]
    if BLANK_CELLS in faults:
        blank = re.compile(rb'(?:^|(?<=[%b]))(?: +|" +")(?=[%b]|$)' % (rows.delimiter, rows.delimiter))
        return [blank.sub(b"", line) for _, line in lines]
    return [line.ljust(length) for _, line in lines]


def _difference(original: Rows, copy: Rows) -> str | None:
    """Read both files again, so that the comparison shares no state with the writing."""
    if original.around() != copy.around():
        return "the lines around the table"
    for one, other in zip_longest(_rows(original), _rows(copy)):
        if one is None or other is None:
            return "the number of rows"
        if one[1] != other[1] and _cells(original, one[1]) != _cells(copy, other[1]):
            return f"line {one[0]}"
    return None


def _rows(rows: Rows) -> Iterator[tuple[int, bytes]]:
    for first, lines in rows.lines():
        yield from (pair for pair in enumerate(lines, first) if pair[1].strip(PADDING))


def _cells(rows: Rows, line: bytes) -> list[bytes]:
    if rows.spans:
        return [line.rstrip(b" ")]
    return line.split() if rows.delimiter == BLANKS else list(map(bytes.strip, rows.cut(line)))
