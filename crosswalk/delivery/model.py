"""A delivery as it will be after a run: what its folder holds, with the run's changes laid over that."""

import io
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import BinaryIO

from crosswalk.bundles import readme
from crosswalk.bundles.inventory import read_inventory
from crosswalk.bundles.layout import folder_of, label_path
from crosswalk.checksums import md5_of
from crosswalk.delivery import manifests
from crosswalk.delivery.archived import ArchivedFile
from crosswalk.delivery.storage.folder import Folder
from crosswalk.delivery.storage.report_entries import (
    DATA_FILE,
    ReportEntry,
    own_records,
    read_entries,
    remarks_of,
    report_of,
)
from crosswalk.delivery.storage.scan import ScannedRecord, named_files, scan
from crosswalk.delivery.storage.settings import SETTINGS_NAME, Settings
from crosswalk.delivery.storage.stages import FolderStage, MemoryStage, Stage, folder_stage, is_half_in_place
from crosswalk.errors import OutputError, RecordError
from crosswalk.identity.syntax import DATA_SETS, in_archive, lid_kind, parent_lid
from crosswalk.reading.records import identifiers_at, read_document
from crosswalk.records.result import File, RecordResult
from crosswalk.report import REPORT_NAME, STOPPED_1_0_0, ReportLine, encode_line, with_options


@dataclass(frozen=True)
class Changes:
    """The paths that a run changed in its folder, or with `dry_run` would change. The report is left out."""

    added: tuple[str, ...] = ()
    replaced: tuple[str, ...] = ()
    removed: tuple[str, ...] = ()
    protected: tuple[str, ...] = ()
    """The labels that the run would have written, if a curator had not protected them."""
    kept: tuple[str, ...] = ()
    """The data files that `prune` did not remove, because they may be the only copies."""


