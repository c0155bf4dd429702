"""The namespace prefixes in force at one place in a document. A model knows its dictionary but not a file's prefix."""

from __future__ import annotations

from collections.abc import Mapping

from crosswalk.models.base import Slot
from crosswalk.models.values import Nil
from crosswalk.reading.namespaces import dictionary_of
from crosswalk.standards import XSI_NAMESPACE


class Prefixes:
    def __init__(self, namespaces: Mapping[str, str]) -> None:
        self.namespaces = namespaces

    def within(self, attributes: Mapping[str, str]) -> Prefixes:
        """Return the prefixes in force inside an element that has these attributes."""
        declared = {name[6:]: uri for name, uri in attributes.items() if name.partition(":")[0] == "xmlns"}
        return Prefixes({**self.namespaces, **declared}) if declared else self

    def is_of(self, name: str, dictionary: str) -> bool:
        return dictionary_of(self.namespaces[name.rpartition(":")[0]]) == dictionary

    def name_of(self, tag: str, dictionary: str) -> str | None:
        """Return the tag with its prefix, or None if its dictionary is not declared. Any namespace beats none."""
        prefixes = [prefix for prefix, uri in self.namespaces.items() if dictionary_of(uri) == dictionary]
        prefix = min(prefixes, key=lambda prefix: (not self.namespaces[prefix], prefix), default=None)
        return None if prefix is None else f"{prefix}:{tag}".lstrip(":")

    def xsi(self, attribute: str) -> str:
        prefix = next((prefix for prefix, uri in self.namespaces.items() if prefix and uri == XSI_NAMESPACE), "xsi")
        return f"{prefix}:{attribute}"

    def is_nil(self, attributes: Mapping[str, str]) -> bool:
        return attributes.get(self.xsi("nil")) in ("true", "1")

    def usual_attributes(self, slot: Slot, value: str) -> dict[str, str]:
        """Return the attributes that follow from the model and the value: the unit, and the reason for a nil."""
        attributes = {"unit": slot.unit} if slot.unit else {}
        return attributes | {self.xsi("nil"): "true", "nilReason": str(value)} if type(value) is Nil else attributes


AT_THE_ROOT = Prefixes({"": "", "xml": "http://www.w3.org/XML/1998/namespace"})
