# Anchor rods and welds, from Section 6. Its text was not seen, so the figures are from other engineers' calculations.
parameters:
  rod_shear_factor: {title: Resistance factor for an anchor rod in shear, value: 0.75, cite: 6.13.2.12, basis: secondary}
  rod_shear_coefficient: {title: Shear strength of a rod as a share of its tensile strength, value: 0.48, cite: 6.13.2.12, basis: unverified}
  rod_tension_factor: {title: Resistance factor for an anchor rod in tension, value: 0.80, cite: 6.13.2.10.2, basis: secondary}
  rod_tension_coefficient: {title: Tensile area of a rod as a share of its gross area, value: 0.76, cite: 6.13.2.10.2, basis: secondary}
  rod_interaction_share: {title: Share of the nominal shear resistance above which tension is reduced, value: 0.33, cite: 6.13.2.11, basis: unverified}
  weld_shear_coefficient: {title: Shear strength of weld metal as a share of its tensile strength, value: 0.6, <<: &weld {cite: 6.13.3.2.4b, basis: secondary}}
  weld_shear_factor: {title: Resistance factor for a fillet weld, value: 0.80, <<: *weld}
  weld_throat_share: {title: Throat of a fillet weld as a share of its leg, value: 0.707, <<: *weld}
  hole_bearing_coefficient: {title: Bearing strength at a hole as a multiple of the plate's tensile strength, value: 2.4, <<: &hole {cite: 6.13.2.9, basis: unverified}}
  hole_bearing_factor: {title: Resistance factor for bearing at a hole, value: 0.80, <<: *hole}
  least_plate_strength: {title: Tensile strength that is taken for a plate, value: 58 ksi, <<: *hole}
  least_weld_size: {title: Minimum size of any fillet weld, value: 6 mm, cite: 6.13.3.4, basis: unverified}
  usual_shear_planes: {title: Most shear planes that a rod can have, value: 2, cite: consistency}
  greatest_hole_ratio: {title: "Largest oversize hole, times its rod's diameter", value: 2, cite: consistency}
  least_ledge_ratio: {title: "Narrowest ledge that has room for a rod, times its diameter", value: 2, cite: consistency}

quantities:
  has_weld:
    title: A weld is described
    formula: given(weld_size) or given(weld_length) or given(weld_strength)
  weld_force:
    title: Force on the welds
    symbol: H_w,u
    when: has_weld or anchor_bolts > 0
    cases:
      sheared_pad:
        note: The force that shears a pad passes through whatever holds it.
        when: elastomeric and not is_fixed
        formula: max(restraint_force, shear_force)
      restraint: {formula: restraint_force}
  weld_resistance:
    title: Factored resistance of the welds
    symbol: R_w
    <<: *weld
    when: has_weld
    formula: weld_shear_coefficient * weld_shear_factor * weld_strength * weld_throat_share * weld_size * weld_length
  rod_force:
    title: Shear on the anchor rods
    symbol: V_r,u
    when: anchor_bolts > 0
    cases:
      slotted: {note: Rods in slots take none of the movement., when: given(slot_length), formula: restraint_force}
      tight: {formula: weld_force}
  rod_strength:
    title: Gross area of the rods, times their tensile strength
    symbol: nA_bF_u
    when: anchor_bolts > 0
    formula: anchor_bolts * pi * anchor_diameter ** 2 / 4 * anchor_strength
  rod_nominal_shear:
    title: Nominal shear resistance of the rods
    symbol: R_n
    cite: 6.13.2.12
    basis: secondary
    formula: anchor_shear_planes * rod_shear_coefficient * rod_strength
  rod_tension_resistance:
    title: Factored tensile resistance of the rods
    symbol: T_r
    when: anchor_bolts > 0 and hold_down
    cases:
      with_shear:
        when: rod_force > rod_interaction_share * rod_nominal_shear
        formula: >
          rod_tension_factor * rod_tension_coefficient * rod_strength
          * sqrt(max(1 - (rod_force / (rod_shear_factor * rod_nominal_shear)) ** 2, 0))
        cite: 6.13.2.11
        basis: unverified
      alone: {formula: rod_tension_factor * rod_tension_coefficient * rod_strength, cite: 6.13.2.10.2, basis: secondary}
  rods_in_masonry_plate:
    title: The rods pass through the masonry plate, and not the sole plate
    when: anchor_bolts > 0 and (has_sole_plate or has_masonry_plate)
    formula: has_masonry_plate and not given(slot_length)
  hole_resistance:
    title: Factored bearing resistance of the plate at the rods
    symbol: R_bb
    <<: *hole
    formula: >
      hole_bearing_factor * hole_bearing_coefficient * least_plate_strength * anchor_bolts * anchor_diameter
      * (masonry_thickness if rods_in_masonry_plate else plate_thickness)
  greatest_plate_uplift:
    title: Maximum uplift that the plate can pass to the rods
    note: Each side is a cantilever, with its rods as close to the bearing as they can be.
    symbol: T_p
    when: hold_down and anchor_bolts > 0
    cases:
      masonry:
        when: rods_in_masonry_plate
        formula: masonry_bending_factor * plate_yield * max(masonry_length, masonry_width) * masonry_thickness ** 2 / (2 * anchor_diameter)
      sole:
        formula: >
          sole_bending_factor * plate_yield * plate_length * plate_thickness ** 2
          / (2 * ((sole_overhang if given(flange_width) else 0) + anchor_diameter))

checks:
  anchor.shear:
    title: Anchor rods in shear
    cite: 6.13.2.12
    basis: secondary
    when: anchor_bolts > 0 and not agency_checks_rod_shear
    require: rod_force <= rod_shear_factor * rod_nominal_shear
    fix: Use more, larger or stronger rods. If separate keys take the load straight to the concrete, describe only the keys.
  anchor.tension:
    title: Anchor rods in tension
    cite: 6.13.2.10.2, 6.13.2.11
    basis: secondary
    when: anchor_bolts > 0 and hold_down
    require: factored_uplift <= rod_tension_resistance
    fix: Use more, larger or stronger rods.
  weld.shear:
    title: Fillet welds in shear
    <<: *weld
    when: has_weld
    require: weld_force <= weld_resistance
    fix: Use larger or longer welds.
  weld.uplift:
    title: Welds that could not carry the uplift too
    cite: consistency
    level: question
    when: has_weld and hold_down and weld_force <= weld_resistance < hypot(weld_force, factored_uplift)
    states: [factored_uplift, weld_force, weld_resistance]
    fix: Does the uplift pass through these welds? If so, use larger or longer ones. If a separate tie takes it, show that.
  weld.least:
    title: A fillet below the minimum size
    cite: 6.13.3.4
    basis: unverified
    level: caution
    when: weld_size < least_weld_size
    states: [weld_size]
    fix: Use at least 1/4 in, and confirm the minimum for the thicker of the parts that it joins.
  weld.fit:
    title: A weld that does not fit its sole plate
    cite: consistency
    level: question
    when: has_weld and (weld_size > plate_thickness or weld_length > 2 * (plate_length + plate_width))
    states: [weld_size, plate_thickness, weld_length, plate_length, plate_width]
    fix: Which is right? A fillet is no larger than the plate is thick. Count only the welds of one joint, since each joint takes the whole force.
  anchor.hole_bearing:
    title: A plate too thin to bear on its rods
    <<: *hole
    level: question
    when: rod_force > hole_resistance
    states: [rod_force, hole_resistance]
    fix: Use a thicker plate or more rods, or show how the force reaches them.
  plate.uplift:
    title: A plate too thin to pass the uplift to its rods
    cite: consistency
    level: question
    when: factored_uplift > greatest_plate_uplift
    states: [factored_uplift, greatest_plate_uplift]
    fix: Use a thicker plate, or show the stiffeners or the separate tie that take the uplift.
  anchor.concrete:
    title: The concrete around the anchor rods
    cite: 14.8.3.2
    level: review
    when: anchor_bolts > 0
    states: [rod_force, anchor_hole_diameter, slot_length, anchor_girder_distance, anchor_pad_clearance]
    fix: >
      Confirm the embedment, breakout of the concrete, the bars around the rods and their distance from the plate's edge.
      Confirm that the force can reach the rods, as through pintles or keepers, and that their holes let the bearing move.
  anchor.fit:
    title: A hole or a slot that does not suit its rod
    cite: consistency
    level: question
    when: >
      anchor_hole_diameter <= anchor_diameter or not agency_checks_rod_shear
      and (slot_length >= plate_length or slot_length < anchor_diameter + 2 * slider_travel and slider == "none")
    states: [anchor_diameter, anchor_hole_diameter, slot_length, slider_travel, plate_length]
    fix: Which is right? A hole must clear its rod. A slot must leave room for the travel each way, and fit in its plate.
  anchor.locked:
    title: Rods in round holes through the plate that moves
    cite: consistency
    level: question
    when: >
      elastomeric and function == "expansion" and has_sole_plate and not has_masonry_plate and not given(slot_length)
      and anchor_hole_diameter > anchor_diameter and anchor_hole_diameter < anchor_diameter + 2 * abs(movement)
    states: [anchor_diameter, anchor_hole_diameter, movement]
    fix: The holes do not let the bearing move. Give the `slot_length`, or describe the masonry plate if the rods hold only that.
  anchor.slot:
    title: A fixed bearing whose rods are in slots
    cite: consistency
    level: question
    when: is_fixed and slot_length > greatest_hole_ratio * anchor_diameter
    states: [slot_length, anchor_diameter]
    fix: Rods in slots resist only across them. What holds the bearing longitudinally? Correct `function`, or use round holes.
  anchor.planes:
    title: More shear planes than a rod can have
    cite: consistency
    level: question
    when: anchor_bolts > 0 and anchor_shear_planes > usual_shear_planes
    states: [anchor_shear_planes]
    fix: Give the planes in one rod, which is 1 unless it is in double shear.
  anchor.room:
    title: No room for the rods beside the bearing
    cite: consistency
    level: caution
    when: >
      anchor_bolts > 0 and masonry_ledge < least_ledge_ratio * anchor_diameter
      and not (given(plate_width) and plate_width - footprint_across >= 2 * least_ledge_ratio * anchor_diameter)
    states: [masonry_ledge, anchor_diameter]
    fix: Widen the plate that the rods pass through, or confirm that they are studs beneath it.
  weld.design:
    title: Welds to the girder and the plates
    cite: 6.13.3
    basis: secondary
    level: review
    when: not has_weld and (has_sole_plate or not elastomeric and type != "isolation")
    states: [restraint_force]
    fix: Confirm that the welds or bolts at the plates carry the lateral force, or give `weld_size` and `weld_length`.

amend:
  checks:
    anchorage.design:
      when: elastomeric and (function == "fixed" or anchored) and anchor_bolts == 0 and not given(restraint_capacity)
      states: [restraint_force, factored_lateral_load]
      cite: 14.8.3
      reason: Rods that are described are checked.
      fix: Confirm that whatever holds the bearing is designed for the full horizontal force, or describe its anchor rods.
    attachment.bolting:
      when: not elastomeric and type != "isolation" and anchor_bolts == 0
      cite: Section 14
      reason: Rods that are described are checked.
      fix: Confirm that the anchor rods are designed for the lateral force and for any uplift, or describe them.
