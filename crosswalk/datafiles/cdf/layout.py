"""Find the offsets of a CDF file's values. No library gives them, so this module follows the internal records.

It reads versions 2 and 3 according to the CDF Internal Format Description, and checks every pointer on the way.
"""

import math
import mmap
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from crosswalk.datafiles.interface import DamagedError
from crosswalk.errors import RecordError

_V3, _V26, _V2 = b"\xcd\xf3\x00\x01", b"\xcd\xf2\x60\x02", b"\x00\x00\xff\xff"
MAGIC_NUMBERS = (_V3, _V26, _V2)
UNCOMPRESSED = b"\x00\x00\xff\xff"
RLE, GZIP = 1, 5
_UNREAD_COMPRESSIONS = {2: "Huffman", 3: "adaptive Huffman"}
_BIG_ENDIAN, _LITTLE_ENDIAN = (1, 2, 5, 7, 9, 11, 12, 18), (4, 6, 13, 16, 17, 19)

# The internal records, by their type numbers.
_CDR, _GDR, _RVDR, _ADR, _AGREDR, _VXR, _VVR, _ZVDR, _AZEDR, _CCR, _CPR, _CVVR = *range(1, 12), 13


class ValueType(NamedTuple):
    name: str
    code: str
    """The type's code in `struct` and numpy."""
    size: int
    parts: int = 1
    """How many numbers make one value."""

    @property
    def is_time(self) -> bool:
        return self.name in ("EPOCH", "EPOCH16", "TIME_TT2000")

    @property
    def is_text(self) -> bool:
        return self.code == "s"


_TYPES = {
    1: ValueType("INT1", "b", 1),
    2: ValueType("INT2", "h", 2),
    4: ValueType("INT4", "i", 4),
    8: ValueType("INT8", "q", 8),
    11: ValueType("UINT1", "B", 1),
    12: ValueType("UINT2", "H", 2),
    14: ValueType("UINT4", "I", 4),
    21: ValueType("REAL4", "f", 4),
    22: ValueType("REAL8", "d", 8),
    31: ValueType("EPOCH", "d", 8),
    32: ValueType("EPOCH16", "d", 8, 2),
    33: ValueType("TIME_TT2000", "q", 8),
    41: ValueType("BYTE", "b", 1),
    44: ValueType("FLOAT", "f", 4),
    45: ValueType("DOUBLE", "d", 8),
    51: ValueType("CHAR", "s", 1),
    52: ValueType("UCHAR", "s", 1),
}


class AttributeValue(NamedTuple):
    """One value of an attribute, as it is stored."""

    type: ValueType
    data: bytes


class Block(NamedTuple):
    """A run of a variable's records."""

    first: int
    last: int
    offset: int
    length: int
    is_compressed: bool


@dataclass
class Variable:
    name: str
    type: ValueType
    length: int
    """The length of one string in bytes, or 1 for numbers."""
    shape: tuple[int, ...]
    """The shape of one record, without the dimensions that do not vary, which are not stored."""
    records: int
    varies_by_record: bool
    is_z: bool
    is_sparse: bool
    has_fixed_dimension: bool
    compression: int
    blocks: list[Block]
    attributes: dict[str, AttributeValue] = field(default_factory=dict)

    @property
    def record_size(self) -> int:
        return math.prod(self.shape) * self.length * self.type.size * self.type.parts

    @property
    def size(self) -> int:
        return self.records * self.record_size

    @property
    def is_contiguous(self) -> bool:
        return [(block.first, block.last + 1) for block in self.blocks] == [(0, self.records)] or not self.records

    @property
    def offset(self) -> int:
        return self.blocks[0].offset

    def text(self, attribute: str) -> str:
        return text_of(self.attributes.get(attribute))


@dataclass
class Layout:
    version: tuple[int, int, int]
    byte_order: str
    is_row_major: bool
    has_checksum: bool
    has_unused_records: bool
    header_length: int
    variables: dict[str, Variable]
    attributes: dict[str, list[AttributeValue]]

    def text(self, attribute: str) -> str:
        return text_of(next(iter(self.attributes.get(attribute, ())), None))


class Packing(NamedTuple):
    """Where the compressed content lies in a file that is compressed as a whole, and how large it is unpacked."""

    compression: int
    offset: int
    length: int
    unpacked: int


def text_of(entry: AttributeValue | None) -> str:
    return decoded(entry.data).strip() if entry and entry.type.is_text else ""


