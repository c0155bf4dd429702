import re
import shutil

import pytest
from publishing.curating import COLLECTION_LABEL, DATA, GRANULE, INSTRUMENT, INSTRUMENT_LABEL, PRODUCT_LABEL

from support import SAMPLES


def test_each_record_is_at_the_path_that_its_id_spells_and_nothing_else_is_left(published):
    assert len(published.files()) == 7
    for path, data in published.files().items():
        assert published.values(path, "ResourceID") == [f"spase://NASA/{path.removesuffix('.xml')}"]
        assert b"crosswalk" not in data


def test_a_dry_run_lists_the_records_and_does_not_even_make_the_folder(desk):
    desk.registry.rmdir()
    assert f"to add    {DATA}" in desk.publish("--dry-run")
    assert not desk.registry.exists()


@pytest.mark.parametrize("options", [(), ("--update",)])
def test_a_second_run_on_another_day_changes_nothing(desk, options):
    label = (desk.labels / PRODUCT_LABEL).read_text()
    desk.edit_label(PRODUCT_LABEL, re.search("(?s)<Modification_History>.*</Modification_History>", label)[0], "")
    desk.publish("--date", "2020-01-01")
    files = desk.files()
    assert desk.values(GRANULE, "ReleaseDate") == ["2020-01-01T00:00:00Z"]
    assert "NASA: 7 unchanged." in desk.publish(*options)
    assert desk.files() == files


def test_the_authority_of_the_records_there_beats_the_folders_name(desk):
    shutil.copytree(SAMPLES / "spase/Example", desk.registry, dirs_exist_ok=True)
    desk.publish()
    assert desk.values(DATA, "NamingAuthority") == ["Example"]


def test_the_authority_option_beats_the_folders_name(desk):
    desk.publish("--authority", "ESA")
    assert desk.values(DATA, "NamingAuthority") == ["ESA"]


def test_an_authority_that_contradicts_the_records_is_wrong_usage(published):
    assert "belong to NASA" in published.publish("--authority", "ESA", exit_code=2)


def test_a_folder_above_a_checkout_is_wrong_usage(desk):
    shutil.copytree(SAMPLES / "spase", desk.registry, dirs_exist_ok=True)
    assert "is not the top of one authority's registry" in desk.publish(exit_code=2)


def test_a_folder_whose_name_is_no_authority_asks_for_one(desk):
    desk.registry = desk.registry.with_name("my registry")
    assert "give --authority" in desk.publish(exit_code=2)


def test_a_record_of_another_authority_is_listed_and_not_written(desk):
    desk.edit_label(INSTRUMENT_LABEL, "instrument:heron.mag<", "instrument:mag.maven<")
    assert "elsewhere spase://SMWG/Instrument/MAVEN/MAG" in desk.publish()
    assert not any(path.startswith(("Instrument", "SMWG")) for path in desk.files())


def test_a_start_after_its_stop_is_refused_with_its_place(desk):
    desk.edit_label(PRODUCT_LABEL, "2022-01-01T00:00:00Z", "2023-01-01T00:00:00Z")
    output = desk.publish(exit_code=1)
    assert f"refused   {GRANULE}: /Spase/Granule/StartDate: StartDate 2023-01-01T00:00:00Z is after" in output
    assert GRANULE not in desk.files()
    assert INSTRUMENT in desk.files()


def test_a_label_that_fails_is_named_and_the_others_are_published(desk):
    (desk.labels / "torn.xml").write_text("<Product_Bundle>")
    assert "torn.xml: line 1" in desk.publish(exit_code=1)
    assert len(desk.files()) == 7


def test_references_resolve_in_the_run_the_registry_and_the_records_given(published, tmp_path):
    unknown = tmp_path / "UNKNOWN.xml"
    unknown.write_text("<Spase><Person><ResourceID>spase://SMWG/Person/UNKNOWN</ResourceID></Person></Spase>")
    published.edit_record(DATA, "</ResourceHeader>", "<PriorID>spase://Old/NumericalData/X</PriorID></ResourceHeader>")
    shutil.rmtree(published.labels / "context")
    assert re.findall(r"unresolved (\S+),", published.publish("--with", unknown)) == ["spase://SMWG/Repository/PDS"]


@pytest.mark.parametrize(
    "content", ["my notes", "<Spase><Person><ResourceID>spase://NASA/Person/A</ResourceID></Person></Spase>"]
)
def test_an_unrelated_file_is_never_overwritten(published, content):
    (published.registry / DATA).write_text(content)
    assert "is not overwritten" in published.publish("--update", exit_code=1)
    assert published.text(DATA) == content


def test_a_record_at_another_path_is_not_added_twice(published):
    (published.registry / DATA).rename(published.registry / "NumericalData/old.xml")
    assert "has this record at NumericalData/old.xml" in published.publish(exit_code=1)
    assert DATA not in published.files()


def test_a_linked_folder_is_not_followed(desk, tmp_path):
    (outside := tmp_path / "outside").mkdir()
    (desk.registry / "NumericalData").symlink_to(outside)
    assert "is a link" in desk.publish(exit_code=1)
    assert not list(outside.iterdir())


@pytest.mark.parametrize("name", ["..", ".hidden"])
def test_an_id_leads_neither_upwards_nor_to_a_hidden_folder(desk, name):
    desk.edit_label(COLLECTION_LABEL, "urn:nasa:pds:heron_mag:data<", f"urn:nasa:pds:{name}:data<")
    desk.publish(exit_code=1)
    assert not any(path.startswith("NumericalData") for path in desk.files())


def test_a_file_where_a_folder_belongs_is_named(desk):
    (desk.registry / "Granule").write_text("")
    assert "Granule is a file, where a folder belongs" in desk.publish(exit_code=1)


def test_a_file_of_the_registry_that_cannot_be_searched_is_named(desk):
    (desk.registry / "Torn.xml").write_text("<Spase><NumericalData>")
    (desk.registry / "sitemap.xml").write_text("<urlset/>")
    output = desk.publish()
    assert "Torn.xml: line 1" in output
    assert "sitemap" not in output
