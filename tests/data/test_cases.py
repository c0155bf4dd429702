"""The cases in tests/cases/data-files, each with its right result."""

import pytest

from archiving import answers, archive_all
from support import ROOT

CASES = ROOT / "tests/cases/data-files"
DATA_SET = "spase://Example/NumericalData/Heron/MAG/PT1M"
DAY = "2021-03-04T"


def convert(folder, number, name="", records=None, **options):
    """Archive one file of a case, or all of them."""
    (case,) = CASES.glob(f"{number:02}-*")
    options = {"references": [CASES / "references"], "follow": True, **options}
    found = archive_all(folder, case / "data" / name, records=records or [case / "record.xml"], **options)
    return found[0] if name else found


@pytest.mark.parametrize(
    ("number", "name", "start", "stop"),
    [
        (1, "decimal_hour.txt", "01:30:00Z", "23:30:00Z"),
        (1, "hhmm.txt", "01:30:00Z", "23:59:00Z"),
        (1, "sod.csv", "01:30:00Z", "23:59:00Z"),
        (2, "daily_min.csv", "00:00:00Z", "2021-03-06T23:59:59Z"),
        (2, "spacecraft_id.csv", "00:00:00Z", "02:00:00Z"),
        (4, "row_as_heading.csv", "01:30:00Z", "01:33:00Z"),
        (6, "swpc_style.txt", "01:30:00Z", "01:32:00Z"),
        (8, "date_spans_three.txt", "00:00:00Z", "2021-03-06T23:59:59Z"),
        (8, "slash_doy.txt", "01:30:00Z", "01:50:00Z"),
        (8, "year_day.txt", "01:30:00Z", "23:59:00Z"),
        (8, "yyy_comment.txt", "00:00:00Z", "21:00:00Z"),
        (11, "date_line_above.txt", "01:30:00Z", "01:35:00Z"),
        (12, "packed.wdc", "00:00:00Z", "2021-03-07T23:59:59Z"),
        (14, "intervals.csv", "00:00:00Z", "12:00:00Z"),
        (17, "image.fits", "01:30:00Z", "01:31:00Z"),
        (21, "fractional_day.csv", "06:00:00Z", "18:00:00Z"),
    ],
)
def test_times(tmp_path, number, name, start, stop):
    product = convert(tmp_path, number, name)
    assert product.times == [DAY + start, stop if "T" in stop else DAY + stop]
    assert product.suggestions == {}


def test_03_a_heading_is_matched_by_its_places(tmp_path):
    columns = convert(tmp_path, 3, "shifted.txt").columns()
    assert [columns[name][0] for name in ("Bx", "By", "Sensor Temp")] == [1.5, -7.5, 21.0]


def test_04_numbers_may_be_a_heading_and_dashes_a_row(tmp_path):
    heading, row = convert(tmp_path, 4)
    assert list(heading.columns().items())[1:] == [("10.0", [1, 4, 7]), ("20.0", [2, 5, 8]), ("40.0", [3, 6, 9])]
    assert row.columns()["flag"] == [b"--", b"1", b"1", b"2"]


def test_05_cef_is_refused_by_its_name(tmp_path):
    messages = [product.messages("failed") for product in convert(tmp_path, 5)]
    assert ["it is a CEF file" in message and "use the CDF file" in message for message in messages] == [True, True]


def test_06_fills_and_units_that_a_header_states(tmp_path):
    iaga, swpc = convert(tmp_path, 6)
    assert (iaga.texts("unit"), set(iaga.constants.values())) == (["nT"] * 4, {"99999.00", "88888.00"})
    assert (swpc.meanings()["Bx"]["unit"], swpc.texts("invalid_constant")) == ("nT", ["-999.9"])


def test_07_an_extra_last_column_is_a_question(tmp_path):
    asking = convert(tmp_path, 7, "hourly.dat")
    assert (asking.suggestions, asking.texts("unit")) == ({"column_numbers": "fields"}, [])
    assert '"2021  63  1   1.5  7.0"' in asking.line["questions"][0]["reason"]
    product = convert(tmp_path, 7, "hourly.dat", decisions=answers(tmp_path, DATA_SET, **asking.suggestions))
    assert list(product.columns()) == ["Year", "Doy", "Hour", "Field", "Column 5"]
    assert (product.times, product.suggestions) == ([DAY + "01:00:00Z", DAY + "23:00:00Z"], {})


def test_09_amda_s_header_declares_a_vector(tmp_path):
    product = convert(tmp_path, 9, "amda.txt")
    assert (product.columns()["her_b"][0], product.texts("unit")) == ([1, 2.5, -3.5], ["nT"])


def test_10_an_index_needs_no_instrument(tmp_path):
    product = convert(tmp_path, 10, "index.csv", decisions=CASES / "10-no-instrument/decisions.csv")
    assert "No instrument" in product.texts("name")
    assert "No instrument" in [entry["value"] for entry in product.line["assumed"]]


def test_11_other_lines_are_a_header_or_a_stream(tmp_path):
    dated, ended, below_another = products = convert(tmp_path, 11)
    assert [product.columns()["a"] for product in products] == [[1.0, 1.1, 1.2, 1.3, 1.4, 1.5]] * 3
    assert "<Stream_Text>" in ended.label.read_text()
    assert below_another.suggestions == {"table_rows": "after=time,a,b,c"}
    assert dated.content_findings() == []


