"""Parses XML text into a tree of local names, and enforces the size limits."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from itertools import chain, islice
from operator import itemgetter
from sys import intern
from xml.etree import ElementTree
from xml.parsers import expat

from crosswalk.errors import RecordError
from crosswalk.reading.limits import MAX_DEPTH, MAX_ELEMENTS, too_deep, too_many

_CHUNK = 256 * 1024
_SURELY_WITHIN = len("<a/>") * MAX_ELEMENTS
"""No shorter text can hold too many elements or attributes."""
_CHILDREN = itemgetter(slice(None))
_DECLARATION = re.compile(r"(\s*)(<\?xml\s[^>]*\?>)")
_PLAIN_ROOT = re.compile(
    r'(?:<\?[^>]*\?>|\s)*<\w+\s(?:[\w:]+="[^"<]*"|\s)*?(?P<declaration>xmlns="(?P<namespace>[\w:/.-]+)")[^>]*>'
)
_INDENTATION = re.compile(r">\n[ \t]++<")
_ATTRIBUTE = re.compile(r"""=\s*["']""")
_NOT_XML = "[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]"
"""This pattern is slow to compile, so it is not compiled until it is needed."""
_ENCODING = re.compile(r"""(encoding\s*=\s*["'])(?!utf-8["'])[^"']*""", re.IGNORECASE)


def with_true_declaration(text: str) -> str:
    """Move the XML declaration to the start, and make it say UTF-8. Lines keep their numbers."""
    match = _DECLARATION.match(text)
    if match is None or (start := _ENCODING.sub(r"\1UTF-8", match[2]) + match[1]) == match[0]:
        return text
    return start + text[match.end() :]


def parse_xml(text: str) -> tuple[ElementTree.Element, str]:
    """Return the root, with namespaces stripped from every tag, and the namespace that the root was in."""
    _check_attributes(text)
    try:
        text, namespace = _without_sole_namespace(text)
        # If a namespace was found above, the pattern has already ruled out a DOCTYPE.
        if not namespace and "<!DOCTYPE" in text:
            _refuse_entities(text)
        root = _parse(text)
    except ElementTree.ParseError as error:
        raise _malformed(error.code, *error.position) from None
    except expat.ExpatError as error:
        raise _malformed(error.code, error.lineno, error.offset) from None
    if not namespace:
        namespace = root.tag[1:].partition("}")[0] if root.tag.startswith("{") else ""
        local_names = _LocalNames()
        for element in root.iter():
            element.tag = local_names[element.tag]
    level = [root]
    for _ in range(MAX_DEPTH - 1):
        if not (level := list(filter(len, chain.from_iterable(map(_CHILDREN, level))))):
            return root, namespace
    raise too_deep()


def element_lines(text: str) -> dict[str, tuple[int, int]]:
    """Map the report path of each element of well-formed XML to its first and last line."""
    parser = expat.ParserCreate()
    lines: dict[str, tuple[int, int]] = {}
    open_elements: list[tuple[str, int, dict[str, int]]] = [("", 0, {})]

    def start(tag: str, _attributes: object) -> None:
        name = tag.rpartition(":")[2]
        parent, _, counts = open_elements[-1]
        counts[name] = count = counts.get(name, 0) + 1
        open_elements.append((f"{parent}/{name}" + (f"[{count}]" if count > 1 else ""), parser.CurrentLineNumber, {}))

    def end(_tag: str) -> None:
        path, first, _ = open_elements.pop()
        lines[path] = (first, parser.CurrentLineNumber)

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.Parse(text, True)
    return lines


def check_characters(text: str, path: str) -> None:
    if match := re.search(_NOT_XML, text):
        raise RecordError(f"{path}: the character U+{ord(match[0]):04X} is not allowed in XML")


def _check_attributes(text: str) -> None:
    if len(text) > _SURELY_WITHIN and next(islice(_ATTRIBUTE.finditer(text), MAX_ELEMENTS, None), None):
        raise too_many("attributes")


def _without_sole_namespace(text: str) -> tuple[str, str]:
    """Blank out the root's namespace if it is the only one, which is much quicker than stripping every tag."""
    root = _PLAIN_ROOT.match(text, 0, _CHUNK)
    if root is None or text.find("xmlns", root.end()) >= 0 or root[0].count("xmlns") != 1 + root[0].count("xmlns:xsi="):
        return text, ""
    start, end = root.span("declaration")
    return f"{text[:start]}{' ' * (end - start)}{text[end:]}", root["namespace"]


class _LocalNames(dict[str, str]):
    def __missing__(self, tag: str) -> str:
        name = self[tag] = intern(tag.rpartition("}")[2])
        return name


def _malformed(code: int, line: int, column: int) -> RecordError:
    return RecordError(f"line {line}, column {column + 1}: not well-formed XML: {expat.ErrorString(code)}", line)


def _parse(text: str) -> ElementTree.Element:
    """Parse without the indentation, which would take most of the tree's memory and much of the time to build it.

    Indentation is kept in a file with CDATA, where it could be part of a value. A malformed file is parsed again with
    it, so that the error has the right column.
    """
    if "[" not in text or "<![" not in text:
        with suppress(ElementTree.ParseError):
            return _parse_in_chunks(text, partial(_INDENTATION.sub, ">\n<"))
    return _parse_in_chunks(text, str)


def _parse_in_chunks(text: str, prepare: Callable[[str], str]) -> ElementTree.Element:
    """Parse piece by piece, so that what is over a limit is refused before the whole file is built."""
    builder = ElementTree.TreeBuilder()
    holder = builder.start("holder", {})
    parser = ElementTree.XMLParser(target=builder)
    for offset in range(0, len(text), _CHUNK):
        # Counting angle brackets is quick, though it counts a comment as an element.
        if offset == _CHUNK and len(text) > _SURELY_WITHIN and text.count("<") - text.count("</") > MAX_ELEMENTS:
            raise too_many("elements")
        parser.feed(prepare(text[offset : offset + _CHUNK]))
        newest, depth = holder, 0
        while len(newest):
            newest, depth = newest[-1], depth + 1
            if depth > MAX_DEPTH:
                raise too_deep()
    parser.close()
    return holder[0]


class _RootReachedError(Exception):
    pass


def _refuse_entities(text: str) -> None:
    """Read only the prolog, where an entity would be declared."""
    parser = expat.ParserCreate()

    def refuse(name: str, *_: object) -> None:
        line = parser.CurrentLineNumber
        raise RecordError(f"line {line}: entity declarations are not allowed (found {name!r})", line)

    def stop(*_: object) -> None:
        raise _RootReachedError

    parser.EntityDeclHandler, parser.StartElementHandler = refuse, stop
    try:
        parser.Parse(text, True)
    except _RootReachedError:
        return
