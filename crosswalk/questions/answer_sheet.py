"""Writes answers into a decisions file, and leaves everything else in it as the curator has it."""

import codecs
import csv
import io
import os
import re
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from anyascii import anyascii

from crosswalk.atomic import write_whole
from crosswalk.errors import OutputError, UsageError
from crosswalk.models.values import fold
from crosswalk.questions.decisions import Decisions, comparable
from crosswalk.questions.decisions_file import FORMAT, NEEDED, Sheet, read_decisions, read_sheet
from crosswalk.questions.keys import QuestionKey
from crosswalk.reading.sources import Source
from crosswalk.spreadsheet import as_text, as_typed, to_csv

EMPTY_SHEET = to_csv([(*NEEDED, "note", "format")]).encode("utf-8-sig")


class Answer(NamedTuple):
    record: str
    key: str
    answer: str
    """An empty answer withdraws the decision."""


class AnswerSheet:
    """A decisions file that is being filled in. It is read anew each time, since others may edit it too."""

    def __init__(self, keys: Mapping[str, QuestionKey], start: bytes = b"", path: Path | None = None) -> None:
        """Without `path` the sheet stays in memory. `start` is its content while the file does not exist."""
        self.path = path
        self._keys, self._start = keys, start or EMPTY_SHEET
        self._name = str(path or "decisions.csv")
        self._last_read = b"", Decisions()

    def content(self) -> bytes:
        if self.path is None:
            return self._start
        try:
            return self.path.read_bytes()
        except FileNotFoundError:
            return self._start
        except OSError as error:
            raise UsageError(f"{self.path}: cannot be read: {error.strerror}") from None

    def decisions(self) -> Decisions:
        """Return the decisions, as the same object until the file changes. Raises UsageError at a wrong row."""
        return self._read(self.content())

    def write(self, answers: Iterable[Answer]) -> None:
        """Write all the answers or none. Only a file that `convert` would accept is written."""
        given = list(answers)
        self._edit(lambda file: with_answers(file, given))

    def add_questions(self, rows: Iterable[Mapping[str, object]]) -> None:
        """Add each row whose question the file does not have yet."""
        given = list(rows)
        self._edit(lambda file: _with_questions(file, given))

    def _edit(self, change: Callable[[Source], bytes]) -> None:
        before, after = None, b""
        # Once more if someone saved the file in the meantime.
        while before != (content := self.content()):
            before, after = content, change(Source(self._name, content))
            self._read(after)
        if self.path is None:
            self._start = after
        else:
            _replace(self.path.resolve(), after)

    def _read(self, content: bytes) -> Decisions:
        if content != self._last_read[0]:
            self._last_read = content, read_decisions(Source(self._name, content), lambda: self._keys)
        return self._last_read[1]


def with_answers(file: Source, answers: Iterable[Answer]) -> bytes:
    """Return the file with each answer in the row that asks its question, or else in a new row at the end."""
    data = file.read_table() or EMPTY_SHEET
    sheet, wanted = read_sheet(Source(file.name, data)), {_subject(*each[:2]): each for each in answers}
    rows, placed = sheet.rows[: sheet.header + 1], set()
    columns = sheet.columns
    own = {number for number, name in enumerate(columns) if name in (*NEEDED, "format")}
    for (_, entry), cells in zip(sheet.entries(), sheet.rows[sheet.header + 1 :], strict=True):
        if (subject := _subject(entry.get("record", ""), entry.get("key", ""))) in wanted:
            placed.add(subject)
            cells += [""] * (len(columns) - len(cells))
            cells[columns.index("answer")] = str(as_text(answer := wanted[subject].answer))
            if not answer and not any(as_typed(cell) for number, cell in enumerate(cells) if number not in own):
                continue
        rows.append(cells)
    for subject, each in wanted.items():
        if each.answer and subject not in placed:
            rows.append([str(as_text({**each._asdict(), "format": FORMAT}.get(name, ""))) for name in columns])
    return _encoded(rows, sheet, data)


def _with_questions(file: Source, questions: list[Mapping[str, object]]) -> bytes:
    """The file gains the columns that the new rows have and it lacks, so that a curator can read the suggestions."""
    data = file.read_table() or EMPTY_SHEET
    sheet = read_sheet(Source(file.name, data))
    known = {_subject(entry.get("record", ""), entry.get("key", "")) for _, entry in sheet.entries()}
    new = [row for row in questions if _subject(str(row["record"]), str(row["key"])) not in known]
    if not new:
        return data
    header, width = sheet.rows[sheet.header], max(map(len, sheet.rows[sheet.header :]))
    # Cells beyond the header are the curator's too, so the new columns come after the longest row.
    header += [""] * (width - len(header)) + [name for name in new[0] if name not in sheet.columns]
    cells = (["" if (cell := row.get(name)) is None else str(as_text(cell)) for name in sheet.columns] for row in new)
    rows = [*sheet.rows, *cells]
    try:
        return _encoded(rows, sheet, data)
    except UsageError:
        # Only the names and reasons, which are there to be read, can have letters that the code page lacks.
        return _encoded([*sheet.rows, *([anyascii(c) for c in row] for row in rows[len(sheet.rows) :])], sheet, data)


def _subject(record: str, key: str) -> tuple[str, ...]:
    name, _, which = key.partition(":")
    return comparable(record), re.sub("[-_]", "", fold(name)), fold(which)


def _encoded(rows: list[list[str]], sheet: Sheet, original: bytes) -> bytes:
    """Encode rows with the file's own line ends and code page. A code page is only guessed, so its bytes must stay."""
    text = io.StringIO()
    line_end = "\r\n" if b"\r" in original else "\n"
    csv.writer(text, delimiter=sheet.delimiter, lineterminator=line_end).writerows(rows)
    try:
        return text.getvalue().encode(_encoding(original) if sheet.is_legible else "latin-1")
    except UnicodeEncodeError:
        raise UsageError(f"{sheet.name}: its code page lacks a letter of this answer; save it as CSV UTF-8") from None


def _encoding(original: bytes) -> str:
    if b"\0" in original[:4]:
        return "utf-16"
    try:
        original.decode()
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8-sig" if original.startswith(codecs.BOM_UTF8) else "utf-8"


def _replace(path: Path, data: bytes) -> None:
    try:
        mode = path.stat().st_mode if path.exists() else None
        if mode is not None and not os.access(path, os.W_OK):
            raise OutputError(f"{path}: is read-only, so the answer is not saved")
        write_whole(path, data)
    except OSError as error:
        raise OutputError(f"{path}: cannot be written: {error.strerror}; the answer is not saved") from None
    if mode is not None:
        with suppress(OSError):
            path.chmod(mode)
