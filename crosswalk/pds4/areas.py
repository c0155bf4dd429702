"""The areas that PDS4 labels share: identification, context and references."""

from typing import Annotated, Self

from pydantic import model_validator

from crosswalk.models.base import Later, Many, ReadOnly
from crosswalk.models.values import Nil
from crosswalk.pds4 import terms
from crosswalk.pds4.dictionaries import DisciplineArea
from crosswalk.pds4.types import (
    AsciiLine,
    AsciiProse,
    Count,
    Doi,
    Lid,
    LidVid,
    Line,
    LongAsciiLine,
    LongLine,
    Pds4Model,
    Prose,
    Real,
    StopTime,
    Time,
    Vid,
    Year,
)

MAX_ABSTRACT = 5000
"""The most characters, spaces aside, in Citation_Information/description."""


class Alias(Pds4Model):
    one_of = ("alternate_id", "alternate_title")

    alternate_id: AsciiLine | None = None
    alternate_title: AsciiLine | None = None
    comment: AsciiProse | None = None


class AliasList(Pds4Model):
    alias: Many[Alias]


class Affiliation(Pds4Model):
    organization_name: AsciiLine
    organization_rorid: AsciiLine | None = None
    sequence_number: Count | None = None


class Person(Pds4Model):
    contributor_type: terms.ContributorType | None = None
    display_full_name: AsciiLine | None = None
    given_name: AsciiLine
    family_name: AsciiLine
    person_orcid: AsciiLine | None = None
    sequence_number: Count | None = None
    affiliation: Many[Affiliation] = ()


class ParentOrganization(Pds4Model):
    parent_organization_name: AsciiLine | None = None
    parent_organization_rorid: AsciiLine | None = None
    sequence_number: Count | None = None


class Organization(Pds4Model):
    contributor_type: AsciiLine | None = None
    organization_name: AsciiLine
    organization_rorid: AsciiLine | None = None
    sequence_number: Count | None = None
    parent_organization: Many[ParentOrganization] = ()


class People(Pds4Model):
    organization: Many[Organization] = ()
    person: Many[Person] = ()


class FunderIdentifier(Pds4Model):
    funder_identifier: Line
    funder_identifier_type: Line
    comment: Prose | None = None


class FundingAcknowledgement(Pds4Model):
    """From PDS4 1.26 on, the source may be any text and the acknowledgement is optional."""

    funding_source: terms.FundingSource
    funding_program_name: Annotated[LongLine | None, Later] = None
    funding_year: AsciiLine | None = None
    funding_award: AsciiLine | None = None
    funding_award_title: Annotated[LongLine | None, Later] = None
    funding_acknowledgement_text: LongAsciiLine
    funder_identifier: Annotated[FunderIdentifier | None, Later] = None


class CitationInformation(Pds4Model):
    author_list: Annotated[Prose | None, ReadOnly] = None
    editor_list: Annotated[Prose | None, ReadOnly] = None
    publication_year: Year
    doi: Doi | None = None
    keyword: Many[Line] = ()
    description: Prose
    funding_acknowledgement: Many[FundingAcknowledgement] = ()
    list_author: Many[People] = ()
    list_editor: Many[People] = ()
    list_contributor: Many[People] = ()

    @model_validator(mode="after")
    def _follows_the_schematron(self) -> Self:
        if self.doi and not (self.list_author or self.list_editor or self.author_list or self.editor_list):
            raise ValueError("a doi needs an author or an editor beside it")
        if len((self.description or "").replace(" ", "")) > MAX_ABSTRACT:
            raise ValueError(f"the description may have {MAX_ABSTRACT} characters at most, spaces aside")
        return self


class ModificationDetail(Pds4Model):
    modification_date: Time
    version_id: Vid
    description: Prose


class ModificationHistory(Pds4Model):
    modification_detail: Many[ModificationDetail]


class InternalReference(Pds4Model):
    one_of = ("lid_reference", "lidvid_reference")

    lid_reference: Lid | None = None
    lidvid_reference: LidVid | None = None
    reference_type: AsciiLine
    comment: AsciiProse | None = None

    @model_validator(mode="after")
    def _stays_in_the_archive(self) -> Self:
        if not (self.lid_reference or self.lidvid_reference or "").startswith(terms.AGENCY_PREFIXES):
            raise ValueError("an internal reference must name an agency's archive, such as urn:nasa:pds")
        return self


