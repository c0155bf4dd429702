"""What mappings/merging.yaml says, with the rules' defaults among the placeholders."""

from dataclasses import dataclass
from itertools import chain
from typing import Any, Self

from crosswalk.engine.mapping_file import nested_rules
from crosswalk.translation.mappings import Mappings

Content = str | dict[str, str]
"""An element's value, or its children's."""


@dataclass(frozen=True)
class MergeTable:
    keys: dict[str, list[str]]
    guessed: dict[str, list[str]]
    placeholders: list[tuple[str, Content]]
    dates_to: dict[str, str]
    kept_if_edited: set[str]

    @classmethod
    def of(cls, mappings: Mappings) -> Self:
        sections = [layer["merging"] for layer in mappings.layers("merging")]

        def table(name: str) -> dict[str, Any]:
            return {element: value for section in sections for element, value in section.get(name, {}).items()}

        defaults = [
            (rule["spase"].rpartition("/")[2], rule["default"])
            for rule in chain.from_iterable(map(nested_rules, mappings.rule_files()))
            if "default" in rule and isinstance(rule.get("spase"), str)
        ]
        kept = {element for section in sections for element in section.get("kept_if_edited", ())}
        return cls(
            table("keys"), table("guessed"), [*table("placeholders").items(), *defaults], table("dates_to"), kept
        )
