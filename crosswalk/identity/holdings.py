"""Finds the SPASE record, among the inputs and references, that already describes a PDS4 product."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from html import unescape
from typing import NamedTuple
from urllib.parse import unquote

from crosswalk.errors import RecordError
from crosswalk.identity import naming
from crosswalk.identity.carried import carried_lids, cited_lids
from crosswalk.identity.syntax import DATA_SETS, split_id
from crosswalk.reading.library import Library
from crosswalk.reading.records import Record, identifiers_at, read_document

_TYPES = (*DATA_SETS, "Collection", "Document", "Observatory", "Instrument", "Repository")
_DOI = re.compile(r"10\.\d+/[^\s<]*[^\s<.,;)]")
_ADDRESS = re.compile(r"://[^\s<]+")
_OF_A_NODE = re.compile("pds|ppi|psa", re.IGNORECASE)
_TITLE = re.compile(r"<ResourceName>([^<]*)")
_SEGMENT_END = re.compile(r"[/=?&#]+")
_DEEPEST_COLLECTION = 4
"""The greatest number of folders in a URL that may together spell one collection's identifier."""

# Where a record says what it is. Anywhere else it may as well speak of a related product.
_IDENTIFYING = (
    "AccessInformation/AccessURL/URL",
    "AccessInformation/AccessURL/ProductKey",
    "AccessInformation/AccessURL/Name",
    "ProviderResourceName",
    "ResourceHeader/AlternateName",
    "ResourceHeader/PriorID",
    "ResourceHeader/PublicationInfo/LandingPageURL",
)
_OWN_DOI = "Identification_Area/Citation_Information/doi"
_SOURCE_PRODUCTS = "Reference_List/Source_Product_External"


class Match(NamedTuple):
    id: str
    doubt: str = ""
    """The reason why a curator must confirm the match. It is empty if the match is sure."""


class Holdings:
    """An index of the SPASE records. It is built at the first look-up, by searching each file without parsing it."""

    def __init__(self, library: Library) -> None:
        self._library = library

    def find(self, lid: str, resource_type: str, label: Record | None) -> Match | None:
        if resource_type not in _TYPES or not self._index:
            return None
        types = DATA_SETS if resource_type in DATA_SETS else (resource_type,)
        doi = _doi(label.element.value(_OWN_DOI)) if label else ""
        keys = {lid, _spelling(lid), doi, *(_lesser_keys(label) if label else ())}
        found = {each: self._library.get(each) for each in naming.shared_first(self._holders(keys))}
        records = [record for record in found.values() if record and record.type in types]
        if own := [record.id for record in records if lid in _own_lids(record)]:
            return Match(own[0])
        records = [record for record in records if not _own_lids(record)]
        by_name = {record.id for record in records if {lid, _spelling(lid)} & _stated_keys(record)}
        by_doi = {record.id for record in records if doi and doi == _doi(record.element.value("ResourceHeader/DOI"))}
        if len(stated := naming.shared_first(by_name & by_doi or by_name or by_doi)) > 1:
            return Match(stated[0], f"{' and '.join(stated)} each give this product's LID, address or DOI.")
        if stated and not by_name and len(self._labels_by_doi.get((doi, lid.count(":")), ())) > 1:
            return Match(stated[0], f"{stated[0]} has the DOI {doi}, which other labels give too.")
        if stated and (found_type := next(r.type for r in records if r.id == stated[0])) != resource_type:
            return Match(stated[0], f"{stated[0]} gives this product's LID, address or DOI, but is a {found_type}.")
        if stated:
            return Match(stated[0])
        if records and resource_type in (*DATA_SETS, "Collection", "Document"):
            return Match(records[0].id, f"{records[0].id} has the same title, or mentions this product or its source.")
        if damaged := [each for each, record in found.items() if not record and not _spelled_lid(each)]:
            return Match(damaged[0], f"{damaged[0]} mentions this product, but its file cannot be read.")
        return None

    def _holders(self, keys: Iterable[str]) -> set[str]:
        return {resource_id for key in keys for resource_id in self._index.get(key, ())}

    @cached_property
    def _index(self) -> dict[str, list[str]]:
        index: dict[str, list[str]] = {}
        for resource_id in self._library.identifiers():
            if (resource := split_id(resource_id)) and resource.type in _TYPES:
                text = self._text(resource_id)
                # Citing one of a collection's products is a mention of that collection.
                keys = {key for found in _keys_in(text) for key in (found, ":".join(found.split(":")[:5]))}
                keys |= {*map(_words, _TITLE.findall(text)), _spelled_lid(resource_id)}
                for key in filter(None, keys):
                    index.setdefault(key, []).append(resource_id)
        return index

    @cached_property
    def _labels_by_doi(self) -> dict[tuple[str, int], list[str]]:
        """The LIDs of the labels by DOI and depth, since a bundle and its collections may all give the same DOI."""
        labels: dict[tuple[str, int], list[str]] = {}
        for lid in self._library.identifiers():
            if lid.startswith("urn:") and lid.count(":") < 5 and (label := self._library.get(lid)):
                labels.setdefault((_doi(label.element.value(_OWN_DOI)), lid.count(":")), []).append(lid)
        return labels

    def _text(self, resource_id: str) -> str:
        source = self._library.source_of(resource_id)
        try:
            data = source.read() if source else b""
            text = data.decode(errors="replace") if b"<ResourceID>" in data else read_document(data).xml
        except RecordError:
            return ""
        # The Parameters are most of a data set's record, and tell nothing here.
        return text.partition("<Parameter>")[0] if text.count("<ResourceID>") == 1 else text


