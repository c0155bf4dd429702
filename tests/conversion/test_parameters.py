"""Towards SPASE: what a collection's members tell of its Parameters, level and measurement type."""

import re
import shutil
from collections import Counter
from typing import get_args
from xml.etree import ElementTree
from zlib import crc32

import pytest

import crosswalk
from crosswalk.engine.mapping_file import built_in, read_built_in
from crosswalk.mapping.transforms import load_mappings
from crosswalk.mapping.transforms.from_labels.quantities import meaning_of
from crosswalk.pds4 import terms as pds4_terms
from crosswalk.spase import terms
from records import edited, one, result_for
from support import CORPUS, ROOT, needs_shared

CASES = ROOT / "tests/cases/to-spase"
KINDS = ("Field", "Particle", "Wave", "Mixed", "Support")
THIN = {"Science_Facets": None, "title": "Petrel data"}
UNNAMED = ("Petrel Fluxgate", "Petrel Box")


def data_set(*inputs, **options):
    return result_for(crosswalk.convert(*inputs, **options), ":data")


def parameters(result):
    return {parameter.name: parameter for parameter in crosswalk.load(result.outputs[0]).parameter}


def asked(result):
    return {question["key"]: question for question in result.line["questions"]}


def changed(case, tmp_path, name, *replacements, **values):
    shutil.copytree(CASES / case, tmp_path, dirs_exist_ok=True)
    (tmp_path / name).write_bytes(edited(tmp_path / name, *replacements, **values))
    return tmp_path


def test_scaling_is_stated():
    found = parameters(data_set(CASES / "5-scaled"))
    assert "multiply the stored value by 0.001 to get the value in nT" in found["BX"].caveats
    assert "by 0.02, then add -5 to get the value in V" in found["SUPPLY"].caveats
    assert found["SUPPLY"].support.support_quantity == "Housekeeping"


def test_kinds_sizes_and_units():
    result = data_set(CASES / "6-parameters")
    found = parameters(result)
    assert [found[name].support.support_quantity for name in ("epoch", "EVENT TIME")] == ["Temporal"] * 2
    assert [found[name].field.field_quantity for name in ("b", "BZ")] == ["Magnetic"] * 2
    assert result["Structure/Size"] == ["3", "48"]
    assert found["EVENT TIME"].units is None
    assert [entry["value"] for entry in result.assumed("FieldQuantity")] == ["Magnetic"] * 2


def test_a_time_takes_no_frame_from_its_name(tmp_path):
    renamed = ("<name>epoch<", "<name>epoch_RTN<"), ("<name>b<", "<name>b_RTN<")
    found = parameters(data_set(changed("6-parameters", tmp_path, "day1.xml", *renamed)))
    assert found["b_RTN"].coordinate_system.coordinate_system_name == "RTN"
    assert found["epoch_RTN"].coordinate_system is None


def test_two_variables_may_have_one_noted_name(tmp_path):
    note = "\n\nFrom the source record:\n* Name: Same</description>"
    noted = ((f"{end}</description>", end + note) for end in ("TT2000.", "vector."))
    result = data_set(changed("6-parameters", tmp_path, "day1.xml", *noted))
    assert result["Parameter/Name"][:2] + result["ParameterKey"][:2] == ["Same", "Same", "epoch", "b"]


def test_an_axis_called_index_is_told_by_its_length(tmp_path):
    folder = changed(
        "6-parameters", tmp_path, "day1.xml", (">step<", ">index<"), ("name>epoch</axis", "name>index</axis")
    )
    assert data_set(folder)["Structure/Size"] == ["3", "48"]


def test_the_particle_dictionary_joins_the_field_that_it_describes():
    result = data_set(CASES / "6-particle")
    assert result["Parameter/Name"] + result["ParticleType"] + result["ParticleQuantity"] == [
        "N_ION",
        "Ion",
        "NumberDensity",
    ]
    assert result["EnergyRange/Low"] + result["EnergyRange/High"] + result["EnergyRange/Units"] == ["5", "4000", "eV"]
    assert {entry["status"] for entry in result.line["fields"] if "/Particle_" in entry["path"]} == {"approximated"}


