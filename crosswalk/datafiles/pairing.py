"""Find the variable or column that a Parameter names. If the name is ambiguous, nothing is found."""

from collections.abc import Sequence

from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.data_set import Parameter
from crosswalk.models.values import fold


class Names:
    """An index of the names of a file's variables or columns. The exact spelling is tried before any other case."""

    def __init__(self, names: Sequence[Sequence[str]]) -> None:
        """Each item has the name that a ParameterKey would give, followed by any titles."""
        self._keys: dict[str, list[int]] = {}
        self._folded: dict[str, list[int]] = {}
        self._titles: dict[str, list[int]] = {}
        for index, (name, *titles) in enumerate(names):
            self._keys.setdefault(name, []).append(index)
            self._folded.setdefault(fold(name), []).append(index)
            for title in titles:
                self._titles.setdefault(fold(title), []).append(index)

    def find(self, parameter: Parameter) -> int | None:
        """Look up the Parameter's key. Its Name is used only if it has no key, or a key that counts columns."""
        found = self._named(parameter.key)
        if not found and parameter.name and (not parameter.key or parameter.positions):
            found = self._named(parameter.name) or self._titles.get(fold(parameter.name), [])
        return found[0] if len(found) == 1 else None

    def _named(self, name: str) -> list[int]:
        return self._keys.get(name) or self._folded.get(fold(name), []) if name else []


def pair_by_name(names: Names, contents: Contents) -> dict[int, Parameter]:
    """Pair each variable with the first Parameter that names it. Later ones are views of it, such as a log plot."""
    paired: dict[int, Parameter] = {}
    for parameter in sorted(contents.data_set.parameters, key=lambda parameter: not parameter.key):
        index = names.find(parameter)
        if index is not None and (first := paired.setdefault(index, parameter)) is not parameter:
            contents.refuse(parameter, f"The Parameter {first.name} describes the same variable, and came first.")
    return paired
