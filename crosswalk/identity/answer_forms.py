"""The forms of answers that are identifiers, names or dates, checked against what PDS has registered."""

from collections.abc import Callable, Mapping
from functools import cache

from crosswalk.identity.syntax import INVESTIGATION, LID_KINDS, bare_lid, in_archive, lid_kind, split_id
from crosswalk.identity.table import IdentityTable
from crosswalk.models.times import read_time
from crosswalk.models.values import UnfitError, fold, quoted
from crosswalk.pds4.types import LID
from crosswalk.questions.keys import AnswerForm, nearest

_SCHEME = "spase://"


def answer_forms(table: IdentityTable) -> dict[str, AnswerForm]:
    """Return the forms of answers, by the name that a file in mappings/questions gives as its `form`."""
    return {
        "target": _context_product(table, "target"),
        "investigation": _context_product(table, INVESTIGATION),
        "bundle": AnswerForm("a bundle's identifier, such as urn:nasa:pds:maven_mag or maven_mag", _bundle),
        "counterpart": AnswerForm(
            "a SPASE ID for a label; a LID for a SPASE record, or the ID of another record of the same thing",
            _counterpart,
        ),
        "observatory_id": AnswerForm("the SPASE ID of an Observatory", _spase_id("Observatory")),
        "person_id": AnswerForm("the SPASE ID of a Person", _spase_id("Person")),
        "time": AnswerForm("a date, such as 2012-06-30", _time),
        "text": AnswerForm("any text", lambda text, _: text),
    }


def _context_product(table: IdentityTable, kind: str) -> AnswerForm:
    @cache
    def registered() -> Mapping[str, str]:
        return {lid: registration.name for lid, registration in table.registered(kind).items()}

    def read(text: str, _record: str) -> str:
        if text.lower().startswith("urn:"):
            if lid_kind(lid := _lid(text)) != kind or not in_archive(lid):
                raise UnfitError(f"{quoted(text)} is no {kind}'s LID; {nearest(lid, registered())}.")
            return lid
        named = [lid for lid, name in registered().items() if fold(name) == fold(text)]
        if len(named) > 1:
            raise UnfitError(f"{quoted(text)} names {' and '.join(named)}; give the LID.")
        if not named:
            raise UnfitError(f"no {kind} is registered as {quoted(text)}; {nearest(text, registered().values())}.")
        return named[0]

    return AnswerForm(f"the LID or the registered name of a PDS4 {kind}", read, registered)


def _lid(text: str) -> str:
    if not LID.matches(lid := bare_lid(text)):
        raise UnfitError(f"{quoted(text)} is not a LID, such as urn:nasa:pds:bundle:collection.")
    return lid


def _bundle(text: str, _record: str) -> str:
    identifier = bare_lid(text)
    lid = identifier if ":" in identifier else f"urn:nasa:pds:{identifier}"
    if not LID.matches(lid) or lid_kind(lid) != "bundle":
        raise UnfitError(f"{quoted(text)} is not a bundle's identifier, such as urn:nasa:pds:maven_mag or maven_mag.")
    return identifier


def _counterpart(text: str, record: str) -> str:
    if record.lower().startswith("urn:"):
        return _spase_id("")(text, record)
    resource = split_id(record)
    if resource and resource.type in ("Observatory", "Instrument") and text.lower().startswith(_SCHEME):
        return _spase_id(resource.type)(text, record)
    lid = _lid(text)
    kinds = LID_KINDS.get(resource.type) if resource else None
    if kinds and lid_kind(lid) not in kinds:
        raise UnfitError(f"{quoted(text)} is the LID of another kind of thing; give that of its {' or '.join(kinds)}.")
    return lid


def _spase_id(resource_type: str) -> Callable[[str, str], str]:
    def read(text: str, _record: str) -> str:
        resource = split_id(text) if text.lower().startswith(_SCHEME) else None
        if resource is None or fold(resource_type) not in ("", fold(resource.type)):
            example = f"{_SCHEME}SMWG/{resource_type or 'Observatory'}/Name"
            raise UnfitError(f"{quoted(text)} is not a SPASE ID of the form {example}.")
        return _SCHEME + text[len(_SCHEME) :]

    return read


def _time(text: str, _record: str) -> str:
    try:
        read_time(text)
    except ValueError as error:
        raise UnfitError(f"{quoted(text)} is not a date: {error}.") from None
    return text.upper()
