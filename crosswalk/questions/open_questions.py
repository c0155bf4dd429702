"""The questions that a run's report leaves open, and the decisions file in which to answer them."""

from collections.abc import Iterable
from typing import NamedTuple

from crosswalk.questions.decisions_file import FORMAT, NEEDED
from crosswalk.report import ReportLine
from crosswalk.spreadsheet import to_csv

_NAMES = ("/ResourceHeader/ResourceName", "/Identification_Area/title")


class OpenQuestion(NamedTuple):
    record: str
    key: str
    suggested: str | None
    now: str | None
    reason: str
    name: str
    """The record's own."""
    type: str
    source: str

    @property
    def topic(self) -> str:
        """The key without what follows its colon."""
        return self.key.partition(":")[0]


def questions_of(line: ReportLine) -> list[OpenQuestion]:
    if not (questions := line.get("questions")):
        return []
    source = line["source"]
    name = next((field["value"] for field in line["fields"] if field["path"].endswith(_NAMES)), "")
    return [
        OpenQuestion(
            str(question.get("record") or source["id"] or ""),
            question["key"],
            question["suggested"],
            question["now"],
            question["reason"],
            " ".join(name.split()),
            source["type"] or "",
            source["path"],
        )
        for question in questions
    ]


def like_with_like(questions: Iterable[OpenQuestion]) -> dict[str, list[list[OpenQuestion]]]:
    """By key, the groups that had the same value and suggestion. The largest come first, among keys and within one."""
    topics: dict[str, dict[object, list[OpenQuestion]]] = {}
    # Each of a data set's files may ask the same of it. The data set's own line has its name.
    once = {(question.key, question.record): question for question in sorted(questions, key=lambda it: bool(it.name))}
    for _, question in sorted(once.items()):
        likeness = (question.key, question.now, question.suggested)
        topics.setdefault(question.topic, {}).setdefault(likeness, []).append(question)
    groups = {topic: sorted(alike.values(), key=len, reverse=True) for topic, alike in topics.items()}
    return dict(sorted(groups.items(), key=lambda topic: -sum(map(len, topic[1]))))


def as_decisions_file(questions: Iterable[OpenQuestion]) -> str:
    """With `answer` empty, and columns to read by."""
    rows = ((record, key, "", "", *rest, FORMAT) for record, key, *rest in questions)
    return to_csv([(*NEEDED, "note", *OpenQuestion._fields[2:], "format"), *rows])
