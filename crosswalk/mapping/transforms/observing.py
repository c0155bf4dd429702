"""The hosts, missions and targets behind a record. A PDS4 label names them; SPASE leaves them to be looked up."""

import re
from collections.abc import Iterator

from crosswalk.engine.transform import Fact, Row, RuleInput, Transform
from crosswalk.identity.lids import Assignment, Referent
from crosswalk.identity.naming import SHARED_AUTHORITY, context_name, is_shared
from crosswalk.identity.observatories import kinds_in_project, known, likely_observatories
from crosswalk.identity.platforms import HOST_TYPES
from crosswalk.identity.syntax import FACILITY, HOST, INVESTIGATION, last_part, lid_kind, split_id
from crosswalk.mapping.context import Context
from crosswalk.mapping.contradictions import disputed_investigation
from crosswalk.mapping.transforms.references import mission_name, reference_row
from crosswalk.mapping.transforms.regions import observed_targets, target_row
from crosswalk.mapping.translation import Translation
from crosswalk.reading.records import identifiers_at

_LOOKED_UP = "It is looked up through the instrument."
_BY_ITS_ID = "The instrument's record was not given, so its observatory follows from its SPASE ID."
_FROM_DATA = "SPASE does not say what an observatory observes; this is what its data sets in this run observe."
_FROM_TABLES = "The record does not name its mission; this is the one that it is known to belong to."
_SHARED_SITE = "The site belongs to this network, but has instruments of several types, and perhaps not all do."
_IN_SPACE = ("spacecraft", "lander", "rover")
_INVESTIGATION_TYPES = {
    "observing_campaign": "Observing Campaign",
    "other_investigation": "Other Investigation",
    "individual": "Individual Investigation",
    "field_campaign": "Field Campaign",
}
_NO_INVESTIGATION = "urn:nasa:pds:context:investigation:individual.none"
"""PDS has registered this LID for data that belong to no investigation."""
_YEAR = re.compile(r"\b(?:1[89]|20)\d\d\b")

_Mission = tuple[Referent, str]
"""An investigation's LID, with the resource that its name comes from."""


def _host(given: RuleInput, translation: Translation) -> Iterator[Row]:
    observatory = _observatory(translation.context, given["value"])
    if observatory and observatory.lids and (kind := lid_kind(observatory.lids[0])) in (HOST, FACILITY):
        row = _looked_up(translation, given["value"], observatory, observatory.lids[0])
        yield row._replace(values={**row.values, "type": f"is_{kind}"})


def _observatory(context: Context, instrument_id: str) -> Referent | None:
    table = context.mappings.identities
    for pair in () if instrument_id in context.library else table.of_id(instrument_id):
        if pair.part_of and not table.of_lid(pair.part_of):
            return Referent(instrument_id, pair.part_of, Assignment((pair.part_of,)))
    observatory_id = context.lids.observatories.of_instrument(instrument_id)
    return context.lids.referent(observatory_id) if observatory_id else None


def _looked_up(translation: Translation, instrument_id: str, referent: Referent, lid: str) -> Row:
    row, context = reference_row(translation, referent, lid, _LOOKED_UP), translation.context
    is_stated = instrument_id in context.library or context.lids.registered(instrument_id)
    return row if is_stated or row.assumed else row._replace(assumed={"lid": _BY_ITS_ID})


def _investigations(given: RuleInput, translation: Translation) -> Iterator[Row]:
    context = translation.context
    observatory = None if translation.answers("mission") else _observatory(context, given["value"])
    if observatory is None:
        return
    renamed = {"Observing Campaign": given.argument("on_ground"), "Mission": given.argument("otherwise")}
    for referent, lid in _missions_of_data(translation, observatory):
        row, kind = _looked_up(translation, given["value"], referent, lid), _type_of(context, lid, referent.id)
        if not context.mappings.identities.registration(lid):
            kind = renamed.get(kind) or kind
        if _may_be_of_other_data(translation, given["value"], observatory.id, referent.id):
            row = row._replace(assumed={"lid": _SHARED_SITE}, option=None, ask="mission")
        yield row._replace(values={**row.values, "kind": kind})


