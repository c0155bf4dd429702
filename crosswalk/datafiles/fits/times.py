"""Read a FITS file's start and stop from its headers, or else from a table's column of times."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

import numpy as np

from crosswalk.datafiles.fits.columns import Column, columns_of, rows_of
from crosswalk.datafiles.fits.reading import Fits, Hdu
from crosswalk.datafiles.variables import TimeSpan
from crosswalk.models.times import chronological, leap_seconds_before, read_time

_MJD_ORIGIN, _JD_OF_MJD_ORIGIN = datetime(1858, 11, 17), 2400000.5
_DAY = 86_400
_SECONDS = {"s": 1, "sec": 1, "second": 1, "ms": 1e-3, "min": 60, "minute": 60, "h": 3600, "d": _DAY, "day": _DAY}
_AHEAD_OF_TAI = {"TAI": 0, "IAT": 0, "TT": 32.184, "TDT": 32.184, "ET": 32.184, "TDB": 32.184, "GPS": -19}
"""The seconds by which each TIMESYS differs from atomic time. Any other is taken as UTC, as the standard's default."""
_LONGEST_RELATIVE = 366 * _DAY
"""A larger time in a column with no reference counts from some epoch, and not from the start of the observation."""


class Found(NamedTuple):
    span: TimeSpan
    assumption: str = ""


def times_of(fits: Fits) -> Found | None:
    """The primary header speaks for the whole file if it has both ends. Otherwise all the HDUs count."""
    primary = fits.hdus[0]
    found = list(_stated(primary)) or [each for hdu in fits.hdus for each in _stated(hdu)]
    found = found or [each for hdu in fits.hdus for each in _listed(fits.path, hdu, primary)]
    found = found or [each for hdu in fits.hdus for each in _from_start(hdu)]
    if not found:
        return None
    times = sorted((time for each in found for time in each.span), key=chronological)
    return Found(TimeSpan(times[0], times[-1]), max(each.assumption for each in found))


def _stated(hdu: Hdu) -> Iterator[Found]:
    if (start := _start(hdu)) and (stop := _keyword_time(hdu, "END")):
        yield Found(TimeSpan(_utc(start, hdu), _utc(stop, hdu, is_stop=True)))


def _from_start(hdu: Hdu) -> Iterator[Found]:
    if not (start := _start(hdu)):
        return
    length, cause = hdu.real("XPOSURE") or hdu.real("EXPTIME") or 0, "the exposure"
    if "T" not in start and hdu.text("CTYPE1").startswith("TIME") and (clock := _time(f"{start}T{hdu.text('CRVAL1')}")):
        # The first axis is a series that starts at this time of day.
        start, length, cause = clock, (hdu.real("CDELT1") or 0) * (hdu.shape[-1] - 1), "the axis of time"
    if "T" not in start:
        yield Found(TimeSpan(_utc(start, hdu), _utc(start, hdu, is_stop=True)), "The header gives only the day.")
    elif 0 < length < _LONGEST_RELATIVE and (stop := _after(_moment(start), length)):
        reason = f"The header gives no end, so the stop is the start plus {cause}."
        yield Found(TimeSpan(_utc(start, hdu), _utc(stop, hdu)), reason)
    else:
        yield Found(TimeSpan(_utc(start, hdu), _utc(start, hdu)), "The header gives no end, so the stop is the start.")


def _listed(path: Path, hdu: Hdu, primary: Hdu) -> Iterator[Found]:
    """Yield the span of the first column that is named as the time."""
    columns = columns_of(hdu) if hdu.kind != "IMAGE" and hdu.size else []
    named = (
        each for each in columns if re.fullmatch(r"(?i)time|utc|date[-_]?(obs|time)?|m?jd", each.name) and each.size
    )
    if (column := next(named, None)) is None:
        return
    # Keywords of the primary header hold for an extension that lacks them.
    hdu = Hdu(hdu.number, primary.keywords | hdu.keywords, {}, hdu.header_offset, hdu.offset)
    if column.code == "A":
        chunks = (column.values(rows).tolist() for rows in rows_of(path, hdu, hdu.shape[1]))
        known = (sorted(filter(None, (_time(text.decode("latin-1")) for text in set(texts)))) for texts in chunks)
        ends, assumption = sorted(time for times in known for time in times[:1] + times[-1:]), ""
    else:
        ends, assumption = _counted(hdu, column, _extremes(path, hdu, column))
    if ends and all(ends):
        yield Found(TimeSpan(_utc(ends[0], hdu), _utc(ends[-1], hdu, is_stop=True)), assumption)


