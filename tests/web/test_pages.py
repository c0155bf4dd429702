import html
import re
import shutil

import pytest
from click.testing import CliRunner

import crosswalk
from crosswalk.cli import main
from crosswalk.web import create_app
from crosswalk.web.pages.panes import Pane
from records import BUNDLE, DATA_SET, FACILITY, PERSON, STATION, one
from support import ROOT, SAMPLES, files_in

from .helpers import BROKEN, parts, submit, unzipped, words


@pytest.fixture
def run(tmp_path):
    """The folder of a run whose one source is in/a.xml beside it."""
    (tmp_path / "in").mkdir()
    shutil.copy(STATION, tmp_path / "in/a.xml")
    return crosswalk.convert(tmp_path / "in", output=tmp_path / "out").folder


def spaced(page):
    """A page's text, with a space wherever it had mark-up, so that table cells stay apart."""
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page.text)).split())


def test_every_link_leads_somewhere(client):
    run = submit(client, sample="all").request.path
    waiting, seen = [run], set()
    while waiting:
        response = client.get(url := waiting.pop())
        assert response.status_code == 200, url
        for link in re.findall(r'href="(/[^"#]*)', response.text) if response.mimetype == "text/html" else ():
            # Of pages that differ only in a term, or in a query that ends in the same parameter, one stands for all.
            kind = re.sub(r"(?<=choices/)\w+|(?<=\?).*&|=[^&]*$|\?note.*", "", link := html.unescape(link))
            if kind not in seen and "/static/" not in link:
                seen.add(kind)
                waiting.append(link)
    assert {"/api", "/mappings/identities", "/mappings/format?to", "/choices/?note", f"{run}/worklist?at"} <= seen


@pytest.mark.parametrize(
    "path",
    ["/records/0", "/records/2", f"/records/{'9' * 5000}", "/records/1/outputs/9", "/records?gap=/a", "x"],
    ids=lambda path: path[:20],
)
def test_what_a_run_lacks_is_404(client, path):
    run = submit(client, text=STATION.read_text()).request.path.partition("/records")[0]
    assert client.get(run + path).status_code == 404


def test_a_wrong_option_keeps_the_upload(client):
    files = {"a.xml": STATION.read_bytes(), "b.xml": FACILITY.read_bytes()}
    refusal = submit(client, record=parts(files), authority="no spaces")
    assert refusal.status_code == 400
    assert 'value="no spaces"' in refusal.text
    page = submit(client, run=re.search(r'name="run" value="(.*?)"', refusal.text)[1], authority="NASA")
    assert any(path.startswith("NASA/") for path in unzipped(client.get(f"{page.request.path}/all.zip").data))


def test_an_unsupported_record_is_told_why_and_kept(client):
    page = submit(client, text=PERSON.read_text())
    assert "A Person is looked up" in page.text
    assert "spase://Example/Person/Ada.Example" in page.text


def test_pasted_text_is_not_decoded_twice(client):
    text = STATION.read_text().replace("UTF-8", "ISO-8859-2").replace("<Description>", "<Description>Łódź. ")
    assert "Łódź" in client.get(f"{submit(client, text=text).request.path}/outputs/0").text


def test_files_of_one_name_each_show_their_own_source(client):
    run = submit(client, record=[*parts({"a.xml": DATA_SET.read_bytes()}), *parts({"a.xml": FACILITY.read_bytes()})])
    for number in (1, 2):
        assert 'id="source-1"' in client.get(f"{run.request.path}/records/{number}").text


def test_a_failed_record_of_a_run_shows_its_line(client):
    run = submit(client, record=parts({"a.xml": BROKEN.encode(), "b.xml": FACILITY.read_bytes()})).request.path
    assert "line 3" in client.get(f"{run}/records?outcome=failed").text
    assert "&lt;/Persona&gt;" in client.get(f"{run}/records/1").text


def test_a_record_is_headed_by_its_title_and_has_one_count_of_unmapped_fields(client):
    page, line = submit(client, text=DATA_SET.read_text()), one(DATA_SET)
    assert re.search("<h1[^>]*>(.*?)</h1>", page.text)[1] == line.field("ResourceName")["value"]
    count = sum(field["status"] == "unmapped" for field in line.line["fields"])
    assert re.findall(r"unmapped (\d+)(?![\d.])", words(page)) == [str(count)] * 2


