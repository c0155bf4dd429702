"""The warnings and questions about the LIDs that a SPASE resource was given."""

from crosswalk.identity.carried import carried_lids
from crosswalk.identity.lids import NEW, Assignment
from crosswalk.identity.syntax import DATA_SETS, in_archive, lid_kind, parent_lid
from crosswalk.reading.records import identifiers_at
from crosswalk.records.attempt import Attempt
from crosswalk.report import Question

_GIVEN_UP = ("Deprecated", "Withdrawn")
_VIRTUAL_INSTRUMENT = (
    "This Instrument describes something computed, such as an orbit or a model, and PDS4 has instruments only for"
    f" hardware. Its data sets name the host and cite this record. To give it a label anyway, decide same_as as {NEW}."
)
_INSTITUTION = (
    "This Observatory is a body that runs or lists sites, which is not an investigation in PDS4. Its sites cite this"
    " record as their group. If it is a network or a campaign, decide kind as group."
)


def why_no_label(attempt: Attempt) -> str | None:
    """Return why a record gets no label: PDS4 has no product for it, or another record of the delivery has its LID."""
    lids = attempt.context.lids
    assignment = lids.assignment(attempt.record)
    if reason := _why_it_cannot_return(attempt, assignment):
        return reason
    if not assignment.lids:
        if attempt.record.type == "Instrument":
            return _VIRTUAL_INSTRUMENT
        if decision := lids.platforms.of(attempt.record.id).decision:
            attempt.inquiry.follow(decision)
        return _INSTITUTION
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


def _why_it_cannot_return(attempt: Attempt, assignment: Assignment) -> str | None:
    """Return why a record that was converted from a label cannot become that label again."""
    record = attempt.record
    if assignment.decisions or not (carried := carried_lids(record)):
        return None
    lid, kind = carried[0], lid_kind(carried[0])
    if record.type in ("Document", "Granule") and lid in assignment.lids and in_archive(lid):
        return (
            f"This {record.type} was converted from {lid}, whose label the archive already has. That label describes"
            " the product's files, which SPASE does not, so it cannot be written again from this record."
        )
    if kind == "airborne" and record.type == "Observatory":
        return f"This Observatory was converted from {lid}. crosswalk reads Airborne labels, but does not write them."
    return None


def remark_on_identity(attempt: Attempt, lids: tuple[str, ...]) -> None:
    context, record, problems, inquiry = attempt.context, attempt.record, attempt.problems, attempt.inquiry
    assignment = context.lids.assignment(record)
    for decision in assignment.decisions:
        inquiry.follow(decision)
    for lid in lids:
        if context.lids.is_held(record, lid):
            message = f"PDS has already registered this as {lid}. The label is for comparison, and is not delivered."
            problems.add("info", "registered", message)
    if found := assignment.counterpart:
        # A LID that PDS has not registered is provisional, so the other record is suggested by its SPASE ID.
        is_registered = context.mappings.identities.registration(found.identifier)
        suggested = found.twin if found.twin and not is_registered else found.identifier
        inquiry.ask(Question(key="same_as", now=lids[0], suggested=suggested or None, reason=found.reason))
    if record.type == "Observatory" and (platform := context.lids.platforms.of(record.id)).doubt:
        now = platform.fitted_to(lids[0]).answer
        inquiry.ask(Question(key="kind", now=now, suggested=platform.answer, reason=platform.doubt))
    if record.type == "Observatory" and (doubt := context.lids.doubt_about_site(record.id)):
        problems.add("warning", "conflict", doubt)
    if record.type in DATA_SETS and all(decision.key != "bundle" for decision in assignment.decisions):
        _ask_for_bundle(attempt, lids[0])
    if record.type == "Instrument":
        _check_host(attempt)
    if status := next((found.text for found in record.envelope if found.text in _GIVEN_UP), None):
        problems.add("warning", "withdrawn", f"The record is marked {status}, which a label cannot say.")
    for parent in identifiers_at(record.element, "ParentID"):
        if parent not in context.converting:
            message = f"Unresolved reference: the parent {parent} is not in this delivery, so no inventory lists this."
            problems.add("warning", "unresolved", message)


def _check_host(attempt: Attempt) -> None:
    """Warn if an instrument names its sister craft as its host, as a record copied from that craft's may do."""
    observatories, segments = attempt.context.lids.observatories, attempt.record.id.split("/")[:-1]
    host = observatories.of_instrument(attempt.record.id)
    if host is None or host.rpartition("/")[2] in segments:
        return
    for fellow in (member for group in observatories.groups(host) for member in observatories.members(group)):
        if fellow.rpartition("/")[2] in segments:
            message = f"Its ResourceID speaks of {fellow}, but its ObservatoryID is {host}, which the label follows."
            attempt.problems.add("warning", "conflict", message)


def _ask_for_bundle(attempt: Attempt, lid: str) -> None:
    """Ask for the bundle if the ResourceID named it, and it would hold the data of several missions."""
    lids, record = attempt.context.lids, attempt.record
    better = lids.projects.better_bundle(record.id)
    if better and lids.could_name(record.id, lid) and not lids.registered(record.id):
        reason = "The start of its ResourceID names the bundle, and other missions' data start the same way."
        attempt.inquiry.ask(Question(key="bundle", now=parent_lid(lid), suggested=better, reason=reason))
