"""Regions. One SPASE term is a target and a domain in PDS4, and a label does not say which domain is which target's."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress

from crosswalk.engine.transform import Fact, Row, RuleInput, Transform
from crosswalk.engine.vocabulary import Pair, Term, Vocabulary
from crosswalk.identity.syntax import bare_lid, last_part, lid_kind
from crosswalk.mapping.mappings import Mappings
from crosswalk.mapping.transforms.evidence import Reading, RecordEvidence, is_supporting, read_term, terms_from
from crosswalk.mapping.transforms.references import reference_type, registered_name
from crosswalk.mapping.translation import Translation
from crosswalk.models.values import UnfitError, fold
from crosswalk.reading.records import Record
from crosswalk.report import Question

_SPLIT = "PDS4 splits a region into a target and a domain."
_AMBIGUOUS = "With this record's other regions, the target and domain would not tell this region again."
_EXPLAINED = "A keyword or a note gives the SPASE region that this stands for."
_ONLY_THERE = "An orbit or housekeeping does not observe the plasma; the region says where the craft is."
_WORD = re.compile(r"[^\W_]+")
_PLASMA = "Plasma Stream"
_TARGET_TYPE = "It follows from the region."


def _regions_of(vocabulary: Vocabulary, target: str, target_type: str, domains: list[str]) -> list[Pair]:
    """Return the regions for the target with each domain, or else for the target alone, or else for its type."""
    with_domains = [vocabulary.find({"target": target, "domain": domain}, "spase") for domain in domains]
    fallback = vocabulary.find({"target": target}, "spase") or vocabulary.find({"type": target_type}, "spase")
    return list(dict.fromkeys(filter(None, with_domains))) or ([fallback] if fallback else [])


def target_row(translation: Translation, lid: str, term: Term | None = None) -> Row:
    """Return a reference to a target. An unregistered target is named by its term, or else by its LID."""
    kind, _, name = last_part(lid).replace("_", " ").title().partition(".")
    if registration := translation.context.mappings.identities.registration(lid):
        name, kind = registration.name, registration.types[0]
    elif term:
        name, kind = term.get("name", name), term.get("type", kind)
    return Row({"lid": lid, "name": name, "kind": kind, "type": reference_type(translation.id, lid)})


def observed_targets(mappings: Mappings, record: Record) -> list[str]:
    """Return the LIDs of a data set's targets. Orbits and housekeeping observe nothing."""
    if is_supporting(record, mappings.vocabulary("purpose")):
        return []
    return _targets_of(record.element.values("ObservedRegion"), mappings, record)


def _targets_of(regions: list[str], mappings: Mappings, record: Record) -> list[str]:
    vocabulary, evidence, lids = mappings.vocabulary("region"), RecordEvidence(record), []
    assert vocabulary is not None
    for region in regions:
        with suppress(UnfitError):
            lids.append(read_term(vocabulary, {"value": region}, evidence).term.get("target", ""))
    return list(dict.fromkeys(filter(None, lids)))


def _translate(given: RuleInput, translation: Translation) -> Reading:
    vocabulary = given.vocabulary
    reading = read_term(vocabulary, given.parts, RecordEvidence(translation.record, translation))
    if reading.loss is None:
        term, others = reading.term, [vocabulary.pds4_term(region) for region in given.siblings()]
        domains = [parts["domain"] for parts in (term, *others) if "domain" in parts]
        alone = all(parts.get("target") != term.get("target") for parts in others)
        is_bare = "domain" not in term
        joined = {vocabulary.find({"target": term.get("target", ""), "domain": domain}, "spase") for domain in domains}
        if not alone or len(joined - {None}) != (0 if is_bare else 1):
            return reading._replace(loss=_AMBIGUOUS)
    return reading


def _write_target(given: RuleInput, translation: Translation) -> Iterator[Row]:
    try:
        term, loss, assumed, ask = _translate(given, translation)
    except UnfitError as error:
        _ask_for_body(given, translation, str(error))
        raise
    if lid := term.get("target"):
        row = target_row(translation, lid, term)
        if row.values["kind"] == _PLASMA and translation.facts["supporting"]:
            raise UnfitError(_ONLY_THERE)
        loss = loss or (_SPLIT if "domain" in term else None)
        yield row._replace(loss=loss, assumed={"lid": assumed["target"]} if "target" in assumed else {}, ask=ask)


