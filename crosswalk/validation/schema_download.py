"""Downloads the official schemas from their publishers into the user's cache."""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING

from crosswalk.atomic import write_whole
from crosswalk.errors import OutputError, RecordError, UsageError
from crosswalk.reading.decoding import decode
from crosswalk.reading.xml_text import parse_xml
from crosswalk.remote.search import ShortListError, list_products
from crosswalk.remote.services import FetchError, NotFoundError, Services
from crosswalk.standards import (
    LATER_BUILDS,
    PDS4_DICTIONARIES,
    PDS4_SCHEMA_SITE,
    PDS4_VERSION,
    SPASE_VERSION,
    STANDARD_NAMES,
    VERSIONS,
    Standard,
)
from crosswalk.validation.schema_folder import CONTEXT_LIST, core_name

if TYPE_CHECKING:
    from crosswalk.remote.client import Client

_DICTIONARY = re.compile(r"((?:\w[\w-]*/)+v[0-9]+/\w+)(?:\.xsd|\.sch)?", re.ASCII)
_CONTEXT_CLASSES = ("Airborne", "Facility", "Instrument", "Instrument_Host", "Investigation", "Node", "Target")
_TYPES = (*(f"pds:{name}.pds:type" for name in _CONTEXT_CLASSES if name != "Node"), "ctli:Type_List.ctli:type")
_NAMES = (
    *(f"pds:{name}.pds:name" for name in _CONTEXT_CLASSES),
    "title",
    "pds:Alias.pds:alternate_title",
    "pds:Alias.pds:alternate_id",
)


@dataclass
class Download:
    stored: list[Path] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)
    """The cause for each file that could not be fetched."""
    warnings: list[str] = field(default_factory=list)
    """Files that the publishers are known to lack, which are therefore not failures."""


def download_schemas(
    services: Services,
    *,
    spase: Sequence[str] = (),
    pds4: Sequence[str] = (),
    dictionaries: Sequence[str] = (),
    context: bool | None = None,
) -> Download:
    """Download the named schemas, or if none is named, every schema that crosswalk's records may name.

    By default, the list of context products is downloaded only in the second case. `context` overrides that.
    """
    from crosswalk.remote.client import Client

    unpublished = {}
    if not (spase or pds4 or dictionaries):
        spase, pds4 = [SPASE_VERSION], [PDS4_VERSION]
        dictionaries = [build.location for build in PDS4_DICTIONARIES]
        unpublished = _urls(services, (), (), [build.location for build in LATER_BUILDS.values()])
        context = context is not False
    urls, folder, download = _urls(services, spase, pds4, dictionaries), services.cache / "schemas", Download()
    with Client(services, services.spase_schemas, services.pds4_schemas, services.pds_api) as client:
        for path, url in urls.items():
            try:
                download.stored.append(_store(folder / path, _schema(client, url)))
            except FetchError as error:
                if isinstance(error, NotFoundError) and path in unpublished:
                    download.warnings.append(f"{url} is not published; only a label that names it needs it")
                else:
                    download.failures.append(str(error))
        try:
            if context:
                listed = _context_list(client, services, download.warnings)
                download.stored.append(_store(folder / "pds4" / CONTEXT_LIST, listed))
        except FetchError as error:
            download.failures.append(f"{CONTEXT_LIST}: {error}")
    return download


def _urls(services: Services, spase: Sequence[str], pds4: Sequence[str], dictionaries: Sequence[str]) -> dict[str, str]:
    """Map each path in the folder of schemas to its URL."""
    spase_names = [f"{_core('spase', version)}.xsd" for version in spase]
    stems = [*(f"pds/v1/{_core('pds4', version)}" for version in pds4), *map(_dictionary, dictionaries)]
    pds4_paths = [stem + suffix for stem in stems for suffix in (".xsd", ".sch")]
    return {
        **{f"spase/{name}": f"{services.spase_schemas.rstrip('/')}/{name}" for name in spase_names},
        **{f"pds4/{Path(path).name}": f"{services.pds4_schemas.rstrip('/')}/{path}" for path in pds4_paths},
    }


def _core(standard: Standard, version: str) -> str:
    if name := core_name(standard, version):
        return name
    raise UsageError(f"{version!r} is not a {STANDARD_NAMES[standard]} version such as {VERSIONS[standard]}")


def _dictionary(location: str) -> str:
    if match := _DICTIONARY.fullmatch(location.replace("http:", "https:", 1).removeprefix(f"{PDS4_SCHEMA_SITE}/")):
        return match[1]
    raise UsageError(f"{location!r} is not a dictionary's location, such as {PDS4_DICTIONARIES[0].location}.xsd")


def _schema(client: Client, url: str) -> bytes:
    data = client.get(url)
    try:
        root, _ = parse_xml(decode(data)[0])
    except RecordError as error:
        raise FetchError(f"{url} holds no schema: {error}") from None
    if root.tag != "schema":
        raise FetchError(f"{url} holds no schema, but <{root.tag}>")
    return data


def _context_list(client: Client, services: Services, warnings: list[str]) -> bytes:
    """Build the list of context products with the query from which NASA's validator builds its own."""
    url, entries = f"{services.pds_api.rstrip('/')}/products", []
    try:
        for found in list_products(client, url, (*_NAMES, *_TYPES), 'product_class eq "Product_Context"'):
            names = list(dict.fromkeys(found.values(*_NAMES)))
            entries.append({"name": names, "type": found.values(*_TYPES), "lidvid": found.lidvid})
    except ShortListError as error:
        warnings.append(f"{error}, so {CONTEXT_LIST} lacks the rest")
    if not entries:
        raise FetchError(f"{url} lists no context products")
    return json.dumps({"Product_Context": entries}, indent=1).encode()


def _store(path: Path, data: bytes) -> Path:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, data)
    except OSError as error:
        raise OutputError(f"{path}: cannot be written: {error.strerror}") from None
    return path
