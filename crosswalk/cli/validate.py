"""crosswalk validate"""

from collections import Counter
from collections.abc import Iterator

import click

from crosswalk.cli.options import standard_input
from crosswalk.cli.project import find_project, project_option
from crosswalk.validation import Validation
from crosswalk.validation import validate as validate_records


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1)
@click.option(
    "--schemas",
    metavar="DIR",
    help="A folder of official schemas. The default is CROSSWALK_SCHEMAS, and then what `schemas fetch` stored.",
)
@project_option
@click.pass_context
def validate(context: click.Context, paths: tuple[str, ...], schemas: str | None, project: str | None) -> None:
    """Check SPASE records and PDS4 labels against the official schemas.

    A folder or a zip is checked as a delivery: inventories, manifests, references and data files too. If a schema is
    not installed, crosswalk checks against its own models instead, and the last line says so. Exits 1 on any error.
    With no PATH, the delivery of the project in crosswalk.toml is checked.

    \b
    Examples:
      crosswalk validate out/
      crosswalk validate MAG.xml bundle.xml --schemas ~/schemas
      crosswalk validate - < MAG.xml
    """
    if found := find_project(project, has_inputs=bool(paths), wanted="a PATH"):
        paths, schemas = (str(found.output),), schemas or str(found.location("schemas") or "") or None
    inputs = [standard_input() if path == "-" else path for path in paths]
    outcome = validate_records(*inputs, schemas=schemas)
    print_validation(outcome)
    context.exit(0 if outcome.ok else 1)


def print_validation(validation: Validation, *, err: bool = False) -> None:
    """Print each finding, then which checks ran and which did not. With `err`, print to standard error."""
    # Errors come last, so that no number of warnings can push them off the screen.
    for severity, colour in (("warning", "yellow"), ("error", "red")):
        for result in validation.results:
            path = click.format_filename(result.path)
            for finding in result.findings:
                if finding.severity == severity:
                    place = f"{path}:{finding.line}" if finding.line else path
                    click.echo(f"{place}: {click.style(severity, fg=colour)}: {finding.message}", err=err)
    for line in _summary(validation):
        click.echo(line, err=err)


def _summary(validation: Validation) -> Iterator[str]:
    results = validation.results
    ran = Counter(check for result in results for check in result.checks)
    skipped = Counter(skip for result in results for skip in result.skipped)
    found = Counter(finding.severity for result in results for finding in result.findings)
    yield "Checks run: " + ", ".join(check if n == len(results) else f"{check} ({n})" for check, n in ran.items())
    reasons: dict[tuple[str, int], list[str]] = {}
    for skip, files in skipped.most_common():
        reasons.setdefault((skip.reason, files), []).append(skip.check)
    for (reason, files), checks in reasons.items():
        yield f"Skipped {' and '.join(checks)} for {_count(files, 'file')}: {reason}"
    failed = sum(not result.ok for result in results)
    errors = _count(found["error"], "error") + (f" in {_count(failed, 'file')}" if failed else "")
    verdict = f"{_count(len(results), 'file')} checked: {errors}, {_count(found['warning'], 'warning')}."
    if unchecked := validation.files_without_schemas:
        verdict += f" Official schemas were missing for {_count(unchecked, 'file')}, so this is not a full validation."
    yield verdict


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"
