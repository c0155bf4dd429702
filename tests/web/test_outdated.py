"""Outside a project, the pages say when the folder lacks the answers, and give a command that writes them."""

import html
import re
import shlex
import shutil

import pytest
from click.testing import CliRunner

from crosswalk.cli import main
from crosswalk.web import create_app
from support import SAMPLES, files_in

from .helpers import words, zipped

RUN = "/runs/local"
DATA_SET = "spase://Example/NumericalData/Kestrel/MAG/PT1S"
RECORD = "my records/spase/Example/NumericalData/Kestrel/MAG/PT1S.xml"
FOLLOWED = f"'{RECORD}' --with 'my records/spase' --follow --lid-prefix urn:nasa:pds"


def run(command):
    result = CliRunner().invoke(main, shlex.split(command)[1:])
    assert result.exit_code == 0, result.output


@pytest.fixture(autouse=True)
def records(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(SAMPLES, "my records", ignore=shutil.ignore_patterns("*.py*", "__pycache__"))
    (tmp_path / "records.zip").write_bytes(zipped(files_in(SAMPLES / "spase")))


@pytest.mark.parametrize(
    ("arguments", "record", "key", "answer"),
    [
        ("'my records/spase'", DATA_SET, "processing_level", "Raw"),
        ("records.zip", DATA_SET, "processing_level", "Raw"),
        (FOLLOWED, "spase://Example/Instrument/Kestrel/MAG", "instrument_type", "Camera"),
        (f"{FOLLOWED} --data 'my records/data'", DATA_SET, "processing_level", "Raw"),
        ("'my records/pds4' --base-url https://example.org/a", "urn:nasa:pds:heron_mag:data", "format", "FITS"),
    ],
    ids=["folder", "zip", "followed", "data", "base-url"],
)
def test_the_command_on_the_page_writes_what_the_first_command_would_with_the_answers(
    tmp_path, arguments, record, key, answer
):
    run(f"crosswalk convert {arguments} --date 2025-01-31 -o out")
    client = create_app(run="out", decisions="answers.csv").test_client()
    assert "out of date" not in words(client.get(RUN))

    client.post(f"{RUN}/worklist", data={"record": record, "key": key, "answer": answer})
    page = client.get(RUN)
    assert "The folder is out of date: its files do not have your latest answer yet." in words(page)
    run(html.unescape(re.search(r"<pre[^>]*>(.*?)</pre>", page.text)[1]))
    assert "out of date" not in words(client.get(RUN))

    run(f"crosswalk convert {arguments} --date 2025-01-31 --decisions answers.csv -o expected")
    written, expected = ({**files_in(tmp_path / name), "report.jsonl": b""} for name in ("out", "expected"))
    assert written == expected


def test_the_command_names_a_folder_instead_of_all_its_files():
    run("crosswalk convert 'my records/spase' -o out")
    client = create_app(run="out", decisions="answers.csv").test_client()
    client.post(f"{RUN}/worklist", data={"record": DATA_SET, "key": "purpose", "answer": "Engineering"})
    assert "crosswalk convert 'my records/spase' --decisions answers.csv -o out" in words(client.get(RUN))


def test_an_answer_that_is_taken_back_leaves_the_folder_up_to_date():
    run("crosswalk convert 'my records/spase' -o out")
    client = create_app(run="out").test_client()
    page = client.post(
        f"{RUN}/worklist", data={"record": DATA_SET, "key": "purpose", "answer": "Engineering"}, follow_redirects=True
    )
    assert "save decisions.csv and run this" in words(page)
    client.post(f"{RUN}/worklist", data={"undo": re.search(r'name="undo" value="(\d+)"', page.text)[1]})
    assert "out of date" not in words(client.get(RUN))
