"""The columns of a FITS table, and the values of a table or an image, read a chunk at a time."""

import re
from collections.abc import Iterator
from math import prod
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from crosswalk.datafiles.fits.reading import Hdu
from crosswalk.datafiles.interface import DamagedError
from crosswalk.errors import RecordError

_CHUNK = 2**20
_BINARY_FORM = re.compile(r"(\d*)([LXBIJKAEDCMPQ]).*")
_ASCII_FORM = re.compile(r"([AIFED])(\d+)(\.\d+)?")
_TYPES = {
    "L": "S1",
    "X": "u1",
    "B": "u1",
    "I": ">i2",
    "J": ">i4",
    "K": ">i8",
    "E": ">f4",
    "D": ">f8",
    "C": ">c8",
    "M": ">c16",
}


class Column(NamedTuple):
    number: int
    """The n of the column's keywords, such as TTYPEn."""
    name: str
    code: str
    """The letter of its TFORM."""
    start: int
    dtype: "np.dtype[Any]"
    """The type of one value. Every column of an ASCII table has strings."""
    shape: tuple[int, ...]
    """The shape of the values in one row, from the slowest axis to the fastest."""

    @property
    def size(self) -> int:
        return prod(self.shape) * self.dtype.itemsize

    def values(self, rows: NDArray[np.uint8]) -> NDArray[Any]:
        """Take this column's values from a chunk of rows, as one flat array."""
        stored = np.ascontiguousarray(rows[:, self.start : self.start + self.size]).view(self.dtype).ravel()
        return stored.astype(self.dtype.newbyteorder("="), copy=False)


def columns_of(hdu: Hdu) -> list[Column]:
    """List a table's columns in the order of their places in a row."""
    columns, start = [], 0
    for number in range(1, hdu.count("TFIELDS") + 1):
        column = _ascii_column(hdu, number) if hdu.kind == "TABLE" else _binary_column(hdu, number, start)
        start = column.start + column.size
        if len(hdu.shape) != 2 or column.start < 0 or start > hdu.shape[1]:
            raise DamagedError(f"the FITS file is damaged: column {number} of HDU {hdu.number} lies outside its rows")
        columns.append(column)
    return sorted(columns, key=lambda column: column.start)


def rows_of(path: Path, hdu: Hdu, length: int) -> Iterator[NDArray[np.uint8]]:
    """Yield an HDU's data in chunks, as rows of `length` bytes."""
    step = length * (_CHUNK // length + 1)
    with path.open("rb") as file:
        file.seek(hdu.offset)
        for done in range(0, hdu.size, step):
            yield np.frombuffer(file.read(min(step, hdu.size - done)), np.uint8).reshape(-1, length)


def _form(hdu: Hdu, number: int, pattern: re.Pattern[str]) -> re.Match[str]:
    if match := pattern.fullmatch(hdu.text(f"TFORM{number}").upper()):
        return match
    raise DamagedError(f"the FITS file is damaged: HDU {hdu.number} has no possible TFORM{number}")


def _ascii_column(hdu: Hdu, number: int) -> Column:
    code, width, _ = _form(hdu, number, _ASCII_FORM).groups()
    dtype = np.dtype(f"S{min(int(width), hdu.size + 1)}")
    return Column(number, hdu.text(f"TTYPE{number}"), code, hdu.count(f"TBCOL{number}") - 1, dtype, ())


def _binary_column(hdu: Hdu, number: int, start: int) -> Column:
    digits, code = _form(hdu, number, _BINARY_FORM).groups()
    name, count = hdu.text(f"TTYPE{number}"), int(digits or 1)
    if code in "PQ":
        raise RecordError(
            f"the column {name or number} of HDU {hdu.number} has arrays of variable length, which PDS4 cannot"
            " describe; save it with arrays of one fixed length, for example by padding them with astropy"
        )
    count = -(-count // 8) if code == "X" else count
    shape = tuple(map(int, re.findall(r"\d+", hdu.text(f"TDIM{number}"))))[::-1]
    if not shape or prod(shape) != count or code == "X":
        shape = (count,)
    if code == "A" and 0 < count <= hdu.size:
        return Column(number, name, code, start, np.dtype(f"S{shape[-1]}"), shape[:-1])
    return Column(number, name, code, start, np.dtype(_TYPES.get(code, "u1")), () if shape == (1,) else shape)
