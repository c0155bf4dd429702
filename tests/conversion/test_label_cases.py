"""The cases in tests/cases/to-spase whose numbers have two digits, and other labels of the same kinds."""

import pytest

import crosswalk
import crosswalk.validation
from crosswalk.models.licenses import license_in
from crosswalk.models.units import plain_unit
from records import CONTEXT, Result, edited, one, result_for, values
from support import ROOT

CASES = ROOT / "tests/cases/to-spase"
PLAIN = CASES / "01-units-differ"
MAGNETIC = "<discipline_name>Fields</discipline_name><facet1>Magnetic</facet1>"


def convert(case, **options):
    return crosswalk.convert(*(CASES / case).glob("*.xml"), authority="NASA", **options)


def collection(case, **options):
    return result_for(convert(case, **options), ":dunlin:data")


def with_members(*members, label=PLAIN / "collection.xml", **options):
    """Convert a collection with members that are made by editing the plain one."""
    lids = [f"urn:nasa:pds:dunlin:data:m{number}" for number in range(len(members))]
    sources = [
        crosswalk.Source("collection.xml", edited(label)),
        crosswalk.Source("collection.csv", "".join(f"P,{lid}::1.0\r\n" for lid in lids).encode()),
        *(edited(member, logical_identifier=lid) for member, lid in zip(members, lids, strict=True)),
    ]
    return result_for(crosswalk.convert(*sources, **options), ":dunlin:data")


def question(result, key):
    return next((found for found in result.line["questions"] if found["key"] == key), None)


def conflicts(result):
    return [problem["message"] for problem in result.line["problems"] if problem["code"] == "conflict"]


def test_01_values_that_members_dispute_are_left_out():
    record = collection("01-units-differ")
    assert (record["Parameter/Name"], record["Units"], record["FillValue"]) == (["B_TOTAL"], [], [])
    units, fills = conflicts(record)
    assert 'Units of B_TOTAL: "nT", "pT"' in units
    assert '"-999", "99999"' in fills


def test_another_spelling_is_no_dispute_but_another_scaling_is():
    day = PLAIN / "day1.xml"
    record = with_members(day, edited(day, unit="nanotesla", missing_constant="-999.0"))
    assert (record["Units"], record["FillValue"], conflicts(record)) == (["nT"], ["-999"], [])
    scaled = [edited(day, ("</unit>", f"</unit><scaling_factor>{factor}</scaling_factor>")) for factor in (2, 3)]
    assert with_members(*scaled)["Parameter/Caveats"] == []


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_dispute_is_found_among_many_members_by_any_number_of_workers(jobs):
    day = edited(PLAIN / "day1.xml")
    record = with_members(*[day] * 333, edited(day, unit="pT"), *[day] * 70, jobs=jobs)
    assert (record["Units"], record["FillValue"], len(conflicts(record))) == ([], ["-999"], 1)


def test_02_an_unknown_stop_is_asked_and_an_anticipated_one_is_not():
    label = CASES / "02-stop-unknown/collection.xml"
    assert question(one(label), "stop_date")
    ongoing = one(edited(label, ('nilReason="unknown"', 'nilReason="anticipated"')))
    assert (ongoing["RelativeStopDate"], question(ongoing, "stop_date")) == (["P0D"], None)
    assert with_members(PLAIN / "day1.xml", label=label)["StopDate"] == ["2030-02-01T00:00:00Z"]


@pytest.mark.parametrize(
    ("answer", "stop", "relative"), [("2030-01-05", ["2030-01-05T23:59:59Z"], []), ("ongoing", [], ["P0D"])]
)
def test_a_stop_can_be_decided(answer, stop, relative):
    record = collection("02-stop-unknown", decisions=[("urn:nasa:pds:dunlin:data", "stop_date", answer)])
    assert (record["StartDate"], record["StopDate"]) == (["2030-01-01T00:00:00Z"], stop)
    assert (record["RelativeStopDate"], question(record, "stop_date")) == (relative, None)


@pytest.mark.parametrize(
    ("case", "suggested"), [("03-radio-science-waves", "NeutralGas"), ("04-photometry-irradiance", "ImageIntensity")]
)
def test_03_04_a_method_is_not_a_measurement_type(case, suggested):
    assert question(collection(case), "measurement_type")["suggested"] == suggested


