"""Writes values that the source does not hold: constants, defaults, and copies of other parts of the output."""

from collections.abc import Iterator, Sequence
from string import Template

from crosswalk.engine.conditions import Facts, expand, suggestion
from crosswalk.engine.draft import Branch, Node
from crosswalk.engine.ledger import Assumption, Ledger
from crosswalk.engine.paths import Step, WritePath
from crosswalk.engine.rules import Content, Fill
from crosswalk.models.values import UnfitError

_Resolved = str | list[tuple[WritePath, "_Resolved"]]


def fill(rule: Fill, target: Branch, facts: Facts, ledger: Ledger, output: int) -> None:
    """Write the rule's value into each container on its path that lacks one. An empty or invalid value is left out."""
    path = rule.target
    containers = target.existing(path.way) if path.way else [target]
    if containers and not rule.always and all(_has(container, path) for container in containers):
        return
    content = _resolve(rule.content, path, target, facts)
    if not content:
        return
    for container in _every_container(target, path.way):
        if rule.always or not _has(container, path):
            for node, text in _build(container, path.steps[-1], content):
                if rule.reason:
                    ledger.assumptions.append(
                        Assumption(output, node, text, rule.reason, rule.option, rule.ask, suggestion(rule, facts))
                    )


def _has(container: Node, path: WritePath) -> bool:
    """Tell whether the container has the value. An element that holds only notes still lacks it."""
    present = container.children.get(path.slot) if isinstance(container, Branch) and path.slot else None
    return bool(present and (present[0].text or not path.is_value))


def _resolve(content: Content | WritePath, path: WritePath, target: Branch, facts: Facts) -> _Resolved | None:
    if isinstance(content, Template):
        text = expand(content, facts)
    elif isinstance(content, WritePath):
        originals = target.existing(content.steps)
        text = originals[0].text if originals else ""
    else:
        children = [(child_path, _resolve(child, child_path, target, facts)) for child_path, child in content]
        complete = [(child_path, child) for child_path, child in children if child]
        return complete if len(complete) == len(children) else None
    try:
        return path.fit(text)[0] if text else None
    except UnfitError:
        return None


def _every_container(start: Branch, steps: Sequence[Step]) -> list[Branch]:
    branches = [start]
    for step in steps:
        found = (branch.existing([step]) or [branch.open([step])] for branch in branches)
        branches = [node for nodes in found for node in nodes if isinstance(node, Branch)]
        for branch in branches:
            branch.data = None
    return branches


def _build(branch: Branch, step: Step, content: _Resolved) -> Iterator[tuple[Node, str]]:
    assert step.slot is not None
    if isinstance(content, str):
        yield branch.put(step.slot, content), content
        return
    container = branch.open([step])
    for path, child in content:
        yield from _build(container.open(path.way), path.steps[-1], child)
