"""The licenses that archives commonly use, as the SPDX list names them."""

import re
from typing import NamedTuple

SPDX_SITE = "https://spdx.org/licenses/"


class License(NamedTuple):
    identifier: str
    name: str
    pattern: str
    """Finds other spellings of the license in a text that has only its lower-case letters and digits."""

    @property
    def url(self) -> str:
        return f"{SPDX_SITE}{self.identifier}.html"


def _creative_commons(code: str, words: str, version: str) -> License:
    name = f"Creative Commons Attribution {words} {version} {'International' if version == '4.0' else ''}"
    # The version follows the code and the words directly, so that CC BY is not found in CC BY-NC.
    pattern = "|".join(_letters(f"{start}{version}") for start in (f"licenses{code}", f"commonsattribution{words}"))
    return License(f"CC-{code}-{version.replace(' ', '-')}", " ".join(name.split()), pattern)


def _letters(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.lower())


LICENSES = (
    License("CC0-1.0", "Creative Commons Zero v1.0 Universal", "cc0|commonszero|publicdomainzero"),
    _creative_commons("BY", "", "4.0"),
    _creative_commons("BY-SA", "Share Alike", "4.0"),
    _creative_commons("BY-NC", "Non Commercial", "4.0"),
    _creative_commons("BY-ND", "No Derivatives", "4.0"),
    _creative_commons("BY-NC-SA", "Non Commercial Share Alike", "4.0"),
    _creative_commons("BY-NC-ND", "Non Commercial No Derivatives", "4.0"),
    _creative_commons("BY", "", "3.0 IGO"),
    _creative_commons("BY-SA", "Share Alike", "3.0 IGO"),
    _creative_commons("BY-NC", "Non Commercial", "3.0 IGO"),
    License("Apache-2.0", "Apache License 2.0", "apachelicense(version)?20"),
    License("ODC-By-1.0", "Open Data Commons Attribution License v1.0", "opendatacommonsattribution"),
)


def license_in(text: str) -> License | None:
    """Return the license that a text names, or None if it names none of the known ones, or several."""
    letters = _letters(text)
    found = [known for known in LICENSES if re.search(f"{_letters(known.identifier)}|{known.pattern}", letters)]
    return found[0] if len(found) == 1 else None


def license_called(identifier: str) -> License | None:
    """Return the license that has this SPDX identifier or address. Letter case does not matter."""
    spellings = ((known, (known.identifier.lower(), known.url.lower())) for known in LICENSES)
    return next((known for known, names in spellings if identifier.lower() in names), None)