@pytest.mark.parametrize(
    ("title", "facets", "suggested"),
    [
        ("Dunlin occultations", "Radio Science", "Profile"),
        ("Dunlin tables", "Atmospheres</discipline_name><facet1>Meteorology</facet1><x>", "NeutralGas"),
        ("Dunlin tables", "Particles</discipline_name><facet1>Ions</facet1><x>", "ThermalPlasma"),
        ("Dunlin neutron counts", "Particles</discipline_name><facet1>Neutrals</facet1><x>", "EnergeticParticles"),
        ("Dunlin asteroid lightcurves", "Small Bodies", "Irradiance"),
    ],
)
def test_weak_evidence_gives_a_suggestion_and_not_the_placeholder(title, facets, suggested):
    end = "</x>" if facets.endswith("<x>") else "</discipline_name>"
    label = edited(PLAIN / "collection.xml", (MAGNETIC, f"<discipline_name>{facets}{end}"), title=title)
    assert question(one(label), "measurement_type")["suggested"] == suggested


def test_a_members_arrays_suggest_a_measurement_type():
    unclassed = (MAGNETIC, "<discipline_name>Geosciences</discipline_name>")
    image = edited(PLAIN / "day1.xml", unclassed, ("Table_Delimited", "Array_2D_Image"))
    record = with_members(image, label=edited(PLAIN / "collection.xml", unclassed))
    assert question(record, "measurement_type")["suggested"] == "ImageIntensity"


def test_05_the_orcid_and_affiliation_are_kept_beside_an_author_list():
    person = "NASA/Person/Odile.Quillfeather.xml"
    written = convert("05-orcid-affiliation").files[person]
    assert written == convert("05-orcid-affiliation/control").files[person]
    assert values(written, "ORCIdentifier") + values(written, "OrganizationName") == [
        "0000-0002-1825-0097",
        "Marrow Bay Institute",
    ]


def test_a_person_gets_the_orcid_that_any_label_gives():
    labels = (CASES / "07-jaxa-repository/collection.xml", CASES / "05-orcid-affiliation/collection.xml")
    bare = crosswalk.convert(labels[0], references=labels[1])
    assert values(bare.files["PDS/Person/Odile.Quillfeather.xml"], "ORCIdentifier") == ["0000-0002-1825-0097"]


def test_06_initials_are_asked_about_when_a_document_spells_the_name_out():
    conversion = convert("06-person-twice")
    assert [path for path in conversion.files if "/Person/" in path] == ["NASA/Person/Odile.T.Quillfeather.xml"]
    asked = question(result_for(conversion, ":dunlin:data"), "person:O. T. Quillfeather")
    assert asked["suggested"] == "spase://NASA/Person/Odile.T.Quillfeather"


@pytest.mark.parametrize(
    ("archive", "repository"),
    [("jaxa:darts", "DARTS"), ("esa:psa", "ESA/ESAC/PlanetaryScienceArchive"), ("isro:isda", "UNKNOWN")],
)
def test_07_another_agencys_data_is_not_said_to_be_at_the_pds(archive, repository):
    record = one(edited(CASES / "07-jaxa-repository/collection.xml", ("jaxa:darts", archive), version_id="2.0"))
    assert record["RepositoryID"] == [f"spase://SMWG/Repository/{repository}"]
    assert b"nasa.gov" not in record.outputs[0]
    label = one(record.outputs[0])
    assert (label.ids[0], label["Identification_Area/version_id"]) == (f"urn:{archive}:dunlin:data", ["2.0"])


@pytest.mark.parametrize("case", ["08-region-dropped", "08-region-dropped/member"])
def test_08_a_target_with_an_unregistered_lid_is_asked_about(case):
    record = collection(case)
    assert (record["ObservedRegion"], question(record, "region")["suggested"]) == ([], "Earth.Moon")


def test_another_targets_region_does_not_hide_an_unregistered_target():
    mars = "<Target_Identification><name>Mars</name><type>Planet</type></Target_Identification></Context_Area>"
    record = one(edited(CASES / "08-region-dropped/collection.xml", ("</Context_Area>", mars)))
    assert (question(record, "region")["now"], question(record, "region")["suggested"]) == ("Mars", "Mars; Earth.Moon")


def test_09_units_that_are_spelt_out_give_quantities():
    record = collection("09-plain-quantities")
    assert record["ParticleType"] == ["Electron", "Electron"]
    assert record["ParticleQuantity"] + record["SupportQuantity"] == ["NumberDensity", "Temperature", "Positional"]


@pytest.mark.parametrize(
    ("unit", "plain"),
    [
        ("kilometers per second", "km/s"),
        ("per cubic centimetre", "/cm3"),
        ("millivolt/meter", "mv/m"),
        ("kiloelectronvolts", "kev"),
        ("electron volts", "ev"),
        ("nanoTesla", "nt"),
        ("W/m**2", "w/m2"),
    ],
)
def test_a_unit_in_words_is_read_as_its_symbols(unit, plain):
    assert plain_unit(unit) == plain


