"""Summarise a label or a SPASE record from its bytes. A delivery may hold too many of them to parse in every run."""

import re
from contextlib import suppress
from functools import lru_cache
from sys import intern
from typing import NamedTuple

from crosswalk.bundles.layout import label_path, top_of
from crosswalk.checksums import md5_of
from crosswalk.errors import RecordError
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import is_context, last_part, lid_kind
from crosswalk.pds4.types import LID
from crosswalk.reading.decoding import decode
from crosswalk.serialization.writer import SIGNATURE

_COMMENT = re.compile(rb"<!--.*?-->", re.DOTALL)
_LIDVID = re.compile(rb"logical_identifier>\s*([!-;=-~]+)\s*<[^>]*>\s*<[\w:]*version_id>\s*([0-9.]+)")
_RESOURCE_ID = re.compile(rb"ResourceID>([^<]*)")
_ALIAS = re.compile(rb"<alternate_id>([^<]*://[^<]*)")
_FILE = re.compile(rb"<file_name>\s*([\w.-]+)\s*<(.*?)</(?:Document_)?File>", re.DOTALL)
_MD5 = re.compile(rb"<md5_checksum>(\w+)")
_CONTEXT_LID = re.compile(rb"_reference>\s*(urn:[\w.-]+:[\w.-]+:context:[\w.-]+:[\w.-]+)")
_NAMED = re.compile(
    rb"<name>([^<]*)</name>\s*<type>([^<]*)</type>\s*(?:<description>[^<]*</description>\s*)?"
    rb"<Internal_Reference>\s*<lid(?:vid)?_reference>\s*(urn(?::[\w.-]+)+)"
)
_TITLE = re.compile(rb"<title>([^<]*)")
_TYPE = re.compile(rb"<(?:ctli:)?type>([^<]*)")
_COLLECTION_TYPE = re.compile(rb"<collection_type>([^<]*)")
_CREATED = re.compile(rb"<creation_date_time>([^<]*)")
_LEVEL = re.compile(rb"<processing_level>([^<]*)")
_TIMES = re.compile(rb"<start_date_time>([^<]+)</start_date_time>\s*<stop_date_time>([^<]+)")


class Mention(NamedTuple):
    """A context product as a label refers to it. A bare reference has no name and no type."""

    lid: str
    name: str = ""
    type: str = ""


class ScannedRecord(NamedTuple):
    """What a run needs to know about one PDS4 label or SPASE record in a folder."""

    md5: str
    is_signed: bool
    """True if crosswalk wrote the file and no curator has protected it since."""
    lid: str = ""
    version: str = ""
    is_delivered: bool = False
    """False for a label that is kept for comparison, and for one that only lies in the folder, such as an input."""
    mentions: tuple[Mention, ...] = ()
    named: int = 0
    """The number of files that the label names. An external product's file need not be in the folder."""
    files: tuple[tuple[str, str], ...] = ()
    """The path and MD5 of each named file that is in the folder."""
    resource_id: str = ""
    """The ID of a protected SPASE record, or of the SPASE Collection that a bundle was converted from."""
    level: str = ""
    type: str = ""
    """The type of a collection, or Document for a document."""
    created: str = ""
    """The creation time of a basic product's file."""
    times: tuple[str, str] | None = None
    """The start and stop of a basic product, if its label gives both."""

    @property
    def lidvid(self) -> str:
        return f"{self.lid}::{self.version}"

    @property
    def is_generated_collection(self) -> bool:
        return self.is_signed and self.type in ("Context", "Document") and lid_kind(self.lid) == "collection"

    @property
    def owns_its_files(self) -> bool:
        """True if crosswalk can write the label's files again: an inventory, a readme or a copy of a source record."""
        return lid_kind(self.lid) != "product" or last_part(self.lid) == SOURCE_LABEL


def is_signed(data: bytes) -> bool:
    return SIGNATURE.encode() in data[:2048]


def scan(path: str, data: bytes) -> ScannedRecord:
    """Summarise a file. `files` is left empty, because only the caller knows what else the folder holds."""
    is_ours, text = is_signed(data), _searchable(data)
    found = None if b"<Spase" in text[:1024] else _LIDVID.search(text)
    if found is None or not LID.matches(lid := found[1].decode()):
        return ScannedRecord(md5_of(data), is_ours, resource_id="" if is_ours else _first(_RESOURCE_ID, text))
    # A curator may add labels to a bundle under any name, but a signed label under another name is only a copy.
    is_delivered = path == label_path(lid) if is_ours else top_of(path) == top_of(label_path(lid))
    kind, named = lid_kind(lid), text.count(b"<file_name>")
    times = _TIMES.search(text) if kind == "product" else None
    return ScannedRecord(
        md5=md5_of(data),
        is_signed=is_ours,
        lid=lid,
        version=intern(found[2].decode()),
        is_delivered=is_delivered,
        mentions=_mentions(lid, text),
        named=named,
        resource_id=_first(_ALIAS, text) if kind == "bundle" else "",
        level=_first(_LEVEL, text) if named else "",
        type=_first(_COLLECTION_TYPE, text)
        if kind == "collection"
        else "Document"
        if b"<Product_Document" in text[:4096]
        else "",
        created=_first(_CREATED, text) if kind == "product" else "",
        times=(_text(times[1]), _text(times[2])) if times else None,
    )


def named_files(path: str, label: bytes) -> dict[str, str]:
    """Return the path of each file that a label names, with the MD5 that the label states or an empty string."""
    folder = path[: path.rfind("/") + 1]
    return {folder + name.decode(): _first(_MD5, rest).lower() for name, rest in _FILE.findall(_searchable(label))}


def _searchable(data: bytes) -> bytes:
    """Return a file as UTF-8 without comments, however a curator's editor has saved it."""
    if is_signed(data):
        return data
    with suppress(RecordError):
        data = decode(data)[0].encode()
    return _COMMENT.sub(b"", data)


def _first(pattern: re.Pattern[bytes], text: bytes) -> str:
    found = pattern.search(text)
    return _text(found[1]) if found else ""


def _mentions(own_lid: str, label: bytes) -> tuple[Mention, ...]:
    lids = _CONTEXT_LID.findall(label)
    mentions = _references(tuple(lids), tuple(_NAMED.findall(label))) if lids else ()
    if is_context(own_lid) and (title := _first(_TITLE, label)):
        mentions += tuple(Mention(own_lid, title, _text(kind)) for kind in _TYPE.findall(label) or [b""])
    return mentions


@lru_cache(maxsize=256)
def _references(lids: tuple[bytes, ...], named: tuple[tuple[bytes, bytes, bytes], ...]) -> tuple[Mention, ...]:
    """The result is cached because the products of one collection mostly refer to the same context products."""
    names = {lid: (_text(name), _text(kind)) for name, kind, lid in named}
    return tuple(Mention(intern(lid.decode()), *names.get(lid, ())) for lid in dict.fromkeys(lids))


@lru_cache(maxsize=1024)
def _text(markup: bytes) -> str:
    text = " ".join(markup.decode(errors="replace").split())
    return text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&")
