"""The rows of a text table, read a chunk at a time so that a file of any size fits in memory."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from crosswalk.datafiles.tables.cells import WORD, Cells
from crosswalk.datafiles.tables.instants import kind_of_text
from crosswalk.datafiles.tables.types import is_value
from crosswalk.errors import RecordError

CHUNK = 2**20
BLANKS = b" "
"""The delimiter that means any run of blanks and tabs."""
COMMENT_MARKS = b"#%!;/"
PADDING = b" \t\r\n,;|"
"""A line of only these is empty. A spreadsheet writes an empty row as delimiters."""

_COMMENT = re.compile(rb"[ \t]*(?:#(?!N/A|[A-Z]+(?:/0)?[!?]|#{3,}(?:[,;|\t]))|[%!]|//|;[^;]*$)")
"""A spreadsheet's errors, such as #N/A and #DIV/0!, are cells."""
_LONGEST_LINE = 2**24
_LONGEST_SHORT_CELL = 128
_LINE_FEED, _QUOTE = b'\n"'


class RowError(RecordError):
    """A line among the rows does not have the table's columns."""


def is_comment(line: bytes) -> bool:
    """Return whether a line is empty or starts as a comment does."""
    return not line.strip(PADDING) or bool(_COMMENT.match(line) and not (line[:1] == b";" and is_value(line[1:])))


def split(line: bytes, delimiter: bytes) -> list[bytes]:
    """Split a line into cells. Raises csv.Error for a quote that is out of place."""
    if delimiter == BLANKS:
        return line.split()
    if b'"' not in line:
        return line.split(delimiter)
    cells = csv.reader([line.decode("latin-1")], delimiter=delimiter.decode(), skipinitialspace=True, strict=True)
    return [cell.encode("latin-1") for cell in next(cells)]


def cells_of(line: bytes, delimiter: bytes) -> list[bytes]:
    """Split any line, however badly it is quoted."""
    with suppress(csv.Error):
        return split(line, delimiter)
    return line.split(delimiter)


@dataclass(frozen=True, kw_only=True)
class Dialect:
    """How a line is divided into cells."""

    delimiter: bytes
    width: int
    """How many columns there are."""
    spans: tuple[tuple[int, int], ...] = ()
    """In a fixed-width table, where each column starts and stops."""
    time_column: int | None = None
    """The first column of dates. A line with a date there is a row, whatever its other cells hold."""

    def cut(self, line: bytes) -> list[bytes]:
        return [line[start:stop] for start, stop in self.spans] if self.spans else cells_of(line, self.delimiter)

    def has_time(self, line: bytes) -> bool:
        cells = self.cut(line)
        return self.time_column is not None and len(cells) == self.width and bool(kind_of_text(cells[self.time_column]))

    def is_comment(self, line: bytes) -> bool:
        """A first cell such as #12 does not make a row a comment."""
        return is_comment(line) and not (self.time_column and line[1:2] != b" " and self.has_time(line))


