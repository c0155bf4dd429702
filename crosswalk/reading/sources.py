"""Where records come from: files, folders, and bytes that a caller already holds."""

import os
from collections.abc import Callable, Container, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from crosswalk.errors import RecordError, UsageError
from crosswalk.reading.limits import MAX_BYTES, check_size

RECORD_SUFFIXES = (".xml", ".lblx", ".json")
INVENTORY_SUFFIXES = (".csv", ".tab", "spase_description.spase")
"""The endings of the files that are read beside a collection's label: its inventory and its source record."""
_ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")


@dataclass(frozen=True, slots=True)
class Source:
    """A named input. With `data`, the name is only a label and no file is read."""

    name: str
    data: bytes | None = None
    folder: str = field(default="", kw_only=True)
    """The source's folder, relative to the input folder. `base_url` is the address of the input folder."""
    base: str = field(default="", kw_only=True)
    """The folder that a relative name starts from, if that is not the current folder."""

    @property
    def location(self) -> str:
        return os.path.join(self.base, self.name) if self.base else self.name

    def read(self) -> bytes:
        return self._read(check_size)

    def read_table(self) -> bytes:
        """Read with no size limit, since an inventory of a million members is larger than any record may be."""
        return self._read(None)

    def _read(self, check: Callable[[int], None] | None) -> bytes:
        if self.data is not None:
            return self.data
        try:
            with open(self.location, "rb", buffering=0) as file:
                size = os.fstat(file.fileno()).st_size
                if check:
                    check(size)
                # A pipe or a device has no size to check beforehand.
                return file.readall() if size else _read_up_to_limit(file.read)
        except OSError as error:
            raise RecordError(f"cannot be read: {error.strerror}") from None


def find_sources(
    path: str | os.PathLike[str], skip: str | os.PathLike[str] | None = None, base: str = ""
) -> Iterator[Source]:
    """Yield a file, or the records below a folder in a fixed order. Hidden files and the folder `skip` are left out."""
    name = os.fspath(path)
    if Path(base, name).is_dir():
        yield from _walk(name, "", Path(skip).resolve() if skip else None, base)
    elif Path(base, name).exists():
        yield Source(name, base=base)
    else:
        raise UsageError(f"{name}: no such file or folder")


def file_of(name: str, base: str = "") -> str:
    """Return the name of the file that holds a source: the source itself, or a zip."""
    start, suffix, _ = name.partition(".zip/")
    return f"{start}.zip" if suffix and os.path.isfile(os.path.join(base, f"{start}.zip")) else name


def is_zip(source: Source) -> bool:
    """Tell whether a source is a zip.

    A file on disk is judged by its name, since it may be a pipe that can be read only once.
    """
    return source.name.lower().endswith(".zip") if source.data is None else source.data.startswith(_ZIP_STARTS)


def is_other_json(name: str, source: Source, beside: Container[str]) -> bool:
    """Tell whether a file is JSON that is not SPASE, or the copy that the registry keeps beside an XML record."""
    if not name.lower().endswith(".json"):
        return False
    try:
        return f"{name[:-5]}.xml" in beside or b'"Spase"' not in source.read().replace(b"\0", b"")
    except RecordError:
        return False


def _read_up_to_limit(read: Callable[[int], bytes]) -> bytes:
    data = bytearray()
    while len(data) <= MAX_BYTES and (chunk := read(1 << 20)):
        data += chunk
    return bytes(data)


def _walk(directory: str, folder: str, skip: Path | None, base: str) -> Iterator[Source]:
    try:
        with os.scandir(os.path.join(base, directory)) as listing:
            entries = {entry.name: entry for entry in listing if not entry.name.startswith(".")}
    except OSError as error:
        raise UsageError(f"{directory}: cannot be listed: {error.strerror}") from None
    for name, entry in sorted(entries.items()):
        path = os.path.join(directory, name) if base else entry.path
        if entry.is_dir(follow_symlinks=False):
            if skip is None or name != skip.name or Path(entry.path).resolve() != skip:
                yield from _walk(path, f"{folder}{name}/", skip, base)
        elif name.lower().endswith(RECORD_SUFFIXES) and entry.is_file():
            source = Source(path, folder=folder, base=base)
            if not is_other_json(name, source, entries):
                yield source
