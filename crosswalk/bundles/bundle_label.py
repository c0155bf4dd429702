"""The label of a generated bundle, with the authors, times, results, hosts and targets of its collections."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from crosswalk.bundles.authors import each_once
from crosswalk.bundles.member import FIRST_VERSION, BundleMember
from crosswalk.bundles.provenance import provenance
from crosswalk.bundles.titles import bundle_description, bundle_title
from crosswalk.identity.syntax import bundle_reference_type, in_archive
from crosswalk.models.base import Model
from crosswalk.models.times import chronological
from crosswalk.models.values import Nil
from crosswalk.pds4 import areas, products
from crosswalk.pds4.dictionaries import DisciplineArea
from crosswalk.pds4.terms import BundleMemberType
from crosswalk.standards import PDS4_VERSION

_OTHER_THAN_DATA: dict[str, BundleMemberType] = {
    "Calibration": "bundle_has_calibration_collection",
    "Context": "bundle_has_context_collection",
    "Document": "bundle_has_document_collection",
    "Geometry": "bundle_has_geometry_collection",
    "Miscellaneous": "bundle_has_miscellaneous_collection",
    "SPICE Kernel": "bundle_has_spice_kernel_collection",
    "XML Schema": "bundle_has_schema_collection",
}
_Referring = TypeVar("_Referring", areas.InvestigationArea, areas.TargetIdentification)
_Item = TypeVar("_Item")
_Model = TypeVar("_Model", bound=Model)


def bundle_identification(lid: str, members: Sequence[BundleMember], this_year: str) -> areas.IdentificationArea:
    """Identify a bundle from the collections that were converted from records, as far as no curator has done so."""
    persons, organizations = each_once(people for member in members for people in member.authors)
    return _given(
        areas.IdentificationArea,
        logical_identifier=lid,
        version_id=FIRST_VERSION,
        title=bundle_title(lid, members),
        information_model_version=PDS4_VERSION,
        product_class="Product_Bundle",
        citation_information=_given(
            areas.CitationInformation,
            publication_year=max((member.year for member in members), default="") or this_year,
            description=bundle_description(lid, members),
            list_author=(persons or organizations)
            and [_given(areas.People, person=persons, organization=organizations)],
        ),
        modification_history=_history([member.modified for member in members if member.modified]),
    )


def bundle_label(
    identification: areas.IdentificationArea,
    description: str,
    members: Mapping[str, BundleMember],
    readme: products.FileAreaText | None,
) -> products.ProductBundle:
    """`members` has each collection by its LIDVID."""
    lid = identification.logical_identifier
    contexts = [member.context for member in members.values() if member.context]
    sources = [member.resource_id for member in members.values() if member.has_provenance and member.resource_id]
    return products.ProductBundle(
        identification_area=identification,
        context_area=_context(lid, contexts, sources) if contexts else None,
        bundle=products.Bundle(bundle_type="Archive" if in_archive(lid) else "External", description=description),
        file_area_text=readme,
        bundle_member_entry=tuple(
            products.BundleMemberEntry(lidvid_reference=lidvid, member_status="Primary", reference_type=_role(member))
            for lidvid, member in members.items()
        ),
    )


def _role(member: BundleMember) -> BundleMemberType:
    other = _OTHER_THAN_DATA.get(member.type) if in_archive(member.lid) else None
    return other or bundle_reference_type(member.lid, member.type == "Browse")


def _given(model: type[_Model], **parts: object) -> _Model:
    return model.model_validate({name: part for name, part in parts.items() if part})


def _each_once(items: Iterable[_Item]) -> tuple[_Item, ...]:
    return tuple(dict.fromkeys(items))


def _history(dates: list[str]) -> areas.ModificationHistory | None:
    if not dates:
        return None
    detail = areas.ModificationDetail(
        modification_date=max(dates, key=chronological),
        version_id=FIRST_VERSION,
        description="The latest change to a member's SPASE record.",
    )
    return areas.ModificationHistory(modification_detail=(detail,))


def _context(lid: str, contexts: list[areas.ContextArea], sources: list[str]) -> areas.ContextArea:
    systems = [system for context in contexts for system in context.observing_system]
    components = _each_component(part for system in systems for part in system.observing_system_component)
    times = _span([context.time_coordinates for context in contexts if context.time_coordinates])
    missions = _for_bundle([found for context in contexts for found in context.investigation_area])
    targets = _for_bundle([found for context in contexts for found in context.target_identification])
    summary = _summary([context.primary_result_summary for context in contexts if context.primary_result_summary])
    # The Schematron demands these of an archived bundle that claims a mission's science.
    is_complete = times and targets and any(part.type == "Instrument" for part in components)
    if summary and in_archive(lid) and "Science" in summary.purpose and missions and not is_complete:
        summary = None
    return _given(
        areas.ContextArea,
        time_coordinates=times,
        primary_result_summary=summary,
        investigation_area=missions,
        observing_system=components and (areas.ObservingSystem(observing_system_component=components),),
        target_identification=targets,
        discipline_area=sources and DisciplineArea(provenance=provenance(lid, sources)),
    )


def _each_component(parts: Iterable[areas.ObservingSystemComponent]) -> tuple[areas.ObservingSystemComponent, ...]:
    """List each component once, even if two collections know it by different SPASE records."""
    components: dict[str, areas.ObservingSystemComponent] = {}
    for part in parts:
        components.setdefault((part.internal_reference and part.internal_reference.lid_reference) or part.name, part)
    return tuple(components.values())


def _summary(summaries: list[areas.PrimaryResultSummary]) -> areas.PrimaryResultSummary | None:
    if not summaries:
        return None
    return _given(
        areas.PrimaryResultSummary,
        purpose=_each_once(purpose for summary in summaries for purpose in summary.purpose),
        processing_level=_each_once(level for summary in summaries for level in summary.processing_level),
        science_facets=_each_once(facets for summary in summaries for facets in summary.science_facets),
    )


def _span(spans: list[areas.TimeCoordinates]) -> areas.TimeCoordinates | None:
    """A bundle has no end while any member has none."""
    if not spans:
        return None
    stops = [span.stop_date_time for span in spans]
    open_end = next((stop for stop in stops if isinstance(stop, Nil)), None)
    start = min((span.start_date_time for span in spans), key=chronological)
    return areas.TimeCoordinates(start_date_time=start, stop_date_time=open_end or max(stops, key=chronological))


def _for_bundle(parts: list[_Referring]) -> tuple[_Referring, ...]:
    """List each part once, with the reference types that a bundle needs."""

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
