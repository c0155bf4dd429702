"""Checks a value against its model. Unlike reading, this accepts only what the standard accepts."""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from typing import NamedTuple, get_args

from crosswalk.models.base import Slot
from crosswalk.models.times import read_time
from crosswalk.models.values import Date, DateTime, Terms, Text, Token, Value, fold, quoted
from crosswalk.pds4 import types
from crosswalk.spase import types as spase
from crosswalk.standards import Standard

_YEAR = re.compile(r"\A-?[0-9]*([0-9]{4})(?=-|Z|\Z)")
_LACKING = {"spase": re.compile(r"T\d\d:\d\d:60"), "pds4": re.compile("T24")}
"""SPASE has no leap second, and PDS4 no hour 24."""
_SHORT_LIST = 8

# These are the places where the standards allow more than the models do.
_ZONE_OPTIONAL = {"creation_date_time", "modification_date"}
"""The PDS4 times that need not end in Z."""

_DEPRECATED_TERMS = {
    "Airborne", "Aircraft", "Artificial Illumination", "Balloon", "Calibration", "Computer", "Earth Based",
    "Earth-based", "Facility", "Globular Cluster", "Laboratory", "Lunar Sample", "Meteorite", "Naked Eye",
    "Observatory", "Open Cluster", "Spacecraft", "Suborbital Rocket", "Synthetic Sample", "Terrestrial Sample",
    "bundle_has_member_collection",
}  # fmt: skip
"""Deprecated terms that are still in PDS4's lists of types and reference types."""

_OTHER_SPELLINGS: dict[Value, re.Pattern[str]] = {
    get_args(annotation)[1]: re.compile(pattern)
    for annotation, pattern in (
        (spase.Number, r"[+-]?INF|NaN"),
        (spase.Sizes, r"[-+0-9 ]*"),
        (spase.Uri, r".*"),
        (spase.Url, r".*"),
        (types.Count, r"\+?[0-9]+"),
    )
}


class Fault(NamedTuple):
    message: str
    in_every_version: bool = False
    tolerated: bool = False


def value_fault(text: str, slot: Slot, standard: Standard) -> Fault | None:
    value = slot.value
    if not text and standard == "pds4":
        return Fault("it is empty", in_every_version=True)
    if isinstance(value, Terms):
        return _term_fault(text, value, standard)
    if isinstance(value, Token):
        return _token_fault(" ".join(text.split()), value)
    if isinstance(value, DateTime | Date):
        return _impossible_time(text) or _time_spelling_fault(text, value, slot.tag, standard)
    return _text_fault(text, value) if isinstance(value, Text) else None


def wrong_term(text: str, terms: Sequence[str]) -> str:
    message = f"{quoted(text)} is not an allowed term"
    if len(terms) <= _SHORT_LIST:
        return f"{message}; use one of {', '.join(terms)}"
    spellings = {fold(term): term for term in terms}
    close = get_close_matches(fold(text[:100]), spellings, n=1)
    return f"{message}; did you mean {spellings[close[0]]}?" if close else message


def _term_fault(text: str, value: Terms, standard: Standard) -> Fault | None:
    if text in value.terms:
        return None
    if standard == "pds4" and text in _DEPRECATED_TERMS:
        return Fault(f"{quoted(text)} is not a current term", tolerated=True)
    return Fault(wrong_term(text, value.terms))


def _token_fault(text: str, value: Token) -> Fault | None:
    if value.max_length and len(text) > value.max_length:
        return Fault(f"it has {len(text)} characters, and {value.max_length} are allowed")
    other = _OTHER_SPELLINGS.get(value)
    if value.matches(text) or (other and other.fullmatch(text)):
        return None
    # Early versions of PDS4 let a LID hold a plus sign.
    is_bad_lid = (value.pattern or "").startswith("urn") and not value.matches(text.replace("+", "-"))
    return Fault(f"{quoted(text)} is not {value.what}", in_every_version=is_bad_lid)


def _text_fault(text: str, value: Text) -> Fault | None:
    if value.ascii_only and not text.isascii():
        character = next(character for character in text if not character.isascii())
        return Fault(f"only ASCII is allowed here, not {character!r} (U+{ord(character):04X})")
    if value.max_length and (length := len(" ".join(text.split()))) > value.max_length:
        return Fault(f"it has {length} characters, and {value.max_length} are allowed")
    return None


def _impossible_time(text: str) -> Fault | None:
    try:
        read_time(_YEAR.sub(_year_in_range, text))
    except ValueError as error:
        return Fault(f"{quoted(text)} is not a time: {error}", in_every_version=True)
    return None


def _year_in_range(match: re.Match[str]) -> str:
    """Replace a year that Python cannot handle by one with the same calendar, which repeats every 400 years."""
    year = int(match[1])
    return str(year if 1000 <= year < 9000 else 2400 + year % 400)


def _time_spelling_fault(text: str, value: DateTime | Date, tag: str, standard: Standard) -> Fault | None:
    is_right = re.fullmatch(value.pattern or "", text) and not _LACKING[standard].search(text)
    if isinstance(value, Date):
        return None if is_right else Fault(f"{quoted(text)} must be written like 2012-06-30 or 2012")
    has_zone = text.endswith("Z") or standard == "spase" or tag in _ZONE_OPTIONAL
    return None if is_right and has_zone else Fault(f"{quoted(text)} must be written like 2012-06-30T23:59:00Z")
