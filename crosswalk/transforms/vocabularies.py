"""Terms, through a vocabulary."""

from collections.abc import Iterator

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.identity.syntax import bare_lid
from crosswalk.models.values import UnfitError, fold, quoted
from crosswalk.translation.translation import Translation

_SHARED = "Another term of this record leads to the same one, so they would not be told apart again."
_FACET_PARTS = ("discipline", "facet1", "facet2")


def _term(given: RuleInput, translation: Translation) -> Iterator[Row]:
    vocabulary, towards = given.vocabulary, translation.towards
    if towards == "spase":
        # A term that is already there, from a keyword or a note, may be the very one that this came from.
        for written in given.written():
            if given.vocabulary.pds4_term(written) == given.parts:
                yield Row({"value": written}, "A keyword or a note gives the SPASE term that this stands for.")
                return
    term, loss = vocabulary.translate(given.parts, towards)
    if (
        towards == "pds4"
        and not loss
        and any(given.vocabulary.pds4_term(sibling) == term for sibling in given.siblings())
    ):
        loss = _SHARED
    pair = vocabulary.nearest(given.parts, towards)
    unused = [part for part in given.parts if pair and part not in pair.terms[translation.record.standard]]
    yield Row(term, loss, unused=unused)


def _mention(given: RuleInput, translation: Translation) -> Iterator[Row]:
    for text in given.parts.values():
        if pair := given.vocabulary.mentioned(text, translation.towards):
            yield Row(pair.terms[translation.towards], f"The term is recognised in the text {quoted(text)}.")
            return


def _write_instrument_type(given: RuleInput, _: Translation) -> Iterator[Row]:
    """The SPASE term becomes the subtype wherever CTLI's own term would not bring it back."""
    term, loss = given.vocabulary.translate(given.parts, "pds4")
    is_shared = any(given.vocabulary.pds4_term(sibling) == term for sibling in given.siblings())
    back = given.vocabulary.find(term, "spase")
    needs_subtype = is_shared or back is None or back.terms.get("spase") != given.parts
    subtype = given["value"] if needs_subtype and given["value"] in given.vocabulary.spase_terms else None
    yield Row({"type": term["value"], "subtype": subtype}, loss or (_SHARED if is_shared else None))


def _read_instrument_type(given: RuleInput, _: Translation) -> Iterator[Row]:
    stated = [subtype for subtype in given.seen("subtypes") if subtype in given.vocabulary.spase_terms]
    if subtypes := [subtype for subtype in stated if given.vocabulary.pds4_term(subtype) == {"value": given["type"]}]:
        yield Row({"value": subtypes}, "The type and its subtype become one SPASE term.")
    else:
        term, loss = given.vocabulary.translate({"value": given["type"]}, "spase")
        yield Row(term, loss)


def _type_in_name(given: RuleInput, _: Translation) -> Iterator[Row]:
    """The longest instrument type that the name spells out."""
    types = {pair.terms["pds4"]["value"] for pair in given.vocabulary.pairs("pds4") if "pds4" in pair.terms}
    for found in sorted((name for name in types if fold(name) in fold(given["value"])), key=lambda n: (-len(n), n))[:1]:
        yield Row({"value": found})


def _measurement_of_instrument(given: RuleInput, translation: Translation) -> Iterator[Row]:
    registration = translation.context.mappings.identities.registration(bare_lid(given["value"]))
    for instrument_type in registration.types if registration else ():
        if pair := given.vocabulary.find({"value": instrument_type}, "spase"):
            yield Row(pair.terms["spase"])


def _measurement_of_related(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """The arguments give the path of a container in the related label, and of each of the term's parts in that."""
    label = translation.context.library.get(bare_lid(given["value"]))
    for container in label.element.find(given.argument("path")) if label else ():
        paths = {part: given.argument(part) for part in _FACET_PARTS}
        pair = given.vocabulary.nearest({p: v for p, path in paths.items() if (v := container.value(path))}, "spase")
        if pair and "spase" in pair.terms:
            yield Row(pair.terms["spase"])


def _write_labelled(given: RuleInput, _: Translation) -> Iterator[Row]:
    yield Row({"value": f"{given.argument('label')}: {given['value']}"})


def _read_labelled(given: RuleInput, _: Translation) -> Iterator[Row]:
    label, _colon, value = given["value"].partition(": ")
    if label == given.argument("label") and value:
        yield Row({"value": value})


def _write_frame_keyword(given: RuleInput, _: Translation) -> Iterator[Row]:
    if not given["name"]:
        raise UnfitError("The coordinate system has no name.")
    yield Row({"value": f"{given.argument('label')}: {given['name']} {given['representation']}".strip()})


def _read_frame_keyword(given: RuleInput, translation: Translation) -> Iterator[Row]:
    for row in _read_labelled(given, translation):
        name, _, representation = str(row.values["value"]).partition(" ")
        yield Row({"name": name, "representation": representation})


TRANSFORMS = {
    "term": Transform(
        summary="A term through the rule's vocabulary. A rule with a vocabulary and no transform uses this.",
        to_pds4=_term,
        to_spase=_term,
        parts=None,
        needs_vocabulary=True,
    ),
    "mention": Transform(
        summary="The one term whose `mentions` a text holds.",
        to_pds4=_mention,
        to_spase=_mention,
        parts=None,
        needs_vocabulary=True,
    ),
    "instrument_type": Transform(
        summary="An instrument type against a CTLI type and subtype.",
        to_pds4=_write_instrument_type,
        to_spase=_read_instrument_type,
        parts="type subtype subtypes",
        term_parts=(("value", "type"),),
        needs_vocabulary=True,
    ),
    "type_in_name": Transform(
        summary="The CTLI type that a name spells out.", to_pds4=_type_in_name, needs_vocabulary=True
    ),
    "measurement_of_instrument": Transform(
        summary="What a registered instrument's type usually measures.",
        to_spase=_measurement_of_instrument,
        needs_vocabulary=True,
    ),
    "measurement_of_related": Transform(
        summary="What the label that a reference leads to says is measured.",
        to_spase=_measurement_of_related,
        parts="path discipline facet1 facet2",
        needs_vocabulary=True,
    ),
    "labelled": Transform(
        summary="A value as a keyword that says what it is: `label`, a colon, the value.",
        to_pds4=_write_labelled,
        to_spase=_read_labelled,
        parts="value label",
    ),
    "frame_keyword": Transform(
        summary="A coordinate system as such a keyword.",
        to_pds4=_write_frame_keyword,
        to_spase=_read_frame_keyword,
        parts="name representation label",
    ),
}
