"""What a run did to its folder, and how to check the result with NASA's tool."""

from collections.abc import Sequence
from shlex import join

from crosswalk.cli.display import console, plain
from crosswalk.run.conversion import Conversion

_SHOWN = 10
_NAMED = 3
_HOW = {
    **{key: f"Use the key {key} in the decisions file." for key in ("title", "authors", "doi")},
    "document": "Give one with --document.",
}


def print_changes(conversion: Conversion, is_dry_run: bool) -> None:
    """List every file that is removed or kept from pruning. A dry run lists all the changes."""
    changes, versions, most = conversion.changes, conversion.versions, None if is_dry_run else _SHOWN
    if is_dry_run:
        _list("would add", changes.added)
        _list("would replace", changes.replaced)
    _list("would remove" if is_dry_run else "removed", changes.removed)
    _list("protected, so left as it is", changes.protected, most)
    _list("kept, because it may be the only copy (--force removes it)", changes.kept)
    if versions:
        _list("new", versions.new, most)
        _list("changed", versions.changed, most)
        _list("gone", versions.gone)
        counts = ", ".join(f"{len(lidvids)} {state}" for state, lidvids in vars(versions).items())
        _say(f"Products, compared with the previous delivery: {counts}.")
    counts = f"{len(changes.added)} added, {len(changes.replaced)} replaced, {len(changes.removed)} removed"
    _say(f"Files: {counts}. This was a dry run, so nothing was written." if is_dry_run else f"Files: {counts}.")


def print_nasa_command(conversion: Conversion) -> None:
    if commands := conversion.nasa_commands:
        others = f" (change -t for each of the {len(commands) - 1} other bundles)" if commands[3:] else ""
        _say(f"To check with NASA's validate{others}:")
        for command in commands[:1] if others else commands:
            _say(f"  {join(command)}")


def print_advice(conversion: Conversion) -> None:
    if conversion.advice:
        _say("Before you deliver:")
    for topic, message, subjects in conversion.advice:
        more = f" and {len(subjects) - _NAMED} more" if subjects[_NAMED:] else ""
        _say(f"  - {message} {_HOW.get(topic, '')}".rstrip(), f"    {', '.join(subjects[:_NAMED])}{more}")


def _list(state: str, names: Sequence[str], most: int | None = None) -> None:
    if names:
        lines = [f"{state}: {name}" for name in names[:most]]
        _say(*lines, *([f"{state}: and {len(names) - len(lines)} more"] if len(names) > len(lines) else []))


def _say(*lines: str) -> None:
    console(stderr=True).print(*map(plain, lines), sep="\n", soft_wrap=True)
