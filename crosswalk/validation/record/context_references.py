"""The `context` check: references to context products against the lists of registered ones."""

import json
from collections.abc import Container, Iterator
from functools import lru_cache

from crosswalk.errors import RecordError
from crosswalk.identity.syntax import is_context
from crosswalk.models.values import quoted
from crosswalk.reading.element import Element
from crosswalk.reading.sources import Source
from crosswalk.validation.record_file import RecordFile
from crosswalk.validation.results import Checklist, Severity
from crosswalk.validation.schema_folder import CONTEXT_LIST, SchemaFile, Schemas

_NAMED_BY = ("Investigation_Area", "Observing_System_Component", "Target_Identification")

Names = dict[str, list[str]]
"""The accepted names of each LID."""


class ContextCheck:
    def __init__(self, schemas: Schemas, local: Names) -> None:
        self._list = schemas.get(CONTEXT_LIST)
        self._local = local
        self._unregistered: list[tuple[Checklist, int | None, str, Severity]] = []

    def check(self, file: RecordFile) -> None:
        if self._list is None:
            file.checklist.skip("context", f"{CONTEXT_LIST} is not at hand; run `crosswalk schemas fetch`")
            return
        registered = _registered(self._list)
        if isinstance(registered, str):
            file.checklist.skip("context", registered)
            return
        file.checklist.ran("context")
        for owner, reference in _references(file.root):
            lid = (reference.value("lid_reference") or reference.value("lidvid_reference")).partition("::")[0]
            is_target = owner.name == "Target_Identification"
            if lid in registered or lid in self._local:
                names = registered.get(lid) or self._local.get(lid)
                if names and owner.name in _NAMED_BY:
                    _check_name(file, owner, lid, names, "error" if lid in registered else "warning")
            elif lid and (is_target or is_context(lid)):
                severity: Severity = "error" if is_target else "warning"
                self._unregistered.append((file.checklist, file.line(reference), lid, severity))

    def finish(self, delivered: Container[str]) -> None:
        """Report the references that no label of the delivery has answered either."""
        for checklist, line, lid, severity in self._unregistered:
            if lid not in delivered:
                checklist.add(severity, "context", line, f"{lid} is neither a registered context product nor delivered")


def read_names(data: bytes) -> Names:
    """A list in the form of NASA's validator. Raises RecordError for any other."""
    names: Names = {}
    try:
        for product in json.loads(data)["Product_Context"]:
            given = product.get("name", [])
            spellings = [" ".join(name.split()) for name in ([given] if isinstance(given, str) else given)]
            names.setdefault(product["lidvid"].partition("::")[0], []).extend(spellings)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise RecordError('it must be JSON like {"Product_Context": [{"name": [...], "lidvid": ...}]}') from None
    return names


@lru_cache(maxsize=4)
def _registered(listing: SchemaFile) -> Names | str:
    """The list, or the reason why it cannot be used."""
    try:
        return read_names(Source(str(listing.path)).read())
    except RecordError as error:
        return f"{listing.path.name}: {error}"


def _references(element: Element) -> Iterator[tuple[Element, Element]]:
    for child in element.children():
        if child.name == "Internal_Reference":
            yield element, child
        elif child.raw.find(".//Internal_Reference") is not None:
            yield from _references(child)


def _check_name(file: RecordFile, owner: Element, lid: str, names: list[str], severity: Severity) -> None:
    name = owner.value("name")
    if name and name.lower() not in map(str.lower, names):
        message = f"{quoted(name)} is not a listed name of {lid}; use {' or '.join(map(quoted, names[:3]))}"
        file.add(severity, "context", owner.named("name")[0], message)
