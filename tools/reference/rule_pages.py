"""The page of a rule set. What it includes is linked, not repeated."""

from collections.abc import Iterator, Mapping
from typing import Any

from crosswalk.engine.mapping_file import Entry, nested_rules
from tools.reference.markdown import code, page, prose, section, table

_ARROWS = {None: "↔", "to_pds4": "→", "to_spase": "←"}
_DIRECTIONS = {"to_pds4": "Towards PDS4", "to_spase": "Towards SPASE"}
_IN_OTHER_COLUMNS = ("id", "spase", "pds4", "only", "rules")
_REASONS = ("reason", "assume")


def rule_set_link(name: str) -> str:
    return f"[{name}](rules-{name}.md)"


def inline(value: object) -> str:
    """A piece of YAML on one line."""
    if isinstance(value, dict):
        return ", ".join(
            f"{key}: {{{inline(item)}}}" if isinstance(item, dict) else f"{key}: {inline(item)}"
            for key, item in value.items()
        )
    if isinstance(value, list):
        return f"[{', '.join(map(inline, value))}]"
    return str(value).lower() if isinstance(value, bool) else str(value)


def rule_set_page(rule_file: Entry, all_files: list[Entry]) -> str:
    name, only = rule_file["rule_set"], rule_file.get("only")
    users = [rule_set_link(file["rule_set"]) for file in all_files if _includes(file, name)]
    notes = " and ".join(map(code, rule_file.get("notes", {}).values()))
    gaps = ((code(gap.get("spase")), code(gap.get("pds4")), prose(gap["reason"])) for gap in rule_file.get("gaps", ()))
    return page(
        f"{rule_file['spase']} {_ARROWS[only]} {rule_file['pds4']}" if "spase" in rule_file else f"Rules: {name}",
        prose(rule_file.get("description")),
        f"From `{rule_file.file}`. See [how to read the table](README.md#rules).",
        f"Included by {', '.join(users)}." if users else "",
        f"Notes go to {notes}." if notes else "",
        table(("Rule", "SPASE", "Way", "PDS4", "How"), _rows(rule_file.get("rules", []), only)),
        section("Left unmapped", table(("SPASE", "PDS4", "Reason"), gaps)),
    )


def _includes(rule_file: Entry, name: str) -> bool:
    return any(rule.get("include") == name for rule in nested_rules(rule_file))


def _rows(rules: list[Entry], only: str | None, depth: int = 0) -> Iterator[tuple[str, ...]]:
    for rule in rules:
        sides = [side for side in ("spase", "pds4") if side in rule]
        way = f"to_{sides[0]}" if len(sides) == 1 else rule.get("only", only)
        name = "↳" * depth + f" {rule.get('id', '')}"
        yield name, _side(rule.get("spase")), _ARROWS[way], _side(rule.get("pds4")), _how(rule, _IN_OTHER_COLUMNS)
        yield from _rows(rule.get("rules", []), way, depth + 1)


def _side(side: str | Entry | None) -> str:
    if not isinstance(side, dict):
        return code(side)
    details = (f"{key} {code(inline(value))}" for key, value in side.items() if key != "path" and value)
    return "<br>".join(filter(None, (code(side.get("path")), *details)))


def _how(settings: Mapping[str, Any], skipped: tuple[str, ...] = ()) -> str:
    own = "; ".join(
        f"{key} {_setting(key, value)}"
        for key, value in settings.items()
        if key not in (*skipped, *_DIRECTIONS, *_REASONS)
    )
    reasons = (prose(settings.get(key)) for key in _REASONS)
    directions = (f"*{label}:* {_how(settings[key])}" for key, label in _DIRECTIONS.items() if key in settings)
    return "<br>".join(filter(None, (own, *reasons, *directions)))


def _setting(key: str, value: Any) -> str:
    match key:
        case "include":
            return rule_set_link(value)
        case "vocabulary":
            return f"[{value}](vocabulary-{value}.md)"
        case "transform":
            return f"[{value}](transforms.md)"
        case "spase" | "pds4":
            return _side(value)
    return code(inline(value))
