"""A run: convert into a temporary folder, and take the records from there into the checkout one by one."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from crosswalk.engine.overlay import read_overlay
from crosswalk.errors import RecordError
from crosswalk.models.times import read_time
from crosswalk.publishing.assumptions import Assumptions
from crosswalk.publishing.checkout import Checkout
from crosswalk.publishing.decision import Action, Candidate, Decision, Policy
from crosswalk.publishing.references import References, Unresolved
from crosswalk.publishing.revision import without_signature
from crosswalk.run.convert import Conversion, convert
from crosswalk.run.inputs import Input, gather
from crosswalk.run.summary import Summary
from crosswalk.transforms import load_mappings
from crosswalk.validation.schema_folder import find_schemas

_WRITTEN = ("added", "updated")
_ELSEWHERE = Decision("elsewhere", "not written: it belongs to another authority")


@dataclass
class Publication:
    authority: str
    conversion: Summary
    warnings: list[str]
    actions: Counter[Action] = field(default_factory=Counter)
    wanted_options: Counter[str] = field(default_factory=Counter)
    """For each option, the number of added records in which a default stands in for it."""
    unresolved: list[Unresolved] = field(default_factory=list)


def publish(
    inputs: Iterable[Input],
    *,
    registry: str,
    show: Callable[[str, Decision], None],
    update: bool,
    dry_run: bool,
    schemas: str | None,
    references: Iterable[Input],
    authority: str | None,
    mappings: str | None,
    date: str | None,
    **options: Any,
) -> Publication:
    """`show` is given each record's path or ID, and what became of it. `options` go to `crosswalk.convert`."""
    checkout, overlay, others = Checkout(Path(registry), authority), read_overlay(mappings), gather(references)
    find_schemas(schemas)  # A wrong folder should stop the run before the conversion, not after it.
    with TemporaryDirectory(prefix="crosswalk-") as folder:
        conversion = convert(
            *inputs,
            output=folder,
            to="spase",
            references=others.sources,
            authority=checkout.authority,
            mappings=overlay,
            date=date,
            **options,
        )
        warnings = [*conversion.warnings, *(f"{identifier}: {cause}" for identifier, cause in others.failures)]
        publication = Publication(checkout.authority, conversion.summary, warnings)
        policy = Policy(Assumptions(load_mappings(overlay)), update, _release_date(date), schemas)
        links = References(others.sources)
        for candidate in _candidates(conversion):
            path = checkout.path_of(candidate.id)
            decision = _place(candidate, path, checkout, policy, dry_run) if path else _ELSEWHERE
            if path and (standing := decision.after if decision.action in _WRITTEN else decision.before):
                links.add(candidate.id, path, standing)
            if decision.action == "added":
                publication.wanted_options.update({found["option"] for found in candidate.assumed if "option" in found})
            publication.actions[decision.action] += 1
            show(path or candidate.id, decision)
    publication.unresolved = links.unresolved(checkout)
    return publication


def _release_date(date: str | None) -> str:
    return read_time(date).utc if date else datetime.now(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")


def _candidates(conversion: Conversion) -> Iterator[Candidate]:
    """Each record once, though several labels may give it: an author's Person, or a craft with its mission."""
    seen: set[str] = set()
    for line in conversion.lines():
        for index, output in enumerate(line["outputs"]):
            if output["id"] not in seen and output["path"] in conversion.files:
                seen.add(output["id"])
                xml = without_signature(conversion.files[output["path"]].decode())
                assumed = [entry for entry in line["assumed"] if entry["output"] == index]
                yield Candidate(output["id"], output["type"], xml, line["source"]["id"] or "", assumed)


def _place(candidate: Candidate, path: str, checkout: Checkout, policy: Policy, dry_run: bool) -> Decision:
    try:
        existing = checkout.read(candidate.id, path)
        decision = policy.decide(candidate, existing)
        if decision.action in _WRITTEN and not dry_run:
            line_end = "\r\n" if existing and existing.count(b"\r\n") * 2 > existing.count(b"\n") else "\n"
            checkout.write(path, decision.after.replace("\n", line_end).encode())
    except RecordError as error:
        return Decision("refused", str(error))
    return decision
