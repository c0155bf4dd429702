"""A vocabulary is a list of graded pairs of terms. In each direction, exactly one pair translates a term."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Literal, get_args

from crosswalk.engine.mapping_file import Entry
from crosswalk.memo import remembering
from crosswalk.models.values import UnfitError, fold, quoted
from crosswalk.spase import terms as spase_terms
from crosswalk.standards import STANDARD_NAMES, Standard, other

Match = Literal["exact", "close", "broad", "narrow", "none"]
Term = Mapping[str, str]
"""A term's parts. A simple term has the one part `value`."""

_Key = frozenset[tuple[str, str]]


@dataclass(frozen=True, eq=False)
class Pair:
    terms: dict[Standard, Term]
    """The term in each standard. With the match `none`, only one standard has a term."""
    match: Match
    reason: str | None
    towards: tuple[Standard, ...]
    """The standards that this pair is used to write."""
    entry: Entry

    @classmethod
    def of(cls, entry: Entry) -> "Pair":
        sides: list[Standard] = [side for side in STANDARD_NAMES if side in entry]
        if len(sides) != (1 if entry["match"] == "none" else 2):
            raise entry.error("a pair needs both `spase` and `pds4`, and `match: none` exactly one of them")
        if entry["match"] != "exact" and not entry.get("reason"):
            raise entry.error(f"`match: {entry['match']}` needs a `reason`")
        terms = {side: as_term(entry[side]) for side in sides}
        towards = tuple(other(side) for side in sides if entry.get("only") in (None, f"to_{other(side)}"))
        return cls(terms, entry["match"], entry.get("reason"), towards, entry)


