"""A run under review. It always shows what `convert` would write with the current decisions."""

import os
import threading
import time
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import BinaryIO

from crosswalk.coverage import Gaps
from crosswalk.delivery.finishing.advice import Advice
from crosswalk.errors import UsageError
from crosswalk.mapping.transforms import load_mappings
from crosswalk.models.values import fold
from crosswalk.questions.answer_sheet import Answer, AnswerSheet, with_answers
from crosswalk.questions.decisions import WILDCARD, Decision, Decisions, comparable
from crosswalk.reading.sources import Source
from crosswalk.report import Decided, ReportLine
from crosswalk.run.memory import collecting_rarely
from crosswalk.run.revisit import Revisit

from .differences import FileChange, file_changes
from .indexed_report import IndexedReport, ListedRecord

DATA = "Data"
"""The output type of a data file. Such a file may hold gigabytes, so the pages never read it."""

_UNRECORDED = "The options that it was converted with are not known."
_STEPS_KEPT = 100
_RECORDS_COMPARED = 5


class UnavailableError(Exception):
    """A file that the report names cannot be shown. The message says why."""


@dataclass
class Step:
    """Answers that were given together, and the changes that they caused."""

    number: int
    answers: list[Answer]
    earlier: list[Answer]
    """The answers that they replaced, which an undo restores."""
    is_undo: bool
    waits_for_writing: bool
    """Whether the answers affect data files, whose labels are made again only when the folder is written."""
    changed: dict[int, list[FileChange]]
    """The records whose outputs changed, by number. Only the first few have their differences."""
    bundle_changes: list[FileChange]
    """The differences in the labels of the bundles that the answers name."""


