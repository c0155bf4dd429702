"""Lists the records in a file quickly, so that a run can be planned without parsing every record twice."""

import re
from typing import NamedTuple

from crosswalk.errors import RecordError
from crosswalk.reading.records import Record, identifiers_at, read_document
from crosswalk.reading.sources import Source
from crosswalk.standards import Standard

PARENTS = {
    "Observatory": "ObservatoryGroupID",
    "Instrument": "ObservatoryID",
    **dict.fromkeys(("NumericalData", "DisplayData", "Catalog"), "InstrumentID"),
}
"""The element by which each type of resource names its parents."""

_PLAIN = rb"\s*([!-%'-;=-~]+)\s*<"
_RESOURCE = re.compile(rb"<(\w+)>\s*<ResourceID>" + _PLAIN)
_PARENT = {tag: re.compile(b"<%s(?:>%s)?" % (tag.encode(), _PLAIN)) for tag in PARENTS.values()}
"""The match's group is empty if the element holds anything but a simple ASCII value."""
_COMMENT = re.compile(rb"<!--.*?-->", re.DOTALL)
_LABEL = re.compile(
    rb"<(Product_\w+)[^>]*>\s*<Identification_Area>\s*<logical_identifier>" + _PLAIN + rb"/\w+>\s*<version_id>" + _PLAIN
)


class Item(NamedTuple):
    standard: Standard
    type: str
    """The resource type, or the product class without a context product's own class."""
    id: str
    version: str = ""
    """A label's version_id."""
    parents: tuple[str, ...] = ()
    """A data set's instruments, an instrument's observatory, or an observatory's groups."""


def list_items(source: Source) -> tuple[Item, ...]:
    """List a file's records. An unreadable file gives none, and converting it reports the cause."""
    try:
        data = source.read()
        item = _plain_item(data)
        return (item,) if item else tuple(map(item_of, read_document(data).records))
    except RecordError:
        return ()


def item_of(record: Record) -> Item:
    element = record.element
    if record.standard == "pds4":
        product_class = record.type.partition("/")[0]
        return Item("pds4", product_class, record.key, element.value("Identification_Area/version_id"))
    parents = tuple(identifiers_at(element, PARENTS[record.type])) if record.type in PARENTS else ()
    return Item("spase", record.type, record.id, parents=parents)


def _plain_item(data: bytes) -> Item | None:
    """List a file without a parser, if possible.

    Most files hold one record with no comment, prefix or character reference in the way.
    """
    start = data.find(b"<ResourceID>", 0, 4096)
    if start < 0:
        label = _LABEL.search(data, 0, 4096)
        if label is None or b"<!" in data[: label.end()]:
            return None
        return Item("pds4", label[1].decode(), label[2].decode().lower(), label[3].decode())
    resource = _RESOURCE.match(data, max(data.rfind(b"<", 0, start), 0))
    if resource is None or b"<!" in data[:start] or data.find(b"<ResourceID", resource.end()) >= 0:
        return None
    resource_type, parents = resource[1].decode(), []
    if tag := PARENTS.get(resource_type):
        # One byte is found far quicker than two.
        if b"!" in data and b"<!" in data and b"<!" in (data := _COMMENT.sub(b"", data)):
            return None
        parents = [parent.decode() for parent in _PARENT[tag].findall(data)]
        if not all(parents):
            return None
    return Item("spase", resource_type, resource[2].decode(), parents=tuple(parents))
