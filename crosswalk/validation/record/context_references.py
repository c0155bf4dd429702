"""The `context` check, which looks up each context product in the registered list and in the delivery's own."""

import json
import re
from functools import lru_cache
from typing import NamedTuple

from crosswalk.delivery.manifests import NEW_CONTEXT
from crosswalk.errors import RecordError
from crosswalk.identity.syntax import is_context, version_key
from crosswalk.models.values import quoted
from crosswalk.reading.element import Element
from crosswalk.reading.sources import Source
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.schema_folder import CONTEXT_LIST, SchemaFile, Schemas

_TO_CONTEXT = re.compile(
    r"is_.*|.*_to_(airborne|context|facility|instrument|instrument_host|investigation|observatory|target|telescope)"
)
_COMPARED = {
    "Investigation_Area": ("name", "type"),
    "Observing_System_Component": ("name",),
    "Target_Identification": ("name", "type"),
}


class ListedProduct(NamedTuple):
    version: str
    accepted: dict[str, list[str]]
    """The accepted values of `name` and of `type`."""


ContextList = dict[str, list[ListedProduct]]
"""The listed versions of each LID."""


def check_context(file: RecordFile, schemas: Schemas, local: ContextList) -> None:
    if CONTEXT_LIST not in schemas:
        file.checklist.skip("context", f"{CONTEXT_LIST} is not installed; run `crosswalk schemas fetch`")
        return
    registered = _registered(schemas[CONTEXT_LIST])
    if isinstance(registered, str):
        file.checklist.skip("context", registered)
        return
    file.checklist.ran("context")
    for reference in file.descendants("Internal_Reference"):
        identifier = reference.value("lid_reference") or reference.value("lidvid_reference")
        lid, _, version = identifier.partition("::")
        if not (is_context(lid) or (lid and _TO_CONTEXT.fullmatch(reference.value("reference_type")))):
            continue
        if not (listed := registered.get(lid, []) + local.get(lid, [])):
            file.add("error", "context", reference, f"{lid} is neither registered nor in {NEW_CONTEXT}")
            continue
        latest = max((product.version for product in listed), key=version_key)
        if version_key(version) > version_key(latest):
            file.add("error", "context", reference, f"{identifier} is later than the listed version, {latest}")
        if reference.parent:
            _compare(file, reference.parent, lid, listed)


def read_context_list(data: bytes) -> ContextList:
    """Read a list in the format of NASA's validator. Raises RecordError for any other format."""
    products: ContextList = {}
    try:
        for product in json.loads(data)["Product_Context"]:
            lid, _, version = product["lidvid"].partition("::")
            accepted = {part: _spellings(product.get(part, [])) for part in ("name", "type")}
            products.setdefault(lid, []).append(ListedProduct(version, accepted))
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise RecordError('it must be JSON like {"Product_Context": [{"name": [...], "lidvid": ...}]}') from None
    return products


def _spellings(given: str | list[str]) -> list[str]:
    return [" ".join(text.split()) for text in ([given] if isinstance(given, str) else given)]


@lru_cache(maxsize=4)
def _registered(listing: SchemaFile) -> ContextList | str:
    """Return the registered list, or the reason why it cannot be used."""
    try:
        return read_context_list(Source(str(listing.path)).read())
    except RecordError as error:
        return f"{listing.path.name}: {error}"


def _compare(file: RecordFile, owner: Element, lid: str, listed: list[ListedProduct]) -> None:
    for part in _COMPARED.get(owner.name, ()):
        stated = owner.value(part)
        accepted = list(dict.fromkeys(text for product in listed for text in product.accepted[part]))
        if stated and accepted and stated.lower() not in map(str.lower, accepted):
            message = f"{quoted(stated)} is not a listed {part} of {lid}; use {' or '.join(map(quoted, accepted[:3]))}"
            file.add("warning", "context", owner.named(part)[0], message)
