"""Keeping a line of the report true where the run, and not its record alone, decides what is in an output."""

import re
from xml.parsers.expat import ExpatError

from crosswalk.delivery.versions import Label
from crosswalk.errors import RecordError
from crosswalk.reading.decoding import decode
from crosswalk.reading.xml_text import element_lines
from crosswalk.report import Assumed, ReportLine, Target

_DETAIL = re.compile(r"/Modification_Detail(?:\[(\d+)\])?")
_NOT_IN_PROTECTED = "The file that would hold it is protected, and has no such element."


def source_version(line: ReportLine) -> str:
    """The version of the label or the data file that a line is about."""
    if line["source"]["standard"] == "data":
        return line["source"]["version"] or ""
    return next((found["value"] for found in line["fields"] if found["path"].endswith("_Area/version_id")), "")


def as_protected(line: ReportLine, path: str, label: bytes) -> None:
    """What a protected file lacks has not been carried over."""
    try:
        present = element_lines(decode(label)[0])
    except (RecordError, ExpatError):
        present = {}
    output = _index_of(line, path)

    def stands(place: Target | Assumed) -> bool:
        return place["output"] != output or place["path"] in present

    line["assumed"] = list(filter(stands, line["assumed"]))
    for field in line["fields"]:
        if targets := list(filter(stands, field.get("targets", ()))):
            field["targets"] = targets
        elif field.pop("targets", None):
            field["status"], field["reason"] = "unmapped", _NOT_IN_PROTECTED


def as_versioned(line: ReportLine, path: str, before: Label, after: Label) -> None:
    """A label's version has changed, and the entries of its history have moved."""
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


def _index_of(line: ReportLine, path: str) -> int:
    return next(index for index, output in enumerate(line["outputs"]) if output["path"] == path)
