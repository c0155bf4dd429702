"""Which kind of data file a file is, by its first bytes."""

from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from pathlib import Path
from typing import Literal

from crosswalk.datafiles.cdf.layout import MAGIC_NUMBERS
from crosswalk.errors import RecordError

Format = Literal["CDF", "Table", "FITS", "NetCDF", "HDF"]

_SIGNATURES: dict[Format, tuple[bytes, ...]] = {
    "CDF": MAGIC_NUMBERS,
    "FITS": (b"SIMPLE  =",),
    "NetCDF": (b"CDF\x01", b"CDF\x02", b"CDF\x05"),
    "HDF": (b"\x89HDF\r\n", b"\x0e\x03\x13\x01"),
}
_REFUSALS = {
    (b"\x1f\x8b", b"\x1f\x9d", b"PK\x03\x04", b"BZh9", b"\xfd7zXZ"): "it is a compressed archive; unpack it first",
    (BOM_UTF16_BE, BOM_UTF16_LE): "it is UTF-16 text, which PDS4 does not allow in a table; save it as UTF-8",
    (b"<?xml", b"<!DOCTYPE", b"<html"): "it is XML or HTML, and neither a CDF file nor a text table",
}


def format_of(path: Path) -> Format:
    """Anything else may be a table, which only reading it can tell."""
    with path.open("rb") as file:
        start = file.read(16)
    if not start:
        raise RecordError("the file is empty")
    for signatures, cause in _REFUSALS.items():
        if start.startswith(signatures):
            raise RecordError(cause)
    found = next((name for name, signatures in _SIGNATURES.items() if start.startswith(signatures)), None)
    if found is None and path.suffix.lower() == ".cdf":
        raise RecordError("it does not start as a CDF file does")
    return found or "Table"
