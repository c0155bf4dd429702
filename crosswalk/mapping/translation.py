"""The state that transforms share while one source record is converted to one output."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from crosswalk.engine.conditions import Facts
from crosswalk.identity.lids import Referent
from crosswalk.identity.people.names import Name
from crosswalk.mapping.context import Context
from crosswalk.questions.inquiry import Inquiry
from crosswalk.reading.records import Record
from crosswalk.reading.sources import Source
from crosswalk.report import Problem, Severity
from crosswalk.spase import Person
from crosswalk.standards import Standard, other


class Problems(dict[str, Problem]):
    """The problems of one record that a curator should know of, keyed by message."""

    def add(self, severity: Severity, code: str, message: str) -> None:
        self.setdefault(message, {"severity": severity, "message": message, "code": code})


@dataclass
class Translation:
    context: Context
    source: Source
    record: Record
    id: str
    """The identifier of the output."""
    type: str
    problems: Problems
    inquiry: Inquiry
    companions: tuple[str, ...] = ()
    """The LIDs of all the products that a SPASE resource becomes."""
    is_unedited: bool = False
    """True if this conversion only shows what a record would give by itself, so that no decision applies."""
    persons: dict[str, Person] = field(default_factory=dict)
    """The Person records that the output's contacts need, by ID."""
    facts: Facts = field(init=False)
    names: dict[str, Name] = field(default_factory=dict)
    """The names of the source's contacts, by ID."""
    contact_notes: dict[str, list[tuple[str, list[str]]]] | None = None
    """The ID and roles of each contact in the source's notes, by name. They are read when first needed."""
    evidence: dict[str, str] = field(default_factory=dict)
    """The texts of the record that clues have tested, by name. Hundreds of rules may ask for the same ones."""
    unplaced_targets: dict[str, str] = field(default_factory=dict)
    """The names of a label's targets that gave no region, each with the region that its name suggests, if any."""

    def __post_init__(self) -> None:
        self.facts = Facts(self.context.mappings.extensions.facts, self)

    @property
    def towards(self) -> Standard:
        return other(self.record.standard)

    def answers(self, key: str) -> tuple[str, ...]:
        if self.is_unedited:
            return ()
        if key in self.context.stated_keys and (decision := self.context.stated.find(self.id, key)):
            # A fact that is stated about this one output comes before one that is stated about its source.
            self.inquiry.follow(decision)
            return decision.values
        return self.inquiry.answers(key)

    def refer_to(self, referent: Referent, lid: str) -> None:
        """Report a reference that the receiving archive could not resolve."""
        context = self.context
        if context.mappings.identities.registration(lid) or (referent.found and referent.id in context.converting):
            return
        remedy = "--follow converts it too" if referent.found else "give its record with --with, and --follow"
        message = f"{referent.id} is referred to as {lid}, which is neither registered nor written here; {remedy}."
        self.unresolved(" ".join([message, *self._doubts(referent)]))

    def _doubts(self, referent: Referent) -> Iterator[str]:
        """Yield what would be asked about a resource's LID if the resource were converted too."""
        if "/Observatory/" in referent.id:
            if (platform := self.context.lids.platforms.of(referent.id)).doubt:
                yield f"Its kind, {platform.answer}, is a guess; if that is wrong, decide kind for it."
            if doubt := self.context.lids.doubt_about_site(referent.id):
                yield doubt
        if counterpart := referent.assignment.counterpart:
            yield f"It may already have another LID: {counterpart.reason} If so, decide same_as for it."

    def unresolved(self, message: str) -> None:
        self.problems.add("warning", "unresolved", f"Unresolved reference: {message}")
