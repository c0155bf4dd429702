"""crosswalk gaps"""

import json

import click
from rich.table import Table
from rich.text import Text

from crosswalk.cli.display import console, plain
from crosswalk.cli.project import folder_to_read, project_option
from crosswalk.coverage import GAP_COLUMNS, WORST_FIRST, Gap, Remedy, by_cause
from crosswalk.models.values import shortened
from crosswalk.run.gaps import gaps as ranked_gaps
from crosswalk.spreadsheet import to_csv

_ROWS_IN_A_TABLE = 30


@click.command()
@click.argument("folder", metavar="[DIR]", required=False)
@click.option("--format", "form", type=click.Choice(["table", "csv", "json"]), default="table", show_default=True)
@click.option(
    "--status",
    "statuses",
    type=click.Choice(WORST_FIRST),
    multiple=True,
    help="Show only the gaps with this status. May be repeated.",
)
@click.option(
    "--limit",
    type=click.IntRange(0),
    metavar="N",
    help=f"Show N gaps, or all if N is 0. A table shows {_ROWS_IN_A_TABLE}.",
)
@project_option
def gaps(folder: str | None, form: str, statuses: tuple[str, ...], limit: int | None, project: str | None) -> None:
    """List what a run lost or changed, and what you can do about it.

    Lost fields (unmapped) come first, then fields kept only as text (noted), then changed values (approximated).
    Within each status, the gap that touches the most records comes first. Gaps that need no action come last: a
    version number, say, or a Granule's field that is in its collection's record. The table sums those up in a line
    unless --limit is 0.

    \b
    Examples:
      crosswalk gaps out
      crosswalk gaps out --status unmapped --format csv > gaps.csv
    """
    ranked = [gap for gap in ranked_gaps(folder_to_read(folder, project)) if not statuses or gap.status in statuses]
    shown = ranked[: (_ROWS_IN_A_TABLE if limit is None and form == "table" else limit) or None]
    if form == "json":
        entries = [dict(zip(GAP_COLUMNS, gap.row(), strict=True), reasons=gap.reasons) for gap in shown]
        click.echo(json.dumps(entries, indent=2))
    elif form == "csv":
        click.echo(to_csv([GAP_COLUMNS, *map(Gap.row, shown)]).encode(), nl=False)
    else:
        shown = [gap for gap in shown if limit == 0 or not gap.routine]
        _print_table(shown, ranked[len(shown) :])


def _print_table(shown: list[Gap], rest: list[Gap]) -> None:
    table = Table(box=None, pad_edge=False, header_style="bold", leading=0)
    table.add_column("Records", justify="right", no_wrap=True)
    table.add_column("Status", no_wrap=True)
    table.add_column("Field, reason, example and remedy", overflow="fold")
    last_remedy = None
    for gap, *alike in by_cause(shown):
        others = f" (the most common of {len(gap.reasons)} reasons)" if len(gap.reasons) > 1 else ""
        example = shortened(" ".join(gap.example_value.split()), 70)
        lines = (
            plain(gap.path, "bold"),
            *(plain(f"{each.path} ({each.records})", "bold") for each in alike),
            plain(gap.reason + others),
            plain(f"e.g. {example} ({gap.example_source})", "dim"),
            plain("Remedy: As above." if gap.remedy == last_remedy else f"Remedy: {_with_means(gap.remedy)}"),
        )
        last_remedy = gap.remedy
        table.add_row(str(gap.records), gap.status, Text("\n").join(lines))
    out = console(stderr=False)
    out.print(table if shown else "No gap needs any action." if rest else "There are no gaps.")
    if more := sum(not gap.routine for gap in rest):
        out.print(f"{more} more; --limit 0 shows all.")
    for title, in_parent in (("Not lost, since the collection's record has them", True), ("Bookkeeping", False)):
        if folded := [gap for gap in rest if gap.routine and gap.in_parent == in_parent]:
            names = ", ".join(dict.fromkeys(gap.path.rpartition("/")[2] for gap in folded))
            out.print(plain(f"{title} ({len(folded)}, no action needed): {names}.", "dim"))


def _with_means(remedy: Remedy) -> str:
    """Add to the advice the option, key or vocabulary that follows it."""
    means = (
        remedy.option and f"--{remedy.option.replace('_', '-')}",
        remedy.question and f"the key {remedy.question} in the decisions file",
        remedy.vocabulary and f"the vocabulary {remedy.vocabulary} in a --mappings overlay",
    )
    return f"{remedy.advice} Use {', or '.join(filter(None, means))}." if any(means) else remedy.advice
