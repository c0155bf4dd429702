"""Reads a request's files as sources. Everything stays in memory, so a name is never used as a path."""

from collections.abc import Iterable, Iterator

from flask import request
from werkzeug.datastructures import FileStorage
from werkzeug.exceptions import BadRequest, Forbidden, RequestEntityTooLarge, UnprocessableEntity

from crosswalk.engine.mapping_file import read_mapping_file
from crosswalk.engine.overlay import Overlay
from crosswalk.errors import RecordError, TooLargeError
from crosswalk.reading.limits import check_size
from crosswalk.reading.sources import INVENTORY_SUFFIXES, RECORD_SUFFIXES, Source, is_other_json, is_zip
from crosswalk.reading.zips import Unpacker
from crosswalk.remote import fetch, is_identifier

from . import limits
from .configuration import configuration


class Uploads:
    """Reads the files of one request against shared limits, which grow with the size of the request."""

    def __init__(self, *, only_records: bool = True) -> None:
        """With `only_records`, a zip gives only its records and inventories. Validation needs every file."""
        sent, self._only_records = request.content_length or limits.REQUEST_BYTES, only_records
        size = limits.LEAST_UNPACKED_BYTES + sent * limits.UNPACKED_TO_A_BYTE if only_records else limits.UNPACKED_BYTES
        self._unpacker = Unpacker(limits.FILES, min(size, limits.UNPACKED_BYTES))
        self._most_elements = min(limits.LEAST_ELEMENTS + sent * limits.ELEMENTS_TO_A_BYTE, limits.ELEMENTS)
        self._elements = 0

    def read_parts(self, parts: Iterable[FileStorage]) -> list[Source]:
        return [source for name, data in _filled(parts, "upload") for source in self.read(name, data)]

    def read_folder(self, parts: Iterable[FileStorage]) -> list[Source]:
        """Read an uploaded folder. A browser names each file by its path, starting with the folder's own name."""
        files = {name.partition("/")[2] or name: data for name, data in _filled(parts, "upload")}
        wanted = [
            source
            for path, data in files.items()
            if path.lower().endswith(RECORD_SUFFIXES + INVENTORY_SUFFIXES) and "/." not in f"/{path}"
            for source in self.read(path, data)
        ]
        return [source for source in wanted if not is_other_json(source.name, source, files)]

    def read(self, name: str, data: bytes) -> list[Source]:
        name = _label(name)
        folder = "" if _leads_outside(name) else name[: name.rfind("/") + 1]
        try:
            sources = self._unpacked(Source(name, data, folder=folder))
            for source in sources:
                name = _label(source.name)
                self._check(source)
        except RecordError as error:
            refusal = RequestEntityTooLarge if isinstance(error, TooLargeError) else BadRequest
            raise refusal(f"{name}: {error}") from None
        return sources

    def _unpacked(self, source: Source) -> list[Source]:
        if is_zip(source):
            return self._unpacker.records(source) if self._only_records else self._unpacker.files(source)
        self._unpacker.spend(1, len(source.read()))
        return [source]

    def _check(self, source: Source) -> None:
        data, name = source.read(), source.name.lower()
        if (
            "." not in name
            or name.endswith(RECORD_SUFFIXES)
            or (self._only_records and not name.endswith(INVENTORY_SUFFIXES))
        ):
            check_size(len(data))
            # The cost of a conversion depends on the number of elements. In JSON, commas separate them.
            self._elements += data.count(b"<") - data.count(b"</") + data.count(b",")
        if self._elements > self._most_elements:
            raise TooLargeError(f"an upload of this size may hold {self._most_elements:,} elements at most")


def _label(name: str) -> str:
    if len(name) > limits.NAME_LENGTH:
        raise BadRequest(f"A file's name may have {limits.NAME_LENGTH} characters at most.")
    return "".join(character if character.isprintable() else "?" for character in name.replace("\\", "/"))


def _leads_outside(path: str) -> bool:
    return path.startswith("/") or path[1:3] == ":/" or ".." in path.split("/")


def fetch_sources(identifier: str, follow: bool) -> tuple[list[Source], list[Source]]:
    """Fetch a record. Return the records to convert, and those to look up."""
    if not configuration().allow_fetch:
        raise Forbidden("This server does not fetch records by identifier. Its owner can turn on --allow-fetch.")
    if not is_identifier(identifier):
        raise BadRequest(f"{identifier!r} is not a spase:// ID, a LID or a LIDVID.")
    fetched = fetch([identifier], follow=follow, max_members=limits.FETCHED_MEMBERS)
    for name, cause in fetched.failures:
        raise UnprocessableEntity(f"{name}: {cause}")
    return fetched.inputs, fetched.references


def overlay_in(parts: Iterable[FileStorage]) -> Overlay:
    """Read an uploaded overlay.

    Rules and types are refused, since the server would run their regular expressions and paths.
    """
    overlay = tuple(Source(name, data) for name, data in _filled(parts, "mappings"))
    for file in overlay:
        if len(file.read()) > limits.OVERLAY_BYTES:
            size = limits.OVERLAY_BYTES // 1024
            raise RequestEntityTooLarge(f"{file.name}: a mapping file may have {size} kB at most.")
        if read_mapping_file(file.name, file.read()).kind not in ("vocabulary", "identities"):
            raise BadRequest(
                f"{file.name}: an upload may hold vocabularies and identities. Only the server's owner can add rules."
            )
    return overlay


def decisions_in(parts: Iterable[FileStorage]) -> Source | None:
    files = [Source(name, data) for name, data in _filled(parts, "decisions")]
    if len(files) > 1:
        raise BadRequest("A request may bring one decisions file.")
    if files and len(files[0].read()) > limits.DECISIONS_BYTES:
        size = limits.DECISIONS_BYTES // limits.MB
        raise RequestEntityTooLarge(f"{files[0].name}: a decisions file may have {size} MB at most.")
    return next(iter(files), None)


def _filled(parts: Iterable[FileStorage], unnamed: str) -> Iterator[tuple[str, bytes]]:
    """Yield each file's name and content, skipping the empty part that a form sends for an unused file field."""
    for part in parts:
        if (data := part.read()) or part.filename:
            yield _label(part.filename or unnamed), data
