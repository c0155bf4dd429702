"""Where and when data was taken: map bounds, cadences, an open end, and the measures of a telescope."""

import re
from collections.abc import Iterator
from decimal import Decimal

from crosswalk.engine.transform import Fact, Row, RuleInput, Transform
from crosswalk.mapping.translation import Translation
from crosswalk.models.units import in_unit
from crosswalk.models.values import UnfitError

_SIDES = ("south", "north", "west", "east")
_ONGOING = "ongoing"
_BODY_FIXED = "The bounds are on the target body. GEO is the only name that SPASE has for a frame that turns with one."
_ON_THE_BODY = "Degrees of latitude and east longitude on the target body."
_OF_TIME = re.compile(r"\b(time|epoch|utc|scet)\b", re.IGNORECASE)
_INTERVAL = r"(?<![\w.,/-])(\d+(?:\.\d+)?)[ -]?(ms|s|sec|second|min|minute|h|hr|hour|day)s?\.?"
_CADENCE_IN_WORDS = re.compile(
    rf"{_INTERVAL}[ -](?:time )?(?:averag\w+|avgs?|means?|resolution|cadence|sampl\w+)\b"
    rf"|\b(?:cadence|resolution) of {_INTERVAL}\b",
    re.IGNORECASE,
)
_SEVERAL_INTERVALS = re.compile(rf"(?:\d|\b(?:s|sec|second|min|minute|hour)s?),? (?:and|or|to|&) {_INTERVAL}\b", re.I)


def _bounds(given: RuleInput, _: Translation) -> Iterator[Row]:
    """Give the lower or the upper corner of a map. With `joined`, the corners of several maps are combined."""
    south, north, west, east = (given[side] and in_unit(given[side], "deg") for side in _SIDES)
    if west and east and "west" in given.first_seen("direction").lower():
        west, east = (f"{-float(longitude) % 360:.10g}" for longitude in (west, east))
        east = "360" if east == "0" else east
    if west and east and given.argument("joined") and float(west) > float(east):
        # The least and greatest longitudes of a map that crosses the end of the scale would not enclose it.
        west, east = ("-180", "180") if float(east) < 0 else ("0", "360")
    frame = {"frame": "GEO", "representation": "Spherical"}
    corner = given.argument("corner")
    bounds = {"south": south, "west": west, "north": north, "east": east}
    unused = {"lower": ("north", "east"), "upper": ("south", "west")}.get(corner, ())
    values = {side: value for side, value in bounds.items() if side not in unused}
    yield Row({**values, **frame, "description": _ON_THE_BODY}, unused=unused, assumed={"frame": _BODY_FIXED})


def _as_duration(amount: str, unit: str) -> str:
    seconds = Decimal(in_unit(f"{amount} {unit}", "s"))
    if seconds <= 0:
        raise UnfitError("A cadence must be longer than zero.")
    size, letter = next(((size, letter) for size, letter in ((3600, "H"), (60, "M")) if seconds % size == 0), (1, "S"))
    return f"PT{(seconds / size).normalize():f}{letter}"


def _sampling_interval(given: RuleInput, _: Translation) -> Iterator[Row]:
    is_linear = given.first_seen("scale").lower() in ("", "linear")
    if is_linear and _OF_TIME.search(given.first_seen("name").replace("_", " ")):
        yield Row({"value": _as_duration(given["interval"], given["unit"])})


def _cadence_in_title(given: RuleInput, _: Translation) -> Iterator[Row]:
    title = given["value"].replace("_", " ")
    found = {_as_duration(*filter(None, match.groups())) for match in _CADENCE_IN_WORDS.finditer(title)}
    if len(found) == 1 and not _SEVERAL_INTERVALS.search(title):
        yield Row({"value": found.pop()})


def _decided_end(given: RuleInput, _: Translation) -> Iterator[Row]:
    yield Row({"relative": "P0D"} if given["value"] == _ONGOING else {"stop": given["value"]})


def _stop_is_anticipated(translation: Translation) -> bool:
    stops = translation.record.element.find("Context_Area/Time_Coordinates/stop_date_time")
    return any(stop.raw.get("nilReason") == "anticipated" for stop in stops)


def _write_measure(given: RuleInput, _: Translation) -> Iterator[Row]:
    yield Row({"value": in_unit(given["value"], given.argument("unit"))})


def _read_measure(given: RuleInput, _: Translation) -> Iterator[Row]:
    """A value is read with its unit only if that is not the model's own, so that one is added here."""
    yield Row({"value": given["value"] if " " in given["value"] else f"{given['value']} {given.argument('unit')}"})


TRANSFORMS = {
    "bounds": Transform(
        summary="A map's bounds in degrees, with longitudes counted eastwards. `corner` picks the lower or upper ones.",
        to_spase=_bounds,
        parts="south north west east direction frame representation description corner joined",
    ),
    "sampling_interval": Transform(
        summary="The interval of a table that is uniformly sampled in time, as a duration.",
        to_spase=_sampling_interval,
        parts="interval unit name scale",
    ),
    "cadence_in_title": Transform(
        summary="The one cadence that a title spells out, as in `1-minute averages`.", to_spase=_cadence_in_title
    ),
    "decided_end": Transform(
        summary="A decided stop time, or the answer `ongoing`.", to_spase=_decided_end, parts="stop relative"
    ),
    "measure": Transform(
        summary="A number with its unit in SPASE, against a number of the given `unit` in PDS4.",
        to_pds4=_write_measure,
        to_spase=_read_measure,
        parts="unit",
    ),
}
FACTS = {"stop_is_anticipated": Fact("True if a label says that its stop time is still to come.", _stop_is_anticipated)}
