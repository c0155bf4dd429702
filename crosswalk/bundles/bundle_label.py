"""A bundle for each project, with the authors, times, results, hosts and targets of its collections."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from crosswalk.bundles.provenance import provenance
from crosswalk.identity import naming
from crosswalk.identity.syntax import bundle_reference_type, in_archive, last_part, parent_lid, split_id
from crosswalk.models.base import Model
from crosswalk.models.times import chronological
from crosswalk.models.values import Nil, shortened
from crosswalk.pds4 import areas, products
from crosswalk.pds4.dictionaries import DisciplineArea
from crosswalk.serialization.rereading import reread
from crosswalk.standards import PDS4_VERSION

TITLE_REASON = "SPASE has no record of a project, so its bundle is named after the start of the ResourceID's path."
_ABOUT = "Each of its collections holds the SPASE record that its label was converted from."

_VERSION = "1.0"
_NOT_FOR_A_BUNDLE = (
    "Alias_List", "List_Contributor", "Geometry", "Provenance_Activities", "Provenance_Agents",
    "Provenance_Relationships", "Reference_List",
)  # fmt: skip
_Referring = TypeVar("_Referring", areas.InvestigationArea, areas.TargetIdentification)
_Item = TypeVar("_Item")
_Model = TypeVar("_Model", bound=Model)


@dataclass(frozen=True)
class BundleMember:
    """What a bundle takes from one collection."""

    lid: str
    resource_id: str = ""
    is_browse: bool = False
    year: str = ""
    modified: str | None = None
    authors: Sequence[areas.People] = ()
    context: areas.ContextArea | None = None

    @classmethod
    def of(cls, label: products.ProductCollection) -> "BundleMember":
        identification, context = label.identification_area, label.context_area
        citation, history = identification.citation_information, identification.modification_history
        details = history.modification_detail if history else ()
        dates = [detail.modification_date for detail in details if detail.version_id == _VERSION]
        origin = context and context.discipline_area and context.discipline_area.provenance
        return cls(
            identification.logical_identifier,
            origin.provenance_entities.entity[0].local_id if origin else "",
            label.collection.collection_type == "Browse",
            citation.publication_year if citation else "",
            max(dates, key=chronological, default=None),
            citation.list_author if citation else (),
            context and context.model_copy(update={"comment": None, "discipline_area": None}),
        )


@lru_cache(maxsize=1024)
def read_member(label: bytes) -> BundleMember:
    """Raises RecordError for a label that is no valid collection's."""
    return BundleMember.of(reread(label, products.ProductCollection, _NOT_FOR_A_BUNDLE))


def bundle_title(lid: str, resource_ids: Iterable[str]) -> str:
    """After the project of a member. A bundle that a curator chose for all its members goes by its own name."""
    prefixes = (None, ":".join(lid.split(":")[:3]))
    for resource in filter(None, map(split_id, resource_ids)):
        if any(parent_lid(naming.collection_lid(resource, prefix)) == lid for prefix in prefixes):
            return shortened(f"{resource.path[0]} data described in SPASE by {resource.authority}", 255)
    return shortened(f"Data of {last_part(lid)}, described in SPASE", 255)


def bundle_label(lid: str, members: dict[str, BundleMember], this_year: str) -> products.ProductBundle:
    """`members` are given by their LIDVIDs."""
    members = dict(sorted(members.items(), key=lambda entry: entry[1].lid))
    sources = [member.resource_id for member in members.values() if member.resource_id]
    title = bundle_title(lid, sources)
    description = f"{title}. {_ABOUT}"
    contexts = [member.context for member in members.values() if member.context]
    return products.ProductBundle(
        identification_area=_given(
            areas.IdentificationArea,
            logical_identifier=lid,
            version_id=_VERSION,
            title=title,
            information_model_version=PDS4_VERSION,
            product_class="Product_Bundle",
            citation_information=_given(
                areas.CitationInformation,
                publication_year=max(member.year for member in members.values()) or this_year,
                description=description,
                list_author=_authors([people for member in members.values() for people in member.authors]),
            ),
            modification_history=_history([member.modified for member in members.values() if member.modified]),
        ),
        context_area=_context(lid, contexts, sources),
        bundle=products.Bundle(bundle_type="Archive" if in_archive(lid) else "External", description=description),
        bundle_member_entry=tuple(
            products.BundleMemberEntry(
                lidvid_reference=lidvid,
                member_status="Primary",
                reference_type=bundle_reference_type(member.lid, member.is_browse),
            )
            for lidvid, member in members.items()
        ),
    )


def _given(model: type[_Model], **parts: object) -> _Model:
    return model.model_validate({name: part for name, part in parts.items() if part})


def _each_once(items: Iterable[_Item]) -> tuple[_Item, ...]:
    return tuple(dict.fromkeys(items))


def _authors(lists: list[areas.People]) -> tuple[areas.People, ...]:
    """Each name once, as the first collection to have it gives it. Their ranks were within a collection."""
    persons: dict[tuple[str, str], areas.Person] = {}
    organizations: dict[str, areas.Organization] = {}
    for people in lists:
        for person in people.person:
            persons.setdefault((person.given_name, person.family_name), person)
        for organization in people.organization:
            organizations.setdefault(organization.organization_name, organization)
    unranked = {
        name: tuple(author.model_copy(update={"sequence_number": None}) for author in authors)
        for name, authors in (("person", persons.values()), ("organization", organizations.values()))
    }
    return (_given(areas.People, **unranked),) if persons or organizations else ()


def _history(dates: list[str]) -> areas.ModificationHistory | None:
    if not dates:
        return None
    detail = areas.ModificationDetail(
        modification_date=max(dates, key=chronological),
        version_id=_VERSION,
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
        discipline_area=DisciplineArea(provenance=provenance(lid, sources)),
    )


def _each_component(parts: Iterable[areas.ObservingSystemComponent]) -> tuple[areas.ObservingSystemComponent, ...]:
    """Once, though two collections may know one instrument by different SPASE records."""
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
