"""The `content` check: the objects that a label describes lie inside their file, and do not overlap."""

import math
from itertools import zip_longest
from typing import BinaryIO, NamedTuple

from crosswalk.models.values import quoted
from crosswalk.reading.element import Element
from crosswalk.validation.delivery.table_fields import ContentError, Ranges, binary_size, count
from crosswalk.validation.delivery.table_records import LongRecordError, read_delimited, read_fixed
from crosswalk.validation.delivery.value_ranges import ValidRange, struct_form
from crosswalk.validation.record_file import RecordFile


class _Extent(NamedTuple):
    element: Element
    start: int
    length: int | None
    """None if the label does not give the length."""

    @property
    def end(self) -> int:
        return self.start + (self.length or 0)

    def __str__(self) -> str:
        name = self.element.value("name") or self.element.value("local_identifier")
        return f"{self.element.name} {quoted(name)}" if name else self.element.name


def check_objects(file: RecordFile, area: Element, stream: BinaryIO, size: int) -> None:
    # An inventory is read by the `members` check.
    objects = [child for child in area.children() if child.named("offset") and child.name != "Inventory"]
    listed = []
    for element in objects:
        file.checklist.ran("content")
        try:
            listed.append(_Extent(element, count(element, "offset"), _length(element)))
        except ContentError as error:
            file.add("error", "content", error.element, f"{element.name}: {error}")
    extents = sorted(listed, key=lambda extent: extent.start)
    if extents != listed:
        file.add("warning", "content", area, "the objects are not listed in the order of their offsets")
    for extent, following in zip_longest(extents, extents[1:]):
        ranges: Ranges = {}
        try:
            _check_object(extent, following, area.value("File/file_name"), stream, size, ranges)
        except ContentError as error:
            file.add("error", "content", error.element, f"{extent}: {error}")
        except LongRecordError as error:
            file.checklist.skip("content", str(error))
        for valid in ranges.values():
            if warning := valid.warning():
                field = "" if valid.element is extent.element else f", field {quoted(valid.element.value('name'))}"
                file.add("warning", "content", valid.element, f"{extent}{field}: {warning}")


def _check_object(
    extent: _Extent, following: _Extent | None, name: str, stream: BinaryIO, size: int, ranges: Ranges
) -> None:
    element, end = extent.element, extent.end
    if end > size:
        raise ContentError(element, f"it ends at byte {end}, but {name} has {size} bytes")
    if following and end > following.start:
        raise ContentError(element, f"it ends at byte {end}, but {following} starts at byte {following.start}")
    stream.seek(extent.start)
    if (form := struct_form(element.value("Element_Array/data_type"))) and (valid := ValidRange(element)).has_limits:
        ranges[element.path] = valid
        valid.check_array(stream, form, extent.length or 0)
    for record in _fixed_record(element):
        read_fixed(element, record, stream, ranges)
    if element.named("Record_Delimited"):
        if extent.length is not None:
            read_delimited(element, stream, end, ranges, fills=True)
        else:
            read_delimited(element, stream, following.start if following else size, ranges, fills=not following)


def _length(element: Element) -> int | None:
    for record in _fixed_record(element):
        return count(element, "records") * count(record, "record_length")
    if size := binary_size(element.value("Element_Array/data_type")):
        return size * math.prod(count(axis, "elements") for axis in element.named("Axis_Array"))
    return count(element, "object_length") if element.named("object_length") else None


def _fixed_record(table: Element) -> list[Element]:
    return table.named("Record_Character") or table.named("Record_Binary")
