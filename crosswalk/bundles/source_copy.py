"""Keep a SPASE record in its own collection. An inventory cannot be empty, and the copy has what PDS4 cannot hold."""

from functools import cache
from posixpath import dirname

from crosswalk.bundles.provenance import entity_id, provenance
from crosswalk.identity.naming import SOURCE_LABEL
from crosswalk.identity.syntax import in_archive
from crosswalk.pds4 import areas, file_areas, products
from crosswalk.pds4.dictionaries import DisciplineArea
from crosswalk.reading.records import Record
from crosswalk.serialization.writer import to_xml
from crosswalk.standards import PDS4_VERSION, escape

VERSION = "1.0"
FILE_NAME = f"{SOURCE_LABEL}.spase"

_ARCHIVE_LID, _EXTERNAL_LID, _RESOURCE_ID = "urn:nasa:pds:x:x:x", "urn:spase:x:x:x:x", "spase://x/x"
_DESCRIPTION = "The SPASE record, in XML, from which the label of this collection was converted."


def path_beside(collection_label: str) -> str:
    return f"{dirname(collection_label)}/{FILE_NAME}"


def product_class(lid: str) -> str:
    """A Product_External may not have an archive's LID, so there the copy is an ancillary text."""
    return "Product_Ancillary" if in_archive(lid) else "Product_External"


def source_label(lid: str, resource_id: str | None) -> bytes:
    """Write the copy's label, with provenance if `resource_id` is given.

    These labels differ only in their two identifiers, so one is built and the others are made from its text.
    """
    stand_in = _ARCHIVE_LID if in_archive(lid) else _EXTERNAL_LID
    pieces = (piece.replace(stand_in, lid) for piece in _pattern(stand_in, bool(resource_id)).split(_RESOURCE_ID))
    return escape(entity_id(resource_id or "")).join(pieces).encode()


@cache
def _pattern(lid: str, has_provenance: bool) -> str:
    return to_xml(_label(lid, _RESOURCE_ID if has_provenance else None)).decode()


def _label(lid: str, resource_id: str | None) -> products.Product:
    identification = areas.IdentificationArea(
        logical_identifier=lid,
        version_id=VERSION,
        title="SPASE description of this collection",
        information_model_version=PDS4_VERSION,
        product_class=product_class(lid),
    )
    context = None
    if resource_id:
        context = areas.ContextArea(discipline_area=DisciplineArea(provenance=provenance(lid, [resource_id])))
    file = file_areas.File(file_name=FILE_NAME)
    if in_archive(lid):
        text = file_areas.StreamText(
            offset="0", parsing_standard_id="UTF-8 Text", description=_DESCRIPTION, record_delimiter="Line-Feed"
        )
        ancillary = file_areas.FileAreaAncillary(file=file, stream_text=text)
        return products.ProductAncillary(
            identification_area=identification, context_area=context, file_area_ancillary=(ancillary,)
        )
    encoding = file_areas.EncodedExternal(offset="0", encoding_standard_id="XML", description=_DESCRIPTION)
    external = file_areas.FileAreaExternal(file=file, encoded_external=(encoding,))
    return products.ProductExternal(
        identification_area=identification, context_area=context, file_area_external=(external,)
    )


def is_source_label(label: Record) -> bool:
    paths = ("File_Area_External/File/file_name", "File_Area_Ancillary/File/file_name")
    return any(name.lower().endswith(".spase") for path in paths for name in label.element.values(path))
