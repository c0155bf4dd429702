"""Lists a table's fields from its label, with groups expanded, and checks the values that each may hold."""

import re
import struct
from collections.abc import Iterator
from typing import NamedTuple

from crosswalk.models.values import quoted
from crosswalk.pds4.java_numbers import java_real
from crosswalk.reading.element import Element
from crosswalk.validation.delivery.value_ranges import ValidRange, struct_form

_BINARY_TYPE = re.compile(r"(?:Un)?[Ss]igned(?:Byte|[LM]SB([248]))|Complex[LM]SB(8|16)|IEEE754[LM]SB(Single|Double)")
_FLOAT_SIZES = {"Single": 4, "Double": 8}

_YEAR = "-?[0-9]{4}"
_MONTH, _DAY = "-(0[1-9]|1[0-2])", "-(0[1-9]|[12][0-9]|3[01])"
_DAY_OF_YEAR = "-(?!000)([0-2][0-9][0-9]|3[0-5][0-9]|36[0-6])"
_CLOCK = r"(([01][0-9]|2[0-3])(:[0-5][0-9](:([0-5][0-9]|60)(\.[0-9]{1,6})?)?)?|24(:00(:00(\.0{1,6})?)?)?)"
_FORMS = {
    "ASCII_Boolean": "true|false|1|0",
    "ASCII_Date_DOY": f"{_YEAR}({_DAY_OF_YEAR})?Z?",
    "ASCII_Date_Time_DOY": f"{_YEAR}({_DAY_OF_YEAR}(T{_CLOCK})?)?Z?",
    "ASCII_Date_Time_DOY_UTC": f"{_YEAR}({_DAY_OF_YEAR}(T{_CLOCK})?)?Z",
    "ASCII_Date_Time_YMD": f"{_YEAR}({_MONTH}({_DAY}(T{_CLOCK})?)?)?Z?",
    "ASCII_Date_Time_YMD_UTC": f"{_YEAR}({_MONTH}({_DAY}(T{_CLOCK})?)?)?Z",
    "ASCII_Date_YMD": f"{_YEAR}({_MONTH}({_DAY})?)?Z?",
    "ASCII_Integer": "[+-]?[0-9]+",
    "ASCII_MD5_Checksum": "[0-9a-fA-F]{32}",
    "ASCII_NonNegative_Integer": r"\+?[0-9]+",
    "ASCII_Numeric_Base16": "[0-9a-fA-F]+",
    "ASCII_Numeric_Base2": "[01]+",
    "ASCII_Numeric_Base8": "[0-7]+",
    "ASCII_Real": r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([Ee][+-]?[0-9]+)?",
    "ASCII_Time": _CLOCK.replace("{1,6}", "+") + "Z?",
}
_ANY_ASCII = r"[\x00-\x7f]*"
_ANY_TEXT = re.compile(rb".*", re.DOTALL)
_NUMBER_FORMS = {re.compile(_FORMS[f"ASCII_{name}"].encode()) for name in ("Integer", "NonNegative_Integer", "Real")}

Ranges = dict[str, ValidRange]
"""The valid range of each field of a table, by the field's path. The repetitions of a group share one."""


class ContentError(Exception):
    """A file is not as this element of its label describes it."""

    def __init__(self, element: Element, message: str) -> None:
        super().__init__(message)
        self.element = element


