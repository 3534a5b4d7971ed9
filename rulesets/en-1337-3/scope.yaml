parameters:
  least_thermal_coefficient: {title: Thermal coefficient of concrete, value: 6.0e-6 1/degF, cite: consistency}

quantities:
  service_movement:
    title: Service movement that the file shows
    formula: >
      max(or_zero(abs(movement)), or_zero(abs(shear_deformation)),
      (least_thermal_coefficient * expansion_length * (temperature_max - temperature_min)
      if given(expansion_length) and given(temperature_max) and given(temperature_min) else 0)
      + or_zero(abs(creep_movement)) + or_zero(abs(shrinkage_movement))
      + or_zero(abs(shortening_movement)) + abs(live_movement) + abs(other_movement))
  service_rotation:
    title: Service rotation that the file shows
    unit: rad
    formula: or_zero(abs(rotation_dead)) + or_zero(abs(rotation_live))
  least_service_load:
    title: Least service load that the file shows
    formula: max(min_dead_load + or_zero(min(min_live_load, 0)), 0)

checks:
  plate.slope:
    title: A slope
    cite: consistency
    level: review
    when: covered and given(slope) and slope != 0 and not (given(plate_beveled) and plate_beveled)
    states: [slope]
    fix: No check reads it. Confirm that it is in the rotation and the horizontal load, or that a tapered plate takes it.
  material.stated:
    title: A hardness or a range of G, where one G is needed
    cite: consistency
    level: review
    when: covered and (given(hardness) and not given(shear_modulus) or given(shear_modulus_min) or given(shear_modulus_max))
    states: [shear_modulus, hardness, shear_modulus_min, shear_modulus_max]
    fix: The checks take this one modulus. Confirm that it is the elastomer's, or give `shear_modulus`.
  en.standard:
    title: The rest of the standard
    cite: EN 1337-3
    level: review
    fix: Its text was not read. Confirm these checks against it and its national annex, with its materials, tests and tolerances.
  factored_total:
    title: the factored load is below the service load
    level: impossible
    when: given(factored_load) and (factored_load < total_load or factored_load < dead_load or factored_load < live_load)

gaps:
  scope.type:
    title: Anything but a rectangular laminated bearing
    cite: EN 1337-3
    when: not covered
    fix: Round bearings, plain pads, strips and other types are not encoded. Check it by hand.
  scope.slider: {title: Sliding surfaces, cite: EN 1337-3, when: slider != "none", fix: Check the slider by hand.}
  scope.holes:
    title: Holes, beyond the thicker shims
    cite: EN 1337-3
    when: covered and holes > 0
    fix: The areas and the shape factor ignore the holes. Check them by hand.

rivals:
  factored_movement:
    title: Factored movement against the service one
    cite: consistency
    when: service_movement > abs(factored_movement)
    formula: service_movement
    fix: Which is right? A design movement is not less than the service one.
  factored_rotation:
    title: Factored rotation against the service one
    cite: consistency
    when: service_rotation > abs(factored_rotation)
    formula: service_rotation
    fix: Which is right? A design rotation is not less than the service one.
  factored_min_load:
    title: Least factored load against the least service load
    cite: consistency
    when: least_service_load < factored_min_load
    formula: least_service_load
    fix: Does the horizontal force act with the least load? If so, give that one.
  factored_cross_movement:
    title: Factored movement across against the service one
    cite: consistency
    when: given(factored_cross_movement) and abs(cross_movement) > abs(factored_cross_movement)
    formula: cross_movement
    fix: Which is right? A design movement is not less than the service one.
  factored_cross_rotation:
    title: Factored cross rotation against the service one
    cite: consistency
    when: given(factored_cross_rotation) and abs(cross_rotation) > abs(factored_cross_rotation)
    formula: cross_rotation
    fix: Which is right? A design rotation is not less than the service one.

not_needed:
  service_loads:
    inputs: [dead_load, dc_load, dw_load, live_load, live_load_with_impact, min_live_load, total_load, min_dead_load, factored_dead_load]
    reason: &covers The factored one covers it.
  service_rotation: {inputs: [rotation, rotation_dead, rotation_live], reason: *covers}
  service_movement:
    inputs: [movement, shear_deformation, expansion_length, creep_movement, shrinkage_movement, shortening_movement,
             live_movement, other_movement]
    when: given(factored_movement)
    reason: *covers
  service_cross_rotation: {inputs: [cross_rotation], when: given(factored_cross_rotation), reason: *covers}
  service_cross_movement: {inputs: [cross_movement], when: given(factored_cross_movement), reason: *covers}
  service_lateral: {inputs: [horizontal_load, along_load, cross_load], when: has_factored_lateral, reason: *covers}
