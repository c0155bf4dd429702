"""A data file's product in its delivery: its identity, its data set, and the way back."""

import re
import shutil
from hashlib import md5
from pathlib import Path

import pytest

import crosswalk
from archiving import CDF, EXAMPLE, RECORD, TABLE, archive, archive_all, written
from crosswalk.validation import validate
from support import SCHEMAS, files_in, needs_shared

GRANULE = EXAMPLE / "Granule/Kestrel/MAG/PT1S/kes_mag_20210210.xml"
GRANULE_ID = "spase://Example/Granule/Kestrel/MAG/PT1S/first_day"
DATA_SET = "spase://Example/NumericalData/Kestrel/MAG/PT1S"
COLLECTION = "urn:nasa:pds:example_kestrel:data_mag_pt1s"
ROWS = "t,x\n2021-03-01T00:00:00Z,1\n"


def granule_of(path):
    text = re.sub(r"(?<=<ResourceID>)[^<]*", GRANULE_ID, GRANULE.read_text())
    return text.replace("kes_mag_20210210.cdf", path.name).encode()


@pytest.mark.parametrize(
    ("name", "product", "file_name"),
    [
        ("kes_20210301_v02.csv", "kes_20210301", None),
        ("KES_20210301_V02_r01.csv", "kes_20210301", None),
        ("kes_20210301_v1.21.0.csv", "kes_20210301", None),
        ("kes_v2_20210301.csv", "kes_v2_20210301", None),
        ("kes.20210301.csv", "kes.20210301", None),
        ("kes2021.060", "kes2021.060", None),
        ("märz", "m_rz-[0-9a-f]{6}", "marz.dat"),
    ],
)
def test_the_name_without_its_version_gives_the_identity(tmp_path, name, product, file_name):
    found = archive(tmp_path, written(tmp_path, ROWS, name))
    assert re.fullmatch(f"{COLLECTION}:{product}", found.line["source"]["id"])
    assert found.file == found.label.with_name(file_name or name)
    assert f"P,{found.line['source']['id']}::1.0" in next(found.label.parent.glob("collection*.csv")).read_text()


@pytest.mark.parametrize(("given", "meant"), [(".", "."), ("link", "far/away"), ("link/..", "far")])
def test_the_output_folder_may_be_named_by_any_path(tmp_path, monkeypatch, given, meant):
    (tmp_path / "far/away").mkdir(parents=True)
    (tmp_path / "link").symlink_to("far/away")
    monkeypatch.chdir(tmp_path)
    for _ in ("added", "unchanged"):
        product = archive(Path(given), TABLE)
        assert (tmp_path / meant / "out" / product.line["outputs"][1]["path"]).read_bytes() == TABLE.read_bytes()


def test_of_two_versions_the_later_is_archived(tmp_path):
    later, earlier = archive_all(tmp_path, written(tmp_path, ROWS, "a_v10.csv"), written(tmp_path, ROWS, "a_v9.csv"))
    assert later.file.name == "a_v10.csv"
    assert "Version 10 of this product" in earlier.messages("unsupported")


def test_a_granule_that_names_the_file_gives_the_identity(tmp_path):
    product = archive(tmp_path, CDF, records=[RECORD, granule_of(CDF)])
    assert product.line["source"]["id"] == f"{COLLECTION}:first_day"
    assert md5(CDF.read_bytes()).hexdigest() in product.messages("conflict")
    (line,) = [line for line in product.report if line["source"]["type"] == "Granule"]
    assert (line["status"], line["outputs"][0]) == ("converted", product.line["outputs"][0])


def test_a_granule_gives_its_times_only_where_the_file_has_none(tmp_path):
    files = [written(tmp_path, "a,b\n1,2\n", "timeless.csv"), TABLE]
    for path, day, status in zip(files, (10, 12), ("mapped", "unmapped"), strict=True):
        product = archive(tmp_path / path.stem, path, records=[RECORD, granule_of(path)])
        assert product.texts("start_date_time") == [f"2021-02-{day}T00:00:00Z"]
        (line,) = [line for line in product.report if line["source"]["type"] == "Granule"]
        assert [field["status"] for field in line["fields"] if field["path"].endswith("StartDate")] == [status]


def test_a_version_that_comes_in_a_later_run_replaces_only_an_earlier_one(tmp_path):
    for version in (1, 3, 2):
        archive(tmp_path, written(tmp_path, ROWS, f"a_v{version}.csv"))
    assert [path.name for path in (tmp_path / "out").rglob("a_v*")] == ["a_v3.csv"]


