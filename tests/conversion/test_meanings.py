"""Towards PDS4: types, levels, purposes, facets, targets and history are right, or left out, or asked."""

import re

import pytest

import crosswalk
from crosswalk.mapping.transforms import load_mappings
from records import (
    CONTEXT,
    DATA_SET,
    INSTRUMENT,
    PDS4,
    PDS4_INSTRUMENT,
    PERSON,
    SPASE,
    convert_back,
    edited,
    not_returned,
    one,
    result_for,
)
from support import ROOT

CASES = ROOT / "tests/cases/to-pds4"
NO_LEVEL = CASES / "06-no-level-and-report.xml"
HISTORY = CASES / "10-history.xml"
CATALOG = SPASE / "Catalog/Kestrel/BowShock.xml"


def asked(result, key):
    return next((question for question in result.line["questions"] if question["key"] == key), None)


def deciding(record, key, answer):
    return crosswalk.Source("decisions.csv", f"record,key,answer\n{record},{key},{answer}\n".encode())


def overlay(text):
    return [crosswalk.Source("mine.yaml", f"format: 1\n{text}".encode())]


def typed(name, *types):
    stated = "</InstrumentType><InstrumentType>".join(types)
    return edited(INSTRUMENT, ResourceName=name, Description="Invented.", InstrumentType=stated)


@pytest.fixture(scope="module")
def instruments():
    return crosswalk.convert(CASES / "05-instrument-types.xml")


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Glow", "Photometer"),
        ("Sonde", "Meteorology"),
        ("GNSS", "Radio Receiver"),
        ("Loop", "Radio Receiver"),
        ("NM", "Neutron Detector"),
        ("Zeeman", "Polarimeter"),
    ],
)
def test_instrument_types(instruments, name, expected):
    result = result_for(instruments, f"/{name}")
    assert result["Type_List/type"] == [expected]
    assert asked(result, "instrument_type") is None


def test_a_type_that_the_name_refined_comes_back_as_it_was(instruments):
    back = convert_back(instruments)
    for name, stated in (("/NM", "EnergeticParticleInstrument"), ("/GNSS", "Antenna")):
        assert result_for(back, result_for(instruments, name).ids[0])["InstrumentType"] == [stated]


def test_an_exception_does_not_swallow_a_labels_own_second_type():
    types = "<type>Imager</type><type>Imaging Spectrometer</type>"
    label = edited(PDS4_INSTRUMENT, ("</Instrument>", f"{types}</Instrument>"), Type_List_Area=None)
    assert one(label)["InstrumentType"] == ["Imager", "ImagingSpectrometer"]


def test_a_labels_own_type_is_not_refined_on_its_way_back():
    label = edited(PDS4_INSTRUMENT, ("Magnetometer</ctli", "Imager</ctli"), title="Imaging spectrometer's tracker")
    assert one(one(label).outputs[0])["Type_List/type"] == ["Imager"]


def test_a_craft_is_not_at_the_sun_that_it_observes():
    host = PDS4 / "context/spacecraft.heron.xml"
    label = re.sub(r"target:[\w.]+", "target:star.sun", host.read_text(encoding="utf-8"))
    assert "star.sun" in label
    assert "Sun" not in one(label.encode())["ObservatoryRegion"]


@pytest.mark.parametrize(
    ("name", "stated", "written"),
    [
        ("Electric field sensor", "Magnetometer", "Electric Field Instrument"),
        ("Electric field booms", "LangmuirProbe", "Electric Field Instrument"),
        ("Electric field suite", "EnergeticParticleInstrument", "Electric Field Instrument"),
        ("Drag accelerometer", "ElectrostaticAnalyser", "Accelerometer"),
        ("Plasma waves sensor", "ElectrostaticAnalyser", "Plasma Wave Receiver"),
    ],
)
def test_a_type_that_the_name_belies_is_asked(name, stated, written):
    record = edited(typed(name, stated), AlternateName="EFS")
    assert asked(one(record), "instrument_type")["now"] == written


def test_an_imager_of_atoms_is_no_camera():
    assert one(typed("Neutral atom imager", "Imager"))["Type_List/type"] == ["Neutral Particle Detector"]


