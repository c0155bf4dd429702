"""Copy a file of any size and take its checksum in one pass, unless the output folder already has the file."""

import operator
import os
import shutil
from collections.abc import Callable, Iterator
from hashlib import md5
from pathlib import Path
from typing import NamedTuple

from crosswalk.errors import RecordError

_CHUNK = 2**18


class Stored(NamedTuple):
    path: Path
    size: int
    md5: str


def check_disk(size: int, folder: Path) -> None:
    if size > (free := shutil.disk_usage(folder).free):
        raise RecordError(f"its copy needs {size:,} bytes, and the output's disk has {free:,} free")


def store(source: Path, held: Path, target: Path, checksum: Callable[[Path], str]) -> Stored:
    """Return `held` if it already has the bytes of `source`. Otherwise copy `source` to `target`, or move it there if
    it is in the same scratch folder."""
    size = source.stat().st_size
    is_as_long = held.is_file() and not held.is_symlink() and held.stat().st_size == size
    if is_as_long and all(map(operator.eq, _chunks(source), _chunks(held))):
        return Stored(held, size, checksum(source))
    if source.parent == target.parent:
        os.replace(source, target)
        return Stored(target, size, checksum(target))
    check_disk(size, target.parent)
    digest = md5(usedforsecurity=False)
    with target.open("xb") as file:
        for chunk in _chunks(source):
            digest.update(chunk)
            file.write(chunk)
    return Stored(target, size, digest.hexdigest())


def _chunks(path: Path) -> Iterator[bytes]:
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            yield chunk
