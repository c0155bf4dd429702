"""The `members` check: every primary member of a collection or a bundle has a label, and every label is a member."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from typing import BinaryIO, NamedTuple

from crosswalk.identity.syntax import is_context, version_key
from crosswalk.models.values import quoted
from crosswalk.reading.element import Element
from crosswalk.validation.delivery.named_files import is_number, path_of
from crosswalk.validation.delivery.survey import Label, Survey, is_delivered
from crosswalk.validation.delivery.table_records import declared_line_end, line_end_fault
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.results import Checklist

_ROW = re.compile(r'\s*"?([PS])"?\s*,\s*"?(urn(?::[a-z0-9._+-]+){3,5}(?:::[0-9]+\.[0-9]+)?)"?\s*')
_LONGEST_ROW = 4096


class _Member(NamedTuple):
    identifier: str
    is_primary: bool
    line: int | None
    row: str
    """The start of a message about this member, if it is a row of an inventory."""


class MemberCheck:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self._primary: list[tuple[Checklist, _Member]] = []
        self._listed: set[str] = set()
        self._references: list[tuple[Checklist, int | None, str]] = []

    def check(self, file: RecordFile, label: Label) -> None:
        for reference in file.descendants("Internal_Reference"):
            lid = (reference.value("lid_reference") or reference.value("lidvid_reference")).partition("::")[0]
            if _bundle_of(lid) == _bundle_of(label.lid) and not is_context(lid):
                self._references.append((file.checklist, file.line(reference), lid))
        if not label.is_aggregate:
            return
        file.checklist.ran("members")
        seen = set()
        for member in self._members(file, label):
            if member.identifier in seen:
                _report(file.checklist, member, "is listed twice")
            elif member.is_primary:
                self._primary.append((file.checklist, member))
                if not member.identifier.partition("::")[0].startswith(f"{label.lid}:"):
                    _report(file.checklist, member, f"is a primary member, so its LID must extend {label.lid}")
            seen.add(member.identifier)
        self._listed |= seen

    def finish(self) -> None:
        versions = defaultdict(list)
        for label in self._survey.labels:
            versions[label.lid].append(label.version)
        for checklist, member in self._primary:
            lid, _, version = member.identifier.partition("::")
            if lid not in versions:
                _report(checklist, member, "is a primary member, but has no label here")
            elif version and version not in versions[lid]:
                found = ", ".join(versions[lid])
                _report(checklist, member, f"is a primary member, but its label is of version {found}")
        for checklist, line, lid in self._references:
            if lid not in versions and _bundle_of(lid) in versions:
                checklist.ran("members")
                checklist.add("warning", "members", line, f"{lid} would be in this bundle, but has no label here")
        for label in self._survey.labels:
            # An earlier version may stay beside the one that is listed.
            is_latest = label.version == max(versions[label.lid], key=version_key)
            is_listed = label.lid in self._listed or label.lidvid in self._listed
            if is_latest and not is_listed and (parent := _parent_kind(label)):
                self._survey.report(label.path, "warning", "members", f"no {parent} lists {label.lidvid}")

    def _members(self, file: RecordFile, label: Label) -> Iterator[_Member]:
        for entry in file.root.named("Bundle_Member_Entry"):
            if identifier := entry.value("lidvid_reference") or entry.value("lid_reference"):
                yield _Member(identifier, entry.value("member_status") == "Primary", file.line(entry), "")
        for area in file.root.named("File_Area_Inventory"):
            for entry in area.named("File"):
                # The files check says why a file cannot be read.
                with suppress(OSError), self._survey.tree.open(path_of(entry, label)) as stream:
                    yield from _inventory(file, area, stream)


def _bundle_of(lid: str) -> str:
    return ":".join(lid.split(":")[:4])


def _parent_kind(label: Label) -> str | None:
    """Name what must list a label, if anything.

    Context products and services go to the PDS separately, and a collection at the top is itself the delivery.
    """
    if label.type.startswith(("Product_Bundle", "Product_Context", "Product_Service", "Ingest_")) or not is_delivered(
        label.path
    ):
        return None
    if label.type == "Product_Collection":
        return "bundle" if "/" in label.path else None
    return "inventory"


def _inventory(file: RecordFile, area: Element, stream: BinaryIO) -> Iterator[_Member]:
    name, line = area.value("File/file_name"), file.line(area)
    declared = declared_line_end(next(iter(area.named("Inventory")), area))
    count, end_fault = 0, None
    for count, data in enumerate(iter(lambda: stream.readline(_LONGEST_ROW), b""), 1):
        row, text = f"{name}, row {count}: ", data.decode(errors="replace")
        match = _ROW.fullmatch(text)
        if match is None:
            message = f"{row}{quoted(text)} is not P or S, a comma and a LIDVID; later rows were not read"
            file.add("error", "members", line, message)
            return
        if not end_fault and (end_fault := line_end_fault(data, declared)):
            file.add("error", "members", line, row + end_fault)
        member = _Member(match[2], match[1] == "P", line, row)
        if member.is_primary and "::" not in member.identifier:
            _report(file.checklist, member, "is a primary member, so it needs a version")
        yield member
    for records in area.find("Inventory/records"):
        if not is_number(records.text, count):
            file.add("error", "members", records, f"records is {records.text}, but {name} has {count}")


def _report(checklist: Checklist, member: _Member, fault: str) -> None:
    checklist.add("error", "members", member.line, f"{member.row}{member.identifier} {fault}")
