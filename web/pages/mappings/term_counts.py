"""Counts how many of a run's records use each coordinate system, format and processing level."""

import re
from collections import Counter, defaultdict
from contextlib import suppress
from typing import NamedTuple

from crosswalk.coverage import Gap
from crosswalk.engine.vocabulary import Vocabulary
from crosswalk.models.values import fold
from crosswalk.report import FieldStatus
from crosswalk.standards import Standard

from ...runs.indexed_report import LEADING
from ...runs.run import Run, UnavailableError
from .choices import SourceTerm, terms_of

_WRITTEN_TERM = re.compile(f"<({'|'.join(LEADING.values())})>([^<]+)<")

Usage = dict[tuple[str, str], Counter[FieldStatus | None]]
"""For each SPASE element and folded term, the number of records by the field's status. A written term has no status."""


class TermRow(NamedTuple):
    """A SPASE term, the pairs that lead from it or to it, and its use in the run."""

    name: str
    pairs: list[SourceTerm]
    usage: Counter[FieldStatus | None]


def usage_in(run: Run, towards: Standard) -> Usage:
    """Count the terms in a run's SPASE sources, or in its SPASE outputs, where a term may come from any PDS4 class."""
    usage: Usage = defaultdict(Counter)
    for entry in run.report.entries:
        if towards == "pds4":
            for (element, term), status in entry.terms.items():
                usage[element, term][status] += 1
        elif entry.standard == "pds4" and entry.output and entry.output["type"] != "Granule":
            with suppress(UnavailableError):
                text = run.output(entry.output["path"]).decode(errors="replace")
                for element, term in set(_WRITTEN_TERM.findall(text)):
                    usage[element, fold(term)][None] += 1
    return usage


def main_gaps(run: Run, towards: Standard) -> dict[str, list[Gap]]:
    """For each leading vocabulary, give the largest gap of each status. Their reasons explain the table's statuses."""
    found: dict[str, dict[FieldStatus, Gap]] = {name: {} for name in LEADING}
    for gap in run.report.gaps.ranked() if towards == "pds4" else ():
        for name, element in LEADING.items():
            if gap.path.endswith(f"/{element}"):
                found[name].setdefault(gap.status, gap)
    return {name: list(gaps.values()) for name, gaps in found.items()}


def term_rows(vocabulary: Vocabulary, towards: Standard, usage: Usage) -> list[TermRow]:
    """Give a row to each SPASE term, the most used first."""
    pairs: dict[str, list[SourceTerm]] = {}
    for source in terms_of(vocabulary, towards):
        if term := source.pair.terms.get("spase"):
            pairs.setdefault(term["value"], []).append(source)
    element = LEADING[vocabulary.name]
    rows = (TermRow(name, found, usage.get((element, fold(name)), Counter())) for name, found in pairs.items())
    return sorted(rows, key=lambda row: -row.usage.total())
