"""Text tables: their layout, their types, and which Parameter each column gets."""

import pytest

from archiving import TABLE, archive, parameter, record_with, written
from crosswalk.datafiles.tables import rows as table_rows

TIME = "<Support><SupportQuantity>Temporal</SupportQuantity></Support>"
THREE = "<Units>nT</Units><Structure><Size>3</Size></Structure>"
ROWS = ["2021-03-01T00:00:00Z,1,-2.5", "2021-03-01T00:00:01Z,20,3e2"]
VALUES = [[b"2021-03-01T00:00:00Z", b"2021-03-01T00:00:01Z"], [1, 20], [-2.5, 300]]
CSV = "time,n,x\n" + "\n".join(ROWS) + "\n"
BY_POSITION = record_with(
    parameter("When", "Column_1", kind=TIME),
    parameter("Field", "Columns 2-4", THREE),
    parameter("Strength", "Field 5", "<Units>nT</Units><FillValue>-99</FillValue>"),
)


def times_of(product):
    return product.texts("start_date_time") + product.texts("stop_date_time")


@pytest.mark.parametrize(
    "text",
    [
        CSV,
        CSV.replace("\n", "\r\n"),
        CSV.replace(",", ";"),
        CSV.replace(",", "\t"),
        CSV.replace(",", "|"),
        CSV.replace(",", ", "),
        "\ufeff" + CSV,
        "# Made in 2021, by us\n\n" + CSV,
        "# Kestrel\n# " + CSV,
        "Kestrel data,,\n" + CSV,
        CSV.replace("x\n", "x\nUTC,1,nT\n".replace("1", "counts")),
        CSV + "\n\n",
        CSV + "# The end\n",
        '"time","n","x"\n"2021-03-01T00:00:00Z","1",-2.5\n"2021-03-01T00:00:01Z",20,3e2\n',
        "time                  n     x\n2021-03-01T00:00:00Z  1  -2.5\n2021-03-01T00:00:01Z 20   3e2\n",
    ],
)
def test_a_table_that_conforms_is_copied_as_it_is(tmp_path, text):
    product = archive(tmp_path, written(tmp_path, text))
    assert product.columns() == dict(zip(("time", "n", "x"), VALUES, strict=True))
    assert product.texts("data_type") == ["ASCII_Date_Time_YMD_UTC", "ASCII_Integer", "ASCII_Real"]
    assert product.file.read_bytes() == text.encode()
    assert times_of(product) == ["2021-03-01T00:00:00Z", "2021-03-01T00:00:01Z"]


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (CSV.rstrip(), "no line end after the last row"),
        (CSV.replace("-2.5\n", "-2.5\r\n"), "both CRLF and LF"),
        (CSV.replace("-2.5\n", "-2.5\n\n"), "empty lines among the rows"),
        (CSV.replace(",", " ").replace("3e2", "300.00"), "not at fixed places"),
    ],
)
def test_one_that_does_not_is_written_again_with_the_same_values(tmp_path, text, fault):
    product = archive(tmp_path, path := written(tmp_path, text))
    assert list(product.columns().values()) == VALUES
    assert fault in product.messages("rewritten")
    assert path.read_bytes() == text.encode()


def test_types_and_times_come_from_every_row(tmp_path, monkeypatch):
    monkeypatch.setattr(table_rows, "CHUNK", 64)
    rows = [f"2021-03-{day:02}T00:00:00,1,1,1,1" for day in range(10, 20)] * 40
    rows[250] = "2021-03-02T00:00:00.5,1,1.5,one,é"
    product = archive(tmp_path, written(tmp_path, "\n".join([*rows, ""])))
    assert product.texts("data_type") == [
        "ASCII_Date_Time_YMD",
        "ASCII_Integer",
        "ASCII_Real",
        "ASCII_String",
        "UTF8_String",
    ]
    assert times_of(product) == ["2021-03-02T00:00:00.5Z", "2021-03-19T00:00:00Z"]
    assert product.texts("records") == ["400"]
    assert 'Column 4 has "one"' in product.messages("archive_rules")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("t,x\n2021-060T12:00:00Z,1\n", "2021-03-01T12:00:00Z"),
        ("t,x\n2021-03-01 14:00:00+02:00,1\n9999-12-31 23:59:59+00:00,2\n", "2021-03-01T12:00:00Z"),
        ("t,x\n2021-03-01T12:00:00.123456789Z,1\n", "2021-03-01T12:00:00.123456Z"),
        ("DATE TIME X\n2021-03-01 12:00:00 1\n", "2021-03-01T12:00:00Z"),
        ("Year,DOY,Hour,x\n2021,60,12,1\n", "2021-03-01T12:00:00Z"),
        ("YYYY MM DD HH MN x\n2021 3 1 12 30 1\n", "2021-03-01T12:30:00Z"),
        ("YYYY MM DD hh mm x\n2021 3 1 12 30 1\n", "2021-03-01T12:30:00Z"),
        ("JD,x\n2459275.0,1\n", "2021-03-01T12:00:00Z"),
    ],
)
def test_times(tmp_path, text, expected):
    assert times_of(archive(tmp_path, written(tmp_path, text))) == [expected, expected]


