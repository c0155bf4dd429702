"""Reads a zip's entries as sources. Nothing is unpacked to disk, so an entry's name is never used as a path."""

import io
import posixpath
import zlib
from collections.abc import Iterator
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile, ZipInfo

from crosswalk.errors import RecordError, TooLargeError
from crosswalk.reading.limits import MAX_BYTES, MAX_ZIP_BYTES, MAX_ZIP_FILES
from crosswalk.reading.records import read_document
from crosswalk.reading.sources import INVENTORY_SUFFIXES, RECORD_SUFFIXES, Source, is_other_json, is_zip

_DAMAGE = (BadZipFile, zlib.error, EOFError, OSError, OverflowError, RuntimeError, ValueError)
_DIRECTORY_ENTRY = b"PK\x01\x02"
_ENTRIES_TO_A_FILE = 10
_JSON_START = 4096

_Entries = list[tuple[str, ZipInfo]]


class Unpacker:
    """Reads zips that share one allowance of files and bytes. Only what is read counts against it.

    Raises TooLargeError beyond that, and RecordError for a zip that cannot be read.
    """

    def __init__(self, files: int = MAX_ZIP_FILES, size: int = MAX_ZIP_BYTES) -> None:
        self._files = self._files_left = files
        self._size = self._size_left = size

    def records(self, zipped: Source, prefix: str = "") -> list[Source]:
        """Read the records that a folder would give, and the inventories that they name.

        Each name is given `prefix`.
        """
        with self._open(zipped) as archive:
            entries = list(_entries(archive))
            paths = {path for path, _ in entries}
            wanted = [(path, entry) for path, entry in entries if _is_record(archive, path, entry, paths)]
            # Read just enough of an oversized record that it fails later, without failing the zip.
            records = self._read(archive, wanted, prefix, MAX_BYTES + 1)
            if inner := next(filter(is_zip, records), None):
                raise RecordError(f"holds another zip under a record's name: {inner.name}")
            tables = [(path, entry) for path, entry in entries if path.lower().endswith(INVENTORY_SUFFIXES)]
            named = {name for record in records for name in _inventory_of(record)} if tables else ()
            return records + self._read(archive, [table for table in tables if prefix + table[0] in named], prefix)

    def files(self, zipped: Source, prefix: str = "") -> list[Source]:
        """Read every file, data files included."""
        with self._open(zipped) as archive:
            return self._read(archive, list(_entries(archive)), prefix)

    def spend(self, files: int, size: int) -> None:
        """Count files against the allowance. A caller may also count files that were not zipped."""
        self._files_left -= files
        self._size_left -= size
        if self._files_left < 0 or self._size_left < 0:
            raise TooLargeError(f"the limit is {self._size >> 20:,} MB and {self._files:,} files, once unpacked")

    def _open(self, zipped: Source) -> ZipFile:
        # Merely opening a zip builds an object for each entry.
        if zipped.data and zipped.data.count(_DIRECTORY_ENTRY) > (most := self._files * _ENTRIES_TO_A_FILE):
            raise TooLargeError(f"the limit is {most:,} entries in a zip, data files included")
        try:
            return ZipFile(zipped.location if zipped.data is None else io.BytesIO(zipped.data))
        except _DAMAGE as error:
            raise RecordError(f"cannot be unpacked: {error}") from None

    def _read(self, archive: ZipFile, entries: _Entries, prefix: str, most: int | None = None) -> list[Source]:
        sizes = [min(entry.file_size, most or entry.file_size) for _, entry in entries]
        self.spend(len(sizes), sum(sizes))
        return [
            Source(prefix + path, _extract(archive, entry, size), folder=path[: path.rfind("/") + 1])
            for (path, entry), size in zip(entries, sizes, strict=True)
        ]


def _entries(archive: ZipFile) -> Iterator[tuple[str, ZipInfo]]:
    for entry in archive.infolist():
        path = _printable(entry)
        if path.startswith("/") or path[1:3] == ":/" or ".." in path.split("/"):
            raise RecordError(f"holds an entry that leads outside it: {path}")
        steps = posixpath.normpath(path).split("/")
        if not path.endswith("/") and not any(step.startswith(".") or step == "__MACOSX" for step in steps):
            yield "/".join(steps), entry


def _printable(entry: ZipInfo) -> str:
    return "".join(character if character.isprintable() else "?" for character in entry.filename.replace("\\", "/"))


def _is_record(archive: ZipFile, path: str, entry: ZipInfo, paths: set[str]) -> bool:
    if path.lower().endswith(".json"):
        return not is_other_json(path, Source(path, _extract(archive, entry, _JSON_START)), paths)
    return path.lower().endswith(RECORD_SUFFIXES)


def _inventory_of(label: Source) -> Iterator[str]:
    data = label.read()
    if b"File_Area_Inventory" in data.replace(b"\0", b""):
        try:
            names = read_document(data).root.values("File_Area_Inventory/File/file_name")
        except RecordError:
            return  # Converting it will say why.
        yield from (posixpath.join(posixpath.dirname(label.name), name) for name in names)


def _extract(archive: ZipFile, entry: ZipInfo, size: int) -> bytes:
    try:
        if entry.flag_bits & 1:
            raise BadZipFile("it is encrypted")
        # Python bounds what it inflates to the size asked for, but does not do so for bzip2 or LZMA.
        if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
            raise BadZipFile("it uses a compression other than deflate")
        with archive.open(entry) as file:
            return file.read(size)
    except _DAMAGE as error:
        raise RecordError(f"cannot be unpacked: {_printable(entry)}: {error}") from None
