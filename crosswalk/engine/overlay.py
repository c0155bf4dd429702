"""A user's own mapping files."""

import os
from collections.abc import Iterable
from copy import copy
from pathlib import Path

from crosswalk.engine.mapping_file import Entry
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
    """A rule replaces the one with its id, or is added at the end. The user's gap reasons come first."""
    rules: list[Entry] = list(base.get("rules", []))
    for rule in layer.get("rules", []):
        position = next((n for n, old in enumerate(rules) if "id" in rule and old.get("id") == rule["id"]), None)
        if position is not None:
            rules[position : position + 1] = [] if rule.get("remove") else [rule]
        elif rule.get("remove"):
            raise rule.error(f"{base['rule_set']} has no such rule to remove")
        elif rule not in rules:
            rules.append(rule)
    merged = copy(base)
    merged.update(layer, rules=rules, gaps=[*layer.get("gaps", []), *base.get("gaps", [])])
    return merged
