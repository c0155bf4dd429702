"""SPASE resources."""

from typing import Annotated, Literal, TypeVar

from crosswalk.models.base import Later, Many, NoElement, OnDemand, ReadOnly, Tag
from crosswalk.spase import terms
from crosswalk.spase.parameters import Parameter, SpatialCoverage, StandardUnits
from crosswalk.spase.types import Duration, Id, Line, Number, Prose, SpaseModel, StopTime, Time, Uri, Url


class RevisionEvent(SpaseModel):
    release_date: Time
    note: Prose


class RevisionHistory(SpaseModel):
    revision_event: Many[RevisionEvent]


class PublicationInfo(SpaseModel):
    title: Line | None = None
    authors: Line
    publication_date: Time
    published_by: Line
    landing_page_url: Uri | None = None


class Funding(SpaseModel):
    agency: Line
    project: Line
    award_number: Line | None = None


class Contact(SpaseModel):
    person_id: Id
    role: Many[terms.Role]
    start_date: Time | None = None
    stop_date: StopTime | None = None
    note: Prose | None = None


class InformationUrl(SpaseModel):
    name: Line | None = None
    url: Url
    description: Prose | None = None
    language: Line | None = None


class Association(SpaseModel):
    association_id: Id
    association_type: terms.AssociationType
    note: Prose | None = None


class ResourceHeader(SpaseModel):
    resource_name: Line
    alternate_name: Many[Line] = ()
    doi: Url | None = None
    release_date: Time
    revision_history: RevisionHistory | None = None
    expiration_date: Time | None = None
    description: Prose
    acknowledgement: Prose | None = None
    publication_info: PublicationInfo | None = None
    funding: Many[Funding] = ()
    contact: Many[Contact]
    information_url: Many[InformationUrl] = ()
    association: Many[Association] = ()
    prior_id: Many[Id] = ()


class Rights(SpaseModel):
    scheme_uri: Literal["https://spdx.org/licenses/"] | None = None
    rights_identifier_scheme: Literal["SPDX"] | None = None
    rights_identifier: Line | None = None
    rights_uri: Uri
    rights_name: Line | None = None
    note: Prose | None = None


class RightsList(SpaseModel):
    rights: Many[Rights]


class AccessUrl(SpaseModel):
    name: Line | None = None
    url: Url
    style: terms.Style | None = None
    product_key: Many[Line] = ()
    description: Prose | None = None
    language: Line | None = None


class DataExtent(SpaseModel):
    one_of = ("quantity", "bytes")

    quantity: Number | None = None
    bytes: Annotated[Number | None, ReadOnly] = None
    units: Line | None = None
    standard_units: Annotated[StandardUnits | None, Later] = None
    per: Duration | None = None


class AccessInformation(SpaseModel):
    repository_id: Id
    availability: terms.Availability | None = None
    access_rights: terms.AccessRights | None = None
    rights_list: RightsList | None = None
    access_url: Many[AccessUrl]
    format: Many[terms.Format]
    encoding: terms.Encoding | None = None
    access_directory_template: Line | None = None
    access_filename_template: Line | None = None
    data_extent: DataExtent | None = None
    acknowledgement: Prose | None = None


class TimeSpan(SpaseModel):
    one_of = ("stop_date", "relative_stop_date")

    start_date: Time
    stop_date: StopTime | None = None
    relative_stop_date: Duration | None = None
    note: Many[Prose] = ()
    end_date: Annotated[StopTime | None, ReadOnly] = None
    relative_end_date: Annotated[Duration | None, ReadOnly] = None


class TemporalDescription(SpaseModel):
    time_span: TimeSpan
    cadence: Duration | None = None
    cadence_min: Duration | None = None
    cadence_max: Duration | None = None
    exposure: Duration | None = None
    exposure_min: Duration | None = None
    exposure_max: Duration | None = None


class Extension(SpaseModel):
    """An element with free content, all of which is kept in `as_found`."""


class Envelope(SpaseModel):
    """The elements that a SPASE file has beside its resource."""

    version: Line
    status: terms.Status | None = None
    metadata_rights_list: RightsList | None = None


