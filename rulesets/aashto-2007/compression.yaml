parameters:
  method_a_shape_coefficient: {title: "Method A stress, times GS", value: 1.0, cite: Eq. 14.7.6.3.2-6}
  method_a_stress_cap: {title: Method A greatest stress, value: 1.0 ksi, cite: Eq. 14.7.6.3.2-7}
  method_a_fixed_increase: {title: Method A increase when fixed, value: 1.10, cite: 14.7.6.3.2, basis: secondary}
  plain_stress_cap: {title: Plain pad greatest stress, value: 0.80 ksi, cite: 14.7.6.3.2, basis: unverified}
  fiberglass_shape_coefficient: {title: "Fiberglass stress, times GS", value: 1.0, cite: 14.7.6.3.2, basis: unverified}
  fiberglass_stress_cap: {title: Fiberglass greatest stress, value: 0.80 ksi, cite: 14.7.6.3.2, basis: unverified}
  duck_stress_cap: {title: Cotton duck greatest stress, value: 3.0 ksi, cite: 14.7.6.3.2, basis: unverified}
  duck_live_stress_cap: {title: Cotton duck greatest live stress, value: 2.0 ksi, cite: 14.7.6.3.2, basis: unverified}
  method_b_shape_coefficient: {title: "Method B stress, times GS", value: 1.66, cite: Eq. 14.7.5.3.2-1}
  method_b_stress_cap: {title: Method B greatest stress, value: 1.6 ksi, cite: Eq. 14.7.5.3.2-1}
  method_b_live_coefficient: {title: "Method B live stress, times GS", value: 0.66, cite: Eq. 14.7.5.3.2-2}
  method_b_fixed_shape_coefficient:
    {title: "Method B stress when fixed, times GS", value: 2.00, cite: 14.7.5.3.2, basis: secondary}
  method_b_fixed_stress_cap:
    {title: Method B greatest stress when fixed, value: 1.75 ksi, cite: 14.7.5.3.2, basis: secondary}
  method_b_fixed_live_coefficient:
    {title: "Method B live stress when fixed, times GS", value: 1.00, cite: 14.7.5.3.2, basis: secondary}

checks:
  stress.shape:
    title: Compressive stress for the shape factor
    fix: Enlarge the plan, or use thinner layers to raise the shape factor.
    cases:
      steel_a_fixed:
        when: steel_method_a and is_fixed
        require: stress_total <= method_a_fixed_increase * method_a_shape_coefficient * shear_modulus_min * shape_factor
        cite: Eq. 14.7.6.3.2-6
        basis: secondary
      steel_a:
        when: steel_method_a
        require: stress_total <= method_a_shape_coefficient * shear_modulus_min * shape_factor
        cite: Eq. 14.7.6.3.2-6
      fiberglass:
        when: type == "fiberglass"
        require: stress_total <= fiberglass_shape_coefficient * shear_modulus_min * shape_factor
        cite: 14.7.6.3.2
        basis: unverified
      steel_b_fixed:
        when: steel_method_b and is_fixed
        require: stress_total <= method_b_fixed_shape_coefficient * shear_modulus_min * shape_factor
        cite: 14.7.5.3.2
        basis: secondary
      steel_b:
        when: steel_method_b
        require: stress_total <= method_b_shape_coefficient * shear_modulus_min * shape_factor
        cite: Eq. 14.7.5.3.2-1

  stress.cap:
    title: Greatest compressive stress
    fix: Enlarge the plan area.
    cases:
      steel_a_fixed:
        when: steel_method_a and is_fixed
        require: stress_total <= method_a_fixed_increase * method_a_stress_cap
        cite: Eq. 14.7.6.3.2-7
        basis: secondary
      steel_a:
        when: steel_method_a
        require: stress_total <= method_a_stress_cap
        cite: Eq. 14.7.6.3.2-7
      plain:
        when: type == "plain"
        require: stress_total <= plain_stress_cap
        cite: 14.7.6.3.2
        basis: unverified
      fiberglass:
        when: type == "fiberglass"
        require: stress_total <= fiberglass_stress_cap
        cite: 14.7.6.3.2
        basis: unverified
      cotton_duck:
        when: type == "cotton_duck"
        require: stress_total <= duck_stress_cap
        cite: 14.7.6.3.2
        basis: unverified
      steel_b_fixed:
        when: steel_method_b and is_fixed
        require: stress_total <= method_b_fixed_stress_cap
        cite: 14.7.5.3.2
        basis: secondary
      steel_b:
        when: steel_method_b
        require: stress_total <= method_b_stress_cap
        cite: Eq. 14.7.5.3.2-1

  stress.live:
    title: Live-load compressive stress
    fix: Enlarge the plan, or use thinner layers to raise the shape factor.
    cases:
      steel_b_fixed:
        when: steel_method_b and is_fixed
        require: stress_live <= method_b_fixed_live_coefficient * shear_modulus_min * shape_factor
        cite: 14.7.5.3.2
        basis: secondary
      steel_b:
        when: steel_method_b
        require: stress_live <= method_b_live_coefficient * shear_modulus_min * shape_factor
        cite: Eq. 14.7.5.3.2-2
      cotton_duck:
        when: type == "cotton_duck"
        require: stress_live <= duck_live_stress_cap
        cite: 14.7.6.3.2
        basis: unverified
        fix: Enlarge the plan area.
