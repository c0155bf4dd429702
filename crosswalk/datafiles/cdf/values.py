"""Read meanings, limits and times from a CDF file's attributes and values, following the ISTP guidelines."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pycdfpp

from crosswalk.datafiles.cdf.layout import AttributeValue, Layout, ValueType, Variable, decoded, text_of
from crosswalk.datafiles.limits import Extremes, Values, as_java_prints
from crosswalk.datafiles.variables import Statement, TimeSpan

_CHUNK = 2**18
_TIME_UNITS = {"EPOCH": "ms", "TIME_TT2000": "ns"}
_NO_UNIT = ("none", "na", "n/a", "-")
_INNER_QUOTE = re.compile(rb'".*".*"[ \0]*', re.DOTALL)
_UNIX_EPOCH = datetime(1970, 1, 1)
_SECONDS_TO_UNIX_EPOCH = 62_167_219_200
"""The seconds are counted from the year 0, where EPOCH starts."""
_POSSIBLE_SECONDS = (-2_208_988_800, 7_258_118_400)
"""The years 1900 to 2200, in seconds since 1970. Every fill and pad value for a time lies outside."""
_POSSIBLE_TT2000 = (-3_155_716_800 * 10**9, 6_311_390_400 * 10**9)


def statement(path: Path, layout: Layout, variable: Variable) -> Statement:
    value_type = variable.type
    fills, minima, maxima = (
        _numbers(variable.attributes.get(name), layout.byte_order, value_type)
        for name in ("FILLVAL", "VALIDMIN", "VALIDMAX")
    )
    return Statement(
        name=variable.name,
        kind="text" if value_type.is_text else "time" if value_type.is_time else "number",
        shape=variable.shape,
        title=variable.text("FIELDNAM"),
        description=variable.text("CATDESC") or variable.text("FIELDNAM"),
        unit=_unit(path, layout, variable),
        fill=fills[0] if fills else "",
        minimum=min((number for number in minima if number != "NaN"), key=Decimal, default=""),
        maximum=max((number for number in maxima if number != "NaN"), key=Decimal, default=""),
    )


def values_of(path: Path, layout: Layout, variable: Variable) -> Values:
    extremes = Extremes()
    for chunk in _values(path, layout, variable):
        extremes.add(chunk)
    return Values(extremes, variable.type.code)


def _unit(path: Path, layout: Layout, variable: Variable) -> str:
    """Return UNITS, or else the units of the components, which are in the variable that UNIT_PTR names."""
    if variable.type.is_time:
        return _TIME_UNITS.get(variable.type.name, "")
    units, listed = [variable.text("UNITS")], layout.variables.get(variable.text("UNIT_PTR"))
    if not units[0] and listed and listed.type.is_text and listed.records == 1:
        units = [decoded(text).strip() for text in _strings(path, listed)]
    if len(set(units)) > 1:
        return ", ".join(unit or "1" for unit in units)
    return "" if units[0].lower() in _NO_UNIT else units[0]


def has_inner_quotes(path: Path, variable: Variable) -> bool:
    """Return whether a string is in quotes and has another inside, which NASA's validate rejects in any table."""
    return any(b'"' in chunk for chunk in _chunks(path, variable)) and any(
        map(_INNER_QUOTE.fullmatch, _strings(path, variable))
    )


def _strings(path: Path, variable: Variable) -> Iterator[bytes]:
    for chunk in _chunks(path, variable):
        yield from (chunk[start : start + variable.length] for start in range(0, len(chunk), variable.length))


def time_span(path: Path, layout: Layout) -> TimeSpan | None:
    times = [time for clock in _clocks(layout) for time in _extremes(path, layout, clock)]
    return TimeSpan(_shortest(min(times)), _shortest(max(times))) if times else None


def is_utf8(path: Path, variable: Variable) -> bool | None:
    """Return True if a text variable is UTF-8, False if it is plain ASCII, and None for any other encoding."""
    found = False
    for chunk in _chunks(path, variable):
        if not chunk.isascii():
            try:
                found = bool(chunk.decode())
            except UnicodeDecodeError:
                return None
    return found