def test_times_that_could_be_read_two_ways_are_left_unknown(tmp_path):
    product = archive(tmp_path, written(tmp_path, "date,x\n01/03/2021,1\n"))
    assert times_of(product) == []
    assert "unknown" in product.messages("no_times")


def test_hapi_declares_names_and_vectors(tmp_path):
    product = archive(tmp_path, TABLE)
    assert product.columns()["Magnetic field"][1] == [-19, 0.25, 11.5]
    assert product.texts("invalid_constant") == ["-1e31"]
    assert "Coordinate system: MSO" in product.meanings()["Magnetic field"]["description"]


def test_a_hapi_matrix_is_a_group_in_a_group(tmp_path):
    header = '#{"parameters": [{"name": "t", "type": "isotime"}, {"name": "m", "type": "double", "size": [2, 3]}]}\n'
    product = archive(tmp_path, written(tmp_path, header + "2021-03-01T00:00Z,1,2,3,4,5,6\n"))
    assert product.columns()["m"] == [[[1, 2, 3], [4, 5, 6]]]
    assert product.texts("data_type")[1] == "ASCII_Real"


@pytest.mark.parametrize(
    "text",
    [
        "2021-03-01T00:00:00Z,1,2,3,3.7\n2021-03-01T00:00:01Z,-10,2.5,30,-99\n",
        "2021-03-01T00:00:00Z    1    2    3 3.7\n2021-03-01T00:00:01Z  -10  2.5   30 -99\n",
        "2021-03-01T00:00:00Z 1    2    3    3.7\n2021-03-01T00:00:01Z -10  2.5  30   -99\n",
    ],
)
def test_keys_by_position(tmp_path, text):
    product = archive(tmp_path, written(tmp_path, text), records=BY_POSITION)
    assert product.columns() == {"When": VALUES[0], "Field": [[1, 2, 3], [-10, 2.5, 30]], "Strength": [3.7, -99]}
    assert product.texts("invalid_constant") == ["-99"]
    assert product.messages("conflict") == ""


def test_fixed_columns_may_touch(tmp_path):
    product = archive(tmp_path, written(tmp_path, "2021   1.5   2.5\n2021-999.9-999.9\n2021  11.5  -2.5\n"))
    assert list(product.columns().values()) == [[2021] * 3, [1.5, -999.9, 11.5], [2.5, -999.9, -2.5]]


def test_a_vector_at_uneven_places_is_separate_fields(tmp_path):
    product = archive(tmp_path, written(tmp_path, "2021-03-01T00:00:00Z 1 22222222 3 3.7\n"), records=BY_POSITION)
    assert list(product.columns().values())[1:] == [[1], [22222222], [3], [3.7]]
    assert "It is value 2 of 3." in product.meanings()["Field_2"]["description"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2021-03-01T00:00:00Z,0,1,2,3,3.7\n", "the record counts 5, and the file has 6"),
        ("2021-03-01T00:00:00Z,1,2,3\n", "the record counts 5, and the file has 4"),
        ("7,1,2,3,2021-03-01T00:00:00Z\n", "Strength is a measurement, and column 5 holds times"),
        ("t,Strength,a,b,c\n2021-03-01T00:00:00Z,3.7,1,2,3\n", "has Strength as Field 5, and the file as column 2"),
    ],
)
def test_no_meaning_goes_to_a_column_that_may_be_the_wrong_one(tmp_path, text, cause):
    product = archive(tmp_path, written(tmp_path, text), records=BY_POSITION)
    assert cause in product.messages("conflict")
    assert [name for name, said in product.meanings().items() if "unit" in said] == ["Strength"] * ("Strength" in text)
    (field,) = [field for field in product.data_set["fields"] if field["path"].endswith("/Parameter[2]")]
    assert cause in field["reason"]


