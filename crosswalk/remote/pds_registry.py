"""Fetches PDS4 labels, and the members of collections, through the PDS Search API."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING
from urllib.parse import quote, urljoin

from crosswalk.remote.answers import Answer, accept, recall
from crosswalk.remote.cache import Cache
from crosswalk.remote.search import LABEL_URL, Product, get_product, list_products
from crosswalk.remote.services import FetchError, NotFoundError

if TYPE_CHECKING:
    from crosswalk.remote.client import Client

_WRAPPED_LABEL = "application/vnd.nasa.pds.pds4+xml"
_WRAPPER = re.compile(rb"<((?:[\w.-]+:)?pds4)(?:\s[^<>]*)?>")


class PdsRegistry:
    def __init__(self, base_url: str, client: Client, cache: Cache) -> None:
        self._products = f"{base_url.rstrip('/')}/products"
        self._client = client
        self._cache = cache

    def label(self, identifier: str, label_url: str = "") -> Answer:
        """Fetch the label of a LID or a LIDVID. Passing its URL, as a list of members gives it, saves a request."""
        url = self._url(identifier)
        if answer := recall(identifier, url, self._cache):
            return answer
        try:
            answer = self._download(identifier, url, label_url or get_product(self._client, url).label_url)
        except NotFoundError:
            raise NotFoundError(
                f"not found at {url}; it may still exist, since only archived and certified products are served"
            ) from None
        self._cache.put(url, answer.data)
        return answer

    def members(self, lidvid: str) -> Iterator[Product]:
        return list_products(self._client, f"{self._url(lidvid)}/members", [LABEL_URL])

    def _url(self, identifier: str) -> str:
        return f"{self._products}/{quote(identifier, safe=':')}"

    def _download(self, identifier: str, url: str, label_url: str) -> Answer:
        """Download the original file, or if that fails the API's copy, which lacks the Schematron links."""
        if label_url:
            with suppress(FetchError, ValueError):
                return accept(identifier, url, self._client.get(urljoin(url, label_url)))
        return accept(identifier, url, _unwrap(url, self._client.get(url, _WRAPPED_LABEL)))


def _unwrap(url: str, wrapped: bytes) -> bytes:
    start = _WRAPPER.search(wrapped)
    label = wrapped[start.end() :].rpartition(b"</" + start[1])[0].strip() if start else b""
    # For a label that it cannot decode, the API answers 200 with a sentence in the label's place.
    if not label.startswith(b"<"):
        sentence = " ".join(label[:200].decode(errors="replace").split())
        raise FetchError(f"{url} holds no label" + (f", only the words {sentence!r}" if sentence else ""))
    return label
