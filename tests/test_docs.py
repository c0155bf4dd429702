"""The examples in the docs run, and their links lead somewhere."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import crosswalk
from records import CRAFT, DATA_SET, INSTRUMENT, STATION, edited, one
from support import ROOT, SAMPLES

PAGES = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]
RUNNERS = {"sh": ["bash", "-euc"], "python": [sys.executable, "-c"]}


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```$", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if RUNNERS.keys() & dict(blocks(page))], ids=lambda page: page.name
)
def test_the_examples_run(page, tmp_path):
    shutil.copytree(SAMPLES, tmp_path / "samples")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    environment = {**os.environ, "PATH": path, "CROSSWALK_CACHE": str(tmp_path / "cache")}
    shell_folder = tmp_path
    for language, text in blocks(page):
        if language == "yaml":
            file = tmp_path / text.partition("\n")[0].removeprefix("# ")
            file.parent.mkdir(exist_ok=True)
            file.write_text(text)
        elif language in RUNNERS:
            # A reader types a page's commands into one shell, so each block starts in the folder where the last ended.
            script, folder = (f"{text}echo; pwd", shell_folder) if language == "sh" else (text, tmp_path)
            run = subprocess.run(
                [*RUNNERS[language], script], cwd=folder, env=environment, capture_output=True, check=False
            )
            assert run.returncode == 0, run.stderr.decode()
            if language == "sh":
                shell_folder = Path(run.stdout.decode().splitlines()[-1])


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [heading.lower().replace(" ", "-") for heading in headings]


@pytest.mark.parametrize(
    ("sample", "path"),
    [
        (CRAFT, "SMWG/Observatory/ACE"),
        (STATION, "SMWG/Observatory/IAGA/Abisko"),
        (INSTRUMENT, "SMWG/Instrument/ACE/MAG"),
        (DATA_SET, "NASA/NumericalData/ACE/MAG/PT16S"),
    ],
)
def test_the_table_of_new_lids_is_true(sample, path):
    lid = one(edited(sample, ResourceID=f"spase://{path}")).ids[0]
    assert f"| `{path}` | `{lid}`" in (ROOT / "docs/identifiers.md").read_text(encoding="utf-8")


def test_every_public_name_is_documented():
    page = (ROOT / "docs/library.md").read_text(encoding="utf-8")
    assert [name for name in crosswalk.__all__ if name not in page] == []
