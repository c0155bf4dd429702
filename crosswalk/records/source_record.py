"""Restore a data set from the source record that its collection holds.

A label has no place for much of a SPASE record, such as its Parameters. So the source record is what comes back, with
the edits that were made to the label. To find those, the source record is converted to a label and back once more:
wherever the real label gives something else, it was edited.
"""

import re
from dataclasses import dataclass

from crosswalk.bundles import source_copy
from crosswalk.engine.apply import apply_rules
from crosswalk.engine.ledger import Ledger
from crosswalk.errors import RecordError
from crosswalk.identity.carried import carried_id
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import bare_lid, last_part
from crosswalk.identity.types import rule_set_name
from crosswalk.mapping.translation import Problems, Translation
from crosswalk.merging.assumptions import mark_converted
from crosswalk.merging.form import drop_empty_elements, modernise, set_value
from crosswalk.merging.merge import Merge
from crosswalk.merging.repair import Repair
from crosswalk.merging.table import MergeTable
from crosswalk.merging.tracing import Trace
from crosswalk.merging.tree import Node, read_tree
from crosswalk.pds4.file_areas import FileAreaInventory
from crosswalk.questions.decisions import Decisions
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.records import Record, read_document, unwrap
from crosswalk.records.collection_members import member_lids
from crosswalk.serialization.writer import to_xml
from crosswalk.spase.terms import LATER_VERSION

_ROOT_PREFIX = re.compile(r"</([\w.-]+):Spase>")
_ENVELOPE = ("Version", "Status", "MetadataRightsList")
_ADDED_NOW = ("contact", "metadata_license")
"""The facts by which this run's options add to a record. What they add counts as an edit."""


@dataclass(frozen=True)
class SourceRecord:
    record: Record
    xml: str
    """The whole file, which may hold other resources too."""
    unedited: str
    """The record that the label would give if nobody had edited it."""


def find_source_record(translation: Translation) -> SourceRecord | None:
    """Return the source record that lies beside a collection's label. One that cannot be used gets a warning."""
    label = translation.record
    carried = carried_id(label) if label.type == "Product_Collection" else None
    file = carried and translation.context.library.beside(translation.source, source_copy.FILE_NAME)
    if not carried or not file:
        return None
    try:
        document = read_document(file.read())
        wanted = (carried.id, translation.type)
        if (record := next((each for each in document.records if (each.id, each.type) == wanted), None)) is None:
            raise RecordError(f"it does not hold the {translation.type} {carried.id}")
        unedited = _convert(translation, read_document(_convert(translation, record)).records[0], record)
    except RecordError as error:
        message = f"The source record {file.name} was not used, so only what the label holds comes back: {error}"
        translation.problems.add("warning", "source_record", message)
        return None
    return SourceRecord(record, document.xml, unedited.decode())


def restore(source: SourceRecord, translation: Translation, converted: str, ledger: Ledger) -> tuple[bytes, Trace]:
    """Merge the label's edits into the source record. Returns the record, and the trace of the label's values in it.

    The ledger keeps only the assumptions that are in the result, so that nothing is asked that the source states.
    """
    table = MergeTable.of(translation.context.mappings)
    assumed_paths = {path for each in ledger.assumptions if (path := each.node.final_path())}
    # Repairing and merging each move nodes out of the converted record, so each gets a tree of its own.
    spare, ours, untouched, old = trees = [read_tree(xml) for xml in (*[converted] * 3, source.unedited)]
    for tree in trees[:3]:
        mark_converted(tree, assumed_paths, table)

    root = _tree_of(source)
    root.lead, spares = ours.lead, {node for _, node in spare.walk()}
    repair = Repair(table, allows_later=source.record.version == LATER_VERSION)
    repair.repair(root, spare)
    if repair.removed:
        names = ", ".join(dict.fromkeys(repair.removed))
        message = (
            f"These elements of the source record are not valid in today's SPASE: {names}. They were left out, or"
            " replaced by a placeholder where SPASE requires them."
        )
        translation.problems.add("warning", "source_record", message)
    originals = {node: node.text for _, node in root.walk() if node not in spares}

    span_is_of_files = _mark_span_of_files(translation, ours, old)
    Merge(table, label_wins=True, has_all_members=not span_is_of_files, decided=set()).merge(ours, root, old)
    header = f"{translation.type}/ResourceHeader"
    if (released := ours.value(f"{header}/ReleaseDate")) != old.value(f"{header}/ReleaseDate"):
        set_value(root.find(header)[0], "ReleaseDate", released)
    modernise(root, LATER_VERSION if repair.uses_later else "", ours)

    trace = Trace(untouched, root, originals, table)
    ledger.assumptions = [each for each in ledger.assumptions if trace.was_taken(each.node.final_path())]
    ledger.missing.clear()
    return str(root).encode(), trace


def _convert(real: Translation, record: Record, source: Record | None = None) -> bytes:
    """Convert the source record to its label, or that label back to `source`, without decisions or a report."""
    context, lid = real.context, bare_lid(real.record.id)
    output_id, output_type = (source.id, source.type) if source else (lid, real.record.type)
    inquiry = Inquiry(Decisions(), record.id)
    translation = Translation(
        context, real.source, record, output_id, output_type, Problems(), inquiry, (lid,), is_unedited=True
    )
    translation.facts.update(dict.fromkeys(_ADDED_NOW, ""))
    rule_set = context.mappings.rule_set(rule_set_name(real.type, real.record.type), translation.towards)
    draft = apply_rules(rule_set, translation, record.element, Ledger())
    if source is None:
        draft.attach("File_Area_Inventory", FileAreaInventory.model_validate({"as_found": {}}))
    xml = to_xml(draft.finish())
    draft.root.release()
    return xml


def _tree_of(source: SourceRecord) -> Node:
    """Return the source file without namespace prefixes, empty elements or other resources."""
    xml = source.xml
    if prefix := _ROOT_PREFIX.search(xml):
        xml = re.sub(rf"(</?){re.escape(prefix[1])}:", r"\1", xml)
    root = read_tree(xml)
    drop_empty_elements(root)
    resources = [child for child in root.children if child.name not in _ENVELOPE]
    own = next(each for each in resources if unwrap(each.value("ResourceID")) == source.record.id)
    root.children = [child for child in root.children if child is own or child not in resources]
    return root


def _mark_span_of_files(translation: Translation, *records: Node) -> bool:
    """Mark the time span as assumed if the label has it from its data files, and return whether it does.

    The files in a collection may be a small part of the data set, so their span must not cut the record's short.
    """
    path = f"{translation.type}/TemporalDescription/TimeSpan"
    lids = [lid for lid in member_lids(translation) if last_part(lid) != SOURCE_LABEL]
    start = translation.record.element.value("Context_Area/Time_Coordinates/start_date_time")
    starts = (
        member.element.value(f"{area}_Area/Time_Coordinates/start_date_time") if member else start
        for member in map(translation.context.library.get, lids)
        for area in ("Observation", "Context")
    )
    if start not in starts:
        return False
    for span in (found for record in records for found in record.find(path)):
        for _, node in span.walk():
            node.assumed = True
    return True
