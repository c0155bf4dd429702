import itertools
import socket
import threading
from dataclasses import replace
from types import SimpleNamespace

import pytest
from remote.loopback import Reply

from crosswalk.remote import Services, client
from crosswalk.remote.services import FetchError


@pytest.fixture
def pauses(monkeypatch):
    """The client's pauses, on a clock that gains a second whenever it is read."""
    pauses = []
    monkeypatch.setattr(client, "time", SimpleNamespace(sleep=pauses.append, monotonic=itertools.count().__next__))
    return pauses


def get(site, **settings):
    site.files["/a"] = b"record"
    with client.Client(replace(Services.from_environment(), **settings), site.url) as http:
        return http.get(f"{site.url}/a")


def test_retries_with_growing_pauses(site, pauses):
    site.scripted["/a"] = [Reply(status) for status in (500, 502, 503, 504)]
    assert get(site, backoff=0.5) == b"record"
    assert pauses == [0.5, 1, 2, 4]


def test_waits_as_long_as_asked_within_reason(site, pauses):
    site.scripted["/a"] = [Reply(429, headers={"Retry-After": seconds}) for seconds in ("7", "86400", "soon")]
    assert get(site) == b"record"
    assert pauses == [7, 60, 0]


@pytest.mark.parametrize(("status", "requests"), [(500, 6), (400, 1), (406, 1)])
def test_gives_up_with_the_services_own_words(site, status, requests):
    site.scripted["/a"] = [Reply(status, b"The index is being rebuilt.")] * 9
    with pytest.raises(FetchError, match=f"answered {status} .*: The index is being rebuilt"):
        get(site)
    assert len(site.requests) == requests


def test_retries_a_body_that_breaks_off(site):
    site.scripted["/a"] = [Reply(200, b"rec", {"Content-Length": 6})]
    assert get(site) == b"record"


def test_times_out(site):
    released = threading.Event()
    site.scripted["/a"] = [lambda: released.wait() and Reply()]
    try:
        with pytest.raises(FetchError, match=r"gave no answer within 0\.05 s"):
            get(site, timeout=0.05, retries=0)
    finally:
        released.set()


def test_stops_an_endless_body_at_the_size_limit(site):
    site.scripted["/a"] = [Reply(200, itertools.repeat(b"x" * 65536))]
    with pytest.raises(FetchError, match="larger than the limit of 32 MB"):
        get(site)


@pytest.mark.usefixtures("pauses")
def test_stops_a_body_that_takes_too_long(site):
    site.scripted["/a"] = [Reply(200, itertools.repeat(b"x" * 65536))]
    with pytest.raises(FetchError, match="sent too slowly"):
        get(site)


def test_follows_a_redirect_without_reading_its_body(site):
    site.files["/b"] = b"moved"
    site.scripted["/a"] = [Reply(301, itertools.repeat(b"x" * 65536), {"Location": "/b"})]
    assert get(site) == b"moved"


def test_leaves_a_loop_of_redirects(site):
    site.scripted["/a"] = [Reply(302, headers={"Location": "/a"})] * 9
    with pytest.raises(FetchError, match="redirects more than 5 times"):
        get(site)


@pytest.mark.parametrize("location", ["http://{other}/b", "//{other}/b", "http://{own}@{other}/b"])
def test_follows_no_redirect_to_another_host(site, other_site, location):
    site.scripted["/a"] = [Reply(302, headers={"Location": location.format(own=site.host, other=other_site.host)})]
    with pytest.raises(FetchError, match="not on a configured host"):
        get(site)
    assert other_site.requests == []


def test_follows_a_redirect_to_an_allowed_host(site, other_site):
    other_site.files["/b"] = b"mirrored"
    site.scripted["/a"] = [Reply(302, headers={"Location": f"{other_site.url}/b"})]
    assert get(site, allowed_hosts=(other_site.host,)) == b"mirrored"


def test_tries_an_unreachable_host_only_for_the_first_request(pauses):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{deaf.getsockname()[1]}"
        with client.Client(Services.from_environment(), url) as http:
            with pytest.raises(FetchError, match="cannot be reached: Connection refused"):
                http.get(f"{url}/a")
            with pytest.raises(FetchError, match="was not tried"):
                http.get(f"{url}/b")
    assert len(pauses) == 5
