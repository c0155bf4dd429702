"""The value types of PDS4, and its way of naming elements."""

from typing import Annotated

from crosswalk.models.base import Model, Unit
from crosswalk.models.values import NUMBER, AsciiUrl, Date, DateTime, Text, Token

_LID = r"urn(?::[a-z0-9._-]+){3,5}"
_VID = r"[0-9]+\.[0-9]+"
_TIME = r"-?\d{4}(-\d\d(-\d\d(T\d\d(:\d\d(:\d\d(\.\d+)?)?)?)?)?)?Z?"
LID = Token("a LID of lower-case letters, digits and ._-", _LID, 255)
VID = Token("a version such as 1.0", _VID)

Line = Annotated[str, Text(max_length=255)]
AsciiLine = Annotated[str, Text(ascii_only=True, max_length=255)]
LongLine = Annotated[str, Text()]
LongAsciiLine = Annotated[str, Text(ascii_only=True)]
Prose = Annotated[str, Text(lines=True)]
AsciiProse = Annotated[str, Text(lines=True, ascii_only=True)]
Lid = Annotated[str, LID]
Vid = Annotated[str, VID]
LidVid = Annotated[str, Token("a LID with a version", f"{_LID}::{_VID}", 255)]
Doi = Annotated[str, Token("a DOI", r"10\.\S+/\S+")]
Url = Annotated[str, AsciiUrl(max_length=255)]
FileName = Annotated[str, Token("a PDS4 file name", r"[a-zA-Z0-9][a-zA-Z0-9_.-]*\.[a-zA-Z0-9]+", 255)]
Md5 = Annotated[str, Token("an MD5 checksum", r"[0-9a-fA-F]{32}")]
Count = Annotated[str, Token("a whole number", r"[0-9]{1,19}")]
Real = Annotated[str, Token("a number", NUMBER)]
Bytes = Annotated[Count, Unit("byte")]
Time = Annotated[str, DateTime(_TIME, leap_seconds=True)]
StopTime = Annotated[str, DateTime(_TIME, leap_seconds=True, end=True)]
Day = Annotated[str, Date()]
StopDay = Annotated[str, Date(end=True)]
Year = Annotated[str, Date(year_only=True)]


class Pds4Model(Model):
    @classmethod
    def tag_of(cls, field: str, is_container: bool) -> str:
        return field.title() if is_container else field
