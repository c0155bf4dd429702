"""FITS files, read through their labels as astropy reads them, and the plots of a DisplayData."""

import gzip
import io
import re
import subprocess
import sys
import warnings

import numpy as np
import pds4_tools
import pytest
from astropy.io import fits

from archiving import EXAMPLE, RECORD, TABLE, answers, archive, archive_all, parameter, record_with, written
from crosswalk.validation import validate
from support import CORPUS, SCHEMAS, needs_shared

DISPLAY = RECORD.read_bytes().replace(b"NumericalData", b"DisplayData")
PNG = b"\x89PNG\r\n\x1a\n\0\0\0\0IEND\xaeB`\x82"


def fits_bytes(*extensions, data=None, **keywords):
    primary, file = fits.PrimaryHDU(data), io.BytesIO()
    primary.header.update({name.replace("_", "-"): value for name, value in keywords.items()})
    fits.HDUList([primary, *extensions]).writeto(file)
    return file.getvalue()


def table(*columns, kind=fits.BinTableHDU, **keywords):
    hdu = kind.from_columns([fits.Column(name, form, array=values, **more) for name, form, values, more in columns])
    hdu.header.update(keywords)
    return hdu


def everything():
    scaled = fits.ImageHDU(np.arange(24, dtype="i2").reshape(2, 3, 4), name="CUBE")
    scaled.header.update(BSCALE=0.5, BZERO=10.0, BUNIT="DN")
    binary = table(
        ("N", "I", np.array([1, 40000], "u2"), {"bzero": 32768}),
        ("B", "3E", np.arange(6).reshape(2, 3), {"unit": "nT"}),
        ("M", "6D", np.arange(12).reshape(2, 2, 3), {"dim": "(3,2)"}),
        ("S", "4A", ["ab", "cdef"], {}),
        ("K", "K", [2**60, -1], {}),
        ("F", "E", [np.nan, 1.5], {}),
        ("Z", "C", [1 + 2j, 3j], {}),
    )
    text = table(
        ("I", "I5", [1, -20], {}), ("X", "E15.7", [1.5, 2e9], {}), ("T", "A3", ["a", "bcd"], {}), kind=fits.TableHDU
    )
    return fits_bytes(scaled, binary, text, data=np.arange(6, dtype="u2").reshape(2, 3), DATE_OBS="2021-03-04T01:30:00")


def assert_reads_as_astropy_does(product, original):
    found = [each for each in pds4_tools.read(str(product.label), quiet=True) if not each.is_header()]
    with warnings.catch_warnings(action="ignore"), fits.open(original) as hdus:
        stored = [hdu for hdu in hdus if hdu.data is not None and hdu.data.size]
        assert len(found) == len(stored) > 0
        for hdu, structure in zip(stored, found, strict=True):
            if hdu.is_image:
                np.testing.assert_array_equal(structure.data, hdu.data, strict=False)
                assert structure.data.shape == hdu.data.shape
                continue
            for number, values in zip(range(len(hdu.columns)), structure.fields, strict=True):
                expected, values = np.asarray(hdu.data.field(number)), np.asarray(values)
                if expected.dtype.kind in "SU":
                    expected, values = np.char.strip(expected.astype(str)), np.char.strip(values.astype(str))
                np.testing.assert_array_equal(values, expected, hdu.columns[number].name)


def test_images_and_tables_read_the_same_through_the_label(tmp_path):
    product = archive(tmp_path, path := written(tmp_path, everything(), "a.fits"))
    assert_reads_as_astropy_does(product, path)
    assert product.texts("disp:vertical_display_direction") == ["Bottom to Top"] * 2
    assert product.texts("axis_name") == ["Line", "Sample", "Band", "Line", "Sample"]
    assert (product.file.read_bytes(), product.content_findings()) == (path.read_bytes(), [])


@needs_shared
@pytest.mark.parametrize("folder", sorted(CORPUS.glob("files-more/fits_*")), ids=lambda folder: folder.name)
def test_real_files_read_the_same_through_the_label(tmp_path, folder):
    (path,) = [path for path in folder.iterdir() if path.name != "record.xml"]
    product = archive(tmp_path, path)
    assert_reads_as_astropy_does(product, path)
    assert (len(product.times), product.content_findings()) == (2, [])


@needs_shared
def test_the_labels_pass_the_official_schemas(tmp_path):
    files = written(tmp_path, everything(), "a.fits"), written(tmp_path, PNG, "b_20210304.png")
    index = re.sub(rb"<InstrumentID>.*?</InstrumentID>", b"", RECORD.read_bytes())
    decisions = answers(tmp_path, "spase://*", mission="MAVEN")
    products = archive_all(tmp_path, *files, records=[index, DISPLAY], follow=True, decisions=decisions)
    assert [each.texts("product_class") for each in products] == [["Product_Observational"], ["Product_Browse"]]
    results = validate(tmp_path / "out", schemas=SCHEMAS).results
    assert [finding for result in results for finding in result.findings if finding.severity == "error"] == []


def test_blanks_are_declared(tmp_path):
    flags = table(("Q", "J", [1, -9], {"null": -9}))
    product = archive(tmp_path, written(tmp_path, fits_bytes(flags, data=np.ones((2, 2), "i2"), BLANK=-1), "a.fits"))
    assert product.texts("missing_constant") == ["-1", "-9"]


