"""Turn XML text into `Markup` and back, using xmltodict."""

import re
from typing import Any

from crosswalk.errors import RecordError
from crosswalk.models.markup import Markup
from crosswalk.reading.xml_text import check_characters
from crosswalk.standards import XML_DECLARATION

COMMENT = "#comment"

_BLANK = " \t\n"
_PROLOG = re.compile(
    r"(?:<\?xml\s.*?\?>)?((?:\s+|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\]\s*)?>)*+)",
    re.DOTALL,
)
_INSTRUCTION = re.compile(r"<!--.*?-->|<!\[CDATA\[.*?\]\]>|(<\?)", re.DOTALL)


class _Key(str):
    """A key that is unique to one child. Plain keys would group the children by name and lose their order."""

    __slots__ = ()
    __hash__ = object.__hash__


def read_markup(xml: str) -> Markup:
    """Parse XML that has passed the limits. Raises RecordError for content that `Markup` cannot hold."""
    import xmltodict

    prolog = _PROLOG.match(xml)
    assert prolog is not None
    for found in _INSTRUCTION.finditer(xml, prolog.end()):
        if found[1]:
            line = xml.count("\n", 0, found.start()) + 1
            raise RecordError(f"line {line}: a processing instruction can be kept only before the root element", line)
    document = xmltodict.parse(
        xml,
        strip_whitespace=False,
        process_comments=True,
        postprocessor=lambda _path, key, value: (key if key == "#text" else _Key(key), value),
    )
    items = list(document.items())
    position = next(position for position, (key, _) in enumerate(items) if key != COMMENT)
    name, content = items[position]
    root = _element(str(name), content, f"/{name}")
    trailing = (f"<!--{text or ''}-->" for _, text in items[position + 1 :])
    if around := "\n".join((prolog[1].strip(), *trailing)).strip():
        root["prolog"] = around
    return root


def write_markup(root: Markup) -> str:
    """Return markup as XML text. Raises RecordError for content that XML cannot hold."""
    import xmltodict

    content = {root["name"]: _content(root, f"/{root['name']}")}
    try:
        body = xmltodict.unparse(content, full_document=False, pretty=True, indent="  ", short_empty_elements=True)
    except ValueError as error:
        raise RecordError(f"cannot be written as XML: {error}") from None
    return "".join(f"{part}\n" for part in (XML_DECLARATION, root.get("prolog"), body) if part)


def _element(name: str, content: dict[str, Any] | str | None, path: str) -> Markup:
    if not isinstance(content, dict):
        content = {"#text": content or ""}
    element, text, counts = Markup(name=name), content.get("#text", ""), dict[str, int]()
    for key, value in content.items():
        if key.startswith("@"):
            element.setdefault("attributes", {})[key[1:]] = value
        elif key == COMMENT:
            element.setdefault("children", []).append(Markup(name=COMMENT, text=value or ""))
        elif key != "#text":
            element.setdefault("children", []).append(_element(str(key), value, _below(path, str(key), counts)))
    if counts and text.strip(_BLANK):
        raise RecordError(f"{path}: text that is mixed with elements, here <{next(iter(counts))}>, cannot be kept")
    # A value of nothing but spaces can mean something, as a FillValue does.
    if text := text.strip(_BLANK) or ("" if "children" in element or "\n" in text else text):
        element["text"] = text
    return element


def _content(element: Markup, path: str) -> dict[str, Any]:
    content: dict[str, Any] = {f"@{name}": value for name, value in element.get("attributes", {}).items()}
    content["#text"] = element.get("text")
    check_characters("".join(filter(None, content.values())), path)
    counts = dict[str, int]()
    for child in element.get("children", ()):
        name = child.get("name", "")
        content[_Key(name)] = child.get("text") if name == COMMENT else _content(child, _below(path, name, counts))
    return content


def _below(path: str, name: str, counts: dict[str, int]) -> str:
    counts[name] = count = counts.get(name, 0) + 1
    return f"{path}/{name}[{count}]" if count > 1 else f"{path}/{name}"
