inputs:
  slider:
    title: Slider
    note: A flat sliding surface.
    group: Slider
    aliases: [Sliding surface]
    values: {none: ["no", N], ptfe: [Teflon, TFE], bronze: []}
    default: none
  slider_moment: {title: Moment on the slider, symbol: M_x, unit: kip*in, group: Slider, plausible: {min: -100000, max: 100000}}
  bronze_self_lubricating: {title: Self-lubricating bronze, type: boolean, group: Slider, default: false}
  ptfe_type:
    title: PTFE type
    group: Slider
    values: {dimpled_lubricated: [dimpled], unfilled: [], filled: [], woven: [], reinforced_woven: []}
  ptfe_confined: {title: PTFE confined, note: Recessed for half its thickness., type: boolean, group: Slider, default: false}
  ptfe_thickness:
    title: PTFE thickness
    symbol: t_f
    <<: &thin {unit: in, group: Slider, valid: {above: 0}, plausible: {min: 0.02, max: 0.75}}
  ptfe_length:
    title: Sliding sheet length
    symbol: L_f
    <<: &sheet
      {unit: in, group: Slider, note: Of the PTFE or the bronze., valid: {above: 0}, plausible: {min: 2, max: 120}}
  ptfe_width: {title: Sliding sheet width, symbol: W_f, <<: *sheet}
  ptfe_diameter: {title: Sliding sheet diameter, symbol: D_f, <<: *sheet}
  mating_length: {title: Mating plate length, symbol: L_m, note: The stainless plate., <<: *sheet}
  mating_width: {title: Mating plate width, symbol: W_m, note: The stainless plate., <<: *sheet}
  mating_thickness: {title: Mating plate thickness, symbol: t_m, <<: *thin}

  pot_diameter:
    title: Pot inside diameter
    symbol: D_p
    plausible: {min: 4, max: 80}
    <<: &pot {unit: in, group: Pot, valid: {above: 0}, plausible: {min: 0.1, max: 8}}
  pad_thickness: {title: Pot pad thickness, symbol: t_r, <<: *pot}
  wall_thickness: {title: Pot wall thickness, symbol: t_w, <<: *pot}
  base_thickness: {title: Pot base thickness, symbol: t_base, <<: *pot}
  piston_thickness: {title: Piston thickness, symbol: t_pist, <<: *pot}
  rim_thickness: {title: Piston rim thickness, symbol: t_rim, <<: *pot}
  rim_clearance: {title: Rim clearance, symbol: c_rim, plausible: {min: 0.005, max: 0.2}, <<: *pot}
  ring_type: {title: Sealing ring type, group: Pot, values: {flat: [rectangular], round: [circular]}}
  rings: {title: Sealing rings, symbol: n_ring, type: integer, group: Pot, valid: {min: 0}, plausible: {max: 5}}
  ring_width: {title: Ring width, symbol: b_ring, plausible: {min: 0.1, max: 2}, <<: *pot}
  ring_thickness: {title: Ring thickness, symbol: t_ring, plausible: {min: 0.02, max: 0.5}, <<: *pot}
  ring_diameter: {title: Ring section diameter, symbol: d_ring, plausible: {min: 0.1, max: 2}, <<: *pot}

  curved_surface: {title: Curved surface, group: Curved surface, values: {ptfe: [Teflon, TFE], bronze: []}}
  radius: {title: Radius of curvature, symbol: R, unit: in, group: Curved surface, valid: {above: 0}, plausible: {min: 2, max: 200}}
