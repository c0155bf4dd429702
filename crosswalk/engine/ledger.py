"""The engine's record of what each rule consumed, refused and assumed."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from crosswalk.engine.draft import Node
from crosswalk.models.values import Respelling
from crosswalk.reading.element import Element
from crosswalk.report import Question


@dataclass(slots=True)
class Placement:
    rule: str
    output: int
    nodes: Sequence[Node]
    loss: str | None
    noted: bool
    """Whether all the nodes hold the value only as a note."""


class Assumption(NamedTuple):
    output: int
    node: Node
    value: str
    reason: str
    option: str | None = None
    question: str | None = None
    """The key under which a curator is asked about it."""
    suggested: str | None = None


class Ledger:
    def __init__(self) -> None:
        self.placements = defaultdict[Element, list[Placement]](list)
        self.refusals: dict[Element, str] = {}
        self.consulted: set[Element] = set()
        """The notes that a transform looked at."""
        self.assumptions: list[Assumption] = []
        self.missing: list[Question] = []
        """The questions about values that could not be written at all."""
        self.answers: list[tuple[str, Node]] = []
        """The node into which the answer for each key was written."""

    def is_placed(self, element: Element, output: int, exactly: bool) -> bool:
        """Tell whether the element, or anything in it, has been written to that output so far."""
        for placement in self.placements.get(element, ()):
            is_exact = not placement.noted and (placement.loss is None or isinstance(placement.loss, Respelling))
            if placement.output == output and (is_exact or not exactly) and not placement.nodes[0].why_dropped():
                return True
        inside = element.wrapped()
        return bool(inside) and any(self.is_placed(child, output, exactly) for child in inside)