def test_of_several_types_the_exact_one_is_written_and_asked():
    result = one(typed("Suite", "ElectrostaticAnalyser", "LangmuirProbe"))
    assert result["Type_List/type"] == ["Langmuir Probe"]
    assert asked(result, "instrument_type")["suggested"] == "Langmuir Probe"
    assert "Langmuir Probe is taken before" in result.field("InstrumentType")["reason"]


def test_a_site_on_the_ground_is_a_spacecraft_sensor_only_with_a_question():
    case = edited(CASES / "05-instrument-types.xml", ("Unspecified", "Platform"), ("Moor radiosonde", "Moor mast"))
    assert asked(result_for(crosswalk.convert(case), "/Sonde"), "instrument_type")["now"] == "Spacecraft Sensor"


def test_the_providers_level_saves_the_facets():
    result = one(NO_LEVEL)
    assert result["processing_level"] + result["facet1"] + result["domain"] == [
        "Calibrated",
        "Magnetic",
        "Magnetosphere",
    ]
    assert result.assumed("processing_level")
    assert asked(result, "processing_level") is None


@pytest.mark.parametrize(
    ("stated", "written", "is_asked"),
    [("UNCALIBRATED", ["Partially Processed"], False), ("Level-2", ["Calibrated"], True), ("1", [], True)],
)
def test_a_providers_number_is_a_question(stated, written, is_asked):
    result = one(edited(NO_LEVEL, ProviderProcessingLevel=stated, ResourceName="Field"))
    assert (result["processing_level"], bool(asked(result, "processing_level"))) == (written, is_asked)


def test_with_no_level_the_reasons_name_that_cause_and_its_remedy():
    result = one(edited(NO_LEVEL, ProviderProcessingLevel=None, ResourceName="Magnetic field"))
    assert asked(result, "processing_level")["suggested"] == "Calibrated"
    assert (result.status("MeasurementType"), result.status("ObservedRegion")) == ("noted", "approximated")
    for name in ("MeasurementType", "ObservedRegion"):
        assert "does not settle the processing level" in result.field(name)["reason"]
        assert "decision on processing_level" in result.field(name)["reason"]


def test_an_orbit_and_housekeeping_are_no_science():
    conversion = crosswalk.convert(CASES / "07-purpose.xml")
    orbit, housekeeping = result_for(conversion, "/Orbit"), result_for(conversion, "/HK")
    assert orbit["purpose"] + housekeeping["purpose"] == ["Observation Geometry", "Engineering"]
    assert orbit["Target_Identification/name"] == []
    assert "where the craft is" in orbit.field("ObservedRegion")["reason"]
    assert [asked(result, key) for result in (orbit, housekeeping) for key in ("purpose", "targets")] == [None] * 4


def test_a_name_that_belies_the_measurement_type_asks_for_the_purpose():
    question = asked(one(edited(NO_LEVEL, ResourceName="Wren 1 housekeeping")), "purpose")
    assert (question["now"], question["suggested"]) == ("Science", "Engineering")


def test_facets_and_frames():
    conversion = crosswalk.convert(CASES / "08-facets-and-frame.xml")
    electrons, sounder, radar, charts = (
        result_for(conversion, name) for name in ("/Electrons", "/Sounder", "/Radar", "/Charts")
    )
    assert electrons["discipline_name"] == ["Particles"]
    assert sounder["discipline_name"] + sounder["facet2"] == ["Fields", "Waves"]
    assert radar["discipline_name"] == []
    assert b"Geometry_Orbiter" not in charts.outputs[0]
    assert "Coordinate system: GEO Spherical" in charts["keyword"]
    assert charts.status("CoordinateSystemName") == "noted"


@pytest.mark.parametrize(("name", "facets"), [("Solar flux", ["Flux Measurements"]), ("Radar drifts", [])])
def test_an_irradiance_is_no_photometry_and_a_radars_is_not_of_light(name, facets):
    result = one(edited(NO_LEVEL, ResourceName=name, MeasurementType="Irradiance"))
    assert (result["discipline_name"], result["facet1"]) == (facets, [])


