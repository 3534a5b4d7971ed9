parameters:
  plain_shape_coefficient: {title: "Plain pad stress, times GS", value: 0.55, cite: AISI Eq. 2-2}
  plain_stress_cap: {title: Plain pad greatest stress, value: 5.5 MPa, cite: AISI Eq. 2-2}
  duck_stress_cap: {title: Cotton duck greatest stress, value: 10.5 MPa, cite: AISI Eq. 2-3}
  fiberglass_shape_coefficient: {title: "Fiberglass stress, times GS", value: 1.00, cite: AISI Eq. 2-4}
  fiberglass_stress_cap: {title: Fiberglass greatest stress, value: 5.5 MPa, cite: AISI Eq. 2-4}
  method_b_fixed_shape_coefficient: {title: "Stress when fixed, times GS", value: 2.00, cite: AISI Eq. 2-8a}
  method_b_fixed_stress_cap: {title: Greatest stress when fixed, value: 12.0 MPa, cite: AISI Eq. 2-8a}
  method_b_fixed_live_coefficient: {title: "Live stress when fixed, times GS", value: 1.00, cite: AISI Eq. 2-8b}
  method_b_shape_coefficient: {title: "Stress, times GS", value: 1.66, cite: AISI Eq. 2-9a}
  method_b_stress_cap: {title: Greatest stress, value: 11.0 MPa, cite: AISI Eq. 2-9a}
  method_b_live_coefficient: {title: "Live stress, times GS", value: 0.66, cite: AISI Eq. 2-9b}
  shear_thickness_ratio: {title: "Least elastomer thickness, times the shear deformation", value: 2, cite: AISI Eq. 2-5b}
  duck_shear_thickness_ratio: {title: "Least cotton duck thickness, times the shear deformation", value: 10, cite: AISI Eq. 2-5a}

checks:
  stress.shape:
    title: Compressive stress for the shape factor
    fix: Enlarge the plan, or use thinner layers to raise the shape factor.
    cases:
      plain:
        when: type == "plain"
        require: stress_total <= plain_shape_coefficient * shear_modulus_min * shape_factor
        cite: AISI Eq. 2-2
        fix: Enlarge the plan, or use a thinner pad.
      fiberglass:
        when: type == "fiberglass"
        require: stress_total <= fiberglass_shape_coefficient * shear_modulus_min * shape_factor
        cite: AISI Eq. 2-4
      steel_b_fixed:
        when: rectangular_steel and is_fixed
        require: stress_total <= method_b_fixed_shape_coefficient * shear_modulus_min * shape_factor
        cite: AISI Eq. 2-8a
      steel_b:
        when: rectangular_steel
        require: stress_total <= method_b_shape_coefficient * shear_modulus_min * shape_factor
        cite: AISI Eq. 2-9a
  stress.cap:
    title: Greatest compressive stress
    fix: Enlarge the plan area.
    cases:
      plain: {when: type == "plain", require: stress_total <= plain_stress_cap, cite: AISI Eq. 2-2}
      cotton_duck: {when: type == "cotton_duck", require: stress_total <= duck_stress_cap, cite: AISI Eq. 2-3}
      fiberglass: {when: type == "fiberglass", require: stress_total <= fiberglass_stress_cap, cite: AISI Eq. 2-4}
      steel_b_fixed:
        when: rectangular_steel and is_fixed
        require: stress_total <= method_b_fixed_stress_cap
        cite: AISI Eq. 2-8a
      steel_b: {when: rectangular_steel, require: stress_total <= method_b_stress_cap, cite: AISI Eq. 2-9a}
  stress.live:
    title: Live-load compressive stress
    fix: Enlarge the plan, or use thinner layers to raise the shape factor.
    cases:
      steel_b_fixed:
        note: The printed equation lacks its S.
        when: rectangular_steel and is_fixed
        require: stress_live <= method_b_fixed_live_coefficient * shear_modulus_min * shape_factor
        cite: AISI Eq. 2-8b
      steel_b:
        when: rectangular_steel
        require: stress_live <= method_b_live_coefficient * shear_modulus_min * shape_factor
        cite: AISI Eq. 2-9b
  shear.deformation:
    title: Shear deformation
    cite: AISI Eq. 2-5b
    fix: Add elastomer thickness, or take the movement on a slider with less friction.
    cases:
      plain: {when: type == "plain", require: shear_thickness_ratio * shear_resultant <= elastomer_thickness}
      fiberglass: {when: type == "fiberglass", require: shear_thickness_ratio * shear_resultant <= elastomer_thickness}
      steel_b: {when: rectangular_steel, require: shear_thickness_ratio * shear_resultant <= elastomer_thickness}
      cotton_duck:
        when: type == "cotton_duck"
        require: duck_shear_thickness_ratio * shear_resultant <= elastomer_thickness
        cite: AISI Eq. 2-5a
