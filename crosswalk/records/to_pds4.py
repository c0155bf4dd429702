"""Converts a SPASE resource to its PDS4 labels."""

from posixpath import basename, dirname

from crosswalk.bundles import source_copy
from crosswalk.bundles.inventory import describe_inventory, inventory_path, inventory_table
from crosswalk.bundles.layout import REGISTERED, label_path
from crosswalk.bundles.member import BundleMember
from crosswalk.bundles.provenance import provenance
from crosswalk.bundles.titles import TITLE_REASON, bundle_title
from crosswalk.engine.apply import apply_rules
from crosswalk.engine.draft import Draft
from crosswalk.errors import RecordError
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import in_archive, is_context, lid_kind, parent_lid
from crosswalk.identity.types import rule_set_name
from crosswalk.mapping.translation import Problems, Translation
from crosswalk.models.times import chronological
from crosswalk.models.values import Nil
from crosswalk.pds4.areas import TimeCoordinates
from crosswalk.pds4.builds import later_build_warnings
from crosswalk.pds4.products import ProductCollection, ProductWithContext
from crosswalk.records.attempt import Attempt
from crosswalk.records.identity_remarks import remark_on_identity
from crosswalk.records.result import TWIN, File, RecordOutputs
from crosswalk.report import Assumed, Output
from crosswalk.serialization.writer import to_xml

_CLASSES = {"bundle": "Product_Bundle", "collection": "Product_Collection", "product": "Product_External"}


def to_pds4(attempt: Attempt, xml: str) -> RecordOutputs:
    context, record = attempt.context, attempt.record
    lids = context.lids.of_record(record)
    if lid_kind(lids[0]) == "product" and in_archive(lids[0]) and record.type != "Service":
        remedy = f"Give its file with {'--data' if record.type == 'Granule' else '--document'}; or without"
        raise RecordError(
            f"a {record.type} cannot have the archive LID {lids[0]}: an archive label needs the file's byte layout,"
            f" which SPASE does not hold. {remedy} an archive's --lid-prefix it becomes a Product_External"
        )
    outputs, rule_sets, drafts = RecordOutputs([], [], []), [], []
    for output, lid in enumerate(lids):
        translation = attempt.translation(lid, "Product_Service" if record.type == "Service" else _product_type(lid))
        translation.companions = lids
        rule_sets.append(rule_set := context.mappings.rule_set(rule_set_name(record.type, translation.type), "pds4"))
        drafts.append(draft := apply_rules(rule_set, translation, record.element, attempt.ledger, output=output))
        _complete_label(translation, draft, xml, outputs)
    accounting = attempt.account()
    outputs.fields = accounting.fields(record, rule_sets[0].gaps)
    outputs.assumed[:0] = accounting.assumed()
    for draft in drafts:
        draft.root.release()
    remark_on_identity(attempt, lids)
    if context.lids.stands_in(record):
        attempt.problems.add("info", TWIN, f"This second description of {lids[0]} is used in place of the first.")
    return outputs


def _product_type(lid: str) -> str:
    return f"Product_Context/{lid_kind(lid).title()}" if is_context(lid) else _CLASSES[lid_kind(lid)]


def _complete_label(translation: Translation, draft: Draft, xml: str, outputs: RecordOutputs) -> None:
    lid, record = translation.id, translation.record
    is_held = translation.context.lids.is_held(record, lid)
    top = REGISTERED if is_held else ""
    area = "Discipline_Area" if is_context(lid) else "Context_Area/Discipline_Area"
    # A Product_Service has no area that could hold the provenance.
    if translation.context.options.wants_provenance and translation.type != "Product_Service":
        draft.attach(f"{area}/Provenance", provenance(lid, [record.id]))
    members = _collection_members(translation, draft, xml, top) if translation.type == "Product_Collection" else []
    label = draft.finish()
    outputs.files += [File(top + label_path(lid), lid, translation.type, to_xml(label)), *members]
    for message in later_build_warnings(label):
        translation.problems.add("warning", "later_build", message)
    if isinstance(label, ProductWithContext) and label.context_area and label.context_area.time_coordinates:
        _check_times(label.context_area.time_coordinates, translation.problems)
    if isinstance(label, ProductCollection) and not is_held:
        bundle = parent_lid(lid)
        outputs.bundle = Output(path=label_path(bundle), id=bundle, type="Product_Bundle")
        outputs.bundle_member = BundleMember.of(label)
        stated = _stated_of_bundle(translation, bundle)
        if not translation.facts["returning"] and "title" not in stated:
            # The run corrects this value once it knows the bundle's other collections.
            title, where = bundle_title(bundle, [outputs.bundle_member]), "/Product_Bundle/Identification_Area/title"
            outputs.assumed.append(Assumed(output=len(outputs.files), path=where, value=title, reason=TITLE_REASON))


def _stated_of_bundle(translation: Translation, bundle: str) -> set[str]:
    """A generated label has no line in the report, so the lines of its collections list what is stated about it.

    Returns the keys that are stated about the bundle itself.
    """
    context, keys = translation.context, set[str]()
    for key in context.stated_keys:
        for lid in (bundle, *(context.stated.renamed(f"{bundle}:{name}")[0] for name in ("context", "document"))):
            if decision := context.stated.find(lid, key):
                translation.inquiry.follow(decision)
                keys.update([key] if lid == bundle else ())
    return keys


def _collection_members(translation: Translation, draft: Draft, xml: str, top: str) -> list[File]:
    """Return the source copy, its label and an inventory that lists it. The run adds other members at its end."""
    path, copy_lid = top + label_path(translation.id), f"{translation.id}:{SOURCE_LABEL}"
    origin = translation.record.id if translation.context.options.wants_provenance else None
    copy_label = source_copy.source_label(copy_lid, origin)
    copy_file = File(top + label_path(copy_lid), copy_lid, source_copy.product_class(copy_lid), copy_label)
    table = inventory_table([f"{copy_lid}::{source_copy.VERSION}"])
    draft.attach("File_Area_Inventory", describe_inventory(basename(inventory_path(path)), table))
    return [
        File(inventory_path(path), translation.id, "Inventory", table, owner=path),
        copy_file,
        File(f"{dirname(path)}/{source_copy.FILE_NAME}", copy_lid, "Source", xml.encode(), owner=copy_file.path),
    ]


def _check_times(times: TimeCoordinates, problems: Problems) -> None:
    start, stop = times.start_date_time, times.stop_date_time
    if not isinstance(start, Nil) and not isinstance(stop, Nil) and chronological(start) > chronological(stop):
        problems.add("warning", "time_order", f"The start, {start}, is after the stop, {stop}.")
