import pickle

import pytest
from remote.loopback import Reply
from remote.records import label, names, reference

from crosswalk.remote import fetch, search
from crosswalk.web import create_app, limits

BUNDLE = "urn:nasa:pds:probe"
COLLECTION = f"{BUNDLE}:data"
LID = f"{COLLECTION}:day1"
LIDVID = f"{LID}::1.0"
CONTEXT = "urn:nasa:pds:context"


@pytest.fixture(autouse=True)
def _small_pages(monkeypatch):
    monkeypatch.setattr(search, "PAGE_SIZE", 3)


def publish_collection(site, size, rows=None):
    members = [f"{COLLECTION}:day{day}::1.0" for day in range(size)]
    for member in members:
        site.publish(member, label(member))
    inventory = f"<File_Area_Inventory><Inventory><records>{rows or size}</records></Inventory></File_Area_Inventory>"
    site.publish(f"{COLLECTION}::1.0", label(f"{COLLECTION}::1.0", "Product_Collection", inventory), members=members)
    return members


def test_a_lid_gives_the_latest_original_and_a_lidvid_its_own(site):
    first, second = (site.publish(f"{LID}::{version}", label(f"{LID}::{version}")) for version in ("1.0", "2.0"))
    fetched = fetch([LID, LIDVID, second.lidvid])
    assert [(source.name, source.read()) for source in fetched.inputs] == [(LID, second.label), (LIDVID, first.label)]


def test_capitals_in_a_lid_are_forgiven(site):
    site.publish(LIDVID, label(LIDVID))
    assert names(fetch([LID.upper()]).inputs) == [LID.upper()]


def test_a_label_url_may_be_a_bare_path(site):
    product = site.publish(LIDVID, label(LIDVID), label_url="/labels/0.xml")
    assert fetch([LID]).inputs[0].read() == product.label


@pytest.mark.parametrize("label_url", [None, "/gone.xml", "/page.html", "/other.xml", "file:label.xml", "http://["])
def test_the_apis_copy_stands_in_for_an_original_that_cannot_be_had(site, label_url):
    site.publish(LIDVID, label(LIDVID), label_url=label_url)
    site.files |= {"/page.html": b"<html/>", "/other.xml": label(f"{LID}::9.0")}
    assert fetch([LIDVID]).inputs[0].read() == label(LIDVID).splitlines()[-1]


def test_a_label_url_on_another_host_is_used_only_if_allowed(site, other_site, monkeypatch):
    other_site.files["/label.xml"] = label(LIDVID)
    site.publish(LIDVID, label(LIDVID), label_url=f"{other_site.url}/label.xml")
    assert b"xml-model" not in fetch([LID]).inputs[0].read()
    assert other_site.requests == []
    monkeypatch.setenv("CROSSWALK_ALLOWED_HOSTS", other_site.host)
    assert fetch([LIDVID]).inputs[0].read() == label(LIDVID)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (b"Could not decode the label.", "holds no label, only the words 'Could not decode the label.'"),
        (label(f"{LID}::3.0"), f"another record than the one asked for: {LID}::3.0"),
    ],
)
def test_a_200_without_the_label_fails(site, body, cause):
    site.publish(LIDVID, body, label_url=None)
    assert cause in dict(fetch([LIDVID]).failures)[LIDVID]


@pytest.mark.parametrize(("body", "cause"), [(b"<html/>", "did not answer in JSON"), (b"[1]", "not found")])
def test_an_answer_that_is_no_product_fails(site, body, cause):
    site.scripted[f"/api/products/{LID}"] = [Reply(200, body)]
    assert cause in dict(fetch([LID]).failures)[LID]


def test_a_404_is_not_taken_for_proof():
    assert "it may still exist" in dict(fetch([LID]).failures)[LID]


@pytest.mark.parametrize(("size", "pages"), [(2, 2), (6, 3), (7, 4)])
def test_members_come_page_by_page(site, size, pages):
    members = publish_collection(site, size)
    assert names(fetch([COLLECTION]).inputs) == [COLLECTION]
    fetched = fetch([COLLECTION], follow=True)
    assert (names(fetched.inputs), fetched.warnings) == ([COLLECTION, *members], [])
    assert sum(path.endswith("/members") for path in site.requests) == pages


