parameters:
  seat_friction: {title: Friction between elastomer and its seat, value: 0.2, cite: C14.8.3.1}

quantities:
  sheared_by_load:
    title: Shear deformation with the lateral load's
    note: The load is taken at right angles to the movement.
    symbol: Δ_H
    when: type in ("steel_reinforced", "plain", "fiberglass") and laterally_loaded
    formula: hypot(shear_resultant, service_lateral_load * elastomer_thickness / (shear_modulus_min * area))
  shear_force:
    title: Force to shear the bearing
    symbol: H_s
    when: elastomeric
    cases:
      unsheared: {when: shear_resultant == 0, formula: 0 * kip}
      sheared: {formula: shear_modulus_max * area * shear_resultant / elastomer_thickness}

checks:
  anchorage.slip:
    title: Slip under the shear deformation
    cite: 14.7.6.4, C14.8.3.1
    when: type in ("steel_reinforced", "plain", "fiberglass") and not is_fixed and not anchored
    require: shear_force <= seat_friction * min_dead_load
    fix: Secure the bearing against sliding and set `anchored`, or add elastomer thickness to lower the force.
  anchorage.lateral:
    title: Slip under the horizontal load
    cite: 14.8.3.1
    # These rules do not check the rods, so a design that describes them is incomplete, and does not fail here.
    when: >
      elastomeric and laterally_loaded and not anchored and not given(restraint_capacity)
      and not (given(anchor_diameter) and (function == "fixed" or given(slot_length)))
    require: service_lateral_load + shear_force <= seat_friction * min_dead_load
    fix: Anchor the bearing for the horizontal load, and set `anchored`.
  anchorage.design:
    title: Design of the restraint
    cite: 14.8.3
    level: review
    when: elastomeric and (function == "fixed" or anchored)
    states: [factored_lateral_load]
    fix: Confirm that whatever holds the bearing is designed for the full horizontal force.
  anchorage.other_loads:
    title: Wind, braking and earthquake
    cite: Method A worksheet, horizontal movement and anchorage
    level: review
    when: elastomeric and not laterally_loaded
    fix: No lateral load is stated. Confirm that these, each in its own direction, are in the shear and in the slip.
  shear.lateral:
    title: A lateral load that would over-shear the pad
    cite: Method A worksheet, horizontal movement
    level: question
    when: >
      type in ("steel_reinforced", "plain", "fiberglass") and not is_fixed and slider == "none" and not has_restraint
      and not rods_hold_girder and service_lateral_load > 0 and shear_thickness_ratio * sheared_by_load > elastomer_thickness
    states: [service_lateral_load, sheared_by_load, elastomer_thickness]
    fix: >
      What carries it? Give the `restraint_capacity` of the guides or keys, or the `slot_length` of rods that hold the sole
      plate. Otherwise add its shear to the movement.
