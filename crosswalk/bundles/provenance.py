"""Describe, in the PROV dictionary, which record a label came from and which release of crosswalk wrote it."""

from functools import cache
from typing import NamedTuple

from crosswalk.identity.carried import as_ascii
from crosswalk.models.values import shortened
from crosswalk.pds4 import dictionaries as prov
from crosswalk.report import Original
from crosswalk.version import __version__

_ACTIVITY = "conversion"
_AGENT = "crosswalk"


class _Shared(NamedTuple):
    activity: prov.Activity
    agents: prov.Agents
    association: prov.Relationship


def provenance(lid: str, source_ids: list[str], original: Original | None = None) -> prov.Provenance:
    """`original` is given for a data file that had to be rewritten."""
    sources = [entity_id(source_id) for source_id in source_ids]
    shared, (files, rewritings, derivations) = _shared(), _rewriting(original) if original else ((), (), ())
    return prov.Provenance(
        title="Conversion from SPASE",
        description=f"This label was written by crosswalk {__version__}.",
        provenance_entities=prov.Entities(
            entity=(
                *(prov.Entity(title="SPASE record", local_id=source) for source in sources),
                prov.Entity(title="This label", local_id=lid),
                *files,
            )
        ),
        provenance_activities=prov.Activities(activity=(shared.activity, *rewritings)),
        provenance_agents=shared.agents,
        provenance_relationships=prov.Relationships(
            relationship=(
                *(_derivation(lid, source, number) for number, source in enumerate(sources, 1)),
                shared.association,
                *derivations,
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


def _rewriting(original: Original) -> tuple[list[prov.Entity], list[prov.Activity], list[prov.Relationship]]:
    facts = f"It has {original['size']} bytes and the MD5 checksum {original['md5']}."
    source = prov.Entity(title="Original data file", local_id="original_file", description=facts)
    copy = prov.Entity(title="Archived data file", local_id="archived_file")
    rewriting = prov.Activity(title="Rewriting", local_id="rewriting", description=original["rewriting"])
    derived = prov.WasDerivedFrom(
        generated_entity=copy.local_id, used_entity=source.local_id, activity1=rewriting.local_id
    )
    derivation = prov.Relationship(
        title="Derivation",
        local_id="derivation_of_file",
        description=original["cause"],
        relation_type=prov.RelationType(was_derived_from=derived),
    )
    return [source, copy], [rewriting], [derivation]


@cache
def _shared() -> _Shared:
    software = prov.Software(name=f"crosswalk {__version__}")
    return _Shared(
        prov.Activity(title="Conversion from SPASE to PDS4", local_id=_ACTIVITY),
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
