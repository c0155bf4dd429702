"""Find out whether the columns that blanks separate lie at the same places in every row."""

import re
from dataclasses import replace

import numpy as np

from crosswalk.datafiles.tables.rows import Rows

_RUN = re.compile(rb"\x01+")
_BLANK = ord(" ")


def with_fixed_places(rows: Rows, length: int) -> Rows:
    """Add the columns' spans to rows that all have `length` bytes, if the columns have fixed places."""
    anywhere, everywhere, is_end = np.zeros(length, bool), np.ones(length, bool), np.zeros(length - 1, bool)
    for chunk in rows.chunks():
        if b"\t" in chunk:
            return rows
        is_text = np.frombuffer(chunk, np.uint8).reshape(-1, length) > _BLANK
        anywhere |= is_text.any(axis=0)
        everywhere &= is_text.all(axis=0)
        is_end |= (is_text[:, :-1] > is_text[:, 1:]).any(axis=0)
    spans = tuple(run.span() for run in _RUN.finditer(anywhere.tobytes()))
    if len(spans) < rows.width and not (is_end & ~everywhere[:-1]).any():
        # Fortran lets a wide value touch its neighbour, but ends each column at the same place in every row.
        stops = (np.flatnonzero(is_end) + 1).tolist()
        spans = tuple(zip((0, *stops), stops, strict=False))
    # A column that is blank in most rows, such as a flag, was not counted in the width.
    is_sparse = len(spans) > rows.width and any(
        len(line.split()) == len(spans) for _, lines in rows.lines() for line in lines
    )
    return replace(rows, spans=spans, width=len(spans)) if len(spans) == rows.width or is_sparse else rows
