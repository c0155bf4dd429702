"""The HTTP API."""

from collections.abc import Mapping
from typing import cast

from flask import Blueprint, Response, render_template, request
from pydantic_core import to_json
from werkzeug.exceptions import BadRequest

import crosswalk
from crosswalk import validation
from crosswalk.errors import ForeignError
from crosswalk.reading.sources import Source
from crosswalk.report import ReportLine

from ..configuration import configuration
from ..downloads import ZIP_TYPE, zip_download
from ..problems import problem
from ..request_options import read_options
from ..uploads import Uploads, decisions_in, fetch_sources, overlay_in
from . import catalogue, openapi
from .bodies import ConvertQuery, Health, MappingList, Result

blueprint = Blueprint("api", __name__)

_JSON_TYPE = "application/json"
_NO_RECORD = "The request holds no record; send one as the body, or several as multipart files."


@blueprint.post("/api/v1/convert")
def convert() -> Response:
    query = read_options(ConvertQuery, request.args.items())
    uploads = Uploads()
    sources = _inputs(uploads, other_parts=("with", "mappings", "decisions"))
    references = uploads.read_parts(request.files.getlist("with"))
    overlay = overlay_in(request.files.getlist("mappings"))
    if query.id:
        fetched, linked = fetch_sources(query.id, query.follow)
        sources, references = sources + fetched, references + linked
    if not sources:
        raise BadRequest(_NO_RECORD)

    conversion = crosswalk.convert(
        *sources,
        references=[*references, *configuration().references],
        mappings=[*configuration().overlay, *overlay],
        decisions=decisions_in(request.files.getlist("decisions")),
        **query.model_dump(exclude={"id", "strict", "strict_questions"}),
    )
    if not conversion.summary.count("converted"):
        return _nothing_converted(conversion)
    if query.strict and (count := conversion.summary.records_with_unmapped):
        return problem(422, f"strict: records with an unmapped field: {count}", _results(conversion))
    if query.strict_questions and (count := conversion.summary.questions.total()):
        return problem(422, f"strict_questions: open questions: {count}", _results(conversion))
    if request.accept_mimetypes.best_match([_JSON_TYPE, ZIP_TYPE]) == ZIP_TYPE:
        return zip_download("crosswalk.zip", conversion.files)
    return _json({"results": _results(conversion), "warnings": conversion.warnings})


@blueprint.post("/api/v1/validate")
def validate() -> Response:
    if request.args:
        raise BadRequest("Validation takes no parameters.")
    sources = _inputs(Uploads(only_records=False))
    if not sources:
        raise BadRequest(_NO_RECORD)
    return _json(validation.validate(*sources, schemas=configuration().schemas))


@blueprint.get("/api/v1/mappings")
def mappings() -> Response:
    return _json(MappingList(mappings=list(catalogue.everything(configuration().mappings).values())))


@blueprint.get("/api/v1/mappings/<name>")
def mapping(name: str) -> Response:
    return _json(catalogue.named(configuration().mappings, name))


@blueprint.get("/healthz")
def health() -> Response:
    return _json(Health(status="ok", version=crosswalk.__version__))


@blueprint.get("/api/v1/openapi.json")
def description() -> Response:
    return _json(openapi.document())


@blueprint.get("/api", strict_slashes=False)
def page() -> str:
    return render_template("api.html", document=openapi.document())


def _json(body: object) -> Response:
    return Response(to_json(body), mimetype=_JSON_TYPE)


def _inputs(uploads: Uploads, other_parts: tuple[str, ...] = ()) -> list[Source]:
    """Read the records. Any body that is not multipart is one record, since curl calls it a form by default."""
    if request.mimetype != "multipart/form-data":
        return uploads.read("body", body) if (body := request.get_data()) else []
    for name in request.form:
        raise BadRequest(f"The part {name!r} is not a file; give it a file name, and put options in the query.")
    return uploads.read_parts(part for name, part in request.files.items(multi=True) if name not in other_parts)


def _nothing_converted(conversion: crosswalk.Conversion) -> Response:
    lines = conversion.report
    if not lines:
        return problem(422, "Nothing to convert: inventories, and records in the standard `to`, are only looked up.")
    cause = next(iter(conversion.summary.errors), None) or lines[0]["problems"][0]["message"]
    is_malformed = all(
        not line["source"]["standard"] and line["problems"][0]["code"] != ForeignError.code for line in lines
    )
    return problem(400 if is_malformed else 422, cause, _results(conversion))


def _results(conversion: crosswalk.Conversion) -> list[Result]:
    return [_with_content(line, conversion.files) for line in conversion.lines()]


def _with_content(line: ReportLine, files: Mapping[str, bytes]) -> Result:
    outputs = [{**output, "content": files[output["path"]].decode()} for output in line["outputs"]]
    return cast(Result, {**line, "outputs": outputs})
