"""Apply a curator's stated facts to a label that crosswalk builds without a source record."""

from typing import NamedTuple
from xml.etree import ElementTree

from crosswalk.engine.apply import apply_rules
from crosswalk.engine.draft import Branch
from crosswalk.engine.paths import Step
from crosswalk.mapping.context import Context
from crosswalk.models.base import Model
from crosswalk.pds4.areas import IdentificationArea
from crosswalk.questions.decisions import Decision
from crosswalk.questions.inquiry import Inquiry
from crosswalk.questions.stated import ID
from crosswalk.reading.element import Element
from crosswalk.reading.records import Record
from crosswalk.reading.sources import Source
from crosswalk.records.attempt import Attempt
from crosswalk.report import Question


class Restated(NamedTuple):
    area: IdentificationArea
    decisions: list[Decision]
    questions: list[Question]

    def answer(self, key: str) -> str | None:
        return next((each.answer for each in self.decisions if each.key == key), None)


def with_stated_facts(context: Context, area: IdentificationArea, name: str = "") -> Restated:
    """Lay what is stated about a product over its identification area. `name` is its file name, if it has one."""
    lid = area.logical_identifier
    found = (
        context.stated.find(lid, key) or context.stated.find(name, key) for key in context.stated_keys if key != ID
    )
    if not (decisions := list(filter(None, found))):
        return Restated(area, [], [])
    record = Record("spase", "Collection", name or lid, "", Element(ElementTree.Element("Collection")))
    attempt = Attempt(context, Source(record.id), record, Inquiry(context.decisions, record.id))
    rule_set, translation = (
        context.mappings.rule_set("stated-generated", "pds4"),
        attempt.translation(lid, area.product_class),
    )
    draft = apply_rules(rule_set, translation, record.element, attempt.ledger, only=lambda rule: not rule.last)
    branch = draft.top.open([Step(draft.top.shape.slots["Identification_Area"], reuse=True)])
    _fill_in(branch, area)
    apply_rules(rule_set, translation, record.element, attempt.ledger, draft=draft, only=lambda rule: rule.last)
    attempt.ask_for_what_is_missing()
    branch.seal()
    questions = [question | {"record": record.id} for question in attempt.inquiry.questions()]
    return Restated(IdentificationArea.model_validate(branch.data), decisions, questions)


def _fill_in(branch: Branch, defaults: Model) -> None:
    """Copy into a draft each part of a model that the rules have not written."""
    for slot in branch.shape.slots.values():
        given, written = getattr(defaults, slot.field), branch.children.get(slot)
        if not given or (written and (slot.many or not slot.model)):
            continue
        for item in given if slot.many else (given,):
            if isinstance(item, Model):
                _fill_in(branch.open([Step(slot, reuse=not slot.many)]), item)
            else:
                branch.put(slot, item)
