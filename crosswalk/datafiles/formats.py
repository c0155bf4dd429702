"""Recognise the format of a data file by its first bytes."""

import re
from codecs import BOM_UTF8, BOM_UTF16_BE, BOM_UTF16_LE
from collections.abc import Callable
from pathlib import Path
from typing import Any

from crosswalk.datafiles.cdf import CDF
from crosswalk.datafiles.fits import FITS
from crosswalk.datafiles.interface import DamagedError, DataFile, Format, Request, starts_with
from crosswalk.datafiles.plots import PLOTS
from crosswalk.datafiles.tables import TABLE
from crosswalk.datafiles.tables.dialect import NOT_TEXT
from crosswalk.errors import RecordError

_START = 2**16
_HDF5 = b"\x89HDF\r\n"
_CEF = re.compile(
    rb'^[ \t]*(FILE_FORMAT_VERSION[ \t]*=[ \t]*"?CEF|START_VARIABLE[ \t]*=|DATA_UNTIL[ \t]*=)', re.I | re.M
)
_NO_STANDARD = "it is {}, for which PDS4 has no parsing standard; {}"
_CONVERT = "convert it to CDF or FITS, or give no archive's --lid-prefix and it becomes a Product_External"


def _refused(name: str, recognises: Callable[[Path, bytes], bool], cause: str, spase: str = "") -> Format[DataFile]:
    """Define a format that is recognised but not read. Such a file can only have a Product_External."""

    def refuse(_: Request) -> DataFile:
        raise RecordError(cause)

    return Format(
        name=name, recognises=recognises, read=refuse, describe=lambda *_: None, spase_format=lambda _: spase or name
    )


def _is_netcdf(path: Path, start: bytes) -> bool:
    """netCDF-4 is stored as HDF5."""
    is_named = path.suffix.lower() in (".nc", ".nc4", ".ncdf") or b"_NCProperties" in start or b"_Netcdf4" in start
    return start.startswith((b"CDF\x01", b"CDF\x02", b"CDF\x05")) or (start.startswith(_HDF5) and is_named)


def _is_markup(_: Path, start: bytes) -> bool:
    return start.removeprefix(BOM_UTF8).lstrip()[:9].lower().startswith((b"<?xml", b"<!doctype", b"<html"))


_FORMATS: tuple[Format[Any], ...] = (
    CDF,
    FITS,
    *PLOTS,
    _refused("NetCDF", _is_netcdf, _NO_STANDARD.format("a netCDF file", _CONVERT)),
    _refused("HDF", starts_with(_HDF5), _NO_STANDARD.format("an HDF5 file", _CONVERT)),
    _refused("HDF", starts_with(b"\x0e\x03\x13\x01"), _NO_STANDARD.format("an HDF4 file", _CONVERT)),
    _refused(
        "CEF",
        lambda _, start: b"=" in start and bool(_CEF.search(start)),
        _NO_STANDARD.format("a CEF file", "use the CDF file that the Cluster Science Archive offers of the same data"),
    ),
    _refused(
        "Compressed",
        starts_with(b"\x1f\x8b", b"\x1f\x9d", b"PK\x03\x04", b"BZh9", b"\xfd7zXZ"),
        "it is a compressed archive; unpack it first",
        "Binary",
    ),
    _refused(
        "Text",
        starts_with(BOM_UTF16_BE, BOM_UTF16_LE),
        "it is UTF-16 text, which PDS4 does not allow in a table; save it as UTF-8",
        "Text.Unicode",
    ),
    _refused(
        "XML", _is_markup, "it is XML or HTML, and not a data file; if it is documentation, give it with --document"
    ),
    _refused(
        "Binary",
        lambda _, start: len(NOT_TEXT.findall(start)) * 50 > len(start),
        "it is neither a CDF file nor a text table, a FITS file or a plot; convert it to one of those",
    ),
    TABLE,
)


def format_of(path: Path) -> Format[Any]:
    """Any other text is taken for a table, since only reading it can show whether it is one."""
    with path.open("rb") as file:
        start = file.read(_START)
    if not start:
        raise DamagedError("the file is empty")
    found = next(known for known in _FORMATS if known.recognises(path, start))
    # A failed download often leaves a page of text under the name of the file.
    expected = {".cdf": CDF.name, ".fits": FITS.name, ".fts": FITS.name}.get(path.suffix.lower())
    if expected and found.name in ("XML", "Binary", TABLE.name):
        kind = "it is XML or HTML, and" if found.name == "XML" else "it"
        raise DamagedError(f"{kind} does not start as a {expected} file does")
    return found
