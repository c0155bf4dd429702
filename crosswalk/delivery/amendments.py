"""Correct a line of the report where the run, and not the record alone, decides what an output holds."""

import re
from xml.parsers.expat import ExpatError

from crosswalk.delivery.versions import VersionedLabel
from crosswalk.errors import RecordError
from crosswalk.reading.decoding import decode
from crosswalk.reading.xml_text import element_lines
from crosswalk.report import Assumed, Output, ReportLine, Target

_DETAIL = re.compile(r"/Modification_Detail(?:\[(\d+)\])?")
_NOT_IN_PROTECTED = "The file that would hold it is protected, and has no such element."


def as_protected(line: ReportLine, path: str, label: bytes) -> None:
    """Report a field as unmapped if the protected file lacks the element that would hold it."""
    try:
        present = element_lines(decode(label)[0])
    except (RecordError, ExpatError):
        present = {}
    output = _index_of(line, path)

    def is_present(place: Target | Assumed) -> bool:
        return place["output"] != output or place["path"] in present

    line["assumed"] = list(filter(is_present, line["assumed"]))
    for field in line["fields"]:
        if targets := list(filter(is_present, field.get("targets", ()))):
            field["targets"] = targets
        elif field.pop("targets", None):
            field["status"], field["reason"] = "unmapped", _NOT_IN_PROTECTED


def as_versioned(line: ReportLine, path: str, before: VersionedLabel, after: VersionedLabel) -> None:
    """Follow a label whose version has changed, and whose history entries have therefore moved."""
    output, events = _index_of(line, path), [detail.event for detail in after.history]

    def moved(found: re.Match[str]) -> str:
        known = before.history[int(found[1] or 1) - 1 :]
        position = events.index(known[0].event) + 1 if known and known[0].event in events else 1
        return "/Modification_Detail" + (f"[{position}]" if position > 1 else "")

    places: list[Target | Assumed] = [*line["assumed"]]
    places += (target for field in line["fields"] for target in field.get("targets", ()))
    for place in places:
        if place["output"] == output:
            place["path"] = _DETAIL.sub(moved, place["path"])
    for assumed in line["assumed"]:
        if assumed["output"] == output and assumed["path"].endswith("/Identification_Area/version_id"):
            assumed["value"] = after.version


def as_moved(line: ReportLine, label: Output) -> None:
    """Point a Granule's line at the new label of its data file."""
    line["outputs"][0] = label


def _index_of(line: ReportLine, path: str) -> int:
    return next(index for index, output in enumerate(line["outputs"]) if output["path"] == path)
