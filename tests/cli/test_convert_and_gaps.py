import csv
import gc
import inspect
import io
import json
import subprocess
import sys

import pytest
from click.testing import CliRunner

import crosswalk
from crosswalk.cli import main
from crosswalk.mapping.transforms import load_mappings
from records import DATA_SET, INSTRUMENT, SPASE, edited, one


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, list(map(str, arguments)), input=stdin, catch_exceptions=False)


@pytest.fixture
def folder(tmp_path):
    assert run("convert", SPASE, "-o", tmp_path).exit_code == 0
    return tmp_path


def test_one_record_goes_to_standard_output_and_the_summary_to_standard_error():
    for result in (run("convert", DATA_SET), run("convert", "-", stdin=DATA_SET.read_bytes())):
        assert result.exit_code == 0
        assert result.stdout_bytes == one(DATA_SET).outputs[0]
        assert "assumed: version_id = 1.0" in result.stderr
        assert "1 converted, 0 failed, 0 unsupported." in result.stderr


def test_the_same_assumption_in_two_places_is_shown_once():
    position = (
        "<Parameter><Name>Position</Name><CoordinateSystem>"
        "<CoordinateRepresentation>Cartesian</CoordinateRepresentation><CoordinateSystemName>HEE</CoordinateSystemName>"
        "</CoordinateSystem></Parameter>"
    )
    result = run("convert", "-", stdin=DATA_SET.read_text().replace("</NumericalData>", f"{position}</NumericalData>"))
    assert result.stdout.count("<geom:geometry_reference_time_utc>") == 2
    assert result.stderr.count("assumed: geometry_reference_time_utc") == 1


def test_a_local_conversion_loads_neither_the_network_nor_the_web_app():
    code = (
        "import sys, crosswalk; crosswalk.convert(sys.argv[1]); print({'requests', 'flask', 'lxml'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code, SPASE], text=True) == "set()\n"


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ([INSTRUMENT, "--strict"], 1, "--strict"),
        ([SPASE / "Person"], 1, "0 converted"),
        ([INSTRUMENT, "--to", "spase"], 1, "No record to convert"),
        ([SPASE], 2, "give -o DIR"),
        (["nowhere.xml"], 2, "nowhere.xml: no such file"),
        ([INSTRUMENT, "--with", "nowhere"], 2, "nowhere: no such file"),
        ([INSTRUMENT, "--mappings", "nowhere"], 2, "nowhere: no such folder"),
        ([INSTRUMENT, "--lid-prefix", "NASA"], 2, "--lid-prefix must be"),
        ([INSTRUMENT, "--authority", "../x"], 2, "--authority must be"),
        ([INSTRUMENT, "--date", "2024-02-30"], 2, "no such day"),
        ([INSTRUMENT, "--jobs", "0"], 2, "--jobs"),
        ([INSTRUMENT, "-o", INSTRUMENT], 1, "cannot be written"),
        ([INSTRUMENT, "--validate"], 0, "Checks run"),
    ],
)
def test_exit_status(arguments, status, message):
    result = run("convert", *arguments)
    assert result.exit_code == status
    assert message in result.stderr


def test_a_failure_is_shown_as_text_and_the_run_goes_on(tmp_path):
    bad = tmp_path / "[red]bad\x1b.xml"
    bad.write_text("<Spase>")
    result = run("convert", bad, INSTRUMENT, "-o", tmp_path / "out")
    assert result.exit_code == 1
    assert "[red]bad .xml: line 1" in result.stderr
    assert [line["status"] for line in crosswalk.read_report(tmp_path / "out")].count("converted") == 1


def test_gaps_are_ranked_by_loss_and_records_with_a_reason_and_an_example(folder):
    gaps = json.loads(run("gaps", folder, "--format", "json").stdout)
    ranks = [
        (gap["routine"], ["unmapped", "noted", "approximated"].index(gap["status"]), -gap["records"]) for gap in gaps
    ]
    assert ranks == sorted(ranks)
    version = next(gap for gap in gaps if gap["routine"])
    assert (version["path"], version["records"], version["example_value"]) == ("/Spase/Version", 12, "2.7.1")
    parameters = next(gap for gap in gaps if gap["path"].endswith("/Parameter"))
    assert (parameters["records"], parameters["fields"]) == (2, 3)
    table = run("gaps", folder, "--status", "unmapped", "--limit", "1").stdout
    assert next(gap for gap in gaps if gap["status"] == "unmapped")["path"] in table
    assert "--limit 0 shows all" in table


def test_gaps_that_nobody_can_act_on_are_folded(folder):
    table = run("gaps", folder).stdout
    assert "/Spase/Version" not in table
    assert "no action needed): Version" in table
    assert "/Spase/Version" in run("gaps", folder, "--limit", "0").stdout


def test_each_gap_has_a_remedy_whose_means_exist(folder):
    assert all(gap["advice"] for gap in json.loads(run("gaps", folder, "--format", "json").stdout))
    assert "Their labels describe each variable. Use --data." in " ".join(run("gaps", folder).stdout.split())
    mappings = load_mappings()
    remedies = mappings.layers("routine_gaps")[0]["remedies"]
    known = {
        "option": inspect.signature(crosswalk.convert).parameters,
        "question": mappings.questions,
        "vocabulary": [vocabulary.name for vocabulary in mappings.vocabularies()],
    }
    assert [each[key] for each in remedies for key in known if key in each and each[key] not in known[key]] == []


def test_a_spreadsheet_takes_no_value_for_a_formula(tmp_path):
    crosswalk.convert(edited(DATA_SET, Caveats="=1+1"), output=tmp_path)
    rows = csv.DictReader(io.StringIO(run("gaps", tmp_path, "--format", "csv").stdout))
    assert next(row for row in rows if row["path"].endswith("Caveats"))["example_value"] == "'=1+1"


@pytest.mark.parametrize(
    ("report", "message"),
    [
        (None, "a report is written by"),
        ("nonsense", "line 1: not a line"),
        ('{"format": 9}', "needs a later version"),
        ('{"format": 1}', "lacks"),
    ],
)
def test_gaps_of_no_report(tmp_path, report, message):
    if report:
        (tmp_path / "report.jsonl").write_text(report)
    result = run("gaps", tmp_path)
    assert result.exit_code == 2
    assert message in result.stderr


def test_mappings_check(tmp_path):
    assert "agree" in run("mappings", "check").stdout
    (tmp_path / "mine.yaml").write_text("format: 1\nvocabulary: role\nterms: [{spase: Boss, match: none, reason: x}]")
    result = run("mappings", "check", tmp_path)
    assert result.exit_code == 1
    assert "mine.yaml, line 3: Boss" in result.stderr


def test_version_and_help():
    assert run("--version").stdout == f"crosswalk {crosswalk.__version__}\n"
    for command in ("convert", "gaps", "validate", "publish", "serve"):
        assert f"  crosswalk {command} " in run(command, "--help").stdout


def test_validation_after_a_conversion_has_the_garbage_collector_back():
    before = gc.get_threshold()
    gc.set_threshold(700)
    try:
        assert run("convert", INSTRUMENT, "--validate").exit_code == 0
        assert gc.get_threshold()[0] == 700
    finally:
        gc.set_threshold(*before)
