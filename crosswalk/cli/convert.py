"""crosswalk convert"""

import sys
from typing import Any

import click

import crosswalk
from crosswalk.cli.delivery_summary import print_advice, print_changes, print_nasa_command
from crosswalk.cli.display import (
    console,
    plain,
    print_open_questions,
    print_summary,
    progress_bar,
    state_of,
    write_standard_output,
)
from crosswalk.cli.options import conversion_options, delivery_options, with_standard_input
from crosswalk.cli.project import find_project, project_option, with_settings
from crosswalk.errors import UsageError
from crosswalk.questions.open_questions import questions_of
from crosswalk.report import ReportLine
from crosswalk.run.memory import collect_rarely

_FILES_FOR_ONE_RECORD = 50


@click.command()
@delivery_options
@click.option("--force", is_flag=True, help="Replace or prune archived data files even if they are the only copies.")
@click.option("--dry-run", is_flag=True, help="Say what would change in the folder, and write nothing.")
@conversion_options
@project_option
def convert(project: str | None, **options: Any) -> None:
    """Convert records, each in the direction that its content implies.

    An INPUT is a file, a folder, a zip, - for standard input, or a spase:// ID or a LID to fetch. Without -o, one
    record's main output goes to standard output. With no INPUT, the project in crosswalk.toml is converted, and an
    option that you give takes the place of the project's. Exits 1 if a record failed or none was converted.

    \b
    Examples:
      crosswalk convert
      crosswalk convert MAG.xml > mag.xml
      crosswalk convert NASA/NumericalData/MAVEN --with SMWG --follow -o out
      crosswalk convert records/ --previous delivered -o next
      crosswalk convert bundle/ --authority NASA --base-url https://example.org/bundle -o out
    """
    found = find_project(project, has_inputs=bool(options["inputs"]))
    options = with_settings(found, "convert", options) if found else options
    strict, strict_questions, validate, schemas = map(
        options.pop, ("strict", "strict_questions", "validate", "schemas")
    )
    to_stdout = options["output"] is None and not found
    if validate and options["dry_run"]:
        raise UsageError("--validate checks what was written, so it cannot be used with --dry-run")
    if not validate:
        # Validation leaves cycles behind, so it needs the collector back.
        collect_rarely()
    with progress_bar() as progress:
        if found:
            result = found.convert(**options, progress=progress)
        else:
            inputs = with_standard_input(options.pop("inputs"))
            result = crosswalk.convert(*inputs, **options, progress=_refuse_many if to_stdout else progress)
    summary = result.summary
    if to_stdout:
        _print_record(result)
    else:
        print_changes(result, options["dry_run"])
    print_summary(summary, result.warnings)
    is_valid = not (validate and summary.count("converted")) or _validate(result, schemas)
    if not to_stdout:
        print_advice(result)
    print_nasa_command(result)
    print_open_questions(summary, str(options["output"] or result.folder) if result.folder else None)
    if strict_questions and summary.questions:
        click.echo(f"--strict-questions: open questions: {summary.questions.total()}", err=True)
    elif strict and summary.records_with_unmapped:
        click.echo(f"--strict: records with an unmapped field: {summary.records_with_unmapped}", err=True)
    elif is_valid and summary.count("converted") and not summary.count("failed"):
        return
    sys.exit(1)


def _refuse_many(_done: int, total: int) -> None:
    """Refuse several records for standard output at once, and not after converting a whole registry."""
    if total > _FILES_FOR_ONE_RECORD:
        raise _needs_a_folder()


def _needs_a_folder() -> UsageError:
    return UsageError("standard output takes one record, and there are several; give -o DIR")


def _print_record(result: crosswalk.Conversion) -> None:
    converted = [line for line in result.report if line["status"] == "converted"]
    if len(converted) > 1:
        raise _needs_a_folder()
    for line in converted:
        write_standard_output(result.files[line["outputs"][0]["path"]])
    for line in result.report:
        _print_remarks(line)


def _print_remarks(line: ReportLine) -> None:
    """Print the problems and questions of a run that writes no report."""
    remarks = [f"{each['severity']}: {each['message']}" for each in line["problems"] if each["severity"] != "error"]
    for assumed in line["assumed"]:
        if assumed["output"] == 0 and "question" not in assumed:
            name = assumed["path"].rpartition("/")[2]
            remarks.append(f"assumed: {name} = {assumed['value']}. {assumed['reason']}")
    remarks += (f"question: {each.key}: {state_of(each)}. {each.reason}" for each in questions_of(line))
    out = console(stderr=True)
    for remark in dict.fromkeys(remarks):
        out.print(plain(remark), soft_wrap=True)
    if line["outputs"]:
        out.print("With -o DIR, the report and any further outputs are written too.")


def _validate(result: crosswalk.Conversion, schemas: str | None) -> bool:
    from crosswalk.cli.validate import print_validation
    from crosswalk.validation import validate

    if result.folder:
        validation = validate(result.folder, schemas=schemas)
    else:
        validation = validate(*(crosswalk.Source(path, data) for path, data in result.files.items()), schemas=schemas)
    print_validation(validation, err=True)
    return validation.ok
