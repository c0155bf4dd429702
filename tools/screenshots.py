"""Retake the screenshots in docs/images, from projects on the samples: python -m tools.screenshots [SCHEMAS]

It needs Chromium. Give the folder of official schemas, unless `crosswalk schemas fetch` has stored them.
"""

import os
import shutil
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import chdir, contextmanager
from pathlib import Path

from playwright.sync_api import Page, sync_playwright
from werkzeug.serving import make_server

import crosswalk
from crosswalk.web import create_app  # type: ignore[import-not-found]  # mypy knows this package as `web`.

ROOT = Path(__file__).resolve().parent.parent
IMAGES = ROOT / "docs/images"


def kestrel() -> crosswalk.Project:
    project = crosswalk.Project.create(
        *(f"spase/Example/{kind}" for kind in ("NumericalData", "DisplayData", "Catalog")),
        references=["spase"],
        follow=True,
        lid_prefix="urn:nasa:pds",
        data=["data"],
        documents=["guide.txt"],
        decisions="answers.csv",
    )
    Path("answers.csv").write_text("record,key,answer\nguide.txt,bundle,urn:nasa:pds:example_kestrel\n")
    project.convert()
    return project


def heron() -> crosswalk.Project:
    project = crosswalk.Project.create(
        "pds4/heron_mag",
        references=["pds4/context"],
        follow=True,
        registry="NASA",
        base_url="https://example.org/heron_mag",
        decisions="answers.csv",
        output="report",
    )
    project.publish(dry_run=True)
    return project


@contextmanager
def serving(start: Callable[[], crosswalk.Project], schemas: Path | None) -> Iterator[str]:
    """Start a project in a temporary copy of the samples, and yield the address of its pages."""
    with tempfile.TemporaryDirectory() as top, chdir(shutil.copytree(ROOT / "samples", Path(top, start.__name__))):
        server = make_server("127.0.0.1", 0, create_app(project=start().path, schemas=schemas), threaded=True)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.port}/runs/local"
        finally:
            server.shutdown()


def take(page: Page, name: str, height: int = 1040) -> None:
    page.wait_for_load_state()
    page.set_viewport_size({"width": 1280, "height": height})
    page.evaluate("scrollTo(0, 0)")
    page.screenshot(path=IMAGES / f"{name}.png")


def trace(page: Page, records: str, tag: str) -> None:
    """Open the first record of a list, and choose a line of its source."""
    page.goto(records)
    page.get_by_role("region", name="Records").get_by_role("link").first.click()
    page.wait_for_selector(".compare.scripted")
    page.get_by_role("group", name="Source").locator(".line", has_text=f"<{tag}>").first.click()


def take_publishing(page: Page, run: str) -> None:
    page.goto(f"{run}/gaps")
    take(page, "gaps", 800)
    trace(page, f"{run}/records?type=Product_Collection", "doi")
    take(page, "label", 1200)


def take_delivery(page: Page, run: str) -> None:
    trace(page, f"{run}/records?type=NumericalData&q=kestrel", "CoordinateSystemName")
    take(page, "convert", 1200)

    page.goto(f"{run}/worklist?key=processing_level")
    with page.expect_navigation():
        page.locator(".offers button").first.click()
    page.goto(f"{run}/worklist?key=targets")
    take(page, "questions")

    page.goto(f"{run}/bundles/urn:nasa:pds:example_kestrel")
    page.get_by_label("Title").fill("Kestrel Magnetic Field Bundle")
    page.get_by_label("DOI").fill("10.5555/kestrel-bundle")
    with page.expect_navigation():
        page.get_by_role("button", name="Save").click()
    take(page, "bundle", 1300)

    page.get_by_role("button", name="Write the delivery").click()
    page.get_by_role("heading", name="Validation").wait_for(timeout=120_000)
    take(page, "delivery", 1020)


def main(schemas: str | None = None) -> None:
    chromium = os.environ.get("CROSSWALK_CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
    with (
        sync_playwright() as playwright,
        playwright.chromium.launch(executable_path=chromium, args=["--disable-background-networking"]) as browser,
    ):
        for start, take_all in ((kestrel, take_delivery), (heron, take_publishing)):
            with serving(start, Path(schemas).resolve() if schemas else None) as run:
                take_all(browser.new_page(viewport={"width": 1280, "height": 1040}), run)


if __name__ == "__main__":
    main(*sys.argv[1:])
