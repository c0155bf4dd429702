"""Pydantic models of SPASE."""

from crosswalk.spase.resources import Person, Spase
from crosswalk.spase.types import SpaseModel

__all__ = ["Person", "Spase", "SpaseModel"]
