"""Tables and progress on a terminal. Records' own text is never read as mark-up or as control codes."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from shlex import quote

from rich.console import Console
from rich.table import Table
from rich.text import Text

from crosswalk.errors import OutputError
from crosswalk.questions.open_questions import OpenQuestion
from crosswalk.run.summary import Summary

_LONG_RUN = 50
_ERRORS_SHOWN = 20
_WIDTH_IN_A_PIPE = 160
_HINTS = {
    "unresolved": "Records that refer to something that was not found (see --with and --follow)",
    "registered": "Records that the receiving archive already has, and that are written only for comparison",
    "conflict": "Records or files with contradictory facts (see the report)",
    "decision": "Records with a decision that the output has no place for (see the report)",
    "encoding": "Records that were read in an encoding that they do not declare",
    "inventory": "Collections whose inventory could not be read",
    "protected": "Records whose output is protected, and was left as it is",
    "outdated": "Data sets whose data labels could not be brought up to date (see the report)",
    "archive_rules": "Data files that break one of the archive's rules (see the report)",
    "absent": "Data files that lack some of their data set's Parameters",
    "dependency": "Data files with a DEPEND attribute that names no usable variable",
    "no_times": "Data files in which no times were found",
    "later_build": "Labels that need a dictionary build that PDS may not have published (see the report)",
    "withdrawn": "Records that are marked Deprecated or Withdrawn (leave them out unless the archive wants them)",
    "time_order": "Records that start after they stop",
}


def console(*, stderr: bool) -> Console:
    is_terminal = (sys.stderr if stderr else sys.stdout).isatty()
    return Console(
        stderr=stderr, markup=False, highlight=False, emoji=False, width=None if is_terminal else _WIDTH_IN_A_PIPE
    )


def plain(text: str, style: str = "") -> Text:
    return Text("".join(character if character.isprintable() else " " for character in text), style)


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.progress import MofNCompleteColumn, Progress

    # Redrawn from here and not by a thread, since worker processes are forked while it shows.
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=console(stderr=True), auto_refresh=False, transient=True) as bar:
        task = bar.add_task("Converting", visible=False)

        def advance(done: int, total: int) -> None:
            if total >= _LONG_RUN and done % max(total // 400, 5) == 0:
                bar.update(task, completed=done, total=total, visible=True, refresh=True)

        yield advance


def print_summary(summary: Summary, warnings: tuple[str, ...]) -> None:
    out = console(stderr=True)
    for message in summary.errors[:_ERRORS_SHOWN]:
        out.print(plain(f"failed: {message}", "red"), soft_wrap=True)
    if len(summary.errors) > _ERRORS_SHOWN:
        out.print(f"... and {len(summary.errors) - _ERRORS_SHOWN} more failures, which are in the report.", style="red")
    for message in warnings[:_ERRORS_SHOWN]:
        out.print(plain(f"warning: {message}", "yellow"), soft_wrap=True)
    if len(warnings) > _ERRORS_SHOWN:
        out.print(f"... and {len(warnings) - _ERRORS_SHOWN} more warnings.", style="yellow")
    if summary.records:
        out.print(_table(summary))
    for code, hint in _HINTS.items():
        if count := summary.problems[code]:
            out.print(f"{hint}: {count}", soft_wrap=True)
    totals = (f"{summary.count(status)} {status}" for status in ("converted", "failed", "unsupported"))
    out.print(", ".join(totals) + "." if summary.records else "No record to convert was found.", style="bold")


def print_open_questions(summary: Summary, folder: str | None) -> None:
    """Print the number of open questions, which is the last line of a run."""
    if total := summary.questions.total():
        keys = ", ".join(f"{key} {count}" for key, count in summary.questions.most_common())
        remedy = f"To see them: crosswalk questions {quote(folder)}" if folder else "Answer with --decisions."
        text = f"{total} {'question is' if total == 1 else 'questions are'} open ({keys}). {remedy}"
        console(stderr=True).print(plain(text, "bold yellow"), soft_wrap=True)
    elif summary.count("converted"):
        console(stderr=True).print("No question is open.")


def state_of(question: OpenQuestion) -> str:
    now = f"now {question.now}" if question.now else "left out"
    return f"{now}, suggested {question.suggested}" if question.suggested else now


def _table(summary: Summary) -> Table:
    table = Table(box=None, pad_edge=False, collapse_padding=True, header_style="bold")
    table.add_column("Source type", overflow="fold")
    for heading in ("done", "failed", "unsupp.", "mapped", "approx.", "noted", "unmapped"):
        table.add_column(heading, justify="right", no_wrap=True)
    for source_type, records in sorted(summary.records.items()):
        fields = summary.fields[source_type]
        shares = (fields[status] / (fields.total() or 1) for status in ("mapped", "approximated", "noted", "unmapped"))
        table.add_row(
            plain(source_type.removeprefix("Product_Context/")),
            *(str(records[status] or "") for status in ("converted", "failed", "unsupported")),
            *(f"{share:.0%}" if fields else "" for share in shares),
        )
    return table


def write_standard_output(data: bytes) -> None:
    try:
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise OutputError(f"standard output: cannot be written: {error.strerror}") from None
