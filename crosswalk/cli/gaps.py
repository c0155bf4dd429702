"""crosswalk gaps"""

import json

import click
from rich.table import Table

from crosswalk.cli.display import console, plain
from crosswalk.coverage import GAP_COLUMNS, Gap, Gaps
from crosswalk.mapping.transforms import load_mappings
from crosswalk.models.values import shortened
from crosswalk.report import read_report
from crosswalk.spreadsheet import to_csv

_ROWS_IN_A_TABLE = 30


@click.command()
@click.argument("folder", metavar="DIR")
@click.option("--format", "form", type=click.Choice(["table", "csv", "json"]), default="table", show_default=True)
@click.option(
    "--status",
    "statuses",
    type=click.Choice(["unmapped", "noted", "approximated"]),
    multiple=True,
    help="Only gaps of this kind; may be repeated.",
)
@click.option(
    "--limit", type=click.IntRange(0), metavar="N", help=f"Rows to show; 0 for all. A table shows {_ROWS_IN_A_TABLE}."
)
def gaps(folder: str, form: str, statuses: tuple[str, ...], limit: int | None) -> None:
    """Rank a run's gaps by how many records they touch.

    Those that nobody can act on, such as a version number, come last. The table folds them unless --limit is 0.

    \b
    Examples:
      crosswalk gaps out
      crosswalk gaps out --status unmapped --format csv > gaps.csv
    """
    found = Gaps(load_mappings().layers("routine_gaps"))
    for line in read_report(folder):
        found.add(line)
    ranked = [gap for gap in found.ranked() if not statuses or gap.status in statuses]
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
    table.add_column("Field, reason and example", overflow="fold")
    for gap in shown:
        others = f" (the commonest of {len(gap.reasons)} reasons)" if len(gap.reasons) > 1 else ""
        example = shortened(" ".join(gap.example_value.split()), 70)
        lines = (
            plain(gap.path, "bold"),
            plain(gap.reason + others),
            plain(f"e.g. {example} ({gap.example_source})", "dim"),
        )
        table.add_row(str(gap.records), gap.status, lines[0] + "\n" + lines[1] + "\n" + lines[2])
    out = console(stderr=False)
    out.print(table if shown else "No gap to act on." if rest else "No gaps.")
    routine = [gap for gap in rest if gap.routine]
    if len(rest) > len(routine):
        out.print(f"{len(rest) - len(routine)} more; --limit 0 shows all.")
    if routine:
        names = ", ".join(dict.fromkeys(gap.path.rpartition("/")[2] for gap in routine))
        out.print(plain(f"{len(routine)} that nobody can act on: {names}; --limit 0 shows all.", "dim"))
