"""Survey the cells of a column, and choose the narrowest PDS4 type that fits them all."""

import re
from collections import Counter
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np

from crosswalk.datafiles.limits import Extremes
from crosswalk.datafiles.tables.cells import Cells
from crosswalk.datafiles.tables.instants import TextKind, kind_of_text, read_times
from crosswalk.datafiles.variables import Kind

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
"""The forms that each type allows, with the narrowest type first."""
_IS_NOT_FINITE = re.compile(_NOT_FINITE).fullmatch
_IS_VALUE = re.compile(rb"[+-]?\.?[0-9][0-9.,:/+\-TZeEdD ]*|" + _NOT_FINITE).fullmatch
_MOST_ODD_CELLS = 3
"""A label has room for only a few special constants."""


def is_value(cell: bytes) -> bool:
    """Return whether a cell looks like a number or a time in any spelling, as a heading does not."""
    return bool(_IS_VALUE(cell := cell.strip()) or (len(cell) < 50 and kind_of_text(cell)))


def text_kind(cells: Cells) -> TextKind | None:
    """Return the kind of date or time that most cells of a column are spelt as."""
    step = len(cells) // 20 + 1
    kinds = Counter(kind_of_text(cell) for cell in cells.texts[::step].tolist() if cell.strip())
    return kinds.most_common(1)[0][0] if kinds else None


def common_type(types: list[str]) -> str:
    found = set(types)
    return types[0] if len(found) == 1 else REAL if found == {INTEGER, REAL} else UTF8 if UTF8 in found else ASCII


def kind_of(data_type: str) -> Kind:
    return "number" if data_type in (INTEGER, REAL) else "text" if data_type in (ASCII, UTF8) else "time"


@dataclass
class Survey:
    """The types, extremes and odd cells found so far in one column."""

    extremes: Extremes | None = None
    """Kept only for a column that has limits to check."""
    types: list[str] = field(default_factory=lambda: list(_TYPES))
    """The types that every cell so far fits."""
    has_values: bool = False
    has_blank_cells: bool = False
    """Some cell holds blanks and nothing else."""
    is_ascii: bool = True
    odd_cells: list[str] = field(default_factory=list)
    """The texts that the type allows only as special constants, such as NaN or 9999-99-99."""
    misfit: str | None = None
    """The cell that made the column text."""

    def add(self, cells: Cells) -> None:
        if self.types:
            # The cells of each form are needed anyway if their numbers are.
            forms = [group.form for group in cells.groups] if self.extremes else cells.forms()
            for form in sorted(forms):
                self._add_form(form, cells)
        if not self.types:
            self.is_ascii = self.is_ascii and cells.is_ascii()
        elif kind_of(self.data_type) == "time":
            for text in np.unique(cells.texts[np.isnan(read_times(cells, ""))])[: _MOST_ODD_CELLS + 2].tolist():
                self._add_odd_cell(text.strip().decode())
        elif self.extremes:
            self.extremes.add(cells.numbers)

    @property
    def is_empty(self) -> bool:
        return len(self.types) == len(_TYPES)

    @property
    def data_type(self) -> str:
        return self.types[0] if self.types else ASCII if self.is_ascii else UTF8

    def _add_form(self, form: bytes, cells: Cells) -> None:
        if not (cell := form.strip(b" ")):
            self.has_blank_cells = self.has_blank_cells or bool(form)
            return
        self.has_values = self.has_values or is_value(cell)
        if self.types:
            fitting = _types_of(cell)
            self.types = [name for name in self.types if name in fitting]
            if not self.types:
                self.misfit = cells.first_of(form)
            elif _IS_NOT_FINITE(cell):
                self._add_odd_cell(cell.decode())

    def _add_odd_cell(self, text: str) -> None:
        if text and text not in self.odd_cells:
            self.odd_cells.append(text)
            if len(self.odd_cells) > _MOST_ODD_CELLS:
                self.types, self.misfit = [], text


@lru_cache(maxsize=1024)
def _types_of(form: bytes) -> set[str]:
    return {name for name, pattern in _TYPES.items() if re.fullmatch(pattern, form)}
