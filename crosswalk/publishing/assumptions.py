"""Marks the values that no label states, in a converted record and in the one that the registry holds."""

from collections.abc import Collection, Iterable, Iterator
from itertools import chain

from crosswalk.engine.mapping_file import Entry, nested_rules
from crosswalk.identity.naming import spelled_lid
from crosswalk.identity.people import is_unknown
from crosswalk.identity.syntax import split_id
from crosswalk.publishing.markup import Node
from crosswalk.spase.outline import CHOICES
from crosswalk.standards import PDS4_SEARCH_API
from crosswalk.translation.mappings import Mappings

# PDS4 states neither a variable's quantity nor its frame, so both are guesses, as is the Parameter in the report.
_GUESSED_IN_A_PARAMETER = (*CHOICES["Parameter"], "CoordinateSystem")
_UNKNOWN_QUANTITY = ("Mixed", {"MixedQuantity": "Other"})

_Default = tuple[str, str | dict[str, str]]
"""An element's name, and its value or its children's."""


class Assumptions:
    def __init__(self, mappings: Mappings) -> None:
        self._defaults: list[_Default] = [_UNKNOWN_QUANTITY, *_defaults_in(mappings.rule_files())]

    def mark_converted(self, root: Node, assumed_paths: Collection[str]) -> None:
        for path, node in root.walk():
            node.assumed |= path in assumed_paths and not node.children
            for child in node.children if node.name == "Parameter" else ():
                if child.name in _GUESSED_IN_A_PARAMETER:
                    for _, part in child.walk():
                        part.assumed = True
        for value in self._default_values(root):
            value.placeholder = value.assumed

    def mark_published(self, root: Node, resource_id: str) -> None:
        """Only in a record that began as a conversion is a term such as Binary likely to be a leftover default."""
        resource = split_id(resource_id)
        began_here = resource is not None and spelled_lid(resource) is not None
        for value in self._default_values(root, only_unknown=not began_here):
            # Curators write that default too, of data that is still coming in.
            value.assumed = value.placeholder = value.name != "RelativeStopDate"

    def _default_values(self, root: Node, only_unknown: bool = False) -> Iterator[Node]:
        """A default is written alone, so a value that has others of its name beside it is somebody's choice."""
        for _, parent in root.walk():
            for name, content in self._defaults if parent.children else ():
                found = parent.find(name)
                values = _values_if_equal(found[0], content) if len(found) == 1 else []
                if not only_unknown or any(is_unknown(value.text) for value in values):
                    yield from values


def _defaults_in(rule_files: Iterable[Entry]) -> Iterator[_Default]:
    for rule in chain.from_iterable(map(nested_rules, rule_files)):
        if "default" in rule and isinstance(rule.get("spase"), str):
            yield rule["spase"].rpartition("/")[2], rule["default"]


def _values_if_equal(node: Node, content: str | dict[str, str]) -> list[Node]:
    if not isinstance(content, dict):
        return [node] if _is_default(node.text, content) else []
    is_equal = [child.name for child in node.children] == list(content) and all(
        _is_default(child.text, content[child.name]) for child in node.children
    )
    return node.children if is_equal else []


def _is_default(text: str, default: str) -> bool:
    return text.startswith(PDS4_SEARCH_API) if default == "$product_url" else text == default
