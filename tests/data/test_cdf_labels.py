"""What the label of a CDF file says besides its layout."""

import cdflib
import numpy as np
import pycdfpp
import pytest

from archiving import CDF, archive, assert_same_values, parameter, record_with
from crosswalk.datafiles.cdf import rewriting as cdf_copy

TT2000 = pycdfpp.DataType.CDF_TIME_TT2000
DAY = np.datetime64("2021-03-01", "ns") + np.arange(3) * np.timedelta64(1, "h")


def cdf_with(folder, **variables):
    """Each variable is its values and its attributes. One whose name starts with `fixed` does not vary by record."""
    cdf = pycdfpp.CDF()
    for name, (values, attributes) in {"Epoch": (DAY, {}), **variables}.items():
        data_type = TT2000 if name == "Epoch" else None
        cdf.add_variable(name, values, data_type, is_nrv=name.startswith("fixed"), attributes=attributes)
    pycdfpp.save(cdf, str(folder / "made.cdf"))
    return folder / "made.cdf"


def floats(*numbers):
    return np.array(numbers, "f4")


def fields_of(product):
    return {field["path"].removeprefix("/Spase/NumericalData/"): field for field in product.data_set["fields"]}


def test_a_file_that_does_not_conform_is_rewritten_and_the_provenance_says_so(tmp_path):
    before = CDF.read_bytes()
    product = archive(tmp_path, CDF)
    assert CDF.read_bytes() == before != product.file.read_bytes()
    assert_same_values(product, CDF)
    assert "It is a conforming copy of the original, which has compressed variables." in product.texts(
        "prov:description"
    )
    assert product.texts("start_date_time") + product.texts("stop_date_time") == [
        "2021-02-11T00:00:00Z",
        "2021-02-11T00:00:59Z",
    ]
    assert product.messages("archive_rules") == ""


def test_a_copy_names_its_data_set_where_the_original_did_not(tmp_path):
    cdf = pycdfpp.load(str(cdf_with(tmp_path)))
    cdf.compression = pycdfpp.CompressionType.rle_compression
    cdf["Epoch"].compression = pycdfpp.CompressionType.rle_compression
    pycdfpp.save(cdf, str(tmp_path / "rle.cdf"))
    product = archive(tmp_path, tmp_path / "rle.cdf")
    assert cdflib.CDF(product.file).globalattsget() == {"spase_DatasetResourceID": [product.data_set["source"]["id"]]}
    assert_same_values(product, tmp_path / "made.cdf")


@pytest.mark.parametrize(
    ("spoil", "difference"),
    [
        (lambda cdf: cdf["B"].set_values(cdf["B"].values + np.float32(1)), "the values of B"),
        (lambda cdf: cdf["B"].attributes["UNITS"].set_value("pT"), "the attribute UNITS of B"),
        (lambda cdf: cdf.attributes["Project"].set_values(["Heron"]), "the attribute Project"),
    ],
)
def test_a_copy_that_differs_is_not_used(tmp_path, monkeypatch, spoil, difference):
    save = pycdfpp.save
    monkeypatch.setattr(cdf_copy.pycdfpp, "save", lambda cdf, name: (spoil(cdf), save(cdf, name)))
    product = archive(tmp_path, CDF)
    assert f"differs from it in {difference}" in product.messages("failed")
    assert list(product.folder.rglob("*.cdf")) == []


def test_the_file_decides_unit_fill_and_range_and_a_disagreement_is_reported(tmp_path):
    attributes = {"UNITS": "nT", "FILLVAL": floats(-1e31), "VALIDMIN": floats(-5, -9), "VALIDMAX": floats(5, 9)}
    path = cdf_with(tmp_path, B=(np.ones((3, 2), "f4"), attributes))
    more = "<Description>The field.</Description><Units>pT</Units><ValidMax>9</ValidMax><FillValue>-1e+31</FillValue>"
    product = archive(tmp_path, path, records=record_with(parameter("Field", "B", more), parameter("Lost", "C")))
    assert product.texts("unit") == ["ns", "nT"]
    assert product.texts("invalid_constant") + product.texts("valid_minimum") == ["-1.0E31", "-9.0"]
    assert (
        product.messages("conflict")
        == 'B: Units is "pT" in the record and "nT" in the file; the label follows the file.'
    )
    assert "Epoch" in product.messages("undescribed")
    assert "these Parameters: C." in product.messages("absent")
    fields = fields_of(product)
    statuses = [fields[f"Parameter/{name}"]["status"] for name in ("Description", "Name", "Units", "FillValue")]
    assert statuses == ["mapped", "noted", "unmapped", "approximated"]
    (target,) = fields["Parameter/Description"]["targets"]
    assert product.data_set["outputs"][target["output"]] == product.line["outputs"][0]
    assert target["path"] == "/Product_Observational/File_Area_Observational/Array[2]/description"
    assert fields["Parameter[2]"]["reason"] == "No variable of the data files has this Parameter's key or name."


@pytest.mark.parametrize(
    ("stated", "recorded", "agree"),
    [
        ("1/(cm^2 s sr MeV)", "cm^-2 sec^-1 ster^-1 MeV^-1", True),
        ("#/cc", "cm⁻³", True),
        ("km s!U-1!N", "km/s", True),
        ("Deg K", "K", True),
        ("nT", "nT/s", False),
        ("mV", "MV", False),
        ("km/s", "km s", False),
    ],
)
def test_units_that_differ_only_in_spelling_are_no_conflict(tmp_path, stated, recorded, agree):
    path = cdf_with(tmp_path, B=(floats(1, 2, 3), {"UNITS": stated}))
    product = archive(tmp_path, path, records=record_with(parameter("B", "B", f"<Units>{recorded}</Units>")))
    assert (product.messages("conflict") == "") == agree
    assert product.texts("unit")[1] == stated


