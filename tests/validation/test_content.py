"""Data files against the objects that their labels describe."""

import math
import struct
import tracemalloc

import pytest
from validation import delivery as d

from crosswalk import Source
from crosswalk.reading.records import read_document
from crosswalk.validation import validate
from support import CORPUS, needs_shared

CRLF = "Carriage-Return Line-Feed"


def tag(element, *children, **leaves):
    body = "".join(f"<{name}>{value}</{name}>" for name, value in leaves.items()) + "".join(children)
    return f"<{element}>{body}</{element}>"


def array(name, offset, *sizes, data_type="IEEE754LSBSingle"):
    axes = (tag("Axis_Array", elements=size) for size in sizes)
    return tag("Array", tag("Element_Array", data_type=data_type), *axes, name=name, offset=offset)


def header(length):
    return tag("Header", offset=0, object_length=length)


def column(data_type, **leaves):
    return tag("Field_Delimited", name="x", data_type=data_type, **leaves)


def delimited(records, *fields, offset=0, **leaves):
    leaves = {"records": records, "record_delimiter": CRLF, "field_delimiter": "Comma"} | leaves
    return tag("Table_Delimited", tag("Record_Delimited", *fields), offset=offset, **leaves)


def field(location, length, data_type="ASCII_Integer", kind="Character"):
    return tag(
        f"Field_{kind}", name=f"at {location}", field_location=location, data_type=data_type, field_length=length
    )


def group(location, length, repetitions, *fields):
    return tag("Group_Field_Character", *fields, repetitions=repetitions, group_location=location, group_length=length)


def fixed(records, length, *fields, kind="Character"):
    record = tag(f"Record_{kind}", *fields, record_length=length)
    return tag(f"Table_{kind}", record, offset=0, records=records, record_delimiter=CRLF)


def label(*objects, lid=d.PRODUCT):
    area = tag("File_Area_Observational", tag("File", file_name="day1.dat"), *objects)
    return d.label("Product_Observational", lid, area).encode()


def content_findings(validation):
    return [finding for result in validation.results for finding in result.findings if finding.check == "content"]


def check(data, *objects):
    validation = validate(Source("day1.xml", label(*objects)), Source("day1.dat", data))
    assert "content" in validation.results[0].checks
    return [f"{finding.severity}: {finding.message}" for finding in content_findings(validation)]


PAIR = column("ASCII_Integer"), column("ASCII_String")
VECTOR = tag("Group_Field_Delimited", column("ASCII_Real"), repetitions=3)
GROUPED = fixed(1, 11, field(1, 3), group(4, 6, 3, field(2, 1)))
TEXT_AND_NUMBER = field(1, 3, "ASCII_String", "Binary"), field(4, 2, "SignedMSB2", "Binary")


@pytest.mark.parametrize(
    ("data", "objects"),
    [
        (bytes(40), [header(8), array("a", 8, 2, 3), array("b", 32, 1, data_type="SignedLSB8")]),
        (b'# a\r\n1, "a,b"\r\n,\r\n', [header(5), delimited(2, *PAIR, offset=5)]),
        (b"1\ta\n", [delimited(1, *PAIR, record_delimiter="Line-Feed", field_delimiter="Horizontal Tab")]),
        (b"1,a\r\n\r\n2,b\r\n", [delimited(1, *PAIR), delimited(1, *PAIR, offset=7)]),
        (b"1,a\r\nend", [delimited(1, *PAIR, object_length=5)]),
        (b"7,1.,-.5,1E-31\r\n", [delimited(1, column("ASCII_Integer"), VECTOR)]),
        (b" 12|1|2| \r\n", [GROUPED]),
        (b"abc\xff\xff", [fixed(1, 5, *TEXT_AND_NUMBER, kind="Binary")]),
    ],
)
def test_a_true_description_passes(data, objects):
    assert check(data, *objects) == []


