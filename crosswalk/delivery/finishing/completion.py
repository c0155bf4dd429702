"""Bring a delivery's inventories, bundles, versions and manifests up to date with all the products in it."""

from collections.abc import Container, Mapping

from crosswalk.bundles.collections import GeneratedType
from crosswalk.bundles.inventory import inventory_path, inventory_table, secondary_table, with_inventory
from crosswalk.bundles.layout import label_path, top_of
from crosswalk.bundles.member import BundleMember, read_member
from crosswalk.checksums import md5_of
from crosswalk.delivery import manifests
from crosswalk.delivery.finishing.generated import GeneratedBundle
from crosswalk.delivery.finishing.previous import Previous
from crosswalk.delivery.finishing.spans import give_span
from crosswalk.delivery.finishing.versioning import Versioning, needed
from crosswalk.delivery.model import Delivery
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import bare_lid, in_archive, is_context, last_part, lid_kind, parent_lid
from crosswalk.mapping.context import Context
from crosswalk.mapping.mappings import Mappings
from crosswalk.models.times import read_time


class Completion:
    """Works from the products upwards, because each level lists the versions of the level below."""

    def __init__(
        self,
        delivery: Delivery,
        context: Context,
        written: Mapping[str, BundleMember],
        previous: Previous | None = None,
        within: Container[str] | None = None,
    ) -> None:
        """`written` has the collections that the run wrote. `within` limits the work to some top-level folders."""
        self.warnings: list[str] = []
        self._delivery, self._context, self._written = delivery, context, written
        date = read_time(context.options.date or context.today).utc
        self._versioning = Versioning(delivery, previous, date, self.warnings)
        self._as_written = {path: delivery.records[path].md5 for path in written if path in delivery.records}
        self._paths: dict[str, str] = {}
        for path, label in sorted(delivery.labels().items()):
            is_in_reach = within is None or top_of(path) in within
            if is_in_reach and (label.lid not in self._paths or path == label_path(label.lid)):
                self._paths[label.lid] = path
        self._members: dict[str, list[str]] = {}
        for lid, path in self._paths.items():
            if lid_kind(lid) in ("product", "collection") and not is_context(lid):
                self._members.setdefault(parent_lid(lid), []).append(path)
        self._documents: dict[str, dict[str, list[str]]] = {}
        """For each bundle, the labels in each document collection that crosswalk generates."""
        for lid, members in list(self._members.items()):
            if self._may_generate(lid) and all(delivery.records[member].type == "Document" for member in members):
                self._documents.setdefault(parent_lid(lid), {})[lid] = self._members.pop(lid)

    def complete(self) -> None:
        kinds = {lid: lid_kind(lid) for lid in sorted({*self._paths, *self._members, *self._documents})}
        for lid, kind in kinds.items():
            if kind not in ("bundle", "collection") and lid in self._paths:
                self._versioning.give_version(self._paths[lid])
        for level, complete in (("collection", self._collection), ("bundle", self._bundle)):
            # Those that are left empty go first, because another may need the same folder.
            for lid in sorted((lid for lid, kind in kinds.items() if kind == level), key=self._has_products):
                complete(lid, self._members.get(lid, []))

    def _has_products(self, lid: str) -> bool:
        members = (self._delivery.records[path] for path in self._members.get(lid, ()))
        return lid in self._documents or not all(member.is_generated_collection for member in members)

    def _may_generate(self, lid: str) -> bool:
        """Tell whether this is the LID of a collection in an archive, and no record or curator gives its label."""
        is_free = lid not in self._paths or self._delivery.records[self._paths[lid]].is_generated_collection
        return is_free and lid_kind(lid) == "collection" and in_archive(lid)

    def _collection(self, lid: str, members: list[str]) -> None:
        delivery, path = self._delivery, self._paths.get(lid)
        if path is None:
            remedy = "write one for your documents" if last_part(lid) == "document" else "convert its data set too"
            self._warn_of_unlisted(members, f"the collection {lid} is not in this delivery; {remedy}")
        elif not delivery.records[path].is_signed:
            self._check_protected(path, members)
        elif members:
            table, name = inventory_table(delivery.records[member].lidvid for member in members), inventory_path(path)
            files = ((name, md5_of(table)),)
            with needed(delivery.shown(path)):
                if delivery.records[path].files != files or any(
                    each in delivery.stage.paths for each in (path, *members)
                ):
                    give_span(delivery, path, members)
                if delivery.records[path].files != files:
                    delivery.rewrite(path, with_inventory(delivery.read(path), table), files)
                    delivery.put(name, table)
            self._versioning.give_version(path)

    def _bundle(self, lid: str, members: list[str]) -> None:
        delivery, path = self._delivery, self._paths.get(lid) or label_path(lid)
        held, has_products = delivery.records.get(path), self._has_products(lid)
        if held and held.lid != lid:
            self._warn_of_unlisted(members, f"{path} is not the label of their bundle, and is not overwritten")
        elif held and (held.resource_id or not held.is_signed):
            self._given_bundle(path, members)
        elif not has_products:
            for each in (*members, *([path] if held else ())):
                delivery.remove(each)
        else:
            if not held or self._is_outdated(path, members):
                bundle = self._generated(lid, members)
                self._write_collections(bundle, lid, members)
                bundle.write(path, [label for labels in self._documents.get(lid, {}).values() for label in labels])
            else:
                for member in filter(lambda member: delivery.records[member].is_generated_collection, members):
                    self._versioning.give_version(member)
            self._versioning.give_version(path)

    def _given_bundle(self, path: str, members: list[str]) -> None:
        """Check a bundle that lists its own members: a protected one, or one converted from a SPASE Collection."""
        delivery, label = self._delivery, self._delivery.records[path]
        listed = set(map(bare_lid, delivery.listed_members(path)))
        if label.lid in self._documents or any(map(self._may_generate, listed)):
            members = self._write_collections(self._generated(label.lid, members), label.lid, members, only=listed)
        if not label.is_signed:
            self._check_protected(path, members)
            return
        unlisted = [member for member in members if delivery.records[member].lid not in listed]
        self._warn_of_unlisted(unlisted, f"the SPASE Collection that {path} is written from has no such Member")
        is_changed = any(self._versioning.differs_from_previous(delivery.records[member]) for member in members)
        self._versioning.give_version(path, ["its collections"] if is_changed else [])

    def _is_outdated(self, path: str, members: list[str]) -> bool:
        delivery, records = self._delivery, self._delivery.records
        documents = [label for labels in self._documents.get(records[path].lid, {}).values() for label in labels]
        if any(
            each in self._written or each in delivery.stage.paths or not records[each].is_signed
            for each in (*members, *documents)
        ):
            return True
        inventories = (each for each in members if records[each].type == "Document")
        return (
            {lidvid for each in inventories for lidvid in delivery.listed_members(each)}
            != {records[each].lidvid for each in documents}
            or records[path].named > len(records[path].files)
            or delivery.listed_members(path) != {records[member].lidvid for member in members}
        )

    def _generated(self, lid: str, members: list[str]) -> GeneratedBundle:
        given = (path for path in members if not self._delivery.records[path].is_generated_collection)
        parts = {path: self._bundle_member(path) for path in given}
        return GeneratedBundle(self._delivery, self._context, lid, parts, self.warnings)

    def _write_collections(
        self, bundle: GeneratedBundle, lid: str, members: list[str], only: Container[str] | None = None
    ) -> list[str]:
        """Write a bundle's document and context collections. Returns the labels of all its collections after that."""
        records = self._delivery.records
        given = [path for path in members if not records[path].is_generated_collection]
        wanted: dict[str, tuple[GeneratedType, bytes]] = {
            collection: ("Document", inventory_table(records[label].lidvid for label in labels))
            for collection, labels in self._documents.get(lid, {}).items()
        }
        context = self._context.stated.renamed(f"{lid}:context")[0]
        products = (label for path in given for label in (path, *self._members.get(records[path].lid, ())))
        mentioned = {mention.lid for label in products for mention in records[label].mentions}
        if mentioned and self._may_generate(context) and (only is None or context in only):
            wanted[context] = ("Context", secondary_table(mentioned))
        for path in members:
            if path not in given and records[path].lid not in wanted:
                self._delivery.remove(path)
        written = [bundle.write_collection(collection, *content) for collection, content in wanted.items()]
        for path in written:
            self._versioning.give_version(path)
        return [*given, *written]

    def _bundle_member(self, path: str) -> BundleMember:
        label = self._delivery.records[path]
        if self._as_written.get(path) == label.md5:
            return self._written[path]
        try:
            return read_member(self._delivery.read(path))
        except RecordError as error:
            self.warnings.append(f"{path}: its bundle lists it, but takes nothing else from it: {error}")
            return BundleMember(label.lid, type=label.type)

    def _check_protected(self, path: str, members: list[str]) -> None:
        self._versioning.give_version(path)
        listed, labels = self._delivery.listed_members(path), self._delivery.records
        if any(member in self._written for member in members):
            self._delivery.protected.add(path)
        unlisted = [member for member in members if listed.isdisjoint((labels[member].lid, labels[member].lidvid))]
        self._warn_of_unlisted(unlisted, f"{path} is protected; list them yourself, or delete it to have it written")

    def _warn_of_unlisted(self, paths: list[str], cause: str) -> None:
        if paths:
            others = f" and {len(paths) - 1} more" if paths[1:] else ""
            self.warnings.append(f"Nothing lists {self._delivery.records[paths[0]].lidvid}{others}: {cause}.")


def write_manifests(delivery: Delivery, mappings: Mappings) -> None:
    # The lambda keeps a run towards SPASE, which has nothing to look up, from loading the identity table.
    lists = manifests.manifests(delivery.records, lambda lid: mappings.identities.registration(lid))
    for name in manifests.NAMES:
        if name in lists:
            delivery.put(name, lists[name])
        else:
            delivery.discard(name)
