import io
import zipfile

import pytest
from click.testing import CliRunner

import crosswalk
from crosswalk.cli import main
from crosswalk.errors import TooLargeError
from crosswalk.reading.limits import MAX_BYTES
from crosswalk.reading.zips import Unpacker
from records import BUNDLE, CRAFT, DATA_SET, INSTRUMENT
from support import files_in

RECORD = {"a.xml": INSTRUMENT.read_bytes()}


def zipped(files, compression=zipfile.ZIP_DEFLATED):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", compression) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def records(files):
    return {path: data for path, data in files.items() if path.endswith(".xml")}


def test_a_zip_gives_what_its_folder_gives(tmp_path):
    path = tmp_path / "Heron.ZIP"
    path.write_bytes(zipped(files_in(BUNDLE) | {"__MACOSX/._a.xml": "x", "settings.json": "{}"}))
    expected = records(crosswalk.convert(BUNDLE, base_url="https://example.org/").files)

    for given in (path, path.read_bytes()):
        assert records(crosswalk.convert(given, base_url="https://example.org/").files) == expected != {}
    arguments = ["convert", str(path), "-o", str(tmp_path / "out"), "--base-url", "https://example.org/"]
    assert CliRunner().invoke(main, arguments).exit_code == 0
    assert records(files_in(tmp_path / "out")) == expected
    assert f"{path}/data/collection_data.xml" in [line["source"]["path"] for line in crosswalk.convert(path).report]


def test_a_zip_may_hold_references():
    with_zip, with_file = (crosswalk.convert(DATA_SET, references=given) for given in (zipped(RECORD), INSTRUMENT))
    assert records(with_zip.files) == records(with_file.files) != records(crosswalk.convert(DATA_SET).files)


def test_data_files_are_neither_read_nor_counted():
    data = {f"data/{name}": b"1,2\n" * 300_000 for name in ("a.cdf", "a.csv", "b.TAB", "c.json")}
    source = crosswalk.Source("a.zip", zipped(files_in(BUNDLE) | data))
    found = Unpacker(files=4, size=1 << 20).records(source)
    assert sorted(file.name for file in found) == sorted(files_in(BUNDLE))
    with pytest.raises(TooLargeError, match="the limit is 1 MB and 100 files"):
        Unpacker(files=100, size=1 << 20).files(source)


def test_zips_share_an_allowance():
    unpacker, source = Unpacker(files=1), crosswalk.Source("a.zip", zipped(RECORD))
    assert len(unpacker.records(source)) == 1
    with pytest.raises(TooLargeError):
        unpacker.records(source)
    with pytest.raises(TooLargeError, match="10 entries"):
        Unpacker(files=1).records(crosswalk.Source("a.zip", zipped({f"{n}.cdf": "" for n in range(11)})))


def test_a_record_that_is_too_large_fails_alone():
    report = crosswalk.convert(zipped(RECORD | {"b.xml": b" " * (MAX_BYTES + 9)})).report
    assert [line["status"] for line in report] == ["converted", "failed"]
    assert report[1]["problems"][0]["code"] == "too_large"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        pytest.param(zipped(RECORD)[:-30], "cannot be unpacked", id="cut short"),
        pytest.param(zipped(RECORD, zipfile.ZIP_STORED).replace(b"MAG", b"MUG"), "a.xml: Bad CRC", id="damaged"),
        pytest.param(zipped(RECORD, zipfile.ZIP_BZIP2), "other than deflate", id="bzip2"),
        pytest.param(zipped({"../a.xml": ""}), "leads outside it: ../a.xml", id="outside"),
        pytest.param(zipped({"a.cdf": ""}), "holds no .xml", id="no record"),
        pytest.param(zipped({"a.xml": zipped(RECORD)}), "holds another zip", id="nested"),
    ],
)
def test_a_bad_zip_fails_alone_and_names_the_cause(data, cause):
    summary = crosswalk.convert(crosswalk.Source("bad.zip", data), CRAFT).summary
    (error,) = summary.errors
    assert error.startswith("bad.zip: ")
    assert cause in error
    assert summary.count("converted") == 1
