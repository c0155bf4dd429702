"""A bundle for each project, with the times, hosts and targets of the collections converted together."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from crosswalk.delivery.provenance import provenance
from crosswalk.identity.syntax import bundle_reference_type, in_archive, parent_lid, split_id
from crosswalk.models.times import chronological
from crosswalk.models.values import Nil, shortened
from crosswalk.pds4 import areas, products
from crosswalk.pds4.dictionaries import DisciplineArea
from crosswalk.standards import PDS4_VERSION

VERSION = "1.0"
TITLE_REASON = "SPASE has no record of a project, so its bundle is named after the start of the ResourceID's path."

_Referring = TypeVar("_Referring", areas.InvestigationArea, areas.TargetIdentification)


@dataclass(frozen=True)
class BundleMember:
    """What a bundle takes from one collection."""

    resource_id: str
    lid: str
    entry: products.BundleMemberEntry
    year: str
    modified: str | None
    times: areas.TimeCoordinates | None
    investigations: Sequence[areas.InvestigationArea]
    components: tuple[areas.ObservingSystemComponent, ...]
    targets: Sequence[areas.TargetIdentification]

    @classmethod
    def of(cls, resource_id: str, label: products.ProductCollection) -> "BundleMember":
        identification, context = label.identification_area, label.context_area or areas.ContextArea()
        assert identification.citation_information is not None
        lid, history = identification.logical_identifier, identification.modification_history
        dates = [detail.modification_date for detail in history.modification_detail] if history else []
        entry = products.BundleMemberEntry(
            lidvid_reference=f"{lid}::{identification.version_id}",
            member_status="Primary",
            reference_type=bundle_reference_type(lid, label.collection.collection_type == "Browse"),
        )
        return cls(
            resource_id,
            lid,
            entry,
            identification.citation_information.publication_year,
            max(dates, key=chronological, default=None),
            context.time_coordinates,
            context.investigation_area,
            tuple(part for system in context.observing_system for part in system.observing_system_component),
            context.target_identification,
        )


def bundle_title(resource_id: str) -> str:
    resource = split_id(resource_id)
    assert resource is not None
    return shortened(f"{resource.path[0]} data described in SPASE by {resource.authority}", 255)


def bundle_label(members: list[BundleMember]) -> products.ProductBundle:
    members = sorted(members, key=lambda member: member.lid)
    lid, title = parent_lid(members[0].lid), bundle_title(members[0].resource_id)
    description = f"{title}. Each of its collections holds the SPASE record that its label was converted from."
    modified = max((member.modified for member in members if member.modified), key=chronological, default=None)
    history = None
    if modified:
        detail = areas.ModificationDetail(
            modification_date=modified, version_id=VERSION, description="The latest change to a member's SPASE record."
        )
        history = areas.ModificationHistory(modification_detail=(detail,))
    year = max(member.year for member in members)
    return products.ProductBundle(
        identification_area=areas.IdentificationArea(
            logical_identifier=lid,
            version_id=VERSION,
            title=title,
            information_model_version=PDS4_VERSION,
            product_class="Product_Bundle",
            citation_information=areas.CitationInformation(publication_year=year, description=description),
            modification_history=history,
        ),
        context_area=_context(lid, members),
        bundle=products.Bundle(bundle_type="Archive" if in_archive(lid) else "External", description=description),
        bundle_member_entry=tuple(member.entry for member in members),
    )


def _context(lid: str, members: list[BundleMember]) -> areas.ContextArea:
    components = tuple(dict.fromkeys(part for member in members for part in member.components))
    parts = {
        "time_coordinates": _span([member.times for member in members if member.times]),
        "investigation_area": _for_bundle([found for member in members for found in member.investigations]),
        "observing_system": components and (areas.ObservingSystem(observing_system_component=components),),
        "target_identification": _for_bundle([found for member in members for found in member.targets]),
        "discipline_area": DisciplineArea(provenance=provenance(lid, [member.resource_id for member in members])),
    }
    return areas.ContextArea.model_validate({name: part for name, part in parts.items() if part})


def _span(spans: list[areas.TimeCoordinates]) -> areas.TimeCoordinates | None:
    """A bundle has no end while any member has none."""
    if not spans:
        return None
    stops = [span.stop_date_time for span in spans]
    open_end = next((stop for stop in stops if isinstance(stop, Nil)), None)
    start = min((span.start_date_time for span in spans), key=chronological)
    return areas.TimeCoordinates(start_date_time=start, stop_date_time=open_end or max(stops, key=chronological))


def _for_bundle(parts: list[_Referring]) -> tuple[_Referring, ...]:
    """Each part once, its references now starting from the bundle."""

    def retyped(reference: areas.InternalReference) -> areas.InternalReference:
        return reference.model_copy(update={"reference_type": reference.reference_type.replace("collection", "bundle")})

    copies = []
    for part in dict.fromkeys(parts):
        references = part.internal_reference
        renewed = (
            retyped(references)
            if isinstance(references, areas.InternalReference)
            else references and tuple(map(retyped, references))
        )
        copies.append(part.model_copy(update={"internal_reference": renewed}))
    return tuple(copies)
