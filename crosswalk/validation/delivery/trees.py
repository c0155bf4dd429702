"""The files of a delivery, on disk or in memory, by their paths from its top. No path leads outside it."""

import errno
import io
import os
import posixpath
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, Protocol

from crosswalk.delivery.manifests import NAMES
from crosswalk.reading.sources import RECORD_SUFFIXES, Source, find_sources


class Tree(Protocol):
    def records(self) -> Iterator[tuple[Source, str]]:
        """Yield each record, and its path from the top."""

    def paths(self) -> Iterator[str]:
        """Yield the path of every file, whether or not it is a record."""

    def open(self, path: str) -> BinaryIO:
        """Raises OSError, whose `strerror` is the cause."""

    def shown(self, path: str) -> str:
        """Return a path as the user would name it."""

    def whole(self, path: str) -> str:
        """Return a path together with the folders above the top."""


class Folder:
    def __init__(self, name: str) -> None:
        self._name = name
        self._top = Path(name).resolve()

    def records(self) -> Iterator[tuple[Source, str]]:
        return ((source, source.folder + Path(source.name).name) for source in find_sources(self._name))

    def paths(self) -> Iterator[str]:
        for folder, _, names in os.walk(self._top):
            below = Path(folder).relative_to(self._top)
            yield from ((below / name).as_posix() for name in names)

    def open(self, path: str) -> BinaryIO:
        target = Path(os.path.realpath(self._top / _inside(path)))
        if not target.is_relative_to(self._top):
            raise _outside()
        # Opening a pipe would wait for ever.
        if not target.is_file():
            raise _absent()
        return target.open("rb")

    def shown(self, path: str) -> str:
        return str(Path(self._name, path))

    def whole(self, path: str) -> str:
        return (self._top / path).as_posix()


class Memory:
    def __init__(self, sources: list[Source], top: str = "") -> None:
        """Each source's name starts with `top`.

        A zip often holds the delivery inside one folder, which is recognised by the manifests in it.
        """
        paths = [posixpath.normpath(source.name.removeprefix(top)) for source in sources]
        marked = {path.removesuffix(name) for path in paths if (name := posixpath.basename(path)) in NAMES}
        folder = next((folder for folder in marked if all(path.startswith(folder) for path in paths)), "")
        self._top = top + folder
        self._sources = [(source, path.removeprefix(folder)) for source, path in zip(sources, paths, strict=True)]
        self._by_path = {path: source for source, path in self._sources}

    def records(self) -> Iterator[tuple[Source, str]]:
        return ((source, path) for source, path in self._sources if is_record(path))

    def paths(self) -> Iterator[str]:
        return iter(self._by_path)

    def source(self, path: str) -> Source | None:
        return self._by_path.get(path)

    def open(self, path: str) -> BinaryIO:
        source = self._by_path.get(_inside(path))
        if source is None:
            raise _absent()
        return io.BytesIO(source.read())

    def shown(self, path: str) -> str:
        return self._top + path

    def whole(self, path: str) -> str:
        return f"/{self._top}{path}"


def is_record(name: str) -> bool:
    """Tell whether a delivery's file is a record. Its JSON files are only lists and reports."""
    return name.lower().endswith(RECORD_SUFFIXES) and not name.lower().endswith(".json")


def is_relative(path: str) -> bool:
    """Tell whether a path stays below where it starts, on any operating system."""
    return not path.startswith("/") and ".." not in path.split("/") and {"\\", ":", "\0"}.isdisjoint(path)


def _inside(path: str) -> str:
    if not is_relative(path):
        raise _outside()
    return posixpath.normpath(path)


def _outside() -> OSError:
    return PermissionError(errno.EACCES, "it leads outside its folder")


def _absent() -> OSError:
    return FileNotFoundError(errno.ENOENT, "there is no such file")
