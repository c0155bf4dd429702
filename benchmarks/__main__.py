"""Prints a Markdown table of the measures."""

import os
import platform
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from importlib.util import find_spec
from pathlib import Path

import click

from benchmarks import answering, data_files, generate, growth, large_collection
from benchmarks.measure import Command, Cost, best_of, crosswalk, in_turns, round_by_round, run, speed_up

Row = tuple[str, str, str]
"""The measure, the result, and the figures behind it."""

_REVIEWED = 3000


@dataclass(frozen=True)
class Bench:
    records: Path
    subset: Path
    granules: int
    rounds: int
    release: str | None
    scratch: Path

    def convert(self, source: Path, name: str, *options: str) -> Cost:
        shutil.rmtree(self.scratch / name, ignore_errors=True)
        return run(crosswalk(source, "-o", self.scratch / name, *options), self.scratch)

    def baseline(self, name: str) -> Cost:
        return run([sys.executable, "-m", "benchmarks.baselines", name, self.subset], self.scratch)

    def throughput(self) -> Iterator[Row]:
        files = len(list(self.subset.rglob("*.xml")))
        converting = partial(self.convert, self.subset, "one", "--jobs", "1")
        parse, ours = best_of(self.rounds + 1, partial(self.baseline, "xmltodict"), converting)
        each = f"{ours.cpu / files * 1000:.1f} ms against {parse.cpu / files * 1000:.1f} ms a record, {files} records"
        yield "CPU time of `--jobs 1 -o`, against `xmltodict.parse`", f"{ours.cpu / parse.cpu:.2f} times", each
        if find_spec("soso"):
            (soso,) = best_of(2, partial(self.baseline, "soso"))
            stopped = (self.scratch / "log.txt").read_text().splitlines()[-1]
            figures = f"{soso.cpu / files * 1000:.1f} ms a record; {stopped}"
            yield "The same, against `soso`", f"{ours.cpu / soso.cpu:.2f} times", figures

    def earlier(self) -> Iterator[Row]:
        if self.release is None:
            return
        installed = self.scratch / "release"
        pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--target", str(installed)]
        subprocess.run([*pip, self.release], check=True, capture_output=True)

        def theirs() -> Cost:
            shutil.rmtree(self.scratch / "earlier", ignore_errors=True)
            command = crosswalk(self.subset.resolve(), "-o", self.scratch / "earlier", "--jobs", "1")
            return run(command, self.scratch, folder=installed)

        old, new = in_turns(self.rounds * 7, theirs, partial(self.convert, self.subset.resolve(), "one", "--jobs", "1"))
        name = next(installed.glob("crosswalk-*.dist-info")).stem.replace("-", " ")
        ratio, figures = round_by_round([cost.cpu for cost in new], [cost.cpu for cost in old])
        yield f"CPU time of `--jobs 1 -o`, against {name}", f"{ratio:.2f} times", figures
        ours, before = (max(cost.peak_mb for cost in costs) for costs in (new, old))
        yield "Peak memory of the same runs", f"{ours / before:.2f} times", f"{ours:.0f} MB against {before:.0f} MB"

    def collection(self) -> Iterator[Row]:
        return large_collection.rows(self.scratch, self.granules, self.rounds * 3)

    def growth(self) -> Iterator[Row]:
        return growth.rows(self.scratch, self.records, self.rounds)

    def data(self) -> Iterator[Row]:
        return data_files.measure(self.scratch, self.rounds)

    def pages(self) -> Iterator[Row]:
        chosen = sorted(self.records.rglob("*.xml"))[:_REVIEWED]
        run(crosswalk(*chosen, "-o", self.scratch / "reviewed"), self.scratch)
        return answering.rows(str(self.scratch / "reviewed"))

    def parallel(self) -> Iterator[Row]:
        runs = (partial(self.convert, self.records, f"jobs{jobs}", "--jobs", jobs) for jobs in "12")
        one, two = in_turns(self.rounds * 2, *runs)
        outputs = self.scratch / "jobs1", self.scratch / "jobs2"
        yield "Wall time of `--jobs 2`, against `--jobs 1`", *speed_up(one, two, outputs)
        peaks = [max(cost.peak_mb for cost in costs) for costs in (one, two)]
        figures = f"{peaks[0]:.0f} MB with one job, {peaks[1]:.0f} MB with two"
        yield "Peak memory of any process", f"{max(peaks):.0f} MB", figures

    def scaling(self) -> Iterator[Row]:
        for direction, make in (("SPASE to PDS4", generate.spase_granules), ("PDS4 to SPASE", generate.pds4_products)):
            costs = []
            for count in (self.granules, self.granules * 10):
                make(folder := self.scratch / "granules", count)
                costs.append(self.convert(folder, "many"))
                shutil.rmtree(folder)
            yield _growth(f"{self.granules:,} to {self.granules * 10:,} Granules, {direction}", *costs)

    def width(self) -> Iterator[Row]:
        for count in (1_000, 10_000):
            generate.wide_record(self.scratch / f"{count}.xml", count)
        runs = (partial(self.convert, self.scratch / f"{count}.xml", f"wide{count}") for count in (1_000, 10_000))
        yield _growth("One record, 1,000 to 10,000 parameters, contacts and links", *best_of(self.rounds, *runs))
        runs = (partial(self.convert, self.scratch / f"wide{count}", "back") for count in (1_000, 10_000))
        yield _growth("The same labels, back to SPASE", *best_of(self.rounds, *runs))

    def start(self) -> Iterator[Row]:
        by_size = sorted(self.subset.rglob("*.xml"), key=lambda path: (path.stat().st_size, path))
        small = by_size[len(by_size) // 10]
        commands: list[Command] = [
            [sys.executable, "-c", "import flask, pydantic"],
            crosswalk(small),
            crosswalk(small, "--with", self.records),
        ]
        imports, *ours = best_of(self.rounds * 3, *(partial(run, command, self.scratch) for command in commands))
        for name, cost in zip(("Cold start", "The same `--with` every record"), ours, strict=True):
            figures = f"{cost.wall:.2f} s against {imports.wall:.2f} s"
            yield f"{name}, against `import flask, pydantic`", f"{cost.wall / imports.wall:.2f} times", figures


def _growth(measure: str, small: Cost, large: Cost) -> Row:
    figures = f"{small.wall:.1f} s to {large.wall:.1f} s; {small.peak_mb:.0f} MB to {large.peak_mb:.0f} MB"
    return measure, f"{large.wall / small.wall:.1f} times the time", figures


_MEASURES = ("throughput", "earlier", "parallel", "collection", "growth", "data", "pages", "scaling", "width", "start")
_FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command()
@click.argument("records", type=_FOLDER)
@click.option("--subset", type=_FOLDER, help="The records to time beside the baselines. The default is all.")
@click.option("--granules", default=10_000, show_default=True, help="The smaller of the two generated data sets.")
@click.option("--rounds", default=3, show_default=True, help="How often each is run; close comparisons take more.")
@click.option("--release", metavar="REQUIREMENT", help="An earlier crosswalk to time, as pip would be given it.")
@click.option("--only", type=click.Choice(_MEASURES), multiple=True)
def main(
    records: Path, subset: Path | None, granules: int, rounds: int, release: str | None, only: tuple[str, ...]
) -> None:
    """Measure crosswalk on a folder of records, beside xmltodict and, if it is installed, soso."""
    click.echo(
        f"{os.cpu_count()} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}\n"
    )
    click.echo("| Measure | Result | Figures |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(records, subset or records, granules, rounds, release, Path(scratch))
        for name in only or _MEASURES:
            for row in getattr(bench, name)():
                click.echo(f"| {' | '.join(row)} |")


if __name__ == "__main__":
    main()
