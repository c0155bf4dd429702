"""Works out whether an Observatory is a craft, a site, a group or no platform, which SPASE does not state."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from crosswalk.identity.naming import SHARED_AUTHORITY
from crosswalk.identity.observatories import INSTITUTION, Known, Observatories, kinds_in_project, known
from crosswalk.identity.syntax import FACILITY, HOST, INVESTIGATION, last_part, lid_kind
from crosswalk.identity.types import CLUE_PATTERNS, Types
from crosswalk.questions.decisions import Decision, Decisions
from crosswalk.reading.library import Library

HOST_TYPES = {
    "spacecraft": "Spacecraft",
    "balloon": "Balloon",
    "rocket": "Suborbital Rocket",
    "aircraft": "Aircraft",
    "lander": "Lander",
    "rover": "Rover",
}
"""The kinds of craft, each with PDS4's word for it."""

_CRAFT = {host_type: kind for kind, host_type in HOST_TYPES.items()}
_OPENING = 160
"""The characters at a description's start that say what the thing is. Later sentences mention other things."""
_FEW = 5
"""The clues read no more than this many related observatories or data sets."""


class Platform(NamedTuple):
    kind: str
    """A kind of craft, `ground` or `none`. A group has the kind of its members."""
    is_group: bool = False
    doubt: str = ""
    """The reason why a curator should confirm the kind, if there is one."""
    decision: Decision | None = None
    is_institution: bool = False
    """Whether a group of sites is a body that runs or lists them, which no data set names as its campaign."""

    @classmethod
    def of_kind(cls, kind: str, is_group: bool = False) -> "Platform":
        """Make a platform from a kind as the table or a decision spells it."""
        return cls("ground", True, is_institution=True) if kind == INSTITUTION else cls(kind, is_group)

    @property
    def answer(self) -> str:
        """The kind as an answer to the question `kind` would spell it."""
        if self.is_institution:
            return INSTITUTION
        return "group" if self.is_group and self.kind != "none" else self.kind

    @property
    def context_class(self) -> str:
        if self.is_group or self.kind == "none":
            return INVESTIGATION
        return FACILITY if self.kind == "ground" else HOST

    def fitted_to(self, lid: str) -> "Platform":
        """Return the platform, changed as needed to agree with the class of a LID that it is known to have."""
        if lid_kind(lid) == self.context_class:
            return self._replace(doubt="")
        if lid_kind(lid) == INVESTIGATION:
            return Platform("spacecraft" if last_part(lid).startswith("mission.") else "ground", is_group=True)
        if lid_kind(lid) == HOST:
            return Platform(self.kind if self.kind in HOST_TYPES else "spacecraft")
        return Platform("ground")


class Platforms:
    """The kind comes from a decision, a known LID, an overlay's clue, the table or a built-in clue, in that order."""

    def __init__(
        self,
        types: Types,
        library: Library,
        observatories: Observatories,
        decisions: Decisions,
        reconcile: Callable[[str, Platform], Platform],
    ) -> None:
        """`reconcile` fits what the clues found to the LIDs that an observatory already has."""
        self._types = types
        self._library = library
        self._observatories = observatories
        self._decisions = decisions
        self._reconcile = reconcile
        self.of = lru_cache(maxsize=4096)(self._decided)
        self._alone = lru_cache(maxsize=4096)(lambda observatory_id: self._judge(observatory_id, None))

    def _decided(self, observatory_id: str) -> Platform:
        found = self._reconcile(observatory_id, self._judge(observatory_id, self._alone))
        decision = self._decisions.find(observatory_id, "kind", asked=bool(found.doubt))
        if decision is None:
            return found
        if decision.answer == "group":
            return Platform("spacecraft" if found.kind == "none" else found.kind, True, decision=decision)
        return Platform.of_kind(decision.answer)._replace(decision=decision)

    def _judge(self, observatory_id: str, relative: Callable[[str], Platform] | None) -> Platform:
        facts = known(observatory_id)
        if facts and not self._types.own_clues:
            return Platform.of_kind(facts.kind, facts.is_group)
        evidence = _Evidence(observatory_id, self._library, self._observatories, relative)
        clues = [*self._types.own_clues, *([_as_clue(facts)] if facts else ()), *self._types.built_in_clues]
        place, group = evidence.first(clues, "on_ground", "platform"), evidence.first(clues, "group")
        if not place.get("platform", True):
            return Platform("none", doubt=place.get("doubt", ""))
        kind = "ground" if place.get("on_ground") else _CRAFT[evidence.first(clues, "host_type")["host_type"]]
        is_institution = kind == "ground" and group["group"] and group.get("institution", False)
        return Platform(kind, group["group"], place.get("doubt") or group.get("doubt", ""), None, is_institution)


