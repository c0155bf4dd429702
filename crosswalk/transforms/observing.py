"""The hosts and missions behind an instrument. A PDS4 label names them; a SPASE record leaves them to be looked up."""

from collections.abc import Iterator

from crosswalk.engine.transform import Row, RuleInput, Transform
from crosswalk.identity.lids import Referent
from crosswalk.identity.syntax import FACILITY, HOST, INVESTIGATION, lid_kind
from crosswalk.transforms.references import reference_row, registered_name
from crosswalk.translation.translation import Translation

_LOOKED_UP = "It is looked up through the instrument."
_MAX_GROUP_DEPTH = 4


def _observatory(translation: Translation, instrument_id: str) -> Referent | None:
    context = translation.context
    for pair in context.mappings.identities.of_id(instrument_id):
        if pair.part_of:
            host = context.mappings.identities.of_lid(pair.part_of)
            if host:
                return context.lids.referent(host.spase)
            if not context.lids.referent(instrument_id).parents:
                return Referent(
                    instrument_id, (pair.part_of,), registered_name(translation, pair.part_of, pair.part_of)
                )
    parents = context.lids.referent(instrument_id).parents
    if not parents:
        # By the registry's convention an instrument's ID extends its observatory's.
        likely = instrument_id.replace("/Instrument/", "/Observatory/", 1).rpartition("/")[0]
        parents = (likely,) if context.mappings.identities.of_id(likely) else ()
    return context.lids.referent(parents[0]) if parents else None


def _host(given: RuleInput, translation: Translation) -> Iterator[Row]:
    observatory = _observatory(translation, given["value"])
    if observatory and observatory.lids and (kind := lid_kind(observatory.lids[0])) in (HOST, FACILITY):
        row = reference_row(translation, observatory, observatory.lids[0], _LOOKED_UP)
        yield row._replace(values={**row.values, "type": f"is_{kind}"})


def _investigations(given: RuleInput, translation: Translation) -> Iterator[Row]:
    observatory = _observatory(translation, given["value"])
    for referent, lid in _nearest_investigations(translation, [observatory] if observatory else []):
        registration = translation.context.mappings.identities.registration(lid)
        kind = given.argument("on_ground" if referent.on_ground else "otherwise")
        row = reference_row(translation, referent, lid, _LOOKED_UP)
        yield row._replace(
            values={**row.values, "kind": registration.types[0] if registration and registration.types else kind}
        )


def _nearest_investigations(translation: Translation, level: list[Referent]) -> list[tuple[Referent, str]]:
    """An observatory's own investigation, or else those of the closest groups above it that have one."""
    table = translation.context.mappings.identities
    for _ in range(_MAX_GROUP_DEPTH):
        found = []
        for referent in level:
            missions = [pair.part_of for pair in table.of_id(referent.id) if pair.part_of]
            lids = [lid for lid in (*referent.lids, *missions) if lid_kind(lid) == INVESTIGATION]
            found += [(referent, lid) for lid in lids[:1]]
        if found:
            return found
        level = [translation.context.lids.referent(parent) for referent in level for parent in referent.parents]
    return []


TRANSFORMS = {
    "host": Transform(summary="The craft or facility that an instrument is on.", to_pds4=_host, parts="lid type name"),
    "investigations": Transform(
        summary="The missions that an instrument serves. `on_ground` and `otherwise` give the type of a new one.",
        to_pds4=_investigations,
        parts="lid type id name kind on_ground otherwise",
    ),
}
