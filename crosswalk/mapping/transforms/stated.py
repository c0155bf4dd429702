"""What a curator states about a product."""

from collections.abc import Iterator

from crosswalk.engine.transform import Fact, Row, RuleInput, Transform
from crosswalk.mapping.translation import Translation


def _stated_author(given: RuleInput, translation: Translation) -> Iterator[Row]:
    family, is_person, first_names = given["value"].partition(", ")
    if bool(is_person) == (given.argument("of") == "people"):
        position = translation.answers("authors").index(given["value"]) + 1
        yield Row({"given": first_names, "family": family, "position": str(position)})


TRANSFORMS = {
    "stated_author": Transform(
        summary="An author that a curator has stated, if it is of the kind that `of` names: people or organizations.",
        to_pds4=_stated_author,
        parts="given family position of",
    )
}
FACTS = {"doi_stated": Fact("True if a curator has stated the DOI.", lambda it: bool(it.answers("doi")))}
