"""What a data set's record gives the labels of its files. It is worked out once for all of them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from math import prod
from typing import Any, NamedTuple

from crosswalk.conversion.attempt import Attempt
from crosswalk.data.variables import Statement
from crosswalk.engine.accounting import Accounting
from crosswalk.engine.apply import Application
from crosswalk.engine.draft import Branch, Draft, write
from crosswalk.engine.ledger import Ledger
from crosswalk.engine.paths import Scope, WritePath, write_path
from crosswalk.engine.rules import Rule
from crosswalk.errors import RecordError
from crosswalk.models.base import shape_of
from crosswalk.pds4.areas import ContextArea
from crosswalk.pds4.file_areas import Meaning
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.element import Element
from crosswalk.reading.records import Record, read_document
from crosswalk.reading.sources import Source
from crosswalk.report import Assumed, Field, Question
from crosswalk.transforms.data_objects import ObjectTranslation
from crosswalk.translation.context import Context
from crosswalk.translation.translation import Problems

_SHARED_PARTS = ("Primary_Result_Summary", "Investigation_Area", "Observing_System", "Target_Identification")
_DEMANDED = ("mission", "targets")


class Parameter(NamedTuple):
    """A Parameter or one of its Elements, with what is needed to find it in a file."""

    element: Element
    name: str
    key: str
    size: int | None
    """How many values it has in a record, if it says."""
    components: tuple["Parameter", ...]

    @classmethod
    def of(cls, element: Element) -> "Parameter":
        sizes = element.value("Structure/Size").split()
        size = prod(map(int, sizes)) if sizes and all(size.isdecimal() and len(size) < 10 for size in sizes) else None
        components = tuple(map(cls.of, element.find("Structure/Element")))
        return cls(element, element.value("Name"), element.value("ParameterKey"), size, components)


class Subject(NamedTuple):
    """One array or field, as its file describes it, and the Parameter that it holds."""

    statement: Statement
    parameter: Element | None = None
    component: Element | None = None
    """The one Element of the Parameter that it holds, if it holds no more."""
    is_whole: bool = True
    layout: str = ""
    """What a reader must know of how its values are stored."""


class Described(NamedTuple):
    meaning: Meaning
    fields: list[Field]
    """The Parameter's, with targets in the meaning."""
    conflicts: list[str]


@dataclass(eq=False)
class DataSet:
    attempt: Attempt
    lid: str
    """Of its collection."""
    title: str
    area: ContextArea
    """The parts that its files' labels share."""
    assumed: list[Assumed]
    """In those parts, by paths that start at the area."""
    missing: list[Question]
    """What a label in an archive must have, and the record does not give."""
    parameters: list[Parameter]
    applied_decisions: set[int]
    _described: dict[Subject, Described] = field(default_factory=dict)

    @property
    def id(self) -> str:
        return self.attempt.record.id

    def describe(self, subject: Subject) -> Described:
        """One file's variables are nearly always the next one's."""
        if subject not in self._described:
            self._described[subject] = self._describe(subject)
        return self._described[subject]

    def _describe(self, subject: Subject) -> Described:
        context, statement = self.attempt.context, subject.statement
        draft, ledger, problems = Draft(Meaning, None), Ledger(), Problems()
        _write(draft, "name", statement.name)
        _write(draft, "unit", statement.unit)
        _write(draft, "Special_Constants/invalid_constant", "" if statement.fill == "NaN" else statement.fill)
        _write(draft, "Special_Constants/valid_minimum", statement.minimum)
        _write(draft, "Special_Constants/valid_maximum", statement.maximum)
        translation = ObjectTranslation(
            context, self.attempt.source, self.attempt.record, self.lid, statement.kind, problems, self.attempt.inquiry
        )
        translation.is_whole = subject.is_whole and subject.component is None
        application, rule_set = (
            Application(translation, ledger, 0),
            context.mappings.rule_set("parameter-object", "pds4"),
        )
        rules: Iterable[Rule] = rule_set.rules + rule_set.last_rules
        if subject.component:
            own = context.mappings.rule_set("element-object", "pds4")
            application.apply(own.rules + own.last_rules, subject.component, draft.top)
            placed = {id(node) for found in ledger.placements.values() for each in found for node in each.nodes}
            rules = [rule for rule in rules if not _is_taken(rule.target, draft.top, placed)]
        if subject.parameter:
            application.apply(rules, subject.parameter, draft.top)
        for path, text in (("name", statement.title or "Unnamed"), ("description", statement.description)):
            if not any(node.text for node in draft.top.existing(_path(path).steps)):
                _write(draft, path, text)
        _write(draft, "description#Layout", subject.layout)
        _write(draft, "description#Layout", "NaN marks a missing value." if statement.fill == "NaN" else "")
        meaning = draft.finish()
        assert isinstance(meaning, Meaning)
        fields = []
        if subject.parameter:
            record = Record("spase", "Parameter", self.id, self.attempt.record.version, subject.parameter)
            fields = Accounting(ledger, "pds4").fields(record, rule_set.gaps)
        return Described(meaning, fields, list(problems))


