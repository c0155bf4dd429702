"""Reads an overlay, which is a user's own mapping files, and merges its rules with the built-in ones."""

import os
from collections.abc import Iterable
from copy import copy
from pathlib import Path

from crosswalk.engine.mapping_file import Entry, nested_rules
from crosswalk.errors import MappingError, RecordError, UsageError
from crosswalk.reading.sources import Source

Overlay = tuple[Source, ...]
"""A user's mapping files, held in memory so that a run and its workers all see the same ones."""


def read_overlay(location: str | os.PathLike[str] | Iterable[Source] | None) -> Overlay:
    if location is None:
        return ()
    if isinstance(location, str | os.PathLike):
        folder = Path(location)
        paths = sorted(path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
        location = [Source(str(path)) for path in ([folder] if folder.is_file() else paths) if path.name[0] != "."]
        if not location:
            raise UsageError(f"{folder}: " + ("holds no .yaml file" if folder.exists() else "no such folder"))
    return tuple(Source(source.name, _read(source)) for source in location)


def _read(source: Source) -> bytes:
    try:
        return source.read()
    except RecordError as error:
        raise MappingError(f"{source.name}: {error}") from None


def lay_rules(base: Entry, layer: Entry) -> Entry:
    """Lay an overlay's rule set over another. A rule replaces the rule with its id, at any depth, or is added last.

    The overlay's reasons for gaps come first, so that they win.
    """
    merged = copy(base)
    for rule in layer.get("rules", []):
        if "id" in rule and any(old.get("id") == rule["id"] for old in nested_rules(merged)):
            merged = _with_rule_replaced(merged, rule)
        elif rule.get("remove"):
            raise rule.error(f"{base['rule_set']} has no such rule to remove")
        elif rule not in merged.get("rules", []):
            merged["rules"] = [*merged.get("rules", []), rule]
    merged.update(layer, rules=merged.get("rules", []), gaps=[*layer.get("gaps", []), *base.get("gaps", [])])
    return merged


def _with_rule_replaced(holder: Entry, rule: Entry) -> Entry:
    """Return a copy of a rule set or a group, since the built-in ones are shared by every run."""
    rules = []
    for old in holder["rules"]:
        if old.get("id") != rule["id"]:
            rules.append(_with_rule_replaced(old, rule) if "rules" in old else old)
        elif not rule.get("remove"):
            rules.append(rule)
    changed = copy(holder)
    changed["rules"] = rules
    return changed
