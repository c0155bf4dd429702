"""Nested rules as rows of a table, and the way from a report's entry to its rule and its vocabulary."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from crosswalk.coverage import kind_of
from crosswalk.mapping.mappings import Mappings
from crosswalk.standards import STANDARD_NAMES, Standard, other

from ..api import catalogue
from ..api.bodies import RuleMapping

Rule = dict[str, Any]


class Row(NamedTuple):
    depth: int
    rule: Rule


def outline(rules: list[Rule], depth: int = 0) -> Iterator[Row]:
    for rule in rules:
        yield Row(depth, rule)
        yield from outline(rule.get("rules", []), depth + 1)


def with_included(mappings: Mappings, first: RuleMapping) -> list[RuleMapping]:
    """A rule set, then all that it draws in, each once."""
    known, found = catalogue.everything(mappings), {}

    def visit(rule_set: RuleMapping) -> None:
        found[rule_set.name] = rule_set
        for _, rule in outline(rule_set.rules):
            included = known.get(rule.get("include", ""))
            if isinstance(included, RuleMapping) and included.name not in found:
                visit(included)

    visit(first)
    return list(found.values())


@lru_cache(maxsize=4)
def rule_sets_by_rule(mappings: Mappings) -> dict[str, str]:
    return {rule["id"]: name for name, rule in _all_rules(mappings) if "id" in rule}


@lru_cache(maxsize=4)
def vocabularies_by_element(mappings: Mappings) -> dict[tuple[Standard, str], list[str]]:
    """For a standard and an element's name, the vocabularies of the rules that read such an element."""
    found: dict[tuple[Standard, str], list[str]] = {}
    for _, written in _all_rules(mappings):
        for standard in STANDARD_NAMES:
            rule = written | written.get(f"to_{other(standard)}", {})
            if "vocabulary" in rule and rule.get("only") != f"to_{standard}":
                for element in re.findall(r"\w+", str(rule.get(standard, ""))):
                    found.setdefault((standard, element), []).append(rule["vocabulary"])
    return found


@lru_cache(maxsize=4)
def keys_by_target(mappings: Mappings) -> dict[str, str]:
    """For the end of an output's path, without positions, the key whose answer a rule writes there."""
    return {
        "/" + kind_of(rule[standard]).lstrip("./"): rule["answer"]
        for _, rule in _all_rules(mappings)
        for standard in STANDARD_NAMES
        if "answer" in rule and isinstance(rule.get(standard), str)
    }


def _all_rules(mappings: Mappings) -> Iterator[tuple[str, Rule]]:
    for mapping in catalogue.everything(mappings).values():
        if isinstance(mapping, RuleMapping):
            yield from ((mapping.name, rule) for _, rule in outline(mapping.rules))
