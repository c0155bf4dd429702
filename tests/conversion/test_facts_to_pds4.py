"""A label's facts are right, left out or asked about, and contradictions between them are warned of."""

import pytest

import crosswalk
from crosswalk.identity.observatories import kinds_in_project
from records import CONTEXT, CRAFT, DATA_SET, INSTRUMENT, SPASE, convert_back, edited, one, result_for, values
from support import ROOT

CASES = ROOT / "tests/cases/to-pds4"
ORIGIN = "Coordinate_System_Origin_Identification/name"


def files_of(number):
    (folder,) = (path for path in CASES.glob(f"{number:02}-*") if path.is_dir() and "overlay" not in path.name)
    return sorted(folder.glob("*.xml"))


def case(number, *replacements, **options):
    """Convert a case, with each (old, new) replacement made in whichever of its files have the old text."""
    texts = {path.name: path.read_text(encoding="utf-8") for path in files_of(number)}
    for old, new in replacements:
        assert any(old in text for text in texts.values())
        texts = {name: text.replace(old, new) for name, text in texts.items()}
    return crosswalk.convert(*(crosswalk.Source(name, text.encode()) for name, text in texts.items()), **options)


def with_ions(quantity, unit="", **values):
    """The sample data set, with one more Parameter that holds this quantity of ions."""
    particle = f"<Particle><ParticleType>Ion</ParticleType><ParticleQuantity>{quantity}</ParticleQuantity></Particle>"
    units = f"<Units>{unit}</Units>" if unit else ""
    parameter = f"<Parameter><Name>Ions</Name>{units}{particle}</Parameter></NumericalData>"
    return edited(DATA_SET, ("</NumericalData>", parameter), **values)


def asked(result):
    return {question["key"]: question["suggested"] for question in result.line["questions"]}


def conflicts(result):
    return [problem["message"] for problem in result.line["problems"] if problem.get("code") == "conflict"]


def returned(conversion, ending, element):
    """The values of an element in the record that the labels alone give back."""
    back = convert_back(conversion)
    (path,) = {out["path"] for line in back.report for out in line["outputs"] if out["id"].endswith(ending)}
    return values(back.files[path], element)


def test_an_institution_is_no_campaign_and_its_sites_still_name_it():
    conversion = case(1)
    data = result_for(conversion, "Tarn/PT1H")
    assert (data["Investigation_Area/name"], asked(data)) == ([], {})
    assert "mission" in asked(result_for(case(1, lid_prefix="urn:nasa:pds"), "Tarn/PT1H"))
    assert result_for(conversion, "Observatory/Guild").line["status"] == "unsupported"
    assert returned(conversion, "Observatory/Guild/Tarn", "ObservatoryGroupID") == ["spase://Example/Observatory/Guild"]


def test_a_campaign_that_began_after_the_data_ended_is_not_named():
    decisions = b"record,key,answer\nspase://Example/Observatory/Guild,kind,group"
    data = result_for(case(1, decisions=decisions), "Tarn/PT1H")
    assert data["Investigation_Area/name"] == []
    assert "began on 1995-01-01" in conflicts(data)[0]
    overlapping = result_for(case(1, ("1995-01-01", "1950-01-01"), decisions=decisions), "Tarn/PT1H")
    assert (overlapping["Investigation_Area/name"], len(conflicts(overlapping))) == ([], 1)
    in_time = result_for(case(1, ("1995-01-01", "1930-01-01"), decisions=decisions), "Tarn/PT1H")
    assert (in_time["Investigation_Area/type"], conflicts(in_time)) == (["Observing Campaign"], [])


def test_records_of_one_name_and_position_are_one_facility():
    facilities = [output["id"] for line in case(2).report for output in line["outputs"]]
    assert facilities == [f"{CONTEXT}facility:observatory.neta.quillfield"]


def test_a_site_is_recognised_with_an_abbreviated_saint_and_a_hemisphere():
    first, second, _ = files_of(2)
    one_way = edited(first, ResourceName="St. Quill", Latitude="-54.31", Longitude="350")
    other_way = edited(second, ResourceName="Saint Quill", Latitude="54.31S", Longitude="10.0W")
    assert sorted(line["status"] for line in crosswalk.convert(one_way, other_way).report) == [
        "converted",
        "unsupported",
    ]


