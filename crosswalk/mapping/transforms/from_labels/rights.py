"""Licenses: the one that a label states for its product, and the one that a project states for its metadata."""

import re
from collections.abc import Iterator

from crosswalk.engine.transform import Fact, Row, RuleInput, Transform
from crosswalk.identity.carried import product_url
from crosswalk.identity.syntax import bare_lid
from crosswalk.mapping.translation import Translation
from crosswalk.models.licenses import SPDX_SITE, License, license_called, license_in
from crosswalk.models.values import UnfitError

_URL = re.compile(r"https?://[^\s<>\"]*[^\s<>\".,;)]")
_PARTS = "rights_uri rights_name rights_identifier rights_identifier_scheme scheme_uri"


def stated_rights(identifier_or_url: str) -> dict[str, str]:
    """Return the fields of a SPASE Rights element for the value of --metadata-license."""
    known = license_called(identifier_or_url)
    return _spdx_rights(known) if known else {"rights_uri": identifier_or_url}


def _spdx_rights(known: License) -> dict[str, str]:
    return dict(zip(_PARTS.split(), (known.url, known.name, known.identifier, "SPDX", SPDX_SITE), strict=True))


def _metadata_license(_: RuleInput, translation: Translation) -> Iterator[Row]:
    if stated := translation.facts["metadata_license"]:
        yield Row(stated_rights(stated))


def _license(given: RuleInput, _: Translation) -> Iterator[Row]:
    """SPASE requires an address: SPDX's for a known license, or else one in the text, or the license's product."""
    known = license_in(given["name"]) or license_in(given["description"])
    cited = _URL.search(f"{given['name']} {given['description']}")
    if not (known or cited or given["lid"]):
        raise UnfitError("SPASE requires the address of a license, and the label gives none.")
    url = cited[0] if cited else product_url(bare_lid(given["lid"]), is_document=True)
    rights = _spdx_rights(known) if known else {"rights_uri": url}
    yield Row({**rights, "rights_name": given["name"], "note": given["description"]})


TRANSFORMS = {
    "license": Transform(
        summary="A label's license as SPASE Rights, with its SPDX identifier if the license is a known one.",
        to_spase=_license,
        parts=f"name description lid note {_PARTS}",
    ),
    "metadata_license": Transform(
        summary="The value of --metadata-license as SPASE Rights.", to_spase=_metadata_license, parts=_PARTS
    ),
}
FACTS = {
    "metadata_license": Fact("--metadata-license", lambda translation: translation.context.options.metadata_license)
}
