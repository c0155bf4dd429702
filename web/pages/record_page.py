"""The page of one record: source and output side by side, with coverage, assumptions, checks and gaps."""

import os
from contextlib import suppress

from flask import Blueprint, Response, render_template
from werkzeug.exceptions import NotFound

from crosswalk import validation
from crosswalk.coverage import kind_of
from crosswalk.delivery.manifests import NEW_CONTEXT
from crosswalk.identity.syntax import DATA_SETS
from crosswalk.mapping.mappings import Mappings
from crosswalk.questions.keys import QuestionKey
from crosswalk.reading.sources import RECORD_SUFFIXES, Source
from crosswalk.report import ReportLine

from ..configuration import configuration
from ..downloads import csv_download, download
from ..runs.indexed_report import ListedRecord
from ..runs.run import DATA, Run, UnavailableError
from .answering import Form, form_for, own_words
from .comparison import Comparison
from .mappings.choices import SourceTerm, as_overlay, read_choices, term_in
from .mappings.rule_index import keys_by_target, rule_sets_by_rule
from .panes import place_of_error
from .reviews import Review, run_page
from .stated_facts import TITLES, Fact, facts_of, read_output

blueprint = Blueprint("records", __name__)

_OUTPUTS_VALIDATED = 20
_GAP_COLUMNS = ("status", "path", "value", "reason", "rule")


@run_page(blueprint, "/records/<int:number>")
def record(review: Review, number: int) -> str:
    run, entry = review.run, review.entry(number)
    line, forms = run.report.line(entry), _forms(run, entry)
    context = {
        "entry": entry,
        "line": line,
        "answer_forms": forms,
        "form_ids": {key: f"answer-{number}" for number, key in enumerate(forms)},
        "words": {key: own_words(run, line, form.definition.name) for key, form in forms.items()},
    }
    if not line["outputs"]:
        return render_template("record/unconverted.html", excerpt=place_of_error(run, line), **context)
    submission, choices = review.submission, read_choices(configuration().mappings)
    comparison = Comparison(run, line)
    return render_template(
        "record/page.html",
        comparison=comparison,
        keys_beside=_keys_beside(comparison, forms, run.mappings),
        checked=_validate(run, line),
        rule_sets=rule_sets_by_rule(configuration().mappings),
        terms=_terms_to_choose(line, set(choices)),
        facts=_facts(run, entry, line),
        has_other_choices=submission and submission.choices != as_overlay(choices),
        **context,
    )


@run_page(blueprint, "/records/<int:number>/outputs/<int:index>")
def output(review: Review, number: int, index: int) -> Response:
    with suppress(IndexError, UnavailableError):
        wanted = review.run.report.line(review.entry(number))["outputs"][index]
        if wanted["type"] != DATA:
            return download(wanted["path"], review.run.output(wanted["path"]))
    raise NotFound("The record has no such output, or it is a data file, or it is no longer in the run's folder.")


@run_page(blueprint, "/records/<int:number>/gaps.csv")
def record_gaps(review: Review, number: int) -> Response:
    gaps = (entry for entry in review.run.report.line(review.entry(number))["fields"] if entry["status"] != "mapped")
    return csv_download("gaps.csv", [_GAP_COLUMNS, *([gap.get(key, "") for key in _GAP_COLUMNS] for gap in gaps)])


def _forms(run: Run, entry: ListedRecord) -> dict[str, Form]:
    """Build a form for each open question, each decision, and each other key that a curator may state here."""
    forms = {question.key: form_for(run, question.record, question.key, question) for question in entry.questions}
    if entry.id and not entry.is_of_1_0_0 and not entry.is_data:
        decided = (each["key"] for each in entry.decided if "record" not in each)
        others = (key.name for key in run.mappings.questions.values() if _is_of(key, entry))
        forms |= {key: form_for(run, entry.id, key) for key in (*decided, *others) if key not in {*forms, *TITLES}}
    return {key: form for key, form in forms.items() if form}


def _facts(run: Run, entry: ListedRecord, line: ReportLine) -> tuple[str, list[Fact]] | None:
    """Return the name under which a record's facts are stated, and the facts. A data file goes by its file's name."""
    output = None if entry.is_of_1_0_0 or not entry.id else read_output(run, line["outputs"][0]["path"])
    if output is None:
        return None
    subject = os.path.basename(entry.path) if entry.is_data else entry.id
    # A Granule has no title or citation of its own.
    return subject, facts_of(run, subject, output, ["id"] if output.type == "Granule" else TITLES)


def _is_of(key: QuestionKey, entry: ListedRecord) -> bool:
    """Tell whether the key's `of` includes this kind of record."""
    noun = "data set" if entry.type in DATA_SETS else "label" if entry.type.startswith("Product_") else entry.type
    return entry.status == "converted" and not key.each and (noun.lower() in key.of.lower() or key.of == "any record")


def _keys_beside(comparison: Comparison, forms: dict[str, Form], mappings: Mappings) -> dict[int, list[str]]:
    """For each note's number, find the keys whose answers are written to the same place as the note's value."""
    targets, found = keys_by_target(mappings).items(), {}
    for note in comparison.notes:
        keys = {key for place in note.places for end, key in targets if kind_of(place.path).endswith(end)}
        found[note.number] = [key for key in forms if key in keys or key == note.entry.get("question")]
    return found


def _validate(run: Run, line: ReportLine) -> dict[int, validation.Result]:
    """Validate the record's outputs, by index. From the rest of the run, only the context products are read."""
    results, context = {}, run.revisit.read(NEW_CONTEXT)
    for index, output in enumerate(line["outputs"][:_OUTPUTS_VALIDATED]):
        if output["path"].endswith(RECORD_SUFFIXES) and output["type"] != DATA:
            with suppress(UnavailableError):
                source = Source(output["path"], run.output(output["path"]))
                results[index] = validation.validate(
                    source, schemas=configuration().schemas, context_products=context
                ).results[0]
    return results


def _terms_to_choose(line: ReportLine, chosen: set[str]) -> dict[int, SourceTerm]:
    """Find by field number the terms that lost something, and those for which the visitor has chosen a target."""
    standard, found = line["source"]["standard"], {}
    for number, field in enumerate(line["fields"]):
        term = term_in(configuration().mappings, standard, field) if standard and standard != "data" else None
        if term and (term.key in chosen or (field["status"] != "mapped" and term.loss)):
            found[number] = term
    return found