@lru_cache(maxsize=32)
def data_set(context: Context, resource_id: str) -> DataSet:
    source = context.library.source_of(resource_id)
    assert source is not None
    # The library's own copy has no Parameters.
    record = next(record for record in read_document(source.read()).records if record.id == resource_id)
    try:
        return _data_set(context, source, record)
    except RecordError as error:
        raise RecordError(f"its data set {resource_id} cannot be converted: {error}") from None


def _data_set(context: Context, source: Source, record: Record) -> DataSet:
    lid, inquiry = context.lids.of_record(record)[0], Inquiry(context.decisions, record.id)
    rule_set = context.mappings.rule_set("numericaldata-observation", "pds4")
    while True:
        attempt, draft = Attempt(context, source, record, inquiry), Draft(rule_set.model, None)
        application = Application(attempt.translation(lid, "Product_Collection"), attempt.ledger, 0)
        application.apply(rule_set.rules + rule_set.last_rules, record.element, draft.top)
        area = part_of(draft, "Context_Area")
        draft.root.number("")
        accounting = attempt.account()
        attempt.ask_for_what_is_missing()
        if not inquiry.take_prefix_answers():
            break
    shared = tuple(f"/Context_Area/{part}" for part in _SHARED_PARTS)
    missing = {question["key"]: question for question in reversed(attempt.ledger.missing)}
    return DataSet(
        attempt=attempt,
        lid=lid,
        title=record.element.value("ResourceHeader/ResourceName"),
        area=ContextArea(**{name: area[name] for name in map(str.lower, _SHARED_PARTS) if name in area}),
        assumed=[
            Assumed(
                output=0, path=entry["path"].removeprefix("/Context_Area"), value=entry["value"], reason=entry["reason"]
            )
            for entry in accounting.assumed()
            if entry["path"].startswith(shared)
        ],
        missing=[
            {**missing[key], "record": record.id}
            for key, part in zip(_DEMANDED, ("investigation_area", "target_identification"), strict=True)
            if part not in area and key in missing
        ],
        parameters=[
            Parameter.of(element)
            for name in ("Parameter", "PhysicalParameter")
            for element in record.element.named(name)
        ],
        applied_decisions=context.decisions.take_applied(),
    )


def part_of(draft: Draft, tag: str) -> dict[str, Any]:
    """The content of one of a draft's top containers, as its model takes it. The rest need not be complete."""
    for branch in draft.top.children.get(draft.top.shape.slots[tag], ()):
        if isinstance(branch, Branch) and not branch.seal() and isinstance(branch.data, dict):
            return branch.data
    return {}


def _is_taken(target: WritePath, top: Branch, placed: set[int]) -> bool:
    """A component's own unit, fill or range stands in place of the whole Parameter's."""
    return (
        target.text != "description"
        and not target.note
        and any(id(node) in placed for node in top.existing(target.steps))
    )


@lru_cache
def _path(text: str) -> WritePath:
    return write_path(text, Scope((shape_of(Meaning),), 1, None))


def _write(draft: Draft, path: str, text: str) -> None:
    # A file's text, unlike a record's, may hold characters that XML cannot.
    if printable := " ".join("".join(mark if mark.isprintable() else " " for mark in text).split()):
        write(draft.top, _path(path), _path(path).fit(printable)[0], None)
