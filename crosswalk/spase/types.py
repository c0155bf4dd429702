"""The value types of SPASE, and its way of naming elements."""

from typing import Annotated

from crosswalk.models.base import Model
from crosswalk.models.values import NUMBER, DateTime, Text, Token

Line = Annotated[str, Text()]
Prose = Annotated[str, Text(lines=True)]
Id = Annotated[str, Token("a SPASE identifier", r"[^:\n]+://[^/\n]+/.+")]
Url = Annotated[str, Token("a URL", r".+")]
_URI_TEXT = r"(?:[^\n%#\[\]]|%[0-9A-Fa-f]{2})*"
Uri = Annotated[str, Token("a URI", rf"(?:[A-Za-z][A-Za-z0-9+.-]*:{_URI_TEXT}|[^:\n%#\[\]]+)(?:#{_URI_TEXT})?")]
_TIME = r"-?\d{4,}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?"
Time = Annotated[str, DateTime(_TIME, leap_seconds=False)]
StopTime = Annotated[str, DateTime(_TIME, leap_seconds=False, end=True)]
Number = Annotated[str, Token("a number", NUMBER)]
Sizes = Annotated[str, Token("a list of whole numbers", r"[0-9]+(?: [0-9]+)*")]


def _in_order(*pieces: str) -> str:
    """Return a pattern for one or more of the pieces, in their order."""
    return "|".join(piece + "".join(f"(?:{later})?" for later in pieces[n + 1 :]) for n, piece in enumerate(pieces))


_CLOCK = f"T(?:{_in_order('[0-9]+H', '[0-9]+M', r'[0-9]+(?:[.][0-9]+)?S')})"
Duration = Annotated[str, Token("an ISO 8601 duration", f"-?P(?:{_in_order('[0-9]+Y', '[0-9]+M', '[0-9]+D', _CLOCK)})")]


class SpaseModel(Model):
    @classmethod
    def tag_of(cls, field: str, is_container: bool) -> str:
        acronyms = ("id", "url", "uri", "doi", "mime", "ror", "ucd")
        return "".join(word.upper() if word in acronyms else word.title() for word in field.split("_"))
