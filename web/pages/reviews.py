"""Finds the run that an address names, and takes the answers that any of its pages sends."""

import json
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from flask import Blueprint, g, make_response, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import BadRequest, Conflict, NotFound

from crosswalk.errors import CrosswalkError, UsageError
from crosswalk.questions.answer_sheet import Answer

from .. import limits
from ..configuration import configuration
from ..runs.indexed_report import ListedRecord
from ..runs.project_run import ProjectRun
from ..runs.run import Run, Step
from ..runs.submission import Submission
from .answering import checked
from .lists import url_with
from .stated_facts import answers_in

blueprint = Blueprint("reviews", __name__)

LOCAL = "local"
"""The token of the server's own run."""

_View = TypeVar("_View", bound=Callable[..., ResponseReturnValue])


class NotReadyError(Conflict):
    description = "The delivery is being written, or has not been written yet. Nothing was saved; try again afterwards."


class Review(NamedTuple):
    token: str
    title: str
    run: Run
    submission: Submission | None
    """None for the server's own run."""
    project: ProjectRun | None = None

    def entry(self, number: int) -> ListedRecord:
        if not 1 <= number <= len(self.run.report.entries):
            raise NotFound("The run has no record of this number.")
        return self.run.report.entries[number - 1]


def run_page(pages: Blueprint, rule: str) -> Callable[[_View], _View]:
    """Register a view that is given its run, locked and up to date with the decisions file."""

    def register(view: _View) -> _View:
        @pages.route(f"/runs/<token>{rule}", methods=["GET", "POST"])
        @wraps(view)
        def serve(token: str, **steps: Any) -> ResponseReturnValue:
            try:
                review = g.review = find_review(token)
            except NotReadyError:
                if request.method == "POST":
                    raise
                return redirect(url_for("delivery.writing"))
            with review.run.lock:
                try:
                    review.run.follow_sheet()
                    if "all" in request.form:
                        return redirect(url_with(all=request.form["all"], answer=_answer_given()), 303)
                    if request.method == "POST":
                        step = _take(review.run)
                        return redirect(url_with(at=request.args.get("at"), step=step.number), 303)
                except CrosswalkError as error:
                    g.error = str(error)
                return make_response(view(review, **steps), 422 if request.method == "POST" else None)

        return view

    return register


@blueprint.app_context_processor
def what_every_page_shows() -> dict[str, object]:
    if "review" not in g:
        return {}
    run = g.review.run
    step = run.steps.get(request.args.get("step", 0, type=int))
    return {"review": g.review, "run": run, "token": g.review.token, "step": step, "error": g.get("error")}


def find_review(token: str) -> Review:
    if token == LOCAL and (project := configuration().project_run):
        if not project.is_ready:
            raise NotReadyError
        return Review(token, f"Project {Path(project.project.folder).resolve().name}", project.latest(), None, project)
    if token == LOCAL and (folder := configuration().folder_run):
        return Review(token, f"Run in {folder.name}", folder.latest(), None)
    submission = find_submission(token)
    if submission.run is None:
        raise NotFound("This upload has not been converted.")
    return Review(token, "Your upload", submission.run, submission)


def run_in_view() -> Review | None:
    """Find the run that the visitor came from, or else the server's own run."""
    with suppress(NotFound, NotReadyError):
        return find_review(request.args.get("run", LOCAL))
    return None


def find_submission(token: str) -> Submission:
    if (submission := configuration().uploads.get(token)) is None:
        hours = limits.KEPT_SECONDS // 3600
        raise NotFound(
            f"This upload is gone. An upload is kept for up to {hours} hours after its last use; send it again."
        )
    return submission


def keep_submission(submission: Submission) -> str:
    return configuration().uploads.put(submission, submission.size)


def _take(run: Run) -> Step:
    """Apply a form: an `undo`, edited `facts`, a `record` with a `key` and an `answer`, or rows as JSON lists."""
    form = request.form
    if "undo" in form:
        return run.undo(form.get("undo", 0, type=int))
    if "facts" in form:
        return run.answer(answers_in(run, form))
    if "record" in form:
        return run.answer([checked(run, Answer(form["record"], form["key"], _answer_given()))])
    try:
        rows = [Answer(*map(str, json.loads(text))) for text in form.getlist("row")]
    except (ValueError, TypeError, RecursionError):
        raise BadRequest("A row holds a record, a key and an answer.") from None
    if not rows:
        raise UsageError("No record was ticked, so nothing has changed.")
    return run.answer([checked(run, row) if row.answer else row for row in rows])


def _answer_given() -> str:
    """Return the answer of the button that was pressed, or else the typed one. The button's comes last."""
    return "".join(request.form.getlist("answer")[-1:])
