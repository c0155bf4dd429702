"""What is asked, and what a decision does to it."""

import json

import pytest
from click.testing import CliRunner

import crosswalk
from crosswalk.cli import main
from records import COLLECTION, DATA_SET, INSTRUMENT, PDS4_INSTRUMENT, Result, edited, one

MAG = "spase://Example/Instrument/Kestrel/MAG"
DATA = "spase://Example/NumericalData/Kestrel/MAG/PT1S"


def decisions(*rows):
    return "\n".join(["record,key,answer,note", *rows]).encode()


def untyped(name="Box"):
    return edited(
        INSTRUMENT,
        ("agnetometer", "hing"),
        ResourceID=f"spase://Example/Instrument/Kestrel/{name}",
        InstrumentType="Unspecified",
        ResourceName=name,
        AlternateName=None,
        Description="It is on board.",
    )


def asked(result):
    return {question["key"]: question for question in result.line["questions"]}


def test_a_placeholder_is_a_question_and_an_assumption():
    result = one(untyped())
    question = asked(result)["instrument_type"]
    assert list(question) == ["key", "now", "suggested", "reason"]
    assert [question["now"]] == result["Type_List/type"]
    assert result.assumed("Type_List/type")[0]["question"] == "instrument_type"


def test_what_the_record_states_is_not_asked():
    assert "instrument_type" not in asked(one(INSTRUMENT))


def test_an_answer_is_written_and_is_no_longer_asked_or_assumed():
    result = one(untyped(), decisions=decisions("spase://Example/Instrument/Kestrel/Box,instrument_type,lidar"))
    assert result["Type_List/type"] == ["Lidar"]
    assert result.line["decided"] == [{"key": "instrument_type", "answer": "Lidar"}]
    assert "instrument_type" not in asked(result)
    assert result.assumed("Type_List/type") == []
    assert result.conversion.warnings == ()


