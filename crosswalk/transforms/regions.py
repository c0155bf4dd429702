"""Regions. One SPASE term is a target and a domain in PDS4, and a label does not say which domain is which target's."""

from collections.abc import Iterator

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.engine.vocabulary import Pair, Term, Vocabulary
from crosswalk.identity.syntax import bare_lid, last_part, lid_kind
from crosswalk.models.values import UnfitError, fold
from crosswalk.transforms.references import reference_type, registered_name
from crosswalk.translation.translation import Translation

_SPLIT = "PDS4 splits a region into a target and a domain."
_AMBIGUOUS = "With this record's other regions, the target and domain would not tell this region again."
_EXPLAINED = "A keyword or a note gives the SPASE region that this stands for."
_TARGET_TYPE = "It follows from the region."


def _regions_of(vocabulary: Vocabulary, target: str, target_type: str, domains: list[str]) -> list[Pair]:
    """The target with each domain; or else alone; or else by its type."""
    with_domains = [vocabulary.find({"target": target, "domain": domain}, "spase") for domain in domains]
    fallback = vocabulary.find({"target": target}, "spase") or vocabulary.find({"type": target_type}, "spase")
    return list(dict.fromkeys(filter(None, with_domains))) or ([fallback] if fallback else [])


def _translate(given: RuleInput) -> tuple[Term, str | None]:
    vocabulary = given.vocabulary
    term, loss = vocabulary.translate(given.parts, "pds4")
    if loss is None:
        others = [vocabulary.pds4_term(region) for region in given.siblings()]
        domains = [parts["domain"] for parts in (term, *others) if "domain" in parts]
        alone = all(parts.get("target") != term.get("target") for parts in others)
        is_bare = "domain" not in term
        joined = {vocabulary.find({"target": term.get("target", ""), "domain": domain}, "spase") for domain in domains}
        if not alone or len(joined - {None}) != (0 if is_bare else 1):
            loss = _AMBIGUOUS
    return term, loss


def _write_target(given: RuleInput, translation: Translation) -> Iterator[Row]:
    term, loss = _translate(given)
    if lid := term.get("target"):
        registration = translation.context.mappings.identities.registration(lid)
        name, kind = (registration.name, registration.types[0]) if registration else (term["name"], term["type"])
        parts = {"lid": lid, "name": name, "kind": kind, "type": reference_type(translation.id, lid)}
        yield Row(parts, loss or (_SPLIT if "domain" in term else None))


def _write_domain(given: RuleInput, _: Translation) -> Iterator[Row]:
    term, loss = _translate(given)
    if "domain" in term:
        yield Row({"value": term["domain"]}, loss)


def _target_lid(given: RuleInput, translation: Translation) -> str:
    """The LID is preferred to the name; a target with no LID is known by its name."""
    if lid := bare_lid(given["lid"]):
        return lid
    targets = (pair.terms["pds4"].get("target", "") for pair in given.vocabulary.pairs("spase"))
    return next(
        (lid for lid in targets if lid and fold(registered_name(translation, lid, "")) == fold(given["name"])), ""
    )


def _read_target(given: RuleInput, translation: Translation) -> Iterator[Row]:
    vocabulary, lid = given.vocabulary, _target_lid(given, translation)
    if given["lid"] and lid_kind(lid) != "target":
        return
    losses = _check_name(given, translation, lid)
    if explaining := [
        region for region in given.written() if lid and vocabulary.pds4_term(region).get("target") == lid
    ]:
        yield Row({"value": explaining}, _EXPLAINED)
        return
    kind = given["kind"] or last_part(lid).partition(".")[0].replace("_", " ")
    pairs = _regions_of(vocabulary, lid, kind, given.seen("domains"))
    if not pairs or pairs[0].match == "none":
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
        plain, last = fold(given["name"]), last_part(lid).rpartition(".")[2].replace("_", "")
        if registration and last not in plain and plain not in fold(registration.name):
            message = (
                f"The target is named {given['name']}, but its LID is that of {registration.name}; the LID is used."
            )
            translation.problems.add("warning", "conflict", message)
    return losses


def _read_domain(given: RuleInput, _: Translation) -> Iterator[Row]:
    """Runs after the targets, so the regions that use this domain are already written."""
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
    "domain": Transform(
        summary="A region against a domain.",
        to_pds4=_write_domain,
        to_spase=_read_domain,
        needs_vocabulary=True,
        term_parts=(("domain", "value"),),
    ),
}
