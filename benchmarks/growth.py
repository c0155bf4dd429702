"""Adding one record to a large delivery, against converting the whole."""

import re
import shutil
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from benchmarks.measure import Cost, best_of, crosswalk, run


def rows(scratch: Path, records: Path, rounds: int) -> Iterator[tuple[str, str, str]]:
    """Yield the table's rows. Each new record is a copy of a data set in the largest bundle."""
    folder, numbers = scratch / "grown", count()

    def whole() -> Cost:
        shutil.rmtree(folder, ignore_errors=True)
        return run(crosswalk(records, "-o", folder), scratch)

    def one_more(*options: str | Path) -> Cost:
        bundle = max(sorted(folder.iterdir()), key=lambda top: len(list(top.glob("*/*.spase"))))
        text = min(bundle.glob("*/*.spase")).read_text(encoding="utf-8")
        new = scratch / f"new{next(numbers)}.xml"
        new.write_text(re.sub(r"\s*</ResourceID>", f"/{new.stem}</ResourceID>", text, count=1), encoding="utf-8")
        return run(crosswalk(new, "-o", folder, *options), scratch)

    def all_replaced() -> Cost:
        return run(crosswalk(records, "-o", folder, "--lid-prefix", "urn:nasa:pds", "--prune"), scratch)

    first, *later = best_of(rounds, whole, one_more, lambda: one_more("--with", records), all_replaced)
    size = sum(1 for _ in records.rglob("*.xml"))
    measures = (f"Adding one record to {size:,}", "The same `--with` them all", "Replacing every collection, synced")
    for measure, cost in zip(measures, later, strict=True):
        figures = f"{cost.wall:.1f} s against {first.wall:.1f} s; CPU {cost.cpu:.1f} s against {first.cpu:.1f} s"
        yield f"{measure}, against the whole", f"{cost.wall / first.wall:.2f} times", figures
    shutil.rmtree(folder)
