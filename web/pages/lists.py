"""Long lists: searched, narrowed by facets, and shown a page at a time."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar
from urllib.parse import quote, urlencode

from flask import request
from werkzeug.datastructures import MultiDict

from ..runs.indexed_report import Entry

_Item = TypeVar("_Item")
_SIZE = 50
_OPTIONS_SHOWN = 200
_OF_ONE_VIEW = ("at", "page", "step", "all", "answer")


class Page(Generic[_Item]):
    """The part that the request's `page` asks for, or the one with the item `at`, or the nearest that exists."""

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
    toggled: dict[str, list[str]]
    """The parameter that chooses it, or lets it go."""


class Facet(NamedTuple):
    title: str
    options: list[Option]


Aspects = Mapping[str, tuple[str, Callable[[_Item], str]]]
"""For each facet's parameter, its title and an item's value. An item may have none."""


def kept_parameters() -> MultiDict[str, str]:
    """Those that make the list, without those that pick a place in it."""
    return MultiDict([(name, value) for name, value in request.args.items(multi=True) if name not in _OF_ONE_VIEW])


def url_with(path: str = "", /, **changes: object) -> str:
    """This list's address with some parameters changed, or another's with only those."""
    parameters = changes if path else {**kept_parameters().to_dict(flat=False), **changes}
    query = urlencode({name: value for name, value in parameters.items() if value is not None}, doseq=True)
    return f"{path or quote(request.script_root + request.path)}?{query}".rstrip("?")


def searched(items: Iterable[_Item], text_of: Callable[[_Item], str]) -> list[_Item]:
    """Those whose text holds every word of the request's `q`."""
    words = set(request.args.get("q", "").lower().split())
    return [item for item in items if not words or all(map(text_of(item).lower().__contains__, words))]


def record_aspects(entry_of: Callable[[_Item], Entry]) -> Aspects[_Item]:
    aspects = {
        "project": ("Project", lambda item: entry_of(item).project[0]),
        "part": ("Within the project", lambda item: entry_of(item).project[1]),
        "type": ("Type", lambda item: entry_of(item).type),
    }
    if "project" not in request.args and "part" not in request.args:
        del aspects["part"]
    return aspects


def faceted(items: Iterable[_Item], aspects: Aspects[_Item]) -> tuple[list[_Item], list[Facet]]:
    """The items that have a chosen value of every facet. Each facet counts those that the others let through."""
    chosen = {name: request.args.getlist(name) for name in aspects}
    counts = {name: Counter(dict.fromkeys(chosen[name], 0)) for name in aspects}
    kept = []
    for item in items:
        values = {name: value_of(item) for name, (_, value_of) in aspects.items()}
        against = [name for name, value in values.items() if chosen[name] and value not in chosen[name]]
        if not against:
            kept.append(item)
        for name in (against or aspects) if len(against) < 2 else ():
            counts[name][values[name]] += 1
    facets = [Facet(title, _options(name, counts[name], chosen[name])) for name, (title, _) in aspects.items()]
    return kept, [facet for facet in facets if facet.options]


def _options(name: str, counts: Counter[str], chosen: list[str]) -> list[Option]:
    ranked = sorted(filter(None, counts), key=lambda value: (value not in chosen, -counts[value], value))
    return [
        Option(value, counts[value], value in chosen, {name: sorted({*chosen} ^ {value})})
        for value in ranked[:_OPTIONS_SHOWN]
    ]
