"""Read the headers of a FITS file with astropy, and find where each header's data lies."""

import gzip
import warnings
import zlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from importlib.util import find_spec
from math import prod
from pathlib import Path
from typing import Any

from crosswalk.datafiles.copying import check_disk
from crosswalk.datafiles.interface import DamagedError, DataFile, Request
from crosswalk.errors import RecordError

_SIGNATURE, _GZIP = b"SIMPLE  =", b"\x1f\x8b"
_CHUNK = 2**20
_UNPACKING = "The file was unpacked with gzip, which checked its checksum."


@dataclass(frozen=True)
class Hdu:
    """A header and its data, which FITS calls a header and data unit."""

    number: int
    """Counted from 0, which is the primary one."""
    keywords: dict[str, Any]
    comments: dict[str, str]
    header_offset: int
    offset: int
    """Where the data starts."""

    def text(self, keyword: str) -> str:
        value = self.keywords.get(keyword)
        return value.strip() if isinstance(value, str) else ""

    def real(self, keyword: str) -> int | float | None:
        value = self.keywords.get(keyword)
        return value if isinstance(value, int | float) and not isinstance(value, bool) else None

    def count(self, keyword: str) -> int:
        """Return the value of a keyword that the standard requires."""
        if type(value := self.keywords.get(keyword)) is not int or value < 0:
            raise DamagedError(f"the FITS file is damaged: HDU {self.number} has no possible {keyword}")
        return value

    @property
    def kind(self) -> str:
        return self.text("XTENSION") if self.number else "IMAGE"

    @property
    def shape(self) -> tuple[int, ...]:
        """The sizes of the axes from the slowest to the fastest, which is the reverse of FITS's order."""
        return tuple(self.count(f"NAXIS{axis}") for axis in range(self.count("NAXIS"), 0, -1))

    @property
    def size(self) -> int:
        if (bits := self.keywords.get("BITPIX")) not in (8, 16, 32, 64, -32, -64):
            raise DamagedError(f"the FITS file is damaged: HDU {self.number} has no possible BITPIX")
        return prod(self.shape) * abs(int(bits)) // 8 if self.shape else 0


@dataclass(kw_only=True)
class Fits(DataFile):
    hdus: list[Hdu]


def is_fits(_: Path, start: bytes) -> bool:
    if start.startswith(_GZIP):
        with suppress(zlib.error):
            start = zlib.decompressobj(wbits=zlib.MAX_WBITS | 16).decompress(start, len(_SIGNATURE))
    return start.startswith(_SIGNATURE)


def read_fits(request: Request) -> Fits:
    if not find_spec("astropy"):
        raise RecordError("a FITS file needs astropy; install it with: pip install 'crosswalk[data]'")
    path, faults = request.path, []
    with path.open("rb") as file:
        if file.read(len(_GZIP)) == _GZIP:
            path, faults = _unpacked(path, request.scratch / "unpacked"), ["gzip compression"]
    hdus = list(_hdus(path))
    for hdu in hdus:
        _check(hdu, path.stat().st_size)
    if not any(hdu.size for hdu in hdus):
        raise RecordError("the FITS file is empty: none of its headers is followed by data")
    return Fits(path=path, faults=faults, rewriting=_UNPACKING, hdus=hdus)


def _unpacked(path: Path, target: Path) -> Path:
    try:
        with gzip.open(path) as source, target.open("wb") as file:
            while chunk := source.read(_CHUNK):
                check_disk(len(chunk), target.parent)
                file.write(chunk)
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise DamagedError(f"its gzip compression is damaged or truncated: {error}") from None
    return target


def _hdus(path: Path) -> Iterator[Hdu]:
    # Importing astropy takes longer than most runs do. It is given an open file, since it would download a URL.
    from astropy.io import fits

    with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
        number = offset = 0
        while True:
            file.seek(offset)
            start = file.read(8)
            # The standard allows other records after the last extension.
            if number and not (start and b"XTENSION".startswith(start)):
                return
            file.seek(offset)
            try:
                cards = fits.Header.fromfile(file).cards
            except (OSError, ValueError, EOFError, fits.VerifyError) as error:
                raise DamagedError(f"the FITS file is damaged or truncated in HDU {number}'s header: {error}") from None
            keywords, comments = dict[str, Any](), dict[str, str]()
            for card in reversed(cards):
                with suppress(fits.VerifyError, ValueError):
                    keywords[card.keyword], comments[card.keyword] = card.value, card.comment
            yield (hdu := Hdu(number, keywords, comments, offset, file.tell()))
            length = hdu.size + (hdu.count("PCOUNT") if number and "PCOUNT" in keywords else 0)
            number, offset = number + 1, min(hdu.offset + length + -length % 2880, path.stat().st_size)


def _check(hdu: Hdu, size: int) -> None:
    if hdu.offset + hdu.size > size:
        raise DamagedError(f"the FITS file is truncated: it has {size} bytes, and needs {hdu.offset + hdu.size}")
    if hdu.keywords.get("ZIMAGE") or hdu.keywords.get("ZTABLE"):
        raise RecordError(
            f"HDU {hdu.number} has tile compression, which PDS4 cannot describe; unpack the file with CFITSIO's funpack"
        )
    if hdu.keywords.get("GROUPS") is True:
        raise RecordError("it has random groups, which PDS4 cannot describe; save its data as a binary table")
    if hdu.kind not in ("IMAGE", "BINTABLE", "A3DTABLE", "TABLE"):
        raise RecordError(f"HDU {hdu.number} is a {hdu.kind} extension, which PDS4 cannot describe; remove it")
