"""An index of a folder's report. The lines' fields, which are most of the report, stay on disk until needed."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import BinaryIO, NamedTuple

from crosswalk.errors import UsageError
from crosswalk.report import Output, Problem, ReportLine, SourceInfo, Status, decode_line

Key = tuple[bool, str, str, Status]
DATA_FILE = "Data"
"""The type of an output that is an archived data file or document."""

_IDENTIFIERS = (re.compile(r"spase://[^\s\"]*[^\s\".,;]"), re.compile(r"urn(?::[\w.-]*\w)+"))


class Remarks(NamedTuple):
    """What a line's problems say about its record."""

    codes: frozenset[str]
    unresolved: frozenset[str]
    """The identifiers in the warnings about references that could not be resolved."""


@dataclass(slots=True, eq=False)
class ReportEntry:
    """One line of the report."""

    source: SourceInfo
    status: Status
    records: tuple[str, ...]
    """The paths of the labels or SPASE records that the source was converted to."""
    remarks: Remarks
    has_options: bool
    """False for a line of 1.0.0, which did not record the options of its run."""
    file: BinaryIO
    offset: int
    length: int

    @property
    def id(self) -> str:
        """The identifier by which a run looks up the source."""
        return key_of(self.source)

    @property
    def key(self) -> Key:
        return sort_key(self.source, self.status)

    @property
    def is_data(self) -> bool:
        return self.source["standard"] == "data"

    def read(self) -> bytes:
        self.file.seek(self.offset)
        return self.file.read(self.length)

    def line(self) -> ReportLine:
        return decode_line(self.read(), self.source["path"])

    def source_version(self) -> str:
        """Return the version of the PDS4 label or the data file that the line is about."""
        if self.is_data:
            return self.source["version"] or ""
        fields = self.line()["fields"]
        return next((found["value"] for found in fields if found["path"].endswith("_Area/version_id")), "")


def key_of(source: SourceInfo) -> str:
    identifier = source["id"] or ""
    return identifier.lower() if source["standard"] == "pds4" else identifier


def sort_key(source: SourceInfo, status: Status) -> Key:
    """Return a line's place in the report, which does not depend on the run that wrote the line."""
    return source["type"] != "Granule", source["path"], source["id"] or "", status


def own_records(outputs: list[Output]) -> tuple[str, ...]:
    """A collection's line also lists its bundle and then its data files' labels, and those are not its own."""
    bundle = next((n for n, output in enumerate(outputs) if n and output["type"] == "Product_Bundle"), None)
    return tuple(output["path"] for output in outputs[:bundle] if output["path"].endswith(".xml"))


def remarks_of(problems: list[Problem]) -> Remarks:
    unresolved = identifiers_in(each["message"] for each in problems if each.get("code") == "unresolved")
    return _shared(Remarks(frozenset(each.get("code", "") for each in problems), frozenset(unresolved)))


def identifiers_in(texts: Iterable[str]) -> set[str]:
    """Find the SPASE IDs and LIDs in some texts. An ID with a space in it is cut at the space."""
    text = "\n".join(texts)
    return {found for pattern in _IDENTIFIERS for found in pattern.findall(text)}


def read_entries(file: BinaryIO, name: str) -> Iterator[ReportEntry]:
    """Index a report. Raises UsageError at a line that crosswalk cannot have written."""
    offset = 0
    for number, text in enumerate(file, 1):
        if text.strip():
            line = decode_line(text, f"{name}, line {number}")
            try:
                records, remarks = own_records(line["outputs"]), remarks_of(line["problems"])
                entry = ReportEntry(
                    line["source"], line["status"], records, remarks, "questions" in line, file, offset, len(text)
                )
                is_sound = all(isinstance(part, str) for part in (entry.id, *entry.key[1:]))
            except (LookupError, TypeError, AttributeError):
                is_sound = False
            if not is_sound:
                raise UsageError(f"{name}, line {number}: not a line of a crosswalk report")
            yield entry
        offset += len(text)


def report_of(entries: Iterable[ReportEntry]) -> Iterator[bytes]:
    for entry in sorted(entries, key=lambda entry: entry.key):
        text = entry.read()
        yield text if text.endswith(b"\n") else text + b"\n"


@lru_cache(maxsize=256)
def _shared(remarks: Remarks) -> Remarks:
    """Thousands of lines have the same remarks, and can share one object."""
    return remarks
