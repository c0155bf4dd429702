"""The PDS4 product classes."""

from typing import Annotated, Literal

from crosswalk.models.base import Many, NoElement, ReadOnly, Tag, Unit
from crosswalk.models.values import Nil
from crosswalk.pds4 import terms
from crosswalk.pds4.areas import ContextArea, IdentificationArea, People, ReferenceList
from crosswalk.pds4.dictionaries import DisciplineArea, TypeListArea
from crosswalk.pds4.file_areas import File, FileArea, FileAreaAncillary, FileAreaExternal, FileAreaInventory, StreamText
from crosswalk.pds4.types import (
    AsciiLine,
    AsciiProse,
    Bytes,
    Count,
    Day,
    Doi,
    FileName,
    Lid,
    LidVid,
    Line,
    LongLine,
    Md5,
    Pds4Model,
    Prose,
    StopDay,
    Time,
    Url,
)


class Instrument(Pds4Model):
    name: Line | None = None
    type_list_area: TypeListArea
    type: Annotated[Many[AsciiLine], ReadOnly] = ()
    subtype: Annotated[Many[AsciiLine], ReadOnly] = ()
    model_id: AsciiLine | None = None
    naif_instrument_id: AsciiLine | None = None
    serial_number: AsciiLine | None = None
    description: Prose


class InstrumentHost(Pds4Model):
    name: Line | None = None
    instrument_host_version_id: Annotated[AsciiLine | None, ReadOnly] = None
    version_id: Annotated[AsciiLine | None, ReadOnly] = None
    type: terms.HostType
    naif_host_id: AsciiLine | None = None
    serial_number: AsciiLine | None = None
    description: Prose


class Facility(Pds4Model):
    name: Line | None = None
    type: terms.FacilityType
    address: Prose | None = None
    country: AsciiLine | None = None
    description: Prose | None = None


class Investigation(Pds4Model):
    name: Line | None = None
    type: terms.InvestigationType
    start_date: Day
    stop_date: StopDay | Nil
    description: Prose


class Airborne(Pds4Model):
    name: Line | None = None
    type: AsciiLine | None = None
    description: Prose | None = None


class Telescope(Pds4Model):
    aperture: Annotated[AsciiLine, Unit("m")]
    telescope_longitude: Annotated[AsciiLine | None, Unit("deg")] = None
    telescope_latitude: Annotated[AsciiLine | None, Unit("deg")] = None
    telescope_altitude: Annotated[AsciiLine | None, Unit("m")] = None
    altitude: Annotated[AsciiLine | None, ReadOnly] = None
    coordinate_source: AsciiLine | None = None
    description: Prose | None = None


class Node(Pds4Model):
    name: Line
    institution_name: AsciiLine
    description: Prose


class Affiliate(Pds4Model):
    name: Line | None = None
    registration_date: Day
    electronic_mail_address: Many[AsciiLine] = ()
    sort_name: Line
    affiliation_type: AsciiLine
    alternate_telephone_number: AsciiLine | None = None
    institution_name: AsciiLine
    phone_book_flag: AsciiLine
    postal_address_text: AsciiProse
    team_name: Many[AsciiLine] = ()
    telephone_number: AsciiLine | None = None
    description: Prose


class Guest(Pds4Model):
    name: Line | None = None
    registration_date: Day
    electronic_mail_address: Many[AsciiLine] = ()
    sort_name: Line
    description: Prose


class Agency(Pds4Model):
    name: Line
    description: Prose


class Resource(Pds4Model):
    name: Line | None = None
    type: AsciiLine
    url: LongLine
    description: Prose


class Target(Pds4Model):
    name: Line | None = None
    type: Many[terms.TargetType] = ()
    description: Prose


class Other(Pds4Model):
    description: Prose


class Product(Pds4Model):
    identification_area: IdentificationArea


