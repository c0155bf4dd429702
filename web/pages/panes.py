"""Shows an XML file as numbered, coloured lines, on which a report's entries can be placed by their paths."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup, escape

from crosswalk.errors import RecordError
from crosswalk.reading.decoding import decode
from crosswalk.reading.xml_text import element_lines
from crosswalk.report import Field, ReportLine

from ..runs.run import Run, UnavailableError

# A browser becomes slow with more than this.
_LINES_SHOWN = 5000
_CHARACTERS_SHOWN = 1_000_000

_ELEMENTS_ON_A_CRAMPED_LINE = 4
_BETWEEN_TAGS = re.compile(r"(?<=>)[ \t]*(?=<[^/!])|(</[^<>]+>)[ \t]*(?=</)")
_TOKEN = re.compile(
    r"""(?P<aside><!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z))
      | (?P<text><!\[CDATA\[.*?(?:]]>|\Z)|[^<]+)
      | (?P<name></?[^\s<>]*)(?P<attributes>(?:[^<>"']+|"[^<"]*"|'[^<']*')*+)(?P<end>>?)""",
    re.DOTALL | re.VERBOSE,
)
_CONTENT_STARTS = ("/ResourceID", "/Identification_Area")
_LINES_AROUND = 3
_LINE_LENGTH = 300


@dataclass
class Line:
    number: int
    indent: str
    html: Markup
    notes: list[int] = field(default_factory=list)
    """The entries about the innermost elements that cover this line."""
    starts_note: bool = False
    span: int = _CHARACTERS_SHOWN
    """The number of further lines that those elements take."""


class Pane:
    def __init__(self, xml: str) -> None:
        """The XML must be well-formed."""
        self._elements = element_lines(xml)
        self.is_reflowed = len(self._elements) > _ELEMENTS_ON_A_CRAMPED_LINE * (xml.count("\n") + 1)
        if self.is_reflowed:
            xml = self._reflow(xml)
        xml = xml.rstrip()
        texts = xml[:_CHARACTERS_SHOWN].split("\n")[:_LINES_SHOWN]
        shown = "\n".join(texts)
        self.is_cut = len(shown) < len(xml)
        self.lines = [
            Line(number, text[: len(text) - len(text.lstrip())], html)
            for number, (text, html) in enumerate(zip(texts, highlight(shown), strict=True), 1)
        ]

    @property
    def start(self) -> int:
        """The line on which the record's own content begins, after the namespaces and the file's envelope."""
        firsts = (path.removesuffix("/ResourceID") for path in self._elements if path.endswith(_CONTENT_STARTS))
        return min((self._elements[path][0] for path in firsts), default=1)

    def has(self, path: str) -> bool:
        return path in self._elements

    def place(self, note: int, path: str) -> int | None:
        """Mark an element's lines. Return the first line's number, if that line is shown."""
        first, last = self._elements.get(path, (0, 0))
        if not 0 < first <= len(self.lines):
            return None
        for line in self.lines[first - 1 : last]:
            if last - first < line.span:
                line.span, line.notes, line.starts_note = last - first, [], False
            if last - first == line.span and note not in line.notes:
                line.notes.append(note)
                line.starts_note |= line.number == first
        return first

    def _reflow(self, xml: str) -> str:
        """Give each element a line of its own, since marks apply to whole lines."""
        xml = _BETWEEN_TAGS.sub(r"\1\n", xml)
        self._elements = element_lines(xml)
        depths = {number: path.count("/") - 1 for path, lines in self._elements.items() for number in lines}
        return "\n".join("  " * depths.get(number, 0) + text for number, text in enumerate(xml.split("\n"), 1))


class Listing(Pane):
    """The contents of a data file, with a line for each variable or column."""

    def __init__(self, fields: list[Field]) -> None:
        self._elements = {entry["path"]: (number, number) for number, entry in enumerate(fields, 1)}
        self.is_reflowed, self.is_cut = False, len(fields) > _LINES_SHOWN
        self.lines = [Line(number, "", escape(entry["value"])) for number, entry in enumerate(fields[:_LINES_SHOWN], 1)]


def highlight(xml: str) -> list[Markup]:
    """Colour each line, without its indentation.

    The page adds that separately, so that a long line wraps beneath its own start.
    """
    lines: list[list[str]] = [[]]
    for style, text in _pieces(xml):
        for position, piece in enumerate(text.split("\n")):
            if position:
                lines.append([])
            if not lines[-1]:
                piece = piece.lstrip()
            if piece:
                lines[-1].append(f'<span class="{style}">{escape(piece)}</span>' if style else escape(piece))
    return [Markup("".join(line)) for line in lines]


def _pieces(xml: str) -> Iterator[tuple[str, str]]:
    for token in _TOKEN.finditer(xml):
        if token["name"] is None:
            yield "xml-aside" if token["aside"] else "", token[0]
        elif token["attributes"]:
            yield from (("xml-tag", token["name"]), ("xml-aside", token["attributes"]), ("xml-tag", token["end"]))
        else:
            yield "xml-tag", token[0]


class Excerpt(NamedTuple):
    at: int
    lines: list[tuple[int, str]]


def as_text(data: bytes) -> str:
    """Decode a file for display, even if its encoding is what is wrong with it."""
    try:
        return decode(data)[0].encode(errors="replace").decode()
    except RecordError:
        return data.decode(errors="replace")


def place_of_error(run: Run, line: ReportLine) -> Excerpt | None:
    at = next((problem["line"] for problem in line["problems"] if "line" in problem), 0)
    first = max(at - _LINES_AROUND, 1)
    try:
        texts = as_text(run.source(line["source"]["path"])).split("\n")[first - 1 : at + _LINES_AROUND] if at else []
    except UnavailableError:
        return None
    return Excerpt(at, [(number, text[:_LINE_LENGTH]) for number, text in enumerate(texts, first)]) if texts else None