def _extremes(path: Path, hdu: Hdu, column: Column) -> list[float]:
    ends = list[float]()
    for rows in rows_of(path, hdu, hdu.shape[1]):
        with suppress(ValueError):
            stored = column.values(rows)
            values = (np.char.replace(stored, b"D", b"E") if stored.dtype.kind == "S" else stored.real).astype(float)
            values = values[(abs(values) < 1e30) & (values != hdu.real(f"TNULL{column.number}"))]
            ends += [float(values.min()), float(values.max())]
    scale, zero = hdu.real(f"TSCAL{column.number}") or 1, hdu.real(f"TZERO{column.number}") or 0
    return sorted(end * scale + zero for end in (min(ends), max(ends))) if ends else []


def _counted(hdu: Hdu, column: Column, ends: list[float]) -> tuple[list[str], str]:
    """Turn a column's numbers into times, with what had to be assumed."""
    if (name := column.name.upper()) in ("MJD", "JD"):
        return [_after(_MJD_ORIGIN, (end - _JD_OF_MJD_ORIGIN * (name == "JD")) * _DAY) for end in ends], ""
    unit = (hdu.text(f"TUNIT{column.number}") or hdu.text("TIMEUNIT") or "s").lower()
    if not ends or not (step := _SECONDS.get(unit) or _SECONDS.get(unit.removesuffix("s"))):
        return [], ""
    if reference := _reference(hdu):
        zero = hdu.real("TIMEOFFS") or hdu.real("TIMEZERO") or 0
        return [_after(reference, (zero + end) * step) for end in ends], ""
    start = _start(hdu)
    # A column that starts after 0 may count from midnight just as well as from the start.
    if start and ends[1] * step < _LONGEST_RELATIVE and (ends[0] == 0 or (ends[0] > 0 and "T" not in start)):
        assumption = f"The column {column.name} has no reference time, and is taken to count from {start}."
        return [_after(_moment(start), end * step) for end in ends], assumption
    return [], ""


def _reference(hdu: Hdu) -> datetime | None:
    for keyword, origin in (("MJDREF", 0), ("JDREF", _JD_OF_MJD_ORIGIN)):
        days = hdu.real(keyword) or (hdu.real(f"{keyword}I") or 0) + (hdu.real(f"{keyword}F") or 0)
        if days and abs(days - origin) < 1e5:
            return _MJD_ORIGIN + timedelta(days=days - origin)
    return _moment(date) if (date := _time(hdu.text("DATEREF"))) else None


def _start(hdu: Hdu) -> str:
    return _keyword_time(hdu, "BEG") or _keyword_time(hdu, "OBS")


def _keyword_time(hdu: Hdu, end: str) -> str:
    """Read DATE-OBS, say, with TIME-OBS beside it. Older solar files write DATE_OBS."""
    times = []
    for mark in "-_":
        date, clock = _time(hdu.text(f"DATE{mark}{end}")), hdu.text(f"TIME{mark}{end}")
        times.append(_time(f"{date}T{clock}") or date)
    if days := hdu.real(f"MJD-{end}"):
        times.append(_after(_MJD_ORIGIN, days * _DAY))
    return next((time for time in times if "T" in time), max(times))


def _time(text: str) -> str:
    """Return a date or time in ISO 8601 with no zone, or nothing if it is not one."""
    text = re.sub(r"^(\d{4})[/.](\d\d)[/.]", r"\1-\2-", text.strip().removesuffix("Z")).replace(" ", "T")
    if old := re.fullmatch(r"(\d\d)/(\d\d)/(\d\d|\d{4})", text):
        # The standard's first form of date was DD/MM/YY, for the years 1900 to 1999. Writers went on using it.
        century = "" if len(old[3]) == 4 else "19" if old[3] >= "50" else "20"
        text = f"{century}{old[3]}-{old[2]}-{old[1]}"
    with suppress(ValueError):
        if re.match(r"[12]\d{3}-\d\d-\d\d(T\d\d:|$)", text):
            return re.sub(r"(\.\d{6})\d+", r"\1", read_time(text).utc[: -1 if "T" in text else 10])
    return ""


def _moment(time: str) -> datetime:
    return datetime.fromisoformat(re.sub(r":60(?=\.|$)", ":59", time))


def _after(origin: datetime, seconds: float) -> str:
    with suppress(OverflowError):
        if 1000 < (moment := origin + timedelta(seconds=seconds, microseconds=500)).year < 3000:
            return moment.isoformat(timespec="milliseconds").removesuffix(".000")
    return ""


def _utc(time: str, hdu: Hdu, is_stop: bool = False) -> str:
    """astropy's own conversion is not used, because it may download a table of leap seconds."""
    if "T" in time and (ahead := _AHEAD_OF_TAI.get(hdu.text("TIMESYS").upper())) is not None:
        time = _after(_moment(time), -ahead - leap_seconds_before(time[:10])) or time
    return read_time(time, end=is_stop and "T" not in time).utc
