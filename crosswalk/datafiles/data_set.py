"""The parts of a data label that come from the data set's record. They are converted once for all its files."""

import re
from dataclasses import dataclass
from functools import lru_cache
from math import prod
from typing import Any, NamedTuple

from crosswalk.engine.apply import apply_rules
from crosswalk.engine.draft import Branch, Draft
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import in_archive
from crosswalk.mapping.context import Context
from crosswalk.pds4.areas import ContextArea
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.element import Element
from crosswalk.reading.records import Record, read_document
from crosswalk.reading.sources import Source
from crosswalk.records.attempt import Attempt
from crosswalk.report import Assumed, Question

AREAS = {
    "Product_Observational": "Observation_Area",
    "Product_Browse": "Context_Area",
    "Product_External": "Context_Area",
}
"""For each class of data label, the element that holds its times and its context."""

_RULE_SETS = {"NumericalData": "numericaldata-observation", "DisplayData": "displaydata-collection"}
_SHARED_PARTS = ("Primary_Result_Summary", "Investigation_Area", "Observing_System", "Target_Identification")
_DEMANDED = ("mission", "targets")
_WORD = r"(?:columns?|fields?|cols?)[\s_.#]*"
_POSITIONAL = re.compile(
    rf"{_WORD}\d{{1,4}}(?:(?:[\s_,;&\u2013-]|through|thru|to|and)+(?:{_WORD})?\d{{1,4}})*", re.IGNORECASE
)
_RANGE = re.compile(rf"(\d+)(?:\s*(?:[\u2013-]|through|thru|to)\s*(?:{_WORD})?|_)(\d+)", re.IGNORECASE)


class Parameter(NamedTuple):
    """A Parameter or one of its Elements, with what is needed to find it in a file."""

    element: Element
    name: str
    key: str
    size: int | None
    """How many values the Parameter has in each record of a file, if its Structure says."""
    components: tuple["Parameter", ...]
    positions: tuple[int, ...]
    """The columns, counted from 0, that a key such as Column_7, Field 9 or Columns 5-7 names."""

    @classmethod
    def of(cls, element: Element) -> "Parameter":
        sizes = element.value("Structure/Size").split()
        size = prod(map(int, sizes)) if sizes and all(size.isdecimal() and len(size) < 10 for size in sizes) else None
        components = tuple(map(cls.of, element.find("Structure/Element")))
        key = element.value("ParameterKey")
        return cls(element, element.value("Name"), key, size, components, _positions(key))


def _positions(key: str) -> tuple[int, ...]:
    if not _POSITIONAL.fullmatch(key):
        return ()
    numbers = [int(number) for number in re.findall(r"\d+", key)]
    if len(numbers) == 2 and (span := _RANGE.search(key)):
        numbers = list(range(int(span[1]), int(span[2]) + 1))
    return tuple(number - 1 for number in numbers) if 0 not in numbers else ()


@dataclass(eq=False)
class DataSet:
    attempt: Attempt
    lid: str
    """The LID of the data set's collection."""
    title: str
    area: ContextArea
    """The elements that the labels of all its files share."""
    assumed: list[Assumed]
    """The values assumed in `area`, with paths relative to that area."""
    missing: list[Question]
    """The questions for what a label in an archive must have, and the record does not give."""
    parameters: list[Parameter]
    applied_decisions: set[int]

    @property
    def id(self) -> str:
        return self.attempt.record.id

    @property
    def product_class(self) -> str:
        """The class of its files' labels."""
        if not in_archive(self.lid):
            return "Product_External"
        return "Product_Browse" if self.attempt.record.type == "DisplayData" else "Product_Observational"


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
    rule_set = context.mappings.rule_set(_RULE_SETS[record.type], "pds4")
    while True:
        attempt = Attempt(context, source, record, inquiry)
        draft = apply_rules(rule_set, attempt.translation(lid, "Product_Collection"), record.element, attempt.ledger)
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
            if part not in area and key in missing and record.type == "NumericalData"
        ],
        parameters=[
            Parameter.of(element)
            for name in ("Parameter", "PhysicalParameter")
            for element in record.element.named(name)
        ],
        applied_decisions=context.decisions.take_applied(),
    )


def part_of(draft: Draft, tag: str) -> dict[str, Any]:
    """Return the content of one top-level container of a draft. The rest of the draft need not be complete."""
    for branch in draft.top.children.get(draft.top.shape.slots[tag], ()):
        if isinstance(branch, Branch) and not branch.seal() and isinstance(branch.data, dict):
            return branch.data
    return {}
