"""Describe a CDF file's header and variables as the objects of its label."""

import re
from collections.abc import Iterator
from functools import lru_cache
from math import prod
from typing import NamedTuple

from anyascii import anyascii

from crosswalk.datafiles.cdf.layout import Layout, Variable
from crosswalk.datafiles.cdf.reading import Cdf
from crosswalk.datafiles.cdf.values import has_inner_quotes, time_span, values_of
from crosswalk.datafiles.contents import Contents, unique
from crosswalk.datafiles.data_set import Parameter
from crosswalk.datafiles.meanings import Subject
from crosswalk.datafiles.pairing import Names, pair_by_name
from crosswalk.datafiles.variables import in_words
from crosswalk.pds4 import observational as label
from crosswalk.pds4.file_areas import AxisArray, ElementArray, Meaning
from crosswalk.report import Assumed, Field

_NEWEST_STANDARD = (3, 8)
_DATA_TYPES = {
    "b": "SignedByte",
    "B": "UnsignedByte",
    "s": "UnsignedByte",
    "h": "Signed{}2",
    "H": "Unsigned{}2",
    "i": "Signed{}4",
    "I": "Unsigned{}4",
    "q": "Signed{}8",
    "f": "IEEE754{}Single",
    "d": "IEEE754{}Double",
}
_TIME_BASES = {
    "EPOCH": "CDF_EPOCH: milliseconds since 0000-01-01T00:00:00, without leap seconds.",
    "EPOCH16": "CDF_EPOCH16: pairs of seconds since 0000-01-01T00:00:00, without leap seconds, and picoseconds.",
    "TIME_TT2000": "CDF_TIME_TT2000: nanoseconds since 2000-01-01T12:00:00 Terrestrial Time, with leap seconds.",
}
_COLUMN_MAJOR = "The file is column-major, so the axes of a record are listed in the reverse of CDF's order."
_AS_BYTES = "The last axis holds the bytes of a string, since a PDS4 table cannot have quotes inside a quoted value."
_EMPTY = "The variable has no records, and PDS4 cannot describe an empty array."


class _Axis(NamedTuple):
    dimension: int
    """The n of DEPEND_n: 0 runs along the records, and -1 is an axis that CDF does not have."""
    elements: int


class _Link(NamedTuple):
    """An axis of an array, by its number, and the object that gives the values along it."""

    axis: int
    identifier: str
    face: tuple[tuple[int, int], ...] = ()
    """If the values vary along several axes, each axis's number in the array and in the linked object."""


def describe_cdf(cdf: Cdf, contents: Contents) -> None:
    layout = cdf.layout
    contents.times = time_span(cdf.path, layout)
    contents.objects.append(_header(layout, contents))
    stored = sorted((layout.variables[name] for name in cdf.statements), key=lambda variable: variable.offset)
    identifiers = dict(zip((v.name for v in stored), unique(_identifier(v.name) for v in stored), strict=True))
    parameters, misfits = _pair(cdf, contents), list[str]()
    for variable in stored:
        subject = _subject(cdf, variable, parameters.get(variable.name), contents)
        identifier = identifiers[variable.name]
        if variable.type.is_text and not has_inner_quotes(cdf.path, variable):
            path = f"{contents.paths.next('Table_Binary')}/Record_Binary/Field_Binary"
            meaning = contents.describe(subject, _source(variable), path)
            contents.objects.append(_text_table(variable, meaning, identifier, variable.name in cdf.utf8_variables))
        else:
            values = None
            if variable.type.is_text:
                subject = subject._replace(layout=_AS_BYTES)
            else:
                values = values_of(cdf.path, layout, variable)
            path = contents.paths.next("Array")
            meaning = contents.describe(subject, _source(variable), path, values, "Element_Array/unit")
            links = tuple(_links(layout, variable, identifiers, misfits))
            contents.objects.append(_array(layout, variable, meaning, identifier, links))
            contents.dependencies += [_dependencies(identifier, links)] if links else []
    contents.fields += (
        Field(path=_source(variable), value=variable.name, status="unmapped", reason=_EMPTY)
        for variable in layout.variables.values()
        if not variable.records
    )
    if misfits:
        message = (
            f"These name a variable that is missing, empty or of another shape, and are left out: {in_words(misfits)}."
        )
        contents.problems.add("warning", "dependency", message)


