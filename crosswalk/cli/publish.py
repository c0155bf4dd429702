"""crosswalk publish"""

import sys
from difflib import unified_diff
from functools import partial
from shlex import quote
from typing import Any, get_args

import click

from crosswalk.cli.display import plain, progress_bar, state_of
from crosswalk.cli.options import conversion_options, with_standard_input
from crosswalk.cli.project import find_project, project_option, with_settings
from crosswalk.publishing.change import Action, Change
from crosswalk.publishing.publish import Publication
from crosswalk.publishing.publish import publish as publish_records
from crosswalk.questions.open_questions import OpenQuestion

_IN_A_DRY_RUN = {"added": "to add", "updated": "to update"}
_COLOURS = {"added": "green", "updated": "green", "differs": "yellow", "waiting": "yellow", "refused": "red"}
_DIFF_COLOURS = {"+": "green", "-": "red", "@": "cyan"}


@click.command()
@click.option("--registry", metavar="DIR", help="A checkout of one naming authority's registry.")
@click.option("--dry-run", is_flag=True, help="Write nothing; show what would be added, and a diff of each change.")
@click.option("--update/--no-update", help="Merge into the records that differ, keeping the curator's own fields.")
@click.option(
    "--previous",
    metavar="PATH",
    multiple=True,
    help="The labels that you last published from. They tell the labels' changes from your own edits.",
)
@click.option(
    "--report",
    metavar="DIR",
    help="Keep the converted records and their report here, for `gaps`, `questions` and `serve`.",
)
@conversion_options
@click.option(
    "--schemas", metavar="DIR", help="A folder of official schemas. Each record is checked before it is written."
)
@project_option
def publish(project: str | None, dry_run: bool, **options: Any) -> None:
    """Convert PDS4 labels into a checkout of a SPASE registry.

    Each record is written to the path of its ResourceID, unless the registry or the --with records have it under
    another ID. A record that exists and differs is left alone, unless you give --update; --date then dates the
    revision. Without --authority, the naming authority is that of the registry's records, or else its folder's name.

    With no INPUT, the project in crosswalk.toml is published. No git command is run.
    Exits 1 if a record failed or was refused, or none was converted.

    \b
    Examples:
      crosswalk publish bundle/ --registry NASA --with SMWG --dry-run
      crosswalk publish bundle/ --registry NASA --base-url https://example.org/bundle
      crosswalk publish bundle/ --registry NASA --update --previous last-release/
    """
    if found := find_project(project, has_inputs=bool(options["inputs"])):
        options = with_settings(found, "publish", options)
    if options["registry"] is None:
        raise click.UsageError("Missing option '--registry'.")
    inputs = options.pop("inputs")
    with progress_bar() as progress:
        show = partial(_show, dry_run=dry_run)
        publication = publish_records(
            *with_standard_input(inputs), dry_run=dry_run, show=show, progress=progress, **options
        )
    _print_summary(publication, dry_run, options["report"])
    conversion = publication.conversion
    if publication.actions["refused"] or conversion.count("failed") or not conversion.count("converted"):
        sys.exit(1)


def _show(name: str, change: Change, questions: list[OpenQuestion], *, dry_run: bool) -> None:
    if change.action != "unchanged" or questions:
        reason = f": {change.reason}" if change.reason else ""
        _echo(f"{_wording(change.action, dry_run):<9} {name}{reason}", _COLOURS.get(change.action))
    for question in questions:
        _echo(f"  question {question.key} of {question.record}: {state_of(question)}. {question.reason}", "yellow")
    if dry_run and change.before and change.after:
        before, after = (xml.expandtabs(4).splitlines() for xml in (change.before, change.after))
        for line in unified_diff(before, after, f"a/{name}", f"b/{name}", lineterm=""):
            _echo(line, _DIFF_COLOURS.get(line[0]))


def _print_summary(publication: Publication, dry_run: bool, report: str | None) -> None:
    conversion = publication.conversion
    for target, referrer, count in publication.unresolved:
        _echo(f"unresolved {target}, in {referrer}" + (f" and {count - 1} more" if count > 1 else ""), "yellow")
    for message in conversion.errors:
        _echo(f"failed: {message}", "red", err=True)
    for message in publication.warnings:
        _echo(f"warning: {message}", "yellow", err=True)
    for option, count in sorted(publication.wanted_options.items()):
        _echo(f"New records with a default in place of --{option.replace('_', '-')}: {count}", err=True)
    if count := publication.files_without_address:
        _echo(
            f"New Granules that link to a web page instead of their file: {count}. Give --base-url.", "yellow", err=True
        )
    if publication.questions:
        keys = ", ".join(f"{key} {count}" for key, count in publication.questions.most_common())
        remedy = f"run: crosswalk questions {quote(report)}" if report else "publish again with --report DIR."
        _echo(f"Open questions: {keys}. To answer them, {remedy}", err=True)
    counts = {_wording(action, dry_run): publication.actions[action] for action in get_args(Action)}
    counts |= {"failed": conversion.count("failed"), "unsupported": conversion.count("unsupported")}
    totals = ", ".join(f"{count} {word}" for word, count in counts.items() if count) or "no PDS4 label was found"
    _echo(f"{publication.authority}: {totals}." + (" Nothing was written." if dry_run else ""), err=True)


def _wording(action: Action, dry_run: bool) -> str:
    return _IN_A_DRY_RUN.get(action, action) if dry_run else action


def _echo(text: str, colour: str | None = None, *, err: bool = False) -> None:
    click.secho(plain(text).plain, fg=colour, file=sys.stderr if err else sys.stdout)
