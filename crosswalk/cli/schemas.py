"""crosswalk schemas"""

import click

from crosswalk.remote import Services
from crosswalk.validation.schema_download import download_schemas


@click.group()
def schemas() -> None:
    """Manage the official schemas that `validate` uses."""


@schemas.command()
@click.option("--spase", metavar="VERSION", multiple=True, help="A version of SPASE. May be repeated.")
@click.option("--pds4", metavar="VERSION", multiple=True, help="A version of the PDS4 core. May be repeated.")
@click.option(
    "--dictionary",
    "dictionaries",
    metavar="LOCATION",
    multiple=True,
    help="A PDS4 dictionary, by its URL in a label or by its path below pds.nasa.gov/pds4. May be repeated.",
)
@click.option(
    "--context/--no-context",
    default=None,
    help="Whether to fetch the list of registered context products. By default, only if no schema is named.",
)
def fetch(spase: tuple[str, ...], pds4: tuple[str, ...], dictionaries: tuple[str, ...], context: bool | None) -> None:
    """Download schemas from their publishers into your cache.

    If you name no schema, it fetches every one that crosswalk's records may name. If some cannot be fetched, it keeps
    the others, lists the missing ones, and exits 1.

    \b
    Examples:
      crosswalk schemas fetch
      crosswalk schemas fetch --spase 2.6.1 --pds4 1.22.0.0
      crosswalk schemas fetch --dictionary ctli/v2/PDS4_CTLI_1O00_2100
    """
    services = Services.from_environment()
    download = download_schemas(services, spase=spase, pds4=pds4, dictionaries=dictionaries, context=context)
    for path in download.stored:
        click.echo(path)
    for warning in download.warnings:
        click.echo(f"Warning: {warning}", err=True)
    if download.failures:
        raise click.ClickException("\n  ".join(["these could not be fetched:", *download.failures]))
