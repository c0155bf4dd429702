"""The questions that a run leaves open, listed once for each thing to decide."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from crosswalk.questions.decisions import WILDCARD, comparable
from crosswalk.questions.decisions_file import FORMAT, NEEDED
from crosswalk.report import Question, ReportLine, SourceInfo
from crosswalk.spreadsheet import to_csv

_NAMES = ("/ResourceHeader/ResourceName", "/Identification_Area/title")
_COLUMNS = ("suggested", "now", "reason", "name", "type", "source")


class OpenQuestion(NamedTuple):
    record: str
    """The `record` of the row that answers the question: an identifier, or a prefix that ends in *."""
    key: str
    suggested: str | None
    now: str | None
    reason: str
    name: str
    """The name of the record. For several records, the name of the first and the number of the others."""
    type: str
    source: str
    about: str = ""
    """The thing to decide, if other records may ask the same about it."""
    records: tuple[str, ...] = ()
    """The records that the answer settles."""

    @classmethod
    def of(cls, question: Question, source: SourceInfo, name: str = "") -> "OpenQuestion":
        record = str(question.get("record") or source["id"] or "")
        asked = question["key"], question["suggested"], question["now"], question["reason"]
        return cls(record, *asked, name, source["type"] or "", source["path"], question.get("about", ""), (record,))

    @property
    def topic(self) -> str:
        """The key without what follows its colon."""
        return self.key.partition(":")[0]


def questions_of(line: ReportLine) -> list[OpenQuestion]:
    """Return the open questions of one line of a report."""
    if not (questions := line.get("questions")):
        return []
    name = next((field["value"] for field in line["fields"] if field["path"].endswith(_NAMES)), "")
    return [OpenQuestion.of(question, line["source"], " ".join(name.split())) for question in questions]


def once_per_record(questions: Iterable[OpenQuestion]) -> list[OpenQuestion]:
    """Drop the repetitions of a data set's question by its files. The data set's own line is the one that is kept."""
    fullest_last = sorted(questions, key=lambda question: (bool(question.name), bool(question.about)))
    once = {(question.key, question.record): question for question in fullest_last}
    return [once[subject] for subject in sorted(once)]


def once_per_decision(questions: Iterable[OpenQuestion]) -> list[OpenQuestion]:
    """Merge the questions that ask the same about one thing, so that one row with a prefix answers them all.

    A prefix row answers every open question of its key below that prefix. Questions are therefore merged only under
    a prefix below which no record asks about another thing or has another suggestion.
    """
    by_key: dict[str, list[OpenQuestion]] = {}
    for question in once_per_record(questions):
        by_key.setdefault(question.key, []).append(question)
    return [merged for same_key in by_key.values() for merged in _merge_below(same_key, 0)]


def _merge_below(questions: list[OpenQuestion], depth: int) -> Iterator[OpenQuestion]:
    """Merge questions of one key whose records share the first `depth` segments of their IDs."""
    if len(questions) == 1:
        yield questions[0]
        return
    branches: dict[str, list[OpenQuestion]] = {}
    ending_here = []
    for question in questions:
        segments = comparable(question.record).split("/")
        if len(segments) > depth + 1:
            branches.setdefault(segments[depth], []).append(question)
        else:
            ending_here.append(question)
    can_go_deeper = len(branches) == 1 and not ending_here
    if depth and not can_go_deeper and _ask_the_same(questions):
        yield _merged(questions, depth)
        return
    yield from ending_here
    for branch in branches.values():
        yield from _merge_below(branch, depth + 1)


def _ask_the_same(questions: list[OpenQuestion]) -> bool:
    return bool(questions[0].about) and len({(question.about, question.suggested) for question in questions}) == 1


def _merged(questions: list[OpenQuestion], depth: int) -> OpenQuestion:
    first = questions[0]
    return first._replace(
        record="/".join((*first.record.split("/")[:depth], WILDCARD)),
        now=first.now if all(question.now == first.now for question in questions) else "different values",
        name=f"{first.name} and {len(questions) - 1} more".strip(),
        records=tuple(question.record for question in questions),
    )


def by_topic(questions: Iterable[OpenQuestion]) -> dict[str, list[list[OpenQuestion]]]:
    """Group questions by key, and within a key by present value and suggestion. The largest groups come first."""
    topics: dict[str, dict[object, list[OpenQuestion]]] = {}
    for question in sorted(questions, key=lambda question: (question.key, question.record)):
        likeness = (question.key, question.now, question.suggested)
        topics.setdefault(question.topic, {}).setdefault(likeness, []).append(question)
    groups = {topic: sorted(alike.values(), key=len, reverse=True) for topic, alike in topics.items()}
    return dict(sorted(groups.items(), key=lambda topic: -sum(map(len, topic[1]))))


def cells_of(question: OpenQuestion) -> Mapping[str, str | int | None]:
    """Return the question's row in a decisions file, with `answer` empty and further columns to read."""
    own = dict(zip((*NEEDED, "note"), (question.record, question.key, "", ""), strict=True))
    to_read = {column: getattr(question, column) for column in _COLUMNS}
    return {**own, **to_read, "records": len(question.records), "format": FORMAT}


def as_decisions_file(questions: Iterable[OpenQuestion]) -> str:
    header = (*NEEDED, "note", *_COLUMNS, "records", "format")
    return to_csv([header, *(tuple(cells_of(question).values()) for question in questions)])
