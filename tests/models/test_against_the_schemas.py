"""The models and the lists of what a build lacks say what the official schemas say."""

import re
from functools import cache
from typing import get_args
from xml.etree import ElementTree

import pytest

from crosswalk import pds4, spase
from crosswalk.models.base import shape_of
from crosswalk.models.values import Terms
from crosswalk.pds4 import terms
from crosswalk.pds4.builds import LATER_INSTRUMENT_TYPES
from crosswalk.spase.resources import Spase
from crosswalk.standards import LATER_BUILDS, PDS4_CORE, PDS4_DICTIONARIES, PUBLISHED_BUILDS, SPASE_VERSION
from support import SCHEMAS, needs_shared

pytestmark = needs_shared

XS = "{http://www.w3.org/2001/XMLSchema}"


def file_of(build, suffix):
    return SCHEMAS / "pds4" / f"{build.location.rpartition('/')[2]}.{suffix}"


@cache
def types_in(path):
    return {found.get("name"): found for found in ElementTree.parse(path).getroot() if found.tag.endswith("Type")}


def elements_of(group, in_choice=False):
    """Each child's declaration, and whether it is required by itself."""
    for child in group:
        if child.tag == f"{XS}element":
            yield child, child.get("minOccurs") != "0" and not in_choice
        else:
            yield from elements_of(child, in_choice or (child.tag == f"{XS}choice" and len(child) > 1))


def containers(model):
    found = {}
    for slot in shape_of(model).slots.values():
        if slot.model and not slot.prefix and not slot.later and slot.tag != "PhysicalParameter":
            found |= {slot.tag: slot.model, **containers(slot.model)}
    return found


def terms_of(slot):
    return sorted(slot.value.terms) if isinstance(slot.value, Terms) else []


@pytest.mark.parametrize(
    ("name", "model"),
    [item for item in containers(Spase).items() if item[1] not in (spase.Property, spase.SpatialDescription)],
)
def test_a_spase_model_has_the_order_counts_and_terms_of_the_xsd(name, model):
    types = types_in(SCHEMAS / "spase" / f"spase-{SPASE_VERSION}.xsd")

    def official(element, required):
        kind = types[element.get("type").partition(":")[2]]
        listed = [term.get("value") for term in kind.iter(f"{XS}enumeration")] or [element.get("fixed")]
        return element.get("name"), element.get("maxOccurs") == "unbounded", required, sorted(filter(None, listed))

    shape = shape_of(model)
    slots = [slot for slot in shape.slots.values() if not slot.read_only or slot.tag == "Extension"]
    # Where an older spelling may stand in, the model's need is a choice of the two.
    needed = [current[0] for need in shape.needs if len(current := [slot for slot in need if slot in slots]) == 1]
    assert [(slot.tag, slot.many, slot in needed, terms_of(slot)) for slot in slots] == [
        official(*element) for element in elements_of(types[name])
    ]


def test_every_spase_model_is_public():
    assert {model.__name__ for model in containers(Spase).values()} - set(spase.__all__) == set()


LABELS = {model.own_tag(): model for model in (pds4.ProductBundle, pds4.ProductCollection, pds4.ProductContext)}
AREAS = {name: model for label in LABELS.values() for name, model in containers(label).items()}


@pytest.mark.parametrize(
    ("name", "model"),
    [
        (name, model)
        for name, model in (LABELS | AREAS).items()
        if model.__module__.endswith((".areas", ".products")) and name != "Mission_Area"
    ],
)
def test_a_pds4_model_has_the_children_of_the_xsd(name, model):
    official = {
        element.get("name") or element.get("ref").removeprefix("pds:")
        for element, _ in elements_of(types_in(file_of(PDS4_CORE, "xsd"))[name])
    }
    current = {tag for tag, slot in shape_of(model).slots.items() if not slot.later}
    assert current == official | ({"Identification_Area"} if name in LABELS else set())


def test_every_build_that_a_label_may_name_exists():
    assert [build for build in PDS4_DICTIONARIES if build.namespace not in file_of(build, "xsd").read_text()] == []


def test_the_later_instrument_types_are_those_that_the_published_build_lacks():
    def listed(build):
        return set(re.findall(r"'([^']+)'", re.search(r'test="\. = \((.*?)\)"', file_of(build, "sch").read_text())[1]))

    assert listed(LATER_BUILDS["ctli"]) == set(get_args(terms.InstrumentType))
    assert listed(LATER_BUILDS["ctli"]) - listed(PUBLISHED_BUILDS["ctli"]) == set(LATER_INSTRUMENT_TYPES)
