"""The pages and the HTTP API."""

from .app import create_app

__all__ = ["create_app"]
