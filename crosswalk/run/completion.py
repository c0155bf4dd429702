"""Makes a delivery's inventories, bundles, versions and manifests true of all that is in it."""

from collections.abc import Container, Iterable
from functools import cached_property, partial

from crosswalk.bundles import bundle_label as bundles
from crosswalk.bundles.inventory import inventory_path, inventory_table, with_inventory
from crosswalk.bundles.layout import label_path, top_of
from crosswalk.checksums import md5_of
from crosswalk.delivery import amendments, manifests
from crosswalk.delivery.entries import Entry
from crosswalk.delivery.folder import Holding, delivered_labels
from crosswalk.delivery.previous import Previous
from crosswalk.delivery.versions import Label, next_version, same_version
from crosswalk.errors import OutputError, RecordError
from crosswalk.identity.syntax import is_context, last_part, lid_kind, parent_lid
from crosswalk.mapping.mappings import Mappings
from crosswalk.records.result import File
from crosswalk.run.collector import Collector
from crosswalk.run.folder_contents import Contents
from crosswalk.run.replacing import listed_members
from crosswalk.serialization.writer import to_xml


class Completion:
    """From the products upwards, since each level lists the versions of the one below."""

    def __init__(
        self, collector: Collector, date: str, previous: Previous | None = None, within: Container[str] | None = None
    ) -> None:
        """`within` names the folders at the top that may have changed, if not all."""
        self.warnings: list[str] = []
        self._contents = contents = collector.contents
        self._known = collector.bundle_members
        self._previous = previous
        self._date = date
        held = {path: each for path, each in contents.holdings.items() if within is None or top_of(path) in within}
        self._paths: dict[str, str] = {}
        for path, label in sorted(delivered_labels(held).items()):
            if label.lid not in self._paths or path == label_path(label.lid):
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
            # One that is left empty goes first, since another may need its place.
            for lid in sorted((lid for lid, kind in kinds.items() if kind == level), key=self._members.__contains__):
                complete(lid, self._members.get(lid, []))

    def _collection(self, lid: str, members: list[str]) -> None:
        contents, path = self._contents, self._paths.get(lid)
        if path is None:
            remedy = "write one for your documents" if last_part(lid) == "document" else "convert its data set too"
            self._warn_of_unlisted(members, f"the collection {lid} is not in this delivery; {remedy}")
        elif not contents.holdings[path].is_signed:
            self._check_protected(path, members)
        elif members:
            table, name = inventory_table(contents.holdings[member].lidvid for member in members), inventory_path(path)
            if contents.holdings[path].files != (files := ((name, md5_of(table)),)):
                contents.rewrite(path, with_inventory(contents.read(path), table), files)
                contents.put(name, table)
            self._give_version(path)

    def _bundle(self, lid: str, members: list[str]) -> None:
        contents, path = self._contents, self._paths.get(lid) or label_path(lid)
        held = contents.holdings.get(path)
        if held and held.lid != lid:
            self._warn_of_unlisted(members, f"{path} is not the label of their bundle, and is not overwritten")
        elif held and not held.is_signed:
            self._check_protected(path, members)
        elif held and bundles.GENERATED.encode() not in contents.read(path):
            # A bundle that a SPASE Collection became lists its own members, and by their LIDs alone.
            listed = listed_members(contents, path)
            unlisted = [member for member in members if contents.holdings[member].lid not in listed]
            self._warn_of_unlisted(unlisted, f"the SPASE Collection that {path} is written from has no such Member")
            is_changed = self._previous and any(self._previous.differs(contents.holdings[each]) for each in members)
            self._give_version(path, ["its collections"] if is_changed else [])
        elif members:
            if not held or self._is_outdated(path, members):
                self._generate(lid, path, members)
            self._give_version(path)
        elif held:
            contents.remove(path)

    def _is_outdated(self, bundle: str, members: list[str]) -> bool:
        contents = self._contents
        if any(member in self._known or not contents.holdings[member].is_signed for member in members):
            return True
        return listed_members(contents, bundle) != {contents.holdings[member].lidvid for member in members}

    def _generate(self, lid: str, path: str, members: list[str]) -> None:
        contents = self._contents
        parts = {contents.holdings[member].lidvid: self._bundle_member(member) for member in members}
        data = to_xml(bundles.bundle_label(lid, parts, self._date[:4]))
        earlier = contents.holdings.get(path) or contents.folder.holdings.get(path)
        if earlier and earlier.lid == lid and earlier.version != "1.0" and not self._previous:
            data = same_version(Label(data), Label(contents.read(path)))
        try:
            contents.check_room(path)
        except RecordError as error:
            raise OutputError(f"{error}. The run is incomplete") from None
        contents.write(File(path, lid, "Product_Bundle", data), [])

    def _bundle_member(self, path: str) -> bundles.BundleMember:
        try:
            return self._known.get(path) or bundles.read_member(self._contents.read(path))
        except RecordError as error:
            self.warnings.append(f"{path}: its bundle lists it, but takes nothing else from it: {error}")
            return bundles.BundleMember(self._contents.holdings[path].lid)

    def _check_protected(self, path: str, members: list[str]) -> None:
        self._give_version(path)
        listed, labels = listed_members(self._contents, path), self._contents.holdings
        if any(member in self._known for member in members):
            self._contents.protected.add(path)
        unlisted = [member for member in members if listed.isdisjoint((labels[member].lid, labels[member].lidvid))]
        self._warn_of_unlisted(unlisted, f"{path} is protected; list them yourself, or delete it to have it written")

    def _warn_of_unlisted(self, paths: list[str], cause: str) -> None:
        if paths:
            others = f" and {len(paths) - 1} more" if paths[1:] else ""
            self.warnings.append(f"Nothing lists {self._contents.holdings[paths[0]].lidvid}{others}: {cause}.")

    def _give_version(self, path: str, other_changes: Iterable[str] = ()) -> None:
        contents, held = self._contents, self._contents.holdings[path]
        if not self._previous or not (found := self._previous.labels.get(held.lid)):
            return
        earlier_path, earlier = found
        changes = [*other_changes, *_changed_files(held, earlier)]
        if held.md5 == earlier.md5 and not changes:
            return
        if not held.is_signed:
            if held.version == earlier.version:
                self.warnings.append(f"{path} is protected and has changed, so raise its version_id yourself.")
            return
        new = _read(contents.shown(path), contents.read(path))
        old = _read(f"{self._previous.folder.top}/{earlier_path}", self._previous.folder.read(earlier_path))
        data = next_version(new, old, changes, self._date)
        if data != old.data and not earlier.is_signed:
            self.warnings.append(
                f"{path} was protected in the previous delivery, and its edits are not in this one. To keep them,"
                " copy it here."
            )
        contents.rewrite(path, data)
        if data != new.data:
            for entry in self._entries.get(path, ()):
                contents.amend(entry, partial(amendments.as_versioned, path=path, before=new, after=Label(data)))

    @cached_property
    def _entries(self) -> dict[str, list[Entry]]:
        entries: dict[str, list[Entry]] = {}
        for entry in self._contents.entries:
            for path in entry.records:
                entries.setdefault(path, []).append(entry)
        return entries


def write_manifests(contents: Contents, mappings: Mappings) -> None:
    # Towards SPASE there is nothing to look up, and the table is not loaded.
    lists = manifests.manifests(contents.holdings, lambda lid: mappings.identities.registration(lid))
    for name in manifests.NAMES:
        if name in lists:
            contents.put(name, lists[name])
        else:
            contents.discard(name)


def _read(name: str, data: bytes) -> Label:
    try:
        return Label(data)
    except RecordError as error:
        raise OutputError(f"{name}: {error}. Its version cannot be told, so the run is incomplete") from None


def _changed_files(label: Holding, earlier: Holding) -> list[str]:
    before = {path.rpartition("/")[2]: md5 for path, md5 in earlier.files}
    names = ((path.rpartition("/")[2], md5) for path, md5 in label.files)
    return [name for name, md5 in names if before.get(name, md5) != md5]
