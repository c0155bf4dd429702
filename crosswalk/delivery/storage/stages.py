"""Where a run's files wait until all of them are ready: in memory, or in a hidden part of the output folder."""

import io
import json
import os
import shutil
from collections.abc import Collection, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from itertools import count
from pathlib import Path
from typing import BinaryIO, Protocol

from crosswalk.atomic import sync, write_new
from crosswalk.bundles.layout import folder_of
from crosswalk.delivery.storage.folder import Folder
from crosswalk.delivery.storage.scan import is_signed, named_files
from crosswalk.errors import OutputError, UsageError
from crosswalk.report import REPORT_NAME, STAGE_NAME

_LOCK = ".crosswalk.lock"
_JOURNAL = "journal.json"
_JOURNAL_FORMAT = 1
_SECONDS_FOR_A_KILLED_RUN = 0.5
"""A killed run's workers share its lock, and take a moment to end."""

_Steps = list[tuple[str, str | None]]
"""Each path of the output folder, with the staged file that takes its place, or None to remove it."""


class Stage(Protocol):
    lines: BinaryIO
    """The run's lines of the report, in the order in which they were written."""
    ignores_case: bool

    @property
    def paths(self) -> Collection[str]: ...

    def put(self, path: str, data: bytes | Path) -> None: ...

    def read(self, path: str) -> bytes: ...

    def drop(self, path: str) -> None: ...

    def scratch(self) -> AbstractContextManager[Path]:
        """Provide a folder in which workers can make the files that are too large for `put` to take as bytes."""


class MemoryStage:
    def __init__(self) -> None:
        self.lines: BinaryIO = io.BytesIO()
        self.ignores_case = False
        self.paths: dict[str, bytes] = {}

    def put(self, path: str, data: bytes | Path) -> None:
        """Stage a file. A data file is not read, and only its name is kept."""
        if isinstance(data, Path):
            data.unlink()
        self.paths[path] = b"" if isinstance(data, Path) else data

    def read(self, path: str) -> bytes:
        return self.paths[path]

    def drop(self, path: str) -> None:
        self.paths.pop(path, None)

    @contextmanager
    def scratch(self) -> Iterator[Path]:
        from tempfile import TemporaryDirectory

        with TemporaryDirectory(prefix="crosswalk-") as folder:
            yield Path(folder)


class FolderStage:
    """Nothing in the folder changes before `commit`. From there on, a journal lets the next run finish the work."""

    def __init__(self, folder: Path, lines: BinaryIO) -> None:
        # From Python 3.12 on, `tempfile` names what it makes here by an absolute path.
        self.place = folder.resolve() / STAGE_NAME
        self.lines = lines
        self.ignores_case = (folder / STAGE_NAME.upper()).exists()
        self.paths: dict[str, str] = {}
        self._folder = folder
        self._names = map(str, count())

    def put(self, path: str, data: bytes | Path) -> None:
        if isinstance(data, Path):
            self.paths[path] = data.relative_to(self.place).as_posix()
        else:
            self.paths[path] = name = f"{next(self._names)}.staged"
            write_new(f"{self.place}/{name}", data)

    def read(self, path: str) -> bytes:
        return (self.place / self.paths[path]).read_bytes()

    def drop(self, path: str) -> None:
        self.paths.pop(path, None)

    def scratch(self) -> AbstractContextManager[Path]:
        return nullcontext(self.place)

    def write_report(self, lines: Iterator[bytes]) -> None:
        with (self.place / REPORT_NAME).open("wb", buffering=1 << 20) as file:
            file.writelines(lines)

    def commit(self, removed: Collection[str], existing: Collection[str]) -> None:
        # New files disturb nothing, so they go first. A label goes before its files, and the top's lists last.
        steps: _Steps = [*self.paths.items(), *((path, None) for path in removed)]
        steps.sort(key=lambda step: _turn(step[0], step[0] in existing))
        steps.append((REPORT_NAME, REPORT_NAME))
        write_new(journal := self.place / "next", json.dumps({"format": _JOURNAL_FORMAT, "steps": steps}).encode())
        # A first delivery has nothing to lose in a power cut, and is spared the wait.
        if is_durable := REPORT_NAME in existing:
            sync([*(self.place / name for _, name in steps if name), journal])
        journal.replace(self.place / _JOURNAL)
        _carry_out(self._folder, steps, is_durable)


