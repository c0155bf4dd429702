"""Which record a label came from, and by which version of this software."""

from functools import cache
from typing import NamedTuple

from crosswalk.identity.carried import as_ascii
from crosswalk.models.values import shortened
from crosswalk.pds4 import dictionaries as prov
from crosswalk.version import __version__

_ACTIVITY = "conversion"
_AGENT = "crosswalk"


class _Shared(NamedTuple):
    activities: prov.Activities
    agents: prov.Agents
    association: prov.Relationship


def provenance(lid: str, source_ids: list[str]) -> prov.Provenance:
    sources = [entity_id(source_id) for source_id in source_ids]
    shared = _shared()
    return prov.Provenance(
        title="Conversion from SPASE",
        description=f"This label was written by crosswalk {__version__}.",
        provenance_entities=prov.Entities(
            entity=(
                *(prov.Entity(title="SPASE record", local_id=source) for source in sources),
                prov.Entity(title="This label", local_id=lid),
            )
        ),
        provenance_activities=shared.activities,
        provenance_agents=shared.agents,
        provenance_relationships=prov.Relationships(
            relationship=(
                *(_derivation(lid, source, number) for number, source in enumerate(sources, 1)),
                shared.association,
            )
        ),
    )


def entity_id(resource_id: str) -> str:
    return shortened(as_ascii(resource_id), 255)


def _derivation(lid: str, source: str, number: int) -> prov.Relationship:
    return prov.Relationship(
        title="Derivation",
        local_id=f"derivation_{number}",
        description="The label is derived from the SPASE record.",
        relation_type=prov.RelationType(
            was_derived_from=prov.WasDerivedFrom(generated_entity=lid, used_entity=source, activity1=_ACTIVITY)
        ),
    )


@cache
def _shared() -> _Shared:
    software = prov.Software(name=f"crosswalk {__version__}")
    return _Shared(
        prov.Activities(activity=(prov.Activity(title="Conversion from SPASE to PDS4", local_id=_ACTIVITY),)),
        prov.Agents(agent=(prov.Agent(title="Converter", local_id=_AGENT, software=software),)),
        prov.Relationship(
            title="Association",
            local_id="association",
            description="The software carried out the conversion.",
            relation_type=prov.RelationType(
                was_associated_with=prov.WasAssociatedWith(activity1=_ACTIVITY, agent1=_AGENT)
            ),
        ),
    )
