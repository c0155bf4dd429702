format: 1
rule_set: observatory-instrument_host
spase: Observatory
pds4: Product_Context/Instrument_Host
notes: {spase: ResourceHeader/Description, pds4: Instrument_Host/description}
rules:
  - include: header
  - {id: host.decided_type, when: {$kind_decided: true}, pds4: Instrument_Host/type, constant: $host_type, last: false}
  - {id: host.type, spase: "#Host type", pds4: Instrument_Host/type, to_spase: {when: {$returning: false}}}
  - id: host.registered_type
    pds4: Instrument_Host/type
    default: $registered_type
    reason: SPASE does not say what kind of craft this is; it is what PDS has registered.
    last: false
  - id: host.default_type
    pds4: Instrument_Host/type
    default: $host_type
    reason: SPASE does not say whether an observatory is a craft, nor what kind; this follows from the evidence.
    last: false
  - {id: host.described, spase: ResourceHeader, pds4: Instrument_Host, rules: [include: described]}
  - {id: host.naif_id, spase: "#NAIF ID", pds4: Instrument_Host/naif_host_id}
  - {id: host.serial_number, spase: "#Serial number", pds4: Instrument_Host/serial_number}
  - include: site
  - include: visits
  - include: context
  - id: host.default_region
    spase: Location/ObservatoryRegion
    default: Heliosphere
    reason: SPASE requires a region, and the label names no target that is one. This is the widest.
    ask: region
gaps:
  - {pds4: Instrument_Host/type, reason: SPASE does not say what kind of craft an observatory is.}
