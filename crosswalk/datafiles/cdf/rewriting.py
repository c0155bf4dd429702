"""Write a copy of a CDF file that meets the archive's rules (CDF-A), and compare it with the original."""

import os
import re
import warnings
import zlib
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import pycdfpp

from crosswalk.datafiles.cdf.isolation import run_apart
from crosswalk.datafiles.cdf.layout import (
    RLE,
    UNCOMPRESSED,
    AttributeValue,
    Block,
    Layout,
    Packing,
    Variable,
    read_layout,
)
from crosswalk.datafiles.copying import check_disk
from crosswalk.datafiles.interface import DamagedError
from crosswalk.errors import RecordError, TooLargeError

DATA_SET_ATTRIBUTE = "spase_DatasetResourceID"
MAX_UNPACKED = 4 * 2**30
"""The largest CDF file that is rewritten, in bytes once unpacked. Rewriting holds all of its values in memory."""

_CHUNK = 2**20
_TIMES = {"EPOCH": pycdfpp.epoch, "EPOCH16": pycdfpp.epoch16, "TIME_TT2000": pycdfpp.tt2000_t}
_ZERO_RUN = re.compile(rb"\0(.)", re.DOTALL)


def faults_of(layout: Layout) -> list[str]:
    """List the faults that keep a file out of the archive, and that rewriting corrects."""
    stored = [variable for variable in layout.variables.values() if variable.records]
    faults = {
        "a version before 3.4": layout.version < (3, 4, 0),
        "rVariables": not all(variable.is_z for variable in layout.variables.values()),
        "compressed variables": any(v.compression or any(b.is_compressed for b in v.blocks) for v in stored),
        "sparse records": any(variable.is_sparse for variable in stored),
        "fragmented variables": not all(variable.is_contiguous for variable in stored),
    }
    return [fault for fault, is_found in faults.items() if is_found]


def unpack(path: Path, packing: Packing, target: Path) -> Layout:
    """Undo the compression of a whole file."""
    _check_room(packing.unpacked, target)
    with path.open("rb") as source, target.open("wb") as file:
        file.write(source.read(4) + UNCOMPRESSED)
        for piece in _unpacked(source, packing.compression, packing.offset, packing.length):
            file.write(piece)
            if file.tell() > packing.unpacked + 8:
                raise DamagedError("the CDF file is damaged: it unpacks to more than it says")
    return _plain_layout(target)


def rewrite(path: Path, layout: Layout, target: Path, resource_id: str) -> Layout:
    """Write a copy that names its data set, and return its layout. Raises RecordError if anything else differs."""
    _check_room(sum(variable.size for variable in layout.variables.values()), target)
    complaint = target.absolute().with_name("complaint")
    if not run_apart(partial(_try_to_write, path, layout, target, resource_id, complaint)):
        raise RecordError("pycdfpp stopped on it: the CDF file is damaged, or too large for the memory")
    if complaint.exists():
        raise RecordError(f"pycdfpp could not write a conforming copy: {complaint.read_text('utf-8')}")
    copy = _plain_layout(target)
    with path.open("rb") as original, target.open("rb") as written:
        if difference := next(_differences(layout, original, copy, written), None):
            raise RecordError(f"its conforming copy differs from it in {difference}, and is not used")
    return copy


def _check_room(size: int, target: Path) -> None:
    if size > MAX_UNPACKED:
        raise TooLargeError(
            f"it would unpack to {size:,} bytes, over the limit of {MAX_UNPACKED:,}; split it, or unpack it with"
            " NASA's cdfconvert"
        )
    check_disk(size, target.parent)


def _plain_layout(path: Path) -> Layout:
    if isinstance(layout := read_layout(path), Packing):
        raise RecordError("its conforming copy is still compressed, and is not used")
    return layout


def _try_to_write(path: Path, layout: Layout, target: Path, resource_id: str, complaint: Path) -> None:
    """Write the copy, or else the reason into `complaint`. This runs in a process of its own."""
    try:
        _write(path, layout, target, resource_id)
    except (RuntimeError, ValueError, TypeError, IndexError, KeyError, MemoryError, OSError) as error:
        complaint.write_text(str(error), "utf-8", errors="replace")


def _write(path: Path, layout: Layout, target: Path, resource_id: str) -> None:
    # pycdfpp takes a path only as UTF-8 text, which not every path is. So it is given no other path than a plain one.
    source = str(path) if str(path).isascii() else path.read_bytes()
    cdf = pycdfpp.load(source, iso_8859_1_to_utf8=False, lazy_load=False)
    for name, described in layout.variables.items():
        variable = cdf[name]
        variable.compression = pycdfpp.CompressionType.no_compression
        variable.sparse_records = pycdfpp.SparseRecords.no_sparse_records
        # Setting the values again stores the records that a sparse variable only implied, and takes away the last
        # axis that pycdfpp gives a scalar rVariable.
        if not described.is_z or described.is_sparse or not described.is_contiguous:
            values = np.array(variable.values[: described.records]).reshape(described.records, *described.shape)
            with warnings.catch_warnings(action="ignore"):
                variable.set_values(values, data_type=variable.type, force=True)
    if len({variable.is_z for variable in layout.variables.values()}) > 1:
        _restore_attributes(cdf, layout)
    if DATA_SET_ATTRIBUTE not in layout.attributes:
        cdf.add_attribute(DATA_SET_ATTRIBUTE, [resource_id])
    os.chdir(target.parent)
    pycdfpp.save(cdf, target.name)


