"""Checks of a SPASE record's facts against each other and against other records.

A contradiction is always a `conflict` warning. Each check returns its message if the doubtful value must also be left
out of the label, and otherwise an empty string. Rules read the checks as the `$disputed_*` facts.
"""

from datetime import date

from crosswalk.engine.transform import Fact
from crosswalk.identity.observatories import Span, stated_time
from crosswalk.identity.platforms import HOST_TYPES
from crosswalk.identity.syntax import DATA_SETS
from crosswalk.mapping.translation import Translation
from crosswalk.models.times import read_time
from crosswalk.reading.records import identifiers_at

_ROUNDING = 31
"""Records round their dates to the month, so two that differ by no more days than this agree."""
_COMMISSIONING = 183
"""An operating span may leave out a craft's first or last months. Within so many days, either date may be wrong."""
_TAKEN_OVER = 1826
"""A new network may take over a station's recent data, but not data that are more than so many days older."""
_NOT_A_BODY = ("Heliosphere", "Interstellar", "Sun")


def contradiction(translation: Translation, message: str) -> str:
    """Warn of a contradiction, and return its message."""
    translation.problems.add("warning", "conflict", message)
    return message


def disputed_investigation(translation: Translation, observatory_id: str, name: str) -> str:
    """Check that an investigation had begun when the data ended, and that a network is about as old as its data."""
    lids = translation.context.lids
    if not (began := lids.observatories.span(observatory_id).start):
        return ""
    start, stop = _data_time(translation, "StartDate"), _data_time(translation, "StopDate")
    if stop and _days(stop, began) > _ROUNDING:
        outside = f"end on {stop[:10]}"
    elif start and _days(start, began) > _TAKEN_OVER and lids.platforms.of(observatory_id).kind == "ground":
        outside = f"start on {start[:10]}"
    else:
        return ""
    message = f"The data {outside}, but {name} began on {began[:10]}, so the label does not name it."
    return contradiction(translation, message)


def disputed_origin(translation: Translation, frame: str, origin: str) -> str:
    """Check that a frame which is centred on a planet or a moon is used for data from that body's system."""
    regions = translation.record.element.values("ObservedRegion")
    bodies = [region for region in regions if not region.capitalize().startswith(_NOT_A_BODY)]
    system = _system_of(translation, origin)
    if not (bodies and system) or any(region.capitalize().startswith(system) for region in bodies):
        return ""
    return contradiction(
        translation,
        f"SPASE centres the coordinate system {frame} on {origin}, but the data observe {', '.join(bodies)}."
        " The label gives it no origin.",
    )


def _system_of(translation: Translation, body: str) -> str:
    """Return the planet that a body is or orbits, by its name in SPASE's regions. Anything else has none."""
    regions = translation.context.mappings.vocabulary("region")
    terms = regions.spase_terms if regions and body not in _NOT_A_BODY else ()
    return next((term.partition(".")[0] for term in terms if term.rpartition(".")[2] == body), "")


def _disputed_start(translation: Translation) -> str:
    start, launches = (
        _data_time(translation, "StartDate"),
        [span.start for span in _spans(translation, craft_only=True)],
    )
    if not (start and launches and all(launches)):
        return ""
    days, launch = min((_days(start, launch), launch) for launch in launches)
    return _outside_span(translation, days, f"The data start on {start[:10]}, but the craft began on {launch[:10]}.")


def _disputed_stop(translation: Translation) -> str:
    stop, ends = (
        _data_time(translation, "StopDate"),
        [_past_stop(span) for span in _spans(translation, craft_only=True)],
    )
    # A craft that has stopped still has an orbit, and an ephemeris may go on giving it.
    if not (stop and ends and all(ends)) or translation.facts["derived_product"] == "geometry":
        return ""
    days, end = min((_days(end, stop), end) for end in ends)
    return _outside_span(translation, days, f"The data stop on {stop[:10]}, but the craft stopped on {end[:10]}.")


def _outside_span(translation: Translation, days: int, message: str) -> str:
    if days > _COMMISSIONING:
        return contradiction(translation, f"{message} The label gives this time as unknown.")
    if days > _ROUNDING:
        contradiction(translation, f"{message} Either may be wrong; the label follows the data set's record.")
    return ""


def _disputed_continuation(translation: Translation) -> str:
    released = stated_time(translation.record.element, "ResourceHeader/ReleaseDate")
    ends = [_past_stop(span, released) for span in _spans(translation, craft_only=False)]
    if not (ends and all(ends)):
        return ""
    return contradiction(
        translation,
        f"The record counts the data's end from the present, but the observatory stopped on {max(ends)[:10]}."
        " The label gives the stop time as unknown.",
    )


def _disputed_position(translation: Translation) -> str:
    others, is_outnumbered = translation.context.lids.sites.contradicting(translation.record.id)
    if not others:
        return ""
    places = "; ".join(f"{site.id} at {site.latitude:g}, {site.longitude:g}" for site in others)
    message = f"Other records of a site with this name give another position: {places}."
    if is_outnumbered:
        return contradiction(translation, f"{message} The label gives no position.")
    contradiction(translation, message)
    return ""


def _past_stop(span: Span, also_known: str = "") -> str:
    """Return the stop if it had come when it was recorded, or by another day that is known to have passed."""
    return span.stop if span.stop <= max(span.as_of, also_known) else ""


def _spans(translation: Translation, *, craft_only: bool) -> list[Span]:
    """Return the spans of a data set's observatories, or none unless each of its instruments leads to one.

    A ground site's start is often a placeholder, or the day on which it joined a network, so it proves nothing.
    """
    record, lids = translation.record, translation.context.lids
    spans = []
    for instrument in identifiers_at(record.element, "InstrumentID") if record.type in DATA_SETS else ():
        observatory = lids.observatories.of_instrument(instrument)
        if observatory is None or (craft_only and lids.platforms.of(observatory).kind not in HOST_TYPES):
            return []
        spans.append(lids.observatories.span(observatory))
    return spans


def _data_time(translation: Translation, name: str) -> str:
    record = translation.record
    return stated_time(
        record.element, f"TimeSpan/{name}" if record.type == "Catalog" else f"TemporalDescription/TimeSpan/{name}"
    )


def _days(earlier: str, later: str) -> int:
    """Return how many days the second time is after the first."""
    first, second = (date.fromisoformat(read_time(text).utc[:10]) for text in (earlier, later))
    return (second - first).days


DISPUTES = {
    "disputed_start": Fact(
        "Why a data set's start cannot be right, if it is long before its craft's.", _disputed_start
    ),
    "disputed_stop": Fact("Why a data set's stop cannot be right, if it is long after its craft's.", _disputed_stop),
    "disputed_continuation": Fact(
        "Why a data set cannot still grow, if its observatory has stopped.", _disputed_continuation
    ),
    "disputed_position": Fact(
        "Why a site's position cannot be right, if most records give another.", _disputed_position
    ),
}
