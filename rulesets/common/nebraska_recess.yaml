inputs:
  recess:
    title: Recess into the seat
    symbol: d_r
    unit: in
    group: Geometry
    valid: {min: 0}
    plausible: {max: 1}

parameters:
  recess_depth: {title: Recess into the girder seat, value: 1/8 in, cite: "Tadros, NDOR guideline (5)"}
