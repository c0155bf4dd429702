"""Answering in the pages: what is saved, what is converted again, and that `convert` agrees."""

import html
import json
import random
import re
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

import crosswalk
from crosswalk.web import create_app
from records import DATA_SET, GROUND_DATA, INSTRUMENT, PLOTS, SPASE, edited
from support import SAMPLES, files_in

from .helpers import BROKEN, OVERLAY, parts, submit, unzipped, words, zipped

RUN = "/runs/local"
WORKLIST = f"{RUN}/worklist"
LEVEL = "processing_level"
OPTIONS = {"authority": "Ours", "date": "2025-01-31"}
CRAFT_ID, INSTRUMENT_ID = "spase://Example/Observatory/Kestrel", "spase://Example/Instrument/Kestrel/MAG"
DATA_SET_ID = "spase://Example/NumericalData/Kestrel/MAG/PT1S"
ASKED = [f"spase://Example/NumericalData/{name}" for name in ("East/A", "East/B", "West/C")]


class Desk:
    """The samples and three data sets with no level, converted into a folder, and a decisions file beside it."""

    def __init__(self, root):
        self.sources, self.folder, self.decisions = root / "in", root / "out", root / "decisions.csv"
        shutil.copytree(SAMPLES, self.sources, ignore=shutil.ignore_patterns("*.py*", "*.cdf"))
        for identifier in ASKED:
            (self.sources / f"{identifier[-1]}.xml").write_bytes(
                edited(GROUND_DATA, ResourceID=identifier, ResourceName="Level 2 pulsations")
            )
        crosswalk.convert(self.sources, output=self.folder, **OPTIONS)

    def serve(self, saving=True):
        self.app = create_app(run=self.folder, decisions=self.decisions if saving else None)
        self.app.testing = True
        self.client = self.app.test_client()
        return self

    def post(self, address=WORKLIST, **form):
        return self.client.post(address, data=form, follow_redirects=True)

    def answer(self, record, key, answer):
        return self.post(record=record, key=key, answer=answer)

    def text(self, address):
        return words(self.client.get(address))

    def page_of(self, record):
        names = [line["source"]["id"] for line in crosswalk.read_report(self.folder)]
        return f"{RUN}/records/{names.index(record) + 1}"

    def saved(self):
        return [tuple(row.split(",")[:3]) for row in self.decisions.read_text().splitlines()[1:]]

    def assert_shows_what_convert_gives(self, decisions=None):
        expected = crosswalk.convert(self.sources, decisions=decisions or self.decisions, **OPTIONS)
        for line in expected.report:
            page = line["outputs"] and self.page_of(line["source"]["id"])
            for index, output in enumerate(line["outputs"]):
                assert self.client.get(f"{page}/outputs/{index}").text == expected.files[output["path"]].decode()
        counts = re.findall(r"(\d+) open question", self.text(RUN))
        assert sum(map(int, counts)) == expected.summary.questions.total()


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def test_a_run_opens_on_failures_questions_and_warnings_and_ends_with_routine_gaps(desk):
    (desk.sources / "broken.xml").write_text(BROKEN)
    (desk.sources / "lost.xml").write_bytes(
        edited(INSTRUMENT, ResourceID=f"{INSTRUMENT_ID}2", ObservatoryID=f"{CRAFT_ID}2")
    )
    crosswalk.convert(desk.sources, output=desk.folder, **OPTIONS)
    assert re.search(r"1 failure.*line 3.*open questions.*warning.*most serious gaps", desk.serve().text(RUN))
    order = r"Parameter.*Archive the data files too.*Cadence.*need no action.*/Spase/Version"
    assert re.search(order, desk.text(f"{RUN}/gaps"))


def test_each_facet_counts_what_the_others_let_through(desk):
    page = desk.serve().text(f"{WORKLIST}?key={LEVEL}&project=Example/East")
    assert f"Key {LEVEL} 1" in page
    assert "One answer settles the 2 records that ask this" in page
    assert "Mission or provider Example/East 1 Example/Northcape 1 Example/West 1" in page
    assert "1 to 2 of 2" in desk.text(f"{WORKLIST}?key={LEVEL}&project=Example/East&project=Example/West")


