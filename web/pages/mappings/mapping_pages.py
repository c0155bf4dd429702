"""The pages that show the mappings: vocabularies, rules and identities."""

from collections import Counter

from flask import Blueprint, render_template, request

from crosswalk.standards import Standard

from ...api import catalogue
from ...api.bodies import RuleMapping
from ...configuration import configuration
from ...runs.indexed_report import LEADING
from ..lists import Page, searched
from ..reviews import run_in_view
from .choices import read_choices, terms_of
from .rule_index import routes_by_field
from .term_counts import Usage, main_gaps, term_rows, usage_in

blueprint = Blueprint("mappings", __name__, url_prefix="/mappings")


@blueprint.get("")
def index() -> str:
    mappings, review = configuration().mappings, run_in_view()
    towards, usage, reasons = _direction("pds4"), Usage(), {}
    if review:
        with review.run.lock:
            sources = Counter(entry.standard for entry in review.run.report.entries)
            towards = _direction("spase" if sources["pds4"] > sources["spase"] else "pds4")
            usage, reasons = usage_in(review.run, towards), main_gaps(review.run, towards)
    leading = filter(None, map(mappings.vocabulary, LEADING))
    return render_template(
        "mappings/index.html",
        mappings=catalogue.everything(mappings).values(),
        tables={vocabulary: term_rows(vocabulary, towards, usage) for vocabulary in leading},
        towards=towards,
        reasons=reasons,
        archive_formats=mappings.vocabulary("archive_format"),
        counted_run=review,
        choices=read_choices(mappings),
    )


@blueprint.get("/<name>")
def mapping(name: str) -> str:
    mappings = configuration().mappings
    found = catalogue.named(mappings, name)
    if isinstance(found, RuleMapping):
        towards = _direction("spase" if found.only == "to_spase" else "pds4")
        page = Page(searched(routes_by_field(mappings, found, towards), lambda group: group.text))
        return render_template("mappings/rules.html", mapping=found, towards=towards, page=page)
    if vocabulary := mappings.vocabulary(name):
        towards = _direction("pds4" if vocabulary.pairs("pds4") else "spase")
        terms, choices = terms_of(vocabulary, towards), read_choices(mappings)
        return render_template("mappings/vocabulary.html", mapping=found, towards=towards, terms=terms, choices=choices)
    return render_template("mappings/identities.html", mapping=found)


def _direction(default: Standard) -> Standard:
    """Return the standard that the request's `to` names."""
    asked = request.args.get("to", default)
    return "spase" if asked == "spase" else "pds4"