@pytest.mark.parametrize(
    ("data", "objects", "words"),
    [
        (bytes(31), [array("a", 8, 2, 3)], 'error: Array "a": it ends at byte 32, but day1.dat has 31 bytes'),
        (bytes(40), [header(9), array("a", 8, 2)], 'Header: it ends at byte 9, but Array "a" starts at byte 8'),
        (bytes(16), [array("b", 8, 2), array("a", 0, 2)], "warning: the objects are not listed in the order"),
        (bytes(8), [array("a", "-1", 2)], 'its offset is "-1", which is not a count'),
        (b"1,a\r\n", [delimited(2, *PAIR)], "records is 2, but the table has 1"),
        (b"1,a\r\n2,b\r\n", [delimited(1, *PAIR)], "records is 1, but the table has 2"),
        (b"1,a\r\n2,b\r\n", [delimited(2, *PAIR), array("a", 5, 1)], "records is 2, but the table has 1"),
        (b"1,a\n", [delimited(1, *PAIR)], "record 1: it has LF, but record_delimiter says CR LF"),
        (b"1,a\r\n2,b", [delimited(2, *PAIR)], "record 2: it has no line end"),
        (b"1,a\r\n2,b,c\r\n", [delimited(2, *PAIR)], "record 2 has 3 fields, but the label describes 2"),
        (b"1\r\n", [delimited(1, VECTOR.replace(">3<", f">{10**15}<"))], "but the label describes more"),
        (b'1,"a"b"\r\n', [delimited(1, *PAIR)], "its quotation marks do not enclose whole fields"),
        (b"1.5,a\r\n", [delimited(1, *PAIR)], 'record 1, field "x": "1.5" is not ASCII_Integer'),
        (b"abc\r\n", [delimited(1, column("ASCII_String", maximum_field_length=2))], "longer than the maximum"),
        (b" 12\r\n 13\r\n", [fixed(1, 6, field(1, 3))], "record 1, taken as 6 bytes: it has no line end"),
        (b" 12\r\n", [fixed(1, 5, field(1, 4))], 'field "at 1" ends at byte 4, but there is room for 3'),
        (b" 12\r\n", [fixed(1, 5, field(1, 2), field(2, 2))], "starts at byte 2, but what precedes it ends at byte 2"),
        (b" 12|1|2|x\r\n", [GROUPED], 'record 1, field "at 2": "x" is not ASCII_Integer'),
        (b" 12|1|2|3\r\n", [GROUPED.replace("repetitions>3", "repetitions>4")], "do not divide into 4 repetitions"),
        (b"ab\xff\0\0", [fixed(1, 5, *TEXT_AND_NUMBER, kind="Binary")], "is not ASCII_String"),
        (bytes(5), [fixed(1, 5, field(1, 5, "SignedMSB4", "Binary"), kind="Binary")], "but SignedMSB4 takes 4"),
    ],
)
def test_an_untrue_description_is_found(data, objects, words):
    [message] = check(data, *objects)
    assert words in message


@pytest.mark.parametrize(
    ("data_type", "right", "wrong"),
    [
        ("ASCII_Real", "-1.0E31", "NaN"),
        ("ASCII_Real", "5", "1.0D+03"),
        ("ASCII_Date_Time_YMD_UTC", "2016-12-31T23:59:60.123456Z", "2016-12-31T23:59:59.123456789Z"),
        ("ASCII_Date_Time_YMD_UTC", "2016-12-31T23Z", "2016-12-31T23:59"),
        ("ASCII_Date_Time_YMD", "2016-12-31T24:00", "2016-12-31 23:59"),
        ("ASCII_Date_Time_DOY", "2016-366T00:00", "2016-000T00:00"),
        ("ASCII_Time", "12:00:00.123456789", "12:60"),
    ],
)
def test_a_value_must_be_of_its_type(data_type, right, wrong):
    [message] = check(f"{right}\r\n{wrong}\r\n".encode(), delimited(2, column(data_type)))
    assert message.endswith(f'record 2, field "x": "{wrong}" is not {data_type}')


def test_two_products_may_not_share_a_file():
    sources = Source("a.xml", label()), Source("b.xml", label(lid=f"{d.PRODUCT}b")), Source("day1.dat", b"")
    assert "day1.dat is also the file of a.xml" in d.messages(validate(*sources))


def test_a_table_that_is_not_read_says_so():
    sources = Source("day1.xml", label(delimited(1, *PAIR))), Source("day1.dat", bytes(2 << 20))
    assert validate(*sources).results[0].skipped[-1].reason == "a table with records of over 1 MB is not read"


def test_a_table_is_never_held_whole(tmp_path):
    row = b"1," + b"a" * 2000 + b"\r\n"
    (tmp_path / "day1.dat").write_bytes(row * 4000 + b"x,a\r\n")
    (tmp_path / "day1.xml").write_bytes(label(delimited(4001, *PAIR)))
    validate(tmp_path / "day1.xml")
    tracemalloc.start()
    [finding] = content_findings(validate(tmp_path))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "record 4001" in finding.message
    assert peak < len(row) * 4000 / 8


