format: 1
rule_set: facets
description: Included inside a rule that pairs a data set with a Primary_Result_Summary.
rules:
  - id: science.measurement
    spase: MeasurementType
    pds4: {path: Science_Facets, parts: {discipline: discipline_name, facet1: facet1, facet2: facet2}}
    vocabulary: measurement_type
    to_spase: {overruled_by: measurement_type}
  - id: science.range
    spase: SpectralRange
    pds4: Science_Facets/wavelength_range
    vocabulary: spectral_range
    to_pds4: {pds4: "Science_Facets[1]/wavelength_range"}
  - id: science.domain
    spase: ObservedRegion
    pds4: Science_Facets/domain
    vocabulary: region
    transform: domain
    to_spase: {overruled_by: region}
    to_pds4: {pds4: "Science_Facets[1]/domain"}
