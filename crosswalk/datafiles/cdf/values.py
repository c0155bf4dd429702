"""Read meanings, limits and times from a CDF file's attributes and values, following the ISTP guidelines."""

import math
from collections.abc import Iterator
from datetime import datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
import pycdfpp

from crosswalk.datafiles.cdf.layout import AttributeValue, Layout, ValueType, Variable, text_of
from crosswalk.datafiles.variables import Statement, TimeSpan

_CHUNK = 2**18
_TIME_UNITS = {"EPOCH": "ms", "TIME_TT2000": "ns"}
_NO_UNIT = ("none", "na", "n/a", "-")
_UNIX_EPOCH = datetime(1970, 1, 1)
_SECONDS_TO_UNIX_EPOCH = 62_167_219_200
"""The seconds are counted from the year 0, where EPOCH starts."""
_POSSIBLE_SECONDS = (-2_208_988_800, 7_258_118_400)
"""The years 1900 to 2200, in seconds since 1970. Every fill and pad value for a time lies outside."""
_POSSIBLE_TT2000 = (-3_155_716_800 * 10**9, 6_311_390_400 * 10**9)


def statement(layout: Layout, variable: Variable) -> Statement:
    value_type, unit = variable.type, variable.text("UNITS")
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
        unit=_TIME_UNITS.get(value_type.name, "") if value_type.is_time else "" if unit.lower() in _NO_UNIT else unit,
        fill=fills[0] if fills else "",
        minimum=min((number for number in minima if number != "NaN"), key=Decimal, default=""),
        maximum=max((number for number in maxima if number != "NaN"), key=Decimal, default=""),
    )


def leaves_range(path: Path, layout: Layout, variable: Variable, stated: Statement) -> bool:
    """Whether a value other than the fill lies outside the valid range."""
    if not (stated.minimum or stated.maximum):
        return False
    number = np.dtype(variable.type.code).type
    for values in _values(path, layout, variable):
        for limit, is_beyond in ((stated.minimum, np.less), (stated.maximum, np.greater)):
            outside = values[is_beyond(values, number(limit))] if limit else values[:0]
            if outside.size and (not stated.fill or (outside != number(stated.fill)).any()):
                return True
    return False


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
        return tuple(_spelt(number, np.dtype(value_type.code)) for number in numbers)
    except (ArithmeticError, ValueError):
        return ()


def _spelt(number: Decimal, dtype: "np.dtype[Any]") -> str:
    """NASA's validator knows a fill value only when it is spelt as Java prints it."""
    if dtype.kind != "f":
        if number != int(number) or not np.iinfo(dtype).min <= number <= np.iinfo(dtype).max:
            raise ValueError
        return str(int(number))
    if number.is_nan():
        return "NaN"
    with np.errstate(over="raise"):
        value = dtype.type(float(number))
    if math.isinf(value):
        raise ValueError
    if value == 0 or 1e-3 <= abs(value) < 1e7:
        return np.format_float_positional(value, trim="0")
    digits, _, exponent = np.format_float_scientific(value, trim="0").partition("e")
    return f"{digits}E{int(exponent)}"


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
    fill = statement(layout, clock).fill
    for stored in _values(path, layout, clock):
        values = stored[stored != stored.dtype.type(fill)] if fill else stored
        if clock.type.name == "TIME_TT2000":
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