def test_a_question_offers_the_suggestion_first_with_definitions_and_the_records_words(desk):
    page = desk.serve().client.get(f"{WORKLIST}?key={LEVEL}&q=East/A")
    assert re.findall(r'<button name="answer" value="(.*?)" ([\w-]*)>', page.text)[:2] == [
        ("Calibrated", "data-suggested"),
        ("Derived", ""),
    ]
    assert "In physical units" in page.text
    assert re.search("<Description>(.{20})", GROUND_DATA.read_text())[1] in words(page)


def test_planets_and_plasmas_are_offered_before_asteroids(desk):
    page = desk.serve().client.get(f"{WORKLIST}?key=targets")
    kinds = re.findall(r'<button name="answer" value="[^"]*:target:(\w+)', page.text)
    first_asteroid = kinds.index("asteroid")
    assert {"planet", "plasma_stream"} <= set(kinds[:first_asteroid]) - set(kinds[first_asteroid:])


def test_an_answer_is_saved_and_shown_and_changes_only_its_record(desk):
    before = files_in(desk.folder)
    page = desk.serve().answer(ASKED[0], LEVEL, " raw ")
    assert f"{LEVEL}: Raw. 1 record changed." in words(page)
    assert re.search(r"<ins> *&lt;processing_level&gt;Raw&lt;", page.text)
    assert desk.saved() == [(ASKED[0], LEVEL, "Raw")]
    assert files_in(desk.folder) == before
    desk.assert_shows_what_convert_gives()
    desk.serve().assert_shows_what_convert_gives()


def test_any_sequence_of_answers_shows_what_convert_gives(desk):
    answers = [
        (CRAFT_ID, "kind", ["balloon", "ground", "none", "group"]),
        (CRAFT_ID, "same_as", ["urn:nasa:pds:context:instrument_host:spacecraft.maven", "new"]),
        (CRAFT_ID, "bundle", ["kestrel_all"]),
        (CRAFT_ID, "mission", ["urn:nasa:pds:context:investigation:mission.maven"]),
        (INSTRUMENT_ID, "instrument_type", ["Camera"]),
        (INSTRUMENT_ID, "same_as", ["urn:nasa:pds:context:instrument:mag.maven"]),
        (DATA_SET_ID, "bundle", ["kestrel_mag"]),
        (DATA_SET_ID, "targets", ["Mars; Venus"]),
        ("spase://Example/NumericalData/East/*", LEVEL, ["Raw", "Derived"]),
        ("urn:nasa:pds:heron_mag:data", "same_as", ["spase://Ours/NumericalData/Heron/MAG"]),
        ("urn:nasa:pds:heron_uvs:spectra", "format", ["FITS"]),
    ]
    random.Random(1).shuffle(answers)
    desk.serve()
    for record, key, values in answers:
        for value in values:
            assert desk.answer(record, key, value).status_code == 200
            desk.assert_shows_what_convert_gives()
    desk.post(f"{RUN}/answers", row=[json.dumps([record, key, ""]) for record, key, _ in answers])
    assert desk.saved() == []
    desk.assert_shows_what_convert_gives()


def test_a_decision_on_a_record_that_is_not_at_hand_reaches_those_that_refer_to_it(tmp_path):
    crosswalk.convert(INSTRUMENT, output=tmp_path)
    answer = {"record": CRAFT_ID, "key": "same_as", "answer": "urn:nasa:pds:context:instrument_host:spacecraft.maven"}
    page = create_app(run=tmp_path).test_client().post(WORKLIST, data=answer, follow_redirects=True)
    assert re.search("<ins>.*spacecraft.maven", page.text)


