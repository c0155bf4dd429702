"""Find the records of a delivery that may change when another record or a decision does."""

import os
from collections.abc import Iterable, Iterator
from functools import cached_property

from crosswalk.bundles.layout import bundle_of
from crosswalk.delivery.storage.report_entries import ReportEntry, identifiers_in
from crosswalk.identity.observatories import Observatories
from crosswalk.identity.syntax import DATA_SETS, parent_lid
from crosswalk.identity.table import IdentityTable
from crosswalk.questions.decisions import Decisions
from crosswalk.reading.library import Library
from crosswalk.report import ReportLine


class Referrers:
    def __init__(self, entries: Iterable[ReportEntry], library: Library, identities: IdentityTable) -> None:
        ordered = sorted(entries, key=lambda entry: entry.status == "converted")
        self.entries = {entry.id: entry for entry in ordered if entry.id}
        self._library, self._identities = library, identities

    def of(self, identifiers: Iterable[str]) -> set[str]:
        """Return the records that refer to these, directly or through an instrument or a data set."""
        given = set(identifiers)
        below = given | {each for each, above in self._above.items() if not given.isdisjoint(above)}
        starts = tuple(f"{identifier.lower()}:" for identifier in given)
        below.update(each for each in self.entries if each.startswith(starts))
        found = {parent for identifier in given for parent in self._above.get(identifier, ())}
        found.update(parent for lid in given if lid.startswith("urn:") for parent in (parent_lid(lid), bundle_of(lid)))
        found |= below | self._mentioning(below)
        further = self._mentioning(found)
        found |= {each for each in further if self.entries[each].source["type"] in ("Granule", "Collection")}
        return (found - given) & self.entries.keys()

    def concerned_by(self, decisions: Decisions) -> set[str]:
        """Return the records that these decisions answer a question of or overrule, and those that refer to them."""
        found = {each for each in self._library.identifiers() if decisions.names(each)}
        for identifier, entry in self.entries.items():
            line = entry.line()
            names = (identifier, os.path.basename(entry.source["path"]), *(each["id"] for each in line["outputs"]))
            subjects = (*line.get("questions", ()), *line.get("decided", ()))
            if any(map(decisions.names, names)) or any(
                decisions.find(each.get("record") or identifier, each["key"], asked=True) for each in subjects
            ):
                found.add(identifier)
        return (found | self.of(found)) & self.entries.keys() if found else found

    def _mentioning(self, identifiers: set[str]) -> set[str]:
        return {referrer for each in identifiers_in(identifiers) for referrer in self._by_mention.get(each, ())}

    @cached_property
    def _above(self) -> dict[str, set[str]]:
        """Map each data set, instrument and observatory to the instruments, observatories and groups above it."""
        library = self._library
        links = Observatories(self._identities, library)
        platforms = {each: [each] for each in library.identifiers("Observatory")}
        platforms |= {each: links.of_instruments([each]) for each in library.identifiers("Instrument")}
        platforms |= {each: links.of_instruments(library.parents(each)) for each in library.identifiers(*DATA_SETS)}
        return {
            each: {*library.parents(each), *(group for platform in found for group in links.lineage(platform))}
            for each, found in platforms.items()
        }

    @cached_property
    def _by_mention(self) -> dict[str, list[str]]:
        referrers: dict[str, list[str]] = {}
        for identifier, entry in self.entries.items():
            for mentioned in identifiers_in(_texts(entry.line())):
                referrers.setdefault(mentioned, []).append(identifier)
        return referrers


def _texts(line: ReportLine) -> Iterator[str]:
    """Yield every text of a line that may hold an identifier."""
    yield from (each["value"] for each in (*line["fields"], *line["assumed"]))
    yield from (output["id"] for output in line["outputs"])
    yield from (problem["message"] for problem in line["problems"])
    for remark in (*line.get("questions", ()), *line.get("decided", ())):
        yield from (text for text in remark.values() if isinstance(text, str))
