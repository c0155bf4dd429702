"""What a curator should know, or is asked, about the LIDs that a SPASE resource was given."""

from crosswalk.conversion.attempt import Attempt
from crosswalk.identity.lids import NEW
from crosswalk.identity.platforms import Platform
from crosswalk.identity.syntax import DATA_SETS, FACILITY, HOST, INVESTIGATION, lid_kind, parent_lid
from crosswalk.reading.records import identifiers_at
from crosswalk.report import Question

_ANSWERS = {HOST: "spacecraft", FACILITY: "ground", INVESTIGATION: "group"}


def written_elsewhere(attempt: Attempt) -> str | None:
    """Why a second description of a thing gets no label: the first is in the delivery, and a LID has only one."""
    lids = attempt.context.lids
    assignment = lids.assignment(attempt.record)
    owner = lids.owner(assignment.lids[0]) if assignment.stands_in else None
    if owner is None or owner not in attempt.context.converting or lids.referent(owner).assignment.stands_in:
        return None
    if assignment.lids[0] not in lids.referent(owner).lids:
        return None
    for decision in assignment.decisions:
        attempt.inquiry.follow(decision)
    return (
        f"This is the same thing as {owner}, whose label {assignment.lids[0]} serves for both."
        f" If it is not, decide same_as as {NEW}."
    )


def remark_on_identity(attempt: Attempt, lids: tuple[str, ...]) -> None:
    context, record, problems, inquiry = attempt.context, attempt.record, attempt.problems, attempt.inquiry
    assignment = context.lids.assignment(record)
    for decision in assignment.decisions:
        inquiry.follow(decision)
    decided = {decision.key for decision in assignment.decisions}
    for lid in lids:
        if context.lids.is_held(record, lid):
            message = f"PDS has already registered this as {lid}. The label is for comparison, and is not delivered."
            problems.add("info", "registered", message)
    if found := assignment.counterpart:
        inquiry.ask(Question(key="same_as", now=lids[0], suggested=found.identifier or None, reason=found.reason))
    elif record.type == "Observatory" and "same_as" in decided:
        return
    if record.type == "Observatory" and (doubt := _doubt_on_kind(context.lids.platforms.of(record.id), lids[0])):
        is_settled = context.lids.registered(record.id) or assignment.stands_in
        if not is_settled:
            inquiry.ask(doubt)
    if record.type in DATA_SETS and "bundle" not in decided and not assignment.stands_in:
        _ask_for_bundle(attempt, lids[0])
    for parent in identifiers_at(record.element, "ParentID"):
        if parent not in context.converting:
            message = f"Unresolved reference: the parent {parent} is not in this delivery, so no inventory lists this."
            problems.add("warning", "unresolved", message)


def _doubt_on_kind(platform: Platform, lid: str) -> Question | None:
    if lid_kind(lid) != platform.context_class:
        reason = "It keeps the LID that it had before, which is that of another kind of thing."
        return Question(key="kind", now=_ANSWERS[lid_kind(lid)], suggested=platform.answer, reason=reason)
    if platform.doubt:
        return Question(key="kind", now=platform.answer, suggested=platform.answer, reason=platform.doubt)
    return None


def _ask_for_bundle(attempt: Attempt, lid: str) -> None:
    lids, record = attempt.context.lids, attempt.record
    if (
        lids.could_name(record.id, lid)
        and not lids.registered(record.id)
        and (better := lids.projects.better_bundle(record.id))
    ):
        reason = "The start of its ResourceID names the bundle, and other missions' data start the same way."
        attempt.inquiry.ask(Question(key="bundle", now=parent_lid(lid), suggested=better, reason=reason))