def _may_be_of_other_data(translation: Translation, instrument_id: str, site_id: str, network_id: str) -> bool:
    """Tell whether the network may cover only the site's other instruments, since a site joins with one of them."""
    lids, library = translation.context.lids, translation.context.library
    if network_id not in lids.observatories.groups(site_id) or lids.platforms.of(site_id).kind != "ground":
        return False
    if translation.context.decisions.find(site_id, "mission") or network_id.rpartition("/")[2] in instrument_id:
        return False
    instruments = filter(None, map(library.get, lids.observatories.instruments(site_id)))
    return len({tuple(instrument.element.values("InstrumentType")) for instrument in instruments}) > 1


def _decided_mission(given: RuleInput, translation: Translation) -> Iterator[Row]:
    if (lid := given["value"]) not in translation.companions:
        referent = _named(translation.context, lid)
        row = reference_row(translation, referent, lid)
        yield Row({**row.values, "kind": _type_of(translation.context, lid, referent.id)})


def _type_of(context: Context, investigation: str, observatory_id: str) -> str:
    """Return an investigation's registered type, or else the one its LID spells. A network may have a mission's LID."""
    registration = context.mappings.identities.registration(investigation)
    if registration and registration.types:
        return registration.types[0]
    word = last_part(investigation).partition(".")[0]
    is_ground = context.lids.platforms.of(observatory_id).kind == "ground"
    return _INVESTIGATION_TYPES.get(word, "Observing Campaign" if is_ground else "Mission")


def _missions_of_data(translation: Translation, observatory: Referent) -> list[_Mission]:
    """Return the observatory's missions, without any that began after the data set ended. A decided one is trusted."""
    return [
        (referent, lid)
        for referent, lid in _missions(translation.context, observatory)
        if any(decision.key == "mission" for decision in referent.assignment.decisions)
        or not disputed_investigation(translation, referent.id, referent.name)
    ]


def _missions(context: Context, observatory: Referent) -> list[_Mission]:
    """Return the missions decided or registered for an observatory, or else those of its groups, or else its own."""
    lids = context.lids
    # A craft has the same missions in every record of it, but each record of a site is that of another network.
    is_twin_craft = observatory.assignment.stands_in and lid_kind(observatory.lids[0]) != FACILITY
    owner = lids.owner(observatory.lids[0]) if is_twin_craft else None
    if owner and not context.decisions.find(observatory.id, "mission"):
        observatory = lids.referent(owner)
    own = _own_missions(context, observatory)
    is_settled = context.decisions.find(observatory.id, "mission") or lids.registered(observatory.id)
    if own and (is_settled or own[0][1] not in observatory.lids[1:]):
        return own
    groups = map(lids.referent, lids.observatories.groups(observatory.id))
    return [found for group in groups for found in _own_missions(context, group)] or own


def _own_missions(context: Context, observatory: Referent) -> list[_Mission]:
    if decision := context.decisions.find(observatory.id, "mission"):
        return [
            (_named(context, lid)._replace(assignment=Assignment((lid,), (decision,))), lid) for lid in decision.values
        ]
    lids = [] if context.lids.platforms.of(observatory.id).is_institution else [*observatory.lids]
    if lids and (registration := context.mappings.identities.registration(lids[0])):
        lids += [*context.lids.registered(observatory.id), registration.part_of]
    return [(observatory, lid) for lid in lids if lid_kind(lid) == INVESTIGATION][:1]


def _named(context: Context, lid: str) -> Referent:
    owner = context.lids.owner(lid)
    return context.lids.referent(owner) if owner else Referent(lid, context_name(lid))


