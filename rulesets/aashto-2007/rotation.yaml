parameters:
  method_a_uplift_coefficient: {title: Method A uplift coefficient, value: 0.5, cite: Eq. 14.7.6.3.5d-1}
  method_a_round_uplift_coefficient:
    {title: "Method A uplift coefficient, round", value: 0.375, cite: 14.7.6.3.5, basis: unverified}
  method_b_uplift_coefficient: {title: Method B uplift coefficient, value: 1.0, cite: Eq. 14.7.5.3.5-1}
  method_b_round_uplift_coefficient:
    {title: "Method B uplift coefficient, round", value: 0.75, cite: 14.7.5.3.5, basis: unverified}
  edge_coefficient: {title: "Edge stress, times GS", value: 1.875, cite: 14.7.5.3.5}
  edge_reduction: {title: Edge stress reduction for rotation, value: 0.20, cite: 14.7.5.3.5}
  fixed_edge_coefficient: {title: "Edge stress when fixed, times GS", value: 2.25, cite: 14.7.5.3.5, basis: secondary}
  fixed_edge_reduction: {title: Edge stress reduction when fixed, value: 0.167, cite: 14.7.5.3.5, basis: secondary}
  round_edge_coefficient: {title: "Edge stress when round, times GS", value: 2.5, cite: 14.7.5.3.5, basis: unverified}
  round_edge_reduction: {title: Edge stress reduction when round, value: 0.15, cite: 14.7.5.3.5, basis: unverified}
  round_fixed_edge_coefficient:
    {title: "Edge stress when round and fixed, times GS", value: 3.0, cite: 14.7.5.3.5, basis: unverified}
  round_fixed_edge_reduction:
    {title: Edge stress reduction when round and fixed, value: 0.125, cite: 14.7.5.3.5, basis: unverified}
  duck_modulus: {title: Compressive modulus of cotton duck, value: 30 ksi, cite: 14.7.6.3.5, basis: unverified}
  duck_rotation_share: {title: Share of the lift-off rotation allowed, value: 0.8, cite: 14.7.6.3.5, basis: unverified}
  duck_live_rotation_share:
    {title: Share of the lift-off rotation allowed for live load, value: 0.2, cite: 14.7.6.3.5, basis: unverified}
  duck_edge_strain_limit: {title: Greatest edge strain in cotton duck, value: 0.20, cite: 14.7.6.3.5, basis: unverified}

quantities:
  rotation_term_along:
    title: Rotation term, along
    symbol: R_x
    formula: design_rotation / effective_layers * (plan_along / design_layer) ** 2
  rotation_term_across:
    title: Rotation term, across
    symbol: R_z
    when: not is_round
    formula: abs(cross_rotation) / effective_layers * (width / design_layer) ** 2
  duck_strain:
    title: Compressive strain in cotton duck
    symbol: ε_c
    cite: 14.7.6.3.5
    basis: unverified
    when: type == "cotton_duck"
    formula: stress_total / duck_modulus

