"""Works out the `crosswalk convert` command that brings a folder up to date with the answers."""

import os
import shlex
from collections.abc import Iterable, Iterator
from functools import cache

from crosswalk.errors import UsageError
from crosswalk.reading.sources import file_of, find_sources

from .indexed_report import ListedRecord

_FOLLOWED = ("Instrument", "Observatory", "Product_Context")


def convert_command(records: list[ListedRecord], references: Iterable[str], decisions: str, folder: str) -> str | None:
    """Return the command, or None if no record's source and options are known.

    A folder does not record its inputs, so they are derived from the report. Only the records that share the first
    one's options are named, without those that `--follow` brought in. A run converts any other record again by itself,
    with that record's own options, if a changed decision affects it.
    """
    references = list(references)
    known = [record for record in records if not record.is_data and not record.is_of_1_0_0 and record.path != "-"]
    given = [record for record in known if not _was_followed(record, references)] or known
    if not given:
        return None
    options = _options_of(given[0])
    inputs = sorted(set(_inputs([record for record in given if _options_of(record) == options])))
    others = sorted(set(_inputs([record for record in given if _options_of(record) != options])))
    words = ["crosswalk", "convert", *map(_as_argument, inputs)]
    for name in (*references, *others):
        words += ["--with", name]
    for name, value in options.items():
        words += [f"--{name.replace('_', '-')}", value]
    return shlex.join([*words, "--decisions", decisions, "-o", folder])


def _was_followed(record: ListedRecord, references: list[str]) -> bool:
    is_reference = any(f"{record.path}/".startswith(f"{name.rstrip('/')}/") for name in references)
    return is_reference and record.type.startswith(_FOLLOWED)


def _options_of(record: ListedRecord) -> dict[str, str]:
    return {name: value for name, value in record.options.items() if name != "folder"}


def _inputs(records: list[ListedRecord]) -> Iterator[str]:
    """Yield for each record the outermost folder that holds no record but these, or else the record's own file."""
    paths = {file_of(record.path) for record in records}

    @cache
    def is_whole(folder: str) -> bool:
        try:
            return all(source.name in paths for source in find_sources(folder))
        except UsageError:
            return False

    for record in records:
        path = file_of(record.path)
        if "base_url" not in record.options:
            while (above := os.path.dirname(path)) not in ("", path) and is_whole(above):
                path = above
        elif path == record.path:
            # A file's URL depends on which folder was given, and the report has the path below that folder.
            below = record.options.get("folder", "")
            path = (path.removesuffix(below + os.path.basename(path)).rstrip("/") or ".") if below else path
        yield path


def _as_argument(path: str) -> str:
    return f"./{path}" if path.startswith("-") else path
