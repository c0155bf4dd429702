"""The texts of a record that clues test, and the transforms and facts that rest on clues."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from crosswalk.engine.transform import Fact, Row, RuleInput, Transform
from crosswalk.engine.vocabulary import Term, Vocabulary, as_term
from crosswalk.mapping.clues import first_holding
from crosswalk.mapping.contradictions import DISPUTES, contradiction
from crosswalk.mapping.translation import Translation
from crosswalk.models.values import UnfitError
from crosswalk.reading.records import Record
from crosswalk.standards import other

OPENING = 300
"""The characters at a description's start that are about its subject. The rest often mentions other things."""

_NAMES = ("ResourceHeader/ResourceName", "ResourceHeader/AlternateName")
_TITLE = "Identification_Area/title"
_FACETS = "Context_Area/Primary_Result_Summary/Science_Facets"
_PATHS: dict[str, dict[str, tuple[str, ...]]] = {
    "spase": {
        "id": ("ResourceID",),
        "name": _NAMES,
        "about": ("ResourceID", *_NAMES, "ResourceHeader/Description"),
        "measurement": ("MeasurementType",),
        "regions": ("ObservedRegion",),
        "ranges": ("SpectralRange",),
        "unit": ("Parameter/Units",),
        "particle_quantities": ("Parameter/Particle/ParticleQuantity",),
        "level": ("ProcessingLevel",),
        "provider_level": ("ProviderProcessingLevel",),
        "instrument_types": ("InstrumentType",),
    },
    "pds4": {
        "id": ("Identification_Area/logical_identifier",),
        "name": (_TITLE, "Context_Area/Observing_System/Observing_System_Component/name"),
        "about": (_TITLE, "Identification_Area/Citation_Information/description", "Collection/description"),
        "title": (_TITLE, "Identification_Area/Citation_Information/keyword", "Collection/collection_type"),
        "facets": tuple(f"{_FACETS}/{part}" for part in ("discipline_name", "facet1", "facet2", "domain")),
    },
}
_PURPOSES = {"spase": "MeasurementType", "pds4": "Context_Area/Primary_Result_Summary/purpose"}


class RecordEvidence(dict[str, str]):
    """The texts that clues may test, gathered on first use. A record that is only looked up has fewer of them."""

    def __init__(self, record: Record, translation: Translation | None = None) -> None:
        self._record = record
        self._translation = translation

    def warn_of_conflict(self, message: str) -> None:
        if self._translation:
            contradiction(self._translation, message)

    def __missing__(self, name: str) -> str:
        texts = self._translation.evidence if self._translation else self
        if name not in texts:
            texts[name] = self._gather(name)
        return texts[name]

    def _gather(self, name: str) -> str:
        record, translation = self._record, self._translation
        if name == "type":
            return record.type
        if name == "description":
            return record.element.value("ResourceHeader/Description")
        if translation and name == "product":
            return translation.facts["derived_product"]
        if translation and name == "platform":
            return "ground" if translation.facts["on_ground"] else "space" if translation.facts["in_space"] else ""
        if translation and name == "origin":
            return "label" if translation.facts["returning"] else ""
        if translation and name == "regions" and (decided := translation.answers("targets")):
            return "; ".join(decided)
        if translation and name == "members":
            return _of_first_member(translation)
        paths = _PATHS[record.standard].get(name, ())
        return "; ".join(value[:OPENING] for path in paths for value in record.element.values(path))


def _of_first_member(translation: Translation) -> str:
    """Return the title, the instruments, the facets and the classes of data objects in a collection's first member."""
    library, prefix = translation.context.library, f"{translation.record.key}:"
    member = library.get(min((lid for lid in library.identifiers() if lid.startswith(prefix)), default=""))
    if member is None:
        return ""
    label, paths = member.element, (*_PATHS["pds4"]["name"], *_PATHS["pds4"]["facets"])
    stated = (value for path in paths for value in label.values(path.replace("Context_", "Observation_")))
    areas = (area for area in label.children() if area.name.startswith("File_Area"))
    objects = (found.name for area in areas for found in area.children())
    return "; ".join((*stated, *objects))


