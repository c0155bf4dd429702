"""A report that is read once, for totals and offsets. A page then reads only the lines that it shows."""

import json
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import BinaryIO, NamedTuple, cast

from crosswalk.coverage import GapKey, Gaps, count_statuses
from crosswalk.identity.syntax import is_context, split_id
from crosswalk.questions.open_questions import OpenQuestion, questions_of
from crosswalk.report import (
    REPORT_NAME,
    Decided,
    FieldStatus,
    Problem,
    ReportLine,
    Status,
    decode_report,
    encode_line,
)
from crosswalk.run.summary import UNREADABLE


class Entry(NamedTuple):
    """What the lists show of a record."""

    number: int
    id: str
    path: str
    type: str
    project: tuple[str, str]
    """Such as CNES/CDPP-AMDA, and the part below it, such as ACE."""
    status: Status
    coverage: Counter[FieldStatus]
    problems: list[Problem]
    questions: list[OpenQuestion]
    decided: list[Decided]
    is_data: bool
    is_of_1_0_0: bool
    """That version asked nothing, and did not record its options."""

    @property
    def name(self) -> str:
        return self.id or self.path


@dataclass
class Tally:
    outcomes: Counter[Status] = field(default_factory=Counter)
    coverage: Counter[FieldStatus] = field(default_factory=Counter)

    @classmethod
    def of(cls, entries: Iterable[Entry]) -> "Tally":
        tally = cls()
        for entry in entries:
            tally.outcomes[entry.status] += 1
            tally.coverage.update(entry.coverage)
        return tally


class IndexedReport:
    def __init__(self, open_report: Callable[[], BinaryIO], gaps: Gaps) -> None:
        self.entries: list[Entry] = []
        self.gaps = gaps
        self.with_gap: dict[GapKey, set[int]] = defaultdict(set)
        """The numbers of the records."""
        self._open = open_report
        self._lines: list[int | bytes] = []
        """Where each stands in the file, or else the line that has replaced it."""
        self._numbers: dict[str, list[int]] = defaultdict(list)
        for offset, line in self._read():
            self.entries.append(entry := self._count(len(self.entries) + 1, line))
            self._lines.append(offset)
            self._numbers[entry.id].append(entry.number)

    def of_record(self, identifier: str) -> list[Entry]:
        return [self.entries[number - 1] for number in self._numbers.get(identifier, ())]

    def line(self, entry: Entry) -> ReportLine:
        with self._open() as report:
            return cast(ReportLine, json.loads(self._text(report, entry)))

    def lines_holding(self, value: str) -> Iterator[ReportLine]:
        """Those in which the value stands. The others are passed over without being parsed."""
        wanted = json.dumps(value, ensure_ascii=False).encode()
        with self._open() as report:
            yield from (json.loads(text) for entry in self.entries if wanted in (text := self._text(report, entry)))

    def replace(self, entry: Entry, line: ReportLine) -> None:
        for key in self.gaps.add(self.line(entry), times=-1):
            self.with_gap[key].remove(entry.number)
        self.entries[entry.number - 1] = self._count(entry.number, line)
        self._lines[entry.number - 1] = encode_line(line)

    def _text(self, report: BinaryIO, entry: Entry) -> bytes:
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

    def _count(self, number: int, line: ReportLine) -> Entry:
        for key in self.gaps.add(line):
            self.with_gap[key].add(number)
        source = line["source"]
        return Entry(
            number=number,
            id=source["id"] or "",
            path=source["path"],
            type=source["type"] or UNREADABLE,
            project=_project(source["id"] or ""),
            status=line["status"],
            coverage=count_statuses(line["fields"]),
            problems=line["problems"],
            questions=questions_of(line),
            decided=line.get("decided", []),
            is_data=source["standard"] == "data",
            is_of_1_0_0="questions" not in line,
        )


def _project(identifier: str) -> tuple[str, str]:
    if identifier.startswith("urn:"):
        bundle, collection, *_ = *identifier.split(":")[3:], "", ""
        return bundle, "" if is_context(identifier) else collection
    if (parts := split_id(identifier)) is None:
        return "", ""
    # An observatory is the project of those below it; any other record's own name is none.
    steps = parts.path if parts.type == "Observatory" else parts.path[:-1]
    return "/".join((parts.authority, *steps[:1])), "".join(steps[1:2])
