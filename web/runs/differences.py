"""Compares two conversions of a record."""

import difflib
import textwrap
from collections.abc import Iterator, Mapping
from typing import NamedTuple

_SIGNS = {"-": "removed", "+": "added", " ": "kept"}
_LINES_AROUND = 2
_LINES_SHOWN = 200

Hunk = list[tuple[str, str]]
"""Consecutive lines of a diff, each marked as removed, added or kept."""


class FileChange(NamedTuple):
    before: str | None
    after: str | None
    """The file's paths before and after. A path is None if the file did not exist."""
    hunks: list[Hunk]


def file_changes(before: Mapping[str, bytes], after: Mapping[str, bytes]) -> Iterator[FileChange]:
    """Compare a record's outputs, given in order. The two main outputs are compared even if their paths differ."""
    origins = {path: path for path in after if path in before}
    if before and after and (old := next(iter(before))) not in after and (new := next(iter(after))) not in before:
        origins[new] = old
    for path, data in after.items():
        if (origin := origins.get(path)) is None:
            yield FileChange(None, path, [])
        elif origin != path or before[origin] != data:
            yield FileChange(origin, path, _hunks(before[origin], data))
    yield from (FileChange(path, None, []) for path in before if path not in origins.values())


def _hunks(*texts: bytes) -> list[Hunk]:
    before, after = (text.decode(errors="replace").splitlines() for text in texts)
    hunks: list[list[str]] = []
    for line in list(difflib.unified_diff(before, after, n=_LINES_AROUND, lineterm=""))[2:_LINES_SHOWN]:
        if line.startswith("@@"):
            hunks.append([])
        else:
            hunks[-1].append(line)
    return [_outdented(hunk) for hunk in hunks if hunk]


def _outdented(hunk: list[str]) -> Hunk:
    texts = textwrap.dedent("\n".join(line[1:] for line in hunk)).split("\n")
    return [(_SIGNS[line[0]], text) for line, text in zip(hunk, texts, strict=True)]
