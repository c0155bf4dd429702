"""Literature references that have no URL. SPASE has no element for them, so they are kept as notes."""

from collections.abc import Iterator

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.mapping.translation import Translation

_DOI, _DESCRIPTION = " | DOI: ", " | About: "


def _to_note(given: RuleInput, _: Translation) -> Iterator[Row]:
    parts = (("", "text"), (_DOI, "doi"), (_DESCRIPTION, "description"))
    yield Row({"value": "".join(mark + " ".join(given[part].split()) for mark, part in parts if given[part])})


def _from_note(given: RuleInput, _: Translation) -> Iterator[Row]:
    citation, _mark, description = " ".join(given["value"].split()).partition(_DESCRIPTION)
    # A DOI is in the note only if it is malformed, and a label may not have such a one.
    yield Row({"text": citation.partition(_DOI)[0], "description": description})


TRANSFORMS = {
    "literature": Transform(
        summary="A citation and its description as one note, in a form that can be taken apart again.",
        to_pds4=_from_note,
        to_spase=_to_note,
        parts="text doi description",
    )
}
