"""Reads a table as its label describes it, one record at a time, up to the first fault."""

import csv
from itertools import islice
from typing import BinaryIO

from crosswalk.reading.element import Element
from crosswalk.validation.delivery.table_fields import (
    ContentError,
    Field,
    Ranges,
    count,
    delimited_fields,
    fixed_fields,
)

_LINE_ENDS = {b"\r\n": "CR LF", b"\n": "LF", b"": "no line end"}
_DELIMITERS = {"comma": ",", "horizontal tab": "\t", "semicolon": ";", "vertical bar": "|"}
_LONGEST_RECORD = 1 << 20


class LongRecordError(Exception):
    def __init__(self) -> None:
        super().__init__(f"a table with records of over {_LONGEST_RECORD >> 20} MB is not read")


def read_fixed(table: Element, record: Element, stream: BinaryIO, ranges: Ranges) -> None:
    """Read a table of fixed-length records from the stream's position."""
    length = count(record, "record_length")
    if length > _LONGEST_RECORD:
        raise LongRecordError
    line_end = declared_line_end(table) if record.name == "Record_Character" else b""
    fields = fixed_fields(record, 0, length - len(line_end), ranges)
    for number in range(1, count(table, "records") + 1) if length and (fields or line_end) else ():
        data = stream.read(length)
        if line_end and (fault := line_end_fault(data, line_end)):
            raise ContentError(record, f"record {number}, taken as {length} bytes: {fault}")
        if line_end and not data.isascii():
            cause = "NASA's validate miscounts its length; label the table as a Table_Binary"
            raise ContentError(record, f"record {number} has a character that is not ASCII, so {cause}")
        for field in fields:
            field.check(data[field.start : field.stop], number)


def read_delimited(table: Element, stream: BinaryIO, end: int, ranges: Ranges, *, fills: bool) -> None:
    """Read a delimited table from the stream's position up to the byte `end`.

    With `fills`, the table must take all those bytes. Otherwise other bytes may follow it.
    """
    record, line_end, stated = table.named("Record_Delimited")[0], declared_line_end(table), count(table, "records")
    delimiter = _DELIMITERS.get(table.value("field_delimiter").lower(), ",")
    fields: list[Field] = []
    number, room = 0, end - stream.tell()
    while (fills or number < stated) and (data := stream.readline(min(room, _LONGEST_RECORD + 1))):
        number, room = number + 1, room - len(data)
        if len(data) > _LONGEST_RECORD:
            raise LongRecordError
        if fault := line_end_fault(data, line_end):
            raise ContentError(table, f"record {number}: {fault}")
        if f"\\{delimiter}".encode() in data:
            cause = "NASA's validate takes that for an escape, and counts too few fields"
            raise ContentError(table, f"record {number} has a backslash before a delimiter; {cause}")
        try:
            cells = _cells(data.removesuffix(line_end), delimiter)
        except csv.Error:
            raise ContentError(table, f"record {number}: its quotation marks do not enclose whole fields") from None
        # A label may claim any number of fields, so expand only as many as the first record has, and one more.
        fields = fields or list(islice(delimited_fields(record, ranges), len(cells) + 1))
        if len(cells) != len(fields):
            described = "more" if len(fields) > len(cells) else len(fields)
            raise ContentError(record, f"record {number} has {len(cells)} fields, but the label describes {described}")
        for field, cell in zip(fields, cells, strict=True):
            field.check(cell, number)
    if number != stated:
        raise ContentError(table.named("records")[0], f"records is {stated}, but the table has {number}")


def declared_line_end(table: Element) -> bytes:
    return b"\r\n" if table.value("record_delimiter").lower().startswith("carriage") else b"\n"


def line_end_fault(record: bytes, declared: bytes) -> str | None:
    found = next(filter(record.endswith, _LINE_ENDS))
    if found == declared:
        return None
    return f"it has {_LINE_ENDS[found]}, but record_delimiter says {_LINE_ENDS[declared]}"


def _cells(record: bytes, delimiter: str) -> list[bytes]:
    if b'"' not in record:
        return record.split(delimiter.encode())
    (cells,) = csv.reader([record.decode("latin-1")], delimiter=delimiter, doublequote=False, skipinitialspace=True)
    if any('"' in cell for cell in cells):
        raise csv.Error
    return [cell.encode("latin-1") for cell in cells]
