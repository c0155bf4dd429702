"""What a run converts and in which order, settled before the first record so that no result depends on timing."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from os.path import abspath
from typing import NamedTuple

from crosswalk.identity.observatories import Observatories
from crosswalk.identity.resource_ids import referred_lids
from crosswalk.identity.syntax import bare_lid, is_context, lid_kind, version_key
from crosswalk.mapping.mappings import Mappings
from crosswalk.reading.library import Library
from crosswalk.reading.listing import Item, list_items
from crosswalk.reading.records import Record, identifiers_at
from crosswalk.reading.sources import INVENTORY_SUFFIXES, Source
from crosswalk.standards import Standard

_SPASE_LINKS = (
    "InstrumentID",
    "InstrumentGroupID",
    "ObservatoryID",
    "ObservatoryGroupID",
    "ResourceHeader/Association/AssociationID",
)
_PDS4_LINKS = tuple(
    f"{area}/{part}/Internal_Reference/{tag}"
    for area in ("Context_Area", "Observation_Area")
    for part in ("Investigation_Area", "Observing_System/Observing_System_Component")
    for tag in ("lid_reference", "lidvid_reference")
)


class Job(NamedTuple):
    source: Source
    to: Standard | None = None
    only_id: str | None = None
    """For a file that is converted only for one record that an input refers to."""


@dataclass
class Plan:
    library: Library = field(default_factory=Library)
    jobs: list[Job] = field(default_factory=list)
    converting: set[str] = field(default_factory=set)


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
    """Add the instruments, observatories and groups that the inputs lead to, unless the other side has them."""
    waiting, seen, found = sorted(plan.converting), set(plan.converting), list[Job]()
    observatories = Observatories(mappings.identities, plan.library)
    while waiting:
        record = plan.library.get(waiting.pop())
        for identifier in _context_links(record, observatories) if record else ():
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


def _listed(sources: Iterable[Source], seen: set[str], library: Library) -> list[tuple[Source, tuple[Item, ...]]]:
    """Each file once, in order of name; but of several versions of a product, the newest first."""
    listed = []
    for source in sorted(sources, key=lambda source: (source.name, source.data or b"")):
        if source.data is None:
            if (location := abspath(source.name)) in seen:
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


def _context_links(record: Record, observatories: Observatories) -> Iterator[str]:
    if record.standard == "spase":
        yield from (found for path in _SPASE_LINKS for found in identifiers_at(record.element, path))
        # Labels also name what only the table of facts or an instrument's ID leads to.
        yield from (found for it in observatories.of_record(record) for found in observatories.lineage(it))
        return
    lids = [bare_lid(found) for path in _PDS4_LINKS for found in identifiers_at(record.element, path)]
    # Only upwards: a host lists all its instruments, whether or not the inputs use them.
    yield from (lid for lid in (*lids, *referred_lids(record)) if lid in lids or lid_kind(lid) != "instrument")


def _is_context_resource(record: Record) -> bool:
    if record.standard == "spase":
        return record.type in ("Instrument", "Observatory")
    return is_context(record.id) and lid_kind(record.id) not in ("target", "agency", "personnel", "node")
