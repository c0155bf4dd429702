"""The lines of a folder's report, by what they are about. Their fields, which are most of it, stay on the disk."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import BinaryIO

from crosswalk.errors import UsageError
from crosswalk.report import FORMAT, Output, ReportLine, SourceInfo, Status, decode_line

Key = tuple[bool, str, str, Status]


@dataclass(slots=True, eq=False)
class Entry:
    source: SourceInfo
    status: Status
    records: tuple[str, ...]
    """The paths of the labels or SPASE records that it gave."""
    file: BinaryIO
    offset: int
    length: int

    @property
    def id(self) -> str:
        """As a run looks it up."""
        return key_of(self.source)

    @property
    def key(self) -> Key:
        return sort_key(self.source, self.status)

    def read(self) -> bytes:
        self.file.seek(self.offset)
        return self.file.read(self.length)

    def line(self) -> ReportLine:
        return decode_line(self.read(), self.source["path"])

    def remarks(self) -> bytes:
        """Its problems and questions, undecoded."""
        return self.read().rpartition(b'"problems":')[2]


def key_of(source: SourceInfo) -> str:
    identifier = source["id"] or ""
    return identifier.lower() if source["standard"] == "pds4" else identifier


def sort_key(source: SourceInfo, status: Status) -> Key:
    """A line's place in the report, whichever run wrote it."""
    return source["type"] != "Granule", source["path"], source["id"] or "", status


def own_records(outputs: list[Output]) -> tuple[str, ...]:
    """A collection's line goes on to its bundle and to its data files' labels, which are not its own."""
    bundle = next((n for n, output in enumerate(outputs) if n and output["type"] == "Product_Bundle"), None)
    return tuple(output["path"] for output in outputs[:bundle] if output["path"].endswith(".xml"))


def read_entries(file: BinaryIO, name: str) -> Iterator[Entry]:
    offset = 0
    for number, text in enumerate(file, 1):
        if text.strip():
            line = _head(text) or decode_line(text, f"{name}, line {number}")
            try:
                entry = Entry(line["source"], line["status"], own_records(line["outputs"]), file, offset, len(text))
                is_sound = all(isinstance(part, str) for part in (entry.id, *entry.key[1:]))
            except (LookupError, TypeError, AttributeError):
                is_sound = False
            if not is_sound:
                raise UsageError(f"{name}, line {number}: not a line of a crosswalk report")
            yield entry
        offset += len(text)


def report_of(entries: Iterable[Entry]) -> Iterator[bytes]:
    for entry in sorted(entries, key=lambda entry: entry.key):
        text = entry.read()
        yield text if text.endswith(b"\n") else text + b"\n"


def _head(text: bytes) -> ReportLine | None:
    """All before the fields, if the line is whole and as crosswalk writes one."""
    if not text.startswith(b'{"format":%d,"status":' % FORMAT) or not text.endswith(b"}\n"):
        return None
    try:
        head: ReportLine = json.loads(text[: text.index(b',"fields":[')] + b"}")
    except ValueError:
        return None
    return head if "source" in head and "outputs" in head else None
