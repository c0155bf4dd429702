"""The settings and the errors of everything that uses the network."""

import math
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self
from urllib.parse import urlsplit

from crosswalk.errors import CrosswalkError, UsageError
from crosswalk.standards import PDS4_SCHEMA_SITE, PDS4_SEARCH_API, SPASE_RECORD_SITE, SPASE_SCHEMA_SITE


class FetchError(CrosswalkError):
    """A service could not be reached, or its answer cannot be used."""


class NotFoundError(FetchError):
    """A service answered that it has no such thing."""


def cache_root() -> Path:
    """Return the folder for fetched records and schemas."""
    from platformdirs import user_cache_path

    return Path(os.environ.get("CROSSWALK_CACHE") or user_cache_path("crosswalk", appauthor=False))


@dataclass(frozen=True, kw_only=True)
class Services:
    """The addresses of the services, and the settings for caching and retrying. Times are in seconds."""

    spase_records: str = SPASE_RECORD_SITE
    pds_api: str = PDS4_SEARCH_API
    spase_schemas: str = SPASE_SCHEMA_SITE
    pds4_schemas: str = PDS4_SCHEMA_SITE
    allowed_hosts: tuple[str, ...] = ()
    """Further hosts, as `name` or `name:port`, to which a redirect or a label's URL may lead."""
    cache: Path = field(default_factory=cache_root)
    max_age: float = 24 * 60 * 60
    """How long a cached record is used."""
    timeout: float = 30
    retries: int = 5
    backoff: float = 0.5
    """The pause before the first retry. Each further one is twice as long."""

    @classmethod
    def from_environment(cls) -> Self:
        """Read the CROSSWALK_* variables, which override the defaults. Raises UsageError for an unusable value."""
        return cls(
            spase_records=_url("CROSSWALK_SPASE_RECORDS", cls.spase_records),
            pds_api=_url("CROSSWALK_PDS_API", cls.pds_api),
            spase_schemas=_url("CROSSWALK_SPASE_SCHEMAS", cls.spase_schemas),
            pds4_schemas=_url("CROSSWALK_PDS4_SCHEMAS", cls.pds4_schemas),
            allowed_hosts=_hosts("CROSSWALK_ALLOWED_HOSTS"),
            max_age=_number("CROSSWALK_MAX_AGE", cls.max_age),
            timeout=_number("CROSSWALK_TIMEOUT", cls.timeout, least=0.01),
            retries=int(_number("CROSSWALK_RETRIES", cls.retries)),
            backoff=_number("CROSSWALK_BACKOFF", cls.backoff),
        )


def _url(variable: str, default: str) -> str:
    url = os.environ.get(variable) or default
    try:
        parts = urlsplit(url)
        usable = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and not parts.query
    except ValueError:
        usable = False
    if not usable:
        raise UsageError(f"{variable} must be an http or https URL such as {default}, not {url!r}")
    return url


def _hosts(variable: str) -> tuple[str, ...]:
    hosts = tuple(os.environ.get(variable, "").replace(",", " ").split())
    if wrong := [host for host in hosts if "/" in host or "*" in host]:
        raise UsageError(f"{variable} must list hosts as name or name:port, not {wrong[0]!r}")
    return hosts


def _number(variable: str, default: float, least: float = 0) -> float:
    text = os.environ.get(variable)
    try:
        number = float(text or default)
    except ValueError:
        number = math.nan
    if not least <= number <= 1e9:
        raise UsageError(f"{variable} must be a number from {least} to a billion, not {text!r}")
    return number
