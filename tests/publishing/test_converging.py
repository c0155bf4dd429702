"""With --previous, the labels' edits and the curator's are told apart."""

import re
import shutil

import pytest
from publishing.curating import COLLECTION_LABEL, DATA, INSTRUMENT, INSTRUMENT_LABEL, PRODUCT_LABEL

import crosswalk
from support import SAMPLES

_YEAR = "</publication_year>"


@pytest.fixture
def previous(desk, tmp_path):
    desk.edit_label(COLLECTION_LABEL, _YEAR, f"{_YEAR}<keyword>dust</keyword><keyword>aurora</keyword>")
    desk.publish()
    return "--previous", shutil.copytree(desk.labels, tmp_path / "previous")


def test_what_a_label_drops_goes(desk, previous):
    desk.edit_record(DATA, "<Keyword>", "<Keyword>mine</Keyword><Keyword>")
    desk.edit_label(COLLECTION_LABEL, "<keyword>dust</keyword>", "")
    desk.edit_label(COLLECTION_LABEL, ">Ben<", ">Bea<")
    desk.edit_label(PRODUCT_LABEL, "BX_JSO", "BY_JSO")
    desk.update(*previous)
    assert desk.values(DATA, "Keyword") == ["mine", "aurora"]
    assert desk.values(DATA, "PersonID") == ["spase://NASA/Person/Bea.Sample"]
    assert desk.values(DATA, "Parameter/Name") == ["TIME", "BY_JSO"]


def test_the_last_author_leaves_a_placeholder_unless_a_curator_gave_them_another_role(desk, previous):
    authors = re.search("(?s)<List_Author>.*</List_Author>", (desk.labels / COLLECTION_LABEL).read_text())[0]
    desk.edit_label(COLLECTION_LABEL, authors, "")
    before = desk.text(DATA)
    desk.update(*previous)
    assert desk.values(DATA, "PersonID") + desk.values(DATA, "Authors") == ["spase://SMWG/Person/UNKNOWN"]
    (desk.registry / DATA).write_text(before.replace("</Role>", "</Role><Role>MetadataContact</Role>"))
    desk.update(*previous)
    assert desk.values(DATA, "PersonID") == ["spase://NASA/Person/Ben.Sample"]


def test_what_a_curator_deleted_or_bettered_stays_so(desk, previous):
    desk.edit_record(DATA, "<Keyword>dust</Keyword>", "")
    desk.edit_record(DATA, re.search("(?s)<Parameter>.*?</Parameter>", desk.text(DATA))[0], "")
    desk.edit_record(DATA, "<ResourceName>Heron", "<ResourceName>Better Heron")
    assert "7 unchanged" in desk.update(*previous)
    desk.edit_label(COLLECTION_LABEL, "a file for each day", "a file a day")
    desk.edit_label(COLLECTION_LABEL, _YEAR, f"{_YEAR}<keyword>new</keyword>")
    desk.update(*previous)
    assert desk.values(DATA, "Keyword") + desk.values(DATA, "Parameter/Name") == ["aurora", "new", "BX_JSO"]
    assert desk.values(DATA, "ResourceName") == ["Better Heron Magnetic Field, 1 Minute"]
    assert "a file a day" in desk.text(DATA)


def test_where_both_changed_a_value_the_curators_stands_and_the_run_says_so(desk, previous):
    desk.edit_record(DATA, "<ResourceName>Heron", "<ResourceName>Better Heron")
    desk.retitle()
    assert f"kept      {DATA}: the registry's own ResourceName is kept" in desk.update(*previous)
    assert desk.values(DATA, "ResourceName") == ["Better Heron Magnetic Field, 1 Minute"]


def test_a_value_that_only_the_label_changed_is_taken_even_if_it_is_assumed(desk, previous):
    desk.retitle()
    desk.edit_label(PRODUCT_LABEL, "2022-01-01T23:59:00Z", "2022-01-01T12:00:00Z")
    desk.update(*previous)
    assert desk.values(DATA, "ResourceName") == ["Heron Magnetic Field, 60 Seconds"]
    assert desk.values(DATA, "StopDate") == ["2022-01-01T12:00:00Z"]


def test_members_that_are_not_at_hand_are_not_dropped(desk, previous):
    before = desk.text(DATA)
    (desk.labels / PRODUCT_LABEL).unlink()
    desk.update(*previous)
    assert desk.text(DATA) == before


def test_previous_must_hold_labels(desk):
    assert "--previous must name the PDS4 labels" in desk.publish("--previous", SAMPLES / "spase", exit_code=2)


def _with_addresses_of_the_first_release(desk):
    for path in desk.files():
        text = re.sub(r"ds-view/pds/view\w+\.jsp\?identifier=", "api/search/1/products/", desk.text(path))
        (desk.registry / path).write_text(text.replace("&amp;version=", "::"))


def test_records_that_link_to_the_search_api_are_unchanged_and_come_back(published):
    _with_addresses_of_the_first_release(published)
    assert "7 unchanged" in published.update()
    (line,) = crosswalk.convert(published.registry / INSTRUMENT).report
    assert line["outputs"][0]["id"] == "urn:nasa:pds:context:instrument:heron.mag"


def test_such_a_link_becomes_the_page_when_its_record_is_updated_anyway(published):
    links = published.values(INSTRUMENT, "URL")
    _with_addresses_of_the_first_release(published)
    published.edit_label(INSTRUMENT_LABEL, "</title>", " II</title>")
    published.update()
    assert published.values(INSTRUMENT, "URL") == links


def test_an_edit_to_a_label_that_was_made_from_a_record_reaches_that_record(desk):
    record = "NumericalData/Kestrel/MAG/PT1S.xml"
    shutil.copytree(SAMPLES / "spase/Example", desk.registry, dirs_exist_ok=True)
    shutil.rmtree(desk.labels)
    (line,) = crosswalk.convert(desk.registry / record, references=desk.registry, output=desk.labels).report
    desk.edit_label(line["outputs"][0]["path"], "<title>", "<title>New ")
    desk.update()
    assert desk.values(record, "ResourceName")[0].startswith("New ")


def test_a_quantity_that_is_inferred_replaces_a_placeholder_but_not_a_curators(published):
    field = re.search("(?s)<Field>.*</Field>", published.text(DATA))[0]
    published.edit_record(DATA, field, "<Mixed><MixedQuantity>Other</MixedQuantity></Mixed>")
    published.update()
    assert published.values(DATA, "FieldQuantity") + published.values(DATA, "Mixed") == ["Magnetic"]
    published.edit_record(DATA, ">Magnetic<", ">Electric<")
    assert "7 unchanged" in published.update()
