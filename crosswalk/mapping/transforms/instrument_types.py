"""Instrument types. A SPASE instrument may have several, and a PDS4 one has exactly one."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.engine.vocabulary import Vocabulary
from crosswalk.mapping.transforms.evidence import OPENING, RecordEvidence, read_term, terms_from
from crosswalk.mapping.transforms.vocabularies import SHARED
from crosswalk.mapping.translation import Translation
from crosswalk.models.values import UnfitError, fold


def _write_type(given: RuleInput, translation: Translation) -> Iterator[Row]:
    """Write the CTLI type, with the SPASE term as its subtype if the type alone would not bring that term back."""
    vocabulary, evidence = given.vocabulary, RecordEvidence(translation.record, translation)
    term, loss, assumed, ask = read_term(vocabulary, given.parts, evidence)
    own, reason = term["value"], assumed.get("value")
    candidates = _candidates(given, evidence)
    if len(set(candidates.values())) > 1:
        chosen, doubt = _choose(candidates, vocabulary, translation, evidence)
        if own != chosen:
            raise UnfitError(f"A PDS4 instrument has one type, and {chosen} is taken before this one's {own}.")
        if doubt:
            reason, ask = doubt, "instrument_type"
    is_shared = Counter(candidates.values())[own] > 1
    back = vocabulary.find(term, "spase")
    needs_subtype = is_shared or back is None or back.terms.get("spase") != given.parts
    subtype = given["value"] if needs_subtype and given["value"] in vocabulary.spase_terms else None
    yield Row(
        {"type": own, "subtype": subtype},
        loss or (SHARED if is_shared else None),
        assumed={"type": reason} if reason else {},
        ask=ask,
    )


def _candidates(given: RuleInput, evidence: RecordEvidence) -> dict[str, str]:
    """Return the CTLI type for each of the record's types that has one, in the record's order."""
    found = {}
    for element in given.element.parent.named(given.element.name) if given.element.parent else ():
        with suppress(UnfitError):
            found[element.text] = read_term(given.vocabulary, {"value": element.text}, evidence).term["value"]
    return found


def _choose(
    candidates: dict[str, str], vocabulary: Vocabulary, translation: Translation, evidence: RecordEvidence
) -> tuple[str, str | None]:
    """Choose the registered type or the one in the name.

    Otherwise choose an exact or the commonest one. That, or a vague word in the name, leaves a doubt.
    """
    votes = Counter(candidates.values())
    if (registered := translation.facts["registered_type"]) in votes:
        return registered, None
    doubt = f"A PDS4 instrument has one type, and the record's lead to {', '.join(votes)}."
    suggestion = _suggested(evidence["name"], vocabulary, translation)
    if (named := str(suggestion.values["value"])) in votes:
        return named, doubt if suggestion.ask else None
    pairs = ((vocabulary.find({"value": stated}, "pds4"), ctli) for stated, ctli in candidates.items())
    exact = {ctli for pair, ctli in pairs if pair and pair.match == "exact"}
    return max(votes, key=lambda ctli: (ctli in exact, votes[ctli])), doubt


def _read_type(given: RuleInput, translation: Translation) -> Iterator[Row]:
    vocabulary = given.vocabulary
    stated = [subtype for subtype in given.seen("subtypes") if subtype in vocabulary.spase_terms]
    term = {"value": given["type"]}
    if subtypes := [subtype for subtype in stated if term in terms_from(vocabulary, subtype, translation)]:
        yield Row({"value": subtypes}, "The type and its subtype become one SPASE term.")
    else:
        yield Row(*vocabulary.translate(term, "spase"))


def _suggested(text: str, vocabulary: Vocabulary, translation: Translation) -> Row:
    """Return the type that the first matching clue gives, or else the longest type that the text spells out."""
    clue = translation.context.mappings.clues.first("instrument_type", defaultdict(str, text=text))
    if clue and "gives" in clue:
        return Row({"value": clue["gives"]}, ask=clue.get("ask"))
    types = {pair.terms["pds4"]["value"] for pair in vocabulary.pairs("pds4") if "pds4" in pair.terms}
    return Row({"value": max(sorted(name for name in types if fold(name) in fold(text)), key=len, default="")})


def _type_in_name(given: RuleInput, translation: Translation) -> Iterator[Row]:
    if not given.written():
        yield _suggested(given["value"][:OPENING], given.vocabulary, translation)


TRANSFORMS = {
    "instrument_type": Transform(
        summary="An instrument type against a CTLI type and subtype. Of several, the one that fits best is written.",
        to_pds4=_write_type,
        to_spase=_read_type,
        parts="type subtype subtypes",
        term_parts=(("value", "type"),),
        needs_vocabulary=True,
    ),
    "type_in_name": Transform(
        summary="The CTLI type that a name or a description suggests.", to_pds4=_type_in_name, needs_vocabulary=True
    ),
}
