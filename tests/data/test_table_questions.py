"""What a table's layout leaves in doubt is a question, and the curator may also state it unasked."""

import pytest

import crosswalk
from archiving import answers, archive, archive_all, parameter, record_with, written
from support import CORPUS, needs_shared

DAY = "2021-03-04T"
PACKED = "AB2103-01102  3\nAB2104101  2103\nAB2105101102103\n"


@pytest.mark.parametrize(
    ("text", "suggested", "start"),
    [
        ("2021 03 04 01 30 1.5\n2021 03 04 01 31 1.5\n", "year=1; month=2; day=3; hour=4; minute=5", "01:30:00Z"),
        ("2021  63  1 7\n2021  63  2 7\n", "year=1; day_of_year=2; hour=3", "01:00:00Z"),
        ("year,doy,UT,b\n2021,63,1.5,7\n2021,63,2.5,7\n", "year=1; day_of_year=2; hour=3", "01:30:00Z"),
        ("year,doy,hour,b\n2021,63,0130,7\n2021,63,0230,7\n", "year=1; day_of_year=2; hhmm=3", "01:30:00Z"),
        ("year,doy,sec,b\n2021,63,5400,7\n2021,63,85400,7\n", "year=1; day_of_year=2; second=3", "01:30:00Z"),
        ("year,doy,hr\n2021,63,5\n2021,63,1\n2021,63,7\n", "year=1; day_of_year=2; hour=3", "01:00:00Z"),
        ("time,b\n1614821400,7\n1614821460,7\n", "unix_time=1", "01:30:00Z"),
        ("2021;03;04;7\n2021;03;05;7\n", "year=1; month=2; day=3", "00:00:00Z"),
        ("21  63  1 7\n21  63  2 7\n", "year=1; day_of_year=2; hour=3", "01:00:00Z"),
        ("obsdate,obstime,b\n20210304,170000,7\n20210304,200000,7\n", "yyyymmdd=1; hhmmss=2", "17:00:00Z"),
        ("hhmm,b\n0130,7\n0131,7\n", "date=name; hhmm=1", "01:30:00Z"),
    ],
)
def test_doubtful_times_are_left_out_until_the_suggestion_is_given_back(tmp_path, text, suggested, start):
    asking = archive(tmp_path, path := written(tmp_path, text, "kes_20210304.txt"))
    assert (asking.times, asking.suggestions) == ([], {"time_columns": suggested})
    answered = archive(tmp_path, path, decisions=answers(tmp_path, **asking.suggestions))
    assert (answered.times[0], answered.suggestions) == (DAY + start, {})


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("t,b\n04-Mar-2021 01:30:00.5,7\n", DAY + "01:30:00.5Z"),
        ("t,b\n20210304T013000,7\n", DAY + "01:30:00Z"),
        ("t,b\n12/03/2021 01:30,7\n13/03/2021 01:30,7\n", "2021-03-12T01:30:00Z"),
        ("t,b\n3/13/2021 1:30 PM,7\n", "2021-03-13T13:30:00Z"),
        ("t,b\n2016-12-31T23:59:60.5Z,7\n", "2016-12-31T23:59:60.5Z"),
        ("date,hhmmss,b\n20210304,013000,7\n", DAY + "01:30:00Z"),
        ("date,hour,b\n2021-03-04,1,7\n", DAY + "01:00:00Z"),
        ("year,doy,hour,min,max\n2021,63,1,20,30\n2021,63,2,25,35\n", DAY + "01:00:00Z"),
        ("processed,time,b\n2024-01-01,2021-03-04T01:30:00Z,7\n", DAY + "01:30:00Z"),
        ("year,mon,day,n\n2021,Mar,4,7\n", DAY + "00:00:00Z"),
        ("time (Julian Date),b\n2459277.5,7\n", DAY + "00:00:00Z"),
        ("time (milliseconds since 1970-01-01),b\n1614821400000,7\n", DAY + "01:30:00Z"),
        ("EPOCH BX\ndd-mm-yyyy hh:mm:ss.ms nT\n04-03-2021 01:30:00.000 7\n", DAY + "01:30:00.000Z"),
        ("#YYY MM DD hh.h hh._m Kp\n2021 03 04 00.0 01.50 3\n2021 03 04 03.0 04.50 2\n", DAY + "00:00:00Z"),
        ("year,month,n\n2021,3,7\n2021,4,8\n", "2021-03-01T00:00:00Z"),
    ],
)
def test_sure_times_are_no_question(tmp_path, text, start):
    product = archive(tmp_path, written(tmp_path, text))
    assert (product.times[0], product.suggestions) == (start, {})


def test_the_order_of_day_and_month_is_asked_with_no_suggestion(tmp_path):
    assert archive(tmp_path, path := written(tmp_path, "date,x\n04/03/2021,1\n")).suggestions == {"time_columns": None}
    assert archive(tmp_path, path, decisions=answers(tmp_path, time_columns="dmy=1")).times[0] == DAY + "00:00:00Z"


def test_local_times_are_not_taken_for_utc(tmp_path):
    product = archive(tmp_path, written(tmp_path, "time (LT),b\n2021-03-04 01:30:00,1\n"))
    assert (product.times, product.suggestions) == ([], {"time_columns": None})


def test_an_interval_may_end_in_a_date_and_a_time_of_day(tmp_path):
    rows = "2021-03-04,01:30,2021-03-04,05:00\n"
    assert archive(tmp_path, written(tmp_path, f"date,time,end_date,end_time\n{rows}")).times[1] == DAY + "05:00:00Z"
    suggested = archive(tmp_path, written(tmp_path, rows)).suggestions
    assert suggested == {"time_columns": "date=1; clock=2; stop=3; stop_clock=4"}


