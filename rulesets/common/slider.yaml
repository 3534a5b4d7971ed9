# PTFE and bronze, as the AISI guide and the specification both have them. Needs `plan`, `lateral` and `sheet`, and from the
# rule set a `ptfe_stress_limit`, a `bronze_stress_limit`, a `slider_cross_moment` and `is_curved`.
parameters:
  lubricated_bronze_friction: {title: Friction of self-lubricating bronze, value: 0.1, cite: AISI section 2}
  plain_bronze_friction: {title: Friction of other bronze, value: 0.4, cite: AISI section 2}

tables:
  ptfe_friction:
    title: Design coefficient of friction of PTFE
    cite: AISI Table II-B
    note: Reinforced woven PTFE takes the woven rows.
    keys:
      - {name: PTFE type}
      - {name: temperature, unit: degC, between: interpolate, beyond: hold}
      - {name: pressure, unit: MPa, between: interpolate, beyond: hold}
    rows:
      dimpled_lubricated:
        20: {3.5: 0.04, 7: 0.03, 14: 0.025, 21: 0.02}
        -10: {3.5: 0.06, 7: 0.045, 14: 0.04, 21: 0.03}
        -45: {3.5: 0.10, 7: 0.075, 14: 0.06, 21: 0.05}
      unfilled:
        20: {3.5: 0.08, 7: 0.07, 14: 0.05, 21: 0.03}
        -10: {3.5: 0.20, 7: 0.18, 14: 0.13, 21: 0.10}
        -45: {3.5: 0.20, 7: 0.18, 14: 0.13, 21: 0.10}
      filled:
        20: {3.5: 0.24, 7: 0.17, 14: 0.09, 21: 0.06}
        -10: {3.5: 0.44, 7: 0.32, 14: 0.25, 21: 0.20}
        -45: {3.5: 0.65, 7: 0.55, 14: 0.45, 21: 0.35}
      woven: &woven
        20: {3.5: 0.08, 7: 0.07, 14: 0.06, 21: 0.045}
        -10: {3.5: 0.20, 7: 0.18, 14: 0.13, 21: 0.10}
        -45: {3.5: 0.20, 7: 0.18, 14: 0.13, 21: 0.10}
      reinforced_woven: *woven

quantities:
  slider_travel:
    title: Longitudinal travel, each way
    note: A mating plate covers the sheet at all times, so a factored movement counts.
    symbol: Δ_f
    when: &moving not elastomeric or slider != "none" or guided or given(slot_length) or laterally_loaded
    formula: max(abs(movement), abs(factored_movement)) if given(factored_movement) else abs(movement)
  cross_travel:
    title: Transverse travel, each way
    symbol: Δ_f,z
    when: *moving
    formula: max(abs(cross_movement), abs(factored_cross_movement)) if given(factored_cross_movement) else abs(cross_movement)
  moment_is_unstated:
    title: A pot or a disc whose maker gives no moment
    formula: type in ("pot", "disc") and not given(slider_moment)
  ptfe_material:
    title: Row of the table of permitted stress
    note: Dimpled PTFE counts as unfilled.
    cases:
      woven: {when: ptfe_type == "woven", formula: '"woven"'}
      reinforced_woven: {when: ptfe_type == "reinforced_woven", formula: '"reinforced_woven"'}
      confined: {when: ptfe_confined, formula: '"confined"'}
      filled: {when: ptfe_type == "filled", formula: '"filled"'}
      unfilled: {formula: '"unfilled"'}
  bronze_friction:
    title: Friction of the bronze
    symbol: μ_b
    when: slider == "bronze" or (is_curved and curved_surface == "bronze")
    formula: lubricated_bronze_friction if bronze_self_lubricating else plain_bronze_friction
  friction_coefficient:
    title: Coefficient of friction
    symbol: μ
    cases:
      ptfe: {when: slider == "ptfe", formula: "lookup(ptfe_friction, ptfe_type, temperature_min, slider_stress)"}
      bronze: {when: slider == "bronze", formula: bronze_friction}
  friction_force:
    title: Friction force
    symbol: F
    cite: AISI Eq. 2-18
    formula: (max(design_friction, friction_coefficient) if given(design_friction) else friction_coefficient) * service_load
  slider_bending_stress:
    title: Contact stress at the edge from moment
    symbol: σ_M
    when: slider == "ptfe"
    cases:
      round: {when: sheet_is_round, formula: "32 * hypot(slider_moment, slider_cross_moment) / (pi * ptfe_diameter ** 3)"}
      rectangular:
        formula: >
          6 * abs(slider_moment) / (ptfe_width * ptfe_length ** 2)
          + 6 * slider_cross_moment / (ptfe_length * ptfe_width ** 2)

