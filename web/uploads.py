"""What a request brings, as sources. Everything stays in memory, so a name is only ever a label."""

import io
import posixpath
import zipfile
import zlib
from collections.abc import Iterable, Iterator

from werkzeug.datastructures import FileStorage
from werkzeug.exceptions import BadRequest, Forbidden, RequestEntityTooLarge, UnprocessableEntity

from crosswalk.errors import TooLargeError
from crosswalk.reading.limits import check_size
from crosswalk.reading.sources import INVENTORY_SUFFIXES, RECORD_SUFFIXES, Source, is_other_json
from crosswalk.remote import fetch, is_identifier

from . import limits
from .settings import settings

_ZIP_STARTS = (b"PK\x03\x04", b"PK\x05\x06")
_DIRECTORY_ENTRY = b"PK\x01\x02"
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, OverflowError, RuntimeError, ValueError)


class Uploads:
    """Reads the files of one request, which share its limits."""

    def __init__(self, *, only_records: bool = True) -> None:
        """Of a zip, conversion wants what it would take from a folder, and validation wants every file."""
        self._only_records = only_records
        self._files_left = limits.FILES
        self._bytes_left = limits.UNPACKED_BYTES

    def read_parts(self, parts: Iterable[FileStorage]) -> list[Source]:
        """A form sends an empty part for a file field that was left alone."""
        named = ((part.filename, part.read()) for part in parts)
        return [source for name, data in named if name or data for source in self.read(name or "upload", data)]

    def read(self, name: str, data: bytes) -> list[Source]:
        name = _label(name)
        if data.startswith(_ZIP_STARTS):
            return self._unpack(name, data)
        self._spend(1, len(data))
        return [_source(name, data)]

    def _spend(self, files: int, size: int) -> None:
        self._files_left -= files
        self._bytes_left -= size
        if self._files_left < 0 or self._bytes_left < 0:
            size_limit = limits.UNPACKED_BYTES // limits.MB
            raise RequestEntityTooLarge(f"An upload may unpack to {size_limit} MB and {limits.FILES:,} files at most.")

    def _unpack(self, name: str, data: bytes) -> list[Source]:
        # Counted first, because merely opening a zip builds an object for each entry.
        self._spend(data.count(_DIRECTORY_ENTRY), 0)
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                entries = list(self._wanted(name, archive))
                self._spend(0, sum(entry.file_size for _, entry in entries))
                sources = [_source(path, _extract(archive, entry)) for path, entry in entries]
        except _DAMAGE as error:
            raise BadRequest(f"{name} cannot be unpacked: {error}") from None
        if not self._only_records:
            return sources
        names = {source.name for source in sources}
        return [source for source in sources if not is_other_json(source.name, source, names)]

    def _wanted(self, name: str, archive: zipfile.ZipFile) -> Iterator[tuple[str, zipfile.ZipInfo]]:
        for entry in archive.infolist():
            path = _label(entry.filename)
            steps = posixpath.normpath(path).split("/")
            if _leads_outside(path):
                raise BadRequest(f"{name} holds an entry that leads outside it: {path}")
            if path.endswith("/") or any(step.startswith(".") or step == "__MACOSX" for step in steps):
                continue
            if not self._only_records or path.lower().endswith(RECORD_SUFFIXES + INVENTORY_SUFFIXES):
                yield "/".join(steps), entry


def _extract(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    if entry.flag_bits & 1:
        raise zipfile.BadZipFile("it is encrypted")
    # Python bounds what it inflates to the size asked for, but does not do so for bzip2 or LZMA.
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile("it uses a compression other than deflate")
    with archive.open(entry) as file:
        return file.read(entry.file_size)


def _source(name: str, data: bytes) -> Source:
    try:
        if "." not in name or name.lower().endswith(RECORD_SUFFIXES):
            check_size(len(data))
    except TooLargeError as error:
        raise RequestEntityTooLarge(f"{name}: {error}") from None
    folder = "" if _leads_outside(name) else posixpath.dirname(name)
    return Source(name, data, folder=folder and f"{folder}/")


def _label(name: str) -> str:
    if len(name) > limits.NAME_LENGTH:
        raise BadRequest(f"A file's name may have {limits.NAME_LENGTH} characters at most.")
    return "".join(character if character.isprintable() else "?" for character in name.replace("\\", "/"))


def _leads_outside(path: str) -> bool:
    return path.startswith("/") or path[1:3] == ":/" or ".." in path.split("/")


def fetch_sources(identifier: str, follow: bool) -> tuple[list[Source], list[Source]]:
    """The records to convert, and those to look up."""
    if not settings().allow_fetch:
        raise Forbidden("This server does not fetch records by identifier; start it with --allow-fetch.")
    if not is_identifier(identifier):
        raise BadRequest(f"{identifier!r} is not a spase:// ID, a LID or a LIDVID.")
    fetched = fetch([identifier], follow=follow, max_members=limits.FETCHED_MEMBERS)
    for name, cause in fetched.failures:
        raise UnprocessableEntity(f"{name}: {cause}")
    return fetched.inputs, fetched.references
