"""A run in numbers, gathered as it goes so that the report need not be read again."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from crosswalk.questions.open_questions import OpenQuestion, once_per_decision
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
    _asked: list[OpenQuestion] = field(default_factory=list, repr=False, compare=False)

    @property
    def questions(self) -> Counter[str]:
        """For each key, the number of things to decide. These are the rows that `crosswalk questions` lists."""
        return Counter(question.topic for question in once_per_decision(self._asked))

    def count(self, status: Status) -> int:
        return sum(counts[status] for counts in self.records.values())

    def add(self, result: RecordResult) -> None:
        source_type = result.source["type"] or UNREADABLE
        self.records[source_type][result.status] += 1
        self.fields[source_type].update(result.counts)
        self.problems.update({problem["code"] for problem in result.problems if "code" in problem})
        self.errors += [problem["message"] for problem in result.problems if problem["severity"] == "error"]
        self.records_with_unmapped += result.has_unmapped
        self._asked += (OpenQuestion.of(question, result.source) for question in result.questions)
