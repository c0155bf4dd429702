"""The arguments that `convert`, `publish` and `init` share."""

import sys
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import click

from crosswalk.reading.limits import MAX_BYTES
from crosswalk.reading.sources import Source
from crosswalk.run.inputs import Input

_Command = TypeVar("_Command", bound=Callable[..., Any])

_SHARED = (
    click.argument("inputs", metavar="[INPUT]...", nargs=-1),
    click.option(
        "--with",
        "references",
        metavar="PATH",
        multiple=True,
        help="Look up references in these records, but do not convert them.",
    ),
    click.option(
        "--follow/--no-follow", help="Also convert the instruments and observatories that the inputs refer to."
    ),
    click.option(
        "--mappings",
        metavar="DIR",
        help="Your own rules, terms and identities, which replace or extend the built-in ones.",
    ),
    click.option(
        "--decisions", metavar="FILE", help="The CSV file with your answers. `crosswalk questions --into` writes it."
    ),
    click.option("--authority", metavar="NAME", help="The naming authority of new SPASE IDs."),
    click.option("--contact", metavar="ID", help="A SPASE Person to list as the general contact."),
    click.option("--repository", metavar="ID", help="The SPASE Repository that serves the data."),
    click.option(
        "--base-url",
        metavar="URL",
        help="The URL at which the input folder is served. Links to its data files start with it.",
    ),
    click.option("--date", metavar="DATE", help="The date to use where a record has none, instead of today's."),
    click.option(
        "--metadata-license",
        metavar="ID",
        help="The license of the SPASE records that are written: an SPDX identifier such as CC0-1.0, or a URL.",
    ),
    click.option(
        "--jobs",
        type=click.IntRange(1, 256),
        metavar="N",
        help="The number of worker processes. The default suits the size of the run.",
    ),
)


_FOR_A_DELIVERY = (
    click.option("-o", "--output", metavar="DIR", help="Add the converted records and their report to this folder."),
    click.option(
        "--to",
        type=click.Choice(["pds4", "spase"]),
        help="Convert only to this standard. Inputs that are already in it are only looked up.",
    ),
    click.option(
        "--lid-prefix",
        metavar="URN",
        help="The start of new bundles' LIDs. Give urn:nasa:pds for a delivery to NASA's PDS.",
    ),
    click.option(
        "--data", metavar="PATH", multiple=True, help="A data file, or a folder of them, to archive with its data set."
    ),
    click.option(
        "--document",
        "documents",
        metavar="PATH",
        multiple=True,
        help="A document, or a folder of them, to archive in the bundle.",
    ),
    click.option(
        "--provenance",
        type=click.Choice(["all", "rewritten"]),
        help="Record the conversion in all labels (the default), or only in those of rewritten data files.",
    ),
    click.option(
        "--previous",
        metavar="DIR",
        help="The delivery that the archive already holds. Each product that has changed gets a new version.",
    ),
    click.option(
        "--prune/--no-prune",
        help="Remove earlier output that these inputs no longer give. The only copy of a data file is kept.",
    ),
    click.option("--strict/--no-strict", help="Exit 1 if any field is unmapped."),
    click.option("--strict-questions/--no-strict-questions", help="Exit 1 while any question is open."),
    click.option(
        "--validate/--no-validate", help="Check the output as `crosswalk validate` does, and exit 1 on an error."
    ),
    click.option("--schemas", metavar="DIR", help="The folder of official schemas that --validate uses."),
)


def delivery_options(command: _Command) -> _Command:
    for decorator in reversed(_FOR_A_DELIVERY):
        command = decorator(command)
    return command


def conversion_options(command: _Command) -> _Command:
    """Each option reaches the command under the name of its argument to `crosswalk.convert`."""
    for decorator in reversed(_SHARED):
        command = decorator(command)
    return command


def standard_input() -> Source:
    return Source("-", sys.stdin.buffer.read(MAX_BYTES + 1))


def with_standard_input(inputs: Iterable[str]) -> list[Input]:
    return [standard_input() if given == "-" else given for given in dict.fromkeys(inputs)]
