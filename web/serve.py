"""crosswalk serve"""

import logging
import os
import socket
from typing import Any

import click
from waitress.server import create_server

from crosswalk.project.file import FILE_NAME

from .app import create_app
from .limits import REQUEST_BYTES


@click.command()
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    metavar="N",
    help="The port to listen on; 0 picks a free one.  [default: 8000]",
)
@click.option("--host", default="127.0.0.1", show_default=True, metavar="ADDRESS", help="The address to listen on.")
@click.option("--run", metavar="DIR", help="Review the run that `crosswalk convert -o DIR` wrote.")
@click.option(
    "--project", metavar="FILE", help=f"The project to review and write. The default is ./{FILE_NAME}, if there is one."
)
@click.option("--decisions", metavar="FILE", help="Save the answers to the run's questions in this CSV file.")
@click.option(
    "--with",
    "references",
    metavar="PATH",
    multiple=True,
    help="Records that every upload can look up, such as a checkout of SMWG. May be repeated.",
)
@click.option(
    "--mappings", metavar="DIR", help="Your own rules, terms and identities, which replace or extend the built-in ones."
)
@click.option("--schemas", metavar="DIR", help="The official schemas, as for `crosswalk validate`.")
@click.option(
    "--allow-fetch", is_flag=True, help="Let visitors fetch records by identifier, from the configured hosts."
)
@click.option(
    "--allow-host",
    "allow_hosts",
    metavar="NAME",
    multiple=True,
    help="A name that the server answers to, besides localhost and IP addresses. May be repeated.",
)
def serve(
    port: int, host: str, run: str | None, project: str | None, allow_hosts: tuple[str, ...], **options: Any
) -> None:
    """Convert records and answer their questions in a browser, or over HTTP.

    In a project, the pages also edit the bundles and write the delivery. The server has no log-in: whoever can reach it
    can read the run, answer its questions, and write the project's delivery.

    \b
    Examples:
      crosswalk serve
      crosswalk serve --run out --decisions decisions.csv
      crosswalk serve --with SMWG
      crosswalk serve --host 0.0.0.0 --port 8080 --allow-host crosswalk.example.org
    """
    with _listen(host, port) as listener:
        if run is None and project is None and os.path.exists(FILE_NAME):
            project = FILE_NAME
        if reviewed := run or project:
            click.echo(f"Reading {reviewed}", err=True)
        app = create_app(run=run, project=project, allow_hosts=(host, *allow_hosts), **options)
        # Waitress takes in a whole body before the application sees it, and refuses one that reaches its limit.
        server = create_server(app, sockets=[listener], ident="crosswalk", max_request_body_size=REQUEST_BYTES + 1)
        # Waitress warns whenever a request has to wait for a thread, which is normal here.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        click.echo(f"Serving on {_url(host, listener)}{'runs' if reviewed else ''} (Ctrl-C stops it)")
        server.run()


def _listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise click.ClickException(f"cannot listen on {host}, port {port}: {cause}; try --port or --host") from None


def _url(host: str, listener: socket.socket) -> str:
    name = "localhost" if host in ("", "0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    return f"http://{name}:{listener.getsockname()[1]}/"
