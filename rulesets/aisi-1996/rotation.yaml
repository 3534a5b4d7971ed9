parameters:
  pad_uplift_coefficient: {title: Pad uplift coefficient, value: 0.5, cite: AISI Eq. 2-6a}
  round_pad_uplift_coefficient: {title: "Pad uplift coefficient, round", value: 0.375, cite: AISI Eq. 2-6b}
  duck_shape_factor: {title: Shape factor of cotton duck in rotation, value: 100, cite: AISI section 2}
  method_b_uplift_coefficient: {title: Uplift coefficient, value: 1.0, cite: AISI Eq. 2-7}
  fixed_edge_coefficient: {title: "Edge stress when fixed, times GS", value: 2.25, cite: AISI Eq. 2-10a}
  fixed_edge_reduction: {title: Edge stress reduction when fixed, value: 0.167, cite: AISI Eq. 2-10a}
  edge_coefficient: {title: "Edge stress, times GS", value: 1.875, cite: AISI Eq. 2-10b}
  edge_reduction: {title: Edge stress reduction for rotation, value: 0.20, cite: AISI Eq. 2-10b}

quantities:
  rotation_term_along:
    title: Rotation term, along
    symbol: R_x
    cases:
      pad: {when: is_pad, formula: design_rotation * (plan_along / elastomer_thickness) ** 2}
      steel: {when: rectangular_steel, formula: design_rotation / layers * (length / layer_thickness) ** 2}
  rotation_term_across:
    title: Rotation term, across
    symbol: R_z
    when: not is_round
    cases:
      pad: {when: is_pad, formula: abs(cross_rotation) * (width / elastomer_thickness) ** 2}
      steel: {when: rectangular_steel, formula: abs(cross_rotation) / layers * (width / layer_thickness) ** 2}

checks:
  rotation.uplift_along:
    title: No uplift under rotation, along
    eased_by: {live_load: More load keeps the edge in compression.}
    fix: Add elastomer thickness. Shorten the bearing if the stress allows.
    cases:
      plain_round:
        when: type == "plain" and is_round
        require: round_pad_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: AISI Eq. 2-6b
      plain:
        when: type == "plain"
        require: pad_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: AISI Eq. 2-6a
      fiberglass_round:
        when: type == "fiberglass" and is_round
        require: round_pad_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: AISI Eq. 2-6b
      fiberglass:
        when: type == "fiberglass"
        require: pad_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: AISI Eq. 2-6a
      cotton_duck_round:
        when: type == "cotton_duck" and is_round
        require: round_pad_uplift_coefficient * shear_modulus_max * duck_shape_factor * rotation_term_along <= stress_total
        cite: AISI Eq. 2-6b
      cotton_duck:
        when: type == "cotton_duck"
        require: pad_uplift_coefficient * shear_modulus_max * duck_shape_factor * rotation_term_along <= stress_total
        cite: AISI Eq. 2-6a
      steel_b:
        when: rectangular_steel
        require: method_b_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_along <= stress_total
        cite: AISI Eq. 2-7

  rotation.uplift_across:
    title: No uplift under rotation, across
    eased_by: {live_load: More load keeps the edge in compression.}
    when: not is_round
    fix: Add elastomer thickness. Narrow the bearing if the stress allows.
    cases:
      plain:
        when: type == "plain"
        require: pad_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_across <= stress_total
        cite: AISI Eq. 2-6a
      fiberglass:
        when: type == "fiberglass"
        require: pad_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_across <= stress_total
        cite: AISI Eq. 2-6a
      cotton_duck:
        when: type == "cotton_duck"
        require: pad_uplift_coefficient * shear_modulus_max * duck_shape_factor * rotation_term_across <= stress_total
        cite: AISI Eq. 2-6a
      steel_b:
        when: rectangular_steel
        require: method_b_uplift_coefficient * shear_modulus_max * shape_factor * rotation_term_across <= stress_total
        cite: AISI Eq. 2-7

  rotation.edge_along:
    title: Edge compression under rotation, along
    fix: Add layers, or enlarge the plan in the other direction.
    cases:
      steel_b_fixed:
        when: rectangular_steel and is_fixed
        require: >
          stress_total <= fixed_edge_coefficient * shear_modulus_min * shape_factor
          * (1 - fixed_edge_reduction * rotation_term_along)
        cite: AISI Eq. 2-10a
      steel_b:
        when: rectangular_steel
        require: >
          stress_total <= edge_coefficient * shear_modulus_min * shape_factor
          * (1 - edge_reduction * rotation_term_along)
        cite: AISI Eq. 2-10b

  rotation.edge_across:
    title: Edge compression under rotation, across
    fix: Add layers, or enlarge the plan in the other direction.
    cases:
      steel_b_fixed:
        when: rectangular_steel and is_fixed
        require: >
          stress_total <= fixed_edge_coefficient * shear_modulus_min * shape_factor
          * (1 - fixed_edge_reduction * rotation_term_across)
        cite: AISI Eq. 2-10a
      steel_b:
        when: rectangular_steel
        require: >
          stress_total <= edge_coefficient * shear_modulus_min * shape_factor
          * (1 - edge_reduction * rotation_term_across)
        cite: AISI Eq. 2-10b
