"""Fill a collection's SPASE record from its members' labels, wherever the collection's own label is silent."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from crosswalk.bundles.inventory import read_inventory
from crosswalk.bundles.source_copy import is_source_label
from crosswalk.engine.apply import apply_rules
from crosswalk.engine.draft import Branch, Draft, Node
from crosswalk.engine.ledger import Assumption, Ledger
from crosswalk.engine.rules import Rule, RuleSet, Transfer
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import bare_lid
from crosswalk.mapping.context import Context
from crosswalk.mapping.translation import Problems, Translation
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.element import Element
from crosswalk.reading.sources import Source
from crosswalk.records.disputes import Disputes
from crosswalk.serialization.roots import BASIC_PRODUCTS
from crosswalk.workers import run_jobs, worker_count

_FROM_MEMBERS = "The collection's label does not say; it is taken from the members' labels."
_DESCRIBING = {
    "name", "local_identifier", "unit", "scaling_factor", "value_offset", "Element_Array", "Special_Constants",
}  # fmt: skip
"""The children of a field or an array that must be equal for another member's to add nothing."""
_BATCH = 200
"""The number of members for which it pays to start a worker."""
_MOST_WORKERS = 8
"""The limit is low because each of the run's own workers may be reading a large collection at the same time."""


class _Survey(NamedTuple):
    """Everything that a worker needs in order to read some of a collection's members."""

    context: Context
    source: Source
    id: str
    type: str
    rule_ids: frozenset[str]


def member_rules(context: Context, resource_type: str) -> RuleSet | None:
    """Return the rules by which members fill a record of this type, if the type has any."""
    name = f"{resource_type.lower()}-member"
    return context.mappings.rule_set(name, "spase") if context.mappings.rule_file(name) else None


