"""Find the earlier records and data labels that a round of a run has made out of date."""

from collections.abc import Collection
from functools import cache

from crosswalk.bundles import source_copy
from crosswalk.bundles.layout import bundle_of
from crosswalk.delivery.archived import ArchivedFile
from crosswalk.delivery.model import Delivery
from crosswalk.delivery.storage.report_entries import ReportEntry, identifiers_in
from crosswalk.delivery.storage.scan import Mention, ScannedRecord
from crosswalk.delivery.update import Update
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import in_archive, is_context, lid_kind, parent_lid
from crosswalk.pds4.products import ProductCollection
from crosswalk.reading.library import Library
from crosswalk.serialization.rereading import reread

_LISTED = ("Instrument", "Observatory")
"""The records that the label of their parent lists."""
_NOT_FOR_DATA_LABELS = ("Modification_History", "Time_Coordinates", "Discipline_Area")
"""The parts of a collection's label that may change without any effect on the labels of its data files."""


def outdated_records(update: Update, library: Library) -> set[str]:
    """Return the IDs of the records that list, missed or name what the last round wrote, or share a file with it."""
    delivery, claims, added = update.delivery, update.claims, update.added
    if len(delivery.entries) == len(update.entries):
        return set()
    wanted, (renamed, gone) = identifiers_in(added), _changed_labels(delivery)
    parents = {parent for each in added.intersection(library.identifiers(*_LISTED)) for parent in library.parents(each)}

    def is_outdated(entry: ReportEntry) -> bool:
        if entry.source["standard"] == "pds4":
            if shared := [path for path in entry.records if path in claims.paths]:
                return "conflict" in entry.remarks.codes or any(path in delivery.stage.paths for path in shared)
            # A member's line says which of its fields are in its collection's record.
            return parent_lid(entry.id) in added or not wanted.isdisjoint(entry.remarks.unresolved)
        labels = [delivery.records[path] for path in entry.records if path in delivery.records]
        return (
            entry.id in parents
            or not wanted.isdisjoint(entry.remarks.unresolved)
            or any(parent_lid(label.lid) in gone for label in labels)
            or any(mention.lid in renamed for label in labels for mention in label.mentions)
        )

    twins = {entry.id for entry in claims.displaced if entry.source["type"] in _LISTED}
    return twins | {entry.id for entry in delivery.entries if entry.records and is_outdated(entry)}


def outdated_data_files(delivery: Delivery, data_sets: Collection[str], anyway: Collection[str]) -> list[ArchivedFile]:
    """Return the files of these newly converted data sets whose labels must be made again.

    That is every file of a data set that has changed or is in `anyway`. Protected labels are left out.
    """
    collections = {entry.id: entry for entry in delivery.entries if entry.id in data_sets and entry.records}
    has_changed = cache(lambda before, now: _has_changed(delivery, before, now))

    def is_outdated(file: ArchivedFile, collection: ReportEntry) -> bool:
        label = delivery.records.get(file.label)
        if label is None or not label.is_signed:
            return label is None
        return (
            file.data_set in anyway
            or _disagree(label, delivery.records[collection.records[0]])
            or has_changed(file.collection, collection)
        )

    files = (file for file in delivery.archived.values() if file.data_set in collections and file.entry)
    return sorted((file for file in files if is_outdated(file, collections[file.data_set])), key=lambda it: it.label)


def _changed_labels(delivery: Delivery) -> tuple[set[str], set[str]]:
    """Return the context products that are gone or have another name or type, and the collections that are gone."""
    renamed, gone = set(), set()
    for path, before in delivery.folder.records.items():
        now = delivery.records.get(path)
        if before.is_delivered and is_context(before.lid) and (now is None or _names(now) != _names(before)):
            renamed.add(before.lid)
        elif lid_kind(before.lid) == "collection" and (now is None or now.lid != before.lid):
            gone.add(before.lid)
    return renamed, gone


def _names(label: ScannedRecord) -> list[Mention]:
    return [mention for mention in label.mentions if mention.lid == label.lid]


def _disagree(label: ScannedRecord, collection: ScannedRecord) -> bool:
    """This also finds the labels that an earlier release, or a run that failed on them, has left behind."""
    if parent_lid(label.lid) != collection.lid:
        return True
    unknown = {each.lid for each in label.mentions} - {each.lid for each in collection.mentions}
    return collection.is_signed and (label.level != collection.level or bool(unknown))


def _has_changed(delivery: Delivery, before: ReportEntry | None, now: ReportEntry) -> bool:
    """Compare a data set's record, options and label with those that the folder had before the run."""
    if before is None or _options(before) != _options(now):
        return True
    path = now.records[0]
    if source_copy.path_beside(path) in delivery.stage.paths:
        return True
    try:
        old, new = (
            reread(read(path), ProductCollection, _NOT_FOR_DATA_LABELS)
            for read in (delivery.folder.read, delivery.read)
        )
    except RecordError:
        return path in delivery.stage.paths
    new.identification_area.version_id = old.identification_area.version_id
    return (old.identification_area, old.context_area) != (new.identification_area, new.context_area)


def _options(entry: ReportEntry) -> dict[str, str]:
    return {name: value for name, value in entry.line().get("options", {}).items() if name != "date"}


def outdated_documents(delivery: Delivery, anyway: Collection[str]) -> dict[ArchivedFile, str]:
    """Return the documents whose labels must be made again, each with the bundle that it belongs in.

    A document follows its bundle's collections if they have all moved to one other bundle. `anyway` has LIDs.
    """
    documents = [file for file in delivery.archived.values() if file.is_document]
    successors: dict[str, set[str]] = {}
    for entry in delivery.entries if documents else ():
        if entry.id in delivery.collections and entry.records and entry.records[0] in delivery.records:
            now = delivery.records[entry.records[0]].lid
            successors.setdefault(bundle_of(delivery.collections[entry.id]), set()).add(bundle_of(now))
    found = {}
    for file in documents:
        label, own = delivery.records.get(file.label), bundle_of(file.lid)
        followed = successors.get(own, {own})
        bundle = min(followed) if len(followed) == 1 and in_archive(min(followed)) else own
        if label is None or (label.is_signed and (bundle != own or file.lid in anyway)):
            found[file] = bundle
    return found
