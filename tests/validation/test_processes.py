"""Validation in other processes than the one that validated first."""

import multiprocessing
import sys
from functools import partial

import pytest
from validation import delivery as d

from crosswalk.validation import validate
from crosswalk.validation.record import schematron

LABEL = d.FILES[d.PRODUCT_LABEL].encode()
RULES = """<schema xmlns="http://purl.oclc.org/dsdl/schematron">
<pattern><rule context="*:title"><report test="true()">titled <value-of select="."/></report></rule></pattern>
</schema>"""


@pytest.fixture
def check(tmp_path):
    (tmp_path / "PDS4_PDS_1O00.sch").write_text(RULES)
    return partial(validate, schemas=tmp_path)


@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
def test_a_child_finds_what_its_parent_does_and_leaves_it_working(check, method):
    before = check(LABEL)
    with multiprocessing.get_context(method).Pool(1) as pool:
        in_child = pool.apply_async(check, [LABEL]).get(timeout=120)
    assert d.messages(before) == ["titled Probe"]
    assert before == in_child == check(LABEL)


def test_a_saxon_that_cannot_start_is_a_skipped_check_and_is_tried_again(check, monkeypatch, tmp_path):
    schematron._start_afresh()
    with monkeypatch.context() as patch:
        patch.setattr(sys, "executable", str(tmp_path / "absent"))
        [result] = check(LABEL).results
    assert "schematron" not in result.checks
    assert "Saxon cannot be run: No such file or directory" in [skip.reason for skip in result.skipped]
    assert d.messages(check(LABEL)) == ["titled Probe"]
