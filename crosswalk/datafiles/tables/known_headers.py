"""Read what the headers of well-known kinds of table state: HAPI, AMDA, IAGA-2002, and lists like those of SWPC."""

import json
import math
import re
from typing import Any

from crosswalk.datafiles.tables.cells import FORMS
from crosswalk.datafiles.tables.types import ASCII, INTEGER, REAL
from crosswalk.datafiles.variables import Statement
from crosswalk.errors import RecordError
from crosswalk.models.values import NUMBER

_HAPI_TYPES = {"double": REAL, "integer": INTEGER, "string": ASCII}
_AMDA_LINE = re.compile(r"(PARAMETER_ID|PARAMETER_UNITS|DATA_COLUMNS)\s*:\s*(.*)")
_IAGA_UNITS = {**dict.fromkeys("XYZHFEVGS", "nT"), **dict.fromkeys("DI", "arcmin")}
"""The unit of each IAGA-2002 field component, by its letter. The format gives angles in minutes of arc."""
_FILL_LINE = re.compile(r"missing (?:data|values?)(?: values?)?\s*[:=](.*)", re.IGNORECASE)
_UNITS_LINE = re.compile(r"units\s*:\s*(.+)", re.IGNORECASE)


def hapi_content(comments: list[str]) -> dict[str, Any] | None:
    """Return the JSON of a HAPI header, or None if the comments are not one."""
    text = "\n".join(comments).strip()
    if not (text.startswith("{") and '"parameters"' in text):
        return None
    try:
        return dict(json.JSONDecoder().raw_decode(text)[0])
    except (ValueError, RecursionError) as error:
        raise RecordError(f"its HAPI header cannot be read: {type(error).__name__}: {error}") from None


def hapi_columns(content: dict[str, Any], width: int) -> tuple[list[Statement], dict[str, str]]:
    """Return a statement for each parameter, and the PDS4 types that the header declares by name."""
    try:
        statements = [_hapi_statement(parameter) for parameter in content["parameters"]]
        typed = [parameter for parameter in content["parameters"] if parameter["type"] in _HAPI_TYPES]
    except (ValueError, TypeError, KeyError, AttributeError, IndexError) as error:
        raise RecordError(f"its HAPI header cannot be read: {type(error).__name__}: {error}") from None
    if (declared := sum(math.prod(statement.shape) for statement in statements)) != width:
        raise RecordError(f"its HAPI header declares {declared} columns, and its rows have {width}")
    return statements, {str(parameter["name"]): _HAPI_TYPES[parameter["type"]] for parameter in typed}


def amda_columns(comments: list[str], width: int) -> list[Statement]:
    """Read an export of AMDA, whose DATA_COLUMNS lists the components of a vector as b[0], b[1] and so on."""
    units, parameter, names = {}, "", list[str]()
    for key, value in (match.groups() for match in map(_AMDA_LINE.fullmatch, comments) if match):
        if key == "PARAMETER_ID":
            parameter = value
        elif key == "PARAMETER_UNITS":
            units[parameter] = value
        else:
            names = [name.strip() for name in re.split(r",(?![^\[]*\])", value)]
    statements: list[Statement] = []
    for name in names if len(names) == width else ():
        whole = re.sub(r"\[[\d, ]+\]$", "", name)
        if whole != name and statements and statements[-1].name == whole:
            statements[-1] = statements[-1]._replace(shape=(math.prod(statements[-1].shape) + 1,))
        else:
            statements.append(Statement(whole, unit=units.get(whole, "")))
    return statements


def with_iaga_facts(statements: list[Statement], lines: list[str]) -> list[Statement]:
    """Add the units and the two fill values that the IAGA-2002 format prescribes for its four elements."""
    if len(statements) != 7 or not any(re.match(r"(?i)format\s+IAGA-?2002", line) for line in lines[:1]):
        return statements
    elements = [
        element._replace(unit=_IAGA_UNITS.get(element.name[3:], ""), fill="99999.00", unrecorded="88888.00")
        for element in statements[3:]
    ]
    return [*statements[:3], *elements]


def with_listed_facts(statements: list[Statement], comments: list[str], row: list[bytes]) -> list[Statement]:
    """Add what lines such as "Units: Bx, By in nT" and "Missing data values: -999.9" state. `row` is the first."""
    units: dict[str, str] = {}
    for listed in (match[1] for match in map(_UNITS_LINE.fullmatch, comments) if match):
        if match := re.fullmatch(r"([^\s,]+(?:(?:, *| and )[^\s,]+)*) in (\S+)", listed) or re.match(
            r"(\w+) +(degrees)\b", listed
        ):
            units |= dict.fromkeys(re.split(r", *| and ", match[1].lower()), match[2])
    lines = (match[1] for match in map(_FILL_LINE.fullmatch, comments) if match)
    fills = list(dict.fromkeys(word for line in lines for word in line.replace(",", " ").split()))
    fills = [word for word in fills if re.fullmatch(NUMBER, word) and ("." in word or len(fills) == 1)]

    def unit_of(name: str) -> str:
        """A heading may shorten a name, as Lat. does."""
        short = name.lower().removesuffix(".")
        return next(
            (units[each] for each in units if each == short or (short != name.lower() and each.startswith(short))), ""
        )

    def fill_of(cell: bytes) -> str:
        """A fill value is written with the same decimals and exponent as the column that it belongs to."""
        alike = [fill for fill in fills if _decimals(fill.encode()) == _decimals(cell)]
        if (
            not alike
            and len(fills) == 1
            and b"." in cell
            and not any(_decimals(each) == _decimals(fills[0].encode()) for each in row)
        ):
            alike = fills
        return alike[0] if len(alike) == 1 and re.fullmatch(NUMBER, cell.decode("latin-1").strip()) else ""

    return [
        statement._replace(unit=statement.unit or unit_of(statement.name), fill=statement.fill or fill_of(cell))
        for statement, cell in zip(statements, row, strict=True)
    ]


def _decimals(number: bytes) -> bytes:
    return number.strip().translate(FORMS).lower().replace(b"-", b"+").lstrip(b"+0")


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
