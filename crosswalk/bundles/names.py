"""Turn the name of a user's file into a file name and a LID that PDS4 allows."""

import re
from pathlib import Path

from anyascii import anyascii

from crosswalk.identity.naming import slug


def legal_file_name(path: Path) -> str:
    """Return a name that PDS4 allows. It never ends in .xml, because that would mark the file as a label."""
    stem, extension = legal(path.stem), legal(path.suffix)
    if not extension.isalnum() or extension.lower() in ("xml", "lblx"):
        stem, extension = legal(path.name), "dat"
    return f"{legal(stem[:200]) or 'file'}.{extension[:16]}"


def legal(name: str) -> str:
    return re.sub(r"[^\w.-]+", "_", anyascii(name), flags=re.ASCII).strip("_.-")


def product_lid(collection: str, name: str) -> str:
    return f"{collection}:{slug(name.encode(errors='replace').decode().split('.'), '.', 80)}"