@dataclass(frozen=True, kw_only=True)
class Rows(Dialect):
    path: Path
    start: int
    stop: int
    """Where the last row ends. The footer follows."""
    first_line: int
    """The number of the first row's line, for messages."""

    def chunks(self) -> Iterator[bytes]:
        """Yield the rows in pieces of whole lines."""
        with self.path.open("rb") as file:
            file.seek(self.start)
            while (rest := self.stop - file.tell()) > 0:
                chunk = file.read(min(CHUNK, rest))
                if not chunk:
                    raise RecordError("the file changed while it was read")
                if len(chunk) < rest and not chunk.endswith(b"\n"):
                    chunk += (end := file.readline(_LONGEST_LINE))
                    if len(end) == _LONGEST_LINE:
                        raise RecordError(f"a line near byte {file.tell()} is longer than {_LONGEST_LINE:,} bytes")
                yield chunk

    def lines(self) -> Iterator[tuple[int, list[bytes]]]:
        """Yield the lines of each chunk without their ends, after the number of the first."""
        number = self.first_line
        for chunk in self.chunks():
            lines = chunk.replace(b"\r\n", b"\n").removesuffix(b"\n").removesuffix(b"\r").split(b"\n")
            yield number, lines
            number += len(lines)

    def around(self) -> tuple[bytes, bytes]:
        """Return the header and the footer."""
        with self.path.open("rb") as file:
            header = file.read(self.start)
            file.seek(self.stop)
            return header, file.read()

    def blocks(self) -> Iterator[list[Cells]]:
        """Yield the columns of each chunk. The lines must all end alike, and none may be empty."""
        number = self.first_line
        for chunk in self.chunks():
            self._check_encoding(chunk, number)
            quickly = self._fixed_columns(chunk) if self.spans else self._delimited_columns(chunk)
            for columns in [quickly] if quickly else self._columns_line_by_line(chunk, number):
                yield columns
                number += len(columns[0])

    def cells(self, line: bytes, number: int) -> list[bytes]:
        """Split a row. Raises RecordError if a PDS4 table cannot hold it."""
        if self.spans:
            return self.cut(line)
        try:
            cells = split(line, self.delimiter)
        except csv.Error:
            cells = [b'"']
        if b'"' in line and any(b'"' in cell for cell in cells):
            raise RecordError(f"line {number}: a PDS4 table cannot have a quote or a line break inside a field", number)
        if len(cells) != self.width:
            raise RowError(f"the table has {self.width} columns, and line {number} has {len(cells)}", number)
        return cells

    def _check_encoding(self, chunk: bytes, number: int) -> None:
        try:
            if not chunk.isascii():
                chunk.decode()
        except UnicodeDecodeError as error:
            number += chunk.count(b"\n", 0, error.start)
            before = chunk[chunk.rfind(b"\n", 0, error.start) + 1 : error.start + 1]
            column = sum(map(bool, self.cut(before))) if self.spans else len(self.cut(before))
            raise RecordError(f"line {number}, column {column} is not UTF-8 text; save it as that", number) from None

    def _fixed_columns(self, chunk: bytes) -> list[Cells]:
        lines = np.frombuffer(chunk, np.uint8).reshape(-1, chunk.index(b"\n") + 1)
        columns = []
        for start, stop in self.spans:
            text = np.zeros((len(lines), -((start - stop) // WORD) * WORD), np.uint8)
            text[:, : stop - start].view(f"V{stop - start}")[:] = lines[:, start:stop].view(f"V{stop - start}")
            columns.append(Cells(text.view(np.uint64)))
        return columns

    def _delimited_columns(self, chunk: bytes) -> list[Cells] | None:
        """Return None if a row has other columns than the table, a long cell, or a delimiter between quotes."""
        text = np.frombuffer(chunk, np.uint8)
        is_line_end = text == _LINE_FEED
        ends = np.flatnonzero(is_line_end | (text == self.delimiter[0]))
        if len(ends) != np.count_nonzero(is_line_end) * self.width:
            return None
        if not is_line_end[ends[self.width - 1 :: self.width]].all():
            return None
        starts = np.zeros_like(ends)
        np.add(ends[:-1], 1, out=starts[1:])
        if chunk.endswith(b"\r\n"):
            ends[self.width - 1 :: self.width] -= 1
        if _QUOTE in chunk:
            is_quoted = (text[starts] == _QUOTE) & (text[ends - 1] == _QUOTE) & (ends - starts > 1)
            if 2 * np.count_nonzero(is_quoted) != np.count_nonzero(text == _QUOTE):
                return None
            starts, ends = starts + is_quoted, ends - is_quoted
        if (lengths := ends - starts).max() > _LONGEST_SHORT_CELL:
            return None
        padded = chunk + bytes(_LONGEST_SHORT_CELL)
        return [Cells.cut(padded, starts[n :: self.width], lengths[n :: self.width]) for n in range(self.width)]

    def _columns_line_by_line(self, chunk: bytes, number: int) -> Iterator[list[Cells]]:
        lines = chunk.replace(b"\r\n", b"\n").split(b"\n")[:-1]
        # Every cell of a column takes the room of its longest, so one long line means fewer lines at a time.
        step = max(1, 16 * CHUNK // (max(map(len, lines)) + 1))
        for first in range(0, len(lines), step):
            rows = (self.cells(line, count) for count, line in enumerate(lines[first : first + step], number + first))
            yield [Cells.of(column) for column in zip(*rows, strict=True)]
