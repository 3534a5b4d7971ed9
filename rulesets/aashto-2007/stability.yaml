parameters:
  stability_plan_ratio: {title: "Least plan size, times the height", value: 3, cite: 14.7.6.3.6}
  round_stability_plan_ratio: {title: "Least diameter, times the height", value: 4, cite: 14.7.6.3.6}
  round_buckling_share:
    {title: Side of the square that stands for a round bearing, value: 0.8, cite: 14.7.5.3.6, basis: secondary}

quantities:
  buckling_length:
    title: Length for buckling
    symbol: L_b
    when: steel_method_b
    formula: round_buckling_share * diameter if is_round else length
  buckling_width:
    title: Width for buckling
    symbol: W_b
    when: steel_method_b
    formula: round_buckling_share * diameter if is_round else width
  buckling_a_along:
    title: Stability term A, along
    symbol: A_x
    cite: Eq. 14.7.5.3.6-2
    formula: 1.92 * (elastomer_thickness / buckling_length) / sqrt(1 + 2 * buckling_length / buckling_width)
  buckling_b_along:
    title: Stability term B, along
    symbol: B_x,s
    cite: Eq. 14.7.5.3.6-3
    formula: 2.67 / ((shape_factor + 2) * (1 + buckling_length / (4 * buckling_width)))
  buckling_divisor_along:
    title: Buckling divisor, along
    note: At or below zero, the bearing is stable under any load.
    symbol: k_x
    cases:
      deck_fixed: {when: deck_fixed_along, formula: buckling_a_along - buckling_b_along}
      deck_free: {formula: 2 * buckling_a_along - buckling_b_along}
  buckling_a_across:
    title: Stability term A, across
    symbol: A_z
    cite: Eq. 14.7.5.3.6-2
    formula: 1.92 * (elastomer_thickness / buckling_width) / sqrt(1 + 2 * buckling_width / buckling_length)
  buckling_b_across:
    title: Stability term B, across
    symbol: B_z,s
    cite: Eq. 14.7.5.3.6-3
    formula: 2.67 / ((shape_factor + 2) * (1 + buckling_width / (4 * buckling_length)))
  buckling_divisor_across:
    title: Buckling divisor, across
    note: At or below zero, the bearing is stable under any load.
    symbol: k_z
    cases:
      deck_fixed: {when: deck_fixed_across, formula: buckling_a_across - buckling_b_across}
      deck_free: {formula: 2 * buckling_a_across - buckling_b_across}

checks:
  stability.height:
    title: Height for stability
    cite: 14.7.6.3.6
    fix: Make the bearing lower, or enlarge its smaller plan dimension.
    cases:
      steel_a_round:
        when: steel_method_a and is_round
        require: total_height <= diameter / round_stability_plan_ratio
      steel_a:
        when: steel_method_a
        require: total_height <= min(length, width) / stability_plan_ratio
      plain_round:
        when: type == "plain" and is_round
        require: total_height <= diameter / round_stability_plan_ratio
      plain:
        when: type == "plain"
        require: total_height <= min(length, width) / stability_plan_ratio
      fiberglass_round:
        when: type == "fiberglass" and is_round
        require: total_height <= diameter / round_stability_plan_ratio
      fiberglass:
        when: type == "fiberglass"
        require: total_height <= min(length, width) / stability_plan_ratio
      cotton_duck_round:
        when: type == "cotton_duck" and is_round
        require: total_height <= diameter / round_stability_plan_ratio
      cotton_duck:
        when: type == "cotton_duck"
        require: total_height <= min(length, width) / stability_plan_ratio

  stability.buckling_along:
    title: Buckling, along
    cite: Eq. 14.7.5.3.6-1 to -5
    fix: Use less elastomer, lengthen the bearing, or hold the deck against sway.
    cases:
      steel_b_round:
        when: steel_method_b and is_round
        require: >
          stress_total <= shear_modulus_min * shape_factor / buckling_divisor_along
          if buckling_divisor_along > 0 else buckling_divisor_along <= 0
        basis: secondary
        fix: Use less elastomer, enlarge the diameter, or hold the deck against sway.
      steel_b:
        when: steel_method_b
        require: >
          stress_total <= shear_modulus_min * shape_factor / buckling_divisor_along
          if buckling_divisor_along > 0 else buckling_divisor_along <= 0

  stability.buckling_across:
    title: Buckling, across
    cite: Eq. 14.7.5.3.6-1 to -5
    fix: Use less elastomer, widen the bearing, or hold the deck against sway.
    cases:
      steel_b_round:
        when: steel_method_b and is_round
        require: >
          stress_total <= shear_modulus_min * shape_factor / buckling_divisor_across
          if buckling_divisor_across > 0 else buckling_divisor_across <= 0
        basis: secondary
        fix: Use less elastomer, enlarge the diameter, or hold the deck against sway.
      steel_b:
        when: steel_method_b
        require: >
          stress_total <= shear_modulus_min * shape_factor / buckling_divisor_across
          if buckling_divisor_across > 0 else buckling_divisor_across <= 0
