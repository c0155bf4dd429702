"""The pages of a project: stated facts, bundles, and writing the delivery."""

import html
import re
import shutil
import threading
import time
from datetime import UTC, datetime

import pytest
from click.testing import CliRunner

import crosswalk
from crosswalk.cli import main
from crosswalk.web import create_app
from crosswalk.web.pages.timeline import Timeline
from records import BUNDLE, DATA_SET, values
from support import SAMPLES, files_in

from .helpers import submit, words

RUN = "/runs/local"
LID = "urn:nasa:pds:example_kestrel"
BUNDLE_PAGE = f"{RUN}/bundles/{LID}"
DATA_SET_ID = "spase://Example/NumericalData/Kestrel/MAG/PT1S"


@pytest.fixture
def project(tmp_path):
    """A project that has not been converted, in a folder that is not the current one."""
    shutil.copytree(SAMPLES, tmp_path / "in", ignore=shutil.ignore_patterns("*.py*", "__pycache__", "Granule"))
    return crosswalk.Project.create(
        tmp_path / "in" / DATA_SET.relative_to(SAMPLES),
        path=tmp_path / "crosswalk.toml",
        references=[tmp_path / "in/spase"],
        follow=True,
        lid_prefix="urn:nasa:pds",
        data=[tmp_path / "in/data"],
        documents=[tmp_path / "in/guide.txt"],
    )


@pytest.fixture
def client(project):
    project.convert()
    return create_app(project=project.path).test_client()


def write(client):
    """Press the button, and reload as a browser would until the writing has ended."""
    page = client.post("/project/write", follow_redirects=True)
    while "Refresh" in page.headers:
        time.sleep(0.05)
        page = client.get("/project/write", follow_redirects=True)
    return page


def edit(client, address, **changes):
    """Send a page's form of stated facts, with some fields changed and the others as they were shown."""
    hidden = re.findall(r'<input type="hidden" name="(facts|shown-\w+)" value="(.*?)">', client.get(address).text, re.S)
    form = {name: html.unescape(value).replace("\n", "\r\n") for name, value in hidden}
    shown = {name.removeprefix("shown-"): value for name, value in form.items()}
    return client.post(address, data=form | shown | changes, follow_redirects=True)


def saved(project):
    rows = project.location("decisions").read_text(encoding="utf-8-sig").splitlines()[1:]
    return [tuple(row.split(",")[:3]) for row in rows]


def page_of(project, ending):
    paths = [line["source"]["path"] for line in crosswalk.read_report(project.output)]
    return f"{RUN}/records/{next(n for n, path in enumerate(paths, 1) if path.endswith(ending))}"


def test_a_new_project_is_first_written_from_the_page(project):
    client = create_app(project=project.path).test_client()
    assert "This project has not been converted" in words(client.get("/runs", follow_redirects=True))
    assert client.get("/mappings").status_code == 200
    assert re.search(r"\d+ files added, 0 replaced, 0 removed.*0 errors", words(write(client)))
    written = files_in(project.output)
    project.convert()
    assert files_in(project.output) == written


def test_only_the_edited_facts_of_a_bundle_are_saved_and_an_emptied_one_is_taken_back(project, client):
    before = files_in(project.output)
    page = edit(client, BUNDLE_PAGE, title="<b>Fields</b>; all", doi="doi:10.5555/k")
    assert saved(project) == [(LID, "title", "<b>Fields</b>; all"), (LID, "doi", "10.5555/k")]
    assert "<b>Fields</b>" not in page.text
    assert re.search(r"<ins> *&lt;doi&gt;10.5555/k&lt;", page.text)
    assert "its files do not have your 2 latest answers yet" in words(page)
    assert files_in(project.output) == before
    assert "The title is generated" in words(edit(client, BUNDLE_PAGE, title=""))
    assert saved(project) == [(LID, "doi", "10.5555/k")]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"doi": "soon"}, 'DOI: "soon" is not a DOI'),
        ({"description": ""}, "Description: this comes from the source, so it can be replaced but not removed."),
    ],
)
def test_a_wrong_fact_saves_nothing_and_keeps_what_was_typed(project, client, changes, message):
    page = edit(client, BUNDLE_PAGE, title="Typed with care", **changes)
    assert (page.status_code, saved(project)) == (422, [])
    assert message in words(page)
    assert 'name="title" value="Typed with care"' in page.text


def test_a_record_a_data_file_and_a_document_are_edited_on_their_own_pages_and_then_written(project, client):
    page = edit(client, page_of(project, "PT1S.xml"), id="data_field", description="One.\r\n\r\nTwo.")
    assert f"{LID}:data_field" in words(page)
    edit(client, page_of(project, ".cdf"), title="A day of data")
    page = edit(client, page_of(project, "guide.txt"), title="User Guide")
    assert "your 4 latest answers" in words(page)
    assert 'name="title" value="User Guide"' in page.text

    assert "The delivery has all your answers" in words(write(client))
    labels = [path.read_bytes() for path in project.output.glob("*/*/*.xml")]
    assert {"A day of data", "User Guide"} <= {values(label, "Identification_Area/title")[0] for label in labels}
    collection = (project.output / "example_kestrel/data_field/collection_data_field.xml").read_bytes()
    assert values(collection, "Citation_Information/description")[0].split() == ["One.", "Two."]


