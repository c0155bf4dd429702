"""The parts of a SPASE ID and of a LID."""

import re
from typing import NamedTuple

from crosswalk.memo import remembering
from crosswalk.pds4.terms import AGENCY_PREFIXES, BundleMemberType

_SPASE_ID = re.compile(r"[^:/]+://([^/]+)/(.+)")

HOST, FACILITY, INVESTIGATION, INSTRUMENT = "instrument_host", "facility", "investigation", "instrument"
OBSERVATORY_KINDS = (HOST, FACILITY, INVESTIGATION)
TELESCOPE, SERVICE = "telescope", "service"
DATA_SETS = ("NumericalData", "DisplayData", "Catalog", "NumericalOutput", "DisplayOutput")
LID_KINDS = {
    "Instrument": (INSTRUMENT, TELESCOPE),
    "Observatory": OBSERVATORY_KINDS,
    **dict.fromkeys(DATA_SETS, ("collection",)),
    "Collection": ("bundle",),
    "Granule": ("product",),
    "Document": ("product",),
    "Service": (SERVICE, "product"),
}
"""The kinds of LID that each convertible resource type may have. A new LID is of the first kind."""


class SpaseId(NamedTuple):
    authority: str
    type: str
    """The segment after the authority, which by convention is the resource type. It is empty if it is the only one."""
    path: tuple[str, ...]


@remembering
def split_id(text: str) -> SpaseId | None:
    match = _SPASE_ID.fullmatch(text)
    if match is None:
        return None
    first, *rest = match[2].split("/")
    return SpaseId(match[1], first, tuple(rest)) if rest else SpaseId(match[1], "", (first,))


def bare_lid(reference: str) -> str:
    """Return the LID in a LID or a LIDVID, in lower case, since old labels have capitals."""
    return reference.partition("::")[0].lower()


def version_key(version: str) -> tuple[int, ...]:
    """Return a sort key by which version 1.10 follows 1.9."""
    return tuple(int(number) for number in re.findall(r"[0-9]{1,9}", version))


@remembering
def lid_kind(lid: str) -> str:
    """Return a context product's class as its LID spells it, or else bundle, collection or product."""
    parts = lid.split(":")
    if len(parts) == 6 and parts[3] == "context":
        return parts[4]
    return {4: "bundle", 5: "collection"}.get(len(parts), "product")


@remembering
def is_context(lid: str) -> bool:
    return lid.split(":")[3:4] == ["context"] and lid.count(":") == 5


def in_archive(lid: str) -> bool:
    return f"{lid}:".startswith(AGENCY_PREFIXES)


def parent_lid(lid: str) -> str:
    return lid.rpartition(":")[0]


def last_part(lid: str) -> str:
    return lid.rpartition(":")[2]


def bundle_reference_type(collection_lid: str, is_browse: bool) -> BundleMemberType:
    if not in_archive(collection_lid):
        return "bundle_has_external_collection"
    return "bundle_has_browse_collection" if is_browse else "bundle_has_data_collection"
