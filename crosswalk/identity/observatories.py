"""The links between observatories, their instruments and their data, from the records and mappings/platforms.tsv.

The links come from the run's listing, so following them reads no record.
"""

from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from crosswalk.identity.syntax import DATA_SETS, split_id
from crosswalk.identity.table import IdentityTable, rows_of
from crosswalk.models.times import chronological, read_time
from crosswalk.reading.element import Element
from crosswalk.reading.library import Library
from crosswalk.reading.records import Record, identifiers_at

_TABLE = "platforms.tsv"
_GROUP = "group of "
INSTITUTION = "institution"
"""The kind of a body that runs or lists ground sites, such as a survey. It is neither a platform nor a campaign."""


class Known(NamedTuple):
    """A row of mappings/platforms.tsv."""

    kind: str
    is_group: bool
    start: str
    groups: tuple[str, ...]
    same_as: str
    stop: str


class Start(NamedTuple):
    date: str
    origin: str
    """A phrase that says where the date was found."""
    is_known: bool = False
    """Whether the date is the observatory's own, and not that of a member or of its data."""


class Span(NamedTuple):
    """When an observatory operated. A date that is not known is empty."""

    start: str
    stop: str
    as_of: str
    """The last day that the source of these dates knew of. A stop after that day was only a plan."""


@lru_cache(maxsize=4096)
def known(observatory_id: str) -> Known | None:
    resource = split_id(observatory_id)
    if resource is None or resource.type != "Observatory":
        return None
    if (row := rows_of(_TABLE).get("/".join((resource.authority, *resource.path)))) is None:
        return None
    kind, start, groups, same_as, stop, *_ = (row + "\t" * 4).split("\t")
    return Known(kind.removeprefix(_GROUP), _GROUP in kind, start, tuple(map(_full_id, groups.split())), same_as, stop)


@cache
def known_ids() -> tuple[str, ...]:
    return tuple(map(_full_id, rows_of(_TABLE)))


def kinds_in_project(resource_id: str) -> frozenset[str]:
    """Return the kinds of the table's observatories whose IDs share the longest start with this resource's.

    They must share its authority and project at least.
    """
    resource = split_id(resource_id)
    starts = _starts((resource.authority, *resource.path)) if resource else ()
    return frozenset(next(filter(None, map(_kinds_by_start().get, starts)), ()))


def _starts(segments: tuple[str, ...]) -> list[tuple[str, ...]]:
    """Return the starts of an ID that hold its authority and project, longest first."""
    return [segments[:end] for end in range(len(segments), 1, -1)]


@cache
def _kinds_by_start() -> dict[tuple[str, ...], set[str]]:
    kinds: dict[tuple[str, ...], set[str]] = {}
    for short, row in rows_of(_TABLE).items():
        for start in _starts(tuple(short.split("/")[:-1])):
            kinds.setdefault(start, set()).add(row.partition("\t")[0].removeprefix(_GROUP))
    return kinds


@lru_cache(maxsize=256)
def group_of_sisters(observatory_id: str) -> str | None:
    """Return the group of the table's craft whose IDs differ from this one only in a final digit or letter."""
    if not (observatory_id[-1:].isdigit() or observatory_id[-1:].isupper()):
        return None
    sisters = filter(None, (known(it) for it in known_ids() if it[:-1] == observatory_id[:-1]))
    return next((sister.groups[0] for sister in sisters if sister.groups and sister.kind != "ground"), None)


def likely_observatories(instrument_id: str) -> Iterator[str]:
    """Yield the IDs that the instrument's observatory may have, longest first. By convention its ID extends one."""
    likely = instrument_id.replace("/Instrument/", "/Observatory/", 1)
    while (likely := likely.rpartition("/")[0]).count("/") > 3:
        yield likely


def stated_start(record: Record | None, path: str = "OperatingSpan/StartDate") -> str:
    return stated_time(record.element, path) if record else ""


def stated_time(element: Element, path: str) -> str:
    """Return the time at the path in UTC, or an empty string if there is no valid one."""
    try:
        return read_time(element.value(path), end=path.endswith("StopDate")).utc
    except ValueError:
        return ""


