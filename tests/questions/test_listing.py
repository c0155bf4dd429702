"""A question is listed once for each thing to decide, and one answer settles all the records that ask it."""

import csv
import io

import pytest
from click.testing import CliRunner

import crosswalk
from crosswalk.cli import main
from records import DATA_SET, edited, result_for

DATA = "spase://Example/NumericalData/"


def without_level(path, name, instrument="MAG"):
    record = edited(
        DATA_SET,
        ResourceID=DATA + path,
        ResourceName=name,
        ProcessingLevel=None,
        InstrumentID=f"spase://Example/Instrument/Kestrel/{instrument}",
    )
    return crosswalk.Source(f"{path}.xml", record)


SOURCES = [
    *(without_level(f"Kestrel/MAG/Full/{number}", "Field") for number in range(3)),
    without_level("Kestrel/MAG/L0/a", "Level 0 field"),
    without_level("Kestrel/MAG/L0/b", "Level 0 field"),
    without_level("Kestrel/MAG/L0s", "Field"),
    without_level("Heron/MAG/a", "Field"),
]


def levels_asked(folder, *options):
    listed = CliRunner().invoke(main, ["questions", str(folder), "--format=csv", "--key=processing_level", *options])
    return list(csv.DictReader(io.StringIO(listed.stdout)))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("out")
    crosswalk.convert(*SOURCES, output=folder)
    return folder


def test_records_that_ask_the_same_share_a_row_whose_prefix_reaches_no_other(folder):
    assert {(row["record"].removeprefix(DATA), row["suggested"], row["records"]) for row in levels_asked(folder)} == {
        ("Kestrel/MAG/Full/*", "Calibrated", "3"),
        ("Kestrel/MAG/L0/*", "Raw", "2"),
        ("Kestrel/MAG/L0s", "Calibrated", "1"),
        ("Heron/MAG/a", "Calibrated", "1"),
    }


def test_each_record_can_still_be_listed(folder):
    assert len(levels_asked(folder, "--each")) == len(SOURCES)


def test_one_answer_settles_the_records_of_its_row_and_no_other():
    conversion = crosswalk.convert(
        *SOURCES, decisions=f"record,key,answer\n{DATA}Kestrel/MAG/L0/*,processing_level,Raw".encode()
    )
    settled = [source.name for source in SOURCES if result_for(conversion, source.name[:-4])["processing_level"]]
    assert settled == ["Kestrel/MAG/L0/a.xml", "Kestrel/MAG/L0/b.xml"]


def test_the_summary_counts_the_rows_that_are_listed(folder):
    assert crosswalk.convert(*SOURCES).summary.questions["processing_level"] == len(levels_asked(folder))


def accept(folder, file, *options, typed=None):
    arguments = ["questions", str(folder), "--accept", "processing_level", "--into", str(file), *options]
    return CliRunner().invoke(main, arguments, input=typed)


def test_suggestions_are_shown_and_written_only_once_they_are_confirmed(folder, tmp_path):
    file = tmp_path / "decisions.csv"
    refused = accept(folder, file, typed="n\n")
    assert (refused.exit_code != 0, "suggested Raw" in refused.stdout, file.exists()) == (True, True, False)
    assert accept(folder, file, typed="y\n").exit_code == 0
    assert "processing_level" not in crosswalk.convert(*SOURCES, decisions=file).summary.questions


def test_accepting_keeps_the_answers_that_the_file_has(folder, tmp_path):
    file = tmp_path / "decisions.csv"
    rows = (f"{DATA}Heron/*,processing_level,Telemetry", f"{DATA}Kestrel/MAG/Full/1,processing_level,Derived")
    file.write_text("\n".join(("record,key,answer", *rows)))
    assert accept(folder, file, "--yes").exit_code == 0
    conversion = crosswalk.convert(*SOURCES, decisions=file)
    levels = [result_for(conversion, path)["processing_level"] for path in ("Heron/MAG/a", "Full/1", "Full/2")]
    assert levels == [["Telemetry"], ["Derived"], ["Calibrated"]]


def test_a_program_accepts_the_suggestions_that_it_picks(folder, tmp_path):
    raw = [question for question in crosswalk.open_questions(folder) if question.suggested == "Raw"]
    assert crosswalk.accept_suggestions(folder, raw, tmp_path / "d.csv") == raw
    assert f"{DATA}Kestrel/MAG/L0/*,processing_level,Raw" in (tmp_path / "d.csv").read_text()
