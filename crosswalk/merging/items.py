"""Decide which values and repeated items of an existing record are the same as those of a converted one."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import product

from anyascii import anyascii

from crosswalk.identity.carried import read_product_url
from crosswalk.merging.tree import Node
from crosswalk.models.times import chronological, read_time

BY_POSITION = ("",)
"""The keys that pair items by their position alone."""
_CHARACTERS = {"day": len("2000-01-01"), "year": len("2000")}


def meaning(node: Node) -> Hashable:
    """Return a key that is equal for two spellings of one value, and for two containers of equal values."""
    if node.children:
        return frozenset((child.name, meaning(child)) for child in node.children)
    return (
        (node.name.endswith("Date") and moment_of(node)) or read_product_url(node.text) or " ".join(node.text.split())
    )


def says_no_more(converted: Node, published: Node, dates_to: str | None) -> bool:
    """Tell whether the converted value is the existing one, or a copy of it that is coarser, cut short or in ASCII."""
    ours, theirs = meaning(converted), meaning(published)
    if isinstance(ours, str) and isinstance(theirs, str):
        copies = (theirs, " ".join(anyascii(theirs).split()))
        return any(copy.startswith(ours[:-3]) if ours.endswith("...") else copy == ours for copy in copies)
    if dates_to and converted.name.endswith("Date"):
        return converted.text[: _CHARACTERS[dates_to]] == published.text[: _CHARACTERS[dates_to]]
    return ours == theirs


def moment_of(value: Node) -> tuple[str, float] | None:
    try:
        return chronological(read_time(value.text).utc)
    except ValueError:
        return None


def identity(value: Node) -> Hashable:
    """Return a key like `meaning`, except that links to different versions of one label are equal."""
    link = read_product_url(value.text)
    return link[0] if link else meaning(value)


def pair_items(items: list[Node], others: list[Node], keys: Sequence[str]) -> dict[Node, Node]:
    """Map each item to its counterpart among the others, if it has one. The keys are tried in order."""
    pairs: dict[Node, Node] = {}
    free = set(others)
    for key in keys:
        holders = _index(filter(free.__contains__, others), key)
        for item in (item for item in items if item not in pairs):
            candidates = (found for value in _identities(item, key) for found in holders.get(value, ()))
            if counterpart := next(filter(free.__contains__, candidates), None):
                pairs[item] = counterpart
                free.remove(counterpart)
    return pairs


class Counterparts:
    """The children of a container, indexed so that finding each of thousands of Parameters stays quick."""

    def __init__(self, container: Node | None, keys: Mapping[str, Sequence[str]]) -> None:
        self._container = container
        self._keys = keys
        self._indexes: dict[tuple[str, str | None], dict[Hashable, list[Node]]] = {}

    def of_item(self, item: Node) -> Node | None:
        """Return the child that is the same item. An item that has no keys takes the first child of its name."""
        for key in self._keys.get(item.name, BY_POSITION):
            if found := self._first(item, key):
                return found
        return None

    def of_value(self, value: Node) -> Node | None:
        """Return the first child that has the same name and meaning."""
        return self._first(value, None)

    def _first(self, node: Node, key: str | None) -> Node | None:
        if (node.name, key) not in self._indexes:
            self._indexes[node.name, key] = _index(self._container.find(node.name) if self._container else (), key)
        index = self._indexes[node.name, key]
        return next((index[value][0] for value in _identities(node, key) if value in index), None)


def pair_vague_items(items: list[Node], others: list[Node], keys: Sequence[str]) -> dict[Node, Node]:
    """Pair each item whose keys are only assumed with any free counterpart, since such keys identify nothing."""
    pairs, taken = {}, set[Node]()
    any_other, vague_other = iter(others), (other for other in others if _is_vague(other, keys))
    for item in items:
        candidates = any_other if _is_vague(item, keys) else vague_other
        if counterpart := next((found for found in candidates if found not in taken), None):
            pairs[item] = counterpart
            taken.add(counterpart)
    return pairs


def grouped_as(converted: list[Node], published: list[Node], keys: Sequence[str]) -> list[Node]:
    """Group the converted AccessInformation items as the existing record does. A label gives one for each URL."""
    groups: dict[Node, Node] = {}
    for item in converted:
        urls = set(_identities(item, "AccessURL/URL"))
        homes = [found for found in published if urls.intersection(_identities(found, "AccessURL/URL"))]
        first = groups.setdefault(pair_items([item], homes, keys).get(item, item), item)
        if first is not item:
            formats = set(map(meaning, first.find("Format")))
            first.children += item.find("AccessURL")
            first.children += [found for found in item.find("Format") if meaning(found) not in formats]
    return list(groups.values())


def _index(nodes: Iterable[Node], key: str | None) -> dict[Hashable, list[Node]]:
    index = defaultdict(list)
    for node in nodes:
        for value in _identities(node, key):
            index[value].append(node)
    return index


def _identities(item: Node, key: str | None) -> list[Hashable]:
    """Return the values by which a key tells an item. Without a key, the whole item is the value."""
    if key is None:
        return [meaning(item)]
    return list(product(*([identity(value) for value in item.find(path)] for path in key.split())))


def _is_vague(item: Node, keys: Sequence[str]) -> bool:
    values = [value for key in keys if " " not in key for value in item.find(key)]
    return bool(values) and all(value.assumed for value in values)
