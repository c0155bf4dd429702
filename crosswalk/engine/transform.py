"""The inputs and outputs of a transform.

A transform turns named parts into named parts. The rule binds those names to elements, so a transform knows no
paths. It raises UnfitError to refuse a value with a reason, and yields no row if it does not apply to the value.
"""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from types import MappingProxyType
from typing import Any, NamedTuple

from crosswalk.engine.draft import Branch
from crosswalk.engine.paths import ReadPath, WritePath, read_value
from crosswalk.engine.vocabulary import Vocabulary
from crosswalk.reading.element import Element
from crosswalk.standards import Standard

_NOTHING: Mapping[str, str] = MappingProxyType({})


class Row(NamedTuple):
    """One value for the target, or one repetition of the target's container."""

    values: Mapping[str, str | Sequence[str] | None]
    loss: str | None = None
    """Why converting back would not restore the source value."""
    losses: Mapping[str, str] = _NOTHING
    """Such reasons for individual source parts."""
    unused: Collection[str] = ()
    """Source parts that this row does not carry."""
    assumed: Mapping[str, str] = _NOTHING
    """Target parts that the source does not state, with the reason."""
    option: str | None = None
    """The option that would replace the assumed parts."""
    ask: str | None = None
    """The key of the question that the assumed parts raise."""


class Bindings(NamedTuple):
    """The settings that a rule gives its transform, besides the source's parts."""

    sees: dict[str, ReadPath]
    arguments: dict[str, str]
    vocabulary: Vocabulary | None
    target: WritePath


class RuleInput:
    """One source element as a rule hands it to a transform."""

    __slots__ = ("_consulted", "_rule", "element", "output", "parts")

    def __init__(
        self, parts: dict[str, str], element: Element, rule: Bindings, target: Branch, consulted: set[Element]
    ) -> None:
        self.parts = parts
        self.element = element
        self._rule = rule
        self.output = target
        """The container that the rule writes into, as written so far."""
        self._consulted = consulted

    def __getitem__(self, part: str) -> str:
        return self.parts.get(part, "")

    def seen(self, name: str) -> list[str]:
        """Return the values at one of the rule's `sees` paths.

        They inform the transform, but do not count as converted.
        """
        values = []
        if path := self._rule.sees.get(name):
            for element in path.select(self.element):
                self._consulted.add(element)
                if element.text:
                    values.append(" ".join(read_value(element, path)[0].split()))
        return values

    def first_seen(self, name: str) -> str:
        return next(iter(self.seen(name)), "")

    def siblings(self) -> list[str]:
        """Return the other values of the same element."""
        same = self.element.parent.named(self.element.name) if self.element.parent else []
        return [element.text for element in same if element.text and element.text != self.element.text]

    def written(self) -> list[str]:
        """Return the values that earlier rules wrote to this rule's target."""
        return [node.text for node in self.output.existing(self._rule.target.steps) if node.text]

    def argument(self, name: str) -> str:
        return self._rule.arguments.get(name, "")

    @property
    def vocabulary(self) -> Vocabulary:
        assert self._rule.vocabulary is not None
        return self._rule.vocabulary


TransformFunction = Callable[[RuleInput, Any], Iterable[Row]]
"""The second argument is whatever the engine's caller is translating. The engine only passes it on."""


@dataclass(frozen=True, kw_only=True)
class Transform:
    summary: str
    to_pds4: TransformFunction | None = None
    to_spase: TransformFunction | None = None
    parts: str | None = "value"
    """The names of the transform's parts, `sees` paths and arguments, separated by spaces. None allows any name."""
    needs_vocabulary: bool = False
    term_parts: tuple[tuple[str, str], ...] = ()
    """For each part of a vocabulary's PDS4 term that the transform writes, the transform's own name for that part."""

    def towards(self, standard: Standard) -> TransformFunction | None:
        return self.to_pds4 if standard == "pds4" else self.to_spase

    @property
    def names(self) -> frozenset[str] | None:
        return None if self.parts is None else frozenset(("value", *self.parts.split()))


class Fact(NamedTuple):
    meaning: str
    work_out: Callable[[Any], str | bool | None]


class Extensions(NamedTuple):
    """The code that rules may call on by name. The engine has none of its own."""

    transforms: Mapping[str, Transform]
    facts: Mapping[str, Fact]
