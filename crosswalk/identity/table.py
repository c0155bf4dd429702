"""The table that pairs SPASE IDs with LIDs, and the list of context products that PDS has registered."""

from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from crosswalk.engine.mapping_file import BUILT_IN, Entry
from crosswalk.engine.vocabulary import Vocabulary
from crosswalk.identity.syntax import HOST, INVESTIGATION, lid_kind
from crosswalk.memo import remembering

_REGISTERED = "registered.tsv"


class Registration(NamedTuple):
    name: str
    types: tuple[str, ...] = ()
    version: str = ""
    other_names: tuple[str, ...] = ()
    part_of: str = ""
    """The host of an instrument, or the mission of a craft."""
    visits: tuple[str, ...] = ()
    """The bodies and regions that a craft visited."""


@dataclass(frozen=True)
class Identity:
    spase: str
    pds4: str
    name: str | None = None
    part_of: str | None = None
    start_date: str | None = None
    note: str | None = None
    aliases: tuple[str, ...] = ()


class IdentityTable:
    def __init__(self, layers: list[Entry]) -> None:
        """A later layer's pair replaces any earlier one that it contradicts."""
        self._by_lid: dict[str, Identity] = {}
        self._by_id: dict[str, list[Identity]] = {}
        for layer in layers:
            own: set[str] = set()
            for entry in layer["identities"]:
                identity = Identity(**{**entry, "aliases": tuple(entry.get("aliases", ()))})
                for rival in self._rivals(identity):
                    if rival.pds4 in own:
                        raise entry.error(f"{rival.spase} and {rival.pds4} are already a pair in this file")
                    self._by_id[rival.spase].remove(self._by_lid.pop(rival.pds4))
                own.add(identity.pds4)
                self._by_lid[identity.pds4] = identity
                self._by_id.setdefault(identity.spase, []).append(identity)
        self.registration = remembering(self._registration)
        self._by_alias = {alias: identity for identity in self._by_lid.values() for alias in identity.aliases}

    def pairs(self) -> list[Identity]:
        return list(self._by_lid.values())

    def of_id(self, resource_id: str) -> list[Identity]:
        """Return the pairs of a SPASE ID. A craft that is its mission's only one has two, with the craft first."""
        return sorted(self._by_id.get(resource_id, ()), key=lambda pair: lid_kind(pair.pds4) == INVESTIGATION)

    def of_lid(self, lid: str) -> Identity | None:
        return self._by_lid.get(lid)

    def of_former_lid(self, lid: str) -> Identity | None:
        return self._by_alias.get(lid)

    def _registration(self, lid: str) -> Registration | None:
        listed, pair = _listed(lid), self._by_lid.get(lid)
        if pair is None:
            return listed
        listed = listed or Registration("")
        return listed._replace(
            name=pair.name or listed.name,
            other_names=(listed.name, *listed.other_names),
            part_of=pair.part_of or listed.part_of,
        )

    def registered(self, kind: str) -> dict[str, Registration]:
        """Return the registered context products of one class, by LID."""
        lids = sorted(lid for lid in {*rows_of(_REGISTERED), *self._by_lid} if lid_kind(lid) == kind)
        return {lid: found for lid in lids if (found := self.registration(lid))}

    def check_targets(self, regions: Vocabulary | None) -> None:
        """Check that each target in the vocabulary is known, since a label must give its registered name."""
        for pair in regions.pairs("pds4") if regions else ():
            term = pair.terms.get("pds4", {})
            if "target" in term and not self.registration(term["target"]) and not {"name", "type"} <= term.keys():
                raise pair.entry.error(f"the target {term['target']} is not known here; give its `name` and `type` too")

    def _rivals(self, identity: Identity) -> set[Identity]:
        rivals = {
            old
            for old in self._by_id.get(identity.spase, ())
            if {lid_kind(old.pds4), lid_kind(identity.pds4)} != {HOST, INVESTIGATION}
        }
        return rivals | {self._by_lid[identity.pds4]} if identity.pds4 in self._by_lid else rivals


@cache
def rows_of(table: str) -> dict[str, str]:
    """Read a TSV file in mappings/ by its first column. A run needs few rows, so the rest of each stays unsplit."""
    lines = (BUILT_IN / table).read_text(encoding="utf-8").splitlines()
    _heading, *rows = (line.split("\t", 1) for line in lines if line[0] != "#")
    return dict(rows)


@lru_cache(maxsize=4096)
def _listed(lid: str) -> Registration | None:
    if (row := rows_of(_REGISTERED).get(lid)) is None:
        return None
    name, types, version, others, part_of, visits, nicknames, *_ = (row + "\t" * 5).split("\t")
    return Registration(
        name,
        _parted(types, ";"),
        version,
        (*_parted(others, "|"), *_parted(nicknames, "|")),
        part_of,
        _parted(visits, ";"),
    )


def _parted(cell: str, separator: str) -> tuple[str, ...]:
    return tuple(cell.split(separator)) if cell else ()
