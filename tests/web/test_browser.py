"""The pages in Chromium, against a real server. CROSSWALK_CHROMIUM names a browser that is not on PATH."""

import os
import re
import shutil

import pytest
from axe_playwright_python.sync_playwright import Axe
from click.testing import CliRunner
from playwright.sync_api import expect, sync_playwright

import crosswalk
from crosswalk.cli import main
from crosswalk.web.limits import REQUEST_BYTES
from records import BUNDLE, DATA_SET, FACILITY, GROUND_DATA, INSTRUMENT, PLOTS, STATION, values
from support import CORPUS, SAMPLES, files_in, needs_shared

from .helpers import BROKEN, serving, unzipped, zipped

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@pytest.fixture(scope="module")
def browser():
    path = os.environ.get("CROSSWALK_CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    if not path:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs chromium on PATH, or CROSSWALK_CHROMIUM")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=path, args=QUIET) as browser:
        yield browser


@pytest.fixture
def page(browser, server):
    """Fails its test on a script error or a breach of the Content-Security-Policy."""
    with browser.new_context(base_url=server, viewport={"width": 1400, "height": 950}) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Security Policy" in message.text and faults.append(message.text))
        yield page
    assert faults == []


def follow(page, name, role="link"):
    """Click, and wait until the next page has run its scripts."""
    with page.expect_navigation():
        page.get_by_role(role, name=name).first.click()


def press(page, key):
    with page.expect_navigation():
        page.keyboard.press(key)


def paste(page, text):
    page.goto("/")
    page.get_by_label("Paste a record").fill(text)
    follow(page, re.compile("^Convert$"), "button")


def download(page, name):
    with page.expect_download() as saved:
        page.get_by_role("link", name=name).click()
    return saved.value.path()


def lines(page, side, text):
    return page.get_by_role("group", name=side).locator(".line", has_text=text)


def chosen(page, side):
    return page.get_by_role("group", name=side).locator(".line.selected").first


def inspector(page):
    return page.get_by_role("region", name="The chosen field").locator(".note.selected").first


def accessibility_findings(page):
    """Everything that axe-core finds, of any severity."""
    violations = Axe().run(page).response["violations"]
    return [f"{each['impact']} {each['id']}: {each['nodes'][0]['html'][:150]}" for each in violations]


def test_spase_to_pds4_from_paste_to_download(page):
    paste(page, DATA_SET.read_text())
    expect(page.get_by_text("from crosswalk's own checks only")).to_be_visible()

    lines(page, "Source", "<CoordinateRepresentation>").click()
    expect(chosen(page, "Output")).to_contain_text("<geom:coordinate_system_type>")
    expect(chosen(page, "Output")).to_be_in_viewport()
    expect(inspector(page)).to_contain_text(re.compile("approximated.*Rule", re.DOTALL))
    lines(page, "Output", "<processing_level>").click()
    expect(chosen(page, "Source")).to_contain_text("<ProcessingLevel>")

    gaps = page.locator("#gap-table tbody tr:visible")
    page.get_by_role("searchbox").fill("cadence")
    expect(gaps).to_have_count(1)
    page.get_by_role("radio", name="approximated").check()
    expect(gaps).to_have_count(0)

    expected = crosswalk.convert(DATA_SET)
    path = expected.report[0]["outputs"][0]["path"]
    assert download(page, "Download record").read_bytes() == expected.files[path]
    assert unzipped(download(page, "Everything as zip").read_bytes()).keys() == expected.files.keys()
    assert "/Cadence,PT1S," in download(page, "Gaps as CSV").read_text()


def test_pds4_to_spase_from_a_dropped_file_with_an_assumption_supplied(page):
    page.goto("/")
    drop = "text => { const t = new DataTransfer(); t.items.add(new File([text], 'a.xml')); return t }"
    with page.expect_navigation():
        page.dispatch_event(".dropzone", "drop", {"dataTransfer": page.evaluate_handle(drop, FACILITY.read_text())})
    page.get_by_role("listitem").filter(has_text="NamingAuthority").get_by_text("Supply it").click()
    page.keyboard.type("NASA")
    follow(page, "Convert again", "button")
    expect(lines(page, "Output", "<ResourceID>")).to_contain_text("spase://NASA/")
    expect(page.get_by_role("link", name="NamingAuthority", exact=True)).to_have_count(0)


def test_an_error_keeps_the_input_and_points_to_its_line(page):
    paste(page, f"\n{BROKEN}")
    expect(page.get_by_role("alert")).to_contain_text("line 4")
    page.get_by_role("link", name="Correct line 4").click()
    page.keyboard.type("corrected")
    expect(page.get_by_label("Edit the record")).to_have_value(
        "\n" + BROKEN.replace("  <Person></Persona>", "corrected")
    )


