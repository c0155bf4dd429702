"""The pages on which a visitor chooses another target for a term, and downloads the choices as an overlay."""

from dataclasses import replace

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response
from werkzeug.exceptions import NotFound

from crosswalk.errors import MappingError
from crosswalk.mapping.transforms import load_mappings
from crosswalk.standards import other

from ...configuration import configuration
from ...downloads import download, zip_download
from ...runs.run import Run
from ..convert_page import show
from ..reviews import run_in_view
from .choices import (
    GRADES,
    Choices,
    SourceTerm,
    as_overlay,
    keep_choices,
    make_choice,
    read_choices,
    term_in,
    terms_by_key,
)
from .preview import preview

blueprint = Blueprint("choices", __name__, url_prefix="/choices")


@blueprint.get("/<key>")
def term(key: str) -> str:
    return _page(_find(key), read_choices(configuration().mappings))


@blueprint.post("/<key>")
def choose(key: str) -> ResponseReturnValue:
    source, choices = _find(key), read_choices(configuration().mappings)
    others = {each: choice for each, choice in choices.items() if each != key}
    if "undo" in request.form:
        return keep_choices(_onwards(key, others), others)
    choice = make_choice(source, request.form.get("target", ""), request.form.get("match", ""))
    if choice is None:
        return _page(source, choices, "Choose a target and a grade from the lists."), 400
    changed = {**others, key: choice}
    try:
        load_mappings((*configuration().overlay, *as_overlay(changed)))
    except MappingError as error:
        # The message starts with a file and a line that the visitor has never seen, so those are left out.
        return _page(source, choices, f"This target cannot be used: {str(error).partition(': ')[2]}"), 422
    return keep_choices(_onwards(key, changed), changed)


@blueprint.get("/overlay")
def overlay() -> Response:
    files = {source.name: source.read() for source in as_overlay(read_choices(configuration().mappings))}
    if not files:
        raise NotFound("You have made no choice yet.")
    return zip_download("mappings.zip", files) if len(files) > 1 else download(*files.popitem(), "application/yaml")


@blueprint.post("/clear")
def clear() -> Response:
    return keep_choices(redirect(url_for("mappings.index"), 303), {})


def _find(key: str) -> SourceTerm:
    if (found := terms_by_key(configuration().mappings).get(key)) is None:
        raise NotFound("No vocabulary has this term.")
    return found


def _page(source: SourceTerm, choices: Choices, error: str | None = None) -> str:
    choice = choices.get(source.key)
    change = preview(choice, configuration().overlay) if choice else None
    review = run_in_view()
    return render_template(
        "mappings/term.html",
        source=source,
        choice=choice,
        choices=choices,
        change=change,
        grades=GRADES,
        error=error,
        review=review,
        holders=review and _holders(review.run, source),
    )


def _holders(run: Run, term: SourceTerm) -> int:
    """Count the records that have the term."""
    standard, mappings = other(term.towards), configuration().mappings
    with run.lock:
        lines = run.report.lines_holding(next(iter(term.term.values())))
        return sum(
            any(term_in(mappings, standard, field) == term for field in line["fields"])
            for line in lines
            if line["source"]["standard"] == standard
        )


def _onwards(key: str, choices: Choices) -> Response:
    """Go back to the record that the visitor came from, converted again, or else to the term and its preview."""
    submission = configuration().uploads.get(request.args.get("run", ""))
    if submission is None:
        return redirect(url_for(".term", key=key), 303)
    converted = replace(submission.unconverted(), choices=as_overlay(choices)).converted(
        configuration().overlay, configuration().references
    )
    return show(converted, request.args.get("record"), request.args.get("note", type=int))
