"""A data set's Parameter: what is measured, in which frame, and how it is laid out and drawn."""

from typing import Annotated

from crosswalk.models.base import Later, Many
from crosswalk.spase import terms
from crosswalk.spase.types import Duration, Line, Number, Prose, Sizes, SpaseModel, Uri


class CoordinateSystem(SpaseModel):
    coordinate_representation: terms.CoordinateRepresentation
    coordinate_system_name: terms.CoordinateSystemName


class SpatialCoverage(SpaseModel):
    coordinate_system: CoordinateSystem
    center_latitude: Line | None = None
    northernmost_latitude: Line | None = None
    southernmost_latitude: Line | None = None
    center_longitude: Line | None = None
    easternmost_longitude: Line | None = None
    westernmost_longitude: Line | None = None
    center_elevation: Line | None = None
    minimum_elevation: Line | None = None
    maximum_elevation: Line | None = None
    acknowledgement: Prose | None = None
    description: Prose | None = None


class StandardUnits(SpaseModel):
    units_string: Line
    units_scheme: Line
    scheme_uri: Uri
    units_scheme_version: Line | None = None
    units_uri: Uri | None = None


class RenderingHints(SpaseModel):
    display_type: terms.DisplayType | None = None
    axis_label: Line | None = None
    rendering_axis: terms.RenderingAxis | None = None
    index: Sizes | None = None
    value_format: Line | None = None
    scale_min: Number | None = None
    scale_max: Number | None = None
    scale_type: terms.ScaleType | None = None


class Element(SpaseModel):
    """One component of a Structure."""

    name: Line
    qualifier: Many[terms.Qualifier] = ()
    index: Sizes
    parameter_key: Line | None = None
    units: Line | None = None
    units_conversion: Line | None = None
    standard_units: Annotated[StandardUnits | None, Later] = None
    valid_min: Line | None = None
    valid_max: Line | None = None
    fill_value: Line | None = None
    rendering_hints: RenderingHints | None = None


class Structure(SpaseModel):
    size: Sizes
    description: Prose | None = None
    element: Many[Element] = ()


class Bin(SpaseModel):
    band_name: Line | None = None
    low: Number
    high: Number


class Range(SpaseModel):
    """A range of energy, mass or angle."""

    low: Number
    high: Number
    units: Line
    standard_units: Annotated[StandardUnits | None, Later] = None
    bin: Many[Bin] = ()


class Band(SpaseModel):
    """A range of frequency or wavelength."""

    spectral_range: terms.SpectralRange | None = None
    low: Number
    high: Number
    units: Line
    standard_units: Annotated[StandardUnits | None, Later] = None
    bin: Many[Bin] = ()


class Field(SpaseModel):
    qualifier: Many[terms.Qualifier] = ()
    field_quantity: terms.FieldQuantity
    frequency_range: Band | None = None


class Particle(SpaseModel):
    particle_type: Many[terms.ParticleType]
    qualifier: Many[terms.Qualifier] = ()
    particle_quantity: terms.ParticleQuantity
    atomic_number: Many[Number] = ()
    energy_range: Range | None = None
    azimuthal_angle_range: Range | None = None
    polar_angle_range: Range | None = None
    mass_range: Range | None = None
    pitch_angle_range: Range | None = None
    chemical_formula: Line | None = None
    population: Line | None = None
    population_mass_number: Line | None = None
    population_charge_state: Number | None = None
    source_region: Many[Line] = ()
    source_region_extent: Many[Line] = ()


class Wave(SpaseModel):
    wave_type: terms.WaveType | None = None
    qualifier: Many[terms.Qualifier] = ()
    wave_quantity: terms.WaveQuantity
    energy_range: Range | None = None
    frequency_range: Band | None = None
    wavelength_range: Band | None = None
    source_region: Many[Line] = ()
    source_region_extent: Many[Line] = ()


class Mixed(SpaseModel):
    mixed_quantity: terms.MixedQuantity
    particle_type: Many[terms.ParticleType] = ()
    qualifier: Many[terms.Qualifier] = ()


class Support(SpaseModel):
    qualifier: Many[terms.Qualifier] = ()
    support_quantity: terms.SupportQuantity


class Parameter(SpaseModel):
    one_of = ("field", "particle", "wave", "mixed", "support")

    name: Line
    set: Many[Line] = ()
    parameter_key: Line | None = None
    description: Prose | None = None
    ucd: Line | None = None
    caveats: Prose | None = None
    cadence: Duration | None = None
    cadence_min: Duration | None = None
    cadence_max: Duration | None = None
    units: Line | None = None
    units_conversion: Line | None = None
    standard_units: Annotated[StandardUnits | None, Later] = None
    coordinate_system: CoordinateSystem | None = None
    rendering_hints: Many[RenderingHints] = ()
    structure: Structure | None = None
    valid_min: Line | None = None
    valid_max: Line | None = None
    fill_value: Line | None = None
    field: Field | None = None
    particle: Particle | None = None
    wave: Wave | None = None
    mixed: Mixed | None = None
    support: Support | None = None
    spatial_coverage: Many[SpatialCoverage] = ()