def test_records_are_listed_and_found_by_title(client):
    run = submit(client, sample="all").request.path
    page = words(client.get(f"{run}/records?q=heron+magnetic+field+for+2022"))
    assert "Heron Magnetic Field for 2022-01-01" in page
    assert "1 to 1 of 1" in page


def test_a_granules_fields_in_its_collections_record_are_folded_away_from_the_losses(client):
    run = submit(client, sample="all").request.path
    losses, folded = words(client.get(f"{run}/gaps?q=Product_Observational")).split("because the collection's record")
    assert "Table_Delimited" not in losses
    assert "Table_Delimited" in folded


def test_messages_about_an_upload_name_the_forms_fields_and_no_flag(client):
    refusal = words(submit(client, text=FACILITY.read_text(), authority="no spaces"))
    assert "“Naming authority” must be" in refusal
    run = submit(client, record=parts({"a.xml": DATA_SET.read_bytes(), "b.xml": FACILITY.read_bytes()})).request.path
    assert "“Records to look up”" in words(client.get(f"{run}/worklist?key=unresolved"))
    for path in ("", "/worklist?key=unresolved", "/answers", "/gaps", "/records"):
        assert re.findall(r"(?<!command line's )--[a-z-]+", words(client.get(run + path))) == [], path


@pytest.mark.parametrize(
    ("direction", "row"),
    [
        ("pds4", "ValueAdded Derived close Both follow calibration"),
        ("pds4", "CDF CDF PDS4 archives CDF as arrays"),
        ("pds4", "Calibrated Calibrated Depending on the record: Derived exact 1 mapped"),
        ("spase", "Calibrated Calibrated exact 1 "),
    ],
)
def test_the_mappings_open_on_three_tables_with_the_runs_counts(tmp_path, direction, row):
    crosswalk.convert(DATA_SET, BUNDLE, output=tmp_path / "out")
    page = create_app(run=tmp_path / "out").test_client().get(f"/mappings?to={direction}")
    text = spaced(page)
    assert re.search("Coordinate systems The run uses.*File formats The run uses.*Processing levels The run uses", text)
    assert row in text


def test_a_rule_is_found_by_its_field_with_whole_paths_and_its_yaml_folded(client):
    page = client.get("/mappings/numericaldata-collection?q=RevisionEvent/Note+modification_detail/description")
    assert re.search(
        r"Note in ResourceHeader/RevisionHistory/RevisionEvent description in Identification_Area/Modification_History",
        words(page),
    )
    assert re.search(r"<details>.*<pre>spase: Note\npds4: description", page.text, re.DOTALL)


def test_every_rule_set_is_shown_in_both_directions(client):
    for mapping in client.get("/api/v1/mappings").json["mappings"]:
        for direction in ("pds4", "spase") if mapping["kind"] == "rules" else ():
            assert client.get(f"/mappings/{mapping['name']}?to={direction}").status_code == 200


def test_a_long_list_is_paged(client):
    files = {f"{n}.xml": STATION.read_bytes().replace(b"/Northcape<", b"/N%d<" % n) for n in range(60)}
    records = f"{submit(client, record=parts(files)).request.path}/records"
    assert "1 to 50 of 60" in client.get(f"{records}?page=x").text
    assert "51 to 60 of 60" in client.get(f"{records}?page=99").text
    assert "1 to 1 of 1" in client.get(f"{records}?q=n59").text


def test_a_file_on_one_line_gets_a_line_for_each_element():
    pane = Pane("<a><b><c>1</c><c>2</c></b><d></d><e>3</e></a>")
    assert [pane.place(0, path) for path in ("/a/b/c", "/a/b/c[2]", "/a/e")] == [3, 4, 7]


def test_a_line_belongs_to_its_innermost_entry():
    pane = Pane("<a>\n<b>1</b>\n<c>2</c>\n</a>")
    pane.place(0, "/a/c")
    pane.place(1, "/a")
    assert [line.notes for line in pane.lines] == [[1], [1], [0], [1]]


def test_a_vast_record_is_cut_and_says_so(client):
    page = submit(client, text=STATION.read_text().replace("<Location>", "<Odd>1</Odd>\n" * 6000 + "<Location>"))
    assert "only its first 5,000 lines" in page.text
    assert "The CSV has every gap" in page.text
    assert client.get(f"{page.request.path}/gaps.csv").text.count("/Odd") == 6000