def test_the_dictionary_alone_gives_a_parameter():
    result = one(edited(CASES / "6-particle/collection.xml", ('"eV">4000', '"keV">4')))
    assert result["Parameter/Name"] + result["EnergyRange/High"] == ["Density of ions", "4000"]


def test_the_dictionary_tells_the_species_where_the_words_do_not(tmp_path):
    folder = changed("6-particle", tmp_path, "day1.xml", ("N_ION", "DENS"), ("Ion number", "Number"))
    assert parameters(data_set(folder))["DENS"].particle.particle_type[0] == "Ion"


def test_a_member_of_another_level_is_a_conflict():
    for case, conflicts in (("8-level", 1), ("5-scaled", 0)):
        assert [problem["code"] for problem in data_set(CASES / case).line["problems"]].count("conflict") == conflicts


def test_the_parameters_tell_what_is_measured(tmp_path):
    changed("5-scaled", tmp_path, "collection.xml", UNNAMED, **THIN)
    (tmp_path / "day1.xml").write_bytes(edited(tmp_path / "day1.xml", Science_Facets=None))
    result = data_set(tmp_path)
    assert result["MeasurementType"] == ["MagneticField"]
    assert result.assumed("MeasurementType")


@pytest.mark.parametrize(
    ("replacement", "expected", "is_asked"),
    [
        (("Petrel Fluxgate", "Petrel Radiometer"), "Radiance", True),
        ((">Science<", ">Observation Geometry<"), "Ephemeris", False),
        (UNNAMED, "InstrumentStatus", True),
    ],
)
def test_the_evidence_comes_before_the_placeholder(replacement, expected, is_asked):
    result = one(edited(CASES / "5-scaled/collection.xml", replacement, **THIN))
    assert (result["MeasurementType"], "measurement_type" in asked(result)) == ([expected], is_asked)


def test_a_format_that_the_description_speaks_of_is_written_and_asked():
    question = asked(one(edited(CASES / "5-scaled/collection.xml", description="Daily CDF files.")))["format"]
    assert (question["now"], question["suggested"]) == ("CDF", "CDF")


def test_targets_that_are_no_region_ask_for_one():
    label = edited(CASES / "5-scaled/collection.xml", ("planet.mars", "calibrator.lamp"), (">Planet<", ">Calibrator<"))
    assert "region" in asked(one(label))
    assert "region" not in asked(one(CASES / "5-scaled/collection.xml"))


def test_moments_under_the_facet_of_energetic_particles_are_also_a_plasma(tmp_path):
    result = data_set(changed("6-particle", tmp_path, "collection.xml", facet2="Energetic"))
    assert result["MeasurementType"] == ["EnergeticParticles", "ThermalPlasma"]
    assert asked(result)["measurement_type"]["suggested"] == "ThermalPlasma"


def test_decisions_overrule_the_label_and_its_members():
    answers = {"measurement_type": "Dust", "format": "CDF", "region": "Venus"}
    rows = "record,key,answer\n" + "".join(f"urn:nasa:pds:petrel_fgm:data,{k},{v}\n" for k, v in answers.items())
    result = data_set(CASES / "5-scaled", decisions=crosswalk.Source("decisions.csv", rows.encode()))
    assert result["MeasurementType"] + result["Format"] + result["ObservedRegion"] == list(answers.values())


@pytest.mark.parametrize("inventory", [b"", b"\r\n", b"\x00\x01 no table"])
def test_the_labels_serve_beside_a_useless_inventory(tmp_path, inventory):
    shutil.copytree(CASES / "5-scaled", tmp_path, dirs_exist_ok=True)
    (tmp_path / "collection.csv").write_bytes(inventory)
    result = data_set(tmp_path)
    assert result["Parameter/Name"] == ["BX", "SUPPLY"]
    assert "inventory" in [problem["code"] for problem in result.line["problems"]]


