"""The files that a folder held when it was read."""

import io
import os
from collections.abc import Mapping
from pathlib import Path
from typing import BinaryIO, Self

from crosswalk.checksums import md5_of_stream
from crosswalk.delivery.storage.scan import ScannedRecord, named_files, scan
from crosswalk.errors import OutputError
from crosswalk.report import REPORT_NAME


class Folder:
    """A folder on disk, or with no `top` an empty one. All paths are relative to the top and use forward slashes."""

    def __init__(self, top: Path | None = None) -> None:
        self.top = top
        self.records: dict[str, ScannedRecord] = {}
        self.files: set[str] = set()
        """Symbolic links count as files, even those that lead to a folder."""
        self.folders: set[str] = set()

    def scan(self) -> Self:
        for path in self._list(""):
            if data := self.read(path):
                record = scan(path, data)
                self.records[path] = record._replace(files=self._files_of(path, data)) if record.named else record
        return self

    def open(self, path: str) -> BinaryIO:
        return open(f"{self.top}/{path}", "rb")

    def open_report(self) -> BinaryIO:
        """Open the report, or an empty stream if there is none."""
        try:
            return self.open(REPORT_NAME) if REPORT_NAME in self.files else io.BytesIO()
        except OSError as error:
            raise _unreadable(error) from None

    def read(self, path: str) -> bytes:
        """Return a file's content, or nothing if the file is missing or cannot be read."""
        try:
            with self.open(path) as file:
                return file.read()
        except OSError:
            return b""

    def md5(self, path: str) -> str:
        try:
            with self.open(path) as file:
                return md5_of_stream(file)
        except OSError as error:
            raise _unreadable(error) from None

    def creation_times(self) -> dict[tuple[str, str], str]:
        """Return the creation time that each archived file's label states, by the file's name and MD5."""
        labels = ((path, record) for path, record in self.records.items() if record.created)
        files = ((record, record.files or named_files(path, self.read(path)).items()) for path, record in labels)
        return {(file.rpartition("/")[2], md5): record.created for record, named in files for file, md5 in named}

    def _list(self, directory: str) -> list[str]:
        """Note every path, and return those that may be records. Hidden folders are skipped."""
        try:
            with os.scandir(f"{self.top}/{directory}") as listing:
                entries = list(listing)
        except OSError:
            return []
        records = []
        for entry in entries:
            path = directory + entry.name
            if entry.is_dir(follow_symlinks=False):
                self.folders.add(path)
                records += [] if entry.name.startswith(".") else self._list(f"{path}/")
            else:
                self.files.add(path)
                if path.endswith(".xml") and not entry.name.startswith(".") and entry.is_file():
                    records.append(path)
        return records

    def _files_of(self, path: str, label: bytes) -> tuple[tuple[str, str], ...]:
        """Data files are not read, because their labels state their checksums."""
        named = named_files(path, label)
        return tuple((file, stated or self.md5(file)) for file, stated in named.items() if file in self.files)


class MemoryFolder(Folder):
    """The files of a run that was given no output folder."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        super().__init__()
        self._contents = files
        self.files.update(files)

    def open(self, path: str) -> BinaryIO:
        return io.BytesIO(self._contents.get(path, b""))

    def _list(self, directory: str) -> list[str]:
        return [path for path in self.files if path.endswith(".xml")]


def _unreadable(error: OSError) -> OutputError:
    return OutputError(f"{error.filename}: cannot be read: {error.strerror}")