def test_10_no_specific_investigation_is_no_observatory():
    assert collection("10-no-mission")["AssociationID"] == []


def test_11_editors_and_funders():
    record = collection("11-editors-funding")
    assert record["Description"][0].endswith("* Editor: Oxenholt, Bram\n* Editor: Varrowmere, Ines")
    assert values(record.conversion.files["NASA/Person/Bram.Oxenholt.xml"], "ORCIdentifier") == ["0000-0002-1825-0097"]
    thanks = ["We thank the Shorebird programme for paying for this work."]
    assert (record["Acknowledgement"], record["Project"]) == (thanks, ["Unspecified"])
    assert record.assumed("Project")
    label = one(record.outputs[0])
    assert label["List_Editor/Person/family_name"] == ["Oxenholt", "Varrowmere"]
    assert label["funding_acknowledgement_text"] == thanks

    later = collection("11-editors-funding/v126")
    assert later["Agency"] + later["Project"] + later["AwardNumber"] == [
        "Marrow Bay Trust",
        "Shorebird programme",
        "MB-7",
    ]


def test_12_a_license_becomes_a_rights_list():
    record = collection("12-licence")
    assert record["AccessInformation/RightsList/Rights/RightsIdentifier"] == ["CC0-1.0"]
    assert record["RightsURI"] == ["https://spdx.org/licenses/CC0-1.0.html"]
    own = one(
        edited(
            CASES / "12-licence/collection.xml",
            ("CC0-1.0, https://spdx.org/licenses/CC0-1.0.html", "See https://example.org/terms."),
            name="Dunlin terms",
        )
    )
    assert (own["RightsURI"], own["RightsIdentifier"]) == (["https://example.org/terms"], [])


@pytest.mark.parametrize(
    ("text", "identifier"),
    [
        ("CC BY 4.0", "CC-BY-4.0"),
        ("https://creativecommons.org/licenses/by-nc/4.0/", "CC-BY-NC-4.0"),
        ("Creative Commons Attribution-ShareAlike 4.0 International", "CC-BY-SA-4.0"),
        ("CC BY-NC 3.0 IGO", "CC-BY-NC-3.0-IGO"),
        ("CC BY 2.0", None),
        ("CC0 or CC BY 4.0", None),
    ],
)
def test_a_license_is_recognised_only_if_the_text_names_exactly_one(text, identifier):
    found = license_in(text)
    assert (found and found.identifier) == identifier


def test_data_at_a_public_archive_is_assumed_to_be_open_and_online():
    record = collection("01-units-differ")
    assert [entry["value"] for name in ("Availability", "AccessRights") for entry in record.assumed(name)] == [
        "Online",
        "Open",
    ]
    assert one(edited(PLAIN / "collection.xml", logical_identifier="urn:team:own:dunlin:data"))["AccessRights"] == []


def test_a_project_can_state_the_license_of_every_record():
    conversion = convert("05-orcid-affiliation", metadata_license="cc0-1.0")
    records = [data for path, data in conversion.files.items() if path.endswith(".xml")]
    assert [values(data, "MetadataRightsList/Rights/RightsIdentifier") for data in records] == [["CC0-1.0"]] * 2
    assert collection("12-licence", metadata_license="https://example.org/l")[
        "MetadataRightsList/Rights/RightsURI"
    ] == ["https://example.org/l"]
    with pytest.raises(crosswalk.UsageError, match="--metadata-license must be the URL of a license, or one of CC0"):
        convert("12-licence", metadata_license="CC-0")


def sampled(interval, unit="s", name="Time"):
    parts = {"name": name, "interval": interval, "unit": unit}
    inner = "".join(f"<sampling_parameter_{tag}>{text}</sampling_parameter_{tag}>" for tag, text in parts.items())
    return edited(
        PLAIN / "day1.xml", ("<Record_Delimited>", f"<Uniformly_Sampled>{inner}</Uniformly_Sampled><Record_Delimited>")
    )


def test_a_cadence_is_taken_from_tables_that_are_sampled_in_time():
    assert with_members(sampled("120"), sampled("2", "minute"))["TemporalDescription/Cadence"] == ["PT2M"]
    assert with_members(sampled("5", "km", "Radius"))["Cadence"] == []
    disputed = with_members(sampled("1"), sampled("250", "ms"))
    assert disputed["Cadence"] == []
    assert '"PT1S", "PT0.25S"' in conflicts(disputed)[0]


