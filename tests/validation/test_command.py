import json

import pytest
from click.testing import CliRunner
from validation import delivery as d
from validation.delivery import FILES, edited, line_of, write

from crosswalk.cli.validate import validate as command
from crosswalk.errors import UsageError
from crosswalk.validation import Validation, validate

RECORD = FILES[d.SPASE_RECORD]


def test_a_pass_says_which_checks_ran():
    result = CliRunner().invoke(command, ["-"], input=RECORD)
    assert result.exit_code == 0
    assert result.output.splitlines() == [
        "Checks run: xml, declarations, model, registry",
        "Skipped xsd for 1 file: no schema is installed for SPASE 2.7.1; run `crosswalk schemas fetch --spase 2.7.1`",
        "1 file checked: 0 errors, 0 warnings."
        " Official schemas were missing for 1 file, so this is not a full validation.",
    ]


def test_an_error_is_given_with_file_and_line(tmp_path):
    result = CliRunner().invoke(command, [str(write(tmp_path, edited(d.PRODUCT_LABEL, '">7<', '">8<')))])
    lines = result.output.splitlines()
    place = f"{tmp_path / d.PRODUCT_LABEL}:{line_of(FILES[d.PRODUCT_LABEL], '<file_size')}"
    assert (result.exit_code, lines[0]) == (1, f"{place}: error: day1.txt has 7 bytes, not 8")
    assert lines[-1].startswith("5 files checked: 1 error in 1 file, 0 warnings.")


def test_an_input_must_exist(tmp_path):
    with pytest.raises(UsageError, match=r"absent\.xml: no such file or folder"):
        validate(tmp_path / "absent.xml")


def test_a_damaged_zip_is_named(tmp_path):
    (tmp_path / "out.zip").write_bytes(b"PK")
    with pytest.raises(UsageError, match=r"out\.zip: cannot be unpacked"):
        validate(tmp_path / "out.zip")


def test_errors_follow_the_warnings(tmp_path):
    output = CliRunner().invoke(command, [str(write(tmp_path, {d.DATA: None, "probe/notes.txt": ""}))]).output
    assert [line.split(": ")[1] for line in output.splitlines()[:2]] == ["warning", "error"]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "the file is empty"),
        (b"<html/>", "neither SPASE nor PDS4"),
        (b'<!DOCTYPE Spase [<!ENTITY a "b">]><Spase/>', "entity declarations are not allowed"),
        (b"<a>" * 101 + b"</a>" * 101, "nested deeper than the limit"),
    ],
    ids=["empty", "HTML", "entity", "deep"],
)
def test_what_cannot_be_read_is_a_finding(data, words):
    [result] = validate(data).results
    assert (result.ok, result.standard, result.checks) == (False, None, ("xml",))
    assert words in result.findings[0].message


@pytest.mark.parametrize("encoding", ["utf-16", "iso-8859-1", "shift_jis"])
def test_any_declared_encoding_passes(encoding):
    [result] = validate(RECORD.replace("UTF-8", encoding).replace("test.", "test at 5°.").encode(encoding)).results
    assert result.findings == ()


def test_json_is_checked_without_line_numbers():
    record = {"Spase": {"Version": "2.7.1", "Person": {"ResourceID": "spase://SMWG/Person/Ada.Byron"}}}
    [finding] = validate(json.dumps(record).encode()).results[0].findings
    assert (finding.line, finding.message) == (None, "Person lacks OrganizationName")


def test_a_validation_serialises_with_its_verdict():
    assert json.loads(validate(b"").model_dump_json())["ok"] is False
    assert "ok" in Validation.model_json_schema(mode="serialization")["required"]