def test_all_that_the_filter_shows_is_answered_only_once_the_number_is_seen(desk):
    address = f"{WORKLIST}?project=Example/East"
    page = desk.serve().post(address, record=ASKED[0], key=LEVEL, all=LEVEL, answer="raw")
    assert "2 records will take this answer" in words(page)
    assert not desk.decisions.exists()
    rows = [html.unescape(row) for row in re.findall(r'name="row" value="(.*?)"', page.text)]
    assert "2 records changed" in words(desk.post(address, row=rows))
    assert desk.saved() == [("spase://Example/NumericalData/East/*", LEVEL, "Raw")]


def test_undo_restores_the_earlier_answer_but_not_over_a_later_one(desk):
    desk.serve().answer(ASKED[0], LEVEL, "Raw")
    page = desk.post(row=[json.dumps([record, LEVEL, "Derived"]) for record in ASKED])
    step = re.search(r'name="undo" value="(\d+)"', page.text)[1]
    desk.answer(ASKED[1], LEVEL, "Telemetry")
    assert "Undone. 2 records changed" in words(desk.post(undo=step))
    assert desk.saved() == [(ASKED[0], LEVEL, "Raw"), (ASKED[1], LEVEL, "Telemetry")]
    assert "can no longer be undone" in desk.post(undo=step).text
    desk.assert_shows_what_convert_gives()


@pytest.mark.parametrize(
    ("key", "answer", "cause"),
    [(LEVEL, "Cooked", "choose from"), (LEVEL, "", "Choose an"), ("x", "y", "no question x")],
)
def test_a_wrong_answer_is_refused(desk, key, answer, cause):
    page = desk.serve().answer(ASKED[0], key, answer)
    assert (page.status_code, cause in page.text, desk.decisions.exists()) == (422, True, False)


def test_tabs_and_an_outside_edit_lose_nothing(desk):
    desk.serve().answer(DATA_SET_ID, "purpose", "Calibration")
    with desk.decisions.open("a") as file:
        file.write(f"{INSTRUMENT_ID},instrument_type,Camera,By hand\n")

    def answer(record):
        return desk.app.test_client().post(WORKLIST, data={"record": record, "key": LEVEL, "answer": "Raw"})

    with ThreadPoolExecutor() as tabs:
        assert {page.status_code for page in tabs.map(answer, ASKED)} == {303}
    assert len(desk.saved()) == 5
    assert "By hand" in desk.decisions.read_text()
    desk.assert_shows_what_convert_gives()


def test_a_file_that_an_edit_has_broken_is_named_and_left_alone(desk):
    desk.serve().decisions.write_text(broken := f"record,key,answer\n{ASKED[0]},{LEVEL},Cooked\n")
    assert "decisions.csv, row 2" in desk.text(RUN)
    assert desk.answer(ASKED[1], LEVEL, "Raw").status_code == 422
    assert desk.decisions.read_text() == broken


def test_without_a_file_nothing_is_written_and_the_runs_own_decisions_stay(desk, tmp_path):
    earlier = f"record,key,answer\n{ASKED[0]},{LEVEL},Derived\n".encode()
    crosswalk.convert(desk.sources, output=desk.folder, decisions=earlier, **OPTIONS)
    before = files_in(tmp_path)
    desk.serve(saving=False).answer(ASKED[1], LEVEL, "Raw")
    downloaded = desk.client.get(f"{RUN}/decisions.csv").data
    assert files_in(tmp_path) == before
    assert (b"Derived" in downloaded, b"Raw" in downloaded) == (True, True)
    desk.assert_shows_what_convert_gives(downloaded)


def test_an_answer_to_a_moved_source_is_kept_and_said_to_be_unshown(desk):
    (desk.sources / "A.xml").unlink()
    page = words(desk.serve().answer(ASKED[0], LEVEL, "Raw"))
    assert "1 source cannot be found" in page
    assert desk.saved() == [(ASKED[0], LEVEL, "Raw")]
    assert "Nothing is left in this part" in desk.text(f"{WORKLIST}?key={LEVEL}&q=East/A")