@pytest.mark.parametrize("planet", ["Mars", "Mercury"])
def test_the_origin_of_mso_follows_the_target(planet):
    frame = (
        "<CoordinateRepresentation>Cartesian</CoordinateRepresentation><CoordinateSystemName>MSO</CoordinateSystemName>"
    )
    coverage = f"</ObservedRegion><SpatialCoverage><CoordinateSystem>{frame}</CoordinateSystem></SpatialCoverage>"
    result = one(edited(NO_LEVEL, ("</ObservedRegion>", coverage), ObservedRegion=planet))
    assert result["Coordinate_System_Origin_Identification/name"] == [planet]
    assert result_for(convert_back(result.conversion), result.ids[0])["CoordinateSystemName"] == ["MSO"]


def test_the_heliosphere_is_not_exactly_the_solar_wind():
    assert one(edited(NO_LEVEL, ObservedRegion="Heliosphere")).status("ObservedRegion") == "approximated"


@pytest.mark.parametrize(
    ("name", "target"), [("Rosetta field", "67p_churyumov-gerasimenko"), ("Field at Wild 2", "81p_wild_2")]
)
def test_a_comet_is_known_by_its_name_or_its_mission(name, target):
    result = one(edited(NO_LEVEL, ResourceName=name, ObservedRegion="Comet"))
    assert result["Target_Identification/Internal_Reference/lid_reference"] == [f"{CONTEXT}target:comet.{target}"]
    assert result.assumed("Target_Identification/Internal_Reference/lid_reference")


def test_an_unnamed_comet_is_asked_for_beside_another_target():
    record = edited(NO_LEVEL, ObservedRegion="Comet</ObservedRegion><ObservedRegion>Sun")
    assert asked(one(record), "targets")["now"] == f"{CONTEXT}target:star.sun"
    decided = one(record, decisions=deciding("spase://Demo/*", "targets", "1P/Halley; Sun"))
    assert decided["Target_Identification/name"] == ["1P/Halley", "Sun"]
    assert asked(decided, "targets") is None


def test_science_data_with_no_region_is_asked_for_its_target():
    result = one(edited(NO_LEVEL, ResourceName="Field at Venus", ObservedRegion=None))
    assert asked(result, "targets")["suggested"] == f"{CONTEXT}target:planet.venus"


def test_a_catalog_is_derived_and_takes_its_target_from_its_phenomena():
    flares = one(edited(CATALOG, PhenomenonType="SolarFlare"))
    assert flares["processing_level"] + flares["Target_Identification/name"] == ["Derived", "Sun"]
    assert flares.status("PhenomenonType") == "noted"
    unsaid = one(edited(CATALOG, Description="Crossings."))
    assert asked(unsaid, "targets")["now"] == f"{CONTEXT}target:planet.earth"
    martian = one(edited(CATALOG, ResourceName="Bow shock crossings at Mars"))
    assert martian["Target_Identification/name"] == []
    assert asked(martian, "targets")["suggested"] == f"{CONTEXT}target:planet.mars"


@pytest.mark.parametrize("record", [CATALOG, DATA_SET, SPASE / "DisplayData/Kestrel/MAG/Plots.xml"])
def test_decisions_give_any_data_set_its_level_purpose_and_targets(record):
    rows = f"record,key,answer\n{(source := one(record).line['source']['id'])},processing_level,Raw\n"
    rows += f"{source},purpose,Calibration\n{source},targets,Venus\n"
    result = one(record, decisions=crosswalk.Source("decisions.csv", rows.encode()))
    written = result["processing_level"] + result["purpose"] + result["Target_Identification/name"]
    assert written == ["Raw", "Calibration", "Venus"]


@pytest.mark.parametrize("role", ["MetadataContact", "HostContact"])
def test_a_contact_for_the_metadata_or_the_host_is_no_curator(role):
    assert one(edited(NO_LEVEL, Role=role))["contributor_type"] == []


def test_the_role_of_nobody_is_unmapped_for_that_cause():
    role = one(edited(NO_LEVEL, PersonID="spase://SMWG/Person/UNKNOWN")).field("Role")
    assert (role["status"], "names nobody" in role["reason"]) == ("unmapped", True)


