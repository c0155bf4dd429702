"""Pydantic models of SPASE."""

from crosswalk.spase.resources import Person, Spase, SpaseModel

__all__ = ["Person", "Spase", "SpaseModel"]