@pytest.mark.parametrize(("latitude", "facilities"), [("54.32", 1), ("54.41", 2)])
def test_a_networks_station_is_the_site_of_that_name_only_on_the_same_grounds(latitude, facilities):
    first, second, _ = files_of(2)
    station = edited(first, ResourceName="210MM Quill station", Latitude=latitude, Longitude="10")
    conversion = crosswalk.convert(station, edited(second, ResourceName="Quill", Latitude="54.31", Longitude="10"))
    assert sum(len(line["outputs"]) for line in conversion.report) == facilities
    assert ["near the position" in it for it in conflicts(result_for(conversion, "QLF"))] == [True] * (facilities - 1)


def test_a_site_keeps_the_lid_of_an_earlier_delivery(tmp_path):
    alone = crosswalk.convert(files_of(2)[0], output=tmp_path)
    again = result_for(case(2, previous=tmp_path), "QLF")
    assert again.ids == [output["id"] for line in alone.report for output in line["outputs"]]
    assert asked(again) == {"same_as": "spase://SMWG/Observatory/NetA/Quillfield"}


def test_a_position_that_most_records_contradict_is_left_out():
    odd, *others = files_of(2)
    conversion = crosswalk.convert(edited(odd, Latitude="45.31"), *others)
    result = result_for(conversion, "QLF")
    assert (result.status("Latitude"), len(conflicts(result))) == ("unmapped", 1)
    assert b"45.31" not in result.outputs[0]
    assert b"54.31" in result_for(conversion, "NetA/Quillfield").outputs[0]


def test_two_places_with_one_name_are_two_facilities():
    far, *others = files_of(2)
    result = result_for(crosswalk.convert(edited(far, Latitude="12.5", Longitude="80"), *others), "QLF")
    assert (len(result.ids), conflicts(result)) == (1, [])


@pytest.mark.parametrize("name", ["Index", "L3/Fit", "Orbit"])
def test_geometry_indices_and_fits_are_derived(name):
    assert result_for(case(3), f"Dunlin/{name}")["processing_level"] == ["Derived"]


def test_the_level_of_an_orbit_is_not_asked():
    orbit = result_for(case(3, ("<ProcessingLevel>Calibrated</ProcessingLevel>", "")), "Orbit")
    assert (orbit["processing_level"], asked(orbit)) == (["Derived"], {})


def test_a_level_that_the_purpose_contradicts_is_left_out_and_asked():
    orbit = result_for(case(3, (">Calibrated<", ">Raw<")), "Orbit")
    assert (orbit["processing_level"], asked(orbit)) == ([], {"processing_level": "Derived"})
    assert len(conflicts(orbit)) == 1


def test_a_spectrum_that_is_typed_as_status_is_asked_for_its_purpose():
    result = one(edited(DATA_SET, ResourceName="Power spectrum", MeasurementType="InstrumentStatus"))
    assert (result["purpose"], asked(result)["purpose"]) == (["Science"], "Science")


def test_raw_and_uncalibrated_is_raw():
    assert result_for(case(4), "Counts")["processing_level"] == ["Raw"]


def test_calibrated_is_not_suggested_for_data_described_as_uncalibrated():
    record = edited(DATA_SET, ProcessingLevel=None, ResourceName="Level 2 field", Description="Still uncalibrated.")
    assert asked(one(record))["processing_level"] is None


def test_no_level_is_suggested_where_the_name_contradicts_the_stated_one():
    assert asked(one(edited(DATA_SET, ResourceName="Raw density")))["processing_level"] is None


def test_fields_of_level_3_keep_their_stated_level():
    result = one(edited(DATA_SET, ResourceName="Level 3 electric field"))
    assert (result["processing_level"], "processing_level" in asked(result)) == (["Calibrated"], False)


def test_member_craft_have_only_their_groups_mission():
    missions = [out["id"] for line in case(5).report for out in line["outputs"] if ":investigation:" in out["id"]]
    assert missions == result_for(case(5), "Observatory/Plover").ids


