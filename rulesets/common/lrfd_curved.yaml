# Article 14.7.3. `common/dish.yaml` has the checks that the AISI guide shares. Lateral loads are at service here.
quantities:
  curved_size:
    title: Greatest size across the curved surface
    when: is_curved
    formula: diameter if type == "spherical" else max(length, width)
  curved_lateral_load:
    title: Lateral load on the curved surface
    symbol: H_c
    when: is_curved
    cases:
      free: {when: slides and not has_restraint, formula: service_lateral_load}
      held:
        note: A prescribed force is taken in full, which is on the safe side.
        formula: max(service_lateral_load, prescribed_force)
  load_angle:
    title: Angle of the resultant load
    symbol: β
    unit: rad
    cite: 14.7.3
    when: is_curved
    cases:
      restrained: {when: lateral_restraint, formula: 0}
      held_by_the_dish: {formula: atan(curved_lateral_load / min_dead_load)}
  curved_moment:
    title: Moment from the curved surface
    symbol: M_u
    cite: 14.6.3
    output: true
    when: is_curved
    cases:
      with_slider:
        note: The AISI guide prints these two the other way round.
        when: slider != "none"
        formula: 2 * curved_design_friction * service_load * radius
      alone: {formula: curved_design_friction * service_load * radius}

checks:
  curved.restraint:
    title: The outside lateral restraint
    cite: 14.7.3
    level: review
    when: is_curved and lateral_restraint and not given(restraint_capacity)
    states: [restraint_force, factored_lateral_load]
    fix: Confirm that it is designed for the whole lateral load, and lets the bearing turn.
  curved.keepers:
    title: Transverse restraint of a cylindrical bearing
    cite: 14.7.3
    level: review
    when: type == "cylindrical" and not has_restraint
    fix: The lateral load is taken as longitudinal, the only way in which the curve resists. Confirm what holds it transversely.

amend:
  quantities:
    curved_area: &article {cite: 14.7.3}
    curved_stress: *article
    subtended_angle: *article
  checks:
    curved.stress: *article
    curved.stress_dead: *article
    curved.angle: *article
    curved.lateral: {when: not lateral_restraint, cite: 14.7.3, reason: An outside restraint may take the load.}
  gaps:
    curved.cross_rotation: {cite: consistency}
