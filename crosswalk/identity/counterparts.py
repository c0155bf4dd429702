"""Finds the PDS product or SMWG record that may be the same thing as a SPASE resource.

Different things share names, so a name alone never makes a match sure.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property, lru_cache
from itertools import chain
from typing import NamedTuple

from crosswalk.identity.carried import cited_lids
from crosswalk.identity.naming import is_shared
from crosswalk.identity.observatories import Observatories, kinds_in_project, known
from crosswalk.identity.platforms import Platform
from crosswalk.identity.sites import Sites
from crosswalk.identity.syntax import (
    DATA_SETS,
    FACILITY,
    HOST,
    INSTRUMENT,
    INVESTIGATION,
    LID_KINDS,
    OBSERVATORY_KINDS,
    bare_lid,
    in_archive,
    is_context,
    last_part,
    lid_kind,
    split_id,
)
from crosswalk.identity.table import IdentityTable
from crosswalk.models.values import fold
from crosswalk.reading.library import Library
from crosswalk.reading.records import Record, identifiers_at

_FILLERS = re.compile(r"\b(?:the|spacecraft|mission|instrument|experiment)\b|\W|_")
_PIECES = re.compile(r"[(),:]| - | / ")
PDS_DOI = re.compile(r"10\.17189/[\w-]+")
_NODE_ADDRESS = re.compile(r"pds://\w+/([a-z][a-z0-9._-]*)/([a-z][a-z0-9._/-]*)")
"""The address of a PDS4 collection at a PDS node. A PDS3 data set's address is in capitals, and is not matched."""
_PDS_BY_NAME = re.compile(r"Planetary Data System|/Repository/(?:\S+/)?PDS\b")
_ARCHIVE_AS_PROVIDER = re.compile(r"\b(?:PDS|PSA|Planetary (?:Data System|Science Archive))\b")
_CITING = (
    "ResourceHeader/DOI",
    "ProviderResourceName",
    "AccessInformation/AccessURL/URL",
    "AccessInformation/AccessURL/ProductKey",
    "ResourceHeader/Acknowledgement",
    "ResourceHeader/Description",
)
_REPOSITORY = "AccessInformation/RepositoryID"
_PUBLISHER = "ResourceHeader/PublicationInfo/PublishedBy"
_NEARBY = ("Moon", "Heliosphere")
"""The record of a craft that went to these places may still list only the Earth's regions."""
_ONE_ON_A_CRAFT = ("Magnetometer", "LangmuirProbe")
_ABOARD = "{} is on the same host and has the same name."
_DISTINCTIVE = 14
"""A name with at least this many letters, such as Hubble Space Telescope, is taken to be unique."""


class Counterpart(NamedTuple):
    identifier: str
    """A LID, or the ID of the SPASE resource whose LID is meant. It is empty if the product cannot be named."""
    reason: str
    is_sure: bool = False
    twin: str = ""
    """The ID of the SPASE record whose LID this is, if that is how it was found."""


class _Label(NamedTuple):
    names: set[str]
    referred: set[str]


def names_of(record: Record) -> set[str]:
    """Return the names of a resource or a label, in a form that can be compared."""
    element = record.element
    if record.standard == "spase":
        names = (*element.values("ResourceHeader/ResourceName"), *element.values("ResourceHeader/AlternateName"))
        return plain_names(names) | _names_in_id(record.id)
    titles = element.values("Identification_Area/title")
    return names_of_lid(record.id, [*titles, *element.values("Identification_Area/Alias_List/Alias/alternate_title")])


def names_of_lid(lid: str, names: Iterable[str]) -> set[str]:
    parts = last_part(lid).split(".")
    if lid_kind(lid) != INSTRUMENT:
        return plain_names([*names, ".".join(parts[1:])])
    # PDS names a sensor after its suite, as in epps-fips, and SPASE often by the sensor's acronym alone.
    sensors = [sensor for part in parts for sensor in part.split("-")[1:] if sensor.isalpha()]
    return plain_names([*names, *parts, *sensors])


def plain_names(names: Iterable[str]) -> set[str]:
    """Normalise names for comparing. Solar Wind Ion Analyzer (SWIA) gives two names, and a former LID gives none."""
    pieces = (piece for name in names if not name.startswith("urn:") for piece in (name, *_PIECES.split(name)))
    return {plain for piece in pieces if len(plain := _FILLERS.sub("", piece.lower().replace("_", " "))) > 1}


