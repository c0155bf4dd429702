"""Finds the Observatory and Instrument records that have the same name as a context product."""

from functools import cached_property

from crosswalk.identity.counterparts import names_of, names_of_lid, plain_names
from crosswalk.identity.holdings import Match
from crosswalk.identity.lids import Lids
from crosswalk.identity.naming import shared_first
from crosswalk.identity.syntax import FACILITY, INVESTIGATION, last_part, lid_kind
from crosswalk.identity.table import IdentityTable
from crosswalk.reading.library import Library
from crosswalk.reading.records import Record


class Namesakes:
    """A match by name is sure only if the record would itself be given that LID, so that the two directions agree."""

    def __init__(self, table: IdentityTable, library: Library, lids: Lids) -> None:
        self._table = table
        self._library = library
        self._lids = lids

    @cached_property
    def types_at_hand(self) -> set[str]:
        return {name for name in ("Instrument", "Observatory") if any(self._library.identifiers(name))}

    def of_observatory(self, lid: str, label: Record | None) -> Match | None:
        named = self._observatories_like(lid, label)
        if lid_kind(lid) == FACILITY:
            # Unrelated sites are named after the same town or mountain, so only a facility's whole name counts.
            registration = self._table.registration(lid)
            title = label.element.value("Identification_Area/title") if label else ""
            names = _whole(title) | _whole(registration.name if registration else "")
            named = {found for found in named if self._is(found, lid) or names & self._names_of_id(found)}
        return self._best(lid, named)

    def of_instrument(self, lid: str, label: Record | None, hosts: dict[str, str]) -> Match | None:
        """Return the record with the instrument's name on one of its hosts. `hosts` maps each host's LID to its ID."""
        twins = (found for host in hosts for found in self._observatories_like(host, None) if self._is(found, host))
        aboard = [found for host in {*hosts.values(), *twins} for found in self._library.children(host, "Instrument")]
        if not aboard:
            return None
        # Every instrument's LID and most of their names hold the host's name.
        names = self._names(lid, label).difference(*(self._names(host, None) for host in hosts))
        return self._best(lid, {found for found in aboard if names & self._names_of_id(found)})

    def _observatories_like(self, lid: str, label: Record | None) -> set[str]:
        """Return the records with the product's name.

        One of the two names must be whole, not a part such as an agency.
        """
        title = label.element.value("Identification_Area/title") if label else ""
        main = names_of_lid(lid, ()) | _whole(title)
        return {
            found
            for name in self._names(lid, label)
            for found in self._observatories.get(name, ())
            if (name in main or name in _whole(found.rpartition("/")[2])) and self._could_be(found, lid)
        }

    def _could_be(self, observatory_id: str, lid: str) -> bool:
        platform = self._lids.platforms.of(observatory_id)
        if lid_kind(lid) == INVESTIGATION and not last_part(lid).startswith("mission."):
            return platform.is_group
        return (platform.kind == "ground") == (lid_kind(lid) == FACILITY)

    def _is(self, resource_id: str, lid: str) -> bool:
        return self._lids.referent(resource_id).lids[:1] == (lid,)

    def _best(self, lid: str, named: set[str]) -> Match | None:
        ranked = shared_first(named)
        if sure := [found for found in ranked if self._is(found, lid)]:
            return Match(sure[0])
        return Match(ranked[0], f"It has a name in common with {' and '.join(ranked)}.") if ranked else None

    def _names(self, lid: str, label: Record | None) -> set[str]:
        registration = self._table.registration(lid)
        registered = (registration.name, *registration.other_names) if registration else ()
        return names_of_lid(lid, registered) | (names_of(label) if label else set())

    def _names_of_id(self, resource_id: str) -> set[str]:
        record = self._library.get(resource_id)
        return names_of(record) if record else set()

    @cached_property
    def _observatories(self) -> dict[str, list[str]]:
        by_name: dict[str, list[str]] = {}
        for resource_id in self._library.identifiers("Observatory"):
            for name in self._names_of_id(resource_id):
                by_name.setdefault(name, []).append(resource_id)
        return by_name


def _whole(name: str) -> set[str]:
    return set(sorted(plain_names([name]), key=len)[-1:])
