"""Plots: images and PDF files that show a data set. The label describes each as one encoded image."""

from functools import partial
from typing import NamedTuple

from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.dates import days_in_name
from crosswalk.datafiles.interface import DataFile, Format, Request, starts_with
from crosswalk.pds4.observational import EncodedImage


class _Kind(NamedTuple):
    name: str
    """SPASE and PDS4 call each of these formats by the same name."""
    signatures: tuple[bytes, ...]
    end_mark: bytes = b""


_KINDS = (
    _Kind("PNG", (b"\x89PNG\r\n\x1a\n",), b"IEND"),
    _Kind("JPEG", (b"\xff\xd8\xff",), b"\xff\xd9"),
    _Kind("GIF", (b"GIF87a", b"GIF89a"), b"\0;"),
    _Kind("TIFF", (b"II*\0", b"MM\0*")),
    _Kind("PDF", (b"%PDF-",), b"%%EOF"),
)
_END_SIZE = 4096


def _read(kind: _Kind, request: Request) -> DataFile:
    with request.path.open("rb") as file:
        file.seek(max(0, request.path.stat().st_size - _END_SIZE))
        is_whole = kind.end_mark in file.read()
    cut_short = f"The file does not end as a {kind.name} file does; make sure that it was not cut short."
    return DataFile(path=request.path, objections=[] if is_whole else [cut_short])


def _describe(kind: _Kind, _: DataFile, contents: Contents) -> None:
    contents.times_in_name = days_in_name(contents.file_name)
    contents.objects.append(EncodedImage(name="Plot", offset="0", encoding_standard_id=kind.name))


def _format(kind: _Kind) -> Format[DataFile]:
    return Format(
        name=kind.name,
        recognises=starts_with(*kind.signatures),
        read=partial(_read, kind),
        describe=partial(_describe, kind),
        spase_format=lambda _: kind.name,
        is_plot=True,
    )


PLOTS = tuple(map(_format, _KINDS))
