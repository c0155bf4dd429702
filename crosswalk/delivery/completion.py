"""Bring a delivery's inventories, bundles, versions and manifests up to date with all the products in it."""

from collections.abc import Container, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property, partial

from crosswalk.bundles import bundle_label
from crosswalk.bundles.bundle_label import BundleMember
from crosswalk.bundles.inventory import inventory_path, inventory_table, with_inventory
from crosswalk.bundles.layout import label_path, top_of
from crosswalk.checksums import md5_of
from crosswalk.delivery import amendments, manifests
from crosswalk.delivery.model import Delivery
from crosswalk.delivery.previous import Previous
from crosswalk.delivery.storage.report_entries import ReportEntry
from crosswalk.delivery.storage.scan import ScannedRecord
from crosswalk.delivery.versions import VersionedLabel, next_version, same_version
from crosswalk.errors import OutputError, RecordError
from crosswalk.identity.syntax import is_context, last_part, lid_kind, parent_lid, version_key
from crosswalk.mapping.mappings import Mappings
from crosswalk.records.result import File
from crosswalk.serialization.writer import to_xml


class Completion:
    """Works from the products upwards, because each level lists the versions of the level below."""

    def __init__(
        self,
        delivery: Delivery,
        written: Mapping[str, BundleMember],
        date: str,
        previous: Previous | None = None,
        within: Container[str] | None = None,
    ) -> None:
        """`written` has the collections that the run wrote. `within` limits the work to some top-level folders."""
        self.warnings: list[str] = []
        self._delivery, self._written, self._date, self._previous = delivery, written, date, previous
        self._versioned: set[str] = set()
        self._paths: dict[str, str] = {}
        for path, label in sorted(delivery.labels().items()):
            is_in_reach = within is None or top_of(path) in within
            if is_in_reach and (label.lid not in self._paths or path == label_path(label.lid)):
                self._paths[label.lid] = path
        self._members: dict[str, list[str]] = {}
        for lid, path in self._paths.items():
            if lid_kind(lid) in ("product", "collection") and not is_context(lid):
                self._members.setdefault(parent_lid(lid), []).append(path)

    def complete(self) -> None:
        kinds = {lid: lid_kind(lid) for lid in sorted({*self._paths, *self._members})}
        for lid, kind in kinds.items():
            if kind not in ("bundle", "collection") and lid in self._paths:
                self._give_version(self._paths[lid])
        for level, complete in (("collection", self._collection), ("bundle", self._bundle)):
            # Those that are left empty go first, because another may need the same folder.
            for lid in sorted((lid for lid, kind in kinds.items() if kind == level), key=self._members.__contains__):
                complete(lid, self._members.get(lid, []))

    def _collection(self, lid: str, members: list[str]) -> None:
        delivery, path = self._delivery, self._paths.get(lid)
        if path is None:
            remedy = "write one for your documents" if last_part(lid) == "document" else "convert its data set too"
            self._warn_of_unlisted(members, f"the collection {lid} is not in this delivery; {remedy}")
        elif not delivery.records[path].is_signed:
            self._check_protected(path, members)
        elif members:
            table, name = inventory_table(delivery.records[member].lidvid for member in members), inventory_path(path)
            if delivery.records[path].files != (files := ((name, md5_of(table)),)):
                with self._needed(path):
                    delivery.rewrite(path, with_inventory(delivery.read(path), table), files)
                delivery.put(name, table)
            self._give_version(path)

    def _bundle(self, lid: str, members: list[str]) -> None:
        delivery, path = self._delivery, self._paths.get(lid) or label_path(lid)
        held = delivery.records.get(path)
        if held and held.lid != lid:
            self._warn_of_unlisted(members, f"{path} is not the label of their bundle, and is not overwritten")
        elif held and not held.is_signed:
            self._check_protected(path, members)
        elif held and held.resource_id:
            # A bundle that was converted from a SPASE Collection lists its own members, by their LIDs alone.
            listed = delivery.listed_members(path)
            unlisted = [member for member in members if delivery.records[member].lid not in listed]
            self._warn_of_unlisted(unlisted, f"the SPASE Collection that {path} is written from has no such Member")
            is_changed = self._previous and any(self._previous.differs(delivery.records[each]) for each in members)
            self._give_version(path, ["its collections"] if is_changed else [])
        elif members:
            if not held or self._is_outdated(path, members):
                self._generate(lid, path, members)
            self._give_version(path)
        elif held:
            delivery.remove(path)

    def _is_outdated(self, bundle: str, members: list[str]) -> bool:
        delivery = self._delivery
        if any(member in self._written or not delivery.records[member].is_signed for member in members):
            return True
        return delivery.listed_members(bundle) != {delivery.records[member].lidvid for member in members}

    def _generate(self, lid: str, path: str, members: list[str]) -> None:
        delivery = self._delivery
        parts = {delivery.records[member].lidvid: self._bundle_member(member) for member in members}
        with self._needed(path):
            delivery.check_room(path)
        delivery.write(
            File(path, lid, "Product_Bundle", to_xml(bundle_label.bundle_label(lid, parts, self._date[:4]))), []
        )

    def _bundle_member(self, path: str) -> BundleMember:
        if path in self._written and path not in self._versioned:
            return self._written[path]
        try:
            return bundle_label.read_member(self._delivery.read(path))
        except RecordError as error:
            self.warnings.append(f"{path}: its bundle lists it, but takes nothing else from it: {error}")
            return BundleMember(self._delivery.records[path].lid)

    def _check_protected(self, path: str, members: list[str]) -> None:
        self._give_version(path)
        listed, labels = self._delivery.listed_members(path), self._delivery.records
        if any(member in self._written for member in members):
            self._delivery.protected.add(path)
        unlisted = [member for member in members if listed.isdisjoint((labels[member].lid, labels[member].lidvid))]
        self._warn_of_unlisted(unlisted, f"{path} is protected; list them yourself, or delete it to have it written")

    def _warn_of_unlisted(self, paths: list[str], cause: str) -> None:
        if paths:
            others = f" and {len(paths) - 1} more" if paths[1:] else ""
            self.warnings.append(f"Nothing lists {self._delivery.records[paths[0]].lidvid}{others}: {cause}.")

    def _give_version(self, path: str, other_changes: Iterable[str] = ()) -> None:
        delivery, label = self._delivery, self._delivery.records[path]
        with self._needed(path):
            if self._previous:
                data = self._after_previous(path, self._previous, other_changes)
            elif (draft := delivery.folder.records.get(path)) and _is_new_draft(label, draft):
                # With no previous delivery to go by, a label keeps the version that it has in the folder.
                data = same_version(VersionedLabel(delivery.read(path)), VersionedLabel(delivery.folder.read(path)))
            else:
                data = None
            if data is not None and data != (before := delivery.read(path)):
                delivery.rewrite(path, data)
                self._versioned.add(path)
                amendment = partial(
                    amendments.as_versioned, path=path, before=VersionedLabel(before), after=VersionedLabel(data)
                )
                for entry in self._entries.get(path, ()):
                    delivery.amend(entry, amendment)

    def _after_previous(self, path: str, previous: Previous, other_changes: Iterable[str]) -> bytes | None:
        """Return the label as it follows on from the previous delivery's, or None if it needs no change."""
        label = self._delivery.records[path]
        if label.lid not in previous.labels:
            return None
        earlier_path, earlier = previous.labels[label.lid]
        changes = [*other_changes, *_changed_files(label, earlier)]
        if label.md5 == earlier.md5 and not changes:
            return None
        if not label.is_signed:
            if label.version == earlier.version:
                self.warnings.append(f"{path} is protected and has changed, so raise its version_id yourself.")
            return None
        with self._needed(earlier_path, previous):
            old = VersionedLabel(previous.folder.read(earlier_path))
        data = next_version(VersionedLabel(self._delivery.read(path)), old, changes, self._date)
        if data != old.data and not earlier.is_signed:
            self.warnings.append(
                f"{path} was protected in the previous delivery, and its edits are not in this one. To keep them,"
                " copy it here."
            )
        return data

    @contextmanager
    def _needed(self, path: str, previous: Previous | None = None) -> Iterator[None]:
        """Stop the run if a label that it must read or write is faulty."""
        try:
            yield
        except RecordError as error:
            name = f"{previous.folder.top}/{path}" if previous else self._delivery.shown(path)
            raise OutputError(f"{name}: {error}. The run needs this label, so nothing was written") from None

    @cached_property
    def _entries(self) -> dict[str, list[ReportEntry]]:
        entries: dict[str, list[ReportEntry]] = {}
        for entry in self._delivery.entries:
            for path in entry.records:
                entries.setdefault(path, []).append(entry)
        return entries


def write_manifests(delivery: Delivery, mappings: Mappings) -> None:
    # The lambda keeps a run towards SPASE, which has nothing to look up, from loading the identity table.
    lists = manifests.manifests(delivery.records, lambda lid: mappings.identities.registration(lid))
    for name in manifests.NAMES:
        if name in lists:
            delivery.put(name, lists[name])
        else:
            delivery.discard(name)


def _is_new_draft(label: ScannedRecord, draft: ScannedRecord) -> bool:
    return label.lid == draft.lid and label.version == "1.0" and version_key(draft.version) > (1, 0)


def _changed_files(label: ScannedRecord, earlier: ScannedRecord) -> list[str]:
    before = {path.rpartition("/")[2]: md5 for path, md5 in earlier.files}
    names = ((path.rpartition("/")[2], md5) for path, md5 in label.files)
    return [name for name, md5 in names if before.get(name, md5) != md5]
