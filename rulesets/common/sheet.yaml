# The plan of a flat sliding sheet, and its fit to what is under and over it. Needs `plan`.

parameters:
  load_spread: {title: "Spread of a load through steel, each way, for each unit of its thickness", value: 1.5, cite: LRFD 14.8.1}
  dish_spread: {title: "Sheet that a dish's plate backs, times the dish's size", value: 1.25, cite: consistency}

quantities:
  sheet_is_round:
    title: The sliding sheet is round
    formula: given(ptfe_diameter) or (elastomeric and is_round and not given(ptfe_length) and not given(ptfe_width))
  sheet_along:
    title: Sheet size along the girder
    symbol: B_f
    when: slider != "none"
    formula: ptfe_diameter if sheet_is_round else ptfe_length
  sheet_across:
    title: Sheet size across the girder
    symbol: B_f,z
    when: slider != "none"
    formula: ptfe_diameter if sheet_is_round else ptfe_width
  sheet_span:
    title: Greatest size of the sheet
    symbol: D_f,max
    when: slider != "none"
    formula: ptfe_diameter if sheet_is_round else hypot(ptfe_length, ptfe_width)
  sheet_width:
    title: Width of the sheet, on a round support
    note: Its longer side, or the diameter of a circle of its area if that is more.
    symbol: D_f,e
    when: slider != "none" and type in ("pot", "disc", "spherical")
    formula: max(sheet_along, sheet_across, sqrt(4 * sheet_plan_area / pi))
  piston_backing:
    title: Diameter that the piston backs
    symbol: D_back
    cite: LRFD 14.8.1
    when: type == "pot" and slider != "none"
    formula: pot_diameter + 2 * load_spread * piston_thickness
  sheet_plan_area:
    title: Plan area of the sheet
    symbol: A_f,g
    when: slider != "none"
    formula: pi * ptfe_diameter ** 2 / 4 if sheet_is_round else ptfe_length * ptfe_width
  slider_area:
    title: Contact area of the slider
    symbol: A_f
    formula: min(sheet_plan_area, area) if elastomeric and holes > 0 else sheet_plan_area
  slider_stress:
    title: Average contact stress, total load
    symbol: σ_f
    formula: service_load / slider_area
  sheet_is_sized:
    title: The sheet's own size is stated
    formula: slider != "none" and (given(ptfe_length) or given(ptfe_width) or given(ptfe_diameter))

checks:
  fit.sheet:
    title: The sheet fits on what carries it
    category: consistency
    cite: consistency
    note: Written with `not`, so that a sheet as large as its pad is not taken for the governing check.
    when: sheet_is_sized
    level:
      should: type == "pot"
    states: [sheet_along, sheet_across]
    fix: Load reaches only the part that is backed. Make the sheet smaller, or what carries it larger.
    cases:
      round_pad: {when: elastomeric and is_round, require: not sheet_span > diameter}
      pad: {when: elastomeric, require: not (sheet_along > length or sheet_across > width)}
      piston:
        note: Only its corners can be left to overhang here. A wider sheet is a question.
        when: type == "pot" and not sheet_width > piston_backing
        require: not sheet_span > piston_backing
  fit.piston:
    title: A sheet wider than its piston can back
    cite: LRFD 14.8.1
    level: question
    when: sheet_is_sized and sheet_width > piston_backing
    states: [sheet_along, sheet_across, piston_backing]
    fix: What backs the edge of the sheet? Use a smaller sheet or a thicker piston, or show that the piston is stiff enough.
  fit.dish:
    title: A flat sheet much larger than the curved surface under it
    cite: consistency
    level: question
    when: >
      sheet_is_sized and (type == "spherical" and sheet_width > dish_spread * diameter
      or type == "cylindrical" and (sheet_along > dish_spread * length or sheet_across > dish_spread * width))
    states: [sheet_along, sheet_across, diameter, length, width]
    fix: What backs the edge of the sheet? Use a smaller sheet, or show that the plate between them is stiff enough.

amend:
  inputs:
    ptfe_length: {cite: AISI section 2, default: {cases: {pad: {when: elastomeric and not is_round, formula: length}}}}
    ptfe_width: {cite: AISI section 2, default: {cases: {pad: {when: elastomeric and not is_round, formula: width}}}}
    ptfe_diameter: {cite: AISI section 2, default: {cases: {pad: {when: elastomeric and is_round, formula: diameter}}}}
