"""What an answer in the pages costs, beside converting the run again."""

import random
import statistics
import time
from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from typing import Any

import click

import crosswalk

_SAMPLE = 25
_WORKLIST = "/runs/local/worklist"
_ANSWERS = {
    "NumericalData": ("processing_level", "Raw"),
    "Instrument": ("instrument_type", "Camera"),
    "Observatory": ("kind", "balloon"),
}


def rows(run: str) -> Iterator[tuple[str, str, str]]:
    """Yield rows with the CPU time of an answer and of the page that shows its change, for records taken at random."""
    sources = [line["source"] for line in crosswalk.read_report(run) if line["status"] == "converted"]
    whole, _ = _timed(lambda: crosswalk.convert(*{source["path"] for source in sources}))
    # Only an installed crosswalk has the folder web/ by this name.
    start, app = _timed(lambda: import_module("crosswalk.web").create_app(run=run))
    yield "Starting `serve --run`", f"{start / whole:.2f} times", f"{start:.1f} s against {whole:.1f} s"
    post = partial(app.test_client().post, _WORKLIST, follow_redirects=True)
    for kind, (key, answer) in _ANSWERS.items():
        records = [source["id"] for source in sources if source["type"] == kind]
        times = []
        for record in random.Random(0).sample(records, min(_SAMPLE, len(records))):
            seconds, page = _timed(partial(post, data={"record": record, "key": key, "answer": answer}))
            if page.status_code != 200:
                raise click.ClickException(f"{record}: the answer was refused")
            times.append(seconds)
        if times:
            median = statistics.median(times)
            figures = f"median {median:.2f} s, slowest {max(times):.2f} s of {len(times)}; {len(sources):,} records"
            yield f"Answering `{key}` in the pages, against the whole run", f"{median / whole:.3f} times", figures


def _timed(work: Callable[[], Any]) -> tuple[float, Any]:
    start = time.process_time()
    result = work()
    return time.process_time() - start, result
