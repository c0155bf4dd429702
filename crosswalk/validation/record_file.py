"""Reads the file that is being validated, and finds the line of each of its elements."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from xml.parsers import expat

from crosswalk.errors import RecordError
from crosswalk.reading.element import Element
from crosswalk.reading.records import Document, read_document
from crosswalk.reading.sources import Source
from crosswalk.reading.xml_text import element_lines
from crosswalk.standards import XSI_NAMESPACE
from crosswalk.validation.results import Check, Checklist, Severity

_HREF = re.compile(r"""href\s*=\s*["']([^"']*)""")
_JSON = re.compile(rb"[\s\0\xef\xbb\xbf\xfe\xff]*[{\[]")
_LEADING_LINE = re.compile(r"\Aline \d+(?::|,) ")


class RecordFile:
    def __init__(self, document: Document, checklist: Checklist, *, is_json: bool) -> None:
        self.checklist = checklist
        self.xml = document.xml
        self.records = document.records
        self.record = document.records[0]
        self.root = document.root
        self.namespaces: dict[str, int] = {}
        """The line on which each namespace is first used, starting with the root's."""
        self.xsds: dict[str, str] = {}
        """The XSD of each namespace. Only the file name is kept, since no location in a record is ever opened."""
        self.schematrons: set[str] = set()
        self._is_json = is_json
        self._read_declarations()

    def add(self, severity: Severity, check: Check, place: Element | int | None, message: str) -> None:
        self.checklist.add(severity, check, self.line(place), message)

    def line(self, place: Element | int | None) -> int | None:
        """Return a place's line. JSON has none, since it is checked as XML whose lines differ."""
        if self._is_json:
            return None
        return self._lines[place.path][0] if isinstance(place, Element) else place

    def descendants(self, name: str, below: Element | None = None) -> Iterator[Element]:
        """Yield the elements of one name, at any depth."""
        below = below or self.root
        if below.raw.find(f".//{name}") is not None:
            for child in below.children():
                yield from [child] if child.name == name else self.descendants(name, child)

    @cached_property
    def _lines(self) -> dict[str, tuple[int, int]]:
        return element_lines(self.xml)

    def _read_declarations(self) -> None:
        """Parse the namespaces and schema locations again, since reading strips them from the tree."""
        parser = expat.ParserCreate(namespace_separator="}")

        def instruction(target: str, content: str) -> None:
            if target == "xml-model" and not self.namespaces and (href := _HREF.search(content)):
                self.schematrons.add(_file_name(href[1]))

        def start(tag: str, attributes: dict[str, str]) -> None:
            if not self.namespaces:
                words = attributes.get(f"{XSI_NAMESPACE}}}schemaLocation", "").split()
                self.xsds = dict(zip(words[::2], map(_file_name, words[1::2]), strict=False))
            self.namespaces.setdefault(tag.rpartition("}")[0], parser.CurrentLineNumber)

        parser.ProcessingInstructionHandler, parser.StartElementHandler = instruction, start
        parser.Parse(self.xml, True)


def read_record_file(source: Source, checklist: Checklist) -> RecordFile | None:
    """Run the `xml` check. Return None if the file holds no record to check further."""
    checklist.ran("xml")
    try:
        data = source.read()
        document = read_document(data)
    except RecordError as error:
        checklist.add("error", "xml", error.line, _LEADING_LINE.sub("", str(error)))
        return None
    checklist.standard = document.records[0].standard
    is_json = bool(_JSON.match(data))
    if document.warning:
        checklist.add("warning", "xml", None, document.warning)
    if not is_json:
        _check_as_saved(data, checklist)
    return RecordFile(document, checklist, is_json=is_json)


def _check_as_saved(data: bytes, checklist: Checklist) -> None:
    """Check the bytes as saved. crosswalk forgives a late declaration or a wrong encoding, but an archive will not."""
    try:
        # Expat knows no multi-byte encoding but UTF-8 and UTF-16. Another one is not an error in the file.
        with suppress(ValueError, LookupError):
            expat.ParserCreate().Parse(data, True)
    except expat.ExpatError as error:
        cause = f"{expat.ErrorString(error.code)}; save it as UTF-8, with the XML declaration first"
        checklist.add("error", "xml", error.lineno, f"crosswalk can read this, but it is not well-formed XML: {cause}")


def _file_name(location: str) -> str:
    return location.strip().rpartition("/")[2]
