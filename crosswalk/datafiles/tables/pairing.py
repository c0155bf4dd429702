"""Find the columns of a table that each Parameter names, by its key or its Name."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from crosswalk.datafiles.data_set import Parameter
from crosswalk.datafiles.pairing import Names
from crosswalk.datafiles.questions import Questions
from crosswalk.datafiles.tables.header import Columns

_SUFFIX = r"[_\[(. ]?(\d+|[xyzrtn])[\])]?"


class Claim(NamedTuple):
    """A Parameter, or one component of it, and the columns that it says are its own."""

    parameter: Parameter
    component: Parameter | None
    positions: tuple[int, ...]
    """Counted from 0."""
    is_counted: bool
    """The columns were found by their numbers, and not by a name."""

    @property
    def has_limits(self) -> bool:
        elements = (each.element for each in (self.parameter, *self.parameter.components))
        return any(element.value(tag) for element in elements for tag in ("ValidMin", "ValidMax"))


def counted_parameters(questions: Questions, spans: tuple[tuple[int, int], ...]) -> list[Parameter]:
    """Return the data set's Parameters with their positions as columns. With `spans`, the keys count characters."""
    is_unused = questions.stated("column_numbers") == ("none",)
    columns = {span: column for column, span in enumerate(spans)}
    parameters = questions.data_set.parameters
    keyed = [each for parameter in parameters for each in (parameter, *parameter.components) if each.positions]
    counts_characters = any(
        (each.positions[0], each.positions[-1] + 1) in columns for each in keyed if each.positions[1:]
    )

    def counted(parameter: Parameter) -> Parameter:
        positions = () if is_unused else parameter.positions
        if counts_characters and positions:
            positions = tuple(column for (start, _), column in columns.items() if start in positions)
        return parameter._replace(positions=positions, components=tuple(map(counted, parameter.components)))

    return list(map(counted, parameters)) if is_unused or counts_characters else parameters


def claims_on(columns: list[Columns], parameters: list[Parameter]) -> list[Claim]:
    finder = _Finder(columns)
    return [claim for parameter in parameters for claim in finder.claims(parameter)]


class _Finder:
    def __init__(self, columns: list[Columns]) -> None:
        self._columns = columns
        self._names = Names([(each.statement.name,) for each in columns])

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
        """A heading that has the Parameter's key or name is trusted more than the number in its key."""
        sought = component or parameter
        if (index := self._names.find(sought)) is not None:
            return Claim(parameter, component, tuple(self._columns[index].positions), False)
        if sought.positions:
            return Claim(parameter, component, sought.positions, True)
        if component is None and parameter.key and parameter.size:
            return self._by_suffixes(parameter, parameter.size)
        return None

    def _by_suffixes(self, parameter: Parameter, size: int) -> Claim | None:
        """B_1, B_2 and B_3, or Bx, By and Bz, are the components of B, in that order wherever they are."""
        pattern = re.compile(re.escape(parameter.key) + _SUFFIX, re.IGNORECASE)
        found = ((pattern.fullmatch(columns.statement.name), columns.first) for columns in self._columns)
        places = {match[1].lower(): first for match, first in found if match}
        numbers = list(map(str, range(min(size, len(places)) + 1)))
        for suffixes in (numbers[:size], numbers[1:], "xyz", "rtn"):
            if len(suffixes) == size and places.keys() >= set(suffixes):
                return Claim(parameter, None, tuple(places[suffix] for suffix in suffixes), False)
        return None


def _are_alike(parts: list[Claim]) -> bool:
    """Components that have no unit, fill or range of their own can be one vector."""
    elements = [part.component.element for part in parts if part.component]
    return not any(element.value(tag) for element in elements for tag in ("Units", "FillValue", "ValidMin", "ValidMax"))
