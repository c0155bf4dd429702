"""MD5 checksums, which PDS4 labels and manifests use to identify a file's content."""

import os
from hashlib import md5
from typing import BinaryIO

_PIECE = 1 << 18


def md5_of(data: bytes) -> str:
    return md5(data, usedforsecurity=False).hexdigest()


def md5_of_stream(file: BinaryIO) -> str:
    """Read the stream in pieces, so that it may have any size."""
    digest = md5(usedforsecurity=False)
    while piece := file.read(_PIECE):
        digest.update(piece)
    return digest.hexdigest()


def md5_of_file(path: str | os.PathLike[str]) -> str:
    with open(path, "rb") as file:
        return md5_of_stream(file)
