"""The `manifest` check: the checksum and transfer manifests match the delivery, and leave nothing out."""

import posixpath
import re
from collections.abc import Iterator

from crosswalk.delivery.manifests import CHECKSUMS, TRANSFERS
from crosswalk.validation.delivery.survey import Survey, is_delivered

_CHECKSUM = re.compile(r"([0-9a-fA-F]{32})(?: [ *]|\t)(.+)")
_TRANSFER = re.compile(r"(urn:\S+::\S+)\s+/?(.*\S)\s*")
_NOT_PLAIN = re.compile(rb"\A\xef\xbb\xbf|\0|\r[^\n]")
_LONGEST_LINE = 8192


def check_manifests(survey: Survey) -> None:
    """Check whichever manifests the delivery has."""
    for name, check in ((CHECKSUMS, _checksum_faults), (TRANSFERS, _transfer_faults)):
        try:
            with survey.tree.open(name) as stream:
                checklist = survey.checklist(name, "manifest")
                if _NOT_PLAIN.search(stream.readline(_LONGEST_LINE)):
                    checklist.add("error", "manifest", 1, "save it as UTF-8 with line feeds and no byte-order mark")
                    continue
                stream.seek(0)
                lines = (data.decode(errors="replace") for data in iter(lambda: stream.readline(_LONGEST_LINE), b""))
                rows = ((number, line.rstrip("\r\n")) for number, line in enumerate(lines, 1) if line.strip())
                for number, fault in check(rows, survey):
                    checklist.add("error", "manifest", number, fault)
        except FileNotFoundError:
            continue
        except OSError as error:
            survey.report(name, "error", "manifest", f"cannot be read: {error.strerror}")


def _checksum_faults(rows: Iterator[tuple[int, str]], survey: Survey) -> Iterator[tuple[int | None, str]]:
    listed = set()
    for number, row in rows:
        if not (match := _CHECKSUM.fullmatch(row)):
            yield number, "a line must be an MD5 checksum, two spaces and a path"
            continue
        stated, path = match.groups()
        listed.add(posixpath.normpath(path))
        try:
            if (md5 := survey.md5(path)) != stated.lower():
                yield number, f"the MD5 of {path} is {md5}, not {stated}"
        except OSError as error:
            yield number, f"{path}: {error.strerror}"
    yield from ((None, f"it leaves out {path}") for path in survey.labelled() if path not in listed)


def _transfer_faults(rows: Iterator[tuple[int, str]], survey: Survey) -> Iterator[tuple[int | None, str]]:
    lidvids = {label.path: label.lidvid for label in survey.labels}
    listed, shapes = set(), set()
    for number, row in rows:
        if not (match := _TRANSFER.fullmatch(row)):
            yield number, "a line must be a LIDVID, spaces and the path of its label"
            continue
        stated, path = match[1], posixpath.normpath(match[2])
        listed.add(path)
        shapes.add((match.start(2), len(row)))
        if path not in lidvids:
            yield number, f"{path}: there is no such label"
        elif lidvids[path] != stated:
            yield number, f"{path} is the label of {lidvids[path]}, not of {stated}"
    yield from ((None, f"it leaves out {path}") for path in lidvids if path not in listed and is_delivered(path))
    if len(shapes) > 1:
        survey.report(TRANSFERS, "warning", "manifest", "its columns are not padded to a fixed width, as PDS asks")