def _unstated_missions(_: RuleInput, translation: Translation) -> Iterator[Row]:
    """Refer to the missions that an observatory's data name, unless its groups or its second label already do."""
    record, context = translation.record, translation.context
    if context.lids.stands_in(record) or not record.element.named("ObservatoryGroupID"):
        for referent, lid in _missions(context, context.lids.referent(record.id)):
            if lid not in translation.companions:
                yield reference_row(translation, referent, lid)._replace(assumed={"lid": _FROM_TABLES})


def _has_mission(translation: Translation) -> bool:
    context, instruments = translation.context, identifiers_at(translation.record.element, "InstrumentID")
    observatories = filter(None, (_observatory(context, instrument) for instrument in instruments))
    return bool(translation.answers("mission")) or any(_missions_of_data(translation, it) for it in observatories)


def _needs_mission(translation: Translation) -> bool:
    """The routine data of an institution's sites belong to no campaign. Only an archive must still name one."""
    lids = translation.context.lids
    sites = lids.observatories.of_record(translation.record)
    groups = (map(lids.platforms.of, lids.observatories.groups(site)) for site in sites)
    is_routine = bool(sites) and all(any(group.is_institution for group in its) for its in groups)
    return bool(translation.facts["archive"]) or not is_routine


def _likely_mission(translation: Translation) -> str | None:
    """Return the mission of the SMWG observatory that the record's project is named after, or none for a lone site."""
    record, context = translation.record, translation.context
    lids, observatories = context.lids, context.lids.observatories.of_record(record)
    for resource in filter(None, map(split_id, (*observatories, record.id))):
        namesake = f"spase://{SHARED_AUTHORITY}/Observatory/{resource.path[0]}"
        if known(namesake) or namesake in context.library:
            for _, lid in _missions(context, lids.referent(namesake)):
                # A station's data under the name of a space mission may belong to that mission's ground network.
                on_ground = bool(translation.facts["on_ground"]) or kinds_in_project(record.id) == {"ground"}
                return lid if on_ground == (lids.platforms.of(namesake).kind == "ground") else None
    # Other authorities seldom name a site's networks, so that only SMWG's silence is evidence.
    is_lone = bool(observatories) and all(
        site in context.library and is_shared(site) and not _missions(context, lids.referent(site))
        for site in observatories
    )
    return _NO_INVESTIGATION if is_lone and translation.facts["on_ground"] else None


def _targets_of_data(_: RuleInput, translation: Translation) -> Iterator[Row]:
    context = translation.context
    observatories = context.lids.observatories
    targets: set[str] = set()
    for member in observatories.with_members(translation.record.id):
        for data_set_id in observatories.data_sets(member):
            if decision := context.decisions.find(data_set_id, "targets"):
                targets.update(decision.values)
            elif data_set := context.library.get(data_set_id):
                targets.update(observed_targets(context.mappings, data_set))
    for lid in sorted(targets):
        yield target_row(translation, lid)._replace(assumed={"lid": _FROM_DATA})


def _targets_of_observatory(_: RuleInput, translation: Translation) -> Iterator[Row]:
    context = translation.context
    observatories = context.lids.observatories
    for observatory in observatories.of_record(translation.record) if context.decisions.rows else ():
        decisions = (context.decisions.find(found, "targets") for found in observatories.lineage(observatory))
        if decision := next(filter(None, decisions), None):
            translation.inquiry.follow(decision)
            yield from (target_row(translation, lid) for lid in decision.values)


def _mission_start(_: RuleInput, translation: Translation) -> Iterator[Row]:
    if start := translation.context.lids.observatories.start(translation.record.id):
        reason = f"The record has no operating span; this date is from {start.origin}."
        # A network's stations are often much older than it is.
        is_in_doubt = translation.facts["on_ground"] and not start.is_known
        yield Row({"value": start.date}, assumed={"value": reason}, ask="start_date" if is_in_doubt else None)


def _mission_name(given: RuleInput, translation: Translation) -> Iterator[Row]:
    name = mission_name(given["value"]) if lid_kind(translation.id) == INVESTIGATION else given["value"]
    yield Row({"value": name}, None if name == given["value"] else "A mission's name does not call it a spacecraft.")


