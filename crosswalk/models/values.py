"""The kinds of value that an element may hold.

Each one constrains its Pydantic field, and tells the engine how to read a source value leniently and how to
fit a value into the element, with what is lost on the way.
"""

import re
from collections.abc import Callable, Iterable
from enum import StrEnum
from functools import cached_property
from inspect import cleandoc
from urllib.parse import quote

from anyascii import anyascii
from pydantic_core import CoreSchema, core_schema

from crosswalk.models.times import read_time
from crosswalk.reading.records import unwrap

Fitted = tuple[str, str | None]
"""A value, and the reason why it would not come back as it was, if so."""
NUMBER = r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?"


class UnfitError(ValueError):
    """A value has no place where it was sent. The message is the reason for the report."""


class Respelling(str):
    """The reason for a loss of only letter case or spacing. The right spelling would give the same output."""

    __slots__ = ()


class Nil(StrEnum):
    """The reasons for an element that PDS4 allows to be empty."""

    ANTICIPATED = "anticipated"
    INAPPLICABLE = "inapplicable"
    MISSING = "missing"
    UNKNOWN = "unknown"

    @classmethod
    def named(cls, text: str) -> "Nil | None":
        """Return the reason that a mapping file names with a value such as nil:unknown."""
        return next((nil for nil in cls if text == f"nil:{nil}"), None) if text.startswith("nil:") else None


def quoted(text: str) -> str:
    line = " ".join(text.split())
    return f'"{line}"' if len(line) <= 60 else f'"{line[:57]}..."'


def shortened(text: str, limit: int) -> str:
    """Return the text, cut at a word if it is over the limit."""
    if len(text) <= limit:
        return text
    head = text[: limit - 2]
    return (head.rpartition(" ")[0] or head[:-1]).rstrip(" ,;:.") + "..."


class Value:
    pattern: str | None = None
    max_length: int | None = None
    holds_notes = False

    def fit(self, text: str) -> Fitted:
        raise NotImplementedError

    def read(self, text: str) -> Fitted:
        """Return a source value tidied up, with the reason if it could not be written back as it was."""
        return text, None

    def __get_pydantic_core_schema__(self, _source: object, _handler: object) -> CoreSchema:
        # Only ASCII digits are meant, and those of all Unicode are slow to compile.
        pattern = self.pattern and f"^(?:{self.pattern})$".replace(r"\d", "[0-9]")
        return core_schema.str_schema(min_length=1, max_length=self.max_length, pattern=pattern)


class Text(Value):
    """Free text: on one line, or with its line breaks kept."""

    def __init__(self, *, lines: bool = False, ascii_only: bool = False, max_length: int | None = None) -> None:
        self.lines = self.holds_notes = lines
        self.ascii_only = ascii_only
        self.max_length = max_length
        self.pattern = r"[\x00-\x7f]*" if ascii_only else None

    def fit(self, text: str) -> Fitted:
        loss = None
        if self.ascii_only and not text.isascii():
            text, loss = anyascii(text).strip(), "The element takes only ASCII, so the text was transliterated."
            if not text:
                raise UnfitError("The element takes only ASCII, and the text has no transliteration.")
        if not self.lines:
            text = " ".join(text.split())
        if self.max_length and len(text) > self.max_length:
            return shortened(text, self.max_length), f"The text was cut to the {self.max_length} characters allowed."
        return text, loss

    def read(self, text: str) -> Fitted:
        if not self.lines:
            text = " ".join(text.split())
        elif "\n" in text:
            text = "\n".join(map(str.rstrip, cleandoc(text).split("\n")))
        if (self.ascii_only and not text.isascii()) or (self.max_length and len(text) > self.max_length):
            return text, "Its own standard does not allow this text here, so it would not come back unchanged."
        return text, None


