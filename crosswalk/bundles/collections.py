"""The context and document collections that crosswalk generates for a bundle in an archive."""

from posixpath import basename
from typing import Literal

from crosswalk.bundles.inventory import describe_inventory, inventory_path
from crosswalk.bundles.layout import label_path
from crosswalk.bundles.member import FIRST_VERSION
from crosswalk.models.values import shortened
from crosswalk.pds4.areas import IdentificationArea
from crosswalk.pds4.products import Collection, ProductCollection

GeneratedType = Literal["Context", "Document"]

_DESCRIPTIONS: dict[GeneratedType, str] = {
    "Context": "This collection lists the missions, hosts, instruments and targets that the bundle's labels refer to.",
    "Document": "This collection holds the documents that describe the bundle's data.",
}


def collection_identification(lid: str, kind: GeneratedType, bundle: IdentificationArea) -> IdentificationArea:
    """A generated collection has the year and the authors of its bundle, but not the bundle's DOI."""
    assert bundle.citation_information is not None
    return IdentificationArea(
        logical_identifier=lid,
        version_id=FIRST_VERSION,
        title=f"{shortened(bundle.title, 230)}: {kind} Collection",
        information_model_version=bundle.information_model_version,
        product_class="Product_Collection",
        citation_information=bundle.citation_information.model_copy(
            update={"doi": None, "description": _DESCRIPTIONS[kind]}
        ),
    )


def collection_label(identification: IdentificationArea, kind: GeneratedType, table: bytes) -> ProductCollection:
    name = basename(inventory_path(label_path(identification.logical_identifier)))
    return ProductCollection(
        identification_area=identification,
        collection=Collection(collection_type=kind),
        file_area_inventory=describe_inventory(name, table),
    )
