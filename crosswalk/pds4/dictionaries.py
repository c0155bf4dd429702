"""The parts of the CTLI, GEOM, PARTICLE and PROV dictionaries that are written."""

from typing import Annotated

from crosswalk.models.base import Many, ReadOnly, Tag, Unit
from crosswalk.models.values import Nil
from crosswalk.pds4 import terms
from crosswalk.pds4.types import AsciiLine, AsciiProse, Line, Pds4Model, Real, StopTime, Time


class TypeList(Pds4Model):
    prefix = "ctli"

    type: terms.InstrumentType
    subtype: Many[Line] = ()


class TypeListSet(Pds4Model):
    prefix = "ctli"

    type_list: Many[TypeList] = ()


class TypeListArea(Pds4Model):
    one_of = ("type_list", "type_list_set")

    type_list: TypeList | None = None
    type_list_set: Annotated[TypeListSet | None, ReadOnly] = None


class _Geom(Pds4Model):
    prefix = "geom"


class Origin(_Geom):
    one_of = ("body_spice_name", "name")

    body_spice_name: AsciiLine | None = None
    name: Line | None = None


class ReferenceFrame(_Geom):
    one_of = ("frame_spice_name", "name")

    frame_spice_name: AsciiLine | None = None
    name: Line | None = None


class CoordinateSystem(_Geom):
    coordinate_system_type: terms.CoordinateSystemType | Nil
    comment: AsciiProse | None = None
    coordinate_system_origin_identification: Origin
    reference_frame_identification: ReferenceFrame


class OrbiterIdentification(_Geom):
    coordinate_system_identification: CoordinateSystem | None = None


class GeometryOrbiter(_Geom):
    one_of = ("geometry_reference_time_utc", "geometry_start_time_utc")

    geometry_reference_time_utc: Time | None = None
    geometry_start_time_utc: Annotated[Time | None, ReadOnly] = None
    geometry_stop_time_utc: Annotated[StopTime | None, ReadOnly] = None
    orbiter_identification: OrbiterIdentification


class Geometry(_Geom):
    geometry_orbiter: Many[GeometryOrbiter] = ()


class ParticleParameter(Pds4Model):
    prefix = "particle"

    particle_type: terms.ParticleType
    particle_measurement_type: terms.ParticleMeasurementType
    ion_type: Many[terms.IonType] = ()


class ParticleObservation(Pds4Model):
    prefix = "particle"

    energy_range_minimum: Annotated[Real | None, Unit("eV")] = None
    energy_range_maximum: Annotated[Real | None, Unit("eV")] = None
    particle_parameter: Many[ParticleParameter]


class _Prov(Pds4Model):
    prefix = "prov"


class _Titled(_Prov):
    title: AsciiLine
    local_id: AsciiLine
    description: AsciiLine | None = None


class Attributes(_Prov):
    attribute: AsciiLine
    value: AsciiLine


class Entity(_Titled):
    attributes: Many[Attributes] = ()


class Activity(_Titled):
    pass


class Software(_Prov):
    name: AsciiLine


class Agent(_Titled):
    software: Software


class WasAssociatedWith(_Prov):
    activity1: AsciiLine
    agent1: AsciiLine


class WasDerivedFrom(_Prov):
    generated_entity: Annotated[AsciiLine, Tag("generatedEntity")]
    used_entity: Annotated[AsciiLine, Tag("usedEntity")]
    activity1: AsciiLine


class RelationType(_Prov):
    was_associated_with: Annotated[WasAssociatedWith | None, Tag("WasAssociatedWith")] = None
    was_derived_from: Annotated[WasDerivedFrom | None, Tag("WasDerivedFromUsedUsed")] = None


class Relationship(_Titled):
    relation_type: RelationType


class Entities(_Prov):
    entity: Many[Entity]


class Activities(_Prov):
    activity: Many[Activity]


class Agents(_Prov):
    agent: Many[Agent]


class Relationships(_Prov):
    relationship: Many[Relationship]


class Provenance(_Prov):
    title: AsciiLine
    description: AsciiLine
    provenance_entities: Entities
    provenance_activities: Activities | None = None
    provenance_agents: Agents | None = None
    provenance_relationships: Relationships | None = None


class SupersededLid(_Prov):
    title: AsciiLine
    local_id: AsciiLine | None = None
    description: AsciiLine | None = None
    entity: Entity


class DisciplineArea(Pds4Model):
    geometry: Geometry | None = None
    particle_observation: Many[ParticleObservation] = ()
    superseded_lid: Annotated[Many[SupersededLid], Tag("SupersededLID")] = ()
    provenance: Provenance | None = None
