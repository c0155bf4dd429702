"""How much of a record found a place, and which gaps matter most in a run."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from crosswalk.report import Field, FieldStatus, ReportLine

GAP_COLUMNS = ("records", "fields", "status", "path", "reason", "example_value", "example_source", "routine")

GapKey = tuple[str, FieldStatus]
"""A kind of field, and its fate."""

_NOT_DESCRIPTIVE = re.compile(r"/(?:Parameter|File_Area_\w+|Mission_Area|Discipline_Area)(?:[/\[]|$)")
_POSITION = re.compile(r"\[\d+\]")


def count_statuses(fields: Iterable[Field]) -> Counter[FieldStatus]:
    """Of the descriptive fields: those outside parameters, file areas, and mission and discipline areas."""
    skip = _NOT_DESCRIPTIVE.search
    return Counter([entry["status"] for entry in fields if not skip(entry["path"])])


def kind_of(path: str) -> str:
    """A field's path without its positions."""
    return _POSITION.sub("", path)


@dataclass
class Gap:
    """The fields of one kind that met one fate."""

    path: str
    status: FieldStatus
    routine: bool
    """Nobody can act on it."""
    records: int = 0
    fields: int = 0
    reasons: Counter[str] = field(default_factory=Counter)
    examples: dict[str, tuple[str, str]] = field(default_factory=dict)
    """For each reason, the first value that met it and the file that holds it."""

    @property
    def reason(self) -> str:
        """The commonest one."""
        return self.reasons.most_common(1)[0][0]

    @property
    def example_value(self) -> str:
        return self.examples[self.reason][0]

    @property
    def example_source(self) -> str:
        return self.examples[self.reason][1]

    def row(self) -> list[object]:
        return [getattr(self, column) for column in GAP_COLUMNS]


class Gaps:
    def __init__(self, routine: Iterable[Mapping[str, Any]] = ()) -> None:
        """Takes the layers of mappings/routine_gaps.yaml."""
        self._routine = tuple(path for layer in routine for entry in layer["routine_gaps"] for path in entry["paths"])
        self._gaps: dict[GapKey, Gap] = {}

    def is_routine(self, kind: str) -> bool:
        return kind.endswith(self._routine)

    def add(self, line: ReportLine, times: int = 1) -> set[GapKey]:
        """Count one record, or with -1 take it out again. Returns the gaps that it has."""
        touched: set[GapKey] = set()
        for entry in line["fields"]:
            if entry["status"] != "mapped":
                key = (path := kind_of(entry["path"]), entry["status"])
                if (gap := self._gaps.get(key)) is None:
                    gap = self._gaps[key] = Gap(*key, routine=self.is_routine(path))
                gap.fields += times
                gap.records += times * (key not in touched)
                gap.reasons[reason := entry.get("reason", "")] += times
                if not gap.reasons[reason]:
                    del gap.reasons[reason], gap.examples[reason]
                elif reason not in gap.examples:
                    gap.examples[reason] = (entry.get("value", ""), line["source"]["path"])
                touched.add(key)
        return touched

    def ranked(self) -> list[Gap]:
        """Those that touch most records first, but the routine ones last."""
        gaps = (gap for gap in self._gaps.values() if gap.records)
        return sorted(gaps, key=lambda gap: (gap.routine, -gap.records, gap.path, gap.status))
