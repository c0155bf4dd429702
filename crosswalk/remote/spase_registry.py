"""Fetches from the SPASE registry, a static site on which a record's path follows from its ResourceID."""

from __future__ import annotations

from typing import TYPE_CHECKING
from urllib.parse import quote

from crosswalk.remote.answers import SPASE_SCHEME, Answer, accept, recall
from crosswalk.remote.cache import Cache
from crosswalk.remote.services import FetchError, NotFoundError

if TYPE_CHECKING:
    from crosswalk.remote.client import Client


class SpaseRegistry:
    def __init__(self, base_url: str, client: Client, cache: Cache) -> None:
        self._current = base_url.rstrip("/")
        self._retired = f"{self._current}/Deprecated"
        self._client = client
        self._cache = cache

    def record(self, resource_id: str) -> Answer:
        path = _path(resource_id)
        urls = [f"{site}/{path}.xml" for site in (self._current, self._retired)]
        for url in urls:
            if answer := recall(resource_id, url, self._cache):
                return answer
        for url in urls:
            try:
                answer = accept(resource_id, url, self._client.get(url))
            except NotFoundError:
                continue
            self._cache.put(url, answer.data)
            return answer
        raise NotFoundError(f"the registry has no such record at {urls[0]}, nor a retired one; letter case counts")

    def is_retired(self, answer: Answer) -> bool:
        return answer.url.startswith(f"{self._retired}/")


def _path(resource_id: str) -> str:
    path = resource_id.removeprefix(SPASE_SCHEME)
    if {"", ".", ".."} & set(path.split("/")) or not path.isprintable():
        raise FetchError("this identifier does not give a valid path in the registry")
    return quote(path)
