"""Reads dates and times in any spelling of either standard, and writes them in UTC."""

import re
from datetime import datetime, timedelta
from functools import lru_cache
from typing import NamedTuple

_TIME = re.compile(
    r"(\d{4})(?:-(\d{3})|-(\d\d)(?:-(\d\d))?)?"
    r"(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(\.\d+)?)?)?)? ?(?:Z|([+-])(\d\d):?(\d\d))?",
    re.ASCII | re.IGNORECASE,
)
_LEAP_SECOND_DAYS = {
    *(f"{year}-12-31" for year in (*range(1971, 1980), 1987, 1989, 1990, 1995, 1998, 2005, 2008, 2016)),
    *(f"{year}-06-30" for year in (1972, 1981, 1982, 1983, 1985, 1992, 1993, 1994, 1997, 2012, 2015)),
}


class Time(NamedTuple):
    utc: str
    """The time to the second or finer, ending in Z."""
    padded: bool
    """True if the source gave no seconds, so that the time had to be padded."""

    @property
    def is_leap_second(self) -> bool:
        return self.utc[17:19] == "60"


@lru_cache(maxsize=1024)
def read_time(text: str, *, end: bool = False) -> Time:
    """Read a time, or raise ValueError. A shortened time means its first second, or with `end` its last."""
    match = _TIME.fullmatch(text)
    if match is None:
        raise ValueError("it is not an ISO 8601 date such as 2012-06-30T23:59:00Z")
    year, day_of_year, month, day, hour, minute, second, fraction, sign, zone_hours, zone_minutes = match.groups()
    if hour and not (day or day_of_year):
        raise ValueError("it has a time of day but no day")
    try:
        moment = _day(int(year), day_of_year, month, day, end)
        if hour == "24" and not float(f"{minute or 0}{second or 0}{fraction or ''}"):
            moment += timedelta(days=1)
        else:
            last = 59 if end else 0
            moment = moment.replace(
                hour=int(hour or (23 if end else 0)),
                minute=int(minute or last),
                second=59 if second == "60" else int(second or last),
            )
        if sign:
            if int(zone_hours) > 14 or int(zone_minutes) > 59:
                raise ValueError
            moment -= timedelta(hours=int(sign + zone_hours), minutes=int(sign + zone_minutes))
    except (ValueError, OverflowError):
        raise ValueError("there is no such day or time") from None
    stamp = moment.isoformat()
    if second == "60":
        if stamp[:10] not in _LEAP_SECOND_DAYS or stamp[11:16] != "23:59":
            raise ValueError("there was no leap second then")
        stamp = f"{stamp[:17]}60"
    return Time(f"{stamp}{fraction or ''}Z", padded=second is None)


def leap_seconds_before(day: str) -> int:
    """Return how far atomic time (TAI) is ahead of UTC on a day since 1972."""
    return 9 + sum(leap < day for leap in _LEAP_SECOND_DAYS)


def chronological(utc: str) -> tuple[str, float]:
    """Return a sort key for a written time. As plain text, 00Z would sort after 00.5Z."""
    return utc[:19], float(f"0{utc[19:-1]}")


def _day(year: int, day_of_year: str | None, month: str | None, day: str | None, end: bool) -> datetime:
    if day_of_year:
        moment = datetime(year, 1, 1) + timedelta(days=int(day_of_year) - 1)
        if moment.year != year:
            raise ValueError
        return moment
    month_number = int(month or (12 if end else 1))
    if day or not end:
        return datetime(year, month_number, int(day or 1))
    first = datetime(year, month_number, 1)
    return first.replace(day=31) if month_number == 12 else first.replace(month=month_number + 1) - timedelta(days=1)
