"""Refuses requests from other sites, and sets the security headers of every response."""

from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import Blueprint, Response, request
from werkzeug.exceptions import BadHost, Forbidden

from .configuration import configuration

blueprint = Blueprint("guards", __name__)

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Resource-Policy": "same-origin",
    # An upload is protected only by its address, which must not leak in a Referer header.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


@blueprint.before_app_request
def refuse_unknown_host() -> None:
    """Prevent DNS rebinding, in which another site points its own name at this machine in order to read its pages."""
    name = _host_name(request.host)
    if name != "localhost" and name not in configuration().hosts and not _is_address(name):
        raise BadHost(f"This server does not answer to the name {name!r}; start it with --allow-host to add one.")


@blueprint.before_app_request
def refuse_other_sites() -> None:
    if request.method != "POST":
        return
    if site := request.headers.get("Sec-Fetch-Site"):
        is_own = site in ("same-origin", "none")
    else:
        is_own = request.origin is None or request.origin.partition("://")[2] == request.host
    if not is_own:
        raise Forbidden("A page of another site may not send anything to this server.")


@blueprint.after_app_request
def add_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    response.headers.setdefault("Cache-Control", "private, no-cache")
    return response


def _host_name(host: str) -> str:
    try:
        return urlsplit(f"//{host}").hostname or ""
    except ValueError:
        return ""


def _is_address(name: str) -> bool:
    try:
        ip_address(name)
    except ValueError:
        return False
    return True