checks:
  rotation.uplift_along:
    title: No uplift under rotation, along
    eased_by: {live_load: More load keeps the edge in compression.}
    fix: Add layers, or use thicker ones. Shorten the bearing if the stress allows.
    cases:
      steel_a_round:
        when: steel_method_a and is_round
        require: method_a_round_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: 14.7.6.3.5
        basis: unverified
      steel_a:
        when: steel_method_a
        require: method_a_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: Eq. 14.7.6.3.5d-1
      plain_round:
        when: type == "plain" and is_round
        require: method_a_round_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: 14.7.6.3.5
        basis: unverified
        fix: Use a thicker pad. Shorten the bearing if the stress allows.
      plain:
        when: type == "plain"
        require: method_a_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: 14.7.6.3.5
        basis: unverified
        fix: Use a thicker pad. Shorten the bearing if the stress allows.
      fiberglass_round:
        when: type == "fiberglass" and is_round
        require: method_a_round_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: 14.7.6.3.5
        basis: unverified
      fiberglass:
        when: type == "fiberglass"
        require: method_a_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: 14.7.6.3.5
        basis: unverified
      steel_b_round:
        when: steel_method_b and is_round
        require: method_b_round_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along < stress_total
        cite: 14.7.5.3.5
        basis: unverified
      steel_b:
        when: steel_method_b
        require: method_b_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along < stress_total
        cite: Eq. 14.7.5.3.5-1
      cotton_duck:
        when: type == "cotton_duck"
        require: design_rotation <= duck_rotation_share * 2 * thickness * duck_strain / plan_along
        cite: 14.7.6.3.5
        basis: unverified
        fix: Use a thicker pad. Shorten the bearing if the stress allows.

  rotation.uplift_across:
    title: No uplift under rotation, across
    eased_by: {live_load: More load keeps the edge in compression.}
    when: not is_round
    fix: Add layers, or use thicker ones. Narrow the bearing if the stress allows.
    cases:
      steel_a:
        when: steel_method_a
        require: method_a_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_across <= stress_total
        cite: Eq. 14.7.6.3.5d-1
      plain:
        when: type == "plain"
        require: method_a_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_across <= stress_total
        cite: 14.7.6.3.5
        basis: unverified
        fix: Use a thicker pad. Narrow the bearing if the stress allows.
      fiberglass:
        when: type == "fiberglass"
        require: method_a_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_across <= stress_total
        cite: 14.7.6.3.5
        basis: unverified
      steel_b:
        when: steel_method_b
        require: method_b_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_across < stress_total
        cite: Eq. 14.7.5.3.5-1
      cotton_duck:
        when: type == "cotton_duck"
        require: abs(cross_rotation) <= duck_rotation_share * 2 * thickness * duck_strain / width
        cite: 14.7.6.3.5
        basis: unverified
        fix: Use a thicker pad. Narrow the bearing if the stress allows.

  rotation.edge_along:
    title: Edge compression under rotation, along
    cite: 14.7.5.3.5
    fix: Add layers, or enlarge the plan in the other direction.
    cases:
      steel_b_fixed_round:
        when: steel_method_b and is_round and is_fixed
        require: >
          stress_total < round_fixed_edge_coefficient * shear_modulus_min * shape_factor
          * (1 - round_fixed_edge_reduction * rotation_term_along)
        basis: unverified
        fix: Add layers. Enlarge the diameter if load dominates, or reduce it if rotation does.
      steel_b_round:
        when: steel_method_b and is_round
        require: >
          stress_total < round_edge_coefficient * shear_modulus_min * shape_factor
          * (1 - round_edge_reduction * rotation_term_along)
        basis: unverified
        fix: Add layers. Enlarge the diameter if load dominates, or reduce it if rotation does.
      steel_b_fixed:
        when: steel_method_b and is_fixed
        require: >
          stress_total < fixed_edge_coefficient * shear_modulus_min * shape_factor
          * (1 - fixed_edge_reduction * rotation_term_along)
        basis: secondary
      steel_b:
        when: steel_method_b
        require: >
          stress_total < edge_coefficient * shear_modulus_min * shape_factor
          * (1 - edge_reduction * rotation_term_along)
      cotton_duck:
        when: type == "cotton_duck"
        require: duck_strain + design_rotation * plan_along / (2 * thickness) < duck_edge_strain_limit
        cite: 14.7.6.3.5
        basis: unverified
        fix: Use a thicker pad.

  rotation.edge_across:
    title: Edge compression under rotation, across
    cite: 14.7.5.3.5
    when: not is_round
    fix: Add layers, or enlarge the plan in the other direction.
    cases:
      steel_b_fixed:
        when: steel_method_b and is_fixed
        require: >
          stress_total < fixed_edge_coefficient * shear_modulus_min * shape_factor
          * (1 - fixed_edge_reduction * rotation_term_across)
        basis: secondary
      steel_b:
        when: steel_method_b
        require: >
          stress_total < edge_coefficient * shear_modulus_min * shape_factor
          * (1 - edge_reduction * rotation_term_across)
      cotton_duck:
        when: type == "cotton_duck"
        require: duck_strain + abs(cross_rotation) * width / (2 * thickness) < duck_edge_strain_limit
        cite: 14.7.6.3.5
        basis: unverified
        fix: Use a thicker pad.

  rotation.live:
    title: Live-load rotation
    eased_by: {live_load: More load keeps the edge in compression.}
    cite: 14.7.6.3.5
    basis: unverified
    fix: Use a thicker or a shorter pad.
    cases:
      cotton_duck:
        when: type == "cotton_duck"
        require: abs(rotation_live) <= duck_live_rotation_share * 2 * thickness * duck_strain / plan_along
  rotation.contact:
    title: The girder clears its seat
    cite: Method A worksheet, geometry
    level: review
    when: elastomeric
    fix: Confirm that rotation and compression, with any skew and grade, cannot bring the girder onto its seat.
