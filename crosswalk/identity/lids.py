"""Gives a SPASE resource its LID: a decided one, the one it had, the one that PDS registered, or a new one."""

from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple
from weakref import WeakKeyDictionary

from crosswalk.errors import RecordError
from crosswalk.identity import naming
from crosswalk.identity.carried import carried_lids
from crosswalk.identity.counterparts import Counterpart, Counterparts, cited_holding
from crosswalk.identity.observatories import Observatories, known, known_ids, stated_start
from crosswalk.identity.platforms import Platform, Platforms
from crosswalk.identity.projects import Projects
from crosswalk.identity.sites import Sites
from crosswalk.identity.syntax import (
    DATA_SETS,
    FACILITY,
    HOST,
    INSTRUMENT,
    INVESTIGATION,
    LID_KINDS,
    OBSERVATORY_KINDS,
    SpaseId,
    in_archive,
    is_context,
    last_part,
    lid_kind,
    parent_lid,
    split_id,
)
from crosswalk.identity.table import IdentityTable
from crosswalk.identity.types import Types
from crosswalk.memo import remembering
from crosswalk.pds4.types import LID
from crosswalk.questions.decisions import Decision, Decisions
from crosswalk.questions.stated import StatedFacts
from crosswalk.reading.library import Library
from crosswalk.reading.records import Record, first_identifier

CONVERTIBLE = tuple(LID_KINDS)
NEW = "new"
"""The answer to `same_as` for a resource that the other standard's archive or registry does not have."""


class Assignment(NamedTuple):
    """The LIDs of a resource, with the main one first, and the decisions that led to them."""

    lids: tuple[str, ...] = ()
    decisions: tuple[Decision, ...] = ()
    stands_in: bool = False
    """Whether the LIDs belong to a thing that PDS or another SPASE record also describes."""
    counterpart: Counterpart | None = None
    """The product that the resource may be the same as, while that question is open."""


class Referent(NamedTuple):
    """The identifier, name and LIDs of a resource that a record refers to."""

    id: str
    name: str
    assignment: Assignment = Assignment()
    found: bool = False
    """Whether the resource's record is among the inputs and references."""

    @property
    def lids(self) -> tuple[str, ...]:
        return self.assignment.lids


