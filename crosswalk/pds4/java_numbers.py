"""Spell numbers as Java does. NASA's validate recognises a special constant by comparing that text with the label's."""

import math
import struct
from decimal import Decimal

_SINGLE = struct.Struct("f")


def java_real(value: float, is_single: bool) -> str:
    """Return what Float.toString or Double.toString gives, such as 0.7 or -1.0E31."""
    if not math.isfinite(value):
        return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    number = Decimal(_shortest_single(value) if is_single else repr(value)).normalize()
    is_plain = value == 0 or Decimal("0.001") <= abs(number) < 10**7
    digits, _, exponent = format(number, "f" if is_plain else "e").partition("e")
    return digits + ".0" * ("." not in digits) + ("" if is_plain else f"E{int(exponent)}")


def java_decimal(text: str) -> str:
    """Return what BigDecimal.stripTrailingZeros().toString() gives for a table's cell, such as 99999 or -1E+31."""
    number = Decimal(text)
    return str(number.normalize()) if number else "0"


def _shortest_single(value: float) -> str:
    """Return the fewest digits that give the same number in single precision."""
    texts = (f"{value:.{decimals}e}" for decimals in range(9))
    return next(
        text for text in texts if abs(float(text)) < 3.4028236e38 and _SINGLE.pack(float(text)) == _SINGLE.pack(value)
    )