def test_a_decision_gives_a_member_craft_the_mission_that_it_had():
    host = result_for(case(5), "Plover/1").ids[0]
    mission = host.replace("instrument_host:spacecraft", "investigation:mission")
    decisions = f"record,key,answer\nspase://Example/Observatory/Plover/1,mission,{mission}".encode()
    assert result_for(case(5, decisions=decisions), "Plover/1").ids == [host, mission]


@pytest.mark.parametrize(
    ("name", "description"),
    [("Plover Constellation", "It studies the aurora."), ("Plover", "A constellation mission in low orbit.")],
)
def test_a_name_or_a_description_is_enough_to_tell_a_constellation(name, description):
    result = one(edited(CRAFT, ResourceName=name, Description=description))
    assert ([lid.split(":")[4] for lid in result.ids], asked(result)) == (["investigation"], {})


@pytest.mark.parametrize(("name", "frame"), [("CometPass", "CSO"), ("Lunar", "SSE"), ("MarsFixed", "GEO")])
def test_a_frame_whose_origin_the_target_contradicts_is_kept_without_one(name, frame):
    result = result_for(case(6), name)
    assert (result[ORIGIN], len(conflicts(result))) == ([], 1)
    assert f"Coordinate system: {frame} Cartesian" in result["keyword"]


@pytest.mark.parametrize("frame", ["J2000", "MSO", "HSM", "ENP", "SpacecraftOrbitPlane"])
def test_an_unknown_origin_is_not_written(frame):
    result = result_for(case(17, (">HPC<", f">{frame}<")), "Disk")
    assert (result[ORIGIN], conflicts(result)) == ([], [])
    assert f"Coordinate system: {frame} Cartesian" in result["keyword"]


def test_a_start_long_before_the_launch_is_unknown_and_still_comes_back():
    conversion = case(7)
    data = result_for(conversion, "PT1M")
    assert b'<start_date_time xsi:nil="true" nilReason="unknown"' in data.outputs[0]
    assert data.field("StartDate")["reason"].startswith(conflicts(data)[0])
    assert returned(conversion, "PT1M", "StartDate") == ["1990-01-01T00:00:00Z"]


@pytest.mark.parametrize(("start", "warnings"), [("2011-01-01", 1), ("2011-04-01", 0)])
def test_a_start_shortly_before_the_crafts_is_kept(start, warnings):
    data = result_for(case(7, ("1990-01-01", start)), "PT1M")
    assert (data["start_date_time"], len(conflicts(data))) == ([f"{start}T00:00:00Z"], warnings)


def test_data_of_a_craft_that_has_stopped_are_not_anticipated():
    data = result_for(case(8), "PT1M")
    assert b'<stop_date_time xsi:nil="true" nilReason="unknown"' in data.outputs[0]
    assert "stopped on 2016-09-30" in conflicts(data)[0]
    assert b'nilReason="anticipated"' in result_for(case(8, ("2016-09-30", "2036-09-30")), "PT1M").outputs[0]


def test_the_publication_year_is_that_of_the_first_release():
    assert result_for(case(9), "PT1M")["publication_year"] == ["2013"]


def test_an_orbit_is_no_instrument_and_its_data_name_the_host():
    orbit = edited(files_of(3)[2], InstrumentID="spase://Example/Instrument/Dunlin/Ephemeris")
    conversion = crosswalk.convert(orbit, *files_of(10))
    assert result_for(conversion, "Dunlin/Ephemeris").ids == []
    assert result_for(conversion, "Orbit")["Observing_System_Component/type"] == ["Host"]
    assert returned(conversion, "Orbit", "InstrumentID") == ["spase://Example/Instrument/Dunlin/Ephemeris"]


