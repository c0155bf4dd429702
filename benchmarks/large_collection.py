"""One large collection towards SPASE, on one core and on two."""

import shutil
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks import generate
from benchmarks.measure import Cost, best_of, crosswalk, digest, run


def rows(scratch: Path, members: int, rounds: int) -> Iterator[tuple[str, str, str]]:
    """The measure, the result and the figures: with the members converted too, and with them only looked up."""
    generate.pds4_products(folder := scratch / "collection", members)
    inputs: dict[str, tuple[Path | str, ...]] = {
        f"A collection and its {members:,} members": (folder,),
        "The collection alone, `--with` its members": (folder / "collection_data.xml", "--with", folder),
    }
    for measure, arguments in inputs.items():
        one, two = best_of(rounds, *(partial(_convert, scratch, jobs, *arguments) for jobs in "12"))
        same = "the same" if digest(scratch / "members1") == digest(scratch / "members2") else "DIFFERENT"
        figures = f"{two.wall:.1f} s against {one.wall:.1f} s; {same} bytes"
        yield f"{measure}: `--jobs 2` against `--jobs 1`", f"{one.wall / two.wall:.2f} times faster", figures
    shutil.rmtree(folder)


def _convert(scratch: Path, jobs: str, *arguments: Path | str) -> Cost:
    shutil.rmtree(output := scratch / f"members{jobs}", ignore_errors=True)
    return run(crosswalk(*arguments, "-o", output, "--jobs", jobs), scratch)