def test_an_uploaded_run_leads_from_a_gap_to_its_field(page):
    page.goto("/")
    upload = {"name": "bundle.zip", "mimeType": "application/zip", "buffer": zipped(files_in(BUNDLE))}
    page.get_by_label("drop files here").set_input_files(upload)
    follow(page, re.compile("^Convert$"), "button")
    expect(
        page.get_by_role("region", name="By resource type").get_by_role("row", name="Product_Bundle").get_by_role("img")
    ).to_have_count(2)
    follow(page, re.compile("^Gaps$"))
    page.get_by_text("the standards' bookkeeping").click()
    follow(page, "information_model_version")
    follow(page, re.compile("^Heron "))
    expect(chosen(page, "Source")).to_contain_text("<information_model_version>")
    expect(chosen(page, "Source")).to_be_in_viewport()


def test_a_folders_run_leads_from_a_gap_to_its_field(page):
    page.goto("/runs")
    follow(page, "See all the gaps")
    page.get_by_role("searchbox").fill("cadence")
    follow(page, "Search", "button")
    follow(page, "Cadence")
    follow(page, re.compile("^Kestrel "))
    expect(chosen(page, "Output")).to_contain_text("comment")
    expect(inspector(page)).to_contain_text("Cadence")
    expect(inspector(page)).to_be_in_viewport()


@pytest.mark.parametrize(
    ("direction", "term", "target", "added"),
    [
        ("SPASE → PDS4", "Uncalibrated", "Raw", "<processing_level>Raw<"),
        ("PDS4 → SPASE", "Telemetry", "Uncalibrated", "<ProcessingLevel>Uncalibrated<"),
    ],
)
def test_a_term_is_sent_elsewhere_from_its_vocabulary(page, direction, term, target, added):
    page.goto("/mappings")
    follow(page, "Search or change processing levels")
    follow(page, direction)
    page.get_by_role("searchbox").fill(term)
    expect(page.locator("#terms tbody tr:visible")).to_have_count(1)
    follow(page, "Change the target")
    page.get_by_label("target").select_option(label=target)
    follow(page, "Use this target", "button")
    expect(page.locator("ins").first).to_contain_text(added)
    assert crosswalk.convert(PLOTS, mappings=download(page, "Download overlay")).summary.count("converted") == 1


def test_a_term_is_sent_elsewhere_from_a_record(page):
    paste(page, PLOTS.read_text())
    with page.expect_navigation():
        page.get_by_role("row", name="ValueAdded").get_by_text("Choose another target").click()
    page.get_by_label("target").select_option(label="Calibrated")
    follow(page, "Use it for 1 record and convert again", "button")
    expect(chosen(page, "Source")).to_contain_text("ValueAdded")
    expect(lines(page, "Output", "<processing_level>")).to_contain_text("Calibrated")


def test_a_record_is_reviewed_by_keyboard_alone(page):
    def tab_to(selector):
        for _ in range(30):
            page.keyboard.press("Tab")
            if page.evaluate("selector => document.activeElement.matches(selector)", selector):
                return
        pytest.fail(f"Tab does not reach {selector}")

    page.goto("/")
    tab_to("textarea")
    page.keyboard.insert_text(STATION.read_text())
    tab_to("button.primary")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    tab_to(".mark")
    page.keyboard.press("ArrowDown")
    expect(inspector(page)).to_contain_text("ResourceID")
    page.keyboard.press("ArrowRight")
    expect(chosen(page, "Output").locator(".mark")).to_be_focused()
    tab_to(".inspector")
    page.keyboard.press("Tab")
    expect(inspector(page).get_by_role("link").first).to_be_focused()


