"""Recognises identifiers, and accepts a service's answer only if it is the record that was asked for."""

import re
from contextlib import suppress
from dataclasses import dataclass

from crosswalk.errors import RecordError
from crosswalk.reading.records import Record, read_document
from crosswalk.remote.cache import Cache
from crosswalk.remote.services import FetchError

SPASE_SCHEME = "spase://"

_SPASE_ID = re.compile(r"spase://[^/\s]+/.+", re.IGNORECASE)
# Capitals and + are no longer allowed in a LID, but published ones have them.
_LID = re.compile(r"urn(?::[\w.+-]+){3,5}(?:::\d+\.\d+)?", re.ASCII | re.IGNORECASE)


@dataclass(frozen=True)
class Answer:
    url: str
    data: bytes
    record: Record


def is_identifier(text: str) -> bool:
    """Tell whether the text is a SPASE ResourceID, a LID or a LIDVID."""
    return bool(_SPASE_ID.fullmatch(text) or _LID.fullmatch(text))


def canonical(identifier: str) -> str:
    """Return an identifier's standard spelling. Letter case matters only in the path of a ResourceID."""
    lower = identifier.lower()
    return SPASE_SCHEME + identifier[len(SPASE_SCHEME) :] if lower.startswith(SPASE_SCHEME) else lower


def names_of(record: Record) -> tuple[str, ...]:
    """Return the identifiers by which a record can be asked for, the most exact first."""
    name = canonical(record.id)
    if record.standard == "spase":
        return (name,)
    return f"{name}::{record.element.value('Identification_Area/version_id')}", name


def accept(identifier: str, url: str, data: bytes) -> Answer:
    try:
        records = read_document(data).records
    except RecordError as error:
        raise FetchError(f"{url} holds no record: {error}") from None
    for record in records:
        if identifier in names_of(record):
            return Answer(url, data, record)
    found = names_of(records[0])[0] if records[0].id else "one with no identifier"
    raise FetchError(f"{url} holds another record than the one asked for: {found}")


def recall(identifier: str, url: str, cache: Cache) -> Answer | None:
    """Return the cached answer, unless it has expired or is damaged."""
    if data := cache.get(url):
        with suppress(FetchError):
            return accept(identifier, url, data)
    return None
