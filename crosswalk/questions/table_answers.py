"""The forms of the answers with which a curator states the layout of a data set's text tables."""

import re

from crosswalk.models.values import UnfitError, quoted
from crosswalk.questions.keys import AnswerForm, nearest

TIME_PARTS = (
    "time", "date", "dmy", "mdy", "yyyymmdd", "yyyyddd", "julian_date", "modified_julian_date", "unix_time",
    "unix_milliseconds",
    "year", "month", "day", "day_of_year", "clock", "hhmmss", "hhmm", "hour", "minute", "second", "millisecond",
    "stop", "stop_clock", "century",
)  # fmt: skip
"""What a column can give of a row's time, from the largest unit to the smallest."""

_NUMBER = re.compile(r"[1-9][0-9]{0,4}")
_CHARACTERS = re.compile(r"([1-9][0-9]{0,4})(?: ?- ?([1-9][0-9]{0,4})(?: ?/ ?([1-9][0-9]{0,3}))?)?")


def settings(values: tuple[str, ...]) -> dict[str, str]:
    """Split the values of an answer, each of the form name=value."""
    return {name: value for name, _, value in (text.partition("=") for text in values)}


def character_spans(text: str) -> list[tuple[int, int]]:
    """Read 5-6, 7 or 21-116/4 as the start and stop of each field, counted from 0. Raises UnfitError."""
    if match := _CHARACTERS.fullmatch(text):
        start, stop = int(match[1]) - 1, int(match[2] or match[1])
        if start < stop and (stop - start) % (step := int(match[3] or stop - start)) == 0:
            return [(first, first + step) for first in range(start, stop, step)]
    raise UnfitError(f"{quoted(text)} is neither a delimiter's name nor a range of characters such as 5-6 or 21-116/4.")


def _setting(text: str, names: tuple[str, ...]) -> tuple[str, str]:
    name, equals, value = (part.strip() for part in text.partition("="))
    name = name.lower().replace(" ", "_")
    if not equals or not value:
        raise UnfitError(f"{quoted(text)} is not of the form {names[0]}=1.")
    if name not in names:
        raise UnfitError(f"{quoted(name)} is not known; {nearest(name, names)}.")
    return name, value


def _time_part(text: str, _record: str) -> str:
    part, column = _setting(text, TIME_PARTS)
    if part == "century" and not re.fullmatch(r"[12][0-9]00", column):
        raise UnfitError(f"{quoted(text)} does not give a century, as century=1900 does.")
    if not _NUMBER.fullmatch(column) and not (part == "date" and column.lower() in ("above", "name")):
        raise UnfitError(f"{quoted(text)} does not give the number of a column, counted from 1.")
    return f"{part}={column.lower()}"


def _row_limit(text: str, _record: str) -> str:
    name, value = _setting(text, ("header", "footer", "after", "before"))
    if name in ("header", "footer") and not re.fullmatch(r"[0-9]{1,6}", value):
        raise UnfitError(f"{quoted(text)} does not give a number of lines.")
    return f"{name}={value}"


def _characters(text: str, _record: str) -> str:
    character_spans(text)
    return text.replace(" ", "")


TABLE_FORMS = {
    "time_parts": AnswerForm("a part of the time and its column, such as year=1", _time_part),
    "row_limits": AnswerForm("header=LINES, footer=LINES, after=TEXT or before=TEXT", _row_limit),
    "characters": AnswerForm("the characters of a field, such as 5-6", _characters),
}
