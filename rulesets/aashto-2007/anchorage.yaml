parameters:
  seat_friction: {title: Friction between elastomer and its seat, value: 0.2, cite: C14.8.3.1}

quantities:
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
    when: elastomeric and given(horizontal_load) and not anchored
    require: horizontal_load + shear_force <= seat_friction * min_dead_load
    fix: Anchor the bearing for the horizontal load, and set `anchored`.
  anchorage.design:
    title: Design of the restraint
    cite: 14.8.3
    level: review
    when: elastomeric and (function == "fixed" or anchored)
    fix: Confirm that whatever holds the bearing is designed for the full horizontal force.
