format: 1
rule_set: instrument-telescope
only: to_spase
spase: Instrument
pds4: Product_Context/Telescope
notes: {spase: ResourceHeader/Description, pds4: Telescope/description}
rules:
  - include: header
  - {id: telescope.description, pds4: Telescope/description, spase: ResourceHeader/Description}
  - {id: telescope.aperture, pds4: Telescope/aperture, spase: "#Aperture"}
  - {id: telescope.latitude, pds4: Telescope/telescope_latitude, spase: "#Latitude"}
  - {id: telescope.longitude, pds4: Telescope/telescope_longitude, spase: "#Longitude"}
  - {id: telescope.altitude, pds4: Telescope/telescope_altitude, spase: "#Altitude"}
  - {id: telescope.coordinate_source, pds4: Telescope/coordinate_source, spase: "#Coordinate source"}
  - id: telescope.type
    spase: InstrumentType
    default: Unspecified
    reason: SPASE has no instrument type for a telescope.
  - include: placement
  - include: context
