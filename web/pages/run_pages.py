"""Reviewing a run: the whole, its records, one record, and what can be downloaded of each."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from crosswalk.coverage import GAP_COLUMNS, Gap, kind_of
from crosswalk.report import Field, ReportLine

from ..downloads import csv_download, download, zip_download
from ..runs.run import Entry, Run, UnavailableError
from ..settings import settings
from .paging import Page, searched
from .record_page import render_record
from .reviews import LOCAL, find_review
from .samples import ALL_SAMPLES

blueprint = Blueprint("runs", __name__, url_prefix="/runs")

_RECORD_COLUMNS = ("status", "path", "value", "reason", "rule")


class _Row(NamedTuple):
    entry: Entry
    detail: str = ""
    note: int | None = None


@blueprint.get("")
def start() -> ResponseReturnValue:
    if settings().folder_run:
        return redirect(url_for(".overview", token=LOCAL))
    return render_template("review.html", all_samples=ALL_SAMPLES)


@blueprint.get("/<token>")
def overview(token: str) -> str:
    review, status = find_review(token), request.args.get("status")
    gaps = (gap for gap in review.run.gaps if not status or gap.status == status)
    page = Page(searched(gaps, lambda gap: f"{gap.path} {gap.reason} {gap.example_value}"))
    types = sorted(
        review.run.by_type.items(), key=lambda item: (not item[1].coverage, -item[1].outcomes.total(), item[0])
    )
    return render_template("run.html", review=review, types=types, page=page)


@blueprint.get("/<token>/records")
def records(token: str) -> str:
    review, args = find_review(token), request.args
    run, gap = review.run, _asked_gap(review.run)
    entries = (
        entry
        for entry in (run.with_gap[gap.path, gap.status] if gap else run.entries)
        if args.get("type", "") in ("", entry.type) and args.get("outcome", "") in ("", entry.status)
    )
    page = Page(searched(entries, lambda entry: f"{entry.name} {entry.path}"))
    rows = [_row(run, entry, gap) for entry in page.items]
    return render_template("records.html", review=review, gap=gap, page=page, rows=rows)


@blueprint.get("/<token>/records/<int:number>")
def record(token: str, number: int) -> str:
    review = find_review(token)
    return render_record(review, review.entry(number))


@blueprint.get("/<token>/records/<int:number>/outputs/<int:index>")
def output(token: str, number: int, index: int) -> Response:
    review = find_review(token)
    with suppress(IndexError, UnavailableError):
        path = review.run.line(review.entry(number))["outputs"][index]["path"]
        return download(path, review.run.output(path))
    raise NotFound("The record has no such output, or it is no longer in the run's folder.")


@blueprint.get("/<token>/records/<int:number>/gaps.csv")
def record_gaps(token: str, number: int) -> Response:
    review = find_review(token)
    gaps = (entry for entry in review.run.line(review.entry(number))["fields"] if entry["status"] != "mapped")
    return csv_download("gaps.csv", [_RECORD_COLUMNS, *([gap.get(key, "") for key in _RECORD_COLUMNS] for gap in gaps)])


@blueprint.get("/<token>/gaps.csv")
def gaps(token: str) -> Response:
    return csv_download("gaps.csv", [GAP_COLUMNS, *map(Gap.row, find_review(token).run.gaps)])


@blueprint.get("/<token>/all.zip")
def everything(token: str) -> Response:
    submission = find_review(token).submission
    if submission is None or submission.run is None:
        raise NotFound("The files of this run are in its folder.")
    return zip_download("crosswalk.zip", submission.run.files)


def _asked_gap(run: Run) -> Gap | None:
    if "gap" not in request.args:
        return None
    for gap in run.gaps:
        if (gap.path, gap.status) == (request.args["gap"], request.args.get("status")):
            return gap
    raise NotFound("The run has no such gap.")


def _row(run: Run, entry: Entry, gap: Gap | None) -> _Row:
    """With the gap's value in that record, or with why the record was not converted."""
    if gap:
        note, field = next(_fields_in(run.line(entry), gap))
        return _Row(entry, field["value"], note)
    if entry.status != "converted":
        return _Row(entry, " ".join(problem["message"] for problem in run.line(entry)["problems"]))
    return _Row(entry)


def _fields_in(line: ReportLine, gap: Gap) -> Iterator[tuple[int, Field]]:
    for number, field in enumerate(line["fields"]):
        if field["status"] == gap.status and kind_of(field["path"]) == gap.path:
            yield number, field
