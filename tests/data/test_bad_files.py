"""A bad file fails alone, with its cause, and leaves nothing behind."""

import gzip
import os
import shutil
import struct
from types import SimpleNamespace

import pycdfpp
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import crosswalk
from archiving import CDF, RECORD, TABLE, archive, archive_all, written
from crosswalk.datafiles import jobs
from crosswalk.datafiles.cdf import rewriting as cdf_copy

GOOD = CDF.read_bytes()
GZIP_PARAMETERS = struct.pack(">qii", 28, 11, 5)
ROW = "2021-03-01T00:00:00Z,1,2\n"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.cdf", b"", "the file is empty"),
        ("a.cdf", GOOD[:6], "truncated"),
        ("a.cdf", GOOD[:-20], f"truncated: it has {len(GOOD) - 20} bytes"),
        ("a.cdf", GOOD.replace(GZIP_PARAMETERS, GZIP_PARAMETERS[:-1] + b"\2"), "Huffman compression"),
        ("a.cdf", b"<html>Not found</html>", "XML or HTML"),
        ("a.cdf", ROW, "does not start as a CDF file does"),
        ("a.cdf.gz", gzip.compress(GOOD, mtime=0), "unpack it first"),
        ("a.bin", bytes(range(256)), "neither a CDF file nor a text table"),
        ("a.fits", b"SIMPLE  =    T", "the FITS file is damaged or truncated"),
        ("README.txt", "These are 2 files of the Kestrel mission.\nAsk us about them.\n", "nor a text table"),
        ("a.csv", "time,a,b\n", "it has a heading and no rows"),
        ("a.csv", ROW * 4 + "\0" + ROW, "byte 100 is not text"),
        ("a.csv", "# Nothing today\n", "it has no rows"),
        (
            "a.csv",
            "t,a,b\n" + ROW * 3 + "2021-03-01T00:00:03Z,1\n" + ROW,
            "the table has 3 columns, and line 5 has 2",
        ),
        ("a.csv", "t,a,b\n2021-03-01T00:00:03Z,1\n" + ROW * 3, "line 2 has 2"),
        ("a.csv", ROW * 3 + "2021-03-01T00:0", "line 4 has 1"),
        ("a.csv", ROW + "# A gap\n" + ROW, "line 2 is a comment among the rows"),
        ("a.csv", ROW + '2021-03-01T00:00:03Z,1,"a ""b"""\n', "line 2: a PDS4 table cannot have a quote"),
        ("a.csv", ROW.encode() + b"2021-03-01T00:00:03Z,1,\xb5T\n", "line 2, column 3 is not UTF-8"),
        ("a.csv", ROW.encode("utf-16"), "UTF-16"),
        ("a.csv", '#{"parameters": [{"name": "t", "type": "isotime"}]}\n' + ROW, "declares 1 columns"),
        ("a.csv", '#{"parameters": [{"name": "t",\n' + ROW, "HAPI header cannot be read"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 30 else "",
)
def test_it_fails_alone(tmp_path, name, content, cause):
    bad = written(tmp_path, content, name)
    products = {found.line["source"]["path"]: found for found in archive_all(tmp_path, bad, TABLE)}
    assert products[str(bad)].messages("failed").startswith(f"{bad}: ")
    assert cause in products[str(bad)].messages("failed")
    assert products[str(TABLE)].file.read_bytes() == TABLE.read_bytes()
    assert list((tmp_path / "out").rglob(name)) == []


@settings(max_examples=40)
@given(st.integers(8, len(GOOD) - 1), st.sampled_from([1, 16, 127, 128, 255]))
def test_a_damaged_byte_is_never_a_fault_of_ours(tmp_path_factory, position, mask):
    folder, content = tmp_path_factory.mktemp("damaged"), bytearray(GOOD)
    content[position] ^= mask
    assert "a fault in crosswalk" not in archive(folder, written(folder, bytes(content), "a.cdf")).messages("failed")


@pytest.mark.skipif(not hasattr(os, "fork"), reason="only a forked process is cheap enough to have one for each file")
def test_a_crash_of_the_library_costs_only_that_file(tmp_path, monkeypatch):
    monkeypatch.setattr(pycdfpp, "load", lambda *_, **__: os._exit(11))
    crashed, table = archive_all(tmp_path, CDF, TABLE)
    assert "pycdfpp stopped on it" in crashed.messages("failed")
    assert table.file.exists()


def test_one_that_would_unpack_beyond_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr(cdf_copy, "MAX_UNPACKED", 1000)
    assert "would unpack to 1,206 bytes, over the limit of 1,000" in archive(tmp_path, CDF).messages("too_large")


@pytest.mark.parametrize("path", [CDF, TABLE], ids=["rewritten", "copied"])
def test_one_that_the_disk_has_no_room_for(tmp_path, monkeypatch, path):
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=100))
    assert "the output's disk has 100 free" in archive(tmp_path, path).messages("failed")


def test_without_the_libraries_the_message_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setattr(jobs, "find_spec", lambda name: name != "pycdfpp")
    with pytest.raises(crosswalk.UsageError, match=r"needs pycdfpp; .*pip install 'crosswalk\[data\]'"):
        archive(tmp_path, CDF)


def test_wrong_usage(tmp_path):
    with pytest.raises(crosswalk.UsageError, match="no such file or folder"):
        archive(tmp_path, tmp_path / "nothing")
    with pytest.raises(crosswalk.UsageError, match="needs the NumericalData record"):
        archive(tmp_path, CDF, records=[RECORD.parents[3] / "Instrument"])