class Observatories:
    def __init__(self, table: IdentityTable, library: Library) -> None:
        self._table = table
        self._library = library
        self.of_instrument = lru_cache(maxsize=16384)(self._of_instrument)
        self.lineage = lru_cache(maxsize=4096)(self._lineage)
        self.span = lru_cache(maxsize=4096)(self._span)
        self._data_start = lru_cache(maxsize=16384)(self._read_data_start)

    def of_record(self, record: Record) -> list[str]:
        """Return the observatories of a record: itself, its host, or the hosts of its instruments."""
        if record.type == "Observatory":
            return [record.id]
        instruments = [record.id] if record.type == "Instrument" else identifiers_at(record.element, "InstrumentID")
        return self.of_instruments(instruments)

    def of_instruments(self, instrument_ids: list[str] | tuple[str, ...]) -> list[str]:
        return list(dict.fromkeys(filter(None, map(self.of_instrument, instrument_ids))))

    def groups(self, observatory_id: str) -> tuple[str, ...]:
        facts = known(observatory_id)
        groups = self._library.parents(observatory_id) or (facts.groups if facts else ())
        return tuple(group for group in groups if group != observatory_id)

    def members(self, observatory_id: str) -> list[str]:
        return [member for member in self._library.children(observatory_id, "Observatory") if member != observatory_id]

    def instruments(self, observatory_id: str) -> list[str]:
        return self._library.children(observatory_id, "Instrument")

    def data_sets(self, observatory_id: str) -> list[str]:
        """Return the IDs of the data sets that name one of the observatory's own instruments."""
        instruments = self.instruments(observatory_id)
        return sorted({found for it in instruments for found in self._library.children(it, *DATA_SETS)})

    def with_members(self, observatory_id: str) -> list[str]:
        """Return the observatory and its members at any depth. Groups may name each other."""
        found = [observatory_id]
        for group in found:
            found += [member for member in self.members(group) if member not in found]
        return found

    def first_data(self, observatory_id: str) -> str:
        return min(filter(None, map(self._data_start, self.data_sets(observatory_id))), key=chronological, default="")

    def start(self, observatory_id: str) -> Start | None:
        """Return a start date for an observatory whose record has no operating span."""
        if (facts := known(observatory_id)) and facts.start:
            origin = "crosswalk's table of platforms" + (", which has only the year" if facts.start.isdigit() else "")
            return Start(facts.start, origin, is_known=True)
        return min(self._starts(observatory_id), key=lambda start: chronological(start.date), default=None)

    def _span(self, observatory_id: str) -> Span:
        """Return the widest span that the record or the table gives."""
        record, facts = self._library.get(observatory_id), known(observatory_id)
        spans = record.element.find("OperatingSpan") if record else []
        starts = [*(stated_time(span, "StartDate") for span in spans), facts.start if facts else ""]
        stops = [stated_time(span, "StopDate") for span in spans]
        known_stop = facts.stop if facts else ""
        return Span(
            min(filter(None, starts), key=chronological, default=""),
            max(filter(None, [*(stops if all(stops) else ()), known_stop]), key=chronological, default=""),
            max(stated_start(record, "ResourceHeader/ReleaseDate"), known_stop),
        )

    def _starts(self, observatory_id: str) -> Iterator[Start]:
        for member in self.with_members(observatory_id):
            facts = known(member)
            if date := stated_start(self._library.get(member)) or (facts.start if facts else ""):
                yield Start(date, f"its member {member}")
            elif date := self.first_data(member):
                yield Start(date, "the earliest of its data sets in this run")

    def _read_data_start(self, data_set_id: str) -> str:
        record = self._library.get(data_set_id)
        is_catalog = record is not None and record.type == "Catalog"
        return stated_start(record, "TimeSpan/StartDate" if is_catalog else "TemporalDescription/TimeSpan/StartDate")

    def _lineage(self, observatory_id: str) -> tuple[str, ...]:
        """Return the observatory and all the groups above it, the nearest first."""
        found = [observatory_id]
        for member in found:
            found += [group for group in self.groups(member) if group not in found]
        return tuple(found)

    def _of_instrument(self, instrument_id: str) -> str | None:
        for pair in self._table.of_id(instrument_id):
            if host := self._table.of_lid(pair.part_of or ""):
                return host.spase
        if stated := self._library.parents(instrument_id):
            return stated[0]
        for likely in likely_observatories(instrument_id):
            if facts := known(likely):
                # Many sites have a record for each of their networks, so the ID does not tell which is meant.
                return None if facts.kind == "ground" else likely
            if likely in self._library or self._table.of_id(likely):
                return likely
        return None


def _full_id(short: str) -> str:
    authority, _, path = short.partition("/")
    return f"spase://{authority}/Observatory/{path}"
