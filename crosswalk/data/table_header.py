"""Where a text table's rows start and stop, how they are parted, and what the lines above them say of the columns."""

import csv
import json
import math
import re
from codecs import BOM_UTF8
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from crosswalk.data.table_rows import BLANKS, CHUNK, Rows, split
from crosswalk.data.table_types import ASCII, INTEGER, REAL, is_value
from crosswalk.data.variables import Statement
from crosswalk.errors import RecordError

_UNKNOWN = "it is neither a CDF file nor a text table"
_COMMENT_MARKS = b"#%!"
_DELIMITERS = (b"\t", b";", b"|", b",", BLANKS)
"""The rarer first: a decimal comma or a blank may stand inside a field."""
_SAMPLE = 200
_TIME_WORD = re.compile(r"time|date|epoch|^(year|yr|yyyy|utc?|doy|m?jd)$", re.IGNORECASE)
_COLUMN_NOTE = re.compile(r"(?:column|col\.?|field)\s*(\d{1,5})\s*[:=]\s*(\S.*)", re.IGNORECASE)
_UNIT = re.compile(r"(.+?)\s*\[([^\[\]]*[^\[\]\d,][^\[\]]*)\]")
_HAPI_TYPES = {"double": REAL, "integer": INTEGER, "string": ASCII}


@dataclass
class Header:
    statements: list[Statement]
    """One for each column, or for each run of columns that is a vector. A column with no name has an empty one."""
    types: dict[str, str] = field(default_factory=dict)
    """By name, the PDS4 types that it declares."""
    is_from_comment: bool = False
    resource_id: str = ""


def is_comment(line: bytes) -> bool:
    """A line of nothing but delimiters, as a spreadsheet writes for an empty row, counts as one."""
    text = line.strip(b" \t\r\n,;|")
    return not text or text[0] in _COMMENT_MARKS or text.startswith(b"//")


def find_rows(path: Path) -> tuple[Rows, list[bytes]]:
    """The rows, and the lines above them."""
    with path.open("rb") as file:
        skipped = len(BOM_UTF8) if file.read(len(BOM_UTF8)) == BOM_UTF8 else 0
        file.seek(skipped)
        head = file.read(CHUNK) + file.readline(CHUNK)
        tail_start = file.seek(max(skipped, path.stat().st_size - CHUNK))
        tail = file.read()
    if binary := re.search(rb"[\x00-\x08\x0e-\x19]", head):
        raise RecordError(f"{_UNKNOWN}: byte {skipped + binary.start()} is not text")
    if b"\r" in head and b"\n" not in head:
        raise RecordError("its lines end in CR alone, which PDS4 does not allow; save it with CRLF or LF")
    lines = head.split(b"\n")
    sample = [line.rstrip(b"\r") for line in lines if not is_comment(line)][-_SAMPLE:]
    delimiter, width, anchor = _dialect(sample)
    first = next(index for index, line in enumerate(lines) if _is_row(line.rstrip(b"\r"), delimiter, width, anchor))
    ending = tail.splitlines(keepends=True)
    while ending and is_comment(ending[-1]):
        ending.pop()
    start, stop = skipped + sum(len(line) + 1 for line in lines[:first]), tail_start + sum(map(len, ending))
    rows = Rows(path=path, start=start, stop=stop, first_line=first + 1, delimiter=delimiter, width=width)
    return rows, [line.rstrip(b"\r") for line in lines[:first]]


def read_header(lines: list[bytes], rows: Rows) -> Header:
    comments = [_text(line.strip().lstrip(_COMMENT_MARKS + b"/")) for line in lines if is_comment(line)]
    if "".join(comments).startswith("{") and '"parameters"' in "".join(comments):
        return _hapi_header("\n".join(comments), rows.width)
    names, is_from_comment = _names(lines, rows)
    notes = {int(match[1]): match[2] for match in map(_COLUMN_NOTE.fullmatch, comments) if match}
    if sorted(notes) != list(range(1, rows.width + 1)):
        notes = {}
    statements = []
    for number, heading in enumerate(names, 1):
        name, unit = match.groups() if (match := _UNIT.fullmatch(heading)) else (heading, "")
        statements.append(Statement(name, description=notes.get(number, ""), unit=unit))
    return Header(statements, is_from_comment=is_from_comment)


def _cells(line: bytes, delimiter: bytes) -> list[bytes]:
    with suppress(csv.Error):
        return split(line, delimiter)
    return line.split(delimiter)


