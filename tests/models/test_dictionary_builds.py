import re

import crosswalk
from crosswalk.pds4.builds import builds_for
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


def test_only_the_later_prov_allows_a_superseded_lid_of_another_agency():
    prior = "<PriorID>spase://SMWG/Instrument/MAVEN/MAG</PriorID></ResourceHeader>"
    result = one(edited(INSTRUMENT, ("</ResourceHeader>", prior)))
    assert (builds(result)[-1], later(result)) == ("PROV_1O00_1210", [])

    label = crosswalk.load(result.outputs[0])
    label.discipline_area.superseded_lid[0].entity.attributes[0].value = "urn:esa:psa:context:instrument:a"
    assert builds_for(label)["prov"].version == "1.2.2.0"
