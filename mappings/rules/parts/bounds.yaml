format: 1
rule_set: bounds
description: The bounds of a map, from the cartography dictionary, inside a rule that starts at a Discipline_Area.
rules:
  - id: bounds.map
    only: to_spase
    pds4:
      path: Cartography*/Spatial_Domain*/Bounding_Coordinates*
      parts: {south: south_*, north: north_*, west: west_*, east: east_*}
      sees: {direction: ../../**/longitude_direction*}
    spase:
      path: SpatialCoverage
      parts:
        south: SouthernmostLatitude
        north: NorthernmostLatitude
        west: WesternmostLongitude
        east: EasternmostLongitude
        frame: CoordinateSystem/CoordinateSystemName
        representation: CoordinateSystem/CoordinateRepresentation
        description: Description
    transform: bounds
