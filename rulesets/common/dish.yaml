# Curved sliding surfaces, as the AISI guide and the specification both have them. Needs `slider`, and from the rule
# set a `curved_lateral_load`, a `load_angle` and a `design_factored_rotation`.
quantities:
  is_curved:
    title: A bearing with a curved sliding surface
    formula: type in ("spherical", "cylindrical")
  curved_area:
    title: Projected area of the curved surface
    symbol: A_c
    cases:
      spherical: {when: type == "spherical", formula: pi * diameter ** 2 / 4, cite: AISI Eq. 2-22b}
      cylindrical: {when: type == "cylindrical", formula: length * width, cite: AISI Eq. 2-22a}
  curved_stress:
    title: Average stress on the curved surface
    symbol: σ_c
    cite: AISI Eq. 2-22
    formula: service_load / curved_area
  curved_stress_limit:
    title: Permitted stress for all loads
    symbol: σ_perm
    when: is_curved
    cases:
      ptfe: {when: curved_surface == "ptfe", formula: 'lookup(ptfe_stress_limit, ptfe_material, "average_total")'}
      bronze: {formula: bronze_stress_limit}
  subtended_angle:
    title: Half the angle of the curved surface
    symbol: φ
    unit: rad
    cite: AISI Eq. 2-23c
    when: is_curved
    formula: asin((diameter if type == "spherical" else length) / (2 * radius))
  spare_angle:
    title: Angle left to resist the lateral load
    note: A negative angle leaves no capacity, which squaring its sine would hide.
    symbol: ψ
    unit: rad
    formula: max(subtended_angle - load_angle - design_factored_rotation, 0)
  curved_friction_coefficient:
    title: Friction of the curved surface
    symbol: μ_c
    when: is_curved
    cases:
      ptfe: {when: curved_surface == "ptfe", formula: "lookup(ptfe_friction, ptfe_type, temperature_min, curved_stress)"}
      bronze: {formula: bronze_friction}
  curved_design_friction:
    title: Friction of the curved surface, for design
    symbol: μ_c,d
    formula: max(design_friction, curved_friction_coefficient) if given(design_friction) else curved_friction_coefficient

checks:
  curved.stress:
    title: Stress on the curved surface, all loads
    cite: AISI Eq. 2-22
    when: is_curved
    require: curved_stress <= curved_stress_limit
    fix: Enlarge the curved surface.
  curved.stress_dead:
    title: Stress on the curved surface, dead load
    cite: AISI Eq. 2-22
    when: is_curved
    fix: Enlarge the curved surface.
    cases:
      ptfe:
        when: curved_surface == "ptfe"
        require: dead_load / curved_area <= lookup(ptfe_stress_limit, ptfe_material, "average_dead")
      bronze: {when: curved_surface == "bronze", require: dead_load / curved_area <= bronze_stress_limit}
  curved.angle:
    title: The load stays within the dish
    cite: AISI Eq. 2-23
    note: It follows from the limit on lateral load, which hides it when that load is 0.
    when: is_curved
    require: load_angle + design_factored_rotation < subtended_angle
    fix: Deepen the curve, with a smaller radius or a larger surface.
  curved.lateral:
    title: Lateral load on the curved surface
    fix: Deepen the curve, or carry the lateral load on a separate restraint.
    cases:
      spherical:
        when: type == "spherical"
        require: curved_lateral_load <= pi * radius ** 2 * curved_stress_limit * sin(spare_angle) ** 2 * sin(load_angle)
        cite: AISI Eq. 2-23d
      cylindrical:
        when: type == "cylindrical"
        require: curved_lateral_load <= 2 * radius * width * curved_stress_limit * sin(spare_angle) * sin(load_angle)
        cite: AISI Eq. 2-23a

gaps:
  curved.cross_rotation:
    title: Cross rotation of a cylindrical bearing
    cite: AISI section 2
    when: type == "cylindrical" and (cross_rotation != 0 or given(factored_cross_rotation) and factored_cross_rotation != 0)
    fix: A cylinder turns about one axis only. Show what takes the cross rotation, or use a spherical bearing.