def test_a_fixed_column_may_be_blank_in_most_rows(tmp_path):
    product = archive(tmp_path, written(tmp_path, "2021-03-04 1.5  \n2021-03-05 1.6  \n2021-03-06 1.7 *\n"))
    assert product.columns()["Column 3"] == [b"", b"", b"*"]


def test_one_answer_serves_all_files_and_is_not_forced_on_one_that_it_does_not_fit(tmp_path):
    texts = {"a.txt": "21 63 7\n", "b.txt": "21 64 7\n", "c.csv": "t,x\n2021-03-06T00:00:00Z,1\n"}
    decisions = answers(tmp_path, "spase://Example/*", time_columns="year=1; day_of_year=2; century=1900")
    files = [written(tmp_path, text, name) for name, text in texts.items()]
    assert [each.times[0][:10] for each in archive_all(tmp_path, *files, decisions=decisions)] == [
        "1921-03-04",
        "1921-03-05",
        "2021-03-06",
    ]
    product = archive(tmp_path, files[2], decisions=answers(tmp_path, time_columns="year=1; day_of_year=2"))
    assert (product.times[0][:10], "not used for this file" in product.messages("decision")) == ("2021-03-06", True)


def test_none_silences_the_question(tmp_path):
    product = archive(tmp_path, written(tmp_path, "a,b\n1,2\n"), decisions=answers(tmp_path, time_columns="none"))
    assert (product.times, product.suggestions) == ([], {})


def test_touching_values_are_refused_until_their_places_are_stated(tmp_path):
    refused = archive(tmp_path, path := written(tmp_path, PACKED))
    assert "its values touch" in refused.messages("failed")
    assert refused.suggestions == {"table_columns": None}
    decisions = answers(tmp_path, table_columns="1-2; 3-4; 5-6; 7-15/3", column_names="id; year; doy; a; b; c")
    product = archive(tmp_path, path, decisions=decisions)
    assert (product.columns()["a"], product.times[0]) == ([-1, 101, 101], "2021-01-03T00:00:00Z")


@pytest.mark.parametrize("stated", ["header=2; footer=1", "after=t,a; before=Total"])
def test_the_rows_may_be_stated(tmp_path, stated):
    path = written(tmp_path, "2021-01-01,9,9\nt,a,b\n2021-03-04,1,2\n2021-03-05,3,4\nTotal,4\n")
    assert archive(tmp_path, path).suggestions == {"table_rows": None}
    product = archive(tmp_path, path, decisions=answers(tmp_path, table_rows=stated))
    assert (product.columns()["a"], product.file.read_bytes()) == ([1, 3], path.read_bytes())


def test_a_heading_that_does_not_fit_names_no_column(tmp_path):
    product = archive(tmp_path, written(tmp_path, "Time Bx By Sensor Temp\n2021-03-04 01:30:00 1.5 -7.5 21.0\n"))
    assert (list(product.columns())[2], product.suggestions) == ("Column 3", {"column_names": None})


def test_the_record_s_numbers_may_be_switched_off(tmp_path):
    records, path = record_with(parameter("B", "Column 2", "<Units>nT</Units>")), written(tmp_path, "2021-03-04,1\n")
    assert archive(tmp_path, path, records=records).texts("unit") == ["nT"]
    assert (
        archive(tmp_path, path, records=records, decisions=answers(tmp_path, column_numbers="none")).texts("unit") == []
    )


@pytest.mark.parametrize(
    ("key", "answer", "cause"),
    [
        ("time_columns", "yaer=1", "the nearest are year"),
        ("time_columns", "year=first", "the number of a column"),
        ("table_rows", "header=two", "a number of lines"),
        ("table_columns", "6-5", "a range of characters"),
    ],
)
def test_a_wrong_answer_names_its_cause(tmp_path, key, answer, cause):
    with pytest.raises(crosswalk.CrosswalkError, match=cause):
        archive(tmp_path, written(tmp_path, "a,b\n1,2\n"), decisions=answers(tmp_path, **{key: answer}))


@needs_shared
@pytest.mark.parametrize(
    ("name", "start", "stop"),
    [
        ("eve_l0cs", "2016-06-10T00:00:00Z", "2016-06-10T00:09:00Z"),
        ("goes_xrs_csv", "2012-01-01T00:17:11.547Z", "2012-01-01T23:54:09.617Z"),
        ("iaga_min", "2014-11-01T00:00:00.000Z", "2014-11-01T23:59:00.000Z"),
        ("kp_wdc", "2009-01-01T00:00:00Z", "2009-12-31T23:59:59Z"),
        ("swpc_ace_mag", "2009-01-01T00:00:00Z", "2009-01-01T23:59:00Z"),
        ("swpc_dgd", "2023-10-03T00:00:00Z", "2023-11-01T23:59:59Z"),
        ("uiowa_eph", "2004-07-01T02:00:00Z", "2004-07-01T03:00:00Z"),
    ],
)
def test_real_tables_have_their_times_at_once_or_after_the_suggestions(tmp_path, name, start, stop):
    folder = CORPUS / f"files-more/txt_{name}"
    options = {"records": list(folder.glob("record.xml"))} if (folder / "record.xml").exists() else {}
    given = {"mission": "MAVEN", "targets": "Earth"}
    product = archive(tmp_path, folder, decisions=answers(tmp_path, "spase://*", **given), **options)
    if suggested := {key: answer for key, answer in product.suggestions.items() if answer}:
        product = archive(tmp_path, folder, decisions=answers(tmp_path, "spase://*", **given, **suggested), **options)
    assert (product.times, product.content_findings()) == ([start, stop], [])
