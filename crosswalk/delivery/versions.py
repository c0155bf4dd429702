"""A product's version and history, given the label that it had before."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple
from xml.etree.ElementTree import Element

from crosswalk.bundles.bundle_label import CHANGED
from crosswalk.identity.syntax import version_key
from crosswalk.reading.decoding import decode
from crosswalk.reading.xml_text import parse_xml, with_true_declaration
from crosswalk.standards import escape

_OWN_NAME = re.compile(r"crosswalk [0-9][\w.+]*\w")
_AREAS = ("Identification_Area", "Context_Area", "Observation_Area")
_VERSION = re.compile(r"(?<=<version_id>)[^<]*")
_HISTORY = re.compile(
    r" *<Modification_History>.*</Modification_History>\s*?\n|(?=    <License_Information>|  </Identification_Area>)",
    re.DOTALL,
)


class Detail(NamedTuple):
    date: str
    version: str
    description: str

    @property
    def event(self) -> tuple[str, str]:
        return self.date, " ".join(self.description.split())


class Label:
    """As far as versions go. Raises RecordError if it is not XML."""

    def __init__(self, data: bytes) -> None:
        self.data = data
        self._root = parse_xml(with_true_declaration(decode(data)[0]))[0]
        self.version = self._root.findtext("Identification_Area/version_id", "").strip()
        self.history = [
            Detail(*(found.findtext(tag, "").strip() for tag in ("modification_date", "version_id", "description")))
            for found in self._root.iterfind("Identification_Area/Modification_History/Modification_Detail")
        ]

    def parts(self) -> dict[str, list[object]]:
        """What it says, less its version and history, its layout, and the version of the software that wrote it."""
        parts: dict[str, list[object]] = {}
        for child in self._root:
            for part in child if child.tag in _AREAS else (child,):
                if part.tag not in ("version_id", "Modification_History"):
                    parts.setdefault(part.tag, []).extend(_content(part))
        return parts

    def events_after(self, earlier: "Label") -> list[Detail]:
        """The entries that its source gives it and the earlier label lacks."""
        known = {detail.event for detail in earlier.history}
        return [new for new in self.history if new.event not in known and not new.description.startswith(CHANGED)]


def next_version(new: Label, earlier: Label, other_changes: Iterable[str], date: str) -> bytes:
    """The earlier label if nothing has changed. Otherwise the new one, as the next minor version."""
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


def same_version(new: Label, earlier: Label) -> bytes:
    """A new draft of a label keeps the version and the history that it has reached."""
    return _following(new, earlier, new.events_after(earlier), earlier.version)


def _following(new: Label, earlier: Label, events: list[Detail], version: str) -> bytes:
    details = "".join(
        "      <Modification_Detail>\n"
        f"        <modification_date>{escape(detail.date)}</modification_date>\n"
        f"        <version_id>{escape(detail.version)}</version_id>\n"
        f"        <description>{escape(detail.description)}</description>\n"
        "      </Modification_Detail>\n"
        for detail in (*earlier.history, *(event._replace(version=version) for event in events))
    )
    history = details and f"    <Modification_History>\n{details}    </Modification_History>\n"
    text = _VERSION.sub(version, new.data.decode(), count=1)
    return _HISTORY.sub(lambda _: history, text, count=1).encode()


def _content(part: Element) -> Iterator[object]:
    for element in part.iter():
        text = " ".join((element.text or "").split())
        yield element.tag, len(element), element.attrib, _OWN_NAME.sub("crosswalk", text)
