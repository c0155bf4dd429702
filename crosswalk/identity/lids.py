"""The LID of a SPASE resource: the one it came with, the one PDS registered, or a new one."""

from functools import lru_cache
from typing import NamedTuple

from crosswalk.errors import RecordError
from crosswalk.identity import naming
from crosswalk.identity.carried import carried_lids
from crosswalk.identity.syntax import (
    FACILITY,
    HOST,
    INSTRUMENT,
    INVESTIGATION,
    OBSERVATORY_KINDS,
    SpaseId,
    last_part,
    lid_kind,
    split_id,
)
from crosswalk.identity.table import IdentityTable
from crosswalk.identity.types import Types
from crosswalk.models.times import read_time
from crosswalk.pds4.types import LID
from crosswalk.reading.library import Library
from crosswalk.reading.listing import item_of
from crosswalk.reading.records import Record, first_identifier

_KINDS = {
    "Instrument": (INSTRUMENT,),
    "Observatory": OBSERVATORY_KINDS,
    "NumericalData": ("collection",),
    "DisplayData": ("collection",),
    "Catalog": ("collection",),
    "Collection": ("bundle",),
    "Granule": ("product",),
    "Document": ("product",),
}
"""The kinds of LID that each convertible resource type may have."""
CONVERTIBLE = tuple(_KINDS)


class Referent(NamedTuple):
    """What is known of a resource that a record refers to."""

    id: str
    lids: tuple[str, ...]
    name: str
    parents: tuple[str, ...] = ()
    """The IDs of an instrument's observatory, or of an observatory's groups."""
    on_ground: bool = False
    found: bool = False
    """Whether its record was at hand."""


