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
from crosswalk.report import Field, Target

_SHARED_AREAS = ("Observation_Area", "Context_Area", "Identification_Area/Citation_Information")
"""The parts of a member's label that can repeat what its collection's label says."""
_PARENT_ID = "/Spase/Granule/ParentID"

_Statement = tuple[str, ...]


class _Place(NamedTuple):
    """An element of the collection's record, and the rule that writes it."""

    rule: str
    path: str
    is_note: bool = False


@dataclass(frozen=True)
class _Parent:
    """What a collection's own label puts into its SPASE record."""

    members: frozenset[str]
    places: dict[_Statement, _Place]
    member_rules: RuleSet
    written: dict[str, set[str]]
    """For each member rule, the values that the label already gives its target. Members fill only an empty target."""


_parents = WeakKeyDictionary[Context, dict[str, _Parent | None]]()


def report_fields_in_parent(granule: Translation, fields: list[Field]) -> None:
    """Change the status of each unmapped field whose value is in the record of the Granule's parent."""
    context, lid = granule.context, bare_lid(granule.record.id)
    known, collection = _parents.setdefault(context, {}), parent_lid(lid)
    if collection not in known:
        known[collection] = _read_parent(context, collection)
    if (parent := known[collection]) is None:
        return
    places = dict(_supplied_by(granule, parent)) if lid in parent.members else {}
    for element, statement in _statements(granule.record.element):
        if place := parent.places.get(statement):
            places[element.path] = place
    for field in fields:
        if field["status"] == "unmapped" and (place := places.get(field["path"])):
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
    return _Parent(frozenset(member_lids(translation)), places, rules, written)


def _supplied_by(granule: Translation, parent: _Parent) -> Iterator[tuple[str, _Place]]:
    """Yield the path of each element that the member rules carry into the parent, with its place there."""
    label, ledger, rules = granule.record.element, Ledger(), parent.member_rules
    # These rules have already reported their problems on the collection's line.
    quiet = replace(granule, problems=Problems(), inquiry=Inquiry(granule.context.decisions, granule.record.id))
    draft = apply_rules(rules, quiet, label, ledger, only=lambda rule: not isinstance(rule, Group))
    for element, placements in ledger.placements.items():
        for placement in placements:
            written, node = parent.written[placement.rule], placement.nodes[0]
            if not node.why_dropped() and (not written or node.text in written):
                yield element.path, _place_of(placement)
    for rule in rules.rules:
        # Groups make the Parameters. The report has one entry for a whole table or array, so none is worked out here.
        if isinstance(rule, Group) and rule.target.slot and not parent.written[rule.id]:
            place = _Place(rule.id, f"{_path_of(draft.top)}/{rule.target.slot.tag}")
            for path in {"/".join(element.path.split("/", 4)[:4]) for element in rule.source.select(label)}:
                yield path, place
    draft.root.release()


def _statements(label: Element) -> Iterator[tuple[Element, _Statement]]:
    """Yield each field of the shared areas, with a key that is equal where two labels state the same thing.

    The key has the names of the enclosing classes, so that the type of one target is not taken for that of another.
    """
    waiting: list[tuple[Element, _Statement]] = [(area, ()) for path in _SHARED_AREAS for area in label.find(path)]
    for element, above in waiting:
        for child in element.children():
            if len(child.raw):
                waiting.append((child, (*above, child.name, child.value("name").casefold())))
            elif child.text:
                yield child, (*above, child.name, " ".join(child.text.split()).casefold())


def _place_of(placement: Placement) -> _Place:
    return _Place(placement.rule, _path_of(placement.nodes[0]), placement.noted)


def _path_of(node: Node) -> str:
    """Return a node's path without positions, which are not known until the record is finished."""
    return f"{_path_of(node.parent)}/{node.slot.tag}" if node.parent and node.slot else "/Spase"
