"""Reads the rule files for the pages: where each field goes, and which rule or vocabulary a report's entry names."""

import posixpath
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

import yaml

from crosswalk.coverage import kind_of
from crosswalk.mapping.mappings import Mappings
from crosswalk.standards import STANDARD_NAMES, Standard, other

from ...api import catalogue
from ...api.bodies import RuleMapping

Rule = dict[str, Any]

_CONDITIONS = ("when", "needs", "lacks", "unless")
_PARTS_NAMED = 2
_ALTERNATIVES = re.compile(r"\|[^/#]*")
"""Of the names in `A|B`, only the first is ever written."""


class Route(NamedTuple):
    """One rule in one direction, with the whole paths that it reads and writes."""

    sources: tuple[str, ...]
    """Empty for a rule that writes a constant, a default or an answer."""
    targets: tuple[str, ...]
    """Empty for a field that no rule converts."""
    rule: Rule
    ids: tuple[str, ...]
    """The ids of the rule and of the rules that it is nested in, the outermost first."""
    is_conditional: bool
    rule_set: str
    written: Rule
    """The rule as its file has it, with the keys of both directions."""

    @property
    def yaml(self) -> str:
        return yaml.safe_dump(_plain(self.written), sort_keys=False, allow_unicode=True, width=100)


class FieldRoutes(NamedTuple):
    """The rules that read the same source fields, or that write the same target without reading any."""

    sources: tuple[str, ...]
    routes: list[Route]

    @property
    def by_target(self) -> dict[tuple[str, ...], list[Route]]:
        found: dict[tuple[str, ...], list[Route]] = {}
        for route in self.routes:
            found.setdefault(route.targets, []).append(route)
        return found

    @property
    def is_minor(self) -> bool:
        """Whether the group only reads crosswalk's own notes, or only explains a gap. Such groups are listed last."""
        return all("#" in path for path in self.sources) or not any(route.targets for route in self.routes)

    @property
    def text(self) -> str:
        """The text that a search looks through."""
        parts = ((*each.targets, *each.ids, each.rule.get("reason", "")) for each in self.routes)
        return " ".join((*self.sources, *(text for part in parts for text in part)))


def routes_by_field(mappings: Mappings, rule_set: RuleMapping, towards: Standard) -> list[FieldRoutes]:
    """List a rule set's rules, and those that it includes, grouped by the field that they read."""
    start = Route(("",), ("",), {}, (), False, rule_set.name, {})
    groups: dict[tuple[tuple[str, ...], tuple[str, ...]], list[Route]] = {}
    for route in _routes_of_set(catalogue.everything(mappings), rule_set, towards, start):
        groups.setdefault((route.sources, () if route.sources else route.targets), []).append(route)
    found = (FieldRoutes(sources, routes) for (sources, _), routes in groups.items())
    return sorted(found, key=lambda group: (not any(group.sources), group.is_minor, group.sources))


def _routes_of_set(known: dict[str, Any], rule_set: RuleMapping, towards: Standard, outer: Route) -> Iterator[Route]:
    if rule_set.only not in (None, f"to_{towards}"):
        return
    outer = outer._replace(rule_set=rule_set.name)
    yield from _routes(known, rule_set.rules, towards, outer)
    for gap in rule_set.gaps:
        if sources := _paths(outer.sources[0], gap.get(other(towards))):
            yield outer._replace(sources=sources, targets=(), rule=gap, written=gap)


def _routes(known: dict[str, Any], rules: list[Rule], towards: Standard, outer: Route) -> Iterator[Route]:
    for written in rules:
        rule = written | written.get(f"to_{towards}", {})
        if rule.get("only") not in (None, f"to_{towards}"):
            continue
        if "include" in rule:
            yield from _routes_of_set(known, known[rule["include"]], towards, outer)
            continue
        is_group = "rules" in rule
        targets = _paths(outer.targets[0], rule.get(towards), with_parts=not is_group)
        route = outer._replace(
            sources=_paths(outer.sources[0], rule.get(other(towards)), with_parts=not is_group),
            targets=tuple(_ALTERNATIVES.sub("", path) for path in targets),
            rule=rule,
            written=written,
            ids=(*outer.ids, rule["id"]) if "id" in rule else outer.ids,
            is_conditional=outer.is_conditional or any(key in rule for key in _CONDITIONS),
        )
        if is_group and route.targets:
            yield from _routes(known, rule["rules"], towards, route._replace(sources=route.sources or outer.sources))
        elif route.targets:
            yield route


def _paths(outer: str, side: str | Rule | None, with_parts: bool = True) -> tuple[str, ...]:
    """Return the whole paths that one side of a rule names, given the path of the rule that it is nested in."""
    if side is None:
        return ()
    if isinstance(side, str):
        return (_joined(outer, side),)
    path = _joined(outer, side.get("path", "."))
    parts = (side.get("parts") or side.get("sees") or {}) if with_parts else {}
    paths = tuple(dict.fromkeys(_joined(path, part) for part in parts.values())) or (path,)
    # Many parts are easier to read as the element that holds them.
    return (holder,) if len(paths) > _PARTS_NAMED and (holder := posixpath.commonpath(paths)) else paths


def _joined(outer: str, path: str) -> str:
    """A note with no element before its # goes into the record's own note holder, wherever the rule is nested."""
    steps, mark, label = kind_of(path).partition("#")
    whole = posixpath.normpath(posixpath.join(outer, steps)).lstrip("./") if steps else ""
    return whole + mark + label


def _plain(value: Any) -> Any:
    """Copy a mapping file's entry into plain containers, which are all that the safe YAML dumper accepts."""
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    return list(map(_plain, value)) if isinstance(value, list) else value


@lru_cache(maxsize=4)
def rule_sets_by_rule(mappings: Mappings) -> dict[str, str]:
    return {rule["id"]: name for name, rule in _all_rules(mappings) if "id" in rule}


@lru_cache(maxsize=4)
def vocabularies_by_element(mappings: Mappings) -> dict[tuple[Standard, str], list[str]]:
    """For each standard and element name, list the vocabularies of the rules that read such an element."""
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
    """Map the end of an output's path, without positions, to the key whose answer a rule writes there."""
    return {
        "/" + kind_of(rule[standard]).lstrip("./"): rule["answer"]
        for _, rule in _all_rules(mappings)
        for standard in STANDARD_NAMES
        if "answer" in rule and isinstance(rule.get(standard), str)
    }


def _all_rules(mappings: Mappings) -> Iterator[tuple[str, Rule]]:
    for mapping in catalogue.everything(mappings).values():
        waiting = list(mapping.rules) if isinstance(mapping, RuleMapping) else []
        for rule in waiting:
            waiting += rule.get("rules", [])
            yield mapping.name, rule
