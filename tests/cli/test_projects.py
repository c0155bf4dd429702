"""A project file holds the arguments of a delivery, and gives the same bytes wherever it is."""

import json
import shutil
import tomllib
from pathlib import Path

import pytest
from run.archive import RECORD, lay_out, run

import crosswalk
from crosswalk.cli.convert import convert
from crosswalk.cli.publish import publish
from crosswalk.project.file import schema
from records import BUNDLE, PDS4
from support import files_in

ARGUMENTS = (RECORD, "--with", "spase", "--follow", "--lid-prefix", "urn:nasa:pds", "--data", "data", "-o", "delivery")
PROJECT = Path("crosswalk.toml")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    lay_out(tmp_path / "project")
    monkeypatch.chdir(tmp_path / "project")


def test_init_saves_the_arguments_and_convert_uses_them():
    assert run("init", *ARGUMENTS).exit_code == 0
    assert tomllib.loads(PROJECT.read_text()) == {
        "format": 1,
        "inputs": [RECORD],
        "with": ["spase"],
        "follow": True,
        "lid-prefix": "urn:nasa:pds",
        "data": ["data"],
        "decisions": "decisions.csv",
        "output": "delivery",
    }
    assert Path("decisions.csv").read_text("utf-8-sig").startswith("record,key,answer")
    assert run("convert").exit_code == 0
    run("convert", *ARGUMENTS[:-1], "plain")
    assert files_in(Path("delivery")) == files_in(Path("plain"))
    assert [run(command).exit_code for command in ("questions", "gaps", "validate")] == [0, 0, 0]
    assert run("gaps").stdout == run("gaps", "delivery").stdout


def test_init_destroys_neither_a_project_nor_answers():
    Path("decisions.csv").write_text("record,key,answer\nmine,purpose,\n")
    run("init", RECORD)
    before = files_in(Path())
    ran = run("init", "spase")
    assert (ran.exit_code, "already exists" in ran.stderr) == (2, True)
    assert files_in(Path()) == before
    assert b"mine" in before["decisions.csv"]


@pytest.mark.parametrize("arguments", [(), ("absent.xml",), (RECORD, "--lid-prefix", "pds")])
def test_init_writes_nothing_for_wrong_arguments(arguments):
    assert run("init", *arguments).exit_code == 2
    assert not PROJECT.exists()
    assert not Path("decisions.csv").exists()


def test_a_moved_project_gives_the_same_bytes_from_any_folder(tmp_path, monkeypatch):
    run("init", Path(RECORD).resolve(), "--with", Path("spase").resolve(), *ARGUMENTS[3:])
    run("convert")
    before = files_in(Path("delivery"))
    assert not any(str(tmp_path).encode() in data for data in before.values())
    assert json.loads(before[".crosswalk.json"])["references"] == ["spase"]
    moved = shutil.copytree(".", tmp_path / "far/away", copy_function=shutil.copy)
    monkeypatch.chdir(tmp_path)
    shutil.rmtree("project")
    assert "0 added, 0 replaced, 0 removed" in run("convert", "--project", moved / PROJECT).stderr
    assert crosswalk.Project("far/away").convert().changes.replaced == ()
    assert files_in(moved / "delivery") == before


def test_a_flag_overrides_the_file_and_its_path_starts_from_the_current_folder(tmp_path, monkeypatch):
    run("init", *ARGUMENTS)
    monkeypatch.chdir(tmp_path)
    assert run("convert", "--project", "project/crosswalk.toml", "--no-follow", "-o", "other").exit_code == 0
    assert [path.name for path in Path("other").iterdir() if path.is_dir()] == ["example_kestrel"]
    assert not Path("project/delivery").exists()


def test_a_command_that_is_given_its_inputs_never_reads_the_file():
    PROJECT.write_text("not TOML")
    assert run("convert", RECORD, "-o", "out").exit_code == 0
    assert [run(command, "out").exit_code for command in ("questions", "gaps", "validate")] == [0, 0, 0]
    assert "not both" in run("convert", RECORD, "--project", PROJECT).stderr


@pytest.mark.parametrize("command", ["convert", "questions", "gaps", "validate", "publish"])
def test_with_neither_inputs_nor_a_project_the_message_names_init(command):
    ran = run(command)
    assert (ran.exit_code, "crosswalk init" in ran.stderr) == (2, True)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ('lid_prefx = "urn:nasa:pds"', "line 3: lid_prefx is not a key; the nearest is lid-prefix"),
        ('references = ["spase"]', "line 3: references is not a key; the nearest is with"),
        ('follow = "yes"', 'line 3: follow must be true or false, not "yes"'),
        ('lid-prefix = "pds"', "line 3: lid-prefix must be three short"),
        (
            'with = [\n  "spase",\n  "spas",\n]',
            "line 5: with: there is no file or folder spas; the nearest name is spase",
        ),
        ('decisions = "answers.csv"', "line 3: decisions: there is no file or folder answers.csv"),
        ("force = true", "line 3: force is not a key, because it is meant for one run"),
        ("[convert]", "line 3: convert is not a key"),
        ("data = data", "not valid TOML: Invalid value (at line 3"),
        ("", "names no output folder"),
    ],
)
def test_a_fault_in_the_file_is_named_with_its_line(lines, message):
    PROJECT.write_text(f'format = 1\ninputs = "{RECORD}"\n{lines}\n')
    ran = run("convert")
    assert ran.exit_code == 2
    assert message in " ".join(ran.stderr.split())


def test_a_later_format_is_refused_and_a_file_from_windows_is_read():
    PROJECT.write_text("format = 2\nnew = 1\n")
    assert "format 2 needs a later version" in run("convert").stderr
    PROJECT.write_bytes(f'format = 1\r\ninputs = ["{RECORD}"]\r\ndate = 2025-01-31\r\noutput = "out"'.encode("utf-16"))
    assert crosswalk.Project().convert().report[0]["options"] == {"date": "2025-01-31"}


def test_the_keys_are_the_long_options():
    options = {name for command in (convert, publish) for each in command.params for name in each.opts}
    keys = {name.removeprefix("--") for name in options if name not in ("-o", "--project", "--force", "--dry-run")}
    assert keys == schema()["properties"].keys() - {"format"}


def test_a_project_publishes():
    shutil.copytree(PDS4, "labels")
    run("init", f"labels/{BUNDLE.name}", "--with", "labels", "--registry", "NASA", "--metadata-license", "CC0-1.0")
    assert run("publish").exit_code == 0
    published = files_in(Path("NASA"))
    assert any(b"CC0-1.0" in data for data in published.values())
    assert run("questions").exit_code == 0
    assert crosswalk.Project().publish().actions["added"] == 0
    assert files_in(Path("NASA")) == published
