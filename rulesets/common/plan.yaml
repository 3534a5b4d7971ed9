# Kinds of bearing, plan geometry and average stresses, which every source defines alike.
quantities:
  elastomeric:
    title: An elastomeric bearing or pad
    formula: type in ("steel_reinforced", "plain", "fiberglass", "cotton_duck")
  is_round:
    title: Round in plan
    formula: given(diameter)
  is_fixed:
    title: Fixed against shear deformation
    note: A fixed bearing with a stated movement is held to the limits for expansion bearings.
    formula: function == "fixed" and shear_resultant == 0

  hole_area:
    title: Area of the holes
    symbol: A_h
    when: elastomeric and holes > 0
    formula: holes * pi * hole_diameter ** 2 / 4
  area:
    title: Plan area
    symbol: A
    when: elastomeric
    cases:
      round: {when: is_round, formula: pi * diameter ** 2 / 4 - hole_area if holes > 0 else pi * diameter ** 2 / 4}
      rectangular: {formula: length * width - hole_area if holes > 0 else length * width}
  plan_along:
    title: Plan size along the girder
    symbol: B
    when: elastomeric
    formula: diameter if is_round else length
  plan_across:
    title: Plan size across the girder
    symbol: B_z
    when: elastomeric
    formula: diameter if is_round else width

  service_load:
    title: Total service load
    symbol: P_T
    formula: >
      total_load if given(total_load) and not (given(dead_load) or given(dc_load)) else dead_load + live_load
  has_service_lateral:
    title: A service lateral load is stated, whole or each way
    formula: given(horizontal_load) or given(along_load) or given(cross_load)
  has_factored_lateral:
    title: A factored lateral load is stated, whole or each way
    formula: given(factored_horizontal_load) or given(factored_along_load) or given(factored_cross_load)
  stress_total:
    title: Average stress, total load
    symbol: σ_s
    formula: service_load / area
  stress_dead:
    title: Average stress, dead load
    symbol: σ_D
    formula: dead_load / area
  stress_live:
    title: Average stress, live load
    symbol: σ_L
    formula: live_load / area

  included_allowance:
    title: Allowance within the total rotation
    symbol: θ_a,i
    unit: rad
    when: cross_rotation != 0
    formula: min(rotation_allowance, abs(rotation))
  design_rotation:
    title: Design rotation
    note: The resultant, for a bearing that turns alike about every axis.
    symbol: θ
    unit: rad
    cases:
      rectangular: {when: elastomeric and not is_round, formula: abs(rotation)}
      along: {when: cross_rotation == 0, formula: abs(rotation)}
      resultant:
        note: The allowance has no direction, so it is added to the resultant.
        formula: hypot(abs(rotation) - included_allowance, cross_rotation) + included_allowance
  shear_resultant:
    title: Resultant shear deformation
    symbol: Δ
    formula: hypot(shear_deformation, cross_movement)

rivals:
  along_load:
    title: Stated horizontal load against its parts
    cite: consistency
    note: The two parts need not be greatest at once, so the whole is only as great as either.
    when: given(horizontal_load) and (given(along_load) or given(cross_load))
    replaces: horizontal_load
    formula: max(horizontal_load, or_zero(along_load), or_zero(cross_load))
    fix: What is the resultant? Correct it, or leave it out to have it computed.
  factored_along_load:
    title: Stated factored horizontal load against its parts
    cite: consistency
    when: given(factored_horizontal_load) and (given(factored_along_load) or given(factored_cross_load))
    replaces: factored_horizontal_load
    formula: max(factored_horizontal_load, or_zero(factored_along_load), or_zero(factored_cross_load))
    fix: What is the resultant? Correct it, or leave it out to have it computed.

not_needed:
  lateral_parts:
    inputs: [along_load, cross_load]
    when: given(horizontal_load)
    reason: &resultant It is set against the resultant, which the checks read.
  factored_lateral_parts: {inputs: [factored_along_load, factored_cross_load], when: given(factored_horizontal_load), reason: *resultant}
