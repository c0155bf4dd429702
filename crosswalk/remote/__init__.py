"""Fetches records by identifier from the SPASE registry and the PDS Search API."""

from crosswalk.remote.answers import is_identifier
from crosswalk.remote.fetching import Fetched, fetch
from crosswalk.remote.services import Services

__all__ = ["Fetched", "Services", "fetch", "is_identifier"]
