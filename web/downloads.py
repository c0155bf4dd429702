"""Builds responses that a browser saves as files."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable, Mapping

from flask import Response

from crosswalk.spreadsheet import to_csv

ZIP_TYPE = "application/zip"

_NAME_LENGTH = 120


def download(path: str, data: bytes, mimetype: str = "application/octet-stream") -> Response:
    """Send a file, named after the path's last step.

    Characters that are special in a header or a shell are replaced.
    """
    name = re.sub(r"[^A-Za-z0-9._-]+", "_", posixpath.basename(path))[-_NAME_LENGTH:].lstrip(".-") or "download"
    return Response(data, mimetype=mimetype, headers={"Content-Disposition": f'attachment; filename="{name}"'})


def csv_download(name: str, rows: Iterable[Iterable[object]]) -> Response:
    """Send CSV with a byte-order mark, without which Excel misreads UTF-8."""
    return download(name, to_csv(rows).encode("utf-8-sig", errors="replace"), "text/csv")


def zip_download(name: str, files: Mapping[str, bytes]) -> Response:
    """Send a zip. Its entries have no time, so the same files always give the same zip."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path in sorted(files):
            entry = zipfile.ZipInfo(path)
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, files[path], zipfile.ZIP_DEFLATED)
    return download(name, packed.getvalue(), ZIP_TYPE)
