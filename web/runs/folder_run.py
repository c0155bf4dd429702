"""The run in a folder on the server, as `--run` names it. No file is read that its report does not name."""

import os
import threading
from pathlib import Path
from typing import BinaryIO

from crosswalk.errors import RecordError, UsageError
from crosswalk.reading.sources import RECORD_SUFFIXES, Source
from crosswalk.remote import is_identifier
from crosswalk.report import REPORT_NAME

from .run import Run, UnavailableError


class FolderRun:
    """Follows the folder: once a later run has replaced the report, that one is shown."""

    def __init__(self, folder: str | os.PathLike[str]) -> None:
        self.name = os.fspath(folder)
        self._report = Path(folder).resolve() / REPORT_NAME
        self._lock = threading.Lock()
        self._latest = _Snapshot(self._report, self._stamp())

    def latest(self) -> Run:
        with self._lock:
            if (stamp := self._stamp()) != self._latest.stamp:
                self._latest = _Snapshot(self._report, stamp)
            return self._latest

    def _stamp(self) -> tuple[int, int]:
        try:
            status = self._report.stat()
        except OSError:
            raise UsageError(f"{self.name} holds no {REPORT_NAME}, which `crosswalk convert -o` writes last") from None
        return status.st_mtime_ns, status.st_size


class _Snapshot(Run):
    def __init__(self, report: Path, stamp: tuple[int, int]) -> None:
        self._report, self.stamp = report, stamp
        try:
            super().__init__(REPORT_NAME)
        except (AttributeError, KeyError, TypeError):
            raise UsageError(f"{REPORT_NAME}: a line is not as `crosswalk convert` wrote it") from None

    def source(self, path: str) -> bytes:
        if path == "-" or is_identifier(path):
            raise UnavailableError("The source was fetched or read from standard input, so there is no file to show.")
        if not path.lower().endswith(RECORD_SUFFIXES):
            raise UnavailableError(f"{path} is not shown: its name does not end in {', '.join(RECORD_SUFFIXES)}.")
        if not os.path.isfile(path):
            hint = "" if os.path.isabs(path) else " If it has not, start the server in the folder where the run began."
            raise UnavailableError(f"The source has moved: there is no file at {path}.{hint}")
        return _read(path)

    def output(self, path: str) -> bytes:
        folder = self._report.parent
        if not (os.path.isfile(folder / path) and (folder / path).resolve().is_relative_to(folder)):
            raise UnavailableError(f"{path} is not in the run's folder.")
        return _read(str(folder / path))

    def _open_report(self) -> BinaryIO:
        try:
            return self._report.open("rb")
        except OSError as error:
            raise UsageError(f"{REPORT_NAME} cannot be read: {error.strerror}") from None


def _read(path: str) -> bytes:
    try:
        return Source(path).read()
    except RecordError as error:
        raise UnavailableError(f"{os.path.basename(path)}: {error}.") from None