@pytest.mark.parametrize(
    ("title", "cadence"),
    [
        ("Dunlin 1-minute averages", ["PT1M"]),
        ("Dunlin fields at a cadence of 9.6 s", ["PT9.6S"]),
        ("Dunlin 24 hour files", []),
        ("Dunlin 1 and 5 second averages", []),
        ("Dunlin 1 s, 10 s and 60 s averages", []),
    ],
)
def test_a_cadence_is_taken_from_a_title_only_if_that_states_one(title, cadence):
    assert one(edited(PLAIN / "collection.xml", title=title))["Cadence"] == cadence


@pytest.mark.parametrize(("name", "warnings"), [("(4) Vesta", 0), ("VESTA (A807 FA)", 0), ("4 Ceres", 1)])
def test_14_a_targets_name_conflicts_only_if_it_is_another_name(name, warnings):
    assert len(conflicts(one(edited(CASES / "14-target-name-warning/collection.xml", ("(4) Vesta", name))))) == warnings


def test_16_the_terms_of_spase_2_7_2_are_read():
    record = CASES / "16-spase-2.7.2/new-terms/record.xml"
    label = one(record)
    assert (label["processing_level"], label["Target_Identification/name"]) == (["Derived"], ["Earth"])
    assert label.status("MeasurementType") == "unmapped"
    assert b"NotProvided" not in label.outputs[0]
    assert [finding for result in crosswalk.validation.validate(record).results for finding in result.findings] == []


BOUNDS = ("SouthernmostLatitude", "NorthernmostLatitude", "WesternmostLongitude", "EasternmostLongitude")
MAP = CASES / "17-map-bounds/day1.xml"


def bounds(record):
    return [value for name in BOUNDS for value in record[name]]


def test_17_a_maps_bounds_are_kept():
    conversion = convert("17-map-bounds")
    for line in conversion.report:
        assert bounds(Result(conversion, line)) == ["35", "45", "10", "20"]


def test_a_collections_bounds_enclose_its_members_maps():
    assert bounds(with_members(MAP, edited(MAP, (">35<", ">-5<"), (">20<", ">110<"), (">45<", ">0<")))) == [
        "-5",
        "45",
        "10",
        "110",
    ]
    assert bounds(with_members(MAP, edited(MAP, (">10</cart", ">350</cart")))) == ["35", "45", "0", "360"]


def test_longitudes_that_are_counted_westwards_are_turned():
    model = (
        "<cart:Geodetic_Model><cart:longitude_direction>Positive West</cart:longitude_direction></cart:Geodetic_Model>"
    )
    label = edited(MAP, (">10</cart", ">30</cart"), ("</cart:Cartography>", f"{model}</cart:Cartography>"))
    assert bounds(one(label)) == ["35", "45", "330", "340"]


def test_18_a_similar_name_is_not_the_same_person():
    record = collection("18-near-name", references=CASES / "18-near-name/SMWG")
    assert "spase://SMWG/Person/Mira.Loe" not in record["PersonID"]
    assert question(record, "person:Mira Lo")


def test_an_umlaut_that_is_spelt_out_is_the_same_name():
    person = edited(CASES / "18-near-name/SMWG/Person/Mira.Loe.xml", PersonName="Mira Lö")
    label = edited(CASES / "18-near-name/collection.xml", family_name="Loe")
    assert one(label, references=person)["PersonID"] == ["spase://SMWG/Person/Mira.Loe"]


def instrument(lid, alias=""):
    aliases = (
        alias and f"<Alias_List><Alias><alternate_id>{CONTEXT}instrument:{alias}</alternate_id></Alias></Alias_List>"
    )
    label = edited(ROOT / "samples/pds4/context/heron.mag.xml", logical_identifier=f"{CONTEXT}instrument:{lid}")
    return edited(label, ("</product_class>", f"</product_class>{aliases}"))


def test_same_as_is_not_asked_if_the_label_says_whose_lid_it_had():
    present = one(instrument("go.pws")).ids[0]
    assert question(one(instrument("pws.go")), "same_as")["suggested"] == present
    for label in (instrument("pws.go", alias="go.pws"), instrument("galileo.pws", alias="pws.go")):
        assert (one(label).ids[0], question(one(label), "same_as")) == (present, None)
    both = crosswalk.convert(instrument("go.pws"), instrument("pws.go", alias="go.pws"))
    assert result_for(both, ":pws.go").line["status"] == "unsupported"
