"""Finds the fields of a member's label that are in its collection's SPASE record.

A Granule holds little more than times and files. The instruments, targets and variables of a PDS4 product are in the
Granule's parent, so the report must not call them lost. Only the collection's label and this one member are read, which
keeps a member's line of the report independent of the other members.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

from crosswalk.engine.apply import apply_rules
from crosswalk.engine.draft import Node
from crosswalk.engine.ledger import Ledger, Placement
from crosswalk.engine.rules import Group, RuleSet
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import bare_lid, parent_lid
from crosswalk.identity.types import rule_set_name
from crosswalk.mapping.context import Context
from crosswalk.mapping.translation import Problems, Translation
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.element import Element
from crosswalk.records.collection_members import member_lids, member_rules
from crosswalk.records.source_record import find_source_record
from crosswalk.report import Field, Target

_SHARED_AREAS = ("Observation_Area", "Context_Area", "Identification_Area/Citation_Information")
"""The parts of a member's label that can repeat what its collection's label says."""
_PARENT_ID = "/Spase/Granule/ParentID"

_IN_PARAMETERS = "Its variables are in the collection's record, as Parameters. SPASE does not describe their layout."

_Statement = tuple[str, ...]


class _Place(NamedTuple):
    """An element of the collection's record, and the rule that writes it."""

    rule: str
    path: str
    is_note: bool = False


@dataclass
class _Parent:
    """What a collection's own label puts into its SPASE record."""

    members: frozenset[str]
    places: dict[_Statement, _Place]
    member_rules: RuleSet
    written: dict[str, set[str]]
    """For each member rule, the values that the label already gives its target."""
    open_rules: set[str]
    """The member rules that fill the record, which are those whose target is still empty."""
    parameters: set[str]
    """The keys and names of the Parameters that the collection's source record supplies, if it has one."""
    latest: tuple[object, dict[str, _Place]] = (None, {})
    """The content of the last member's shared areas, and their places. Most members say the same there."""


_parents = WeakKeyDictionary[Context, dict[str, _Parent | None]]()


def report_fields_in_parent(granule: Translation, fields: list[Field]) -> None:
    """Change the status of each unmapped field whose value is in the record of the Granule's parent."""
    context, lid = granule.context, bare_lid(granule.record.id)
    known, collection = _parents.setdefault(context, {}), parent_lid(lid)
    if collection not in known:
        known[collection] = _read_parent(context, collection)
    if (parent := known[collection]) is None:
        return
    label, is_member = granule.record.element, lid in parent.members
    content = is_member, [(part.path, [(e.tag, e.text) for e in part.raw.iter()]) for part in _shared_parts(label)]
    if content != parent.latest[0]:
        places = dict(_supplied_by(granule, parent)) if is_member else {}
        places |= {each.path: parent.places[key] for each, key in _statements(label) if key in parent.places}
        parent.latest = content, places
    places, data_objects = parent.latest[1], dict(_parameters_of(label, parent)) if is_member else {}
    for field in (field for field in fields if field["status"] == "unmapped"):
        if place := data_objects.get(field["path"]):
            # This entry covers the whole table or array, and so also its offsets and lengths, which went nowhere.
            field["reason"], field["parent"] = _IN_PARAMETERS, place.path
        elif place := places.get(field["path"]):
            name = place.path.rpartition("/")[2]
            field["status"] = "noted" if place.is_note else "approximated"
            field["reason"] = f"It is in the collection's record, {'as a note in' if place.is_note else 'as'} {name}."
            field["rule"], field["parent"] = place.rule, place.path
            field["targets"] = [Target(output=0, path=_PARENT_ID)]


