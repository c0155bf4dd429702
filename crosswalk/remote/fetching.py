"""Fetches the requested records and, with `follow`, their members and the records that they refer to."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import islice

from crosswalk.reading.records import Record
from crosswalk.reading.sources import Source
from crosswalk.remote.answers import SPASE_SCHEME, Answer, canonical, is_identifier, names_of
from crosswalk.remote.cache import Cache
from crosswalk.remote.following import bundle_members, references
from crosswalk.remote.pds_registry import PdsRegistry
from crosswalk.remote.services import FetchError, Services
from crosswalk.remote.spase_registry import SpaseRegistry


@dataclass(frozen=True)
class Fetched:
    """The result of a fetch.

    Each source is named by its identifier. Get its bytes with `read()`, since members stay on disk until then.
    """

    inputs: list[Source] = field(default_factory=list)
    """The records to convert."""
    references: list[Source] = field(default_factory=list)
    """The records that are only looked up."""
    failures: list[tuple[str, str]] = field(default_factory=list)
    """Each requested identifier that could not be fetched, with the cause."""
    warnings: list[tuple[str, str]] = field(default_factory=list)
    """Followed records that could not be fetched, retired records, short member lists, and a failing cache."""


def fetch(
    identifiers: Sequence[str],
    *,
    follow: bool = False,
    services: Services | None = None,
    max_members: int | None = None,
) -> Fetched:
    """Fetch records by ResourceID, LID or LIDVID. A failure is reported, and does not stop the others.

    A bundle or collection whose members would bring the count of all members above `max_members` is a failure.
    """
    from crosswalk.remote.client import Client

    services = services or Services.from_environment()
    cache = Cache(services)
    with Client(services, services.spase_records, services.pds_api) as client:
        spase, pds = SpaseRegistry(services.spase_records, client, cache), PdsRegistry(services.pds_api, client, cache)
        fetched = _Walk(spase, pds, cache, follow, max_members).run(identifiers)
    if cache.trouble:
        fetched.warnings.append((str(cache.folder), f"the cache cannot be written: {cache.trouble}"))
    return fetched


class _Role(Enum):
    ASKED = auto()
    MEMBER = auto()
    REFERENCE = auto()


class _Walk:
    def __init__(
        self, spase: SpaseRegistry, pds: PdsRegistry, cache: Cache, follow: bool, max_members: int | None
    ) -> None:
        self._spase = spase
        self._pds = pds
        self._cache = cache
        self._follow = follow
        self._max_members = max_members
        self._member_count = 0
        self._fetched = Fetched()
        self._seen: set[str] = set()
        self._parents: deque[Record] = deque()
        self._links: deque[str] = deque()
        self._linked: set[str] = set()

    def run(self, identifiers: Sequence[str]) -> Fetched:
        # In this order, a record that is reached twice keeps its more important role.
        for identifier in identifiers:
            self._take(identifier, _Role.ASKED)
        while self._parents:
            self._take_members(self._parents.popleft())
        while self._links:
            self._take(self._links.popleft(), _Role.REFERENCE)
        return self._fetched

    def _take(self, name: str, role: _Role, label_url: str = "") -> None:
        identifier = canonical(name)
        if identifier in self._seen:
            return
        try:
            answer = self._get(identifier, label_url)
        except FetchError as error:
            (self._fetched.failures if role is _Role.ASKED else self._fetched.warnings).append((name, str(error)))
        else:
            exact_name = names_of(answer.record)[0]
            if exact_name not in self._seen:
                self._seen.add(exact_name)
                self._keep(name, answer, role)
        self._seen.add(identifier)

    def _get(self, identifier: str, label_url: str) -> Answer:
        if not is_identifier(identifier):
            raise FetchError("not a spase:// identifier, a LID or a LIDVID")
        if not identifier.startswith(SPASE_SCHEME):
            return self._pds.label(identifier, label_url)
        answer = self._spase.record(identifier)
        if self._spase.is_retired(answer):
            self._fetched.warnings.append((identifier, "the record is retired; a successor may name it in PriorID"))
        return answer

    def _keep(self, name: str, answer: Answer, role: _Role) -> None:
        is_input = role is not _Role.REFERENCE
        is_member = role is _Role.MEMBER
        source = self._cache.source(name, answer.url, answer.data) if is_member else Source(name, answer.data)
        (self._fetched.inputs if is_input else self._fetched.references).append(source)
        if not self._follow:
            return
        if is_input and answer.record.type in ("Product_Bundle", "Product_Collection"):
            self._parents.append(answer.record)
        for link in references(answer.record, is_input=is_input):
            if link not in self._linked:
                self._linked.add(link)
                self._links.append(link)

    def _take_members(self, parent: Record) -> None:
        lidvid = names_of(parent)[0]
        room = None if self._max_members is None else self._max_members - self._member_count
        members = list(islice(self._members_of(parent, lidvid), None if room is None else room + 1))
        if room is not None and len(members) > room:
            cause = f"following it would fetch more than the limit of {self._max_members} members"
            self._fetched.failures.append((lidvid, cause))
            self._parents.clear()
            return
        self._member_count += len(members)
        for member, label_url in members:
            self._take(member, _Role.MEMBER, label_url)

    def _members_of(self, parent: Record, lidvid: str) -> Iterator[tuple[str, str]]:
        """Yield each member's identifier, and its label's URL where that is known."""
        if parent.type == "Product_Bundle":
            yield from ((member, "") for member in bundle_members(parent))
            return
        count = 0
        try:
            for product in self._pds.members(lidvid):
                yield product.lidvid, product.label_url
                count += 1
        except FetchError as error:
            self._fetched.warnings.append((lidvid, f"members are missing: {error}"))
            return
        if (rows := parent.element.value("File_Area_Inventory/Inventory/records")) not in ("", str(count)):
            self._fetched.warnings.append((lidvid, f"the service lists {count} members, but the inventory has {rows}"))
