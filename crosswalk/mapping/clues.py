"""Clues tell what a record's own words suggest where it states no term. The first clue that holds is used."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache, lru_cache

from crosswalk.engine.mapping_file import Entry, built_in
from crosswalk.memo import remembering

Evidence = Mapping[str, str]
"""The texts that a clue may test, by name."""


class Clues:
    """The lists in mappings/clues, each read when first needed. An overlay's clues come first."""

    def __init__(self, layers: Callable[[str], list[Entry]]) -> None:
        self._list = cache(lambda name: [clue for layer in reversed(layers(name)) for clue in layer["list"]])

    def first(self, name: str, evidence: Evidence) -> Entry | None:
        return first_holding(self._list(name), evidence)

    def gives(self, name: str, evidence: Evidence) -> str:
        """Return the term of the first clue that holds, or an empty string if none holds or that one gives no term."""
        clue = self.first(name, evidence)
        return clue.get("gives", "") if clue else ""

    def check(self, lists: Iterable[Entry], vocabularies: Iterable[Entry]) -> None:
        """Raises MappingError at the first fault in an overlay's lists, or in its vocabularies' exceptions."""
        clues = [clue for layer in vocabularies for pair in layer["terms"] for clue in pair.get("except", ())]
        for layer in lists:
            if layer["clues"] not in built_in("clues"):
                raise layer.error(f"nothing uses the clues {layer['clues']}; there are {', '.join(built_in('clues'))}")
            clues += layer["list"]
        for clue in clues:
            for text in (*clue.get("when", {}).values(), *clue.get("unless", {}).values()):
                try:
                    _finder(text)
                except re.error as error:
                    raise clue.error(f"{text} is not a regular expression: {error}") from None


def first_holding(clues: Iterable[Entry], evidence: Evidence) -> Entry | None:
    """A clue holds if every pattern under `when` is found, and none under `unless`."""
    for clue in clues:
        if _all_are(True, clue.get("when"), evidence) and _all_are(False, clue.get("unless"), evidence):
            return clue
    return None


def _all_are(found: bool, patterns: Mapping[str, str] | None, evidence: Evidence) -> bool:
    return not patterns or all(_finder(text)(evidence[name]) is found for name, text in patterns.items())


@cache
def _finder(pattern: str) -> Callable[[str], bool]:
    """Return a cached search, since several rules test the same text and a search that ignores case is slow."""
    search = re.compile(pattern, re.IGNORECASE).search
    return remembering(lru_cache(maxsize=1)(lambda text: search(text) is not None))
