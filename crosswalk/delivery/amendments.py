"""Correct a line of the report where the run, and not the record alone, decides what an output holds."""

import re
from collections.abc import Callable
from xml.parsers.expat import ExpatError

from crosswalk.delivery.finishing.versions import VersionedLabel
from crosswalk.errors import RecordError
from crosswalk.pds4.areas import TimeCoordinates
from crosswalk.reading.decoding import decode
from crosswalk.reading.xml_text import element_lines
from crosswalk.report import Assumed, Output, ReportLine, Target

_DETAIL = re.compile(r"/Modification_Detail(?:\[(\d+)\])?")
_FROM_FILES = "A collection that holds data files has the time span of those files."
_NOT_IN_PROTECTED = "The file that would hold it is protected, and has no such element."


def as_protected(line: ReportLine, path: str, label: bytes) -> None:
    """Report a field as unmapped if the protected file lacks the element that would hold it."""
    try:
        present = element_lines(decode(label)[0])
    except (RecordError, ExpatError):
        present = {}
    output = _index_of(line, path)
    _withdraw(line, lambda place: place["output"] == output and place["path"] not in present, _NOT_IN_PROTECTED)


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


def as_spanning(line: ReportLine, before: TimeCoordinates | None, after: TimeCoordinates) -> None:
    """Report that a collection's start or stop is that of its data files, and not that of its record."""
    for tag in ("start_date_time", "stop_date_time"):
        if before is None or getattr(before, tag) != getattr(after, tag):
            _assume(line, f"/Product_Collection/Context_Area/Time_Coordinates/{tag}", getattr(after, tag), _FROM_FILES)


def as_titled(line: ReportLine, title: str) -> None:
    """Give a collection's line the title that was generated for its bundle."""
    for assumed in line["assumed"]:
        if assumed["path"] == "/Product_Bundle/Identification_Area/title":
            assumed["value"] = title


def as_moved(line: ReportLine, label: Output) -> None:
    """Point a Granule's line at the new label of its data file."""
    line["outputs"][0] = label


def _assume(line: ReportLine, path: str, value: str, reason: str) -> None:
    _withdraw(line, lambda place: (place["output"], place["path"]) == (0, path), reason)
    line["assumed"].append(Assumed(output=0, path=path, value=value, reason=reason))


def _withdraw(line: ReportLine, is_gone: Callable[[Target | Assumed], bool], reason: str) -> None:
    """Remove some places from a line. A field that is left with no place becomes unmapped."""
    line["assumed"] = [assumed for assumed in line["assumed"] if not is_gone(assumed)]
    for field in line["fields"]:
        if targets := [target for target in field.get("targets", ()) if not is_gone(target)]:
            field["targets"] = targets
        elif field.pop("targets", None):
            field["status"], field["reason"] = "unmapped", reason


def _index_of(line: ReportLine, path: str) -> int:
    return next(index for index, output in enumerate(line["outputs"]) if output["path"] == path)
