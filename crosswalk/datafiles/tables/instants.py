"""Read dates and times, as seconds since 1970 without leap seconds. NaN marks one that is impossible."""

import re
from functools import cache, lru_cache
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from crosswalk.datafiles.tables.cells import FORMS, Cells, Numbers, digits_at

DAY = 86_400
TextKind = Literal["time", "date", "clock", "dmy"]
"""A date with a time of day, a date alone, a time of day alone, or either kind of date with its year last."""

MONTHS = b"jan feb mar apr may jun jul aug sep oct nov dec".split()
_NAMED_MONTH = rb"(?P<name>(?i:%b))[a-z]*" % b"|".join(MONTHS)
_CLOCK = (
    rb"(?P<hour>00?)(?::(?P<minute>00)(?::(?P<second>00)(?:\.(?P<fraction>0*))?)?)?(?: ?(?P<half>[AP]M))?"
    rb" ?(?:Z|UTC?|(?P<sign>[+-])(?P<zone_hour>00)(?::?(?P<zone_minute>00))?)?"
)
_DATES = (
    rb"(?P<year>0000)(?P<mark>[-/.])(?P<month>00?)(?P=mark)(?P<day>00?)",
    rb"(?P<year>0000)[-/](?P<day_of_year>000)",
    rb"(?P<day>00?)[-/ ]%b[-/ ](?P<year>0000)" % _NAMED_MONTH,
    rb"(?P<year>0000)[-/ ]%b[-/ ](?P<day>00?)" % _NAMED_MONTH,
    rb"%b (?P<day>00?),? (?P<year>0000)" % _NAMED_MONTH,
    rb"(?P<first>00?)(?P<mark>[-/.])(?P<other>00?)(?P=mark)(?P<year>0000)",
)
_PATTERNS = [
    re.compile(rb" *%b *" % pattern)
    for pattern in (
        *(rb"%b(?:Z|(?:[T/_:-]| +)%b)?" % (date, _CLOCK) for date in _DATES),
        rb"(?P<year>0000)(?P<month>00)(?P<day>00)[T_]%b" % _CLOCK.replace(b"::", b"::?").replace(b"00?)", b"00)"),
        rb"(?=00?:)" + _CLOCK,
    )
]


@lru_cache(maxsize=1024)
def _parts(form: bytes) -> re.Match[bytes] | None:
    return next(filter(None, (pattern.fullmatch(form) for pattern in _PATTERNS)), None)


def kind_of_text(cell: bytes) -> TextKind | None:
    """Return the kind of date or time that a cell is spelt as, whether or not its numbers are possible."""
    if not (match := _parts(cell.translate(FORMS))):
        return None
    parts = match.groupdict()
    return "clock" if "year" not in parts else "dmy" if "first" in parts else "time" if parts["hour"] else "date"


def seconds_text(cell: str) -> str:
    """Return the seconds of a time as the cell spells them, to the microsecond, or nothing if it has none."""
    match = _parts(cell.encode().translate(FORMS))
    if not match or not match["second"]:
        return ""
    return cell[match.start("second") : max(match.end("second"), match.end("fraction"))][:9].rstrip(".")


@lru_cache(maxsize=4)
def read_times(cells: Cells, order: str) -> Numbers:
    """Read a column of dates and times. `order` is dmy or mdy for dates that end in their year.

    A time of day alone gives the seconds since midnight. A time with no zone is taken as UTC.
    """
    times = np.full(len(cells), np.nan)
    for group in cells.groups:
        if (match := _parts(group.form)) and (order or "first" not in match.re.groupindex):
            times[group.rows] = _read(group.text(), match, order)
    return times


def from_date(year: NDArray[Any], month: Any, day: Any) -> Numbers:
    """Give the start of each day. With `month` None, `day` is the day of the year."""
    is_possible = (year >= 0) & (year <= 9999) & (day >= 1)
    index, months = year * 12, 12
    if month is not None:
        is_possible &= (month >= 1) & (month <= 12)
        index, months = index + (month - 1), 1
    days = _month_starts().take(index, mode="clip") + (day - 1)
    is_possible &= days < _month_starts().take(index + months, mode="clip")
    return np.where(is_possible, days * float(DAY), np.nan)


def from_clock(hour: Any, minute: Any, second: Any) -> Numbers:
    """Give the seconds since midnight. 24:00:00 and a leap second are possible."""
    seconds = (hour * 60 + minute) * 60 + second
    is_possible = (minute < 60) & (second < 61) & ((hour < 24) | (seconds == DAY))
    return np.where(is_possible, seconds, np.nan)


@cache
def _month_starts() -> NDArray[np.int32]:
    """The day, counted from 1970, on which each month since the year 0 starts."""
    return np.arange("0000-01", "10000-02", dtype="datetime64[M]").astype("datetime64[D]").astype(np.int32)


def _read(text: NDArray[np.uint8], form: re.Match[bytes], order: str) -> Numbers:
    parts = {name for name, digits in form.groupdict().items() if digits}

    def number(part: str, most: int = 9) -> Any:
        return digits_at(text, range(*form.span(part))[:most]) if part in parts else 0

    times = np.zeros(len(text))
    if "first" in parts:
        day, month = (number("first"), number("other"))[:: 1 if order == "dmy" else -1]
        times = from_date(number("year"), month, day)
    elif "day_of_year" in parts:
        times = from_date(number("year"), None, number("day_of_year"))
    elif "year" in parts:
        month = MONTHS.index(form["name"].lower()) + 1 if "name" in parts else number("month")
        times = from_date(number("year"), month, number("day"))
    if "hour" in parts:
        hour = number("hour") % 12 + 12 * (form["half"] == b"PM") if "half" in parts else number("hour")
        fraction = number("fraction", 6) / 10 ** len(form["fraction"][:6]) if "fraction" in parts else 0
        times += from_clock(hour, number("minute"), number("second") + fraction)
    if "sign" in parts:
        times -= from_clock(number("zone_hour"), number("zone_minute"), 0) * (-1 if form["sign"] == b"-" else 1)
    return times
