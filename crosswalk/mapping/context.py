"""What the conversion of any record can draw on: the mappings, the options, and the other records of the run."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property

from crosswalk.identity.lids import Lids
from crosswalk.identity.people import People
from crosswalk.identity.resource_ids import ResourceIds
from crosswalk.mapping.mappings import Mappings
from crosswalk.options import Options
from crosswalk.questions.decisions import Decisions
from crosswalk.questions.stated import StatedFacts
from crosswalk.reading.library import Library


@dataclass(frozen=True, eq=False)
class Context:
    load_mappings: Callable[[], Mappings]
    """Compiled rules cannot be sent to a worker, so each loads its own."""
    options: Options
    library: Library
    today: str
    decisions: Decisions
    converting: set[str] = field(default_factory=set)
    """The identifiers of the records that the run converts."""
    previous_lids: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """By ResourceID, the LIDs of its labels in the delivery that the archive already holds."""
    jobs: int | None = 1

    @cached_property
    def mappings(self) -> Mappings:
        return self.load_mappings()

    @cached_property
    def lids(self) -> Lids:
        mappings, prefix = self.mappings, self.options.lid_prefix
        return Lids(mappings.identities, mappings.types, self.library, prefix, self.decisions, self.previous_lids)

    @cached_property
    def resource_ids(self) -> ResourceIds:
        mappings = self.mappings
        return ResourceIds(
            mappings.identities, mappings.types, self.library, self.lids, self.options.authority, self.decisions
        )

    @cached_property
    def people(self) -> People:
        return People(self.library)

    @cached_property
    def stated(self) -> StatedFacts:
        return StatedFacts(self.decisions)

    @cached_property
    def stated_keys(self) -> tuple[str, ...]:
        """The keys of stated facts that the run's decisions use."""
        keys = sorted({row.key for row in self.decisions.rows})
        return tuple(key for key in keys if key in self.mappings.questions and self.mappings.questions[key].is_stated)

    def __reduce__(self) -> tuple[object, ...]:
        """A worker builds its own caches."""
        return Context, tuple(getattr(self, attribute.name) for attribute in fields(self))
