"""The upload form, and every way of converting records from a page."""

from dataclasses import replace

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response
from werkzeug.exceptions import BadRequest, HTTPException

from crosswalk.errors import CrosswalkError
from crosswalk.reading.sources import Source
from crosswalk.reading.xml_text import with_true_declaration

from .. import limits
from ..configuration import configuration
from ..problems import explain
from ..request_options import ConversionOptions, read_options
from ..runs.submission import Submission
from ..uploads import Uploads, decisions_in, fetch_sources, overlay_in
from .mappings.choices import as_overlay, read_choices
from .panes import Excerpt, as_text, place_of_error
from .reviews import find_submission, keep_submission
from .samples import ALL_SAMPLES, offered_samples, sample_files

blueprint = Blueprint("convert", __name__)

_EDITABLE_BYTES = 2 * limits.MB


@blueprint.get("/")
def form() -> str:
    """Show the form, empty or with an earlier upload to edit."""
    token = request.args.get("run")
    submission = find_submission(token) if token else Submission()
    return _form(submission, token, values=submission.options.model_dump())


@blueprint.post("/")
def submit() -> ResponseReturnValue:
    """Convert the form's records, or if it has none, the earlier upload that it names."""
    submission = Submission()
    try:
        submission = _records()
        options = ((name, request.form.get(name, "")) for name in ConversionOptions.model_fields)
        submission = replace(
            submission,
            options=read_options(ConversionOptions, options),
            overlay=overlay_in(request.files.getlist("mappings")) or submission.overlay,
            choices=as_overlay(read_choices(configuration().mappings)),
            decisions=decisions_in(request.files.getlist("decisions")) or submission.decisions,
        ).converted(configuration().overlay, configuration().references)
    except (HTTPException, CrosswalkError) as error:
        return _refusal(submission, *explain(error))

    run = submission.run
    if not run or not (entries := run.report.entries):
        return _refusal(submission, 422, "There is nothing to convert: every file was only looked up.")
    if len(entries) == 1 and entries[0].status != "converted" and not entries[0].questions:
        line = run.report.line(entries[0])
        return _refusal(submission, 422, line["problems"][0]["message"], place_of_error(run, line))
    return show(submission, request.form.get("record"))


def show(submission: Submission, record: str | None, note: int | None = None) -> Response:
    """Redirect to the only record, or to the one named `record`, or else to the whole run."""
    token, entries = keep_submission(submission), submission.run.report.entries if submission.run else []
    for entry in entries:
        if len(entries) == 1 or entry.name == record:
            return redirect(url_for("records.record", token=token, number=entry.number, note=note), 303)
    return redirect(url_for("runs.overview", token=token), 303)


def _records() -> Submission:
    form, parts, uploads = request.form, request.files.getlist, Uploads()
    files = (
        *uploads.read_parts(request.files.getlist("record")),
        *uploads.read_folder(request.files.getlist("folder")),
    )
    added = tuple(uploads.read_parts(parts("with")))
    earlier = (configuration().uploads.get(form.get("run", "")) or Submission()).unconverted()
    if "sample" in form:
        return _sample(form["sample"])
    if files:
        return replace(earlier, sources=files, references=added)
    if identifier := form.get("id", "").strip():
        fetched, linked = fetch_sources(identifier, "follow" in form)
        return replace(earlier, sources=tuple(fetched), references=(*linked, *added))

    if (text := form.get("text", "")).strip():
        name = earlier.sources[0].name if len(earlier.sources) == 1 else "pasted record"
        # The browser has decoded the text, so an encoding that it declares is no longer true.
        sources = tuple(uploads.read(name, with_true_declaration(text).encode(errors="replace")))
    elif form.get("run"):
        sources = find_submission(form["run"]).sources
    else:
        raise BadRequest("There is no record to convert. Paste one, choose files, a zip or a folder, or pick a sample.")
    return replace(earlier, sources=sources, references=(*earlier.references, *added))


def _sample(name: str) -> Submission:
    chosen = tuple(source for source in sample_files() if name in (source.name, ALL_SAMPLES))
    if not chosen:
        raise BadRequest("There is no such sample.")
    return Submission(chosen, tuple(source for source in sample_files() if source not in chosen))


def _refusal(submission: Submission, status: int, error: str, at: Excerpt | None = None) -> ResponseReturnValue:
    """Show the form again with the error, and with the input still in it."""
    token = keep_submission(submission.unconverted()) if submission.sources else None
    # A request that was too large has no form to read.
    values = {} if status == 413 else request.form.to_dict()
    return _form(submission, token, values, error=error, excerpt=at), status


def _form(submission: Submission, token: str | None, values: object, **context: object) -> str:
    return render_template(
        "convert.html",
        token=token,
        text=_editable(submission.sources),
        sources=submission.sources,
        submission=submission.unconverted(),
        values=values,
        samples=offered_samples(),
        allow_fetch=configuration().allow_fetch,
        **context,
    )


def _editable(sources: tuple[Source, ...]) -> str | None:
    data = sources[0].read() if len(sources) == 1 else b""
    return as_text(data) if 0 < len(data) <= _EDITABLE_BYTES else None
