"""The page of one record: source and output side by side, with coverage, assumptions, checks and gaps."""

from contextlib import suppress

from flask import render_template

from crosswalk import validation
from crosswalk.reading.sources import RECORD_SUFFIXES, Source
from crosswalk.report import ReportLine

from ..runs.run import Entry, Run, UnavailableError
from ..settings import settings
from .choices import SourceTerm, as_overlay, read_choices, term_in
from .comparison import Comparison
from .panes import Excerpt, excerpt
from .reviews import Review
from .rule_outline import rule_sets_by_rule

_OUTPUTS_VALIDATED = 20


def render_record(review: Review, entry: Entry) -> str:
    run, line, mappings = review.run, review.run.line(entry), settings().mappings
    context = {"review": review, "entry": entry, "line": line}
    if not line["outputs"]:
        return render_template("unconverted.html", excerpt=_place_of_error(run, line), **context)
    submission, choices = review.submission, read_choices(mappings)
    return render_template(
        "record.html",
        comparison=Comparison(run, line),
        checked=_validate(run, line),
        rule_sets=rule_sets_by_rule(mappings),
        terms=_terms_to_choose(line, set(choices)),
        has_other_choices=submission and submission.choices != as_overlay(choices),
        **context,
    )


def _place_of_error(run: Run, line: ReportLine) -> Excerpt | None:
    with suppress(UnavailableError):
        for problem in line["problems"]:
            if "line" in problem:
                return excerpt(run.source(line["source"]["path"]), problem["line"])
    return None


def _validate(run: Run, line: ReportLine) -> dict[int, validation.Result]:
    """Each record by its index among the outputs, checked alone since the rest of its delivery may be vast."""
    results = {}
    for index, output in enumerate(line["outputs"][:_OUTPUTS_VALIDATED]):
        if output["path"].endswith(RECORD_SUFFIXES):
            with suppress(UnavailableError):
                source = Source(output["path"], run.output(output["path"]))
                results[index] = validation.validate(source, schemas=settings().schemas).results[0]
    return results


def _terms_to_choose(line: ReportLine, chosen: set[str]) -> dict[int, SourceTerm]:
    """By field number: the terms that did not arrive whole, and those that the visitor has sent elsewhere."""
    standard, found = line["source"]["standard"], {}
    for number, field in enumerate(line["fields"]):
        term = term_in(settings().mappings, standard, field) if standard else None
        if term and (term.key in chosen or (field["status"] != "mapped" and term.loss)):
            found[number] = term
    return found
