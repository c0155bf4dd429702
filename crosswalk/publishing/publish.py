"""Publish labels: convert them into a temporary folder, and take the records from there into the checkout."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import partial
from os import PathLike
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from crosswalk.engine.overlay import read_overlay
from crosswalk.errors import RecordError, UsageError
from crosswalk.identity.syntax import bare_lid
from crosswalk.mapping.transforms import load_mappings
from crosswalk.merging.table import MergeTable
from crosswalk.models.base import Model
from crosswalk.models.times import read_time
from crosswalk.publishing.candidates import Candidate, candidates_of, waiting
from crosswalk.publishing.change import Action, Change, Policy
from crosswalk.publishing.checkout import Checkout
from crosswalk.publishing.unresolved import Referrers, Unresolved
from crosswalk.questions.decisions_file import DecisionsInput
from crosswalk.questions.open_questions import OpenQuestion
from crosswalk.reading.sources import Source
from crosswalk.run.convert import Conversion, Location, convert
from crosswalk.run.inputs import Input, gather
from crosswalk.run.summary import Summary
from crosswalk.validation.schema_folder import find_schemas

_OF_NO_ELEMENT = ("same_as", "name")
_ELSEWHERE = Change("elsewhere", "not written: it belongs to another authority")


class PublishedRecord(NamedTuple):
    """What became of one record."""

    id: str
    path: str | None
    """The record's path in the checkout, or None if it belongs to another authority."""
    action: Action
    reason: str


@dataclass
class Publication:
    """The result of `publish`."""

    authority: str
    conversion: Summary
    warnings: list[str]
    records: list[PublishedRecord] = field(default_factory=list)
    actions: Counter[Action] = field(default_factory=Counter)
    wanted_options: Counter[str] = field(default_factory=Counter)
    """For each option that was not given, the number of added records that have a default in its place."""
    files_without_address: int = 0
    """The number of added Granules that give a page instead of their file's address."""
    questions: Counter[str] = field(default_factory=Counter)
    unresolved: list[Unresolved] = field(default_factory=list)

    def _add(self, candidate: Candidate, path: str | None, change: Change, questions: list[OpenQuestion]) -> None:
        self.records.append(PublishedRecord(candidate.id, path, change.action, change.reason))
        self.actions[change.action] += 1
        self.questions.update(question.topic for question in questions)
        if change.action == "added":
            options = {found["option"] for found in candidate.assumed if "option" in found}
            self.wanted_options.update(options)
            self.files_without_address += candidate.type == "Granule" and "base_url" in options


def publish(
    *inputs: Input,
    registry: Location,
    update: bool = False,
    dry_run: bool = False,
    previous: Iterable[Input] | Input = (),
    report: Location | None = None,
    schemas: Location | None = None,
    references: Iterable[Input] | Input = (),
    follow: bool = False,
    mappings: Location | Iterable[Source] | None = None,
    decisions: DecisionsInput | None = None,
    authority: str | None = None,
    contact: str | None = None,
    repository: str | None = None,
    base_url: str | None = None,
    date: str | None = None,
    metadata_license: str | None = None,
    jobs: int | None = 1,
    progress: Callable[[int, int], None] | None = None,
    show: Callable[[str, Change, list[OpenQuestion]], None] | None = None,
) -> Publication:
    """Convert PDS4 labels into a checkout of one naming authority's SPASE registry.

    The arguments are those of `crosswalk publish`, with `references` for `--with`. `progress` is called as for
    `convert`. `show` is called with each record's path or ID, its change and its open questions, as it is placed.

    A label that fails and a record that is refused are part of the result. A CrosswalkError is raised only when the
    run as a whole cannot start or go on.
    """
    registry, previous, references = Path(registry), _as_list(previous), _as_list(references)
    checkout, overlay = Checkout(registry, authority), read_overlay(mappings)
    if report and Path(report).resolve().is_relative_to(registry.resolve()):
        raise UsageError(f"--report {report} is inside the registry, which should hold records alone")
    policy = Policy(MergeTable.of(load_mappings(overlay)), update, _release_date(date), find_schemas(schemas))
    to_spase = partial(
        convert,
        to="spase",
        references=[*references, registry] if registry.is_dir() else references,
        follow=follow,
        mappings=overlay or None,
        authority=checkout.authority,
        repository=repository,
        base_url=base_url,
        date=date,
        jobs=jobs,
        progress=progress,
    )
    with TemporaryDirectory(prefix="crosswalk-") as scratch:
        # Answers, a contact and a license may be given only now, so the earlier labels are converted without them.
        base = to_spase(*previous, output=Path(scratch, "previous")) if previous else None
        earlier = _by_label(base) if base else {}
        folder = report or Path(scratch, "records")
        conversion = to_spase(
            *inputs, output=folder, decisions=decisions, contact=contact, metadata_license=metadata_license
        )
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
            publication._add(candidate, path, change, questions)
            publication.warnings += [f"{path}: {warning}" for warning in candidate.warnings if path]
            if show:
                show(path or candidate.id, change, questions)
    publication.unresolved = referrers.unresolved(checkout, gather(references).sources)
    return publication


def _as_list(given: Iterable[Input] | Input) -> list[Input]:
    return [given] if isinstance(given, str | bytes | PathLike | Source | Model) else list(given)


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
    """Tell whether a question is still open. One about a term is not if the registry's record has another term."""
    if not (record and question.now) or question.topic in _OF_NO_ELEMENT:
        return True
    return any(f">{value}<" in record for value in question.now.split("; "))