class Token(Value):
    """An identifier, a number or a code. It fits whole or not at all."""

    def __init__(self, what: str, pattern: str, max_length: int | None = None) -> None:
        self.what = what
        self.pattern = pattern
        self.max_length = max_length

    @cached_property
    def matches(self) -> Callable[[str], re.Match[str] | None]:
        return re.compile(self.pattern or "").fullmatch

    def fit(self, text: str) -> Fitted:
        if self.max_length and len(text) > self.max_length:
            raise UnfitError(f"The value is longer than the {self.max_length} characters allowed.")
        if not self.matches(text):
            raise UnfitError(f"{quoted(text)} is not {self.what}.")
        return text, None

    def read(self, text: str) -> Fitted:
        text = unwrap(text)
        return text, None if self.matches(text) else f"{quoted(text)} is not {self.what}."


class AsciiUrl(Token):
    def __init__(self, max_length: int) -> None:
        super().__init__("a URL", r"[ -~]+", max_length)

    def fit(self, text: str) -> Fitted:
        if text.isascii():
            return super().fit(text)
        encoded = "".join(character if character.isascii() else quote(character) for character in text)
        return super().fit(encoded)[0], "The element takes only ASCII, so the URL was percent-encoded."


class Terms(Value):
    """A term from a list. Reading ignores letter case and spaces."""

    def __init__(self, terms: Iterable[str]) -> None:
        self.terms = tuple(terms)

    @cached_property
    def _spellings(self) -> dict[str, str]:
        return {fold(term): term for term in self.terms} | {term: term for term in self.terms}

    def fit(self, text: str) -> Fitted:
        term, loss = self.read(text)
        if term not in self._spellings:
            raise UnfitError(loss)
        return term, loss

    def read(self, text: str) -> Fitted:
        term = self._spellings.get(text) or self._spellings.get(fold(text))
        if term is None:
            return text, f"{quoted(text)} is not one of the terms that this element allows."
        return term, None if term == text else Respelling(f"{quoted(text)} was read as the term {term}.")


def fold(term: str) -> str:
    return "".join(term.split()).lower()


_BEFORE_YEAR_ONE = re.compile(r"-[0-9]{4}(-(0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8]))?")
_PADDED = "The source gives no seconds; the time was padded to the {} of the period that it names."


class DateTime(Value):
    """A time in UTC. With `end`, a shortened time is padded to the end of its period."""

    def __init__(self, pattern: str, *, leap_seconds: bool, end: bool = False) -> None:
        """Take the pattern of all the spellings that the standard allows. `fit` writes only one of them."""
        self.pattern = pattern
        self.leap_seconds = leap_seconds
        self.end = end

    def fit(self, text: str) -> Fitted:
        try:
            time = read_time(text, end=self.end)
        except ValueError as error:
            raise UnfitError(f"{quoted(text)} is not a time: {error}.") from None
        if time.is_leap_second:
            utc = time.utc if self.leap_seconds else f"{time.utc[:17]}59.999Z"
            return utc, "SPASE has no leap seconds, so there this time is clamped to 23:59:59.999."
        return time.utc, _PADDED.format("end" if self.end else "start") if time.padded else None


class Date(Value):
    """The day, or only the year, of a time."""

    pattern: str = r"-?\d{4}(-\d\d(-\d\d)?)?Z?"

    def __init__(self, *, year_only: bool = False, end: bool = False) -> None:
        self._length, self._unit = (4, "year") if year_only else (10, "day")
        self._time = DateTime(self.pattern, leap_seconds=True, end=end)

    def fit(self, text: str) -> Fitted:
        if _BEFORE_YEAR_ONE.fullmatch(text) and self._unit == "day":
            return text, "SPASE times do not reach back before the year 1."
        utc, loss = self._time.fit(text)
        date = utc[: self._length]
        if self._time.fit(date)[0][:19] != utc[:19] or utc[19:-1].strip(".0"):
            loss = f"The element holds only the {self._unit}."
        return date, loss
