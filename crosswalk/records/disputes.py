"""Find the values on which a collection's members disagree, and leave those out of the collection's record."""

from collections.abc import Hashable

from crosswalk.engine.draft import Branch, Node
from crosswalk.engine.ledger import Ledger
from crosswalk.mapping.translation import Problems
from crosswalk.models.units import plain_unit
from crosswalk.models.values import quoted

_OF_A_PARAMETER = ("Units", "FillValue", "ValidMin", "ValidMax", "Caveats")
"""The elements of a Parameter that decide how its numbers are read. Caveats holds the scaling."""
_MOST_SHOWN = 3


class Disputes:
    def __init__(self) -> None:
        self._rivals: dict[Node, dict[Hashable, str]] = {}
        """For each disputed value in the record, the first few values that members give, by their meaning."""

    def __len__(self) -> int:
        return sum(map(len, self._rivals.values()))

    def collect(self, ledger: Ledger) -> None:
        """Note where one member's values differ from those that an earlier member put into the record."""
        for placement in (each for placements in ledger.placements.values() for each in placements):
            node = placement.nodes[0]
            first = node.parent.twin if node.parent else None
            if node.slot and node.slot.tag in _OF_A_PARAMETER and isinstance(first, Branch):
                for kept in first.children.get(node.slot, ()):
                    self._compare(kept, [kept.text, node.text])
        for node in (assumption.node for assumption in ledger.assumptions):
            if node.slot and node.slot.tag == "Cadence":
                # The rule joins the members' cadences, so that a second one can be seen here.
                self._compare(node, node.text.split("; "))

    def settle(self, problems: Problems) -> None:
        """Take each disputed value out of the record, with a warning."""
        for node, rivals in self._rivals.items():
            parent = node.parent
            assert parent is not None
            assert node.slot is not None
            keys = [key.text for slot, nodes in parent.children.items() if slot.tag == "ParameterKey" for key in nodes]
            subject = " of ".join([node.slot.tag, *keys])
            message = f"The members disagree on the {subject}: {', '.join(map(quoted, rivals.values()))}."
            problems.add("warning", "conflict", f"{message} It is left out of the record.")
            node.discard(message)
            parent.data = None
            if keys:
                parent.seal()

    def _compare(self, node: Node, texts: list[str]) -> None:
        values = self._rivals.get(node, {})
        for text in texts:
            if len(values) < _MOST_SHOWN:
                values.setdefault(_meaning(node, text), text)
        if len(values) > 1:
            self._rivals[node] = values


def _meaning(node: Node, text: str) -> Hashable:
    """Return a key that is equal for two spellings of one number or one unit."""
    try:
        return repr(float(text))
    except ValueError:
        return plain_unit(text) if node.slot and node.slot.tag == "Units" else text
