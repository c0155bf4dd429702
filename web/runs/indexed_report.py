"""Reads a report once, for its totals and line offsets. A page then reads only the lines that it shows."""

import json
import os
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import BinaryIO, NamedTuple, cast

from crosswalk.coverage import WORST_FIRST, GapKey, Gaps, count_statuses, kind_of
from crosswalk.identity.syntax import is_context, split_id
from crosswalk.models.values import fold
from crosswalk.questions.open_questions import OpenQuestion, questions_of
from crosswalk.report import (
    REPORT_NAME,
    Decided,
    Excerpt,
    Field,
    FieldStatus,
    Output,
    Problem,
    ReportLine,
    Status,
    decode_report,
    encode_line,
)
from crosswalk.run.summary import UNREADABLE

LEADING = {"coordinate_system": "CoordinateSystemName", "format": "Format", "processing_level": "ProcessingLevel"}
"""The vocabularies that curators ask about first, each with the SPASE element that holds its terms."""

_TITLES = ("/ResourceHeader/ResourceName", "/Identification_Area/title")


class ListedRecord(NamedTuple):
    """The summary of one record that the pages' lists show."""

    number: int
    id: str
    path: str
    title: str
    """The record's name or title. Empty if it has none, or was not converted."""
    standard: str | None
    type: str
    project: tuple[str, str]
    """The record's mission or provider, such as CNES/CDPP-AMDA, and the part below it, such as ACE."""
    status: Status
    output: Output | None
    """The main output."""
    coverage: Counter[FieldStatus]
    """The statuses of the descriptive fields."""
    statuses: Counter[FieldStatus]
    """The statuses of all the fields."""
    terms: dict[tuple[str, str], FieldStatus]
    """The worst status of each term of the leading vocabularies, by its element and its folded text."""
    problems: list[Problem]
    questions: list[OpenQuestion]
    decided: list[Decided]
    options: dict[str, str]
    is_data: bool
    is_of_1_0_0: bool
    """Whether 1.0.0 converted the record. That release asked no questions and did not record its options."""

    @property
    def name(self) -> str:
        return self.id or self.path

    def names_for(self, decided: Decided) -> tuple[str, ...]:
        """List the names that an applied decision's row may have. A data file or document also goes by its file."""
        if "record" in decided:
            return (decided["record"],)
        return (os.path.basename(self.path), self.id) if self.is_data else (self.id,)


@dataclass
class Tally:
    outcomes: Counter[Status] = field(default_factory=Counter)
    coverage: Counter[FieldStatus] = field(default_factory=Counter)

    @classmethod
    def of(cls, entries: Iterable[ListedRecord]) -> "Tally":
        tally = cls()
        for entry in entries:
            tally.outcomes[entry.status] += 1
            tally.coverage.update(entry.coverage)
        return tally


class IndexedReport:
    def __init__(self, open_report: Callable[[], BinaryIO], gaps: Gaps) -> None:
        self.entries: list[ListedRecord] = []
        self.gaps = gaps
        self.with_gap: dict[GapKey, set[int]] = defaultdict(set)
        """For each gap, the numbers of the records that have it."""
        self.excerpts: dict[str, Excerpt] = {}
        """The lines of a data file that a question shows, by the question's reason."""
        self._open = open_report
        self._lines: list[int | bytes] = []
        """For each record, its line's offset in the file, or the line that has replaced it."""
        self._numbers: dict[str, list[int]] = defaultdict(list)
        for offset, line in self._read():
            self.entries.append(entry := self._count(len(self.entries) + 1, line))
            self._lines.append(offset)
            self._numbers[entry.id].append(entry.number)

    def of_record(self, identifier: str) -> list[ListedRecord]:
        return [self.entries[number - 1] for number in self._numbers.get(identifier, ())]

    def line(self, entry: ListedRecord) -> ReportLine:
        with self._open() as report:
            return cast(ReportLine, json.loads(self._text(report, entry)))

    def lines_holding(self, value: str) -> Iterator[ReportLine]:
        """Yield the lines that contain a value. The other lines are skipped without being parsed."""
        wanted = json.dumps(value, ensure_ascii=False).encode()
        with self._open() as report:
            yield from (json.loads(text) for entry in self.entries if wanted in (text := self._text(report, entry)))

    def replace(self, entry: ListedRecord, line: ReportLine) -> None:
        for key in self.gaps.add(self.line(entry), times=-1):
            self.with_gap[key].remove(entry.number)
        self.entries[entry.number - 1] = self._count(entry.number, line)
        self._lines[entry.number - 1] = encode_line(line)

    def _text(self, report: BinaryIO, entry: ListedRecord) -> bytes:
        if isinstance(found := self._lines[entry.number - 1], bytes):
            return found
        report.seek(found)
        return report.readline()

    def _read(self) -> Iterator[tuple[int, ReportLine]]:
        offset = 0

        def texts(report: BinaryIO) -> Iterator[bytes]:
            nonlocal offset
            for text in report:
                yield text
                offset += len(text)

        with self._open() as report:
            for line in decode_report(texts(report), REPORT_NAME):
                yield offset, line

    def _count(self, number: int, line: ReportLine) -> ListedRecord:
        for key in self.gaps.add(line):
            self.with_gap[key].add(number)
        self.excerpts |= {each["reason"]: each["excerpt"] for each in line.get("questions", ()) if "excerpt" in each}
        source, fields = line["source"], line["fields"]
        return ListedRecord(
            number=number,
            id=source["id"] or "",
            path=source["path"],
            title=next((" ".join(each["value"].split()) for each in fields if each["path"].endswith(_TITLES)), ""),
            standard=source["standard"],
            type=source["type"] or UNREADABLE,
            project=_project(source["id"] or ""),
            status=line["status"],
            output=next(iter(line["outputs"]), None),
            coverage=count_statuses(fields),
            statuses=Counter(each["status"] for each in fields),
            terms=_leading_terms(fields),
            problems=line["problems"],
            questions=questions_of(line),
            decided=line.get("decided", []),
            options=line.get("options", {}),
            is_data=source["standard"] == "data",
            is_of_1_0_0="questions" not in line,
        )


def _leading_terms(fields: list[Field]) -> dict[tuple[str, str], FieldStatus]:
    ranks, terms = (*WORST_FIRST, "mapped"), dict[tuple[str, str], FieldStatus]()
    for each in fields:
        if (element := kind_of(each["path"].rpartition("/")[2])) in LEADING.values():
            key = element, fold(each["value"])
            terms[key] = min(each["status"], terms.get(key, "mapped"), key=ranks.index)
    return terms


def _project(identifier: str) -> tuple[str, str]:
    if identifier.startswith("urn:"):
        bundle, collection, *_ = *identifier.split(":")[3:], "", ""
        return bundle, "" if is_context(identifier) else collection
    if (parts := split_id(identifier)) is None:
        return "", ""
    # An observatory's own name identifies its mission. The last step of any other ID does not.
    steps = parts.path if parts.type == "Observatory" else parts.path[:-1]
    return "/".join((parts.authority, *steps[:1])), "".join(steps[1:2])