class Lids:
    def __init__(self, table: IdentityTable, types: Types, library: Library, prefix: str | None) -> None:
        self._table = table
        self._types = types
        self._library = library
        self._prefix = prefix
        self.referent = lru_cache(maxsize=16384)(self._referent)
        # Several rules ask this of the record in hand, and the clues are slow to test.
        self.platform = lru_cache(maxsize=8)(types.platform)

    def of_record(self, record: Record) -> tuple[str, ...]:
        """The products that a resource becomes, the main one first."""
        resource = split_id(record.id)
        if resource is None:
            found = f"{record.id!r} is not of the form spase://Authority/path" if record.id else "it is missing"
            raise RecordError(f"{record.element.path}/ResourceID: {found}")
        kinds = _KINDS[record.type]
        carried = _usable(carried_lids(record), kinds)
        known = carried or _usable(self._known(record.id, resource), kinds)
        if record.type == "Observatory":
            return self._observatory(record, resource, known, bool(carried))
        if known:
            return known[:1]
        if record.type == "Granule":
            return (self._granule(record),)
        return (self._mint(kinds[0], resource, self._prefix),)

    def could_name(self, resource_id: str, lid: str) -> bool:
        """Whether the LID is one that this ID would be given, under any prefix."""
        resource, kind = split_id(resource_id), lid_kind(lid)
        if resource is None:
            return False
        if lid in self._known(resource_id, resource):
            return True
        if kind not in (*OBSERVATORY_KINDS, INSTRUMENT, "bundle", "collection", "product"):
            return False
        return any(lid == self._mint(kind, resource, prefix) for prefix in (None, ":".join(lid.split(":")[:3])))

    def registered(self, resource_id: str) -> tuple[str, ...]:
        """The LIDs that a resource is known to have had in PDS."""
        resource = split_id(resource_id)
        return tuple(self._known(resource_id, resource)) if resource else ()

    def _referent(self, resource_id: str) -> Referent:
        record, resource = self._library.get(resource_id), split_id(resource_id)
        if resource is None:
            return Referent(resource_id, (), resource_id)
        name = " ".join(resource.path)
        if record is None:
            lids = tuple(self._known(resource_id, resource)) or self._guess(resource)
            return Referent(resource_id, lids, name, on_ground=bool(lids) and lid_kind(lids[0]) == FACILITY)
        try:
            is_settled = record.type not in _KINDS or self._table.of_id(resource_id)
            lids = tuple(self._known(resource_id, resource)) if is_settled else self.of_record(record)
        except RecordError:
            lids = ()
        return Referent(
            resource_id,
            lids,
            record.element.value("ResourceHeader/ResourceName") or name,
            item_of(record).parents,
            record.type == "Observatory" and self.platform(record).on_ground,
            found=True,
        )

    def _known(self, resource_id: str, resource: SpaseId) -> list[str]:
        spelled = naming.spelled_lid(resource)
        paired = [pair.pds4 for pair in self._table.of_id(resource_id)]
        return paired or ([spelled] if spelled and LID.matches(spelled) else [])

    def _guess(self, resource: SpaseId) -> tuple[str, ...]:
        """With no record to read, the ID's own type is all there is to go by."""
        if resource.type == "Granule" or resource.type not in _KINDS:
            return ()
        is_station = resource.type == "Observatory" and self._types.names_a_ground_site(
            "/".join(("", *resource.path, ""))
        )
        return (self._mint(FACILITY if is_station else _KINDS[resource.type][0], resource, self._prefix),)

    def _observatory(self, record: Record, resource: SpaseId, known: tuple[str, ...], carried: bool) -> tuple[str, ...]:
        spans = record.element.named("OperatingSpan")
        has_start = bool(spans) and _is_time(spans[0].value("StartDate"))
        if known:
            sites = [lid for lid in known if lid_kind(lid) != INVESTIGATION][:1]
            missions = [lid for lid in known if lid_kind(lid) == INVESTIGATION][:1]
            return (*sites, *(missions if has_start or carried or not sites else ()))
        platform = self.platform(record)
        if platform.kind == "group" and has_start:
            kinds = [INVESTIGATION]
        elif platform.on_ground:
            kinds = [FACILITY]
        else:
            kinds = [HOST, INVESTIGATION] if has_start else [HOST]
        return tuple(self._mint(kind, resource, None) for kind in kinds)

    def _granule(self, record: Record) -> str:
        parent_id = first_identifier(record.element, "ParentID")
        parent = split_id(parent_id)
        if parent is None:
            raise RecordError(
                f"{record.element.path}/ParentID: a Granule's LID extends its parent's; supply a SPASE ID"
            )
        known = _usable(self.referent(parent_id).lids, ("collection",))
        return naming.granule_lid(
            record.id, parent_id, known[0] if known else naming.collection_lid(parent, self._prefix)
        )

    def _mint(self, kind: str, resource: SpaseId, prefix: str | None) -> str:
        if kind == "collection":
            return naming.collection_lid(resource, prefix)
        if kind == "bundle":
            return naming.bundle_lid(resource, prefix)
        if kind == "product":
            return naming.document_lid(resource, prefix)
        host = self._registered_host(resource) if kind == INSTRUMENT else None
        lid = naming.context_lid(kind, resource, host)
        # A look-alike must not take the LID of something that PDS has registered.
        taken = self._table.registration(lid) or self._table.of_former_lid(lid)
        return naming.context_lid(kind, resource, host, distinct=True) if taken else lid

    def _registered_host(self, instrument: SpaseId) -> str | None:
        pairs = self._table.of_id(f"spase://{instrument.authority}/Observatory/{instrument.path[0]}")
        if pairs and lid_kind(pairs[0].pds4) != INVESTIGATION and len(instrument.path) > 1:
            return last_part(pairs[0].pds4).partition(".")[2]
        return None


def _usable(lids: list[str] | tuple[str, ...], kinds: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(lid for lid in lids if lid_kind(lid) in kinds and LID.matches(lid) and len(lid) <= 250)


def _is_time(text: str) -> bool:
    try:
        read_time(text)
    except ValueError:
        return False
    return True