def _ask_for_body(given: RuleInput, translation: Translation, reason: str) -> None:
    """Ask for the targets if a region such as Comet gives none. The other regions would hide that one is missing."""
    if given.element.name == "ObservedRegion" and given.vocabulary.find(given.parts, "pds4"):
        now = "; ".join(observed_targets(translation.context.mappings, translation.record))
        named = _targets_in_name(translation)
        suggested = "; ".join(named) if named and not now and not translation.facts["supporting"] else None
        translation.inquiry.ask(Question(key="targets", now=now or None, suggested=suggested, reason=reason))


def _implied_target(given: RuleInput, translation: Translation) -> Iterator[Row]:
    with suppress(UnfitError):
        evidence = RecordEvidence(translation.record, translation)
        term, reason, _, ask = read_term(given.vocabulary, {"value": given.element.text}, evidence)
        row = target_row(translation, term["target"], term)
        yield row._replace(assumed={"lid": f"It follows from {given.element.text}. {reason or ''}".strip()}, ask=ask)


def _decided_target(given: RuleInput, translation: Translation) -> Iterator[Row]:
    yield target_row(translation, given["value"])


def _targets_in_name(translation: Translation) -> list[str]:
    mappings, record = translation.context.mappings, translation.record
    return _targets_of(mappings.clues.gives("region", RecordEvidence(record, translation)).split(), mappings, record)


def _likely_targets(translation: Translation) -> str:
    """Return the bodies that the name speaks of, or else the place of an observatory that measures its surroundings."""
    library, mappings, record = translation.context.library, translation.context.mappings, translation.record
    if named := _targets_in_name(translation):
        return "; ".join(named)
    if mappings.clues.gives("sensing", RecordEvidence(record, translation)) != "in place":
        return ""
    observatories = filter(None, map(library.get, translation.context.lids.observatories.of_record(record)))
    regions = [region for found in observatories for region in found.element.values("Location/ObservatoryRegion")]
    # Of several places that a craft visited, nothing tells which this data set is from.
    return targets[0] if len(targets := _targets_of(regions, mappings, record)) == 1 else ""


def _write_domain(given: RuleInput, translation: Translation) -> Iterator[Row]:
    term, loss, _, _ = _translate(given, translation)
    if "domain" in term:
        yield Row({"value": term["domain"]}, loss)


def _target_lid(given: RuleInput, translation: Translation) -> str:
    """Return the target's LID. A target that has none is looked up by its name."""
    return bare_lid(given["lid"]) or _lid_named(given["name"], given.vocabulary, translation)


def _lid_named(name: str, vocabulary: Vocabulary, translation: Translation) -> str:
    targets = (pair.terms["pds4"].get("target", "") for pair in vocabulary.pairs("spase"))
    return next((lid for lid in targets if lid and fold(registered_name(translation, lid, "")) == fold(name)), "")


def _likely_region(given: RuleInput, translation: Translation, lid: str) -> str:
    """Return the region of the registered target that has this target's name, or the last word of its LID."""
    for name in filter(None, (given["name"], last_part(lid).rpartition(".")[2].replace("_", " "))):
        namesake = _lid_named(name, given.vocabulary, translation)
        pairs = _regions_of(given.vocabulary, namesake, "", given.seen("domains")) if namesake else []
        if regions := [pair.terms["spase"]["value"] for pair in pairs if "spase" in pair.terms]:
            return "; ".join(regions)
    return ""


def _ask_for_region(given: RuleInput, translation: Translation) -> Iterable[Row]:
    """Ask for the regions if no target gave one, or if a target that gave none has the name of one that would."""
    unplaced, written = translation.unplaced_targets, given.written()
    likely = [region for regions in unplaced.values() for region in regions.split("; ") if region]
    if unplaced and (not written or not set(likely) <= set(written)):
        names = [name for name, regions in unplaced.items() if regions] or unplaced
        cause = "has a LID that PDS has not registered" if likely else "gives no SPASE region"
        suggested = "; ".join(dict.fromkeys((*written, *likely))) or None
        reason = f"The target {', '.join(sorted(names)[:3])} {cause}."
        translation.inquiry.ask(
            Question(key="region", now="; ".join(written) or None, suggested=suggested, reason=reason)
        )
    return ()


