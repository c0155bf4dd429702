"""Decides whether a rule applies, and works out the $facts that its conditions use."""

import weakref
from collections.abc import Mapping
from string import Template

from crosswalk.engine.draft import Branch
from crosswalk.engine.rules import ELEMENT_NAME, Condition, Rule
from crosswalk.engine.transform import Fact
from crosswalk.models.values import fold
from crosswalk.reading.element import Element


class Facts(dict[str, str]):
    """The facts of one translation. Each is worked out when first used, and a false or unknown fact is empty."""

    def __init__(self, known: Mapping[str, Fact], translation: object) -> None:
        self._known = known
        self._translation = weakref.proxy(translation)

    def __missing__(self, name: str) -> str:
        value = self._known[name].work_out(self._translation)
        self[name] = text = "true" if value is True else value or ""
        return text


def expand(template: Template, facts: Facts) -> str:
    text = template.template
    if "$" not in text:
        return text
    return facts[text[1:]] if text[1:].isidentifier() and text[0] == "$" else template.substitute(facts)


def suggestion(rule: Rule, facts: Facts, otherwise: str | None = None) -> str | None:
    return (expand(rule.suggest, facts) or None) if rule.suggest else otherwise


def holds(conditions: tuple[Condition, ...], source: Element, facts: Facts) -> bool:
    """Tell whether the source and the facts meet a rule's `when` conditions."""
    for subject, expected in conditions:
        if not isinstance(subject, str):
            values = [found.text for found in subject.select(source) if found.text or found.notes or len(found.raw)]
        else:
            values = [source.name] if subject == ELEMENT_NAME else [facts[subject]] if facts[subject] else []
        if isinstance(expected, bool):
            if bool(values) != expected:
                return False
        elif {fold(expand(choice, facts)) for choice in expected}.isdisjoint(map(fold, values)):
            return False
    return True


def has_room(rule: Rule, target: Branch) -> bool:
    """Tell whether the output so far meets a rule's `needs`, `lacks` and `unless: filled`."""
    for path in rule.lacks:
        if target.existing(path.steps):
            return False
    for path in rule.needs:
        if not target.existing(path.steps):
            return False
    return rule.unless != "filled" or not target.existing(rule.target.steps)
