parameters:
  seat_friction:
    title: Friction between elastomer and its seat
    note: Natural rubber with much anti-ozonant wax has slipped at less, above all on smooth concrete.
    value: 0.2
    cite: AISI section 3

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
    cite: AISI section 3
    when: type in ("steel_reinforced", "plain", "fiberglass") and not is_fixed and not anchored
    require: shear_force <= seat_friction * min_dead_load
    fix: Secure the bearing against sliding, or add elastomer thickness to lower the force.
  anchorage.lateral:
    title: Slip under the horizontal load
    cite: AISI section 3
    # These rules do not check the rods, so a design that describes them is incomplete, and does not fail here.
    when: >
      elastomeric and laterally_loaded and not anchored and not given(restraint_capacity)
      and not (given(anchor_diameter) and (function == "fixed" or given(slot_length)))
    require: service_lateral_load + shear_force <= seat_friction * min_dead_load
    fix: Anchor the bearing for the horizontal load.
  anchorage.design:
    title: Design of the restraint
    cite: AISI section 3
    level: review
    when: elastomeric and (function == "fixed" or anchored)
    states: [factored_lateral_load]
    fix: Confirm that whatever holds the bearing is designed for the force, and any bolts for bending with shear.
  attachment.bolting:
    title: Bolting to the support
    cite: AISI section 3
    level: review
    when: type == "pot" or is_curved
    fix: Confirm that the bearing is bolted down, preferably to a masonry plate, and takes the whole construction rotation.
  attachment.guides:
    title: Guides
    cite: AISI section 3
    level: review
    when: slider != "none" and (not laterally_loaded or service_lateral_load > 0)
    states: [factored_lateral_load]
    fix: >
      If it is guided, confirm the guides' strength, clearance and alignment. A guide should bear on a
      piston only for lateral loads under about 5% of the vertical.
  attachment.uplift:
    title: Uplift and directions of movement
    cite: AISI sections 1, 3
    level: review
    fix: >
      Confirm that there is no uplift, or that it is provided for, with hold-downs within 600 mm of the
      design flood. Confirm that skew over 20 degrees, curvature and camber are in the movements.
  attachment.jacking:
    title: Jacking points and access
    cite: AISI sections 1, 3
    level: review
    fix: >
      Confirm that the plans show a jacking point at every girder, with room to inspect and replace
      the bearing, and that it is sheltered from dirt and water.
  attachment.erection:
    title: Erection and fit to the girder
    cite: AISI sections 2, 3
    level: review
    fix: >
      Confirm that the plans call for temporary bracing and marked centrelines, and keep welding heat
      from any elastomer. An elastomeric bearing is narrower than the flange, or has a stiff sole plate.
  shear.lateral:
    title: A lateral load that would over-shear the pad
    cite: AISI section 3
    level: question
    when: >
      type in ("steel_reinforced", "plain", "fiberglass") and not is_fixed and slider == "none" and not has_restraint
      and service_lateral_load > 0 and shear_thickness_ratio * sheared_by_load > elastomer_thickness
    states: [service_lateral_load, sheared_by_load, elastomer_thickness]
    fix: What carries it? Give the `restraint_capacity` of the guides or keys, or add its shear to the movement.