def _header(layout: Layout, contents: Contents) -> label.Header:
    standard = "CDF {}.{} ISTP/IACG".format(*min(layout.version[:2], _NEWEST_STANDARD))
    path = contents.paths.next("Header")
    if layout.version[:2] > _NEWEST_STANDARD:
        reason = "The file is of CDF {}.{}, and this is the newest version that PDS4 lists.".format(*layout.version)
        contents.assumed.append(Assumed(output=0, path=f"{path}/parsing_standard_id", value=standard, reason=reason))
    return label.Header(
        name="CDF Header", offset="0", object_length=str(layout.header_length), parsing_standard_id=standard
    )


def _pair(cdf: Cdf, contents: Contents) -> dict[str, Parameter]:
    variables = list(cdf.layout.variables.values())
    names = Names([(variable.name, variable.text("FIELDNAM")) for variable in variables])
    paired = {}
    for index, parameter in pair_by_name(names, contents).items():
        if variables[index].records:
            paired[variables[index].name] = parameter
        else:
            contents.refuse(parameter, _EMPTY)
    return paired


def _subject(cdf: Cdf, variable: Variable, parameter: Parameter | None, contents: Contents) -> Subject:
    notes = [_TIME_BASES.get(variable.type.name, "")]
    if len(variable.shape) > 1 and not cdf.layout.is_row_major:
        notes.append(_COLUMN_MAJOR)
    if variable.type.is_text and variable.shape and (variable.varies_by_record or len(variable.shape) > 1):
        notes.append(f"Each CDF record is {' by '.join(map(str, variable.shape))} rows of this table.")
    is_whole = parameter is None or parameter.size in (None, prod(variable.shape))
    if parameter and not is_whole:
        contents.conflict(
            f"{variable.name}: Size gives {parameter.size} values in the record, and the file has"
            f" {prod(variable.shape)}; the label follows the file."
        )
    element = parameter.element if parameter else None
    return Subject(cdf.statements[variable.name], element, is_whole=is_whole, layout=" ".join(filter(None, notes)))


def _axes(layout: Layout, variable: Variable) -> list[_Axis]:
    """List a variable's axes, from the slowest to the fastest."""
    axes = [_Axis(*axis) for axis in enumerate(variable.shape, 1)][:: 1 if layout.is_row_major else -1]
    if variable.varies_by_record:
        axes.insert(0, _Axis(0, variable.records))
    if variable.type.parts > 1:
        axes.append(_Axis(-1, variable.type.parts))
    if variable.type.is_text:
        axes.append(_Axis(-1, variable.length))
    return axes or [_Axis(-1, 1)]


def _links(layout: Layout, variable: Variable, identifiers: dict[str, str], misfits: list[str]) -> Iterator[_Link]:
    for number, (dimension, elements) in enumerate(_axes(layout, variable), 1):
        attribute = f"DEPEND_{dimension}"
        if not (name := variable.text(attribute)) or name == variable.name:
            continue
        if dimension == 0 and name not in identifiers:
            name = variable.text("DEPEND_TIME")
        other = layout.variables[name] if name in identifiers else None
        if other and _runs_along(other, elements):
            yield _Link(number, identifiers[name])
        elif other and dimension and (face := _face(layout, variable, other, dimension)):
            yield _Link(number, identifiers[name], face)
        else:
            misfits.append(f"{attribute} of {variable.name}")


def _runs_along(other: Variable, elements: int) -> bool:
    sizes = [size for size in (other.records, *other.shape) if size > 1]
    return sizes == [elements] or (not sizes and elements == 1)