def test_a_parameter_finds_its_column_and_keeps_only_the_limits_that_hold(tmp_path):
    records = record_with(parameter("Field", "b", "<ValidMin>0</ValidMin><ValidMax>2</ValidMax>"))
    product = archive(
        tmp_path, written(tmp_path, fits_bytes(table(("B", "E", [0.7, 3], {}))), "a.fits"), records=records
    )
    assert product.constants == {"valid_minimum": "0"}


@pytest.mark.parametrize(
    ("keywords", "column", "start", "stop"),
    [
        ({"DATE_OBS": "2021-03-04T01:30:00", "DATE_END": "2021-03-04T02:00:00.5"}, None, "01:30:00", "02:00:00.5"),
        ({"DATE_OBS": "04/03/21", "TIME_OBS": "01:30:00", "EXPTIME": 2.0}, None, "01:30:00", "01:30:02"),
        ({"DATE_OBS": "2021-03-04"}, None, "00:00:00", "23:59:59"),
        ({"DATE_BEG": "2021-03-04T01:30:37", "TIMESYS": "TAI"}, None, "01:30:00", "01:30:00"),
        ({"MJDREFI": 59277, "MJDREFF": 0.5}, ("TIME", "D", [60, 0, np.nan], {"unit": "min"}), "12:00:00", "13:00:00"),
        ({}, ("MJD", "D", [59277.25, 59277.5], {}), "06:00:00", "12:00:00"),
        ({}, ("UTC", "19A", ["2021-03-04T01:30:00", "", "2021-03-04T01:31:00"], {}), "01:30:00", "01:31:00"),
    ],
)
def test_times(tmp_path, keywords, column, start, stop):
    content = fits_bytes(*[table(column)] if column else [], data=np.ones(2), **keywords)
    assert archive(tmp_path, written(tmp_path, content, "a.fits")).times == [
        f"2021-03-04T{start}Z",
        f"2021-03-04T{stop}Z",
    ]


def test_a_count_from_an_unknown_epoch_gives_no_times(tmp_path):
    product = archive(tmp_path, written(tmp_path, fits_bytes(table(("TIME", "D", [1e9], {}))), "a.fits"))
    assert product.times == []


def test_a_gzipped_file_is_unpacked(tmp_path):
    product = archive(tmp_path, written(tmp_path, gzip.compress(everything()), "a_v2.fits.gz"))
    assert (product.file.name, product.label.name, product.file.read_bytes()) == ("a_v2.fits", "a.xml", everything())
    assert "gzip compression" in product.messages("rewritten")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (fits_bytes(fits.CompImageHDU(np.ones((4, 4), "i2"))), "tile compression, .* funpack"),
        (
            fits_bytes(table(("V", "PE()", [[1], [1, 2]], {}))),
            "column V of HDU 1 has arrays of variable length, .* fixed",
        ),
        (fits_bytes(data=np.ones(1000))[:5000], "truncated: it has 5000 bytes"),
        (everything()[:6000], "truncated in HDU 1's header"),
        (gzip.compress(everything())[:-30], "gzip compression is damaged or truncated"),
        (fits_bytes(), "the FITS file is empty"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_described_is_refused_with_its_cause(tmp_path, content, cause):
    assert re.search(cause, archive(tmp_path, written(tmp_path, content, "a.fits")).messages("failed"))


def test_astropy_is_loaded_only_for_a_fits_file(tmp_path):
    call = f"crosswalk.convert({str(RECORD)!r}, data={str(TABLE)!r}, output={str(tmp_path)!r})"
    script = f"import sys, crosswalk; {call}; print('numpy' in sys.modules, 'astropy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["True", "False"]


@pytest.mark.parametrize(
    ("content", "standard"),
    [
        (PNG, "PNG"),
        (b"\xff\xd8\xff\xe0\xff\xd9", "JPEG"),
        (b"GIF89a\0;", "GIF"),
        (b"II*\0", "TIFF"),
        (b"%PDF-1.4\n%%EOF", "PDF"),
    ],
)
def test_a_plot_is_a_browse_product(tmp_path, content, standard):
    product = archive(tmp_path, written(tmp_path, content, "kes_20210304.plot"), records=[DISPLAY])
    assert (product.texts("product_class"), product.texts("encoding_standard_id")) == (["Product_Browse"], [standard])
    assert product.line["problems"] == []


@pytest.mark.parametrize(
    ("name", "days"),
    [
        ("kes_20210304_v01", "04 04"),
        ("kes_2021-03-04", "04 04"),
        ("kes_2021_063", "04 04"),
        ("kes_202103040130", "04 04"),
        ("kes_20210304_20210306", "04 06"),
        ("kes_20210304_made_20210306", ""),
        ("kes_04032021", ""),
        ("kes_210304", ""),
    ],
)
def test_a_plot_has_the_times_of_an_unambiguous_date_in_its_name(tmp_path, name, days):
    expected = [f"2021-03-{day}T{clock}Z" for day, clock in zip(days.split(), ("00:00:00", "23:59:59"), strict=False)]
    assert archive(tmp_path, written(tmp_path, PNG, f"{name}.png"), records=[DISPLAY]).times == expected


def test_a_plot_s_granule_comes_before_its_name(tmp_path):
    granule = (EXAMPLE / "Granule/Kestrel/MAG/PT1S/kes_mag_20210210.xml").read_bytes()
    granule = granule.replace(b"NumericalData", b"DisplayData").replace(b"kes_mag_20210210.cdf", b"kes_20210304.png")
    product = archive(tmp_path, written(tmp_path, PNG, "kes_20210304.png"), records=[DISPLAY, granule])
    assert product.times[0] == "2021-02-10T00:00:00Z"
