"""Keeps fetched records on disk. Each file is named by the hash of its URL, so no identifier can choose a path."""

import time
from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path

from crosswalk.atomic import write_whole
from crosswalk.errors import RecordError
from crosswalk.reading.sources import Source
from crosswalk.remote.services import Services


@dataclass(frozen=True, slots=True)
class CachedSource(Source):
    """A fetched record that stays on disk until it is read.

    Its `data` is empty instead of None, which tells readers that its name is not a file's path.
    """

    entry: Path = field(kw_only=True)

    def read(self) -> bytes:
        return Source(str(self.entry)).read()


class Cache:
    def __init__(self, services: Services) -> None:
        self.folder = services.cache / "records"
        self.trouble: str | None = None
        """The cause of the last failure to store a record, if there was one."""
        self._max_age = services.max_age

    def get(self, url: str) -> bytes | None:
        entry = self._entry(url)
        try:
            is_fresh = abs(time.time() - entry.stat().st_mtime) < self._max_age
            return Source(str(entry)).read() if is_fresh else None
        except (OSError, RecordError):
            return None

    def put(self, url: str, data: bytes) -> None:
        entry = self._entry(url)
        try:
            entry.parent.mkdir(parents=True, exist_ok=True)
            write_whole(entry, data)
        except OSError as error:
            self.trouble = error.strerror

    def source(self, name: str, url: str, data: bytes) -> Source:
        """Return a source that reads the record from the cache. If the cache is failing, it holds the bytes."""
        return Source(name, data) if self.trouble else CachedSource(name, b"", entry=self._entry(url))

    def _entry(self, url: str) -> Path:
        digest = sha256(url.encode()).hexdigest()
        return self.folder / digest[:2] / f"{digest[2:]}.xml"
