"""The rows of a text table, read a chunk at a time so that a file of any size fits in memory."""

import csv
import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from crosswalk.errors import RecordError

CHUNK = 2**20
BLANKS = b" "
"""As a delimiter: any run of blanks and tabs."""

_LONGEST_LINE = 2**24


def split(line: bytes, delimiter: bytes) -> list[bytes]:
    """Raises csv.Error for a quote that is out of place."""
    if delimiter == BLANKS:
        return line.split()
    if b'"' not in line:
        return line.split(delimiter)
    cells = csv.reader([line.decode("latin-1")], delimiter=delimiter.decode(), skipinitialspace=True, strict=True)
    return [cell.encode("latin-1") for cell in next(cells)]


@dataclass(frozen=True, kw_only=True)
class Rows:
    path: Path
    start: int
    stop: int
    """Where the last row ends. Only blank lines and comments follow."""
    first_line: int
    """The number of the first row's line, for messages."""
    delimiter: bytes
    width: int
    """How many columns there are."""
    spans: tuple[tuple[int, int], ...] = ()
    """In a fixed-width table, where each column starts and stops."""
    length: int = 0
    """Of a fixed-width row, without its line end."""

    def chunks(self) -> Iterator[tuple[int, bytes]]:
        """Whole lines, each chunk with the number of its first."""
        number = self.first_line
        with self.path.open("rb") as file:
            file.seek(self.start)
            while (rest := self.stop - file.tell()) > 0:
                chunk = file.read(min(CHUNK, rest))
                if not chunk:
                    raise RecordError("the file changed while it was read")
                if len(chunk) < rest and not chunk.endswith(b"\n"):
                    chunk += (end := file.readline(_LONGEST_LINE))
                    if len(end) == _LONGEST_LINE:
                        raise RecordError(f"a line after line {number} is longer than {_LONGEST_LINE:,} bytes")
                yield number, chunk
                number += chunk.count(b"\n")

    def columns(self, chunk: bytes, number: int) -> Sequence[Sequence[bytes]]:
        """The cells of a chunk whose lines all end alike, by column."""
        if self.spans:
            return list(zip(*struct.iter_unpack(self._row_form(chunk.index(b"\n") + 1), chunk), strict=True))
        delimiter, chunk = self.delimiter, chunk.replace(b"\r\n", b"\n")
        others = bytes(set(range(256)) - {*delimiter, *b'\n"'})
        if chunk.translate(None, others) == (delimiter * (self.width - 1) + b"\n") * chunk.count(b"\n"):
            cells = chunk.replace(b"\n", delimiter).split(delimiter)
            return [cells[column : -1 : self.width] for column in range(self.width)]
        lines = chunk.split(b"\n")[:-1]
        return list(zip(*(self.cells(line, number + index) for index, line in enumerate(lines)), strict=True))

    def cells(self, line: bytes, number: int) -> list[bytes]:
        try:
            cells = split(line, self.delimiter)
        except csv.Error:
            cells = [b'"']
        if any(b'"' in cell for cell in cells):
            raise RecordError(f"line {number}: a PDS4 table cannot have a quote or a line break inside a field", number)
        if len(cells) != self.width:
            raise RecordError(f"the table has {self.width} columns, and line {number} has {len(cells)}", number)
        return cells

    def _row_form(self, length: int) -> str:
        ends = [0, *(stop for _, stop in self.spans)]
        cells = (f"{start - end}x{stop - start}s" for (start, stop), end in zip(self.spans, ends, strict=False))
        return f"{''.join(cells)}{length - ends[-1]}x"