def _restore_attributes(cdf: pycdfpp.CDF, layout: Layout) -> None:
    """rVariables and zVariables are numbered apart, and where a file has both, pycdfpp confuses their attributes."""
    cdf.filter(variables=lambda _: True, attributes=lambda _: True, variable_attributes=lambda *_: False, inplace=True)
    for name, variable in layout.variables.items():
        for attribute, (value_type, data) in variable.attributes.items():
            values: Any = data
            if not value_type.is_text:
                values = np.frombuffer(data, layout.byte_order + value_type.code).astype(value_type.code)
            if value_type.is_time:
                values = [_TIMES[value_type.name](*parts) for parts in values.reshape(-1, value_type.parts).tolist()]
            cdf[name].add_attribute(attribute, values, getattr(pycdfpp.DataType, f"CDF_{value_type.name}"))


def _differences(layout: Layout, original: BinaryIO, copy: Layout, written: BinaryIO) -> Iterator[str]:
    """Both files are read without pycdfpp, so that a fault in its reading cannot hide one in its writing."""
    if faults_of(copy) or (layout.byte_order, layout.is_row_major) != (copy.byte_order, copy.is_row_major):
        yield "its layout"
    if layout.variables.keys() != copy.variables.keys():
        yield "its variables"
    for name, entries in layout.attributes.items():
        if list(map(_content, entries)) != list(map(_content, copy.attributes.get(name, ()))):
            yield f"the attribute {name}"
    for name, variable in layout.variables.items():
        twin = copy.variables[name]
        for attribute in sorted(variable.attributes.keys() | twin.attributes.keys()):
            if _content(variable.attributes.get(attribute)) != _content(twin.attributes.get(attribute)):
                yield f"the attribute {attribute} of {name}"
        if _form(variable) != _form(twin):
            yield f"the type or shape of {name}"
        elif not all(_has_block(written, twin, original, variable, block) for block in variable.blocks):
            yield f"the values of {name}"


def _form(variable: Variable) -> tuple[object, ...]:
    sizes = (variable.records, variable.shape, variable.length) if variable.records else ()
    return variable.type, variable.varies_by_record, *sizes


def _content(entry: AttributeValue | None) -> AttributeValue | None:
    """A text is the same with or without the zeros that end it."""
    return entry._replace(data=entry.data.rstrip(b"\0")) if entry and entry.type.is_text else entry


def _has_block(written: BinaryIO, twin: Variable, original: BinaryIO, variable: Variable, block: Block) -> bool:
    written.seek(twin.offset + block.first * twin.record_size)
    due = (block.last - block.first + 1) * twin.record_size
    compression = variable.compression if block.is_compressed else 0
    for piece in _unpacked(original, compression, block.offset, block.length):
        # A block may have room for records that were never written.
        if (values := piece[:due]) != written.read(len(values)):
            return False
        due -= len(values)
    return due == 0


def _unpacked(file: BinaryIO, compression: int, offset: int, length: int) -> Iterator[bytes]:
    file.seek(offset)
    chunks = (file.read(min(_CHUNK, length - done)) for done in range(0, length, _CHUNK))
    if not compression:
        return chunks
    return _without_rle(chunks) if compression == RLE else _without_gzip(chunks, offset)


def _without_gzip(chunks: Iterator[bytes], offset: int) -> Iterator[bytes]:
    inflater = zlib.decompressobj(wbits=zlib.MAX_WBITS | 32)
    try:
        for chunk in chunks:
            yield inflater.decompress(chunk, _CHUNK)
            while inflater.unconsumed_tail and not inflater.eof:
                yield inflater.decompress(inflater.unconsumed_tail, _CHUNK)
        yield inflater.flush()
    except zlib.error as error:
        raise DamagedError(f"the CDF file is damaged: the compressed part at byte {offset} gives {error}") from None


def _without_rle(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Undo CDF's run-length encoding, in which a zero followed by the count n means n + 1 zeros."""
    rest = b""
    for chunk in chunks:
        parts = _ZERO_RUN.split(rest + chunk)
        parts[1::2] = [bytes(count[0] + 1) for count in parts[1::2]]
        parts[-1], rest, _ = parts[-1].partition(b"\0")
        yield b"".join(parts)
