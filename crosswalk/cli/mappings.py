"""crosswalk mappings"""

from pathlib import Path

import click

from crosswalk.cli.display import write_standard_output
from crosswalk.engine.mapping_file import check_built_in
from crosswalk.engine.overlay import read_overlay
from crosswalk.errors import MappingError
from crosswalk.mapping.transforms import load_mappings
from crosswalk.sssom.mapping_sets import mapping_sets, united
from crosswalk.sssom.tsv import to_tsv, write_sets


@click.group()
def mappings() -> None:
    """Check or export the rules, vocabularies and identities."""


@mappings.command()
@click.argument("folder", metavar="[DIR]", required=False)
@click.option("--mappings", "overlay", metavar="DIR", help="The same as DIR.")
def check(folder: str | None, overlay: str | None) -> None:
    """Check the built-in mappings, together with your own in DIR. Exits 1 on an error.

    \b
    Example:
      crosswalk mappings check my-mappings/
    """
    try:
        check_built_in()
        loaded = load_mappings(read_overlay(folder or overlay))
        loaded.check()
    except MappingError as error:
        raise click.ClickException(str(error)) from None
    click.echo(
        f"{len(loaded.rule_file_names())} rule sets, {len(loaded.vocabulary_names())} vocabularies"
        f" and {len(loaded.identities.pairs())} identities agree with their schemas and with the models."
    )


@mappings.command()
@click.option("-o", "--output", metavar="DIR", help="Write a file for each vocabulary, and one for the identities.")
@click.option(
    "--mappings",
    "overlay",
    metavar="DIR",
    help="Your own terms and identities, which replace or extend the built-in ones.",
)
def export(output: str | None, overlay: str | None) -> None:
    """Write the vocabularies and identities as SSSOM TSV. Without -o, they go to standard output as one set.

    Each subject is SPASE's, and each object PDS4's: skos:broadMatch says that the PDS4 term is the broader one.

    \b
    Examples:
      crosswalk mappings export > crosswalk.sssom.tsv
      crosswalk mappings export -o sssom/ --mappings my-mappings/
    """
    sets = mapping_sets(load_mappings(read_overlay(overlay)))
    if output is not None:
        write_sets(sets, Path(output))
        click.echo(f"{len(sets)} mapping sets are in {output}.", err=True)
    else:
        write_standard_output(to_tsv(united(sets)))
