"""Files that users stored keep opening. Never regenerate those in stored/; add a folder for each new format."""

from pathlib import Path

import pytest

import crosswalk
from crosswalk.coverage import Gaps
from records import CONTEXT, DATA_SET, PDS4, SPASE, one

FORMAT_1 = Path(__file__).parent / "stored/format1"


def test_a_report_of_format_1():
    converted, failed = crosswalk.read_report(FORMAT_1)
    assert (converted["status"], failed["status"]) == ("converted", "failed")
    gaps = Gaps()
    gaps.add(converted)
    assert ("/Spase/Version", "unmapped") in [(gap.path, gap.status) for gap in gaps.ranked()]


def test_an_overlay_and_an_identity_table_of_format_1():
    label = one(DATA_SET, mappings=FORMAT_1 / "overlay")
    assert label["processing_level"] == ["Derived"]
    assert label["Primary_Result_Summary/description"][0].startswith("Thruster")
    assert f"{CONTEXT}instrument:kestrel.kmag" in label["lid_reference"]


@pytest.mark.parametrize("samples", [SPASE, PDS4], ids=["spase", "pds4"])
def test_all_the_rules_of_1_0_0_load_as_an_overlay(samples):
    summary = crosswalk.convert(samples, mappings=FORMAT_1 / "rules").summary
    assert summary.count("failed") == 0
    assert summary.count("converted") == crosswalk.convert(samples).summary.count("converted")


def test_decisions_of_format_1():
    assert one(DATA_SET, decisions=FORMAT_1 / "decisions.csv")["processing_level"] == ["Derived"]
