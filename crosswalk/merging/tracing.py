"""Follow the values of a converted record into the record that they were merged into, and correct the report."""

from collections.abc import Iterator, Mapping

from crosswalk.merging.items import Counterparts, meaning
from crosswalk.merging.table import MergeTable
from crosswalk.merging.tree import Node
from crosswalk.models.values import shortened
from crosswalk.report import Assumed, Field, Target
from crosswalk.spase.outline import repeats

_SUPPLIED = "The label does not hold this. It comes from the source record in the collection."
_NOT_IN_SOURCE = "The source record in the collection does not state this, and the label was not edited here."
_SOURCE_DIFFERS = "The source record in the collection has its own value for this, and the label was not edited here."
_PREVIEW = 120


class Trace:
    def __init__(self, converted: Node, merged: Node, originals: Mapping[Node, str], table: MergeTable) -> None:
        """`originals` has the text that each node of the existing record had before the merge."""
        self._merged = merged
        self._originals = originals
        self._table = table
        self._paths = {node: path for path, node in merged.walk()}
        pairs = dict(self._pairs(converted, merged))
        self._found = {path: (node, pairs[node]) for path, node in converted.walk() if node in pairs}
        self._stated = {
            found for node, found in pairs.items() if node.children or (not node.assumed and _agree(node, found))
        }

    def was_taken(self, path: str | None) -> bool:
        """Tell whether the merge took this element of the converted record, instead of keeping an existing one."""
        return path in self._found and not self._is_original(self._found[path][1])

    def correct(self, fields: list[Field], assumed: list[Assumed]) -> None:
        """Give the entries their paths in the merged record, and add one for each value that the label lacks."""
        for field in (field for field in fields if "targets" in field):
            pairs = [self._found[target["path"]] for target in field["targets"] if target["path"] in self._found]
            paths = dict.fromkeys(self._paths[found] for _, found in pairs)
            field["targets"] = [Target(output=0, path=path) for path in paths]
            if not pairs:
                del field["targets"], field["rule"]
                field["status"], field["reason"] = "unmapped", _NOT_IN_SOURCE
            elif field["status"] == "mapped" and not any(node.children or _agree(node, found) for node, found in pairs):
                field["status"], field["reason"] = "approximated", _SOURCE_DIFFERS
        for entry in assumed:
            entry["path"] = self._paths[self._found[entry["path"]][1]]
        assumed += self._supplied(self._merged)

    def _pairs(self, converted: Node, merged: Node) -> Iterator[tuple[Node, Node]]:
        yield converted, merged
        others = Counterparts(merged, self._table.keys)
        for child in converted.children:
            if child.children:
                found = others.of_item(child)
            elif repeats(converted.name, child.name):
                found = others.of_value(child)
            else:
                found = next(iter(merged.find(child.name)), None)
            if found:
                yield from self._pairs(child, found)

    def _supplied(self, container: Node) -> Iterator[Assumed]:
        """Yield one entry for each value or whole container that only the existing record has."""
        for child in container.children:
            if child in self._stated:
                yield from self._supplied(child)
            elif self._is_original(child):
                first = next((node.text for _, node in child.walk() if node.text), "")
                value = shortened(" ".join(first.split()), _PREVIEW)
                yield Assumed(output=0, path=self._paths[child], value=value, reason=_SUPPLIED)

    def _is_original(self, node: Node) -> bool:
        return self._originals.get(node) == node.text


def _agree(one: Node, other: Node) -> bool:
    return meaning(one) == meaning(other)
