parameters:
  lubricated_bronze_friction: {title: Friction of self-lubricating bronze, value: 0.1, cite: AISI section 2}
  plain_bronze_friction: {title: Friction of other bronze, value: 0.4, cite: AISI section 2}
  bronze_stress_limit: {title: Greatest contact stress on bronze, value: 21 MPa, cite: AISI section 2}
  mating_freeboard: {title: Spare mating plate at each end, value: 50 mm, cite: AISI section 2}
  pad_modulus_coefficient: {title: "Compressive modulus, times GS²", value: 6, cite: AISI Eq. 2-19}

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
  ptfe_stress_limit:
    title: Permitted contact stress on PTFE
    cite: AISI Table II-C
    unit: MPa
    keys: [{name: material}, {name: stress}]
    rows:
      unfilled: {average_dead: 14, average_total: 20, edge_dead: 18, edge_total: 25}
      filled: {average_dead: 28, average_total: 40, edge_dead: 35, edge_total: 55}
      confined: {average_dead: 30, average_total: 40, edge_dead: 35, edge_total: 55}
      woven: {average_dead: 30, average_total: 40, edge_dead: 35, edge_total: 55}
      reinforced_woven: {average_dead: 35, average_total: 50, edge_dead: 40, edge_total: 65}

quantities:
  ptfe_material:
    title: Row of Table II-C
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

  compressive_modulus:
    title: Compressive modulus of the pad
    symbol: E_c
    cite: AISI Eq. 2-19
    when: elastomeric and slider == "ptfe"
    formula: pad_modulus_coefficient * shear_modulus_max * shape_factor ** 2
  pad_inertia:
    title: Moment of inertia of the pad's plan
    symbol: I
    when: elastomeric and slider == "ptfe"
    formula: pi * diameter ** 4 / 64 if is_round else width * length ** 3 / 12
  slider_cross_moment:
    title: Moment on the slider from cross rotation
    symbol: M_z
    cite: AISI Eq. 2-19
    when: slider == "ptfe"
    cases:
      round_pad:
        when: elastomeric and is_round and cross_rotation != 0
        formula: 0.5 * compressive_modulus * pad_inertia * abs(cross_rotation) / elastomer_thickness
      pad:
        when: elastomeric and not is_round and cross_rotation != 0
        formula: 0.5 * compressive_modulus * (length * width ** 3 / 12) * abs(cross_rotation) / elastomer_thickness
      none: {formula: 0 * kip * inch}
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
    when: slider == "ptfe"
    require: dead_load / slider_area + slider_bending_stress <= lookup(ptfe_stress_limit, ptfe_material, "edge_dead")
    fix: *stronger
  ptfe.edge_total:
    title: Edge stress on PTFE, all loads
    cite: AISI Table II-C
    when: slider == "ptfe"
    require: slider_stress + slider_bending_stress <= lookup(ptfe_stress_limit, ptfe_material, "edge_total")
    fix: *stronger
  ptfe.mating_length:
    title: Mating plate length
    cite: AISI section 2
    when: slider == "ptfe"
    require: sheet_along + 2 * abs(movement) <= mating_length
    fix: Lengthen the stainless plate, so that the PTFE is never uncovered.
  ptfe.mating_width:
    title: Mating plate width
    cite: AISI section 2
    when: slider == "ptfe" and (cross_movement != 0 or given(mating_width))
    require: sheet_across + 2 * abs(cross_movement) <= mating_width
    fix: Widen the stainless plate, so that the PTFE is never uncovered.
  ptfe.freeboard:
    title: Spare mating plate
    cite: AISI section 2
    level: should
    when: slider == "ptfe"
    fix: Leave more stainless plate beyond the travel at each end.
    cases:
      both_ways:
        when: cross_movement != 0
        require: >
          sheet_along + 2 * (abs(movement) + mating_freeboard) <= mating_length
          and sheet_across + 2 * (abs(cross_movement) + mating_freeboard) <= mating_width
      along: {require: sheet_along + 2 * (abs(movement) + mating_freeboard) <= mating_length}
  ptfe.details:
    title: PTFE and its mating surface
    cite: AISI section 2
    level: review
    when: slider == "ptfe" or (is_curved and curved_surface == "ptfe")
    fix: >
      Confirm virgin, certified PTFE against Type 304 stainless with a No. 8 finish (or anodised
      aluminium, if curved). A sheet is recessed, or bonded to metal or to elastomer of hardness 90;
      a woven mat is interlocked with a metal backing for a shear of 0.10 times the load. The limits
      for an unconfined filled sheet assume the most filler. A flat plate is centred on the travel.
  bronze.stress:
    title: Average stress on bronze
    cite: AISI section 2
    when: slider == "bronze"
    require: slider_stress <= bronze_stress_limit
    fix: Enlarge the bronze plate.
  bronze.mating_length:
    title: Mating plate length, on bronze
    cite: AISI section 2
    when: slider == "bronze" and given(mating_length)
    require: sheet_along + 2 * abs(movement) <= mating_length
    fix: Lengthen the mating plate, so that the bronze is never uncovered.
  bronze.mating_width:
    title: Mating plate width, on bronze
    cite: AISI section 2
    when: slider == "bronze" and given(mating_width)
    require: sheet_across + 2 * abs(cross_movement) <= mating_width
    fix: Widen the mating plate, so that the bronze is never uncovered.
  bronze.details:
    title: Mating surface for bronze
    cite: AISI section 2
    level: review
    when: slider == "bronze" or (is_curved and curved_surface == "bronze")
    states: [movement, cross_movement]
    fix: Confirm a steel mating surface, harder than the bronze, machined to 3 µm rms, and long enough for the travel.

amend:
  inputs:
    slider_moment:
      cite: AISI Eq. 2-19
      default:
        cases:
          pad: {when: elastomeric, formula: 0.5 * compressive_modulus * pad_inertia * abs(rotation) / elastomer_thickness}
          curved: {when: is_curved, formula: curved_moment, cite: AISI Eq. 2-21a}
    shear_deformation:
      cite: AISI section 2
      default:
        cases:
          under_slider:
            note: The pad shears until its force overcomes the friction.
            when: elastomeric and slider != "none"
            formula: min(abs(movement), friction_force * elastomer_thickness / (shear_modulus_min * area))

rivals:
  slider_moment:
    title: Stated moment on the slider against the guide's
    cite: AISI Eq. 2-19, 2-21a
    when: given(slider_moment) and slider == "ptfe"
    fix: How was the moment found? Leave it out to have it computed.

cautions:
  usual.slider_moment:
    title: A pot that turns with no moment
    cite: AISI section 2
    when: type == "pot" and slider_moment == 0 and design_rotation > 0
    fix: The pad and the rings resist rotation. Give the maker's figure.

not_needed:
  sheet_thickness:
    inputs: [ptfe_thickness, mating_thickness]
    when: slider != "none" or is_curved
    cite: AISI section 2
    reason: The guide sets no limit on it.
  friction_on_steel:
    inputs: [design_friction, bronze_self_lubricating]
    when: not elastomeric and (slider != "none" or is_curved)
    reason: With no pad to shear, friction is a force for the pier's designer.
  woven_in_a_recess:
    inputs: [ptfe_confined]
    when: ptfe_type in ("woven", "reinforced_woven")
    cite: AISI Table II-C
    reason: Woven PTFE has its own limits, confined or not.
