"""Assemble the label of a data file from its identity, its contents and its data set."""

from functools import lru_cache
from typing import Any, TypeVar

from crosswalk.bundles.provenance import provenance
from crosswalk.datafiles.contents import Contents
from crosswalk.datafiles.data_set import DataSet
from crosswalk.datafiles.identification import Identity
from crosswalk.models.base import Model
from crosswalk.models.values import Nil
from crosswalk.pds4 import dictionaries as prov
from crosswalk.pds4 import file_areas
from crosswalk.pds4.areas import ContextArea, TimeCoordinates
from crosswalk.pds4.observational import (
    BrowseContextArea,
    FileAreaObservational,
    ObservationArea,
    ObservationDisciplineArea,
    ProductBrowse,
    ProductObservational,
)
from crosswalk.pds4.products import ProductExternal
from crosswalk.report import Original

_Area = TypeVar("_Area", bound=Model)


def archived(
    identity: Identity, contents: Contents, described: file_areas.File, original: Original | None
) -> ProductObservational | ProductBrowse:
    discipline = ObservationDisciplineArea(
        particle_observation=list(contents.particles),
        provenance=_provenance(identity, contents, original),
        display_settings=contents.displays,
        multidimensional_data=contents.dependencies,
    )
    areas = [FileAreaObservational(file=described, objects=contents.objects)]
    if contents.data_set.product_class == "Product_Browse":
        return ProductBrowse(
            identification_area=identity.area,
            context_area=BrowseContextArea(
                time_coordinates=_times(identity),
                discipline_area=_unless_empty(discipline),
                **_shared(contents.data_set, "browse"),
            ),
            reference_list=identity.references,
            file_area_browse=areas,
        )
    return ProductObservational(
        identification_area=identity.area,
        observation_area=ObservationArea(
            time_coordinates=_times(identity),
            discipline_area=_unless_empty(discipline),
            **_shared(contents.data_set, "data"),
        ),
        reference_list=identity.references,
        file_area_observational=areas,
    )


def external(
    identity: Identity, contents: Contents, described: file_areas.File, encoding: str, original: Original | None
) -> ProductExternal:
    discipline = prov.DisciplineArea(provenance=_provenance(identity, contents, original))
    whole = file_areas.EncodedExternal(offset="0", encoding_standard_id=encoding)
    return ProductExternal(
        identification_area=identity.area,
        context_area=ContextArea(
            time_coordinates=_times(identity),
            discipline_area=_unless_empty(discipline),
            **_shared(contents.data_set, "external"),
        ),
        reference_list=identity.references,
        file_area_external=[file_areas.FileAreaExternal(file=described, encoded_external=[whole])],
    )


def _unless_empty(area: _Area) -> _Area | None:
    return area if any(value for _, value in area) else None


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


def _provenance(identity: Identity, contents: Contents, original: Original | None) -> prov.Provenance | None:
    if not (original or contents.data_set.attempt.context.options.wants_provenance):
        return None
    sources = [contents.data_set.id, *filter(None, [identity.granule_id])]
    return provenance(identity.area.logical_identifier, sources, original)
