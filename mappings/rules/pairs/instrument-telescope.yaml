format: 1
rule_set: instrument-telescope
description: Towards PDS4, these rules serve only an Instrument that was converted from a Telescope.
spase: Instrument
pds4: Product_Context/Telescope
notes: {spase: ResourceHeader/Description, pds4: Telescope/description}
rules:
  - include: header
  - {id: telescope.description, overruled_by: description, pds4: Telescope/description, spase: ResourceHeader/Description}
  - {id: telescope.aperture, pds4: Telescope/aperture, spase: "#Aperture", transform: measure, with: {unit: m}}
  - id: telescope.latitude
    pds4: Telescope/telescope_latitude
    spase: "#Latitude"
    transform: measure
    with: {unit: deg}
  - id: telescope.longitude
    pds4: Telescope/telescope_longitude
    spase: "#Longitude"
    transform: measure
    with: {unit: deg}
  - id: telescope.altitude
    pds4: Telescope/telescope_altitude|altitude
    spase: "#Altitude"
    transform: measure
    with: {unit: m}
  - {id: telescope.coordinate_source, pds4: Telescope/coordinate_source, spase: "#Coordinate source"}
  - id: telescope.type
    spase: InstrumentType
    default: Unspecified
    reason: SPASE has no instrument type for a telescope.
  - include: placement
  - include: context
  - id: telescope.any_aperture
    pds4: Telescope/aperture
    demand: "A Telescope needs an aperture; restore the note in the Description, such as * Aperture: 1.2 m."
gaps:
  - {spase: InstrumentType, reason: A PDS4 telescope has no type.}
