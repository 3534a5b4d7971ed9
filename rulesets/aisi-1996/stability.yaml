# Eq. 2-11a and b are garbled in our copy of the guide. This is the form of AASHTO 2007, which
# gives the 10.77 MPa that the guide's example prints.
parameters:
  stability_plan_ratio: {title: "Least plan size, times the height", value: 3, cite: AISI section 2}
  round_stability_plan_ratio: {title: "Least diameter, times the height", value: 4, cite: AISI section 2}

quantities:
  buckling_a_along:
    title: Stability term A, along
    symbol: A_x
    when: rectangular_steel
    formula: 1.92 * (elastomer_thickness / length) / sqrt(1 + 2 * length / width)
  buckling_b_along:
    title: Stability term B, along
    symbol: B_x,s
    when: rectangular_steel
    formula: 2.67 / ((shape_factor + 2) * (1 + length / (4 * width)))
  buckling_divisor_along:
    title: Buckling divisor, along
    note: At or below zero, the bearing is stable under any load.
    symbol: k_x
    cases:
      deck_fixed: {when: deck_fixed_along, formula: buckling_a_along - buckling_b_along, cite: AISI Eq. 2-11b}
      deck_free: {formula: 2 * buckling_a_along - buckling_b_along, cite: AISI Eq. 2-11a}
  buckling_a_across:
    title: Stability term A, across
    symbol: A_z
    when: rectangular_steel
    formula: 1.92 * (elastomer_thickness / width) / sqrt(1 + 2 * width / length)
  buckling_b_across:
    title: Stability term B, across
    symbol: B_z,s
    when: rectangular_steel
    formula: 2.67 / ((shape_factor + 2) * (1 + width / (4 * length)))
  buckling_divisor_across:
    title: Buckling divisor, across
    note: At or below zero, the bearing is stable under any load.
    symbol: k_z
    cases:
      deck_fixed: {when: deck_fixed_across, formula: buckling_a_across - buckling_b_across, cite: AISI Eq. 2-11b}
      deck_free: {formula: 2 * buckling_a_across - buckling_b_across, cite: AISI Eq. 2-11a}

checks:
  stability.height:
    title: Height for stability
    cite: AISI section 2
    fix: Make the pad thinner, or enlarge its smaller plan dimension.
    cases:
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
    cite: AISI Eq. 2-11a, b
    fix: Use less elastomer, lengthen the bearing, or hold the deck against sway.
    cases:
      steel_b:
        when: rectangular_steel
        require: >
          stress_total <= shear_modulus_min * shape_factor / buckling_divisor_along
          if buckling_divisor_along > 0 else buckling_divisor_along <= 0

  stability.buckling_across:
    title: Buckling, across
    cite: AISI Eq. 2-11a, b
    fix: Use less elastomer, widen the bearing, or hold the deck against sway.
    cases:
      steel_b:
        when: rectangular_steel
        require: >
          stress_total <= shear_modulus_min * shape_factor / buckling_divisor_across
          if buckling_divisor_across > 0 else buckling_divisor_across <= 0
