"""Which model reads and writes each type of record."""

from crosswalk.models.base import Model, Slot, shape_of
from crosswalk.pds4 import file_areas, products
from crosswalk.spase import Element, Parameter, Spase
from crosswalk.standards import Standard

BASIC_PRODUCTS = (
    "Product_Ancillary",
    "Product_Browse",
    "Product_External",
    "Product_File_Text",
    "Product_Metadata_Supplemental",
    "Product_Native",
    "Product_Observational",
    "Product_SPICE_Kernel",
    "Product_Thumbnail",
    "Product_XML_Schema",
)
ANY_BASIC_PRODUCT = "basic product"
"""A rule file uses this type to name all basic products at once."""
OTHER_RESOURCE = "other_resource"
"""In a loaded SPASE file, this field name marks the position of a resource whose type has no model."""

_LABELS: dict[str, type[Model]] = {
    **dict.fromkeys((*BASIC_PRODUCTS, ANY_BASIC_PRODUCT), products.BasicProduct),
    "Product_Bundle": products.ProductBundle,
    "Product_Collection": products.ProductCollection,
    "Product_Context": products.ProductContext,
    "Product_Document": products.ProductDocument,
    "Product_External": products.ProductExternal,
    "Product_Service": products.ProductService,
}
_PARTS: dict[tuple[Standard, str], type[Model]] = {
    ("spase", "Parameter"): Parameter,
    ("spase", "Element"): Element,
    ("pds4", "array or field"): file_areas.Meaning,
}
"""The parts of a record that have rule sets of their own."""


def root_model(standard: Standard, record_type: str) -> type[Model] | None:
    """Return the model of the whole file that holds a record of this type, or None if there is none."""
    if part := _PARTS.get((standard, record_type)):
        return part
    if standard == "spase":
        return Spase if resource_slot(record_type) else None
    product_class, _, context_class = record_type.partition("/")
    model = _LABELS.get(product_class)
    return None if model is None or (context_class and context_class not in shape_of(model).slots) else model


def resource_slot(resource_type: str) -> Slot | None:
    slot = shape_of(Spase).slots.get(resource_type)
    return slot if slot and slot.model and "ResourceID" in slot.shape.slots else None