def test_a_run_of_a_zip_is_answered_like_any_other(tmp_path):
    (tmp_path / "in.zip").write_bytes(zipped({"a.xml": GROUND_DATA.read_bytes()}))
    (line,) = crosswalk.convert(tmp_path / "in.zip", output=tmp_path / "out").report
    answer = {"record": line["source"]["id"], "key": LEVEL, "answer": "Raw"}
    page = create_app(run=tmp_path / "out").test_client().post(f"{RUN}/records/1", data=answer, follow_redirects=True)
    assert "1 record changed" in page.text
    assert 'id="source-1"' in page.text


def test_a_run_of_1_0_0_opens_and_says_so(desk):
    lines = [
        {k: v for k, v in line.items() if k not in ("questions", "decided", "options")}
        for line in crosswalk.read_report(desk.folder)
    ]
    (desk.folder / "report.jsonl").write_text("".join(json.dumps(line, separators=(",", ":")) + "\n" for line in lines))
    label = desk.serve().client.get(f"{desk.page_of(ASKED[0])}/outputs/0").data
    assert "crosswalk 1.0.0 converted this run" in words(desk.answer(ASKED[0], LEVEL, "Raw"))
    assert desk.client.get(f"{desk.page_of(ASKED[0])}/outputs/0").data == label


@pytest.mark.parametrize(
    ("run", "name", "cause"),
    [(None, "d.csv", "--run"), ("out", "out/d.csv", "outside"), ("out", "no/d.csv", "no folder")],
)
def test_a_decisions_file_needs_a_run_and_a_place_outside_it(desk, tmp_path, run, name, cause):
    with pytest.raises(crosswalk.UsageError, match=cause):
        create_app(run=run and tmp_path / run, decisions=tmp_path / name)


def test_an_upload_takes_a_folder_an_overlay_and_decisions_and_keeps_its_answers(client):
    files = {**files_in(SPASE), "notes.txt": b"x", ".git/a.xml": b"x"}
    page = submit(
        client,
        folder=parts({f"Example/{path}": data for path, data in files.items()}),
        mappings=parts({"ours.yaml": OVERLAY}),
        decisions=parts({"d.csv": f"record;key;answer\n{INSTRUMENT_ID};instrument_type;Camera\n".encode()}),
    )
    run = page.request.path
    client.post(f"{run}/worklist", data={"record": DATA_SET_ID, "key": LEVEL, "answer": "Telemetry"})
    decisions = client.get(f"{run}/decisions.csv").data
    assert decisions.endswith(f"Camera\n{DATA_SET_ID};{LEVEL};Telemetry\n".encode())
    expected = crosswalk.convert(SPASE, mappings=[crosswalk.Source("o", OVERLAY)], decisions=decisions).files
    for address in (run, submit(client, run=run.rpartition("/")[2]).request.path):
        found = unzipped(client.get(f"{address}/all.zip").data)
        assert {**found, "report.jsonl": b""} == {**expected, "report.jsonl": b""}


def test_a_choice_of_term_says_how_many_records_it_changes(client):
    twin = edited(PLOTS, ResourceID="spase://Example/DisplayData/Kestrel/MAG/Twin")
    run = submit(client, record=parts({"a.xml": PLOTS.read_bytes(), "b.xml": twin, "c.xml": DATA_SET.read_bytes()}))
    row = re.search(
        r'ValueAdded</td>.*?href="(/choices/.*?)"', client.get(f"{run.request.path}/records/1").text, re.DOTALL
    )
    assert re.search("applies everywhere.* 2 records of 3", words(client.get(html.unescape(row[1]))))


def test_a_record_is_checked_with_the_context_products_of_its_run(desk, tmp_path):
    (tmp_path / "registered_context_products.json").write_text('{"Product_Context": []}')
    page = desk.serve().text(desk.page_of(INSTRUMENT_ID))
    assert re.search("0 errors, 0 warnings.*Checks run[^.]* context", page)
