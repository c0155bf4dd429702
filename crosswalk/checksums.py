"""MD5 checksums, which PDS4 labels and manifests use to identify a file's content."""

import os
from hashlib import file_digest, md5


def md5_of(data: bytes) -> str:
    return md5(data, usedforsecurity=False).hexdigest()


def md5_of_file(path: str | os.PathLike[str]) -> str:
    """Read the file in pieces, so that it may have any size. Raises OSError."""
    with open(path, "rb") as file:
        return file_digest(file, lambda: md5(usedforsecurity=False)).hexdigest()
