"""Compute each row's time from the columns that give it, and keep the earliest and the latest."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from crosswalk.datafiles.tables.cells import Cells, Numbers
from crosswalk.datafiles.tables.instants import (
    DAY,
    MONTHS,
    from_clock,
    from_date,
    kind_of_text,
    read_times,
    seconds_text,
)
from crosswalk.datafiles.variables import TimeSpan
from crosswalk.models.times import chronological, read_time

COUNTS = {
    "julian_date": (2440587.5, DAY),
    "modified_julian_date": (40587, DAY),
    "unix_time": (0, 1),
    "unix_milliseconds": (0, 0.001),
}
"""For each way of counting time, the count at the start of 1970 and the seconds in one step."""
UNITS = {"hour": 3600, "minute": 60, "second": 1, "millisecond": 0.001}
_TEXT = ("time", "date", "dmy", "mdy")
_TIME_OF_DAY = ("clock", "hhmmss", "hhmm", *UNITS)
_POSSIBLE = (-30_610_224_000, 32_503_680_000)
"""The years 1000 to 3000. A fill value such as 9999-12-31 lies outside."""
_UNIX_EPOCH = datetime(1970, 1, 1)


@dataclass(frozen=True)
class Clock:
    """How the rows of a table give their times."""

    columns: dict[str, int]
    """For each part of the time, its column, counted from 0. The parts run from the largest to the smallest."""
    day: str = ""
    """The date of all rows, if they give only the time of day."""
    day_source: str = ""
    """Where that date is: `above` the rows, or in the file's `name`."""
    first_year: int = 0
    """The earliest of the hundred years that a year of two digits may mean."""

    def __str__(self) -> str:
        """Write the clock as an answer to the question time_columns."""
        parts = [f"{part}={column + 1}" for part, column in self.columns.items()]
        return "; ".join([f"date={self.day_source}"] * bool(self.day) + parts)

    @property
    def parts(self) -> list[str]:
        return [part for part in self.columns if not part.startswith("stop")]

    @property
    def of_stops(self) -> "Clock | None":
        """How the rows give the ends of their intervals, if they do."""
        if "stop" not in self.columns:
            return None
        date = {self.parts[0] if self.parts[0] in _TEXT else "time": self.columns["stop"]}
        return Clock(date | ({"clock": self.columns["stop_clock"]} if "stop_clock" in self.columns else {}))

    def times(self, columns: Sequence[Cells]) -> Numbers:
        with np.errstate(invalid="ignore", over="ignore"):
            times = self._dates(columns)
            if of_day := [part for part in self.parts if part in _TIME_OF_DAY]:
                times = np.floor(times / DAY) * DAY + self._times_of_day(columns, of_day)
            return _possible(times)

    def spell(self, time: float, columns: Sequence[Cells], row: int, is_stop: bool) -> str:
        """Write a row's time in ISO 8601. As a stop time, a date alone means the end of its day, month or year."""
        last = self.parts[-1]
        cells = columns[self.columns[last]]
        if last in (*_TEXT, "clock"):
            return _as_spelt(time, cells.text(row), is_stop)
        date_length = {"year": 4, "month": 7, "day": 10, "day_of_year": 10, "yyyymmdd": 10, "yyyyddd": 10}.get(last)
        if is_stop and date_length and not (cells.numbers % 1 > 0).any():
            return read_time(_to_the_millisecond(time)[:date_length], end=True).utc
        return _to_the_millisecond(time)

    def _dates(self, columns: Sequence[Cells]) -> Numbers:
        cells = {part: columns[column] for part, column in self.columns.items()}
        if self.day:
            return np.full(len(columns[0]), float(np.datetime64(self.day, "s").astype(int)))
        if (first := self.parts[0]) in _TEXT:
            return read_times(cells[first], first if first in ("dmy", "mdy") else "")
        number = cells[first].numbers
        if first in COUNTS:
            origin, step = COUNTS[first]
            return np.where(number > 0, (number - origin) * step, np.nan)
        year = _whole(number)
        if first == "yyyymmdd":
            return from_date(year // 10000, year // 100 % 100, year % 100) + number % 1 * DAY
        if first == "yyyyddd":
            return from_date(year // 1000, None, year % 1000) + number % 1 * DAY
        if first != "year" or ("day" in cells and "month" not in cells):
            return np.full(len(number), np.nan)
        if self.first_year:
            year = np.where((year >= 0) & (year < 100), self.first_year + (year - self.first_year) % 100, year)
        if "day" in cells or "day_of_year" in cells:
            month = _months(cells["month"]) if "day" in cells else None
            day = cells["day" if "day" in cells else "day_of_year"].numbers
            return from_date(year, month, _whole(day)) + day % 1 * DAY
        if "month" in cells:
            return from_date(year, _months(cells["month"]), 1)
        start = from_date(year, None, 1)
        return start + number % 1 * (from_date(year + 1, None, 1) - start)

    def _times_of_day(self, columns: Sequence[Cells], parts: list[str]) -> Numbers:
        """Add up the parts. Each counts from the part before it, so `second` alone is the second of the day."""
        total, larger = np.zeros(len(columns[0])), float(DAY)
        for part in parts:
            cells = columns[self.columns[part]]
            if part == "clock":
                seconds, unit = read_times(cells, ""), 1.0
            elif part in UNITS:
                unit = UNITS[part]
                seconds = (cells.numbers if part == parts[-1] else np.floor(cells.numbers)) * unit
            else:
                unit = 60 if part == "hhmm" else 1
                number = cells.numbers * (100 if part == "hhmm" else 1)
                seconds = from_clock(number // 10000, number // 100 % 100, number % 100)
            # The limit itself is possible as hour 24 and as a leap second.
            is_in_range = (seconds < larger + (unit == 1)) | ((seconds == larger) & (larger == DAY))
            total += np.where((seconds >= 0) & is_in_range, seconds, np.nan)
            larger = unit
        return total


@dataclass
class Timeline:
    """The span and the order of the times in the rows read so far."""

    span: TimeSpan | None = None
    rows: int = 0
    impossible: int = 0
    first_impossible: int = 0
    """The number of the first row with no possible time, counted from 1."""
    backward: int = 0
    repeated: int = 0
    """How many rows have the same time as the row before."""

    def add(self, clock: Clock, columns: Sequence[Cells]) -> "Timeline":
        times = clock.times(columns)
        is_impossible = np.isnan(times)
        if impossible := int(np.count_nonzero(is_impossible)):
            self.first_impossible = self.first_impossible or self.rows + int(is_impossible.argmax()) + 1
        self.rows, self.impossible = self.rows + len(times), self.impossible + impossible
        if impossible == len(times):
            return self
        steps = np.diff(times[~is_impossible] if impossible else times)
        self.backward += int(np.count_nonzero(steps < 0))
        self.repeated += int(np.count_nonzero(steps == 0))
        first, last = _ends(times)
        starts = [clock.spell(times[first], columns, first, is_stop=False)]
        stops = [clock.spell(times[last], columns, last, is_stop=True)]
        if (of_stops := clock.of_stops) and not np.isnan(ends := of_stops.times(columns)).all():
            stops.append(of_stops.spell(ends[last := _ends(ends)[1]], columns, last, is_stop=True))
        if self.span:
            starts, stops = [self.span.start, *starts], [self.span.stop, *stops]
        self.span = TimeSpan(min(starts, key=chronological), max(stops, key=chronological))
        return self

    @property
    def is_possible(self) -> bool:
        """At least half of the rows have a time. The others are taken for fill values."""
        return self.impossible * 2 <= self.rows

    @property
    def runs_forward(self) -> bool:
        """The times start again now and then at most, as in a table of several stations, or the newest is first."""
        steps = self.rows - self.impossible - self.repeated - 1
        return self.backward * 10 <= steps or self.backward == steps > 1


def _ends(times: Numbers) -> tuple[int, int]:
    return int((times == np.fmin.reduce(times)).argmax()), int((times == np.fmax.reduce(times)).argmax())


def _possible(times: Numbers) -> Numbers:
    return np.where((times > _POSSIBLE[0]) & (times < _POSSIBLE[1]), times, np.nan)


def _whole(numbers: Numbers) -> Any:
    return np.where(abs(numbers) < 1e8, numbers, -1).astype(np.int32)


def _months(cells: Cells) -> Any:
    months = np.where(cells.numbers % 1 == 0, _whole(cells.numbers), -1)
    for group in cells.groups:
        if (name := group.form.strip()[:3].lower()) in MONTHS:
            months[group.rows] = MONTHS.index(name) + 1
    return months


def _as_spelt(time: float, cell: str, is_stop: bool) -> str:
    """Keep the cell's own digits of the seconds, which may be those of a leap second."""
    if seconds := seconds_text(cell):
        with suppress(ValueError):
            return read_time(_to_the_millisecond(round(time - float(seconds)))[:17] + seconds).utc
    elif is_stop and kind_of_text(cell.encode()) != "clock" and time % DAY == 0 and ":" not in cell and "T" not in cell:
        return read_time(_to_the_millisecond(time)[:10], end=True).utc
    return _to_the_millisecond(time)


def _to_the_millisecond(time: float) -> str:
    moment = _UNIX_EPOCH + timedelta(milliseconds=round(time * 1000))
    return moment.isoformat(timespec="milliseconds").removesuffix(".000") + "Z"
