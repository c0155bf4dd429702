"""The result of converting one record, in the form in which a worker process returns it."""

from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple

from crosswalk.bundles.member import BundleMember
from crosswalk.coverage import count_statuses
from crosswalk.errors import RecordError
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.records import Record
from crosswalk.reading.sources import Source
from crosswalk.report import (
    FORMAT,
    Assumed,
    Field,
    FieldStatus,
    Original,
    Output,
    Problem,
    Question,
    ReportLine,
    SourceInfo,
    Status,
    decode_line,
    encode_line,
)

TWIN = "twin"
"""The code of the problem that marks a second description of something. Its product yields to the first's."""


class Place(NamedTuple):
    """The folder that the job of a data file may read, and the folder that it may write to."""

    folder: Path
    """The output folder, as it was before the run."""
    stage: Path
    created: Mapping[tuple[str, str], str]
    """The creation time of each file in this delivery or in the previous one, by the file's name and MD5."""


class File(NamedTuple):
    path: str
    id: str
    type: str
    data: bytes | Path
    """The content. For a data file, it is the path of the staged file, or of an output file that is still right."""
    owner: str | None = None
    """For a file that is not a record itself, the path of the label that describes it."""
    shared: Literal["equal", "first"] | None = None
    """Set if other records may write the file too. With "equal" they must agree; with "first" the first is kept."""

    @property
    def is_data(self) -> bool:
        return isinstance(self.data, Path)


class ArchivedCopy(NamedTuple):
    """A data file that is already in the output folder, with what is needed to label it again."""

    label: str
    lid: str
    path: str
    md5: str
    source: SourceInfo
    original: Original | None
    data_set: str
    assumed: list[Assumed]
    notes: dict[str, Any]


class Archived(NamedTuple):
    """The fields of other records that a data file's label holds. Their targets have that label as output 0."""

    data_set: str
    granule: str | None
    fields: list[Field]
    granule_fields: list[Field]
    md5: str
    """The checksum of the file that was read."""


@dataclass
class RecordOutputs:
    files: list[File]
    fields: list[Field]
    assumed: list[Assumed]
    bundle: Output | None = None
    """An output that is written only when the run knows all its members."""
    bundle_member: BundleMember | None = None
    data_set: str = ""
    original: Original | None = None
    notes: dict[str, Any] = field(default_factory=dict)


@dataclass
class RecordResult:
    source: SourceInfo
    status: Status
    problems: list[Problem]
    line: bytes
    """The line of the report, encoded where the record was converted."""
    product_version: str = ""
    counts: Counter[FieldStatus] = field(default_factory=Counter)
    has_unmapped: bool = False
    questions: list[Question] = field(default_factory=list)
    options: dict[str, str] = field(default_factory=dict)
    """The options to write into the report line, whether or not the record converts."""
    applied_decisions: set[int] = field(default_factory=set)
    """The row numbers of the decisions that were applied."""
    outputs: list[Output] = field(default_factory=list)
    files: list[File] = field(default_factory=list)
    bundle_member: BundleMember | None = None
    archived: Archived | None = None

    def decoded(self) -> ReportLine:
        return decode_line(self.line, self.source["path"])

    def amend(self, change: Callable[[ReportLine], None]) -> None:
        change(line := self.decoded())
        self.take(line)

    def take(self, line: ReportLine) -> None:
        self.line, self.problems, self.outputs = encode_line(line), line["problems"], line["outputs"]
        self.count(line["fields"])

    def add_problem(self, problem: Problem) -> None:
        self.amend(lambda line: line["problems"].append(problem))

    def count(self, fields: list[Field]) -> None:
        self.counts = count_statuses(fields)
        self.has_unmapped = any(entry["status"] == "unmapped" for entry in fields)


def source_info(source: Source | str, record: Record | None = None) -> SourceInfo:
    name = source if isinstance(source, str) else source.name
    # A file name in no valid encoding must not stop the report from being JSON.
    path = name.encode(errors="replace").decode()
    if record is None:
        return SourceInfo(path=path, id=None, standard=None, type=None, version=None)
    return SourceInfo(
        path=path, id=record.id or None, standard=record.standard, type=record.type, version=record.version or None
    )


def converted(source: SourceInfo, outputs: RecordOutputs, problems: list[Problem], inquiry: Inquiry) -> RecordResult:
    line = _line(source, "converted", problems, inquiry)
    line["outputs"] = [Output(path=file.path, id=file.id, type=file.type) for file in outputs.files]
    if outputs.bundle:
        line["outputs"].append(outputs.bundle)
    line["fields"], line["assumed"] = outputs.fields, outputs.assumed
    if outputs.data_set:
        line["data_set"] = outputs.data_set
    if outputs.original:
        line["original"] = outputs.original
    if outputs.notes:
        line["notes"] = outputs.notes
    result = _result(line)
    result.count(outputs.fields)
    result.outputs, result.files, result.bundle_member = line["outputs"], outputs.files, outputs.bundle_member
    return result


def unsupported(source: SourceInfo, reason: str, inquiry: Inquiry | None = None) -> RecordResult:
    problem = Problem(severity="info", message=reason, code="unsupported")
    return _result(_line(source, "unsupported", [problem], inquiry))


def failed(source: SourceInfo, error: RecordError, inquiry: Inquiry | None = None) -> RecordResult:
    """Return the result of a failed record. It keeps the questions, since an answer may mend the failure."""
    problem = Problem(severity="error", message=f"{source['path']}: {error}", code=error.code)
    if error.line:
        problem["line"] = error.line
    return _result(_line(source, "failed", [problem], inquiry))


def _line(source: SourceInfo, status: Status, problems: list[Problem], inquiry: Inquiry | None) -> ReportLine:
    return ReportLine(
        format=FORMAT,
        status=status,
        source=source,
        outputs=[],
        fields=[],
        assumed=[],
        problems=problems,
        questions=inquiry.questions() if inquiry else [],
        decided=inquiry.decided() if inquiry else [],
    )


def _result(line: ReportLine) -> RecordResult:
    return RecordResult(
        line["source"], line["status"], line["problems"], encode_line(line), questions=line["questions"]
    )
