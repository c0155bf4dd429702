"""The form that edits a product's title, description, authors, DOI, year and identifier."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import NamedTuple

from crosswalk.errors import RecordError, UsageError
from crosswalk.questions.answer_sheet import Answer
from crosswalk.reading.element import Element
from crosswalk.reading.records import Record, read_document

from ..runs.run import Run, UnavailableError
from .answering import checked

TITLES = {
    "title": "Title",
    "description": "Description",
    "authors": "Authors",
    "doi": "DOI",
    "publication_year": "Publication year",
    "id": "Last part of the identifier",
}

_CITATION = "Identification_Area/Citation_Information"


class Fact(NamedTuple):
    key: str
    title: str
    value: str
    is_stated: bool
    """Whether the value is a curator's answer. Otherwise it is what the conversion wrote."""


def read_output(run: Run, path: str) -> Record | None:
    with suppress(UnavailableError, RecordError):
        return read_document(run.output(path)).records[0]
    return None


def facts_of(run: Run, subject: str, output: Record, keys: Iterable[str] = TITLES) -> list[Fact]:
    """List the facts of an output. `subject` is the `record` under which the decisions file states them."""
    written = _of_label(output.element) if output.standard == "pds4" else _of_resource(output.element)
    written["id"] = output.id.rpartition(":" if output.standard == "pds4" else "/")[2]
    stated = {key: run.answer_to(subject, key) for key in keys}
    return [Fact(key, TITLES[key], answer or written[key], bool(answer)) for key, answer in stated.items()]


def answers_in(run: Run, form: Mapping[str, str]) -> list[Answer]:
    """Return an answer for each field that was edited. Emptying a field takes its answer back.

    The form sends back the values that it showed, so that an untouched field never becomes a stated fact.
    """
    subject, answers = form["facts"], []
    for key, title in TITLES.items():
        typed, shown = (form.get(name, "").replace("\r\n", "\n").strip() for name in (key, f"shown-{key}"))
        if typed == shown:
            continue
        if not typed and not run.answer_to(subject, key):
            raise UsageError(f"{title}: this comes from the source, so it can be replaced but not removed.")
        try:
            answers.append(checked(run, Answer(subject, key, typed)) if typed else Answer(subject, key, ""))
        except UsageError as error:
            raise UsageError(f"{title}: {error}") from None
    if not answers:
        raise UsageError("No field was edited, so nothing has changed.")
    return answers


def _of_label(label: Element) -> dict[str, str]:
    described = [*label.find("Bundle/description"), *label.find(f"{_CITATION}/description")]
    authors = (each for found in label.find(f"{_CITATION}/List_Author") for each in found.children())
    return {
        "title": label.value("Identification_Area/title"),
        "description": _unindented(described),
        "authors": "; ".join(map(_name_of, authors)),
        "doi": label.value(f"{_CITATION}/doi"),
        "publication_year": label.value(f"{_CITATION}/publication_year"),
    }


def _of_resource(resource: Element) -> dict[str, str]:
    return {
        "title": resource.value("ResourceHeader/ResourceName"),
        "description": _unindented(resource.find("ResourceHeader/Description")),
        "authors": resource.value("ResourceHeader/PublicationInfo/Authors"),
        "doi": resource.value("ResourceHeader/DOI"),
        "publication_year": resource.value("ResourceHeader/PublicationInfo/PublicationDate")[:4],
    }


def _name_of(author: Element) -> str:
    parts = (author.value("family_name"), author.value("given_name"))
    # In an answer, a comma would turn an organisation into a person.
    return author.value("organization_name").replace(",", "") or ", ".join(filter(None, parts))


def _unindented(elements: list[Element]) -> str:
    return "\n".join(line.strip() for element in elements[:1] for line in element.text.split("\n"))
