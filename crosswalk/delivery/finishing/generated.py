"""Write the parts of a bundle that no record describes: its label, readme, and context and document collections."""

from collections.abc import Mapping
from functools import cached_property, partial
from posixpath import basename, dirname

from crosswalk.bundles import readme
from crosswalk.bundles.bundle_label import bundle_identification, bundle_label
from crosswalk.bundles.collections import GeneratedType, collection_identification, collection_label
from crosswalk.bundles.inventory import inventory_path
from crosswalk.bundles.layout import label_path
from crosswalk.bundles.member import BundleMember
from crosswalk.checksums import md5_of
from crosswalk.delivery import amendments
from crosswalk.delivery.finishing.versioning import needed
from crosswalk.delivery.model import Delivery
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import in_archive
from crosswalk.mapping.context import Context
from crosswalk.pds4.areas import IdentificationArea
from crosswalk.records.result import File
from crosswalk.records.stated import Restated, with_stated_facts
from crosswalk.serialization.writer import to_xml


class GeneratedBundle:
    def __init__(
        self, delivery: Delivery, context: Context, lid: str, members: Mapping[str, BundleMember], warnings: list[str]
    ) -> None:
        """`members` has the bundle's collections that are not generated, by the paths of their labels."""
        self._delivery, self._context, self._lid, self._warnings = delivery, context, lid, warnings
        self._members = dict(members)
        self._generated: dict[str, BundleMember] = {}

    def write_collection(self, lid: str, kind: GeneratedType, table: bytes) -> str:
        """Write a collection with this inventory, and return the path of its label."""
        path, stated = label_path(lid), self._stated(collection_identification(lid, kind, self._identification.area))
        label = collection_label(stated.area, kind, table)
        inventory = File(inventory_path(path), lid, "Inventory", table, owner=path)
        self._write(File(path, lid, "Product_Collection", to_xml(label)), inventory)
        self._generated[path] = BundleMember(lid, stated.area.title, kind)
        return path

    def write(self, path: str, documents: list[str]) -> None:
        """Write the bundle's label and its readme. `documents` has the labels of the bundle's documents."""
        delivery, stated = self._delivery, self._identification
        assert stated.area.citation_information is not None
        description = stated.answer("description") or stated.area.citation_information.description
        ordered = sorted((self._members | self._generated).items(), key=lambda member: member[1].lid)
        members = {delivery.records[each].lidvid: member for each, member in ordered}
        files, area = [], None
        if in_archive(self._lid):
            name = f"{dirname(path)}/{readme.FILE_NAME}"
            text = self._given_readme(name, documents) or readme.readme_text(
                stated.area, description, [*members.values()]
            )
            files, area = [File(name, self._lid, "Readme", text, owner=path)], readme.describe_readme(text)
            self._note_edit(path, name, text)
        label = bundle_label(stated.area, description, members, area)
        self._write(File(path, self._lid, "Product_Bundle", to_xml(label)), *files)
        self._report_title(stated.area.title)

    @cached_property
    def _identification(self) -> Restated:
        members = sorted(self._members.values(), key=lambda member: member.lid)
        year = (self._context.options.date or self._context.today)[:4]
        return self._stated(bundle_identification(self._lid, members, year))

    def _stated(self, area: IdentificationArea) -> Restated:
        with needed(area.logical_identifier):
            stated = with_stated_facts(self._context, area)
        self._warnings += (f"{area.logical_identifier}: {question['reason']}" for question in stated.questions)
        return stated

    def _given_readme(self, name: str, documents: list[str]) -> bytes | None:
        """Return the readme that a curator has put in the bundle's folder, or else has given as a document."""
        delivery = self._delivery
        files = (file for label in documents for file, _ in delivery.records[label].files)
        given = next((file for file in files if basename(file).lower() == readme.FILE_NAME), None)
        if delivery.is_curators_readme(name):
            if given and delivery.read(given) != delivery.folder.read(name):
                self._warnings.append(f"{name} is your own, so the document of that name does not replace it.")
            return delivery.folder.read(name)
        return delivery.read(given) if given else None

    def _note_edit(self, label: str, name: str, text: bytes) -> None:
        delivery = self._delivery
        written = dict(delivery.folder.records[label].files).get(name) if label in delivery.folder.records else None
        found = delivery.folder.read(name)
        if written and found != text and written not in (md5_of(found), md5_of(found.replace(b"\n", b"\r\n"))):
            delivery.overwritten.append(name)

    def _write(self, label: File, *files: File) -> None:
        delivery = self._delivery
        with needed(delivery.shown(label.path)):
            for file in (label, *files):
                delivery.check_room(file.path)
            if (held := delivery.records.get(label.path)) and not held.is_signed:
                raise RecordError("another label is in its place")
        delivery.write(label, list(files))

    def _report_title(self, title: str) -> None:
        """The line of each collection lists a generated title as assumed."""
        for entry in (entry for path in self._members for entry in self._delivery.entries_of(path)):
            self._delivery.amend(entry, partial(amendments.as_titled, title=title))
