"""The worklist: a run's failures, questions and warnings, as one list to work through."""

from collections.abc import Iterator
from itertools import groupby
from typing import Literal, NamedTuple

from flask import Blueprint, g, render_template, request

from crosswalk.errors import UsageError
from crosswalk.questions.answer_sheet import Answer
from crosswalk.questions.open_questions import OpenQuestion, once_per_decision, once_per_record

from ..runs.indexed_report import ListedRecord
from ..runs.run import Run
from .answering import checked, form_for, own_words
from .lists import Aspects, Page, faceted, record_aspects, searched
from .panes import place_of_error
from .reviews import Review, run_page

blueprint = Blueprint("worklist", __name__)

_LEFT_OUT = "(left out)"


class Need(NamedTuple):
    kind: Literal["failure", "question", "warning"]
    key: str
    """A question's key without what follows its colon, or a problem's code."""
    text: str
    entry: ListedRecord
    question: OpenQuestion | None = None


def needs_of(run: Run) -> list[Need]:
    """List the items grouped by kind, in an order that an answer does not change."""
    return sorted([*_problems(run), *_questions(run)], key=_order)


def grouped(needs: list[Need]) -> dict[str, dict[str, list[Need]]]:
    """Group the items by kind and key, the most common key first."""
    groups: dict[str, dict[str, list[Need]]] = {}
    for (kind, key), alike in groupby(needs, lambda need: (need.kind, need.key)):
        groups.setdefault(kind, {})[key] = list(alike)
    return {kind: dict(sorted(keys.items(), key=lambda item: -len(item[1]))) for kind, keys in groups.items()}


@run_page(blueprint, "/worklist")
def worklist(review: Review) -> str:
    run = review.run
    needs, facets = faceted(searched(needs_of(run), _text), need_aspects())
    questions = [need.question for need in needs if need.question]
    if "all" in request.args:
        try:
            return _confirmation(
                run, [question for question in questions if request.args["all"] in (question.key, question.topic)]
            )
        except UsageError as error:
            g.error = str(error)
    page = Page(needs)
    need = needs[page.at] if needs else None
    asked, line = need and need.question, need and run.report.line(need.entry)
    return render_template(
        "run/worklist.html",
        page=page,
        facets=facets,
        need=need,
        alike=asked and [question for question in questions if question.key == asked.key],
        suggested=sum(bool(question.suggested) for question in questions if asked and question.topic == asked.topic),
        form=asked and form_for(run, asked.record, asked.key, asked),
        words=line and asked and own_words(run, line, asked.topic),
        excerpt=line and place_of_error(run, line),
    )


def _confirmation(run: Run, questions: list[OpenQuestion]) -> str:
    """Show each question with the answer that was given, or if none was, with its own suggestion."""
    given = request.args.get("answer")
    rows = [
        (question, checked(run, Answer(question.record, question.key, answer)))
        for question in questions
        if (answer := question.suggested if given is None else given) is not None
    ]
    if not rows:
        raise UsageError("None of these questions is still open.")
    named = {record for question, _ in rows for record in question.records}
    return render_template("run/confirm.html", rows=rows, named=len(named), related=len(run.concerned(named) - named))


def _problems(run: Run) -> Iterator[Need]:
    for entry in run.report.entries:
        for problem in entry.problems:
            if problem["severity"] != "info":
                kind: Literal["failure", "warning"] = "failure" if problem["severity"] == "error" else "warning"
                yield Need(kind, problem.get("code", kind), problem["message"], entry)


def _questions(run: Run) -> Iterator[Need]:
    """Yield one item for each thing to decide, shown with the first record that asks. A saved answer closes it."""
    asked = {question: entry for entry in run.report.entries for question in entry.questions}
    still_open = once_per_record(each for each in asked if not run.decisions.find(each.record, each.key, asked=True))
    entries = {(question.record, question.key): asked[question] for question in still_open}
    for question in once_per_decision(still_open):
        yield Need("question", question.topic, question.reason, entries[question.records[0], question.key], question)


def _order(need: Need) -> tuple[str, ...]:
    asked = need.question
    likeness = (asked.key, asked.now or "", asked.suggested or "") if asked else ()
    return need.kind, need.key, *likeness, need.entry.name


def _text(need: Need) -> str:
    asked = need.question
    details = (asked.key, asked.name, *asked.records) if asked else (need.entry.path,)
    return " ".join((need.entry.name, need.text, *details))


def need_aspects() -> Aspects[Need]:
    return {
        "kind": ("Needs", lambda need: need.kind),
        "key": ("Key", lambda need: need.key),
        **record_aspects(lambda need: need.entry),
        "now": ("Value now", lambda need: (need.question.now or _LEFT_OUT) if need.question else ""),
        "suggested": ("Suggested", lambda need: (need.question and need.question.suggested) or ""),
    }
