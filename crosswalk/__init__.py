"""Convert metadata both ways between SPASE and PDS4, and report every field that could not be mapped."""

from typing import TYPE_CHECKING

from crosswalk import pds4, spase
from crosswalk.coverage import Gap
from crosswalk.errors import CrosswalkError, MappingError, OutputError, RecordError, UsageError
from crosswalk.project import Project
from crosswalk.questions.open_questions import OpenQuestion
from crosswalk.reading.sources import Source
from crosswalk.report import ReportLine, read_report
from crosswalk.run.asking import accept_suggestions, open_questions
from crosswalk.run.convert import Conversion, convert
from crosswalk.run.gaps import gaps
from crosswalk.serialization.dumping import dump
from crosswalk.serialization.loading import load
from crosswalk.version import __version__

if TYPE_CHECKING:
    from crosswalk.publishing.publish import Publication, publish

__all__ = [
    "Conversion",
    "CrosswalkError",
    "Gap",
    "MappingError",
    "OpenQuestion",
    "OutputError",
    "Project",
    "Publication",
    "RecordError",
    "ReportLine",
    "Source",
    "UsageError",
    "__version__",
    "accept_suggestions",
    "convert",
    "dump",
    "gaps",
    "load",
    "open_questions",
    "pds4",
    "publish",
    "read_report",
    "spase",
]


def __getattr__(name: str) -> object:
    """Import publishing only when it is used. It brings in validation, which a conversion does not need."""
    if name not in ("Publication", "publish"):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from crosswalk.publishing import publish as module

    return getattr(module, name)