def cited_holding(record: Record, table: IdentityTable) -> Counterpart | None:
    """Return any sign that PDS holds the resource. It is never sure, since a LID or DOI may be that of its source."""
    text = " ".join([found.raw.text or "" for path in _CITING for found in record.element.find(path)])
    lids = [lid for lid in cited_lids(text) if in_archive(lid) and not is_context(lid)] if "urn" in text else []
    if lids:
        # A product's LID begins with its collection's, and that with its bundle's.
        heads = (":".join(lid.split(":")[:length]) for lid in lids for length in (4, 5, 6))
        own = next((head for head in heads if lid_kind(head) in LID_KINDS[record.type]), "")
        return Counterpart(own, f"The record cites {own or lids[0]}, so PDS may already hold this.")
    if record.type in DATA_SETS and (address := _NODE_ADDRESS.search(text)):
        lid = f"urn:nasa:pds:{address[1]}:{address[2].strip('/.').replace('/', '.')}"
        return Counterpart(
            lid, f"The record's address {address[0]} corresponds to {lid}, so PDS may already hold this."
        )
    if doi := PDS_DOI.search(text):
        return Counterpart("", f"The record carries the PDS DOI {doi[0]}, so PDS may already hold this.")
    for keeper in (*identifiers_at(record.element, _REPOSITORY), *record.element.values(_PUBLISHER)):
        if table.of_id(keeper) or _PDS_BY_NAME.search(keeper):
            return Counterpart("", f"The record says that it is to be had from {keeper}, so PDS may already hold this.")
    if _ARCHIVE_AS_PROVIDER.search(provider := record.element.value("ProviderName")):
        return Counterpart("", f"The record names {provider} as its provider, so that archive may already hold this.")
    return None


class _Registered:
    """An index of the context products that PDS has registered, for matching by name."""

    def __init__(self, table: IdentityTable) -> None:
        self._table = table

    def names_of(self, lid: str) -> set[str]:
        registration, pair = self._table.registration(lid), self._table.of_lid(lid)
        names = names_of_lid(lid, (registration.name, *registration.other_names) if registration else ())
        return names | _names_in_id(pair.spase) if pair else names

    @cached_property
    def observatories(self) -> dict[str, set[str]]:
        """The names of each registered observatory. A mission's only craft also goes by the mission's."""
        named = {lid: self.names_of(lid) for kind in OBSERVATORY_KINDS for lid in self._table.registered(kind)}
        for mission, hosts in self.aboard.items():
            if lid_kind(mission) == INVESTIGATION and len(hosts) == 1:
                named[hosts[0]] |= named.get(mission, set())
        return named

    @cached_property
    def aboard(self) -> dict[str, list[str]]:
        """The registered instruments of each host, and the craft of each mission."""
        aboard: dict[str, list[str]] = {}
        for kind in (HOST, INSTRUMENT):
            for lid, registration in self._table.registered(kind).items():
                aboard.setdefault(registration.part_of, []).append(lid)
        return aboard


# Every run with the same mappings shares one.
_registered_in = lru_cache(maxsize=8)(_Registered)