@pytest.mark.parametrize(
    ("content", "words"),
    [(None, "The source has moved"), (FACILITY.read_bytes(), "no longer fits"), (b"private", "can no longer be read")],
    ids=["moved", "replaced", "broken"],
)
def test_a_source_that_is_not_as_it_was_is_said_so(run, content, words):
    source = run.parent / "in/a.xml"
    source.write_bytes(content) if content else source.unlink()
    page = create_app(run=run).test_client().get("/runs/local/records/1").text
    assert words in page
    assert 'id="source-1"' not in page
    assert 'id="output-0-1"' in page


def test_a_run_with_data_files_is_shown_and_no_data_is_served(tmp_path):
    options = {"references": SAMPLES / "spase", "lid_prefix": "urn:nasa:pds"}
    report = crosswalk.convert(DATA_SET, data=SAMPLES / "data", output=tmp_path / "out", **options).report
    client = create_app(run=tmp_path / "out").test_client()
    files = [number for number, line in enumerate(report, 1) if line["source"]["standard"] == "data"]
    assert files
    row = r"MSO no term by default Depending on the record: Mars Solar Orbital.*Mercury\. 1 approximated"
    assert re.search(row, spaced(client.get("/mappings")))
    for number in files:
        page = client.get(f"/runs/local/records/{number}").text
        assert "Product_Observational" in page
        assert 'id="source-1" data-notes="0"' in page
        assert client.get(f"/runs/local/records/{number}/outputs/1").status_code == 404


def test_a_question_about_a_table_shows_the_files_lines_with_their_columns(tmp_path):
    cases = ROOT / "tests/cases/data-files"
    case, options = cases / "07-extra-last-column", {"references": cases / "references", "lid_prefix": "urn:nasa:pds"}
    crosswalk.convert(case / "record.xml", data=case / "data", output=tmp_path / "out", **options)
    page = create_app(run=tmp_path / "out").test_client().get("/runs/local/worklist?key=column_numbers").text
    name, lines = re.search(r"The first lines of (\S+)</figcaption>\s*<pre[^>]*>(.*?)</pre>", page, re.DOTALL).groups()
    assert "\n" in lines
    assert html.unescape(lines) in (case / "data" / name).read_text()
    assert page.count("The first lines of") == 1


def test_an_output_outside_the_run_is_not_served(run):
    report = run / "report.jsonl"
    path = next(crosswalk.read_report(run))["outputs"][0]["path"]
    report.write_text(report.read_text().replace(path, "../in/a.xml"))
    client = create_app(run=run).test_client()
    assert client.get("/runs/local/records/1/outputs/0").status_code == 404
    assert "is not in the run" in client.get("/runs/local/records/1").text


def test_a_later_run_in_the_folder_is_shown(run):
    client = create_app(run=run).test_client()
    crosswalk.convert(SAMPLES / "pds4/context", output=run)
    assert "5 records" in client.get("/runs/local").text
    assert client.get("/runs/local/records/1/outputs/0").data in files_in(run).values()


@pytest.mark.parametrize(
    ("option", "words"), [("--run", "holds no report"), ("--mappings", "holds no .yaml"), ("--with", "holds no record")]
)
def test_serve_refuses_a_wrong_folder_at_once(tmp_path, option, words):
    result = CliRunner().invoke(main, ["serve", "--port", "0", option, str(tmp_path)])
    assert result.exit_code == 2
    assert words in result.stderr


def test_the_servers_own_references_serve_every_upload_and_the_api():
    client = create_app(references=[SAMPLES / "spase"]).test_client()
    expected = crosswalk.convert(DATA_SET, references=SAMPLES / "spase", follow=True)
    label = expected.files[expected.report[0]["outputs"][0]["path"]]
    assert label != one(DATA_SET).outputs[0]
    run = submit(client, text=DATA_SET.read_text(), follow="on").request.path
    shown = [client.get(f"{run}/records/{number}/outputs/0").data for number in range(1, len(expected.report) + 1)]
    assert label in shown
    results = client.post("/api/v1/convert?follow=true", data=DATA_SET.read_bytes()).json["results"]
    assert label.decode() in [result["outputs"][0]["content"] for result in results]
    assert re.search(r"The server already looks up \d+ files", words(client.get("/")))


def test_serve_says_when_its_port_is_taken(server):
    result = CliRunner().invoke(main, ["serve", "--port", server.rpartition(":")[2]])
    assert result.exit_code == 1
    assert "cannot listen" in result.stderr
