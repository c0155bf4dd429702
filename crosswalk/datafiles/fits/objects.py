"""Describe a FITS file's headers, images and tables as the objects of its label."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from math import prod
from pathlib import Path
from typing import Any

import numpy as np

from crosswalk.datafiles.contents import Contents, Paths, unique
from crosswalk.datafiles.data_set import Parameter
from crosswalk.datafiles.fits.columns import Column, columns_of, rows_of
from crosswalk.datafiles.fits.reading import Fits, Hdu
from crosswalk.datafiles.fits.times import times_of
from crosswalk.datafiles.limits import Extremes, Values
from crosswalk.datafiles.meanings import Subject
from crosswalk.datafiles.pairing import Names, pair_by_name
from crosswalk.datafiles.tables.cells import Cells
from crosswalk.datafiles.tables.types import ASCII, INTEGER, REAL, Survey, kind_of
from crosswalk.datafiles.variables import Statement
from crosswalk.pds4 import observational as label
from crosswalk.pds4.file_areas import AxisArray, ElementArray
from crosswalk.report import Assumed, Field

_DATA_TYPES = {
    "u1": "UnsignedByte",
    "i2": "SignedMSB2",
    "i4": "SignedMSB4",
    "i8": "SignedMSB8",
    "f4": "IEEE754MSBSingle",
    "f8": "IEEE754MSBDouble",
    "c8": "ComplexMSB8",
    "c16": "ComplexMSB16",
}
_IMAGE_CLASSES: dict[int, type[label.Array]] = {2: label.Array2DImage, 3: label.Array3DImage}
_LAYOUTS = {"L": "T is true, F is false, and a zero byte is undefined.", "X": "The bytes hold bits, the highest first."}
_AS_BYTES = "The bytes are those of a string that a PDS4 table cannot hold as text."
_NOT_TEXT = re.compile(rb'[\x80-\xff]|^".*".*" *$', re.DOTALL)
_ONLY_PARAMETER = "The record's only Parameter has no key, and is taken to describe the file's only image."
_DIRECTION = label.DisplayDirection(
    horizontal_display_axis="Sample",
    horizontal_display_direction="Left to Right",
    vertical_display_axis="Line",
    vertical_display_direction="Bottom to Top",
)

_Place = tuple[int, int]
"""The number of an HDU, and that of a column or else 0 for its image."""


def describe_fits(fits: Fits, contents: Contents) -> None:
    if found := times_of(fits):
        contents.times = found.span
        if found.assumption:
            contents.assume_times(found.assumption)
    names = unique(hdu.text("EXTNAME") or (f"HDU {hdu.number}" if hdu.number else "Primary") for hdu in fits.hdus)
    names = [" ".join(re.sub(r"[^ -~]", " ", name).split())[:200] for name in names]
    tables = {hdu.number: columns_of(hdu) for hdu in fits.hdus if hdu.kind != "IMAGE" and hdu.size}
    parameters = _pair(fits, names, tables, contents)
    for hdu, name in zip(fits.hdus, names, strict=True):
        contents.paths.next("Header")
        contents.objects.append(
            label.Header(
                name=f"{name} header",
                offset=str(hdu.header_offset),
                object_length=str(hdu.offset - hdu.header_offset),
                parsing_standard_id="FITS 4.0",
            )
        )
        if any(column.size for column in tables.get(hdu.number, ())):
            contents.objects.append(_table(fits.path, hdu, name, tables[hdu.number], parameters, contents))
        elif hdu.size and hdu.kind == "IMAGE":
            contents.objects.append(_image(fits.path, hdu, name, parameters.get((hdu.number, 0)), contents))
        elif hdu.shape:
            _report_empty(f"/FITS/HDU_{hdu.number}", name, contents)


def _pair(fits: Fits, names: list[str], tables: dict[int, list[Column]], contents: Contents) -> dict[_Place, Parameter]:
    named = {(hdu.number, 0): names[hdu.number] for hdu in fits.hdus if hdu.kind == "IMAGE" and hdu.size}
    named |= {(number, each.number): each.name for number, columns in tables.items() for each in columns if each.size}
    places, parameters = list(named), contents.data_set.parameters
    paired = {
        places[n]: each for n, each in pair_by_name(Names([(name,) for name in named.values()]), contents).items()
    }
    if not paired and not tables and len(places) == len(parameters) == 1 and not parameters[0].key:
        return {places[0]: parameters[0]}
    return paired


def _report_empty(source: str, name: str, contents: Contents) -> None:
    reason = "It has no values, and PDS4 cannot describe an empty array, table or field."
    contents.fields.append(Field(path=source, value=name, status="unmapped", reason=reason))


def _scaling(hdu: Hdu, scale_keyword: str, zero_keyword: str) -> dict[str, Any]:
    scale, zero = hdu.real(scale_keyword), hdu.real(zero_keyword)
    scaling = {"scaling_factor": None if scale == 1 else scale, "value_offset": zero or None}
    return {tag: repr(number) for tag, number in scaling.items() if number is not None}


def _image(path: Path, hdu: Hdu, name: str, parameter: Parameter | None, contents: Contents) -> label.Array:
    bits, shape, scaling = hdu.keywords["BITPIX"], hdu.shape, _scaling(hdu, "BSCALE", "BZERO")
    code, extremes = "u1" if bits == 8 else f"{'f' if bits < 0 else 'i'}{abs(bits) // 8}", Extremes()
    for rows in rows_of(path, hdu, abs(bits) // 8):
        extremes.add(rows.ravel().view(f">{code}").astype(code))
    # BLANK has no meaning for real numbers, whose blank is NaN.
    blank = hdu.real("BLANK") if bits > 0 else None
    statement = Statement(name, "number", shape, unit=hdu.text("BUNIT"), blank="" if blank is None else str(blank))
    subject = Subject(
        statement,
        parameter.element if parameter else None,
        is_whole=not parameter or parameter.size in (None, prod(shape)),
    )
    array_class = _IMAGE_CLASSES.get(len(shape), label.Array)
    place, values = contents.paths.next(array_class.own_tag()), Values(extremes, code, is_scaled=bool(scaling))
    meaning = contents.describe(subject, f"/FITS/HDU_{hdu.number}", place, values, "Element_Array/unit")
    if parameter and not parameter.key and parameter.name.lower() != name.lower():
        contents.assumed.append(
            Assumed(output=0, path=f"{place}/description", value=parameter.name, reason=_ONLY_PARAMETER)
        )

    identifier, axes = f"hdu_{hdu.number}", [f"NAXIS{number}" for number in range(len(shape), 0, -1)]
    if len(shape) > 1:
        axes = ["Band", "Line", "Sample"] if len(shape) == 3 else [*axes[:-2], "Line", "Sample"]
        reference = label.LocalInternalReference(
            local_identifier_reference=identifier, local_reference_type="display_settings_to_array"
        )
        contents.displays.append(
            label.DisplaySettings(local_internal_reference=reference, display_direction=_DIRECTION)
        )
    return array_class(
        name=meaning.name,
        local_identifier=identifier,
        offset=str(hdu.offset),
        axes=str(len(shape)),
        description=meaning.description,
        element_array=ElementArray(data_type=_DATA_TYPES[code], unit=meaning.unit, **scaling),
        axis_array=[
            AxisArray(axis_name=axis, elements=str(size), sequence_number=str(number))
            for number, (axis, size) in enumerate(zip(axes, shape, strict=True), 1)
        ],
        special_constants=meaning.special_constants,
    )


@dataclass
class _Seen:
    """The extremes and the kinds of text found so far in one column."""

    column: Column
    survey: Survey = field(default_factory=lambda: Survey(Extremes()))
    is_text: bool = True
    """PDS4 can hold every string of the column as text."""

    def add(self, values: "np.ndarray[Any, Any]", null: bytes) -> None:
        assert self.survey.extremes is not None
        if values.dtype.kind in "uif":
            self.survey.extremes.add(values)
        elif values.dtype.kind == "S":
            texts = set(values.tolist())
            self.is_text = self.is_text and not any(map(_NOT_TEXT.search, texts))
            if self.column.code in "IFED" and (numbers := [text for text in texts if text.strip() != null]):
                self.survey.add(Cells.of(sorted(numbers)))

    def values(self, is_scaled: bool) -> Values:
        extremes = self.survey.extremes or Extremes()
        if self.column.dtype == ">f4":
            # NASA's validate compares a table's values as text, and so by their shortest digits.
            extremes.values = [float(str(np.float32(value))) for value in extremes.values]
        return Values(extremes, "", (*self.survey.odd_cells, *["NaN"] * extremes.has_nan), is_scaled)


def _table(
    path: Path, hdu: Hdu, name: str, columns: list[Column], parameters: dict[_Place, Parameter], contents: Contents
) -> label.TableBinary:
    """An ASCII table has no line ends, so PDS4 describes it as a binary table too."""
    rows, length = hdu.shape
    for empty in (column for column in columns if not column.size):
        _report_empty(f"/FITS/HDU_{hdu.number}/Column_{empty.number}", empty.name, contents)
    seen = [_Seen(column) for column in columns if column.size]
    for chunk in rows_of(path, hdu, length):
        for each in seen:
            each.add(each.column.values(chunk), hdu.text(f"TNULL{each.column.number}").encode())
    paths = Paths(f"{contents.paths.next('Table_Binary')}/Record_Binary")
    described = [_field(hdu, each, parameters.get((hdu.number, each.column.number)), paths, contents) for each in seen]
    members = list(_members(described))
    fields, groups = str(paths.counts["Field_Binary"]), str(paths.counts["Group_Field_Binary"])
    record = label.RecordBinary(fields=fields, groups=groups, record_length=str(length), members=members)
    return label.TableBinary(
        name=name, local_identifier=f"hdu_{hdu.number}", offset=str(hdu.offset), records=str(rows), record_binary=record
    )


def _field(
    hdu: Hdu, seen: _Seen, parameter: Parameter | None, paths: Paths, contents: Contents
) -> tuple[Column, str, dict[str, Any]]:
    """Return the column as the label divides it, its number among the fields or the groups, and its field's content."""
    column, layout, number = seen.column, _LAYOUTS.get(seen.column.code, ""), seen.column.number
    if not seen.is_text:
        column, layout = column._replace(dtype=np.dtype("u1"), shape=(*column.shape, column.dtype.itemsize)), _AS_BYTES
    data_type = _DATA_TYPES.get(column.dtype.str[1:], ASCII)
    if data_type == ASCII and column.code in "IFED":
        data_type = (
            ASCII if seen.survey.misfit else INTEGER if (column.code, seen.survey.data_type) == ("I", INTEGER) else REAL
        )
        if seen.survey.misfit:
            message = (
                f'{column.name} is labelled as text, since PDS4 does not take "{seen.survey.misfit}" for a number.'
            )
            contents.problems.add("warning", "archive_rules", message)
    is_number = seen.is_text and column.code not in "LXA" and data_type != ASCII
    scaling = _scaling(hdu, f"TSCAL{number}", f"TZERO{number}") if is_number else {}
    null = hdu.keywords.get(f"TNULL{number}") if column.code in "BIJK" or hdu.kind == "TABLE" else None
    statement = Statement(
        column.name,
        "number" if is_number else kind_of(ASCII),
        column.shape,
        title=f"Column {number}",
        description=hdu.text(f"TCOMM{number}") or _comment(hdu, number),
        unit=hdu.text(f"TUNIT{number}"),
        blank=str(null) if isinstance(null, int | str) else "",
    )
    is_whole = not parameter or parameter.size in (None, prod(column.shape))
    subject = Subject(statement, parameter.element if parameter else None, is_whole=is_whole, layout=layout)
    tags = [*["Group_Field_Binary"] * len(column.shape), "Field_Binary"]
    path, values = "/".join((paths.next(tags[0]), *tags[1:])), seen.values(bool(scaling)) if is_number else None
    meaning = contents.describe(subject, f"/FITS/HDU_{hdu.number}/Column_{number}", path, values)
    content = {"name": meaning.name, "data_type": data_type, "unit": meaning.unit, "description": meaning.description}
    return column, str(paths.counts[tags[0]]), {**content, **scaling, "special_constants": meaning.special_constants}


