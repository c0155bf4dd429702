"""Find the references in the published records that lead to no record."""

from collections import Counter
from collections.abc import Container, Iterable
from typing import NamedTuple

from crosswalk.publishing.candidates import references_in
from crosswalk.reading.listing import list_items
from crosswalk.reading.sources import Source


class Unresolved(NamedTuple):
    id: str
    first_referrer: str
    referrers: int


class Referrers:
    """Counts, for each ID, the records of a run that are in the registry afterwards and refer to it."""

    def __init__(self) -> None:
        self._standing: set[str] = set()
        self._first: dict[str, str] = {}
        self._counts = Counter[str]()

    def __contains__(self, target: str) -> bool:
        return target in self._first

    def add(self, resource_id: str, path: str, xml: str) -> None:
        self._standing.add(resource_id)
        for target in references_in(xml):
            self._first.setdefault(target, path)
            self._counts[target] += 1

    def unresolved(self, registry: Container[str], elsewhere: Iterable[Source]) -> list[Unresolved]:
        known = self._standing | {item.id for source in elsewhere for item in list_items(source)}
        return [
            Unresolved(target, path, self._counts[target])
            for target, path in sorted(self._first.items())
            if target not in known and target not in registry
        ]
