"""Makes new identifiers, each from the other standard's identifier alone."""

import re
from collections.abc import Iterable, Sequence
from hashlib import sha256

from crosswalk.identity.syntax import (
    FACILITY,
    HOST,
    INSTRUMENT,
    INVESTIGATION,
    SERVICE,
    SpaseId,
    is_context,
    last_part,
    lid_kind,
    split_id,
)

CONTEXT_PREFIX = "urn:nasa:pds:context"
DEFAULT_AUTHORITY = "PDS"
SOURCE_LABEL = "spase_description"
"""The last part of the LID under which a collection keeps its source record."""
SHARED_AUTHORITY = "SMWG"
"""The naming authority whose observatories and instruments all other authorities may refer to."""
INVESTIGATION_WORDS = {"ground": "observing_campaign.", "none": "other_investigation."}
"""The word that begins the name of an Investigation which is not a mission, by the kind of platform."""
CONVENTIONS = {
    HOST: ("spacecraft.",),
    FACILITY: ("observatory.",),
    INVESTIGATION: ("mission.", *INVESTIGATION_WORDS.values()),
    INSTRUMENT: ("",),
    SERVICE: ("",),
}
"""The words with which a context product's name may begin, the usual one first."""

_COLLECTION_WORDS = {
    "NumericalData": "data",
    "DisplayData": "browse",
    "Catalog": "catalog",
    "NumericalOutput": "data-model",
    "DisplayOutput": "browse-model",
}
_CONTEXT_TYPES = ("Observatory", "Instrument", "Repository", "Person")
_USUAL_TYPES = {INSTRUMENT: "Instrument", SERVICE: "Service"}
_MARKER = "PDS4"
_NOT_PLAIN = {".": re.compile(r"[^a-z0-9_-]+"), "_": re.compile(r"[^a-z0-9-]+")}


def is_shared(resource_id: str) -> bool:
    return resource_id.startswith(f"spase://{SHARED_AUTHORITY}/")


def shared_first(resource_ids: Iterable[str]) -> list[str]:
    """Sort IDs with SMWG's first, since those are the records that the other authorities refer to."""
    return sorted(resource_ids, key=lambda found: (not is_shared(found), found))


def slug(segments: Sequence[str], separator: str, limit: int, distinct_by: str = "") -> str:
    """Join segments into one part of a LID. If more than letter case would be lost, a digest keeps it distinct."""
    lowered = [segment.lower() for segment in segments]
    cleaned = [_NOT_PLAIN[separator].sub("_", segment).strip("_-") for segment in lowered]
    name = separator.join(filter(None, cleaned))
    if cleaned == lowered and all(segment and segment.isascii() for segment in segments) and len(name) <= limit:
        return f"{name[: limit - 7]}-{_digest(distinct_by)}" if distinct_by else name
    return f"{name[: limit - 7] or 'x'}-{_digest(distinct_by or '/'.join(segments))}"


def context_lid(
    kind: str, resource: SpaseId, host: str | None = None, word: str | None = None, distinct: bool = False
) -> str:
    """Return a new context LID. With `host`, an instrument is named after that registered host."""
    usual = resource.authority == SHARED_AUTHORITY and resource.type == _USUAL_TYPES.get(kind, "Observatory")
    segments = resource.path if resource.authority == SHARED_AUTHORITY else (resource.authority, *resource.path)
    if host:
        segments = (*host.split("."), *resource.path[1:])
    whole = "/".join((resource.authority, resource.type, *resource.path))
    name = slug(segments, ".", 160, "" if usual and not distinct else whole)
    return f"{CONTEXT_PREFIX}:{kind}:{word or CONVENTIONS[kind][0]}{name}"


def context_name(lid: str) -> str:
    """Return a context LID's last part without its opening word. A craft and its own mission share this name."""
    return last_part(lid) if lid_kind(lid) == INSTRUMENT else last_part(lid).split(".", 1)[-1]


def bundle_lid(resource: SpaseId, prefix: str | None) -> str:
    """Return the LID of the bundle that a SPASE Collection becomes."""
    word = "collection" if resource.type == "Collection" else f"collection-{resource.type}"
    return project_lid(resource.authority, (word, *resource.path), prefix)


def collection_lid(resource: SpaseId, prefix: str | None) -> str:
    """Return the LID of a data set's collection. The first segment of the ID's path names the bundle."""
    word = _COLLECTION_WORDS.get(resource.type) or f"spase-{resource.type}"
    bundle = project_lid(resource.authority, resource.path[:1], prefix)
    return f"{bundle}:{slug((word, *resource.path[1:]), '_', 90)}"


def granule_lid(granule_id: str, parent_id: str, collection: str) -> str:
    granule, parent = split_id(granule_id), split_id(parent_id)
    if granule and parent and granule.authority == parent.authority:
        shared, own = granule.path[: len(parent.path)], granule.path[len(parent.path) :]
        if shared == parent.path and own and (name := slug(own, ".", 80)) != SOURCE_LABEL:
            return f"{collection}:{name}"
    return f"{collection}:{slug(granule_id.split('/')[-1:], '.', 80, granule_id)}"


def document_lid(resource: SpaseId, prefix: str | None) -> str:
    bundle = project_lid(resource.authority, ("documents",), prefix)
    return f"{bundle}:document:{slug(resource.path, '.', 80, '' if resource.type == 'Document' else resource.type)}"


DATA_LIDS = {"bundle": bundle_lid, "collection": collection_lid, "product": document_lid}


def resource_id(lid: str, resource_type: str, authority: str | None) -> str:
    """Return a ResourceID that spells out the LID, so that `spelled_lid` can recover it from the ID alone."""
    _, agency, archive, *rest = lid.split(":")
    marker = _MARKER if (agency, archive) == ("nasa", "pds") else f"{_MARKER}.{agency}.{archive}"
    path = rest[1:] if is_context(lid) and resource_type in _CONTEXT_TYPES else rest
    return f"spase://{authority or DEFAULT_AUTHORITY}/{resource_type}/{marker}/{'/'.join(path)}"


def spelled_lid(resource: SpaseId) -> str | None:
    marker, *path = resource.path
    word, *archive = marker.split(".", 2)
    if word != _MARKER or len(archive) == 1 or not path:
        return None
    context = ["context"] if resource.type in _CONTEXT_TYPES else []
    return ":".join(["urn", *(archive or ["nasa", "pds"]), *context, *path])


def project_lid(authority: str, segments: Sequence[str], prefix: str | None) -> str:
    """Return a project's bundle LID. An archive's prefix has no room for the authority, so the name includes it."""
    return f"{archive_of(authority, prefix)}:{slug((authority, *segments) if prefix else segments, '_', 40)}"


def archive_of(authority: str, prefix: str | None) -> str:
    return prefix or f"urn:spase:{slug((authority,), '_', 24)}"


def _digest(text: str) -> str:
    return sha256(text.encode()).hexdigest()[:6]