@pytest.mark.parametrize(
    ("measured", "purpose", "names_mission"),
    [
        ("Ephemeris", "", True),
        ("Ephemeris", "Science", False),
        ("MagneticField", "", False),
        ("MagneticField", "Calibration", True),
    ],
)
def test_archived_science_with_no_instrument_only_refers_to_its_mission(measured, purpose, names_mission):
    """The Schematron demands an instrument of science data that has an Investigation_Area."""
    record = edited(DATA_SET, InstrumentID="spase://Example/Instrument/Dunlin/Ephemeris", MeasurementType=measured)
    decisions = [("spase://Example/NumericalData/Kestrel/MAG/PT1S", "purpose", purpose)]
    conversion = crosswalk.convert(record, references=files_of(10), lid_prefix="urn:nasa:pds", decisions=decisions)
    result = result_for(conversion, "PT1S")
    assert result["Observing_System_Component/type"] == ["Host"]
    assert bool(result["Investigation_Area/name"]) == names_mission
    referred_to = result["Reference_List/Internal_Reference/reference_type"]
    assert ("collection_to_investigation" in referred_to) != names_mission


def test_a_decision_gives_an_orbit_its_earlier_instrument_lid():
    decisions = b"record,key,answer\nspase://Example/Instrument/Dunlin/Ephemeris,same_as,new"
    (lid,) = result_for(case(10, decisions=decisions), "Ephemeris").ids
    assert lid.startswith(f"{CONTEXT}instrument:example.dunlin.ephemeris")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("CII", "Charged Particle Detector"),
        ("RS", "Relaxation Sounder"),
        ("Lidar", "Lidar"),
        ("Wren", "Radio Receiver"),
    ],
)
def test_an_instruments_type_agrees_with_its_name(name, expected):
    assert result_for(case(11), f"/{name}")["Type_List/type"] == [expected]


def test_maps_of_neutral_atoms_do_not_target_the_solar_wind():
    result = result_for(case(12), "Inflow")
    assert result["Target_Identification/name"] == []
    assert asked(result) == {"targets": f"{CONTEXT}target:plasma_stream.interstellar_medium"}


@pytest.mark.parametrize("provider", ["PDS", "PSA"])
def test_data_that_an_archive_provides_are_asked_about(provider):
    assert "same_as" in asked(result_for(case(13, (">PDS<", f">{provider}<")), "Mirror"))


def test_an_author_whose_given_name_is_esa_is_a_person():
    result = result_for(case(14), "PT1M")
    assert (result["List_Author/Person/given_name"], result["Organization/organization_name"]) == (["Odile", "Esa"], [])


def test_a_suggested_bundle_is_more_than_a_number():
    assert asked(result_for(case(16), "Polars/3/PT1M")) == {"bundle": "urn:spase:example:skua_3"}


def test_a_suggested_bundle_is_the_one_that_the_crafts_other_data_have():
    def data_of(path, craft):
        instrument = f"spase://SMWG/Instrument/{craft}/MAG"
        return edited(DATA_SET, ResourceID=f"spase://Example/NumericalData/{path}/PT1S", InstrumentID=instrument)

    provided = [data_of(f"Provider/{craft}", craft) for craft in ("ISEE1", "Wind")]
    alone = crosswalk.convert(*provided)
    beside = crosswalk.convert(*provided, references=[data_of("ISEE1/MAG", "ISEE1")])
    suggested = [asked(result_for(conversion, "Provider/ISEE1/PT1S"))["bundle"] for conversion in (alone, beside)]
    assert suggested == ["urn:spase:example:isee", "urn:spase:example:isee1"]


def test_a_craft_without_a_record_is_offered_the_bundle_of_its_sisters():
    instrument_id = "spase://CNES/Instrument/CDPP-AMDA/SWARM-X/MAG"
    instrument = edited(
        INSTRUMENT, ResourceID=instrument_id, ObservatoryID="spase://CNES/Observatory/CDPP-AMDA/SWARM-X"
    )
    data = edited(DATA_SET, ResourceID="spase://CNES/NumericalData/CDPP-AMDA/SWARM-X/mag", InstrumentID=instrument_id)
    assert asked(one(data, references=[instrument]))["bundle"] == "urn:spase:cnes:swarm"


def test_the_frame_of_a_parameters_coverage_is_listed():
    assert result_for(case(17), "Disk")["Reference_Frame_Identification/name"] == ["Helioprojective Cartesian (HPC)"]


