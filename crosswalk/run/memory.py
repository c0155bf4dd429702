"""Fewer passes of the garbage collector during a long run."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_ALLOCATIONS_BETWEEN_PASSES = 1_000_000


def collect_rarely() -> None:
    """A record's trees are freed as soon as it is done. By default they would be examined several times before that."""
    gc.set_threshold(_ALLOCATIONS_BETWEEN_PASSES)


@contextmanager
def collecting_rarely() -> Iterator[None]:
    """The same for a while. Going back costs a pass, which a process that is about to end can spare itself."""
    thresholds = gc.get_threshold()
    if thresholds[0] >= _ALLOCATIONS_BETWEEN_PASSES:
        # Whoever has raised it, such as a run in another thread, decides when it goes back.
        yield
        return
    collect_rarely()
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