class Vocabulary:
    def __init__(self, layers: list[Entry]) -> None:
        """Merge the layers. A later layer's pair replaces an earlier pair for the same term."""
        header = {key: value for layer in layers for key, value in layer.items()}
        self.name: str = header["vocabulary"]
        self.title: str = header.get("title", self.name)
        self.description: str = header.get("description", "")
        self.spase_terms: tuple[str, ...] = ()
        if list_name := header.get("spase_terms"):
            self.spase_terms = get_args(getattr(spase_terms, list_name, None))
            if not self.spase_terms:
                raise layers[-1].error(f"SPASE has no term list named {list_name}")
        self._towards: dict[Standard, dict[_Key, Pair]] = {"spase": {}, "pds4": {}}
        self.pds4_term = remembering(self._pds4_term)
        self._translate = lru_cache(maxsize=1024)(self._work_out)
        for layer in layers:
            self._lay([Pair.of(entry) for entry in layer["terms"]])

    def pairs(self, towards: Standard) -> list[Pair]:
        """List the pairs that are used to write one standard."""
        return list(self._towards[towards].values())

    def directions(self) -> dict[Pair, list[Standard]]:
        """Map each pair in use, in file order, to the standards that it writes.

        An overlay may have replaced a pair in one direction only.
        """
        found: dict[Pair, list[Standard]] = {}
        for towards in reversed(STANDARD_NAMES):
            for pair in self.pairs(towards):
                found.setdefault(pair, []).append(towards)
        return dict(sorted(found.items(), key=lambda use: (use[0].entry.file, use[0].entry.line)))

    def find(self, term: Term, towards: Standard) -> Pair | None:
        return self._towards[towards].get(_folded(tuple(term.items())))

    def _pds4_term(self, spase_term: str) -> Term:
        """Return the PDS4 term for a SPASE term, or an empty one if there is none."""
        pair = self.find({"value": spase_term}, "pds4")
        return pair.terms.get("pds4", {}) if pair else {}

    def pds4_terms(self, spase_term: str) -> list[Term]:
        """List every PDS4 term that a SPASE term may become, by its pair or by one of the pair's exceptions."""
        pair = self.find({"value": spase_term}, "pds4")
        entries = (pair.entry, *pair.entry.get("except", ())) if pair else ()
        return [as_term(entry["pds4"]) for entry in entries if "pds4" in entry]

    def nearest(self, term: Term, towards: Standard) -> Pair | None:
        """Find the pair for a term.

        If no pair has exactly its parts, take the pair with the most parts that all agree with the term, or else the
        only pair that has all the term's parts.
        """
        if pair := self.find(term, towards):
            return pair
        given = _key(term)
        agreeing = [(key, pair) for key, pair in self._towards[towards].items() if key < given]
        if agreeing:
            return max(agreeing, key=lambda found: len(found[0]))[1]
        candidates = [pair for key, pair in self._towards[towards].items() if given < key]
        return candidates[0] if len(candidates) == 1 else None

    def translate(self, term: Term, towards: Standard) -> tuple[Term, str | None]:
        """Return the target standard's term, and the reason if converting back would not restore the source term."""
        return self._translate(tuple(term.items()), towards)

    def _work_out(self, parts: tuple[tuple[str, str], ...], towards: Standard) -> tuple[Term, str | None]:
        term = dict(parts)
        pair = self.nearest(term, towards)
        if pair is None:
            raise UnfitError(f"{quoted(' / '.join(term.values()))} is not in the vocabulary {self.name}.")
        if pair.match == "none":
            raise UnfitError(pair.reason)
        result = pair.terms[towards]
        if pair.match != "exact":
            return result, pair.reason
        back = self.nearest(result, other(towards))
        returned = back.terms.get(other(towards)) if back else None
        if returned == term:
            return result, None
        return (
            result,
            f"The term comes back as {' / '.join(returned.values())}."
            if returned
            else "The term cannot be converted back.",
        )

    def mentioned(self, text: str, towards: Standard) -> Pair | None:
        """Find the pair whose `mentions` occur in a text. Return None if the text mentions several pairs."""
        if not self._mentions:
            return None
        found = {self._mentions[fold(match[0].replace("_", ""))] for match in self._mention_pattern.finditer(text)}
        return pair if len(found) == 1 and towards in (pair := found.pop()).terms else None

    def by_extension(self, extension: str) -> Pair | None:
        return next((pair for pair in self.pairs("pds4") if extension in pair.entry.get("extensions", ())), None)

    def _lay(self, pairs: Iterable[Pair]) -> None:
        claimed: set[tuple[Standard, _Key]] = set()
        later = spase_terms.LATER_TERMS.get(self.spase_terms, ())
        spellings = {fold(term): term for term in (*self.spase_terms, *later)}
        for pair in pairs:
            term = pair.terms.get("spase", {}).get("value")
            if term and fold(term) in spellings:
                pair.terms["spase"] = {"value": spellings[fold(term)]}
            elif term and spellings and not pair.entry.get("retired"):
                raise pair.entry.error(f"{term} is not a SPASE term of {self.name}; for an old one say `retired: true`")
            for towards in pair.towards:
                key = _key(pair.terms[other(towards)])
                if (towards, key) in claimed:
                    raise pair.entry.error(f"another pair already takes this term to {towards}; give one an `only`")
                claimed.add((towards, key))
                if replaced := self._towards[towards].get(key):
                    # How a term is recognised does not change with where it is sent.
                    for clue in ("mentions", "extensions"):
                        pair.entry.setdefault(clue, replaced.entry.get(clue, []))
                self._towards[towards][key] = pair

    @cached_property
    def _phrases(self) -> dict[str, Pair]:
        pairs = (*self.pairs("pds4"), *self.pairs("spase"))
        return {phrase: pair for pair in pairs for phrase in pair.entry.get("mentions", ())}

    @cached_property
    def _mentions(self) -> dict[str, Pair]:
        return {fold(phrase.replace("_", "")): pair for phrase, pair in self._phrases.items()}

    @cached_property
    def _mention_pattern(self) -> re.Pattern[str]:
        """The pattern matches whole words, the longest phrase first. An acronym must be in capitals."""
        choices = (
            ("(?:{})" if phrase.isupper() else "(?i:{})").format(r"[\s_]+".join(map(re.escape, phrase.split())))
            for phrase in sorted(self._phrases, key=len, reverse=True)
        )
        return re.compile(rf"(?<![A-Za-z0-9])(?:{'|'.join(choices)})(?![A-Za-z0-9])", re.ASCII)


def as_term(written: str | Term) -> Term:
    return {"value": written} if isinstance(written, str) else written


def term_label(term: Term) -> str:
    return "; ".join(value if part == "value" else f"{part}: {value}" for part, value in term.items())


def _key(term: Term) -> _Key:
    return _folded(tuple(term.items()))


@lru_cache(maxsize=4096)
def _folded(parts: tuple[tuple[str, str], ...]) -> _Key:
    return frozenset((part, fold(value)) for part, value in parts)
