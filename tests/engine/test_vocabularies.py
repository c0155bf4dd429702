"""Every term of either standard has an entry, and the models' term lists are the official ones."""

import json
import re
from typing import get_args
from xml.etree import ElementTree

import pytest

from crosswalk.mapping.transforms import load_mappings
from crosswalk.pds4 import terms
from crosswalk.spase import terms as spase_terms
from support import SCHEMAS, needs_shared

MAPPINGS = load_mappings()
TWO_WAY = (
    "coordinate_representation",
    "coordinate_system",
    "format",
    "instrument_type",
    "measurement_type",
    "processing_level",
    "region",
    "role",
    "spectral_range",
)


def term_lists(module):
    return {name: get_args(value) for name, value in vars(module).items() if name[0].isupper() and get_args(value)}


def allowed_by_schematron(file, context):
    """The values in the tests of the rules whose context matches."""
    rules = ElementTree.parse(SCHEMAS / "pds4" / file).iterfind(".//{*}rule")
    tests = [
        check.get("test")
        for rule in rules
        if re.search(context, rule.get("context"))
        for check in rule.iterfind("{*}assert")
    ]
    return {
        value
        for test in tests
        for values in re.findall(r" = \(('.*?')\)", test)
        for value in re.findall("'([^']*)'", values)
        if value
    }


@pytest.mark.parametrize("name", TWO_WAY)
def test_every_spase_term_has_an_entry(name):
    vocabulary = MAPPINGS.vocabulary(name)
    assert vocabulary.spase_terms
    assert [term for term in vocabulary.spase_terms if not vocabulary.find({"value": term}, "pds4")] == []


@pytest.mark.parametrize(
    ("name", "part", "term_list"),
    [
        ("coordinate_representation", "value", terms.CoordinateSystemType),
        ("funding_source", "value", terms.FundingSource),
        ("instrument_type", "value", terms.InstrumentType),
        ("measurement_type", "discipline", terms.Discipline),
        ("processing_level", "value", terms.ProcessingLevel),
        ("region", "domain", terms.Domain),
        ("region", "type", terms.TargetType),
        ("role", "value", terms.ContributorType),
        ("spectral_range", "value", terms.WavelengthRange),
    ],
)
def test_every_pds4_term_has_an_entry(name, part, term_list):
    vocabulary = MAPPINGS.vocabulary(name)
    assert [term for term in get_args(term_list) if not vocabulary.find({part: term}, "spase")] == []


def test_every_facet_written_suits_its_discipline():
    for pair in MAPPINGS.vocabulary("measurement_type").pairs("pds4"):
        term = pair.terms.get("pds4", {})
        first, second = terms.FACETS.get(term.get("discipline"), ((), ()))
        assert term.get("facet1") in (None, *first)
        assert term.get("facet2") in (None, *second)


@pytest.mark.parametrize(
    ("text", "frame"),
    [
        ("BX_GSE", "GSE"),
        ("field in Geocentric Solar Ecliptic coordinates", "GSE"),
        ("GSE or GSM", None),
        ("a gsedge", None),
    ],
)
def test_a_frame_is_recognised_only_where_the_text_states_one(text, frame):
    pair = MAPPINGS.vocabulary("coordinate_system").mentioned(text, "spase")
    assert (pair and pair.terms["spase"]["value"]) == frame


@needs_shared
def test_the_spase_term_lists_are_those_of_the_schema():
    schema = ElementTree.parse(SCHEMAS / "spase/spase-2.7.1.xsd")
    for name, listed in term_lists(spase_terms).items():
        official = schema.iterfind(f"{{*}}simpleType[@name='{name}']//{{*}}enumeration")
        assert sorted(listed) == sorted(term.get("value") for term in official)


@needs_shared
def test_the_pds4_term_lists_are_in_the_schematron():
    official = {value for file in (SCHEMAS / "pds4").glob("*.sch") for value in allowed_by_schematron(file.name, "")}
    assert {term for listed in term_lists(terms).values() for term in listed} <= official
    assert set(get_args(terms.InstrumentType)) == allowed_by_schematron("PDS4_CTLI_1O00_2400.sch", "type")


@needs_shared
@pytest.mark.parametrize(
    ("name", "context"),
    [("format", "/pds:(parsing|encoding|document)_standard_id$"), ("instrument_type", "^pds:Instrument/pds:type$")],
)
def test_every_pds4_term_that_is_only_read_has_an_entry(name, context):
    official = allowed_by_schematron("PDS4_PDS_1O00.sch", context)
    assert len(official) > 30
    assert [term for term in official if not MAPPINGS.vocabulary(name).find({"value": term}, "spase")] == []


@needs_shared
def test_every_name_and_lid_in_the_tables_is_registered():
    names = {}
    for product in json.loads((SCHEMAS / "pds4/registered_context_products.json").read_bytes())["Product_Context"]:
        names.setdefault(product["lidvid"].partition("::")[0], set()).update(name.lower() for name in product["name"])
    targets = [pair.terms.get("pds4", {}).get("target") for pair in MAPPINGS.vocabulary("region").pairs("pds4")]
    paired = [lid for pair in MAPPINGS.identities.pairs() for lid in (pair.pds4, pair.part_of)]
    for lid in filter(None, [*targets, *paired]):
        assert MAPPINGS.identities.registration(lid).name.lower() in names[lid]
