"""The pages and the HTTP API."""

from crosswalk.web.app import create_app

__all__ = ["create_app"]
