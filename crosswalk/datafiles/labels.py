"""Assemble the label of a data file from its identity, its contents and its data set."""

from functools import lru_cache
from typing import Any, NamedTuple

from crosswalk.bundles.provenance import provenance
from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.data_set import DataSet
from crosswalk.datafiles.identification import Identity
from crosswalk.datafiles.interface import DataFile
from crosswalk.datafiles.variables import in_words
from crosswalk.models.values import Nil
from crosswalk.pds4 import dictionaries as prov
from crosswalk.pds4 import file_areas
from crosswalk.pds4.areas import ContextArea, TimeCoordinates
from crosswalk.pds4.observational import (
    FileAreaObservational,
    ObservationArea,
    ObservationDisciplineArea,
    ProductObservational,
)
from crosswalk.pds4.products import ProductExternal


class Original(NamedTuple):
    """The size and checksum of the file that the user gave, before any rewriting."""

    size: int
    md5: str


def observational(
    identity: Identity, contents: Contents, described: file_areas.File, file: DataFile, original: Original
) -> ProductObservational:
    history = _provenance(identity, contents)
    discipline = ObservationDisciplineArea(
        particle_observation=list(contents.particles),
        provenance=_with_rewriting(history, file, original) if file.faults else history,
        multidimensional_data=contents.dependencies,
    )
    return ProductObservational(
        identification_area=identity.area,
        observation_area=ObservationArea(
            time_coordinates=_times(identity), discipline_area=discipline, **_shared(contents.data_set, "data")
        ),
        reference_list=identity.references,
        file_area_observational=[FileAreaObservational(file=described, objects=contents.objects)],
    )


def external(identity: Identity, contents: Contents, described: file_areas.File, encoding: str) -> ProductExternal:
    discipline = prov.DisciplineArea(provenance=_provenance(identity, contents))
    whole = file_areas.EncodedExternal(offset="0", encoding_standard_id=encoding)
    return ProductExternal(
        identification_area=identity.area,
        context_area=ContextArea(
            time_coordinates=_times(identity), discipline_area=discipline, **_shared(contents.data_set, "external")
        ),
        reference_list=identity.references,
        file_area_external=[file_areas.FileAreaExternal(file=described, encoded_external=[whole])],
    )


def _times(identity: Identity) -> TimeCoordinates:
    start, stop = identity.times or (Nil.UNKNOWN, Nil.UNKNOWN)
    return TimeCoordinates(start_date_time=start, stop_date_time=stop)


@lru_cache(maxsize=32)
def _shared(data_set: DataSet, product: str) -> dict[str, Any]:
    """Return the elements that come from the collection's label, with the reference types that this product needs."""
    area = data_set.area.model_copy(deep=True)
    for mission in area.investigation_area:
        for reference in mission.internal_reference:
            reference.reference_type = f"{product}_to_investigation"
    for target in area.target_identification:
        if target.internal_reference:
            target.internal_reference.reference_type = f"{product}_to_target"
    return {name: getattr(area, name) for name in data_set.area.model_fields_set}


def _provenance(identity: Identity, contents: Contents) -> prov.Provenance:
    sources = [contents.data_set.id, *([identity.granule.id] if identity.granule else [])]
    return provenance(identity.area.logical_identifier, sources)


def _with_rewriting(history: prov.Provenance, file: DataFile, original: Original) -> prov.Provenance:
    assert history.provenance_activities is not None
    assert history.provenance_relationships is not None
    facts = f"It has {original.size} bytes and the MD5 checksum {original.md5}."
    source = prov.Entity(title="Original data file", local_id="original_file", description=facts)
    copy = prov.Entity(title="Archived data file", local_id="archived_file")
    rewriting = prov.Activity(title="Rewriting", local_id="rewriting", description=file.rewriting)
    derivation = prov.Relationship(
        title="Derivation",
        local_id="derivation_of_file",
        description=f"It is a conforming copy of the original, which has {in_words(file.faults)}.",
        relation_type=prov.RelationType(
            was_derived_from=prov.WasDerivedFrom(
                generated_entity=copy.local_id, used_entity=source.local_id, activity1=rewriting.local_id
            )
        ),
    )
    return history.model_copy(
        update={
            "provenance_entities": prov.Entities(entity=[*history.provenance_entities.entity, source, copy]),
            "provenance_activities": prov.Activities(activity=[*history.provenance_activities.activity, rewriting]),
            "provenance_relationships": prov.Relationships(
                relationship=[*history.provenance_relationships.relationship, derivation]
            ),
        }
    )
