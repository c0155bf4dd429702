"""Writes and reads notes: labelled lines of text that keep a field which the target standard has no element for.

An element with notes looks like this:

The element's own text, if it has any.

From the source record:
* Cadence: PT1S
* Caveats: A long value
  goes on, indented.
"""

import re
from collections.abc import Iterable

HEADING = "From the source record:"

_BLOCK = re.compile(rf"^[ \t]*{HEADING}\s*\n(?=[ \t]*\* [^:\n]+: )", re.MULTILINE)
_LINE = re.compile(r"\* ([^:\n]+): (.*)")


def join_notes(text: str, notes: Iterable[tuple[str, str]], blank_line: bool = False) -> str:
    """Append notes to a text. SPASE's mark-up needs a blank line before a list."""
    lines = (f"* {label}: {value}".replace("\n", "\n  ").replace("\n  \n", "\n\n") for label, value in notes)
    block = HEADING + ("\n\n" if blank_line else "\n") + "\n".join(lines)
    return f"{text}\n\n{block}" if text else block


def split_notes(text: str) -> tuple[str, list[tuple[str, str]]]:
    """Return an element's own text, and the label and value of each of its notes."""
    heading = _BLOCK.search(text)
    if heading is None:
        return text, []
    lines = text[heading.end() :].split("\n")
    margin = len(lines[0]) - len(lines[0].lstrip())
    notes: list[tuple[str, list[str]]] = []
    own = [text[: heading.start()]]
    for line in lines:
        indent = len(line) - len(line.lstrip())
        if indent <= margin and (match := _LINE.fullmatch(line.strip())):
            notes.append((match[1], [match[2]]))
        elif notes and (indent > margin or not line.strip()):
            notes[-1][1].append(line[min(indent, margin + 2) :])
        else:
            # Someone has added text after the notes.
            own.append(line)
    return "\n".join(own).strip(), [(label, "\n".join(value).strip()) for label, value in notes]