@pytest.mark.parametrize(
    ("stated", "advice"), [("CDF", "archives CDF as arrays"), ("NetCDF", "Convert the files to CDF"), ("PNG", "browse")]
)
def test_the_report_says_how_pds4_can_archive_a_format(stated, advice):
    field = one(edited(DATA_SET, Format=stated)).field("Format")
    assert (field["status"], advice in field["reason"], "no element" in field["reason"]) == ("noted", True, False)


def test_a_mission_is_not_called_a_spacecraft():
    conversion = case(9, ("<ResourceName>Dunlin<", "<ResourceName>Dunlin Spacecraft<"))
    host, mission = result_for(conversion, "Observatory/Dunlin").outputs
    assert values(host, "Identification_Area/title") == ["Dunlin Spacecraft"]
    assert values(mission, "Identification_Area/title") + values(mission, "Investigation/name") == ["Dunlin"] * 2
    assert result_for(conversion, "PT1M")["Investigation_Area/name"] == ["Dunlin"]
    assert returned(conversion, "Observatory/Dunlin", "ResourceName") == ["Dunlin Spacecraft"]


@pytest.mark.parametrize(("level", "place"), [("Calibrated", "Source_Product_External"), (None, "External_Reference")])
def test_a_new_lid_cites_the_doi_of_a_pds_product_as_its_source(level, place):
    doi = "10.17189/abcd-1234"
    result = one(edited(DATA_SET, DOI=f"https://doi.org/{doi}", ProcessingLevel=level))
    assert (result["Citation_Information/doi"], doi in result[f"{place}/doi"]) == ([], True)
    assert returned(result.conversion, "PT1S", "ResourceHeader/DOI") == [f"https://doi.org/{doi}"]


def test_the_product_that_pds_holds_keeps_its_doi():
    decisions = b"record,key,answer\nspase://Example/NumericalData/Kestrel/MAG/PT1S,same_as,urn:nasa:pds:kes:data"
    result = one(edited(DATA_SET, DOI="10.17189/abcd-1234"), decisions=decisions)
    assert result["Citation_Information/doi"] == ["10.17189/abcd-1234"]


def test_a_station_without_a_record_is_on_the_ground_if_its_projects_others_are():
    result = one(edited(INSTRUMENT, ObservatoryID="spase://IUGONET/Observatory/ICSWSE/Invented/XYZ"))
    assert [lid.split(":")[4] for lid in result["lid_reference"]] == ["facility"]
    in_orbit = edited(INSTRUMENT, ObservatoryID="spase://IUGONET/Observatory/ICSWSE/X", ResourceName="Coil onboard X")
    assert [lid.split(":")[4] for lid in one(in_orbit)["lid_reference"]] == ["instrument_host"]


@pytest.mark.parametrize(
    "name", ["Sky maps of fast atoms", "Merged field and plasma", "Flare list", "Ion plasma parameters"]
)
def test_maps_and_merged_sets_are_derived(name):
    result = one(edited(DATA_SET, ResourceName=name))
    assert (result["processing_level"], "processing_level" in asked(result)) == (["Derived"], False)


@pytest.mark.parametrize("stated", ["Calibrated", None])
def test_a_level_number_in_the_name_is_asked_about(stated):
    result = one(edited(DATA_SET, ResourceName="Level 3 currents", ProcessingLevel=stated))
    assert (result["processing_level"], asked(result)["processing_level"]) == (["Derived"], "Derived")


@pytest.mark.parametrize(
    "level",
    [
        "<ProcessingLevel>Uncalibrated</ProcessingLevel>",
        "<ProviderProcessingLevel>UNCALIBRATED</ProviderProcessingLevel>",
    ],
)
@pytest.mark.parametrize(("name", "expected"), [("Level 0 images", "Raw"), ("Images", "Partially Processed")])
def test_uncalibrated_data_of_level_0_are_raw(level, name, expected):
    record = edited(DATA_SET, ("<ProcessingLevel>Calibrated</ProcessingLevel>", level), ResourceName=name)
    assert one(record)["processing_level"] == [expected]


