"""Where a collection's label is thin, its members fill the record."""

from collections.abc import Sequence
from dataclasses import replace

from crosswalk.delivery.inventory import read_inventory
from crosswalk.delivery.source_copy import is_source_label
from crosswalk.engine.apply import Application
from crosswalk.engine.draft import Branch, Draft, Node
from crosswalk.engine.ledger import Assumption, Ledger
from crosswalk.engine.rules import Rule, Transfer
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import bare_lid
from crosswalk.serialization.roots import BASIC_PRODUCTS
from crosswalk.translation.translation import Translation

_FROM_MEMBERS = "The collection's label does not say; it is taken from the members' labels."


def fill_from_members(translation: Translation, draft: Draft, ledger: Ledger) -> None:
    context, name = translation.context, f"{translation.type.lower()}-member"
    if context.mappings.rule_file(name) is None:
        return
    rules = [
        rule for rule in context.mappings.rule_set(name, "spase").rules if not draft.top.existing(rule.target.steps)
    ]
    reasons = [(rule.assume if isinstance(rule, Transfer) else None) or _FROM_MEMBERS for rule in rules]
    lids = _members_at_hand(translation)
    defaults: list[Assumption] = []
    for lid in lids:
        if (member := context.library.get(lid)) is not None:
            scratch = _apply(rules, replace(translation, record=member), draft)
            defaults += [found for found in scratch.assumptions if found.reason not in reasons and found.node.stands()]
    for rule, reason in zip(rules, reasons, strict=True):
        ledger.assumptions += [
            Assumption(0, node, _first_text(node), reason) for node in draft.top.existing(rule.target.steps)
        ]
    ledger.assumptions += defaults


def _apply(rules: Sequence[Rule], member: Translation, draft: Draft) -> Ledger:
    """A member's own line accounts for its fields, and a ledger of them all would grow with the collection."""
    scratch, label = Ledger(), member.record
    if label.type in BASIC_PRODUCTS and not is_source_label(label):
        Application(member, scratch, 0).apply(rules, label.element, draft.top)
    return scratch


def _members_at_hand(translation: Translation) -> list[str]:
    lids, library = _member_lids(translation), translation.context.library
    if missing := [lid for lid in lids if lid not in library]:
        translation.unresolved(
            f"no label is at hand for {len(missing)} of the inventory's members, such as {missing[0]}."
        )
    return [lid for lid in lids if lid in library]


def _member_lids(translation: Translation) -> list[str]:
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
