"""Merge the authors of several collections, so that a bundle lists each author once."""

import re
from collections.abc import Iterable

from crosswalk.models.values import fold
from crosswalk.pds4.areas import Organization, People, Person


def each_once(lists: Iterable[People]) -> tuple[list[Person], list[Organization]]:
    """Return the people and the organisations in the order in which they first appear, without their ranks.

    "D. Larson" is merged into "Davin Larson", unless another Larson's given name also starts with D.
    """
    lists = list(lists)
    by_name: dict[tuple[str, tuple[str, ...]], Person] = {}
    for person in (person for people in lists for person in people.person):
        by_name.setdefault((fold(person.family_name), _given_names(person)), person)
    families: dict[str, list[tuple[str, ...]]] = {}
    for family, given in by_name:
        families.setdefault(family, []).append(given)
    persons = dict.fromkeys((family, _fullest(given, families[family])) for family, given in by_name)
    organizations = {fold(each.organization_name): each for people in reversed(lists) for each in people.organization}
    in_order = dict.fromkeys(fold(each.organization_name) for people in lists for each in people.organization)
    return (
        [by_name[name].model_copy(update={"sequence_number": None}) for name in persons],
        [organizations[name].model_copy(update={"sequence_number": None}) for name in in_order],
    )


def _given_names(person: Person) -> tuple[str, ...]:
    return tuple(re.findall(r"\w+", person.given_name.lower()))


def _fullest(given: tuple[str, ...], namesakes: list[tuple[str, ...]]) -> tuple[str, ...]:
    """Return the fullest form of some given names, if all the forms that they may stand for agree with each other."""
    alike = [other for other in namesakes if _agree(given, other)]
    if all(_agree(first, second) for first in alike for second in alike):
        return max(alike, key=lambda names: len("".join(names)))
    return given


def _agree(first: tuple[str, ...], second: tuple[str, ...]) -> bool:
    return all(a == b or a == b[0] or b == a[0] for a, b in zip(first, second, strict=False))
