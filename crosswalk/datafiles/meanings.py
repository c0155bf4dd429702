"""Work out what one array or field means. The file's statements come first, and the Parameter fills in the rest."""

from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import NamedTuple

from crosswalk.datafiles.data_set import DataSet
from crosswalk.datafiles.limits import Fitted
from crosswalk.datafiles.variables import Statement
from crosswalk.engine.accounting import Accounting
from crosswalk.engine.apply import apply_rules
from crosswalk.engine.draft import Draft, write
from crosswalk.engine.ledger import Ledger
from crosswalk.engine.paths import Scope, WritePath, write_path
from crosswalk.engine.rules import Rule, Transfer
from crosswalk.mapping.transforms.data_objects import ObjectTranslation
from crosswalk.mapping.translation import Problems
from crosswalk.models.base import shape_of
from crosswalk.models.values import UnfitError
from crosswalk.pds4.file_areas import Meaning, SpecialConstants
from crosswalk.reading.element import Element
from crosswalk.reading.records import Record
from crosswalk.report import Field

_CONSTANTS = "/Meaning/Special_Constants"
_RESPELT = "The label spells the number as NASA's validate needs it."


class Subject(NamedTuple):
    """One array or field, as its file describes it, and the Parameter that it holds."""

    statement: Statement
    parameter: Element | None = None
    component: Element | None = None
    """The Element of the Parameter that the field holds, if it holds only one."""
    is_whole: bool = True
    layout: str = ""
    """A note for the description on how the values are stored."""


@dataclass(frozen=True, eq=False)
class Described:
    meaning: Meaning
    fields: list[Field]
    """The Parameter's report entries, with targets relative to `meaning`."""
    conflicts: list[str]


@lru_cache(maxsize=4096)
def describe(data_set: DataSet, subject: Subject) -> Described:
    """Apply the Parameter's rules. The result is cached, because a data set's files have the same variables."""
    attempt, stated = data_set.attempt, subject.statement
    draft, ledger, conflicts = Draft(Meaning, None), Ledger(), Problems()
    _write(draft, "name", stated.name)
    _write(draft, "unit", stated.unit)
    _write(draft, "Special_Constants/invalid_constant", "" if stated.fill == "NaN" else stated.fill)
    _write(draft, "Special_Constants/missing_constant", stated.blank)
    _write(draft, "Special_Constants/not_applicable_constant", stated.unrecorded)
    _write(draft, "Special_Constants/valid_minimum", stated.minimum)
    _write(draft, "Special_Constants/valid_maximum", stated.maximum)

    translation = ObjectTranslation(
        attempt.context, attempt.source, attempt.record, data_set.lid, stated.kind, conflicts, attempt.inquiry
    )
    translation.is_whole = subject.is_whole and subject.component is None
    mappings = attempt.context.mappings
    rule_set = mappings.rule_set("parameter-object", "pds4")
    if subject.component:
        apply_rules(mappings.rule_set("element-object", "pds4"), translation, subject.component, ledger, draft=draft)
    if subject.parameter:
        is_needed = partial(_is_left_open_by, subject.component) if subject.component else None
        apply_rules(rule_set, translation, subject.parameter, ledger, draft=draft, only=is_needed)

    _write(draft, "name", stated.title or "Unnamed")
    _write(draft, "description", stated.description)
    _write(draft, "description#Layout", subject.layout)
    _write(draft, "description#Layout", "NaN marks a missing value." if stated.fill == "NaN" else "")
    meaning, fields = draft.finish(), []
    assert isinstance(meaning, Meaning)
    if subject.parameter:
        record = Record("spase", "Parameter", data_set.id, attempt.record.version, subject.parameter)
        fields = Accounting(ledger, "pds4").fields(record, rule_set.gaps)
    return Described(meaning, fields, list(conflicts))


@lru_cache(maxsize=4096)
def with_constants(described: Described, fitted: Fitted) -> Described:
    """Replace a meaning's constants with those that fit the values, and correct the Parameter's report entries."""
    before, after, dropped = described.meaning.special_constants, dict(fitted.constants), dict(fitted.dropped)
    constants = SpecialConstants.model_validate(after) if after else None

    def corrected(entry: Field) -> Field:
        for target in entry.get("targets", ()):
            parent, _, tag = target["path"].rpartition("/")
            if parent == _CONSTANTS and tag in dropped:
                reason = f"The label leaves this limit out, because {dropped[tag]}."
                return Field(path=entry["path"], value=entry["value"], status="unmapped", reason=reason)
            if parent == _CONSTANTS and tag in after and after[tag] != getattr(before, tag):
                return {**entry, "status": "approximated", "reason": _RESPELT}
        return entry

    meaning = described.meaning.model_copy(update={"special_constants": constants})
    return Described(meaning, list(map(corrected, described.fields)), described.conflicts)


def _is_left_open_by(component: Element, rule: Rule) -> bool:
    """A component's own name, unit, fill or range takes the place of the whole Parameter's."""
    return not isinstance(rule, Transfer) or bool(rule.target.note) or not rule.source.select(component)


@lru_cache
def _path(text: str) -> WritePath:
    return write_path(text, Scope((shape_of(Meaning),), 1, None))


def _write(draft: Draft, path: str, text: str) -> None:
    """Write a value to the draft, unless the element already has one."""
    # A file's text, unlike a record's, may hold characters that XML cannot.
    if printable := " ".join("".join(mark if mark.isprintable() else " " for mark in text).split()):
        with suppress(UnfitError):
            write(draft.top, _path(path), _path(path).fit(printable)[0], None)
