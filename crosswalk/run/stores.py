"""Where a run's files go, and the store that keeps them in memory."""

import io
from collections.abc import Mapping
from typing import Protocol

from crosswalk.conversion.result import File
from crosswalk.report import REPORT_NAME


class Store(Protocol):
    @property
    def files(self) -> Mapping[str, bytes]: ...

    def write(self, files: list[File]) -> None:
        """Store all of one record's files, or raise RecordError and store none."""

    def confuses(self, path: str, other: str) -> bool:
        """Whether two paths that differ only in letter case lead to one file."""

    def add_line(self, line: bytes) -> None: ...

    def finish(self) -> None: ...

    def close(self) -> None: ...


class MemoryStore:
    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self._report = io.BytesIO()

    def write(self, files: list[File]) -> None:
        self.files.update((file.path, file.data) for file in files)

    def confuses(self, path: str, other: str) -> bool:
        return False

    def add_line(self, line: bytes) -> None:
        self._report.write(line)

    def finish(self) -> None:
        self.files[REPORT_NAME] = self._report.getvalue()

    def close(self) -> None:
        self._report.close()
