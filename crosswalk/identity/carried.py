"""Writes a source's identifier into its output and reads it again, so that converting back restores it."""

import re
from typing import NamedTuple
from urllib.parse import quote, unquote

from crosswalk.identity.syntax import bare_lid, in_archive, is_context, lid_kind
from crosswalk.memo import remembering
from crosswalk.reading.element import Element
from crosswalk.reading.records import Record, identifiers_at
from crosswalk.standards import PDS4_SEARCH_API

LABEL_LINK_NAME = "PDS4 label"

_IN_THE_API = f"{PDS4_SEARCH_API}/products/"
_PAGES = "https://pds.nasa.gov/ds-view/pds/"
_PAGE = re.compile(rf"{re.escape(_PAGES)}view\w+\.jsp\?identifier=([^&]+)(?:&version=([0-9.]+))?")
_LIDVID = re.compile(r"urn(?::[a-z0-9._+-]+){3,5}(?:::[0-9.]+)?")
_CITED_LID = re.compile(r"urn(?:(?::|%3[Aa])(?:[\w.+-]|%2[Bb])+){3,5}")
_ALIAS_COMMENT = "ResourceID of the SPASE "
_PRINTABLE = "".join(chr(code) for code in range(0x20, 0x7F) if chr(code) != "%")


class CarriedId(NamedTuple):
    id: str
    type: str


@remembering
def as_ascii(resource_id: str) -> str:
    return quote(resource_id, safe=_PRINTABLE)


def alias_for(resource_id: str, resource_type: str) -> tuple[str, str]:
    """Return the alternate_id and the comment of the Alias that keeps a ResourceID."""
    return as_ascii(resource_id), _ALIAS_COMMENT + resource_type


def read_alias(alternate_id: str, comment: str) -> CarriedId | None:
    if "://" in alternate_id and comment.startswith(_ALIAS_COMMENT):
        return CarriedId(unquote(alternate_id), comment.removeprefix(_ALIAS_COMMENT))
    return None


def carried_id(label: Record) -> CarriedId | None:
    aliases: list[Element] = label.element.find("Identification_Area/Alias_List/Alias")
    return next(
        filter(None, (read_alias(alias.value("alternate_id"), alias.value("comment")) for alias in aliases)), None
    )


def product_url(lid: str, version: str | None = None, *, is_document: bool = False) -> str:
    """Return the product's page at the PDS. NASA has none for another agency's data, whose LID serves as its URI."""
    if in_archive(lid) and not lid.startswith("urn:nasa:") and not is_context(lid):
        return f"{lid}::{version}" if version else lid
    kind = "context" if is_context(lid) else "document" if is_document else lid_kind(lid)
    page = f"{_PAGES}view{kind.title()}.jsp?identifier={quote(lid, safe=':')}"
    return f"{page}&version={version}" if version else page


def read_product_url(url: str) -> tuple[str, str] | None:
    """Return the LID and the version, which may be empty. Records of 1.0.0 give an address in the Search API."""
    if url.startswith(_IN_THE_API) or _LIDVID.fullmatch(url):
        reference = url.removeprefix(_IN_THE_API)
        return bare_lid(reference), reference.partition("::")[2]
    page = _PAGE.fullmatch(url)
    return (bare_lid(unquote(page[1])), page[2] or "") if page else None


def cited_lids(text: str) -> list[str]:
    """Return the LIDs that occur anywhere in a text, including those inside a URL."""
    return [bare_lid(unquote(lid)).rstrip(".") for lid in _CITED_LID.findall(text)]


def carried_lids(resource: Record) -> list[str]:
    """Return the LIDs of the labels that a record was made from: two for a mission and its only craft."""
    if resource.type == "Granule":
        links = [source for source in resource.element.named("Source") if source.value("SourceType") == "Layout"]
    else:
        links = resource.element.find("ResourceHeader/InformationURL")
        links = [link for link in links if link.raw.findtext("Name", "").strip() == LABEL_LINK_NAME]
    return [found[0] for link in links for url in identifiers_at(link, "URL") if (found := read_product_url(url))]
