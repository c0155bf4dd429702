"""Text for people to read: descriptions, abstracts, durations and revisions."""

import re
from collections.abc import Iterator

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.mapping.translation import Translation
from crosswalk.models.values import shortened
from crosswalk.pds4.areas import MAX_ABSTRACT

_LEAD = 600
_DAY = len("2000-01-01")
_DURATION = re.compile(r"-?P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?")
_UNITS = ("year", "month", "day", "hour", "minute", "second")
_JOINED = "SPASE has one description, which holds this text and more."


def abstract_of(text: str) -> str:
    """Return the whole text if it is short enough, or else its opening."""
    if len(text) <= MAX_ABSTRACT or len(text) - text.count(" ") <= MAX_ABSTRACT:
        return text
    return shortened(" ".join(text[: 2 * _LEAD].split()) + " ...", _LEAD)


def _abstract(given: RuleInput, _: Translation) -> Iterator[Row]:
    yield Row({"value": abstract_of(given["value"])}, "The abstract is a copy of the description, or of its opening.")


def _description(given: RuleInput, _: Translation) -> Iterator[Row]:
    own, abstract = (" ".join(given[part].split()) for part in ("own", "abstract"))
    if abstract.removesuffix("...").rstrip(" .") in own:
        text = given["own"]
    elif own in abstract or own == given.first_seen("title"):
        text = given["abstract"]
    else:
        text = f"{given['abstract']}\n\n{given['own']}"
    losses = {} if own == " ".join(text.split()) else {"own": _JOINED}
    if abstract != " ".join(abstract_of(text).split()):
        losses["abstract"] = _JOINED
    is_title = own == given.first_seen("title") and own not in " ".join(text.split())
    yield Row({"value": text}, losses=losses, unused=("own",) if is_title else ())


def _joined(given: RuleInput, _: Translation) -> Iterator[Row]:
    sentences = (" ".join(text.split()) for text in given.parts.values())
    yield Row({"value": " ".join(text if text.endswith((".", "/")) else f"{text}." for text in sentences)})


def _write_duration(given: RuleInput, _: Translation) -> Iterator[Row]:
    duration = given["value"]
    match = _DURATION.fullmatch(duration)
    stated = zip(match.groups(), _UNITS, strict=True) if match else ()
    amounts = [(re.sub(r"^0+(?=\d)", "", amount), unit) for amount, unit in stated if amount]
    words = " ".join(f"{amount} {unit}{'' if amount == '1' else 's'}" for amount, unit in amounts)
    yield Row({"value": f"{'minus ' * duration.startswith('-')}{words} ({duration})" if words else duration})


def _read_duration(given: RuleInput, _: Translation) -> Iterator[Row]:
    yield Row({"value": given["value"].rpartition("(")[2].removesuffix(")")})


def _last_revision(given: RuleInput, _: Translation) -> Iterator[Row]:
    day = given["value"][:_DAY]
    if [date[:_DAY] for date in given.written()] == [day] and all(
        revised[:_DAY] <= day for revised in given.seen("revisions")
    ):
        yield Row(given.parts)


TRANSFORMS = {
    "last_revision": Transform(
        summary="A release date, where it is the day of the revision being written and no revision is later.",
        to_pds4=_last_revision,
        parts="revisions",
    ),
    "joined": Transform(summary="Several parts as one line of prose.", to_pds4=_joined, to_spase=_joined, parts=None),
    "duration": Transform(
        summary="A duration in words, with its ISO 8601 form.", to_pds4=_write_duration, to_spase=_read_duration
    ),
    "abstract": Transform(summary="A description, or its opening if it is too long for a citation.", to_pds4=_abstract),
    "description": Transform(
        summary="One description from a label's abstract and the product's own description.",
        to_spase=_description,
        parts="own abstract title",
    ),
}
