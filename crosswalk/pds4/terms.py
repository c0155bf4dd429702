"""The term lists of PDS4, without the deprecated terms."""

from typing import Literal

AGENCY_PREFIXES = (
    "urn:nasa:pds:",
    "urn:esa:psa:",
    "urn:ros:rssa:",
    "urn:jaxa:darts:",
    "urn:isro:isda:",
    "urn:kari:kpds:",
)
"""How archived products' LIDs start. External products may not, and internal references must."""

# fmt: off
BundleType = Literal["Archive", "External", "Supplemental"]
BundleMemberType = Literal[
    "bundle_has_browse_collection", "bundle_has_calibration_collection", "bundle_has_context_collection",
    "bundle_has_data_collection", "bundle_has_document_collection", "bundle_has_external_collection",
    "bundle_has_geometry_collection", "bundle_has_miscellaneous_collection", "bundle_has_schema_collection",
    "bundle_has_spice_kernel_collection",
]
CollectionType = Literal[
    "Browse", "Calibration", "Context", "Data", "Document", "External", "Geometry", "Miscellaneous", "SPICE Kernel",
    "XML Schema",
]
ComponentType = Literal["Host", "Instrument", "Literature Search", "Telescope"]
ContributorType = Literal["DataCollector", "DataCurator", "Producer"]
CoordinateSystemType = Literal[
    "Azimuth-Elevation", "Cartesian", "Planetocentric", "Planetodetic", "Planetographic", "Spherical",
]
Discipline = Literal[
    "Atmospheres", "Fields", "Flux Measurements", "Geosciences", "Imaging", "Particles", "Radio Science",
    "Ring-Moon Systems", "Small Bodies", "Spectroscopy",
]
Domain = Literal[
    "Atmosphere", "Dynamics", "Heliosheath", "Heliosphere", "Interior", "Interstellar", "Ionosphere", "Magnetosphere",
    "Rings", "Surface",
]
FacilityType = Literal["Laboratory", "Observatory"]
FundingSource = Literal["ESA", "NASA", "NSF", "RAS"]
HostType = Literal["Aircraft", "Balloon", "Lander", "Rover", "Spacecraft", "Suborbital Rocket"]
InstrumentType = Literal[
    "Accelerometer", "Altimeter", "Atmospheric Structure Instrument", "Camera", "Charged Particle Detector",
    "Chemical Analyzer", "Dust Analyzer", "Electric Field Instrument", "Electronic Field Notebook",
    "Gamma Ray Detector", "Gas Analyzer", "Gravimeter", "Imager", "Imaging Spectrometer", "Interferometer",
    "Langmuir Probe", "Lidar", "Magnetometer", "Mass Spectrometer", "Mechanical Properties Instrument", "Meteorology",
    "Microphone", "Microscope", "Mutual Impedance Probe", "Nephelometer", "Neutral Particle Detector",
    "Neutron Detector", "Photometer", "Plasma Wave Receiver", "Polarimeter", "Precision Scale", "Radar",
    "Radio Receiver", "Radio Science", "Radiometer", "Relaxation Sounder", "Retroreflector Array", "Seismometer",
    "Spacecraft Sensor", "Spectrometer", "Spectrum Analyzer", "Sub-Surface Tool", "Surface Tool", "Temperature Sensor",
    "Weather Station", "Wind Tunnel",
]
IonType = Literal["Alpha", "Heavy", "Proton"]
InvestigationType = Literal[
    "Field Campaign", "Individual Investigation", "Mission", "Observing Campaign", "Other Investigation",
]
ParticleMeasurementType = Literal[
    "Composition", "Count Rate", "Counts", "Density", "Density Profile", "Distribution Function", "Dynamic Pressure",
    "Energy Flux", "Energy Spectra", "Flux", "Mass Spectra", "Pitch Angle Distribution", "Pulse Height Analysis",
    "Temperature", "Thermal Pressure", "Time of Flight", "Velocity",
]
ParticleType = Literal["Electrons", "Ions", "Neutrals"]
ProcessingLevel = Literal["Calibrated", "Derived", "Partially Processed", "Raw", "Telemetry"]
Purpose = Literal[
    "Calibration", "Checkout", "Engineering", "Navigation", "Observation Geometry", "Science", "Supporting Observation",
]
SourceProductType = Literal[
    "data_to_calibrated_source_product", "data_to_derived_source_product", "data_to_partially_processed_source_product",
    "data_to_raw_source_product", "data_to_telemetry_source_product",
]
TargetType = Literal[
    "Asteroid", "Astrophysical", "Calibration Field", "Calibrator", "Centaur", "Comet", "Dust", "Dwarf Planet",
    "Equipment", "Exoplanet System", "Galaxy", "Laboratory Analog", "Magnetic Field", "Meteoroid", "Meteoroid Stream",
    "Nebula", "Planet", "Planetary Nebula", "Planetary System", "Plasma Cloud", "Plasma Stream", "Ring", "Sample",
    "Satellite", "Sky", "Star", "Star Cluster", "Trans-Neptunian Object",
]
WavelengthRange = Literal[
    "Far Infrared", "Gamma Ray", "Infrared", "Microwave", "Millimeter", "Near Infrared", "Radio", "Submillimeter",
    "Ultraviolet", "Visible", "X-ray",
]
BundleReferenceType = Literal[
    "bundle_to_errata", "bundle_to_document", "bundle_to_investigation", "bundle_to_instrument",
    "bundle_to_instrument_host", "bundle_to_target", "bundle_to_resource", "bundle_to_associate",
]
CollectionReferenceType = Literal[
    "collection_to_resource", "collection_to_associate", "collection_to_calibration", "collection_to_geometry",
    "collection_to_spice_kernel", "collection_curated_by_node", "collection_to_document", "collection_to_browse",
    "collection_to_context", "collection_to_data", "collection_to_ancillary", "collection_to_schema",
    "collection_to_errata", "collection_to_bundle", "collection_to_personnel", "collection_to_investigation",
    "collection_to_instrument", "collection_to_instrument_host", "collection_to_target",
]
ContextReferenceType = Literal[
    "context_to_associate", "instrument_to_document", "instrument_to_instrument_host", "instrument_host_to_document",
    "instrument_host_to_instrument", "instrument_host_to_investigation", "instrument_host_to_target",
    "investigation_to_document", "investigation_to_instrument", "investigation_to_instrument_host",
    "investigation_to_target", "node_to_personnel", "node_to_agency", "node_to_manager", "node_to_operator",
    "node_to_data_archivist", "resource_to_instrument", "resource_to_instrument_host", "resource_to_investigation",
    "resource_to_target", "target_to_document", "target_to_instrument", "target_to_instrument_host",
    "target_to_investigation", "instrument_to_telescope", "instrument_to_observatory", "instrument_to_facility",
    "telescope_to_observatory", "telescope_to_facility", "telescope_to_airborne", "investigation_to_telescope",
    "facility_to_investigation", "facility_to_instrument", "facility_to_telescope", "investigation_to_facility",
    "telescope_to_instrument",
]

FACETS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "Atmospheres": (("Structure", "Meteorology"), ()),
    "Fields": (("Electric", "Magnetic"), ("Background", "Waves")),
    "Flux Measurements": (("Photometry", "Polarimetry"), ()),
    "Imaging": (("Grayscale", "Color", "Movie", "Color Movie"), ()),
    "Particles": (("Ions", "Electrons", "Neutrals"), ("Cosmic Ray", "Solar Energetic", "Energetic", "Plasma")),
    "Ring-Moon Systems": (("Satellite Astrometry", "Ring Compositional Map", "Ring Occultation Profile",
        "Ring Thermal Map"), ()),
    "Small Bodies": (("Dynamical Properties", "Lightcurve", "Meteoritics", "Physical Properties", "Production Rates",
        "Shape Model", "Taxonomy", "Dust Study", "Historical Reference", "Gas Study"), ()),
    "Spectroscopy": (("2D", "Linear", "Spectral Cube", "Spectral Image", "Tabulated"), ()),
}
"""The values of facet1 and of facet2 that each discipline allows."""
# fmt: on
