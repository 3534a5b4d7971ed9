# Articles 14.7.2 and 14.7.7. `common/slider.yaml` has the checks that the AISI guide shares.
parameters:
  least_ptfe_thickness: {title: Least thickness of PTFE, value: 1/16 in, cite: 14.7.2}
  greatest_woven_thickness: {title: Greatest thickness of woven PTFE, value: 1/8 in, cite: 14.7.2}
  least_confined_thickness: {title: Least thickness of a confined sheet, value: 3/16 in, cite: 14.7.2}
  least_dimpled_thickness:
    {title: Minimum thickness of a dimpled sheet, note: "Dimples are 0.08 in deep, and at most half the sheet.", value: 0.16 in, cite: 14.7.2.1}
  least_large_confined_thickness: {title: Least thickness of a large confined sheet, value: 1/4 in, cite: 14.7.2}
  large_sheet_size: {title: Size above which a sheet is large, value: 24 in, cite: 14.7.2}
  least_mating_thickness: {title: Least thickness of a mating plate, value: 0.059 in, cite: 14.7.2}
  least_wide_mating_thickness: {title: Minimum thickness of a large mating plate, value: 0.090 in, cite: 14.7.2}
  least_large_mating_thickness: {title: Thickness of a large mating plate in the translation, value: 0.118 in, cite: 14.7.2}
  large_mating_size: {title: Size above which a mating plate is large, value: 12 in, cite: 14.7.2}
  pad_modulus_coefficient: {title: "Compressive modulus, times GS²", value: 4.8, cite: 14.6.3}
  duck_least_shear_modulus: {title: Least shear modulus of cotton duck, value: 2 ksi, cite: 14.7.6.3.4}
  duck_shear_modulus_ratio: {title: "Shear modulus of cotton duck, times its stress", value: 2, cite: 14.7.6.3.4}

tables:
  ptfe_stress_limit:
    title: Permitted contact stress on PTFE
    cite: 14.7.2
    unit: ksi
    keys: [{name: material}, {name: stress}]
    rows:
      unfilled: {average_dead: 1.5, average_total: 2.5, edge_dead: 2.0, edge_total: 3.0}
      filled: &middle {average_dead: 3.0, average_total: 4.5, edge_dead: 3.5, edge_total: 5.5}
      confined: *middle
      woven: *middle
      reinforced_woven: {average_dead: 4.0, average_total: 5.5, edge_dead: 4.5, edge_total: 7.0}
  bronze_stress_by_alloy:
    title: Permitted contact stress on bronze
    cite: 14.7.7
    unit: ksi
    keys: [{name: alloy}]
    rows: {C90500: 2.0, C91100: 2.0, C86300: 8.0}

quantities:
  has_ptfe:
    title: A flat or curved surface of PTFE
    formula: slider == "ptfe" or is_curved and curved_surface == "ptfe"
  bronze_stress_limit:
    title: Permitted stress on the bronze
    symbol: σ_b
    cite: 14.7.7
    when: slider == "bronze" or is_curved and curved_surface == "bronze"
    formula: lookup(bronze_stress_by_alloy, bronze_alloy)
  ptfe_size:
    title: Greatest size across the PTFE
    symbol: B_f,max
    when: has_ptfe
    cases:
      flat: {when: not is_curved or curved_surface != "ptfe", formula: "max(sheet_along, sheet_across)"}
      both: {when: slider == "ptfe", formula: "max(sheet_along, sheet_across, curved_size)"}
      curved: {formula: curved_size}
  pad_inertia:
    title: Moment of inertia of the pad's plan
    symbol: I
    when: elastomeric
    formula: pi * diameter ** 4 / 64 if is_round else width * length ** 3 / 12
  pad_modulus_max:
    title: Compressive modulus, greatest G
    symbol: E_c,max
    cite: 14.6.3
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: pad_modulus_coefficient * shear_modulus_max * shape_factor ** 2
  duck_moment_factor:
    title: Factor on the moment from cotton duck
    symbol: k_M
    cite: 14.6.3
    when: type == "cotton_duck"
    formula: 4.5 - 2.2 * shape_factor + 0.6 * stress_total / ksi
  duck_moment:
    title: Moment from rotation, cotton duck
    symbol: M_d
    cite: 14.6.3
    when: type == "cotton_duck" and duck_moment_factor > 0
    formula: duck_moment_factor * duck_modulus * pad_inertia * abs(rotation) / thickness
  duck_shear_modulus:
    title: Shear modulus of cotton duck
    symbol: G_d
    cite: 14.7.6.3.4
    when: type == "cotton_duck"
    formula: max(duck_shear_modulus_ratio * stress_total, duck_least_shear_modulus)
  mating_is_large:
    title: The mating plate is large
    formula: >
      slider == "ptfe"
      and (mating_length > large_mating_size or (mating_width if given(mating_width) else sheet_across) > large_mating_size)
      or is_curved and curved_surface == "ptfe" and curved_size > large_mating_size
  cross_inertia:
    title: Moment of inertia of the pad's plan, across
    symbol: I_z
    when: elastomeric and slider == "ptfe"
    formula: pad_inertia if is_round else length * width ** 3 / 12
  slider_cross_moment:
    title: Moment on the slider from cross rotation
    symbol: M_z
    cite: 14.6.3
    when: slider == "ptfe"
    cases:
      none: {when: not elastomeric or cross_rotation == 0, formula: 0 * kip * inch}
      pad: {when: type != "cotton_duck", formula: 0.5 * pad_modulus_max * cross_inertia * abs(cross_rotation) / elastomer_thickness}
      cotton_duck:
        when: duck_moment_factor > 0
        formula: duck_moment_factor * duck_modulus * cross_inertia * abs(cross_rotation) / thickness

