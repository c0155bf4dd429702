"""Recognise the format of a data file by its first bytes."""

from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from pathlib import Path
from typing import Any

from crosswalk.datafiles.cdf import CDF
from crosswalk.datafiles.interface import DataFile, Format
from crosswalk.datafiles.tables import TABLE
from crosswalk.errors import RecordError


def _unread(name: str, *signatures: bytes) -> Format[DataFile]:
    """Define a format that is recognised but not read, and so can only have a Product_External."""
    return Format(
        name=name,
        signatures=signatures,
        read=lambda request: DataFile(path=request.path),
        describe=lambda *_: None,
        spase_format=lambda _: name,
        refusal=f"it is a {name} file, and only CDF files and text tables can be labelled for an archive."
        " Without an archive's --lid-prefix it becomes a Product_External",
    )


_FORMATS: tuple[Format[Any], ...] = (
    CDF,
    _unread("FITS", b"SIMPLE  ="),
    _unread("NetCDF", b"CDF\x01", b"CDF\x02", b"CDF\x05"),
    _unread("HDF", b"\x89HDF\r\n", b"\x0e\x03\x13\x01"),
)
_REFUSALS = {
    (b"\x1f\x8b", b"\x1f\x9d", b"PK\x03\x04", b"BZh9", b"\xfd7zXZ"): "it is a compressed archive; unpack it first",
    (BOM_UTF16_BE, BOM_UTF16_LE): "it is UTF-16 text, which PDS4 does not allow in a table; save it as UTF-8",
    (b"<?xml", b"<!DOCTYPE", b"<html"): "it is XML or HTML, and neither a CDF file nor a text table",
}


def format_of(path: Path) -> Format[Any]:
    """A file with no known signature is taken for a table, since only reading it can show whether it is one."""
    with path.open("rb") as file:
        start = file.read(16)
    if not start:
        raise RecordError("the file is empty")
    for signatures, cause in _REFUSALS.items():
        if start.startswith(signatures):
            raise RecordError(cause)
    found = next((known for known in _FORMATS if start.startswith(known.signatures)), None)
    if found is None and path.suffix.lower() == ".cdf":
        raise RecordError("it does not start as a CDF file does")
    return found or TABLE