class LicenseInformation(Pds4Model):
    name: Line
    description: Prose | None = None
    internal_reference: InternalReference


class IdentificationArea(Pds4Model):
    logical_identifier: Lid
    version_id: Vid
    title: Line
    information_model_version: AsciiLine
    product_class: AsciiLine
    alias_list: AliasList | None = None
    citation_information: CitationInformation | None = None
    modification_history: ModificationHistory | None = None
    license_information: LicenseInformation | None = None


class ExternalReference(Pds4Model):
    doi: Doi | None = None
    reference_text: LongLine
    description: Prose | None = None


class SourceProductInternal(Pds4Model):
    lidvid_reference: Many[LidVid]
    reference_type: terms.SourceProductType
    comment: AsciiProse | None = None


class SourceProductExternal(Pds4Model):
    one_of = ("doi", "curating_facility")

    external_source_product_identifier: Many[AsciiLine]
    reference_type: terms.SourceProductType
    doi: Doi | None = None
    curating_facility: AsciiLine | None = None
    description: Prose | None = None


class ReferenceList(Pds4Model):
    internal_reference: Many[InternalReference] = ()
    external_reference: Many[ExternalReference] = ()
    source_product_internal: Many[SourceProductInternal] = ()
    source_product_external: Many[SourceProductExternal] = ()


class TimeCoordinates(Pds4Model):
    start_date_time: Time | Nil
    stop_date_time: StopTime | Nil
    local_mean_solar_time: AsciiLine | None = None
    local_true_solar_time: AsciiLine | None = None
    solar_longitude: Real | None = None


class ScienceFacets(Pds4Model):
    wavelength_range: Many[terms.WavelengthRange | Nil] = ()
    domain: Many[terms.Domain] = ()
    discipline_name: terms.Discipline
    facet1: AsciiLine | None = None
    subfacet1: Many[AsciiLine] = ()
    facet2: AsciiLine | None = None
    subfacet2: Many[AsciiLine] = ()

    @model_validator(mode="after")
    def _facets_suit_the_discipline(self) -> Self:
        allowed = terms.FACETS.get(self.discipline_name, ((), ()))
        for facet, choices in zip((self.facet1, self.facet2), allowed, strict=True):
            if facet and facet not in choices:
                raise ValueError(f"{facet} is not a facet of the discipline {self.discipline_name}")
        return self


class PrimaryResultSummary(Pds4Model):
    type: Annotated[AsciiLine | None, ReadOnly] = None
    purpose: Many[terms.Purpose]
    data_regime: Annotated[Many[AsciiLine], ReadOnly] = ()
    processing_level: Many[terms.ProcessingLevel]
    processing_level_id: Annotated[AsciiLine | None, ReadOnly] = None
    description: Prose | None = None
    science_facets: Many[ScienceFacets] = ()


class InvestigationArea(Pds4Model):
    name: Line
    type: terms.InvestigationType
    internal_reference: Many[InternalReference]


class ObservingSystemComponent(Pds4Model):
    name: Line
    type: terms.ComponentType
    description: Prose | None = None
    internal_reference: InternalReference | None = None
    external_reference: Many[ExternalReference] = ()


class ObservingSystem(Pds4Model):
    name: Line | None = None
    description: Prose | None = None
    observing_system_component: Many[ObservingSystemComponent]


class TargetIdentification(Pds4Model):
    name: Line
    alternate_designation: Many[AsciiLine] = ()
    type: Many[terms.TargetType]
    description: Prose | None = None
    internal_reference: InternalReference | None = None


class MissionArea(Pds4Model):
    """Classes of a mission's own dictionary."""


class ContextArea(Pds4Model):
    comment: AsciiProse | None = None
    time_coordinates: TimeCoordinates | None = None
    primary_result_summary: PrimaryResultSummary | None = None
    investigation_area: Many[InvestigationArea] = ()
    observing_system: Many[ObservingSystem] = ()
    target_identification: Many[TargetIdentification] = ()
    mission_area: Annotated[MissionArea | None, ReadOnly] = None
    discipline_area: DisciplineArea | None = None
