"""An element of a source record. Children are wrapped only when asked for, so untouched parts cost nothing."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from xml.etree import ElementTree

from crosswalk.notes import HEADING, split_notes


class Element:
    __slots__ = ("_children", "_named", "name", "notes", "parent", "path", "raw", "text")

    def __init__(self, raw: ElementTree.Element, parent: Element | None = None, position: int = 1) -> None:
        self.raw = raw
        self.parent = parent
        self.name = name = raw.tag
        above = parent.path if parent else ""
        self.path: str = f"{above}/{name}[{position}]" if position > 1 else f"{above}/{name}"
        self.text = text = raw.text.strip() if raw.text else ""
        self.notes: tuple[Element, ...] = ()
        self._named: dict[str, list[Element]] = {}
        self._children: list[Element] | None = None
        if HEADING in text:
            self._part_notes()

    def named(self, name: str) -> list[Element]:
        """Return the children of one name, in order. A note's name is # followed by its label."""
        if name in self._named:
            return self._named[name]
        found: list[Element] = []
        if self._children is None and name[0] != "#":
            for raw in self.raw.findall(name):
                found.append(Element(raw, self, len(found) + 1))
            if found:
                self._named[name] = found
        return found

    def children(self) -> list[Element]:
        """Return every child, in order."""
        if self._children is None:
            self._children = children = []
            named = self._named
            earlier = {name: iter(found) for name, found in named.items()} if named else {}
            # An element ends its iteration by raising an error, which is slow; a slice of it does not.
            for raw in self.raw[:]:
                name = raw.tag
                if name in earlier:
                    child = next(earlier[name])
                elif name in named:
                    named[name].append(child := Element(raw, self, len(named[name]) + 1))
                else:
                    named[name] = [child := Element(raw, self)]
                children.append(child)
        return self._children

    def by_name(self) -> Mapping[str, list[Element]]:
        """Return every child by name. If many names will be looked up, this is quicker than a search for each."""
        if self._children is None:
            self.children()
        return self._named

    def wrapped(self) -> list[Element]:
        """Return the children that have been wrapped so far."""
        if self._children is not None:
            return self._children
        return (
            [child for name, found in self._named.items() if name[0] != "#" for child in found] if self._named else []
        )

    def visited(self) -> list[Element]:
        """Return the descendants that have been wrapped so far."""
        found = []
        for child in self.wrapped() if self._named else ():
            found.append(child)
            if child._named:
                found += child.visited()
        return found

    def descend(self, names: Iterable[str]) -> list[Element]:
        found = [self]
        for name in names:
            if len(found) == 1:
                found = found[0].named(name)
            elif found:
                starts, found = found, []
                for start in starts:
                    found += start.named(name)
        return found

    def find(self, path: str) -> list[Element]:
        """Return the elements at a path of plain names."""
        return self.descend(path.split("/"))

    def values(self, path: str) -> list[str]:
        """Return the values at a path, each on one line."""
        return [" ".join(element.text.split()) for element in self.find(path) if element.text]

    def value(self, path: str) -> str:
        """Return the first value at a path, or an empty string."""
        for element in self.find(path):
            if element.text:
                return " ".join(element.text.split())
        return ""

    def release(self) -> None:
        """Forget the wrapped children.

        They refer back to this element, and only the garbage collector could free that cycle.
        """
        for children in self._named.values():
            for child in children:
                if child._named:
                    child.release()
        self._named.clear()
        self._children = None

    def _part_notes(self) -> None:
        self.text, notes = split_notes(self.text)
        self.notes = tuple(self._note(label, value) for label, value in notes)
        for note in self.notes:
            self._named.setdefault(note.name, []).append(note)

    def _note(self, label: str, value: str) -> Element:
        note = Element(ElementTree.Element(f"#{label}"), self)
        note.text = value
        return note
