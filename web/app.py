"""Builds the Flask application."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from flask import Flask
from werkzeug.routing import IntegerConverter

from crosswalk.engine.overlay import read_overlay
from crosswalk.errors import UsageError
from crosswalk.mapping.transforms import load_mappings
from crosswalk.project import Project
from crosswalk.reading.sources import Source
from crosswalk.run.inputs import gather, is_identifier
from crosswalk.validation.schema_folder import find_schemas

from . import guards, limits, problems
from .api import routes
from .configuration import Configuration
from .pages import (
    convert_page,
    delivery_pages,
    record_page,
    reviews,
    run_pages,
    template_filters,
    worklist,
)
from .pages.mappings import choice_pages, mapping_pages
from .runs.folder_run import FolderRun
from .runs.project_run import ProjectRun
from .runs.recent import Recent


class _Position(IntegerConverter):
    """A number of at most nine digits in a URL. Python refuses to read a number of thousands of digits."""

    regex = r"[0-9]{1,9}"


def create_app(
    *,
    run: str | os.PathLike[str] | None = None,
    project: str | os.PathLike[str] | None = None,
    decisions: str | os.PathLike[str] | None = None,
    references: Iterable[str | os.PathLike[str]] = (),
    mappings: str | os.PathLike[str] | None = None,
    schemas: str | os.PathLike[str] | None = None,
    allow_fetch: bool = False,
    allow_hosts: Iterable[str] = (),
) -> Flask:
    """Create the WSGI application. The arguments are those of `crosswalk serve`, with `references` for `--with`.

    Raises CrosswalkError if the run, the project, the decisions, the mappings or the schemas cannot be used.
    """
    if run is not None and project is not None:
        raise UsageError("give either --run or --project, not both")
    if decisions is not None and run is None and project is None:
        raise UsageError("--decisions keeps the answers to a run's questions; give the run with --run")
    folder_run = None if run is None else FolderRun(run, decisions)
    if project is not None:
        given: dict[str, Any] = {"decisions": decisions, "references": tuple(references), "mappings": mappings}
        overrides, settings = {name: value for name, value in given.items() if value}, Project(project)
        mappings, schemas = mappings or settings.location("mappings"), schemas or settings.location("schemas")
        looked_up = settings.arguments(without=("inputs", "data", "documents", *overrides)).get("references", ())
        references = overrides.get("references") or [name for name in looked_up if not is_identifier(name)]
        folder_run = ProjectRun(settings, overrides, schemas)
    overlay = read_overlay(mappings)
    load_mappings(overlay)
    find_schemas(schemas)
    if folder_run:
        folder_run.open()

    app = Flask(__name__)
    app.config.update(
        MAX_CONTENT_LENGTH=limits.REQUEST_BYTES,
        MAX_FORM_MEMORY_SIZE=limits.REQUEST_BYTES,
        MAX_FORM_PARTS=limits.FILES,
    )
    app.url_map.converters["int"] = _Position
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True
    Configuration(
        overlay=overlay,
        references=_read_references(references),
        schemas=schemas,
        allow_fetch=allow_fetch,
        hosts=frozenset(host.lower() for host in allow_hosts),
        folder_run=folder_run,
        uploads=Recent(limits.KEPT_BYTES, limits.KEPT_UPLOADS, limits.KEPT_SECONDS),
    ).install(app)
    pages = (convert_page, run_pages, worklist, delivery_pages, record_page, mapping_pages, choice_pages)
    for part in (guards, problems, template_filters, reviews, routes, *pages):
        app.register_blueprint(part.blueprint)
    return app


def _read_references(paths: Iterable[str | os.PathLike[str]]) -> tuple[Source, ...]:
    found = gather(map(Path, paths))
    for name, cause in found.failures:
        raise UsageError(f"{name}: {cause}")
    for name in (name for name, sources in found.paths.items() if not sources):
        raise UsageError(f"{name} holds no record to look up")
    return tuple(found.sources)