class Delivery:
    """Changes wait in the stage until they are committed. `update.Update` decides which changes are allowed."""

    def __init__(self, folder: Folder, report: BinaryIO, stage: Stage, base: str = "") -> None:
        """Read a scanned folder. `base` is the folder that the report's relative paths start from.

        Raises OutputError if the folder's report or manifests are not crosswalk's.
        """
        _check_ownership(folder, report)
        report.seek(0)
        entries = list(read_entries(report, f"{folder.top}/{REPORT_NAME}"))
        self.folder, self.stage, self.base = folder, stage, base
        self.records = dict(folder.records)
        self.settings = Settings()
        if SETTINGS_NAME in folder.files:
            self.settings = Settings.decode(self.shown(SETTINGS_NAME), folder.read(SETTINGS_NAME))
        self.archived = {file.label: file for file in self._archived_files(entries)}
        """The data files that the folder held before the run and still holds, by the paths of their labels."""
        # A line is no longer true once its output has been deleted.
        self.entries = [e for e in entries if not e.records or e.records[0] in self.records or self._has_file(e)]
        self.lost = {path for entry in entries for path in entry.records if path not in self.records}
        """The labels and records that the report lists and the folder lacks."""
        self.edited = set(self._edited_labels())
        """The unprotected labels that hold a curator's edit."""
        self.overwritten: list[str] = []
        """The edited labels that the run has replaced or removed."""
        self.granules = {
            entry.records[0]: entry
            for entry in self.entries
            if entry.records and entry.records[0] in self.archived and not entry.is_data
        }
        """The lines of the Granules and Documents that share the label of an archived file, by that label's path."""
        self.collections = {
            entry.id: self.records[entry.records[0]].lid
            for entry in self.entries
            if entry.source["type"] in DATA_SETS and entry.records and entry.records[0] in self.records
        }
        """The LID that each data set's collection had before the run."""
        self.removed = folder.files & {STOPPED_1_0_0}
        self.protected: set[str] = set()
        self.kept: set[str] = set()
        self._indexed: list[ReportEntry] | None = None
        self._by_record: dict[str, list[ReportEntry]] = {}
        self._folders = set(folder.folders)
        self._spellings = {path.lower(): path for path in folder.files} if stage.ignores_case else {}

    def has(self, path: str) -> bool:
        return path in self.stage.paths or (path in self.folder.files and path not in self.removed)

    def read(self, path: str) -> bytes:
        return self.stage.read(path) if path in self.stage.paths else self.folder.read(path)

    def labels(self) -> dict[str, ScannedRecord]:
        """Return the labels that are part of the delivery."""
        return {path: record for path, record in self.records.items() if record.is_delivered}

    def archive_bundles(self, entries: Iterable[ReportEntry]) -> list[str]:
        """Return the LIDs of the bundles in an archive that hold the collections of these lines."""
        labels = (self.records.get(path) for entry in entries for path in entry.records[:1])
        lids = (label.lid for label in labels if label and label.is_delivered and lid_kind(label.lid) == "collection")
        return sorted({parent_lid(lid) for lid in lids if in_archive(lid)})

    def entries_of(self, path: str) -> list[ReportEntry]:
        """Return the lines whose sources were converted to this label. Call it only between the rounds of a run."""
        if self._indexed is not self.entries:
            self._indexed, self._by_record = self.entries, {}
            for entry in self.entries:
                for each in entry.records:
                    self._by_record.setdefault(each, []).append(entry)
        return self._by_record.get(path, [])

    def listed_members(self, path: str) -> set[str]:
        """Return the LIDVIDs or LIDs that a bundle's label or a collection's inventory lists, if it can be read."""
        label = self.records[path]
        try:
            if lid_kind(label.lid) == "collection":
                return {member for file, _ in label.files for member in read_inventory(self.read(file), versions=True)}
            root = read_document(self.read(path)).root
        except RecordError:
            return set()
        tags = ("lid_reference", "lidvid_reference")
        return {member for tag in tags for member in identifiers_at(root, f"Bundle_Member_Entry/{tag}")}

    def is_curators_readme(self, path: str) -> bool:
        """Tell whether the folder has a readme here that is neither generated nor a copy of an archived document."""
        if not path.endswith(f"/{readme.FILE_NAME}") or path not in self.folder.files:
            return False
        text = self.folder.read(path)
        documents = (
            md5 for label in self.folder.records.values() if label.type == "Document" for _, md5 in label.files
        )
        return readme.SIGNATURE not in text and md5_of(text) not in documents

    def spelling(self, path: str) -> str:
        """Return the path as the folder spells it. Letter case counts in a ResourceID, but not on every file system."""
        return self._spellings.get(path.lower(), path) if self._spellings else path

    def location(self, path: str) -> str:
        return str(self.folder.top / path) if self.folder.top else path

    def shown(self, path: str) -> str:
        """Return a file's name for a message. Messages go into the report, where paths start from `base`."""
        return os.path.relpath(self.location(path), self.base) if self.base and self.folder.top else self.location(path)

    def is_there(self, path: str, data: bytes | Path, md5: str | None = None) -> bool:
        """Tell whether the folder already has this content at this path."""
        if isinstance(data, Path):
            return data == Path(self.location(path))
        record = self.folder.records.get(path)
        return record.md5 == md5 if record and md5 else self.folder.read(path) == data

    def check_room(self, path: str) -> None:
        """Raise RecordError if a folder is in the way of a file, or a file is in the way of one of its folders."""
        if path in self._folders:
            raise RecordError(f"{self.shown(path)} was not written by crosswalk, and is not overwritten")
        while (path := folder_of(path)) and path not in self._folders:
            if self.has(path):
                raise RecordError(f"{self.shown(path)} is a link or a file, where a folder of the output belongs")

    def write(self, record: File, companions: list[File]) -> None:
        """Write a SPASE record, or a label with the files that it describes."""
        assert isinstance(record.data, bytes)
        earlier, files = self.records.get(record.path), {}
        has_data = any(isinstance(file.data, Path) for file in companions) or bool(earlier and earlier.files)
        named = named_files(record.path, record.data) if has_data else {}
        for file in companions:
            self.put(file.path, file.data)
            files[file.path] = named[file.path] if isinstance(file.data, Path) else md5_of(file.data)
        for path, md5 in earlier.files if earlier else ():
            if path in named:
                # A curator may have put a Granule's file beside its label.
                files.setdefault(path, md5)
            elif earlier and earlier.owns_its_files and not self.is_curators_readme(path):
                self.discard(path)
        self.rewrite(record.path, record.data, tuple(files.items()))
        self._forget_edit(record.path, is_lost=record.path in self.stage.paths)

    def rewrite(self, path: str, data: bytes, files: tuple[tuple[str, str], ...] | None = None) -> None:
        """Change a label or record. Unless `files` is given, it describes the same files as before."""
        record = scan(path, data)._replace(files=self.records[path].files if files is None else files)
        self.records[path] = record
        self.put(path, data, record.md5)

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
        """Remove a record, or a label with the files that crosswalk generated for it, but never a data file."""
        record = self.records.pop(path)
        for each in (path, *(dict(record.files) if record.owns_its_files else ())):
            if not self.is_curators_readme(each):
                self.discard(each)
        self._forget_edit(path, is_lost=True)

    def discard(self, path: str) -> None:
        self.stage.drop(path)
        if path in self.folder.files:
            self.removed.add(path)

    def new_entry(self, result: RecordResult, options: dict[str, str]) -> ReportEntry:
        records, remarks = own_records(result.outputs), remarks_of(result.problems)
        place = self._store(with_options(result.line, options))
        return ReportEntry(result.source, result.status, records, remarks, True, *place)

    def amend(self, entry: ReportEntry, change: Callable[[ReportLine], None]) -> None:
        change(line := entry.line())
        entry.records, entry.remarks = own_records(line["outputs"]), remarks_of(line["problems"])
        entry.file, entry.offset, entry.length = self._store(encode_line(line))

    def write_settings(self) -> None:
        self.settings = replace(self.settings, edited=tuple(sorted(self.edited)))
        if data := self.settings.encoded():
            self.put(SETTINGS_NAME, data)
        else:
            self.discard(SETTINGS_NAME)

    def changes(self) -> Changes:
        written, existing = set(self.stage.paths), self.folder.files
        groups = (written - existing, written & existing, self.removed, self.protected, self.kept - self.removed)
        return Changes(*(tuple(sorted(path for path in paths if not path.startswith("."))) for paths in groups))

    def _store(self, line: bytes) -> tuple[BinaryIO, int, int]:
        offset = self.stage.lines.seek(0, io.SEEK_END)
        self.stage.lines.write(line)
        return self.stage.lines, offset, len(line)

    def _forget_edit(self, path: str, *, is_lost: bool) -> None:
        if path in self.edited:
            self.edited.remove(path)
            self.overwritten += [path] if is_lost else []

    def _has_file(self, entry: ReportEntry) -> bool:
        return entry.records[0] in self.archived

    def _archived_files(self, entries: list[ReportEntry]) -> Iterator[ArchivedFile]:
        """Find the data files by their labels and by the report, since a curator may have deleted either."""
        converted = sorted((entry for entry in entries if entry.records), key=lambda entry: entry.is_data)
        by_label = {entry.records[0]: entry for entry in converted}

        def archived(label: str, lid: str, path: str, md5: str, times: tuple[str, str] | None) -> ArchivedFile:
            lines, read = (
                (by_label.get(label), by_label.get(label_path(parent_lid(lid)))),
                partial(self.folder.read, label),
            )
            return ArchivedFile(label, lid, path, self.location(path), md5, times, *lines, self.base, read)

        for label, record in self.labels().items():
            if record.files and not record.owns_its_files and (label not in by_label or by_label[label].is_data):
                yield archived(label, record.lid, *record.files[0], record.times)
        for label, entry in by_label.items():
            for output in entry.line()["outputs"] if entry.is_data and label not in self.records else ():
                if output["type"] == DATA_FILE and output["path"] in self.folder.files:
                    yield archived(label, entry.id, output["path"], self.folder.md5(output["path"]), None)

    def _edited_labels(self) -> Iterator[str]:
        """Compare the labels with the checksum manifest. A change of line ends, as git may make, is no edit."""
        written = manifests.read_checksums(self.folder.read(manifests.CHECKSUMS)) if self.records else {}
        for path, record in self.records.items():
            if record.is_signed and written.get(path, record.md5) != record.md5:
                if written[path] != md5_of(self.folder.read(path).replace(b"\r\n", b"\n")):
                    yield path
            elif record.is_signed and path in self.settings.edited:
                yield path


@contextmanager
def open_delivery(top: Path | None, *, dry_run: bool = False, base: str = "") -> Iterator[Delivery]:
    """Lock and read a folder, and commit the changes at the end unless an error is raised.

    With no folder, or with `dry_run`, the changes stay in memory.
    """
    if top and dry_run and is_half_in_place(top):
        raise OutputError(f"{top}: a run is putting its files in place, or was killed then; a real run completes it")
    with ExitStack() as stack:
        stage = stack.enter_context(folder_stage(top)) if top and not dry_run else MemoryStage()
        folder = Folder(top).scan() if top else Folder()
        with folder.open_report() as report:
            yield (delivery := Delivery(folder, report, stage, base))
            if isinstance(stage, FolderStage):
                delivery.write_settings()
                stage.write_report(report_of(delivery.entries))
        if isinstance(stage, FolderStage):
            stage.commit(delivery.removed, folder.files)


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