@pytest.mark.parametrize(
    ("measured", "quantity", "expected"),
    [
        ("ThermalPlasma", "NumberDensity", "Derived"),
        ("ThermalPlasma", "PhaseSpaceDensity", "Calibrated"),
        ("NeutralGas", "Temperature", "Calibrated"),
    ],
)
def test_a_plasmas_moments_alone_are_derived(measured, quantity, expected):
    record = with_ions(quantity, MeasurementType=measured)
    assert one(record)["processing_level"] == [expected]


@pytest.mark.parametrize("spelt", ["Heliocentric Inertial (HCI)", "Heliographic Carrington Inertial (HCI)"])
def test_hci_is_heliocentric_inertial_and_its_former_name_is_still_read(spelt):
    label = result_for(case(17, (">HPC<", ">HCI<")), "Disk").outputs[0]
    back = one(edited(label, ("Heliocentric Inertial (HCI)", spelt)))
    assert back["CoordinateSystemName"] == ["HCI"]


def of_craft(craft, *replacements, **values):
    return one(edited(DATA_SET, *replacements, InstrumentID=f"spase://SMWG/Instrument/{craft}/MAG", **values))


@pytest.mark.parametrize(("craft", "stop", "warnings"), [("Geotail", "unknown", 1), ("Wind", "anticipated", 0)])
def test_the_table_of_platforms_knows_which_craft_have_stopped(craft, stop, warnings):
    result = of_craft(craft, ("<StopDate>2023-12-31T23:59:59Z</StopDate>", "<RelativeStopDate>-P1Y</RelativeStopDate>"))
    assert f'<stop_date_time xsi:nil="true" nilReason="{stop}"'.encode() in result.outputs[0]
    assert len(conflicts(result)) == warnings


@pytest.mark.parametrize(("measured", "is_kept"), [("MagneticField", False), ("Ephemeris", True)])
def test_only_an_ephemeris_may_outlast_its_craft(measured, is_kept):
    result = of_craft("Geotail", MeasurementType=measured, ResourceName="Values")
    assert (b"<stop_date_time>2023-12-31" in result.outputs[0], not conflicts(result)) == (is_kept, is_kept)


@pytest.mark.parametrize(
    ("name", "types", "expected", "is_asked"),
    [
        ("Mutual Impedance Probe", ["Antenna"], "Mutual Impedance Probe", False),
        ("Sounder of density by relaxation", ["DoubleSphere"], "Relaxation Sounder", False),
        ("Wide band receiver", ["WaveformReceiver"], "Plasma Wave Receiver", False),
        ("Optical particle counter", ["ParticleDetector"], "Dust Analyzer", True),
        ("Magnetometer and riometer array", ["Magnetometer", "Riometer"], "Radio Receiver", True),
        ("Variometer and magnetometer", ["Magnetometer", "Riometer"], "Magnetometer", False),
    ],
)
def test_an_instruments_name_settles_its_type_only_if_it_is_clear(name, types, expected, is_asked):
    stated = "</InstrumentType><InstrumentType>".join(types)
    result = one(edited(INSTRUMENT, ResourceName=name, AlternateName=None, InstrumentType=stated))
    assert (result["Type_List/type"], "instrument_type" in asked(result)) == ([expected], is_asked)


@pytest.mark.parametrize(
    "values",
    [
        {"ResourceName": "Spacecraft modes", "InstrumentType": "Platform"},
        {"ObservatoryID": "spase://SMWG/Observatory/OMNI"},
    ],
)
def test_a_list_of_modes_or_a_source_of_indices_is_no_instrument(values):
    record = edited(INSTRUMENT, **values)
    assert one(record).line["status"] == "unsupported"
    kept = one(record, decisions=[("spase://Example/Instrument/Kestrel/MAG", "same_as", "new")])
    assert kept.ids == one(INSTRUMENT.read_bytes()).ids


@pytest.mark.parametrize(
    ("description", "is_asked"), [("It operates three sites.", True), ("It operates a network.", False)]
)
def test_a_group_that_may_be_the_operator_of_its_sites_is_asked_for_its_kind(description, is_asked):
    society = "A learned society with its seat in Marrowby. Its fellows run ground stations of their own."
    assert ("kind" in asked(result_for(case(1, (society, description)), "Observatory/Guild"))) == is_asked