def _own_lids(record: Record) -> list[str]:
    """Return the LIDs of the labels that the record was made or updated from."""
    return [*carried_lids(record), *filter(None, [_spelled_lid(record.id)])]


def _spelled_lid(resource_id: str) -> str:
    resource = split_id(resource_id)
    return (resource and naming.spelled_lid(resource)) or ""


def _stated_keys(record: Record) -> set[str]:
    return {key for path in _IDENTIFYING for text in identifiers_at(record.element, path) for key in _keys_in(text)}


def _lesser_keys(label: Record) -> Iterator[str]:
    """Yield the label's title and its PDS3 sources, by which a record older than the label may know the data."""
    yield _words(label.element.value("Identification_Area/title"))
    for source in label.element.find(_SOURCE_PRODUCTS):
        if "PDS3" in source.value("description"):
            yield _doi(source.value("doi"))
            yield from map(_words, source.values("external_source_product_identifier"))


def _keys_in(text: str) -> Iterator[str]:
    yield from cited_lids(text)
    yield from (doi.lower() for doi in _DOI.findall(text))
    for address in _ADDRESS.findall(text):
        if _OF_A_NODE.search(address):
            yield from _spellings_in(unquote(unescape(address)))


def _spellings_in(address: str) -> Iterator[str]:
    """Yield what a node's URL could name: a PDS3 data set, or a bundle's folder followed by a collection's."""
    segments = [_words(segment) for segment in _SEGMENT_END.split(address) if segment]
    yield from (segment for segment in segments[1:] if re.search(r" v\d+ \d+$", segment))
    for start in range(max(len(segments) - _DEEPEST_COLLECTION - 1, 1), len(segments) - 1):
        yield f"{segments[start]}/{' '.join(segments[start + 1 :])}"


def _spelling(lid: str) -> str:
    """Return a LID as a node's URL would spell it, where dots and underscores become slashes and hyphens."""
    parts = lid.split(":")[3:]
    return "/".join(map(_words, parts)) if len(parts) == 2 else lid


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", unescape(text).lower()))


def _doi(text: str) -> str:
    found = _DOI.search(text)
    return found[0].lower() if found else ""