class Resource(SpaseModel):
    envelope: Annotated[Envelope | None, NoElement] = None
    """What the file says beside the resource. If this is None, `dump` writes only the current Version."""
    resource_id: Id
    naming_authority: Line | None = None
    resource_type: terms.ResourceType | None = None


class DescribedResource(Resource):
    resource_header: ResourceHeader


class _Measurements(DescribedResource):
    access_information: Many[AccessInformation]
    processing_level: terms.ProcessingLevel | None = None
    provider_name: Line | None = None
    provider_resource_name: Line | None = None
    provider_processing_level: Line | None = None
    provider_version: Line | None = None
    instrument_id: Many[Id] = ()
    measurement_type: Many[terms.MeasurementType]
    temporal_description: TemporalDescription | None = None
    spectral_range: Many[terms.SpectralRange] = ()


class _DisplayedMeasurements(_Measurements):
    display_cadence: Duration | None = None


class _Coverage(SpaseModel):
    observed_region: Many[terms.Region] = ()
    spatial_coverage: Many[SpatialCoverage] = ()


class _Content(SpaseModel):
    caveats: Prose | None = None
    keyword: Many[Line] = ()
    input_resource_id: Many[Id] = ()
    parameter: Many[Parameter] = ()
    physical_parameter: Annotated[Many[Parameter], ReadOnly] = ()
    extension: Annotated[Many[Extension], ReadOnly] = ()


# Pydantic lists the fields of the last base first.
class NumericalData(_Content, _Coverage, _Measurements):
    pass


class DisplayData(_Content, _Coverage, _DisplayedMeasurements):
    pass


class SpatialDescription(SpaseModel):
    """The grid of a model's output. Its content has no fields, and is kept in `as_found`."""


class Property(SpaseModel):
    """One setting of the model run behind an output. Its content has no fields, and is kept in `as_found`."""


class _Output(DescribedResource):
    access_information: Many[AccessInformation]
    processing_level: terms.ProcessingLevel | None = None
    provider_resource_name: Line | None = None
    provider_processing_level: Line | None = None
    provider_version: Line | None = None
    modeled_instrument_id: Many[Id] = ()
    measurement_type: Many[terms.MeasurementType]
    temporal_description: TemporalDescription | None = None
    spatial_description: SpatialDescription | None = None
    spectral_range: Many[terms.SpectralRange] = ()


class _DisplayedOutput(_Output):
    display_cadence: Duration | None = None


class _OutputContent(SpaseModel):
    modeled_region: Many[terms.ModeledRegion] = ()
    caveats: Prose | None = None
    keyword: Many[Line] = ()
    input_resource_id: Many[Id] = ()
    parameter: Many[Parameter] = ()
    model_product: terms.ModelProduct | None = None
    property: Many[Property] = ()
    extension: Annotated[Extension | None, ReadOnly] = None


class NumericalOutput(_OutputContent, _Output):
    pass


class DisplayOutput(_OutputContent, _DisplayedOutput):
    pass


class _Events(DescribedResource):
    access_information: Many[AccessInformation]
    provider_name: Line | None = None
    provider_resource_name: Line | None = None
    provider_version: Line | None = None
    instrument_id: Many[Id] = ()
    phenomenon_type: Many[terms.PhenomenonType]
    time_span: TimeSpan | None = None


class Catalog(_Content, _Events):
    pass


class Member(SpaseModel):
    resource_name: Many[Line]
    description: Prose | None = None
    member_id: Id | None = None
    start_date: Time | None = None
    stop_date: StopTime | None = None
    spatial_coverage: Many[SpatialCoverage] = ()


class Collection(DescribedResource):
    access_information: Many[AccessInformation]
    member: Many[Member]
    extension: Annotated[Many[Extension], ReadOnly] = ()


class Document(DescribedResource):
    access_information: Many[AccessInformation]
    keyword: Many[Line] = ()
    document_type: terms.DocumentType
    mime_type: Line
    input_resource_id: Many[Id] = ()


class Checksum(SpaseModel):
    hash_value: Line
    hash_function: terms.HashFunction


