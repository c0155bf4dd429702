"""Convert one PDS4 label to its SPASE record."""

from crosswalk.bundles.layout import record_path
from crosswalk.engine.apply import apply_rules
from crosswalk.engine.draft import Draft
from crosswalk.identity.lids import NEW
from crosswalk.identity.naming import DEFAULT_AUTHORITY
from crosswalk.identity.syntax import bare_lid, parent_lid
from crosswalk.identity.types import rule_set_name
from crosswalk.mapping.transforms.from_labels.rights import stated_rights
from crosswalk.mapping.transforms.identifiers import parent_id
from crosswalk.mapping.transforms.people import UNKNOWN_ORGANIZATION
from crosswalk.mapping.translation import Translation
from crosswalk.merging.form import with_dates_in_text_order
from crosswalk.questions.stated import ID
from crosswalk.records.attempt import Attempt
from crosswalk.records.collection_members import fill_from_members
from crosswalk.records.parent_fields import report_fields_in_parent
from crosswalk.records.result import File, RecordOutputs
from crosswalk.records.source_record import find_source_record, restore
from crosswalk.report import Assumed, Question
from crosswalk.serialization.writer import to_xml
from crosswalk.spase import Person, Rights, RightsList, Spase
from crosswalk.standards import SPASE_VERSION

_NO_DATA_SET = "A Granule needs a data set as its parent, and this product's collection is not one."
_NO_TIMES = "A Granule needs times, and neither this label nor a label that it refers to has any."


def to_spase(attempt: Attempt, resource_type: str) -> RecordOutputs | str:
    """Return the outputs, or the reason why SPASE has no place for the product."""
    context, label, ledger = attempt.context, attempt.record, attempt.ledger
    resource_id = context.resource_ids.of_record(label, resource_type)
    if resource_type == "Granule" and (reason := _why_no_granule(attempt.translation(resource_id, resource_type))):
        return reason
    present = context.mappings.identities.of_former_lid(label.key)
    if present and present.spase == resource_id and present.pds4 in context.converting:
        return f"This is a former LID of {present.pds4}, whose label is converted instead."
    _settle_identity(attempt, resource_type)
    path = record_path(resource_id)
    partner = context.resource_ids.partner(label)
    # Whichever of the two is being converted, the craft is read before its mission, so both give the same record.
    labels = sorted([label, partner], key=lambda found: found.type) if partner else [label]
    rule_sets = [context.mappings.rule_set(rule_set_name(resource_type, found.type), "spase") for found in labels]
    translations = [attempt.translation(resource_id, resource_type, found) for found in labels]
    draft = Draft(Spase, rule_sets[0].top)
    for translation, rule_set in zip(translations, rule_sets, strict=True):
        apply_rules(rule_set, translation, translation.record.element, ledger, draft=draft, only=lambda r: not r.last)
    source = find_source_record(translations[0])
    if label.type == "Product_Collection" and source is None:
        fill_from_members(translations[0], draft, ledger)
    elif source and not source.record.element.named("Parameter"):
        fill_from_members(translations[0], draft, ledger, only="Parameter")
    apply_rules(rule_sets[0], translations[0], labels[0].element, ledger, draft=draft, only=lambda rule: rule.last)

    data, trace = to_xml(draft.finish()), None
    if source:
        data, trace = restore(source, translations[0], data.decode(), ledger)
    main = File(path, resource_id, resource_type, with_dates_in_text_order(data), shared="equal" if partner else None)
    accounting = attempt.account()
    outputs = RecordOutputs([main], accounting.fields(label, rule_sets[labels.index(label)].gaps), accounting.assumed())
    draft.root.release()
    if trace:
        trace.correct(outputs.fields, outputs.assumed)
    if resource_type == "Granule":
        report_fields_in_parent(translations[0], outputs.fields)
    if context.options.authority is None and resource_id.startswith(f"spase://{DEFAULT_AUTHORITY}/"):
        where, reason = (
            f"/Spase/{resource_type}/NamingAuthority",
            "A label has no SPASE naming authority; this one is provisional.",
        )
        outputs.assumed.insert(
            0, Assumed(output=0, path=where, value=DEFAULT_AUTHORITY, reason=reason, option="authority")
        )
    persons = {person_id: person for each in translations for person_id, person in each.persons.items()}
    for person_id, person in persons.items():
        if source is None or f">{person_id}<".encode() in data:
            _add_person(person, context.options.metadata_license, outputs)
    if context.mappings.identities.of_id(resource_id) or resource_id in context.library:
        message = f"The SPASE registry already has this as {resource_id}. Use the record to compare or update it."
        attempt.problems.add("info", "registered", message)
    return outputs


def _settle_identity(attempt: Attempt, resource_type: str) -> None:
    resource_ids = attempt.context.resource_ids
    if resource_ids.is_renamed(attempt.record, resource_type):
        attempt.inquiry.answers(ID)
    match = resource_ids.likely(attempt.record, resource_type)
    doubt = Question(key="same_as", now=NEW, suggested=match.id, reason=match.doubt) if match else None
    for answer in attempt.inquiry.settle("same_as", doubt):
        if answer != NEW:
            resource_ids.check_decided(answer, resource_type)


def _why_no_granule(translation: Translation) -> str | None:
    """Return the reason why a product cannot be a Granule, or None if it can.

    Data without times gets no reason while its collection's label is missing. It fails and asks for that label.
    """
    label, facts = translation.record, translation.facts
    if facts["returning"]:
        return None
    if parent_id(translation) is None:
        return _NO_DATA_SET
    if any(label.element.value(f"{area}_Area/Time_Coordinates/start_date_time") for area in ("Observation", "Context")):
        return None
    could_be_told = (
        label.type == "Product_Observational" and parent_lid(bare_lid(label.id)) not in translation.context.library
    )
    return None if could_be_told or facts["shown_start"] or facts["parent_start"] else _NO_TIMES


def _add_person(person: Person, metadata_license: str | None, outputs: RecordOutputs) -> None:
    if person.organization_name == UNKNOWN_ORGANIZATION:
        where, reason = "/Spase/Person/OrganizationName", "SPASE requires an organization, and the label gives none."
        outputs.assumed.append(
            Assumed(output=len(outputs.files), path=where, value=UNKNOWN_ORGANIZATION, reason=reason)
        )
    rights = RightsList(rights=[Rights.model_validate(stated_rights(metadata_license))]) if metadata_license else None
    data = to_xml(Spase(version=SPASE_VERSION, metadata_rights_list=rights, person=person))
    outputs.files.append(File(record_path(person.resource_id), person.resource_id, "Person", data, shared="first"))
