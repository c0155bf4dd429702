"""File areas, and the tables, arrays and streams that they describe."""

from __future__ import annotations

from typing import Annotated

from crosswalk.models.base import Many, Tag
from crosswalk.pds4.dictionaries import ParticleObservation
from crosswalk.pds4.types import (
    AsciiLine,
    AsciiProse,
    Bytes,
    Count,
    FileName,
    Line,
    Md5,
    Pds4Model,
    Prose,
    Real,
    Time,
    Url,
)


class File(Pds4Model):
    file_name: FileName
    creation_date_time: Time | None = None
    file_size: Bytes | None = None
    md5_checksum: Md5 | None = None
    comment: AsciiProse | None = None
    file_url: Annotated[Many[Url], Tag("file_URL")] = ()


class EncodedExternal(Pds4Model):
    offset: Bytes
    encoding_standard_id: AsciiLine
    description: Prose | None = None


class FileAreaExternal(Pds4Model):
    file: File
    encoded_external: Many[EncodedExternal]


class StreamText(Pds4Model):
    offset: Bytes
    parsing_standard_id: AsciiLine
    description: Prose | None = None
    record_delimiter: AsciiLine


class FileAreaAncillary(Pds4Model):
    file: File
    stream_text: StreamText


class InventoryField(Pds4Model):
    name: Line
    field_number: Count
    data_type: AsciiLine
    maximum_field_length: Bytes


class InventoryRecord(Pds4Model):
    fields: Count
    groups: Count
    field_delimited: Many[InventoryField]


class Inventory(Pds4Model):
    offset: Bytes
    parsing_standard_id: AsciiLine
    records: Count
    record_delimiter: AsciiLine
    field_delimiter: AsciiLine
    record_delimited: InventoryRecord
    reference_type: AsciiLine


class FileAreaInventory(Pds4Model):
    file: File
    inventory: Inventory


class SpecialConstants(Pds4Model):
    missing_constant: AsciiLine | None = None
    error_constant: AsciiLine | None = None
    invalid_constant: AsciiLine | None = None
    unknown_constant: AsciiLine | None = None
    not_applicable_constant: AsciiLine | None = None
    valid_maximum: AsciiLine | None = None
    valid_minimum: AsciiLine | None = None


class Meaning(Pds4Model):
    """What rules write of a Parameter: the elements that an array and a table's field share, and its particles."""

    name: Line
    unit: Line | None = None
    description: Prose | None = None
    special_constants: SpecialConstants | None = None
    particle_observation: Many[ParticleObservation] = ()


class TableField(Pds4Model):
    name: Line
    data_type: AsciiLine
    unit: Line | None = None
    scaling_factor: Real | None = None
    value_offset: Real | None = None
    description: Prose | None = None
    special_constants: SpecialConstants | None = None


class ElementArray(Pds4Model):
    data_type: AsciiLine
    unit: Line | None = None
    scaling_factor: Real | None = None
    value_offset: Real | None = None


class AxisArray(Pds4Model):
    axis_name: AsciiLine
    elements: Count
    sequence_number: Count


class DataObject(Pds4Model):
    """What is read of any table, array, header or stream, whatever its class."""

    name: Line | None = None
    local_identifier: AsciiLine | None = None
    parsing_standard_id: AsciiLine | None = None
    encoding_standard_id: AsciiLine | None = None
    description: Prose | None = None
    element_array: ElementArray | None = None
    axis_array: Many[AxisArray] = ()
    special_constants: SpecialConstants | None = None
    field: Annotated[Many[TableField], Tag("Field_*")] = ()
    """The table's fields, at any depth of records and groups."""


class FileArea(Pds4Model):
    """What is read of any basic product's file area."""

    file: File
    data_object: Annotated[Many[DataObject], Tag("*")] = ()
