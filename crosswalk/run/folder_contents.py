"""A delivery as it will be: what its folder holds, with a run's files and lines laid over that."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

from crosswalk.bundles.layout import folder_of
from crosswalk.checksums import md5_of
from crosswalk.delivery import manifests
from crosswalk.delivery.entries import Entry, read_entries
from crosswalk.delivery.folder import Folder, Holding, delivered_labels, holding_of, named_files
from crosswalk.delivery.stages import Stage
from crosswalk.errors import OutputError, RecordError
from crosswalk.records.result import File
from crosswalk.report import REPORT_NAME, STOPPED_1_0_0, ReportLine, SourceInfo, Status, encode_line


@dataclass(frozen=True)
class Changes:
    """What a run did to its folder, or with `dry_run` would do, by path. The report is left out."""

    added: tuple[str, ...] = ()
    replaced: tuple[str, ...] = ()
    removed: tuple[str, ...] = ()
    protected: tuple[str, ...] = ()
    """What it would have written, had a curator not protected it."""


class Contents:
    def __init__(self, folder: Folder, report: BinaryIO, stage: Stage) -> None:
        """Raises OutputError for a folder whose report or manifests are someone else's."""
        _check_ownership(folder, report)
        report.seek(0)
        entries = list(read_entries(report, f"{folder.top}/{REPORT_NAME}"))
        self.folder = folder
        self.stage = stage
        self.holdings = dict(folder.holdings)
        # A line whose output was deleted is no longer true.
        self.entries = [entry for entry in entries if not entry.records or entry.records[0] in self.holdings]
        self.lost = {path for entry in entries for path in entry.records if path not in self.holdings}
        """The labels and records that the report lists and the folder lacks."""
        self.removed = folder.files & {STOPPED_1_0_0}
        self.protected: set[str] = set()
        self._folders = set(folder.folders)
        self._spellings = {path.lower(): path for path in folder.files} if stage.ignores_case else {}

    def has(self, path: str) -> bool:
        return path in self.stage.paths or (path in self.folder.files and path not in self.removed)

    def read(self, path: str) -> bytes:
        return self.stage.read(path) if path in self.stage.paths else self.folder.read(path)

    def labels(self) -> dict[str, Holding]:
        return delivered_labels(self.holdings)

    def spelling(self, path: str) -> str:
        """A ResourceID's letter case counts, but not on every file system."""
        return self._spellings.get(path.lower(), path) if self._spellings else path

    def check_room(self, path: str) -> None:
        if path in self._folders:
            raise RecordError(f"{self.shown(path)} was not written by crosswalk, and is not overwritten")
        while (path := folder_of(path)) and path not in self._folders:
            if self.has(path):
                raise RecordError(f"{self.shown(path)} is a link or a file, where a folder of the output belongs")

    def shown(self, path: str) -> str:
        return str(self.folder.top / path) if self.folder.top else path

    def write(self, record: File, companions: list[File]) -> None:
        """A label and the files that go with it, or a SPASE record. Files that it named before go."""
        assert isinstance(record.data, bytes)
        has_data = any(isinstance(file.data, Path) for file in companions)
        stated = named_files(record.path, record.data) if has_data else {}
        files = {}
        for file in companions:
            self.put(file.path, file.data)
            files[file.path] = stated[file.path] if isinstance(file.data, Path) else md5_of(file.data)
        if earlier := self.holdings.get(record.path):
            for path in dict(earlier.files).keys() - files.keys():
                self.discard(path)
        self.rewrite(record.path, record.data, tuple(files.items()))

    def rewrite(self, path: str, data: bytes, files: tuple[tuple[str, str], ...] | None = None) -> None:
        """A label or record, by default with the files that it has."""
        holding = holding_of(path, data)._replace(files=self.holdings[path].files if files is None else files)
        self.holdings[path] = holding
        self.put(path, data, holding.md5)

    def put(self, path: str, data: bytes | Path, md5: str | None = None) -> None:
        self.removed.discard(path)
        if path in self.folder.files and self.is_there(path, data, md5):
            self.stage.drop(path)
            return
        self.stage.put(path, data)
        if self.stage.ignores_case:
            self._spellings[path.lower()] = path
        while (path := folder_of(path)) and path not in self._folders:
            self._folders.add(path)

    def remove(self, path: str) -> None:
        """A label with its files, or a record."""
        for each in (path, *dict(self.holdings.pop(path).files)):
            self.discard(each)

    def discard(self, path: str) -> None:
        self.stage.drop(path)
        if path in self.folder.files:
            self.removed.add(path)

    def new_entry(self, source: SourceInfo, status: Status, records: tuple[str, ...], line: bytes) -> Entry:
        offset = self.stage.lines.seek(0, io.SEEK_END)
        self.stage.lines.write(line)
        return Entry(source, status, records, self.stage.lines, offset, len(line))

    def amend(self, entry: Entry, change: Callable[[ReportLine], None]) -> None:
        change(line := entry.line())
        amended = self.new_entry(entry.source, entry.status, entry.records, encode_line(line))
        entry.file, entry.offset, entry.length = amended.file, amended.offset, amended.length

    def changes(self) -> Changes:
        def listed(paths: set[str]) -> tuple[str, ...]:
            return tuple(sorted(path for path in paths if not path.startswith(".")))

        written, existing = set(self.stage.paths), self.folder.files
        return Changes(*map(listed, (written - existing, written & existing, self.removed, self.protected)))

    def is_there(self, path: str, data: bytes | Path, md5: str | None = None) -> bool:
        if isinstance(data, Path):
            return data == Path(self.shown(path))
        held = self.folder.holdings.get(path)
        return held.md5 == md5 if held and md5 else self.folder.read(path) == data


def _check_ownership(folder: Folder, report: BinaryIO) -> None:
    foreign = [name for name in manifests.NAMES if name in folder.files]
    if taken := sorted(folder.folders.intersection((REPORT_NAME, *manifests.NAMES))):
        name, cause = taken[0], "is a folder"
    elif report.read(10) not in (b"", b'{"format":'):
        name, cause = REPORT_NAME, "is not a crosswalk report"
    elif foreign and folder.files.isdisjoint((REPORT_NAME, STOPPED_1_0_0)):
        name, cause = foreign[0], "is not from a crosswalk run"
    else:
        return
    raise OutputError(f"{folder.top}/{name} {cause}, and is not overwritten; choose another folder")
