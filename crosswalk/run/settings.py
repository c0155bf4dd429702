"""The overlay and decisions of a run: those that it was given, or else those that its folder recorded."""

import os
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from crosswalk.delivery.model import Delivery
from crosswalk.delivery.storage.settings import SETTINGS_NAME
from crosswalk.engine.overlay import read_overlay
from crosswalk.mapping.transforms import load_mappings
from crosswalk.questions.decisions import Decisions
from crosswalk.questions.decisions_file import DecisionsInput, read_decisions
from crosswalk.reading.sources import Source


class RunSettings:
    def __init__(
        self,
        delivery: Delivery,
        mappings: str | os.PathLike[str] | Iterable[Source] | None,
        decisions: DecisionsInput | None,
    ) -> None:
        """An empty string for `mappings` asks for no overlay. Raises UsageError or MappingError for a faulty file."""
        self._delivery, self._recorded = delivery, delivery.settings
        self._has_own_overlay, self._has_own_decisions = mappings is not None, decisions is not None
        if isinstance(mappings, str | os.PathLike):
            mappings = Path(delivery.base, mappings) if mappings else ()
        self.overlay = self._recorded.overlay if mappings is None else read_overlay(mappings)
        self.mappings = load_mappings(self.overlay)
        if decisions is None:
            self.decisions = Decisions(self._recorded.decisions, delivery.shown(SETTINGS_NAME))
        else:
            file = (
                Source(os.fspath(decisions), base=delivery.base) if isinstance(decisions, str | os.PathLike) else None
            )
            self.decisions = read_decisions(file or decisions, lambda: self.mappings.questions)

    @property
    def is_new_overlay(self) -> bool:
        return replace(self._recorded, overlay=self.overlay).overlay_texts != self._recorded.overlay_texts

    def changed_decisions(self) -> Decisions:
        """Return the decisions that the folder has not recorded, and those that it has and the run lacks."""
        before, now = ({row.subject: row for row in rows} for rows in (self._recorded.decisions, self.decisions.rows))
        same = {subject for subject in before.keys() & now.keys() if before[subject].values == now[subject].values}
        return Decisions(row for subject, row in (before | now).items() if subject not in same)

    def notices(self) -> list[str]:
        """Say which of the folder's settings the run uses without being given them."""
        notices, rows = [], len(self._recorded.decisions)
        if self._recorded.overlay and not self._has_own_overlay:
            notices.append(
                'No --mappings was given, so the overlay that the folder recorded is used; "" asks for none.'
            )
        if rows and not self._has_own_decisions:
            notices.append(f"No --decisions was given, so the decisions that the folder recorded are used ({rows}).")
        return notices

    def record_references(self, given: Mapping[str, list[Source]], *, forget_earlier: bool) -> None:
        """Note the files and folders that hold records which are only looked up, so that later runs can find them."""
        delivery = self._delivery
        reported = {self._absolute(entry.source["path"]) for entry in delivery.entries}
        names = {
            self._absolute(name): name for name in (*(() if forget_earlier else self._recorded.references), *given)
        }
        for name, sources in given.items():
            if all(self._absolute(source.name) in reported for source in sources):
                names.pop(self._absolute(name), None)
        roots = {path: name for path, name in names.items() if path not in reported}
        outermost = (name for path, name in roots.items() if not any(str(up) in roots for up in Path(path).parents))
        delivery.settings = replace(delivery.settings, references=tuple(sorted(outermost)))

    def record(self, applied: Collection[int]) -> list[str]:
        """Store the overlay and the decisions in the folder. Returns a warning for each answer that is withdrawn."""
        known = {row.subject for row in self._recorded.decisions}
        kept = tuple(row for row in self.decisions.rows if row.row in applied or row.subject in known)
        self._delivery.settings = replace(self._delivery.settings, overlay=self.overlay, decisions=kept)
        remaining = {row.subject for row in kept}
        return [
            f"{self.decisions.name} lacks an answer that the folder recorded, so that answer is withdrawn:"
            f" {row.key} of {row.record} was {row.answer}"
            for row in self._recorded.decisions
            if row.subject not in remaining
        ]

    def unused(self, applied: set[int]) -> list[str]:
        """Return a warning for each row that has had no effect, in this run or in an earlier one."""
        known = {row.subject for row in self._recorded.decisions}
        return self.decisions.warnings(applied | {row.row for row in self.decisions.rows if row.subject in known})

    def _absolute(self, name: str) -> str:
        return os.path.abspath(os.path.join(self._delivery.base, name))
