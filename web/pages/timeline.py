"""Lays out time spans on a common axis, in per cent of its width."""

import math
from collections.abc import Iterable, Iterator
from datetime import UTC, datetime
from typing import NamedTuple

_FEWEST_TICKS, _MOST_TICKS = 3, 6
_LEAST_WIDTH = 0.6
"""Even a single day in a mission of decades stays visible."""


class Bar(NamedTuple):
    start: float
    width: float


class Timeline:
    def __init__(self, spans: Iterable[tuple[datetime, datetime | None]]) -> None:
        """A span with no stop is still growing, and reaches the present. There must be at least one span."""
        self._now = datetime.now(UTC)
        moments = [moment or self._now for span in spans for moment in span]
        self._first, self._last = min(moments), max(moments)

    def bar(self, start: datetime, stop: datetime | None) -> Bar:
        left, right = sorted((self._place(start), self._place(stop or self._now)))
        width = max(right - left, _LEAST_WIDTH) if self._first < self._last else 100
        return Bar(round(min(left, 100 - width), 2), round(width, 2))

    def ticks(self) -> list[tuple[float, str]]:
        """List round dates with their places: years for a long axis, and months, days or hours for shorter ones."""
        ticks: list[tuple[float, str]] = []
        for moments, form in self._calendars():
            inside = (moment for moment in moments if self._first <= moment <= self._last)
            ticks = [(round(self._place(moment), 2), moment.strftime(form)) for moment in inside]
            if len(ticks) >= _FEWEST_TICKS:
                break
        return ticks[:: math.ceil(len(ticks) / _MOST_TICKS) or 1]

    def _calendars(self) -> Iterator[tuple[list[datetime], str]]:
        """Yield the starts of years, months, days and hours in turn, each with its format."""
        years = [datetime(year, 1, 1, tzinfo=UTC) for year in range(self._first.year, self._last.year + 1)]
        yield years, "%Y"
        yield [year.replace(month=month) for year in years for month in range(1, 13)], "%Y-%m"
        yield _every(86400, self._first, self._last), "%Y-%m-%d"
        yield _every(3600, self._first, self._last), "%H:%M"

    def _place(self, moment: datetime) -> float:
        return 100 * ((moment - self._first) / (self._last - self._first)) if self._first < self._last else 0


def _every(seconds: int, first: datetime, last: datetime) -> list[datetime]:
    steps = range(math.ceil(first.timestamp() / seconds), math.floor(last.timestamp() / seconds) + 1)
    return [datetime.fromtimestamp(step * seconds, UTC) for step in steps]