def test_an_exact_row_overrules_the_source_and_the_report_says_so():
    result = one(INSTRUMENT, decisions=decisions(f"{MAG},instrument_type,Lidar"))
    assert result["Type_List/type"] == ["Lidar"]
    assert result.status("InstrumentType") in ("noted", "unmapped")
    assert "A decision gives instrument_type as Lidar" in result.field("InstrumentType")["reason"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_prefix_row_answers_only_what_is_asked_and_the_longest_wins(jobs):
    rows = decisions(
        "spase://Example/Instrument/Kestrel/B*,instrument_type,Lidar",
        "*,instrument_type,Radar",
        "spase://Example/Instrument/Kestrel/Bin,instrument_type,Camera",
    )
    sources = [crosswalk.Source(name, untyped(name)) for name in ("Box", "Bin", "Can")]
    conversion = crosswalk.convert(INSTRUMENT, *sources, decisions=rows, jobs=jobs)
    types = {line["source"]["id"][-3:]: Result(conversion, line)["Type_List/type"] for line in conversion.report}
    assert types == {"MAG": ["Magnetometer"], "Box": ["Lidar"], "Bin": ["Camera"], "Can": ["Radar"]}
    assert conversion.warnings == ()


def test_a_missing_value_is_asked_with_nothing_now():
    record = edited(DATA_SET, ProcessingLevel=None)
    assert asked(one(record))["processing_level"]["now"] is None
    result = one(record, decisions=decisions("spase://Example/NumericalData/*,processing_level,partially processed"))
    assert result["processing_level"] == ["Partially Processed"]
    assert result["discipline_name"] == ["Fields"]


def test_an_answer_that_cannot_stand_in_the_output_is_a_warning():
    record = edited(DATA_SET, ProcessingLevel=None)
    result = one(record, decisions=decisions(f"{DATA},purpose,Checkout"))
    assert result["purpose"] == []
    assert "The decision on purpose is not in the output" in result.messages


def test_decisions_towards_spase_take_a_lid_or_a_lidvid():
    lid = one(COLLECTION).line["source"]["id"]
    rows = decisions(f"{lid}::1.0,measurement_type,Dust; waves", f"{lid.upper()},format,CDF", f"{lid},region,Pluto")
    result = one(COLLECTION, decisions=rows)
    assert (result["MeasurementType"], result["Format"]) == (["Dust", "Waves"], ["CDF"])
    assert result["ObservedRegion"] == ["Pluto"]


def test_an_instrument_gets_the_observatory_that_is_decided():
    lid, observatory = one(PDS4_INSTRUMENT).line["source"]["id"], "spase://SMWG/Observatory/Heron"
    assert one(PDS4_INSTRUMENT, decisions=decisions(f"{lid},observatory,{observatory}"))["ObservatoryID"] == [
        observatory
    ]


@pytest.mark.parametrize(
    "row", ["spase://Nobody/Instrument/X,instrument_type,Lidar", f"{MAG},purpose,Science", "*,instrument_type,Lidar"]
)
def test_a_row_that_matches_nothing_is_a_warning(row):
    (warning,) = one(INSTRUMENT, decisions=decisions(row)).conversion.warnings
    assert warning.startswith("decisions, row 2: matches nothing")


def test_an_overlay_can_add_a_question():
    overlay = [
        crosswalk.Source("q.yaml", b"{format: 1, question: serial, asks: Which unit is it, form: text}"),
        crosswalk.Source(
            "r.yaml",
            b"format: 1\nrule_set: instrument-instrument\nrules:\n"
            b"  - {id: mine.serial, pds4: Instrument/serial_number, answer: serial}\n"
            b"  - {id: mine.any, pds4: Instrument/serial_number, ask: serial, suggest: $short_name, reason: Needed.}",
        ),
    ]
    expected = {"key": "serial", "now": None, "suggested": "MAG", "reason": "Needed."}
    assert asked(one(INSTRUMENT, mappings=overlay))["serial"] == expected
    assert one(INSTRUMENT, mappings=overlay, decisions=decisions("*,serial,FM-2"))["serial_number"] == ["FM-2"]


def test_a_rule_cannot_name_an_unknown_question():
    rules = b"{format: 1, rule_set: header, rules: [{id: x, pds4: Identification_Area/title, answer: nope}]}"
    with pytest.raises(crosswalk.MappingError, match="rule x: unknown question nope"):
        one(INSTRUMENT, mappings=[crosswalk.Source("r.yaml", rules)])


def test_the_loop_on_the_command_line(tmp_path):
    def run(*arguments):
        return CliRunner().invoke(main, list(map(str, arguments)))

    source, out, file = tmp_path / "in", tmp_path / "out", tmp_path / "decisions.csv"
    source.mkdir()
    (source / "box.xml").write_bytes(untyped())
    (source / "sum.xml").write_bytes(edited(untyped("Sum"), ResourceName="=1+1"))

    first = run("convert", source, "-o", out)
    assert first.exit_code == 0
    assert "2 questions are open" in first.stderr.splitlines()[-1]
    assert run("convert", source, "-o", out, "--strict-questions").exit_code == 1
    assert "instrument_type (2)" in run("questions", out).stdout
    assert [entry["name"] for entry in json.loads(run("questions", out, "--format", "json").stdout)] == ["Box", "=1+1"]
    assert run("questions", out, "--key", "nope").exit_code == 2

    sheet = run("questions", out, "--format", "csv").stdout
    assert ",'=1+1," in sheet
    file.write_text(sheet)
    assert run("convert", source, "-o", out, "--decisions", file, "--strict-questions").exit_code == 1
    file.write_text(sheet.replace(",instrument_type,,", ",instrument_type,Lidar,"))
    assert run("convert", source, "-o", out, "--decisions", file, "--strict-questions").exit_code == 0
    assert run("questions", out).stdout == "No question is open.\n"

    file.write_text(sheet.replace(",instrument_type,,", ",instrument_type,Lidr,"))
    wrong = run("convert", source, "-o", out, "--decisions", file)
    assert wrong.exit_code == 2
    assert "decisions.csv, row 2" in wrong.stderr
