"""Convert metadata both ways between SPASE and PDS4, and report every field that could not be mapped."""

from crosswalk import pds4, spase
from crosswalk.errors import CrosswalkError, MappingError, OutputError, RecordError, UsageError
from crosswalk.questions.open_questions import OpenQuestion
from crosswalk.reading.sources import Source
from crosswalk.report import ReportLine, read_report
from crosswalk.run.asking import accept_suggestions, open_questions
from crosswalk.run.convert import Conversion, convert
from crosswalk.serialization.dumping import dump
from crosswalk.serialization.loading import load
from crosswalk.version import __version__

__all__ = [
    "Conversion",
    "CrosswalkError",
    "MappingError",
    "OpenQuestion",
    "OutputError",
    "RecordError",
    "ReportLine",
    "Source",
    "UsageError",
    "__version__",
    "accept_suggestions",
    "convert",
    "dump",
    "load",
    "open_questions",
    "pds4",
    "read_report",
    "spase",
]