class Source(SpaseModel):
    source_type: terms.SourceType
    url: Url
    mirror_url: Many[Uri] = ()
    checksum: Checksum | None = None
    data_extent: DataExtent | None = None


class Granule(Resource):
    release_date: Time
    expiration_date: Time | None = None
    parent_id: Id
    prior_id: Many[Id] = ()
    start_date: Time
    stop_date: StopTime
    spatial_coverage: Many[SpatialCoverage] = ()
    source: Many[Source]
    region_begin: Line
    region_end: Line
    # SPASE 1.x has no Source.
    url: Annotated[Many[Url], ReadOnly] = ()
    checksum: Annotated[Checksum | None, ReadOnly] = None
    data_extent: Annotated[DataExtent | None, ReadOnly] = None


class OperatingSpan(SpaseModel):
    start_date: Time
    stop_date: StopTime | None = None
    note: Many[Prose] = ()


class Instrument(DescribedResource):
    instrument_type: Many[terms.InstrumentType]
    instrument_group_id: Id | None = None
    investigation_name: Many[Line]
    operating_span: Many[OperatingSpan] = ()
    observatory_id: Id
    observed_region: Annotated[Many[terms.Region], Later] = ()
    measurement_type: Annotated[Many[terms.MeasurementType], Later] = ()
    caveats: Prose | None = None
    ror_identifier: Many[Line] = ()
    keyword: Annotated[Many[Line], Later] = ()
    extension: Annotated[Many[Extension], ReadOnly] = ()


class Location(SpaseModel):
    observatory_region: Many[terms.Region]
    coordinate_system_name: terms.CoordinateSystemName | None = None
    latitude: Number | None = None
    longitude: Number | None = None
    elevation: Number | None = None


class Observatory(DescribedResource):
    observatory_group_id: Many[Id] = ()
    observatory_group: Annotated[Many[Line], ReadOnly] = ()
    location: Many[Location]
    launch_date: Annotated[Time | None, Later] = None
    operating_span: Many[OperatingSpan] = ()
    ror_identifier: Many[Line] = ()
    keyword: Annotated[Many[Line], Later] = ()
    extension: Annotated[Many[Extension], ReadOnly] = ()


class Person(Resource):
    release_date: Time | None = None
    person_name: Line | None = None
    organization_name: Line
    address: Prose | None = None
    email: Many[Line] = ()
    phone_number: Many[Line] = ()
    fax_number: Line | None = None
    orcid: Annotated[Line | None, Tag("ORCIdentifier")] = None
    note: Prose | None = None
    ror_identifier: Many[Line] = ()
    extension: Annotated[Many[Extension], ReadOnly] = ()


class Repository(DescribedResource):
    access_url: AccessUrl
    ror_identifier: Many[Line] = ()
    re3data: Annotated[Many[Line], Tag("re3data")] = ()
    extension: Annotated[Many[Extension], ReadOnly] = ()


class Service(DescribedResource):
    access_url: AccessUrl
    extension: Annotated[Many[Extension], ReadOnly] = ()


class OtherResource(DescribedResource):
    """A resource of a type that has no model, such as Software. Its other content is kept in `as_found`."""

    element_name: Annotated[str, NoElement]
    """The name of the resource's element."""


_Kind = TypeVar("_Kind", bound=Resource)
_IfAny = Annotated[_Kind | None, OnDemand()]


class Spase(Envelope):
    """A whole file, as conversion writes it. Only the validator of the resource that it holds is ever built."""

    catalog: _IfAny[Catalog] = None
    collection: _IfAny[Collection] = None
    display_data: _IfAny[DisplayData] = None
    display_output: _IfAny[DisplayOutput] = None
    document: _IfAny[Document] = None
    granule: _IfAny[Granule] = None
    instrument: _IfAny[Instrument] = None
    numerical_data: _IfAny[NumericalData] = None
    numerical_output: _IfAny[NumericalOutput] = None
    observatory: _IfAny[Observatory] = None
    person: _IfAny[Person] = None
    repository: _IfAny[Repository] = None
    service: _IfAny[Service] = None
