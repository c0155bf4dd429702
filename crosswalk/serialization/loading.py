"""Read a file into an instance of its model. Content for which the model has no field is kept in `as_found`."""

import os
import warnings
from contextlib import suppress
from typing import Any, TypeVar

from pydantic import ValidationError

from crosswalk import pds4
from crosswalk.errors import RecordError
from crosswalk.models.base import Model, Slot, shape_of
from crosswalk.models.markup import Markup
from crosswalk.models.values import Nil
from crosswalk.pds4.products import OtherProduct, Product
from crosswalk.reading.records import Record, read_document
from crosswalk.reading.sources import Source
from crosswalk.serialization.markup_text import COMMENT, read_markup
from crosswalk.serialization.prefixes import AT_THE_ROOT, Prefixes
from crosswalk.serialization.roots import OTHER_RESOURCE, resource_slot
from crosswalk.spase.resources import Envelope, OtherResource, Resource, Spase

_Model = TypeVar("_Model", bound=Model)
_LABELS: dict[str, type[Product]] = {
    model.own_tag(): model
    for model in vars(pds4).values()
    if isinstance(model, type) and issubclass(model, Product) and model not in (Product, OtherProduct)
}
"""The public models of whole labels, by the name of their root element."""


def load(source: str | os.PathLike[str] | bytes | Source) -> Resource | Product:
    """Read one SPASE resource or one PDS4 product, and return it as an instance of its model.

    A type that has no model of its own is returned as a `spase.OtherResource` or a `pds4.OtherProduct`. Nothing is
    checked, and everything is kept for `dump`. Content that cannot be kept raises a RecordError that names its place.
    """
    if not isinstance(source, Source):
        source = Source("-", source) if isinstance(source, bytes) else Source(os.fspath(source))
    try:
        document = read_document(source.read())
        record = _sole(document.records)
        root = read_markup(document.xml)
        loaded = _resource(record, root) if record.standard == "spase" else _label(record, root)
    except RecordError as error:
        raise type(error)(f"{source.name}: {error}", error.line) from None
    if document.warning:
        warnings.warn(f"{source.name}: {document.warning}", UnicodeWarning, stacklevel=2)
    return loaded


def _sole(records: list[Record]) -> Record:
    if len(records) > 1:
        raise RecordError(f"{records[1].element.path}: load takes one resource, and the file holds {len(records)}")
    return records[0]


def _resource(record: Record, root: Markup) -> Resource:
    fields = _fields(root, Spase, AT_THE_ROOT)
    slot = resource_slot(record.type)
    resource = fields.pop(slot.field, None) if slot else _other_resource(record.type, fields["as_found"])
    if not isinstance(resource, Resource):
        raise RecordError(f"{record.element.path}: the element is not in SPASE's namespace")
    resource.envelope = _as_found(Envelope, fields)
    return resource


def _other_resource(name: str, root: Markup) -> OtherResource | None:
    """Take a resource that has no model out of the root's unknown children, and mark its position there."""
    outer, children = AT_THE_ROOT.within(root.get("attributes", {})), root["children"]
    for position, child in enumerate(children):
        tag = child.get("name", "")
        if tag.rpartition(":")[2] == name and outer.within(child.get("attributes", {})).is_of(tag, ""):
            children[position] = Markup(field=OTHER_RESOURCE)
            return _as_found(OtherResource, {**_fields(child, OtherResource, outer), "element_name": name})
    return None


def _label(record: Record, root: Markup) -> Product:
    if model := _LABELS.get(record.element.name):
        return _as_found(model, _fields(root, model, AT_THE_ROOT))
    return _as_found(OtherProduct, {**_fields(root, OtherProduct, AT_THE_ROOT), "element_name": record.element.name})


def _instance(model: type[Model], fields: dict[str, Any]) -> Model:
    # A field's default value would add an element that the file does not have.
    if not any(isinstance(info.default, str) and name not in fields for name, info in model.model_fields.items()):
        with suppress(ValidationError):
            return model.model_validate(fields)
    return _as_found(model, fields)


def _as_found(model: type[_Model], fields: dict[str, Any]) -> _Model:
    """Make an unchecked instance. A root is always one, which tells `dump` to add no declarations to it."""
    return model.model_validate({"as_found": {}, **fields})


def _fields(element: Markup, model: type[Model], outer: Prefixes) -> dict[str, Any]:
    shape, prefixes = shape_of(model), outer.within(element.get("attributes", {}))
    fields: dict[str, Any] = {}
    places: list[Markup] = []
    for child in element.get("children", ()):
        slot = shape.slots.get(child["name"].rpartition(":")[2])
        if slot is None or (slot.field in fields and not slot.many) or not _suits(child, slot, prefixes):
            places.append(child)
            continue
        item: Model | str
        if slot.model:
            content = _fields(child, slot.model, prefixes)
            if len(shape.fields[slot.field]) > 1:
                # JSON does not keep an item's class, and several of this field's classes may have the same fields.
                content["as_found"] = {**content.get("as_found", {}), "name": slot.tag}
            item, place = _instance(slot.model, content), Markup(field=slot.field)
        else:
            places += child.get("children", ())  # Comments inside a value move to before it.
            item, place = _value(child, slot, prefixes)
        places.append(place)
        if slot.many:
            fields.setdefault(slot.field, []).append(item)
        else:
            fields[slot.field] = item

    as_found = element.copy()
    del as_found["name"]
    as_found.pop("children", None)
    if kept := _worth_keeping(places, list(shape.fields)):
        as_found["children"] = kept
    return {**fields, "as_found": as_found} if as_found else fields


def _suits(element: Markup, slot: Slot, outer: Prefixes) -> bool:
    if not outer.within(element.get("attributes", {})).is_of(element["name"], slot.prefix):
        return False
    return bool(slot.model) or all(child["name"] == COMMENT for child in element.get("children", ()))


def _value(element: Markup, slot: Slot, outer: Prefixes) -> tuple[str, Markup]:
    attributes, value = element.get("attributes", {}), element.get("text", "")
    prefixes = outer.within(attributes)
    reason = attributes.get("nilReason") if not value and prefixes.is_nil(attributes) else value
    if slot.nillable and reason in tuple(Nil):
        value = Nil(reason)
    place = Markup(field=slot.field, text=str(value))
    if attributes != prefixes.usual_attributes(slot, value):
        place["attributes"] = attributes
    return value, place


def _worth_keeping(places: list[Markup], order: list[str]) -> list[Markup]:
    """Return the positions to note, or none if the fields alone give the same children in the same order.

    A value's text is noted only where that is needed to pair the value with its attributes.
    """
    with_attributes = {place.get("field") for place in places if "attributes" in place}
    fields = [place["field"] for place in places if "field" in place]
    if not with_attributes and len(fields) == len(places) and fields == sorted(fields, key=order.index):
        return []
    return [
        Markup(field=place["field"]) if "field" in place and place["field"] not in with_attributes else place
        for place in places
    ]
