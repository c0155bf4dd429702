"""The transforms that translate terms through a vocabulary."""

from collections.abc import Iterator

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.identity.syntax import bare_lid, parent_lid
from crosswalk.mapping.contradictions import disputed_origin
from crosswalk.mapping.transforms.evidence import RecordEvidence, read_term, terms_from
from crosswalk.mapping.translation import Translation
from crosswalk.models.values import UnfitError, quoted
from crosswalk.standards import Standard, other

SHARED = "Another term of this record leads to the same one, so they would not be told apart again."
_TYPE_PATHS = ("Instrument/Type_List_Area/Type_List/type", "Instrument/type")
_FACET_PARTS = ("discipline", "facet1", "facet2")


def _write_term(given: RuleInput, translation: Translation) -> Iterator[Row]:
    vocabulary = given.vocabulary
    term, loss, assumed, ask = read_term(vocabulary, given.parts, RecordEvidence(translation.record, translation))
    if not loss and any(vocabulary.pds4_term(sibling) == term for sibling in given.siblings()):
        loss = SHARED
    yield Row(term, loss, unused=_unused(given, "pds4"), assumed=assumed, ask=ask)


def _write_frame(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Write a frame with its origin. Clues may test, as `text`, the words of the Parameter that uses the frame."""
    vocabulary, evidence = given.vocabulary, RecordEvidence(translation.record, translation)
    if (pair := vocabulary.find(given.parts, "pds4")) and "except" in pair.entry:
        user = given.element.parent and given.element.parent.parent
        evidence["text"] = f"{user.value('Name')} {user.value('Description')}" if user else ""
    term, loss, assumed, _ = read_term(vocabulary, given.parts, evidence)
    if "origin_spice" in term and (message := disputed_origin(translation, given["value"], term["origin"])):
        raise UnfitError(message)
    yield Row(term, loss, assumed=assumed)


def _advise(given: RuleInput, _: Translation) -> Iterator[Row]:
    """Write nothing, but give the report the pair's reason as the cause. A later rule keeps the term as a note."""
    if pair := given.vocabulary.find(given.parts, "pds4"):
        raise UnfitError(pair.reason)
    yield from ()


def _read_term(given: RuleInput, translation: Translation) -> Iterator[Row]:
    # A term that is already there, from a keyword or a note, may be the very one that this came from.
    for written in given.written():
        if given.parts in terms_from(given.vocabulary, written, translation):
            yield Row({"value": written}, "A keyword or a note gives the SPASE term that this stands for.")
            return
    yield Row(*given.vocabulary.translate(given.parts, "spase"), unused=_unused(given, "spase"))


def _unused(given: RuleInput, towards: Standard) -> list[str]:
    pair = given.vocabulary.nearest(given.parts, towards)
    return [part for part in given.parts if pair and part not in pair.terms[other(towards)]]


def mention(given: RuleInput, translation: Translation) -> Iterator[Row]:
    for text in given.parts.values():
        if pair := given.vocabulary.mentioned(text, translation.towards):
            yield Row(pair.terms[translation.towards], f"The term is recognised in the text {quoted(text)}.")
            return


def _measurement_of_instrument(given: RuleInput, translation: Translation) -> Iterator[Row]:
    context, lid = translation.context, bare_lid(given["value"])
    label, registration = context.library.get(lid), context.mappings.identities.registration(lid)
    stated = [found for path in _TYPE_PATHS for found in label.element.values(path)] if label else []
    for instrument_type in stated or (registration.types if registration else ()):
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


def _member_level(given: RuleInput, translation: Translation) -> Iterator[Row]:
    level, collection = given["value"], translation.context.library.get(parent_lid(bare_lid(translation.record.id)))
    stated = collection.element.values("Context_Area/Primary_Result_Summary/processing_level") if collection else []
    if stated and level not in stated:
        message = f"The collection's processing level is {', '.join(stated)}, but a member's is {level}."
        translation.problems.add("warning", "conflict", f"{message} The collection's is used.")
    yield Row(given.parts)


def _write_labelled(given: RuleInput, _: Translation) -> Iterator[Row]:
    if given["value"] != given.argument("never"):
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
        to_pds4=_write_term,
        to_spase=_read_term,
        parts=None,
        needs_vocabulary=True,
    ),
    "frame": Transform(
        summary="A coordinate system's frame and origin, unless the data's regions contradict that origin.",
        to_pds4=_write_frame,
        parts=None,
        needs_vocabulary=True,
    ),
    "advice": Transform(
        summary="Nothing is written; the report gives the vocabulary's reason for the term.",
        to_pds4=_advise,
        needs_vocabulary=True,
    ),
    "mention": Transform(
        summary="The one term whose `mentions` a text holds.",
        to_pds4=mention,
        to_spase=mention,
        parts=None,
        needs_vocabulary=True,
    ),
    "measurement_of_instrument": Transform(
        summary="What an instrument's type, from its label or the registered list, usually measures.",
        to_spase=_measurement_of_instrument,
        needs_vocabulary=True,
    ),
    "measurement_of_related": Transform(
        summary="What the label that a reference leads to says is measured.",
        to_spase=_measurement_of_related,
        parts="path discipline facet1 facet2",
        needs_vocabulary=True,
    ),
    "member_level": Transform(
        summary="A member's processing level, with a warning if its collection states another.", to_spase=_member_level
    ),
    "labelled": Transform(
        summary="A value as a keyword that says what it is: `label`, a colon, the value. The value `never` gets none.",
        to_pds4=_write_labelled,
        to_spase=_read_labelled,
        parts="value label never",
    ),
    "frame_keyword": Transform(
        summary="A coordinate system as such a keyword.",
        to_pds4=_write_frame_keyword,
        to_spase=_read_frame_keyword,
        parts="name representation label",
    ),
}
