"""Archived data files, and the rule that protects them: a run never destroys the only copy unless it is forced to."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from crosswalk.checksums import md5_of_file
from crosswalk.delivery.storage.report_entries import ReportEntry
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import version_key
from crosswalk.models.times import chronological
from crosswalk.reading.records import read_document
from crosswalk.records.result import ArchivedCopy
from crosswalk.report import DOCUMENT, Original, SourceInfo

_PROVENANCE = "Observation_Area/Discipline_Area/Provenance/*/*"
_SIZE_AND_MD5 = re.compile(r"(\d+).*\b([0-9a-f]{32})\b")


@dataclass(eq=False)
class ArchivedFile:
    """A data file or a document in a delivery."""

    label: str
    """The path of its label, which a curator may have deleted."""
    lid: str
    path: str
    location: str
    """Where the file is on disk."""
    md5: str
    times: tuple[str, str] | None
    entry: ReportEntry | None
    """The file's line of the report, unless the report was deleted."""
    collection: ReportEntry | None
    """The line that its data set had before the run."""
    base: str
    """The folder that the report's relative paths start from."""
    read_label: Callable[[], bytes]

    def is_replaced_by(self, source: SourceInfo, md5: str, times: tuple[str, str] | None) -> bool:
        """Tell whether a file may take this one's place: it is the same file, an edit of it, or a later version."""
        if self.entry is None:
            return self.has_content(md5)
        own = self.entry.source
        if self.has_content(md5) and os.path.basename(source["path"]) == os.path.basename(own["path"]):
            return True
        if self.source_location == os.path.realpath(os.path.join(self.base, source["path"])):
            # Next year's file may be saved under last year's name, and that is no edit.
            return _overlap(self.times, times)
        return source["type"] == own["type"] and is_later(source["version"], own["version"])

    def has_content(self, md5: str) -> bool:
        """Tell whether a file with this checksum is the archived file, or the original that it is a copy of."""
        return md5 in (self.md5, self._original_md5)

    def may_be_copied_at(self, location: str) -> bool:
        """Tell whether a file may be the archived copy itself, as opposed to a source."""
        return self._original is not None or os.path.realpath(location) == os.path.realpath(self.location)

    @property
    def is_document(self) -> bool:
        return self.entry is not None and self.entry.source["type"] == DOCUMENT

    @cached_property
    def data_set(self) -> str:
        """The ResourceID of its data set, or an empty string if the report does not tell."""
        if self.collection:
            return self.collection.id
        return self.entry.line().get("data_set", "") if self.entry else ""

    @cached_property
    def has_unchanged_source(self) -> bool:
        """True if the file that was archived still exists outside the delivery, with the same content."""
        if self.source_location is None or not os.path.isfile(self.source_location):
            return False
        try:
            return (
                not os.path.samefile(self.source_location, self.location)
                and md5_of_file(self.source_location) == self._original_md5
            )
        except OSError:
            return False

    def as_copy(self) -> ArchivedCopy | None:
        """Return what is needed to label the file again. That is impossible without its line of the report."""
        if self.entry is None:
            return None
        source, line = self.entry.source, self.entry.line()
        return ArchivedCopy(
            self.label,
            self.lid,
            self.path,
            self.md5,
            source,
            self._original,
            self.data_set,
            line["assumed"],
            line.get("notes", {}),
        )

    @cached_property
    def source_location(self) -> str | None:
        return os.path.realpath(os.path.join(self.base, self.entry.source["path"])) if self.entry else None

    @property
    def _original_md5(self) -> str:
        return self._original["md5"] if self._original else self.md5

    @cached_property
    def _original(self) -> Original | None:
        """Describe the file that this one is a rewritten copy of, if it is one."""
        if self.entry is None or "rewritten" not in self.entry.remarks.codes:
            return None
        return self.entry.line().get("original") or _original_in(self.read_label())


def is_later(version: str | None, other: str | None) -> bool:
    """A file with no version in its name is neither later nor earlier than another."""
    return bool(version and other and version_key(version) > version_key(other))


def _overlap(first: tuple[str, str] | None, second: tuple[str, str] | None) -> bool:
    if first is None or second is None:
        return True
    starts, stops = zip(first, second, strict=True)
    return max(map(chronological, starts)) <= min(map(chronological, stops))


def _original_in(label: bytes) -> Original | None:
    """Read the original's description from a label of 1.1.0, whose report did not have it."""
    try:
        root = read_document(label).root
    except RecordError:
        return None
    said = {part.findtext("local_id"): part.findtext("description", "") for part in root.raw.iterfind(_PROVENANCE)}
    facts = _SIZE_AND_MD5.search(said.get("original_file", ""))
    if facts is None:
        return None
    return Original(
        size=int(facts[1]), md5=facts[2], cause=said.get("derivation_of_file", ""), rewriting=said.get("rewriting", "")
    )