class Lids:
    def __init__(
        self,
        table: IdentityTable,
        types: Types,
        library: Library,
        prefix: str | None,
        decisions: Decisions,
        previous: Mapping[str, tuple[str, ...]],
    ) -> None:
        self._table = table
        self._types = types
        self._library = library
        self._prefix = prefix
        self._decisions = decisions
        self._previous = previous
        self._stated = StatedFacts(decisions)
        self.observatories = Observatories(table, library)
        self.platforms = Platforms(types, library, self.observatories, decisions, self._reconcile)
        self.projects = Projects(library, self.observatories, self.platforms, decisions, prefix)
        self.sites = Sites(library)
        self._counterparts = Counterparts(table, library, self.observatories, self.sites, self.platforms.of)
        self.referent = lru_cache(maxsize=16384)(self._referent)
        self.could_name = lru_cache(maxsize=4096)(self._could_name)
        self.registered = remembering(self._registered)
        self._assignments = WeakKeyDictionary[Record, Assignment]()

    def assignment(self, record: Record) -> Assignment:
        if (found := self._assignments.get(record)) is None:
            found = self._assignments[record] = self._assignment(record)
        return found

    def of_record(self, record: Record) -> tuple[str, ...]:
        """Return the LIDs of the products that a resource becomes, the main one first."""
        return self.assignment(record).lids

    def stands_in(self, record: Record) -> bool:
        return self.assignment(record).stands_in

    def is_held(self, record: Record, lid: str) -> bool:
        """Tell whether PDS already has this LID, so that a label for it serves only for comparison."""
        if is_context(lid) and self._table.registration(lid):
            return True
        return self.stands_in(record) and in_archive(lid) and self.owner(lid) is None

    def owner(self, lid: str) -> str | None:
        """Return the ID of the observatory or instrument that this LID was made for or is paired with."""
        if not is_context(lid):
            return None
        if self._table.registration(lid):
            return pair.spase if (pair := self._table.of_lid(lid)) else None
        return self._owners.get((lid_kind(lid) == INSTRUMENT, naming.context_name(lid)))

    def _could_name(self, resource_id: str, lid: str) -> bool:
        """Tell whether this ResourceID would be given this LID, under any prefix."""
        resource, kind = split_id(resource_id), lid_kind(lid)
        if resource is None:
            return False
        if lid in self._known(resource_id, resource):
            return True
        if kind in naming.CONVENTIONS:
            return any(lid == self._context_lid(kind, resource, word) for word in naming.CONVENTIONS[kind])
        prefixes = (None, ":".join(lid.split(":")[:3])) if kind in naming.DATA_LIDS else ()
        minted = [naming.DATA_LIDS[kind](resource, prefix) for prefix in prefixes]
        return any(lid in (each, self._stated.renamed(each, resource_id)[0]) for each in minted)

    def _registered(self, resource_id: str) -> tuple[str, ...]:
        """Return the LIDs that a resource is known to have had in PDS."""
        resource = split_id(resource_id)
        return tuple(self._known(resource_id, resource)) if resource else ()

    def _assignment(self, record: Record) -> Assignment:
        resource = split_id(record.id)
        if resource is None:
            found = f"{record.id!r} is not of the form spase://Authority/path" if record.id else "it is missing"
            raise RecordError(f"{record.element.path}/ResourceID: {found}")
        return self._assign(record.id, resource, record.type, record)

    def _referent(self, resource_id: str) -> Referent:
        record, resource = self._library.get(resource_id), split_id(resource_id)
        if resource is None:
            return Referent(resource_id, resource_id)
        name = (record and record.element.value("ResourceHeader/ResourceName")) or " ".join(resource.path)
        # With no record to read, the ID's own type is all there is to go by.
        resource_type = record.type if record else resource.type
        assignment = Assignment(self.registered(resource_id))
        if resource_type in LID_KINDS and (record or resource_type != "Granule"):
            try:
                assignment = self._assign(resource_id, resource, resource_type, record)
            except RecordError:
                assignment = Assignment()
        return Referent(resource_id, name, assignment, record is not None)

    def _assign(self, resource_id: str, resource: SpaseId, resource_type: str, record: Record | None) -> Assignment:
        """Assign the LIDs, and apply any decision on `id` to those that are new."""
        found = self._assign_by_source(resource_id, resource, resource_type, record)
        if not self._decisions.rows or found.stands_in or self._own(resource_id, LID_KINDS[resource_type], record):
            return found
        renamed = [self._stated.renamed(lid, "" if number else resource_id) for number, lid in enumerate(found.lids)]
        decisions = (*found.decisions, *(decision for _, used in renamed for decision in used))
        return found._replace(lids=tuple(lid for lid, _ in renamed), decisions=decisions)

    def _assign_by_source(
        self, resource_id: str, resource: SpaseId, resource_type: str, record: Record | None
    ) -> Assignment:
        kinds = LID_KINDS[resource_type]
        own = self._own(resource_id, kinds, record)
        if not own and self._needs_no_product(resource_id, resource_type, record):
            return Assignment()
        so_far = self._matched(resource_id, resource_type, record, own)
        if resource_type == "Observatory":
            return self._observatory(resource_id, resource, record, so_far)
        if resource_type == "Granule" and record:
            return self._granule(record, so_far, is_settled=bool(own or so_far.decisions))
        lid = so_far.lids[0] if so_far.lids else self._mint(kinds[0], resource)
        if resource_type in DATA_SETS and not so_far.stands_in:
            decision = self.projects.decision(resource_id, may_ask=not own)
            if decision:
                lid = f"{self.projects.decided_bundle(decision, resource)}:{last_part(lid)}"
                return so_far._replace(lids=(lid,), decisions=(*so_far.decisions, decision))
        return so_far._replace(lids=(lid,))

    def _needs_no_product(self, resource_id: str, resource_type: str, record: Record | None) -> bool:
        """Tell whether PDS4 has no product for the resource. An earlier delivery or a decision overrules this."""
        if resource_type == "Instrument":
            has_none = self._types.is_virtual_instrument(resource_id, record) or self._is_on_no_platform(resource_id)
            has_none = has_none and not self._decisions.find(resource_id, "instrument_type")
        else:
            has_none = resource_type == "Observatory" and self.platforms.of(resource_id).is_institution
        return has_none and not (self._previous.get(resource_id) or self._decisions.find(resource_id, "same_as"))

    def _is_on_no_platform(self, instrument_id: str) -> bool:
        """Tell whether an Instrument belongs to indices or a model, which carry no hardware."""
        observatory = self.observatories.of_instrument(instrument_id)
        platform = self.platforms.of(observatory) if observatory else None
        return platform is not None and platform.kind == "none" and not platform.doubt

    def _matched(self, resource_id: str, resource_type: str, record: Record | None, own: tuple[str, ...]) -> Assignment:
        """Return the LIDs that the resource already has or shares with another record, or none if it needs new ones."""
        kinds = LID_KINDS[resource_type]
        previous = _usable(self._previous.get(resource_id, ()), kinds)
        found = None if own else self._counterpart(resource_id, resource_type, record)
        if found and found.identifier in previous:
            return Assignment((found.identifier,), stands_in=True)
        is_open = found is not None and (not found.is_sure or bool(previous))
        if decision := self._decisions.find(resource_id, "same_as", asked=is_open):
            return self._decided(resource_id, decision, kinds, own)
        if found and not is_open:
            return Assignment((found.identifier,), stands_in=True)
        return Assignment(previous or own, counterpart=found)

    def _decided(
        self, resource_id: str, decision: Decision, kinds: tuple[str, ...], own: tuple[str, ...]
    ) -> Assignment:
        lid = decision.answer
        if lid == NEW:
            return Assignment(decisions=(decision,))
        if split_id(lid):
            lid = self._lid_of_twin(resource_id, lid)
        if not _usable([lid], kinds):
            raise RecordError(f"the decision on same_as, {decision.answer}, is not the LID of a {' or '.join(kinds)}")
        if lid in own:
            return Assignment(own, (decision,))
        was_delivered = lid in self._previous.get(resource_id, ()) and self.owner(lid) is None
        return Assignment((lid,), (decision,), stands_in=not (self.could_name(resource_id, lid) or was_delivered))

    def _lid_of_twin(self, resource_id: str, twin_id: str) -> str:
        """Return the LID of the record that a decision on `same_as` names by its SPASE ID."""
        if onward := self._decided_twin(twin_id):
            raise RecordError(
                f"the decision on same_as names {twin_id}, which is itself decided to be {onward};"
                f" let {resource_id} name the record that keeps its label"
            )
        return next(iter(self.referent(twin_id).lids), "")

    def doubt_about_site(self, observatory_id: str) -> str:
        """Return a warning if a site may be one that has another LID, unless a curator has decided it."""
        site_id = self.sites.main_record(observatory_id) or observatory_id
        own = self.referent(site_id).assignment
        if own.decisions or own.counterpart or not (facility := self._facility(site_id)):
            return ""
        for other in self.sites.look_alikes(site_id):
            if self._facility(other) not in ("", facility):
                return (
                    f"{site_id} is at or near the position of {other}, which has another LID."
                    f" Decide same_as for it as that ID if they are one site, or as {NEW} if they are not."
                )
        return ""

    def _facility(self, observatory_id: str) -> str:
        """Return an observatory's main LID if that is a Facility's, or else an empty string."""
        lids = self.referent(observatory_id).lids
        return lids[0] if lids and lid_kind(lids[0]) == FACILITY else ""

    def _decided_twin(self, resource_id: str) -> str | None:
        decision = self._decisions.find(resource_id, "same_as")
        return decision.answer if decision and split_id(decision.answer) else None

    def _own(self, resource_id: str, kinds: tuple[str, ...], record: Record | None) -> tuple[str, ...]:
        """Return the LIDs that the record was converted from, or else those that the identity table pairs it with."""
        return _usable(carried_lids(record) if record else (), kinds) or _usable(self.registered(resource_id), kinds)

    def _counterpart(self, resource_id: str, resource_type: str, record: Record | None) -> Counterpart | None:
        if resource_type == "Observatory":
            found = self._counterparts.of_observatory(resource_id)
        elif resource_type == "Instrument":
            observatory = self.observatories.of_instrument(resource_id)
            host = self.referent(observatory).assignment if observatory else Assignment()
            lid = next(iter(host.lids), "")
            # The networks that share a site each have their own instruments there.
            shares_instruments = host.stands_in and (host.decisions or lid_kind(lid) != FACILITY)
            twin_of = self.owner(lid) if shares_instruments else None
            found = self._counterparts.of_instrument(resource_id, lid, twin_of, is_decided=bool(host.decisions))
        else:
            return cited_holding(record, self._table) if record and resource_type != "Granule" else None
        if found and split_id(found.identifier):
            twin = found.identifier
            lids = () if self._decided_twin(twin) else self.referent(twin).lids
            found = found._replace(identifier=next(iter(lids), ""), twin=twin)
        if found is None or (found.twin and not found.identifier):
            return None
        return None if found.identifier and self.could_name(resource_id, found.identifier) else found

    def _reconcile(self, observatory_id: str, platform: Platform) -> Platform:
        decision = self._decisions.find(observatory_id, "same_as")
        record = None if known(observatory_id) else self._library.get(observatory_id)
        certain = decision.values if decision else self._own(observatory_id, OBSERVATORY_KINDS, record)
        if lids := _site_first(certain):
            return platform.fitted_to(lids[0])
        for lid in _site_first(self._previous.get(observatory_id, ()))[:1]:
            if lid_kind(lid) != platform.context_class:
                return platform._replace(doubt=f"It keeps its earlier LID, {lid}, which is for another kind of thing.")
        found = self._counterparts.in_pds(observatory_id, platform) if platform.doubt and not decision else None
        return platform._replace(doubt="") if found and found.is_sure else platform

    def _observatory(
        self, resource_id: str, resource: SpaseId, record: Record | None, so_far: Assignment
    ) -> Assignment:
        platform, lids = self.platforms.of(resource_id), _site_first(so_far.lids)
        if platform.decision:
            if not so_far.decisions and lids and lid_kind(lids[0]) != platform.context_class:
                lids, so_far = [], Assignment()
            so_far = so_far._replace(decisions=(*so_far.decisions, platform.decision))
        word = naming.INVESTIGATION_WORDS.get(platform.kind) if platform.context_class == INVESTIGATION else None
        main = lids[0] if lids else self._context_lid(platform.context_class, resource, word)
        if lid_kind(main) == INVESTIGATION or so_far.stands_in:
            return so_far._replace(lids=(main,))
        return so_far._replace(lids=(main, *self._own_mission(resource_id, resource, record, [main, *lids[1:]])))

    def _own_mission(self, resource_id: str, resource: SpaseId, record: Record | None, lids: list[str]) -> list[str]:
        """Return the LID of the Investigation that a craft or a site gets as a second label, if it gets one."""
        had = [lid for lid in lids if lid_kind(lid) == INVESTIGATION][:1]
        if decision := self._decisions.find(resource_id, "mission"):
            return [lid for lid in decision.values if lid in had or self.could_name(resource_id, lid)][:1]
        if had and record and self._table.of_lid(had[0]):
            # PDS's own label of a paired mission is the better one, unless the record brings dates.
            return had if stated_start(record) or carried_lids(record) else []
        if had or lids[0] != self._context_lid(HOST, resource):
            return had
        facts, links = known(resource_id), self.observatories
        if any(self.platforms.of(group).context_class == INVESTIGATION for group in links.groups(resource_id)):
            return []
        # An Investigation needs a start date, so a craft without one gets it only if its data need a mission.
        is_dated = stated_start(record) or (facts and facts.start)
        is_needed = record and not links.groups(resource_id) and links.data_sets(resource_id)
        return [self._context_lid(INVESTIGATION, resource)] if is_dated or is_needed else []

    def _granule(self, record: Record, so_far: Assignment, is_settled: bool) -> Assignment:
        if so_far.lids and is_settled:
            return so_far._replace(lids=so_far.lids[:1])
        parent_id = first_identifier(record.element, "ParentID")
        parent = split_id(parent_id)
        if parent is None:
            raise RecordError(
                f"{record.element.path}/ParentID: a Granule's LID extends its parent's; supply a SPASE ID"
            )
        theirs = self.referent(parent_id).assignment
        (collection, *_) = _usable(theirs.lids, ("collection",)) or (naming.collection_lid(parent, self._prefix),)
        kept = [lid for lid in so_far.lids if parent_lid(lid) == collection]
        lid = kept[0] if kept else naming.granule_lid(record.id, parent_id, collection)
        return Assignment((lid,), (*so_far.decisions, *theirs.decisions))

    def _known(self, resource_id: str, resource: SpaseId) -> list[str]:
        spelled = naming.spelled_lid(resource)
        paired = [pair.pds4 for pair in self._table.of_id(resource_id)]
        return paired or ([spelled] if spelled and LID.matches(spelled) else [])

    def _mint(self, kind: str, resource: SpaseId) -> str:
        if kind in naming.DATA_LIDS:
            return naming.DATA_LIDS[kind](resource, self._prefix)
        return self._context_lid(kind, resource)

    def _context_lid(self, kind: str, resource: SpaseId, word: str | None = None) -> str:
        host = self._registered_host(resource) if kind == INSTRUMENT else None
        lid = naming.context_lid(kind, resource, host, word=word)
        # A look-alike must not take the LID of something that PDS has registered.
        taken = self._table.registration(lid) or self._table.of_former_lid(lid)
        return naming.context_lid(kind, resource, host, word=word, distinct=True) if taken else lid

    def _registered_host(self, instrument: SpaseId) -> str | None:
        pairs = self._table.of_id(f"spase://{instrument.authority}/Observatory/{instrument.path[0]}")
        if pairs and lid_kind(pairs[0].pds4) != INVESTIGATION and len(instrument.path) > 1:
            return last_part(pairs[0].pds4).partition(".")[2]
        return None

    @cached_property
    def _owners(self) -> dict[tuple[bool, str], str]:
        """The ID of each observatory and instrument, by whether it is an instrument and by the name in its new LID."""
        ids = {*known_ids(), *self._library.identifiers("Observatory"), *self._library.identifiers("Instrument")}
        owners = {}
        for resource_id in sorted(ids):
            if resource := split_id(resource_id):
                is_instrument = resource.type == "Instrument"
                lid = self._context_lid(INSTRUMENT if is_instrument else HOST, resource)
                owners[is_instrument, naming.context_name(lid)] = resource_id
        return owners


def _site_first(lids: Sequence[str]) -> list[str]:
    """Sort an observatory's LIDs so that the craft or the site comes before its mission."""
    return sorted(_usable(lids, OBSERVATORY_KINDS), key=lambda lid: lid_kind(lid) == INVESTIGATION)


def _usable(lids: Sequence[str], kinds: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(lid for lid in lids if lid_kind(lid) in kinds and LID.matches(lid) and len(lid) <= 250)