@needs_shared
def test_the_arrays_of_a_published_label_fit_its_file():
    name = "mvn_swi_l2_onboardsvymom_20230827_v02_r01"
    published = Source(f"{name}.xml", (CORPUS / f"pds4/data/maven_swia/{name}.xml").read_bytes())
    data = (CORPUS / f"files/mvn_swi_l2_onboardsvymom/{name}.cdf").read_bytes()
    assert read_document(published.read()).root.value("File_Area_Observational/File/file_name") == f"{name}.cdf"
    whole, cut = (validate(published, Source(f"{name}.cdf", part)) for part in (data, data[: len(data) // 2]))
    assert [finding for finding in content_findings(whole) if finding.severity == "error"] == []
    assert any("it ends at byte" in finding.message for finding in content_findings(cut))


def limited(data_type, count, **constants):
    return array("a", 0, count, data_type=data_type).replace(
        "</Array>", tag("Special_Constants", **constants) + "</Array>"
    )


RANGE = {"valid_minimum": "0.0", "valid_maximum": "5.0"}


@pytest.mark.parametrize(
    ("form", "values", "constants", "words"),
    [
        ("<f", [1, 9, 9, -1], RANGE, "3 values lie outside valid_minimum 0.0 and valid_maximum 5.0, such as 9.0"),
        (">f", [1, math.nan], RANGE, "such as NaN"),
        (">f", [1, math.nan], RANGE | {"missing_constant": "NaN"}, None),
        (">f", [1, math.nan], {"valid_minimum": "0.0"}, None),
        ("<f", [-0.0, 0.0], RANGE, "1 value lies outside"),
        ("<f", [0.7], {"valid_minimum": "0.7"}, "such as 0.7"),
        ("<f", [0.7], {"valid_minimum": "0.699999988079071"}, None),
        ("<f", [-1e31], RANGE | {"invalid_constant": "-1e31"}, 'only if it is spelt "-1.0E31"'),
        ("<f", [-1e31], RANGE | {"invalid_constant": "-1.0E31"}, None),
        ("<f", [-2.0], RANGE | {"invalid_constant": "16#C0000000#"}, None),
        (">d", [1], {"valid_maximum": "5"}, "1 value lies outside valid_maximum 5"),
        (">h", [0, 5, 6, -99], {"valid_minimum": "0", "valid_maximum": "5", "missing_constant": "-99"}, "1 value lies"),
    ],
)
def test_an_array_s_values_outside_its_range_are_one_warning(form, values, constants, words):
    data_type = {"<f": "IEEE754LSBSingle", ">f": "IEEE754MSBSingle", ">d": "IEEE754MSBDouble", ">h": "SignedMSB2"}[form]
    data = b"".join(struct.pack(form, value) for value in values)
    found = check(data, limited(data_type, len(values), **constants))
    assert [message.startswith('warning: Array "a": ') and words in message for message in found] == [True] * bool(
        words
    )


@pytest.mark.parametrize(
    ("data_type", "cells", "constants", "words"),
    [
        ("ASCII_Time", "99:99:99", {"missing_constant": "99:99:99"}, None),
        ("ASCII_Real", "NaN", {"missing_constant": "NaN"}, None),
        ("ASCII_Real", "NaN", RANGE | {"missing_constant": "NaN"}, "cannot be compared with the field's valid range"),
        ("ASCII_Real", "1 6 7.5", RANGE, 'warning: Table_Delimited, field "x": 2 values lie outside'),
        ("ASCII_Real", "99999.00", RANGE | {"invalid_constant": "99999.00"}, 'only if it is spelt "99999"'),
        ("ASCII_Real", "99999.00 -1.0E31", RANGE | {"invalid_constant": "99999", "error_constant": "-1E+31"}, None),
    ],
)
def test_a_field_s_constants_and_range(data_type, cells, constants, words):
    described = tag("Field_Delimited", tag("Special_Constants", **constants), name="x", data_type=data_type)
    found = check("".join(f"{cell}\r\n" for cell in cells.split()).encode(), delimited(len(cells.split()), described))
    assert [words in message for message in found] == [True] * bool(words)


def test_the_repetitions_of_a_binary_field_share_one_warning():
    inner = field(1, 2, "SignedMSB2", "Binary").replace("</F", tag("Special_Constants", valid_maximum=5) + "</F")
    vector = tag("Group_Field_Binary", inner, repetitions=3, group_location=1, group_length=6)
    [message] = check(struct.pack(">3h", 7, 1, 8), fixed(1, 6, vector, kind="Binary"))
    assert "2 values lie outside valid_maximum 5, such as 7" in message


@pytest.mark.parametrize(
    ("data", "table", "words"),
    [
        (b"1,a\\,\r\n", delimited(1, *PAIR, PAIR[1]), "a backslash before a delimiter"),
        ("\u00c5\r\n".encode(), fixed(1, 4, field(1, 2, "UTF8_String")), "label the table as a Table_Binary"),
        (b'"a"b"', fixed(1, 5, field(1, 5, "ASCII_String", "Binary"), kind="Binary"), "has another inside"),
    ],
)
def test_what_only_nasa_s_parser_rejects_is_an_error(data, table, words):
    [message] = check(data, table)
    assert message.startswith("error: ")
    assert words in message
