"""Read a label that crosswalk wrote back into its model, so that a run can change it and write it again."""

from collections.abc import Container, Iterator
from typing import Any, TypeVar
from xml.etree.ElementTree import Element

from pydantic import ValidationError

from crosswalk.errors import RecordError
from crosswalk.models.base import Model, shape_of
from crosswalk.models.values import Nil
from crosswalk.pds4.products import Product
from crosswalk.reading.records import read_document

_Product = TypeVar("_Product", bound=Product)


def reread(label: bytes, model: type[_Product], skip: Container[str] = ()) -> _Product:
    """Return the label as an instance of `model` or of the subclass that its root names. Raises RecordError.

    Elements that the model lacks are dropped, and so are those named in `skip`. `load` keeps everything instead, which
    is too slow for the thousand collections of a large bundle.
    """
    root = read_document(label).root.raw
    found = next((each for each in _with_subclasses(model) if each.own_tag() == root.tag), None)
    if found is None:
        raise RecordError(f"a {root.tag} was not expected here")
    try:
        return found.model_validate(_fields(root, found, skip))
    except ValidationError as error:
        fault = error.errors()[0]
        raise RecordError(f"{'/'.join(map(str, fault['loc']))}: {fault['msg']}") from None


def _with_subclasses(model: type[_Product]) -> Iterator[type[_Product]]:
    yield model
    for subclass in model.__subclasses__():
        yield from _with_subclasses(subclass)


def _fields(element: Element, model: type[Model], skip: Container[str]) -> dict[str, Any]:
    shape, fields = shape_of(model), dict[str, Any]()
    for child in element:
        if (slot := shape.slots.get(child.tag)) is None or child.tag in skip:
            continue
        value: object
        if slot.model is None:
            value = (child.text or "").strip() or next((nil for nil in Nil if nil == child.get("nilReason")), "")
        elif len(shape.fields[slot.field]) > 1:
            # The field takes several classes, and only the tag tells which one this is.
            value = slot.model.model_validate(_fields(child, slot.model, skip))
        else:
            value = _fields(child, slot.model, skip)
        if slot.many:
            fields.setdefault(slot.field, []).append(value)
        else:
            fields[slot.field] = value
    return fields
