"""The `members` check: a collection's inventory, and the members of a collection or a bundle."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import BinaryIO, NamedTuple

from crosswalk.models.values import quoted
from crosswalk.reading.element import Element
from crosswalk.validation.delivery.named_files import is_number, open_named
from crosswalk.validation.delivery.trees import Tree
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.results import Checklist

_ROW = re.compile(r'\s*"?([PS])"?\s*,\s*"?(urn(?::[a-z0-9._+-]+){3,5}(?:::[0-9]+\.[0-9]+)?)"?\s*')
_LONGEST_ROW = 4096
_LINE_ENDS = {b"\r\n": "CR LF", b"\n": "LF", b"": "no line end"}


class _Member(NamedTuple):
    identifier: str
    is_primary: bool
    line: int | None
    row: str
    """How a message starts, for a row of an inventory."""


class MemberCheck:
    def __init__(self, tree: Tree) -> None:
        self._tree = tree
        self._primary: list[tuple[Checklist, _Member]] = []

    def check(self, file: RecordFile, folder: str) -> None:
        if file.record.type not in ("Product_Bundle", "Product_Collection"):
            return
        file.checklist.ran("members")
        parent, seen = file.record.id, set()
        for member in self._members(file, folder):
            if member.identifier in seen:
                _report(file.checklist, member, "is listed twice")
            elif member.is_primary:
                self._primary.append((file.checklist, member))
                if not member.identifier.partition("::")[0].startswith(f"{parent}:"):
                    _report(file.checklist, member, f"is a primary member, so its LID must extend {parent}")
            seen.add(member.identifier)

    def finish(self, versions: Mapping[str, Mapping[str, str]]) -> None:
        """Report the primary members for which the delivery, with these versions of each LID, has no label."""
        for checklist, member in self._primary:
            lid, _, version = member.identifier.partition("::")
            if lid not in versions:
                _report(checklist, member, "is a primary member, but has no label here")
            elif version and version not in versions[lid]:
                _report(
                    checklist, member, f"is a primary member, but its label is of version {', '.join(versions[lid])}"
                )

    def _members(self, file: RecordFile, folder: str) -> Iterator[_Member]:
        for entry in file.root.named("Bundle_Member_Entry"):
            if identifier := entry.value("lidvid_reference") or entry.value("lid_reference"):
                yield _Member(identifier, entry.value("member_status") == "Primary", file.line(entry), "")
        for area in file.root.named("File_Area_Inventory"):
            for entry in area.named("File"):
                # The files check says why a file cannot be read.
                with suppress(OSError), open_named(entry, self._tree, folder) as stream:
                    yield from _inventory(file, area, stream)


def _inventory(file: RecordFile, area: Element, stream: BinaryIO) -> Iterator[_Member]:
    name, line = area.value("File/file_name"), file.line(area)
    declared = b"\r\n" if area.value("Inventory/record_delimiter").lower().startswith("carriage") else b"\n"
    count, ends_differ = 0, False
    for count, data in enumerate(iter(lambda: stream.readline(_LONGEST_ROW), b""), 1):
        row, text = f"{name}, row {count}: ", data.decode(errors="replace")
        match = _ROW.fullmatch(text)
        if match is None:
            message = f"{row}{quoted(text)} is not P or S, a comma and a LIDVID; later rows were not read"
            file.add("error", "members", line, message)
            return
        end = next(filter(data.endswith, _LINE_ENDS))
        if end != declared and not ends_differ:
            ends_differ = True
            message = f"{row}it has {_LINE_ENDS[end]}, but record_delimiter says {_LINE_ENDS[declared]}"
            file.add("error", "members", line, message)
        member = _Member(match[2], match[1] == "P", line, row)
        if member.is_primary and "::" not in member.identifier:
            _report(file.checklist, member, "is a primary member, so it needs a version")
        yield member
    for records in area.find("Inventory/records"):
        if not is_number(records.text, count):
            file.add("error", "members", records, f"records is {records.text}, but {name} has {count}")


def _report(checklist: Checklist, member: _Member, fault: str) -> None:
    checklist.add("error", "members", member.line, f"{member.row}{member.identifier} {fault}")
