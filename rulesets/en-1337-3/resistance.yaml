parameters:
  shim_coefficient: {title: Coefficient for the shim's stress, symbol: K_p, value: 1.3, cite: EN 1337-3 5.3.3.5}
  holed_shim_factor: {title: Factor on a shim with holes, value: 2, cite: EN 1337-3 5.3.3.5}
  least_shim: {title: Least shim thickness, value: 2 mm, cite: EN 1337-3 5.3.3.5}
  bulk_modulus: {title: Bulk modulus of the elastomer, symbol: E_b, value: 2000 MPa, cite: EN 1337-3}
  rotation_factor: {title: Rotation factor, symbol: "K_r,d", value: 3, cite: EN 1337-3 5.3.3.6}
  base_friction: {title: Friction at any pressure, value: 0.1, cite: EN 1337-3 5.3.3.6}
  friction_pressure: {title: Coefficient of the added friction, value: 1.5 MPa, cite: EN 1337-3 5.3.3.6}
  concrete_friction_factor: {title: "Kf, on concrete", value: 0.6, cite: EN 1337-3 5.3.3.6}
  other_friction_factor: {title: "Kf, on any other seat", value: 0.2, cite: EN 1337-3 5.3.3.6}
  least_pressure: {title: Least pressure on a bearing that is not anchored, value: 3 MPa, cite: EN 1337-3 5.3.3.6}

quantities:
  paired_layers:
    title: Layers either side of the worst shim
    symbol: t_1+2
    formula: layer_thickness + max(layer_thickness if layers > 1 else 0 * mm, top_layer, bottom_layer)
  hole_factor: {title: Factor for holes, symbol: K_h, when: covered, formula: holed_shim_factor if holes > 0 else 1}
  flexibility:
    title: Deflection for each unit of load
    symbol: c_z
    cite: EN 1337-3
    formula: >
      (layers * layer_thickness / (5 * shear_modulus * shape_factor ** 2)
      + (top_layer ** 3 + bottom_layer ** 3) / (5 * shear_modulus * cover_shape ** 2) + shearing_thickness / bulk_modulus)
      / effective_area
  vertical_deflection: {title: Vertical deflection, symbol: "v_z,d", cite: EN 1337-3, output: true, formula: factored_load * flexibility}
  edge_lift:
    title: Lift of the edge from rotation
    symbol: v_α
    cite: EN 1337-3 5.3.3.6
    formula: (effective_length * abs(factored_rotation) + effective_width * abs(factored_cross_rotation)) / rotation_factor
  shear_force:
    title: Force to shear the bearing
    symbol: R_xy
    cite: EN 1337-3
    output: true
    formula: shear_modulus * length * width * resultant_movement / elastomer_height
  sliding_force:
    title: Force that would slide the bearing
    symbol: F_s
    formula: max(factored_horizontal_load, shear_force) if has_factored_lateral else shear_force
  friction_coefficient:
    title: Friction on the seat
    symbol: μ_e
    cite: EN 1337-3 5.3.3.6
    when: covered and factored_min_load > 0
    formula: >
      base_friction + friction_pressure * (concrete_friction_factor if seat == "concrete" else other_friction_factor)
      / (factored_min_load / reduced_area)

checks:
  shim.strength:
    title: Shim strength
    cite: EN 1337-3 5.3.3.5
    when: covered
    require: >
      shim_coefficient * factored_load * paired_layers * hole_factor * material_factor / (reduced_area * steel_yield)
      <= thinnest_shim if reduced_area > 0 else 0 < reduced_area
    fix: Use thicker or stronger shims.
  shim.minimum:
    title: Least shim thickness
    cite: EN 1337-3 5.3.3.5
    category: detailing
    when: covered
    require: least_shim <= thinnest_shim
    fix: Use thicker shims.
  rotation.uplift:
    title: No uplift under rotation
    eased_by: {factored_load: More load keeps the edge in compression.}
    cite: EN 1337-3 5.3.3.6
    when: covered
    require: edge_lift <= vertical_deflection
    fix: Add layers, or shorten the bearing if the strain allows.
  rotation.uplift_least:
    title: No uplift under rotation, at the least load
    cite: EN 1337-3 5.3.3.6
    note: Practice differs on whether this applies.
    level: should
    when: covered
    require: edge_lift <= factored_min_load * flexibility
    fix: Add layers, or confirm that the least load does not act with this rotation.
  stability.buckling:
    title: Buckling
    cite: EN 1337-3 5.3.3.6
    when: covered
    require: >
      factored_load / reduced_area < 2 * min(effective_length, effective_width) * shear_modulus * shape_factor / (3 * elastomer_height)
      if reduced_area > 0 else 0 < reduced_area
    fix: Use less elastomer, or enlarge the smaller plan dimension.
  anchorage.slip:
    title: Slip on the seat
    cite: EN 1337-3 5.3.3.6
    when: covered and not anchored
    require: >
      (sliding_force <= friction_coefficient * factored_min_load if factored_min_load > 0 else 0 < factored_min_load)
      if reduced_area > 0 else 0 < reduced_area
    fix: Secure the bearing against sliding, and set `anchored`.
  anchorage.pressure:
    title: Least pressure on the seat
    eased_by:
      factored_movement: &smaller The load bears on a smaller area.
      factored_cross_movement: *smaller
    cite: EN 1337-3 5.3.3.6
    when: covered and not anchored
    require: least_pressure <= min_dead_load / reduced_area if reduced_area > 0 else 0 < reduced_area
    fix: Use a smaller bearing, or secure it against sliding and set `anchored`.
  anchorage.uplift:
    title: No uplift, or a hold-down
    cite: consistency
    when: covered and not hold_down and (or_zero(min_live_load) < 0 or given(factored_min_load))
    fix: Tie the girder down and set `hold_down`, or add ballast.
    cases:
      factored:
        when: given(factored_min_load) and (factored_min_load < 0 or not or_zero(min_live_load) < 0)
        require: 0 <= factored_min_load
      traffic: {require: action_factor * abs(min_live_load) <= min_dead_load}
  anchorage.hold_down:
    title: The hold-down
    cite: consistency
    level: review
    when: covered and hold_down
    states: [factored_min_load, min_live_load]
    fix: Confirm that each part of it carries the ultimate uplift, and that it lets the bearing turn and move.
  restraint.capacity:
    title: Resistance of the restraint
    cite: consistency
    when: covered and given(restraint_capacity)
    require: sliding_force <= restraint_capacity
    fix: Strengthen the bolts, keys or guides.
  anchorage.design:
    title: Design of the restraint
    cite: consistency
    level: review
    when: covered and (anchored or guided or function == "fixed") and not given(restraint_capacity)
    states: [sliding_force, horizontal_load]
    fix: Confirm that whatever holds the bearing is designed for the whole horizontal force.
