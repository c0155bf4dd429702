"""Give a label its version and history, from the label that the product had before."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from crosswalk.errors import RecordError
from crosswalk.identity.syntax import version_key
from crosswalk.pds4.areas import ModificationDetail, ModificationHistory
from crosswalk.pds4.products import Product
from crosswalk.reading.records import read_document
from crosswalk.serialization.rereading import reread
from crosswalk.serialization.writer import to_xml

CHANGED = "Changed since version"
"""Marks the history entries that crosswalk adds. Like the signature, it is part of the format of stored labels."""

_OWN_NAME = re.compile(r"crosswalk [0-9][\w.+]*\w")
_AREAS = ("Identification_Area", "Context_Area", "Observation_Area")


class Detail(NamedTuple):
    """One entry of a label's history."""

    date: str
    version: str
    description: str

    @property
    def event(self) -> tuple[str, str]:
        return self.date, " ".join(self.description.split())


class VersionedLabel:
    """The version, history and content of any label, even a curator's own. Raises RecordError if it is not XML."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self._root = read_document(data).root.raw
        self.version = self._root.findtext("Identification_Area/version_id", "").strip()
        self.history = [
            Detail(*(found.findtext(tag, "").strip() for tag in ("modification_date", "version_id", "description")))
            for found in self._root.iterfind("Identification_Area/Modification_History/Modification_Detail")
        ]

    def parts(self) -> dict[str, list[object]]:
        """Return what the label says, without its version, its history, its layout and crosswalk's own version."""
        parts: dict[str, list[object]] = {}
        for child in self._root:
            for part in child if child.tag in _AREAS else (child,):
                if part.tag not in ("version_id", "Modification_History"):
                    parts.setdefault(part.tag, []).extend(_content(part))
        return parts

    def events_after(self, earlier: "VersionedLabel") -> list[Detail]:
        """Return the history entries that come from this label's source, and that the earlier label lacks."""
        known = {detail.event for detail in earlier.history}
        return [new for new in self.history if new.event not in known and not new.description.startswith(CHANGED)]


def next_version(new: VersionedLabel, earlier: VersionedLabel, other_changes: Iterable[str], date: str) -> bytes:
    """Return the earlier label if nothing has changed, and otherwise the new label as the next minor version."""
    ours, theirs, events = new.parts(), earlier.parts(), new.events_after(earlier)
    changes = [*(name for name in {**ours, **theirs} if ours.get(name) != theirs.get(name)), *other_changes]
    if not changes and not events:
        return earlier.data
    major, minor, *_ = (*version_key(earlier.version), 0, 0)
    version = f"{major}.{minor + 1}"
    latest = max((detail.date for detail in earlier.history), default="")
    # A later release of the source is itself the entry of this version.
    if not any(event.date > latest for event in events):
        said = f"{CHANGED} {earlier.version}: {', '.join(changes or ['Modification_History'])}."
        events.append(Detail(date, version, said))
    return _following(new, earlier, events, version)


def same_version(new: VersionedLabel, earlier: VersionedLabel) -> bytes:
    """Return a new draft of a label with the version and the history that the label has reached."""
    return _following(new, earlier, new.events_after(earlier), earlier.version)


def _following(new: VersionedLabel, earlier: VersionedLabel, events: list[Detail], version: str) -> bytes:
    label = reread(new.data, Product)
    try:
        details = [
            ModificationDetail(modification_date=date, version_id=its_version, description=description)
            for date, its_version, description in (*earlier.history, *(e._replace(version=version) for e in events))
        ]
        label.identification_area.version_id = version
    except ValueError:
        raise RecordError("the earlier label's version or history is not valid") from None
    label.identification_area.modification_history = (
        ModificationHistory(modification_detail=details) if details else None
    )
    return to_xml(label)


def _content(part: Element) -> Iterator[object]:
    for element in part.iter():
        text = " ".join((element.text or "").split())
        yield element.tag, len(element), element.attrib, _OWN_NAME.sub("crosswalk", text)
