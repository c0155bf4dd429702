"""Builds and checks the form that answers a question, from the definitions in mappings/questions."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from crosswalk.coverage import kind_of
from crosswalk.errors import RecordError, UsageError
from crosswalk.models.values import UnfitError
from crosswalk.questions.answer_sheet import Answer
from crosswalk.questions.keys import QuestionKey
from crosswalk.questions.open_questions import OpenQuestion
from crosswalk.reading.records import read_document
from crosswalk.report import Excerpt, ReportLine, as_sentence

from ..runs.run import Run, UnavailableError

_OFTEN_GIVEN = 3
_SEEN_AT_A_GLANCE = 10


class Offer(NamedTuple):
    answer: str
    definition: str
    mark: str
    """Why the answer is offered first, if it is."""


class Form(NamedTuple):
    record: str
    key: str
    definition: QuestionKey
    question: OpenQuestion | None
    decided: str
    offers: list[Offer]
    reason: str
    """The question's reason, without the quotation of the excerpt, which is shown as lines instead."""
    excerpt: Excerpt | None


def form_for(run: Run, record: str, key: str, question: OpenQuestion | None = None) -> Form | None:
    """Build the form. Return None for a key that the mappings no longer define."""
    if (definition := run.mappings.questions.get(key.partition(":")[0])) is None:
        return None
    listed = sorted(definition.form.offers().items(), key=_likely_first) if definition.form else []
    choices, marks = {**definition.terms, **dict(listed)}, dict[str, str]()
    decided = run.answer_to(record, key)
    for answer, mark in _leading(run, key, question, decided, choices):
        # The value that was written may not be a valid answer.
        with suppress(UnfitError):
            marks.setdefault("; ".join(definition.read(answer or "", record)), mark)
    offers = [
        Offer(answer, choices.get(answer) or _registered_name(run, answer), marks.get(answer, ""))
        for answer in {**marks, **choices}
    ]
    reason, excerpt = question.reason if question else "", question and run.report.excerpts.get(question.reason)
    if excerpt:
        reason = reason.removesuffix(as_sentence(excerpt))
    return Form(record, key, definition, question, decided, offers, reason, excerpt or None)


def _likely_first(offer: tuple[str, str]) -> tuple[bool, str]:
    """Sort identifiers by their names. Planets and plasmas come first, or hundreds of asteroids would hide them."""
    lid, name = offer
    return not any(f":target:{kind}" in lid for kind in ("planet.", "plasma_")), name.lower()


def _leading(
    run: Run, key: str, question: OpenQuestion | None, decided: str, choices: dict[str, str]
) -> Iterator[tuple[str | None, str]]:
    """Yield the answers to offer first, each with the reason."""
    if question:
        yield question.suggested, "suggested"
        if not choices or question.now in choices:
            yield question.now, "as it is now"
    yield decided, "your answer"
    if not 0 < len(choices) <= _SEEN_AT_A_GLANCE:
        given = Counter(row.answer for row in run.decisions.rows if row.key == key)
        yield from (
            (answer, "given before") for answer, times in given.most_common(_OFTEN_GIVEN) if choices or times > 1
        )


def _registered_name(run: Run, answer: str) -> str:
    registration = run.mappings.identities.registration(answer) if answer.startswith("urn:") else None
    return registration.name if registration else ""


def checked(run: Run, given: Answer) -> Answer:
    """Return the answer in its proper spelling. Raises UsageError, naming the nearest valid answers."""
    if (definition := run.mappings.questions.get(given.key.partition(":")[0])) is None:
        raise UsageError(f"There is no question {given.key}.")
    if not given.answer.strip("; "):
        raise UsageError(f"Choose an answer, or type {definition.expects}.")
    try:
        return given._replace(answer="; ".join(definition.read(given.answer, given.record)))
    except UnfitError as error:
        raise UsageError(str(error)) from None


def own_words(run: Run, line: ReportLine, key: str) -> dict[str, list[str]]:
    """Find the source's values that help to answer. If several elements have one name, the outermost are used."""
    definition = run.mappings.questions.get(key)
    values = [(kind_of(field["path"]), field["value"]) for field in line["fields"]] or _source_values(run, line)
    words = {}
    for name in definition.shows if definition else ():
        if found := [(path.count("/"), value) for path, value in values if path.endswith(f"/{name}")]:
            words[name] = list(dict.fromkeys(value for depth, value in found if depth == min(found)[0]))
    return words


def _source_values(run: Run, line: ReportLine) -> list[tuple[str, str]]:
    """Read the values from the source, since the report lists no fields for a record that failed."""
    try:
        records = read_document(run.source(line["source"]["path"])).records
    except (UnavailableError, RecordError):
        return []
    waiting = [("", record.element) for record in records if record.id == line["source"]["id"]]
    for path, element in waiting:
        waiting += [(f"{path}/{child.name}", child) for child in element.children()]
    return [(path, element.text) for path, element in waiting if element.text]
