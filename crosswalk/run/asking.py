"""Listing the questions that a run left open, and accepting their suggested answers."""

import os
from collections.abc import Iterable
from pathlib import Path

from crosswalk.delivery.storage.settings import Settings
from crosswalk.mapping.transforms import load_mappings
from crosswalk.questions.answer_sheet import Answer, AnswerSheet
from crosswalk.questions.open_questions import OpenQuestion, once_per_decision, once_per_record, questions_of
from crosswalk.report import read_report


def open_questions(folder: str | os.PathLike[str], *, each: bool = False) -> list[OpenQuestion]:
    """Return the open questions of the run in a folder: one per thing to decide, or with `each` per record."""
    found = [question for line in read_report(folder) for question in questions_of(line)]
    return once_per_record(found) if each else once_per_decision(found)


def accept_suggestions(
    folder: str | os.PathLike[str], questions: Iterable[OpenQuestion], decisions: str | os.PathLike[str]
) -> list[OpenQuestion]:
    """Write each question's suggestion as its answer into a decisions file, and return the questions so answered.

    An answer that the file already gives is never changed. Raises UsageError if the file has a wrong row.
    """
    sheet = AnswerSheet(load_mappings(Settings.in_folder(os.fspath(folder)).overlay).questions, path=Path(decisions))
    accepted = acceptable(questions, sheet)
    if accepted:
        sheet.write(Answer(question.record, question.key, question.suggested or "") for question in accepted)
    return accepted


def acceptable(questions: Iterable[OpenQuestion], sheet: AnswerSheet) -> list[OpenQuestion]:
    """Return the questions that have a suggestion, and for which the decisions file has no answer yet."""
    given = sheet.decisions()
    return [
        question
        for question in questions
        if question.suggested
        and not given.find(question.record, question.key, asked=True)
        and not all(given.find(record, question.key, asked=True) for record in question.records)
    ]
