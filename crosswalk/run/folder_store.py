"""A run's files in a folder."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from crosswalk.atomic import is_temporary, write_whole
from crosswalk.conversion.result import File
from crosswalk.delivery import manifests
from crosswalk.errors import OutputError, RecordError
from crosswalk.report import PARTIAL_REPORT_NAME, REPORT_NAME
from crosswalk.serialization.writer import SIGNATURE


class FolderStore:
    """Replaces only files that crosswalk wrote, never an input. The report comes last, and marks a whole run."""

    def __init__(self, folder: Path, inputs: Iterable[str]) -> None:
        self._folder = folder
        self._root = os.path.realpath(folder)
        self._inputs = inputs
        self._input_locations: set[str] | None = None
        self._listings: dict[str, set[str]] = {}
        self.files = _Written(folder)
        try:
            folder.mkdir(parents=True, exist_ok=True)
            self._retire_earlier_run()
            self._report = os.fdopen(
                os.open(folder / PARTIAL_REPORT_NAME, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o666), "wb"
            )
        except OSError as error:
            raise OutputError(f"{error.filename or folder}: cannot be written: {error.strerror}") from None

    def write(self, files: list[File]) -> None:
        try:
            for file in [file for file in files if self._must_write(file)]:
                write_whole(f"{self._root}/{file.path}", file.data)
        except OSError as error:
            raise self._stopped(files[0].path, error) from None
        self.files.paths.update(dict.fromkeys(file.path for file in files))

    def confuses(self, path: str, other: str) -> bool:
        return (self._folder / path).exists() and (self._folder / path).samefile(self._folder / other)

    def add_line(self, line: bytes) -> None:
        try:
            self._report.write(line)
        except OSError as error:
            raise self._stopped(REPORT_NAME, error) from None

    def finish(self) -> None:
        try:
            self._report.close()
            (self._folder / PARTIAL_REPORT_NAME).replace(self._folder / REPORT_NAME)
        except OSError as error:
            raise self._stopped(REPORT_NAME, error) from None
        self.files.paths[REPORT_NAME] = None

    def close(self) -> None:
        """After a run that was stopped, the partial report is emptied and left as the mark of that."""
        with suppress(OSError):
            self._report.close()
        with suppress(OSError):
            os.truncate(self._folder / PARTIAL_REPORT_NAME, 0)

    def _stopped(self, path: str, error: OSError) -> OutputError:
        return OutputError(f"{self._folder / path}: cannot be written: {error.strerror}. The run is incomplete")

    def _retire_earlier_run(self) -> None:
        """An earlier report and its manifests would be wrong about the files that this run replaces."""
        report, partial = self._folder / REPORT_NAME, self._folder / PARTIAL_REPORT_NAME
        if os.path.lexists(report) and _start_of(report) and not _start_of(report).startswith(b'{"format":'):
            raise OutputError(f"{report} is not a crosswalk report, and is not overwritten; choose another folder")
        earlier = [self._folder / name for name in manifests.NAMES if os.path.lexists(self._folder / name)]
        if earlier and not (report.exists() or partial.exists()):
            raise OutputError(
                f"{earlier[0]} is not from a crosswalk run, and is not overwritten; choose another folder"
            )
        for path in (*earlier, report, partial):
            path.unlink(missing_ok=True)

    def _must_write(self, file: File) -> bool:
        directory, _, name = file.path.rpartition("/")
        if name.casefold() not in self._names_in(directory):
            return True
        path = Path(self._root, file.path)
        if not os.path.lexists(path):
            return True
        if path.is_file() and path.stat().st_size == len(file.data) and path.read_bytes() == file.data:
            return False
        if self._is_input(path):
            raise RecordError(f"its output {self._folder / file.path} is an input of this run, and is not overwritten")
        if SIGNATURE.encode() not in _start_of(Path(self._root, file.owner or file.path)) or path.is_dir():
            raise RecordError(f"{self._folder / file.path} was not written by crosswalk, and is not overwritten")
        return True

    def _names_in(self, directory: str) -> set[str]:
        """What was in a folder before this run. It is made if need be, and must lie inside the output folder."""
        if (names := self._listings.get(directory)) is None:
            parent, _, name = directory.rpartition("/")
            if directory and name.casefold() not in self._names_in(parent):
                with suppress(FileExistsError):
                    os.mkdir(f"{self._root}/{directory}")
                names = set()
            elif (path := Path(self._root, directory)).is_symlink() or path.is_file():
                raise RecordError(
                    f"{self._folder / directory} is a link or a file, where a folder of the output belongs"
                )
            else:
                path.mkdir(exist_ok=True)
                names = {entry.name.casefold() for entry in path.iterdir() if not _remove_if_torn(entry)}
            self._listings[directory] = names
        return names

    def _is_input(self, path: Path) -> bool:
        if self._input_locations is None:
            self._input_locations = {os.path.realpath(name) for name in self._inputs}
        return os.path.realpath(path) in self._input_locations


class _Written(Mapping[str, bytes]):
    """The files of a run in a folder, read only when asked for."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.paths: dict[str, None] = {}

    def __getitem__(self, path: str) -> bytes:
        if path not in self.paths:
            raise KeyError(path)
        return (self._folder / path).read_bytes()

    def __contains__(self, path: object) -> bool:
        return path in self.paths

    def __iter__(self) -> Iterator[str]:
        return iter(self.paths)

    def __len__(self) -> int:
        return len(self.paths)


def _start_of(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(1024)
    except OSError:
        return b""


def _remove_if_torn(path: Path) -> bool:
    """A killed run may have left the temporary file that it was writing."""
    if is_temporary(path.name):
        path.unlink(missing_ok=True)
    return is_temporary(path.name)
