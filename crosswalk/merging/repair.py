"""Make an old or invalid SPASE record valid, so that what is right in it can be written again."""

import re
from dataclasses import dataclass, field

from crosswalk.merging.items import Counterparts
from crosswalk.merging.table import MergeTable
from crosswalk.merging.tree import Node
from crosswalk.models.base import Slot
from crosswalk.models.values import DateTime, Terms, Text, UnfitError, Value
from crosswalk.spase.outline import CHOICES, RENAMED, order_in, shape_named
from crosswalk.spase.terms import LATER_TERMS


@dataclass
class Repair:
    table: MergeTable
    allows_later: bool
    """Whether the elements and terms of SPASE 2.7.2 may stay."""
    uses_later: bool = False
    """Set when one of those was found and kept."""
    removed: list[str] = field(default_factory=list)
    """The names of the elements that had to go."""

    def repair(self, node: Node, spare: Node | None) -> bool:
        """Respell or remove the invalid children of a container, and return whether it is complete afterwards.

        A required child that is missing is moved here from `spare`, the same container in a converted record.
        """
        shape, order = shape_named(node.name), order_in(node.name, self.allows_later)
        if shape is None or not order:
            return not node.text
        if node.text:
            self.removed.append(f"text in {node.name}")
            node.remove_own_text()
        taken, choice = set[str | tuple[str, ...]](), CHOICES.get(node.name, ())
        spares = Counterparts(spare, self.table.keys)
        for child in list(node.children):
            if name := RENAMED.get(child.name):
                child.name, child.start_tag, child.end_tag = name, f"<{name}>", f"</{name}>"
            slot = shape.slots[child.name] if child.name in order else None
            place = choice if child.name in choice else child.name
            if slot and (slot.many or place not in taken) and self._repair_child(child, slot, spares):
                taken.add(place)
                self.uses_later |= slot.later
            else:
                self.removed.append(child.name)
                node.remove(child)
        for need in shape.needs:
            if not any(node.find(slot.tag) for slot in need):
                if not (stand_ins := self._stand_ins([slot.tag for slot in need], spare)):
                    return False
                for found in stand_ins:
                    node.append(found)
        return True

    def _stand_ins(self, names: list[str], spare: Node | None) -> list[Node]:
        """Return the spare's children of these names, or else a placeholder such as the quantity Mixed/Other."""
        return [found for name in names for found in (spare.find(name) if spare else ())] or [
            Node.of(name, children=tuple(Node.of(*child) for child in content.items()))
            for name, content in self.table.placeholders
            if name in names and name in CHOICES["Parameter"] and isinstance(content, dict)
        ]

    def _repair_child(self, child: Node, slot: Slot, spares: Counterparts) -> bool:
        if slot.value is None:
            return self.repair(child, spares.of_item(child))
        if child.children:
            return False
        if isinstance(slot.value, Text):
            return True
        try:
            # The schema allows no space around a term or an identifier, so the text is set even if it stays the same.
            child.set_text(self._spelling(child.text, slot.value))
        except UnfitError:
            return False
        return True

    def _spelling(self, text: str, value: Value) -> str:
        """Return the value as the schema wants it spelt. Raises UnfitError if it is not valid in any spelling."""
        if self.allows_later and isinstance(value, Terms) and text in LATER_TERMS.get(value.terms, ()):
            self.uses_later = True
            return text
        fitted, loss = value.fit(value.read(text)[0])
        return text if isinstance(value, DateTime) and not loss and re.fullmatch(value.pattern or "", text) else fitted