def _dialect(sample: list[bytes]) -> tuple[bytes, int, int]:
    """The delimiter, the number of columns, and the first column that holds numbers or times."""
    if not sample:
        raise RecordError("the table is empty: it has no rows")
    for delimiter in _DELIMITERS:
        parted = [cells for line in sample if any(map(is_value, cells := _cells(line, delimiter)))]
        widths = Counter(map(len, parted))
        width = max(widths, key=lambda found: (widths[found], found), default=0)
        rows = [cells for cells in parted if len(cells) == width]
        # A heading may stand above them, but prose does not end in a run of like rows.
        is_last = len(_cells(sample[-1], delimiter)) > 1 or len(rows) * 2 > len(sample)
        for column in range(width if width > 1 and is_last and len(rows) * 2 >= len(parted) else 0):
            if sum(is_value(cells[column]) for cells in rows) * 2 >= len(rows) and _fits(sample, rows, delimiter):
                return delimiter, width, column
    raise RecordError(f"{_UNKNOWN}: it has no rows of two or more columns with numbers or times")


def _fits(sample: list[bytes], rows: list[list[bytes]], delimiter: bytes) -> bool:
    """Blanks part any prose, and a header may have a delimiter that the rows do not."""
    if delimiter != BLANKS:
        return sum(delimiter in line for line in sample[-3:]) * 2 > len(sample[-3:])
    return sum(is_value(cell) for cells in rows for cell in cells) * 2 >= sum(map(len, rows))


def _is_row(line: bytes, delimiter: bytes, width: int, anchor: int) -> bool:
    """Also a damaged row, which must be refused and not taken for a heading."""
    cells = [] if is_comment(line) else _cells(line, delimiter)
    if len(cells) == width and is_value(cells[anchor]):
        return True
    is_heading = len(cells) == width and _TIME_WORD.search(_text(cells[anchor]))
    return not is_heading and len(cells) > 1 and sum(map(is_value, cells)) * 2 > len(cells)


def _names(lines: list[bytes], rows: Rows) -> tuple[list[str], bool]:
    """Of the last lines that have a word for each column, the first: units or a rule may follow the names."""
    found = [""] * rows.width, False
    for line in reversed([line for line in lines if line.strip(b" \t,;|#-=")]):
        text = line.strip(b" ").lstrip(_COMMENT_MARKS + b"/")
        names = [
            _text(cell) for cell in _cells(text.rstrip(b" |") if rows.delimiter == BLANKS else text, rows.delimiter)
        ]
        # A comment is more often prose that happens to have as many words, and a title is padded with delimiters.
        is_doubtful = is_comment(line) and not any(map(_TIME_WORD.search, names))
        if len(names) != rows.width or is_doubtful or sum(map(bool, names)) * 2 <= rows.width - bool(not names[0]):
            break
        if not any(map(_TIME_WORD.search, found[0])) or any(map(_TIME_WORD.search, names)):
            found = names, is_comment(line)
    return found


def _hapi_header(text: str, width: int) -> Header:
    try:
        content = json.JSONDecoder().raw_decode(text.strip())[0]
        statements = [_hapi_statement(parameter) for parameter in content["parameters"]]
        types = {
            str(each["name"]): _HAPI_TYPES[each["type"]]
            for each in content["parameters"]
            if each["type"] in _HAPI_TYPES
        }
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        raise RecordError(f"its HAPI header cannot be read: {type(error).__name__}: {error}") from None
    if (declared := sum(math.prod(statement.shape) for statement in statements)) != width:
        raise RecordError(f"its HAPI header declares {declared} columns, and its rows have {width}")
    return Header(statements, types, resource_id=str(content.get("resourceID") or ""))


def _hapi_statement(parameter: dict[str, Any]) -> Statement:
    units = None if parameter["type"] == "isotime" else parameter.get("units")
    shape = tuple(map(int, parameter.get("size") or ()))
    if min(shape, default=1) < 1:
        raise ValueError(f"{parameter['name']} has no possible size")
    if isinstance(units, list):
        units = units[0] if units.count(units[0]) == len(units) else ", ".join(map(str, units))
    return Statement(
        name=str(parameter["name"]),
        shape=() if shape == (1,) else shape,
        description=str(parameter.get("description") or ""),
        unit=str(units or ""),
        fill="" if parameter.get("fill") is None else str(parameter["fill"]),
    )


def _text(raw: bytes) -> str:
    try:
        return raw.decode().strip()
    except UnicodeDecodeError:
        return raw.decode("cp1252", errors="replace").strip()
