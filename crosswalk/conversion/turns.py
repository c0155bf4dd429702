"""Several records take turns at each step of their conversion.

One record runs through more code and rules than a processor's caches hold. Taking the same step for a batch of them,
one after another, is much quicker. A conversion is therefore a generator, and a bare `yield` ends a step.
"""

from collections.abc import Generator, Iterator, Sequence
from itertools import zip_longest
from typing import TypeVar

from crosswalk.engine.apply import Application
from crosswalk.engine.draft import Branch
from crosswalk.engine.rules import Rule
from crosswalk.reading.element import Element

_Result = TypeVar("_Result")
Steps = Generator[None, None, _Result]

_RULES_A_STEP = 3


def in_turns(tasks: Sequence[Steps[_Result]]) -> list[_Result]:
    """What each task returns, in their order."""
    results: dict[Steps[_Result], _Result] = {}

    def carry_out(task: Steps[_Result]) -> Iterator[None]:
        results[task] = yield from task

    for _ in zip_longest(*map(carry_out, tasks)):
        pass
    return [results[task] for task in tasks]


def applying(application: Application, rules: Sequence[Rule], source: Element, target: Branch) -> Steps[None]:
    for start in range(0, len(rules), _RULES_A_STEP):
        yield
        application.apply(rules[start : start + _RULES_A_STEP], source, target)
    yield
