import json
import re

import pytest
from click.testing import CliRunner
from remote.loopback import SORT_KEY, Reply, environment, serve
from validation import delivery as d

from crosswalk.cli.schemas import schemas
from crosswalk.errors import OutputError, UsageError
from crosswalk.validation import validate

XSD = b"""<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.spase-group.org/data/schema">
<element name="Spase"/></schema>"""
STEMS = (
    "pds/v1/PDS4_PDS_1O00",
    "ctli/v2/PDS4_CTLI_1O00_2400",
    "ctli/v2/PDS4_CTLI_1O00_2100",
    "disp/v1/PDS4_DISP_1O00_1510",
    "geom/v1/PDS4_GEOM_1O00_19A0",
    "multi/v2/PDS4_MULTI_1O00_2000",
    "particle/v2/PDS4_PARTICLE_1O00_2020",
    "prov/v1/PDS4_PROV_1O00_1220",
    "prov/v1/PDS4_PROV_1O00_1210",
)
SCHEMA_COUNT = 1 + 2 * len(STEMS)
CONTEXT_LIST = "schemas/pds4/registered_context_products.json"


@pytest.fixture(autouse=True)
def site(monkeypatch, tmp_path):
    with serve() as site:
        for name, value in environment(site, tmp_path).items():
            monkeypatch.setenv(name, value)
        site.files["/schema/spase-2.7.1.xsd"] = XSD
        site.files |= {f"/pds4/{stem}.{suffix}": XSD for stem in STEMS for suffix in ("xsd", "sch")}
        properties = {"title": ["Mars"], "pds:Target.pds:name": ["Mars"], "pds:Target.pds:type": ["Planet"]}
        site.publish(f"{d.MARS}::1.3", b"", properties=properties)
        yield site


def fetch(*arguments, exit_code=0):
    result = CliRunner().invoke(schemas, ["fetch", *arguments], catch_exceptions=False)
    assert result.exit_code == exit_code
    return result.stdout.splitlines(), result.stderr


def test_the_written_versions_arrive_where_validate_looks(tmp_path):
    stored, remarks = fetch()
    assert (len(stored), remarks) == (SCHEMA_COUNT + 1, "")
    listed = json.loads((tmp_path / CONTEXT_LIST).read_bytes())
    assert listed == {"Product_Context": [{"name": ["Mars"], "type": ["Planet"], "lidvid": f"{d.MARS}::1.3"}]}
    assert "xsd" in validate(d.FILES[d.SPASE_RECORD].encode()).results[0].checks


def test_only_the_named_schemas_are_fetched(site):
    paths = ["/schema/spase-2.6.1.xsd", "/pds4/pds/v1/PDS4_PDS_1Q00.xsd", "/pds4/pds/v1/PDS4_PDS_1Q00.sch"]
    site.files |= dict.fromkeys(paths, XSD)
    fetch("--spase", "2.6.1", "--pds4", "1.26.0.0", "--dictionary", f"{d.CTLI}.xsd")
    assert site.requests == [*paths, f"/pds4/{STEMS[1]}.xsd", f"/pds4/{STEMS[1]}.sch"]


@pytest.mark.parametrize(("body", "cause"), [(b"<html/>", "holds no schema, but <html>"), (XSD[:50], "well-formed")])
def test_what_arrives_is_kept_and_the_rest_is_named(site, tmp_path, body, cause):
    site.files[f"/pds4/{STEMS[2]}.sch"] = body
    del site.files[f"/pds4/{STEMS[3]}.xsd"]
    stored, remarks = fetch(exit_code=1)
    assert sorted(stored) == sorted(str(path) for path in tmp_path.rglob("*.*"))
    assert len(stored) == SCHEMA_COUNT - 1
    assert re.search(f"{STEMS[2]}.sch .*{cause}.*\n.*{STEMS[3]}.xsd answered 404", remarks)


def test_a_later_build_that_is_not_published_fails_only_if_it_is_asked_for(site):
    del site.files[f"/pds4/{STEMS[1]}.xsd"]
    assert f"{STEMS[1]}.xsd is not published" in fetch()[1]
    assert "404" in fetch("--dictionary", STEMS[1], exit_code=1)[1]


def test_the_schemas_can_be_had_without_the_context_list(site):
    site.products.clear()
    stored, remarks = fetch(exit_code=1)
    assert "lists no context products" in remarks
    assert fetch("--no-context") == (stored, "")


def test_the_context_list_is_whole_though_pages_are_short_and_times_tie(site, tmp_path):
    for number in range(1200):
        site.publish(f"{d.MARS}{number}::1.0", b"", harvested=f"202{number % 2}", is_dropped=number % 400 == 0)
    assert "counts 1201 products but served 1198" in fetch()[1]
    listed = json.loads((tmp_path / CONTEXT_LIST).read_bytes())["Product_Context"]
    assert sorted(entry["lidvid"] for entry in listed) == sorted(
        k for k, p in site.products.items() if not p.is_dropped
    )


def test_a_context_list_that_breaks_off_leaves_the_earlier_one(site, tmp_path):
    fetch()
    earlier = (tmp_path / CONTEXT_LIST).read_bytes()
    other = {"id": f"{d.INSTRUMENT}::1.0", "properties": {SORT_KEY: ["2020"]}}
    site.scripted["/api/products"] = [Reply(200, json.dumps({"data": [other]}).encode()), Reply(400)]
    assert "400" in fetch(exit_code=1)[1]
    assert (tmp_path / CONTEXT_LIST).read_bytes() == earlier


@pytest.mark.parametrize("arguments", [("--spase", "../2"), ("--pds4", "1.99.0.0"), ("--dictionary", "../v1/x")])
def test_a_wrong_name_is_refused_before_any_request(site, arguments):
    with pytest.raises(UsageError, match="is not a"):
        fetch(*arguments)
    assert site.requests == []


def test_a_cache_that_cannot_be_written_is_named(tmp_path):
    (tmp_path / "schemas").write_text("a file in the way")
    with pytest.raises(OutputError, match=r"spase-2\.7\.1\.xsd: cannot be written"):
        fetch()
