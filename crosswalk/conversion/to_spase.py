"""A PDS4 label to its SPASE record."""

from crosswalk.conversion.attempt import Attempt
from crosswalk.conversion.collection_members import fill_from_members
from crosswalk.conversion.result import File, RecordOutputs
from crosswalk.delivery.layout import record_path
from crosswalk.engine.apply import Application
from crosswalk.engine.draft import Draft
from crosswalk.identity.naming import DEFAULT_AUTHORITY
from crosswalk.identity.types import rule_set_name
from crosswalk.report import Assumed
from crosswalk.serialization.writer import to_xml
from crosswalk.spase import Person, Spase
from crosswalk.standards import SPASE_VERSION
from crosswalk.transforms.people import UNKNOWN_ORGANIZATION


def to_spase(attempt: Attempt, resource_type: str) -> RecordOutputs:
    context, label, ledger = attempt.context, attempt.record, attempt.ledger
    resource_id = context.resource_ids.of_record(label, resource_type)
    path = record_path(resource_id)
    partner = context.resource_ids.partner(label)
    # Whichever of the two is being converted, the craft is read before its mission, so both give the same record.
    labels = sorted([label, partner], key=lambda found: found.type) if partner else [label]
    rule_sets = [context.mappings.rule_set(rule_set_name(resource_type, found.type), "spase") for found in labels]
    translations = [attempt.translation(resource_id, resource_type, found) for found in labels]
    draft = Draft(Spase, rule_sets[0].top)
    for translation, rule_set in zip(translations, rule_sets, strict=True):
        Application(translation, ledger, 0).apply(rule_set.rules, translation.record.element, draft.top)
    if label.type == "Product_Collection":
        fill_from_members(translations[0], draft, ledger)
    Application(translations[0], ledger, 0).apply(rule_sets[0].last_rules, labels[0].element, draft.top)

    main = File(path, resource_id, resource_type, to_xml(draft.finish()), shared="equal" if partner else None)
    accounting = attempt.account()
    outputs = RecordOutputs([main], accounting.fields(label, rule_sets[labels.index(label)].gaps), accounting.assumed())
    draft.root.release()
    if context.options.authority is None and resource_id.startswith(f"spase://{DEFAULT_AUTHORITY}/"):
        where, reason = (
            f"/Spase/{resource_type}/NamingAuthority",
            "A label has no SPASE naming authority; this one is provisional.",
        )
        outputs.assumed.insert(
            0, Assumed(output=0, path=where, value=DEFAULT_AUTHORITY, reason=reason, option="authority")
        )
    persons = {person_id: person for each in translations for person_id, person in each.persons.items()}
    for person in persons.values():
        _add_person(person, outputs)
    if context.mappings.identities.of_id(resource_id):
        message = f"The SPASE registry already has this as {resource_id}. Use the record to compare or update it."
        attempt.problems.add("info", "registered", message)
    return outputs


def _add_person(person: Person, outputs: RecordOutputs) -> None:
    if person.organization_name == UNKNOWN_ORGANIZATION:
        where, reason = "/Spase/Person/OrganizationName", "SPASE requires an organization, and the label gives none."
        outputs.assumed.append(
            Assumed(output=len(outputs.files), path=where, value=UNKNOWN_ORGANIZATION, reason=reason)
        )
    data = to_xml(Spase(version=SPASE_VERSION, person=person))
    outputs.files.append(File(record_path(person.resource_id), person.resource_id, "Person", data, shared="first"))
