"""Reads the names in an author list, whether semicolons, commas or `and` separate them."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby

from crosswalk.identity.people.names import (
    Name,
    has_initials,
    is_initials,
    is_organisation,
    is_particle,
    is_suffix,
    read_name,
    words_of,
)
from crosswalk.memo import remembering

_OTHERS = re.compile(r",?\s*\b(?:et\.? all?|and others)\b\.?")
_OUTSIDE_BRACKETS = r"(?![^(]*\))"
_ENTRY_END = re.compile(rf"(?:;|: ){_OUTSIDE_BRACKETS}")
_COMMA = re.compile(rf",(?! ?(?:Inc|Ltd|LLC)\b){_OUTSIDE_BRACKETS}")
_AND = re.compile(rf"(?:&|\band\b){_OUTSIDE_BRACKETS}")
_LEADING_AND = re.compile(r"^(?:&|and\b)")

_BARE_WORDS = "With no initials, the commas could part people as well as the parts of one name."


@remembering
def leaves_out_others(text: str) -> bool:
    return bool(_OTHERS.search(" ".join(text.split())))


@lru_cache(maxsize=256)
def read_authors(text: str) -> tuple[Name, ...]:
    text = _OTHERS.sub("", " ".join(text.split()))
    entries = [entry for part in _ENTRY_END.split(text) if (entry := _LEADING_AND.sub("", part.strip()).strip(" ,"))]
    # Institutions are listed with their countries, and a firm's name need not say what it is.
    lists_institutions = any(entry.endswith(")") and is_organisation(entry) for entry in entries)
    names: list[Name] = []
    for entry in entries:
        if lists_institutions and entry.endswith(")") and not has_initials(entry) and "," not in entry:
            names.append(Name("", entry))
        else:
            names += _names_in(entry, is_one_of_several=len(entries) > 1)
    return tuple(names)


def _names_in(entry: str, *, is_one_of_several: bool) -> Iterator[Name]:
    """Yield the names in one entry. An organisation's name may hold commas, so only a clear person is split off."""
    clauses = [clause.strip() for part in re.split(r"\b(?=and the )", entry) for clause in _COMMA.split(part)]
    start = next((place for place, clause in enumerate(clauses) if _is_a_body(clause)), None)
    if start is not None and not any(map(has_initials, clauses[start:])):
        yield from _names_in(", ".join(clauses[:start]), is_one_of_several=False) if start else ()
        yield Name("", re.sub(r"^and (the )?", "", ", ".join(clauses[start:]).replace(", and the ", " and the ")))
        return
    for run in _AND.split(entry):
        pieces = [piece.strip() for piece in _COMMA.split(run) if piece.strip()]
        for of_organisation, alike in groupby(pieces, _is_a_body):
            if of_organisation:
                yield Name("", ", ".join(alike).removeprefix("the "))
            else:
                yield from _people(list(alike), is_one_of_several)


def _people(pieces: list[str], is_one_of_several: bool) -> Iterator[Name]:
    """Group pieces into people. A comma may separate two people, or one person's family and given names."""
    groups: list[list[str]] = []
    for place, piece in enumerate(pieces, 1):
        if groups and _continues(groups[-1], piece, is_one_of_several, is_last=place == len(pieces)):
            groups[-1].append(piece)
        else:
            groups.append([piece])
    for group in groups:
        name = read_name(", ".join(group))
        is_bare = [*map(_shape, group)][:3] == ["w", "w", "w"] and (len(group) > 3 or not is_one_of_several)
        yield name._replace(doubt=_BARE_WORDS) if is_bare else name


def _continues(group: list[str], piece: str, is_one_of_several: bool, *, is_last: bool) -> bool:
    shape, (first, *rest) = _shape(piece), [*filter(None, map(_shape, group))] or [""]
    if "w" not in shape:
        return True
    if rest:
        return shape == "w" and (is_last or is_one_of_several)
    if "I" in first and "w" in first:
        return False
    return first == "w" or shape == "w" or shape.endswith("I") or is_one_of_several


@remembering
def _shape(piece: str) -> str:
    """Return an I for each initial and a w for each other word. Suffixes, particles and brackets do not count."""
    words = words_of(piece.partition("(")[0])
    words = [word for word in words if not is_suffix(word) and not (is_particle(word) and len(words) > 1)]
    return "".join("I" if is_initials(word) else "w" for word in words)


@remembering
def _is_a_body(piece: str) -> bool:
    """Tell whether a piece names an organisation. A single word, even Service, is more likely a family name."""
    return is_organisation(piece) and not (piece.isalpha() and piece.istitle())
