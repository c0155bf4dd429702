import re

import pytest
from click.testing import CliRunner

from crosswalk.mapping.transforms import load_mappings
from support import ROOT
from tools.reference.__main__ import main
from tools.reference.markdown import NOTICE
from tools.reference.pages import reference_pages


@pytest.fixture(scope="module")
def pages():
    return reference_pages(load_mappings())


def test_the_pages_in_docs_are_not_stale(pages):
    in_docs = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "docs/reference").glob("*.md")}
    stale = sorted(name for name in pages | in_docs if pages.get(name) != in_docs.get(name))
    assert stale == [], "run: python -m tools.reference docs/reference"


def test_every_link_leads_to_a_page_and_the_index_to_them_all(pages):
    links = {name: set(re.findall(r"\]\(([\w.-]+\.md)", text)) for name, text in pages.items()}
    assert set().union(*links.values()) == pages.keys()
    assert links["README.md"] == pages.keys() - {"README.md"}


def test_every_question_is_listed(pages):
    assert re.findall(r"^## (.*)", pages["questions.md"], re.MULTILINE) == list(load_mappings().questions)


def test_no_cell_breaks_its_table(pages):
    tables = [block for text in pages.values() for block in text.strip().split("\n\n") if block.startswith("|")]
    assert len(tables) > len(pages)
    for table in tables:
        assert len({len(re.findall(r"(?<!\\)\|", row)) for row in table.split("\n")}) == 1, table


def test_the_generator_removes_only_its_own_outdated_pages(tmp_path, pages):
    (tmp_path / "rules-gone.md").write_text(NOTICE)
    (tmp_path / "mine.md").write_text("My notes")
    assert CliRunner().invoke(main, [str(tmp_path)]).exit_code == 0
    assert {path.name for path in tmp_path.iterdir()} == {*pages, "mine.md"}


def test_the_generator_overwrites_no_other_page(tmp_path):
    (tmp_path / "README.md").write_text("My notes")
    assert "is not overwritten" in CliRunner().invoke(main, [str(tmp_path)]).output
    assert (tmp_path / "README.md").read_text() == "My notes"
