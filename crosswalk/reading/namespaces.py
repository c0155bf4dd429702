"""Tells which standard or dictionary a namespace means, in any of its usual spellings."""

import re
from functools import lru_cache

from crosswalk.standards import SPASE_NAMESPACE

_SPASE = (
    SPASE_NAMESPACE,
    SPASE_NAMESPACE.replace("www.", ""),
    # IUGONET's schema is SPASE with a few more elements and terms.
    "http://www.iugonet.org/data/schema",
)
_PDS4 = re.compile(r"http://pds\.nasa\.gov/pds4/(.+)/[^/]+")


def is_spase(namespace: str) -> bool:
    return _plain(namespace) in _SPASE


@lru_cache(maxsize=256)
def dictionary_of(namespace: str) -> str | None:
    """Return the usual prefix of a PDS4 dictionary's namespace.

    The result is empty for SPASE, for the PDS4 core and for no namespace. It is None for an unknown namespace.
    """
    if not namespace or is_spase(namespace):
        return ""
    found = _PDS4.fullmatch(_plain(namespace))
    return found and ("" if found[1] == "pds" else found[1])


def _plain(namespace: str) -> str:
    return namespace.replace("https:", "http:", 1).rstrip("/")
