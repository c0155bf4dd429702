"""Turns the SPASE registry's JSON back into the XML that it was generated from."""

import json
import re
from collections.abc import Iterator

from crosswalk.errors import ForeignError, RecordError
from crosswalk.reading.limits import MAX_DEPTH, MAX_ELEMENTS, too_deep, too_many
from crosswalk.reading.xml_text import check_characters
from crosswalk.standards import SPASE_NAMESPACE, XML_DECLARATION, escape

_NAME = re.compile(r"[A-Za-z_][\w.-]*", re.ASCII)
_ATTRIBUTE = re.compile(r"xmlns(:.*)?|xsi:.*|schemaLocation|(xml:)?lang|[@$].+")
_OWN = re.compile(r"(?:[@$]|(?=(?:xml:)?lang$))(?!xmlns|schemaLocation)((?:xml:)?[A-Za-z_][\w.-]*)", re.ASCII)
_TEXT_KEYS = ("#text", "_", "$t")
_TOO_MANY_ITEMS = re.compile(rf'(?:(?:[^",{{]++|"(?:[^"\\]++|\\.)*+")*+[,{{]){{{MAX_ELEMENTS + 1}}}+')
"""Outside strings, a comma or a brace opens each element."""


class _Pairs(list[tuple[str, object]]):
    """A JSON object that keeps a repeated key, which a dict would drop in silence."""


def json_as_xml(text: str) -> str:
    if len(text) > MAX_ELEMENTS and _TOO_MANY_ITEMS.match(text):
        raise too_many("elements")
    try:
        document = json.loads(text, object_pairs_hook=_Pairs, parse_int=str, parse_float=str, parse_constant=str)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise RecordError(f"{place}: not valid JSON: {error.msg}", error.lineno) from None
    except RecursionError:
        raise too_deep() from None
    roots = [value for key, value in document if key == "Spase"] if isinstance(document, _Pairs) else []
    if len(roots) != 1 or not isinstance(roots[0], _Pairs):
        raise ForeignError('not a SPASE record: the JSON must be an object with one "Spase" object in it')
    body = "".join(_children(roots[0], ("Spase",)))
    start = f'<Spase xmlns="{SPASE_NAMESPACE}"{_attributes(roots[0], ("Spase",))}>'
    return f"{XML_DECLARATION}\n{start}\n{body}</Spase>\n"


def _children(pairs: _Pairs, trail: tuple[str, ...]) -> Iterator[str]:
    for name, value in pairs:
        if name in _TEXT_KEYS or _ATTRIBUTE.fullmatch(name):
            continue
        if not _NAME.fullmatch(name):
            raise RecordError(f"/{'/'.join(trail)}: the key {name!r} is not an element name")
        for item in value if type(value) is list else [value]:
            yield from _element(item, (*trail, name))


def _element(value: object, trail: tuple[str, ...]) -> Iterator[str]:
    if len(trail) > MAX_DEPTH:
        raise too_deep()
    name, indent = trail[-1], "  " * (len(trail) - 1)
    if not isinstance(value, _Pairs):
        yield f"{indent}<{name}>{_text(value, trail)}</{name}>\n"
        return
    text = "".join(_text(item, trail) for key, item in value if key in _TEXT_KEYS)
    yield f"{indent}<{name}{_attributes(value, trail)}>{text}\n"
    yield from _children(value, trail)
    yield f"{indent}</{name}>\n"


def _attributes(pairs: _Pairs, trail: tuple[str, ...]) -> str:
    """Write an element's attributes, except those that only name a namespace or a schema."""
    found = {match[1]: value for key, value in pairs if key not in _TEXT_KEYS and (match := _OWN.fullmatch(key))}
    values = {name: _text(value, trail).replace('"', "&quot;") for name, value in found.items()}
    return "".join(f' {name}="{value}"' for name, value in values.items())


def _text(value: object, trail: tuple[str, ...]) -> str:
    if isinstance(value, list):
        raise RecordError(f"/{'/'.join(trail)}: a value is expected here, not a list")
    text = "" if value is None else value if isinstance(value, str) else json.dumps(value)
    check_characters(text, f"/{'/'.join(trail)}")
    return escape(text)
