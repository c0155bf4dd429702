"""CSV that a spreadsheet shows as text."""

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
    """A cell without the spaces around it, and without the apostrophe that kept it text."""
    text = cell.strip()
    return text[1:].strip() if text.startswith("'") and as_text(text[1:]) == text else text


def as_text(cell: object) -> object:
    """A leading apostrophe keeps a cell from being taken for a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip(" \n").startswith(_FORMULA_STARTS) else cell
