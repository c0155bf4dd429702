import re
import shutil

import pytest
from publishing.curating import (
    COLLECTION_LABEL,
    CRAFT,
    DATA,
    GRANULE,
    INSTRUMENT,
    INSTRUMENT_LABEL,
    PERSON,
    PRODUCT_LABEL,
)

from crosswalk import convert
from crosswalk.validation import validate
from support import SAMPLES, SCHEMAS, needs_shared

_FIELD = "<Field>\n        <FieldQuantity>Magnetic</FieldQuantity>\n      </Field>"
_PARTICLE = "<Particle><ParticleType>Ion</ParticleType><ParticleQuantity>Counts</ParticleQuantity></Particle>"
_CONTACT = "<Contact><PersonID>spase://SMWG/Person/Cy.Curator</PersonID><Role>MetadataContact</Role></Contact>"
_CURATORS_EDITS = [
    (
        "<InformationURL>",
        f"{_CONTACT}<InformationURL><URL>https://example.org/own</URL></InformationURL><InformationURL>",
    ),
    (
        "<PublicationInfo>",
        "<!-- agreed with the team -->\n<Acknowledgement>Thank us &amp; them.</Acknowledgement><PublicationInfo>",
    ),
    (
        "https://pds.nasa.gov/ds-view/pds/viewCollection.jsp?identifier=urn:nasa:pds:heron_mag:data</URL>",
        "https://example.org/served</URL>",
    ),
    ("<MeasurementType>MagneticField", "<MeasurementType>Waves.Passive"),
    ("<StopDate>2022-01-01T23:59:00Z</StopDate>", "<RelativeStopDate>P0D</RelativeStopDate>"),
    ("<Parameter>", "<Keyword>aurora</Keyword><Parameter>"),
    (
        "minute.</Description>",
        "minute.</Description><Cadence>PT1M</Cadence><RenderingHints><AxisLabel>t</AxisLabel></RenderingHints>",
    ),
    (">Cartesian<", ">Spherical<"),
    (_FIELD, _PARTICLE),
    (
        "</NumericalData>",
        '<Extension><my:Shelf xmlns:my="urn:my" row="1>0"><![CDATA[<7>]]></my:Shelf></Extension></NumericalData>',
    ),
]


def _curate(desk):
    for old, new in _CURATORS_EDITS:
        desk.edit_record(DATA, old, new)


def _edit_labels(desk):
    desk.retitle()
    desk.edit_label(PRODUCT_LABEL, "<description>The middle", "<unit>s</unit><description>The middle")


def test_a_record_that_differs_is_left_alone_and_a_dry_run_shows_the_diff(published):
    files = published.files()
    published.retitle()
    assert f"differs   {DATA}: left alone; --update would change ResourceName" in published.publish()
    diff = published.publish("--update", "--dry-run")
    assert "-      <ResourceName>Heron Magnetic Field, 1 Minute</ResourceName>" in diff
    assert "+      <ResourceName>Heron Magnetic Field, 60 Seconds</ResourceName>" in diff
    assert published.files() == files


def test_an_update_shows_the_edit_and_adds_a_revision(published):
    published.retitle()
    published.update()
    assert published.values(DATA, "ResourceName") == ["Heron Magnetic Field, 60 Seconds"]
    assert published.values(DATA, "ResourceHeader/ReleaseDate") == ["2030-01-02T00:00:00Z"]
    assert published.values(DATA, "RevisionEvent/ReleaseDate") == ["2024-06-01T00:00:00Z", "2030-01-02T00:00:00Z"]
    assert published.values(DATA, "Note")[-1].endswith("urn:nasa:pds:heron_mag:data: ResourceName.")


def test_the_curators_edits_alone_are_no_difference(published):
    _curate(published)
    assert "7 unchanged" in published.update()


