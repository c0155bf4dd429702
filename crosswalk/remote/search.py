"""Reads the JSON of the PDS Search API, which gives products as flattened properties, and lists in pages."""

from __future__ import annotations

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING
from urllib.parse import urlencode

from crosswalk.remote.services import FetchError

if TYPE_CHECKING:
    from crosswalk.remote.client import Client

LABEL_URL = "ops:Label_File_Info.ops:file_ref"
PAGE_SIZE = 500
_HARVESTED = "ops:Harvest_Info.ops:harvest_date_time"


class ShortListError(FetchError):
    """A list had fewer products than the service counts. The service drops those that it cannot convert."""


@dataclass(frozen=True)
class Product:
    fields: object

    @property
    def lidvid(self) -> str:
        return next(iter(_texts(_at(self.fields, "id")) + self.values("lidvid")), "")

    @property
    def label_url(self) -> str:
        return next(iter(_texts(_at(self.fields, "metadata", "label_url")) + self.values(LABEL_URL)), "")

    def values(self, *properties: str) -> list[str]:
        return [text for name in properties for text in _texts(_at(self.fields, "properties", name))]


def get_product(client: Client, url: str) -> Product:
    return Product(_get_json(client, url))


def list_products(client: Client, url: str, fields: Sequence[str], query: str = "") -> Iterator[Product]:
    """Yield every product of a list. If some were not served, raise ShortListError after the others."""
    parameters = {"q": query} if query else {}
    # Several products can have the same harvest time, so the LIDVID is a second sort key.
    parameters |= {"fields": ",".join(("lidvid", *fields, _HARVESTED)), "sort": f"{_HARVESTED},lidvid"}
    parameters["limit"] = str(PAGE_SIZE)
    positions: set[str] = set()
    count = hits = 0
    while True:
        page = _get_json(client, f"{url}?{urlencode(parameters)}")
        items, total = _at(page, "data"), _at(page, "summary", "hits")
        if not isinstance(items, list):
            raise FetchError(f"{url} holds no list of products")
        hits = max(hits, total if isinstance(total, int) else 0)
        # Only an empty page ends the list. A short page may just have lost some items.
        if not items:
            break
        last = Product(items[-1])
        position = ",".join([*last.values(_HARVESTED)[:1], last.lidvid])
        if position not in positions:
            yield from map(Product, items)
            count += len(items)
        if position in positions or not last.values(_HARVESTED):
            raise FetchError(f"{url} gives no way to the page after its first {count} products")
        positions.add(position)
        parameters["search-after"] = position
    if count < hits:
        raise ShortListError(f"{url} counts {hits} products but served {count}")


def _get_json(client: Client, url: str) -> object:
    data = client.get(url, "application/json")
    try:
        return json.loads(data)
    except (ValueError, RecursionError):
        raise FetchError(f"{url} did not answer in JSON") from None


def _at(value: object, *keys: str) -> object:
    for key in keys:
        value = value.get(key) if isinstance(value, dict) else None
    return value


def _texts(value: object) -> list[str]:
    """Return a property's values without the word null, which the API writes for an absent value."""
    items = value if isinstance(value, list) else [value]
    return [item for item in items if isinstance(item, str) and item not in ("", "null")]
