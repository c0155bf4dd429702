"""Searches long lists, narrows them by facets, and shows them a page at a time."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import compress
from typing import Generic, NamedTuple, TypeVar
from urllib.parse import quote, urlencode

from flask import request
from werkzeug.datastructures import MultiDict

from ..runs.indexed_report import ListedRecord

_Item = TypeVar("_Item")
_Value = TypeVar("_Value")
_SIZE = 50
_OPTIONS_SHOWN = 200
_OF_ONE_VIEW = ("at", "page", "step", "all", "answer")


class Page(Generic[_Item]):
    """One page of a list: the one that the request's `page` names, or that holds the item `at`, or the nearest."""

    def __init__(self, items: Sequence[_Item]) -> None:
        self.total = len(items)
        self.last = max((self.total + _SIZE - 1) // _SIZE, 1)
        at = request.args.get("at", (request.args.get("page", 1, type=int) - 1) * _SIZE, type=int)
        self.at = max(min(at, self.total - 1), 0)
        self.number = self.at // _SIZE + 1
        self.start = (self.number - 1) * _SIZE
        self.items = items[self.start : self.start + _SIZE]


class Option(NamedTuple):
    value: str
    amount: int
    is_chosen: bool
    query: str
    """The query string that selects the option, or deselects it if it is selected."""


class Facet(NamedTuple):
    title: str
    options: list[Option]


Aspects = Mapping[str, tuple[str, Callable[[_Item], str]]]
"""For each facet's parameter, its title and the function that gives an item's value, which may be empty."""


def kept_parameters() -> MultiDict[str, str]:
    """Return the request's parameters that define the list, without those that pick a place in it."""
    return MultiDict([(name, value) for name, value in request.args.items(multi=True) if name not in _OF_ONE_VIEW])


def url_with(**changes: object) -> str:
    """Return this list's address with some parameters changed."""
    return f"{quote(request.script_root + request.path)}?{_query(changes)}".rstrip("?")


def _query(changes: Mapping[str, object]) -> str:
    parameters = {**kept_parameters().to_dict(flat=False), **changes}
    return urlencode({name: value for name, value in parameters.items() if value is not None}, doseq=True)


def searched(items: Iterable[_Item], text_of: Callable[[_Item], str]) -> list[_Item]:
    """Select the items whose text holds every word of the request's `q`."""
    words = set(request.args.get("q", "").lower().split())
    return [item for item in items if not words or all(map(text_of(item).lower().__contains__, words))]


def record_aspects(entry_of: Callable[[_Item], ListedRecord]) -> Aspects[_Item]:
    aspects = {
        "project": ("Mission or provider", lambda item: entry_of(item).project[0]),
        "part": ("Part", lambda item: entry_of(item).project[1]),
        "type": ("Type", lambda item: entry_of(item).type),
    }
    if "project" not in request.args and "part" not in request.args:
        del aspects["part"]
    return aspects


def faceted(items: Iterable[_Item], aspects: Aspects[_Item]) -> tuple[list[_Item], list[Facet]]:
    """Select the items that match every facet. A facet's counts are of the items that match all the other facets."""
    chosen = {name: request.args.getlist(name) for name in aspects}
    counts = {name: Counter(dict.fromkeys(chosen[name], 0)) for name in aspects}
    items = list(items)
    columns = {name: list(map(value_of, items)) for name, (_, value_of) in aspects.items()}
    passes = {name: [value in wanted for value in columns[name]] for name, wanted in chosen.items() if wanted}

    def through(values: list[_Value], but: str = "") -> Iterable[_Value]:
        others = [each for name, each in passes.items() if name != but]
        return compress(values, map(all, zip(*others, strict=True))) if others else values

    kept = list(through(items))
    for name, values in columns.items():
        counts[name].update(through(values, but=name))
    facets = [Facet(title, _options(name, counts[name], chosen[name])) for name, (title, _) in aspects.items()]
    return kept, [facet for facet in facets if facet.options]


def _options(name: str, counts: Counter[str], chosen: list[str]) -> list[Option]:
    ranked = sorted(filter(None, counts), key=lambda value: (value not in chosen, -counts[value], value))
    others = _query({name: None})

    def toggled(value: str) -> str:
        return f"{others}&{urlencode({name: sorted({*chosen} ^ {value})}, doseq=True)}".strip("&")

    return [Option(value, counts[value], value in chosen, toggled(value)) for value in ranked[:_OPTIONS_SHOWN]]
