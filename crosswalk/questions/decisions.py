"""A curator's decisions, and the rules for which of them applies to a record."""

from collections.abc import Iterable
from typing import NamedTuple

from crosswalk.models.values import fold

WILDCARD = "*"


class Decision(NamedTuple):
    """One answered row of a decisions file."""

    row: int
    record: str
    """An identifier, or a prefix and *."""
    key: str
    values: tuple[str, ...]

    @property
    def answer(self) -> str:
        return "; ".join(self.values)

    @property
    def subject(self) -> tuple[str, str]:
        """The key and the record, in a form that is equal for two rows about the same question."""
        return fold(self.key), comparable(self.record)


def comparable(record: str) -> str:
    """Return an identifier for comparing. Spreadsheets change letter case, and a LIDVID counts as its LID."""
    folded = record.casefold()
    return folded.partition("::")[0] if folded.startswith("urn:") else folded


class Decisions:
    """The decisions of one run. It notes which rows were applied, so that the unused ones can be reported."""

    def __init__(self, rows: Iterable[Decision] = (), name: str = "") -> None:
        self.name = name
        self.rows = tuple(rows)
        self._exact: dict[tuple[str, str], Decision] = {}
        self._prefixes: dict[str, list[tuple[str, Decision]]] = {}
        self._applied: set[int] = set()
        for decision in sorted(self.rows, key=lambda decision: -len(decision.record)):
            key, record = decision.subject
            if record.endswith(WILDCARD):
                self._prefixes.setdefault(key, []).append((record.removesuffix(WILDCARD), decision))
            else:
                self._exact[key, record] = decision
        self._named = {record for _, record in self._exact}

    def find(self, record: str, key: str, *, asked: bool = False) -> Decision | None:
        """Return the record's own row. Otherwise, if the question is asked, return the row with the longest prefix."""
        if not self.rows:
            return None
        key, record = fold(key), comparable(record)
        decision = self._exact.get((key, record))
        if decision is None and asked:
            decision = next((row for prefix, row in self._prefixes.get(key, ()) if record.startswith(prefix)), None)
        if decision:
            self._applied.add(decision.row)
        return decision

    def names(self, record: str) -> bool:
        """Tell whether any row names exactly this record."""
        return comparable(record) in self._named

    def take_applied(self) -> set[int]:
        """Return the rows that were applied since the last call. Each worker reports from its own copy."""
        applied, self._applied = self._applied, set()
        return applied

    def warnings(self, applied: set[int]) -> list[str]:
        """Return a warning for each row that matched nothing."""
        return [
            f"{self.name}, row {row.row}: matches nothing: no record of this run named {row.record}"
            + (f" is asked for {row.key}" if row.record.endswith(WILDCARD) else f" takes a decision on {row.key}")
            for row in self.rows
            if row.row not in applied
        ]
