import pytest

from records import (
    CONTEXT,
    CRAFT,
    DATA_SET,
    GRANULE,
    GROUND_DATA,
    INSTRUMENT,
    SPASE,
    STATION,
    edited,
    fields_of,
    one,
    result_for,
    values,
)

MAVEN_MAG = "spase://SMWG/Instrument/MAVEN/MAG"


def test_a_data_set_becomes_a_collection_that_a_curator_would_sign(from_spase):
    label = result_for(from_spase, "NumericalData/Kestrel/MAG/PT1S")
    assert label["logical_identifier"] == ["urn:spase:example:kestrel:data_mag_pt1s"]
    assert label["Identification_Area/title"] == ["Kestrel Magnetic Field Vectors, 1 s"]
    assert label["Citation_Information/doi"] == ["10.5555/kestrel-mag"]
    assert label["List_Author/Person/family_name"] == ["Example"]
    assert label["List_Author/Organization/organization_name"] == ["Kestrel Science Team"]
    assert label["List_Contributor/Person/given_name"] == ["Ada"]
    assert label["funding_source"] == ["NASA"]
    assert label["start_date_time"] + label["stop_date_time"] == ["2021-02-10T00:00:00Z", "2023-12-31T23:59:59Z"]
    assert label["processing_level"] + label["discipline_name"] + label["facet1"] == [
        "Calibrated",
        "Fields",
        "Magnetic",
    ]
    assert label["Target_Identification/Internal_Reference/lid_reference"] == [f"{CONTEXT}target:planet.mars"]
    assert label["Observing_System_Component/name"] == ["Kestrel Magnetometer", "Kestrel"]
    assert label["Investigation_Area/name"] == ["Kestrel"]
    assert label["coordinate_system_type"] == ["Cartesian"]
    assert "MSO" in label["Reference_Frame_Identification/name"][0]
    assert "User guide: https://example.org/kestrel/guide" in label["reference_text"]
    assert "* Cadence: 1 second (PT1S)" in label["Context_Area/comment"][0]
    assert "\n\n* the field in MSO coordinates\n* the time" in label["Collection/description"][0]


def test_every_field_is_accounted_for_and_every_target_exists(from_spase, from_pds4):
    for conversion in (from_spase, from_pds4):
        for line in (line for line in conversion.report if line["status"] == "converted"):
            with open(line["source"]["path"], "rb") as source:
                present = fields_of(source.read())
            listed = {entry["path"]: entry for entry in line["fields"]}
            covered = tuple(f"{path}/" for path, entry in listed.items() if entry["status"] == "unmapped")
            assert [path for path in present if path not in listed and not path.startswith(covered)] == []
            for entry in listed.values():
                assert entry["status"] == "mapped" or entry["reason"]
                assert bool(entry.get("targets")) == (entry["status"] != "unmapped")
                for target in entry.get("targets", ()):
                    written = fields_of(conversion.files[line["outputs"][target["output"]]["path"]])
                    assert any(f"{path}/".startswith(target["path"] + "/") for path in written)


def test_an_element_that_nobody_foresaw_is_reported():
    extra = "<Mood><Today>calm</Today></Mood><Extension><Mine>kept</Mine></Extension></NumericalData>"
    label = one(edited(DATA_SET, ("</NumericalData>", extra)))
    assert label.status("Mood/Today") == label.status("Extension/Mine") == "unmapped"
    assert "No rule" in label.field("Mood/Today")["reason"]
    assert "Extension" in label.field("Extension/Mine")["reason"]


def test_a_parameter_is_one_gap_but_its_coordinate_system_is_carried():
    parameter = "<Parameter><Name>{}</Name><CoordinateSystem><CoordinateRepresentation>Cylindrical</CoordinateRepresentation><CoordinateSystemName>HEE</CoordinateSystemName></CoordinateSystem></Parameter>"  # noqa: E501
    label = one(edited(DATA_SET, ("</NumericalData>", "".join(map(parameter.format, "abc")) + "</NumericalData>")))
    assert label.field("Parameter[5]")["value"] == "c"
    assert label.status("Parameter[5]") == "unmapped"
    assert label.status("Parameter[5]/CoordinateSystem/CoordinateSystemName") == "approximated"
    assert label.status("Parameter[5]/CoordinateSystem/CoordinateRepresentation") == "noted"
    assert len(label["Reference_Frame_Identification/name"]) == 2
    assert b'<geom:coordinate_system_type xsi:nil="true"' in label.outputs[0]


def test_ground_data_without_a_level_keeps_its_terms_as_keywords(from_spase):
    label = result_for(from_spase, "Coil/PT0.1S")
    assert label["purpose"] == label["Reference_Frame_Identification/name"] == []
    assert {"Measurement type: Waves.Passive", "Coordinate system: GEO Cartesian"} <= set(label["keyword"])
    assert label["Observing_System_Component/Internal_Reference/reference_type"] == ["is_instrument", "is_facility"]


