"""Decide what to do with one converted record, given the file that the registry has at its path."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from crosswalk.errors import RecordError
from crosswalk.identity.carried import carried_lids
from crosswalk.identity.naming import spelled_lid
from crosswalk.identity.syntax import split_id
from crosswalk.merging.assumptions import mark_converted, mark_published
from crosswalk.merging.form import drop_empty_elements, modernise, with_dates_in_text_order
from crosswalk.merging.merge import Merge
from crosswalk.merging.table import MergeTable
from crosswalk.merging.tree import Node, read_tree
from crosswalk.publishing.acceptance import check_acceptable
from crosswalk.publishing.candidates import Candidate
from crosswalk.publishing.revision import add_revision
from crosswalk.reading.records import Document, read_document
from crosswalk.serialization.writer import without_signature
from crosswalk.validation.schema_folder import Schemas

Action = Literal["added", "updated", "unchanged", "differs", "kept", "waiting", "elsewhere", "refused"]


class Change(NamedTuple):
    action: Action
    reason: str = ""
    before: str = ""
    """The registry's record."""
    after: str = ""
    """The record that is written, or that would be written with `update`."""

    @property
    def is_written(self) -> bool:
        return self.action in ("added", "updated")

    @property
    def standing(self) -> str:
        """Return the record that the registry has after the change."""
        return self.after if self.is_written else self.before


@dataclass(frozen=True)
class Policy:
    table: MergeTable
    update: bool
    release_date: str
    schemas: Schemas

    def change_for(self, candidate: Candidate, existing: bytes | None, earlier: Candidate | None) -> Change:
        """Return the change for a record, or raise RecordError if it cannot be published.

        `existing` is the registry's file, and `earlier` is the record that the same label gave before.
        """
        xml = candidate.xml
        if existing is None:
            check_acceptable(xml, self.schemas)
            return Change("added", after=xml)
        if existing == xml.encode():
            return Change("unchanged", before=xml)
        document = _read_counterpart(candidate, existing)
        if candidate.type == "Person":
            return Change("kept", "the registry's Person is never replaced", document.xml)
        try:
            return self._compare(candidate, document, earlier)
        except RecordError as error:
            reason = f"it cannot be merged, and is left alone: {error}"
            return Change("refused" if self.update else "differs", reason, document.xml)

    def _compare(self, candidate: Candidate, document: Document, earlier: Candidate | None) -> Change:
        converted, published = self._tree(candidate), read_tree(without_signature(document.xml))
        resource, record = _resource_in(published, candidate, document), document.records[0]
        began_as_label = (parts := split_id(candidate.id)) is not None and spelled_lid(parts) is not None
        is_labels_twin = began_as_label or candidate.is_returning
        # A record that was never updated from the label lacks its values, which does not mean they were deleted.
        base = self._tree(earlier) if earlier and (is_labels_twin or carried_lids(record)) else None
        drop_empty_elements(published)
        mark_published(published, self.table, began_as_label=began_as_label)
        decided = {name for name, key in self.table.answers.items() if began_as_label and key in candidate.decided}
        merge = Merge(self.table, is_labels_twin and base is None, candidate.has_all_members, decided)
        merge.merge(converted, published, base)

        changed, overruled = (", ".join(dict.fromkeys(names)) for names in (merge.changed, merge.overruled))
        standing = f"the registry's own {overruled} is kept, although the label differs" if overruled else ""
        if not changed:
            return (
                Change("kept", standing, document.xml) if base and standing else Change("unchanged", "", document.xml)
            )
        add_revision(resource, self.release_date, f"Updated from the PDS4 label {candidate.lid}: {changed}.")
        modernise(published, record.version, converted)
        merged = with_dates_in_text_order(str(published).encode()).decode()
        check_acceptable(merged, self.schemas)
        reason = "; ".join(filter(None, (changed, standing)))
        if self.update:
            return Change("updated", reason, document.xml, merged)
        return Change("differs", f"left alone; --update would change {reason}", document.xml, merged)

    def _tree(self, candidate: Candidate) -> Node:
        tree = read_tree(candidate.xml)
        mark_converted(tree, {assumed["path"] for assumed in candidate.assumed}, self.table)
        return tree


def _read_counterpart(candidate: Candidate, data: bytes) -> Document:
    try:
        document = read_document(data)
    except RecordError as error:
        raise RecordError(f"the file there is not overwritten, and cannot be read as a record: {error}") from None
    if not any((record.id, record.type) == (candidate.id, candidate.type) for record in document.records):
        other = document.records[0]
        raise RecordError(f"the file there is not overwritten: it holds the {other.type} {other.id or 'with no ID'}")
    return document


def _resource_in(root: Node, candidate: Candidate, document: Document) -> Node:
    if len(document.records) > 1:
        raise RecordError("its file holds other resources too")
    if root.name != "Spase" or not (found := root.find(candidate.type)):
        raise RecordError("its elements have a namespace prefix")
    return found[0]
