"""Mark the values that no label states, both in a converted record and in the one that a registry holds."""

from collections.abc import Collection, Iterator

from crosswalk.identity.carried import read_product_url
from crosswalk.identity.people import is_unknown
from crosswalk.merging.table import Content, MergeTable
from crosswalk.merging.tree import Node


def mark_converted(root: Node, assumed_paths: Collection[str], table: MergeTable) -> None:
    for path, node in root.walk():
        node.assumed |= path in assumed_paths
        for guessed in (child for child in node.children if child.name in table.guessed.get(node.name, ())):
            for _, part in guessed.walk():
                part.assumed = True
    for value in _placeholders(root, table):
        value.placeholder = value.assumed


def mark_published(root: Node, table: MergeTable, *, began_as_label: bool) -> None:
    """Mark the leftover defaults. A term such as Binary is likely to be one only if the record began as a label."""
    for value in _placeholders(root, table, only_unknown=not began_as_label):
        # Curators also write RelativeStopDate P0D themselves, for data that is still coming in.
        value.assumed = value.placeholder = value.name != "RelativeStopDate"


def _placeholders(root: Node, table: MergeTable, only_unknown: bool = False) -> Iterator[Node]:
    """Yield the values that equal a default. A default is written alone, so a repeated value is not one."""
    for _, parent in root.walk():
        for name, content in table.placeholders if parent.children else ():
            found = parent.find(name)
            values = _values_if_equal(found[0], content) if len(found) == 1 else []
            if not only_unknown or any(is_unknown(value.text) for value in values):
                yield from values
        # A label's page is only a placeholder for the address of a data file.
        if parent.name == "Source" and parent.value("SourceType") != "Layout" and not only_unknown:
            yield from (url for url in parent.find("URL") if read_product_url(url.text))


def _values_if_equal(node: Node, content: Content) -> list[Node]:
    if not isinstance(content, dict):
        return [node] if _is_default(node.text, content) else []
    is_equal = [child.name for child in node.children] == list(content) and all(
        _is_default(child.text, content[child.name]) for child in node.children
    )
    return node.children if is_equal else []


def _is_default(text: str, default: str) -> bool:
    return bool(read_product_url(text)) if default == "$product_url" else text == default
