"""Long lists, searched and shown a page at a time."""

from collections.abc import Callable, Iterable, Sequence
from typing import Generic, TypeVar
from urllib.parse import urlencode

from flask import request

_Item = TypeVar("_Item")
_SIZE = 50


class Page(Generic[_Item]):
    """The part that the request's `page` asks for, or the nearest that exists."""

    def __init__(self, items: Sequence[_Item]) -> None:
        self.total = len(items)
        self.last = max((self.total + _SIZE - 1) // _SIZE, 1)
        self.number = min(max(request.args.get("page", 1, type=int), 1), self.last)
        self.start = (self.number - 1) * _SIZE
        self.items = items[self.start : self.start + _SIZE]

    @staticmethod
    def url(number: int) -> str:
        return "?" + urlencode({**request.args, "page": number})


def searched(items: Iterable[_Item], text_of: Callable[[_Item], str]) -> list[_Item]:
    """Those whose text holds every word of the request's `q`."""
    words = set(request.args.get("q", "").lower().split())
    return [item for item in items if not words or all(map(text_of(item).lower().__contains__, words))]
