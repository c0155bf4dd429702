"""The options that supply what a source lacks, checked before any record is read."""

import re
from dataclasses import dataclass, fields

from crosswalk.errors import UsageError
from crosswalk.models.licenses import LICENSES, license_called
from crosswalk.models.times import read_time

_SPASE_ID = r"spase://[\w.-]+/[!-~][ -~]*"
_LICENSE_URL = r"https?://(?:[\w.~:/?@!$&'()*+,;=-]|%[0-9A-Fa-f]{2})+"
_FORMS = {
    "lid_prefix": (r"(?=.{,34}\Z)urn(:[a-z0-9._-]+){2}", "three short lower-case parts, such as urn:nasa:pds"),
    "authority": (r"[A-Za-z0-9]([\w.-]{,62}[A-Za-z0-9])?", "a name of letters, digits and ._-, such as NASA"),
    "contact": (_SPASE_ID, "a SPASE ID, such as spase://SMWG/Person/UNKNOWN"),
    "repository": (_SPASE_ID, "a SPASE ID, such as spase://SMWG/Repository/PDS/PPI"),
    "provenance": ("all|rewritten", "all or rewritten"),
    "base_url": (r"(https?|ftps?)://[!-~]+", "an http or ftp URL, such as https://example.org/data"),
}


@dataclass(frozen=True, kw_only=True)
class Options:
    lid_prefix: str | None = None
    authority: str | None = None
    contact: str | None = None
    repository: str | None = None
    base_url: str | None = None
    date: str | None = None
    metadata_license: str | None = None
    provenance: str | None = None

    @classmethod
    def of(cls, stated: dict[str, str]) -> "Options":
        """Rebuild the options from a report line. Keys that a later version adds are ignored."""
        return cls(**{option.name: stated.get(option.name) for option in fields(cls)})

    @property
    def wants_provenance(self) -> bool:
        """False if only the labels of rewritten data files should describe the conversion."""
        return self.provenance != "rewritten"

    def stated(self) -> dict[str, str]:
        return {name: value for name, value in vars(self).items() if value is not None}

    def __post_init__(self) -> None:
        for name, (pattern, expected) in _FORMS.items():
            value = getattr(self, name)
            if value is not None and not re.fullmatch(pattern, value, re.ASCII):
                raise UsageError(f"--{name.replace('_', '-')} must be {expected}, not {value!r}")
        given = self.metadata_license
        if given is not None and not (license_called(given) or re.fullmatch(_LICENSE_URL, given, re.ASCII)):
            known = ", ".join(each.identifier for each in LICENSES)
            raise UsageError(f"--metadata-license must be the URL of a license, or one of {known}; not {given!r}")
        if self.date is not None:
            try:
                read_time(self.date)
            except ValueError as error:
                raise UsageError(f"--date {self.date!r}: {error}") from None
