"""A visitor's own targets for terms. They are kept in a cookie, so they cannot reach another visitor."""

from dataclasses import dataclass
from functools import lru_cache
from hashlib import sha256
from typing import Any

import yaml
from flask import request
from werkzeug import Response
from werkzeug.exceptions import BadRequest

from crosswalk.coverage import kind_of
from crosswalk.engine.mapping_file import FORMAT
from crosswalk.engine.overlay import Overlay
from crosswalk.engine.vocabulary import Pair, Term, Vocabulary, as_term
from crosswalk.mapping.mappings import Mappings
from crosswalk.reading.sources import Source
from crosswalk.report import Field
from crosswalk.standards import STANDARD_NAMES, Standard, other

from .rule_index import vocabularies_by_element

GRADES = ("exact", "close", "broad", "narrow")

_COOKIE = "crosswalk-choices"
_COOKIE_SECONDS = 90 * 24 * 60 * 60
_FIT_IN_A_COOKIE = 120


@dataclass(frozen=True)
class SourceTerm:
    vocabulary: Vocabulary
    towards: Standard
    pair: Pair

    @property
    def key(self) -> str:
        return _digest(self.vocabulary.name, self.towards, self.term)

    @property
    def term(self) -> Term:
        return self.pair.terms[other(self.towards)]

    @property
    def target(self) -> Term | None:
        return self.pair.terms.get(self.towards)

    @property
    def exceptions(self) -> list[Term]:
        """The other targets that the term has when a record meets one of the pair's exceptions."""
        found = (as_term(each[self.towards]) for each in self.pair.entry.get("except", ()) if self.towards in each)
        return [term for term in found if term != self.target]

    @property
    def loss(self) -> str | None:
        """Why the term would not come back unchanged from the other standard, if it would not."""
        return self.pair.reason if self.target is None else self.vocabulary.translate(self.term, self.towards)[1]

    def targets(self) -> dict[str, Term]:
        """List by key the terms that could be the target: those with the same parts as a target that is in use."""
        if self.towards == "spase" and self.vocabulary.spase_terms:
            terms: list[Term] = [{"value": name} for name in self.vocabulary.spase_terms]
        else:
            kinds = [term.keys() for term in self.written()]
            read = (pair.terms[self.towards] for pair in self.vocabulary.pairs(other(self.towards)))
            terms = [*self.written(), *(term for term in read if term.keys() in kinds)]
        return {target_key(term): term for term in sorted(terms, key=lambda term: list(map(str.lower, term.values())))}

    def written(self) -> list[Term]:
        """List the targets that some term already has, which are therefore known to be valid."""
        return [pair.terms[self.towards] for pair in self.vocabulary.pairs(self.towards) if self.towards in pair.terms]


def target_key(term: Term) -> str:
    return _digest(term)


def terms_of(vocabulary: Vocabulary, towards: Standard) -> list[SourceTerm]:
    return [SourceTerm(vocabulary, towards, pair) for pair in vocabulary.pairs(towards)]


@lru_cache(maxsize=4)
def terms_by_key(mappings: Mappings) -> dict[str, SourceTerm]:
    vocabularies = mappings.vocabularies()
    return {term.key: term for each in vocabularies for towards in STANDARD_NAMES for term in terms_of(each, towards)}


def term_in(mappings: Mappings, standard: Standard, field: Field) -> SourceTerm | None:
    """Find the vocabulary term that a source field holds, if a rule reads the field as one."""
    element = kind_of(field["path"]).rpartition("/")[2]
    names = vocabularies_by_element(mappings).get((standard, element), ())
    for vocabulary in filter(None, map(mappings.vocabulary, names)):
        for pair in vocabulary.pairs(other(standard)):
            if list(pair.terms[standard].values()) == [field["value"]]:
                return SourceTerm(vocabulary, other(standard), pair)
    return None


def _digest(*parts: str | Term) -> str:
    plain = [part if isinstance(part, str) else sorted(part.items()) for part in parts]
    return sha256(repr(plain).encode()).hexdigest()[:10]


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
"""A visitor's choices, by the key of the source term."""


def make_choice(source: SourceTerm, target: str, match: str) -> Choice | None:
    term = source.targets().get(target)
    return Choice(source, term, match) if term and match in GRADES else None


def read_choices(mappings: Mappings) -> Choices:
    """Read the choices from the cookie, ignoring any term that the mappings do not list."""
    choices, terms = {}, terms_by_key(mappings)
    for text in request.cookies.get(_COOKIE, "").split(".")[:_FIT_IN_A_COOKIE]:
        key, target, match, *_ = *text.split("-"), "", ""
        if key in terms and (choice := make_choice(terms[key], target, match)):
            choices[key] = choice
    return choices


def keep_choices(response: Response, choices: Choices) -> Response:
    if len(choices) > _FIT_IN_A_COOKIE:
        raise BadRequest(f"A browser holds {_FIT_IN_A_COOKIE} choices. Download them as an overlay, then undo all.")
    text = ".".join(f"{key}-{target_key(choice.target)}-{choice.match}" for key, choice in choices.items())
    response.set_cookie(_COOKIE, text, max_age=_COOKIE_SECONDS if text else 0, httponly=True, samesite="Lax")
    return response


def as_overlay(choices: Choices) -> Overlay:
    """Write the choices as an overlay, with a file for each vocabulary."""
    entries: dict[str, list[dict[str, Any]]] = {}
    for _, choice in sorted(choices.items()):
        entries.setdefault(choice.source.vocabulary.name, []).append(choice.as_entry())
    return tuple(
        Source(f"{name}.yaml", _dump({"format": FORMAT, "vocabulary": name, "terms": terms}))
        for name, terms in sorted(entries.items())
    )


def _dump(content: dict[str, Any]) -> bytes:
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, width=120).encode()
