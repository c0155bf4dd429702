"""Records converted again in memory come out as a whole run gives them."""

import shutil
import zipfile

import pytest
from run.deliveries import BUNDLE, LABEL_A, A, B, G, grown

import crosswalk
from crosswalk.mapping.transforms import load_mappings
from crosswalk.questions.decisions_file import read_decisions
from crosswalk.run.revisit import Revisit
from records import PDS4, SPASE
from support import ROOT, files_in

ID_A, ID_B = (f"spase://Demo/NumericalData/Wren/{name}" for name in "AB")
ANSWERS = f"record,key,answer\n{ID_A},processing_level,Raw\n{ID_B},processing_level,Derived\n".encode()


def test_answers_add_up_to_the_files_of_a_whole_run_and_nothing_is_written(tmp_path):
    grown(tmp_path, [A, G], [B])
    before, run = files_in(tmp_path), Revisit(tmp_path)
    decisions = read_decisions(ANSWERS, lambda: load_mappings().questions)
    run.convert([ID_A, *run.referring_to([ID_A])], decisions)
    (line,) = run.convert([ID_B], decisions).report
    expected = crosswalk.convert(A, B, G, decisions=ANSWERS)
    assert line == expected.report[1]
    assert expected.files[BUNDLE] != before[BUNDLE]
    assert all(run.read(path) == data for path, data in expected.files.items() if path != "report.jsonl")
    assert files_in(tmp_path) == before


def test_each_record_keeps_the_options_references_overlay_and_decisions_of_its_run(tmp_path):
    shared = {"mappings": ROOT / "tests/stored/format1/overlay", "decisions": ANSWERS}
    grown(tmp_path, [A, SPASE / "NumericalData"], references=SPASE, lid_prefix="urn:nasa:pds", **shared)
    grown(tmp_path, [PDS4], base_url="https://example.org/data", date="2025-01-31", **shared)
    lines, before = list(crosswalk.read_report(tmp_path)), files_in(tmp_path)
    again = Revisit(tmp_path).convert(line["source"]["id"] for line in lines)
    assert again.files.items() <= before.items()
    assert LABEL_A in again.files


def test_a_source_in_a_zip_is_found_and_one_that_has_moved_is_named(tmp_path):
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        archive.write(A, "A.xml")
    grown(tmp_path / "out", [tmp_path / "in.zip", shutil.copy(B, tmp_path)])
    (tmp_path / "B.xml").unlink()
    run = Revisit(tmp_path / "out")
    assert run.why_not(ID_A) is None
    assert "B.xml, cannot be found" in run.why_not(ID_B)


@pytest.mark.parametrize(("text", "cause"), [("{", "the file is damaged"), ('{"format": 3}', "a later version")])
def test_settings_that_cannot_be_read_are_named(tmp_path, text, cause):
    grown(tmp_path, [A])
    (tmp_path / ".crosswalk.json").write_text(text)
    with pytest.raises(crosswalk.UsageError, match=cause):
        grown(tmp_path, [B])
