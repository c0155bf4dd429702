"""The pages that finish a delivery: its bundles, the advice before it is handed over, and writing it."""

import shlex
from datetime import datetime
from typing import NamedTuple

from flask import Blueprint, make_response, redirect, render_template, url_for
from flask.typing import ResponseReturnValue
from werkzeug import Response
from werkzeug.exceptions import NotFound

from crosswalk.bundles.layout import label_path
from crosswalk.identity.syntax import bare_lid
from crosswalk.models.times import read_time
from crosswalk.reading.records import Record

from ..configuration import configuration
from ..runs.indexed_report import ListedRecord
from ..runs.project_run import ProjectRun
from ..runs.run import Run
from .lists import Page, searched
from .reviews import LOCAL, Review, run_page
from .stated_facts import TITLES, facts_of, read_output
from .timeline import Timeline

blueprint = Blueprint("delivery", __name__)

_REFRESH_SECONDS = 1


class _Collection(NamedTuple):
    lid: str
    title: str
    type: str
    members: str
    start: datetime | None
    stop: datetime | None
    record: ListedRecord | None
    """The record that the collection was converted from. A generated collection has none."""


@run_page(blueprint, "/delivery")
def overview(review: Review) -> str:
    run, writing = review.run, review.project and review.project.writing
    labels = filter(None, (read_output(run, path) for path in run.revisit.bundles().values()))
    bundles = searched(labels, lambda label: f"{label.id} {label.element.value('Identification_Area/title')}")
    commands = writing.conversion.nasa_commands if writing and writing.conversion else ()
    return render_template(
        "run/delivery.html",
        page=Page(bundles),
        advice=run.advice(),
        writing=writing,
        findings=[
            (result.path, finding)
            for severity in ("error", "warning")
            for result in (writing.validation.results if writing and writing.validation else ())
            for finding in result.findings
            if finding.severity == severity
        ],
        nasa_commands=list(map(shlex.join, commands)),
    )


@run_page(blueprint, "/bundles/<lid>")
def bundle(review: Review, lid: str) -> str:
    run = review.run
    if (path := run.revisit.bundles().get(lid)) is None or (label := read_output(run, path)) is None:
        raise NotFound("The run has no such bundle.")
    collections = _collections_of(run, label)
    spans = [(each.start, each.stop) for each in collections if each.start]
    return render_template(
        "run/bundle.html",
        label=label,
        facts=facts_of(run, lid, label, [key for key in TITLES if key != "id"]),
        advice=[each for each in run.advice() if lid in each.subjects],
        collections=collections,
        timeline=Timeline(spans) if spans else None,
    )


@blueprint.post("/project/write")
def write() -> Response:
    _project().write()
    return redirect(url_for(".writing"), 303)


@blueprint.get("/project/write")
def writing() -> ResponseReturnValue:
    """Show the progress, or offer the first write of a new project. The browser reloads the page until it is done."""
    project = _project()
    # This is read once, since the write may end at any moment.
    is_writing = project.is_writing
    if not is_writing and project.is_ready:
        return redirect(url_for(".overview", token=LOCAL))
    page = render_template("writing.html", writing=project.writing, is_running=is_writing, folder=project.name)
    response = make_response(page)
    if is_writing:
        response.headers["Refresh"] = str(_REFRESH_SECONDS)
    return response


def _project() -> ProjectRun:
    if (project := configuration().project_run) is None or project.publishes:
        raise NotFound("This server has no project whose delivery it could write.")
    return project


def _collections_of(run: Run, bundle: Record) -> list[_Collection]:
    """List the collections that a bundle's label names, by their start, and those without times last."""
    records = {entry.output["id"]: entry for entry in run.report.entries if entry.output}
    found = []
    for member in bundle.element.named("Bundle_Member_Entry"):
        lid = bare_lid(member.value("lidvid_reference") or member.value("lid_reference"))
        # A secondary member has no label in this delivery.
        value = label.element.value if (label := read_output(run, label_path(lid))) else lambda _: ""
        start, stop = (_moment(value(f"Context_Area/Time_Coordinates/{end}_date_time")) for end in ("start", "stop"))
        title, kind = value("Identification_Area/title"), value("Collection/collection_type")
        members = value("File_Area_Inventory/Inventory/records")
        found.append(_Collection(lid, title, kind, members, start, stop, records.get(lid)))
    return sorted(found, key=lambda each: (each.start is None, each.start.timestamp() if each.start else 0, each.lid))


def _moment(text: str) -> datetime | None:
    """Read a label's time to the minute, which avoids leap seconds. A nil or impossible time gives None."""
    try:
        return datetime.fromisoformat(f"{read_time(text).utc[:16]}Z")
    except ValueError:
        return None