def test_species_and_energies_go_to_the_particle_dictionary(tmp_path):
    particle = (
        "<Particle><ParticleType>Proton</ParticleType><ParticleType>Electron</ParticleType>"
        "<ParticleQuantity>NumberFlux</ParticleQuantity>"
        "<EnergyRange><Low>0.05</Low><High>4</High><Units>MeV</Units></EnergyRange></Particle>"
    )
    path = cdf_with(tmp_path, J=(floats(1, 2, 3), {}))
    product = archive(tmp_path, path, records=record_with(parameter("Flux", "J", kind=particle)))
    assert product.texts("particle:particle_type") == ["Ions", "Electrons"]
    assert product.texts("particle:particle_measurement_type") == ["Flux", "Flux"]
    assert product.texts("particle:energy_range_m..imum") == ["50000", "4000000"]
    assert "* Energy range: 0.05 to 4 MeV" in product.objects()["J"].meta_data["description"]


def test_dependencies(tmp_path):
    depends = {"DEPEND_0": "Epoch", "DEPEND_1": "energy", "DEPEND_2": "fixed angle"}
    path = cdf_with(
        tmp_path,
        flux=(np.ones((3, 4, 2), "f4"), depends),
        energy=(np.ones((3, 4), "f4"), {}),
        other=(np.ones((3, 5), "f4"), {"DEPEND_1": "fixed angle"}),
        **{"fixed angle": (np.ones((1, 2), "f4"), {})},
    )
    product = archive(tmp_path, path)
    assert product.texts("local_identifier_reference") == ["flux", "Epoch", "fixed_angle", "energy"]
    assert product.texts("multi:primary_axis_number") == ["1", "3", "1", "2"]
    assert product.texts("multi:face_axis_number") == ["1", "2"]
    assert "DEPEND_1 of other" in product.messages("dependency")
    assert "more than letters, digits and _: fixed angle." in product.messages("archive_rules")


def test_fill_is_no_time_and_a_leap_second_is_one(tmp_path):
    leap = int(cdflib.cdfepoch.compute_tt2000([2016, 12, 31, 23, 59, 60, 250, 0, 0]))
    times = [-(2**63), leap, leap - 5 * 10**9, 1 - 2**63]
    cdf = cdflib.cdfwrite.CDF(tmp_path / "leap.cdf")
    description = {"Variable": "Epoch", "Data_Type": 33, "Num_Elements": 1, "Rec_Vary": True, "Dim_Sizes": []}
    cdf.write_var(description, None, np.array(times))
    cdf.close()
    product = archive(tmp_path, tmp_path / "leap.cdf")
    assert product.texts("st..?.?_date_time") == ["2016-12-31T23:59:55.250Z", "2016-12-31T23:59:60.250Z"]


def test_times_follow_depend_time_where_the_epoch_is_empty(tmp_path):
    depends = {"DEPEND_0": "Epoch", "DEPEND_TIME": "unix"}
    path = cdf_with(tmp_path, Epoch=(None, {}), unix=(np.array([1e9, 1e9 + 1.5]), {}), B=(floats(1, 2), depends))
    product = archive(tmp_path, path)
    assert product.texts("st..?.?_date_time") == ["2001-09-09T01:46:40Z", "2001-09-09T01:46:41.500Z"]
    assert [field["value"] for field in product.line["fields"] if field["status"] == "unmapped"] == ["Epoch"]
    assert product.texts("local_identifier_reference") == ["B", "unix"]


def test_what_the_archive_would_object_to_is_a_warning(tmp_path):
    attributes = {"VAR_TYPE": "data", "VALIDMAX": np.array([2], "u1"), "FILLVAL": np.array([-1], "i1")}
    product = archive(tmp_path, cdf_with(tmp_path, n=(np.array([1, 2, 3], "u1"), attributes)))
    objections = product.messages("archive_rules")
    assert "spase_DatasetResourceID" in objections
    assert "n: the label leaves out valid_maximum 2, because the data has 3." in product.messages("limits")
    assert "FILLVAL does not fit" in objections
    assert product.texts("invalid_constant") == []


def test_a_record_s_limits_for_each_component_become_the_widest(tmp_path):
    limits = "<ValidMin>-1 -3 -2</ValidMin><ValidMax>4 6 5</ValidMax>"
    made = cdf_with(tmp_path, b=(np.zeros((3, 3), "f4"), {}))
    product = archive(tmp_path, made, records=record_with(parameter("Field", "b", limits)))
    assert product.constants == {"valid_minimum": "-3.0", "valid_maximum": "6.0"}


def test_a_limit_that_the_data_breaks_is_reported_against_the_record(tmp_path):
    records = record_with(parameter("Field", "b", "<ValidMin>0.5</ValidMin><ValidMax>2.5</ValidMax>"))
    product = archive(tmp_path, cdf_with(tmp_path, b=(floats(1, -1e31, 3), {})), records=records)
    assert product.constants == {"valid_minimum": "0.5", "missing_constant": "-1.0E31"}
    entry = fields_of(product)["Parameter/ValidMax"]
    assert (entry["status"], entry["reason"]) == (
        "unmapped",
        "The label leaves this limit out, because the data has 3.",
    )
