"""Whether there is room for a copy."""

import shutil
from pathlib import Path

from crosswalk.errors import RecordError, TooLargeError

MAX_UNPACKED = 4 * 2**30
"""The largest CDF file that is rewritten, in bytes once unpacked. Rewriting holds all of its values in memory."""


def check_limit(size: int) -> None:
    if size > MAX_UNPACKED:
        raise TooLargeError(
            f"it would unpack to {size:,} bytes, over the limit of {MAX_UNPACKED:,}; split it, or unpack it with"
            " NASA's cdfconvert"
        )


def check_disk(size: int, folder: Path) -> None:
    if size > (free := shutil.disk_usage(folder).free):
        raise RecordError(f"its copy needs {size:,} bytes, and the output's disk has {free:,} free")
