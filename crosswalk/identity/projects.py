"""Chooses a data set's bundle. The first segment of its ID names it, and may be a mission or a data provider."""

from functools import cached_property, lru_cache

from crosswalk.identity import naming
from crosswalk.identity.observatories import Observatories, group_of_sisters, kinds_in_project, known, known_ids
from crosswalk.identity.platforms import Platforms
from crosswalk.identity.syntax import DATA_SETS, FACILITY, SpaseId, split_id
from crosswalk.models.values import fold
from crosswalk.questions.decisions import Decision, Decisions
from crosswalk.reading.library import Library


class Projects:
    def __init__(
        self,
        library: Library,
        observatories: Observatories,
        platforms: Platforms,
        decisions: Decisions,
        prefix: str | None,
    ) -> None:
        self._library = library
        self._observatories = observatories
        self._platforms = platforms
        self._decisions = decisions
        self._prefix = prefix
        self._missions_in = lru_cache(maxsize=256)(self._find_missions_in)

    def decision(self, data_set_id: str, may_ask: bool) -> Decision | None:
        """Return the decision on the bundle: the data set's own, its observatory's, or a prefix row if it is asked."""
        if not self._decisions.rows:
            return None
        find, observatories = self._decisions.find, self._observatories_of(data_set_id)
        above = (found for observatory in observatories for found in self._observatories.lineage(observatory))
        return (
            find(data_set_id, "bundle")
            or next(filter(None, (find(observatory, "bundle") for observatory in above)), None)
            or find(data_set_id, "bundle", asked=may_ask and self.better_bundle(data_set_id) is not None)
        )

    def decided_bundle(self, decision: Decision, data_set: SpaseId) -> str:
        answer = decision.answer
        return answer if ":" in answer else f"{naming.archive_of(data_set.authority, self._prefix)}:{answer}"

    def better_bundle(self, data_set_id: str) -> str | None:
        """Return a bundle for the data set's mission alone, if the bundle that its ID names would mix missions."""
        data_set, observatories = split_id(data_set_id), self._observatories_of(data_set_id)
        if data_set is None or not (own := self._missions(observatories)):
            return None
        # The data of an institute's ground sites belong together, whatever their networks.
        if kinds_in_project(data_set_id) == {"ground"}:
            return None
        project = data_set.path[0]
        namesake = f"spase://{naming.SHARED_AUTHORITY}/Observatory/{project}"
        if known(namesake) or any(fold(_name(it)) == fold(project) or it.startswith(f"{namesake}/") for it in own):
            return None
        if not any(map(own.isdisjoint, self._missions_in(data_set.authority, project))):
            return None
        candidates = (found for it in observatories for found in (*self._observatories.groups(it), it))
        mission = next((found for found in candidates if found in own), min(own))
        if mission not in self._library and not known(mission):
            mission = group_of_sisters(mission) or mission
        # Without the observatory's record its group is unknown, and the provider's own folder is the better guide.
        is_unknown = mission not in self._library and not known(mission) and len(data_set.path) > 2
        # The authority's other data of this craft may already have a bundle, which this data set should join.
        has_bundle = len(data_set.path) > 2 and (data_set.authority, data_set.path[1]) in self._data_sets
        segments = data_set.path[1:2] if is_unknown or has_bundle else _name_segments(mission)
        return naming.project_lid(data_set.authority, segments, self._prefix)

    def _observatories_of(self, data_set_id: str) -> list[str]:
        return self._observatories.of_instruments(self._library.parents(data_set_id))

    def _missions(self, observatory_ids: list[str]) -> frozenset[str]:
        """Return the craft and groups behind these observatories. Sites and institutions are not missions."""
        lineage = (found for it in observatory_ids for found in self._observatories.lineage(it))
        platforms = ((found, self._platforms.of(found)) for found in lineage)
        return frozenset(found for found, it in platforms if it.context_class != FACILITY and not it.is_institution)

    def _find_missions_in(self, authority: str, project: str) -> set[frozenset[str]]:
        """Return the missions of each of the project's data sets, and of each of its observatories in the table."""
        folder = f"spase://{authority}/Observatory/{project}/"
        listed = ([it] for it in known_ids() if it.startswith(folder))
        at_hand = map(self._observatories_of, self._data_sets.get((authority, project), ()))
        return set(filter(None, map(self._missions, (*listed, *at_hand))))

    @cached_property
    def _data_sets(self) -> dict[tuple[str, str], list[str]]:
        by_project: dict[tuple[str, str], list[str]] = {}
        for identifier in self._library.identifiers(*DATA_SETS):
            if data_set := split_id(identifier):
                by_project.setdefault((data_set.authority, data_set.path[0]), []).append(identifier)
        return by_project


def _name_segments(observatory_id: str) -> list[str]:
    """Return the last segment of the ID, or the last two where that is only a number or a letter, as in Skua/3."""
    *_, series, name = observatory_id.split("/")
    return [series, name] if (len(name) == 1 or name.isdigit()) and series != "Observatory" else [name]


def _name(observatory_id: str) -> str:
    return observatory_id.rpartition("/")[2]
