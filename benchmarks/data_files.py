"""What archiving data costs: a year of daily CDF files, very large tables, and files among many data sets."""

import io
import os
import shutil
from collections.abc import Iterator
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.measure import Cost, best_of, crosswalk, run
from tools.sample_data import FOLDER, write_cdf, write_table

_EXAMPLE = FOLDER.parent / "spase" / "Example"
_RECORD = _EXAMPLE / "NumericalData/Kestrel/MAG/PT1S.xml"
_SECONDS_IN_A_DAY = 86_400
_LIMITS = "<ValidMin>-500</ValidMin><ValidMax>500</ValidMax>"
_MANY_DATA_SETS, _SMALL_FILES = 3000, 1000


def measure(scratch: Path, rounds: int, table_bytes: int = 10**9) -> Iterator[tuple[str, str, str]]:
    """Yield rows of the measure, the result, and the figures behind it."""
    yield from _daily_files(scratch, rounds)
    yield from _large_tables(scratch, rounds, table_bytes)
    yield _many_data_sets(scratch, rounds)


def _archive(data: Path, scratch: Path, is_rerun: bool = False, record: Path = _RECORD) -> Cost:
    if not is_rerun:
        shutil.rmtree(scratch / "archive", ignore_errors=True)
    options = ("--lid-prefix", "urn:nasa:pds", "--follow")
    return run(crosswalk(record, "--data", data, "--with", _EXAMPLE, *options, "-o", scratch / "archive"), scratch)


def _copy_and_sum(data: Path, scratch: Path) -> Cost:
    shutil.rmtree(scratch / "copy", ignore_errors=True)
    return run(["sh", "-c", 'cp -r "$0" "$1" && md5sum "$1"/*', data, scratch / "copy"], scratch)


def _daily_files(scratch: Path, rounds: int) -> Iterator[tuple[str, str, str]]:
    for name, days in (("month", 31), ("year", 365)):
        (scratch / name).mkdir()
        for day in range(days):
            write_cdf(scratch / name, str(date(2022, 1, 1) + timedelta(day)), _SECONDS_IN_A_DAY, is_compressed=False)
    month, year = _archive(scratch / "month", scratch), scratch / "year"
    plain, ours = best_of(rounds, partial(_copy_and_sum, year, scratch), partial(_archive, year, scratch))
    size = sum(file.stat().st_size for file in year.iterdir())
    figures = f"{ours.wall:.1f} s against {plain.wall:.1f} s, for {size / 1e6:.0f} MB;"
    figures += f" {ours.cpu:.1f} s of CPU against {plain.cpu:.1f} s"
    yield "A year of daily CDF files, against `cp` and `md5sum`", f"{ours.wall / plain.wall:.2f} times", figures
    yield "Peak memory, from a month of them to a year", *_growth(month, ours)

    before = _identities(scratch / "archive")
    rerun = _archive(year, scratch, is_rerun=True)
    rewritten = len(before - _identities(scratch / "archive"))
    yield "The year again", f"{rewritten} of {len(before)} files and labels rewritten", f"{rerun.wall:.1f} s"
    for name in ("month", "year", "copy"):
        shutil.rmtree(scratch / name)


def _large_tables(scratch: Path, rounds: int, size: int) -> Iterator[tuple[str, str, str]]:
    """The record gives the field of the HAPI table limits, so that each of its values is read and compared."""
    record, folder = scratch / "limited.xml", scratch / "table"
    record.write_text(_RECORD.read_text().replace("<Units>nT</Units>", f"<Units>nT</Units>{_LIMITS}"))
    folder.mkdir()
    archive = partial(_archive, folder, scratch, record=record)
    sample = write_table(folder, "2022-01-01", _SECONDS_IN_A_DAY)
    lines = sample.read_bytes().splitlines(keepends=True)
    header = b"".join(line for line in lines if line.startswith(b"#"))
    tables = {
        "HAPI table of 4 columns": (header, b"".join(lines).removeprefix(header)),
        "fixed-width table of 40": _wide_table(),
    }
    for name, (header, rows) in tables.items():
        _repeat(sample, header, rows, size // 50)
        small = archive()
        _repeat(sample, header, rows, size)
        plain, first, rerun = best_of(rounds, partial(_copy_and_sum, folder, scratch), archive, partial(archive, True))
        figures = f"{first.cpu:.1f} s of CPU against {plain.cpu:.1f} s, for {size / 1e6:,.0f} MB"
        yield f"A {name}, against `cp` and `md5sum`", f"{first.cpu / plain.cpu:.2f} times", figures
        yield (
            "That table again, against its first run",
            f"{rerun.cpu / first.cpu:.2f} times",
            f"{rerun.cpu:.1f} s of CPU",
        )
        yield f"Peak memory, from {size / 50e6:.0f} MB of that table to all of it", *_growth(small, first)
    for name in ("table", "copy", "archive"):
        shutil.rmtree(scratch / name)


def _wide_table() -> tuple[bytes, bytes]:
    """Return the heading and a year of hourly rows, laid out as OMNI's are."""
    hours, text = np.arange(365 * 24), io.BytesIO()
    values = np.random.default_rng(0).normal(0, 100, (len(hours), 37))
    columns = np.column_stack((np.full(len(hours), 2022), hours // 24 + 1, hours % 24, values))
    np.savetxt(text, columns, "%4d %3d %2d" + " %7.1f" * 37)
    return " ".join(["year doy hour", *(f"v{number}" for number in range(37))]).encode() + b"\n", text.getvalue()


def _repeat(path: Path, header: bytes, rows: bytes, size: int) -> None:
    with path.open("wb") as file:
        file.write(header)
        while file.tell() < size:
            file.write(rows)


def _many_data_sets(scratch: Path, rounds: int) -> tuple[str, str, str]:
    """The cost of a file is what a run with many files takes beyond a run with one."""
    records, one, many = (scratch / name for name in ("data_sets", "one_file", "many_files"))
    for folder in (records, one, many):
        folder.mkdir()
    for number in range(_MANY_DATA_SETS):
        text = _RECORD.read_text().replace("MAG/PT1S", f"MAG/S{number}").replace("KES_MAG_1S", f"KES_S{number}")
        (records / f"{number}.xml").write_text(text)
    for folder, count in ((one, 1), (many, _SMALL_FILES + 1)):
        for number in range(count):
            (folder / f"kes_s0_{number}.csv").write_text("time,b\n2022-01-01T00:00:00Z,1.5\n")
    runs = (
        partial(_archive, data, scratch, record=given) for given in (records / "0.xml", records) for data in (one, many)
    )
    costs = [cost.cpu * 1000 / _SMALL_FILES for cost in best_of(rounds, *runs)]
    alone, among = costs[1] - costs[0], costs[3] - costs[2]
    for folder in (records, one, many, scratch / "archive"):
        shutil.rmtree(folder)
    measure = f"A small file among {_MANY_DATA_SETS:,} data sets, against one with its own alone"
    return measure, f"{among / alone:.2f} times", f"{among:.1f} ms of CPU against {alone:.1f} ms"


def _growth(small: Cost, large: Cost) -> tuple[str, str]:
    figures = f"{small.peak_mb:.0f} MB to {large.peak_mb:.0f} MB; {small.wall:.1f} s to {large.wall:.1f} s"
    return f"{large.peak_mb / small.peak_mb:.2f} times", figures


def _identities(folder: Path) -> set[tuple[Path, int, int]]:
    """A file that is replaced has another inode or time."""
    found = ((path, os.stat(path)) for path in folder.glob("*/*/kes_*"))
    return {(path, status.st_ino, status.st_mtime_ns) for path, status in found}
