"""Reads a decisions file, which is CSV in whatever form a spreadsheet last saved it."""

import csv
import io
import os
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from crosswalk.errors import RecordError, UsageError
from crosswalk.models.values import UnfitError, fold, quoted
from crosswalk.questions.decisions import WILDCARD, Decision, Decisions
from crosswalk.questions.keys import QuestionKey, nearest
from crosswalk.reading.decoding import decode
from crosswalk.reading.sources import Source
from crosswalk.spreadsheet import as_typed

FORMAT = 1
NEEDED = ("record", "key", "answer")
DecisionsInput = str | os.PathLike[str] | bytes | Source | Iterable[Mapping[str, str] | Sequence[str]]
"""A decisions file, or its rows: mappings with the keys `record`, `key` and `answer`, or tuples of those three."""

_DELIMITERS = ",;\t|"
_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_FORMAT = re.compile(rf"(?:{FORMAT}(?:[.,]0*)?)?")


@dataclass(frozen=True)
class Sheet:
    """The cells of a decisions file, unchanged."""

    name: str
    rows: list[list[str]]
    header: int
    """The index of the row that names the columns. A title may stand above it."""
    delimiter: str
    is_legible: bool
    """False for an unknown code page. Its bytes are then read as Latin-1, and only what is ASCII can be trusted."""

    @property
    def columns(self) -> list[str]:
        return list(map(fold, self.rows[self.header]))

    def entries(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Yield each row below the header as cells by column name, with its number as a spreadsheet shows it."""
        columns = self.columns
        for number, cells in enumerate(self.rows[self.header + 1 :], self.header + 2):
            # Where the delimiter also parts the values of an answer, a spare cell may be one of them.
            if any(cells[len(columns) :]) and (self.delimiter == ";" or columns[-1] == "answer"):
                raise UsageError(
                    f"{self.name}, row {number}: it has more cells than the header;"
                    f" put quotes round a cell that holds {quoted(self.delimiter)}"
                )
            yield number, dict(zip(columns, map(as_typed, cells), strict=False))


def read_decisions(given: DecisionsInput | None, keys: Callable[[], Mapping[str, QuestionKey]]) -> Decisions:
    """Read the decisions, or raise UsageError at the first wrong row. `keys` is called only if there are any."""
    if given is None:
        return Decisions()
    if isinstance(given, bytes | str | os.PathLike):
        given = Source("decisions", given) if isinstance(given, bytes) else Source(os.fspath(given))
    sheet = read_sheet(given) if isinstance(given, Source) else _sheet_of(given)
    found = dict[tuple[str, str], Decision]()
    for number, cells in sheet.entries():
        if not cells.get("answer") or [fold(cells.get(name, "")) for name in NEEDED] == list(NEEDED):
            continue
        try:
            decision = _decision(number, cells, keys(), sheet.is_legible)
            first = found.setdefault(decision.subject, decision)
            if first.values != decision.values:
                raise UnfitError(f"row {first.row} answers the same question with {first.answer}.")
        except UnfitError as error:
            raise UsageError(f"{sheet.name}, row {number}: {error}") from None
    return Decisions(found.values(), sheet.name)


def _sheet_of(rows: object) -> Sheet:
    """Put rows that were given in Python into a sheet. They are numbered from 2, as they would be in a file."""
    expected = "a mapping with the keys record, key and answer, or a tuple of those three texts"
    if isinstance(rows, Mapping) or not isinstance(rows, Iterable):
        found = type(rows).__name__
        raise UsageError(f"decisions must be a file or a list of rows, not a {found}; each row is {expected}")
    table = [list(NEEDED)]
    for row in rows:
        cells = [row.get(name) for name in NEEDED] if isinstance(row, Mapping) else row
        if not isinstance(cells, list | tuple) or [type(cell) for cell in cells] != [str] * len(NEEDED):
            raise UsageError(f"decisions, row {len(table) + 1}: a row must be {expected}, not {quoted(repr(row))}")
        table.append([str(cell).strip() for cell in cells])
    return Sheet("decisions", table, 0, ",", is_legible=True)


def read_sheet(source: Source) -> Sheet:
    try:
        data = source.read_table()
    except RecordError as error:
        raise UsageError(f"{source.name}: {error}") from None
    if data.startswith(_WORKBOOKS):
        raise UsageError(f"{source.name}: this is a workbook; save it as CSV")
    try:
        text, is_legible = decode(data)[0], True
    except RecordError:
        text, is_legible = data.decode("latin-1"), False
    if not text.strip():
        return Sheet(source.name, [[*NEEDED, "note"]], 0, ",", is_legible=True)
    for delimiter in _DELIMITERS:
        if _find_header(_rows(text, delimiter, source.name, strict=False)) is not None:
            rows = _rows(text, delimiter, source.name, strict=True)
            sheet = Sheet(source.name, rows, _find_header(rows) or 0, delimiter, is_legible)
            if twice := [name for name in NEEDED if sheet.columns.count(name) > 1]:
                raise UsageError(f"{source.name}, row {sheet.header + 1}: two columns are named {twice[0]}")
            return sheet
    raise UsageError(f"{source.name}: no row names the columns {', '.join(NEEDED)}, as a decisions file's header does")


def _rows(text: str, delimiter: str, name: str, *, strict: bool) -> list[list[str]]:
    """Split text into rows. With `strict`, an unclosed quote is an error, since it would swallow the rows below."""
    rows: list[list[str]] = []
    try:
        # One at a time, so that an error can name its row.
        for row in csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=strict):
            rows.append(row)
    except csv.Error as error:
        if strict:
            raise UsageError(f"{name}, row {len(rows) + 1}: not valid CSV: {error}; check its quotes") from None
    return rows


def _find_header(rows: list[list[str]]) -> int | None:
    return next((index for index, row in enumerate(rows) if set(NEEDED) <= set(map(fold, row))), None)


def _decision(row: int, cells: dict[str, str], keys: Mapping[str, QuestionKey], is_legible: bool) -> Decision:
    record, written_key, answer = (cells.get(name, "") for name in NEEDED)
    if not _FORMAT.fullmatch(cells.get("format", "")):
        raise UnfitError(
            f"this version of crosswalk reads decisions of format {FORMAT}, not {quoted(cells['format'])}."
        )
    if not is_legible and not f"{record}{written_key}{answer}".isascii():
        raise UnfitError("it has letters in a code page that the file does not name; save it as CSV UTF-8.")
    if not record or WILDCARD in record[:-1]:
        raise UnfitError(f"`record` must be an identifier, or the start of one and then {WILDCARD}.")
    name, _, which = (part.strip() for part in written_key.partition(":"))
    key = keys.get("_".join(name.lower().replace("-", " ").split()))
    if key is None:
        raise UnfitError(f"{quoted(name)} is not a key; {nearest(name, keys)}.")
    if bool(which) != bool(key.each):
        raise UnfitError(f"the key is written {key.name}" + (f", a colon and {key.each}." if key.each else " alone."))
    return Decision(row, record, f"{key.name}:{which}" if which else key.name, key.read(answer, record))
