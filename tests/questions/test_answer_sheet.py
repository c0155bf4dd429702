"""Answers go into a curator's own file, and nothing else in it changes."""

import codecs

import pytest

from crosswalk import OutputError, UsageError
from crosswalk.mapping.transforms import load_mappings
from crosswalk.questions import answer_sheet
from crosswalk.questions.answer_sheet import Answer, AnswerSheet

RAW = Answer("spase://A/NumericalData/B", "processing_level", "Raw")
THEIRS = (
    "Our answers;;;\r\n"
    "Note;Key;Record;Answer\r\n"
    "- see José's paper;Processing Level;SPASE://a/NumericalData/b;{}\r\n"
    ";;;\r\n"
    '=A1;targets;spase://A/NumericalData/C;"Mars; Venus"\r\n'
)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "decisions.csv"


@pytest.fixture
def sheet(path):
    return AnswerSheet(load_mappings().questions, path=path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_an_answer_fills_the_row_that_asks_it_and_taking_it_back_empties_it(sheet, path, encoding):
    path.write_bytes(THEIRS.format("").encode(encoding))
    sheet.write([RAW])
    assert path.read_bytes() == THEIRS.format("Raw").encode(encoding)
    sheet.write([RAW._replace(answer="")])
    assert path.read_bytes() == THEIRS.format("").encode(encoding)


def test_a_new_row_follows_the_files_columns_and_an_unknown_code_page_stays(sheet, path):
    before = "note\tanswer\tkey\trecord\nЩёлк\t\t\t\n".encode("cp1251")
    path.write_bytes(before)
    sheet.write([RAW])
    assert path.read_bytes() == before + b"\tRaw\tprocessing_level\tspase://A/NumericalData/B\n"
    sheet.write([RAW._replace(answer="")])
    assert path.read_bytes() == before


def test_a_new_file_states_its_format_and_keeps_text_as_text(sheet, path):
    sheet.write([RAW._replace(record="=1+1")])
    expected = b"record,key,answer,note,format\r\n'=1+1,processing_level,Raw,,1\r\n"
    assert path.read_bytes() == codecs.BOM_UTF8 + expected
    assert [row.record for row in sheet.decisions().rows] == ["=1+1"]


@pytest.mark.parametrize(
    ("answer", "cause"), [(RAW._replace(answer="Cooked"), "no answer to"), (RAW._replace(record="Łódź"), "code page")]
)
def test_with_one_answer_that_cannot_be_saved_none_is(sheet, path, answer, cause):
    path.write_bytes(before := THEIRS.format("").encode("cp1252"))
    with pytest.raises(UsageError, match=cause):
        sheet.write([RAW._replace(record="spase://A/NumericalData/D"), answer])
    assert path.read_bytes() == before


def test_a_file_saved_by_another_while_an_answer_is_added_keeps_both(sheet, path, monkeypatch):
    add = answer_sheet.with_answers

    def add_while_another_saves(*arguments):
        path.write_text("record,key,answer\nspase://A/NumericalData/C,purpose,Science\n")
        return add(*arguments)

    monkeypatch.setattr(answer_sheet, "with_answers", add_while_another_saves)
    sheet.write([RAW])
    assert [row.answer for row in sheet.decisions().rows] == ["Science", "Raw"]


def test_a_linked_file_stays_linked_and_private(sheet, path):
    (real := path.with_name("real.csv")).touch(0o600)
    path.symlink_to(real)
    sheet.write([RAW])
    assert (path.is_symlink(), real.stat().st_mode & 0o777, b"Raw" in real.read_bytes()) == (True, 0o600, True)


def test_a_file_that_cannot_be_written_is_named(path):
    with pytest.raises(OutputError, match=r"decisions.csv: cannot be written.*not saved"):
        AnswerSheet(load_mappings().questions, path=path.parent / "gone" / path.name).write([RAW])
