format: 1
rule_set: observatory-airborne
only: to_spase
spase: Observatory
pds4: Product_Context/Airborne
notes: {spase: ResourceHeader/Description, pds4: Airborne/description}
rules:
  - include: header
  - {id: airborne.described, spase: ResourceHeader, pds4: Airborne, rules: [include: described]}
  - {id: airborne.type, pds4: Airborne/type, spase: "#Host type"}
  - include: site
  - include: context
  - id: airborne.region
    spase: Location/ObservatoryRegion
    default: Earth.NearSurface
    reason: An aircraft, a balloon or a rocket flies near the Earth's surface.
