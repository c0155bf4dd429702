"""Reads a file's records, with the standard, type, identifier and version of each."""

import re
from dataclasses import dataclass

from crosswalk.errors import ForeignError, RecordError
from crosswalk.reading.decoding import decode
from crosswalk.reading.element import Element
from crosswalk.reading.limits import check_size
from crosswalk.reading.namespaces import dictionary_of, is_spase
from crosswalk.reading.spase_json import json_as_xml
from crosswalk.reading.xml_text import parse_xml, with_true_declaration
from crosswalk.standards import Standard

_WRAP = re.compile(r"\s*[\n\t]\s*")
_SPASE_ENVELOPE = ("Version", "Status", "MetadataRightsList")
_CONTEXT_CLASSES = (
    "Agency", "Airborne", "Facility", "Instrument", "Instrument_Host", "Investigation", "Node", "Other",
    "PDS_Affiliate", "PDS_Guest", "Resource", "Target", "Telescope",
)  # fmt: skip


@dataclass(frozen=True, eq=False)
class Record:
    """One SPASE resource or one PDS4 product."""

    standard: Standard
    type: str
    """The SPASE resource type or the PDS4 product class, as in Product_Context/Facility."""
    id: str
    """The ResourceID or the LID; empty if the record has none."""
    version: str
    """The version of the standard."""
    element: Element
    """The resource's element, or the label's root."""
    envelope: tuple[Element, ...] = ()
    """The elements of a SPASE file outside its resources, such as Version."""

    @property
    def key(self) -> str:
        """The identifier by which the record is looked up. LIDs are lowered, since old labels have capitals."""
        return self.id.lower() if self.standard == "pds4" else self.id


@dataclass(frozen=True)
class Document:
    records: list[Record]
    xml: str
    """The file as XML text with line feeds, declared as UTF-8."""
    warning: str | None
    root: Element


def read_document(data: bytes) -> Document:
    """Read XML of either standard, or SPASE JSON. Raises RecordError, with the line where there is one."""
    check_size(len(data))
    text, warning = decode(data)
    first = re.search(r"\S", text)
    if first is None:
        raise RecordError("the file is empty")
    xml = json_as_xml(text) if first[0] in "{[" else with_true_declaration(text)
    raw, namespace = parse_xml(xml)
    root = Element(raw)
    if root.name == "Spase" and (not namespace or is_spase(namespace)):
        return Document(_spase_records(root), xml, warning, root)
    if root.name.startswith(("Product_", "Ingest_")) and dictionary_of(namespace) == "" and not is_spase(namespace):
        return Document([_pds4_record(root)], xml, warning, root)
    found = f"<{root.name}>" + (f" in the namespace {namespace}" if namespace else "")
    raise ForeignError(f"neither SPASE nor PDS4: the root element is {found}")


def unwrap(identifier: str) -> str:
    """Remove the line breaks that an editor put into an identifier or a URL."""
    return _WRAP.sub("", identifier) if "\n" in identifier or "\t" in identifier else identifier


def identifiers_at(element: Element, path: str) -> list[str]:
    return [unwrap(found.text) for found in element.find(path) if found.text]


def first_identifier(element: Element, path: str) -> str:
    return next(iter(identifiers_at(element, path)), "")


def _spase_records(root: Element) -> list[Record]:
    children = root.children()
    resources = [child for child in children if child.named("ResourceID")] or [
        child for child in children if child.name not in _SPASE_ENVELOPE and len(child.raw)
    ]
    if not resources:
        raise ForeignError("the Spase element holds no resource")
    is_resource = set(resources)
    envelope = tuple(child for child in children if child not in is_resource)
    version = root.value("Version")
    return [Record("spase", e.name, first_identifier(e, "ResourceID"), version, e, envelope) for e in resources]


def _pds4_record(root: Element) -> Record:
    product_class = root.name
    if product_class == "Product_Context":
        product_class += next((f"/{name}" for name in _CONTEXT_CLASSES if root.named(name)), "")
    lid = first_identifier(root, "Identification_Area/logical_identifier")
    return Record("pds4", product_class, lid, root.value("Identification_Area/information_model_version"), root)
