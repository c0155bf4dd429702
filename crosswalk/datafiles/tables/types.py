"""The PDS4 type of a column, from the forms of all its cells. A form is a cell with every digit written as 0."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

FORMS = bytes.maketrans(b"123456789", b"000000000")
INTEGER, REAL, ASCII, UTF8 = "ASCII_Integer", "ASCII_Real", "ASCII_String", "UTF8_String"

_CLOCK = rb"00(:00(:00(\.0{1,6})?)?)?"
_NOT_FINITE = rb"(?i:[+-]?(nan|inf|infinity))"
_TYPES = {
    INTEGER: rb"[+-]?0{1,19}",
    REAL: rb"[+-]?(0+\.?0*|\.0+)([eE][+-]?0+)?|" + _NOT_FINITE,
    "ASCII_Date_YMD": rb"0000-00-00Z?",
    "ASCII_Date_DOY": rb"0000-000Z?",
    "ASCII_Date_Time_YMD_UTC": rb"0000-00-00T" + _CLOCK + b"Z",
    "ASCII_Date_Time_DOY_UTC": rb"0000-000T" + _CLOCK + b"Z",
    "ASCII_Date_Time_YMD": rb"0000-00-00(T" + _CLOCK + b")?Z?",
    "ASCII_Date_Time_DOY": rb"0000-000(T" + _CLOCK + b")?Z?",
    "ASCII_Time": rb"00:00(:00(\.0{1,6})?)?Z?",
}
"""The narrowest first."""
_FITS = {name: re.compile(pattern).fullmatch for name, pattern in _TYPES.items()}
_IS_NOT_FINITE = re.compile(_NOT_FINITE).fullmatch
_IS_VALUE = re.compile(
    rb"[+-]?\.?[0-9][0-9.,:/+\-TZeEdD ]*|[0-9]{2}-[A-Za-z]{3}-[0-9][0-9.: ]*|" + _NOT_FINITE
).fullmatch


def is_value(cell: bytes) -> bool:
    """It looks like a number or a time, in any spelling, as a heading does not."""
    return bool(_IS_VALUE(cell.strip()))


@dataclass
class Survey:
    """What has been seen of one column."""

    types: list[str] = field(default_factory=lambda: list(_TYPES))
    """Those that every cell so far fits."""
    has_values: bool = False
    has_not_finite: bool = False
    is_ascii: bool = True
    misfit: bytes | None = None
    """The form that made it text."""

    def add(self, forms: Iterable[bytes], allows_empty: bool) -> None:
        """Raises UnicodeDecodeError for text that is not UTF-8."""
        for form in sorted(set(forms)):
            if not form and allows_empty:
                continue
            cell = form.strip(b" ")
            self.is_ascii = cell.decode().isascii() and self.is_ascii
            self.has_values = self.has_values or is_value(cell)
            if self.types:
                self.types = [name for name in self.types if _FITS[name](cell)]
                self.has_not_finite = self.has_not_finite or bool(_IS_NOT_FINITE(cell))
                self.misfit = None if self.types else form

    @property
    def is_empty(self) -> bool:
        return len(self.types) == len(_TYPES)

    @property
    def data_type(self) -> str:
        return self.types[0] if self.types else ASCII if self.is_ascii else UTF8