def test_a_relative_stop_is_a_nil_time_and_a_note():
    label = one(GROUND_DATA)
    assert b'<stop_date_time xsi:nil="true"' in label.outputs[0]
    assert label.status("RelativeStopDate") == "noted"
    assert "minus 1 day (-P1D)" in label["Context_Area/comment"][0]


@pytest.mark.parametrize(
    ("written", "expected", "status"),
    [
        ("2012-06-30T24:00:00", "2012-07-01T00:00:00Z", "mapped"),
        ("2012-06-30T01:00:00+02:00", "2012-06-29T23:00:00Z", "mapped"),
        ("2012-06-30T01:00:00.250", "2012-06-30T01:00:00.250Z", "mapped"),
        ("2016-12-31T23:59:60Z", "2016-12-31T23:59:60Z", "approximated"),
        ("2012-06-30", "2012-06-30T00:00:00Z", "approximated"),
    ],
)
def test_times_are_written_in_utc(written, expected, status):
    label = one(edited(DATA_SET, StartDate=written))
    assert label["start_date_time"] == [expected]
    assert label.status("StartDate") == status


@pytest.mark.parametrize("time", ["2012-06-31T02:22:47Z", "2012-02-01T02:22:60.956Z", "PT-30D", "201-01-01T00:00:00"])
def test_an_impossible_time_is_unmapped_and_never_rolled_over(time):
    label = one(edited(DATA_SET, StopDate=time))
    assert label["stop_date_time"] == []
    assert label.status("StopDate") == "unmapped"
    assert time in label.field("StopDate")["reason"]


def test_a_start_after_its_stop_draws_a_warning():
    assert "is after the stop" in one(edited(DATA_SET, StopDate="1999-01-01T00:00:00Z")).messages


def test_a_long_name_is_cut_at_a_word_and_kept_whole_in_a_note():
    name = "magnetic field " * 20 + "end"
    label = one(edited(INSTRUMENT, ResourceName=name))
    (title,) = label["Identification_Area/title"]
    assert len(title) <= 255
    assert title.endswith(("magnetic...", "field..."))
    assert label.status("ResourceName") == "approximated"
    assert name in label["Instrument/description"][0]
    assert name in one(edited(DATA_SET, ResourceName=name))["Collection/description"][0]


def test_a_long_description_has_a_short_lead_in_the_citation():
    text = "Fields vary. " * 600 + "The end."
    label = one(edited(DATA_SET, Description=text))
    assert len(label["Citation_Information/description"][0]) < 1000
    assert label["Collection/description"] == [text]


def test_only_ascii_elements_are_transliterated():
    label = one(edited(DATA_SET, Authors="Génot, Zoë", ResourceName="Champ magnétique"))
    assert label["Identification_Area/title"] == ["Champ magnétique"]
    assert label["List_Author/Person/family_name"] == ["Genot"]
    alias = one(edited(INSTRUMENT, AlternateName="Magnétomètre"))
    assert alias["alternate_title"] == ["Magnetometre"]
    assert alias.status("AlternateName") == "approximated"


@pytest.mark.parametrize(
    "doi", ["10.5555/x", "https://doi.org/10.5555/x", "http://dx.doi.org/10.5555/x", "doi:10.5555/x"]
)
def test_a_doi_is_written_bare(doi):
    assert one(edited(DATA_SET, DOI=doi))["Citation_Information/doi"] == ["10.5555/x"]


def test_a_doi_with_no_author_is_an_external_reference_and_a_false_one_is_unmapped():
    label = one(edited(DATA_SET, PublicationInfo=None))
    assert label["Citation_Information/doi"] == []
    assert label["External_Reference/doi"] == ["10.5555/kestrel-mag"]
    assert one(edited(DATA_SET, DOI="TBD")).status("DOI") == "unmapped"


def test_empty_elements_are_absent():
    label = one(edited(DATA_SET, Keyword="", Caveats="  ", ProcessingLevel=""))
    assert not [entry for entry in label.line["fields"] if entry["path"].endswith(("Keyword", "Caveats", "Level"))]
    assert label["processing_level"] == []


def test_a_product_key_stays_with_its_url():
    descriptions = one(DATA_SET)["External_Reference/description"]
    assert "* Product key: KES_MAG_1S" in descriptions[0]


def test_a_lone_record_converts_and_reports_what_it_refers_to():
    label = one(DATA_SET)
    for missing in ("Instrument/Kestrel/MAG", "Person/Ada.Example", "Repository/Archive"):
        assert f"spase://Example/{missing}" in label.messages
    assert label["List_Contributor/Person/family_name"][0] == "Example"
    assert label.assumed("lid_reference")


def test_a_craft_with_a_span_also_gets_its_mission(from_spase):
    craft = result_for(from_spase, "Observatory/Kestrel")
    assert [output["type"] for output in craft.line["outputs"]] == [
        "Product_Context/Instrument_Host",
        "Product_Context/Investigation",
    ]
    assert values(craft.outputs[1], "start_date") == ["2020-07-30"]
    assert len(one(edited(CRAFT, OperatingSpan=None)).ids) == 1


