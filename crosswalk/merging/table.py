"""The settings of a merge: mappings/merging.yaml, and the defaults and answers that the rules write."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from typing import Any, Self

from crosswalk.engine.mapping_file import nested_rules
from crosswalk.mapping.mappings import Mappings

Content = str | dict[str, str]
"""An element's value, or the values of its children by name."""


@dataclass(frozen=True)
class MergeTable:
    keys: dict[str, list[str]]
    guessed: dict[str, list[str]]
    placeholders: list[tuple[str, Content]]
    dates_to: dict[str, str]
    kept_if_edited: set[str]
    answers: dict[str, str]
    """For each element that takes a curator's answer, the key of the question."""

    @classmethod
    @lru_cache(maxsize=8)
    def of(cls, mappings: Mappings) -> Self:
        sections = [layer["merging"] for layer in mappings.layers("merging")]

        def table(name: str) -> dict[str, Any]:
            return {element: value for section in sections for element, value in section.get(name, {}).items()}

        rules = chain.from_iterable(map(nested_rules, mappings.rule_files()))
        written = [(rule["spase"].rpartition("/")[2], rule) for rule in rules if isinstance(rule.get("spase"), str)]
        defaults = [(element, rule["default"]) for element, rule in written if "default" in rule]
        answers = {element: rule["answer"] for element, rule in written if "answer" in rule}
        kept = {element for section in sections for element in section.get("kept_if_edited", ())}
        placeholders = [*table("placeholders").items(), *defaults]
        return cls(table("keys"), table("guessed"), placeholders, table("dates_to"), kept, answers)