checks:
  ptfe.thickness:
    title: PTFE thickness
    category: detailing
    cite: 14.7.2
    when: slider == "ptfe" or has_ptfe and given(ptfe_thickness)
    fix: Use a thicker sheet.
    cases:
      woven:
        when: ptfe_type in ("woven", "reinforced_woven")
        require: least_ptfe_thickness <= ptfe_thickness <= greatest_woven_thickness
        fix: Use a mat from 1/16 to 1/8 in thick.
      large_confined: {when: ptfe_confined and ptfe_size > large_sheet_size, require: least_large_confined_thickness <= ptfe_thickness}
      confined: {when: ptfe_confined, require: least_confined_thickness <= ptfe_thickness}
      dimpled: {when: ptfe_type == "dimpled_lubricated", require: least_dimpled_thickness <= ptfe_thickness, cite: 14.7.2.1}
      other: {require: least_ptfe_thickness <= ptfe_thickness}
  ptfe.mating_thickness:
    title: Mating plate thickness
    category: detailing
    cite: 14.7.2
    when: slider == "ptfe" or has_ptfe and given(mating_thickness)
    require: max(least_mating_thickness, least_wide_mating_thickness if mating_is_large else 0 * inch) <= mating_thickness
    fix: Use a thicker stainless plate.
  ptfe.mating_thickness_large:
    title: Thickness of a large mating plate
    category: detailing
    cite: 14.7.2
    note: The US text may allow 13 gauge, which is unverified, so a plate between the two figures only warns.
    level: should
    when: mating_is_large and given(mating_thickness) and mating_thickness >= least_wide_mating_thickness
    require: least_large_mating_thickness <= mating_thickness
    fix: Use a thicker stainless plate.
  ptfe.details:
    title: PTFE and its mating surface
    cite: 14.7.2
    level: review
    when: has_ptfe
    fix: >
      Confirm that any filler is at most 15% glass or 25% carbon; the limits for an unconfined filled sheet assume the
      most. Confirm the thickness, any dimples, the bond or the recess, and the mating surface's finish and seal weld.
  ptfe.backing:
    title: The plate behind the sliding sheet
    cite: 14.7.2
    level: review
    when: slider != "none"
    fix: Confirm that the plates behind the sheet and the mating surface are stiff enough to keep them flat.
  bronze.details:
    title: Mating surface for bronze
    cite: 14.7.7
    level: review
    when: slider == "bronze" or is_curved and curved_surface == "bronze"
    states: [movement, cross_movement, mating_thickness]
    fix: Confirm a mating steel that is 100 Brinell points harder than the bronze, and long enough for the travel.
  slider.rotation:
    title: Rotation of a sliding plate
    cite: consistency
    level: review
    when: type == "sliding_plate"
    states: [rotation, rotation_dead, rotation_live, cross_rotation, factored_rotation, factored_cross_rotation]
    fix: A flat surface cannot turn. Confirm what takes the rotation, and that the plate stays evenly loaded.