def test_converted_back_they_are_granules_and_parameters(tmp_path):
    archive_all(tmp_path, CDF, TABLE, records=[RECORD, granule_of(CDF)])
    # With the copy of the source record, the Parameters would come from that and not from the labels.
    for copy in (tmp_path / "out").rglob("spase_description.*"):
        copy.unlink()
    records = [
        crosswalk.load(data)
        for path, data in crosswalk.convert(tmp_path / "out").files.items()
        if path.endswith(".xml")
    ]
    granules = [record for record in records if isinstance(record, crosswalk.spase.Granule)]
    assert [granule.parent_id for granule in granules] == [DATA_SET, DATA_SET]
    assert GRANULE_ID in [granule.resource_id for granule in granules]
    (data_set,) = [record for record in records if record.resource_id == DATA_SET]
    field = next(parameter for parameter in data_set.parameter if parameter.parameter_key == "B")
    assert (field.name, field.units, field.structure.size) == ("Magnetic field", "nT", "3")
    assert (field.coordinate_system.coordinate_system_name, field.field.field_quantity) == ("MSO", "Magnetic")


def test_with_several_data_sets_a_file_finds_its_own(tmp_path):
    other = RECORD.read_text().replace("MAG/PT1S", "MAG/PT4S").replace("KES_MAG_1S", "KES_MAG").encode()
    files = [
        shutil.copy(CDF, tmp_path / "a.cdf"),
        *(written(tmp_path, ROWS, f"{name}.csv") for name in ("b", "kes_mag_1", "kes_mag_1s_2")),
    ]
    by_attribute, lost, short, long = archive_all(tmp_path, *files, records=[RECORD, other])
    assert [each.label.parent.name for each in (by_attribute, short, long)] == [
        "data_mag_pt1s",
        "data_mag_pt4s",
        "data_mag_pt1s",
    ]
    assert "convert it with only its own" in lost.messages("failed")


def test_what_the_label_must_name_is_asked_of_the_data_set(tmp_path):
    record = RECORD.read_text().replace("<ObservedRegion>Mars</ObservedRegion>", "").encode()
    product = archive(tmp_path, TABLE, records=[record], references=[])
    assert "must name a mission and a target" in product.messages("failed")
    assert [(asked["record"], asked["key"]) for asked in product.line["questions"]] == [
        (DATA_SET, "mission"),
        (DATA_SET, "targets"),
    ]
    decisions = written(
        tmp_path, f"record,key,answer\n{DATA_SET},mission,MAVEN\n{DATA_SET},targets,Phobos\n", "decisions.csv"
    )
    product = archive(tmp_path, TABLE, records=[record], references=[], decisions=decisions)
    assert {"MAVEN", "Phobos"} <= set(product.texts("name"))


def test_a_data_set_with_no_level_still_gives_its_mission(tmp_path):
    record = RECORD.read_text().replace("<ProcessingLevel>Calibrated</ProcessingLevel>", "").encode()
    assert "data_to_investigation" in archive(tmp_path, TABLE, records=[record]).texts("reference_type")


def test_without_an_archive_prefix_the_file_is_beside_an_external_label(tmp_path):
    product = archive(tmp_path, CDF, lid_prefix=None)
    assert product.texts("product_class") == ["Product_External"]
    assert product.file.read_bytes() == CDF.read_bytes()
    assert product.texts("md5_checksum") == [md5(CDF.read_bytes()).hexdigest()]
    assert product.texts("stop_date_time") == ["2021-02-11T00:00:59Z"]


def test_a_rerun_rewrites_only_what_has_changed(tmp_path):
    table = written(tmp_path, ROWS)
    before = {each.file.name: each.file.stat() for each in archive_all(tmp_path, CDF, TABLE, table)}
    table.write_text(ROWS.replace(",1", ",2"))
    after = {each.file.name: each.file.stat() for each in archive_all(tmp_path, CDF, TABLE, table)}
    assert [name for name in before if before[name].st_ino != after[name].st_ino] == [table.name]


def test_the_same_bytes_with_any_number_of_jobs(tmp_path):
    for jobs in (1, 2):
        archive_all(tmp_path / str(jobs), *[CDF, TABLE][:: 3 - 2 * jobs], jobs=jobs)
    assert files_in(tmp_path / "1") == files_in(tmp_path / "2")


@needs_shared
@pytest.mark.parametrize("prefix", ["urn:nasa:pds", None])
def test_the_delivery_is_valid(tmp_path, prefix):
    fixed = written(tmp_path, "# Fixed\n2021-03-01  1.5\n2021-03-02 -2.5\n# End\n", "fixed.txt")
    archive_all(tmp_path, CDF, TABLE, fixed, records=[RECORD, granule_of(CDF)], follow=True, lid_prefix=prefix)
    results = validate(tmp_path / "out", schemas=SCHEMAS).results
    assert [finding for result in results for finding in result.findings if finding.severity == "error"] == []
