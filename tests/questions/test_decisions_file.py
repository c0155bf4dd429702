"""A decisions file, as people and spreadsheets save it."""

import codecs
import re

import pytest

from crosswalk import UsageError
from crosswalk.mapping.transforms import load_mappings
from crosswalk.questions.decisions_file import read_decisions

A, B = "spase://X/Instrument/A", "urn:nasa:pds:b:data"
PLAIN = f'record,key,answer,note\n{A},instrument_type,Gas Analyzer,Müller\n{B},format,"CDF; CSV",\n'
MEANT = [(A, "instrument_type", ("Gas Analyzer",)), (B, "format", ("CDF", "CSV"))]


def read(data):
    data = data.encode() if isinstance(data, str) else data
    return [row[1:] for row in read_decisions(data, lambda: load_mappings().questions).rows]


@pytest.mark.parametrize(
    "data",
    [
        PLAIN,
        codecs.BOM_UTF8 + PLAIN.encode(),
        PLAIN.replace(",", "\t").encode("utf-16"),
        PLAIN.encode("cp1252"),
        PLAIN.replace("Müller", "Примечание").encode("cp1251"),
        PLAIN.replace("Müller", "表のメモ").encode("shift_jis"),
        PLAIN.replace(",", ";").replace("\n", "\r\n"),
        "sep=;\r" + PLAIN.replace(",", ";").replace("\n", "\r"),
        "Our answers,,,\n\n" + PLAIN.replace("\n", "\n,,,\n\n"),
        PLAIN.replace(",", " , ").replace('" ,', '",'),
        PLAIN.replace("record,key", "RECORD,Key").replace("instrument_type,Gas A", "Instrument Type,gas\xa0a"),
        PLAIN + PLAIN,
        PLAIN + f"{A},purpose,,not yet\n{A},no such key,,\n",
        f"now,answer,format,key,record\nx,Gas Analyzer,1,instrument_type,{A}\ny,CDF;CSV,1.0,format,{B}\n",
    ],
)
def test_the_way_it_was_saved_changes_nothing(data):
    assert read(data) == MEANT


def test_an_empty_file_decides_nothing():
    assert read("") == read("record,key,answer\n") == []


def test_a_registered_name_stands_for_its_lid():
    assert read(f"record,key,answer\n{A},targets,mars") == [
        (A, "targets", ("urn:nasa:pds:context:target:planet.mars",))
    ]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        (f"{A},instrument_typ,Lidar", 'row 2: "instrument_typ" is not a key; .* instrument_type'),
        (f"\n{A},instrument_type,Spectrometr", "row 3: .* the nearest are Spectrometer"),
        (f"{A},processing_level,L2", "choose from .*Calibrated"),
        (f"{A},instrument_type,Lidar; Radar", "takes one answer"),
        (f"{A},targets,Marz", "no target is registered as .* Mars"),
        (f"{A},mission,urn:nasa:pds:context:target:planet.mars", "is no investigation's LID"),
        (f"{A},same_as,spase://X/Observatory/B", "is not a SPASE ID of the form"),
        (f"{A},same_as,B", "is not a LID"),
        (f"{B},same_as,urn:nasa:pds:c:data", "is not a SPASE ID"),
        (f"{B},observatory,spase://X/Person/B", "is not a SPASE ID of the form spase://SMWG/Observatory"),
        (f"{A},bundle,two words", "is not a bundle's identifier"),
        (f"{A},kind:x,ground", "kind alone"),
        (",kind,ground", "`record` must be an identifier"),
        ("spase://*/A,kind,ground", "`record` must be an identifier"),
        (f"{A},kind,ground\n{A.lower()},kind,group", "row 3: row 2 answers the same question with ground"),
        (f'{A},kind,ground,"open\n{B},format,CDF,', "row 2: not valid CSV"),
        (f"{A},kind,ground,,2", "reads decisions of format 1"),
    ],
)
def test_a_wrong_row_is_named_with_its_cause(rows, message):
    with pytest.raises(UsageError, match=message):
        read(f"record,key,answer,note,format\n{rows}\n")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("a,b,c\n1,2,3", "no row names the columns record, key, answer"),
        (b"PK\x03\x04", "save it as CSV"),
        ("record,key,answer,answer", "two columns are named answer"),
        (f"record;key;answer;note\n{B};format;CDF;CSV;mine", "more cells than the header"),
        ("record,key,answer\nspase://X/Щёлк,kind,ground".encode("cp1251"), "save it as CSV UTF-8"),
    ],
)
def test_a_file_that_cannot_be_trusted_is_refused(data, message):
    with pytest.raises(UsageError, match=re.escape(message)):
        read(data)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(UsageError, match=r"none\.csv: cannot be read"):
        read(tmp_path / "none.csv")