def test_a_weather_satellite_belongs_to_its_series_unless_a_decision_keeps_its_mission():
    craft = edited(CRAFT, ResourceID="spase://SMWG/Observatory/NOAA/16")
    assert one(craft).ids == [f"{CONTEXT}instrument_host:spacecraft.noaa.16"]
    assert f"{CONTEXT}investigation:mission.poes" in one(craft)["lid_reference"]
    mission = f"{CONTEXT}investigation:mission.noaa.16"
    assert mission in one(craft, decisions=[("spase://SMWG/Observatory/NOAA/16", "mission", mission)]).ids


@pytest.mark.parametrize("name", ["Counter diagnostics", "High-voltage monitors"])
def test_diagnostics_are_asked_for_their_purpose(name):
    assert asked(one(edited(DATA_SET, ResourceName=name)))["purpose"] == "Engineering"


@pytest.mark.parametrize(("name", "level"), [("Field", "calibrated"), ("Synoptic charts", "derived")])
def test_a_source_product_has_the_level_of_its_own_label_and_names_its_repository(name, level):
    source_id = "spase://Example/NumericalData/Kestrel/MAG/Full"
    source = edited(DATA_SET, ResourceID=source_id, ResourceName=name)
    record = edited(DATA_SET, ("</NumericalData>", f"<InputResourceID>{source_id}</InputResourceID></NumericalData>"))
    (repository,) = (SPASE / "Repository").rglob("*.xml")
    result = one(record, references=[source, repository])
    assert result["Source_Product_External/reference_type"] == [f"data_to_{level}_source_product"]
    assert result["curating_facility"] == values(repository.read_bytes(), "ResourceName")
    assert one(record, references=[source])["curating_facility"] == ["Example"]


def test_count_rates_that_are_named_fluxes_are_not_suggested_as_calibrated():
    record = with_ions("CountRate", ResourceName="Ion fluxes", ProcessingLevel=None)
    assert asked(one(record))["processing_level"] == "Partially Processed"


def test_a_reference_to_an_observatory_of_unknown_kind_says_that_its_kind_is_a_guess():
    host = "spase://Example/Observatory/Larkspur"

    def warnings(**options):
        problems = one(edited(INSTRUMENT, ObservatoryID=host), **options).line["problems"]
        return " ".join(problem["message"] for problem in problems if host in problem["message"])

    assert "Its kind, spacecraft, is a guess" in warnings()
    decided = warnings(decisions=[(host, "kind", "ground")])
    assert "facility:observatory." in decided
    assert "guess" not in decided


@pytest.mark.parametrize(
    ("quantity", "unit", "level"),
    [("Temperature", "eV", "Derived"), ("NumberFlux", "1/s", "Calibrated"), ("NumberDensity", "1/s/sr", "Calibrated")],
)
def test_moments_of_energetic_particles_are_derived_and_their_fluxes_are_not(quantity, unit, level):
    record = with_ions(quantity, unit, MeasurementType="EnergeticParticles")
    assert one(record)["processing_level"] == [level]


def network_data(branch, station):
    ids = f"spase://IUGONET/%s/RISH/{branch}/{station}/Sonde"
    return edited(DATA_SET, ResourceID=f"{ids % 'NumericalData'}/PT1H", InstrumentID=ids % "Instrument")


def test_one_satellite_in_a_project_does_not_hide_that_a_branch_of_it_is_on_the_ground():
    assert kinds_in_project("spase://IUGONET/NumericalData/RISH/DAWEX/Made/Up") == {"ground"}
    assert kinds_in_project("spase://IUGONET/NumericalData/RISH/Made/Up") == {"ground", "spacecraft"}


def test_stations_of_an_institutes_network_share_one_question_on_their_mission_with_no_suggestion():
    places = [("DAWEX", "Tarn"), ("DAWEX", "Fell"), ("Other", "Tarn")]
    conversion = crosswalk.convert(*(network_data(*place) for place in places))
    questions = [it for line in conversion.report for it in line["questions"] if it["key"] == "mission"]
    assert [it["suggested"] for it in questions] == [None] * 3
    assert sorted(it["about"].rpartition("/")[2] for it in questions) == ["DAWEX", "DAWEX", "Other"]