checks:
  slider.required:
    title: A flat slider where the bearing moves
    category: detailing
    cite: AISI section 2
    when: (type == "pot" or is_curved) and (function == "expansion" or hypot(movement, cross_movement) > 0)
    require: slider != "none"
    fix: Pots and curved bearings cannot translate. Add a flat sliding surface.
  ptfe.stress_dead:
    title: Average stress on PTFE, dead load
    cite: AISI Table II-C
    when: slider == "ptfe"
    require: dead_load / slider_area <= lookup(ptfe_stress_limit, ptfe_material, "average_dead")
    fix: &stronger Enlarge the sheet, confine it in a recess, or use a stronger type of PTFE.
  ptfe.stress_total:
    title: Average stress on PTFE, all loads
    cite: AISI Table II-C
    when: slider == "ptfe"
    require: slider_stress <= lookup(ptfe_stress_limit, ptfe_material, "average_total")
    fix: *stronger
  ptfe.edge_dead:
    title: Edge stress on PTFE, dead load
    cite: AISI Table II-C
    when: slider == "ptfe" and not moment_is_unstated
    require: dead_load / slider_area + slider_bending_stress <= lookup(ptfe_stress_limit, ptfe_material, "edge_dead")
    fix: *stronger
  ptfe.edge_total:
    title: Edge stress on PTFE, all loads
    cite: AISI Table II-C
    when: slider == "ptfe" and not moment_is_unstated
    require: slider_stress + slider_bending_stress <= lookup(ptfe_stress_limit, ptfe_material, "edge_total")
    fix: *stronger
  ptfe.edge_review:
    title: Edge stress on PTFE
    cite: AISI Table II-C
    level: review
    when: slider == "ptfe" and moment_is_unstated
    states: [slider_stress]
    fix: The moment from rotation adds to the stress at the sheet's edge. Confirm it with the maker, or give `slider_moment`.
  ptfe.mating_length:
    title: Mating plate length
    category: detailing
    cite: AISI section 2
    when: slider == "ptfe"
    require: sheet_along + 2 * slider_travel <= mating_length
    fix: Lengthen the stainless plate, so that the PTFE is never uncovered.
  ptfe.mating_width:
    title: Mating plate width
    category: detailing
    cite: AISI section 2
    when: slider == "ptfe" and (cross_travel != 0 or given(mating_width))
    require: sheet_across + 2 * cross_travel <= mating_width
    fix: Widen the stainless plate, so that the PTFE is never uncovered.
  bronze.stress:
    title: Average stress on bronze
    cite: AISI section 2
    when: slider == "bronze"
    require: slider_stress <= bronze_stress_limit
    fix: Enlarge the bronze plate.
  bronze.mating_length:
    title: Mating plate length, on bronze
    category: detailing
    cite: AISI section 2
    when: slider == "bronze" and given(mating_length)
    require: sheet_along + 2 * slider_travel <= mating_length
    fix: Lengthen the mating plate, so that the bronze is never uncovered.
  bronze.mating_width:
    title: Mating plate width, on bronze
    category: detailing
    cite: AISI section 2
    when: slider == "bronze" and given(mating_width)
    require: sheet_across + 2 * cross_travel <= mating_width
    fix: Widen the mating plate, so that the bronze is never uncovered.
  usual.slider_moment:
    title: A pot that turns with no moment
    cite: AISI section 2
    level: caution
    when: type == "pot" and slider_moment == 0 and design_rotation > 0
    fix: The pad and the rings resist rotation. Give the maker's figure.

rivals:
  slider_moment:
    title: Stated moment on the slider against the computed one
    cite: AISI Eq. 2-19, 2-21a
    when: given(slider_moment) and slider == "ptfe"
    fix: How was the moment found? Leave it out to have it computed.

not_needed:
  friction_on_steel:
    inputs: [design_friction, bronze_self_lubricating]
    when: not elastomeric and (slider != "none" or is_curved)
    reason: With no pad to shear, friction is a force for the pier's designer.
  woven_in_a_recess:
    inputs: [ptfe_confined]
    when: ptfe_type in ("woven", "reinforced_woven")
    cite: AISI Table II-C
    reason: Woven PTFE has its own limits, confined or not.
