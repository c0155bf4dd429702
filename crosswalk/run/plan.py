"""Settle what a run converts, and in which order, before the first record, so that no result depends on timing."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from os import PathLike
from os.path import abspath, basename, exists, isfile, join
from typing import TYPE_CHECKING, NamedTuple

from crosswalk.bundles import source_copy
from crosswalk.delivery.model import Delivery
from crosswalk.identity.observatories import Observatories
from crosswalk.identity.resource_ids import referred_lids
from crosswalk.identity.syntax import (
    DATA_SETS,
    FACILITY,
    HOST,
    INSTRUMENT,
    INVESTIGATION,
    TELESCOPE,
    bare_lid,
    is_context,
    last_part,
    lid_kind,
    version_key,
)
from crosswalk.identity.table import IdentityTable
from crosswalk.mapping.context import Context
from crosswalk.mapping.mappings import Mappings
from crosswalk.reading.library import Library
from crosswalk.reading.listing import Item, list_items
from crosswalk.reading.records import Record, identifiers_at
from crosswalk.reading.sources import INVENTORY_SUFFIXES, Source, file_of
from crosswalk.run.inputs import gather
from crosswalk.standards import Standard

if TYPE_CHECKING:
    from crosswalk.datafiles.documents.jobs import DocumentJob
    from crosswalk.datafiles.jobs import DataJob

_SPASE_LINKS = (
    "InstrumentID",
    "InstrumentGroupID",
    "ObservatoryID",
    "ObservatoryGroupID",
    "ResourceHeader/Association/AssociationID",
)
_PLATFORMS = (HOST, FACILITY, TELESCOPE, "airborne")
_PDS4_LINKS = tuple(
    f"{area}/{part}/Internal_Reference/{tag}"
    for area in ("Context_Area", "Observation_Area")
    for part in ("Investigation_Area", "Observing_System/Observing_System_Component")
    for tag in ("lid_reference", "lidvid_reference")
)


class _Name(NamedTuple):
    """A path that keeps its spelling, and is never taken for an identifier to fetch."""

    text: str

    def __fspath__(self) -> str:
        return self.text


class Job(NamedTuple):
    source: Source
    to: Standard | None = None
    only_id: str | None = None
    """If this is set, only the file's record with this identifier is converted."""


@dataclass
class Plan:
    library: Library = field(default_factory=Library)
    jobs: list[Job] = field(default_factory=list)
    converting: set[str] = field(default_factory=set)
    is_complete: bool = True
    """False if a file that the delivery's earlier runs could look records up in is gone."""


def make_plan(inputs: Iterable[Source], references: Iterable[Source], to: Standard | None) -> Plan:
    plan, seen = Plan(), set[str]()
    for source, items in _listed(inputs, seen, plan.library):
        wanted = [item.id for item in items if item.standard != to]
        if wanted or not items:
            plan.jobs.append(Job(source, to))
        plan.converting.update(wanted)
    _listed(references, seen, plan.library)
    return plan


def follow(plan: Plan, mappings: Mappings) -> None:
    """Add the instruments, observatories and groups that the inputs lead to, unless the identity table pairs them."""
    waiting, seen, found = sorted(plan.converting), set(plan.converting), list[Job]()
    observatories = Observatories(mappings.identities, plan.library)
    while waiting:
        record = plan.library.get(waiting.pop())
        for identifier in _context_links(record, observatories, mappings.identities) if record else ():
            linked = None if identifier in seen else plan.library.get(identifier)
            seen.add(identifier)
            if linked is None or not _is_context_resource(linked):
                continue
            waiting.append(identifier)
            source = plan.library.source_of(identifier)
            if source and not (mappings.identities.of_id(identifier) or mappings.identities.of_lid(identifier)):
                plan.converting.add(identifier)
                found.append(Job(source, only_id=identifier))
    plan.jobs += sorted(found, key=lambda job: job.only_id or "")


def plan_data(paths: Sequence[str | PathLike[str]], context: Context, delivery: Delivery) -> list["DataJob"]:
    """Return a job for each data file. A file that is an archived copy keeps the source and provenance that it has."""
    if not paths:
        return []
    from crosswalk.datafiles import jobs

    archived = {basename(file.path): file for file in delivery.archived.values()}
    planned = jobs.plan_data(paths, context, delivery.folder.top, delivery.base)
    for position, job in enumerate(planned):
        if file := archived.get(basename(job.path)):
            copy = file.as_copy()
            planned[position] = job._replace(
                archived=copy if file.may_be_copied_at(job.location) else None, namesake=copy
            )
    return planned


def plan_documents(paths: Sequence[str | PathLike[str]], library: Library, delivery: Delivery) -> list["DocumentJob"]:
    if not paths:
        return []
    from crosswalk.datafiles.documents import jobs

    return jobs.plan_documents(paths, library, delivery.folder.top, delivery.base)


