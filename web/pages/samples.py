"""The sample records that come with the package."""

from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import NamedTuple

import crosswalk
from crosswalk.reading.sources import INVENTORY_SUFFIXES, RECORD_SUFFIXES, Source

ALL_SAMPLES = "all"
"""The name that selects all the samples, as one run."""


class Sample(NamedTuple):
    name: str
    standard: str | None
    type: str | None
    becomes: str


@cache
def sample_files() -> tuple[Source, ...]:
    root = Path(str(files("crosswalk.samples")))
    paths = sorted(path for path in root.rglob("*") if path.suffix in RECORD_SUFFIXES + INVENTORY_SUFFIXES)
    return tuple(Source(path.relative_to(root).as_posix(), path.read_bytes()) for path in paths)


@cache
def offered_samples() -> tuple[Sample, ...]:
    """Pick a sample for each pair of types that converts, those with the most fields first."""
    found: dict[tuple[str | None, str], Sample] = {}
    for line in sorted(crosswalk.convert(*sample_files()).report, key=lambda line: -len(line["fields"])):
        if line["outputs"]:
            source, becomes = line["source"], line["outputs"][0]["type"]
            found.setdefault(
                (source["type"], becomes), Sample(source["path"], source["standard"], source["type"], becomes)
            )
    return tuple(found.values())