def _read_target(given: RuleInput, translation: Translation) -> Iterator[Row]:
    vocabulary, lid = given.vocabulary, _target_lid(given, translation)
    if given["lid"] and lid_kind(lid) != "target":
        return
    if translation.type == "Observatory" and last_part(lid).startswith("star."):
        raise UnfitError("SPASE says where an observatory is, and none is at the star that it observes.")
    losses = _check_name(given, translation, lid)
    if explaining := [
        region
        for region in given.written()
        if any(term.get("target") == lid for term in terms_from(vocabulary, region, translation))
    ]:
        yield Row({"value": explaining}, _EXPLAINED)
        return
    kind = given["kind"] or last_part(lid).partition(".")[0].replace("_", " ")
    pairs = _regions_of(vocabulary, lid, kind, given.seen("domains"))
    if not pairs or pairs[0].match == "none":
        translation.unplaced_targets.setdefault(given["name"] or lid, _likely_region(given, translation, lid))
        raise UnfitError(pairs[0].reason if pairs else "SPASE has no region for this target.")
    for pair in pairs:
        region = pair.terms["spase"]["value"]
        returns = pair.match == "exact" and vocabulary.pds4_term(region).get("target") == lid == given["lid"]
        yield Row(
            {"value": region}, None if returns else pair.reason or "The region names the target less exactly.", losses
        )


def _check_name(given: RuleInput, translation: Translation, lid: str) -> dict[str, str]:
    registration = translation.context.mappings.identities.registration(lid)
    losses = {}
    if given["type"] != reference_type(bare_lid(translation.record.id), lid):
        losses["type"] = _TARGET_TYPE
    if registration is None or given["kind"] != registration.types[0]:
        losses["kind"] = _TARGET_TYPE
    if given["name"] and (registration is None or given["name"] != registration.name):
        losses["name"] = "The LID says which target is meant; its registered name comes back."
        known = (
            (registration.name, *registration.other_names, last_part(lid).rpartition(".")[2]) if registration else ()
        )
        if registration and not any(_is_same_name(given["name"], name) for name in known):
            message = (
                f"The target is named {given['name']}, but its LID is that of {registration.name}; the LID is used."
            )
            translation.problems.add("warning", "conflict", message)
    return losses


def _is_same_name(one: str, other: str) -> bool:
    """Tell whether two names of a target agree. Brackets, a number or a provisional designation may be in either."""
    ours, theirs = (_WORD.findall(name.lower()) for name in (one, other))
    shorter, longer = sorted(map("".join, (ours, theirs)), key=len)
    return shorter in longer or any(len(word) > 2 and word.isalpha() for word in set(ours) & set(theirs))


def _read_domain(given: RuleInput, _: Translation) -> Iterator[Row]:
    """Account for a domain. This runs after the targets, so the regions that use the domain are already written."""
    vocabulary = given.vocabulary
    if using := [region for region in given.written() if vocabulary.pds4_term(region).get("domain") == given["value"]]:
        yield Row({"value": using}, "SPASE joins the domain with the target into one region.")
    else:
        term, loss = vocabulary.translate({"domain": given["value"]}, "spase")
        yield Row(term, loss or "The domain alone gives the region.")


TRANSFORMS = {
    "target": Transform(
        summary="A region against a registered target.",
        to_pds4=_write_target,
        to_spase=_read_target,
        parts="lid name kind type domains",
        needs_vocabulary=True,
    ),
    "implied_target": Transform(
        summary="The target that a term implies, as an assumption.",
        to_pds4=_implied_target,
        parts="lid name kind type",
        needs_vocabulary=True,
    ),
    "ask_for_region": Transform(
        summary="Writes nothing, and asks for the regions if a label's targets leave them open.",
        to_spase=_ask_for_region,
    ),
    "decided_target": Transform(summary="A target from its LID.", to_pds4=_decided_target, parts="lid name kind type"),
    "domain": Transform(
        summary="A region against a domain.",
        to_pds4=_write_domain,
        to_spase=_read_domain,
        needs_vocabulary=True,
        term_parts=(("domain", "value"),),
    ),
}
FACTS = {
    "likely_targets": Fact("The likeliest targets of a data set whose regions give none.", _likely_targets),
    "needs_target": Fact(
        "True for science data, and for any data in an archive.",
        lambda translation: bool(translation.facts["archive"] or not translation.facts["supporting"]),
    ),
}