def test_workers_read_a_large_collection_to_the_same_bytes(tmp_path):
    shutil.copy(CASES / "8-level/collection.xml", tmp_path)
    label = edited(tmp_path / "collection.xml", Time_Coordinates=None, Target_Identification=None)
    (tmp_path / "collection.xml").write_bytes(label)
    (members := tmp_path / "members").mkdir()
    for day in range(420):
        text = (CASES / "8-level/day1.xml").read_text().replace(":day1", f":day{day}")
        text = text.replace("2021-", f"{1700 + day * 11 % 300}-").replace(">BX<", f">B{day // 90}<")
        text = text.replace("Calibrated", "Derived" if day == 333 else "Raw")
        (members / f"{day}.xml").write_text(text.replace(">Mars<", ">Venus<") if day == 250 else text)
    (tmp_path / "collection.csv").write_text("".join(f"P,urn:nasa:pds:petrel_fgm:data:day{n}\n" for n in range(420)))
    alone, shared = (crosswalk.convert(tmp_path / "collection.xml", references=members, jobs=jobs) for jobs in (1, 2))
    assert alone.files == shared.files
    assert len(result_for(shared, ":data")["Parameter/Name"]) == 5


def test_every_clue_gives_a_term():
    allowed = {
        "instrument_type": get_args(pds4_terms.InstrumentType),
        "derived_product": (
            "geometry",
            "index",
            "merged set",
            "numbered level",
            "list of events",
            "map",
            "fit",
            "model",
        ),
        "sensing": ("in place",),
        "likely_level": get_args(pds4_terms.ProcessingLevel),
        "provider_level": get_args(pds4_terms.ProcessingLevel),
        "purpose": get_args(pds4_terms.Purpose),
        "measurement_type": get_args(terms.MeasurementType),
        "particle_type": get_args(terms.ParticleType),
        "format": get_args(terms.Format),
        "region": get_args(terms.Region),
        "quantity": [f"{kind}.{term}" for kind in KINDS for term in get_args(getattr(terms, f"{kind}Quantity"))],
    }
    for name, path in built_in("clues").items():
        clues = read_built_in(path)
        load_mappings().clues.check([clues], [])
        assert {clue["gives"] for clue in clues["list"] if "gives" in clue} <= set(allowed[name])


def held_out_parameters():
    """Those of a quarter of the projects, chosen by a checksum. The clues are tuned on the others alone."""
    for path in sorted((CORPUS / "spase").glob("*/[NDC]*[ag]/**/*.xml")):
        parts = path.relative_to(CORPUS / "spase").parts
        project = re.match("[a-z]*", parts[3 if parts[2].startswith("CDPP") else 2].lower())[0]
        if crc32(project.encode()) % 4 == 3 and project not in ("voyager", "ibex"):
            yield from ElementTree.parse(path).iterfind("*/{*}Parameter")


@needs_shared
def test_the_clues_agree_with_curators_of_projects_that_they_were_not_tuned_on():
    tally = Counter()
    for parameter in held_out_parameters():
        kind = next((kind for kind in KINDS if parameter.find(f"{{*}}{kind}") is not None), "Mixed")
        quantity = parameter.findtext(f"{{*}}{kind}/{{*}}{kind}Quantity", "Other").strip()
        if quantity != "Other":
            words = (
                " ".join(parameter.findtext(f"{{*}}{name}", "").split()) for name in ("Name", "Units", "Description")
            )
            meaning = meaning_of(load_mappings().clues, *words)
            is_named = meaning.quantity not in ("", "Other") and (meaning.kind != "particle" or meaning.species)
            tally[meaning[:2] == (kind.lower(), quantity) if is_named else None] += 1
    named = tally[True] + tally[False]
    assert tally.total() > 3_000
    assert named / tally.total() >= 0.4
    assert tally[True] / named >= 0.8
