"""Whether the columns that blanks part lie at the same places in every row."""

import re
from collections.abc import Iterator
from dataclasses import replace

from crosswalk.datafiles.tables.rows import Rows

_MARKS = bytes(byte if byte in b"\n\t" else byte != ord(" ") for byte in range(256))
_RUN = re.compile(rb"\x01+")


def with_fixed_places(rows: Rows) -> Rows:
    """The rows with their length and their columns' spans; or as they were, if they are not of fixed width."""
    lengths, anywhere = set(), 0
    for outline in _outlines(rows):
        lengths.add(len(outline))
        if len(lengths) > 1 or b"\t" in outline:
            return rows
        anywhere |= int.from_bytes(outline)
    length = lengths.pop()
    spans = tuple(run.span() for run in _RUN.finditer(anywhere.to_bytes(length)))
    if len(spans) < rows.width:
        spans = _right_aligned(rows)
    return replace(rows, spans=spans, length=length) if len(spans) == rows.width else rows


def _right_aligned(rows: Rows) -> tuple[tuple[int, int], ...]:
    """Fortran lets a wide value touch its neighbour, but ends each column at the same place in every row."""
    ends = (tuple(run.end() for run in _RUN.finditer(outline)) for outline in _outlines(rows))
    stops = next((found for found in ends if len(found) == rows.width), ())
    spans = tuple(zip((0, *stops), stops, strict=False))
    for outline in _outlines(rows):
        cells = (outline[start:stop].lstrip(b"\0") for start, stop in spans)
        if not spans or 1 in outline[stops[-1] :] or any(not cell or 0 in cell for cell in cells):
            return ()
    return spans


def _outlines(rows: Rows) -> Iterator[bytes]:
    """The rows with 0 for a blank and 1 for anything else. Of the many that are then alike, a few serve."""
    for _, chunk in rows.chunks():
        yield from (outline for outline in set(chunk.translate(_MARKS, b"\r").split(b"\n")) if 1 in outline)
