"""Which of a folder's earlier lines and files stand beside a run's own, and which go."""

import re
from collections.abc import Iterator

from crosswalk.delivery.entries import Entry
from crosswalk.delivery.folder import searchable
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import lid_kind, parent_lid
from crosswalk.records.result import unsupported
from crosswalk.report import with_options
from crosswalk.run.collector import Collector
from crosswalk.run.folder_contents import Contents
from crosswalk.run.settings import file_of


def replace_earlier(collector: Collector) -> None:
    """A record's new output replaces all of its old. With `prune`, so does a run replace all that it does not give."""
    contents, own, prune = collector.contents, collector.entries, collector.prunes
    converted = {entry.id for entry in own if entry.status == "converted"}
    failures = {entry.id or entry.source["path"] for entry in own if entry.status == "failed"}
    tried = {(entry.source["path"], entry.id) for entry in own}
    read = {path for path, _ in tried}
    unread = {path for path, identifier in tried if not identifier}
    needed = _needed(contents, [entry for entry in contents.entries if prune and _is_among(entry, failures)])

    def stands(entry: Entry) -> bool:
        path = entry.source["path"]
        if entry.id in converted and (entry.status == "converted" or path in read):
            return False
        if entry.status != "converted":
            return not (prune or (path, entry.id) in tried or path in unread or (path in read and not entry.id))
        if entry in collector.claims.displaced or _is_taken(entry, collector):
            return False
        return not prune or _is_among(entry, failures) or not needed.isdisjoint(entry.records)

    earlier, kept = contents.entries, list(filter(stands, contents.entries))
    for entry, reason in collector.claims.displaced.items():
        if entry not in kept and (entry.source["path"], entry.id) not in tried and not prune:
            line = with_options(unsupported(entry.source, reason).line, entry.line().get("options", {}))
            kept.append(contents.new_entry(entry.source, "unsupported", (), line))
    contents.entries = [*kept, *own]
    unwanted = {path for entry in earlier for path in entry.records} | (contents.labels().keys() if prune else set())
    for path in unwanted - {path for entry in contents.entries for path in entry.records} - needed:
        if path in contents.holdings and not collector.is_input(path):
            contents.remove(path)


def listed_members(contents: Contents, path: str) -> set[str]:
    """The LIDVIDs, or LIDs, that a bundle's label or a collection's inventory lists as its own."""
    label = contents.holdings[path]
    listings = [file for file, _ in label.files] if lid_kind(label.lid) == "collection" else [path]
    member = re.compile(rf"(?<!local_id>)({re.escape(label.lid)}:[\w.-]+(?:::[\d.]+)?)(?![\w.:-])")
    texts = (searchable(contents.read(listing)).decode(errors="replace") for listing in listings)
    return {found for text in texts for found in member.findall(text)}


def _is_among(entry: Entry, failures: set[str]) -> bool:
    path = entry.source["path"]
    return entry.status == "converted" and not failures.isdisjoint((entry.id, path, file_of(path)))


def _is_taken(entry: Entry, collector: Collector) -> bool:
    """Whether another record of the run has written over this one's label."""
    main = entry.records[0] if entry.records else ""
    is_label = main in collector.claims.paths and bool(collector.contents.holdings[main].lid)
    return is_label and entry.source["type"] != "Granule"


def _needed(contents: Contents, failures: list[Entry]) -> set[str]:
    """What must stay: protected files, the members that they list, and the collections and bundles above all these."""
    labels = contents.labels()
    paths = {path for path, held in contents.holdings.items() if not held.is_signed}
    paths.update(path for entry in failures for path in entry.records)
    lids = {labels[path].lid for path in paths if path in labels}
    for path in paths & labels.keys():
        if not labels[path].is_signed and lid_kind(labels[path].lid) in ("bundle", "collection"):
            lids.update(member.partition("::")[0] for member in listed_members(contents, path))
    lids = {each for lid in lids for each in _with_what_it_needs(lid)}
    return paths | {path for path, label in labels.items() if label.lid in lids}


def _with_what_it_needs(lid: str) -> Iterator[str]:
    yield lid
    if lid_kind(lid) == "collection":
        yield f"{lid}:{SOURCE_LABEL}"
    if lid_kind(lid) in ("product", "collection"):
        yield from _with_what_it_needs(parent_lid(lid))
