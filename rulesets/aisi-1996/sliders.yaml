parameters:
  bronze_stress_limit: {title: Greatest contact stress on bronze, value: 21 MPa, cite: AISI section 2}
  mating_freeboard: {title: Spare mating plate at each end, value: 50 mm, cite: AISI section 2}
  pad_modulus_coefficient: {title: "Compressive modulus, times GS²", value: 6, cite: AISI Eq. 2-19}

tables:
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

checks:
  ptfe.freeboard:
    title: Spare mating plate
    category: detailing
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
  bronze.details:
    title: Mating surface for bronze
    cite: AISI section 2
    level: review
    when: slider == "bronze" or (is_curved and curved_surface == "bronze")
    states: [movement, cross_movement]
    fix: Confirm a steel mating surface, harder than the bronze, machined to 3 µm rms, and long enough for the travel.

amend:
  inputs:
    shear_deformation:
      cite: AISI section 2
      default:
        cases:
          under_slider:
            note: The pad shears until its force overcomes the friction.
            when: elastomeric and slider != "none"
            formula: min(abs(movement), friction_force * elastomer_thickness / (shear_modulus_min * area))
    slider_moment:
      cite: AISI Eq. 2-19
      default:
        cases:
          pad: {when: elastomeric, formula: 0.5 * compressive_modulus * pad_inertia * abs(rotation) / elastomer_thickness}
          curved: {when: is_curved, formula: curved_moment, cite: AISI Eq. 2-21a}

not_needed:
  sheet_thickness:
    inputs: [ptfe_thickness, mating_thickness]
    when: slider != "none" or is_curved
    cite: AISI section 2
    reason: The guide sets no limit on it.
  alloy:
    inputs: [bronze_alloy]
    when: slider == "bronze" or is_curved and curved_surface == "bronze"
    cite: AISI section 2
    reason: The guide has one limit for every alloy.
  guides:
    inputs: [guide_clearance]
    cite: AISI section 3
    reason: The guide sets no limit on it, and a review item asks about the guides.