def test_an_update_keeps_the_curators_edits_as_they_were_typed(published):
    _curate(published)
    _edit_labels(published)
    published.update()
    text = published.text(DATA)
    without_new_unit = re.sub(r"\s*<Units>s</Units>", "", text)
    assert [new for _, new in _CURATORS_EDITS if new not in without_new_unit] == []
    assert text.index("<Cadence>") < text.index("<Units>s<") < text.index("<RenderingHints>")
    assert published.values(DATA, "MeasurementType") == ["Waves.Passive"]
    assert published.values(DATA, "AccessURL/URL") == ["https://example.org/served"]
    assert published.values(DATA, "Field") == published.values(DATA, "StopDate") == []


def test_a_real_contact_and_a_finer_date_stand(published):
    published.edit_record(CRAFT, "Person/UNKNOWN", "Person/Cy.Curator")
    published.edit_record(CRAFT, "2016-04-12T00:00:00Z", "2016-04-12T18:28:00")
    published.edit_record(CRAFT, "<ResourceName>Heron", "<ResourceName>Egret")
    published.update()
    assert published.values(CRAFT, "ResourceName") == ["Heron"]
    assert published.values(CRAFT, "PersonID") == ["spase://SMWG/Person/Cy.Curator"]
    assert published.values(CRAFT, "StartDate") == ["2016-04-12T18:28:00"]


def test_options_given_later_replace_the_placeholders(published):
    contact, repository = "spase://SMWG/Person/Cy.Curator", "spase://SMWG/Repository/PDS/PPI"
    published.update("--contact", contact, "--repository", repository, "--base-url", "https://example.org/pds")
    assert published.values(INSTRUMENT, "PersonID") == [contact]
    assert published.values(DATA, "RepositoryID") == [repository]
    assert published.values(DATA, "AccessURL/URL") == ["https://example.org/pds/heron_mag/data/"]


def test_a_term_that_the_label_now_states_replaces_the_placeholder(published):
    published.edit_record(INSTRUMENT, "<InstrumentType>Magnetometer", "<InstrumentType>Unspecified")
    published.update()
    assert published.values(INSTRUMENT, "InstrumentType") == ["Magnetometer"]


def test_a_new_version_of_a_label_replaces_its_link_and_keeps_the_history_in_order(published):
    detail = "<modification_date>2023-01-01</modification_date><version_id>1.0</version_id><description>A</description>"
    published.edit_label(INSTRUMENT_LABEL, "<version_id>1.1", "<version_id>1.2")
    published.edit_label(
        INSTRUMENT_LABEL,
        "</Modification_Detail>",
        f"</Modification_Detail><Modification_Detail>{detail}</Modification_Detail>",
    )
    published.update()
    assert [url.rpartition("&")[2] for url in published.values(INSTRUMENT, "URL")] == ["version=1.2"]
    assert [date[:4] for date in published.values(INSTRUMENT, "RevisionEvent/ReleaseDate")] == ["2023", "2024", "2030"]


def test_a_members_later_time_updates_its_granule_and_extends_the_collection(published):
    published.edit_label(PRODUCT_LABEL, "2022-01-01T23:59:00Z", "2022-01-05T00:00:00Z")
    published.update()
    assert published.values(GRANULE, "StopDate") == published.values(DATA, "StopDate") == ["2022-01-05T00:00:00Z"]
    assert published.values(GRANULE, "ReleaseDate") == ["2030-01-02T00:00:00Z"]


def test_a_collection_published_without_its_members_loses_nothing(published):
    before = published.text(DATA)
    (published.labels / PRODUCT_LABEL).unlink()
    published.update()
    assert published.text(DATA) == before


def test_a_person_is_never_replaced(published):
    published.edit_record(PERSON, "Example University", "Another University")
    assert f"kept      {PERSON}" in published.update()
    assert published.values(PERSON, "OrganizationName") == ["Another University"]


