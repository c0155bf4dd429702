"""The paths of a rule, checked against the models and compiled for reading or for writing.

A/B       a child of a child               ../A   beside the current element      /A   from the record's top
A|B       either name; A is written        A*     any name of that form           **/A at any depth
A[1]      write into the first A, not into a new one
A#Label   a note in the element A          #Label a note in the record's own note holder
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from fnmatch import translate
from functools import cache
from itertools import chain

from crosswalk.memo import remembering
from crosswalk.models.base import Shape, Slot
from crosswalk.models.values import Fitted, Nil, Value
from crosswalk.reading.element import Element

_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z])|_")


class RuleError(ValueError):
    """A rule does not agree with the models. The compiler adds the file and the line."""


@dataclass(frozen=True)
class Scope:
    """The place in a model from which a relative path starts."""

    trail: tuple[Shape | None, ...]
    """The shapes from the file's root down. None means a value, or content that has no model."""
    top: int
    """The number of shapes in the trail that lead to the record's top element."""
    notes: str | None

    def at(self, trail: list[Shape | None]) -> "Scope":
        return Scope(tuple(trail), self.top, self.notes)


_Move = Callable[[Element], list[Element]]


@dataclass(frozen=True, slots=True)
class ReadPath:
    text: str
    select: _Move
    start: str | None
    """The name of the child through which the path leads, if there is just one."""
    is_child: bool
    """Whether the path ends at that child."""
    read: Callable[[str], Fitted]
    """Normalises a text according to the element's type."""
    scope: Scope
    is_container: bool
    unit: str | None
    """The element's implied unit, which is not appended to the value."""

    def itself(self) -> "ReadPath":
        """Return a path that reads the same value, starting from the element that this path leads to."""
        return replace(self, text=".", select=_itself, start=None, is_child=False)


@dataclass(frozen=True, slots=True)
class Step:
    slot: Slot | None
    """None means a step up to the parent."""
    reuse: bool


@dataclass(frozen=True, slots=True)
class WritePath:
    text: str
    steps: tuple[Step, ...]
    slot: Slot | None
    """The element that the path ends in. None if that is the current element or one above it."""
    note: str | None
    scope: Scope
    way: tuple[Step, ...]
    """The steps before the last."""
    is_value: bool
    fit: Callable[[str], Fitted]
    """Fits a text to the element's type. Raises UnfitError."""


def read_path(text: str, scope: Scope) -> ReadPath:
    names, note = _split(text, scope)
    trail, moves = list(scope.trail), list[_Move]()
    slot, anywhere = None, False
    for name in names:
        if name == "..":
            _go_up(trail, text)
            moves.append(_parent)
            slot = None
        elif name == "**":
            anywhere = True
        else:
            choices = name.removesuffix("[1]").split("|")
            slot = [_readable(trail[-1], choice, text) for choice in choices][0]  # noqa: RUF015 - checks them all
            trail.append(slot.shape if slot and slot.model else None)
            moves.append(_children(choices, anywhere, first=name.endswith("[1]")))
            anywhere = False
    if note:
        moves.append(_children([f"#{note}"], anywhere=False, first=False))
    value = slot.value if slot and not note else None
    is_plain = len(names) > 1 and not note and all(name.isidentifier() for name in names)
    start = names[0] if names and names[0].isidentifier() else None
    return ReadPath(
        text,
        _descent(tuple(names)) if is_plain else _chain(moves),
        start,
        start is not None and len(moves) == 1,
        _reader(value),
        scope.at(trail),
        trail[-1] is not None,
        slot.unit if slot else None,
    )


def write_path(text: str, scope: Scope, shared: bool = False) -> WritePath:
    """Compile a path for writing.

    With `shared`, the containers on the way are reused, so that the parts of one value stay together.
    """
    names, note = _split(text, scope)
    trail, steps = list(scope.trail), list[Step]()
    for position, name in enumerate(names, 1):
        if name == "..":
            _go_up(trail, text)
            steps.append(Step(None, True))
            continue
        tag, shape = name.removesuffix("[1]").partition("|")[0], trail[-1]
        if shape is None or tag not in shape.slots:
            raise _unknown(shape, tag, text)
        slot = shape.slots[tag]
        if slot.read_only:
            raise RuleError(f"{tag} in the path {text} is read but never written; give the rule an `only`")
        trail.append(slot.shape if slot.model else None)
        steps.append(Step(slot, not slot.many or name.endswith("[1]") or (shared and position < len(names))))
    end = steps[-1].slot if steps else None
    value = end.value if end else None
    if note and not (value and value.holds_notes):
        raise RuleError(f"the path {text} puts a note into an element that cannot hold lines of prose")
    fit = _fitter(value, bool(end and end.nillable))
    return WritePath(text, tuple(steps), end, note, scope.at(trail), tuple(steps[:-1]), value is not None, fit)


