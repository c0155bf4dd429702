"""`mapped` promises that converting the output back returns the same value."""

from datetime import datetime
from typing import get_args
from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st

import crosswalk
from crosswalk.pds4 import terms as pds4_terms
from crosswalk.spase import terms as spase_terms
from records import (
    CONTEXT,
    CRAFT,
    DATA_SET,
    GRANULE,
    INSTRUMENT,
    PDS4_INSTRUMENT,
    SPASE,
    convert_back,
    edited,
    not_returned,
    one,
    result_for,
)

ALPHABET = "abcXYZ019 \n.,;:-_/[]*&<>\"'éß日"
texts = st.text(ALPHABET, min_size=1, max_size=300).filter(str.strip).map(escape)
segments = st.lists(st.from_regex(r"[A-Za-z0-9][A-Za-z0-9._+-]{0,8}", fullmatch=True), min_size=1, max_size=4).map(
    "/".join
)
times = st.builds(
    lambda moment, zone: moment.isoformat() + zone,
    st.datetimes(datetime(1900, 1, 2), datetime(2100, 1, 1)),
    st.sampled_from(["", "Z", "+02:00", "-09:30"]),
)


def repeated(tag, terms):
    return st.lists(st.sampled_from(get_args(terms)), min_size=1, max_size=4).map(f"</{tag}><{tag}>".join)


def assert_mapped_returns(conversion):
    back = convert_back(conversion)
    assert conversion.summary.count("failed") == back.summary.count("failed") == 0
    for line in conversion.report:
        assert not_returned(line, back) == []


def test_the_spase_samples(from_spase):
    assert_mapped_returns(from_spase)


def test_the_pds4_samples(from_pds4):
    back = convert_back(from_pds4)
    two_way = [line for line in from_pds4.report if line["source"]["type"] != "Product_Observational"]
    assert [
        entry for line in two_way if line["source"]["type"] != "Product_Bundle" for entry in not_returned(line, back)
    ] == []
    assert {line["source"]["id"] for line in two_way} <= {
        output["id"] for line in back.report for output in line["outputs"]
    }


def test_ids_that_differ_only_in_case_both_come_back(tmp_path):
    twins = [edited(INSTRUMENT, ResourceID=f"spase://Example/Instrument/A/{name}") for name in ("mag", "MAG")]
    conversion = crosswalk.convert(*twins)
    assert_mapped_returns(conversion)
    summary = convert_back(conversion, output=tmp_path).summary
    assert summary.count("converted") == len(list((tmp_path / "Example/Instrument/A").iterdir()))


def test_only_access_links_become_access_information(from_spase):
    record = result_for(convert_back(from_spase), "data_mag_pt1s")
    assert record["AccessURL/URL"] == ["https://example.org/archive/kestrel/mag/"]
    assert record["InformationURL/URL"] == ["https://example.org/kestrel/guide"]


def test_notes_come_back_too(from_spase):
    record = result_for(convert_back(from_spase), "data_mag_pt1s")
    assert record["Cadence"] + record["Format"] + record["ProductKey"] == ["PT1S", "CDF", "KES_MAG_1S"]
    assert record["Role"] == ["PrincipalInvestigator", "MetadataContact"]
    assert record["Caveats"] == ["Thruster firings disturb the field by up to 2 nT."]


@given(
    path=segments,
    name=texts,
    description=texts,
    keyword=texts,
    link=texts,
    start=times,
    regions=repeated("ObservedRegion", spase_terms.Region),
    measurements=repeated("MeasurementType", spase_terms.MeasurementType),
    level=st.sampled_from([None, *get_args(spase_terms.ProcessingLevel)]),
)
def test_generated_data_sets(path, name, description, keyword, link, start, regions, measurements, level):
    record = edited(
        DATA_SET,
        ("User guide", link),
        ResourceID=f"spase://Example/NumericalData/{path}",
        ResourceName=name,
        Description=description,
        Keyword=keyword,
        StartDate=start,
        ObservedRegion=regions,
        MeasurementType=measurements,
        ProcessingLevel=level,
    )
    assert_mapped_returns(crosswalk.convert(record))


@given(path=segments, name=texts, person=segments, types=repeated("InstrumentType", spase_terms.InstrumentType))
def test_generated_instruments(path, name, person, types):
    changes = {"AlternateName": name, "PersonID": f"spase://SMWG/Person/{person}", "InstrumentType": types}
    assert_mapped_returns(
        crosswalk.convert(edited(INSTRUMENT, ResourceID=f"spase://SMWG/Instrument/{path}", **changes))
    )


@given(path=segments, start=times, regions=repeated("ObservatoryRegion", spase_terms.Region))
def test_generated_observatories(path, start, regions):
    record = edited(CRAFT, ResourceID=f"spase://SMWG/Observatory/{path}", StartDate=start, ObservatoryRegion=regions)
    assert_mapped_returns(crosswalk.convert(record))


@given(path=segments, stop=times, size=st.integers(0, 10**15))
def test_generated_granules(path, stop, size):
    assert_mapped_returns(
        crosswalk.convert(edited(GRANULE, ResourceID=f"spase://Example/Granule/{path}", StopDate=stop, Quantity=size))
    )


@given(
    name=st.from_regex(r"[a-z0-9][a-z0-9._-]{0,20}", fullmatch=True),
    title=texts,
    kind=st.sampled_from(get_args(pds4_terms.InstrumentType)),
    version=st.from_regex(r"[0-9]{1,2}\.[0-9]{1,2}", fullmatch=True),
)
def test_generated_labels(name, title, kind, version):
    label = edited(
        PDS4_INSTRUMENT,
        ("<ctli:type>Magnetometer", f"<ctli:type>{kind}"),
        logical_identifier=f"{CONTEXT}instrument:{name}",
        title=title,
        version_id=version,
    )
    assert_mapped_returns(crosswalk.convert(label))


@pytest.mark.parametrize(
    ("old", "new", "path", "expected"),
    [
        ("Vectors, 1 s", "Vectors, edited", "ResourceName", "Kestrel Magnetic Field Vectors, edited"),
        ("2021-02-10T00:00:00Z</start", "2021-03-01T00:00:00Z</start", "StartDate", "2021-03-01T00:00:00Z"),
        ("<processing_level>Calibrated", "<processing_level>Raw", "ProcessingLevel", "Raw"),
        ("planet.mars", "planet.venus", "ObservedRegion", "Venus"),
        (
            "instrument:example.kestrel.mag-",
            "instrument:mag.maven::",
            "InstrumentID",
            "spase://SMWG/Instrument/MAVEN/MAG",
        ),
        ("<family_name>Example", "<family_name>Edited", "Authors", "Edited, Ada; Kestrel Science Team"),
    ],
)
def test_an_edit_to_a_label_shows_on_the_way_back(old, new, path, expected):
    label = one(DATA_SET, references=SPASE).outputs[0]
    assert one(edited(label, (old, new)))[path] == [expected]


def test_a_lid_that_pds_assigns_does_not_change_the_resource_and_is_kept():
    lid = "urn:nasa:pds:kestrel:data"
    record = one(edited(one(DATA_SET).outputs[0], logical_identifier=lid))
    assert record.ids[0] == "spase://Example/NumericalData/Kestrel/MAG/PT1S"
    assert one(record.outputs[0]).ids[0] == lid


def test_the_label_of_the_source_copy_gives_no_record_of_its_own(from_spase):
    copy = result_for(convert_back(from_spase), "data_mag_pt1s:spase_description")
    assert copy.line["status"] == "unsupported"