def count_as_delivered(plan: Plan, delivery: Delivery) -> None:
    """Let references to the delivery's records resolve. A data set can be looked up in its collection's copy."""
    for entry in delivery.entries:
        if not entry.is_data:
            plan.converting.add(entry.id)
        if entry.records and entry.source["type"] in DATA_SETS and entry.id not in plan.library:
            # With no type, the copy can be looked up but is no evidence about other records.
            plan.library.add(
                Item("spase", "", entry.id), Source(delivery.location(source_copy.path_beside(entry.records[0])))
            )


def plan_again(delivery: Delivery, sources: Iterable[Source]) -> Plan:
    """Plan to convert a delivery's records again, with these sources and all the files that its runs have read."""
    entries, base = [entry for entry in delivery.entries if not entry.is_data], delivery.base
    reported, found = {entry.source["path"] for entry in entries}, list(sources)
    unseen = reported - {source.name for source in found}
    references = {file_of(name, base) for name in delivery.settings.references}
    existing = {name for name in references if exists(join(base, name))}
    if delivery.folder.top:
        files = {file for name in unseen if isfile(join(base, file := file_of(name, base)))}
        found += gather(map(_Name, sorted(files | existing)), skip=delivery.folder.top, base=base).sources
    inputs = {source.name: source for source in reversed(found) if source.name in reported}
    plan = make_plan(inputs.values(), [source for source in found if source.name not in reported], None)
    plan.converting = {entry.id for entry in entries}
    # No label depends on a Granule, and a data set has a copy in its collection.
    needed = (entry for entry in entries if entry.id and entry.source["type"] not in ("Granule", *DATA_SETS))
    plan.is_complete = existing == references and all(entry.source["path"] in inputs for entry in needed)
    return plan


def _listed(sources: Iterable[Source], seen: set[str], library: Library) -> list[tuple[Source, tuple[Item, ...]]]:
    """List each file once, in order of name. Of several versions of a product, the newest comes first."""
    listed = []
    for source in sorted(sources, key=lambda source: (source.name, source.data or b"")):
        if source.data is None:
            if (location := abspath(source.location)) in seen:
                continue
            seen.add(location)
        elif source.name.lower().endswith(INVENTORY_SUFFIXES):
            library.add_companion(source)
            continue
        listed.append((source, list_items(source)))
    positions: dict[str, list[int]] = {}
    for position, (_, items) in enumerate(listed):
        if items and items[0].version:
            positions.setdefault(items[0].id, []).append(position)
    for same in (same for same in positions.values() if len(same) > 1):
        newest_first = sorted(
            (listed[n] for n in same), key=lambda entry: version_key(entry[1][0].version), reverse=True
        )
        for position, entry in zip(same, newest_first, strict=True):
            listed[position] = entry
    for source, items in listed:
        for item in items:
            library.add(item, source)
    return listed


def _context_links(record: Record, observatories: Observatories, table: IdentityTable) -> Iterator[str]:
    if record.standard == "spase":
        yield from (found for path in _SPASE_LINKS for found in identifiers_at(record.element, path))
        # Labels also name what only the table of facts or an instrument's ID leads to.
        yield from (found for it in observatories.of_record(record) for found in observatories.lineage(it))
        return
    yield from (bare_lid(found) for path in _PDS4_LINKS for found in identifiers_at(record.element, path))
    yield from _platform_and_mission(record, table) if is_context(record.id) else _without_instruments(record)


def _without_instruments(label: Record) -> list[str]:
    """Return a data label's other references. An instrument that is only cited there did not take the data."""
    return [lid for lid in referred_lids(label) if lid_kind(lid) != INSTRUMENT]


def _platform_and_mission(label: Record, table: IdentityTable) -> list[str]:
    """Return the products that a context product is a part of.

    Its other references lead away from the mission. A craft lists every investigation that ever used its data, and
    each of those lists other craft and their instruments.
    """
    kind, registration = lid_kind(label.key), table.registration(label.key)
    missions = referred_lids(label, INVESTIGATION)
    if kind in (INSTRUMENT, TELESCOPE):
        platforms = [lid for other in _PLATFORMS if other != kind for lid in referred_lids(label, other)[:1]]
        return platforms or missions[:1]
    if kind == HOST and registration and registration.part_of in missions:
        return [registration.part_of]
    missions = [lid for lid in missions if last_part(lid).startswith("mission.")]
    return missions if kind == HOST and len(missions) == 1 else []


def _is_context_resource(record: Record) -> bool:
    if record.standard == "spase":
        return record.type in ("Instrument", "Observatory")
    return is_context(record.id) and lid_kind(record.id) not in (
        "target",
        "agency",
        "personnel",
        "node",
        "resource",
        "service",
    )
