"""Writes CSV in which a spreadsheet takes no cell for a formula."""

import csv
import io
from collections.abc import Iterable

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def to_csv(rows: Iterable[Iterable[object]], delimiter: str = ",", line_end: str = "\r\n") -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=line_end).writerows(
        [as_text(cell) for cell in row] for row in rows
    )
    return text.getvalue()


def as_typed(cell: str) -> str:
    """Return a cell without the spaces around it, and without the apostrophe that `as_text` added."""
    text = cell.strip()
    return text[1:].strip() if text.startswith("'") and as_text(text[1:]) == text else text


def as_text(cell: object) -> object:
    """Add a leading apostrophe to a cell that a spreadsheet would take for a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip(" \n").startswith(_FORMULA_STARTS) else cell
