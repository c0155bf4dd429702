"""What a curator should know, or is asked, about the LIDs that a SPASE resource was given."""

from crosswalk.conversion.attempt import Attempt
from crosswalk.identity.syntax import INVESTIGATION, is_context, lid_kind
from crosswalk.reading.records import identifiers_at

_AS_GROUP = "By its name or description this is a group of observatories, so it becomes an Investigation alone."
_UNDATED_GROUP = (
    "By its name or description this is a group of observatories, which should become an Investigation. That needs a"
    " start date, so it is written as one site or craft; add an OperatingSpan to the record."
)


def remark_on_identity(attempt: Attempt, lids: tuple[str, ...]) -> None:
    context, record, problems = attempt.context, attempt.record, attempt.problems
    registered = [lid for lid in lids if context.mappings.identities.registration(lid)]
    for lid in registered:
        message = (
            f"PDS has already registered this as {lid}. Use the label to compare or update; do not deliver it as new."
        )
        problems.add("info", "registered", message)
    if is_context(lids[0]) and not registered:
        for lid in context.suggestions.for_record(record, lids):
            message = f"Suggestion: this may be the same thing as {lid}. If it is, add the pair with --mappings."
            problems.add("info", "suggested", message)
    is_new_observatory = record.type == "Observatory" and not context.lids.registered(record.id)
    if is_new_observatory and context.lids.platform(record).kind == "group":
        problems.add("warning", "group", _AS_GROUP if lid_kind(lids[0]) == INVESTIGATION else _UNDATED_GROUP)
    for parent in identifiers_at(record.element, "ParentID"):
        if parent not in context.converting:
            message = (
                f"Unresolved reference: the parent {parent} is not converted in this run, so no inventory lists this."
            )
            problems.add("warning", "unresolved", message)