def test_a_notes_reason_says_why_it_is_one_before_what_it_loses():
    reason = one(edited(DATA_SET, Caveats="Génot says so.")).field("Caveats")["reason"]
    assert re.match("PDS4 has no element for this.*ASCII", reason)


@pytest.mark.parametrize(
    ("released", "years"),
    [("2024-05-01", "2019 2024"), ("2025-01-01", "2019 2024 2025"), ("2019-03-01", "2019 2019 2024")],
)
def test_history_is_oldest_first_and_tells_the_release_once(released, years):
    conversion = crosswalk.convert(edited(HISTORY, ReleaseDate=f"{released}T00:00:00Z"))
    result = result_for(conversion, "/History")
    assert [date[:4] for date in result["modification_date"]] == years.split()
    assert result.status("ResourceHeader/ReleaseDate") == "mapped"
    assert not_returned(result.line, convert_back(conversion)) == []


def test_an_overlays_pair_takes_the_exceptions_with_it():
    mine = overlay("vocabulary: instrument_type\nterms: [{spase: Antenna, pds4: Radar, match: exact, only: to_pds4}]")
    assert one(typed("GPS receiver", "Antenna"), mappings=mine)["Type_List/type"] == ["Radar"]


@pytest.mark.parametrize(
    ("test", "level"), [("id: /MAG/", "Raw"), ("ranges: Radio", "Raw"), ("id: /SWE/", "Calibrated")]
)
def test_a_clue_can_test_the_identifier_and_the_spectral_range(test, level):
    mine = overlay(f"clues: provider_level\nlist: [{{when: {{{test}}}, gives: Raw}}]")
    ranged = edited(
        NO_LEVEL, ("</TemporalDescription>", "</TemporalDescription><SpectralRange>RadioFrequency</SpectralRange>")
    )
    assert one(ranged, mappings=mine)["processing_level"] == [level]


def test_an_overlays_clue_comes_first():
    mine = overlay("clues: provider_level\nlist: [{when: {provider_level: calibrated}, gives: Derived}]")
    assert one(NO_LEVEL, mappings=mine)["processing_level"] == ["Derived"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("clues: purpose\nlist: [{when: {name: '(orbit'}}]", "line 3: .* not a regular expression"),
        ("clues: porpoise\nlist: []", "nothing uses the clues porpoise"),
    ],
)
def test_a_faulty_clue_stops_the_run(text, cause):
    with pytest.raises(crosswalk.CrosswalkError, match=cause):
        one(NO_LEVEL, mappings=overlay(text))


def test_every_target_of_an_exception_is_registered():
    mappings = load_mappings()
    terms = [term for region in ("Comet", "Asteroid") for term in mappings.vocabulary("region").pds4_terms(region)]
    assert terms
    assert [term for term in terms if not mappings.identities.registration(term["target"])] == []


@pytest.mark.parametrize(("status", "is_warned"), [("Deprecated", True), ("Withdrawn", True), ("Completed", False)])
def test_a_record_that_was_given_up_is_not_delivered_in_silence(status, is_warned):
    result = one(edited(DATA_SET, ("</Version>", f"</Version><Status>{status}</Status>")))
    assert (f"marked {status}" in result.messages) == is_warned


def with_contact_named(name):
    return one(edited(DATA_SET, PublicationInfo=None), references=edited(PERSON, PersonName=name))


def test_a_person_record_that_a_successor_took_over_does_not_credit_them():
    result = with_contact_named("Nils Successor")
    assert result["List_Contributor/Person/family_name"][0] == "Example"
    assert not result["Person/Affiliation/organization_name"]
    assert "is of Nils Successor" in result.messages


@pytest.mark.parametrize(("family", "is_asked"), [("Exampel", True), ("Example-Wedlock", False)])
def test_a_family_name_that_its_id_belies_is_asked(family, is_asked):
    result = with_contact_named(f"Ada {family}")
    assert result["List_Contributor/Person/family_name"][0] == family
    assert (f"name:Ada {family}" in [question["key"] for question in result.line["questions"]]) == is_asked
