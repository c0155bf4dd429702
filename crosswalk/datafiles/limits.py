"""Make an object's Special_Constants true of its values, and spell them as NASA's validate needs them.

A label states only the limits that its data keeps, and declares the fill values that the data really has. NASA's
validate recognises a fill value by its text, so each is written exactly as Java would print the stored value.
"""

import math
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from crosswalk.pds4.file_areas import SpecialConstants
from crosswalk.pds4.java_numbers import java_decimal, java_real

FILL_TAGS = ("missing_constant", "unknown_constant", "error_constant", "not_applicable_constant", "invalid_constant")
"""The elements that can hold a fill value, in the order in which free ones are used."""

_KEPT = len(FILL_TAGS) + 1
"""Among this many distinct values, at least one is not a declared fill value."""
_SAMPLE = 1000
_USUAL_FILLS = (-1e31, 1e31, -1e30)
"""ISTP's fill value with either sign, and CDF's pad value. No measurement has exactly these values."""
_SINGLE_PRECISION = 1e-7


@dataclass
class Extremes:
    """The few lowest and highest distinct values of an array or a column. They decide whether any limit holds."""

    values: list[int | float] = field(default_factory=list)
    has_nan: bool = False
    has_negative_zero: bool = False

    def add(self, chunk: NDArray[Any]) -> None:
        if chunk.dtype.kind == "f":
            self.has_nan = self.has_nan or bool(np.isnan(chunk).any())
            # As an integer of the same size, -0.0 is the lowest there is.
            bits = chunk.view(f"i{chunk.itemsize}")
            self.has_negative_zero = self.has_negative_zero or bool(bits.min() == np.iinfo(bits.dtype).min)
        # The extremes of a sample rule out nearly all values, which leaves few to sort.
        self._sort(chunk[:: len(chunk) // _SAMPLE + 1])
        if len(self.values) == 2 * _KEPT:
            chunk = chunk[(chunk < self.values[_KEPT - 1]) | (chunk > self.values[_KEPT])]
        self._sort(chunk)

    def _sort(self, chunk: NDArray[Any]) -> None:
        ordered = np.sort(chunk)
        ordered = np.concatenate((ordered[:1], ordered[1:][ordered[1:] > ordered[:-1]]))
        self.include([value for value in ordered[:_KEPT].tolist() + ordered[-_KEPT:].tolist() if value == value])

    def include(self, values: list[int | float]) -> None:
        self.values = sorted({*self.values, *values})
        del self.values[_KEPT:-_KEPT]


class Values(NamedTuple):
    """A summary of the values in an array or a field."""

    extremes: Extremes
    array_type: str = ""
    """The numpy type of an array. It is empty for a field of a table, whose values are compared as decimal text."""
    odd_cells: tuple[str, ...] = ()
    """The exact text of each cell that the field's data type does not allow, such as NaN or 9999-99-99."""
    is_scaled: bool = False
    """The stored values must be scaled to give the unit."""


class Fitted(NamedTuple):
    """An object's constants, as pairs of a tag and a text."""

    constants: tuple[tuple[str, str], ...]
    found: tuple[str, ...]
    """The tags of the fill values that the data has, and that neither the file nor the record declares."""
    dropped: tuple[tuple[str, str], ...]
    """The tag of each limit that is left out, with the reason."""


def fit_constants(declared: SpecialConstants | None, values: Values) -> Fitted:
    stated = {tag: text for tag, text in declared or () if isinstance(text, str)}
    fills = {tag: stated[tag] for tag in FILL_TAGS if tag in stated}
    measured = [value for value in values.extremes.values if not _is_among(value, fills, values.array_type)]
    undeclared = [*values.odd_cells, *["NaN"] * (values.extremes.has_nan and bool(values.array_type))]
    undeclared += [repr(value) for value in measured if _is_usual_fill(value, fills)]
    free = (tag for tag in FILL_TAGS if tag not in stated)
    found = dict(zip(free, (text for text in undeclared if text not in fills.values()), strict=False))
    measured = [value for value in measured if not _is_among(value, found, values.array_type)]

    limits, dropped = {}, {}
    for tag, extreme in (("valid_minimum", measured[:1]), ("valid_maximum", measured[-1:])):
        if tag in stated:
            try:
                limits[tag] = _kept_limit(stated[tag], extreme, tag == "valid_minimum", values)
            except _BrokenLimitError as error:
                dropped[tag] = str(error)
    spelt = {tag: _spelt_fill(text, values.array_type, bool(limits)) for tag, text in (fills | found).items()}
    return Fitted(tuple((spelt | limits).items()), tuple(found), tuple(dropped.items()))


def as_java_prints(number: Decimal, dtype: "np.dtype[Any]") -> str:
    """Spell a number as Java prints a value of this type. Raises ValueError or ArithmeticError if it does not fit."""
    if dtype.kind != "f":
        if number != int(number) or not np.iinfo(dtype).min <= number <= np.iinfo(dtype).max:
            raise ValueError
        return str(int(number))
    if number.is_nan():
        return "NaN"
    with np.errstate(over="raise"):
        value = dtype.type(float(number))
    if math.isinf(value):
        raise ValueError
    return java_real(float(value), is_single=dtype.itemsize == 4)


class _BrokenLimitError(Exception):
    """The label cannot state a limit, for the reason that the message gives."""


def _kept_limit(text: str, extreme: list[int | float], is_minimum: bool, values: Values) -> str:
    """Return the text with which a limit holds. Raises _BrokenLimitError if there is none."""
    if values.is_scaled:
        raise _BrokenLimitError("the file stores scaled values, and a limit applies to the stored ones")
    if values.odd_cells:
        raise _BrokenLimitError(f"NASA's validate cannot compare {values.odd_cells[0]} with a limit")
    is_real_array = bool(values.array_type) and np.dtype(values.array_type).kind == "f"
    if is_real_array and is_minimum and float(text) == 0 and values.extremes.has_negative_zero:
        raise _BrokenLimitError("the data has -0.0, which NASA's validate takes to be less than 0")
    for value in extreme:
        limit = Decimal(text) if isinstance(value, int) else float(text)
        if value < limit if is_minimum else value > limit:
            if not is_real_array or _stored(text, values.array_type) != value:
                shown = str(np.dtype(values.array_type).type(value) if values.array_type else value)
                raise _BrokenLimitError(f"the data has {shown.removesuffix('.0')}")
            # The value equals the limit in single precision, but NASA's validate compares the two as doubles.
            return as_java_prints(Decimal(value), np.dtype(float))
    # NASA's validate reads a whole number as the bit pattern of a real one.
    return f"{text}.0" if is_real_array and text.lstrip("+-").isdigit() else text


@lru_cache(maxsize=4096)
def _stored(text: str, array_type: str) -> int | float | None:
    """Return the value that an array or a field would hold for a constant, if it can hold one."""
    with suppress(ArithmeticError, ValueError):
        if not array_type:
            return float(text)
        dtype = np.dtype(array_type)
        value: int | float = dtype.type(as_java_prints(Decimal(text), dtype)).item()
        return value
    return None


def _is_among(value: int | float, fills: dict[str, str], array_type: str) -> bool:
    return any(_stored(text, array_type) == value for text in fills.values())


def _is_usual_fill(value: int | float, fills: dict[str, str]) -> bool:
    """Tell whether a value is a usual fill value, or a declared one that was rounded to single precision."""
    return isinstance(value, float) and (
        any(math.isclose(value, usual, rel_tol=_SINGLE_PRECISION) for usual in _USUAL_FILLS)
        or _is_among(value, fills, "f")
    )


@lru_cache(maxsize=4096)
def _spelt_fill(text: str, array_type: str, has_limits: bool) -> str:
    with suppress(ArithmeticError, ValueError):
        if array_type:
            return as_java_prints(Decimal(text), np.dtype(array_type))
        if has_limits and Decimal(text).is_finite():
            return java_decimal(text)
    return text
