"""What archiving data costs: a year of daily CDF files, and one very large table."""

import os
import shutil
from collections.abc import Iterator
from datetime import date, timedelta
from functools import partial
from pathlib import Path

from benchmarks.measure import Cost, best_of, crosswalk, run
from tools.sample_data import FOLDER, write_cdf, write_table

_EXAMPLE = FOLDER.parent / "spase" / "Example"
_SECONDS_IN_A_DAY = 86_400


def measure(scratch: Path, rounds: int, table_bytes: int = 10**9) -> Iterator[tuple[str, str, str]]:
    """Rows of the measure, the result, and the figures behind it."""
    yield from _daily_files(scratch, rounds)
    yield _large_table(scratch, table_bytes)


def _archive(data: Path, scratch: Path, is_rerun: bool = False) -> Cost:
    if not is_rerun:
        shutil.rmtree(scratch / "archive", ignore_errors=True)
    record, options = _EXAMPLE / "NumericalData/Kestrel/MAG/PT1S.xml", ("--lid-prefix", "urn:nasa:pds", "--follow")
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
    figures = f"{ours.wall:.1f} s against {plain.wall:.1f} s, for {size / 1e6:.0f} MB; {ours.cpu:.1f} s of CPU"
    yield "A year of daily CDF files, against `cp` and `md5sum`", f"{ours.wall / plain.wall:.2f} times", figures
    yield "Peak memory, from a month of them to a year", *_growth(month, ours)

    before = _identities(scratch / "archive")
    rerun = _archive(year, scratch, is_rerun=True)
    rewritten = len(before - _identities(scratch / "archive"))
    yield "The year again", f"{rewritten} of {len(before)} files and labels rewritten", f"{rerun.wall:.1f} s"
    for name in ("month", "year", "copy"):
        shutil.rmtree(scratch / name)


def _large_table(scratch: Path, size: int) -> tuple[str, str, str]:
    table = write_table(scratch, "2022-01-01", _SECONDS_IN_A_DAY)
    rows, costs = b"".join(line for line in table.read_bytes().splitlines(keepends=True) if line[:1] != b"#"), []
    for wanted in (size // 50, size):
        with table.open("ab") as file:
            while file.tell() < wanted:
                file.write(rows)
        costs.append(_archive(table, scratch))
    table.unlink()
    shutil.rmtree(scratch / "archive")
    return f"Peak memory, from a table of {size / 50e6:.0f} MB to one of {size / 1e6:,.0f} MB", *_growth(*costs)


def _growth(small: Cost, large: Cost) -> tuple[str, str]:
    figures = f"{small.peak_mb:.0f} MB to {large.peak_mb:.0f} MB; {small.wall:.1f} s to {large.wall:.1f} s"
    return f"{large.peak_mb / small.peak_mb:.2f} times", figures


def _identities(folder: Path) -> set[tuple[Path, int, int]]:
    """A file that is replaced has another inode or time."""
    found = ((path, os.stat(path)) for path in folder.glob("*/*/kes_*"))
    return {(path, status.st_ino, status.st_mtime_ns) for path, status in found}
