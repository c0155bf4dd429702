"""Decide which Parameter describes which columns of a table. A doubtful Parameter describes none."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.data_set import Parameter
from crosswalk.datafiles.pairing import Names
from crosswalk.datafiles.tables.reading import Table, kind_of
from crosswalk.datafiles.variables import in_words

_SUFFIX = r"[_\[(. ]?(\d+|[xyzrtn])[\])]?"
_MEASURED = ("Field", "Particle", "Wave")


class Claim(NamedTuple):
    """A Parameter, or one component of it, and the columns that it says are its own."""

    parameter: Parameter
    component: Parameter | None
    positions: tuple[int, ...]
    """Counted from 0."""
    is_counted: bool
    """They were found by their numbers, and not by a name."""


def pair_columns(table: Table, contents: Contents) -> list[Claim]:
    """Claims that fit the table, and do not overlap."""
    finder = _Finder(table)
    claims = [claim for parameter in contents.data_set.parameters for claim in finder.claims(parameter)]
    if doubt := _doubt_of_numbers(table, claims, contents.data_set.parameters):
        counted = [claim for claim in claims if claim.is_counted]
        claims = _without(claims, counted, f"The record and the file disagree on the columns: {doubt}.", contents)
    for claim in list(claims):
        if misfit := _misfit(table, claim):
            claims = _without(claims, [claim], f"The record and the file disagree on the columns: {misfit}.", contents)
    uses = Counter(position for claim in claims for position in claim.positions)
    shared = sorted(position for position, count in uses.items() if count > 1)
    rivals = [claim for claim in claims if not set(claim.positions).isdisjoint(shared)]
    reason = f"The record gives column {in_words([str(position + 1) for position in shared])} more than one meaning."
    return _without(claims, rivals, reason, contents)


def _without(claims: list[Claim], refused: list[Claim], reason: str, contents: Contents) -> list[Claim]:
    for claim in refused:
        contents.refuse(claim.parameter, reason)
    if names := list(dict.fromkeys(claim.parameter.name for claim in refused)):
        contents.conflict(f"{reason} Left out of the label: {in_words(names)}.")
    return [claim for claim in claims if claim not in refused]


class _Finder:
    def __init__(self, table: Table) -> None:
        self._columns = table.columns
        self._names = Names([(columns.statement.name,) for columns in table.columns])

    def claims(self, parameter: Parameter) -> Iterator[Claim]:
        own = self._claim(parameter, None)
        if own and (parameter.size in (None, len(own.positions)) or not parameter.components):
            yield own
            return
        # A bare X or Y may be another vector's, if the key that should have led here did not.
        sought = (component for component in parameter.components if component.key or not parameter.key)
        parts = list(filter(None, (self._claim(parameter, component) for component in sought)))
        if parts and len(parts) == len(parameter.components) == (parameter.size or len(parts)) and _are_alike(parts):
            positions = tuple(position for part in parts for position in part.positions)
            yield Claim(parameter, None, positions, any(part.is_counted for part in parts))
        else:
            yield from parts or filter(None, (own,))

    def _claim(self, parameter: Parameter, component: Parameter | None) -> Claim | None:
        """A heading that has its key or its name counts for more than its number."""
        sought = component or parameter
        if (index := self._names.find(sought)) is not None:
            return Claim(parameter, component, tuple(self._columns[index].positions), False)
        if sought.positions:
            return Claim(parameter, component, sought.positions, True)
        if component is None and parameter.key and parameter.size:
            return self._by_suffixes(parameter, parameter.size)
        return None

    def _by_suffixes(self, parameter: Parameter, size: int) -> Claim | None:
        """B_1, B_2 and B_3, or Bx, By and Bz, are the components of B, in that order wherever they stand."""
        pattern = re.compile(re.escape(parameter.key) + _SUFFIX, re.IGNORECASE)
        found = ((pattern.fullmatch(columns.statement.name), columns.first) for columns in self._columns)
        places = {match[1].lower(): first for match, first in found if match}
        numbers = list(map(str, range(min(size, len(places)) + 1)))
        for suffixes in (numbers[:size], numbers[1:], "xyz", "rtn"):
            if len(suffixes) == size and places.keys() >= set(suffixes):
                return Claim(parameter, None, tuple(places[suffix] for suffix in suffixes), False)
        return None


def _are_alike(parts: list[Claim]) -> bool:
    """Components that say nothing of their own but a name can be one vector."""
    elements = [part.component.element for part in parts if part.component]
    return not any(element.value(tag) for element in elements for tag in ("Units", "FillValue", "ValidMin", "ValidMax"))


def _doubt_of_numbers(table: Table, claims: list[Claim], parameters: list[Parameter]) -> str | None:
    """One column too many or too few shifts all that follow, so numbers are trusted together or not at all."""
    keyed = [each for parameter in parameters for each in (parameter, *parameter.components)]
    highest = max((position for each in keyed for position in each.positions), default=-1)
    counted = [claim for claim in claims if claim.is_counted]
    if not counted:
        return None
    highest = max(highest, *(position for claim in claims for position in claim.positions))
    if highest + 1 != table.rows.width:
        return f"the record counts {highest + 1}, and the file has {table.rows.width}"
    for claim in claims:
        sought = claim.component or claim.parameter
        if not claim.is_counted and sought.positions not in ((), claim.positions):
            return f"the record has {sought.name} as {sought.key}, and the file as column {claim.positions[0] + 1}"
    return next(filter(None, (_wrong_kind(table, claim) for claim in counted)), None)


def _misfit(table: Table, claim: Claim) -> str | None:
    sought, count = claim.component or claim.parameter, len(claim.positions)
    if (size := 1 if claim.component else sought.size) not in (None, count):
        return f"{sought.name} has {size} values in the record, and {count} in the file"
    for columns in table.columns:
        if (
            columns.statement.shape
            and set(columns.positions) & set(claim.positions)
            and tuple(columns.positions) != claim.positions
        ):
            return f"{sought.name} does not have the same columns as the file's {columns.statement.name}"
    return _wrong_kind(table, claim)


def _wrong_kind(table: Table, claim: Claim) -> str | None:
    element = claim.parameter.element
    is_measured = any(map(element.named, _MEASURED)) or element.value("Support/SupportQuantity") == "Positional"
    for position in claim.positions if is_measured else ():
        if (kind := kind_of(table.types[position])) == "time" or (kind == "text" and position not in table.mixed):
            held = "times" if kind == "time" else "text"
            return f"{claim.parameter.name} is a measurement, and column {position + 1} holds {held}"
    return None