@needs_shared
def test_a_real_run_is_answered_by_keyboard_and_the_command_line_agrees(page, tmp_path):
    inputs = [CORPUS / "spase/ESA", CORPUS / "spase/CNES/NumericalData/CDPP-Archive", "--date", "2025-01-31"]
    decisions, key = tmp_path / "decisions.csv", "processing_level"

    def convert(folder, *options):
        CliRunner().invoke(main, ["convert", *map(str, (*inputs, "--jobs", 1, "-o", tmp_path / folder, *options))])
        return list(crosswalk.read_report(tmp_path / folder))

    def asked(report):
        return [number for number, line in enumerate(report, 1) if key in [each["key"] for each in line["questions"]]]

    convert("out")
    numbers = [question for question in crosswalk.open_questions(tmp_path / "out") if question.key == key]
    options = ["--run", tmp_path / "out", "--decisions", decisions]
    with serving(*options) as address:
        page.goto(f"{address}/runs")
        follow(page, key)
        assert accessibility_findings(page) == []
        for typed in ("deriv", "tele"):
            page.keyboard.type(typed)
            press(page, "Enter")
        expect(page.locator("ins", has_text="<processing_level>Telemetry<")).to_be_visible()
        press(page, "Control+z")
        press(page, "ArrowRight")
        expect(page.get_by_text(f"2 of {len(numbers) - 1}", exact=True)).to_be_visible()
        page.keyboard.type("raw")
        press(page, "Shift+Enter")
        expect(page.get_by_text("records will take this answer")).to_be_visible()
        press(page, "Enter")
        expect(page.get_by_text("Nothing is left in this part")).to_be_visible()

    again = convert("again", "--decisions", decisions)
    assert asked(again) == []
    assert sorted(re.findall(f"{key},(\\w+)", decisions.read_text())) == ["Derived", *["Raw"] * (len(numbers) - 1)]
    with serving(*options) as address:
        page.goto(f"{address}/runs")
        expect(page.get_by_role("link", name=key)).to_have_count(0)
        for number, line in enumerate(again, 1):
            for index, output in enumerate(line["outputs"]):
                shown = page.request.get(f"{address}/runs/local/records/{number}/outputs/{index}").body()
                assert shown == (tmp_path / "again" / output["path"]).read_bytes()


def copy_sample(folder):
    shutil.copy(DATA_SET, folder / "record.xml")
    shutil.copytree(SAMPLES / "data", folder / "files", ignore=shutil.ignore_patterns("*.py*", "__pycache__"))
    shutil.copytree(SAMPLES / "spase", folder / "SMWG", ignore=shutil.ignore_patterns("Granule", "Document"))


def copy_real_data_set(folder):
    shutil.copytree(CORPUS / "files/mvn_swi_l2_onboardsvymom", folder / "files")
    (folder / "files/record.xml").rename(folder / "record.xml")
    shutil.copytree(CORPUS / "spase/SMWG", folder / "SMWG")


@pytest.mark.parametrize("copy_inputs", [copy_sample, pytest.param(copy_real_data_set, marks=needs_shared)])
def test_a_data_set_goes_from_init_to_a_written_valid_bundle(page, tmp_path, monkeypatch, copy_inputs):
    def run(command):
        result = CliRunner().invoke(main, command.split())
        assert result.exit_code == 0, result.output

    (project := tmp_path / "project").mkdir()
    copy_inputs(project)
    shutil.copy(SAMPLES / "guide.txt", project)
    monkeypatch.chdir(project)
    is_real = copy_inputs is copy_real_data_set
    if is_real:
        monkeypatch.setenv("CROSSWALK_SCHEMAS", str(CORPUS.parent / "schemas"))
    run("init record.xml --with SMWG --follow --lid-prefix urn:nasa:pds --data files --document guide.txt -o delivery")
    run("convert")

    with serving(cwd=project) as address:
        page.goto(f"{address}/runs")
        advice = page.get_by_role("region", name="Before you deliver")
        expect(advice).to_contain_text(re.compile("The title is generated.*There is no DOI", re.DOTALL))
        if is_real:
            follow(page, "Answer them")
            page.keyboard.type("new")
            press(page, "Enter")
        follow(page, "Delivery")
        with page.expect_navigation():
            page.get_by_role("region", name="Bundles").get_by_role("link").click()
        expect(page.locator(".timeline rect")).to_have_count(1)
        page.get_by_label("Title").fill("Ion Moments & More")
        page.get_by_label("Authors").fill("Example, Ada; The Instrument Team")
        page.get_by_label("DOI").fill("https://doi.org/10.5555/moments")
        follow(page, "Save", "button")
        expect(advice).to_contain_text("This bundle has a title, authors, a DOI and a document.")
        assert accessibility_findings(page) == []

        page.get_by_role("button", name="Write the delivery").click()
        validation = page.get_by_role("region", name="Validation")
        expect(validation).to_contain_text("0 errors, 0 warnings", timeout=120_000)
        expect(validation).to_contain_text("applied to every record" if is_real else "not a full validation")
        expect(page.get_by_role("region", name="What changed")).to_contain_text("readme.txt")
        expect(page.get_by_text("The delivery has all your answers")).to_be_visible()
        assert accessibility_findings(page) == []

    (label,) = (path.read_bytes() for path in project.glob("delivery/*/bundle_*.xml"))
    assert values(label, "Identification_Area/title") == ["Ion Moments & More"]
    assert values(label, "List_Author/Person/family_name") == ["Example"]
    assert values(label, "List_Author/Organization/organization_name") == ["The Instrument Team"]
    assert values(label, "Citation_Information/doi") == ["10.5555/moments"]
    assert [path.name for path in project.glob("delivery/*/document/*.txt")] == ["guide.txt"]

    # The copy gets new file times, as a checkout does.
    monkeypatch.chdir(moved := shutil.copytree(project, tmp_path / "elsewhere/moved", copy_function=shutil.copy))
    run("convert")
    assert files_in(moved / "delivery") == files_in(project / "delivery")


