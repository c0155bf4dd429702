"""Units as labels spell them, and the few conversions between them that the mappings need."""

import math
import re

from crosswalk.models.values import NUMBER, UnfitError, quoted

_NO_UNIT = {"n/a", "none", "null", "unk", "unknown", "-"}
_SUPERSCRIPTS = str.maketrans("⁻¹²³µμ", "-123uu")
_NOISE = re.compile(r"![a-z]|[\s^*()\[\]{}·.]|(?<=[a-z\d])-(?=[a-z])")
_PREFIXES = {"giga": "g", "mega": "m", "kilo": "k", "centi": "c", "milli": "m", "micro": "u", "nano": "n", "pico": "p"}
_SYMBOLS = {
    "electronvolt": "ev", "meter": "m", "metre": "m", "second": "s", "sec": "s", "volt": "v", "hertz": "hz",
    "pascal": "pa", "watt": "w", "steradian": "sr", "degree": "deg", "radian": "rad", "kelvin": "k",
}  # fmt: skip
_WORD = re.compile(rf"(?<![a-z])({'|'.join(_PREFIXES)})?[ -]?({'|'.join(_SYMBOLS)})s?(?![a-z])")
_TESLA = re.compile(r"(nano|pico|micro)[ -]?teslas?")
_POWER_BEFORE = re.compile(r"\b(square|cubic) +([a-z]+)")
_POWER_AFTER = re.compile(r" +(squared|cubed)\b")
_MEASURE = re.compile(rf"({NUMBER})(?: (.+))?")
_FACTORS: dict[str, dict[str, float]] = {
    "m": {"m": 1, "km": 1e3, "cm": 1e-2, "mm": 1e-3, "micrometer": 1e-6},
    "deg": {"deg": 1, "arcmin": 1 / 60, "arcsec": 1 / 3600, "hr": 15, "rad": 180 / math.pi, "mrad": 0.18 / math.pi},
    "s": {"s": 1, "ms": 1e-3, "us": 1e-6, "min": 60, "minute": 60, "h": 3600, "hr": 3600, "hour": 3600, "day": 86400},
}
"""For each unit that values are converted to, how many of it make one of each other unit."""


def true_unit(unit: str) -> str:
    """Return the unit, or an empty string if it only says that there is none."""
    return "" if unit.casefold() in _NO_UNIT else unit


def plain_unit(unit: str) -> str:
    """Return a unit as lower-case symbols without spaces, brackets or signs. 1/(cubic centimeter) is 1/cm3."""
    text = re.sub(r"electron[ _-]volt", "electronvolt", true_unit(unit).lower().translate(_SUPERSCRIPTS))
    text = _TESLA.sub(lambda word: f"{_PREFIXES[word[1]]}t", text)
    text = _WORD.sub(lambda word: f" {_PREFIXES.get(word[1], '')}{_SYMBOLS[word[2]]}", text)
    text = _POWER_BEFORE.sub(lambda power: power[2] + ("2" if power[1] == "square" else "3"), text)
    text = _POWER_AFTER.sub(lambda power: "2" if power[1] == "squared" else "3", text)
    return _NOISE.sub("", re.sub(r"\bper\b", "/", text))


def in_unit(measure: str, unit: str) -> str:
    """Convert a text such as `120 cm` to a number of `m`, `deg` or `s`. Raises UnfitError if that cannot be done.

    A number that has no unit, or already has the right one, is returned as it was spelt.
    """
    found, factors = _MEASURE.fullmatch(measure), _FACTORS[unit]
    own = found and (found[2] or unit)
    factor = own and next(filter(None, map(factors.get, (own, plain_unit(own), own.lower().removesuffix("s")))), None)
    if not found or not factor or not math.isfinite(float(found[1])):
        raise UnfitError(f"{quoted(measure)} cannot be given in {unit}.")
    return found[1] if factor == 1 else f"{float(found[1]) * factor:.10g}"