class Run(ABC):
    """A run and its answers. Hold `lock` while using it."""

    def __init__(self, revisit: Revisit, sheet: bytes = b"", path: Path | None = None) -> None:
        """The answers are saved at `path`, if given.

        They start as `sheet`, or else as the decisions that the run applied.
        """
        self.lock = threading.Lock()
        self.revisit = revisit
        self.mappings = load_mappings(revisit.settings.overlay)
        self.report = IndexedReport(self._open_report, Gaps(self.mappings.layers("routine_gaps")))
        self.decisions = self._written = self._decisions_taken()
        taken = (Answer(row.record, row.key, row.answer) for row in self.decisions.rows)
        self.sheet = AnswerSheet(self.mappings.questions, sheet or with_answers(Source("", b""), taken), path)
        self.steps: dict[int, Step] = {}
        self.left_behind: dict[str, str] = {}
        """The records that a decision affects but that cannot be converted again, each with the cause."""
        self.moved: list[str] = []
        """The sources that are no longer where the run read them."""
        self._step_numbers = count(time.time_ns())
        """Step numbers never repeat, even after a restart, so a stale page cannot undo a step that it never showed."""

    @abstractmethod
    def source(self, path: str) -> bytes:
        """Read the source at a path that the report names. Raises UnavailableError."""

    @abstractmethod
    def _open_report(self) -> BinaryIO: ...

    def output(self, path: str) -> bytes:
        if (data := self.revisit.read(path)) is None:
            raise UnavailableError(f"{path} is not in the run's folder.")
        return data

    def prepare(self) -> None:
        """Do the slow preparations now, so that the first answer does not wait for them."""
        self.mappings.check()
        self.concerned({entry.id for entry in self.report.entries[:1]})
        self.follow_sheet()
        # A prefix row that a later run applied may answer a question that an earlier run into the folder left open.
        asked = (question for entry in self.report.entries for question in entry.questions)
        answered = {each.record for each in asked if self.decisions.find(each.record, each.key, asked=True)}
        self._convert_again(answered, self.decisions)

    def answer(self, answers: list[Answer], *, is_undo: bool = False) -> Step:
        """Save the answers, all or none, and convert again the records that they affect."""
        earlier = [each._replace(answer=self.answer_to(each.record, each.key)) for each in answers]
        self.sheet.write(answers)
        records = {each.record for each in answers}
        affected = self.concerned(self._named(records))
        has_data = any(entry.is_data for each in affected for entry in self.report.of_record(each))
        labels = [path for lid, path in self.revisit.bundles().items() if lid in records]
        before, changed = self._read_all(labels), self.follow_sheet()
        of_bundles = list(file_changes(before, self._read_all(labels)))
        step = Step(next(self._step_numbers), answers, earlier, is_undo, has_data, changed, of_bundles)
        self.steps = {**dict(list(self.steps.items())[-_STEPS_KEPT:]), step.number: step}
        return step

    def undo(self, number: int) -> Step:
        """Undo a step. An answer that has been changed since, in another tab or in the file, is left as it is."""
        if (step := self.steps.get(number)) is None:
            raise UsageError("This can no longer be undone here. Take the answer back under Answers.")
        pairs = zip(step.answers, step.earlier, strict=True)
        earlier = [was for given, was in pairs if self.answer_to(given.record, given.key) == given.answer]
        if not earlier:
            del self.steps[number]
            raise UsageError("This answer has been changed since, so it is not undone.")
        undone = self.answer(earlier, is_undo=True)
        self.steps.pop(number, None)
        return undone

    def answer_to(self, record: str, key: str) -> str:
        """Return the answer in the row that has exactly this record or prefix."""
        return _by_subject(self.decisions).get((fold(key), comparable(record)), "")

    def follow_sheet(self) -> dict[int, list[FileChange]]:
        """Catch up with the decisions, whoever changed them. Raises UsageError if the file has a wrong row."""
        if (decisions := self.sheet.decisions()) is self.decisions:
            return {}
        differing = {subject for subject, _ in _by_subject(self.decisions).items() ^ _by_subject(decisions).items()}
        records = {row.record for row in (*self.decisions.rows, *decisions.rows) if row.subject in differing}
        changed = self._convert_again(self._named(records), decisions)
        self.decisions = decisions
        return changed

    def advice(self) -> list[Advice]:
        """List what a PDS node will still ask for, with the answers as they are now."""
        asked = (question for entry in self.report.entries for question in entry.questions)
        still_open = (each.topic for each in asked if not self.decisions.find(each.record, each.key, asked=True))
        return self.revisit.advice(self.decisions, sorted(set(still_open)))

    def applied(self) -> Counter[int]:
        """Count for each row of the decisions the records that it was applied to."""
        found = (_row_of(self.decisions, entry, each) for entry in self.report.entries for each in entry.decided)
        return Counter(decision.row for decision in found if decision)

    def unwritten(self) -> int:
        """Count the answers that were given, changed or taken back since the run's files were written.

        A new row that affects no record is not counted, since writing the files again would not record it.
        """
        before, now = _by_subject(self._written), _by_subject(self.decisions)
        if before == now:
            return 0
        entries, rows = self.report.entries, set(self.applied())
        # The labels of data files are not made again here, so their answers are never seen to be applied.
        asked = ((question.record, question.key) for entry in entries for question in entry.questions)
        rows.update(found.row for subject in asked if (found := self.decisions.find(*subject, asked=True)))
        files = {name for entry in entries if entry.is_data for name in (entry.id, os.path.basename(entry.path))}
        stated = {key.name for key in self.mappings.questions.values() if key.is_stated}
        rows.update(row.row for row in self.decisions.rows if row.record in files and row.key in stated)
        effective = {row.subject for row in self.decisions.rows if row.row in rows}
        return sum(before.get(subject) != now.get(subject) for subject in before.keys() | effective)

    def concerned(self, named: set[str]) -> set[str]:
        """Find the run's records that a decision on the named records may change."""
        return set(filter(self.report.of_record, named | self.revisit.referring_to(named)))

    def _decisions_taken(self) -> Decisions:
        """Collect the decisions that the folder recorded for its latest run, and any others that the report lists."""
        recorded = Decisions(self.revisit.settings.decisions)
        others = {
            Decision(0, entry.names_for(each)[0], each["key"], tuple(each["answer"].split("; "))): None
            for entry in self.report.entries
            for each in entry.decided
            if not _row_of(recorded, entry, each)
        }
        return Decisions([*recorded.rows, *others])

    def _named(self, records: set[str]) -> set[str]:
        """Find the identifiers that rows with these records or prefixes match. They need not be in the run."""
        forms = set(map(comparable, records))
        prefixes = tuple(form.removesuffix(WILDCARD) for form in forms if form.endswith(WILDCARD))
        known = {*self.revisit.library.identifiers(), *(entry.id for entry in self.report.entries)} if forms else ()
        named = records | {each for each in known if (form := comparable(each)) in forms or form.startswith(prefixes)}
        # A stated fact may also name a record's output, or the file of a data product or a document.
        for entry in self.report.entries if forms else ():
            if entry.output and not forms.isdisjoint(
                map(comparable, (os.path.basename(entry.path), entry.output["id"]))
            ):
                named.add(entry.id)
        return named

    @collecting_rarely()
    def _convert_again(self, named: set[str], decisions: Decisions) -> dict[int, list[FileChange]]:
        causes = {each: self._why_not(each) for each in self.concerned(named)}
        of_data = {entry.id for entry in self.report.entries if entry.is_data}
        self.left_behind |= {each: cause for each, cause in causes.items() if cause and each not in of_data}
        wanted = sorted((each for each in causes if not causes[each]), key=lambda each: (each not in named, each))
        entries = [entry for each in wanted for entry in self.report.of_record(each)]
        before = [self._own_files(self.report.line(entry)) for entry in entries]
        converted = self.revisit.convert(wanted, decisions).lines() if wanted else ()
        lines = {(line["source"]["id"], line["source"]["path"]): line for line in converted}
        changed: dict[int, list[FileChange]] = {}
        for entry, files in zip(entries, before, strict=True):
            if line := lines.get((entry.id, entry.path)):
                self.report.replace(entry, line)
                self.left_behind.pop(entry.id, None)
                if (after := self._own_files(line)) != files:
                    changed[entry.number] = [*file_changes(files, after)] if len(changed) < _RECORDS_COMPARED else []
        return changed

    def _why_not(self, identifier: str) -> str | None:
        is_old = any(entry.is_of_1_0_0 for entry in self.report.of_record(identifier))
        return _UNRECORDED if is_old else self.revisit.why_not(identifier)

    def _own_files(self, line: ReportLine) -> dict[str, bytes]:
        """Read a record's outputs.

        Data files are left out, and so is a collection's bundle, which changes with any member.
        """
        outputs = enumerate(line["outputs"])
        return self._read_all(
            each["path"] for n, each in outputs if not n or each["type"] not in ("Product_Bundle", DATA)
        )

    def _read_all(self, paths: Iterable[str]) -> dict[str, bytes]:
        return {path: data for path in paths if (data := self.revisit.read(path)) is not None}


def _row_of(decisions: Decisions, entry: ListedRecord, decided: Decided) -> Decision | None:
    found = (decisions.find(name, decided["key"], asked=True) for name in entry.names_for(decided))
    return next(filter(None, found), None)


@lru_cache(maxsize=4)
def _by_subject(decisions: Decisions) -> dict[tuple[str, str], str]:
    return {row.subject: row.answer for row in decisions.rows}
