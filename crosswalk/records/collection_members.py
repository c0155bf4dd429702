"""Where a collection's label is thin, its members fill the record."""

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
from crosswalk.serialization.roots import BASIC_PRODUCTS
from crosswalk.workers import run_jobs, worker_count

_FROM_MEMBERS = "The collection's label does not say; it is taken from the members' labels."
_NAMING = ("name", "local_identifier")
_BATCH = 200
"""So many members are worth a worker."""
_MOST_WORKERS = 8
"""Each of the run's own workers may be at a large collection."""


class _Survey(NamedTuple):
    """What a worker needs to read a collection's members as the collection itself would."""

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
    lids = _members_at_hand(translation)
    if (workers := worker_count(min(len(lids) // _BATCH, _MOST_WORKERS), context.jobs, worth_a_worker=1)) > 1:
        rule_ids = frozenset(rule.id for rule in rules)
        survey = _Survey(context, translation.source, translation.id, translation.type, rule_ids)
        batches = [lids[start : start + _BATCH] for start in range(0, len(lids), _BATCH)]
        lids = [lid for telling in run_jobs(_telling_members, survey, batches, workers) for lid in telling]
    reader, defaults = _Reader(replace(rule_set, rules=rules), draft), list[Assumption]()
    for lid in lids:
        if (member := context.library.get(lid)) is not None:
            scratch = reader.read(replace(translation, record=member))
            defaults += [found for found in scratch.assumptions if found.reason not in reasons and found.node.stands()]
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
        self._layouts: set[tuple[str | None, ...]] = set()

    def read(self, member: Translation) -> Ledger:
        """A member's own line accounts for its fields, and a ledger of them all would grow with the collection."""
        scratch, label = Ledger(), member.record
        if label.type in BASIC_PRODUCTS and not is_source_label(label):
            is_needed = partial(self._adds_something, label.element)
            apply_rules(self._rule_set, member, label.element, scratch, draft=self._draft, only=is_needed)
        return scratch

    def _adds_something(self, label: Element, rule: Rule) -> bool:
        """Most members have the same fields, and only the first Parameter with each key is kept."""
        if not (isinstance(rule, Transfer) and rule.key and rule.key.tag == "ParameterKey"):
            return True
        layout = (rule.id, *(field.raw.findtext(tag) for field in rule.source.select(label) for tag in _NAMING))
        is_known = layout in self._layouts
        self._layouts.add(layout)
        return not is_known


def _telling_members(survey: _Survey, lids: list[str]) -> list[str]:
    """The few members of a batch that leave a mark on its record. The others can leave none on the collection's."""
    context, problems = survey.context, Problems()
    rule_set = member_rules(context, survey.type)
    assert rule_set is not None
    rules = tuple(rule for rule in rule_set.rules if not rule.last and rule.id in survey.rule_ids)
    draft, inquiry = Draft(rule_set.model, rule_set.top), Inquiry(context.decisions, survey.id)
    authors: dict[tuple[Node, str], str] = {}
    reader, telling = _Reader(replace(rule_set, rules=rules), draft), set()
    for lid in lids:
        if (member := context.library.get(lid)) is None:
            continue
        known = len(problems)
        reader.read(Translation(context, survey.source, member, survey.id, survey.type, problems, inquiry))
        for rule in rules:
            for node in draft.top.existing(rule.target.steps):
                authors.setdefault((node, node.text), lid)
        if len(problems) > known:
            telling.add(lid)
    telling.update(lid for (node, _), lid in authors.items() if node.stands())
    return [lid for lid in lids if lid in telling]


def _members_at_hand(translation: Translation) -> list[str]:
    lids, library = member_lids(translation), translation.context.library
    if missing := [lid for lid in lids if lid not in library]:
        translation.unresolved(
            f"no label is at hand for {len(missing)} of the inventory's members, such as {missing[0]}."
        )
    return [lid for lid in lids if lid in library]


def member_lids(translation: Translation) -> list[str]:
    """From the inventory; failing that, the products at hand whose LIDs extend the collection's."""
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
        message = (
            f"The inventory {file_name} was not read: {error}. The products whose LIDs extend the collection's serve."
        )
        translation.problems.add("warning", "inventory", message)
        prefix = f"{bare_lid(translation.record.id)}:"
        return sorted(lid for lid in library.identifiers() if lid.startswith(prefix))


def _first_text(node: Node) -> str:
    if isinstance(node, Branch):
        return next((_first_text(child) for children in node.children.values() for child in children), "")
    return node.text