def test_no_answer_leaves_a_written_delivery_out_of_date(project):
    rows = ("record,key,answer", f"guide.txt,bundle,{LID}", "guide.txt,purpose,Science", f"{LID}x,title,A mistyped LID")
    project.location("decisions").write_text("\n".join(rows))
    project.convert()
    page = words(create_app(project=project.path).test_client().get(f"{RUN}/delivery"))
    assert "The delivery has all your answers" in page


def test_a_failed_write_says_why_and_leaves_the_delivery_and_the_answers(project, client):
    edit(client, BUNDLE_PAGE, title="Fields")
    before = files_in(project.output)
    project.path.write_text(project.path.read_text() + "folow = true\n")
    page = words(write(client))
    assert re.search(r"The delivery was not written.*line \d+: folow is not a key", page)
    assert "out of date" in page
    assert (files_in(project.output), saved(project)) == (before, [(LID, "title", "Fields")])


def test_while_it_is_written_the_run_shows_progress_and_takes_no_answer(project, client, monkeypatch):
    started, go_on, convert = threading.Event(), threading.Event(), crosswalk.Project.convert

    def paused(self, progress, **arguments):
        progress(2, 5)
        started.set()
        go_on.wait(60)
        return convert(self, **arguments)

    monkeypatch.setattr(crosswalk.Project, "convert", paused)
    client.post("/project/write")
    started.wait(60)
    try:
        assert "Converted 2 of 5 files" in words(client.get(f"{RUN}/worklist", follow_redirects=True))
        answer = {"record": DATA_SET_ID, "key": "purpose", "answer": "Engineering"}
        assert client.post(f"{RUN}/worklist", data=answer).status_code == 409
    finally:
        go_on.set()
    assert "No file changed" in words(write(client))
    assert saved(project) == []


def test_a_project_with_no_decisions_file_still_writes_the_answers(project):
    project.path.write_text(re.sub("decisions = .*\n", "", project.path.read_text()))
    crosswalk.Project(project.path).convert()
    client = create_app(project=project.path).test_client()
    edit(client, BUNDLE_PAGE, title="Fields")
    write(client)
    assert b"<title>Fields<" in (project.output / "example_kestrel/bundle_example_kestrel.xml").read_bytes()


def test_messages_in_a_project_name_its_settings(project):
    project.path.write_text(re.sub("(document|data) = .*\n", "", project.path.read_text()))
    crosswalk.Project(project.path).convert()
    page = words(create_app(project=project.path).test_client().get(RUN))
    assert "Add one with “document” in crosswalk.toml." in page
    assert "--" not in page


def test_nothing_is_written_without_a_project_or_into_a_registry(tmp_path):
    (tmp_path / "registry").mkdir()
    project = crosswalk.Project.create(BUNDLE, path=tmp_path / "crosswalk.toml", registry=tmp_path / "registry")
    crosswalk.convert(BUNDLE, output=project.output)
    for app in (create_app(project=project.path), create_app(run=project.output), create_app()):
        assert app.test_client().post("/project/write").status_code == 404
    client = create_app(project=project.path).test_client()
    assert re.search("out of date.*crosswalk publish", words(edit(client, f"{RUN}/records/1", title="Ours")))


def test_an_uploads_bundle_is_edited_too():
    client = create_app().test_client()
    run = submit(client, text=DATA_SET.read_text(), lid_prefix="urn:nasa:pds").request.path.partition("/records")[0]
    page = words(edit(client, f"{run}/bundles/{LID}", title="Fields"))
    assert "<title>Fields</title>" in page
    assert "Write the delivery" not in page
    assert client.get(f"{run}/bundles/{LID}2").status_code == 404


def test_serve_refuses_a_run_together_with_a_project(project):
    result = CliRunner().invoke(main, ["serve", "--port", "0", "--run", "out", "--project", str(project.path)])
    assert (result.exit_code, "either --run or --project" in result.stderr) == (2, True)


def test_a_timeline_places_spans_and_round_dates():
    def day(*parts):
        return datetime(*parts, tzinfo=UTC)

    timeline = Timeline([(day(2001, 1, 1), day(2002, 1, 1)), (day(2002, 1, 1), day(2003, 1, 1))])
    assert timeline.bar(day(2002, 1, 1), day(2003, 1, 1)) == (50, 50)
    assert timeline.bar(day(2003, 1, 1), day(2003, 1, 1)) == (99.4, 0.6)
    assert timeline.ticks() == [(0, "2001"), (50, "2002"), (100, "2003")]
    assert [text for _, text in Timeline([(day(2001, 1, 30), day(2001, 2, 1))]).ticks()][1] == "2001-01-31"
    assert Timeline([(day(2001, 1, 1), day(2001, 1, 1))]).bar(day(2001, 1, 1), day(2001, 1, 1)) == (0, 100)
    assert Timeline([(day(2001, 1, 1), None)]).bar(day(2001, 1, 1), None) == (0, 100)