@contextmanager
def folder_stage(folder: Path) -> Iterator[FolderStage]:
    """Lock the folder, and first finish the commit of any earlier run that was killed."""
    try:
        is_new = not folder.exists()
        folder.mkdir(parents=True, exist_ok=True)
        with _locked(folder):
            _recover(folder)
            (folder / STAGE_NAME).mkdir()
            try:
                with (folder / STAGE_NAME / "lines").open("w+b") as lines:
                    yield FolderStage(folder, lines)
            finally:
                if not is_half_in_place(folder):
                    shutil.rmtree(folder / STAGE_NAME, ignore_errors=True)
    except UsageError:
        with suppress(OSError):
            if is_new:
                folder.rmdir()
        raise
    except OSError as error:
        named = error.filename2 or error.filename
        place = folder if named is None or STAGE_NAME in str(named) else named
        raise OutputError(f"{place}: cannot be written: {error.strerror}. The run is incomplete") from None


def is_half_in_place(folder: Path) -> bool:
    return (folder / STAGE_NAME / _JOURNAL).exists()


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """The system frees the lock when its process ends, however that comes about."""
    from filelock import FileLock, Timeout

    lock = FileLock(folder / _LOCK)
    try:
        lock.acquire(timeout=_SECONDS_FOR_A_KILLED_RUN)
    except Timeout:
        raise OutputError(
            f"{folder}: another run is writing here; wait for it to end, or choose another folder"
        ) from None
    try:
        yield
    finally:
        with suppress(OSError):
            os.unlink(folder / _LOCK)
        lock.release()


def _turn(path: str, exists: bool) -> tuple[object, ...]:
    return "/" not in path, exists, folder_of(path), not path.endswith(".xml"), path


def _recover(folder: Path) -> None:
    if is_half_in_place(folder):
        steps = _pending(folder)
        # A curator may have protected a label since.
        labels = {path: Folder(folder).read(path) for path, _ in steps if path.endswith(".xml")}
        protected = {path: label for path, label in labels.items() if label and not is_signed(label)}
        spared = {kept for path, label in protected.items() for kept in (path, *named_files(path, label))}
        _carry_out(folder, [step for step in steps if step[0] not in spared], is_durable=True)
    with suppress(FileNotFoundError):
        shutil.rmtree(folder / STAGE_NAME)


def _pending(folder: Path) -> _Steps:
    place = folder / STAGE_NAME
    try:
        journal = json.loads((place / _JOURNAL).read_bytes())
        steps = [(path, name) for path, name in journal["steps"] if not name or (place / name).exists()]
        touched = [place / name for _, name in steps if name] + [(folder / path).parent for path, _ in steps]
        top = folder.resolve()
        if journal["format"] == _JOURNAL_FORMAT and all(path.resolve().is_relative_to(top) for path in touched):
            return steps
    except (ValueError, LookupError, TypeError):
        pass
    raise OutputError(f"{place / _JOURNAL}: this version of crosswalk cannot follow it; remove {place} and run again")


def _carry_out(folder: Path, steps: _Steps, is_durable: bool) -> None:
    place, directories = folder / STAGE_NAME, {folder_of(path) for path, name in steps if name}
    if is_durable:
        sync([place])
    for directory in sorted(directories):
        os.makedirs(f"{folder}/{directory}", exist_ok=True)
    for path, name in steps:
        if name:
            os.replace(f"{place}/{name}", f"{folder}/{path}")
        else:
            _remove(folder, path)
    if is_durable:
        sync([folder / directory for directory in directories])
    os.unlink(place / _JOURNAL)


def _remove(folder: Path, path: str) -> None:
    """Remove a file, and the folders that this leaves empty."""
    (folder / path).unlink(missing_ok=True)
    with suppress(OSError):
        while path := folder_of(path):
            (folder / path).rmdir()
