"""The first and last time in a table, from ISO 8601 times, or from columns that are named as the parts of one."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from crosswalk.datafiles.tables.reading import Table, kind_of
from crosswalk.datafiles.tables.types import FORMS
from crosswalk.datafiles.variables import TimeSpan
from crosswalk.models.times import chronological, read_time

_Reader = Callable[[Sequence[Sequence[bytes]]], Sequence[str]]
"""From the cells of a chunk to its first and last time."""

_DATE = rb"0000[-/](00[-/]00|000)"
_IS_TIME = re.compile(_DATE + rb"[T /]00(:00){0,2}(\.0+)? ?(Z|[+-]00:?00)?").fullmatch
_IS_DATE = re.compile(_DATE).fullmatch
_IS_CLOCK = re.compile(rb"00:00(:00(\.0+)?)?Z?").fullmatch
_PARTS = {
    "year": r"year|yr|yyyy",
    "month": r"month( of( the)? year)?|mon?",
    "day_of_year": r"(fractional |decimal )?(day of( the)? year|doy)|ddd",
    "day": r"day( of( the)? month)?|dy|dd",
    "hours": r"hours?( of( the)? day)?|hr|hh",
    "minutes": r"minutes?( of( the)? hour)?|min|mn|mm",
    "seconds": r"seconds?( of( the)? (minute|day))?|sec|sc|ss",
    "milliseconds": r"milliseconds?( of( the)? (second|day))?|msec|ms",
}
_COUNTS = {
    r"julian (date|day number)|jd": (2440587.5, 86400),
    r"modified julian (date|day)|mjd": (40587, 86400),
    r"unix ?time|time unix|posix ?time": (0, 1),
}
"""By a column's name, the count at the start of 1970 and the seconds in one step."""
_UNIX_EPOCH = datetime(1970, 1, 1)


def time_span(table: Table, names: Sequence[str]) -> TimeSpan | None:
    """`names` has whatever each column is called. A time with no zone is taken as UTC."""
    reader, times = None, list[str]()
    for number, chunk in table.rows.chunks():
        cells = table.rows.columns(chunk, number)
        reader = reader or _iso_reader(cells) or _parts_reader(table, names)
        if reader is None:
            return None
        found = sorted((*times, *reader(cells)), key=chronological)
        times = found[:1] + found[-1:]
    return TimeSpan(*(re.sub(r"(\.\d{6})\d+", r"\1", time) for time in times)) if times else None


def _iso_reader(cells: Sequence[Sequence[bytes]]) -> _Reader | None:
    """The first column of times; or of dates, with the time of day beside it."""
    forms = [next((cell.strip() for cell in column if cell.strip()), b"").translate(FORMS) for column in cells]
    for index, form in enumerate(forms):
        if _IS_DATE(form) and index + 1 < len(forms) and _IS_CLOCK(forms[index + 1]):
            return lambda cells: _extremes(
                [b"T".join((day.strip(), clock.strip())) for day, clock in zip(*cells[index : index + 2], strict=True)]
            )
        if _IS_TIME(form) or _IS_DATE(form):
            return lambda cells: _extremes(cells[index])
    return None


def _extremes(cells: Sequence[bytes]) -> list[str]:
    """Times of one form and zone sort as text, so that only the ends need to be read."""
    joined = b"\n".join(cells)
    form = cells[0].translate(FORMS)
    if joined.translate(FORMS) == b"\n".join([form] * len(cells)) and not re.search(rb"[+-]00:?00 *$", form):
        with suppress(ValueError):
            return [_utc(min(cells)), _utc(max(cells), end=True)]
    times = []
    for cell in set(cells):
        with suppress(ValueError):
            times += [_utc(cell), _utc(cell, end=True)]
    return times


def _utc(cell: bytes, end: bool = False) -> str:
    """Raises ValueError for a fill. A date alone stands for its whole day."""
    text = cell.strip().decode().replace("/", "-", 2 if cell.strip()[4:5] == b"/" else 0).replace("/", "T")
    if not "1000" < text < "3000":
        raise ValueError
    return read_time(text, end=end and len(text) <= len("2000-01-01")).utc


def _parts_reader(table: Table, names: Sequence[str]) -> _Reader | None:
    # "Year (integer)" and "Day_of_year" name the same as "year" and "day of year".
    words = [" ".join(re.split(r"[(\[,.]", name)[0].replace("_", " ").lower().split()) for name in names]
    # MM is the month after the year, and elsewhere the minute.
    words = [
        "month" if word == "mm" and re.fullmatch(_PARTS["year"], before) else word
        for before, word in zip(("", *words), words, strict=False)
    ]
    numbers = {
        word: index for index, word in reversed(list(enumerate(words))) if kind_of(table.types[index]) == "number"
    }

    def find(pattern: str) -> int | None:
        return min((index for word, index in numbers.items() if re.fullmatch(pattern, word)), default=None)

    parts = {part: index for part, pattern in _PARTS.items() if (index := find(pattern)) is not None}
    if "year" in parts and ("day_of_year" in parts or {"month", "day"} <= parts.keys()):
        return _numeric_reader(list(parts.values()), lambda row: _from_parts(dict(zip(parts, row, strict=True))))
    for pattern, (origin, step) in _COUNTS.items():
        if (index := find(pattern)) is not None:
            return _numeric_reader([index], lambda row: _UNIX_EPOCH + timedelta(seconds=(row[0] - origin) * step))  # noqa: B023
    return None


def _numeric_reader(columns: list[int], moment_of: Callable[[tuple[float, ...]], datetime]) -> _Reader:
    """The columns run from the largest unit down, so that their rows sort as the times do."""

    def first_possible(rows: Sequence[tuple[float, ...]]) -> list[str]:
        for row in rows:
            with suppress(ValueError, OverflowError):
                if 1000 < (moment := moment_of(row) + timedelta(microseconds=500)).year < 3000:
                    return [moment.isoformat(timespec="milliseconds").removesuffix(".000") + "Z"]
        return []

    def read(cells: Sequence[Sequence[bytes]]) -> list[str]:
        texts = zip(*(cells[column] for column in columns), strict=True)
        rows = sorted(row for text in texts if all(text) and (row := tuple(map(float, text))) and min(row) >= 0)
        return first_possible(rows) + first_possible(rows[::-1])

    return read


def _from_parts(parts: dict[str, float]) -> datetime:
    clock = {unit: parts[unit] for unit in ("hours", "minutes", "seconds", "milliseconds") if unit in parts}
    if "month" in parts and "day" in parts:
        return datetime(int(parts["year"]), int(parts["month"]), int(parts["day"])) + timedelta(**clock)
    day = int(parts["day_of_year"]) if clock else parts["day_of_year"]
    if not 1 <= day < 367:
        raise ValueError
    return datetime(int(parts["year"]), 1, 1) + timedelta(days=day - 1, **clock)
