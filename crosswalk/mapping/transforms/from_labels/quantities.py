"""Work out what a Parameter measures, from its name, unit and description and from the particle dictionary."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from crosswalk.engine.draft import Branch
from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.identity.syntax import bare_lid, parent_lid
from crosswalk.mapping.clues import Clues
from crosswalk.mapping.mappings import Mappings
from crosswalk.mapping.translation import Translation
from crosswalk.models.units import plain_unit
from crosswalk.models.values import UnfitError
from crosswalk.reading.element import Element
from crosswalk.report import Question

_KINDS = ("field", "particle", "wave", "mixed", "support")
_AREAS = ("Observation_Area", "Context_Area")
_IONS = ("Ion", "Proton", "AlphaParticle")
_OPENING = 120
_IN_EV = {"eV": 1, "keV": 1e3, "MeV": 1e6, "J": 6.241509074e18}
_INFERRED = "PDS4 does not state what a field measures; its type, unit, name and description suggest this."
_UNKNOWN = "SPASE requires a kind of quantity. PDS4 states none, and no clue tells."
_MOMENTS = "The facets say energetic particles, but the Parameters are a plasma's moments."
_OF_PARAMETERS = "No science facet tells what is measured; the Parameters' quantities suggest this."


class Meaning(NamedTuple):
    kind: str
    """The kind of quantity, such as particle. It is empty if no clue applies."""
    quantity: str
    species: str
    """The particle type. It is empty if the words do not name one."""


class _Declared(NamedTuple):
    """One Particle_Parameter of the particle dictionary, in SPASE's terms."""

    species: str
    quantity: str
    energies: Mapping[str, str]


@lru_cache(maxsize=4096)
def meaning_of(clues: Clues, name: str, unit: str, description: str, data_type: str = "") -> Meaning:
    name, opening, unit = name.replace("_", " "), description[:_OPENING], plain_unit(unit)
    evidence = defaultdict(str, name=name, text=f"{name}; {opening}", unit=unit, data_type=data_type)
    kind, _, quantity = clues.gives("quantity", evidence).partition(".")
    texts = (name, opening, unit) if kind == "Particle" else ()
    species = next(filter(None, (clues.gives("particle_type", defaultdict(str, text=text)) for text in texts)), "")
    return Meaning(kind.lower(), quantity, species)


def _quantity(given: RuleInput, translation: Translation) -> Iterator[Row]:
    words = map(given.first_seen, ("name", "unit", "description", "data_type"))
    kind, quantity, species = meaning_of(translation.context.mappings.clues, *words)
    values = {kind: quantity}
    if kind == "particle":
        values = _particle(quantity, species, translation)
    if kind and values:
        yield Row(values, assumed=dict.fromkeys(values.keys() & {kind, "species"}, _INFERRED))
    else:
        yield Row({"mixed": "Other"}, assumed={"mixed": _UNKNOWN})


def _particle(quantity: str, species: str, translation: Translation) -> dict[str, str]:
    """Return the parts of a Particle, or nothing if the species is unknown, since SPASE requires one."""
    mappings, label = translation.context.mappings, translation.record.element
    declared = _declared_in(label, mappings)
    if not declared and (collection := translation.context.library.get(parent_lid(bare_lid(translation.record.id)))):
        declared = _declared_in(collection.element, mappings)
    declared = [one for one in declared if _is_of(quantity, one.quantity, mappings)] or declared
    if not species:
        facets = (
            facet for area in _AREAS for facet in label.values(f"{area}/Primary_Result_Summary/Science_Facets/facet1")
        )
        stated = {one.species for one in declared} or {_term(mappings, "particle_type", type=facet) for facet in facets}
        species = stated.pop() if len(stated) == 1 else ""
    if not species:
        return {}
    ranges = [one.energies for one in declared if _is_alike(species, one.species)]
    energies = ranges[0] if ranges and ranges.count(ranges[0]) == len(ranges) else {}
    return {"particle": quantity, "species": species, **energies}


def _declared_in(label: Element, mappings: Mappings) -> list[_Declared]:
    path = "Discipline_Area/Particle_Observation/Particle_Parameter"
    return [_declared(element, mappings) for area in _AREAS for element in label.find(f"{area}/{path}")]


def _declared(parameter: Element, mappings: Mappings) -> _Declared:
    ions = parameter.values("ion_type")
    species = _term(
        mappings, "particle_type", type=parameter.value("particle_type"), ion=ions[0] if len(ions) == 1 else ""
    )
    quantity = _term(mappings, "particle_quantity", value=parameter.value("particle_measurement_type"))
    assert parameter.parent is not None
    return _Declared(species, quantity, _energies(parameter.parent))


