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

checks:
  anchor.shear:
    title: Anchor rods in shear
    cite: 6.13.2.12
    basis: secondary
    when: anchor_bolts > 0 and not agency_checks_rod_shear
    require: rod_force <= rod_shear_factor * rod_nominal_shear
    fix: Use more, larger or stronger rods.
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
    require: weld_force <= weld_shear_coefficient * weld_shear_factor * weld_strength * weld_throat_share * weld_size * weld_length
    fix: Use larger or longer welds.
  anchor.concrete:
    title: The concrete around the anchor rods
    cite: 14.8.3.2
    level: review
    when: anchor_bolts > 0
    states: [rod_force, anchor_hole_diameter, slot_length, anchor_girder_distance, anchor_pad_clearance]
    fix: >
      Confirm the embedment, breakout of the concrete and the bars around the rods. Confirm that the force can reach the
      rods, and that their holes and clearances suit.
  anchor.fit:
    title: A hole or a slot that is too small for its rod
    cite: consistency
    level: question
    when: anchor_hole_diameter < anchor_diameter or slot_length < anchor_diameter + slider_travel and slider == "none"
    states: [anchor_diameter, anchor_hole_diameter, slot_length, slider_travel]
    fix: Which is right? A hole must clear its rod, and a slot must leave room for the movement too.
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
