"""A run in numbers, gathered as it goes so that the report need not be read again."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from crosswalk.records.result import RecordResult
from crosswalk.report import FieldStatus, Status

UNREADABLE = "unreadable"


@dataclass
class Summary:
    records: defaultdict[str, Counter[Status]] = field(default_factory=lambda: defaultdict(Counter))
    """For each source type, the number of records by status."""
    fields: defaultdict[str, Counter[FieldStatus]] = field(default_factory=lambda: defaultdict(Counter))
    """For each source type, the number of descriptive fields by status."""
    problems: Counter[str] = field(default_factory=Counter)
    """For each problem code, the number of records that have it."""
    errors: list[str] = field(default_factory=list)
    """The message of each failure."""
    records_with_unmapped: int = 0
    questions: Counter[str] = field(default_factory=Counter)
    """For each key, the number of open questions."""
    _asked: set[tuple[str, str]] = field(default_factory=set, repr=False, compare=False)
    """Each of a data set's files may ask the same of it."""

    def count(self, status: Status) -> int:
        return sum(counts[status] for counts in self.records.values())

    def add(self, result: RecordResult) -> None:
        source_type = result.source["type"] or UNREADABLE
        self.records[source_type][result.status] += 1
        self.fields[source_type].update(result.counts)
        self.problems.update({problem["code"] for problem in result.problems if "code" in problem})
        self.errors += [problem["message"] for problem in result.problems if problem["severity"] == "error"]
        self.records_with_unmapped += result.has_unmapped
        for question in result.questions:
            subject = (question.get("record") or result.source["id"] or result.source["path"], question["key"])
            if subject not in self._asked:
                self._asked.add(subject)
                self.questions[question["key"].partition(":")[0]] += 1
