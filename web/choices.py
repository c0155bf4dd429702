"""A visitor's own targets for terms. They live in the visitor's cookie, so the server has none to mix up."""

from dataclasses import dataclass
from typing import Any

import yaml
from flask import request
from werkzeug import Response
from werkzeug.exceptions import BadRequest

from crosswalk.engine.mapping_file import FORMAT
from crosswalk.engine.overlay import Overlay
from crosswalk.engine.vocabulary import Term
from crosswalk.reading.sources import Source
from crosswalk.standards import other
from crosswalk.translation.mappings import Mappings

from .terms import SourceTerm, target_key, terms_by_key

GRADES = ("exact", "close", "broad", "narrow")

_COOKIE = "crosswalk-choices"
_COOKIE_SECONDS = 90 * 24 * 60 * 60
_FIT_IN_A_COOKIE = 120


@dataclass(frozen=True)
class Choice:
    source: SourceTerm
    target: Term
    match: str

    def as_entry(self) -> dict[str, Any]:
        source = self.source
        sides = {other(source.towards): source.term, source.towards: self.target}
        entry: dict[str, Any] = {side: term.get("value", dict(term)) for side, term in sides.items()}
        entry |= {"match": self.match, "only": f"to_{source.towards}", "reason": "The curator chose this target."}
        return entry | ({"retired": True} if source.pair.entry.get("retired") else {})


Choices = dict[str, Choice]
"""By the key of the source term."""


def make_choice(source: SourceTerm, target: str, match: str) -> Choice | None:
    term = source.targets().get(target)
    return Choice(source, term, match) if term and match in GRADES else None


def read_choices(mappings: Mappings) -> Choices:
    """A cookie can name only listed terms. What the mappings no longer list is passed over."""
    choices, terms = {}, terms_by_key(mappings)
    for text in request.cookies.get(_COOKIE, "").split(".")[:_FIT_IN_A_COOKIE]:
        key, target, match, *_ = *text.split("-"), "", ""
        if key in terms and (choice := make_choice(terms[key], target, match)):
            choices[key] = choice
    return choices


def keep_choices(response: Response, choices: Choices) -> Response:
    if len(choices) > _FIT_IN_A_COOKIE:
        raise BadRequest(f"A browser holds {_FIT_IN_A_COOKIE} choices. Download them, and serve with --mappings.")
    text = ".".join(f"{key}-{target_key(choice.target)}-{choice.match}" for key, choice in choices.items())
    response.set_cookie(_COOKIE, text, max_age=_COOKIE_SECONDS if text else 0, httponly=True, samesite="Lax")
    return response


def as_overlay(choices: Choices) -> Overlay:
    """A file for each vocabulary, as `--mappings` reads it."""
    entries: dict[str, list[dict[str, Any]]] = {}
    for _, choice in sorted(choices.items()):
        entries.setdefault(choice.source.vocabulary.name, []).append(choice.as_entry())
    return tuple(
        Source(f"{name}.yaml", _dump({"format": FORMAT, "vocabulary": name, "terms": terms}))
        for name, terms in sorted(entries.items())
    )


def _dump(content: dict[str, Any]) -> bytes:
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=120).encode()
