"""Bring what the labels say into an existing record, and keep the rest of that record.

`ours` is the record that the labels give now, `theirs` is the existing record, and `old` is the record that the earlier
labels gave. If there is an `old`, a value that changed on one side only is taken from that side. Without one, nothing
is removed. In both cases a curator's value wins over an assumed one, and any value wins over a placeholder.
"""

from dataclasses import dataclass, field

from crosswalk.merging.items import (
    BY_POSITION,
    grouped_as,
    identity,
    meaning,
    moment_of,
    pair_items,
    pair_vague_items,
    says_no_more,
)
from crosswalk.merging.table import MergeTable
from crosswalk.merging.tree import Node
from crosswalk.spase.outline import CHOICES, repeats
from crosswalk.standards import PDS4_SEARCH_API

# These elements describe the file and not the resource. They are set when something else changes.
_BOOKKEEPING = ("Version", "ReleaseDate")


@dataclass
class Merge:
    table: MergeTable
    label_wins: bool
    """Whether the label's value replaces the existing one when both have changed, or when that is not known."""
    has_all_members: bool
    """If False, a value that members used to give may be missing only because their labels were not given."""
    decided: set[str]
    """The names of the elements in which a curator's answer replaces an earlier guess."""
    changed: list[str] = field(default_factory=list)
    """The names of the elements that were edited."""
    overruled: list[str] = field(default_factory=list)
    """The names of the elements that kept their existing value although the label states another."""

    def merge(self, ours: Node, theirs: Node, old: Node | None) -> None:
        """Edit `theirs` in place. New children are appended, so the caller must put them in the schema's order."""
        choice = CHOICES.get(ours.name, ())
        names = (child.name for child in (*ours.children, *(old.children if old else ())))
        for slot in dict.fromkeys(choice if name in choice else (name,) for name in names if name not in _BOOKKEEPING):
            sides = [_children(side, slot) for side in (ours, theirs, old)]
            if not repeats(ours.name, slot[0]) or ours.name == "Spase":
                self._merge_single(theirs, *(next(iter(side), None) for side in sides))
            elif (sides[0] or sides[2])[0].children:
                self._merge_items(theirs, *sides)
            else:
                self._merge_values(theirs, *sides)

    def _merge_single(self, parent: Node, ours: Node | None, theirs: Node | None, old: Node | None) -> None:
        dates_to = self.table.dates_to.get(parent.name)
        if ours is None:
            if old and theirs and (self.label_wins or _is_same(old, theirs)) and self._is_trusted(old):
                self._exchange(parent, [theirs], [])
        elif theirs is None:
            is_edited = old is not None and not _is_same(ours, old) and not ours.assumed
            if old is None or (is_edited and self.label_wins):
                self._exchange(parent, [], [ours])
            elif is_edited:
                self.overruled.append(ours.name)
        elif ours.name != theirs.name or ours.name in self.table.guessed.get(parent.name, ()):
            # A guess is taken whole or not at all, so that no part of it goes into a curator's element.
            if not _is_same(ours, theirs) and self._replaces(parent, ours, theirs, old):
                self._exchange(parent, [theirs], [ours])
        elif ours.children:
            self.merge(ours, theirs, old if old and old.name == ours.name else None)
        elif (ours.placeholder and theirs.placeholder) or says_no_more(ours, theirs, dates_to):
            # The API address that 1.0.0 wrote is replaced by the product's page, but does not count as a change.
            if theirs.text.startswith(PDS4_SEARCH_API):
                theirs.set_text(ours.text)
        elif self._replaces(parent, ours, theirs, old):
            theirs.set_text(ours.text)
            self.changed.append(ours.name)

    def _replaces(self, parent: Node, ours: Node, theirs: Node, old: Node | None) -> bool:
        if _is_placeholder(ours) or _is_placeholder(theirs):
            return not _is_placeholder(ours)
        if old and _is_same(ours, old):
            return False
        if old and _is_same(theirs, old) and self._is_trusted(ours):
            return True
        if identity(ours) == identity(theirs) or (parent.name == "TimeSpan" and _widens(ours, theirs)):
            return True
        if not ours.assumed and not self.label_wins:
            self.overruled.append(ours.name)
        return not ours.assumed and self.label_wins

    def _merge_values(self, parent: Node, ours: list[Node], theirs: list[Node], old: list[Node]) -> None:
        our_meanings, their_meanings, old_meanings = (set(map(meaning, side)) for side in (ours, theirs, old))
        gone = {meaning(value) for value in old if self._is_trusted(value)} - our_meanings
        if ours and ours[0].name in self.decided:
            gone, old_meanings = their_meanings - our_meanings, set()
        dropped = [value for value in theirs if meaning(value) in gone]
        curated = [value for value in theirs if not value.placeholder and meaning(value) not in old_meanings]
        new = [
            value
            for value in ours
            if meaning(value) not in their_meanings
            and (meaning(value) not in old_meanings or any(map(_is_placeholder, theirs)))
            and not (value.assumed and curated)
            and not (value.placeholder and len(dropped) < len(theirs))
        ]
        if new:
            dropped += [v for v in theirs if v.placeholder and meaning(v) not in our_meanings and v not in dropped]
        self._exchange(parent, dropped, new)

    def _merge_items(self, parent: Node, ours: list[Node], theirs: list[Node], old: list[Node]) -> None:
        name = (ours or old)[0].name
        keys = self.table.keys.get(name, BY_POSITION)
        if name == "AccessInformation":
            ours, old = grouped_as(ours, theirs, keys), grouped_as(old, theirs, keys)
        pairs, earlier = pair_items(ours, theirs, keys), pair_items(ours, old, keys)
        unpaired = _others(theirs, pairs)
        dropped = [
            published
            for item, published in pair_items(_others(old, earlier), unpaired, keys).items()
            if self._is_trusted(item) and (name not in self.table.kept_if_edited or _is_same(item, published))
        ]
        left = [item for item in unpaired if item not in dropped]
        pairs |= pair_vague_items([item for item in ours if item not in pairs], left, keys)
        for item, counterpart in pairs.items():
            changed, overruled = len(self.changed), len(self.overruled)
            self.merge(item, counterpart, earlier.get(item))
            # The item's name tells a curator more than the name of the child that changed.
            self.changed[changed:] = [name] * (len(self.changed) > changed)
            self.overruled[overruled:] = [name] * (len(self.overruled) > overruled)
        new = [item for item in ours if item not in pairs and item not in earlier]
        self._exchange(parent, dropped, [item for item in new if not (_is_placeholder(item) and (pairs or left))])
        if new and parent.name == "RevisionHistory":
            parent.children.sort(key=lambda event: event.value("ReleaseDate"))

    def _exchange(self, parent: Node, dropped: list[Node], new: list[Node]) -> None:
        for node in new:
            parent.append(node)
        for node in dropped:
            parent.remove(node)
        self.changed += [node.name for node in new or dropped]

    def _is_trusted(self, node: Node) -> bool:
        return self.has_all_members or not any(part.assumed for _, part in node.walk())


def _children(parent: Node | None, names: tuple[str, ...]) -> list[Node]:
    return [child for child in parent.children if child.name in names] if parent else []


def _others(items: list[Node], pairs: dict[Node, Node]) -> list[Node]:
    taken = set(pairs.values())
    return [item for item in items if item not in taken]


def _is_same(one: Node, other: Node) -> bool:
    return one.name == other.name and meaning(one) == meaning(other)


def _is_placeholder(node: Node) -> bool:
    return all(map(_is_placeholder, node.children)) if node.children else node.placeholder


def _widens(ours: Node, theirs: Node) -> bool:
    """Tell whether our time extends their span. A span from members never shrinks, since some labels may be missing."""
    our_time, their_time = moment_of(ours), moment_of(theirs)
    if our_time is None or their_time is None:
        return False
    return our_time < their_time if ours.name == "StartDate" else our_time > their_time
