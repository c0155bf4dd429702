"""The pages of a run: its overview, gaps, records and answers, and their downloads."""

from itertools import groupby
from typing import NamedTuple

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from crosswalk.coverage import GAP_COLUMNS, Gap, by_cause, kind_of

from ..configuration import configuration
from ..downloads import csv_download, download, zip_download
from ..runs.indexed_report import ListedRecord, Tally
from ..runs.run import Run
from .lists import Page, faceted, record_aspects, searched
from .reviews import LOCAL, Review, run_page
from .samples import ALL_SAMPLES
from .worklist import grouped, needs_of

blueprint = Blueprint("runs", __name__)


class _Row(NamedTuple):
    entry: ListedRecord
    detail: str = ""
    note: int | None = None


@blueprint.get("/runs")
def start() -> ResponseReturnValue:
    if configuration().folder_run:
        return redirect(url_for(".overview", token=LOCAL))
    return render_template("review.html", all_samples=ALL_SAMPLES)


@run_page(blueprint, "")
def overview(review: Review) -> str:
    report, needs = review.run.report, needs_of(review.run)
    by_type = groupby(sorted(report.entries, key=lambda entry: entry.type), lambda entry: entry.type)
    types = [(name, Tally.of(entries)) for name, entries in by_type]
    return render_template(
        "run/overview.html",
        advice=review.run.advice(),
        needs=grouped(needs),
        facets=faceted(needs, record_aspects(lambda need: need.entry))[1],
        total=Tally.of(report.entries),
        types=sorted(types, key=lambda item: (not item[1].coverage, -item[1].outcomes.total())),
        causes=by_cause(gap for gap in report.gaps.ranked() if not gap.routine),
    )


@run_page(blueprint, "/gaps")
def gaps(review: Review) -> str:
    status = request.args.get("status")
    ranked = (gap for gap in review.run.report.gaps.ranked() if not status or gap.status == status)
    found = searched(ranked, lambda gap: f"{gap.path} {gap.reason} {gap.example_value}")
    page = Page(by_cause(gap for gap in found if not gap.routine))
    return render_template("run/gaps.html", page=page, routine=by_cause(gap for gap in found if gap.routine))


@run_page(blueprint, "/records")
def records(review: Review) -> str:
    run, gap = review.run, _asked_gap(review.run)
    entries = run.report.entries
    if gap:
        entries = [entries[number - 1] for number in sorted(run.report.with_gap[gap.path, gap.status])]
    entries, facets = faceted(
        searched(entries, lambda entry: f"{entry.title} {entry.name} {entry.path}"),
        {"outcome": ("Outcome", lambda entry: entry.status), **record_aspects(lambda entry: entry)},
    )
    page = Page(entries)
    rows = [_row(run, entry, gap) for entry in page.items]
    return render_template("run/records.html", gap=gap, page=page, rows=rows, facets=facets)


@run_page(blueprint, "/answers")
def answers(review: Review) -> str:
    """List the rows of the decisions file, the last first."""
    run = review.run
    rows, facets = faceted(
        searched(run.decisions.rows[::-1], lambda row: f"{row.record} {row.key} {row.answer}"),
        {"key": ("Key", lambda row: row.key.partition(":")[0]), "value": ("Answer", lambda row: row.answer)},
    )
    return render_template("run/answers.html", page=Page(rows), facets=facets, applied=run.applied())


@run_page(blueprint, "/decisions.csv")
def decisions(review: Review) -> Response:
    return download("decisions.csv", review.run.sheet.content(), "text/csv")


@run_page(blueprint, "/gaps.csv")
def gaps_as_csv(review: Review) -> Response:
    return csv_download("gaps.csv", [GAP_COLUMNS, *map(Gap.row, review.run.report.gaps.ranked())])


@run_page(blueprint, "/all.zip")
def everything(review: Review) -> Response:
    submission = review.submission
    if submission and review.run.steps:
        submission = submission.unconverted().converted(configuration().overlay, configuration().references)
    if submission is None or submission.run is None:
        raise NotFound("The files of this run are in its folder.")
    return zip_download("crosswalk.zip", submission.run.files)


def _asked_gap(run: Run) -> Gap | None:
    if "gap" not in request.args:
        return None
    for gap in run.report.gaps.ranked():
        if (gap.path, gap.status) == (request.args["gap"], request.args.get("status")):
            return gap
    raise NotFound("The run has no such gap.")


def _row(run: Run, entry: ListedRecord, gap: Gap | None) -> _Row:
    """Make a record's row, with the gap's value in that record, or with why the record was not converted."""
    if gap:
        return next(
            _Row(entry, field["value"], number)
            for number, field in enumerate(run.report.line(entry)["fields"])
            if field["status"] == gap.status and kind_of(field["path"]) == gap.path
        )
    if entry.status != "converted":
        return _Row(entry, " ".join(problem["message"] for problem in entry.problems))
    return _Row(entry)