def test_members_stay_on_disk_until_a_worker_reads_them(site):
    [member] = publish_collection(site, 1)
    source = fetch([COLLECTION], follow=True).inputs[1]
    assert source.data == b""
    assert pickle.loads(pickle.dumps(source)).read() == label(member)


def test_members_that_were_harvested_in_one_instant_all_come(site):
    members = publish_collection(site, 8)
    for member in members:
        site.products[member].harvested = "2026-01-01T00:00:00Z"
    fetched = fetch([COLLECTION], follow=True)
    assert (names(fetched.inputs), fetched.warnings) == ([COLLECTION, *members], [])


@pytest.mark.parametrize("dropped", [0, 2, 7])
def test_a_member_that_the_service_drops_is_reported_and_the_rest_come(site, dropped):
    members = publish_collection(site, 8)
    site.products[members[dropped]].is_dropped = True
    fetched = fetch([COLLECTION], follow=True)
    [(_, warning)] = fetched.warnings
    assert names(fetched.inputs) == [COLLECTION, *members[:dropped], *members[dropped + 1 :]]
    assert "counts 8 products but served 7" in warning


def test_a_service_that_repeats_a_page_is_not_followed_for_ever(site):
    publish_collection(site, 4)
    path = f"/api/products/{COLLECTION}::1.0/members"
    site.scripted[path] = [site.answer(f"{path}?limit=3&sort=lidvid", "application/json")] * 9
    [(_, warning)] = fetch([COLLECTION], follow=True).warnings
    assert "gives no way to the page after" in warning


def test_a_list_that_differs_from_the_inventory_is_reported(site):
    publish_collection(site, 2, rows=3)
    [(_, warning)] = fetch([COLLECTION], follow=True).warnings
    assert warning == "the service lists 2 members, but the inventory has 3"


def test_a_cap_on_members_stops_the_fetch_before_any_is_downloaded(site):
    members = publish_collection(site, 10)
    fetched = fetch([COLLECTION], follow=True, max_members=4)
    assert fetched.failures == [(f"{COLLECTION}::1.0", "following it would fetch more than the limit of 4 members")]
    assert (names(fetched.inputs), sum(path.endswith("/members") for path in site.requests)) == ([COLLECTION], 2)
    assert names(fetch([COLLECTION], follow=True, max_members=10).inputs) == [COLLECTION, *members]


def test_a_visitors_fetch_has_that_cap(site, monkeypatch):
    monkeypatch.setattr(limits, "FETCHED_MEMBERS", 4)
    publish_collection(site, 10)
    client = create_app(allow_fetch=True).test_client()
    answer = client.post("/api/v1/convert", query_string={"id": COLLECTION, "follow": "true"})
    assert answer.status_code == 422
    assert "more than the limit of 4 members" in answer.text


def test_a_bundles_members_come_from_its_label(site):
    members = publish_collection(site, 1)
    entries = "".join(
        f"<Bundle_Member_Entry><lid_reference>{lid}</lid_reference></Bundle_Member_Entry>"
        for lid in (COLLECTION, f"{BUNDLE}:staged")
    )
    site.publish(f"{BUNDLE}::1.0", label(f"{BUNDLE}::1.0", "Product_Bundle", entries), members=[])
    fetched = fetch([BUNDLE], follow=True)
    assert names(fetched.inputs) == [BUNDLE, COLLECTION, *members]
    assert (fetched.failures, list(dict(fetched.warnings))) == ([], [f"{BUNDLE}:staged"])


def test_context_is_followed_to_its_owners_and_no_further(site):
    instrument, host = f"{CONTEXT}:instrument:probe.mag", f"{CONTEXT}:instrument_host:spacecraft.probe"
    links = {
        LID: reference(instrument, "is_instrument") + reference(f"{BUNDLE}:document:guide", "data_to_document"),
        instrument: reference(host, "instrument_to_instrument_host"),
        host: reference(f"{CONTEXT}:instrument:probe.camera", "instrument_host_to_instrument"),
    }
    for lid, body in links.items():
        site.publish(f"{lid}::1.0", label(f"{lid}::1.0", body=body))
    fetched = fetch([LID], follow=True)
    assert (names(fetched.references), fetched.warnings) == ([instrument, host], [])
