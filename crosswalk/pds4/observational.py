"""Product_Observational and Product_Browse: their arrays, tables and images, and how the arrays relate."""

from __future__ import annotations

from crosswalk.models.base import Many
from crosswalk.pds4.areas import (
    InvestigationArea,
    ObservingSystem,
    PrimaryResultSummary,
    ReferenceList,
    TargetIdentification,
    TimeCoordinates,
)
from crosswalk.pds4.dictionaries import DisciplineArea
from crosswalk.pds4.file_areas import AxisArray, ElementArray, File, SpecialConstants, StreamText
from crosswalk.pds4.products import Product
from crosswalk.pds4.types import AsciiLine, Bytes, Count, Line, Pds4Model, Prose, Real


class _Object(Pds4Model):
    name: Line | None = None
    local_identifier: AsciiLine | None = None
    offset: Bytes


class Header(_Object):
    object_length: Bytes
    parsing_standard_id: AsciiLine


class Array(_Object):
    axes: Count
    axis_index_order: AsciiLine = "Last Index Fastest"
    description: Prose | None = None
    element_array: ElementArray
    axis_array: Many[AxisArray]
    special_constants: SpecialConstants | None = None


class Array2DImage(Array):
    pass


class Array3DImage(Array):
    pass


class EncodedImage(_Object):
    encoding_standard_id: AsciiLine


class FieldDelimited(Pds4Model):
    name: Line
    field_number: Count
    data_type: AsciiLine
    unit: Line | None = None
    description: Prose | None = None
    special_constants: SpecialConstants | None = None


class FieldCharacter(Pds4Model):
    name: Line
    field_number: Count
    field_location: Bytes
    data_type: AsciiLine
    field_length: Bytes
    unit: Line | None = None
    scaling_factor: Real | None = None
    value_offset: Real | None = None
    description: Prose | None = None
    special_constants: SpecialConstants | None = None


class FieldBinary(FieldCharacter):
    pass


class _Group(Pds4Model):
    name: Line | None = None
    group_number: Count | None = None
    repetitions: Count
    fields: Count
    groups: Count


class GroupFieldDelimited(_Group):
    members: Many[FieldDelimited | GroupFieldDelimited]


class GroupFieldCharacter(_Group):
    group_location: Bytes
    group_length: Bytes
    members: Many[FieldCharacter | GroupFieldCharacter]


class GroupFieldBinary(_Group):
    group_location: Bytes
    group_length: Bytes
    members: Many[FieldBinary | GroupFieldBinary]


class _Record(Pds4Model):
    fields: Count
    groups: Count


class RecordDelimited(_Record):
    members: Many[FieldDelimited | GroupFieldDelimited]


class RecordCharacter(_Record):
    record_length: Bytes
    members: Many[FieldCharacter | GroupFieldCharacter]


class RecordBinary(_Record):
    record_length: Bytes
    members: Many[FieldBinary | GroupFieldBinary]


class TableDelimited(_Object):
    object_length: Bytes | None = None
    parsing_standard_id: AsciiLine = "PDS DSV 1"
    records: Count
    record_delimiter: AsciiLine
    field_delimiter: AsciiLine
    record_delimited: RecordDelimited


class TableCharacter(_Object):
    records: Count
    record_delimiter: AsciiLine
    record_character: RecordCharacter


class TableBinary(_Object):
    records: Count
    description: Prose | None = None
    record_binary: RecordBinary


FileObject = (
    Header
    | Array
    | Array2DImage
    | Array3DImage
    | EncodedImage
    | TableBinary
    | TableCharacter
    | TableDelimited
    | StreamText
)


class FileAreaObservational(Pds4Model):
    file: File
    objects: Many[FileObject]
    """The file's headers, tables and arrays, in the order of their offsets."""


class LocalInternalReference(Pds4Model):
    local_identifier_reference: AsciiLine
    local_reference_type: AsciiLine


class _Multi(Pds4Model):
    prefix = "multi"


class PrimaryValue(_Multi):
    local_internal_reference: LocalInternalReference


class AxisValue(PrimaryValue):
    primary_axis_number: Count


class FaceAxis(_Multi):
    primary_axis_number: Count
    face_axis_number: Count


class FaceValue(PrimaryValue):
    face_axis: Many[FaceAxis]


class MultidimensionalData(_Multi):
    name: Line
    description: Prose
    primary_value: PrimaryValue
    axis_value: Many[AxisValue] = ()
    face_value: Many[FaceValue] = ()


class DisplayDirection(Pds4Model):
    prefix = "disp"

    horizontal_display_axis: AsciiLine
    horizontal_display_direction: AsciiLine
    vertical_display_axis: AsciiLine
    vertical_display_direction: AsciiLine


class DisplaySettings(Pds4Model):
    prefix = "disp"

    local_internal_reference: LocalInternalReference
    display_direction: DisplayDirection


class ObservationDisciplineArea(DisciplineArea):
    display_settings: Many[DisplaySettings] = ()
    multidimensional_data: Many[MultidimensionalData] = ()


class ObservationArea(Pds4Model):
    time_coordinates: TimeCoordinates
    primary_result_summary: PrimaryResultSummary | None = None
    investigation_area: Many[InvestigationArea]
    observing_system: Many[ObservingSystem]
    target_identification: Many[TargetIdentification]
    discipline_area: ObservationDisciplineArea | None = None


class ProductObservational(Product):
    observation_area: ObservationArea
    reference_list: ReferenceList | None = None
    file_area_observational: Many[FileAreaObservational]


class BrowseContextArea(ObservationArea):
    """A plot, unlike an observation, need not name a mission, an instrument or a target."""

    investigation_area: Many[InvestigationArea] = ()
    observing_system: Many[ObservingSystem] = ()
    target_identification: Many[TargetIdentification] = ()


class ProductBrowse(Product):
    context_area: BrowseContextArea
    reference_list: ReferenceList | None = None
    file_area_browse: Many[FileAreaObservational]
