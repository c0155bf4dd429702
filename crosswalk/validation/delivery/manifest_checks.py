"""The `manifest` check: a delivery's checksums, as md5sum writes them."""

import re

from crosswalk.delivery.manifests import CHECKSUMS
from crosswalk.validation.delivery.named_files import md5_of
from crosswalk.validation.delivery.trees import Tree
from crosswalk.validation.results import Checklist

_ENTRY = re.compile(r"([0-9a-fA-F]{32}) [ *](.+)")
_LONGEST_LINE = 8192


def check_manifest(tree: Tree) -> Checklist | None:
    """None if the delivery has no manifest."""
    checklist = Checklist(tree.shown(CHECKSUMS), checks=["manifest"])
    try:
        with tree.open(CHECKSUMS) as stream:
            for line, data in enumerate(iter(lambda: stream.readline(_LONGEST_LINE), b""), 1):
                if fault := _fault(data.decode(errors="replace").rstrip("\r\n"), tree):
                    checklist.add("error", "manifest", line, fault)
    except FileNotFoundError:
        return None
    except OSError as error:
        checklist.add("error", "manifest", None, f"cannot be read: {error.strerror}")
    return checklist


def _fault(entry: str, tree: Tree) -> str | None:
    if not entry.strip():
        return None
    if not (match := _ENTRY.fullmatch(entry)):
        return "a line must be an MD5 checksum, two spaces and a path"
    stated, path = match.groups()
    try:
        with tree.open(path) as stream:
            md5 = md5_of(stream)
    except OSError as error:
        return f"{path}: {error.strerror}"
    return None if md5 == stated.lower() else f"the MD5 of {path} is {md5}, not {stated}"
