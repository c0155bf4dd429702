"""What a generated bundle takes from each of its collections."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from crosswalk.identity.carried import read_alias
from crosswalk.models.times import chronological
from crosswalk.pds4 import areas
from crosswalk.pds4.products import ProductCollection
from crosswalk.serialization.rereading import reread

FIRST_VERSION = "1.0"
_NOT_FOR_A_BUNDLE = (
    "Geometry", "Provenance_Activities", "Provenance_Agents", "Provenance_Relationships", "Reference_List",
)  # fmt: skip


@dataclass(frozen=True)
class BundleMember:
    lid: str
    title: str = ""
    type: str = "Data"
    resource_id: str = ""
    has_provenance: bool = False
    year: str = ""
    modified: str | None = None
    authors: Sequence[areas.People] = ()
    contributors: Sequence[areas.People] = ()
    context: areas.ContextArea | None = None

    @classmethod
    def of(cls, label: ProductCollection) -> "BundleMember":
        identification, context = label.identification_area, label.context_area
        citation, history = identification.citation_information, identification.modification_history
        # The entries of later versions are left out, so that a bundle's own history says what changed in those.
        details = (
            each for each in (history.modification_detail if history else ()) if each.version_id == FIRST_VERSION
        )
        origin = context and context.discipline_area and context.discipline_area.provenance
        aliases = identification.alias_list.alias if identification.alias_list else ()
        source = next(filter(None, (read_alias(each.alternate_id or "", each.comment or "") for each in aliases)), None)
        return cls(
            lid=identification.logical_identifier,
            title=identification.title,
            type=label.collection.collection_type,
            resource_id=source.id if source else "",
            has_provenance=bool(origin),
            year=citation.publication_year if citation else "",
            modified=max((detail.modification_date for detail in details), key=chronological, default=None),
            authors=citation.list_author if citation else (),
            contributors=citation.list_contributor if citation else (),
            context=context and context.model_copy(update={"comment": None, "discipline_area": None}),
        )


@lru_cache(maxsize=1024)
def read_member(label: bytes) -> BundleMember:
    """Raises RecordError if the label is not a valid collection's."""
    return BundleMember.of(reread(label, ProductCollection, _NOT_FOR_A_BUNDLE))