def test_a_value_is_overruled_beside_its_field(page):
    paste(page, INSTRUMENT.read_text())
    lines(page, "Source", "<InstrumentType>").click()
    inspector(page).get_by_role("button", name="Decide instrument_type").click()
    follow(page, "Camera Takes pictures", "button")
    expect(lines(page, "Output", "<ctli:type>")).to_contain_text("Camera")
    assert "instrument_type,Camera" in download(page, "Answers as CSV").read_text()


def test_several_answers_are_picked_by_name(page):
    paste(page, DATA_SET.read_text())
    page.get_by_role("button", name="targets", exact=True).click()
    expect(page.get_by_role("dialog").get_by_label("Your answer")).to_be_focused()
    page.keyboard.type("venus;phobos")
    press(page, "Enter")
    expect(page.get_by_role("status").first).to_contain_text(re.compile(r"planet\.venus; urn:.*phobos"))


def test_a_folder_is_sent_without_its_data_files(page, tmp_path):
    shutil.copytree(SAMPLES / "pds4", tmp_path / "labels")
    with (tmp_path / "labels/large.cdf").open("wb") as file:
        file.truncate(REQUEST_BYTES + 1)
    page.goto("/")
    page.get_by_label("drop files here").set_input_files(tmp_path / "labels/large.cdf")
    page.get_by_role("button", name="Convert", exact=True).click()
    expect(page.get_by_role("alert")).to_contain_text("more than the 64 MB")
    page.goto("/")
    page.get_by_label("Only its records").set_input_files(tmp_path / "labels")
    follow(page, re.compile("^Convert$"), "button")
    expected = crosswalk.convert(SAMPLES / "pds4").files.keys()
    assert unzipped(download(page, "Download everything").read_bytes()).keys() == expected


def test_the_panes_open_on_the_records_content(page):
    paste(page, DATA_SET.read_text())
    for side, first in (("Source", "<NumericalData>"), ("Output", "<Identification_Area>")):
        pane, line = page.get_by_role("group", name=side).first, lines(page, side, first).first
        assert line.bounding_box()["y"] == pytest.approx(pane.bounding_box()["y"], abs=2)


RUN_PAGES = ("", "/worklist", "/answers", "/gaps", "/records", "/delivery", "/records/1", "/records/1?note=1")
MAPPING_PAGES = ("", "?to=spase", "/processing_level", "/identities", "/numericaldata-collection")
EVERY_PAGE = [
    "/",
    "/api",
    "/nowhere",
    *(f"/runs/local{path}" for path in RUN_PAGES),
    *(f"/mappings{path}" for path in MAPPING_PAGES),
]


def test_no_page_is_wider_than_a_phone(page):
    page.set_viewport_size({"width": 360, "height": 740})
    for path in (*EVERY_PAGE, "/mappings/region"):
        page.goto(path)
        assert page.evaluate("document.documentElement.scrollWidth") == 360, path


@pytest.mark.parametrize(("scheme", "width"), [("light", 1440), ("dark", 390)])
def test_axe_finds_nothing_on_any_page(page, scheme, width):
    page.emulate_media(color_scheme=scheme)
    page.set_viewport_size({"width": width, "height": 900})
    findings = {}
    for path in EVERY_PAGE:
        page.goto(path)
        findings[path] = accessibility_findings(page)
    assert {path: found for path, found in findings.items() if found} == {}


def test_axe_finds_nothing_while_a_question_is_answered(page):
    page.goto("/")
    page.get_by_label("drop files here").set_input_files([GROUND_DATA, INSTRUMENT])
    follow(page, re.compile("^Convert$"), "button")
    follow(page, "processing_level")
    assert accessibility_findings(page) == []
    press(page, "Enter")
    assert accessibility_findings(page) == []
    follow(page, "Answers")
    assert accessibility_findings(page) == []