@pytest.mark.parametrize(
    ("changes", "product", "kind"),
    [
        ({"ResourceName": "Kestrel Balloon 3"}, "Instrument_Host", "Balloon"),
        ({"Description": "A sounding rocket into the cusp."}, "Instrument_Host", "Suborbital Rocket"),
        ({"ObservatoryRegion": "Earth.Surface"}, "Facility", "Observatory"),
        ({"Description": "A mission of four identical spacecraft."}, "Investigation", "Mission"),
        ({"ResourceName": "Polar Chain", "ObservatoryRegion": "Earth.Surface"}, "Investigation", "Observing Campaign"),
    ],
)
def test_what_an_observatory_is_follows_from_its_record(changes, product, kind):
    assert one(edited(CRAFT, **changes))[f"{product}/type"] == [kind]


def test_a_station_keeps_its_position_as_a_note():
    facility = one(STATION)
    assert "* Latitude (degrees): 71.17" in facility["Facility/description"][0]
    assert facility.status("Latitude") == "noted"


def test_an_instrument_has_one_ctli_type_and_keeps_the_others():
    types = "SearchCoil</InstrumentType><InstrumentType>LangmuirProbe"
    instrument = one(edited(INSTRUMENT, InstrumentType=types))
    assert instrument["Type_List/type"] + instrument["Type_List/subtype"] == ["Magnetometer", "SearchCoil"]
    assert instrument.status("InstrumentType[2]") == "noted"


def test_an_instrument_of_no_type_gets_one_that_is_listed_as_assumed():
    assert one(edited(INSTRUMENT, InstrumentType="Unspecified")).assumed("Type_List/type")[0]["value"] == "Magnetometer"


def test_a_granule_becomes_an_external_product(from_spase):
    product = result_for(from_spase, "kes_mag_20210210")
    assert product.ids == ["urn:spase:example:kestrel:data_mag_pt1s:kes_mag_20210210"]
    assert product["file_name"] + product["file_size"] + product["encoding_standard_id"] == [
        "kes_mag_20210210.cdf",
        "2073600",
        "CDF",
    ]
    assert product["md5_checksum"] == ["0123456789abcdef0123456789abcdef"]


def test_a_granule_of_spase_1_maps_as_its_successor_does():
    old = edited(
        GRANULE, ("<Source>", ""), ("</Source>", ""), ("Quantity>", "Bytes>"), SourceType=None, Version="1.3.0"
    )
    assert one(old)["file_URL"] + one(old)["file_size"] == one(GRANULE)["file_URL"] + ["2073600"]


def test_a_rounded_size_and_another_checksum_are_only_noted():
    product = one(edited(GRANULE, Quantity="125", Units="MB", HashFunction="SHA1"))
    assert product["file_size"] == product["md5_checksum"] == []
    assert product.status("Quantity") == product.status("HashValue") == "noted"


def test_a_granule_takes_its_format_from_its_parent_if_its_name_does_not_tell():
    product = one(edited(GRANULE, URL="https://example.org/get?day=1"), references=SPASE)
    assert product["encoding_standard_id"] + product["file_name"] == ["CDF", "get.cdf"]


@pytest.mark.parametrize(
    ("record", "options", "cause"),
    [
        (edited(GRANULE, Source=None), {}, "supply a Source"),
        (edited(GRANULE, ParentID=None), {}, "ParentID"),
        (edited(DATA_SET, ResourceID=None), {}, "ResourceID: it is missing"),
        (GRANULE, {"lid_prefix": "urn:nasa:pds"}, "byte layout"),
    ],
)
def test_where_no_default_is_honest_the_record_fails_and_says_why(record, options, cause):
    result = one(record, **options)
    assert result.line["status"] == "failed"
    assert cause in result.messages


def test_other_types_are_unsupported_with_a_reason(from_spase):
    person = result_for(from_spase, "Ada.Example")
    assert person.line["status"] == "unsupported"
    assert "looked up" in person.messages
    assert "No rules" in one(edited(INSTRUMENT, ("Instrument>", "Novelty>"))).messages


def test_the_clock_is_a_last_resort_that_date_replaces():
    undated = edited(INSTRUMENT, ReleaseDate=None)
    assert one(undated).assumed("publication_year")[0]["option"] == "date"
    assert one(undated, date="1999-05-01")["publication_year"] == ["1999"]
    assert one(INSTRUMENT, date="1999-05-01")["publication_year"] == ["2024"]


def test_a_label_says_where_it_came_from(from_spase):
    for path, data in from_spase.files.items():
        if path.endswith(".xml"):
            assert values(data, "Entity/local_id")[0].startswith("spase://Example/")
            assert values(data, "Software/name")[0].startswith("crosswalk ")


def test_a_lid_is_superseded_only_if_the_prior_resource_had_one():
    assert one(DATA_SET)["SupersededLID/Entity/Attributes/value"] == []
    successor = one(edited(INSTRUMENT, ("</ResourceHeader>", f"<PriorID>{MAVEN_MAG}</PriorID></ResourceHeader>")))
    assert successor["SupersededLID/Entity/Attributes/value"] == [f"{CONTEXT}instrument:mag.maven", "Replacement"]
    assert MAVEN_MAG in successor["alternate_id"]
