"""A vocabulary's terms in one direction, each with a short key that stands for it in an address or a cookie."""

from dataclasses import dataclass
from functools import lru_cache
from hashlib import sha256

from crosswalk.coverage import kind_of
from crosswalk.engine.vocabulary import Pair, Term, Vocabulary
from crosswalk.report import Field
from crosswalk.standards import STANDARD_NAMES, Standard, other
from crosswalk.translation.mappings import Mappings

from .rule_outline import vocabularies_by_element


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
    def loss(self) -> str | None:
        """Why the term does not survive the way there and back, if so."""
        return self.pair.reason if self.target is None else self.vocabulary.translate(self.term, self.towards)[1]

    def targets(self) -> dict[str, Term]:
        """What it could be sent to instead, by key: every term of the other side that has parts of a known kind."""
        if self.towards == "spase" and self.vocabulary.spase_terms:
            terms: list[Term] = [{"value": name} for name in self.vocabulary.spase_terms]
        else:
            kinds = [term.keys() for term in self.written()]
            read = (pair.terms[self.towards] for pair in self.vocabulary.pairs(other(self.towards)))
            terms = [*self.written(), *(term for term in read if term.keys() in kinds)]
        return {target_key(term): term for term in sorted(terms, key=lambda term: list(map(str.lower, term.values())))}

    def written(self) -> list[Term]:
        """The targets that some term already has, and so are known to be allowed."""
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
    """The vocabulary term that a source field holds, if a rule reads it as one."""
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
