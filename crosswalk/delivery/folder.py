"""What a folder holds. Its own records are the state of a delivery, and each is summed up from its bytes alone."""

import io
import os
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from hashlib import md5
from pathlib import Path
from sys import intern
from typing import BinaryIO, NamedTuple, Self

from crosswalk.bundles.layout import label_path, top_of
from crosswalk.checksums import md5_of
from crosswalk.errors import OutputError, RecordError
from crosswalk.identity.syntax import is_context
from crosswalk.pds4.types import LID
from crosswalk.reading.decoding import decode
from crosswalk.report import REPORT_NAME
from crosswalk.serialization.writer import SIGNATURE

# A run sums up thousands of labels in one process, which is too many to parse.
_COMMENT = re.compile(rb"<!--.*?-->", re.DOTALL)
_LIDVID = re.compile(rb"logical_identifier>\s*([!-;=-~]+)\s*<[^>]*>\s*<[\w:]*version_id>\s*([0-9.]+)")
_FILE = re.compile(rb"<file_name>\s*([\w.-]+)\s*<(.*?)</File>", re.DOTALL)
_MD5 = re.compile(rb"<md5_checksum>(\w+)")
_CONTEXT_LID = re.compile(rb"_reference>\s*(urn:[\w.-]+:[\w.-]+:context:[\w.-]+:[\w.-]+)")
_NAMED = re.compile(
    rb"<name>([^<]*)</name>\s*<type>([^<]*)</type>\s*(?:<description>[^<]*</description>\s*)?"
    rb"<Internal_Reference>\s*<lid(?:vid)?_reference>\s*(urn(?::[\w.-]+)+)"
)
_TITLE = re.compile(rb"<title>([^<]*)")
_TYPE = re.compile(rb"<(?:ctli:)?type>([^<]*)")


class Mention(NamedTuple):
    """A context product as a label gives it. A bare reference has no name and no type."""

    lid: str
    name: str = ""
    type: str = ""


class Holding(NamedTuple):
    """One label or SPASE record."""

    md5: str
    is_signed: bool
    """Whether crosswalk wrote it, and no curator has protected it since."""
    lid: str = ""
    version: str = ""
    is_delivered: bool = False
    """Not a label that is kept for comparison, nor one that merely lies in the folder, such as an input."""
    mentions: tuple[Mention, ...] = ()
    named: int = 0
    """How many files it names. An external product's need not be there."""
    files: tuple[tuple[str, str], ...] = ()
    """The path and MD5 of each of those that the folder has."""

    @property
    def lidvid(self) -> str:
        return f"{self.lid}::{self.version}"


class Folder:
    """A folder as it stood when it was read; by default an empty one. Paths are below its top."""

    def __init__(self, top: Path | None = None) -> None:
        self.top = top
        self.holdings: dict[str, Holding] = {}
        self.files: set[str] = set()
        """Links too, which are not followed into a folder."""
        self.folders: set[str] = set()

    def scan(self) -> Self:
        for path in self._records(""):
            if data := self.read(path):
                holding = holding_of(path, data)
                self.holdings[path] = holding._replace(files=self._files_of(path, data)) if holding.named else holding
        return self

    def open(self, path: str) -> BinaryIO:
        return open(f"{self.top}/{path}", "rb")

    def open_report(self) -> BinaryIO:
        """Empty if there is none."""
        try:
            return self.open(REPORT_NAME) if REPORT_NAME in self.files else io.BytesIO()
        except OSError as error:
            raise _unreadable(error) from None

    def read(self, path: str) -> bytes:
        """Empty for what is not there or cannot be read."""
        try:
            with self.open(path) as file:
                return file.read()
        except OSError:
            return b""

    def _records(self, directory: str) -> list[str]:
        """Notes every path, and returns those that may be records. Hidden folders are passed over."""
        try:
            with os.scandir(f"{self.top}/{directory}") as listing:
                entries = list(listing)
        except OSError:
            return []
        records = []
        for entry in entries:
            path = directory + entry.name
            if entry.is_dir(follow_symlinks=False):
                self.folders.add(path)
                records += [] if entry.name.startswith(".") else self._records(f"{path}/")
            else:
                self.files.add(path)
                if path.endswith(".xml") and not entry.name.startswith(".") and entry.is_file():
                    records.append(path)
        return records

    def _files_of(self, path: str, label: bytes) -> tuple[tuple[str, str], ...]:
        """Data files are not read again, since their labels have their checksums."""
        named = named_files(path, label)
        return tuple((file, stated or self._md5(file)) for file, stated in named.items() if file in self.files)

    def _md5(self, path: str) -> str:
        digest = md5(usedforsecurity=False)
        try:
            with self.open(path) as file:
                while chunk := file.read(1 << 20):
                    digest.update(chunk)
        except OSError as error:
            raise _unreadable(error) from None
        return digest.hexdigest()