class Field(NamedTuple):
    element: Element
    form: re.Pattern[bytes] | None
    """The pattern of a value without its padding. None for a binary value."""
    longest: int | None
    valid: ValidRange
    binary: struct.Struct | None = None
    """How to read a binary number that has limits."""
    start: int = 0
    stop: int = 0
    """`start` and `stop` are the field's bytes in a record of fixed length."""

    def check(self, cell: bytes, record: int) -> None:
        if self.binary:
            (number,) = self.binary.unpack(cell)
            cell = (java_real(number, self.binary.size == 4) if isinstance(number, float) else str(number)).encode()
        if not (value := cell.strip()):
            return
        if self.form and not self.form.fullmatch(value) and _text(value) not in self.valid.constants:
            fault = f"is not {self.element.value('data_type')}"
        elif self.longest and len(value) > self.longest:
            fault = f"is longer than the maximum_field_length of {self.longest}"
        elif cell[:1] == b'"' == cell[-1:] and b'"' in cell[1:-1]:
            fault = "is in quotation marks and has another inside"
        elif self.valid.has_limits and self._is_number and not self.valid.check_cell(_text(value)):
            fault = "cannot be compared with the field's valid range; declare it as a constant, and state no range"
        else:
            return
        raise ContentError(self.element, f"record {record}, {self}: {quoted(_text(value))} {fault}")

    @property
    def _is_number(self) -> bool:
        return self.binary is not None or self.form in _NUMBER_FORMS

    def __str__(self) -> str:
        return f"field {quoted(self.element.value('name'))}"


def delimited_fields(parent: Element, ranges: Ranges) -> Iterator[Field]:
    for child in parent.children():
        if child.name == "Field_Delimited":
            longest = count(child, "maximum_field_length") if child.named("maximum_field_length") else None
            yield Field(child, _form(child), longest, _range_of(child, ranges))
        elif child.name == "Group_Field_Delimited" and next(delimited_fields(child, ranges), None):
            for _ in range(count(child, "repetitions")):
                yield from delimited_fields(child, ranges)


def fixed_fields(parent: Element, start: int, length: int, ranges: Ranges) -> list[Field]:
    """List the checked fields of a record, or of one repetition of a group, which takes `length` bytes from `start`."""
    fields: list[Field] = []
    reached = 0
    for child in parent.children():
        kind = child.name.partition("_")[0].lower()
        if child.name not in ("Field_Character", "Field_Binary", "Group_Field_Character", "Group_Field_Binary"):
            continue
        first, size = count(child, f"{kind}_location") - 1, count(child, f"{kind}_length")
        name = f"{kind} {quoted(child.value('name'))}"
        if first < reached:
            raise ContentError(child, f"{name} starts at byte {first + 1}, but what precedes it ends at byte {reached}")
        if (reached := first + size) > length:
            raise ContentError(child, f"{name} ends at byte {reached}, but there is room for {length}")
        if kind == "field":
            if (needed := binary_size(child.value("data_type"))) not in (None, size):
                raise ContentError(child, f"{name} has {size} bytes, but {child.value('data_type')} takes {needed}")
            valid, form = _range_of(child, ranges), struct_form(child.value("data_type"))
            binary = struct.Struct(form) if form and valid.has_limits else None
            if binary or _form(child):
                fields.append(Field(child, _form(child), None, valid, binary, start + first, start + reached))
            continue
        repetitions = count(child, "repetitions")
        if not 0 < repetitions <= size or size % repetitions:
            raise ContentError(child, f"{name} has {size} bytes, which do not divide into {repetitions} repetitions")
        step = size // repetitions
        once = fixed_fields(child, start + first, step, ranges)
        fields += (f._replace(start=f.start + at, stop=f.stop + at) for f in once for at in range(0, size, step))
    return fields


def binary_size(data_type: str) -> int | None:
    """Return a binary type's size in bytes, or None for text and bit strings, which have any length."""
    if match := _BINARY_TYPE.fullmatch(data_type):
        return _FLOAT_SIZES.get(match[3]) or int(match[1] or match[2] or 1)
    return None


def count(element: Element, name: str) -> int:
    if not re.fullmatch(r"\+?[0-9]{1,20}", text := element.value(name)):
        raise ContentError(element, f"its {name} is {quoted(text)}, which is not a count")
    return int(text)


def _form(field: Element) -> re.Pattern[bytes] | None:
    data_type = field.value("data_type")
    if data_type == "UTF8_String":
        return _ANY_TEXT
    return re.compile(_FORMS.get(data_type, _ANY_ASCII).encode()) if data_type.startswith("ASCII_") else None


def _range_of(field: Element, ranges: Ranges) -> ValidRange:
    if field.path not in ranges:
        ranges[field.path] = ValidRange(field)
    return ranges[field.path]


def _text(value: bytes) -> str:
    return value.decode(errors="replace")
