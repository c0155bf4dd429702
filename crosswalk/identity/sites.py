"""Ground sites that several Observatory records describe, recognised by their name and position.

A network keeps its own record of each station, so one station may have four. PDS4 wants one Facility for it.
"""

import re
from bisect import bisect_left, bisect_right
from functools import cached_property
from itertools import takewhile
from math import cos, hypot, isfinite, radians
from typing import NamedTuple

from anyascii import anyascii

from crosswalk.identity.naming import shared_first
from crosswalk.reading.library import Library
from crosswalk.reading.records import Record

_NOT_THE_PLACE = re.compile(
    r"\b(?:the|(?:geo)?magnetic|geophysical|magnetometer|observatory|station|ground|site)\b|\([^)]*\)|,.*|[\W_]"
)
_NETWORK = re.compile(r"^(?:\d*[A-Z][A-Z\d-]+ )+(?=[A-Z][a-z])")
"""The acronyms before a place's name, as in MAGDAS Darwin station."""
_CODE = re.compile(r"\b[A-Z]{3,4}$")
_SAME_SITE = 0.25
"""The degrees of arc within which a site is the same. Records round a station's position, and stations move."""
_SAME_GROUNDS = 0.03
"""The same, where a name has a network's acronym. A network's station in a town is often not the town's observatory."""
_SAME_DISTRICT = 1.0
_SAME_COORDINATE = 0.02
_GEOGRAPHIC = ("", "GEO", "WGS84")


class Site(NamedTuple):
    id: str
    latitude: float
    longitude: float
    names_network: bool
    place: str
    """The name of the place alone, in a form that can be compared."""
    codes: frozenset[str]
    """The end of its ID and its station codes, in the same form."""

    def is_at(self, other: "Site") -> bool:
        return self.distance(other) <= (_SAME_GROUNDS if self.names_network or other.names_network else _SAME_SITE)

    def may_be(self, other: "Site") -> bool:
        """Tell whether the two are on the same grounds, or are near and have a name or a code in common."""
        is_named_alike = not self.codes.isdisjoint(other.codes) or self.place == other.place != ""
        return self.distance(other) <= (_SAME_SITE if is_named_alike else _SAME_GROUNDS)

    def distance(self, other: "Site") -> float:
        """Return the approximate distance in degrees of arc."""
        east = (self.longitude - other.longitude + 180) % 360 - 180
        return hypot(self.latitude - other.latitude, east * cos(radians((self.latitude + other.latitude) / 2)))

    def is_misplaced_copy(self, other: "Site") -> bool:
        """Tell whether two positions differ as a typing error makes them, and not as two places with one name do."""
        if (distance := self.distance(other)) <= _SAME_SITE or self.names_network or other.names_network:
            return False
        shares_a_number = any(
            abs(abs(mine) - abs(theirs)) < _SAME_COORDINATE
            for mine in (self.latitude, self.longitude)
            for theirs in (other.latitude, other.longitude)
        )
        return shares_a_number or distance < _SAME_DISTRICT


class Sites:
    """The records are read when the first site with a position is looked up."""

    def __init__(self, library: Library) -> None:
        self._library = library

    def main_record(self, observatory_id: str) -> str | None:
        """Return the other record whose Facility label serves for this site, if there is one."""
        main: list[Site] = []
        for site in self._with_the_name_of(observatory_id):
            near = next((other for other in main if site.is_at(other)), None)
            if site.id == observatory_id:
                return near.id if near else None
            if near is None:
                main.append(site)
        return None

    def contradicting(self, observatory_id: str) -> tuple[list[Site], bool]:
        """Return the records that put this site elsewhere, and whether they outnumber those that agree with it."""
        named = self._with_the_name_of(observatory_id)
        if (own := next((site for site in named if site.id == observatory_id), None)) is None:
            return [], False
        others = [site for site in named if own.is_misplaced_copy(site)]
        return others, len(others) > sum(map(own.is_at, named))

    def look_alikes(self, observatory_id: str) -> list[str]:
        """Return the earlier records that may be of this site. Position alone is no proof, since records copy it."""
        if (own := self._site_of(observatory_id)) is None:
            return []
        sites = self._by_latitude
        first = bisect_left(sites, own.latitude - _SAME_SITE, key=lambda site: site.latitude)
        last = bisect_right(sites, own.latitude + _SAME_SITE, key=lambda site: site.latitude)
        alike = shared_first(site.id for site in sites[first:last] if own.may_be(site))
        return list(takewhile(lambda other: other != own.id, alike))

    def _with_the_name_of(self, observatory_id: str) -> list[Site]:
        site = self._site_of(observatory_id)
        return self._by_name.get(site.place, []) if site else []

    def _site_of(self, observatory_id: str) -> Site | None:
        record = self._library.get(observatory_id)
        return _site(record) if record else None

    @cached_property
    def _sites(self) -> list[Site]:
        return list(filter(None, map(self._site_of, shared_first(self._library.identifiers("Observatory")))))

    @cached_property
    def _by_latitude(self) -> list[Site]:
        return sorted(self._sites, key=lambda site: site.latitude)

    @cached_property
    def _by_name(self) -> dict[str, list[Site]]:
        by_name: dict[str, list[Site]] = {}
        for site in self._sites:
            if site.place:
                by_name.setdefault(site.place, []).append(site)
        # The first record of a site gives its label, so one that is named for the place alone comes first.
        return {name: sorted(sites, key=lambda site: site.names_network) for name, sites in by_name.items()}


def _place_name(record: Record) -> str:
    name = _NETWORK.sub("", anyascii(record.element.value("ResourceHeader/ResourceName"))).lower()
    return _NOT_THE_PLACE.sub("", re.sub(r"\bsaint\b", "st", name))


def _degrees(text: str) -> float:
    """Read a latitude or a longitude. Some records write the hemisphere after it, as in 149.00E."""
    return float(text.rstrip("NSEW")) * (-1 if text.endswith(("S", "W")) else 1)


def _site(record: Record) -> Site | None:
    element = record.element
    try:
        position = _degrees(element.value("Location/Latitude")), _degrees(element.value("Location/Longitude"))
    except ValueError:
        return None
    is_geographic = element.value("Location/CoordinateSystemName") in _GEOGRAPHIC
    if not (is_geographic and any(position) and all(map(isfinite, position))):
        return None
    names_network = bool(_NETWORK.match(element.value("ResourceHeader/ResourceName")))
    codes = (code for name in element.values("ResourceHeader/AlternateName") for code in _CODE.findall(name))
    ending = record.id.rpartition("/")[2]
    return Site(record.id, *position, names_network, _place_name(record), frozenset(map(str.lower, (ending, *codes))))
