"""Records and requests that the web tests share."""

import html
import io
import re
import subprocess
import sys
import zipfile
from contextlib import contextmanager

BROKEN = "<Spase>\n  <Version>2.7.1</Version>\n  <Person></Persona>\n</Spase>\n"
OVERLAY = b"""{format: 1, vocabulary: processing_level,
               terms: [{spase: ValueAdded, pds4: Raw, match: close, only: to_pds4, reason: Ours.}]}"""


def zipped(files, compression=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", compression) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return packed.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def parts(files):
    """Named bytes as the test client's multipart files."""
    return [(io.BytesIO(data), name) for name, data in files.items()]


def submit(client, **form):
    """Send the convert form, and return the page that it leads to."""
    return client.post("/", data=form, content_type="multipart/form-data", follow_redirects=True)


def cause(response, status):
    """The detail of an API error, which must have this status."""
    assert (response.status_code, response.mimetype) == (status, "application/problem+json")
    assert response.json["status"] == status
    return response.json["detail"]


@contextmanager
def serving(*options, cwd=None):
    """The address of a real `crosswalk serve`, which is killed without warning at the end."""
    command = [sys.executable, "-m", "crosswalk", "serve", "--port", "0", *options]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=cwd) as process:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
        finally:
            process.kill()


def words(page):
    """A page's text, without its mark-up."""
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", page.text)).split())