def _year_described(translation: Translation) -> str | None:
    return min(_YEAR.findall(translation.record.element.value("ResourceHeader/Description")), default=None)


def _is_on(translation: Translation, kinds: tuple[str, ...]) -> bool:
    """Tell whether all of a record's platforms are of these kinds."""
    record, context = translation.record, translation.context
    if record.type == "Observatory":
        return context.lids.platforms.of(record.id).kind in kinds
    instruments = [record.id] if record.type == "Instrument" else identifiers_at(record.element, "InstrumentID")
    return bool(instruments) and all(_kind_below(context, instrument) in kinds for instrument in instruments)


def _kind_below(context: Context, instrument_id: str) -> str | None:
    """Return the kind of an instrument's platform. A doubtful kind counts only if a record is there to ask about."""
    stated = context.lids.observatories.of_instrument(instrument_id)
    for observatory_id in [stated] if stated else likely_observatories(instrument_id):
        platform = context.lids.platforms.of(observatory_id)
        if not platform.doubt or observatory_id in context.library:
            return platform.kind
    return None


def _host_type(translation: Translation) -> str | None:
    if translation.record.type != "Observatory":
        return None
    return HOST_TYPES.get(translation.context.lids.platforms.of(translation.record.id).kind, "Spacecraft")


def _kind_is_decided(translation: Translation) -> bool:
    return translation.context.lids.platforms.of(translation.record.id).decision is not None


_REFERENCE = "lid type id name kind"
TRANSFORMS = {
    "host": Transform(summary="The craft or facility that an instrument is on.", to_pds4=_host, parts="lid type name"),
    "investigations": Transform(
        summary="The missions that an instrument serves. `on_ground` and `otherwise` give the type of a new one.",
        to_pds4=_investigations,
        parts=f"{_REFERENCE} on_ground otherwise",
    ),
    "decided_mission": Transform(summary="A mission, from its LID.", to_pds4=_decided_mission, parts=_REFERENCE),
    "unstated_missions": Transform(
        summary="The missions that the tables give an observatory.",
        to_pds4=_unstated_missions,
        parts="lid type",
    ),
    "targets_of_data": Transform(
        summary="What the data of an observatory and its members observe.", to_pds4=_targets_of_data, parts=_REFERENCE
    ),
    "targets_of_observatory": Transform(
        summary="The targets decided for a record's observatory, or for a group above that.",
        to_pds4=_targets_of_observatory,
        parts=_REFERENCE,
    ),
    "product_name": Transform(
        summary="A resource's name. In an Investigation it loses a final word such as Spacecraft.",
        to_pds4=_mission_name,
    ),
    "mission_start": Transform(summary="The start of a mission with no operating span.", to_pds4=_mission_start),
}
FACTS = {
    "on_ground": Fact(
        "True for an observatory on the ground, and for instruments and data of such alone.",
        lambda translation: _is_on(translation, ("ground",)),
    ),
    "in_space": Fact(
        "True for a spacecraft, lander or rover, and for instruments and data of such alone.",
        lambda translation: _is_on(translation, _IN_SPACE),
    ),
    "host_type": Fact("The kind of craft that an observatory seems to be.", _host_type),
    "kind_decided": Fact("True if a curator has decided what an observatory is.", _kind_is_decided),
    "investigation_type": Fact(
        "The type of investigation that the output's LID is registered with, or spells.",
        lambda translation: _type_of(translation.context, translation.id, translation.record.id),
    ),
    "has_mission": Fact("True if a data set's mission is decided, or an instrument leads to one.", _has_mission),
    "needs_mission": Fact("False for data of an institution's sites, outside an archive.", _needs_mission),
    "year_described": Fact("The earliest year in the description.", _year_described),
    "likely_mission": Fact("The mission after which a data set's ID begins.", _likely_mission),
}
