format: 1
rule_set: parameter
description: What table fields and arrays share, inside a rule that pairs one with a Parameter.
rules:
  - {id: parameter.description, pds4: description, spase: Description}
  - id: parameter.fill_value
    pds4: Special_Constants/missing_constant|invalid_constant|unknown_constant
    spase: FillValue
  - {id: parameter.minimum, pds4: Special_Constants/valid_minimum, spase: ValidMin}
  - {id: parameter.maximum, pds4: Special_Constants/valid_maximum, spase: ValidMax}
  - id: parameter.frame
    pds4: {parts: {name: name, description: description}}
    spase: CoordinateSystem/CoordinateSystemName
    vocabulary: coordinate_system
    transform: mention
  - id: parameter.representation
    needs: [CoordinateSystem]
    pds4: {parts: {name: name, description: description}}
    spase: CoordinateSystem/CoordinateRepresentation
    vocabulary: coordinate_representation
    transform: mention
  - id: parameter.cartesian
    needs: [CoordinateSystem]
    spase: CoordinateSystem/CoordinateRepresentation
    default: Cartesian
    reason: The field's name or description gives a frame but no representation; this is the commonest.
  - id: parameter.quantity
    lacks: [Support]
    spase: Mixed
    default: {MixedQuantity: Other}
    reason: SPASE requires a kind of quantity, which PDS4 does not state.