@lru_cache(maxsize=4096)
def _numbers(entry: AttributeValue | None, byte_order: str, value_type: ValueType) -> tuple[str, ...]:
    """Return an attribute's values in the variable's own type, or nothing if that type cannot hold them."""
    if entry is None or value_type.is_text or value_type.parts > 1 or entry.type.parts > 1:
        return ()
    if value_type.is_time and entry.type.is_time and entry.type != value_type:
        return ()
    # A float's shortest digits are what its author wrote: -1e31, and not -9.9999998e30.
    stored = () if entry.type.is_text else np.frombuffer(entry.data, byte_order + entry.type.code)
    try:
        numbers = [Decimal(text) for text in text_of(entry).split() or map(str, stored)]
        return tuple(as_java_prints(number, np.dtype(value_type.code)) for number in numbers)
    except (ArithmeticError, ValueError):
        return ()


def _clocks(layout: Layout) -> list[Variable]:
    """Return the time variables that others depend on. THEMIS has empty epochs, and Unix times in DEPEND_TIME."""
    stored = {name: variable for name, variable in layout.variables.items() if variable.records}
    clocks = {}
    for variable in stored.values():
        if (epoch := stored.get(variable.text("DEPEND_0"))) and epoch.type.is_time:
            clocks[epoch.name] = epoch
        elif (unix := stored.get(variable.text("DEPEND_TIME"))) and unix.type.code == "d":
            clocks[unix.name] = unix
    times = [variable for variable in stored.values() if variable.type.is_time]
    return list(clocks.values()) or [variable for variable in times if variable.varies_by_record] or times


def _extremes(path: Path, layout: Layout, clock: Variable) -> Iterator[str]:
    """Yield the first and last possible time in each chunk, to the microsecond."""
    fill = statement(path, layout, clock).fill
    for stored in _values(path, layout, clock):
        values = stored[stored != stored.dtype.type(fill)] if fill and stored.dtype.type(fill) in stored else stored
        if clock.type.name == "TIME_TT2000":
            if len(values) and not _POSSIBLE_TT2000[0] < values.min() <= values.max() < _POSSIBLE_TT2000[1]:
                values = values[(values > _POSSIBLE_TT2000[0]) & (values < _POSSIBLE_TT2000[1])]
            yield from (_from_tt2000(int(time)) for time in ((values.min(), values.max()) if len(values) else ()))
            continue
        if clock.type.name == "EPOCH16":
            seconds = values[::2] - _SECONDS_TO_UNIX_EPOCH + values[1::2] / 1e12
        else:
            seconds = (values - _SECONDS_TO_UNIX_EPOCH * 1000) / 1000 if clock.type.is_time else values[values > 0]
        seconds = seconds[(seconds > _POSSIBLE_SECONDS[0]) & (seconds < _POSSIBLE_SECONDS[1])]
        for time in (seconds.min(), seconds.max()) if len(seconds) else ():
            yield (_UNIX_EPOCH + timedelta(seconds=float(time))).isoformat(timespec="microseconds")


def _from_tt2000(nanoseconds: int) -> str:
    before, time, after = (str(pycdfpp.tt2000_t(nanoseconds + step * 10**9))[:26] for step in (-1, 0, 1))
    # pycdfpp gives a leap second the name of the second after it.
    return f"{before[:17]}60{time[19:]}" if time == after else time


def _shortest(time: str) -> str:
    return time.removesuffix("000").removesuffix(".000") + "Z"


def _values(path: Path, layout: Layout, variable: Variable) -> Iterator["np.ndarray[Any, Any]"]:
    for chunk in _chunks(path, variable):
        yield np.frombuffer(chunk, layout.byte_order + variable.type.code).astype(variable.type.code, copy=False)


def _chunks(path: Path, variable: Variable) -> Iterator[bytes]:
    value_size = variable.length * variable.type.size * variable.type.parts
    step = value_size * (_CHUNK // value_size + 1)
    with path.open("rb", buffering=0) as file:
        file.seek(variable.offset)
        for done in range(0, variable.size, step):
            yield file.read(min(step, variable.size - done))
