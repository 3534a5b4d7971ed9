# The sole plate, the masonry plate and the concrete under them. The figures are from other engineers' calculations.
parameters:
  strength_component_factor: {title: Strength I factor on DC, value: 1.25, <<: &strength {cite: "Tables 3.4.1-1, 3.4.1-2", basis: secondary}}
  strength_wearing_factor: {title: "Strength I factor on DW, and on a dead load that is not split", value: 1.50, <<: *strength}
  strength_live_factor: {title: Strength I factor on the live load, value: 1.75, <<: *strength}
  seat_bearing_factor: {title: Resistance factor for bearing on concrete, value: 0.70, <<: &seat {cite: 5.7.5, basis: secondary}}
  seat_strength_share: {title: Bearing strength as a share of the concrete's strength, value: 0.85, <<: *seat}
  greatest_confinement: {title: Maximum factor for confinement, value: 2, <<: *seat}
  usual_concrete_strength: {title: Concrete strength that is assumed under a pad, value: 4 ksi, cite: consistency}
  sole_bending_factor: {title: Resistance factor for a sole plate in bending, value: 1.0, <<: &practice {cite: 14.8.1, basis: secondary}}
  masonry_bending_factor: {title: Resistance factor for a masonry plate in bending, value: 0.9, <<: *practice}

quantities:
  strength_live_load:
    title: Live load for Strength I
    note: The plates and the concrete take the dynamic allowance, where the design gives it.
    symbol: P_L+IM
    formula: max(live_load, or_zero(live_load_with_impact))
  has_sole_plate:
    title: A sole plate is described
    formula: given(plate_length) or given(plate_width) or given(plate_thickness)
  has_masonry_plate:
    title: A masonry plate is described
    formula: given(masonry_length) or given(masonry_width) or given(masonry_thickness)
  has_concrete:
    title: The concrete of the seat is described
    formula: given(concrete_strength) or given(seat_area)
  on_a_line:
    title: It bears along a line, and has no plan
    formula: type in ("rocker", "roller")
  footprint_is_round:
    title: The bearing is round in plan
    when: has_sole_plate or has_masonry_plate or has_concrete
    cases:
      sheet: {when: type == "sliding_plate", formula: sheet_is_round}
      high_load: {when: 'type in ("pot", "disc")', formula: "true"}
      other: {formula: is_round}
  footprint_along:
    title: Length of the bearing's plan
    symbol: L_b
    when: has_sole_plate or has_masonry_plate or has_concrete
    cases:
      line: {when: on_a_line, formula: 0 * inch}
      sheet: {when: type == "sliding_plate", formula: sheet_along}
      rectangular: {when: not footprint_is_round, formula: length}
      pot: {when: type == "pot", formula: pot_diameter + 2 * wall_thickness}
      disc: {when: type == "disc", formula: disc_diameter}
      round: {formula: diameter}
  footprint_across:
    title: Width of the bearing's plan
    symbol: W_b
    cases:
      round: {when: footprint_is_round, formula: footprint_along}
      sheet: {when: type == "sliding_plate", formula: sheet_across}
      rectangular: {formula: width}
  footprint_area:
    title: Area of the bearing's plan
    symbol: A_b
    formula: (pi / 4 if footprint_is_round else 1) * footprint_along * footprint_across
  overloads_its_own_plan:
    title: The concrete would not carry the load on the bearing's own plan
    when: has_concrete
    formula: >
      on_a_line or factored_load > seat_bearing_factor * seat_strength_share * concrete_strength * footprint_area
      * (min(greatest_confinement, sqrt(seat_area / footprint_area)) if given(seat_area) else 1)
  rests_on_a_plate:
    title: The concrete is loaded through a plate
    note: A plate of no stated size is asked for only where the bearing's own plan is not enough.
    when: has_concrete
    formula: >
      given(masonry_length) or given(masonry_width) or on_a_line
      or (has_masonry_plate or given(seat) and seat == "plate" or type == "disc" or type == "pot" and (given(length) or given(diameter)))
      and overloads_its_own_plan
  loaded_area:
    title: Loaded area of the concrete
    symbol: A_1
    formula: masonry_length * masonry_width if rests_on_a_plate else footprint_area
  confinement:
    title: Factor for confinement
    symbol: m
    <<: *seat
    when: has_concrete
    formula: min(greatest_confinement, sqrt(seat_area / loaded_area)) if given(seat_area) else 1
  seat_resistance:
    title: Factored bearing resistance of the concrete, for each unit of area
    symbol: f_b
    <<: *seat
    formula: seat_bearing_factor * seat_strength_share * concrete_strength * confinement
  sole_overhang:
    title: Overhang of the bearing past the flange
    symbol: c_sp
    when: has_sole_plate
    formula: max(footprint_across - flange_width, 0) / 2
  masonry_overhang:
    title: Overhang of the masonry plate past the bearing
    symbol: c_mp
    when: has_masonry_plate
    formula: max(masonry_length - footprint_along, masonry_width - footprint_across, 0) / 2
  masonry_thickness_needed:
    title: Thickness that the masonry plate needs
    symbol: t_mp,req
    <<: *practice
    formula: >
      masonry_overhang * sqrt(2 * factored_load / (masonry_length * masonry_width) / (masonry_bending_factor * plate_yield))
  masonry_reach:
    title: Overhang over which the masonry plate can load the concrete in full
    note: A plate of no stated thickness has none.
    symbol: c_e
    <<: *practice
    when: has_masonry_plate
    formula: or_zero(masonry_thickness) * sqrt(masonry_bending_factor * plate_yield / (2 * seat_resistance))
  reached_area:
    title: Area of the concrete within that overhang
    symbol: A_e
    formula: >
      min(min(masonry_length, footprint_along + 2 * masonry_reach) * min(masonry_width, footprint_across + 2 * masonry_reach),
      (pi / 4 if footprint_is_round else 1) * (footprint_along + 2 * masonry_reach) * (footprint_across + 2 * masonry_reach))
  masonry_ledge:
    title: Widest ledge of the masonry plate outside the bearing
    note: Around a round bearing it is at the corners.
    symbol: c_r
    when: has_masonry_plate
    formula: (hypot(masonry_length, masonry_width) - footprint_along) / 2 if footprint_is_round else masonry_overhang
  top_along:
    title: Length of the surface under the sole plate
    when: has_sole_plate
    cases:
      sheet: {when: slider != "none", formula: sheet_along}
      piston: {when: type == "pot", formula: pot_diameter}
      plan: {formula: footprint_along}
  top_across:
    title: Width of the surface under the sole plate
    when: has_sole_plate
    cases:
      sheet: {when: slider != "none", formula: sheet_across}
      piston: {when: type == "pot", formula: pot_diameter}
      plan: {formula: footprint_across}
  sole_plate_is_short:
    title: The sole plate is smaller than what it bears on
    when: has_sole_plate
    formula: >
      given(plate_length) and plate_length < max(top_along, or_zero(mating_length))
      or given(plate_width) and plate_width < max(top_across, or_zero(mating_width))

checks:
  seat.bearing:
    title: Bearing on the concrete
    <<: *seat
    when: has_concrete
    require: factored_load <= seat_bearing_factor * seat_strength_share * concrete_strength * loaded_area * confinement
    fix: Use a larger masonry plate or stronger concrete, or give `seat_area` to take credit for confinement.
  plate.sole:
    title: Sole plate in bending
    <<: *practice
    note: This is common practice, and no provision.
    level: should
    when: has_sole_plate and not on_a_line and given(flange_width)
    require: sole_overhang * sqrt(2 * factored_load / footprint_area / (sole_bending_factor * plate_yield)) <= plate_thickness
    fix: Use a thicker sole plate or a narrower bearing, or stiffen the plate.
  plate.masonry:
    title: Masonry plate in bending
    <<: *practice
    note: This is common practice, and no provision.
    level: should
    when: has_masonry_plate
    require: masonry_thickness_needed <= masonry_thickness
    fix: Use a thicker masonry plate, or a smaller one if the concrete allows.
  seat.spread:
    title: Concrete that relies on a masonry plate too thin to spread the load
    <<: *practice
    level: question
    when: >
      has_masonry_plate and overloads_its_own_plan and or_zero(masonry_thickness) < masonry_thickness_needed
      and seat_resistance * reached_area < factored_load <= seat_resistance * loaded_area
    states: [factored_load, masonry_thickness, reached_area, loaded_area]
    fix: The check of the concrete takes the whole plate as loaded. Give a `masonry_thickness` that can do that.
  plate.design:
    title: Bending of the sole plate
    cite: 14.8.1
    level: review
    when: has_sole_plate and (on_a_line or not given(flange_width))
    states: [factored_load, plate_thickness]
    fix: Confirm that the plate is thick enough for this load. Under a pad, pot, disc or dish, give `flange_width` to have it checked.
  seat.design:
    title: The concrete seat, and any plates
    cite: 14.8.1
    level: review
    when: >
      not has_concrete and type != "isolation"
      and (not elastomeric or has_masonry_plate
      or factored_load > seat_bearing_factor * seat_strength_share * usual_concrete_strength * area)
    states: [factored_load]
    fix: Confirm that they carry the factored load, or give `concrete_strength` and the sizes of the plates.
  fit.sole_plate:
    title: A sole plate smaller than what it bears on
    cite: consistency
    level: question
    when: sole_plate_is_short
    states: [plate_length, plate_width, top_along, top_across, mating_length, mating_width]
    fix: Which is right? The checks take the whole bearing as loaded, and the whole of any mating plate as backed.
  fit.masonry_plate:
    title: A masonry plate or a seat smaller than what it carries
    cite: consistency
    level: question
    when: masonry_length < footprint_along or masonry_width < footprint_across or seat_area < loaded_area
    states: [masonry_length, masonry_width, seat_area, footprint_along, footprint_across]
    fix: Which is right? The checks take the whole bearing as supported.

rivals:
  factored_load:
    title: Stated factored load against Strength I
    <<: *strength
    when: given(factored_load) and combined == "none" and (has_concrete or has_sole_plate or has_masonry_plate)
    cases:
      parts:
        when: given(dead_load) or given(dc_load)
        formula: >
          max(factored_load, strength_component_factor * (dead_load - or_zero(dw_load))
          + strength_wearing_factor * or_zero(dw_load) + strength_live_factor * strength_live_load)
      total: {formula: "max(factored_load, strength_component_factor * service_load)"}
    fix: How was the factored load found? Correct it, or leave it out to have it computed.
  concrete_strength:
    title: Factored load with the dynamic allowance
    <<: *strength
    note: Load cases are combined with LL, where they give both it and LL+IM.
    when: has_concrete and combined != "none" and given(live_load) and given(live_load_with_impact)
    replaces: factored_load
    formula: factored_load + strength_live_factor * (strength_live_load - live_load)
    fix: The concrete carries the load only without the dynamic allowance. Use a larger masonry plate, or show that it does not apply.

not_needed:
  sole_plate_plan:
    inputs: [plate_length, plate_width]
    when: not sole_plate_is_short
    reason: The plate covers the bearing, and its bending depends on its thickness alone.

amend:
  inputs:
    factored_load:
      <<: *strength
      default:
        cases:
          split:
            when: given(dc_load) or given(dead_load) and given(dw_load)
            formula: >
              strength_wearing_factor * dead_load + strength_live_factor * strength_live_load
              - (strength_wearing_factor - strength_component_factor) * (dc_load if given(dc_load) else dead_load - dw_load)
          whole: {when: given(dead_load) or not given(total_load), formula: strength_wearing_factor * dead_load + strength_live_factor * strength_live_load}
          total: {note: All of it may be live load., formula: strength_live_factor * total_load}
  checks:
    fit.flange:
      when: elastomeric and plan_across > flange_width and not given(plate_thickness)
      cite: AISI section 3
      reason: A sole plate that is described is checked in bending.
      fix: The stress is taken on the whole pad. Narrow it, or give the `plate_thickness` of a sole plate that loads all of it.
