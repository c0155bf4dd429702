"""Give a merged record the form that today's SPASE and its registry ask for."""

import re

from crosswalk.errors import RecordError
from crosswalk.identity.syntax import version_key
from crosswalk.merging.tree import Node
from crosswalk.spase.outline import CHOICES, is_value, order_in
from crosswalk.spase.terms import LATER_VERSION
from crosswalk.standards import SPASE_NAMESPACE, SPASE_VERSION

_ATTRIBUTE = re.compile(r"""\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
_SPAN = re.compile(rb"<StartDate>([^<.]+)(?:\.(\d+))?(?=Z</StartDate>\s*<StopDate>\1\.(\d+))")


def with_dates_in_text_order(xml: bytes) -> bytes:
    """Pad a start time with zeros. The registry compares it with the stop as text, where 00Z follows 00.5Z."""

    def padded(span: re.Match[bytes]) -> bytes:
        return b"<StartDate>%b.%b" % (span[1], (span[2] or b"").ljust(len(span[3]), b"0"))

    return _SPAN.sub(padded, xml)


def drop_empty_elements(node: Node) -> None:
    for child in list(node.children) if node.name != "Extension" else ():
        drop_empty_elements(child)
        if not child.children and not child.text:
            node.remove(child)


def modernise(root: Node, version: str, converted: Node) -> None:
    """Put a record of the given version in the schema's order, as SPASE 2.7.1. A record of 2.7.2 keeps its version.

    `converted` supplies the declarations of the root. Raises RecordError if something would be lost or misplaced.
    """
    if version_key(version) > version_key(LATER_VERSION):
        raise RecordError(f"it follows SPASE {version}, and crosswalk knows the versions up to {LATER_VERSION}")
    target = version if version == LATER_VERSION else SPASE_VERSION
    attributes = dict(_ATTRIBUTE.findall(root.start_tag))
    if version != target or attributes.get("xmlns", "")[1:-1] != SPASE_NAMESPACE:
        ours = dict(_ATTRIBUTE.findall(converted.start_tag))
        others = "".join(f" {name}={value}" for name, value in attributes.items() if name not in ours)
        root.start_tag = f"{converted.start_tag[:-1].replace(SPASE_VERSION, target)}{others}>"
        set_value(root, "Version", target)
    for path, node in root.walk():
        _put_in_order(node, path, target)


def set_value(parent: Node, name: str, text: str) -> None:
    if found := parent.find(name):
        found[0].set_text(text)
    else:
        parent.append(Node.of(name, text))


def _put_in_order(node: Node, path: str, version: str) -> None:
    order, choice = order_in(node.name, version == LATER_VERSION), CHOICES.get(node.name, ())
    if node.text and (order or node.name == "Extension"):
        raise RecordError(f"{path} holds text of its own, where SPASE {version} allows only elements")
    if not order:
        return
    for child in node.children:
        if child.name not in order:
            raise RecordError(f"{path}/{child.name} has no place in SPASE {version}")
        if child.children and is_value(node.name, child.name):
            raise RecordError(f"{path}/{child.name} holds elements, where SPASE {version} allows only text")
    if choice and sum(child.name in choice for child in node.children) != 1:
        raise RecordError(f"{path} needs exactly one of {', '.join(choice)}")
    node.children.sort(key=lambda child: order.index(child.name))