def _face(layout: Layout, variable: Variable, other: Variable, dimension: int) -> tuple[tuple[int, int], ...]:
    """Match the axes of a variable that has several, such as energies that change with time, to the array's."""
    own, theirs = _axes(layout, variable), _axes(layout, other)
    if len(other.shape) == 1:
        theirs = [axis._replace(dimension=dimension) if axis.dimension == 1 else axis for axis in theirs]
    elif other.shape != variable.shape:
        return ()
    if len(theirs) < 2 or other.type.is_text or not set(theirs) <= set(own):
        return ()
    return tuple((own.index(axis) + 1, number) for number, axis in enumerate(theirs, 1))


def _array(
    layout: Layout, variable: Variable, meaning: Meaning, identifier: str, links: tuple[_Link, ...]
) -> label.Array:
    axes, linked = _axes(layout, variable), {link.axis: link.identifier for link in links}
    plain = {0: "record", -1: "value"}
    names = unique(linked.get(number) or plain.get(n, f"index_{n}") for number, (n, _) in enumerate(axes, 1))
    data_type = _DATA_TYPES[variable.type.code].format("MSB" if layout.byte_order == ">" else "LSB")
    return label.Array(
        name=meaning.name,
        local_identifier=identifier,
        offset=str(variable.offset),
        axes=str(len(axes)),
        description=meaning.description,
        element_array=ElementArray(data_type=data_type, unit=meaning.unit),
        axis_array=[
            AxisArray(axis_name=name, elements=str(axis.elements), sequence_number=str(number))
            for number, (name, axis) in enumerate(zip(names, axes, strict=True), 1)
        ],
        special_constants=meaning.special_constants,
    )


def _text_table(variable: Variable, meaning: Meaning, identifier: str, is_utf8: bool) -> label.TableBinary:
    """Describe a text variable as a table of one field, because a PDS4 array cannot hold text."""
    length = str(variable.length)
    field = label.FieldBinary(
        name=meaning.name,
        field_number="1",
        field_location="1",
        data_type="UTF8_String" if is_utf8 else "ASCII_String",
        field_length=length,
        unit=meaning.unit,
        description=meaning.description,
        special_constants=meaning.special_constants,
    )
    return label.TableBinary(
        name=meaning.name,
        local_identifier=identifier,
        offset=str(variable.offset),
        records=str(variable.records * prod(variable.shape)),
        record_binary=label.RecordBinary(fields="1", groups="0", record_length=length, members=[field]),
    )


@lru_cache(maxsize=4096)
def _dependencies(identifier: str, links: tuple[_Link, ...]) -> label.MultidimensionalData:
    def reference(to: str, role: str) -> label.LocalInternalReference:
        return label.LocalInternalReference(
            local_identifier_reference=to, local_reference_type=f"multi_to_{role}_value"
        )

    def face_axes(link: _Link) -> list[label.FaceAxis]:
        return [label.FaceAxis(primary_axis_number=str(own), face_axis_number=str(its)) for own, its in link.face]

    return label.MultidimensionalData(
        name=identifier,
        description=f"The values along the axes of {identifier}, as its DEPEND attributes give them.",
        primary_value=label.PrimaryValue(local_internal_reference=reference(identifier, "primary")),
        axis_value=[
            label.AxisValue(
                local_internal_reference=reference(link.identifier, "axis"), primary_axis_number=str(link.axis)
            )
            for link in links
            if not link.face
        ],
        face_value=[
            label.FaceValue(local_internal_reference=reference(link.identifier, "face"), face_axis=face_axes(link))
            for link in links
            if link.face
        ],
    )


@lru_cache(maxsize=4096)
def _identifier(name: str) -> str:
    """Turn a variable's name into an XML ID in ASCII."""
    plain = re.sub(r"[^\w.-]", "_", anyascii(name).replace("+", "_plus"), flags=re.ASCII)[:240]
    return plain if plain[:1].isalpha() else f"v_{plain}"


def _source(variable: Variable) -> str:
    return f"/CDF/{_identifier(variable.name)}"
