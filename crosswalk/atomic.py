"""Write a file whole or not at all."""

import errno
import os
import re
import sys
from collections.abc import Collection
from contextlib import suppress

_TEMPORARY = re.compile(r"\.[0-9a-f]{16}\.part")
_FLAGS = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
_SYNCED_SINGLY = 200
"""Syncing a file takes milliseconds, so for more files than this it is far quicker to sync everything at once."""


def write_whole(path: str | os.PathLike[str], data: bytes) -> None:
    """Replace `path` with `data` in one step, so that no reader and no killed run ever meets part of it.

    The folder must exist. On an OSError the old file, if any, is untouched and nothing is left beside it.
    """
    # Not derived from the target's name, which may already be as long as a name can be.
    temporary = os.path.join(os.path.dirname(path), f".{os.urandom(8).hex()}.part")
    try:
        write_new(temporary, data)
        os.replace(temporary, path)
    except BaseException as error:
        with suppress(OSError):
            os.unlink(temporary)
        if isinstance(error, OSError):
            raise OSError(error.errno, error.strerror, os.fspath(path)) from error
        raise


def write_new(path: str | os.PathLike[str], data: bytes) -> None:
    descriptor = os.open(path, _FLAGS, 0o666)
    try:
        rest = memoryview(data)
        while rest:
            rest = rest[os.write(descriptor, rest) :]
    finally:
        os.close(descriptor)


def sync(paths: Collection[str | os.PathLike[str]]) -> None:
    """Wait until these files and folders are on the disk, as far as the system offers that."""
    if len(paths) > _SYNCED_SINGLY and sys.platform == "linux":
        os.sync()
        return
    for path in paths:
        with suppress(PermissionError):
            descriptor = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
            try:
                os.fsync(descriptor)
            except OSError as error:
                if error.errno not in (errno.EINVAL, errno.ENOTSUP):
                    raise
            finally:
                os.close(descriptor)


def is_temporary(name: str) -> bool:
    return bool(_TEMPORARY.fullmatch(name))
