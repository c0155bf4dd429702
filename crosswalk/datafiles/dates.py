"""Find the dates in a file's name."""

import re
from contextlib import suppress

from crosswalk.datafiles.variables import TimeSpan
from crosswalk.models.times import read_time

_DATE = re.compile(
    r"(?<![0-9])(?P<year>(?:19|20)[0-9]{2})(?P<mark>[-_.]?)"
    r"(?:(?P<month>[0-9]{2})(?P=mark)(?P<day>[0-9]{2})|(?P<day_of_year>[0-9]{3}))"
    r"(?:(?<=[0-9]{8})[0-9]{4}(?:[0-9]{2})?)?(?![0-9])"
)


def days_in_name(name: str) -> TimeSpan | None:
    """Return the whole day that a name gives, or the days from its first date to its second.

    A date must start with its year, since 03042021 could be read in two ways. A time of day after the date is not
    used, because it does not say how long the file lasts.
    """
    days = []
    for match in _DATE.finditer(name):
        text = "-".join(filter(None, match.group("year", "month", "day", "day_of_year")))
        with suppress(ValueError):
            days.append(TimeSpan(read_time(text).utc, read_time(text, end=True).utc))
    # A second date elsewhere in the name is more likely the day on which the file was made.
    if len(days) == 1 or (len(days) == 2 and days[0] <= days[1] and _are_joined(name)):
        return TimeSpan(days[0].start, days[-1].stop)
    return None


def _are_joined(name: str) -> bool:
    first, second = list(_DATE.finditer(name))[:2]
    return bool(re.fullmatch(r"(?:[T_-]?[0-9]{2,6}Z?)?[-_]+(?:(?:to|e)[-_]*)?", name[first.end() : second.start()]))
