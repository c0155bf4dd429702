"""Finishes a merged record: its revision event and release date, and the form that today's SPASE asks for."""

import re

from crosswalk.errors import RecordError
from crosswalk.identity.syntax import version_key
from crosswalk.publishing.tree import Node
from crosswalk.serialization.writer import SIGNATURE
from crosswalk.spase.outline import CHOICES, is_value, order_in
from crosswalk.standards import SPASE_NAMESPACE, SPASE_VERSION

_ATTRIBUTE = re.compile(r"""\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")


def without_signature(xml: str) -> str:
    return xml.replace(f"{SIGNATURE}\n", "", 1)


def add_revision(resource: Node, release_date: str, note: str) -> None:
    """A Granule has no header, and so a date but no history."""
    header = next(iter(resource.find("ResourceHeader")), None)
    _set(header or resource, "ReleaseDate", release_date)
    if header is None:
        return
    event = Node.of("RevisionEvent", children=(Node.of("ReleaseDate", release_date), Node.of("Note", note)))
    if histories := header.find("RevisionHistory"):
        histories[0].append(event)
    else:
        header.append(Node.of("RevisionHistory", children=(event,)))


def drop_empty_elements(node: Node) -> None:
    for child in list(node.children) if node.name != "Extension" else ():
        drop_empty_elements(child)
        if not child.children and not child.text:
            node.remove(child)


def modernise(root: Node, version: str, converted: Node) -> None:
    """Raises RecordError if that would lose or misplace something."""
    if version_key(version) > version_key(SPASE_VERSION):
        raise RecordError(f"it follows SPASE {version}, and crosswalk writes the older {SPASE_VERSION}")
    attributes = dict(_ATTRIBUTE.findall(root.start_tag))
    if version != SPASE_VERSION or attributes.get("xmlns", "")[1:-1] != SPASE_NAMESPACE:
        ours = dict(_ATTRIBUTE.findall(converted.start_tag))
        others = "".join(f" {name}={value}" for name, value in attributes.items() if name not in ours)
        root.start_tag = f"{converted.start_tag[:-1]}{others}>"
        _set(root, "Version", SPASE_VERSION)
    for path, node in root.walk():
        _put_in_order(node, path)


def _put_in_order(node: Node, path: str) -> None:
    order, choice = order_in(node.name), CHOICES.get(node.name, ())
    if node.text and (order or node.name == "Extension"):
        raise RecordError(f"{path} holds text of its own, where SPASE {SPASE_VERSION} allows only elements")
    if not order:
        return
    for child in node.children:
        if child.name not in order:
            raise RecordError(f"{path}/{child.name} has no place in SPASE {SPASE_VERSION}")
        if child.children and is_value(node.name, child.name):
            raise RecordError(f"{path}/{child.name} holds elements, where SPASE {SPASE_VERSION} allows only text")
    if choice and sum(child.name in choice for child in node.children) != 1:
        raise RecordError(f"{path} needs exactly one of {', '.join(choice)}")
    node.children.sort(key=lambda child: order.index(child.name))


def _set(parent: Node, name: str, text: str) -> None:
    if found := parent.find(name):
        found[0].set_text(text)
    else:
        parent.append(Node.of(name, text))
