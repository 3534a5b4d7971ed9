inputs:
  rotation_center_distance:
    title: Centre of curvature to the girder's centre of rotation
    symbol: d
    unit: in
    group: Curved surface
    valid: {min: 0}
    plausible: {max: 300}

quantities:
  curved_lateral_load:
    title: Lateral load on the curved surface
    symbol: H_c
    when: is_curved
    formula: max(factored_lateral_load, horizontal_load) if has_service_lateral else factored_lateral_load
  load_angle:
    title: Angle of the resultant load
    symbol: β
    unit: rad
    cite: AISI Eq. 2-23b
    when: is_curved
    formula: atan(curved_lateral_load / factored_dead_load)
  girder_end_moment:
    reported: true
    title: Moment on the end of the girder
    symbol: M
    cite: AISI Eq. 2-20
    formula: curved_design_friction * service_load * rotation_center_distance
  curved_moment:
    reported: true
    title: Moment about the centre of curvature
    symbol: M_u
    cases:
      with_slider: {when: slider != "none", formula: curved_design_friction * service_load * radius, cite: AISI Eq. 2-21a}
      alone: {formula: 2 * curved_design_friction * service_load * radius, cite: AISI Eq. 2-21b}

checks:
  curved.details:
    title: Fit and moment of the curved surface
    cite: AISI section 2
    level: review
    when: is_curved
    fix: >
      Confirm the tolerance between the two radii, the edge stress on any PTFE, the clearance for the
      full rotation, and that the structure takes the friction moment and the movement that rotation causes.

rivals:
  factored_dead_load:
    title: Factored dead load against the least one
    cite: AISI Eq. 2-23b
    note: The dead load holds the bearing in its dish.
    when: is_curved and given(min_dead_load) and least_load_factor * min_dead_load < factored_dead_load
    formula: least_load_factor * min_dead_load
    fix: Does the lateral load act with the least dead load? If so, give that one, factored.