def _energies(observation: Element) -> dict[str, str]:
    """Return the energy range in the unit that both ends share, or else in eV. SPASE has no range with one end."""
    ends = [end for name in ("minimum", "maximum") for end in observation.named(f"energy_range_{name}")[:1] if end.text]
    if len(ends) != 2:
        return {}
    units = [end.raw.get("unit", "eV") for end in ends]
    if units[0] == units[1]:
        return {"low": ends[0].text, "high": ends[1].text, "energy_unit": units[0]}
    try:
        low, high = (f"{float(end.text) * _IN_EV[unit]:.12g}" for end, unit in zip(ends, units, strict=True))
    except (KeyError, ValueError):
        return {}
    return {"low": low, "high": high, "energy_unit": "eV"}


def _term(mappings: Mappings, vocabulary: str, **parts: str) -> str:
    terms = mappings.vocabulary(vocabulary)
    assert terms is not None
    with suppress(UnfitError):
        return terms.translate({part: value for part, value in parts.items() if value}, "spase")[0]["value"]
    return ""


def _is_of(quantity: str, declared: str, mappings: Mappings) -> bool:
    """Tell whether two quantities have the same term in the dictionary, as SPASE's several velocities do."""
    terms = mappings.vocabulary("particle_quantity")
    return bool(declared and terms and terms.pds4_term(quantity) == terms.pds4_term(declared))


def _is_alike(species: str, declared: str) -> bool:
    return species == declared or (declared == "Ion" and species in _IONS)


def _parameters(output: Branch) -> list[dict[str, Any]]:
    """Return the Parameters that are written so far, each as the fields of its model."""
    nodes = output.children.get(output.shape.slots["Parameter"], ())
    return [node.data for node in nodes if isinstance(node, Branch) and isinstance(node.data, dict)]


def _declared_parameter(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Give a declared particle the key of the member's field that it describes, if any, so that the two are merged."""
    mappings = translation.context.mappings
    quantity = given.vocabulary.translate({"value": given["particle"]}, "spase")[0]["value"]
    species, _, energies = _declared(given.element, mappings)
    if not species:
        raise UnfitError("SPASE needs to know which particles these are.")
    values = {"particle": quantity, "species": species, **energies}
    unused = () if energies else ("low", "high")
    for parameter in _parameters(given.output):
        if (
            (particle := parameter.get("particle"))
            and _is_of(particle["particle_quantity"], quantity, mappings)
            and any(_is_alike(own, species) for own in particle["particle_type"])
        ):
            yield Row({"name": parameter["name"], "key": parameter.get("parameter_key"), **values}, unused=unused)
            return
    name = f"{given['particle']} of {given['species'].lower()}"
    yield Row({"name": name, **values}, unused=unused, assumed={"name": "No member's field is known to hold this."})


def _measurement_of_parameters(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Infer the types if no facet gave one. Also correct labels that call a plasma's moments energetic particles."""
    clues, found = translation.context.mappings.clues, list[str]()
    for parameter in _parameters(given.output):
        kind = next(kind for kind in _KINDS if kind in parameter)
        evidence = defaultdict(
            str,
            quantity=f"{kind}.{parameter[kind][f'{kind}_quantity']}",
            species=" ".join(parameter[kind].get("particle_type", ())),
            text=f"{parameter['name']} {parameter.get('description', '')} {parameter.get('units', '')}",
        )
        found.append(clues.gives("measurement_type", evidence))
    types, stated = list(dict.fromkeys(filter(None, found))), given.written()
    if not stated:
        yield Row(
            {"value": types}, assumed={"value": _OF_PARAMETERS}, ask="measurement_type" if len(types) > 1 else None
        )
    elif "ThermalPlasma" in types and stated == ["EnergeticParticles"] and not translation.facts["returning"]:
        now = "EnergeticParticles; ThermalPlasma"
        translation.inquiry.ask(Question(key="measurement_type", now=now, suggested="ThermalPlasma", reason=_MOMENTS))
        yield Row({"value": "ThermalPlasma"}, assumed={"value": _MOMENTS})


TRANSFORMS = {
    "quantity": Transform(
        summary="A field's kind and quantity, by the clues and the particle dictionary.",
        to_spase=_quantity,
        parts=f"{' '.join(_KINDS)} species low high energy_unit name unit description data_type",
    ),
    "declared_parameter": Transform(
        summary="An entry of the particle dictionary as a Parameter.",
        to_spase=_declared_parameter,
        parts="name key particle species ion low high energy_unit",
        needs_vocabulary=True,
    ),
    "measurement_of_parameters": Transform(
        summary="The measurement types that the Parameters' quantities suggest.", to_spase=_measurement_of_parameters
    ),
}
