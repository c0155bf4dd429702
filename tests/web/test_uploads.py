import zipfile
from contextlib import closing
from http.client import HTTPConnection

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from crosswalk.web import limits
from crosswalk.web.runs.recent import Recent
from records import STATION

from .helpers import cause, parts, submit, zipped

CONVERT = "/api/v1/convert"
RECORD = STATION.read_bytes()


def test_a_zip_is_read_as_a_folder_is(client):
    litter = {"__MACOSX/._a.xml": b"\0", ".git/b.xml": b"", "notes.txt": b"", "list.json": b"[]"}
    files = {"./in/a.XML": RECORD, "in/b.xml": b"<a/>", "in/b.json": b'{"Spase": {}}', **litter}
    results = client.post(CONVERT, data=zipped(files)).json["results"]
    assert [result["source"]["path"] for result in results] == ["in/a.XML", "in/b.xml"]


@pytest.mark.parametrize("name", ["../a.xml", "/a.xml", "in/../../a.xml", "..\\a.xml", "C:\\a.xml"])
def test_an_entry_that_leads_outside_is_refused(client, name):
    assert "leads outside" in cause(client.post(CONVERT, data=zipped({name: RECORD})), 400)


def test_a_zip_is_limited_in_entries(client):
    files = {f"{number}.xml": b"" for number in range(limits.FILES + 1)}
    assert "10,000 files" in cause(client.post(CONVERT, data=zipped(files)), 413)


def test_the_zips_of_a_request_share_one_limit_of_size(client, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", limits.MB)
    packed = zipped({"a.xml": RECORD + b" " * (limits.MB // 2)})
    assert client.post(CONVERT, data={"record": parts({"a.zip": packed})}).status_code == 200
    assert "1 MB" in cause(client.post(CONVERT, data={"record": parts({"a.zip": packed, "b.zip": packed})}), 413)


def test_data_files_in_a_zip_are_not_counted(client, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", limits.MB)
    files = {"a.xml": RECORD, "a.cdf": bytes(2 * limits.MB), "a.csv": bytes(2 * limits.MB)}
    assert client.post(CONVERT, data=zipped(files)).status_code == 200


@pytest.mark.parametrize(
    ("filling", "words"),
    [(b"<a/>" * 400_000, "elements at most"), (b"x" * 20 * limits.MB, "once unpacked")],
    ids=["elements", "text"],
)
def test_a_small_zip_may_not_hold_much(client, filling, words):
    packed = zipped({"a.xml": RECORD.replace(b"<Location>", filling + b"<Location>")})
    assert words in cause(client.post(CONVERT, data=packed), 413)


def test_a_zip_inside_a_zip_is_refused(client):
    assert "holds another zip" in cause(client.post(CONVERT, data=zipped({"a.xml": zipped({"b.xml": RECORD})})), 400)


def test_an_oversized_body_is_refused_before_it_is_sent(server):
    with closing(HTTPConnection(server.removeprefix("http://"), timeout=60)) as connection:
        connection.request("POST", CONVERT, headers={"Content-Length": str(limits.REQUEST_BYTES + 1)})
        assert connection.getresponse().status == 413


def test_a_compression_that_cannot_be_bounded_is_refused(client):
    assert "deflate" in cause(client.post(CONVERT, data=zipped({"a.xml": RECORD}, zipfile.ZIP_BZIP2)), 400)


@settings(
    derandomize=True, deadline=None, max_examples=150, suppress_health_check=[HealthCheck.function_scoped_fixture]
)
@given(whole=st.sampled_from([RECORD, zipped({"a.xml": RECORD})]), place=st.floats(0, 1), damage=st.binary(max_size=4))
def test_damaged_input_is_never_a_server_error(client, whole, place, damage):
    start = int(place * len(whole))
    data = whole[:start] + damage + whole[start + max(len(damage), 1) :]
    assert client.post(CONVERT, data=data).status_code in (200, 400, 413, 422)
    assert client.post("/api/v1/validate", data=data).status_code in (200, 400, 413)
    assert submit(client, record=parts({"a.xml": data})).status_code in (200, 400, 413, 422)


def test_what_has_gone_unused_longest_is_dropped():
    recent = Recent(size=10, items=3, seconds=60)
    first, second = recent.put("first", 4), recent.put("second", 4)
    recent.get(first)
    third = recent.put("third", 4)
    assert [recent.get(token) for token in (first, second, third)] == ["first", None, "third"]
    tokens = [recent.put(number, 0) for number in range(4)]
    assert [recent.get(token) for token in tokens] == [None, 1, 2, 3]


def test_an_upload_is_kept_only_while_it_is_used():
    now = 0
    recent = Recent(size=10, items=3, seconds=60, clock=lambda: now)
    token = recent.put("upload", 1)
    found = []
    for now in (50, 100, 161):  # noqa: B007 (the clock reads it)
        found.append(recent.get(token))
    assert found == ["upload", "upload", None]
