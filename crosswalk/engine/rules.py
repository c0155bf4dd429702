"""Rules as compiled for one direction."""

from __future__ import annotations

from dataclasses import dataclass
from string import Template
from typing import Literal, NamedTuple

from crosswalk.engine.paths import ReadPath, WritePath
from crosswalk.engine.transform import Bindings, TransformFunction
from crosswalk.models.base import Model, Slot

ELEMENT_NAME = "element"
"""In a condition, $element is the name of the source element."""
ONE_WAY = "No rule brings this value back."
"""The loss of a rule that goes one way and gives no reason."""

Combine = Literal["earliest", "latest", "join"]
Content = Template | tuple[tuple[WritePath, "Content"], ...]
"""A value with $facts in it, or the content of a container."""


class Condition(NamedTuple):
    """A test of a fact or of the elements at a source path: they are present, absent, or have one of some values."""

    subject: str | ReadPath
    expected: bool | tuple[Template, ...]


@dataclass(frozen=True, kw_only=True, slots=True)
class Common:
    id: str
    target: WritePath
    when: tuple[Condition, ...]
    needs: tuple[WritePath, ...]
    lacks: tuple[WritePath, ...]
    unless: Literal["placed", "mapped", "filled"] | None
    overruled_by: str | None
    """The key of a decision that replaces the rule."""
    is_guarded: bool
    """Whether the rule has `when`, `needs`, `lacks`, `unless` or `overruled_by`."""
    last: bool
    option: str | None
    """The option that would replace the rule's assumption."""
    ask: str | None
    """The key of the question that the rule raises, where it assumes a value or misses one."""
    suggest: Template | None


@dataclass(frozen=True, kw_only=True, slots=True)
class Fill(Common):
    """Writes what the source does not hold: a constant, a default, or a copy of another part of the output."""

    content: Content | WritePath
    reason: str | None
    """Why the value is an assumption. A constant has no reason."""
    always: bool


@dataclass(frozen=True, kw_only=True, slots=True)
class Demand(Common):
    """Asks for a target that is still missing, or fails the record, since no default would be honest."""

    message: str
    fails: bool


@dataclass(frozen=True, kw_only=True, slots=True)
class Transfer(Common):
    """Carries each element at a source path to a target path."""

    source: ReadPath
    required: tuple[tuple[ReadPath, tuple[str, ...]], ...]
    """The values that the source must have, from its side's `fixed`."""
    fixed: tuple[tuple[WritePath, str | Template], ...]
    """The values that are always written. Those without a $fact have already been fitted to their elements."""
    loss: str | None
    assume: str | None
    key: Slot | None
    order: Slot | None


@dataclass(frozen=True, kw_only=True, slots=True)
class Copy(Transfer):
    """Carries a value as it is. Most rules do no more."""

    combine: Combine | None


@dataclass(frozen=True, kw_only=True, slots=True)
class Group(Transfer):
    rules: tuple[Rule, ...]


@dataclass(frozen=True, kw_only=True, slots=True)
class Move(Transfer):
    """Carries the named parts of a value, perhaps through a transform."""

    reads: dict[str, ReadPath]
    writes: dict[str, WritePath]
    """The path of each part, relative to the target. A target that is a value has the one part `value`."""
    transform: TransformFunction | None
    bindings: Bindings
    answer: str | None
    """The key of the decision whose answers the rule writes, instead of a source value."""
    replacement: Template | None
    combine: Combine | None


Rule = Fill | Demand | Copy | Group | Move


@dataclass(frozen=True)
class Gap:
    """The reason why the fields at a source path have no rule."""

    source: ReadPath
    reason: str
    whole: bool


@dataclass(frozen=True)
class RuleSet:
    model: type[Model]
    top: Slot | None
    rules: tuple[Rule, ...]
    """The rules marked `last` come at the end, because they wait until every source of the output has been read."""
    gaps: tuple[Gap, ...]