def _as_clue(facts: Known) -> dict[str, Any]:
    """Return a row of the table as a clue with no test, which therefore always holds."""
    platform = Platform.of_kind(facts.kind, facts.is_group)
    return {
        "platform": platform.kind != "none",
        "on_ground": platform.kind == "ground",
        "group": platform.is_group,
        "institution": platform.is_institution,
        "host_type": HOST_TYPES.get(platform.kind, "Spacecraft"),
    }


class _Evidence:
    """The facts about one observatory that a clue may test. Other records are read only when a clue needs them."""

    def __init__(
        self,
        observatory_id: str,
        library: Library,
        observatories: Observatories,
        relative: Callable[[str], Platform] | None,
    ) -> None:
        self.id = observatory_id
        self._library = library
        self._observatories = observatories
        self._relative = relative

    def first(self, clues: Iterable[dict[str, Any]], *settling: str) -> dict[str, Any]:
        return next(clue for clue in clues if not clue.keys().isdisjoint(settling) and self._agrees(clue))

    def _agrees(self, clue: dict[str, Any]) -> bool:
        for test, expected in clue.items():
            if test in CLUE_PATTERNS:
                holds = bool(re.search(expected, getattr(self, test), 0 if test == "id" else re.IGNORECASE))
            elif test == "only_regions":
                regions = set(self.regions.lower().split())
                holds = bool(regions) and regions <= {region.lower() for region in expected}
            else:
                holds = test not in ("position", "in_group", "members") or getattr(self, test) == expected
            if not holds:
                return False
        return True

    @cached_property
    def name(self) -> str:
        return self._values([self.id], "ResourceHeader/ResourceName")

    @cached_property
    def text(self) -> str:
        return self._values([self.id], "ResourceHeader/Description")

    @property
    def description(self) -> str:
        return self.text[:_OPENING]

    @cached_property
    def regions(self) -> str:
        return self._values([self.id], "Location/ObservatoryRegion")

    @property
    def position(self) -> bool:
        return bool(self._values([self.id], "Location/Latitude"))

    @property
    def in_group(self) -> bool:
        return bool(self._observatories.groups(self.id))

    @property
    def members(self) -> bool:
        return bool(self._observatories.members(self.id))

    @cached_property
    def instruments(self) -> str:
        return self._values(self._observatories.instruments(self.id), "InstrumentType")

    @cached_property
    def instrument_names(self) -> str:
        return self._values(self._observatories.instruments(self.id), "ResourceHeader/ResourceName")

    @cached_property
    def data_regions(self) -> str:
        return self._values(self._observatories.data_sets(self.id)[:_FEW], "ObservedRegion")

    @property
    def first_data(self) -> str:
        return self._observatories.first_data(self.id)

    @cached_property
    def relatives(self) -> str:
        """The kinds of its members, or else of its groups, where their own records leave no doubt."""
        if self._relative is None:
            return ""
        ids = self._observatories.members(self.id)[:_FEW] or self._observatories.groups(self.id)
        return " ".join(sorted({found.kind for found in map(self._relative, ids) if not found.doubt}))

    @property
    def neighbours(self) -> str:
        """The kinds that the table gives the other observatories of its authority and project."""
        return " ".join(sorted(kinds_in_project(self.id)))

    @property
    def namesake(self) -> str:
        """The kind of the shared authority's observatory with this name, as the table of facts gives it."""
        names = (self.id.rpartition("/")[2], self.name.replace(" ", "")) if self.name else ()
        found = (known(f"spase://{SHARED_AUTHORITY}/Observatory/{name}") for name in names)
        facts = next(filter(None, found), None)
        return f"{'group of ' * facts.is_group}{facts.kind}" if facts else ""

    def _values(self, ids: Iterable[str], path: str) -> str:
        records = filter(None, map(self._library.get, ids))
        return " ".join(value for record in records for value in record.element.values(path))
