"""Find the columns that give a table's times: as the curator states, where the evidence is sure, or else by asking.

The evidence is sure when every part of the time is named and has the larger parts before it, the values are in
range, and the times run forward.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from crosswalk.datafiles.dates import days_in_name
from crosswalk.datafiles.questions import Questions
from crosswalk.datafiles.tables.cells import Cells
from crosswalk.datafiles.tables.clock import COUNTS, Clock, Timeline
from crosswalk.datafiles.tables.dialect import TIME_WORD
from crosswalk.datafiles.tables.header import Header
from crosswalk.datafiles.tables.instants import DAY, read_times
from crosswalk.datafiles.tables.types import text_kind
from crosswalk.questions.table_answers import TIME_PARTS, settings

KEY = "time_columns"

_NAMES = {
    "year": r"(decimal |fractional )?year|yr|y{2,4}",
    "month": r"month( of( the)? year| number)?|mon?|mm",
    "day_of_year": r"(fractional |decimal )?(day of( the)? year|doy)|ddd|(decimal )?day|day number",
    "day": r"day( of( the)? month)?|dy|dd|da",
    "hour": r"(fractional |decimal )?hours?( of( the)? day)?|hr|hh",
    "minute": r"minutes?( of( the)? hour)?|min|mn|mi|mm",
    "second": r"seconds?( of( the)? minute)?|secs?|sc|ss",
    "millisecond": r"milliseconds?( of( the)? second)?|msec|ms",
    "second of day": r"seconds? of( the)? day|sod",
    "millisecond of day": r"(milliseconds?|msec|ms) of( the)? day",
    "hhmm": r"hhmm",
    "hhmmss": r"hhmmss",
    "yyyymmdd": r"yyyymmdd|date",
    "yyyyddd": r"yyyyddd|yyyydoy",
    "julian_date": r"julian (date|day( number)?)|jd",
    "modified_julian_date": r"modified julian (date|day)|mjd",
    "unix_time": r"unix ?time|time unix|posix ?time|seconds since 1970(-01-01)?",
    "unix_milliseconds": r"milliseconds since 1970(-01-01)?",
}
_AFTER_A_DATE = ("clock", "hhmmss", "hhmm", "hour", "second of day", "millisecond of day")
_NEXT_PARTS = {
    "year": ("month", "day_of_year"),
    "month": ("day",),
    "hour": ("minute",),
    "minute": ("second",),
    "hhmm": ("second",),
    "second": ("millisecond",),
    **dict.fromkeys(("day", "day_of_year", "date", "dmy", "mdy", "yyyymmdd", "yyyyddd"), _AFTER_A_DATE),
}
_GUESSES = (
    ("year", -1, 100),
    ("year", 1600, 2100),
    ("yyyyddd", 1600e3, 2100e3),
    ("julian_date", 2305e3, 2489e3),
    ("yyyymmdd", 1600e4, 2100e4),
    ("unix_time", 2e8, 4e9),
)
"""The part of a time that a leading column may hold, by the range of its median."""
_DIGITS = {"month": (1, 2), "hour": (1, 2), "hhmm": (3, 4), "hhmmss": (6,), "millisecond of day": (7, 8)}
"""How many digits the widest cell of such a part has before any decimal point."""
_AMBIGUOUS = ("min", "mm", "sc", "ms", "mi", "da")
"""These also mean a minimum, a spacecraft and so on. They count only right after the larger part."""
_STOP = re.compile(r"(?<![a-z])(stop|end|until|to)(?![a-z])|^(stop|end)|(stop|end)$", re.IGNORECASE)
_LOCAL = re.compile(r"(?i)(?<![a-z])(local|[jm]?lt|[cejmp]st)(?![a-z])")
BACKWARD = "The columns that seem to give the time do not run forward."


class Reading(NamedTuple):
    """One way to read a table's times."""

    clock: Clock
    doubt: str = ""
    """Why the reading is not sure. Such a reading is only suggested."""
    is_stated: bool = False
    is_likely: bool = True
    """True if the reading is worth suggesting."""

    @property
    def needs_order(self) -> bool:
        """Numbers are taken for times only if they run forward. A date that is written out is one in any order."""
        return not self.is_stated and (
            bool(self.clock.day) or self.clock.parts[0] not in ("time", "date", "dmy", "mdy")
        )


def part_named(name: str) -> str:
    """Return the part of a time that a column's name means beyond doubt, or nothing."""
    word = _word(name)
    return next((part for part, names in _NAMES.items() if word not in _AMBIGUOUS and re.fullmatch(names, word)), "")


