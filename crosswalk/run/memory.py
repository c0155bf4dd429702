"""Make the garbage collector run less often during a conversion."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_ALLOCATIONS_BETWEEN_PASSES = 1_000_000


def collect_rarely() -> None:
    """Raise the collector's threshold. A record's trees are freed when it is done, so examining them is wasted."""
    gc.set_threshold(_ALLOCATIONS_BETWEEN_PASSES)


@contextmanager
def collecting_rarely() -> Iterator[None]:
    """Raise the threshold within a block. Restoring it costs a collection, which `collect_rarely` avoids."""
    thresholds = gc.get_threshold()
    if thresholds[0] >= _ALLOCATIONS_BETWEEN_PASSES:
        # The code that raised the threshold, such as a run in another thread, also restores it.
        yield
        return
    collect_rarely()
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
