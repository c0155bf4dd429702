"""The report: one line for each source resource. Keys may be added to this format, never changed."""

import json
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, Literal, NotRequired, cast

import orjson
from typing_extensions import TypedDict

from crosswalk.errors import UsageError
from crosswalk.standards import Standard

FORMAT = 1
REPORT_NAME = "report.jsonl"
STAGE_NAME = ".crosswalk.partial"
"""The folder in which a run's files wait. A run that was killed leaves it."""
STOPPED_1_0_0 = ".report.partial"
"""The file that a killed run of 1.0.0 left behind."""

DOCUMENT = "Document"
"""The `source.type` of a file that was given with --document."""

Status = Literal["converted", "unsupported", "failed"]
FieldStatus = Literal["mapped", "approximated", "noted", "unmapped"]
Severity = Literal["error", "warning", "info"]


class SourceInfo(TypedDict):
    """The source resource. For a file that could not be read, everything but the path is null."""

    path: str
    id: str | None
    standard: Standard | Literal["data"] | None
    type: str | None
    version: str | None


class Output(TypedDict):
    """A file written, with its path below the output folder."""

    path: str
    id: str
    type: str


class Target(TypedDict):
    """An element of the output with that index."""

    output: int
    path: str


class Field(TypedDict):
    """What became of one source field."""

    path: str
    value: str
    status: FieldStatus
    rule: NotRequired[str]
    reason: NotRequired[str]
    targets: NotRequired[list[Target]]
    parent: NotRequired[str]
    """The element of the parent's record that holds the value, for a field that a Granule has no place for."""


class Assumed(TypedDict):
    """A value in an output that the source does not state, with any option or question that would settle it."""

    output: int
    path: str
    value: str
    reason: str
    option: NotRequired[str]
    question: NotRequired[str]


class Excerpt(TypedDict):
    """The first lines of a data file, which a curator needs to see in order to answer a question about its layout."""

    file: str
    lines: list[str]


def as_sentence(excerpt: Excerpt) -> str:
    """Quote an excerpt on one line, as the question's reason ends with it."""
    quoted = ", ".join(f'"{line}"' for line in excerpt["lines"])
    return f"The first lines of {excerpt['file']} are {quoted}."


class Question(TypedDict):
    """A fact that the output needs and the source does not settle: what was written, and the likeliest answer."""

    key: str
    now: str | None
    suggested: str | None
    reason: str
    excerpt: NotRequired[Excerpt]
    record: NotRequired[str]
    """The record that a decision must name, where it is not the line's own."""
    about: NotRequired[str]
    """The instrument, observatory, project or name that the answer is about, if other records may share it."""


class Decided(TypedDict):
    """A curator's answer that was applied."""

    key: str
    answer: str
    record: NotRequired[str]
    """The row's subject, where that is another record, such as this one's observatory."""


class Problem(TypedDict):
    """Why a record failed, or what else a curator should know of it."""

    severity: Severity
    message: str
    code: NotRequired[str]
    line: NotRequired[int]


class Original(TypedDict):
    """The file that the user gave, where the archive holds a rewritten copy of it."""

    size: int
    md5: str
    cause: str
    """Why the file had to be rewritten."""
    rewriting: str
    """How the copy was made and checked."""


class ReportLine(TypedDict):
    """What became of one source resource. The lines of 1.0.0 have no `questions` and no `decided`."""

    format: int
    status: Status
    source: SourceInfo
    outputs: list[Output]
    fields: list[Field]
    assumed: list[Assumed]
    problems: list[Problem]
    questions: NotRequired[list[Question]]
    decided: NotRequired[list[Decided]]
    data_set: NotRequired[str]
    """For a data file, the ResourceID of its data set."""
    original: NotRequired[Original]
    notes: NotRequired[dict[str, Any]]
    """For a large table, what reading every row found. A later run uses it if the file is unchanged."""
    options: NotRequired[dict[str, str]]
    """The options that the record was converted with. With `base_url`, `folder` is the source's place below it."""


def encode_line(line: ReportLine) -> bytes:
    return _encode(line) + b"\n"


def with_options(encoded: bytes, options: dict[str, str]) -> bytes:
    return b'%b,"options":%b}\n' % (encoded[:-2], _encode(options)) if options else encoded


def _encode(content: object) -> bytes:
    try:
        return orjson.dumps(content)
    except orjson.JSONEncodeError:
        # A file name that is not UTF-8 reaches Python with lone surrogates, which JSON cannot hold.
        return json.dumps(content, ensure_ascii=False, separators=(",", ":")).encode(errors="replace")


def read_report(folder: str | os.PathLike[str]) -> Iterator[ReportLine]:
    """Yield the lines of a run's report. Pass the run's folder or the report itself."""
    path = Path(folder) / REPORT_NAME if Path(folder).is_dir() else Path(folder)
    if not path.exists() and any((path.parent / mark).exists() for mark in (STAGE_NAME, STOPPED_1_0_0)):
        raise UsageError(f"{path.parent}: the run in this folder was stopped or is still going; it has no report yet")
    try:
        with path.open("rb") as file:
            yield from decode_report(file, str(path))
    except OSError as error:
        raise UsageError(f"{path}: {error.strerror}; a report is written by `crosswalk convert -o`") from None


def decode_report(lines: Iterable[bytes], name: str) -> Iterator[ReportLine]:
    return (decode_line(text, f"{name}, line {number}") for number, text in enumerate(lines, 1) if text.strip())


def decode_line(text: bytes, place: str) -> ReportLine:
    try:
        line = orjson.loads(text)
    except ValueError:
        line = None
    if not isinstance(line, dict) or "format" not in line:
        raise UsageError(f"{place}: not a line of a crosswalk report")
    if line["format"] != FORMAT:
        raise UsageError(f"{place}: report format {line['format']} needs a later version of crosswalk")
    if missing := ReportLine.__required_keys__ - line.keys():
        raise UsageError(f"{place}: the line lacks {', '.join(sorted(missing))}")
    return cast(ReportLine, line)
