"""What the lines above a table's rows say of its columns."""

import json
import math
import re
from dataclasses import dataclass, field
from typing import Any

from crosswalk.datafiles.tables.dialect import COMMENT_MARKS, TIME_WORD, cells_of, is_comment
from crosswalk.datafiles.tables.rows import BLANKS, Rows
from crosswalk.datafiles.tables.types import ASCII, INTEGER, REAL
from crosswalk.datafiles.variables import Statement
from crosswalk.errors import RecordError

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


def read_header(lines: list[bytes], rows: Rows) -> Header:
    comments = [_text(line.strip().lstrip(COMMENT_MARKS + b"/")) for line in lines if is_comment(line)]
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


def _names(lines: list[bytes], rows: Rows) -> tuple[list[str], bool]:
    """Of the last lines that have a word for each column, the first: units or a rule may follow the names."""
    found = [""] * rows.width, False
    for line in reversed([line for line in lines if line.strip(b" \t,;|#-=")]):
        text = line.strip(b" ").lstrip(COMMENT_MARKS + b"/")
        names = [
            _text(cell) for cell in cells_of(text.rstrip(b" |") if rows.delimiter == BLANKS else text, rows.delimiter)
        ]
        # A comment is more often prose that happens to have as many words, and a title is padded with delimiters.
        is_doubtful = is_comment(line) and not any(map(TIME_WORD.search, names))
        if len(names) != rows.width or is_doubtful or not any(names[1:]):
            break
        if not any(map(TIME_WORD.search, found[0])) or any(map(TIME_WORD.search, names)):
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
