import csv
import os
import subprocess
import sys

import pytest
import yaml
from click.testing import CliRunner

from crosswalk.cli import main
from crosswalk.mapping.transforms import load_mappings

_OVERLAY = """
format: 1
vocabulary: role
terms:
  - {spase: DataProducer, pds4: DataCollector, match: broad, reason: "=1+1\\tis\\nno formula"}
"""


def export(*options, exit_code=0):
    result = CliRunner().invoke(main, ["mappings", "export", *map(str, options)], catch_exceptions=False)
    assert result.exit_code == exit_code, result.output
    return result.output


def rows_of(text):
    """Each with its sources, whether the set declares them or the row."""
    header = yaml.safe_load("\n".join(line[2:] for line in text.splitlines() if line.startswith("#")))
    sources = {slot: value for slot, value in header.items() if slot.endswith("_source")}
    table = csv.DictReader((line for line in text.splitlines() if not line.startswith("#")), delimiter="\t")
    assert sources.keys().isdisjoint(table.fieldnames)
    return [sources | row for row in table]


def matches_of(rows, subject):
    return {row["object_id"]: row for row in rows if row["subject_id"] == subject}


@pytest.fixture(scope="module")
def everything():
    return export()


@pytest.mark.filterwarnings("ignore:::sssom.util")
def test_the_sssom_package_reads_every_row_and_finds_no_fault(everything, tmp_path, caplog):
    from sssom.parsers import parse_sssom_table
    from sssom.validators import validate

    (path := tmp_path / "all.sssom.tsv").write_text(everything, encoding="utf-8")
    parsed = parse_sssom_table(path)
    assert len(parsed.df) == len(rows_of(everything))
    assert [fault for report in validate(parsed).values() for fault in report.results] == []
    assert [record.getMessage() for record in caplog.records if record.levelname in ("WARNING", "ERROR")] == []


def test_a_folder_gets_the_same_rows_in_a_file_for_each_set(everything, tmp_path):
    export("-o", tmp_path / "sssom")
    names = [*load_mappings().vocabulary_names(), "identities"]
    texts = [(tmp_path / "sssom" / f"{name}.sssom.tsv").read_text(encoding="utf-8") for name in names]
    assert [row for text in texts for row in rows_of(text)] == rows_of(everything)
    assert all("model-labelled" in text and "ManualMappingCuration" not in text for text in texts)


def test_each_row_has_the_sources_that_it_uses(everything, tmp_path):
    for row in rows_of(everything):
        for side in ("subject", "object"):
            assert row[f"{side}_id"].startswith((row[f"{side}_source"], "sssom:NoTermFound"))
    export("-o", tmp_path)
    identities = (tmp_path / "identities.sssom.tsv").read_text(encoding="utf-8")
    assert "# subject_source: 'spase.id:'\n# object_source: 'lid:'\n" in identities


def test_the_subject_is_spase_and_the_predicate_says_how_pds4_compares(everything):
    found = matches_of(rows_of(everything), "spase.term:region/Comet")
    assert found["pds4.term:region/type/Comet"]["predicate_id"] == "skos:narrowMatch"
    assert found["pds4.term:region/type/Comet"]["comment"].endswith("Used only towards SPASE.")
    assert "comet" in found["sssom:NoTermFound"]["comment"]


def test_a_craft_and_its_mission_are_not_made_the_same_thing(everything):
    found = matches_of(rows_of(everything), "spase.id:SMWG/Observatory/MAVEN")
    assert {lid: row["predicate_id"] for lid, row in found.items()} == {
        "lid:nasa:pds:context:instrument_host:spacecraft.maven": "skos:exactMatch",
        "lid:nasa:pds:context:investigation:mission.maven": "skos:closeMatch",
    }


def test_an_overlays_pair_is_exported_and_no_cell_is_a_formula(tmp_path):
    (tmp_path / "role.yaml").write_text(_OVERLAY)
    found = matches_of(rows_of(export("--mappings", tmp_path)), "spase.term:role/DataProducer")
    assert found["pds4.term:role/DataCollector"]["predicate_id"] == "skos:broadMatch"
    assert found["pds4.term:role/DataCollector"]["comment"] == "'=1+1 is no formula"
    assert found["pds4.term:role/Producer"]["comment"].endswith("Used only towards SPASE.")


def test_another_process_writes_the_same_bytes(everything):
    command = [sys.executable, "-m", "crosswalk", "mappings", "export"]
    again = subprocess.run(command, capture_output=True, check=True, env={**os.environ, "PYTHONHASHSEED": "7"})
    assert again.stdout == everything.encode()


def test_somebody_elses_file_is_not_overwritten(tmp_path):
    (tmp_path / "role.sssom.tsv").write_text("mine")
    assert "is not overwritten" in export("-o", tmp_path, exit_code=1)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
