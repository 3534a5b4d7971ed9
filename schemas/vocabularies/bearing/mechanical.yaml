inputs:
  slider:
    title: Slider
    note: A flat sliding surface.
    group: Slider
    aliases: [Sliding surface]
    values: {none: ["no", N], ptfe: [Teflon, TFE], bronze: []}
    default: none
    absent: none
    # The type of PTFE or bronze may be that of a curved surface.
    described: >
      given(ptfe_length) or given(ptfe_width) or given(ptfe_diameter) or given(mating_length) or given(mating_width)
      or type not in ("spherical", "cylindrical")
      and (given(ptfe_type) or given(ptfe_thickness) or given(mating_thickness) or ptfe_confined or bronze_self_lubricating
      or given(bronze_alloy))
    fact: part
  slider_moment: {title: Moment on the slider, symbol: M_x, unit: kip*in, plausible: {min: -100000, max: 100000},
    <<: &on_ptfe {group: Slider, fact: part, belongs: slider == "ptfe"}}
  design_friction:
    title: Design coefficient of friction
    note: Used where it is above the table's.
    symbol: μ_d
    valid: {min: 0}
    plausible: {max: 1}
    <<: *on_ptfe
  bronze_self_lubricating: {title: Self-lubricating bronze, type: boolean, default: false, <<: *on_ptfe, belongs: slider == "bronze"}
  bronze_alloy:
    title: Bronze alloy
    <<: *on_ptfe
    belongs: slider == "bronze"
    labels: [UNS, alloy]
    values: {C90500: ["905"], C91100: ["911"], C86300: ["863"]}
  ptfe_type:
    title: PTFE type
    <<: *on_ptfe
    values: {dimpled_lubricated: [dimpled], unfilled: [], filled: [], woven: [], reinforced_woven: []}
  ptfe_confined: {title: PTFE confined, note: Recessed for half its thickness., type: boolean, default: false, <<: *on_ptfe}
  ptfe_thickness:
    title: PTFE thickness
    symbol: t_f
    <<: &thin {<<: *on_ptfe, unit: in, valid: {above: 0}, plausible: {min: 0.02, max: 0.75}}
  ptfe_length:
    title: Sliding sheet length
    symbol: L_f
    <<: &sheet
      {<<: *on_ptfe, belongs: slider != "none", unit: in, note: Of the PTFE or the bronze.,
       valid: {above: 0}, plausible: {min: 2, max: 120}}
  ptfe_width: {title: Sliding sheet width, symbol: W_f, <<: *sheet}
  ptfe_diameter: {title: Sliding sheet diameter, aliases: [PTFE dia], symbol: D_f, <<: *sheet}
  mating_length: {title: Mating plate length, symbol: L_m, note: The stainless plate., <<: *sheet}
  mating_width: {title: Mating plate width, symbol: W_m, note: The stainless plate., <<: *sheet}
  mating_thickness: {title: Mating plate thickness, symbol: t_m, <<: *thin}

  pot_diameter:
    title: Pot inside diameter
    aliases: [Pot dia, Pot ID]
    symbol: D_p
    plausible: {min: 4, max: 80}
    <<: &pot {<<: &in_pot {group: Pot, fact: part, belongs: type == "pot"}, unit: in, valid: {above: 0}, plausible: {min: 0.1, max: 8}}
  pad_thickness: {title: Pot pad thickness, symbol: t_r, <<: *pot}
  wall_thickness: {title: Pot wall thickness, symbol: t_w, <<: *pot}
  base_thickness: {title: Pot base thickness, symbol: t_base, <<: *pot}
  piston_thickness: {title: Piston thickness, symbol: t_pist, <<: *pot}
  rim_thickness: {title: Piston rim thickness, symbol: t_rim, <<: *pot}
  rim_clearance: {title: Rim clearance, symbol: c_rim, plausible: {min: 0.005, max: 0.2}, <<: *pot}
  ring_type: {title: Sealing ring type, <<: *in_pot, values: {flat: [rectangular], round: [circular]}}
  rings: {title: Sealing rings, symbol: n_ring, type: integer, <<: *in_pot, valid: {min: 0}, plausible: {max: 5}}
  ring_width: {title: Ring width, symbol: b_ring, plausible: {min: 0.1, max: 2}, <<: *pot}
  ring_thickness: {title: Ring thickness, symbol: t_ring, plausible: {min: 0.02, max: 0.5}, <<: *pot}
  ring_diameter: {title: Ring section diameter, symbol: d_ring, plausible: {min: 0.1, max: 2}, <<: *pot}

  curved_surface:
    title: Curved surface
    values: {ptfe: [Teflon, TFE], bronze: []}
    <<: &curved {group: Curved surface, fact: part, belongs: 'type in ("spherical", "cylindrical")'}
  lateral_restraint:
    title: Outside lateral restraint
    note: A separate device takes the lateral load past the curved surface, or past the pad or pot under a slider.
    type: boolean
    group: Curved surface
    default: false
  radius: {title: Radius of curvature, symbol: R, unit: in, valid: {above: 0}, plausible: {min: 2, max: 200}, <<: *curved}
