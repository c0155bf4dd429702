"""A bundle in an archive has a readme, a context collection and documents, and its data labels can be cited."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from run.archive import CDF, COLLECTION, DATA_SET_ID, RECORD, conv, data_labels, decide, lay_out, run
from run.deliveries import assert_manifests_are_true, findings, protect

import crosswalk
from records import DATA_SET, GROUND_DATA, SPASE, edited, one, values
from support import ROOT, SHARED, files_in, needs_shared

OUT, TOP, LID = Path("out"), Path("out/example_kestrel"), "urn:nasa:pds:example_kestrel"
BUNDLE, README, GUIDE = TOP / "bundle_example_kestrel.xml", TOP / "readme.txt", Path("guide.txt")
DOCUMENT = "spase/Example/Document/Kestrel/Guide.xml"
PDF = b"%PDF-1.4\n%%EOF\n"
PDF_A = b"%PDF-1.4\n<pdfaid:part>1</pdfaid:part>\n%%EOF\n"


@pytest.fixture(autouse=True)
def working_folder(tmp_path, monkeypatch):
    lay_out(tmp_path)
    monkeypatch.chdir(tmp_path)
    GUIDE.write_text("How to use the data, in µT.\n")


def said(path, ending):
    return values(Path(path).read_bytes(), ending)


def line_of(ending):
    return next(line for line in crosswalk.read_report(OUT) if line["source"]["path"].endswith(ending))


def assert_is_valid():
    assert findings(OUT) == []
    assert_manifests_are_true(OUT)


def test_a_bundle_has_a_readme_and_a_context_collection():
    conv()
    assert said(BUNDLE, "Identification_Area/title") == ["Kestrel Magnetometer Data Bundle"]
    assert said(BUNDLE, "Bundle_Member_Entry/reference_type") == [
        "bundle_has_context_collection",
        "bundle_has_data_collection",
    ]
    assert said(BUNDLE, "File_Area_Text/File/file_name") == ["readme.txt"]
    for text in (
        "Kestrel Magnetometer Data Bundle",
        "Its target is Mars",
        f"{LID}:data_mag_pt1s",
        "Ada Example, Example Institute",
    ):
        assert text in " ".join(README.read_text().split())
    rows = (TOP / "context/collection_context.csv").read_text().split()
    assert set(rows) == {f"S,{lid}" for lid in said(f"{COLLECTION}/collection_data_mag_pt1s.xml", "lid_reference")}
    assert len(rows) == 4
    assert_is_valid()


def test_an_external_bundle_has_neither():
    assert not any(
        "readme" in path or "/context/" in path for path in crosswalk.convert(DATA_SET, references=SPASE).files
    )


@pytest.mark.parametrize(
    ("names", "title"),
    [
        (["Kestrel Magnetometer", "Ion Analyzer"], "Kestrel Magnetometer and Ion Analyzer Data Bundle"),
        (["Fluxgate on Kestrel"], "Fluxgate on Kestrel Data Bundle"),
        (["A", "B", "C", "D"], "Kestrel Data Bundle"),
    ],
)
def test_the_title_names_the_mission_and_a_few_instruments(names, title):
    records = []
    for number, name in enumerate(names):
        own = ("Instrument/Kestrel/MAG", f"Instrument/Kestrel/I{number}")
        records += [edited(SPASE / "Instrument/Kestrel/MAG.xml", own, ResourceName=name)]
        records += [edited(DATA_SET, own, ("MAG/PT1S<", f"I{number}/PT1S<"))]
    conversion = crosswalk.convert(*records, references=SPASE / "Observatory")
    assert values(conversion.files["example_kestrel/bundle_example_kestrel.xml"], "Identification_Area/title") == [
        title
    ]
    assumed = [each["value"] for line in conversion.report for each in line["assumed"] if "Bundle" in each["path"]]
    assert assumed == [title] * len(names)


def test_the_title_of_many_stations_with_no_mission_names_only_their_project():
    records = []
    for number, site in enumerate(("East", "North", "West")):
        own = ("/Northcape", f"/Cape_Coils/{site}")
        records += [edited(SPASE / "Observatory/Northcape.xml", own, ResourceName=site, Latitude=60 + number)]
        records += [edited(SPASE / "Instrument/Northcape/Coil.xml", own, ResourceName=f"Coil at {site}")]
        records += [edited(SPASE / "NumericalData/Northcape/Coil/PT0.1S.xml", own)]
    (label,) = (data for path, data in crosswalk.convert(*records).files.items() if "/bundle_" in path)
    assert values(label, "Identification_Area/title") == ["Cape Coils Data Bundle"]


@pytest.mark.parametrize(
    ("lists", "names"),
    [
        (["D. Larkin; Bo Sample", "Davin Larkin", "D. E. Larkin"], ["Davin Larkin", "Bo Sample"]),
        (["D. Larkin", "Davin Larkin", "Dora Larkin"], ["D. Larkin", "Davin Larkin", "Dora Larkin"]),
        (["A. B. Larkin", "A. C. Larkin"], ["A. B. Larkin", "A. C. Larkin"]),
    ],
)
def test_a_bundle_lists_each_author_once(lists, names):
    records = [
        edited(DATA_SET, ("PT1S</ResourceID>", f"PT{n}S</ResourceID>"), Authors=each) for n, each in enumerate(lists)
    ]
    bundle = crosswalk.convert(*records).files["example_kestrel/bundle_example_kestrel.xml"]
    assert list(map(" ".join, zip(values(bundle, "given_name"), values(bundle, "family_name"), strict=True))) == names


def test_the_collection_and_the_bundle_span_the_data_files():
    conv("--data", "data")
    for label in (f"{COLLECTION}/collection_data_mag_pt1s.xml", BUNDLE):
        assert said(label, "start_date_time") + said(label, "stop_date_time") == [
            "2021-02-11T00:00:00Z",
            "2021-02-12T00:00:59Z",
        ]
    (stop,) = (field for field in line_of("PT1S.xml")["fields"] if field["path"].endswith("TimeSpan/StopDate"))
    assert (stop["status"], "span of those files" in stop["reason"]) == ("unmapped", True)
    conv("--data", f"data/{CDF}", "--prune")
    assert said(BUNDLE, "stop_date_time") == ["2021-02-11T00:00:59Z"]


def test_a_file_outside_its_records_span_gives_the_collection_its_own():
    case = ROOT / "tests/cases/deliveries/file-outside-collection-span"
    crosswalk.convert(*case.glob("*.xml"), data=case / "files", lid_prefix="urn:nasa:pds", output=OUT)
    (label,) = OUT.glob("*/data*/collection_*.xml")
    assert [time[:10] for end in ("start", "stop") for time in said(label, f"{end}_date_time")] == ["2019-03-01"] * 2


def test_a_data_label_has_a_citation_a_history_and_a_creation_time_that_lasts():
    os.utime(f"data/{CDF}", (1_700_000_000,) * 2)
    conv("--data", "data")
    label = data_labels(OUT)[0]
    assert said(label, "creation_date_time") == said(label, "modification_date") == ["2023-11-14T22:13:20Z"]
    assert (said(label, "family_name"), said(label, "publication_year"), said(label, "doi")) == (
        ["Example"],
        ["2023"],
        [],
    )
    before = files_in(OUT)
    os.utime(f"data/{CDF}")
    conv("--data", "data")
    assert files_in(OUT) == before
    assert " 0 changed" in conv("--data", "data", "--previous", OUT, "-o", "next").stderr


def test_provenance_can_be_kept_to_rewritten_files():
    conv("--data", "data", "--document", GUIDE)
    conv("--provenance", "rewritten")
    assert [path for path, data in files_in(OUT).items() if b"prov:" in data] == [
        "example_kestrel/data_mag_pt1s/kes_mag_1s_20210211.xml"
    ]
    assert_is_valid()
    back = crosswalk.convert(OUT)
    assert DATA_SET_ID in [output["id"] for line in back.report for output in line["outputs"]]
    assert back.summary.count("failed") == 0


def test_a_document_becomes_a_product_of_the_document_collection():
    assert conv("--document", GUIDE).exit_code == 0
    label = TOP / "document/guide.xml"
    assert (TOP / "document/guide.txt").read_bytes() == GUIDE.read_bytes()
    assert said(label, "document_standard_id") == ["UTF-8 Text"]
    assert (TOP / "document/collection_document.csv").read_text().split() == [f"P,{LID}:document:guide::1.0"]
    assert f"{LID}:document::1.0" in said(BUNDLE, "lidvid_reference")
    assert_is_valid()


@pytest.mark.parametrize("is_input", [True, False])
def test_the_spase_document_that_names_the_file_describes_it(is_input):
    Path("guide.pdf").write_bytes(PDF_A)
    assert conv(*[DOCUMENT] * is_input, "--document", "guide.pdf").exit_code == 0
    label = TOP / "document/guide.xml"
    assert said(label, "Identification_Area/title") == said(DOCUMENT, "ResourceName")
    assert said(label, "document_standard_id") == ["PDF/A"]
    before = files_in(OUT)
    assert conv(*[DOCUMENT] * is_input).exit_code == 0
    assert files_in(OUT) == before
    assert_is_valid()


@pytest.mark.parametrize(
    ("name", "content", "status", "message"),
    [
        ("a.pdf", PDF, "converted", "does not declare that it is PDF/A"),
        ("a.docx", b"PK\x03\x04", "converted", "this one is Microsoft Word"),
        ("a.pdf", PDF[:9], "failed", "cut short"),
        ("a.txt", "ok\nµ".encode("cp1252"), "failed", "line 2 is not UTF-8"),
        ("a.txt", b"", "failed", "empty"),
        ("collection_document.txt", b"x", "failed", "rename the file"),
    ],
)
def test_a_document_that_an_archive_would_not_take_is_pointed_out(name, content, status, message):
    Path(name).write_bytes(content)
    conv("--document", name)
    assert (line_of(name)["status"], message in line_of(name)["problems"][0]["message"]) == (status, True)


def test_a_document_needs_an_archive_bundle():
    ran = run("convert", RECORD, "--document", GUIDE, "-o", OUT)
    assert (ran.exit_code, "needs a bundle in an archive" in " ".join(ran.stderr.split())) == (1, True)


def test_with_several_bundles_the_bundle_of_a_document_is_asked():
    assert conv(GROUND_DATA, "--document", GUIDE).exit_code == 1
    assert ("guide.txt", "bundle") in [(each.record, each.key) for each in crosswalk.open_questions(OUT)]
    for name in ("example_northcape", "example_kestrel"):
        conv(GROUND_DATA, "--document", GUIDE, "--decisions", decide(Path("d.csv"), f"guide.txt,bundle,{name}"))
        assert [path.parts[1] for path in OUT.rglob("guide.txt")] == [name]
        assert [path.parts[1] for path in OUT.rglob("collection_document.xml")] == [name]
        assert_is_valid()


def test_a_document_is_protected_like_a_data_file_and_follows_its_bundle():
    conv("--document", GUIDE)
    text = GUIDE.read_bytes()
    GUIDE.unlink()
    assert "only copy" in conv("--prune").stderr
    conv("--decisions", decide(Path("d.csv"), f"{LID},id,kestrel_mag", "guide.txt,title,User Guide"))
    assert not TOP.exists()
    assert (OUT / "kestrel_mag/document/guide.txt").read_bytes() == text
    assert said(OUT / "kestrel_mag/document/guide.xml", "title") == ["User Guide"]
    assert_is_valid()
    conv("--prune", "--force")
    assert not (OUT / "kestrel_mag/document").exists()
    assert_is_valid()


def test_a_document_named_readme_replaces_the_generated_one():
    for text in ("Mine.\n", "Mine, edited.\n"):
        Path("readme.txt").write_text(text)
        conv("--document", "readme.txt")
        conv()
        assert README.read_text() == text
        assert_is_valid()


def test_a_curators_own_readme_is_described_and_never_removed():
    conv()
    README.write_bytes(README.read_bytes().replace(b"Its target", b"My target"))
    assert "readme.txt had been edited by hand" in " ".join(conv().stderr.split())
    README.write_text("Mine.\n")
    conv()
    assert_is_valid()
    conv("--prune", record=GROUND_DATA)
    assert files_in(TOP) == {"readme.txt": b"Mine.\n"}


def test_a_protected_bundle_keeps_its_generated_collections_true():
    conv("--document", GUIDE)
    edit = protect(BUNDLE)
    Path("notes.txt").write_text("More.")
    conv("--document", "notes.txt")
    assert BUNDLE.read_bytes() == edit
    assert len((TOP / "document/collection_document.csv").read_text().split()) == 2
    assert_is_valid()


def test_an_edited_document_gets_a_new_version_with_its_collection_and_bundle():
    conv("--document", GUIDE)
    GUIDE.write_text("A better guide.")
    changed = crosswalk.convert(
        RECORD, references="spase", follow=True, lid_prefix="urn:nasa:pds", documents=GUIDE, previous=OUT, output="next"
    ).versions.changed
    assert changed == (f"{LID}::1.1", f"{LID}:document::1.1", f"{LID}:document:guide::1.1")


def test_advice_lists_what_a_node_will_ask_for_and_does_not_change_the_exit_status():
    ran = conv()
    assert ran.exit_code == 0
    for text in ("Before you deliver", "title is generated", "no DOI", "no document", "not registered"):
        assert text in ran.stderr
    decisions = decide(Path("d.csv"), f"{LID},title,Kestrel Fields", f"{LID},doi,10.5555/kestrel")
    options = {"references": "spase", "lid_prefix": "urn:nasa:pds", "output": OUT}
    advice = crosswalk.convert(
        edited(DATA_SET, ProcessingLevel=None), documents=GUIDE, decisions=decisions, **options
    ).advice
    assert [each.topic for each in advice] == ["context", "questions"]
    assert one(DATA_SET).conversion.advice == ()


@needs_shared
def test_the_judge_accepts_a_whole_bundle():
    pytest.importorskip("saxonche")
    shutil.copy(GUIDE, "readme.txt")
    Path("guide.pdf").write_bytes(PDF_A)
    decisions = decide(Path("d.csv"), f"{LID},doi,10.5555/kestrel", f"{DATA_SET_ID},title,Field", f"{CDF},id,day_one")
    conv(DOCUMENT, "--data", "data", "--document", "readme.txt", "--document", "guide.pdf", "--decisions", decisions)
    judged = subprocess.run([sys.executable, SHARED / "tools/judge", OUT], capture_output=True, text=True, check=False)
    assert judged.returncode == 0, judged.stdout
