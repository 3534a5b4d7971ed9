# The standard's symbols and defaults.
amend:
  inputs:
    length: {symbol: a}
    width: {symbol: b}
    layers: {symbol: n}
    layer_thickness: {symbol: t_i}
    shim_thickness: {symbol: t_s}
    factored_load: {symbol: "F_z,d"}
    factored_min_load: {symbol: "F_z,d,min"}
    factored_horizontal_load: {symbol: "F_xy,d"}
    factored_rotation: {symbol: "α_a,d"}
    factored_cross_rotation: {symbol: "α_b,d", default: 0, cite: assumed}
    factored_movement:
      symbol: v_x,d
      cite: assumed
      note: With the movement from horizontal loads.
      default: {cases: {fixed: {when: function == "fixed", value: 0}}}
    factored_cross_movement: {symbol: "v_y,d", default: 0, cite: assumed}
    rotation_allowance: {default: 0, cite: assumed, note: The standard's own was not seen.}
    shear_modulus: {default: 0.9 MPa, cite: EN 1337-3}
    steel_yield: {symbol: f_y, default: 235 MPa, cite: EN 1337-3}
  quantities:
    elastomer_height: {symbol: T_e}
    total_height: {symbol: T_b}
    thinnest_shim: {symbol: t_s}
  checks:
    shear.stated: &not_used {fix: The checks use the factored movement. Confirm that it has the whole of this one.}
    movement.stated: *not_used