def read_layout(path: Path) -> Layout | Packing:
    """Raises RecordError for a file that is truncated, damaged or of a kind that cannot be read."""
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        reader = _Reader(content)
        return reader.layout() if content[4:8] == UNCOMPRESSED else reader.packing()


def decoded(data: bytes) -> str:
    data = data.partition(b"\0")[0]
    try:
        return data.decode()
    except UnicodeDecodeError:
        return data.decode("latin-1")


def _damaged(offset: int, cause: str) -> RecordError:
    return DamagedError(f"the CDF file is damaged at byte {offset}: {cause}")


class _Reader:
    def __init__(self, content: mmap.mmap) -> None:
        self._content = content
        self._pointer = "q" if content[:4] == _V3 else "i"
        self._name = "256s" if content[:4] == _V3 else "64s"
        self._forms: dict[str, struct.Struct] = {}
        self._seen: set[int] = set()

    def packing(self) -> Packing:
        (parameters, unpacked), start, end = self._record(8, _CCR, "P P 4x")
        return Packing(self._compression(parameters), start, end - start, unpacked)

    def layout(self) -> Layout:
        (gdr, version, release, encoding, flags, increment), _, cdr_end = self._record(8, _CDR, "P 4i 8x i")
        if not flags & 2:
            raise RecordError("it is one part of a multi-file CDF; join the parts with NASA's cdfconvert -single")
        if encoding not in (*_BIG_ENDIAN, *_LITTLE_ENDIAN):
            raise RecordError("its numbers are not IEEE's, but VAX's or unknown; convert it with cdfconvert -network")
        (r_head, z_head, attribute_head, size, rank, unused), start, end = self._record(gdr, _GDR, "4P 12x i 4x P 12x")
        self._check_end(size)
        r_shape = self._values(f"{rank}i", start, end)
        is_old = (version, release) < (2, 5)
        numbered = dict(self._variables(r_head, r_shape, is_old)) | dict(self._variables(z_head, None, is_old))
        variables = {variable.name: variable for _, variable in sorted(numbered.items())}
        if len(variables) < len(numbered):
            raise _damaged(gdr, "two variables have one name")
        return Layout(
            version=(version, release, increment),
            byte_order=">" if encoding in _BIG_ENDIAN else "<",
            is_row_major=bool(flags & 1),
            has_checksum=flags & 12 == 12,
            has_unused_records=unused > 0,
            header_length=end if gdr == cdr_end else cdr_end,
            variables=variables,
            attributes=self._attributes(attribute_head, numbered),
        )

    def _variables(
        self, offset: int, r_shape: tuple[int, ...] | None, is_old: bool
    ) -> Iterator[tuple[tuple[bool, int], Variable]]:
        is_z = r_shape is None
        form = f"P 2i 2P 2i {140 if is_old else 12}x 2i P 4x {self._name}"
        for fields, start, end in self._chain(offset, _ZVDR if is_z else _RVDR, form):
            type_number, last, index, _, flags, sparse, length, number, parameters, name = fields
            sizes = r_shape
            if sizes is None:
                sizes = self._values(f"{self._values('i', start, end)[0]}i", start + 4, end)
                start += 4 + 4 * len(sizes)
            varies = self._values(f"{len(sizes)}i", start, end)
            if last < -1 or length < 1 or min(sizes, default=1) < 1:
                raise _damaged(start, f"the variable {decoded(name)} has no possible size")
            value_type = self._type(type_number, start)
            variable = Variable(
                name=decoded(name),
                type=value_type,
                length=length if value_type.is_text else 1,
                shape=tuple(size for size, is_stored in zip(sizes, varies, strict=True) if is_stored),
                records=last + 1 if flags & 1 else min(last + 1, 1),
                varies_by_record=bool(flags & 1),
                is_z=is_z,
                is_sparse=bool(sparse),
                has_fixed_dimension=not all(varies),
                compression=self._compression(parameters) if flags & 4 else 0,
                blocks=[],
            )
            variable.blocks = sorted(self._blocks(index, variable))
            yield (is_z, number), variable

    def _blocks(self, index: int, variable: Variable, depth: int = 0) -> Iterator[Block]:
        for (room, used), start, end in self._chain(index, _VXR, "P 2i"):
            table = self._values(f"{room}i {room}i {room}P", start, end)
            if not 0 <= used <= room or depth > 32:
                raise _damaged(start, f"the index of {variable.name} is wrong")
            for first, last, offset in zip(table[:used], table[room:], table[2 * room :], strict=False):
                kind = self._values("P i", offset, len(self._content))[1]
                if kind == _VXR:
                    yield from self._blocks(offset, variable, depth + 1)
                elif first < variable.records:
                    yield self._block(offset, kind == _CVVR, first, min(last, variable.records - 1), variable)

    def _block(self, offset: int, is_compressed: bool, first: int, last: int, variable: Variable) -> Block:
        if is_compressed:
            (length,), start, end = self._record(offset, _CVVR, "4x P")
        else:
            _, start, end = self._record(offset, _VVR, "")
            length = (last - first + 1) * variable.record_size
        if not (0 <= first <= last and 0 < length <= end - start):
            raise _damaged(offset, f"the values of {variable.name} do not fit their place")
        return Block(first, last, start, length, is_compressed)

    def _attributes(self, offset: int, variables: dict[tuple[bool, int], Variable]) -> dict[str, list[AttributeValue]]:
        """Return the global attributes, and give each variable its own attributes."""
        found = {}
        for (head, scope, z_head, raw_name), _, _ in self._chain(offset, _ADR, f"2P i 16x P 12x {self._name}"):
            name = decoded(raw_name)
            if scope in (1, 3):
                found[name] = [entry for _, entry in sorted(self._entries(head, _AGREDR))]
                continue
            for is_z, entries in enumerate((self._entries(head, _AGREDR), self._entries(z_head, _AZEDR))):
                for number, entry in entries:
                    if variable := variables.get((bool(is_z), number)):
                        variable.attributes[name] = entry
        return found

    def _entries(self, offset: int, kind: int) -> Iterator[tuple[int, AttributeValue]]:
        for (type_number, number, count), start, end in self._chain(offset, kind, "P 4x 3i 20x"):
            value_type = self._type(type_number, start)
            stop = start + count * value_type.size * value_type.parts
            if not start <= stop <= end:
                raise _damaged(start, "an attribute does not fit its place")
            yield number, AttributeValue(value_type, self._content[start:stop])

    def _compression(self, offset: int) -> int:
        kind: int = self._record(offset, _CPR, "i")[0][0]
        if kind not in (0, RLE, GZIP):
            name = _UNREAD_COMPRESSIONS.get(kind, "an unknown")
            raise RecordError(f"it uses {name} compression, which cannot be read; undo that with NASA's cdfconvert")
        return kind

    @staticmethod
    def _type(number: int, offset: int) -> ValueType:
        if number not in _TYPES:
            raise _damaged(offset, f"CDF has no data type {number}")
        return _TYPES[number]

    def _chain(self, offset: int, kind: int, form: str) -> Iterator[tuple[tuple[Any, ...], int, int]]:
        """Follow a linked list of records, in which the first field of each points to the next."""
        while offset > 0:
            if offset in self._seen:
                raise _damaged(offset, "its records lead in a circle")
            self._seen.add(offset)
            fields, start, end = self._record(offset, kind, form)
            yield fields[1:], start, end
            offset = fields[0]

    def _record(self, offset: int, kind: int, form: str) -> tuple[tuple[Any, ...], int, int]:
        """Return a record's leading fields, the offset after them, and its end. In `form`, P is a pointer."""
        shape = self._form("P i " + form)
        self._check_end(offset + shape.size)
        fields = shape.unpack_from(self._content, max(offset, 0))
        if offset < 8 or fields[1] != kind or fields[0] < shape.size:
            raise _damaged(offset, "the record there is not of the kind that belongs there")
        self._check_end(offset + fields[0])
        return fields[2:], offset + shape.size, offset + fields[0]

    def _values(self, form: str, start: int, end: int) -> tuple[int, ...]:
        if "-" in form or start < 0 or start + self._form(form).size > end:
            raise _damaged(start, "a record is too short for what it holds")
        return self._form(form).unpack_from(self._content, start)

    def _form(self, form: str) -> struct.Struct:
        if form not in self._forms:
            self._forms[form] = struct.Struct(">" + form.replace("P", self._pointer))
        return self._forms[form]

    def _check_end(self, end: int) -> None:
        if end > len(self._content):
            raise DamagedError(
                f"the CDF file is truncated: it has {len(self._content)} bytes, and needs at least {end}"
            )