def fill_from_members(translation: Translation, draft: Draft, ledger: Ledger, only: str | None = None) -> None:
    """Write what the members' labels state and the collection's does not. `only` names a single element to fill."""
    context = translation.context
    if (rule_set := member_rules(context, translation.type)) is None:
        return
    rules = tuple(rule for rule in rule_set.rules if not rule.last and not draft.top.existing(rule.target.steps))
    rules = tuple(rule for rule in rules if only in (None, rule.target.text))
    reasons = [(rule.assume if isinstance(rule, Transfer) else None) or _FROM_MEMBERS for rule in rules]
    lids = _available_members(translation)
    if (workers := worker_count(min(len(lids) // _BATCH, _MOST_WORKERS), context.jobs, worth_a_worker=1)) > 1:
        rule_ids = frozenset(rule.id for rule in rules)
        survey = _Survey(context, translation.source, translation.id, translation.type, rule_ids)
        batches = [lids[start : start + _BATCH] for start in range(0, len(lids), _BATCH)]
        lids = [lid for telling in run_jobs(_telling_members, survey, batches, workers) for lid in telling]
    reader, defaults = _Reader(replace(rule_set, rules=rules), draft), list[Assumption]()
    for lid in lids:
        if (member := context.library.get(lid)) is not None:
            scratch = reader.read(replace(translation, record=member))
            defaults += [found for found in scratch.assumptions if found.reason not in reasons and found.node.is_kept()]
    reader.disputes.settle(translation.problems)
    for rule, reason in zip(rules, reasons, strict=True):
        ledger.assumptions += [
            Assumption(0, node, _first_text(node), reason) for node in draft.top.existing(rule.target.steps)
        ]
    ledger.assumptions += defaults


class _Reader:
    """Applies the rules to one member after another."""

    def __init__(self, rule_set: RuleSet, draft: Draft) -> None:
        self._rule_set = rule_set
        self._draft = draft
        self._layouts: set[tuple[str, ...]] = set()
        self.disputes = Disputes()

    def read(self, member: Translation) -> Ledger:
        """Apply the rules to one member. Each has its own ledger, since a shared one would grow too large."""
        scratch, label = Ledger(), member.record
        if label.type in BASIC_PRODUCTS and not is_source_label(label):
            is_needed = partial(self._adds_something, label.element)
            apply_rules(self._rule_set, member, label.element, scratch, draft=self._draft, only=is_needed)
            self.disputes.collect(scratch)
        return scratch

    def _adds_something(self, label: Element, rule: Rule) -> bool:
        """Skip the rules for Parameters if an earlier member had the same fields, as most members do."""
        if not (isinstance(rule, Transfer) and rule.key and rule.key.tag == "ParameterKey"):
            return True
        children = (child for field in rule.source.select(label) for child in field.raw if child.tag in _DESCRIBING)
        layout = (rule.id, *("".join(child.itertext()) for child in children))
        is_known = layout in self._layouts
        self._layouts.add(layout)
        return not is_known


def _telling_members(survey: _Survey, lids: list[str]) -> list[str]:
    """Return the few members of a batch that affect the batch's record. The others cannot affect the collection's."""
    context, problems = survey.context, Problems()
    rule_set = member_rules(context, survey.type)
    assert rule_set is not None
    rules = tuple(rule for rule in rule_set.rules if not rule.last and rule.id in survey.rule_ids)
    draft, inquiry = Draft(rule_set.model, rule_set.top), Inquiry(context.decisions, survey.id)
    authors: dict[tuple[Node, str], str] = {}
    reader, telling, targets = _Reader(replace(rule_set, rules=rules), draft), set(), dict[str, str]()
    for lid in lids:
        if (member := context.library.get(lid)) is None:
            continue
        known = len(problems), len(targets), len(reader.disputes)
        translation = Translation(context, survey.source, member, survey.id, survey.type, problems, inquiry)
        reader.read(replace(translation, unplaced_targets=targets))
        for rule in rules:
            for node in draft.top.existing(rule.target.steps):
                for part in _with_values(node):
                    authors.setdefault((part, part.text), lid)
        if (len(problems), len(targets), len(reader.disputes)) != known:
            telling.add(lid)
    telling.update(lid for (node, _), lid in authors.items() if node.is_kept())
    return [lid for lid in lids if lid in telling]


def _available_members(translation: Translation) -> list[str]:
    lids, library = member_lids(translation), translation.context.library
    if missing := [lid for lid in lids if lid not in library]:
        translation.unresolved(
            f"no label was given for {len(missing)} of the inventory's members, such as {missing[0]}."
        )
    return [lid for lid in lids if lid in library]


def member_lids(translation: Translation) -> list[str]:
    """Return the LIDs in the inventory. If it cannot be read, return the given LIDs that extend the collection's."""
    library, file_name = (
        translation.context.library,
        translation.record.element.value("File_Area_Inventory/File/file_name"),
    )
    inventory = library.beside(translation.source, file_name)
    try:
        if inventory is None:
            raise RecordError("it is not beside the label")
        if lids := list(dict.fromkeys(read_inventory(inventory.read_table()))):
            return lids
        raise RecordError("it is empty")
    except RecordError as error:
        message = f"The inventory {file_name} was not read: {error}. The products below the collection's LID are used."
        translation.problems.add("warning", "inventory", message)
        prefix = f"{bare_lid(translation.record.id)}:"
        return sorted(lid for lid in library.identifiers() if lid.startswith(prefix))


def _with_values(node: Node) -> list[Node]:
    """Return the node, and for a map's bounds also each value, since different members may set each of those."""
    is_combined = isinstance(node, Branch) and node.slot is not None and node.slot.tag == "SpatialCoverage"
    children = node.children.values() if isinstance(node, Branch) and is_combined else ()
    return [node, *(child for nodes in children for child in nodes)]


def _first_text(node: Node) -> str:
    if isinstance(node, Branch):
        return next((_first_text(child) for children in node.children.values() for child in children), "")
    return node.text
