"""The run in a folder on the server, which `--run` or a project names."""

import os
import threading
from functools import cached_property
from pathlib import Path
from typing import BinaryIO

from crosswalk.errors import RecordError, UsageError
from crosswalk.reading.sources import RECORD_SUFFIXES, Source
from crosswalk.remote import is_identifier
from crosswalk.report import REPORT_NAME
from crosswalk.run.revisit import Revisit

from .command import convert_command
from .run import Run, UnavailableError


class FolderRun:
    """Follows a folder. When a later run replaces the report, the pages show that run."""

    def __init__(
        self, folder: str | os.PathLike[str], decisions: str | os.PathLike[str] | None, base: str = ""
    ) -> None:
        """The relative paths in the folder's report start from `base`."""
        self.name, self._base = os.fspath(folder), base
        self._report = Path(folder).resolve() / REPORT_NAME
        self._decisions = None if decisions is None else self._usable(Path(decisions))
        self._lock = threading.Lock()
        self._unsaved = b""
        """Answers that are only in memory. They are carried over to the next run in the folder."""
        self._stamp = 0, 0
        self._latest: Run | None = None

    def open(self) -> None:
        """Read the run now, so that an error in it is raised at once and the first page does not wait."""
        self.latest().prepare()

    def latest(self) -> Run:
        with self._lock:
            if (stamp := self._report_stamp()) != self._stamp or self._latest is None:
                if self._latest and self._latest.steps and not self._decisions:
                    self._unsaved = self._latest.sheet.content()
                self._latest = _Snapshot(self.name, self._report, self._base, self._decisions, self._unsaved)
                self._stamp = stamp
            return self._latest

    def _report_stamp(self) -> tuple[int, int]:
        try:
            status = self._report.stat()
        except OSError:
            raise UsageError(f"{self.name} holds no {REPORT_NAME}, which `crosswalk convert -o` writes last") from None
        return status.st_mtime_ns, status.st_size

    def _usable(self, decisions: Path) -> Path:
        if decisions.resolve().is_relative_to(self._report.parent):
            raise UsageError(f"{decisions} would become part of the delivery; keep it outside {self.name}")
        if not decisions.parent.is_dir():
            raise UsageError(f"{decisions}: there is no folder {decisions.parent} to save it in")
        return decisions


class _Snapshot(Run):
    def __init__(self, name: str, report: Path, base: str, decisions: Path | None, unsaved: bytes) -> None:
        self._name, self._report, self._base = name, report, base
        try:
            super().__init__(Revisit(report.parent, base=base), unsaved, decisions)
        except (AttributeError, KeyError, TypeError):
            raise UsageError(f"{REPORT_NAME}: a line is not as `crosswalk convert` wrote it") from None
        # A data file is not needed again, and a member of a zip is in memory.
        sources = (
            entry.path for entry in self.report.entries if not entry.is_data and not self._unzipped.get(entry.path)
        )
        paths = {*sources, *self.revisit.settings.references}
        self.moved = sorted(
            path for path in paths if _is_file_name(path) and not os.path.exists(os.path.join(base, path))
        )

    @cached_property
    def command(self) -> str | None:
        """The command that writes the answers into the run's folder."""
        decisions = str(self.sheet.path or "decisions.csv")
        return convert_command(self.report.entries, self.revisit.settings.references, decisions, self._name)

    def source(self, path: str) -> bytes:
        """Read a source. Only files that the report names are read."""
        if unzipped := self._unzipped.get(path):
            return unzipped
        if not _is_file_name(path):
            raise UnavailableError("The source was fetched or read from standard input, so there is no file to show.")
        if not path.lower().endswith(RECORD_SUFFIXES):
            raise UnavailableError(f"{path} is not shown: its name does not end in {', '.join(RECORD_SUFFIXES)}.")
        if not os.path.isfile(os.path.join(self._base, path)):
            hint = (
                ""
                if self._base or os.path.isabs(path)
                else " If it has not, start the server in the folder where the run began."
            )
            raise UnavailableError(f"The source has moved: there is no file at {path}.{hint}")
        try:
            return Source(path, base=self._base).read()
        except RecordError as error:
            raise UnavailableError(f"{os.path.basename(path)}: {error}.") from None

    @cached_property
    def _unzipped(self) -> dict[str, bytes | None]:
        found = (self.revisit.library.source_of(entry.id) for entry in self.report.entries)
        return {source.name: source.data for source in found if source}

    def _open_report(self) -> BinaryIO:
        try:
            return self._report.open("rb")
        except OSError as error:
            raise UsageError(f"{REPORT_NAME} cannot be read: {error.strerror}") from None


def _is_file_name(path: str) -> bool:
    return path != "-" and not is_identifier(path)
