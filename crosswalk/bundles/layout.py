"""Where each file goes below the output folder. No identifier can lead outside it."""

import os
import re
from functools import lru_cache

from crosswalk.errors import RecordError
from crosswalk.identity.naming import CONTEXT_PREFIX, slug
from crosswalk.identity.syntax import in_archive, is_context, lid_kind
from crosswalk.memo import remembering

REGISTERED = "registered/"
"""The folder for labels of products that PDS already has. They are for comparison, and are not delivered."""

_LEGAL = re.compile(r"[a-z0-9]([a-z0-9._-]*[a-z0-9])?")
_BARRED = re.compile(r"aux|con|context|core|nul|prn|com[1-9]|lpt[1-9]")
_NOT_IN_A_NAME = r'\\:*?"<>|' if os.name == "nt" else r"\\"
_UNSAFE = re.compile(rf"\.\.?|.*[{_NOT_IN_A_NAME}\x00-\x1f].*|", re.DOTALL)


@remembering
def label_path(lid: str) -> str:
    _, agency, archive, *parts = lid.split(":")
    if is_context(lid):
        name = parts[2] if lid.startswith(CONTEXT_PREFIX) else f"{agency}_{archive}_{parts[2]}"
        return f"context/{lid_kind(lid)}/{_file_stem(name)}.xml"
    bundle = _folder(parts[0] if in_archive(lid) else f"{archive}_{parts[0]}")
    if len(parts) == 1:
        return f"{bundle}/bundle_{bundle}.xml"
    # No bundle may have the folder `context`, which holds the context products, but a collection may.
    collection = parts[1] if parts[1] == "context" else _folder(parts[1])
    name = f"collection_{collection}" if len(parts) == 2 else _file_stem(parts[2])
    return f"{bundle}/{collection}/{name}.xml"


def bundle_of(lid: str) -> str:
    return ":".join(lid.split(":")[:4])


def folder_of(path: str) -> str:
    return path.rpartition("/")[0]


def top_of(path: str) -> str:
    return path.partition("/")[0]


def record_path(resource_id: str) -> str:
    """Return the path that a registry gives the record with this ResourceID."""
    segments = resource_id.removeprefix("spase://").split("/")
    if not resource_id.startswith("spase://") or any(_UNSAFE.fullmatch(s) or len(s.encode()) > 240 for s in segments):
        raise RecordError(f"the ResourceID {resource_id!r} cannot be used as a path in a registry")
    return "/".join(segments) + ".xml"


def _file_stem(name: str) -> str:
    return name if _LEGAL.fullmatch(name) else slug((name,), ".", 200, name)


@lru_cache(maxsize=64)
def _folder(name: str) -> str:
    """A PDS4 folder's name has no dot."""
    folder = _file_stem(name).replace(".", "_")
    return f"{folder}_files" if _BARRED.fullmatch(folder) else folder
