"""No placeholder is published unmarked."""

import re

from click.testing import CliRunner
from publishing.curating import PRODUCT_LABEL

from crosswalk.cli import main

RECORD = "NumericalData/PDS4/petrel_fgm/data.xml"


def asked(output):
    return sorted(re.findall(r"^  question (\w+) of urn:nasa:pds:petrel_fgm:data: now", output, re.MULTILINE))


def test_placeholders_are_named_under_their_record_until_a_curator_replaces_them(case):
    desk = case("4-placeholder")
    output = desk.publish()
    assert output.startswith(f"added     {RECORD}\n  question")
    assert asked(output) == asked(desk.publish()) == ["format", "measurement_type"]
    desk.edit_record(RECORD, ">Binary<", ">CDF<")
    assert asked(desk.publish()) == ["measurement_type"]


def test_the_report_gives_the_file_whose_answers_replace_the_placeholders(case, tmp_path):
    desk, answers = case("4-placeholder"), tmp_path / "answers.csv"
    desk.publish("--report", tmp_path / "report")
    sheet = CliRunner().invoke(main, ["questions", str(tmp_path / "report"), "--format", "csv"]).stdout
    answers.write_text(sheet.replace(",format,,", ",format,CSV,").replace("_type,,", "_type,MagneticField,"))
    assert asked(desk.update("--decisions", answers)) == []
    assert desk.values(RECORD, "Format") + desk.values(RECORD, "MeasurementType") == ["CSV", "MagneticField"]


def test_a_report_inside_the_registry_is_wrong_usage(desk):
    assert "inside the registry" in desk.publish("--report", desk.registry / "report", exit_code=2)


def test_a_file_with_no_address_asks_for_the_base_url_and_then_takes_it(desk):
    granule = "Granule/PDS4/heron_mag/data/mag_20220101.xml"
    desk.edit_label(PRODUCT_LABEL, "<file_URL>https://example.org/heron_mag/data/mag_20220101.csv</file_URL>", "")
    assert "instead of their file: 1. Give --base-url." in desk.publish()
    assert desk.values(granule, "URL")[0].endswith("/viewCollection.jsp?identifier=urn:nasa:pds:heron_mag:data")
    desk.update("--base-url", "https://example.org/v1")
    assert desk.values(granule, "URL")[:-1] == ["https://example.org/v1/heron_mag/data/mag_20220101.csv"]


def test_a_records_warnings_are_shown(desk):
    (desk.labels / "heron_mag/data/collection_data.csv").write_text("")
    assert re.search(r"warning: NumericalData/PDS4/heron_mag/data.xml: .*inventory", desk.publish())