def test_empty_elements_go_and_their_comments_stay(published):
    published.edit_record(DATA, "<Parameter>", "<Caveats><!-- to do --></Caveats><Keyword/><Parameter>")
    published.retitle()
    published.update()
    assert published.values(DATA, "Caveats") == published.values(DATA, "Keyword") == []
    assert "<!-- to do -->" in published.text(DATA)


@pytest.mark.parametrize("encoding", ["ISO-8859-1", "UTF-16"])
def test_an_older_record_in_another_encoding_becomes_a_current_one(published, encoding):
    published.edit_record(DATA, "<Parameter>", "<Keyword>Tromsø</Keyword><Parameter>")
    older = published.text(DATA).replace("2.7.1", "2.2.0").replace("UTF-8", encoding)
    (published.registry / DATA).write_text(older, encoding=encoding, newline="\r\n")
    published.retitle()
    published.update()
    data = published.files()[DATA]
    assert published.values(DATA, "Keyword") == ["Tromsø"]
    assert b"2.2.0" not in data
    assert data.startswith(b'<?xml version="1.0" encoding="UTF-8"?>')
    assert (b"\r\n" in data) == (encoding == "ISO-8859-1")


@pytest.mark.parametrize(
    ("version", "old", "new", "cause"),
    [
        ("2.8.0", "", "", "follows SPASE 2.8.0"),
        ("1.3.0", "<Parameter>", "<Shelf>7</Shelf><Parameter>", "/Spase/NumericalData/Shelf has no place"),
        ("2.2.0", ">MagneticField<", ">Aether<", "/Spase/NumericalData/MeasurementType"),
        ("2.7.1", "<Parameter>", "<Caveats>A <b>bold</b> one</Caveats><Parameter>", "Caveats holds elements"),
        ("2.7.1", "</Spase>", "<Person><ResourceID>spase://NASA/P/A</ResourceID></Person></Spase>", "other resources"),
    ],
)
def test_what_cannot_be_merged_safely_is_left_alone_with_the_cause(published, version, old, new, cause):
    published.edit_record(DATA, "<Version>2.7.1", f"<Version>{version}")
    published.edit_record(DATA, old, new)
    before = published.text(DATA)
    published.edit_label(COLLECTION_LABEL, "a file for each day", "a file a day")
    assert cause in published.publish("--update", exit_code=1)
    assert published.text(DATA) == before


@needs_shared
@pytest.mark.parametrize(("version", "options"), [("2.7.1", ()), ("2.3.2", ("--schemas", SCHEMAS))])
def test_a_merged_record_passes_the_xsd(published, version, options):
    _curate(published)
    published.edit_record(DATA, "<Version>2.7.1", f"<Version>{version}")
    _edit_labels(published)
    assert f"updated   {DATA}" in published.update(*options)
    results = validate(published.registry, schemas=SCHEMAS).results
    assert all("xsd" in result.checks for result in results)
    assert [finding for result in results for finding in result.findings] == []


def test_a_label_made_from_a_record_neither_repeats_its_links_nor_coarsens_its_text(desk):
    record = "NumericalData/Kestrel/MAG/PT1S.xml"
    shutil.copytree(SAMPLES / "spase/Example", desk.registry, dirs_exist_ok=True)
    desk.edit_record(record, "</AccessURL>", "</AccessURL><AccessURL><URL>https://example.org/too</URL></AccessURL>")
    desk.edit_record(record, "</ResourceName>", " and so on" * 30 + "</ResourceName>")
    desk.edit_record(record, "</Acknowledgement>", " IS☉IS</Acknowledgement>")
    kept = ("AccessURL/URL", "RepositoryID", "Format", "ResourceName", "Acknowledgement", "Parameter/Name")
    before = [desk.values(record, element) for element in kept]
    shutil.rmtree(desk.labels)
    convert(desk.registry / record, references=desk.registry, output=desk.labels)
    desk.update()
    assert [desk.values(record, element) for element in kept] == before