not_needed:
  bronze_thickness:
    inputs: [ptfe_thickness]
    when: not has_ptfe and (slider == "bronze" or is_curved)
    cite: 14.7.7
    reason: No limit on the thickness of bronze was seen.

amend:
  parameters:
    lubricated_bronze_friction: &bronze {cite: 14.7.7}
    plain_bronze_friction: *bronze
  tables:
    ptfe_friction:
      cite: 14.7.2; AISI Table II-B
      basis: secondary
      note: >
        The translation has the row for 68 °F. The cold rows have the AISI guide's coefficients, with the middle one at
        -13 °F. Reinforced woven PTFE takes the woven rows.
      rows:
        dimpled_lubricated:
          20: {3.5: 0.04, 7: 0.03, 14: 0.025, 21: 0.02}
          -25: {3.5: 0.06, 7: 0.045, 14: 0.04, 21: 0.03}
          -45: {3.5: 0.10, 7: 0.075, 14: 0.06, 21: 0.05}
        unfilled:
          20: {3.5: 0.08, 7: 0.07, 14: 0.05, 21: 0.03}
          -25: {3.5: 0.20, 7: 0.18, 14: 0.13, 21: 0.10}
          -45: {3.5: 0.20, 7: 0.18, 14: 0.13, 21: 0.10}
        filled:
          20: {3.5: 0.24, 7: 0.17, 14: 0.09, 21: 0.06}
          -25: {3.5: 0.44, 7: 0.32, 14: 0.25, 21: 0.20}
          -45: {3.5: 0.65, 7: 0.55, 14: 0.45, 21: 0.35}
        woven: &woven
          20: {3.5: 0.08, 7: 0.07, 14: 0.06, 21: 0.045}
          -25: {3.5: 0.20, 7: 0.18, 14: 0.13, 21: 0.10}
          -45: {3.5: 0.20, 7: 0.18, 14: 0.13, 21: 0.10}
        reinforced_woven: *woven
  quantities:
    shear_resultant:
      cite: 14.7.6.3.4
      cases:
        duck_free_slider:
          when: type == "cotton_duck" and slider != "none" and cross_movement != 0 and not guided and not given(shear_deformation)
          formula: min(hypot(shear_deformation, cross_movement), friction_force * elastomer_thickness / (duck_shear_modulus * area))
    friction_force: {title: Friction force of the slider, output: true, cite: 14.6.3}
  inputs:
    slider_moment:
      cite: 14.6.3
      default:
        cases:
          cotton_duck: {when: type == "cotton_duck" and duck_moment_factor > 0, formula: duck_moment}
          pad:
            when: type in ("steel_reinforced", "plain", "fiberglass")
            cite: 14.6.3; AISI Eq. 2-19
            formula: 0.5 * pad_modulus_max * pad_inertia * abs(rotation) / elastomer_thickness
          curved: {when: is_curved, formula: curved_moment}
    shear_deformation:
      cite: 14.7.6.3.4
      default:
        cases:
          duck_under_slider:
            when: type == "cotton_duck" and slider != "none"
            formula: min(abs(movement), friction_force * elastomer_thickness / (duck_shear_modulus * area))
          pad_under_slider:
            note: The pad shears until its force overcomes the friction.
            when: elastomeric and slider != "none"
            formula: min(abs(movement), friction_force * elastomer_thickness / (shear_modulus_min * area))
  checks:
    slider.required:
      when: type == "sliding_plate" or turns_rigidly and (function == "expansion" or hypot(movement, cross_movement) > 0)
      cite: 14.7.2
      reason: Discs cannot translate either.
      fix: Pots, discs and curved bearings cannot translate. Add a flat sliding surface.
    ptfe.stress_dead: &article {cite: 14.7.2}
    ptfe.stress_total: *article
    ptfe.edge_dead: *article
    ptfe.edge_total: *article
    ptfe.edge_review: *article
    ptfe.mating_length: *article
    ptfe.mating_width: *article
    bronze.stress: *bronze
    bronze.mating_length: *bronze
    bronze.mating_width: *bronze
    usual.slider_moment:
      title: A pot or a disc that turns with no moment
      when: type in ("pot", "disc") and slider_moment == 0
      cite: 14.6.3
      fix: It resists rotation. Give the maker's figure.
  rivals:
    slider_moment: {cite: 14.6.3}
  not_needed:
    woven_in_a_recess: *article
