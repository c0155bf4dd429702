"""Keeps a limited number of uploads in memory for a limited time, under names that cannot be guessed."""

import secrets
import threading
import time
from collections import OrderedDict
from collections.abc import Callable
from typing import Generic, NamedTuple, TypeVar

_Item = TypeVar("_Item")


class _Kept(NamedTuple, Generic[_Item]):
    item: _Item
    size: int
    used: float


class Recent(Generic[_Item]):
    def __init__(self, size: int, items: int, seconds: float, clock: Callable[[], float] = time.monotonic) -> None:
        self._size, self._items, self._seconds, self._clock = size, items, seconds, clock
        self._kept: OrderedDict[str, _Kept[_Item]] = OrderedDict()
        self._lock = threading.Lock()

    def put(self, item: _Item, size: int) -> str:
        """Keep an item and return its token. The items that have gone unused longest are dropped to make room."""
        token = secrets.token_urlsafe(16)
        with self._lock:
            self._drop_expired()
            room = self._size - size - sum(kept.size for kept in self._kept.values())
            while self._kept and (room < 0 or len(self._kept) >= self._items):
                room += self._kept.popitem(last=False)[1].size
            self._kept[token] = _Kept(item, size, self._clock())
        return token

    def get(self, token: str) -> _Item | None:
        with self._lock:
            self._drop_expired()
            if (kept := self._kept.pop(token, None)) is None:
                return None
            self._kept[token] = kept._replace(used=self._clock())
            return kept.item

    def _drop_expired(self) -> None:
        oldest_allowed = self._clock() - self._seconds
        while self._kept and next(iter(self._kept.values())).used < oldest_allowed:
            self._kept.popitem(last=False)
