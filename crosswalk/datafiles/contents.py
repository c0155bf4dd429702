"""Collect the objects of one label as a format describes them, with their entries for the report."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from crosswalk.datafiles.data_set import AREAS, DataSet, Parameter
from crosswalk.datafiles.limits import Values, fit_constants
from crosswalk.datafiles.meanings import Described, Subject, describe, with_constants
from crosswalk.datafiles.variables import TimeSpan, in_words
from crosswalk.mapping.translation import Problems
from crosswalk.pds4.dictionaries import ParticleObservation
from crosswalk.pds4.file_areas import Meaning
from crosswalk.pds4.observational import DisplaySettings, FileObject, MultidimensionalData
from crosswalk.reading.element import Element
from crosswalk.report import Assumed, Field, Target

_UNDECLARED = "The data has this value, which cannot be a measurement, and no special constant was declared for it."
_RANKS = ("mapped", "approximated", "noted", "unmapped")


class Paths:
    """The paths of a container's children, as the report numbers them."""

    def __init__(self, parent: str) -> None:
        self._parent = parent
        self.counts = Counter[str]()

    def next(self, tag: str) -> str:
        self.counts[tag] += 1
        return _numbered(f"{self._parent}/{tag}", self.counts[tag])


@dataclass
class Contents:
    data_set: DataSet
    file_name: str = ""
    """The name of the file that the user gave."""
    problems: Problems = field(default_factory=Problems)
    times: TimeSpan | None = None
    times_in_name: TimeSpan | None = None
    """The times to use if neither the file nor its Granule gives any."""
    objects: list[FileObject] = field(default_factory=list)
    paths: Paths = field(init=False)
    """Numbers the objects' paths."""
    dependencies: list[MultidimensionalData] = field(default_factory=list)
    displays: list[DisplaySettings] = field(default_factory=list)
    particles: dict[ParticleObservation, int] = field(default_factory=dict)
    """The particle observations, each with its number in the label."""
    fields: list[Field] = field(default_factory=list)
    """The fields of the file's line in the report: one for each variable or column."""
    assumed: list[Assumed] = field(default_factory=list)
    _held: dict[str, Field] = field(default_factory=dict)
    _paired: set[Element] = field(default_factory=set)
    _refused: dict[Element, str] = field(default_factory=dict)
    _undescribed: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        product = self.data_set.product_class
        self.paths = Paths(f"/{product}/{product.replace('Product', 'File_Area')}")
        self._area = f"/{product}/{AREAS[product]}"

    def describe(
        self, subject: Subject, source: str, path: str, values: Values | None = None, unit_path: str = "unit"
    ) -> Meaning:
        """Return the meaning of the array or field at `path` in the label. `source` is its path in the file."""
        described = describe(self.data_set, subject)
        name = described.meaning.name
        if values is not None:
            described = self._fitted(described, values, path)
        entry = Field(path=source, value=name, status="mapped", targets=[Target(output=0, path=path)])
        if subject.parameter is None:
            entry["reason"] = "No Parameter describes it, so the label has only what the file says."
            self._undescribed.append(name)
        else:
            self._paired.add(subject.parameter)
            self._hold(described, path, unit_path)
        self.fields.append(entry)
        for conflict in described.conflicts:
            self.conflict(f"{name}: {conflict}; the label follows the file.")
        return described.meaning

    def _fitted(self, described: Described, values: Values, path: str) -> Described:
        meaning = described.meaning
        fitted = fit_constants(meaning.special_constants, values)
        for tag, cause in fitted.dropped:
            limit = f"{tag} {getattr(meaning.special_constants, tag)}"
            self.problems.add("warning", "limits", f"{meaning.name}: the label leaves out {limit}, because {cause}.")
        self.assumed += (
            Assumed(output=0, path=f"{path}/Special_Constants/{tag}", value=text, reason=_UNDECLARED)
            for tag, text in fitted.constants
            if tag in fitted.found
        )
        return with_constants(described, fitted)

    def assume_times(self, reason: str) -> None:
        """List the start and the stop under `assumed`."""
        for tag, value in zip(("start_date_time", "stop_date_time"), self.times or (), strict=False):
            path = f"{self._area}/Time_Coordinates/{tag}"
            self.assumed.append(Assumed(output=0, path=path, value=value, reason=reason))

    def conflict(self, message: str) -> None:
        self.problems.add("warning", "conflict", message)

    def refuse(self, parameter: Parameter, reason: str) -> None:
        """Record why a Parameter that seems to be in the file is left out of the label."""
        self._refused.setdefault(parameter.element, reason)

    def parameter_fields(self, what: str) -> list[Field]:
        """Return every Parameter's report entries, and report the unpaired Parameters and variables (`what`)."""
        absent = [parameter for parameter in self.data_set.parameters if parameter.element not in self._paired]
        if self._undescribed:
            message = f"No Parameter describes these {what}s: {in_words(self._undescribed)}."
            self.problems.add("info", "undescribed", message)
        if unfound := [each.key or each.name for each in absent if each.element not in self._refused]:
            self.problems.add("warning", "absent", f"The file has no {what} for these Parameters: {in_words(unfound)}.")
        cause = f"No {what} of the data files has this Parameter's key or name."
        return [
            *self._held.values(),
            *(
                Field(path=element.path, value=name or key, status="unmapped", reason=self._refused.get(element, cause))
                for element, name, key, *_ in absent
            ),
        ]

    def _hold(self, described: Described, path: str, unit_path: str) -> None:
        own = described.meaning.particle_observation
        numbers = (self.particles.setdefault(each, len(self.particles) + 1) for each in own)
        particles = tuple(_numbered(f"{self._area}/Discipline_Area/Particle_Observation", n) for n in numbers)
        for entry in _placed(described, path, unit_path, particles):
            # A Parameter whose components lie in several fields is in each of them.
            if (earlier := self._held.setdefault(entry["path"], entry)) is not entry and "targets" in entry:
                best = min(earlier, entry, key=lambda each: _RANKS.index(each["status"]))
                self._held[entry["path"]] = {**best, "targets": earlier.get("targets", []) + entry["targets"]}


@lru_cache(maxsize=4096)
def _placed(described: Described, path: str, unit_path: str, particles: tuple[str, ...]) -> list[Field]:
    """Return a Parameter's report entries, with their targets moved from the Meaning to their places in the label."""
    places = {_numbered("Particle_Observation", own): place for own, place in enumerate(particles, 1)}
    places["unit"] = f"{path}/{unit_path}"

    def moved(target: Target) -> Target:
        part, slash, rest = target["path"].removeprefix("/Meaning/").partition("/")
        return Target(output=0, path=places.get(part, f"{path}/{part}") + slash + rest)

    return [
        {**entry, "targets": list(map(moved, entry["targets"]))} if "targets" in entry else entry
        for entry in described.fields
    ]


def unique(names: Iterable[str]) -> list[str]:
    """Make names unique by adding a number to each repetition."""
    given = list(names)
    taken, found = set(given), dict[str, None]()
    for name in given:
        numbered = (new for number in range(2, len(given) + 2) if (new := f"{name[:240]}_{number}") not in taken)
        chosen = next(numbered) if name in found else name
        found[chosen] = None
        taken.add(chosen)
    return list(found)


def _numbered(path: str, number: int) -> str:
    return f"{path}[{number}]" if number > 1 else path
