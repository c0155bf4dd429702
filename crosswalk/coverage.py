"""Counts how many of a record's fields found a place, and ranks the gaps of a run."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from crosswalk.report import Field, FieldStatus, ReportLine

GAP_COLUMNS = ("records", "fields", "status", "path", "reason", "example_value", "example_source", "routine", "advice")
WORST_FIRST: tuple[FieldStatus, ...] = ("unmapped", "noted", "approximated")

GapKey = tuple[str, FieldStatus]
"""A field's path without positions, and its status."""

_NOT_DESCRIPTIVE = re.compile(r"/(?:Parameter|File_Area_\w+|Mission_Area|Discipline_Area)(?:[/\[]|$)")
_POSITION = re.compile(r"\[\d+\]")


def count_statuses(fields: Iterable[Field]) -> Counter[FieldStatus]:
    """Count the descriptive fields: those outside parameters, file areas, and mission and discipline areas."""
    skip = _NOT_DESCRIPTIVE.search
    return Counter([entry["status"] for entry in fields if not skip(entry["path"])])


def kind_of(path: str) -> str:
    """Return a field's path without its positions."""
    return _POSITION.sub("", path)


class Remedy(NamedTuple):
    """What a curator can do about a gap, with the option, question key or vocabulary that does it."""

    advice: str
    option: str | None = None
    question: str | None = None
    vocabulary: str | None = None


_NO_ACTION = Remedy("No action is needed.")


@dataclass
class Gap:
    """The fields of a run that have the same path and the same status."""

    path: str
    status: FieldStatus
    routine: bool
    """The gap needs no action: it is a standard's bookkeeping, or the value is in the parent's record."""
    in_parent: bool
    remedy: Remedy
    records: int = 0
    fields: int = 0
    reasons: Counter[str] = field(default_factory=Counter)
    examples: dict[str, tuple[str, str]] = field(default_factory=dict)
    """For each reason, the first value that had it, and that value's file."""

    @property
    def reason(self) -> str:
        """The most common reason."""
        return self.reasons.most_common(1)[0][0]

    @property
    def example_value(self) -> str:
        return self.examples[self.reason][0]

    @property
    def example_source(self) -> str:
        return self.examples[self.reason][1]

    @property
    def advice(self) -> str:
        return self.remedy.advice

    def row(self) -> list[object]:
        return [getattr(self, column) for column in GAP_COLUMNS]


class Gaps:
    """Collects the gaps of a run, one report line at a time."""

    def __init__(self, routine: Iterable[Mapping[str, Any]] = ()) -> None:
        """`routine` is mappings/routine_gaps.yaml, followed by any overlay files of that kind."""
        layers = list(routine)
        self._routine = tuple(path for layer in layers for entry in layer["routine_gaps"] for path in entry["paths"])
        self._remedies = [entry for layer in reversed(layers) for entry in layer.get("remedies", ())]
        self._gaps: dict[GapKey, Gap] = {}

    def of_field(self, entry: Field) -> Gap:
        """Return the gap that a field belongs to. The field must not be mapped."""
        key, in_parent = (kind_of(entry["path"]), entry["status"]), "parent" in entry
        if (gap := self._gaps.get(key)) is None:
            routine, remedy = self._action(key, in_parent)
            gap = self._gaps[key] = Gap(*key, routine, in_parent, remedy)
        elif gap.in_parent and not in_parent:
            # One field that is really lost makes the gap a loss, in whichever order the records come.
            gap.in_parent = False
            gap.routine, gap.remedy = self._action(key, in_parent)
        return gap

    def _action(self, key: GapKey, in_parent: bool) -> tuple[bool, Remedy]:
        """Return whether a gap is routine, and its remedy."""
        routine = in_parent or key[0].endswith(self._routine)
        return routine, _NO_ACTION if routine else self._remedy(*key)

    def add(self, line: ReportLine, times: int = 1) -> set[GapKey]:
        """Count a record's gaps, and return their keys. With `times=-1`, take the record out of the counts."""
        touched: set[GapKey] = set()
        for entry in line["fields"]:
            if entry["status"] != "mapped":
                gap = self.of_field(entry)
                gap.fields += times
                gap.records += times * ((key := (gap.path, gap.status)) not in touched)
                gap.reasons[reason := entry.get("reason", "")] += times
                if not gap.reasons[reason]:
                    del gap.reasons[reason], gap.examples[reason]
                elif reason not in gap.examples:
                    gap.examples[reason] = (entry.get("value", ""), line["source"]["path"])
                touched.add(key)
        return touched

    def ranked(self) -> list[Gap]:
        """List the gaps by how much they lose, and then by how many records they touch. Routine gaps come last."""
        gaps = (gap for gap in self._gaps.values() if gap.records)
        return sorted(gaps, key=lambda gap: (gap.routine, WORST_FIRST.index(gap.status), -gap.records, gap.path))

    def _remedy(self, path: str, status: FieldStatus) -> Remedy:
        for entry in self._remedies:
            starts, ends = tuple(entry.get("below", [""])), tuple(entry.get("paths", [""]))
            if entry.get("status", status) == status and path.startswith(starts) and path.endswith(ends):
                return Remedy(**{key: entry[key] for key in Remedy._fields if key in entry})
        return Remedy("")


def by_cause(gaps: Iterable[Gap]) -> list[list[Gap]]:
    """Group the lost fields that have the same reason and remedy, so that one cause takes one row of a table.

    Other gaps stay alone, because one general reason covers most noted fields. Each group ranks by its first gap.
    """
    groups: dict[object, list[Gap]] = {}
    for gap in gaps:
        cause = (gap.reason, gap.remedy) if gap.status == "unmapped" or gap.in_parent else gap.path
        groups.setdefault((gap.status, cause), []).append(gap)
    return list(groups.values())
