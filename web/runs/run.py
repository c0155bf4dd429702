"""A run under review. Its report is read once, for totals and offsets; a page then reads only the lines it shows."""

import json
from abc import ABC, abstractmethod
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import BinaryIO, NamedTuple, cast

from crosswalk.coverage import Gaps, count_statuses
from crosswalk.report import FieldStatus, ReportLine, Status, decode_report
from crosswalk.run.summary import UNREADABLE

GapKey = tuple[str, FieldStatus]


class UnavailableError(Exception):
    """A file that the report names cannot be shown. The message says why."""


class Entry(NamedTuple):
    """What a list of records shows of one."""

    number: int
    offset: int
    name: str
    path: str
    type: str
    status: Status
    coverage: Counter[FieldStatus]


@dataclass
class Tally:
    outcomes: Counter[Status] = field(default_factory=Counter)
    coverage: Counter[FieldStatus] = field(default_factory=Counter)


class Run(ABC):
    def __init__(self, name: str) -> None:
        self.entries: list[Entry] = []
        self.total = Tally()
        self.by_type: dict[str, Tally] = defaultdict(Tally)
        self.with_gap: dict[GapKey, list[Entry]] = defaultdict(list)
        gaps = Gaps()
        for offset, line in self._lines(name):
            entry = self._add(offset, line)
            for key in gaps.add(line):
                self.with_gap[key].append(entry)
        self.gaps = gaps.ranked()

    def line(self, entry: Entry) -> ReportLine:
        with self._open_report() as report:
            report.seek(entry.offset)
            return cast(ReportLine, json.loads(report.readline()))

    @abstractmethod
    def source(self, path: str) -> bytes:
        """The source at a path that the report names. Raises UnavailableError."""

    @abstractmethod
    def output(self, path: str) -> bytes:
        """The output at a path that the report names. Raises UnavailableError."""

    @abstractmethod
    def _open_report(self) -> BinaryIO: ...

    def _lines(self, name: str) -> Iterator[tuple[int, ReportLine]]:
        offset = 0

        def texts(report: BinaryIO) -> Iterator[bytes]:
            nonlocal offset
            for text in report:
                yield text
                offset += len(text)

        with self._open_report() as report:
            for line in decode_report(texts(report), name):
                yield offset, line

    def _add(self, offset: int, line: ReportLine) -> Entry:
        source = line["source"]
        entry = Entry(
            number=len(self.entries) + 1,
            offset=offset,
            name=source["id"] or source["path"],
            path=source["path"],
            type=source["type"] or UNREADABLE,
            status=line["status"],
            coverage=count_statuses(line["fields"]),
        )
        self.entries.append(entry)
        for tally in (self.total, self.by_type[entry.type]):
            tally.outcomes[entry.status] += 1
            tally.coverage.update(entry.coverage)
        return entry
