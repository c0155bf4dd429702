"""The target record while the rules build it. It is a tree that knows its model, and becomes an instance of it."""

from __future__ import annotations

from bisect import insort
from collections.abc import Iterable
from functools import partial

import orjson
from pydantic import ValidationError

from crosswalk.engine.paths import Step, WritePath
from crosswalk.errors import RecordError
from crosswalk.models.base import Model, Shape, Slot, shape_of
from crosswalk.models.times import chronological
from crosswalk.models.values import UnfitError, quoted
from crosswalk.notes import join_notes
from crosswalk.spase import SpaseModel

_SEPARATOR = "; "


class Node:
    """An element of the draft."""

    __slots__ = ("dropped", "notes", "parent", "path", "slot", "text", "twin")

    def __init__(self, slot: Slot | None, parent: Branch | None, text: str = "") -> None:
        self.slot = slot
        self.parent = parent
        self.text = text
        self.notes: dict[tuple[str, str], None] | None = None
        self.path: str | None = None
        """The node's path. It is set when the draft is finished, if the node is still in it."""
        self.dropped: str | None = None
        """Why the node was taken out again."""
        self.twin: Node | None = None
        """The equal sibling that this node was merged into."""

    def discard(self, reason: str) -> None:
        assert self.parent is not None
        self.dropped = reason
        self.parent._detach(self)

    def why_dropped(self) -> str | None:
        node: Node | None = self
        while node is not None and node.dropped is None:
            node = node.parent
        return node.dropped if node else None

    def is_kept(self) -> bool:
        """Tell whether the node is still in the draft, neither dropped nor merged into an equal sibling."""
        return self._stand_in() is self

    def final_path(self) -> str | None:
        """Return the node's path in the finished record, or the path of the sibling that it was merged into."""
        if self.path is not None:
            return self.path
        stand_in = self._stand_in()
        return stand_in.path if stand_in else None

    def _stand_in(self) -> Node | None:
        if self.dropped:
            return None
        if self.twin:
            return self.twin._stand_in()
        if self.parent is None or self.slot is None:
            return self
        parent = self.parent._stand_in()
        if parent is self.parent or not isinstance(parent, Branch):
            return parent and self
        equals = parent.children.get(self.slot, [])
        position = self.parent.children[self.slot].index(self)
        return equals[position] if position < len(equals) else parent


class Branch(Node):
    """A container."""

    __slots__ = ("_detached", "_lost", "children", "data", "index", "shape")

    def __init__(self, slot: Slot | None, parent: Branch | None, shape: Shape) -> None:
        Node.__init__(self, slot, parent)
        self.shape = shape
        self.children: dict[Slot, list[Node]] = {}
        self.data: dict[str, object] | Model | None = None
        """The content as the model takes it, once the container is sealed."""
        self.index: dict[tuple[Slot, str | bytes], Node] | None = None
        """The repeated children by their content, so that each is written once."""
        self._detached: list[Node] | None = None
        self._lost: str | None = None
        """Why a child was last dropped."""

    def open(self, steps: Iterable[Step]) -> Branch:
        """Return the container at the end of the steps, creating it if needed."""
        branch = self
        for step in steps:
            if (slot := step.slot) is None:
                assert branch.parent is not None
                branch = branch.parent
            elif step.reuse and (existing := branch.children.get(slot)):
                branch = existing[0]  # type: ignore[assignment]  # A container's slot holds only branches.
                branch.data = None
            else:
                children, branch = branch.children, Branch(slot, branch, slot.shape)
                if slot in children:
                    children[slot].append(branch)
                else:
                    children[slot] = [branch]
        return branch

    def existing(self, steps: Iterable[Step]) -> list[Node]:
        """Return the nodes that already exist at the end of the steps."""
        found: list[Node] = [self]
        for step in steps:
            slot, starts, found = step.slot, found, []
            for start in starts:
                if slot is None and start.parent:
                    found.append(start.parent)
                elif slot and isinstance(start, Branch):
                    found += start.children.get(slot, ())
        return found

    def put(self, slot: Slot, text: str) -> Node:
        """Return the child with this value, adding it if there is room. If not, return the child that is in its way."""
        siblings = self.children.get(slot)
        if slot.many:
            if self.index is None:
                self.index = {}
            elif known := self.index.get((slot, text)):
                return known
            node = self.index[slot, text] = Node(slot, self, text)
        elif siblings:
            siblings[0].text = siblings[0].text or text
            return siblings[0]
        else:
            node = Node(slot, self, text)
        if siblings is None:
            self.children[slot] = [node]
        else:
            siblings.append(node)
        return node

    def put_note(self, slot: Slot, label: str, text: str) -> Node:
        holder = self.children[slot][0] if self.children.get(slot) else self.put(slot, "")
        if holder.notes is None:
            holder.notes = {}
        holder.notes[label, text] = None
        return holder

    def close(self, key: Slot | None, order: Slot | None) -> None:
        """End a group: drop it if it is incomplete, or fold it into an equal sibling, or one with the same key.

        With `order`, it takes its place among its siblings by the text of that child.
        """
        assert self.parent is not None
        assert self.slot is not None
        if reason := self.seal():
            self.discard(reason)
        elif self.slot.many:
            if self.parent.index is None:
                self.parent.index = {}
            content = self.children[key][0].text if key and self.children.get(key) else orjson.dumps(self.data)
            if (first := self.parent.index.setdefault((self.slot, content), self)) is not self:
                self.twin = first
                self.parent._detach(self)
            elif order:
                siblings = self.parent.children[self.slot]
                insort(siblings, siblings.pop(), key=partial(_text_of, order))

    def seal(self) -> str | None:
        """Gather the content, without its incomplete parts. Returns the reason if this is incomplete itself."""
        if self.data is not None:
            return None
        data: dict[str, object] = {}
        for slot, nodes in self.children.items():
            if slot.model is None and not slot.many and nodes:
                data[slot.field] = self._text(nodes[0]) if nodes[0].notes else nodes[0].text
            elif values := self._sealed_branches(nodes) if slot.model else list(map(self._text, nodes)):
                data[slot.field] = values if slot.many else values[0]
        for choices in self.shape.needs:
            if choices[0].field not in data and data.keys().isdisjoint(slot.field for slot in choices):
                return self._lack(choices)
        if not data:
            return "Nothing was written there."
        self.data = data
        return None

    def number(self, path: str) -> None:
        self.path = path
        for slot, nodes in self.children.items():
            here = first = f"{path}/{slot.tag}"
            if slot.model is None and not slot.many and nodes:
                nodes[0].path = first
                continue
            for position, node in enumerate(nodes, 1):
                if position > 1:
                    here = f"{first}[{position}]"
                if isinstance(node, Branch):
                    node.number(here)
                else:
                    node.path = here

    def release(self) -> None:
        """Let go of the children.

        They refer back to this node, and only the garbage collector could free that cycle.
        """
        for slot, nodes in self.children.items():
            for node in nodes if slot.model else ():
                if isinstance(node, Branch):
                    node.release()
        for node in self._detached or ():
            if isinstance(node, Branch):
                node.release()
        self.children.clear()
        self.index = self._detached = None

    def _sealed_branches(self, nodes: list[Node]) -> list[object]:
        values: list[object] = []
        for node in list(nodes):
            assert isinstance(node, Branch)
            if node.data is None and (reason := node.seal()):
                node.discard(reason)
                self._lost = reason
            else:
                values.append(node.data)
        return values

    def _text(self, node: Node) -> object:
        if node.notes is None:
            return node.text
        return join_notes(node.text, node.notes, blank_line=issubclass(self.shape.model, SpaseModel))

    def _lack(self, choices: tuple[Slot, ...]) -> str:
        """Name the innermost thing that is missing."""
        slot = next((slot for slot in choices if slot in self.children), choices[0])
        if slot.model and slot in self.children and self._lost:
            return self._lost
        return f"{self.slot.tag if self.slot else 'The record'} needs {slot.tag}, for which the source has no value."

    def _detach(self, child: Node) -> None:
        assert child.slot is not None
        siblings = self.children[child.slot]
        # A group is nearly always detached as soon as it is written.
        del siblings[-1 if siblings[-1] is child else siblings.index(child)]
        if self._detached is None:
            self._detached = []
        self._detached.append(child)