@dataclass
class TimeFinder:
    sample: Sequence[Cells]
    """The first chunk of rows."""
    header: Header
    record_names: Sequence[str]
    """For each column, the name of the Parameter whose key counts to it."""
    file_name: str
    questions: Questions

    def find(self) -> Reading | None:
        """Choose the reading that the whole table is then checked against."""
        if (answer := self.questions.stated(KEY)) == ("none",):
            return None
        if answer and (stated := self._stated(answer)):
            return stated
        readings = []
        for reading in self._readings():
            if self._timeline(reading.clock).is_possible:
                if not reading.doubt:
                    return self._with_stop(reading)
                readings.append(reading)
        doubt = readings[0].doubt if readings else "No column is known to give the time."
        return self.ask(doubt, readings[0].clock if readings and readings[0].is_likely else None)

    def ask(self, doubt: str, suggested: Clock | None) -> Reading | None:
        """Ask the question, unless a decision for many data sets answers it."""
        answer = self.questions.ask(KEY, doubt, str(suggested) if suggested else None)
        return self._stated(answer) if answer and answer != ("none",) else None

    def _stated(self, answer: tuple[str, ...]) -> Reading | None:
        stated = settings(answer)
        century, source = int(stated.pop("century", 0)), stated.get("date", "")
        columns = {part: int(stated[part]) - 1 for part in TIME_PARTS if stated.get(part, "").isdigit()}
        clock = Clock(columns, self._day(source), source, century or self._first_year())
        if not clock.parts or max(columns.values()) >= len(self.sample):
            self.questions.reject(KEY, f"it does not name a time among the file's {len(self.sample)} columns")
        elif not self._timeline(clock).is_possible:
            self.questions.reject(KEY, "most rows have no possible time in those columns")
        else:
            self._check_against_heading(clock)
            return Reading(clock, is_stated=True)
        return None

    def _check_against_heading(self, clock: Clock) -> None:
        """One answer serves all the data set's files, so a file with another layout must not pass in silence."""
        names = self.header.names()
        for part, column in clock.columns.items():
            named = [other for other in _NAMES if re.fullmatch(_NAMES[other], _word(names[column]))]
            if (
                named
                and part in _NAMES
                and part not in (other.split()[0] for other in named)
                and "yyyymmdd" not in named
            ):
                self.questions.warnings.append(
                    f"The decision on {KEY} takes column {column + 1}, headed {names[column]}, for the {part}."
                )

    def _readings(self) -> Iterator[Reading]:
        """Yield the ways to read the times, with the most trustworthy first."""
        own = self.header.names()
        kinds = [text_kind(cells) for cells in self.sample]
        dated = [column for column, kind in enumerate(kinds) if kind in ("time", "date", "dmy")]
        # Of several columns of times, one that is named as the time comes before, say, a day of processing.
        dated.sort(key=lambda n: (bool(_LOCAL.search(own[n])), not re.search("(?i)time|epoch|start|begin|ut", own[n])))
        for column in dated[:1]:
            orders = [self.header.date_order] if self.header.date_order else ["dmy", "mdy"]
            for part in orders if kinds[column] == "dmy" else [str(kinds[column])]:
                reading = self._named(Clock({part: column}), own)
                if part in orders and len(orders) > 1 and self._has_two_orders(reading.clock):
                    doubt = "The dates could be day/month/year (dmy) or month/day/year (mdy)."
                    reading = reading._replace(doubt=doubt, is_likely=False)
                elif any(_LOCAL.search(own[each]) for each in reading.clock.columns.values()):
                    reading = reading._replace(doubt="The heading says that the times are not UTC.", is_likely=False)
                yield reading
        for names in (own, self.record_names):
            for part in ("year", "yyyymmdd", "yyyyddd", *COUNTS):
                for column in self._columns_named(part, names)[:1]:
                    yield self._named(Clock({part: column}, first_year=self._first_year()), names)
        for source in ("above", "name"):
            for part in _AFTER_A_DATE:
                for column in self._columns_named(part, own)[:1] if (day := self._day(source)) else ():
                    reading = self._named(Clock({part.split()[0]: column}, day, source), own)
                    yield reading if source == "above" else Reading(reading.clock, "The rows give no date.")
        yield from self._guessed(own)

    def _named(self, clock: Clock, names: Sequence[str]) -> Reading:
        """Add the smaller parts that are named, and judge the result."""
        while longer := next(self._with_named_part(clock, names), None):
            clock = longer
        timeline, following = self._timeline(clock), max(clock.columns.values()) + 1
        last = clock.parts[-1]
        if last in ("time", "clock") and not clock.day:
            return Reading(clock)
        if last in _NEXT_PARTS and following < len(names) and not self._is_exact(clock):
            name = names[following]
            is_dated = _NEXT_PARTS[last] == _AFTER_A_DATE
            is_named = is_dated and (
                part_named(name) in ("hour", "second", "hhmm") or re.match(r"(?i)(time|utc?)\b", name)
            )
            lacks_time_of_day = bool(timeline.repeated) and (is_dated or not name)
            guess = self._extended(clock, following + 1, is_all_time=True) if is_named else clock
            if (is_named or lacks_time_of_day) and (guess := self._extended(guess, len(names))) != clock:
                return Reading(guess, f"Column {following + 1} may give a further part of the time.")
        if last == "year" and not self._is_exact(clock) and timeline.repeated:
            return Reading(clock, "Only the year is named.", is_likely=False)
        if "year" in clock.columns and self._is_century_open(clock):
            return Reading(clock, "The years have two digits, and the data set spans more than a century.")
        if Reading(clock).needs_order and not timeline.runs_forward:
            return Reading(clock, BACKWARD)
        return Reading(clock)

    def _with_named_part(self, clock: Clock, names: Sequence[str]) -> Iterator[Clock]:
        last = clock.parts[-1]
        for part in _NEXT_PARTS.get(last, ()):
            for column in self._columns_named(part, names):
                longer = replace(clock, columns={**clock.columns, part.split()[0]: column})
                if column in clock.columns.values() or not (timeline := self._timeline(longer)).is_possible:
                    continue
                word, before = _word(names[column]), clock.columns[last]
                if part == "clock" and column != before + 1:
                    continue
                if word not in _AMBIGUOUS or (
                    column == before + 1
                    and timeline.impossible == self._timeline(clock).impossible
                    and not any(_word(name).startswith("max") for name in names[column + 1 : column + 2])
                    and (word != "sc" or _word(names[before]) in ("mn", "mi"))
                ):
                    yield longer

    def _guessed(self, names: Sequence[str]) -> Iterator[Reading]:
        """Yield readings that only the values suggest. One is sure if a heading such as Date spans just its columns."""
        spanned = self.header.time_columns
        for column in range(min(3, len(self.sample))):
            middle = np.median(np.nan_to_num(self.sample[column].numbers))
            if names[column] and not TIME_WORD.search(names[column]):
                continue
            for part in (part for part, low, high in _GUESSES if low < middle < high):
                clock = self._best_extended(Clock({part: column}, first_year=self._first_year()))
                if middle < 100 and not (column == 0 and len(clock.parts) > 2 and self._is_in_data_set(clock)):
                    continue
                is_dated = part != "year" or len(clock.parts) > 1 or self._is_exact(clock)
                if is_dated and self._timeline(clock).runs_forward:
                    # 2021 03 04 01 could also be a year, a day of the year, an hour and a minute.
                    is_plain = "day_of_year" in clock.columns or spanned == 6 or "date" in names[0].lower()
                    is_sure = len(clock.columns) == spanned and is_plain and middle > 100
                    yield Reading(clock, "" if is_sure else "No names say which columns give the time.")

    def _best_extended(self, clock: Clock) -> Clock:
        """In January a day of the year looks like a month, so the reading that tells more rows apart is chosen."""
        spanned = self.header.time_columns
        extend = partial(self._extended, end=spanned or len(self.sample), is_all_time=bool(spanned))
        found = [extend(clock)]
        if "month" in found[0].columns:
            found.append(extend(replace(clock, columns={**clock.columns, "day_of_year": found[0].columns["month"]})))
        return min(found, key=lambda each: self._timeline(each).repeated)

    def _extended(self, clock: Clock, end: int, is_all_time: bool = False) -> Clock:
        """Add the following columns as smaller parts, for as long as their values look like such parts."""
        was_padded = False
        while (column := max(clock.columns.values()) + 1) < end and not self._is_exact(clock):
            cells, last, before = self.sample[column], clock.parts[-1], self._timeline(clock)
            is_padded = any(re.match(r"0\d", cells.text(row)) for row in range(min(len(cells), 100)))
            is_constant = len(cells) > 1 and bool((cells.texts == cells.texts[0]).all())
            is_needed = before.repeated or last in ("year", "month")
            if not (is_all_time or is_needed or is_padded or (was_padded and is_constant and last == "minute")):
                break
            digits = max(len(group.form.strip().partition(b".")[0]) for group in cells.groups)
            parts = [part.split()[0] for part in _NEXT_PARTS.get(last, ()) if digits in _DIGITS.get(part, (digits,))]
            longer = (replace(clock, columns={**clock.columns, part: column}) for part in parts)
            if not (found := next((each for each in longer if self._is_as_good(each, before)), None)):
                break
            clock, was_padded = found, is_padded
        return clock

    def _is_as_good(self, longer: Clock, before: Timeline) -> bool:
        """A further part must leave the times in order, and may be a fill value in a few rows at most."""
        after = self._timeline(longer)
        return after.is_possible and after.runs_forward and (after.impossible - before.impossible) * 10 <= after.rows

    def _is_in_data_set(self, clock: Clock) -> bool:
        """A small number is not taken for a year if that puts the file before the start of its data set."""
        span = self._timeline(clock).span
        return span is not None and span.stop[:4] >= self._start_year()

    def _start_year(self) -> str:
        return self.questions.data_set.attempt.record.element.value("TemporalDescription/TimeSpan/StartDate")[:4]

    def _with_stop(self, reading: Reading) -> Reading:
        """Add the column that gives the end of each row's interval."""
        clock = reading.clock
        names, kinds = self.header.names(), [*map(text_kind, self.sample), None]
        for column, name in enumerate(names):
            if column in clock.columns.values() or kinds[column] not in ("time", "date", "dmy"):
                continue
            stop = {"stop": column} | ({"stop_clock": column + 1} if kinds[column + 1] == "clock" else {})
            longer = replace(clock, columns=clock.columns | stop)
            if not longer.of_stops or (longer.of_stops.times(self.sample) + DAY <= clock.times(self.sample)).any():
                continue
            if _STOP.search(name) or _STOP.search(self.record_names[column]):
                return Reading(longer)
            if not name and column == max(clock.columns.values()) + 1:
                doubt = f"Column {column + 1} may give the end of each row's interval."
                answer = self.questions.ask(KEY, doubt, str(longer), now=str(clock))
                return (self._stated(answer) if answer else None) or reading
        return reading

    def _columns_named(self, part: str, names: Sequence[str]) -> list[int]:
        if part == "clock":
            return [column for column, cells in enumerate(self.sample) if text_kind(cells) == "clock"]
        return [column for column, name in enumerate(names) if re.fullmatch(_NAMES[part], _word(name))]

    def _timeline(self, clock: Clock) -> Timeline:
        return Timeline().add(clock, self.sample)

    def _is_exact(self, clock: Clock) -> bool:
        """The last part has a fraction, so no smaller part is missing."""
        return bool((self.sample[clock.columns[clock.parts[-1]]].numbers % 1 > 0).any())

    def _has_two_orders(self, clock: Clock) -> bool:
        cells = self.sample[clock.columns[clock.parts[0]]]
        one, other = read_times(cells, "dmy"), read_times(cells, "mdy")
        return np.isnan(one).sum() == np.isnan(other).sum() and not np.array_equal(one, other, equal_nan=True)

    def _first_year(self) -> int:
        """A year of two digits is the latest one that has begun."""
        return int(self.questions.data_set.attempt.context.today[:4]) - 99

    def _is_century_open(self, clock: Clock) -> bool:
        start, span = self._start_year(), self._timeline(clock).span
        has_two_digits = bool((self.sample[clock.columns["year"]].numbers < 100).any())
        return has_two_digits and start.isdecimal() and span is not None and int(start) <= int(span.stop[:4]) - 100

    def _day(self, source: str) -> str:
        days = days_in_name(self.file_name) if source == "name" else None
        return self.header.date if source == "above" else days.start[:10] if days else ""


@lru_cache(maxsize=1024)
def _word(name: str) -> str:
    """Reduce "Year (integer)" to "year", "Day_of_year" to "day of year", and "time (Julian Date)" to "julian date"."""
    name = re.sub(r"(?i)^(?:time|date|epoch) *\((.*\d|.*[a-z]{5}.*|yyyy\w+|m?jd)\)$", r"\1", name)
    return " ".join(re.split(r"[(\[,.]", name)[0].replace("_", " ").lower().split())