def _comment(hdu: Hdu, number: int) -> str:
    """Return the comment on a column's name, unless it is the one that FITS libraries write by default."""
    comment = hdu.comments.get(f"TTYPE{number}", "")
    return "" if re.match(r"(?i)\s*(label for|name of) (field|column)", comment) else comment


def _members(fields: list[tuple[Column, str, dict[str, Any]]]) -> Iterator[label.FieldBinary | label.GroupFieldBinary]:
    """Wrap each field in one group for each axis of its column."""
    for name, (column, number, content) in zip(unique(each[2]["name"] for each in fields), fields, strict=True):
        places = [(number, str(column.start + 1)), *[("1", "1")] * len(column.shape)]
        (position, location), size = places.pop(), column.dtype.itemsize
        member: label.FieldBinary | label.GroupFieldBinary = label.FieldBinary.model_validate(
            {**content, "name": name, "field_number": position, "field_location": location, "field_length": str(size)}
        )
        for repetitions in reversed(column.shape):
            (position, location), size = places.pop(), size * repetitions
            holds_field = isinstance(member, label.FieldBinary)
            member = label.GroupFieldBinary(
                name=name,
                group_number=position,
                repetitions=str(repetitions),
                fields=str(int(holds_field)),
                groups=str(int(not holds_field)),
                group_location=location,
                group_length=str(size),
                members=[member],
            )
        yield member