def test_12_keys_may_count_characters(tmp_path):
    product = convert(tmp_path, 12, "packed.wdc")
    assert product.texts("field_length") == ["2"] * 6
    assert {name: cells[0] for name, cells in product.columns().items()} == dict(
        zip(("Year", "Month", "Day", "K1", "K2", "K3"), (21, 3, 4, 10, 13, 7), strict=True)
    )


def test_13_a_blank_cell_is_a_missing_number(tmp_path):
    delimited, fixed = convert(tmp_path, 13)
    assert [each.texts("data_type")[1] for each in (delimited, fixed)] == ["ASCII_Real"] * 2
    assert b"2021-03-04T01:31:00Z,, 3\n" in delimited.file.read_bytes()
    assert fixed.content_findings() == []


def test_15_units_behind_a_pointer(tmp_path):
    assert convert(tmp_path, 15, "unit_ptr.cdf").objects()["B"].meta_data["Element_Array"]["unit"] == "nT"


def test_16_another_data_set_s_file_is_a_conflict(tmp_path):
    (product,) = convert(tmp_path, 16)
    assert "egret_l2_plasma, and the ProductKey of its data set is HERON_L2_MAG" in product.messages("conflict")


def test_17_other_formats(tmp_path):
    guide, image, plot, series = convert(tmp_path, 17)
    assert "--document" in guide.messages("failed")
    assert "DisplayData" in plot.messages("failed")
    assert "it is a netCDF file" in series.messages("failed")
    assert [found.type for found in image.objects().values()] == ["Header", "Array_2D_Image", "Header", "Table_Binary"]
    record = (CASES / "17-other-formats/record.xml").read_bytes().replace(b"NumericalData", b"DisplayData")
    assert convert(tmp_path / "plots", 17, "plot.png", [record]).texts("product_class") == ["Product_Browse"]


def test_17_outside_an_archive_every_file_has_a_label(tmp_path):
    products = convert(tmp_path, 17, lid_prefix=None) + convert(tmp_path / "cef", 5, lid_prefix=None)
    encodings = [product.texts("encoding_standard_id")[0] for product in products]
    assert encodings == ["PDF", "FITS", "PNG", "NetCDF", "CEF", "CEF"]


def test_18_a_field_reaches_the_end_of_its_repetition(tmp_path):
    for product in convert(tmp_path, 18):
        location, length = (int(product.texts(f"field_{tag}")[1]) for tag in ("location", "length"))
        assert (location - 1 + length) * 3 == int(product.texts("group_length")[0])
        assert product.columns()["Field"][1] == [11.5, 12.5, 13.5]


RANGE = {"valid_minimum": "0.0", "valid_maximum": "5.0"}
FILL = {"invalid_constant": "-1.0E31"}


@pytest.mark.parametrize(
    ("name", "constants"),
    [
        ("c_nan.cdf", RANGE | FILL | {"missing_constant": "NaN"}),
        ("c_nanfill.cdf", RANGE | {"missing_constant": "NaN"}),
        ("c_dblfill4.cdf", RANGE | FILL | {"missing_constant": "-9.999999848243207E30"}),
        ("c_edge2.cdf", FILL | {"valid_minimum": "0.699999988079071", "valid_maximum": "1.100000023841858"}),
        ("c_negzero.cdf", FILL | {"valid_maximum": "5.0"}),
        ("c_textquote.cdf", {}),
        ("fill_e31.csv", {"invalid_constant": "-1E+31", "valid_minimum": "0", "valid_maximum": "100"}),
        ("fill_99999.csv", {"invalid_constant": "99999", "valid_minimum": "-10", "valid_maximum": "10"}),
        ("nan_fill.csv", {"missing_constant": "NaN"}),
        ("nan_other.csv", FILL | {"missing_constant": "NaN"}),
        ("inf_cell.csv", FILL | {"missing_constant": "inf"}),
    ],
)
def test_19_the_constants_that_nasa_s_validate_accepts(tmp_path, name, constants):
    product = convert(tmp_path, 19, name)
    assert (product.constants, product.content_findings()) == (constants, [])


def test_19_text_that_nasa_s_validate_misreads(tmp_path):
    assert bytes(convert(tmp_path, 19, "c_textquote.cdf").objects()["z"].data[0]) == b'"a"b"'
    utf8 = convert(tmp_path, 19, "fixed_utf8.txt")
    assert (utf8.objects()["Table"].type, utf8.columns()["v"]) == ("Table_Binary", [1.5, 2, 2.5])
    assert "backslash" in convert(tmp_path, 19, "backslash.csv").messages("archive_rules")


def test_20_no_row_is_dropped(tmp_path):
    comment, last_row, spreadsheet = convert(tmp_path, 20)
    assert "line 3 is a comment among the rows" in comment.messages("failed")
    assert last_row.columns()["Bx"] == [b"1", b"2", b"3", b"#N/A"]
    assert spreadsheet.columns()["b"] == [b"1.0", b"#N/A", b"2.0", b"3.0"]


def test_21_impossible_times_are_fills_or_a_warning(tmp_path):
    fill, _, hour = convert(tmp_path, 21)
    assert (fill.constants, fill.content_findings()) == ({"missing_constant": "9999-99-99T99:99:99Z"}, [])
    assert hour.times == [DAY + "00:00:00Z", DAY + "01:00:00Z"]
    assert "1 of 3 rows have no possible time" in hour.messages("impossible_times")