class Reading(NamedTuple):
    """The PDS4 term for a SPASE term in one record."""

    term: Term
    loss: str | None
    assumed: Mapping[str, str]
    """The parts that an exception gave, with its reason."""
    ask: str | None


def read_term(vocabulary: Vocabulary, term: Term, evidence: RecordEvidence) -> Reading:
    """Translate a term by the first exception of its pair that holds, or else by the pair. Raises UnfitError."""
    pair = vocabulary.find(term, "pds4")
    exception = first_holding(pair.entry.get("except", ()), evidence) if pair else None
    if pair is None or exception is None:
        return Reading(*vocabulary.translate(term, "pds4"), {}, None)
    if exception.get("conflict"):
        evidence.warn_of_conflict(exception["reason"])
    if "pds4" not in exception:
        raise UnfitError(exception["reason"])
    found, usual = as_term(exception["pds4"]), pair.terms.get("pds4", {})
    assumed = {part: exception["reason"] for part, value in found.items() if usual.get(part) != value}
    return Reading(found, exception["reason"], assumed, exception.get("ask"))


def terms_from(vocabulary: Vocabulary, spase_term: str, translation: Translation) -> list[Term]:
    """Return the PDS4 terms that a SPASE term may have become. Only a converted label can hold an exception's."""
    return vocabulary.pds4_terms(spase_term) if translation.facts["returning"] else [vocabulary.pds4_term(spase_term)]


def is_supporting(record: Record, purposes: Vocabulary | None) -> bool:
    """Tell whether a data set holds only orbits or housekeeping."""
    terms = record.element.values(_PURPOSES[record.standard])
    towards = other(record.standard)
    return bool(terms) and all(purposes and purposes.find({"value": term}, towards) for term in terms)


def _clue(given: RuleInput, translation: Translation) -> Iterator[Row]:
    evidence = RecordEvidence(translation.record, translation)
    if clue := translation.context.mappings.clues.first(given.argument("clues"), evidence):
        yield Row({"value": clue.get("gives")}, ask=clue.get("ask"))


def _undisputed(given: RuleInput, translation: Translation) -> Iterator[Row]:
    if message := translation.facts[given.argument("fact")]:
        raise UnfitError(message)
    yield Row(given.parts)


def _by_clues(name: str, meaning: str) -> Fact:
    def work_out(translation: Translation) -> str:
        return translation.context.mappings.clues.gives(name, RecordEvidence(translation.record, translation))

    return Fact(meaning, work_out)


def _supporting(translation: Translation) -> bool:
    return is_supporting(translation.record, translation.context.mappings.vocabulary("purpose"))


def _science(translation: Translation) -> bool:
    decided = translation.answers("purpose")
    return "Science" in decided if decided else not translation.facts["supporting"]


def _from_orbit(translation: Translation) -> bool:
    """Tell whether data were taken from space. If the platform is not known, the observed regions decide."""
    facts = translation.facts
    if facts["in_space"] or facts["on_ground"]:
        return bool(facts["in_space"])
    regions = translation.record.element.values("ObservedRegion")
    return not any(region.lower().startswith(("earth.surface", "earth.nearsurface")) for region in regions)


TRANSFORMS = {
    "clue": Transform(
        summary="What the first clue that holds for the record gives, from the list named by `clues`.",
        to_pds4=_clue,
        to_spase=_clue,
        parts="clues",
    ),
    "undisputed": Transform(
        summary="The value as it is, unless the `fact` that is named says what contradicts it.",
        to_pds4=_undisputed,
        parts="fact",
    ),
}
FACTS = {
    **DISPUTES,
    "derived_product": _by_clues("derived_product", "What kind of computed result a data set holds, if it holds one."),
    "supporting": Fact("True for a data set of orbits or housekeeping alone.", _supporting),
    "science": Fact("True for a data set whose purpose is science, by its record or by a decision.", _science),
    "from_orbit": Fact("True for data from space, or from an unknown platform above the Earth's air.", _from_orbit),
    "likely_level": _by_clues("likely_level", "The likeliest processing level of a data set that states none."),
    "named_purpose": _by_clues("purpose", "The purpose, other than science, that a data set's name suggests."),
}