def read_value(element: Element, path: ReadPath) -> Fitted:
    text = element.text
    if len(element.raw):
        # A container is read as a list of its fields; a value with mark-up in it, as its plain text.
        text = "; ".join(_fields(element)) if path.is_container else _plain_text(element)
    elif text and (unit := element.raw.get("unit")) and unit != path.unit:
        text = f"{text} {unit}"
    return path.read(text) if text else (text, None)


def _plain_text(value: Element) -> str:
    """Return the text of a value with mark-up in it, without the mark-up's indentation."""
    return "\n".join(map(str.strip, "".join(value.raw.itertext()).strip().split("\n")))


def _fields(container: Element) -> Iterator[str]:
    for child in container.children():
        if len(child.raw):
            yield from _fields(child)
        elif child.text:
            words = (word if word.isupper() else word.lower() for word in _WORD_BREAK.split(child.name))
            yield f"{' '.join(words)} {' '.join(child.text.split())}"


@cache
def _reader(value: Value | None) -> Callable[[str], Fitted]:
    return remembering((value or Value()).read)


@cache
def _fitter(value: Value | None, nillable: bool) -> Callable[[str], Fitted]:
    fit = (value or Value()).fit
    return remembering(lambda text: (nil, None) if nillable and (nil := Nil.named(text)) else fit(text))


def _split(text: str, scope: Scope) -> tuple[list[str], str | None]:
    path, _, note = text.partition("#")
    if ":" in note:
        raise RuleError(f"the note's label in {text} may not hold a colon")
    if note and not path:
        if scope.notes is None:
            raise RuleError(f"{text} is a note, but the rule set does not say where `notes` go")
        path = f"/{scope.notes}"
    names = [name for name in path.split("/") if name not in ("", ".")]
    if path.startswith("/"):
        if len(scope.trail) < scope.top:
            raise RuleError(f"the path {text} starts from the record's top, but the rule applies above it")
        names = [".."] * (len(scope.trail) - scope.top) + names
    return names, note or None


def _go_up(trail: list[Shape | None], text: str) -> None:
    if len(trail) == 1:
        raise RuleError(f"the path {text} leads above the root")
    trail.pop()


def _readable(shape: Shape | None, name: str, text: str) -> Slot | None:
    """Find the slot that a name means. A pattern may also match content that has no model."""
    slot = shape.slot_for(name) if shape else None
    if slot is None and "*" not in name:
        raise _unknown(shape, name, text)
    return slot


def _unknown(shape: Shape | None, name: str, text: str) -> RuleError:
    known = f"; at that place the model has {', '.join(shape.slots)}" if shape and shape.slots else ""
    return RuleError(f"unknown element {name} in the path {text}{known}")


def _itself(element: Element) -> list[Element]:
    return [element]


def _parent(element: Element) -> list[Element]:
    return [element.parent] if element.parent else []


def _descent(names: tuple[str, ...]) -> _Move:
    if len(names) > 2:
        return lambda element: element.descend(names)
    outer, inner = names

    def select(element: Element) -> list[Element]:
        found = element.named(outer)
        return found[0].named(inner) if len(found) == 1 else element.descend(names)

    return select


def _children(choices: list[str], anywhere: bool, first: bool) -> _Move:
    if len(choices) == 1 and ("*" not in choices[0] or choices[0][0] == "#") and not anywhere:
        name = choices[0]
        return (lambda element: element.named(name)[:1]) if first else lambda element: element.named(name)
    if not anywhere and "*" not in "".join(choices):
        return lambda element: list(chain.from_iterable(map(element.named, choices)))[: 1 if first else None]
    matches = re.compile("|".join(map(translate, choices))).match
    candidates = _descendants if anywhere else Element.children
    return lambda element: [child for child in candidates(element) if matches(child.name)][: 1 if first else None]


def _descendants(element: Element) -> Iterator[Element]:
    for child in element.children():
        yield child
        yield from _descendants(child)


def _chain(moves: list[_Move]) -> _Move:
    if not moves:
        return _itself
    first, *rest = moves
    if not rest:
        return first
    if first is _parent:
        onward = _chain(rest)
        return lambda element: onward(element.parent) if element.parent else []

    def select(element: Element) -> list[Element]:
        found = first(element)
        for move in rest:
            starts, found = found, []
            for start in starts:
                found += move(start)
        return found

    return select
