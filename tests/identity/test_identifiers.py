import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from identity.registry import asked

import crosswalk
from crosswalk.bundles.layout import label_path
from crosswalk.identity import naming
from crosswalk.identity.syntax import split_id
from records import CONTEXT, CRAFT, DATA_SET, INSTRUMENT, PDS4, PDS4_INSTRUMENT, SPASE, edited, one, result_for

paths = st.lists(st.text("ab1._+- é", min_size=1, max_size=4) | st.just("x" * 300), min_size=1, max_size=3).map(
    "/".join
)
ids = st.builds(
    "spase://{}/{}/{}".format,
    st.sampled_from(["SMWG", "NASA", "A.B"]),
    st.sampled_from(["Instrument", "Catalog"]),
    paths,
)


def lids_of(resource_id):
    resource = split_id(resource_id)
    collection = naming.collection_lid(resource, None)
    return (
        naming.context_lid("instrument", resource),
        collection,
        naming.collection_lid(resource, "urn:nasa:pds"),
        naming.bundle_lid(resource, None),
        naming.granule_lid(f"{resource_id}/{resource.path[-1]}", resource_id, collection),
    )


@given(ids)
def test_every_lid_and_its_path_are_legal(resource_id):
    for lid in lids_of(resource_id):
        assert re.fullmatch(r"urn(:[a-z0-9._-]+){3,5}", lid)
        assert len(f"{lid}::1.0") <= 255
        assert re.fullmatch(r"([a-z0-9][a-z0-9_-]*/)+[a-z0-9]([a-z0-9._-]*[a-z0-9])?\.xml", label_path(lid))


@given(st.sets(ids, min_size=20, max_size=40))
def test_distinct_sources_get_distinct_lids_and_paths(resource_ids):
    for lids in zip(*map(lids_of, resource_ids), strict=True):
        assert len(set(map(label_path, lids))) == len(resource_ids)


@given(st.from_regex(r"urn:(nasa:pds|esa:psa)(:[a-z0-9._-]{1,9}){1,3}", fullmatch=True))
def test_a_new_spase_id_spells_its_lid(lid):
    assert naming.spelled_lid(split_id(naming.resource_id(lid, "Granule", "NASA"))) == lid


@pytest.mark.parametrize(
    ("sample", "resource_id", "lid"),
    [
        (INSTRUMENT, "SMWG/Instrument/ACE/MAG", "instrument:ace.mag"),
        (INSTRUMENT, "SMWG/Instrument/Voyager1/Heater", "instrument:vg1.heater"),
        (CRAFT, "SMWG/Observatory/ACE", "instrument_host:spacecraft.ace"),
    ],
)
def test_a_new_context_lid_follows_the_convention(sample, resource_id, lid):
    assert one(edited(sample, ResourceID=f"spase://{resource_id}")).ids[0] == CONTEXT + lid


def test_what_is_registered_keeps_its_identifier_in_both_directions():
    label = one(edited(INSTRUMENT, ResourceID="spase://SMWG/Instrument/MAVEN/MAG"))
    record = one(edited(PDS4_INSTRUMENT, logical_identifier=f"{CONTEXT}instrument:mag.maven"))
    assert label.ids + record.ids == [f"{CONTEXT}instrument:mag.maven", "spase://SMWG/Instrument/MAVEN/MAG"]
    assert "already registered" in label.messages
    assert "already has" in record.messages
    assert b"mag.maven" not in label.conversion.files.get("local_context_products.json", b"")


def test_a_look_alike_does_not_take_a_registered_lid():
    (lid,) = one(edited(INSTRUMENT, ResourceID="spase://SMWG/Instrument/LRO/CRAT")).ids
    assert lid.startswith(f"{CONTEXT}instrument:lro.crat-")


def test_an_identifier_does_not_depend_on_the_rest_of_the_run(from_spase):
    for sample in (DATA_SET, INSTRUMENT, CRAFT):
        alone = one(sample)
        assert alone.ids == result_for(from_spase, alone.line["source"]["id"]).ids


def test_a_likely_match_is_suggested_and_never_applied():
    twin = edited(INSTRUMENT, ("Kestrel", "Heron"))
    suggested = one(twin, references=PDS4)
    assert asked(suggested)["same_as"] == f"{CONTEXT}instrument:heron.mag"
    assert suggested.ids == one(twin).ids
    assert "same_as" not in asked(one(INSTRUMENT, references=[PDS4, SPASE]))


def test_ids_that_differ_only_in_case_are_caught():
    first, second = (edited(DATA_SET, ResourceID=f"spase://A/NumericalData/B/{name}") for name in ("mag", "MAG"))
    summary = crosswalk.convert(crosswalk.Source("1.xml", first), crosswalk.Source("2.xml", second)).summary
    (error,) = summary.errors
    assert error.startswith("2.xml: ")
    assert "1.xml has taken" in error
