"""Caches results by the text that gave them, since a registry repeats the same few values in thousands of records."""

from collections.abc import Callable
from typing import TypeVar

_Result = TypeVar("_Result")
_MOST = 2048
_LONGEST = 2000


class _Memo(dict[str, _Result]):
    def __init__(self, work_out: Callable[[str], _Result]) -> None:
        self._work_out = work_out

    def __missing__(self, text: str) -> _Result:
        result = self._work_out(text)
        if len(text) <= _LONGEST:
            if len(self) >= _MOST:
                self.clear()
            self[text] = result
        return result


def remembering(work_out: Callable[[str], _Result]) -> Callable[[str], _Result]:
    """Wrap a function of one text in a cache.

    It is quicker than lru_cache, and it keeps no long text, so a visitor cannot fill a server's memory through it.
    """
    return _Memo(work_out).__getitem__
