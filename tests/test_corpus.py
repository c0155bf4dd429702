"""The samples and a fixed part of the real records, before the outside judge."""

import json
import re
import subprocess
import sys

import pytest

import crosswalk
from crosswalk.report import read_report
from records import CONTEXT, one, result_for
from support import CORPUS, SAMPLES, SCHEMAS, SHARED, needs_shared

pytestmark = needs_shared

REGISTRY = CORPUS / "spase"
MAVEN_MAG = REGISTRY / "NASA/NumericalData/MAVEN/MAG/SunState/Level2/PT1S.xml"


def every(step, folder):
    return sorted(folder.rglob("*.xml"))[::step]


def judge(*folders):
    run = subprocess.run(
        [sys.executable, SHARED / "tools/judge", *folders], capture_output=True, text=True, check=False
    )
    assert run.returncode == 0, run.stdout + run.stderr
    assert run.stdout.endswith(" 0 faults\n")


def there_and_back(tmp_path, *inputs, **options):
    out, back = tmp_path / "out", tmp_path / "back"
    conversion = crosswalk.convert(*inputs, output=out, **options)
    judge(out)
    crosswalk.convert(out, output=back)
    judge(out, back)
    return conversion.summary


def assert_shares(summary, floors):
    """For each type, the least shares that are mapped, and mapped or approximated."""
    for source_type, (mapped, structured) in floors.items():
        fields = summary.fields[source_type]
        assert fields["mapped"] / fields.total() >= mapped, source_type
        assert (fields["mapped"] + fields["approximated"]) / fields.total() >= structured, source_type


def test_the_samples(tmp_path):
    assert there_and_back(tmp_path, SAMPLES).count("failed") == 0


def test_a_tenth_of_the_spase_registry(tmp_path):
    summary = there_and_back(tmp_path, *every(10, REGISTRY), references=REGISTRY)
    assert summary.count("failed") == 0
    assert_shares(summary, {"NumericalData": (0.54, 0.63), "Instrument": (0.68, 0.7), "Observatory": (0.64, 0.67)})
    for line in read_report(tmp_path / "out"):
        if line["status"] == "converted":
            label = (tmp_path / "out" / line["outputs"][0]["path"]).read_text(encoding="utf-8")
            asked = {question["key"] for question in line["questions"]}
            if line["outputs"][0]["type"] == "Product_Collection":
                assert "<processing_level>" in label or "processing_level" in asked
            elif ">Spacecraft Sensor<" in label and ":facility:" in label:
                assert "instrument_type" in asked


def test_the_granules(tmp_path):
    """Two parents are not the UTF-8 that they declare. The judge cannot read them, so they are only looked up."""
    records = [path for path in every(1, CORPUS / "granules") if "\ufffd" not in path.read_text("utf-8", "replace")]
    summary = there_and_back(tmp_path, *records, references=CORPUS / "granules")
    assert summary.count("failed") == 0
    assert_shares(summary, {"NumericalData": (0.44, 0.53), "Instrument": (0.65, 0.7), "Granule": (0.74, 0.78)})


def test_the_pds4_context_products(tmp_path):
    summary = there_and_back(tmp_path, CORPUS / "pds4/context")
    assert summary.count("failed") == 0
    floors = {"Instrument": 0.64, "Instrument_Host": 0.74, "Facility": 0.78, "Investigation": 0.76}
    assert_shares(summary, {f"Product_Context/{name}": (0.44, floor) for name, floor in floors.items()})


def test_the_pds4_data_labels(tmp_path):
    (error,) = there_and_back(tmp_path, CORPUS / "pds4/data").errors
    assert "is also the identifier of" in error


@pytest.mark.parametrize("prefix", [None, "urn:nasa:pds"])
def test_a_followed_delivery_is_closed(tmp_path, prefix):
    inputs = every(8, REGISTRY / "NASA/NumericalData")
    conversion = crosswalk.convert(*inputs, references=REGISTRY, follow=True, lid_prefix=prefix, output=tmp_path)
    judge(tmp_path)
    listing = json.loads((SCHEMAS / "pds4/registered_context_products.json").read_bytes())["Product_Context"]
    known = {product["lidvid"].partition("::")[0] for product in listing}
    known |= {output["id"] for line in conversion.report for output in line["outputs"]}
    assert conversion.summary.count("failed") == 0
    for line in (line for line in conversion.report if line["status"] == "converted"):
        reported = " ".join(problem["message"] for problem in line["problems"])
        label = conversion.files[line["outputs"][0]["path"]].decode()
        assert [
            lid
            for lid in re.findall(r"<lid_reference>([^<]*:context:[^<]*)", label)
            if lid not in known and lid not in reported
        ] == []
        if line["source"]["type"] == "NumericalData":
            assert f">{line['outputs'][0]['id']}::".encode() in conversion.files[line["outputs"][-1]["path"]]


def test_maven_mag_needs_no_other_record_to_name_its_context():
    label = one(MAVEN_MAG)
    lids = {
        "instrument:mag.maven",
        "instrument_host:spacecraft.maven",
        "investigation:mission.maven",
        "target:planet.mars",
    }
    assert {CONTEXT + lid for lid in lids} <= set(label["lid_reference"])
    assert label["Citation_Information/doi"] + label["List_Author/Person/family_name"] == [
        "10.48322/b9da-ph25",
        "Connerney",
    ]
    assert label["processing_level"] + label["discipline_name"] + label["facet1"] == [
        "Calibrated",
        "Fields",
        "Magnetic",
    ]


def test_voyager_pls_and_maven_swia():
    voyager = crosswalk.convert(CORPUS / "pds4/data/voyager1_pls")
    types = sorted(line["outputs"][0]["type"] for line in voyager.report)
    assert types == ["Collection", "DisplayData", "Granule", "Granule", "NumericalData"]
    assert result_for(voyager, ":data-ion-moments-96sec")["Parameter/Name"] == ["TIME", "ION_MDEN"]
    assert result_for(voyager, ":browse-ion-moments")["MeasurementType"] == ["ThermalPlasma"]
    swia = one(CORPUS / "pds4/data/maven_swia")
    assert swia["StartDate"] + swia["Quantity"] == ["2023-08-27T00:00:24.351Z", "2417015"]
    assert swia["HashValue"] == ["b69cd8ed03af0e0dbaa8081fba3f7bb9"]


def test_a_label_of_a_thousand_fields_has_a_short_report():
    assert len(one(CORPUS / "pds4/data/mars2020_navcam").line["fields"]) < 100
