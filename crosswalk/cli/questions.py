"""crosswalk questions"""

import json
from collections.abc import Mapping
from pathlib import Path
from shlex import quote

import click

from crosswalk.cli.display import console, plain, state_of, write_standard_output
from crosswalk.cli.project import find_project, project_option
from crosswalk.delivery.storage.settings import Settings
from crosswalk.mapping.transforms import load_mappings
from crosswalk.questions.answer_sheet import AnswerSheet
from crosswalk.questions.keys import QuestionKey
from crosswalk.questions.open_questions import (
    OpenQuestion,
    as_decisions_file,
    by_topic,
    cells_of,
    once_per_decision,
    once_per_record,
    questions_of,
)
from crosswalk.report import read_report
from crosswalk.run.asking import accept_suggestions, acceptable

_GROUPS_SHOWN = 8
_RECORDS_SHOWN = 3


@click.command()
@click.argument("given", metavar="[DIR]", required=False)
@click.option("--format", "form", type=click.Choice(["table", "csv", "json"]), default="table", show_default=True)
@click.option(
    "--key", "keys", metavar="KEY", multiple=True, help="List only the questions with this key. May be repeated."
)
@click.option("--each", is_flag=True, help="List each record, instead of each thing to decide.")
@click.option("--into", metavar="FILE", help="Add the questions to this decisions file. Its own rows are kept.")
@click.option("--accept", metavar="KEY", help="Show this key's suggestions, and write them as answers into --into.")
@click.option("--yes", is_flag=True, help="With --accept, do not ask for confirmation.")
@project_option
def questions(
    given: str | None,
    project: str | None,
    form: str,
    keys: tuple[str, ...],
    each: bool,
    into: str | None,
    accept: str | None,
    yes: bool,
) -> None:
    """List a run's open questions, once for each thing to decide, grouped by kind.

    With --into, they are added to a decisions file: fill in `answer`, and give it to `convert` with --decisions.
    With no DIR, the project in crosswalk.toml is used.

    \b
    Examples:
      crosswalk questions out
      crosswalk questions out --into decisions.csv
      crosswalk questions out --accept bundle --into decisions.csv
    """
    found_project = find_project(project, has_inputs=given is not None, wanted="a folder")
    folder = str(found_project.output if found_project else given)
    sheet = str((found_project and found_project.location("decisions")) or "")
    into = into or (sheet if accept and sheet else None)
    if accept and (into is None or keys):
        raise click.UsageError("--accept needs --into FILE, the decisions file to write to, and takes no --key.")
    keys = (accept,) if accept else keys
    found, unasked = list[OpenQuestion](), 0
    for line in read_report(folder):
        found += questions_of(line)
        unasked += line["status"] == "converted" and "questions" not in line
    topics = by_topic(once_per_record(found) if each else once_per_decision(found))
    mappings = load_mappings(Settings.in_folder(folder).overlay)
    if unknown := set(keys) - {*topics, *mappings.question_names()}:
        raise click.BadParameter(
            f"{min(unknown)}; the open ones are: {', '.join(topics)}", param_hint="--accept" if accept else "--key"
        )
    topics = {topic: groups for topic, groups in topics.items() if not keys or topic in keys}
    listed = [question for groups in topics.values() for group in groups for question in group]
    if into is not None and accept:
        _accept(folder, acceptable(listed, AnswerSheet(mappings.questions, path=Path(into))), into, confirmed=yes)
    elif into is not None:
        AnswerSheet(mappings.questions, path=Path(into)).add_questions(map(cells_of, listed))
        click.echo(f"{click.format_filename(into)} has a row for each open question ({len(listed)}).", err=True)
    elif form == "json":
        click.echo(json.dumps([question._asdict() for question in listed], indent=2))
    elif form == "csv":
        write_standard_output(as_decisions_file(listed).encode())
    else:
        _print_groups(topics, mappings.questions, in_full=bool(keys))
        click.echo(_how_to_answer(folder, sheet) if topics else "No question is open.")
    if unasked:
        click.echo(f"Records from crosswalk 1.0.0, which asked nothing: {unasked}. Convert them again.", err=True)


def _accept(folder: str, suggestions: list[OpenQuestion], file: str, *, confirmed: bool) -> None:
    name = click.format_filename(file)
    if not suggestions:
        click.echo(f"No open question of this key has a suggestion that {name} does not answer already.", err=True)
        return
    out = console(stderr=False)
    for question in suggestions:
        out.print(plain(f"{question.record}  {question.name}", "bold"), soft_wrap=True)
        out.print(plain(f"    {question.key}: {state_of(question)}. {question.reason}"), soft_wrap=True)
    records = sum(len(question.records) for question in suggestions)
    if not confirmed:
        click.confirm(f"Accept these suggestions ({len(suggestions)}, for {records} records)?", abort=True, err=True)
    accepted = accept_suggestions(folder, suggestions, file)
    click.echo(f"Answers written to {name}: {len(accepted)}. Convert again with --decisions {quote(name)}.", err=True)


def _print_groups(
    topics: dict[str, list[list[OpenQuestion]]], known: Mapping[str, QuestionKey], *, in_full: bool
) -> None:
    out = console(stderr=False)

    def show(text: str, style: str = "") -> None:
        out.print(plain(text, style), soft_wrap=True)

    for topic, groups in topics.items():
        key = known.get(topic)
        show(f"{topic} ({sum(map(len, groups))})" + (f": {key.asks}" if key else ""), "bold")
        if key:
            show(f"Answer with {key.expects}.", "dim")
        for group in groups if in_full else groups[:_GROUPS_SHOWN]:
            first, shown = group[0], group if in_full else group[:_RECORDS_SHOWN]
            which = f"{first.key}: " if first.key != topic else ""
            show(f"{len(group):>6}  {which}{state_of(first)}. {first.reason}")
            for question in shown:
                show(f"          {question.record}  {question.name}".rstrip(), "dim")
            if len(group) > len(shown):
                show(f"          and {len(group) - len(shown)} more", "dim")
        if not in_full and (rest := sum(map(len, groups[_GROUPS_SHOWN:]))):
            show(f"{rest:>6}  others; --key {topic} shows all.")
        show("")


def _how_to_answer(folder: str, project_sheet: str) -> str:
    sheet = quote(project_sheet or "decisions.csv")
    option = "" if project_sheet else f" with --decisions {sheet}"
    serve = "crosswalk serve" if project_sheet else f"crosswalk serve --run {quote(folder)} --decisions {sheet}"
    return (
        f"To answer, run: crosswalk questions {quote(folder)} --into {sheet}\n"
        f"Then fill in the column `answer`, and convert again{option}.\n"
        f"Or answer in a browser: {serve}"
    )
