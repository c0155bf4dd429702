"""Checks SPASE records, PDS4 labels and whole deliveries, and always reports which checks ran."""

from crosswalk.validation.results import Finding, Result, Skipped, Validation
from crosswalk.validation.runner import validate

__all__ = ["Finding", "Result", "Skipped", "Validation", "validate"]
