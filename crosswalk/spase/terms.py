"""The term lists of SPASE."""

from typing import Literal, get_args

# fmt: off
AccessRights = Literal["Open", "PartiallyRestricted", "Restricted"]
AssociationType = Literal[
    "ChildEventOf", "DerivedFrom", "ObservedBy", "Other", "PartOf", "RevisionOf", "SupersededBy", "Supersedes",
]
Availability = Literal["Offline", "Online"]
CoordinateRepresentation = Literal["Cartesian", "Cylindrical", "Spherical"]
CoordinateSystemName = Literal[
    "Carrington", "CGM", "CSO", "DM", "ECD", "ECEF", "ENP", "GEI", "GEO", "GPHIO", "GSE", "GSEQ", "GSM", "HAE", "HCC",
    "HCI", "HCR", "HEE", "HEEQ", "HERTN", "HG", "HGI", "HGRTN", "HPC", "HPR", "HSM", "J2000", "JSM", "JSO", "KSM",
    "KSO", "LGM", "LocalGeographic", "LocalGeomagnetic", "MAG", "MFA", "MSO", "RTN", "SC", "SE", "SensorCoordinates",
    "SM", "SpacecraftOrbitPlane", "SR", "SR2", "SSE", "SSE_L", "StonyhurstHeliographic", "TIIS", "VSO", "WGS84",
]
DisplayType = Literal["Image", "Plasmagram", "Spectrogram", "StackPlot", "TimeSeries", "WaveForm"]
DocumentType = Literal[
    "Convention", "Other", "Policy", "Poster", "Presentation", "Report", "Specification", "TechnicalNote", "WhitePaper",
]
Encoding = Literal["ASCII", "Base64", "BZIP2", "GZIP", "None", "S3_BUCKET", "TAR", "Unicode", "ZIP"]
FieldQuantity = Literal[
    "Current", "CurrentDensity", "Electric", "Electromagnetic", "Gyrofrequency", "Magnetic", "PlasmaFrequency",
    "Potential", "PoyntingFlux",
]
Format = Literal[
    "AVI", "Binary", "CDF", "CEF", "CEF1", "CEF2", "CSV", "Excel", "FITS", "GIF", "Hardcopy", "Hardcopy.Film",
    "Hardcopy.Microfiche", "Hardcopy.Microfilm", "Hardcopy.Photograph", "Hardcopy.PhotographicPlate", "Hardcopy.Print",
    "HDF", "HDF4", "HDF5", "HTML", "IDFS", "IDL", "JPEG", "JSON", "MATLAB_4", "MATLAB_6", "MATLAB_7", "MPEG", "NCAR",
    "NetCDF", "PDF", "PDS3", "PDS4", "PNG", "Postscript", "QuickTime", "RINEX2", "RINEX3", "Text", "Text.ASCII",
    "Text.Unicode", "TFCat", "TIFF", "UDF", "VOTable", "XML",
]
HashFunction = Literal["MD5", "SHA1", "SHA256"]
InstrumentType = Literal[
    "Antenna", "Channeltron", "Coronograph", "DoubleSphere", "DustDetector", "ElectronDriftInstrument",
    "ElectrostaticAnalyser", "EnergeticParticleInstrument", "Experiment", "FaradayCup", "FluxFeedback",
    "FourierTransformSpectrograph", "GeigerMuellerTube", "Imager", "ImagingSpectrometer", "Interferometer",
    "IonChamber", "IonDrift", "IonGauge", "LangmuirProbe", "Lidar", "LongWire", "Magnetograph", "Magnetometer",
    "MassSpectrometer", "MicrochannelPlate", "MultispectralImager", "NeutralAtomImager", "NeutralParticleDetector",
    "ParticleCorrelator", "ParticleDetector", "Photometer", "PhotomultiplierTube", "Photopolarimeter", "Platform",
    "ProportionalCounter", "QuadrisphericalAnalyser", "Radar", "Radiometer", "ResonanceSounder",
    "RetardingPotentialAnalyser", "Riometer", "ScintillationDetector", "SearchCoil", "SolidStateDetector", "Sounder",
    "SpacecraftPotentialControl", "SpectralPowerReceiver", "Spectrometer", "TimeOfFlight", "Unspecified",
    "WaveformReceiver",
]
MeasurementType = Literal[
    "ActivityIndex", "Dopplergram", "Dust", "ElectricField", "EnergeticParticles", "Ephemeris", "ImageIntensity",
    "InstrumentStatus", "IonComposition", "Irradiance", "MagneticField", "Magnetogram", "NeutralAtomImages",
    "NeutralGas", "Profile", "Radiance", "Spectrum", "SPICE", "ThermalPlasma", "Waves", "Waves.Active", "Waves.Passive",
]
MixedQuantity = Literal[
    "AkasofuEpsilon", "AlfvenMachNumber", "AlfvenVelocity", "FrequencyToGyrofrequencyRatio", "IMFClockAngle",
    "MagnetosonicMachNumber", "Other", "PlasmaBeta", "SolarUVFlux", "TotalPressure", "VCrossB",
]
ParticleQuantity = Literal[
    "AdiabaticInvariant", "AdiabaticInvariant.BounceMotion", "AdiabaticInvariant.DriftMotion",
    "AdiabaticInvariant.MagneticMoment", "ArrivalDirection", "AtomicNumberDetected", "AverageChargeState", "ChargeFlux",
    "ChargeState", "CountRate", "Counts", "Current", "CurrentDensity", "DynamicPressure", "Energy", "EnergyDensity",
    "EnergyFlux", "EnergyPerCharge", "Entropy", "FlowSpeed", "FlowVelocity", "Fluence", "GeometricFactor",
    "Gyrofrequency", "HeatFlux", "LShell", "Mass", "MassDensity", "MassNumber", "MassPerCharge", "NumberDensity",
    "NumberFlux", "ParticleRadius", "ParticleRigidity", "PhaseSpaceDensity", "PlasmaFrequency", "Pressure",
    "SonicMachNumber", "SoundSpeed", "Temperature", "ThermalSpeed", "Velocity",
]
ParticleType = Literal[
    "Aerosol", "AlphaParticle", "Atom", "Dust", "Electron", "Ion", "Molecule", "Muon", "Neutron", "Positron", "Proton",
]
PhenomenonType = Literal[
    "ActiveRegion", "Aurora", "BowShockCrossing", "CoronalHole", "CoronalMassEjection", "EITWave",
    "EnergeticSolarParticleEvent", "ForbushDecrease", "GeomagneticStorm", "InterplanetaryCoronalMassEjection",
    "InterplanetaryShock", "MagneticCloud", "MagnetopauseCrossing", "RadioBurst", "SectorBoundaryCrossing",
    "SolarFlare", "SolarWindExtreme", "StreamInteractionRegion", "Substorm",
]
ProcessingLevel = Literal["Calibrated", "Raw", "Uncalibrated", "ValueAdded"]
Qualifier = Literal[
    "Amplitude", "Anisotropy", "Array", "AutoSpectrum", "Average", "Characteristic", "Circular", "Coherence", "Column",
    "Component", "Component.I", "Component.J", "Component.K", "Confidence", "Core", "CrossSpectrum", "Deviation",
    "Differential", "Direction", "Directional", "DirectionAngle", "DirectionAngle.AzimuthAngle",
    "DirectionAngle.ElevationAngle", "DirectionAngle.PolarAngle", "DirectionCosine", "DirectionCosine.I",
    "DirectionCosine.J", "DirectionCosine.K", "EncodedParameter", "FieldAligned", "Fit", "Group", "Halo",
    "ImaginaryPart", "Incident", "Integral", "Integral.Area", "Integral.Bandwidth", "Integral.SolidAngle", "Linear",
    "LineOfSight", "Magnitude", "MassMixingRatio", "Maximum", "Median", "Minimum", "MixingRatio", "Moment", "Parallel",
    "Peak", "Perpendicular", "Perturbation", "Phase", "PhaseAngle", "PowerSpectralDensity", "Projection",
    "Projection.IJ", "Projection.IK", "Projection.JK", "Pseudo", "Ratio", "RealPart", "Scalar", "Spectral",
    "StandardDeviation", "StokesParameters", "Strahl", "Superhalo", "Symmetric", "Tensor", "Total", "Trace",
    "Uncertainty", "Variance", "Vector",
]
Region = Literal[
    "Asteroid", "Comet", "Comet.1PHalley", "Comet.26PGriggSkjellerup", "Comet.67PChuryumovGerasimenko", "Earth",
    "Earth.Magnetosheath", "Earth.Magnetosphere", "Earth.Magnetosphere.Magnetotail", "Earth.Magnetosphere.Main",
    "Earth.Magnetosphere.Plasmasphere", "Earth.Magnetosphere.Polar", "Earth.Magnetosphere.RadiationBelt",
    "Earth.Magnetosphere.RingCurrent", "Earth.Moon", "Earth.NearSurface", "Earth.NearSurface.Atmosphere",
    "Earth.NearSurface.AuroralRegion", "Earth.NearSurface.EquatorialRegion", "Earth.NearSurface.Ionosphere",
    "Earth.NearSurface.Ionosphere.DRegion", "Earth.NearSurface.Ionosphere.ERegion",
    "Earth.NearSurface.Ionosphere.FRegion", "Earth.NearSurface.Ionosphere.Topside", "Earth.NearSurface.Mesosphere",
    "Earth.NearSurface.MidLatitudeRegion", "Earth.NearSurface.Plasmasphere", "Earth.NearSurface.PolarCap",
    "Earth.NearSurface.SouthAtlanticAnomalyRegion", "Earth.NearSurface.Stratosphere",
    "Earth.NearSurface.SubAuroralRegion", "Earth.NearSurface.Thermosphere", "Earth.NearSurface.Troposphere",
    "Earth.Surface", "Heliosphere", "Heliosphere.Heliosheath", "Heliosphere.Inner", "Heliosphere.NearEarth",
    "Heliosphere.Outer", "Heliosphere.Remote1AU", "Interstellar", "Jupiter", "Jupiter.Amalthea", "Jupiter.Callisto",
    "Jupiter.Europa", "Jupiter.Ganymede", "Jupiter.Io", "Jupiter.Magnetosphere", "Jupiter.Magnetosphere.Magnetotail",
    "Jupiter.Magnetosphere.Main", "Jupiter.Magnetosphere.Plasmasphere", "Jupiter.Magnetosphere.Polar",
    "Jupiter.Magnetosphere.RadiationBelt", "Jupiter.Magnetosphere.RingCurrent", "Mars", "Mars.Deimos",
    "Mars.Magnetosphere", "Mars.Magnetosphere.Magnetotail", "Mars.Magnetosphere.Main",
    "Mars.Magnetosphere.Plasmasphere", "Mars.Magnetosphere.Polar", "Mars.Magnetosphere.RadiationBelt",
    "Mars.Magnetosphere.RingCurrent", "Mars.Phobos", "Mercury", "Mercury.Magnetosphere",
    "Mercury.Magnetosphere.Magnetotail", "Mercury.Magnetosphere.Main", "Mercury.Magnetosphere.Plasmasphere",
    "Mercury.Magnetosphere.Polar", "Mercury.Magnetosphere.RadiationBelt", "Mercury.Magnetosphere.RingCurrent",
    "Neptune", "Neptune.Magnetosphere", "Neptune.Magnetosphere.Magnetotail", "Neptune.Magnetosphere.Main",
    "Neptune.Magnetosphere.Plasmasphere", "Neptune.Magnetosphere.Polar", "Neptune.Magnetosphere.RadiationBelt",
    "Neptune.Magnetosphere.RingCurrent", "Neptune.Proteus", "Neptune.Triton", "Pluto", "Saturn", "Saturn.Dione",
    "Saturn.Enceladus", "Saturn.Hyperion", "Saturn.Iapetus", "Saturn.Magnetosphere", "Saturn.Magnetosphere.Magnetotail",
    "Saturn.Magnetosphere.Main", "Saturn.Magnetosphere.Plasmasphere", "Saturn.Magnetosphere.Polar",
    "Saturn.Magnetosphere.RadiationBelt", "Saturn.Magnetosphere.RingCurrent", "Saturn.Mimas", "Saturn.Phoebe",
    "Saturn.Rhea", "Saturn.Tethys", "Saturn.Titan", "Sun", "Sun.Chromosphere", "Sun.Corona", "Sun.Interior",
    "Sun.Photosphere", "Sun.TransitionRegion", "Uranus", "Uranus.Ariel", "Uranus.Magnetosphere",
    "Uranus.Magnetosphere.Magnetotail", "Uranus.Magnetosphere.Main", "Uranus.Magnetosphere.Plasmasphere",
    "Uranus.Magnetosphere.Polar", "Uranus.Magnetosphere.RadiationBelt", "Uranus.Magnetosphere.RingCurrent",
    "Uranus.Miranda", "Uranus.Oberon", "Uranus.Puck", "Uranus.Titania", "Uranus.Umbriel", "Venus",
    "Venus.Magnetosphere", "Venus.Magnetosphere.Magnetotail", "Venus.Magnetosphere.Main",
    "Venus.Magnetosphere.Plasmasphere", "Venus.Magnetosphere.Polar", "Venus.Magnetosphere.RadiationBelt",
    "Venus.Magnetosphere.RingCurrent",
]
RenderingAxis = Literal["ColorBar", "Horizontal", "Vertical"]
ResourceType = Literal[
    "Annotation", "Catalog", "Collection", "DisplayData", "DisplayOutput", "Document", "Granule", "Instrument", "Model",
    "ModelRun", "NumericalData", "NumericalOutput", "Observatory", "Person", "Registry", "Repository", "Service",
    "Software",
]
Role = Literal[
    "ArchiveSpecialist", "Author", "CoInvestigator", "Contributor", "CoPI", "DataProducer", "DeputyPI", "Developer",
    "FormerPI", "GeneralContact", "HostContact", "InstrumentLead", "InstrumentScientist", "MetadataContact",
    "MissionManager", "MissionPrincipalInvestigator", "OperationsManager", "PrincipalInvestigator", "ProgramManager",
    "ProgramScientist", "ProjectEngineer", "ProjectManager", "ProjectScientist", "Publisher", "Scientist", "TeamLeader",
    "TeamMember", "TechnicalContact", "User",
]
ScaleType = Literal["LinearScale", "LogScale"]
SourceType = Literal["Ancillary", "Browse", "Data", "Layout", "Thumbnail"]
SpectralRange = Literal[
    "CaK", "ExtremeUltraviolet", "FarUltraviolet", "GammaRays", "Halpha", "HardXRays", "He10830", "He304", "Infrared",
    "K7699", "LBHBand", "Microwave", "NaD", "Ni6768", "Optical", "RadioFrequency", "SoftXRays", "Ultraviolet",
    "WhiteLight", "XRays",
]
Status = Literal["Completed", "Deprecated", "Ongoing", "Unavailable", "Withdrawn"]
Style = Literal["EPNTAP", "File", "Git", "HAPI", "Listing", "Overview", "Search", "TAP", "Template", "WebService"]
SupportQuantity = Literal[
    "DataQuality", "Housekeeping", "InstrumentMode", "Orientation", "Other", "Positional", "Remark", "RotationMatrix",
    "SpinPeriod", "SpinPhase", "SpinRate", "Telemetry", "Temporal", "Velocity", "WebResource", "WebService",
]
WaveQuantity = Literal[
    "Absorption", "ACElectricField", "ACMagneticField", "Albedo", "DopplerFrequency", "Emissivity", "EnergyFlux",
    "EquivalentWidth", "Frequency", "Gyrofrequency", "Intensity", "LineDepth", "LowerHybridFrequency", "MagneticField",
    "ModeAmplitude", "PlasmaFrequency", "Polarization", "PoyntingFlux", "PropagationTime", "StokesParameters",
    "UpperHybridFrequency", "Velocity", "VolumeEmissionRate", "Wavelength", "WavePhase",
]
WaveType = Literal["Electromagnetic", "Electrostatic", "Hydrodynamic", "MHD", "Photon", "PlasmaWaves"]
ModeledRegion = Literal[
    Region, "Callisto", "Enceladus", "Europa", "Ganymede", "Incident", "Io", "Planet", "Rhea", "Titan", "Title"
]
ModelProduct = Literal["2DCuts", "3DCubes", "Lines", "SpatialSeries", "Spectra"]
# fmt: on

LATER_VERSION = "2.7.2"
"""The latest version that is read in full. New records do not use it, since no XSD for it is published."""
_LATER_REGIONS = (
    "Earth.Cusp",
    "Earth.InnerRadiationBelt",
    "Earth.OuterRadiationBelt",
    *(
        f"{region}.{part}"
        for region in get_args(Region)
        if region.endswith(".Magnetosphere")
        for part in ("Magnetopause", "Plasmasheet")
    ),
)
LATER_TERMS: dict[tuple[str, ...], tuple[str, ...]] = {
    get_args(MeasurementType): ("NotProvided",),
    get_args(ModeledRegion): _LATER_REGIONS,
    get_args(PhenomenonType): ("SolarFilament", "SolarProminence"),
    get_args(ProcessingLevel): ("Derived",),
    get_args(Region): _LATER_REGIONS,
}
"""The terms that SPASE 2.7.2 adds to each list. Conversion reads them, and never writes them into a new record."""
