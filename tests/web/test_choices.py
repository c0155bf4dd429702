import pytest

import crosswalk
from crosswalk import Source
from crosswalk.mapping.transforms import load_mappings
from crosswalk.web.pages.mappings.choices import target_key, terms_by_key
from records import PLOTS

from .helpers import submit, unzipped


def term(vocabulary, value):
    terms = terms_by_key(load_mappings()).values()
    wanted = (vocabulary, "pds4", {"value": value})
    return next(one for one in terms if (one.vocabulary.name, one.towards, one.term) == wanted)


def choose(client, source, target):
    form = {"target": target_key({"value": target}), "match": "close"}
    return client.post(f"/choices/{source.key}", data=form, follow_redirects=True)


def converted(client):
    return client.get(f"{submit(client, text=PLOTS.read_text()).request.path}/outputs/0").data


def test_a_choice_reaches_no_other_visitor_and_not_the_api(app):
    one, another = app.test_client(), app.test_client()
    choose(one, term("processing_level", "ValueAdded"), "Raw")
    assert b"<processing_level>Raw<" in converted(one)
    assert b"<processing_level>Derived<" in converted(another)
    assert "Your choice" not in another.get("/mappings/processing_level").text
    assert "<processing_level>Derived<" in one.post("/api/v1/convert", data=PLOTS.read_bytes()).text


def test_the_overlay_gives_the_library_the_same_record(client):
    choose(client, term("processing_level", "ValueAdded"), "Raw")
    choose(client, term("role", "PrincipalInvestigator"), "Producer")
    files = unzipped(client.get("/choices/overlay").data)
    conversion = crosswalk.convert(PLOTS, mappings=[Source(name, data) for name, data in files.items()])
    assert sorted(files) == ["processing_level.yaml", "role.yaml"]
    assert converted(client) == conversion.files[conversion.report[0]["outputs"][0]["path"]]


def test_a_choice_can_be_undone(client):
    source = term("processing_level", "ValueAdded")
    for address, form in ((f"/choices/{source.key}", {"undo": ""}), ("/choices/clear", {})):
        choose(client, source, "Raw")
        client.post(address, data=form)
        assert client.get("/choices/overlay").status_code == 404


@pytest.mark.parametrize(("target", "status"), [("Unlisted", 400), ("Dust", 422)])
def test_a_target_that_cannot_be_written_is_refused(client, target, status):
    assert choose(client, term("instrument_type", "Magnetometer"), target).status_code == status
    assert client.get("/choices/overlay").status_code == 404


def test_a_stale_cookie_is_passed_over(client):
    client.set_cookie("crosswalk-choices", f"x.-.{term('processing_level', 'ValueAdded').key}-gone-close")
    assert b"<processing_level>Derived<" in converted(client)