class Counterparts:
    def __init__(
        self,
        table: IdentityTable,
        library: Library,
        observatories: Observatories,
        sites: Sites,
        platform_of: Callable[[str], Platform],
    ) -> None:
        self._table = table
        self._registered = _registered_in(table)
        self._library = library
        self._observatories = observatories
        self._sites = sites
        self._platform_of = platform_of

    def of_observatory(self, observatory_id: str) -> Counterpart | None:
        platform = self._platform_of(observatory_id)
        found = self.in_pds(observatory_id, platform) or self._same_site(observatory_id, platform)
        if found or platform.kind == "none" or (is_shared(observatory_id) and not self._labels):
            return found
        record = self._library.get(observatory_id)
        labels = self._labels_named(names_of(record), OBSERVATORY_KINDS) if record else ()
        return next(chain(labels, self._twins(observatory_id, record, platform)), None)

    def _same_site(self, observatory_id: str, platform: Platform) -> Counterpart | None:
        other = self._sites.main_record(observatory_id) if platform.context_class == FACILITY else None
        if other is None or self._platform_of(other).context_class != FACILITY:
            return None
        return Counterpart(other, f"{other} has the same name and position.", is_sure=True)

    def in_pds(self, observatory_id: str, platform: Platform) -> Counterpart | None:
        """Return the registered product that an observatory is, or may be."""
        if facts := known(observatory_id):
            return Counterpart(facts.same_as, "The table of platforms pairs the two.", True) if facts.same_as else None
        if (record := self._library.get(observatory_id)) is None:
            return self._paired_namesake(observatory_id)
        found = self._registered_observatories(record, platform) if platform.kind != "none" else ()
        return _best(sorted(found, key=lambda it: lid_kind(it.identifier) != platform.context_class))

    def _paired_namesake(self, observatory_id: str) -> Counterpart | None:
        """Match a craft that has no record here by its ID, if its project is known to describe spacecraft."""
        if is_shared(observatory_id) or "spacecraft" not in kinds_in_project(observatory_id):
            return None
        names = _names_in_id(observatory_id)
        return _best(
            [
                Counterpart(pair.pds4, f"{pair.spase} has the same name.", is_sure=True)
                for pair in self._table.pairs()
                if lid_kind(pair.pds4) == HOST and names & _names_in_id(pair.spase)
            ]
        )

    def of_instrument(self, instrument_id: str, host: str, twin_of: str | None, is_decided: bool) -> Counterpart | None:
        """Return the counterpart of an instrument. Acronyms recur, so only instruments on the same host are compared.

        `twin_of` is another SPASE record of that host. Its instruments are only suggested, unless PDS has registered
        them or a curator has decided that the two hosts are the same.
        """
        is_registered = self._table.registration(host) is not None
        if not (is_registered or twin_of or self._labels):
            return None
        record, own = self._library.get(instrument_id), _names_in_id(instrument_id)
        # An instrument's LID and most of its names hold the host's name too.
        names = (names_of(record) if record else own) - self._registered.names_of(host)
        # The identity table leaves some of its own hosts' instruments unpaired on purpose: a suite is no sensor.
        is_reviewed = is_shared(instrument_id) and self._table.of_lid(host) is not None
        found = [
            Counterpart(lid, _ABOARD.format(lid), bool(own & theirs) and not is_reviewed)
            for lid in (self._registered.aboard.get(host, ()) if is_registered else ())
            if names & (theirs := self._registered.names_of(lid)) and not (is_reviewed and self._table.of_lid(lid))
        ]
        for other in self._observatories.instruments(twin_of) if twin_of else ():
            # Only by the ID: a sensor's other names include its suite's.
            if own & _names_in_id(other) and not self._table.of_id(other):
                found.append(Counterpart(other, _ABOARD.format(other), is_decided))
        found += self._labels_aboard(instrument_id, names, host)
        return _best(found) or (self._of_same_type(record, host) if record and is_registered else None)

    def _of_same_type(self, record: Record, host: str) -> Counterpart | None:
        """Find a registered instrument on the host with the record's only type, where a craft seldom has two."""
        (stated, *others) = record.element.values("InstrumentType") or [""]
        if others or stated not in _ONE_ON_A_CRAFT:
            return None
        aboard = ((lid, self._table.registration(lid)) for lid in self._registered.aboard.get(host, ()))
        # PDS has registered few instruments with a type, but their names spell it.
        alike = [lid for lid, found in aboard if found and fold(stated) in fold(found.name)]
        if not alike:
            return None
        reason = f"PDS has registered an instrument of this type on the same host: {' and '.join(alike)}."
        return Counterpart(alike[0] if len(alike) == 1 else "", reason)

    def _registered_observatories(self, record: Record, platform: Platform) -> Iterator[Counterpart]:
        names = names_of(record)
        own_names = plain_names(record.element.values("ResourceHeader/ResourceName")) | _names_in_id(record.id)
        for lid, theirs in self._registered.observatories.items():
            if not (common := names & theirs):
                continue
            flies = lid_kind(lid) == HOST or last_part(lid).startswith("mission.")
            is_distinctive = max(map(len, common), default=0) >= _DISTINCTIVE
            is_possible = flies != (platform.kind == "ground") or bool(platform.doubt)
            # Many sites go by a town's name or a short code.
            if not (is_possible and (flies or is_distinctive)):
                continue
            if (agrees := self._story_agrees(record, lid)) is not False or is_distinctive:
                # A mission with one registered craft may be less than the group: Phobos 2, of the two Phobos probes.
                is_alike = (
                    len(self._registered.aboard.get(lid, ())) > 1 and not platform.doubt if platform.is_group else True
                )
                is_alike = is_alike and flies and lid_kind(lid) == platform.context_class
                is_named = (agrees and common & own_names) or is_distinctive
                yield Counterpart(lid, f"PDS has registered {lid} under the same name.", bool(is_alike and is_named))

    def _story_agrees(self, record: Record, lid: str) -> bool | None:
        """Tell whether the record names a place that the registered craft visited, or None if that cannot be told."""
        hosts = [lid] if lid_kind(lid) == HOST else self._registered.aboard.get(lid, [])
        visits = {place for host in hosts if (found := self._table.registration(host)) for place in found.visits}
        regions = record.element.values("Location/ObservatoryRegion")
        told = " ".join([*regions, record.element.value("ResourceHeader/Description")])
        if any(place.lower() in told.lower() for place in visits):
            return True
        stays_home = bool(regions) and all(region.lower().startswith("earth") for region in regions)
        return False if stays_home and visits and visits.isdisjoint(_NEARBY) else None

    def _twins(self, observatory_id: str, record: Record | None, platform: Platform) -> Iterator[Counterpart]:
        """Yield the other records of a craft or group with this one's name. Sites are matched by position instead."""
        if is_shared(observatory_id) or platform.kind == "ground":
            return
        for other in self._namesakes(observatory_id, names_of(record) if record else set()):
            theirs = self._platform_of(other)
            if theirs.kind != "ground" and theirs.context_class == platform.context_class:
                yield Counterpart(other, f"{other} has the same name.")

    def _namesakes(self, observatory_id: str, names: set[str]) -> Iterator[str]:
        """Yield the observatories of the same name whose LID would be kept, with SMWG's first.

        One of each pair of names is from an ID, since stated names have pieces as common as CubeSat.
        """
        in_id = sorted(_names_in_id(observatory_id))
        by_id = [other for name in (*in_id, *sorted(names)) for other in self._by_name_in_id.get(name, ())]
        yield from filter(is_shared, by_id)
        yield from (other for name in in_id for other in self._shared_by_stated_name.get(name, ()))
        # Of two other records, the one with the shorter ID is more often that of the craft's own agency.
        yield from (it for it in by_id if (it.count("/"), it) < (observatory_id.count("/"), observatory_id))

    def _labels_named(self, names: set[str], kinds: tuple[str, ...]) -> Iterator[Counterpart]:
        named = {lid for name in names for lid in self._labels_by_name.get(name, ()) if lid_kind(lid) in kinds}
        return (Counterpart(lid, f"The label of {lid} has the same name.") for lid in sorted(named))

    def _labels_aboard(self, instrument_id: str, names: set[str], host: str) -> Iterator[Counterpart]:
        """Return the instrument labels of this name that refer to the host, or to a host with the same name."""
        stated = self._observatories.of_instrument(instrument_id) or ""
        observatory = self._library.get(stated) if self._labels else None
        alike = self._labels_named(names_of(observatory) if observatory else _names_in_id(stated), OBSERVATORY_KINDS)
        hosts = {host, *(found.identifier for found in alike)}
        return (it for it in self._labels_named(names, (INSTRUMENT,)) if self._labels[it.identifier].referred & hosts)

    @cached_property
    def _labels_by_name(self) -> dict[str, list[str]]:
        return _by_name((lid, label.names) for lid, label in self._labels.items())

    @cached_property
    def _by_name_in_id(self) -> dict[str, list[str]]:
        """The observatories among the inputs and references, by the names in their IDs."""
        return _by_name((it, _names_in_id(it)) for it in sorted(self._library.identifiers("Observatory")))

    @cached_property
    def _shared_by_stated_name(self) -> dict[str, list[str]]:
        """The SMWG craft and groups by the names in their records, such as Cluster-1 for Cluster-Rumba."""
        shared = sorted(filter(is_shared, self._library.identifiers("Observatory")))
        craft = (it for it in shared if not ((facts := known(it)) and facts.kind == "ground"))
        return _by_name(
            (it, [name.removesuffix("probe") for name in names_of(record)])
            for it in craft
            if (record := self._library.get(it))
        )

    @cached_property
    def _labels(self) -> dict[str, _Label]:
        """The context labels among the inputs and references that are too new for the registered list."""
        labels = {}
        for lid in sorted(self._library.identifiers("Product_Context")):
            if not self._table.registration(lid) and (label := self._library.get(lid)):
                references = label.element.find("Reference_List/Internal_Reference")
                referred = (it.value("lid_reference") or it.value("lidvid_reference") for it in references)
                labels[lid] = _Label(names_of(label), set(map(bare_lid, referred)))
        return labels


def _by_name(named: Iterable[tuple[str, Iterable[str]]]) -> dict[str, list[str]]:
    """Index identifiers by each of their names."""
    by_name: dict[str, list[str]] = {}
    for identifier, names in named:
        for name in names:
            by_name.setdefault(name, []).append(identifier)
    return by_name


def _best(found: list[Counterpart]) -> Counterpart | None:
    """Return the best match. If two both seem sure, the first is returned as one that must be asked about."""
    sure = [counterpart for counterpart in found if counterpart.is_sure]
    return sure[0]._replace(is_sure=len(sure) == 1) if sure else next(iter(found), None)


def _names_in_id(resource_id: str) -> set[str]:
    """Return the name that an ID ends in: its last segment, or the last two for an ID such as GOES/13."""
    resource = split_id(resource_id)
    path = resource.path if resource else ("",)
    is_numeral = len(path[-1]) == 1 or path[-1][:1].isdigit()
    return plain_names([" ".join(path[-2:]) if is_numeral else path[-1]])
