"""Turns errors into responses: problem details for the API, and a page for a browser."""

from flask import Blueprint, Response, render_template, request
from werkzeug.exceptions import BadHost, BadRequest, HTTPException, InternalServerError
from werkzeug.http import HTTP_STATUS_CODES

from crosswalk.errors import CrosswalkError

from . import limits
from .api.bodies import ProblemDetails, Result

blueprint = Blueprint("problems", __name__)

PROBLEM_TYPE = "application/problem+json"

# These replace the framework's own messages, which name no cause.
_CAUSES = {
    404: "There is nothing at this address.",
    413: f"A request may hold {limits.REQUEST_BYTES // limits.MB} MB and {limits.FILES:,} files at most.",
    500: "This is a fault in crosswalk, and the server's log has the details.",
}


def problem(status: int, detail: str, results: list[Result] | None = None) -> Response:
    body = ProblemDetails(title=HTTP_STATUS_CODES[status], status=status, detail=detail, results=results)
    return Response(body.model_dump_json(exclude=set() if results else {"results"}), status, mimetype=PROBLEM_TYPE)


def explain(error: HTTPException | CrosswalkError) -> tuple[int, str]:
    """Return an error's HTTP status, and its cause as a sentence."""
    if isinstance(error, CrosswalkError):
        return BadRequest.code, str(error)
    status, described = error.code or InternalServerError.code, error.description or ""
    return status, _CAUSES.get(status, described) if described == type(error).description else described


@blueprint.app_errorhandler(CrosswalkError)
@blueprint.app_errorhandler(HTTPException)
def answer(error: HTTPException | CrosswalkError) -> Response:
    status, detail = explain(error)
    # A page under a refused host name could not load its style sheet, or even build its links.
    if request.path.startswith(("/api/", "/healthz")) or isinstance(error, BadHost):
        response = problem(status, detail)
    else:
        response = Response(render_template("error.html", title=HTTP_STATUS_CODES[status], detail=detail), status)
    if methods := getattr(error, "valid_methods", None):
        response.allow.update(methods)
    return response
