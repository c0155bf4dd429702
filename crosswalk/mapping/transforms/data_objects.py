"""Transforms that compare a Parameter with what its file says. The file's values are written first, and win."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from string import Template

from crosswalk.engine.transform import Fact, Row, RuleInput, Transform
from crosswalk.mapping.translation import Translation
from crosswalk.models.values import NUMBER, UnfitError, quoted

_ELECTRONVOLTS = {"eV": 0, "keV": 3, "KeV": 3, "MeV": 6, "GeV": 9}
_UNIT_NAMES = {
    **dict.fromkeys(("sec", "secs", "second", "seconds"), "s"),
    **dict.fromkeys(("msec", "millisecond", "milliseconds"), "ms"),
    **dict.fromkeys(("deg", "degree", "degrees", "degs"), "deg"),
    **dict.fromkeys(("ster", "str", "steradian"), "sr"),
    **dict.fromkeys(("nuc", "nucleon"), "n"),
    **dict.fromkeys(("1", "particles", "particle", "counts", "count", "cnts", "cts"), ""),
    **dict.fromkeys(("kelvin", "degk"), "K"),
    **dict.fromkeys(("pascal", "pascals"), "Pa"),
}
_SIX_DIGITS = 1e-5
"""Records state a real number to that precision."""


@dataclass
class ObjectTranslation(Translation):
    """The conversion of a Parameter to one array or field. `type` is what that object holds: number, time or text."""

    is_whole: bool = True
    """The object holds the whole Parameter, and in the shape that the Parameter gives."""
    has_other_unit: bool = False
    """The file's unit is not the record's, so the record's limits do not apply to the file's values."""


def _object(translation: Translation) -> ObjectTranslation:
    if not isinstance(translation, ObjectTranslation):
        raise UnfitError("This transform applies only to the arrays and fields of a data file.")
    return translation


def _agreed_name(given: RuleInput, _: Translation) -> Iterator[Row]:
    if given.written() not in ([], [given["value"]]):
        raise UnfitError("The array or field keeps the name that its file gives it.")
    yield Row(given.parts)


def _pairing_key(given: RuleInput, _: Translation) -> Iterator[Row]:
    for name in given.written():
        yield Row({"value": name}, "It pairs the Parameter with this array or field, which is known by its name.")


def _agreed_unit(given: RuleInput, translation: Translation) -> Iterator[Row]:
    stated = next(iter(given.written()), given["value"])
    if stated != given["value"] and _dimensions(stated) != _dimensions(given["value"]):
        _object(translation).has_other_unit = True
        raise _disagreement(given, translation, stated)
    yield Row({"value": stated}, None if stated == given["value"] else "The label spells the unit as the file does.")


def _agreed_number(given: RuleInput, translation: Translation) -> Iterator[Row]:
    text, stated = given["value"], next(iter(given.written()), None)
    numbers = re.split(r"[\s,;]+", text.strip("[]() "))
    if translation.type != "number":
        raise UnfitError("For times and text, the label takes this only from the file, as the file stores it.")
    if text.lower() == "nan":
        raise UnfitError("PDS4 has no constant for NaN, which needs none.")
    if not all(re.fullmatch(NUMBER, number) for number in numbers):
        raise UnfitError(f"{quoted(text)} is not a number.")
    if stated is None and given.element.name != "FillValue" and _object(translation).has_other_unit:
        raise UnfitError("It is in the record's unit, and the file has another.")
    # A limit for each component becomes the widest.
    number = (max if given.element.name.endswith("Max") else min)(numbers, key=float)
    if stated is not None and not _same_number(stated, number):
        raise _disagreement(given, translation, stated)
    loss = (
        "The label has one limit for all components." if len(numbers) > 1 else "The label spells it as the file does."
    )
    yield Row({"value": stated or number}, None if (stated or number) == text else loss)


def _same_number(stated: str, number: str) -> bool:
    if not re.fullmatch(NUMBER, stated):
        return False
    tolerance = 0 if stated.lstrip("+-").isdigit() else _SIX_DIGITS
    return math.isclose(float(stated), float(number), rel_tol=tolerance)


def _disagreement(given: RuleInput, translation: Translation, stated: str) -> UnfitError:
    message = f"{given.element.name} is {quoted(given['value'])} in the record and {quoted(stated)} in the file"
    translation.problems.add("warning", "conflict", message)
    return UnfitError(f"The file has {quoted(stated)}, and the label follows the file.")


def _dimensions(unit: str) -> dict[str, float]:
    """The power of each unit in a product of units, so that 1/(cm^2 s) is the same as cm-2 sec-1."""
    text = unicodedata.normalize("NFKC", unit).replace("\N{MINUS SIGN}", "-").replace("\N{DEGREE SIGN}", "deg")
    text = re.sub(r"\^?\((-?[\d.]+)\)", r"^\1", re.sub(r"![UuEeAa]|[{}]|![Nn]", "", text))
    text = re.sub(r"(?i)deg(ree)?s?[ _]K\b", "K", text)
    powers, signs, sign = Counter[str](), [1], 1
    for mark, name, power in re.findall(r"([()/])|([^\W\d_]+|[\d.]+|%)(?:\^|\*\*)?([+-]?\d+(?:\.\d+)?)?", text):
        if mark == "(":
            signs.append(sign)
        elif mark:
            sign = -signs[-1] if mark == "/" else signs.pop() if len(signs) > 1 else sign
        elif name.lower() == "cc":
            powers["cm"] += 3 * sign
        else:
            powers[_UNIT_NAMES.get(name.lower(), name)] += float(power or 1) * sign  # type: ignore[assignment]
    return {name: power for name, power in powers.items() if name and power}


def _electronvolts(given: RuleInput, _: Translation) -> Iterator[Row]:
    if (exponent := _ELECTRONVOLTS.get(given["units"])) is None:
        raise UnfitError(f"The particle dictionary takes plain energies, and {quoted(given['units'])} is not one.")
    ends = {end: given[end] for end in ("low", "high") if re.fullmatch(NUMBER, given[end])}
    yield Row(
        {end: f"{float(Decimal(text).scaleb(exponent)):.12g}" for end, text in ends.items() if len(text) < 20},
        unused={"low", "high"} - ends.keys(),
    )


def _phrase(given: RuleInput, _: Translation) -> Iterator[Row]:
    form = Template(given.argument("form"))
    text = form.safe_substitute({part: given[part] for part in form.get_identifiers()})
    yield Row({"value": text.replace("[]", "").strip()})


TRANSFORMS = {
    "agreed_name": Transform(summary="A name, unless the file gives another.", to_pds4=_agreed_name),
    "pairing_key": Transform(summary="Accounts for a key by the name of what it found.", to_pds4=_pairing_key),
    "agreed_unit": Transform(
        summary="A unit, unless the file has one. One that differs in more than spelling is a conflict.",
        to_pds4=_agreed_unit,
    ),
    "agreed_number": Transform(
        summary="A fill value or a limit, unless the file has one. One that differs is a conflict.",
        to_pds4=_agreed_number,
    ),
    "electronvolts": Transform(summary="A range of energies in eV.", to_pds4=_electronvolts, parts="low high units"),
    "phrase": Transform(
        summary="Several parts as one text, each where `form` has its $name. Empty brackets are left out.",
        to_pds4=_phrase,
        parts=None,
    ),
}
FACTS = {
    "whole_parameter": Fact(
        "The array or field holds the whole Parameter, in the shape that the Parameter gives.",
        lambda translation: isinstance(translation, ObjectTranslation) and translation.is_whole,
    )
}
