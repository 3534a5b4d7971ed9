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
    formula: horizontal_load if not has_factored_lateral else service_lateral_load
  load_angle:
    title: Angle of the resultant load
    symbol: β
    unit: rad
    cite: 14.7.3
    when: is_curved
    cases:
      restrained: {when: lateral_restraint, formula: 0}
      held_by_the_dish: {formula: atan(curved_lateral_load / min_dead_load)}

checks:
  curved.restraint:
    title: The outside lateral restraint
    cite: 14.7.3
    level: review
    when: is_curved and lateral_restraint and not given(restraint_capacity)
    states: [factored_lateral_load]
    fix: Confirm that it is designed for the whole lateral load, and lets the bearing turn.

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
