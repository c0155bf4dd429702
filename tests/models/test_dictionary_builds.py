import re

import pytest

from records import DATA_SET, INSTRUMENT, edited, one


def builds(result):
    """Those of the Schematron links, which must be those of the XSD links too."""
    label = result.outputs[0].decode()
    assert re.findall(r"PDS4_(\w+)\.sch", label) == re.findall(r"PDS4_(\w+)\.xsd", label)
    return re.findall(r"PDS4_(\w+)\.sch", label)[1:]


def later(result):
    return [problem["message"] for problem in result.line["problems"] if problem["code"] == "later_build"]


def test_a_label_names_the_published_builds():
    instrument, data_set = one(INSTRUMENT), one(DATA_SET)
    assert builds(instrument) == ["CTLI_1O00_2100", "PROV_1O00_1210"]
    assert builds(data_set) == ["GEOM_1O00_19A0", "PROV_1O00_1210"]
    assert later(instrument) == later(data_set) == []


def test_a_term_that_the_published_build_lacks_brings_the_later_one_and_says_so():
    result = one(edited(INSTRUMENT, InstrumentType="Photometer"))
    assert builds(result) == ["CTLI_1O00_2400", "PROV_1O00_1210"]
    (message,) = later(result)
    assert "CTLI 2.4.0.0, since 2.1.0.0 does not allow the instrument type Photometer" in message


@pytest.mark.parametrize(("prefix", "build"), [("urn:nasa:pds", "1210"), ("urn:esa:psa", "1220")])
def test_only_the_later_prov_lets_another_agency_supersede_a_lid(prefix, build):
    prior = "<PriorID>spase://Example/NumericalData/Kestrel/Old</PriorID></ResourceHeader>"
    result = one(edited(DATA_SET, ("</ResourceHeader>", prior)), lid_prefix=prefix)
    assert b"SupersededLID" in result.outputs[0]
    assert builds(result)[-1] == f"PROV_1O00_{build}"
    assert len(later(result)) == (build == "1220")
