"""One large collection towards SPASE, on one core and on two."""

import shutil
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from benchmarks import generate
from benchmarks.measure import Cost, crosswalk, in_turns, run, speed_up


def rows(scratch: Path, members: int, rounds: int) -> Iterator[tuple[str, str, str]]:
    """Yield the table's rows: with the members converted too, and with them only looked up."""
    generate.pds4_products(folder := scratch / "collection", members)
    inputs: dict[str, tuple[Path | str, ...]] = {
        f"A collection and its {members:,} members": (folder,),
        "The collection alone, `--with` its members": (folder / "collection_data.xml", "--with", folder),
    }
    for measure, arguments in inputs.items():
        one, two = in_turns(rounds, *(partial(_convert, scratch, jobs, *arguments) for jobs in "12"))
        outputs = scratch / "members1", scratch / "members2"
        yield f"{measure}: `--jobs 2` against `--jobs 1`", *speed_up(one, two, outputs)
    shutil.rmtree(folder)


def _convert(scratch: Path, jobs: str, *arguments: Path | str) -> Cost:
    shutil.rmtree(output := scratch / f"members{jobs}", ignore_errors=True)
    return run(crosswalk(*arguments, "-o", output, "--jobs", jobs), scratch)