def test_elements_with_their_own_keys_and_units(tmp_path):
    elements = "".join(
        f"<Element><Name>{name}</Name><Index>{index}</Index><ParameterKey>{key}</ParameterKey><Units>{unit}</Units></Element>"
        for index, (name, key, unit) in enumerate([("D", "Column_3", "deg"), ("H", "Column_2", "nT")], 1)
    )
    more = f"<Description>The field.</Description><Units>mixed</Units><Structure><Size>2</Size>{elements}</Structure>"
    records = record_with(parameter("DH", "", more))
    product = archive(tmp_path, written(tmp_path, "2021-03-01T00:00:00Z,20000,8.5\n"), records=records)
    assert {name: said.get("unit") for name, said in product.meanings().items()} == {
        "Column 1": None,
        "H": "nT",
        "D": "deg",
    }
    assert product.meanings()["D"]["description"].startswith("The field.")
    assert product.messages("conflict") == ""


def test_keys_by_name(tmp_path):
    records = record_with(
        parameter("Field", "B", THREE), parameter("Strength", "btotal", "<Units>nT</Units><ValidMax>9</ValidMax>")
    )
    product = archive(tmp_path, written(tmp_path, "t,Btotal [pT],Bx,By,Bz\n2021-03-01,3700,1,2,3\n"), records=records)
    assert product.columns() == {"t": [b"2021-03-01"], "Btotal": [3700], "Field": [[1, 2, 3]]}
    assert product.texts("unit") == ["pT", "nT"]
    assert product.texts("valid_maximum") == []
    assert "The file calls its columns Bx; By; Bz." in product.meanings()["Field"]["description"]


def test_components_out_of_order_keep_their_own_numbers(tmp_path):
    path = written(tmp_path, "t,B_2,B_1,B_3\n2021-03-01,2,1,3\n")
    meanings = archive(tmp_path, path, records=record_with(parameter("Field", "B", THREE))).meanings()
    assert "It is value 2 of 3." in meanings["B_2"]["description"]


def test_a_list_of_events_is_mostly_text(tmp_path):
    product = archive(tmp_path, written(tmp_path, "2021-03-01 shock in\n2021-03-02 pause on\n2021-03-03 shock in\n"))
    assert product.columns()["Column 2"] == [b"shock", b"pause", b"shock"]


def test_two_parameters_for_one_column_leave_it_without_either(tmp_path):
    records = record_with(
        parameter("A", "Column 2", "<Units>nT</Units>"), parameter("B", "Column 2", "<Units>V</Units>")
    )
    product = archive(tmp_path, written(tmp_path, "2021-03-01,1\n"), records=records)
    assert product.texts("unit") == []
    assert "column 2 more than one meaning" in product.messages("conflict")


def test_two_vectors_may_share_a_component(tmp_path):
    def vector(frame, *columns):
        element = "<Element><Name>{} {}</Name><Index>{}</Index><ParameterKey>Column {}</ParameterKey></Element>"
        elements = "".join(element.format("XY"[n], frame, n + 1, column) for n, column in enumerate(columns))
        return parameter(frame, "", f"<Units>nT</Units><Structure><Size>2</Size>{elements}</Structure>")

    records = record_with(vector("GSE", 2, 3), vector("GSM", 2, 4))
    product = archive(tmp_path, written(tmp_path, "2021-03-01,1,2,3\n"), records=records)
    assert list(product.columns().items())[1:] == [("GSE", [[1, 2]]), ("Y GSM", [3])]


def test_prose_in_a_comment_is_not_taken_for_names(tmp_path):
    product = archive(tmp_path, written(tmp_path, "# Made by us\n2021-03-01 1 2\n"))
    assert list(product.columns()) == ["Column 1", "Column 2", "Column 3"]
