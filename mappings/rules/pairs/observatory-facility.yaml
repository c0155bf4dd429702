format: 1
rule_set: observatory-facility
spase: Observatory
pds4: Product_Context/Facility
notes: {spase: ResourceHeader/Description, pds4: Facility/description}
rules:
  - include: header
  - {id: facility.type, spase: "#Facility type", pds4: Facility/type, to_spase: {when: {$returning: false}}}
  - id: facility.on_the_ground
    only: to_pds4
    unless: filled
    when: {.: Earth.Surface}
    spase: Location/ObservatoryRegion
    pds4: Facility/type
    write: Observatory
    reason: An observatory on the Earth's surface is a Facility; PDS4 gives it no region.
  - {id: facility.decided_type, when: {$kind_decided: true}, pds4: Facility/type, constant: Observatory, last: false}
  - id: facility.default_type
    pds4: Facility/type
    default: Observatory
    reason: SPASE does not say whether an observatory is on the ground; this follows from its record and related ones.
    last: false
  - {id: facility.described, spase: ResourceHeader, pds4: Facility, rules: [include: described]}
  - {id: facility.address, spase: "#Address", pds4: Facility/address}
  - {id: facility.country, spase: "#Country", pds4: Facility/country}
  - include: site
  - include: context
  - id: facility.region
    spase: Location/ObservatoryRegion
    default: Earth.Surface
    reason: A facility is on the ground.
gaps:
  - {pds4: Facility/type, reason: SPASE has no kinds of ground site.}