class MemoryFolder(Folder):
    def __init__(self, files: Mapping[str, bytes]) -> None:
        super().__init__()
        self._contents = files
        self.files.update(files)

    def open(self, path: str) -> BinaryIO:
        return io.BytesIO(self._contents.get(path, b""))

    def _records(self, directory: str) -> list[str]:
        return [path for path in self.files if path.endswith(".xml")]


def delivered_labels(holdings: Mapping[str, Holding]) -> dict[str, Holding]:
    return {path: held for path, held in holdings.items() if held.is_delivered}


def is_signed(data: bytes) -> bool:
    return SIGNATURE.encode() in data[:2048]


def searchable(data: bytes) -> bytes:
    """As UTF-8 with no comments, however a curator's editor has saved it."""
    if is_signed(data):
        return data
    with suppress(RecordError):
        data = decode(data)[0].encode()
    return _COMMENT.sub(b"", data)


def holding_of(path: str, data: bytes) -> Holding:
    """With no `files` yet."""
    is_ours, text = is_signed(data), searchable(data)
    found = None if b"<Spase" in text[:1024] else _LIDVID.search(text)
    if found is None or not LID.matches(lid := found[1].decode()):
        return Holding(md5_of(data), is_ours)
    # A curator may add labels to a bundle under any name. One of ours under another name is a mere copy.
    is_delivered = path == label_path(lid) if is_ours else top_of(path) == top_of(label_path(lid))
    version, named = intern(found[2].decode()), text.count(b"<file_name>")
    return Holding(md5_of(data), is_ours, lid, version, is_delivered, _mentions(lid, text), named)


def named_files(path: str, label: bytes) -> dict[str, str]:
    """The path of each file that a label names, with the MD5 that it states, if any."""
    folder = path[: path.rfind("/") + 1]
    return {
        folder + name.decode(): stated[1].decode().lower() if (stated := _MD5.search(rest)) else ""
        for name, rest in _FILE.findall(searchable(label))
    }


def _unreadable(error: OSError) -> OutputError:
    return OutputError(f"{error.filename}: cannot be read: {error.strerror}")


def _mentions(own_lid: str, label: bytes) -> tuple[Mention, ...]:
    lids = _CONTEXT_LID.findall(label)
    mentions = _references(tuple(lids), tuple(_NAMED.findall(label))) if lids else ()
    if is_context(own_lid) and (title := _TITLE.search(label)):
        mentions += tuple(Mention(own_lid, _text(title[1]), _text(kind)) for kind in _TYPE.findall(label) or [b""])
    return mentions


@lru_cache(maxsize=256)
def _references(lids: tuple[bytes, ...], named: tuple[tuple[bytes, bytes, bytes], ...]) -> tuple[Mention, ...]:
    """The products of one collection mostly have the same."""
    names = {lid: (_text(name), _text(kind)) for name, kind, lid in named}
    return tuple(Mention(intern(lid.decode()), *names.get(lid, ())) for lid in dict.fromkeys(lids))


@lru_cache(maxsize=1024)
def _text(markup: bytes) -> str:
    text = " ".join(markup.decode(errors="replace").split())
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