def _read_parent(context: Context, lid: str) -> _Parent | None:
    """Return None unless the run converts the collection into a record that takes values from its members."""
    label, source = context.library.get(lid), context.library.source_of(lid)
    if lid not in context.converting or label is None or source is None:
        return None
    try:
        resource_type = context.resource_ids.type_of(label)
        if resource_type is None or (rules := member_rules(context, resource_type)) is None:
            return None
        resource_id = context.resource_ids.of_record(label, resource_type)
        inquiry = Inquiry(context.decisions, label.id)
        translation = Translation(context, source, label, resource_id, resource_type, Problems(), inquiry)
        own_rules, ledger = context.mappings.rule_set(rule_set_name(resource_type, label.type), "spase"), Ledger()
        draft = apply_rules(own_rules, translation, label.element, ledger, only=lambda rule: not rule.last)
    except RecordError:
        # The collection's own line reports the error.
        return None
    places = {}
    for element, statement in _statements(label.element):
        if kept := [each for each in ledger.placements.get(element, ()) if not each.nodes[0].why_dropped()]:
            places[statement] = _place_of(min(kept, key=lambda placement: placement.noted))
    rules = replace(rules, rules=tuple(rule for rule in rules.rules if not rule.last))
    written = {rule.id: {node.text for node in draft.top.existing(rule.target.steps)} for rule in rules.rules}
    open_rules, parameters = {rule for rule, values in written.items() if not values}, set()
    if restored := find_source_record(translation):
        # The source record takes the place of the members, unless it has no Parameters.
        stated = restored.record.element.values
        parameters = {*stated("Parameter/ParameterKey"), *stated("Parameter/Name")}
        open_rules &= {rule.id for rule in rules.rules if isinstance(rule, Group) and not parameters}
    return _Parent(frozenset(member_lids(translation)), places, rules, written, open_rules, parameters)


def _supplied_by(granule: Translation, parent: _Parent) -> Iterator[tuple[str, _Place]]:
    """Yield the path of each element that the member rules carry into the parent, with its place there."""
    label, ledger, rules = granule.record.element, Ledger(), parent.member_rules
    # These rules have already reported their problems on the collection's line.
    quiet = replace(granule, problems=Problems(), inquiry=Inquiry(granule.context.decisions, granule.record.id))
    draft = apply_rules(rules, quiet, label, ledger, only=lambda rule: not isinstance(rule, Group))
    for element, placements in ledger.placements.items():
        for placement in placements:
            rule, node = placement.rule, placement.nodes[0]
            if not node.why_dropped() and (rule in parent.open_rules or node.text in parent.written.get(rule, ())):
                yield element.path, _place_of(placement)
    draft.root.release()


def _parameters_of(label: Element, parent: _Parent) -> Iterator[tuple[str, _Place]]:
    """Yield the path of each table or array that gives the parent a Parameter. The report has one entry for each."""
    for rule in parent.member_rules.rules:
        if isinstance(rule, Group) and rule.target.slot and parent.member_rules.top:
            place = _Place(rule.id, f"/Spase/{parent.member_rules.top.tag}/{rule.target.slot.tag}")
            for element in rule.source.select(label):
                if rule.id in parent.open_rules or element.value("name") in parent.parameters:
                    yield "/".join(element.path.split("/", 4)[:4]), place


def _shared_parts(label: Element) -> list[Element]:
    """List the parts of the shared areas, except the times, which a Granule holds itself."""
    parts = (part for path in _SHARED_AREAS for area in label.find(path) for part in area.children())
    return [part for part in parts if part.name != "Time_Coordinates"]


def _statements(label: Element) -> Iterator[tuple[Element, _Statement]]:
    """Yield each field of the shared areas, with a key that is equal where two labels state the same thing.

    The key has the names of the enclosing classes, so that the type of one target is not taken for that of another.
    """
    waiting: list[tuple[Element, _Statement]] = [(part, ()) for part in _shared_parts(label)]
    for element, above in waiting:
        if len(element.raw):
            key = (*above, element.name, element.value("name").casefold())
            waiting += [(child, key) for child in element.children()]
        elif element.text:
            yield element, (*above, element.name, " ".join(element.text.split()).casefold())


def _place_of(placement: Placement) -> _Place:
    return _Place(placement.rule, _path_of(placement.nodes[0]), placement.noted)


def _path_of(node: Node) -> str:
    """Return a node's path without positions, which are not known until the record is finished."""
    return f"{_path_of(node.parent)}/{node.slot.tag}" if node.parent and node.slot else "/Spase"