def _text_of(slot: Slot, node: Node) -> str:
    found = node.children.get(slot) if isinstance(node, Branch) else None
    return found[0].text if found else ""


class Draft:
    def __init__(self, model: type[Model], top: Slot | None) -> None:
        """`top` is the resource's slot in a SPASE file. It is None for a label, whose top is its root."""
        self.root = Branch(None, None, shape_of(model))
        self.top = self.root.open([Step(top, reuse=True)]) if top else self.root

    def attach(self, path: str, content: Model) -> None:
        """Add a part that is made without rules."""
        branch = self.top
        for tag in path.split("/"):
            branch = branch.open([Step(branch.shape.slots[tag], reuse=True)])
        branch.data = content

    def finish(self) -> Model:
        model = self.root.shape.model
        if reason := self.top.seal() or self.root.seal():
            raise RecordError(reason)
        self.root.number(f"/{model.own_tag()}")
        try:
            return model.model_validate(self.root.data)
        except ValidationError as error:
            fault = error.errors()[0]
            raise RecordError(
                f"the output would not be valid at {'/'.join(map(str, fault['loc']))}: {fault['msg']}"
            ) from None


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise UnfitError(f"{quoted(text)} is not a number, so it cannot be compared with another.") from None


def write(start: Branch, path: WritePath, text: str, combine: str | None) -> tuple[Node, str | None]:
    """Write a text. Return its node, and what was lost if the text had to be combined with another value."""
    assert path.slot is not None
    branch = start.open(path.way) if path.way else start
    if path.note:
        return branch.put_note(path.slot, path.note, text), None
    node = branch.put(path.slot, text)
    if node.text == text:
        return node, None
    if combine == "join":
        if f"{_SEPARATOR}{text}{_SEPARATOR}" not in f"{_SEPARATOR}{node.text}{_SEPARATOR}":
            node.text += _SEPARATOR + text
        return node, "Several values share one element."
    if combine in ("least", "greatest"):
        reason = f"Only the {combine} value goes to {path.slot.tag}."
        if (_number(text) < _number(node.text)) != (combine == "least"):
            return node, reason
        node.discard(reason)
        return branch.put(path.slot, text), None
    if combine and (chronological(text) < chronological(node.text)) == (combine == "earliest"):
        node.discard(f"Only the {combine} time goes to {path.slot.tag}.")
        return branch.put(path.slot, text), None
    raise UnfitError(f"{path.slot.tag} has room for one value, and another came first.")
