import json

import pytest
from click.testing import CliRunner
from remote.loopback import environment, serve
from validation import delivery as d

from crosswalk.cli.schemas import schemas
from crosswalk.errors import OutputError, UsageError
from crosswalk.remote.services import FetchError
from crosswalk.validation import validate

XSD = b"""<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.spase-group.org/data/schema">
<element name="Spase"/></schema>"""
STEMS = (
    "pds/v1/PDS4_PDS_1O00",
    "ctli/v2/PDS4_CTLI_1O00_2400",
    "geom/v1/PDS4_GEOM_1O00_19B0",
    "prov/v1/PDS4_PROV_1O00_1220",
)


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


def fetch(*arguments):
    return CliRunner().invoke(schemas, ["fetch", *arguments], catch_exceptions=False).output.splitlines()


def test_the_written_versions_arrive_where_validate_looks(tmp_path):
    assert len(fetch()) == 10
    listed = json.loads((tmp_path / "schemas/pds4/registered_context_products.json").read_bytes())
    assert listed == {"Product_Context": [{"name": ["Mars"], "type": ["Planet"], "lidvid": f"{d.MARS}::1.3"}]}
    assert "xsd" in validate(d.FILES[d.SPASE_RECORD].encode()).results[0].checks


def test_only_the_named_schemas_are_fetched(site):
    paths = ["/schema/spase-2.6.1.xsd", "/pds4/pds/v1/PDS4_PDS_1Q00.xsd", "/pds4/pds/v1/PDS4_PDS_1Q00.sch"]
    site.files |= dict.fromkeys(paths, XSD)
    fetch("--spase", "2.6.1", "--pds4", "1.26.0.0", "--dictionary", f"{d.CTLI}.xsd")
    assert site.requests == [*paths, f"/pds4/{STEMS[1]}.xsd", f"/pds4/{STEMS[1]}.sch"]


@pytest.mark.parametrize(("body", "cause"), [(b"<html/>", "holds no schema, but <html>"), (XSD[:50], "well-formed")])
def test_nothing_is_stored_unless_everything_arrives(site, tmp_path, body, cause):
    site.files[f"/pds4/{STEMS[-1]}.sch"] = body
    with pytest.raises(FetchError, match=cause):
        fetch()
    assert list(tmp_path.iterdir()) == []


def test_the_schemas_can_be_had_without_the_context_list(site):
    site.products.clear()
    with pytest.raises(FetchError, match="lists no context products; --no-context"):
        fetch()
    assert len(fetch("--no-context")) == 9


@pytest.mark.parametrize("arguments", [("--spase", "../2"), ("--pds4", "1.99.0.0"), ("--dictionary", "../v1/x")])
def test_a_wrong_name_is_refused_before_any_request(site, arguments):
    with pytest.raises(UsageError, match="is not a"):
        fetch(*arguments)
    assert site.requests == []


def test_a_cache_that_cannot_be_written_is_named(tmp_path):
    (tmp_path / "schemas").write_text("a file in the way")
    with pytest.raises(OutputError, match=r"spase-2\.7\.1\.xsd: cannot be written"):
        fetch()