def test_a_craft_that_smwg_knows_under_an_alternate_name_is_asked_about_and_its_referrers_are_warned():
    shared_id, own_id = "spase://SMWG/Observatory/Flock-Wren", "spase://Example/Observatory/Flock-1"
    other_names = "</ResourceName><AlternateName>Flock 1</AlternateName><AlternateName>CubeSat</AlternateName>"
    shared = edited(CRAFT, ("</ResourceName>", other_names), ResourceID=shared_id, ResourceName="Wren")
    craft = edited(CRAFT, ResourceID=own_id, ResourceName="First of the flock")
    assert asked(one(craft, references=[shared]))["same_as"] == shared_id

    instrument = one(edited(INSTRUMENT, ObservatoryID=own_id), references=[shared, craft])
    assert any(f"{shared_id} has the same name" in problem["message"] for problem in instrument.line["problems"])

    stranger = edited(CRAFT, ResourceID="spase://Example/Observatory/Lark", ResourceName="Lark (CubeSat)")
    assert "same_as" not in asked(one(stranger, references=[shared]))


def test_a_level_that_is_calibrated_but_preliminary_is_calibrated():
    stated = (
        "<InstrumentID>",
        "<ProviderProcessingLevel>Preliminary calibrated</ProviderProcessingLevel><InstrumentID>",
    )
    assert one(edited(DATA_SET, stated, ProcessingLevel=None))["processing_level"] == ["Calibrated"]


@pytest.mark.parametrize(("name", "level"), [("Field at Tarn", ["Derived"]), ("Images at Tarn", [])])
def test_a_display_whose_description_opens_with_plots_is_derived(name, level):
    as_display = [(f"{end}NumericalData>", f"{end}DisplayData>") for end in ("<", "</")]
    record = edited(DATA_SET, *as_display, ResourceName=name, Description="Daily plots.", ProcessingLevel=None)
    assert one(record)["processing_level"] == level


def test_of_two_records_of_a_craft_outside_smwg_only_one_is_asked():
    agency, centre = "spase://Agency/Observatory/Wren", "spase://Centre/Observatory/Service/Wren"
    conversion = crosswalk.convert(*(edited(CRAFT, ResourceID=it, ResourceName="Wren") for it in (agency, centre)))
    assert asked(result_for(conversion, "Service/Wren"))["same_as"] == agency
    assert "same_as" not in asked(result_for(conversion, "Observatory/Wren"))


@pytest.mark.parametrize(
    ("ending", "latitude", "is_warned"), [("Other", "54.32", True), ("Other", "54.41", False), ("Quill", "54.41", True)]
)
def test_a_site_at_the_position_of_another_is_warned_of_until_it_is_decided(ending, latitude, is_warned):
    first_id, second_id = "spase://SMWG/Observatory/NetA/Quill", f"spase://SMWG/Observatory/NetB/{ending}"
    site = files_of(2)[1]
    first = edited(site, ResourceID=first_id, ResourceName="Quill", Latitude="54.31", Longitude="10")
    second = edited(site, ResourceID=second_id, ResourceName="Federfeld", Latitude=latitude, Longitude="10")

    def warns(result):
        return any(f"near the position of {first_id}" in problem["message"] for problem in result.line["problems"])

    assert warns(one(second, references=[first])) == is_warned
    assert warns(one(edited(INSTRUMENT, ObservatoryID=second_id), references=[first, second])) == is_warned
    assert conflicts(one(first, references=[second])) == []
    for answer in ("new", first_id):
        assert not warns(one(second, references=[first], decisions=[(second_id, "same_as", answer)]))


@pytest.mark.parametrize(("unit", "is_asked"), [("nT", False), ("counts", True)])
def test_level_2_in_physical_units_is_calibrated_without_a_question(unit, is_asked):
    level = ("<InstrumentID>", "<ProviderProcessingLevel>Level 2</ProviderProcessingLevel><InstrumentID>")
    result = one(edited(DATA_SET, level, ("<Units>nT<", f"<Units>{unit}<"), ProcessingLevel=None))
    assert (result["processing_level"], "processing_level" in asked(result)) == (["Calibrated"], is_asked)
