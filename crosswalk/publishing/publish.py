"""A run: convert into a folder of its own, and take the records from there into the checkout one by one."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from crosswalk.engine.overlay import read_overlay
from crosswalk.errors import RecordError, UsageError
from crosswalk.identity.syntax import bare_lid
from crosswalk.mapping.transforms import load_mappings
from crosswalk.merging.table import MergeTable
from crosswalk.models.times import read_time
from crosswalk.publishing.candidates import Candidate, candidates_of, waiting
from crosswalk.publishing.change import Action, Change, Policy
from crosswalk.publishing.checkout import Checkout
from crosswalk.publishing.unresolved import Referrers, Unresolved
from crosswalk.questions.open_questions import OpenQuestion
from crosswalk.run.convert import Conversion, convert
from crosswalk.run.inputs import Input, gather
from crosswalk.run.summary import Summary
from crosswalk.validation.schema_folder import find_schemas

_OF_NO_ELEMENT = ("same_as", "name")
_ELSEWHERE = Change("elsewhere", "not written: it belongs to another authority")


@dataclass
class Publication:
    authority: str
    conversion: Summary
    warnings: list[str]
    actions: Counter[Action] = field(default_factory=Counter)
    wanted_options: Counter[str] = field(default_factory=Counter)
    """For each option, the number of added records in which a default stands in for it."""
    files_without_address: int = 0
    """The added Granules that give a page where their file's address belongs."""
    questions: Counter[str] = field(default_factory=Counter)
    unresolved: list[Unresolved] = field(default_factory=list)

    def count(self, candidate: Candidate, change: Change, questions: list[OpenQuestion]) -> None:
        self.actions[change.action] += 1
        self.questions.update(question.topic for question in questions)
        if change.action == "added":
            options = {found["option"] for found in candidate.assumed if "option" in found}
            self.wanted_options.update(options)
            self.files_without_address += candidate.type == "Granule" and "base_url" in options


def publish(
    inputs: Iterable[Input],
    *,
    registry: str,
    show: Callable[[str, Change, list[OpenQuestion]], None],
    update: bool,
    dry_run: bool,
    previous: Sequence[str],
    report: str | None,
    schemas: str | None,
    references: Sequence[Input],
    authority: str | None,
    **options: Any,
) -> Publication:
    """`show` is given each record's path or ID, its change and its questions. `options` go to `crosswalk.convert`."""
    checkout = Checkout(Path(registry), authority)
    if report and Path(report).resolve().is_relative_to(Path(registry).resolve()):
        raise UsageError(f"--report {report} is inside the registry, which should hold records alone")
    table = MergeTable.of(load_mappings(read_overlay(options["mappings"])))
    policy = Policy(table, update, _release_date(options["date"]), find_schemas(schemas))
    at_hand = [*references, registry] if Path(registry).is_dir() else references
    to_spase = partial(convert, to="spase", references=at_hand, authority=checkout.authority, **options)
    with TemporaryDirectory(prefix="crosswalk-") as scratch:
        # Answers and a contact that are given only now were not in what the earlier labels gave.
        base = to_spase(*previous, output=Path(scratch, "previous"), decisions=None, contact=None) if previous else None
        earlier = _by_label(base) if base else {}
        conversion = to_spase(*inputs, output=report or Path(scratch, "records"))
        publication = Publication(checkout.authority, conversion.summary, [*checkout.warnings, *conversion.warnings])
        publication.warnings += [f"--previous: {error}" for error in base.summary.errors] if base else []
        candidates, referrers = candidates_of(conversion), Referrers()
        waits = waiting(candidates)
        # A Person comes last, and only for a record that is in the registry by then.
        for candidate in sorted(candidates, key=lambda candidate: candidate.is_contact):
            if candidate.is_contact and candidate.id not in referrers:
                continue
            change, path = _ELSEWHERE, checkout.path_of(candidate.id)
            if path:
                was = earlier.get(bare_lid(candidate.lid))
                change = _place(candidate, path, checkout, policy, was, waits.get(candidate.id), dry_run)
                if change.standing:
                    referrers.add(candidate.id, path, change.standing)
            questions = [each for each in candidate.questions if path and _is_open(each, change.after or change.before)]
            publication.count(candidate, change, questions)
            publication.warnings += [f"{path}: {warning}" for warning in candidate.warnings if path]
            show(path or candidate.id, change, questions)
    publication.unresolved = referrers.unresolved(checkout, gather(references).sources)
    return publication


def _release_date(date: str | None) -> str:
    try:
        return read_time(date).utc if date else datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")
    except ValueError as error:
        raise UsageError(f"--date {date!r}: {error}") from None


def _by_label(base: Conversion) -> dict[str, Candidate]:
    earlier = {bare_lid(found.lid): found for found in candidates_of(base) if not found.is_contact}
    if not earlier:
        raise UsageError("--previous must name the PDS4 labels as they were last published, and none there converts")
    return earlier


def _place(
    candidate: Candidate,
    path: str,
    checkout: Checkout,
    policy: Policy,
    earlier: Candidate | None,
    wait: str | None,
    dry_run: bool,
) -> Change:
    try:
        existing = checkout.read(candidate.id, path)
        change = policy.change_for(candidate, existing, earlier)
        if wait and change.after:
            return Change("waiting", wait, change.before)
        if change.is_written and not dry_run:
            line_end = "\r\n" if existing and existing.count(b"\r\n") * 2 > existing.count(b"\n") else "\n"
            checkout.write(path, change.after.replace("\n", line_end).encode())
    except RecordError as error:
        return Change("refused", str(error))
    return change


def _is_open(question: OpenQuestion, record: str) -> bool:
    """A question about a term is settled where the registry's record has another in its place."""
    if not (record and question.now) or question.topic in _OF_NO_ELEMENT:
        return True
    return any(f">{value}<" in record for value in question.now.split("; "))
