"""The size limits of records and zips. The largest published record has 1.7 MB and 43,000 lines."""

from crosswalk.errors import RecordError, TooLargeError

MAX_BYTES = 32 * 1024 * 1024
MAX_ELEMENTS = 500_000
"""The same limit applies to attributes."""
MAX_DEPTH = 100
MAX_ZIP_BYTES = 1024 * 1024 * 1024
MAX_ZIP_FILES = 500_000


def check_size(size: int) -> None:
    if size > MAX_BYTES:
        raise TooLargeError(f"the file is larger than the limit of {MAX_BYTES >> 20} MB a record")


def too_many(what: str) -> RecordError:
    return TooLargeError(f"the file has more than the limit of {MAX_ELEMENTS:,} {what} a record")


def too_deep() -> RecordError:
    return RecordError(f"elements are nested deeper than the limit of {MAX_DEPTH} levels")