class ProductContext(Product):
    one_of = (
        "facility", "instrument", "instrument_host", "investigation", "agency", "airborne", "node", "other",
        "affiliate", "guest", "resource", "target", "telescope",
    )  # fmt: skip

    discipline_area: DisciplineArea | None = None
    reference_list: ReferenceList | None = None
    facility: Facility | None = None
    instrument: Instrument | None = None
    instrument_host: InstrumentHost | None = None
    investigation: Investigation | None = None
    agency: Annotated[Agency | None, ReadOnly] = None
    airborne: Annotated[Airborne | None, ReadOnly] = None
    node: Annotated[Node | None, ReadOnly] = None
    other: Annotated[Other | None, ReadOnly] = None
    affiliate: Annotated[Affiliate | None, Tag("PDS_Affiliate"), ReadOnly] = None
    guest: Annotated[Guest | None, Tag("PDS_Guest"), ReadOnly] = None
    resource: Annotated[Resource | None, ReadOnly] = None
    target: Annotated[Target | None, ReadOnly] = None
    telescope: Telescope | None = None


class ProductWithContext(Product):
    context_area: ContextArea | None = None
    reference_list: ReferenceList | None = None


class Collection(Pds4Model):
    collection_type: terms.CollectionType
    description: Prose | None = None


class ProductCollection(ProductWithContext):
    collection: Collection
    file_area_inventory: FileAreaInventory


class Bundle(Pds4Model):
    bundle_type: terms.BundleType
    description: Prose | None = None


class BundleMemberEntry(Pds4Model):
    one_of = ("lid_reference", "lidvid_reference")

    lid_reference: Lid | None = None
    lidvid_reference: LidVid | None = None
    member_status: AsciiLine
    reference_type: terms.BundleMemberType


class FileAreaText(Pds4Model):
    file: File
    stream_text: StreamText


class ProductBundle(ProductWithContext):
    bundle: Bundle
    file_area_text: FileAreaText | None = None
    bundle_member_entry: Many[BundleMemberEntry]


class ProductExternal(ProductWithContext):
    file_area_external: Many[FileAreaExternal]


class ProductAncillary(ProductWithContext):
    file_area_ancillary: Many[FileAreaAncillary]


class DocumentFile(Pds4Model):
    file_name: FileName
    creation_date_time: Time | None = None
    file_size: Bytes | None = None
    md5_checksum: Md5 | None = None
    directory_path_name: AsciiLine | None = None
    document_standard_id: AsciiLine


class DocumentEdition(Pds4Model):
    edition_name: Line
    language: AsciiLine
    files: Count | None = None
    description: Prose | None = None
    document_file: Many[DocumentFile]


class Document(Pds4Model):
    revision_id: AsciiLine | None = None
    document_name: Prose | None = None
    doi: Doi | None = None
    author_list: Prose | None = None
    acknowledgement_text: AsciiProse | None = None
    copyright: AsciiProse | None = None
    publication_date: Day | Nil
    description: Prose | None = None
    document_edition: Many[DocumentEdition]
    list_author: Many[People] = ()


class ProductDocument(ProductWithContext):
    document: Document


_ServiceCategory = Literal[
    "Analysis", "Design", "Dissemination", "Generation", "Planning", "Reader", "Search", "Transformation", "Validation",
    "Visualization",
]  # fmt: skip


class Service(Pds4Model):
    name: Line
    abstract_desc: AsciiProse
    version_id: AsciiLine | None = None
    url: Many[Url]
    release_date: AsciiLine | None = None
    service_type: Literal["Service", "Tool"]
    interface_type: Many[Literal["API", "Command-Line", "GUI", "Service"]] = ()
    category: Many[_ServiceCategory]
    software_language: Many[AsciiLine] = ()
    supported_operating_system_note: AsciiProse | None = None
    system_requirements_note: AsciiProse | None = None
    description: Prose | None = None


class ProductService(Product):
    service: Service
    reference_list: ReferenceList | None = None


class OtherProduct(ProductWithContext):
    """A product of a class that has no model, such as Product_Software. Its other content is kept in `as_found`."""

    element_name: Annotated[str, NoElement]
    """The name of the label's root element."""


class BasicProduct(ProductWithContext):
    """What is read of any product that describes files: observational, browse, ancillary and so on."""

    observation_area: ContextArea | None = None
    file_area: Annotated[Many[FileArea], Tag("File_Area_*")]
