"""The `model` check, which needs no schema: required elements, order, counts and values.

The models describe the versions that are written. In a record of another version a mismatch is a warning,
unless no version allows it. Elements that the models leave out are not checked.
"""

from functools import lru_cache

from crosswalk.models.base import Model, Shape, Slot, shape_of
from crosswalk.models.values import Terms
from crosswalk.pds4 import areas, dictionaries, file_areas, products
from crosswalk.reading.element import Element
from crosswalk.serialization.roots import resource_slot, root_model
from crosswalk.spase.resources import DescribedResource, Spase
from crosswalk.spase.terms import LATER_TERMS, LATER_VERSION
from crosswalk.standards import PDS4_DICTIONARIES, STANDARD_NAMES, VERSIONS, XSI_NAMESPACE
from crosswalk.validation.record.model_values import Fault, value_fault
from crosswalk.validation.record_file import RecordFile

# These are the places where the standards allow more than the models do.
_PARTLY_MODELLED = (dictionaries.DisciplineArea, file_areas.DataObject, file_areas.TableField)
_OPTIONAL = {(areas.Alias, "alternate_id")}
_IN_ANY_ORDER = {
    (areas.CitationInformation, "List_Editor"),
    (products.BasicProduct, "Observation_Area"),
}

_REQUIRED_IN_EVERY_VERSION = {
    "Version", "ResourceID", "ResourceHeader", "ResourceName",
    "Identification_Area", "logical_identifier", "version_id", "title", "information_model_version", "product_class",
}  # fmt: skip

_Children = list[tuple[Element, Slot]]
_slot_of = lru_cache(maxsize=4096)(Shape.slot_for)


def check_models(file: RecordFile) -> None:
    root, standard, walk = file.root, file.record.standard, _Walk(file)
    unmodelled = [record for record in file.records if not root_model(standard, record.type)]
    for record_type in dict.fromkeys(record.type for record in unmodelled):
        file.checklist.skip("model", f"only the elements that {record_type} shares with other types have a model")
    if standard == "spase":
        walk.container(root, Spase)
        for record in unmodelled:
            walk.container(record.element, DescribedResource)
    elif root.name.startswith("Product_"):
        walk.container(root, root_model(standard, file.record.type) or products.Product)
    else:
        return
    file.checklist.ran("model")


class _Walk:
    def __init__(self, file: RecordFile) -> None:
        self._subject = file
        self._standard = standard = file.record.standard
        version = VERSIONS[standard]
        self._measure = {"": f"{STANDARD_NAMES[standard]} {version}"}
        self._has_later_terms = standard == "spase" and file.record.version == LATER_VERSION
        self._as_written = {""} if file.record.version == version else set()
        for dictionary in PDS4_DICTIONARIES:
            self._measure.setdefault(dictionary.prefix, f"{dictionary.prefix.upper()} {dictionary.version}")
            if dictionary.location.endswith("/" + file.xsds.get(dictionary.namespace, "")[:-4]):
                self._as_written.add(dictionary.prefix)

    def container(self, element: Element, model: type[Model]) -> None:
        shape = shape_of(model)
        children = [(child, slot) for child in element.children() if (slot := _slot_of(shape, child.name))]
        if model not in _PARTLY_MODELLED and model.prefix not in ("geom", "prov"):
            self._sequence(model, children)
            if self._is_complete(element, shape, children):
                self._own_rules(element, model, children)
        for child, slot in children:
            if slot.model:
                self.container(child, slot.model)
            elif fault := self._leaf_fault(child, slot):
                self._report(child, slot.prefix, fault._replace(message=f"{child.name}: {fault.message}"))

    def _leaf_fault(self, element: Element, slot: Slot) -> Fault | None:
        if element.raw.get(f"{{{XSI_NAMESPACE}}}nil") in ("true", "1"):
            if _text(element):
                return Fault("it is nil, so it must be empty", in_every_version=True)
            return None if slot.nillable else Fault("it may not be nil")
        if (
            self._has_later_terms
            and isinstance(slot.value, Terms)
            and _text(element) in LATER_TERMS.get(slot.value.terms, ())
        ):
            return None
        return value_fault(_text(element), slot, self._standard)

    def _sequence(self, model: type[Model], children: _Children) -> None:
        positions = {slot: position for position, slot in enumerate(shape_of(model).slots.values())}
        seen: set[Slot] = set()
        previous: tuple[Element, Slot] | None = None
        for child, slot in children:
            if slot.read_only or (model, slot.tag) in _IN_ANY_ORDER:
                continue
            # A SPASE file may hold any number of resources, in any order.
            is_resource = model is Spase and resource_slot(slot.tag)
            if slot in seen and not slot.many and not is_resource:
                self._report(child, model.prefix, Fault(f"{child.name} may appear only once here"))
            elif previous and positions[slot] < positions[previous[1]] and not is_resource:
                self._report(child, model.prefix, Fault(f"{child.name} must come before {previous[0].name}"))
            seen.add(slot)
            previous = child, slot

    def _is_complete(self, element: Element, shape: Shape, children: _Children) -> bool:
        present = {slot for _, slot in children}
        unmet = [need for need in shape.needs if present.isdisjoint(need)]
        for need in unmet:
            if (shape.model, need[0].tag) not in _OPTIONAL:
                names = " or ".join(slot.tag for slot in need if not slot.read_only)
                fault = Fault(f"{element.name} lacks {names}", names in _REQUIRED_IN_EVERY_VERSION)
                self._report(element, shape.model.prefix, fault)
        return not unmet

    def _own_rules(self, element: Element, model: type[Model], children: _Children) -> None:
        """Run the model's validators, which look at values and at which containers are there."""
        for rule in model.__pydantic_decorators__.model_validators.values():
            values = {slot.field: child if slot.model else _text(child) for child, slot in children}
            try:
                rule.func(model.model_construct(None, **values))
            except ValueError as error:
                self._report(element, model.prefix, Fault(f"{element.name}: {error}"))

    def _report(self, element: Element, prefix: str, fault: Fault) -> None:
        if fault.in_every_version or prefix in self._as_written:
            self._subject.add("warning" if fault.tolerated else "error", "model", element, fault.message)
        else:
            message = f"checked against {self._measure[prefix]}, which is not this record's version: {fault.message}"
            self._subject.add("warning", "model", element, message)


def _text(element: Element) -> str:
    """Return an element's whole text, including the notes that `Element.text` leaves out."""
    return (element.raw.text or "").strip()
