"""Compare values with an object's valid range, as NASA's validate does, but count them instead of listing each."""

import math
import re
import struct
from array import array
from collections import Counter
from contextlib import suppress
from decimal import Decimal
from typing import BinaryIO

from crosswalk.models.values import NUMBER, quoted
from crosswalk.pds4.java_numbers import java_decimal, java_real
from crosswalk.reading.element import Element

_CODES = {"Byte": "b", "2": "h", "4": "i", "8": "q", "Single": "f", "Double": "d"}
_BITS = {"f": "I", "d": "Q"}
_NUMERIC_TYPE = re.compile(r"(Unsigned|Signed|IEEE754)([LM]SB)?(Byte|[248]|Single|Double)")
_RADIX = re.compile(r"(?:0[xX]|(2|8|16)#)([0-9a-fA-F]+)#?")
_NOT_FINITE = re.compile(r"(?i)[+-]?(nan|inf|infinity)")
_CHUNK = 2**16


def struct_form(data_type: str) -> str | None:
    """Return the `struct` format of a binary number, such as >f."""
    if match := _NUMERIC_TYPE.fullmatch(data_type):
        code = _CODES[match[3]]
        return ("<" if match[2] == "LSB" else ">") + (code.upper() if match[1] == "Unsigned" else code)
    return None


class ValidRange:
    """The Special_Constants of one array or field, and the values that were found outside its range."""

    def __init__(self, element: Element) -> None:
        self.element = element
        stated = {each.name: element.value(f"Special_Constants/{each.name}") for each in _constants(element)}
        self._minimum, self._maximum = stated.pop("valid_minimum", ""), stated.pop("valid_maximum", "")
        self.constants = set(stated.values())
        self._count, self._example, self._near_miss = 0, "", ""

    @property
    def has_limits(self) -> bool:
        return bool(self._minimum or self._maximum)

    def warning(self) -> str | None:
        if not self._count:
            return None
        ends = (("valid_minimum", self._minimum), ("valid_maximum", self._maximum))
        limits = " and ".join(f"{tag} {text}" for tag, text in ends if text)
        values = "1 value lies" if self._count == 1 else f"{self._count:,} values lie"
        return f"{values} outside {limits}, such as {self._example}; NASA's validate warns of each{self._near_miss}"

    def check_cell(self, text: str) -> bool:
        """Count a table's value if it is out of range. Returns False if it is not a number that can be compared."""
        if not re.fullmatch(NUMBER, text):
            return False
        with suppress(ArithmeticError):
            number = Decimal(text)
            if number < _decimal(self._minimum, "-inf") or number > _decimal(self._maximum, "inf"):
                self._note(java_decimal(text), 1)
        return True

    def check_array(self, stream: BinaryIO, form: str, length: int) -> None:
        """Read `length` bytes of numbers from the stream's position."""
        code = form[1]
        low, high = _limit(self._minimum, code, -math.inf), _limit(self._maximum, code, math.inf)
        for done in range(0, length, _CHUNK):
            values = array(code, stream.read(min(_CHUNK, length - done)))
            if struct.pack(form[0] + "h", 1) != struct.pack("h", 1):
                values.byteswap()
            # Only the bits tell -0.0 from 0.0, and let one NaN equal another.
            bits = array(_BITS.get(code, code), values.tobytes())
            suspects = Counter(own for value, own in zip(values, bits, strict=True) if not low < value < high)
            for own, count in suspects.items():
                (value,) = array(code, array(bits.typecode, [own]).tobytes())
                is_outside = (self._minimum and _order(value) < _order(low)) or (
                    self._maximum and _order(value) > _order(high)
                )
                if is_outside and not self._is_constant(value, own):
                    self._note(java_real(value, code == "f") if code in _BITS else str(value), count)

    def _is_constant(self, value: float, bits: int) -> bool:
        if isinstance(value, float) and not math.isfinite(value):
            word = "nan" if math.isnan(value) else "inf"
            if any(_NOT_FINITE.fullmatch(text) and word in text.lower() for text in self.constants):
                return True
        return bits in map(_whole, self.constants)

    def _note(self, spelt: str, count: int) -> None:
        if spelt in self.constants:
            return
        self._count, self._example = self._count + count, self._example or spelt
        for constant in sorted(self.constants) if re.fullmatch(NUMBER, spelt) and not self._near_miss else ():
            if re.fullmatch(NUMBER, constant) and math.isclose(float(constant), float(spelt), rel_tol=1e-7):
                self._near_miss = f", and knows the constant {quoted(constant)} only if it is spelt {quoted(spelt)}"


def _constants(element: Element) -> list[Element]:
    return [child for parent in element.named("Special_Constants") for child in parent.children()]


def _decimal(text: str, otherwise: str) -> Decimal:
    return Decimal(text if re.fullmatch(NUMBER, text) else otherwise)


def _whole(text: str) -> int | None:
    """Read a constant that is a whole number or a bit pattern, such as 0xFF7FFFFB or 16#FF7FFFFB#."""
    with suppress(ValueError):
        return int(match[2], int(match[1] or 16)) if (match := _RADIX.fullmatch(text)) else int(text)
    return None


def _limit(text: str, code: str, otherwise: float) -> float:
    """NASA's validate reads a whole number as the bit pattern of a real one."""
    if (whole := _whole(text)) is None:
        return float(_decimal(text, str(otherwise)))
    if code not in _BITS:
        return whole
    size = struct.calcsize(code)
    return float(struct.unpack(">" + code, (whole % 256**size).to_bytes(size))[0])


def _order(value: float) -> tuple[bool, float, float]:
    """Give Java's order of numbers, in which -0.0 is less than 0.0, and NaN is greater than all others."""
    return (True, 0, 0) if math.isnan(value) else (False, value, math.copysign(1, value))
